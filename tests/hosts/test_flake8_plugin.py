import os
import re

import pytest
from host_projects import (
    BROKEN_CHAIN,
    CHAIN,
    CONFIGURED,
    CONFIGURED_CODES,
    FAULTY,
    HEAD,
    IN_FEET,
    command_line_findings,
    run,
    write,
)


def flake8(folder, *arguments, **keywords):
    return run(folder, "flake8", "--isolated", *arguments, **keywords)


def findings(done):
    rows = re.findall(r"^(.+?):(\d+):(\d+): ([A-Z]+\d+) ", done.stdout, re.M)
    return [(os.path.normpath(path), int(line), int(col), code) for path, line, col, code in rows]


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_same_findings_as_the_command_line(tmp_path, jobs):
    write(tmp_path, CHAIN | IN_FEET | CONFIGURED)
    done = flake8(tmp_path, "-j", jobs)
    assert done.returncode == 1
    assert findings(done) == command_line_findings(tmp_path)
    assert {row[0]: row[3] for row in findings(done)} == {"app.py": "SIL102", **CONFIGURED_CODES}
    assert "0.3048" in done.stdout


def test_stdin_stands_for_the_named_file(tmp_path):
    write(tmp_path, CHAIN | IN_FEET | {"app.py": ""})
    done = flake8(tmp_path, "--stdin-display-name", "app.py", "-", stdin=CHAIN["app.py"])
    assert findings(done) == BROKEN_CHAIN


def test_stdin_without_a_name(tmp_path):
    assert findings(flake8(tmp_path, "-", stdin=FAULTY)) == [("stdin", 5, 12, "SIL102")]


def test_noqa(tmp_path):
    comments = {"bare": "noqa", "own": "noqa: SIL102", "other": "noqa: SIL101"}
    write(tmp_path, {f"{k}.py": f"{HEAD}    return x  # {v}\n" for k, v in comments.items()})
    assert findings(flake8(tmp_path)) == [("other.py", 5, 12, "SIL102")]


def test_wrong_setting_is_named_and_other_checks_go_on(tmp_path):
    write(tmp_path, {"pyproject.toml": "[tool.si-lint]\nstrickt = true\n", "a.py": "import os\n"})
    done = flake8(tmp_path)
    assert sorted(row[3] for row in findings(done)) == ["F401", "SIL901"]
    assert re.search("units are not checked: .*pyproject.toml.*strickt", done.stdout)


def test_second_run_in_one_process_sees_the_edit(tmp_path):
    """As an editor's extension runs flake8."""
    script = (
        "from pathlib import Path\nfrom flake8.main.cli import main\n"
        "main(['app.py'])\nunits = Path('plant/units.py')\n"
        """units.write_text(units.read_text().replace('"m"', '"ft"'))\nmain(['app.py'])\n"""
    )
    write(tmp_path, CHAIN | {"twice.py": script})
    assert findings(run(tmp_path, "twice")) == BROKEN_CHAIN


def test_baseline_hides_known_findings_in_files_and_on_stdin(tmp_path):
    write(tmp_path, {"pyproject.toml": '[tool.si-lint]\nbaseline = "known.json"\n', "a.py": FAULTY})
    run(tmp_path, "si_lint", "--write-baseline")
    write(tmp_path, {"b.py": FAULTY})
    assert findings(flake8(tmp_path)) == [("b.py", 5, 12, "SIL102")]
    edited = f"# moved\n{FAULTY}\n\ndepth(depth(3))\n"
    done = flake8(tmp_path, "--stdin-display-name", "a.py", "-", stdin=edited)
    assert findings(done) == [("a.py", 9, 7, "SIL102")]
    write(tmp_path, {"known.json": '{"si-lint-baseline": 2}'})
    assert re.search("SIL901 .*known.json.*format version 2", flake8(tmp_path).stdout)


def test_related_places_end_the_message(tmp_path):
    write(tmp_path, {"gauge.py": FAULTY, "a.py": "from gauge import depth\n\ndepth(depth(3))\n"})
    caller, callee = flake8(tmp_path).stdout.splitlines()
    assert re.search(r"\[.*gauge\.py:4: declared ft here.*\]", caller)
    assert re.search(r"\[.*line 4: declared m here.*\]", callee)
