import json
import subprocess
import sys
from pathlib import Path

import pytest
from command_runs import CLEAN, FAULTY, si_lint, write

NOTATION = 'from typing import Annotated\n\nspeed: Annotated[float, "m/sec"]\n'
UNCHECKED = FAULTY.replace('Annotated[float, "ft"]', "float")


def reported(folder, *arguments, **keywords):
    done = si_lint(folder, "--output-format", "json", *arguments, **keywords)
    return [f"{finding['path']} {finding['code']}" for finding in json.loads(done.stdout)]


def test_finding_is_shown_in_full_with_status_1(tmp_path):
    write(tmp_path, {"a.py": FAULTY, "b.py": CLEAN})
    done = si_lint(tmp_path)
    assert (done.returncode, done.stderr) == (1, "")
    assert done.stdout.startswith("a.py:5:12: SIL102 ")
    assert " 5 |     return x\n" in done.stdout
    assert "\nChecked 2 files: 1 finding.\n" in done.stdout
    assert si_lint(tmp_path, "check", ".").stdout == done.stdout
    assert si_lint(tmp_path, "--exit-zero").returncode == 0


def test_installed_script_runs(tmp_path):
    write(tmp_path, {"a.py": CLEAN})
    script = Path(sys.executable).with_name("si-lint")
    done = subprocess.run([script], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "Checked 1 file: no findings.\n")


@pytest.mark.parametrize(
    ("files", "words"), [({"a.py": "x = 1\n"}, "No unit was met"), ({}, "No Python file")]
)
def test_run_that_proves_nothing_says_so(tmp_path, files, words):
    write(tmp_path, files)
    done = si_lint(tmp_path)
    assert done.returncode == 0
    assert words in done.stdout


def test_run_without_units_points_to_what_was_not_tried(tmp_path):
    write(tmp_path, {"a.py": "x = 1\n"})
    for given in ([], ["--check-unannotated"]):
        output = si_lint(tmp_path, *given).stdout
        assert "`--infer`" in output
        assert "--check-unannotated" not in output
    assert "--infer" not in si_lint(tmp_path, "--infer").stdout


@pytest.mark.parametrize("name", ["json", "sarif", "github", "gitlab"])
def test_summary_stays_out_of_machine_formats(tmp_path, name):
    write(tmp_path, {"a.py": FAULTY})
    done = si_lint(tmp_path, "--output-format", name)
    assert done.returncode == 1
    assert "SIL102" in done.stdout
    assert "Checked" not in done.stdout
    assert done.stderr.startswith("Checked 1 file: 1 finding.\n")


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ([], ["a.py SIL102"]),
        (["--select", "SIL501,unit-unchecked"], ["b.py SIL501", "c.py SIL602"]),
        (["--extend-select", "SIL5", "--ignore", "SIL102"], ["b.py SIL501"]),
        (["a.py", "--strict", "c.py"], ["a.py SIL102", "c.py SIL602"]),
        (["--strict", "--exclude", "a.py", "--exclude", "b.py,c.py"], []),
        (["--exclude", "a.py", "a.py"], ["a.py SIL102"]),
        (["--exclude", "a.py", "--force-exclude", "a.py"], []),
        (["--config", "other.toml"], ["b.py SIL501"]),
        (["--check-unannotated"], ["a.py SIL102", "d.py SIL102"]),
        (["--infer", "d.py"], ["d.py SIL102"]),
        (["--search-path", "venv/vendor", "e.py"], ["e.py SIL102"]),
        (["--jobs", "2", "--", "a.py"], ["a.py SIL102"]),
    ],
)
def test_options(tmp_path, arguments, expected):
    files = {
        "a.py": FAULTY,
        "b.py": NOTATION,
        "c.py": UNCHECKED,
        "d.py": "import math\n\nmath.sin(math.degrees(math.atan(0.5)))\n",
        "e.py": "from gauge import depth\n\ndepth(depth(3))\n",
        "venv/vendor/gauge.py": CLEAN,
        "other.toml": '[tool.si-lint]\nselect = ["SIL501"]\n',
    }
    write(tmp_path, files)
    assert reported(tmp_path, *arguments) == expected


