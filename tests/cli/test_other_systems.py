"""The command as a guest in a process, and under what Windows and macOS do differently."""

import os
import subprocess
import sys

import pytest
from command_runs import FAULTY, si_lint, write

# Each folder at the top of the test's own is a drive, with the rule of Windows between them.
DRIVES = """
import ntpath, os
top, relpath = os.path.dirname(os.getcwd()), os.path.relpath
def on_drive(path):
    return (relpath(path, top) + "/").replace("/", ":/", 1)
def between_drives(path, start="."):
    ntpath.relpath(on_drive(path), on_drive(start))
    return relpath(path, start)
os.path.relpath = between_drives
"""


def test_main_leaves_the_process_as_it_was(tmp_path):
    script = """
import dataclasses, gc, sys
import libcst, pytest
from si_lint.cli import main

def state():
    nodes = [dict(vars(kind)) for kind in (libcst.Name, libcst.Call)]
    return nodes, sys.stdout.errors, gc.isenabled(), sys.getrecursionlimit()

before = state()
for _ in range(2):
    assert main(["--no-cache"]) == 1
    assert state() == before and gc.get_freeze_count() == 0
with pytest.raises(libcst.CSTValidationError):
    libcst.Name("no name")
with pytest.raises(dataclasses.FrozenInstanceError):
    libcst.Name("x").value = "y"
"""
    write(tmp_path, {"a.py": FAULTY})
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.skipif(os.name != "posix", reason="the simulation is for other systems")
def test_stubs_excludes_and_baseline_on_another_drive(tmp_path):
    files = {
        "C/a.py": FAULTY,
        "C/b.py": "import gauge\n",
        "D/stubs/gauge.pyi": FAULTY + "def half(",
    }
    write(tmp_path, files | {"C/pyproject.toml": '[tool.si-lint]\nstub-paths = ["../D/stubs"]\n'})
    options = ["--exclude", str(tmp_path / "D"), "--baseline", "../D/known.json"]
    si_lint(tmp_path / "C", *options, "--write-baseline", before=DRIVES)
    done = si_lint(tmp_path / "C", *options, before=DRIVES)
    assert f"because of the stub {tmp_path}/D/stubs/gauge.pyi" in done.stdout
    assert "1 new finding.\nThe baseline hides 1 known finding." in done.stdout


@pytest.mark.skipif(os.name != "posix", reason="the simulation is for other systems")
def test_suggest_names_a_project_file_on_another_drive(tmp_path):
    files = {"D/pyproject.toml": '[project]\nrequires-python = ">=3.7"\n', "C/empty": ""}
    write(tmp_path, files | {"D/a.py": "def wait(delay_ms):\n    return delay_ms\n"})
    done = si_lint(tmp_path / "C", "suggest", str(tmp_path / "D"), before=DRIVES)
    assert f"{tmp_path}/D/pyproject.toml allows Python >=3.7" in done.stderr


def test_workers_are_not_forked_on_macos(tmp_path):
    macos = (
        "import multiprocessing.connection, os, sys\nreal, sys.platform = sys.platform, 'darwin'\n"
        "import si_lint.project.running.workers\nsys.platform, os.fork = real, None"
    )
    write(tmp_path, {f"m{number}.py": FAULTY + "#" * 40_000 for number in range(4)})
    done = si_lint(tmp_path, "-n", "--jobs=2", before=macos, PYTHONPROFILEIMPORTTIME="1")
    assert done.stdout == si_lint(tmp_path, "-n", "--jobs=1").stdout
    assert done.stderr.count(" si_lint.analysis.program\n") == 2
