"""The options that users of other linters expect."""

import json
import os
import tomllib

import pytest
from command_runs import CLEAN, FAULTY, si_lint, write

from si_lint.rules.registry import RULES
from si_lint.version import __version__

SEVERAL = {"a.py": FAULTY.replace('"ft"', '"s"'), "b.py": FAULTY, "c.py": FAULTY}


@pytest.mark.parametrize("arguments", [["--version"], ["-V"], ["check", "--version"]])
def test_version(tmp_path, arguments):
    done = si_lint(tmp_path, *arguments)
    assert (done.returncode, done.stdout) == (0, f"si-lint {__version__}\n")


def test_quiet_prints_findings_and_nothing_else(tmp_path):
    write(tmp_path, {"a.py": FAULTY, "b.py": CLEAN})
    done = si_lint(tmp_path, "-q", "--output-format=concise")
    assert (done.returncode, done.stdout.count("\n"), done.stderr) == (1, 1, "")
    done = si_lint(tmp_path, "--quiet", "b.py")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_statistics(tmp_path):
    write(tmp_path, SEVERAL | {"pyproject.toml": '[tool.si-lint]\noutput-format = "github"\n'})
    done = si_lint(tmp_path, "--statistics", "-q")
    assert done.returncode == 1
    assert done.stdout == "2  SIL102  unit-scale\n1  SIL101  unit-dimension\n"
    rows = json.loads(si_lint(tmp_path, "--statistics", "--output-format=json").stdout)
    assert rows[0] == {"count": 2, "code": "SIL102", "name": "unit-scale"}
    assert si_lint(tmp_path, "--statistics", "--output-format=sarif").returncode == 2


@pytest.mark.parametrize("name", ["full", "sarif"])
def test_output_file_holds_what_stdout_would(tmp_path, name):
    write(tmp_path, {"ё.py": FAULTY})
    options = ["--output-format", name]
    done = si_lint(tmp_path, *options, "-o", "out/report", PYTHONIOENCODING="ascii")
    assert done.returncode == 1
    assert (done.stdout + done.stderr).startswith("Checked 1 file")
    assert (tmp_path / "out/report").read_bytes() == si_lint(tmp_path, *options, "-q").raw


@pytest.mark.parametrize("target", ["a.py", "pyproject.toml", "known.json", "a.py/report"])
def test_output_file_never_replaces_an_input(tmp_path, target):
    files = {
        "a.py": FAULTY,
        "b.py": FAULTY,
        "pyproject.toml": '[tool.si-lint]\nbaseline = "known.json"\n',
        "known.json": '{"si-lint-baseline": 1, "findings": []}',
    }
    write(tmp_path, files)
    done = si_lint(tmp_path, "--output-file", target, "b.py")
    assert done.returncode == 2
    assert target in done.stderr
    assert {name: (tmp_path / name).read_text() for name in files} == files


def test_cache_dir(tmp_path):
    def parses(*arguments):
        return "libcst" in si_lint(tmp_path, *arguments, PYTHONPROFILEIMPORTTIME="1").stderr

    write(tmp_path, {"a.py": FAULTY, "pyproject.toml": '[tool.si-lint]\ncache-dir = "var/lint"\n'})
    assert [parses(), parses("--cache-dir", "var/lint"), parses("-n")] == [True, False, True]
    assert (tmp_path / "var/lint/.gitignore").exists()
    assert [parses("--cache-dir", "."), parses("--cache-dir", ".")] == [True, False]
    assert {".gitignore", "CACHEDIR.TAG", ".si_lint_cache"}.isdisjoint(os.listdir(tmp_path))


def test_show_settings_gives_toml_that_stands_for_them(tmp_path):
    settings = (
        '[tool.si-lint]\nselect = ["SIL10"]\nexclude = ["old"]\nunits = { "тик" = "10 ms" }\n'
        'per-file-ignores = { "b*.py" = ["SIL102"] }\n'
    )
    write(tmp_path, SEVERAL | {"pyproject.toml": settings})
    options = ["--ignore=SIL101", "--extend-exclude=new", "--infer"]
    done = si_lint(tmp_path, "--show-settings", *options, "a.py")
    shown = tomllib.loads(done.stdout)
    assert done.returncode == 0
    assert done.stdout.startswith(f"# From {tmp_path / 'pyproject.toml'}\n")
    assert shown["select"][:2] == ["SIL102", "SIL901"]
    assert (shown["exclude"], shown["infer"]) == (["old", "new"], True)
    write(tmp_path, {"same.toml": done.stdout})
    assert si_lint(tmp_path, "--config=same.toml").stdout == si_lint(tmp_path, *options).stdout
    assert si_lint(tmp_path, "--show-settings", "gone.py").returncode == 2


def test_bare_explain_lists_the_rules(tmp_path):
    rows = [line.split()[:3] for line in si_lint(tmp_path, "explain").stdout.splitlines()]
    assert rows == [[code, rule.name, rule.default] for code, rule in RULES.items()]


def test_all_selects_every_rule(tmp_path):
    write(tmp_path, {"a.py": CLEAN.replace('"ft"', '"feet/sec"')})
    done = si_lint(tmp_path, "--select", "ALL", "-e")
    assert done.returncode == 0
    assert "SIL501" in done.stdout


@pytest.mark.parametrize("command", ["suggest", "coverage"])
@pytest.mark.parametrize(
    "options",
    [
        ["--exclude", "b.py"],
        ["--config", "other.toml"],
        ["a.py", "b.py", "--exclude=b.py", "--force-exclude"],
    ],
)
def test_every_command_chooses_files_alike(tmp_path, command, options):
    source = "def wait(timeout_ms: float):\n    return timeout_ms * timeout_ms\n"
    write(tmp_path, {"a.py": source, "b.py": source, "other.toml": 'exclude = ["b.py"]\n'})
    output = si_lint(tmp_path, command, *options).stdout
    assert "a.py" in output
    assert "b.py" not in output