def test_settings_steer_the_run_until_an_option_overrides_them(tmp_path):
    settings = '[tool.si-lint]\noutput-format = "github"\nexit-zero = true\n'
    write(tmp_path, {"a.py": FAULTY, "pyproject.toml": settings})
    done = si_lint(tmp_path)
    assert (done.returncode, done.stdout[:8]) == (0, "::error ")
    assert reported(tmp_path) == ["a.py SIL102"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.py"], "missing.py: no such file"),
        (["--stric"], "--stric"),
        (["--output-format", "xml"], "xml"),
        (["--select", "SIL8"], "SIL8"),
        (["--jobs", "0"], "--jobs"),
        (["--config", "missing.toml"], "missing.toml"),
        (["broken"], "strickt"),
        (["-", "broken"], "standard input"),
        (["explian", "SIL101"], "si-lint explain"),
        (["unit"], "TEXT"),
        (["new\nline\x1b.py"], r"new\nline\x1b.py"),
    ],
)
def test_wrong_usage_is_one_line_with_status_2(tmp_path, arguments, words):
    write(tmp_path, {"broken/pyproject.toml": "[tool.si-lint]\nstrickt = true\n"})
    done = si_lint(tmp_path, *arguments, *([] if arguments == ["unit"] else ["--exit-zero"]))
    assert (done.returncode, done.stdout) == (2, "")
    [line] = done.stderr.splitlines()
    assert line.startswith("si-lint: error: ")
    assert words in line


def test_help_lists_commands_and_the_manual_has_every_option(tmp_path):
    done = si_lint(tmp_path, "--help")
    manual = (Path(__file__).parents[2] / "docs" / "command-line.md").read_text(encoding="utf-8")
    options = {word for word in done.stdout.split() if word.startswith("--") and word[-1].isalpha()}
    assert done.returncode == 0
    assert "\n  explain " in done.stdout
    assert {option for option in options if f"`{option}" not in manual} == {"--help"}


def test_broken_file_does_not_stop_the_run(tmp_path):
    write(tmp_path, {"a.py": FAULTY + "def half(", "b.py": FAULTY.encode("utf-16"), "c.py": FAULTY})
    assert reported(tmp_path) == ["a.py SIL901", "b.py SIL901", "c.py SIL102"]
    assert "Checked 3 files: 3 findings." in si_lint(tmp_path).stdout


def test_stdin_is_decoded_as_python_would_and_quoted(tmp_path):
    source = "# coding: cp1251\n" + FAULTY.replace("return x", "return x  # футы")
    done = si_lint(tmp_path, "-", stdin=source.encode("cp1251"))
    assert done.stdout.startswith("<stdin>:6:12: SIL102")
    assert "return x  # футы" in done.stdout


def test_stdin_takes_the_place_of_the_named_file(tmp_path):
    write(tmp_path, {"pkg/__init__.py": "", "pkg/gauge.py": CLEAN, "pkg/use.py": ""})
    named = ["--stdin-filename", "pkg/use.py"]
    source = "from .gauge import depth\n\ndepth(depth(3))\n"
    assert reported(tmp_path, *named, "-", stdin=source) == ["pkg/use.py SIL102"]
    assert reported(tmp_path, *named, "--exclude=pkg", "--force-exclude", stdin=source) == []


def test_notebook_finding_names_its_cell(tmp_path):
    cells = [{"cell_type": "code", "source": text} for text in (CLEAN, "depth(depth(3))")]
    write(tmp_path, {"a.ipynb": json.dumps({"cells": cells})})
    output = si_lint(tmp_path).stdout
    assert output.startswith("a.ipynb:cell 2:1:7: SIL102")
    assert " 1 | depth(depth(3))\n" in output


def test_warm_run_loads_nothing_heavy(tmp_path):
    def heavy(*arguments):
        trace = si_lint(tmp_path, *arguments, PYTHONPROFILEIMPORTTIME="1").stderr
        loaded = {line.rpartition("|")[2].strip() for line in trace.splitlines()}
        return loaded & {"libcst", "rich", "pygls", "multiprocessing", "si_lint.units.catalogue"}

    write(tmp_path, {"a.py": FAULTY})
    assert "libcst" in heavy()
    assert heavy() == set()
    assert "libcst" in heavy("--no-cache")
