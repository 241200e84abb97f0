"""Slips in the set-up that must not end in a clean run, or in one that ignores them."""

import subprocess

import pytest
from command_runs import FAULTY, si_lint, write

STUB = 'from typing import Annotated\ndef spin(speed: Annotated[float, "rad/s"]): ...\n'


@pytest.mark.parametrize(
    ("stub", "cause"),
    [(STUB + "def (:\n", "line 3: syntax error"), (STUB.replace("rad/s", "rad/ss"), "line 2: ")],
)
def test_a_broken_stub_is_reported_where_it_is_used(tmp_path, stub, cause):
    settings = '[tool.si-lint]\nstub-paths = ["units"]\n'
    sources = {"src/a.py": "import motors\n", "src/b.py": FAULTY}
    write(tmp_path, {"pyproject.toml": settings, "units/motors.pyi": stub, **sources})
    first, second, *_ = si_lint(tmp_path, "src", "--output-format", "concise").stdout.splitlines()
    assert first.startswith("src/a.py:1:1: SIL901")
    assert f"motors.pyi, {cause}" in first
    assert second.startswith("src/b.py:5:12: SIL102")


def test_an_empty_selection_is_refused(tmp_path):
    write(tmp_path, {"a.py": FAULTY})
    assert si_lint(tmp_path, "--select", "").returncode == 2


@pytest.mark.parametrize("form", ["ignore({})", "ignore {}", "ignore: {}", "ignore={}"])
def test_a_loosely_written_comment_silences_only_its_code(tmp_path, form):
    for code, status in (("SIL102", 0), ("SIL101", 1)):
        write(tmp_path, {"a.py": f"{FAULTY.rstrip()}  # si-lint: {form.format(code)}\n"})
        assert si_lint(tmp_path).returncode == status


def test_coverage_takes_its_gate_from_the_settings(tmp_path):
    code = "def f(a, b):\n    return a * b\n"
    write(tmp_path, {"pyproject.toml": "[tool.si-lint]\nfail-under = 50\n", "a.py": code})
    assert si_lint(tmp_path, "coverage").returncode == 1
    assert si_lint(tmp_path, "coverage", "--fail-under", "0").returncode == 0


def test_a_full_path_can_be_excluded(tmp_path):
    write(tmp_path, {"generated/a.py": FAULTY})
    assert si_lint(tmp_path, "--exclude", str(tmp_path / "generated")).returncode == 0


def test_a_redefined_symbol_keeps_its_prefixed_forms(tmp_path):
    write(tmp_path, {"pyproject.toml": '[tool.si-lint.units]\nF = "degF"\n'})
    assert si_lint(tmp_path, "unit", "F", "degC").returncode == 0
    assert "factor: 1000\n" in si_lint(tmp_path, "unit", "uF", "nF").stdout


def test_a_diff_applies_to_a_name_with_a_space(tmp_path):
    write(tmp_path, {"my file.py": FAULTY})
    patch = si_lint(tmp_path, "--diff", "--unsafe-fixes").raw
    subprocess.run(["git", "apply", "-p0"], input=patch, cwd=tmp_path, check=True)
    assert b"my file.py\t" in patch
    assert si_lint(tmp_path).returncode == 0
