"""pre-commit builds the hook's own environment, so this test needs a package index."""

import json
import os
import shutil
import subprocess
from pathlib import Path

from host_projects import CHAIN, FAULTY, IN_FEET, UNITS, run, write

ROOT = Path(__file__).parents[2]
SHIPPED = ["pyproject.toml", "README.md", ".pre-commit-hooks.yaml", "si_lint", "stubs"]


def git(folder, *arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
    command = ["git", *identity, "-c", "commit.gpgsign=false", *arguments]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)


def commit_all(folder):
    git(folder, "init")
    git(folder, "add", ".")
    git(folder, "commit", "--no-verify", "-m", "Start")


def test_hook_judges_all_tracked_files_at_the_stages_of_a_commit(tmp_path, monkeypatch):
    # Inside a git hook these would point git at the repository that runs the tests.
    for variable in ("GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"):
        monkeypatch.delenv(variable, raising=False)
    hooks, project = tmp_path / "hooks", tmp_path / "project"
    hooks.mkdir()
    for name in SHIPPED:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, hooks / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, hooks / name)
    commit_all(hooks)

    vendor = UNITS.format("s") + "\n\ndef read() -> Length: ...\n"
    packages = "Lib/site-packages" if os.name == "nt" else "lib/python3.11/site-packages"
    installed = {
        ".gitignore": ".venv\n",
        ".venv/pyvenv.cfg": "",
        f".venv/{packages}/vendor.py": vendor,
        "client.py": CHAIN["app.py"].replace("plant.gauge", "vendor"),
        "pyproject.toml": "[tool.si-lint]\n",
    }
    write(project, CHAIN | installed)
    commit_all(project)
    write(project, IN_FEET)
    git(project, "add", ".")
    write(project, {"untracked.py": FAULTY})
    revision = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=hooks, text=True).strip()
    repos = [{"repo": str(hooks), "rev": revision, "hooks": [{"id": "si-lint"}]}]
    write(project, {".pre-commit-config.yaml": json.dumps({"repos": repos})})
    git(project, "add", ".pre-commit-config.yaml")

    def pre_commit(*arguments):
        return run(project, "pre_commit", "run", *arguments, PRE_COMMIT_HOME=str(tmp_path / "home"))

    done = pre_commit()
    assert done.returncode == 1, done.stdout
    assert "app.py:7:12: SIL102" in done.stdout
    assert "client.py:7:12: SIL101" in done.stdout
    assert "untracked.py" not in done.stdout
    for stage in ("post-checkout", "post-commit", "post-merge"):
        done = pre_commit("--hook-stage", stage)
        assert (done.returncode, done.stdout) == (0, "")

    write(project, {"pyproject.toml": '[tool.si-lint]\nbaseline = "known.json"\n'})
    run(project, "si_lint", "--write-baseline", "--tracked-only")
    git(project, "add", "pyproject.toml", "known.json")
    done = pre_commit()
    assert done.returncode == 0, done.stdout
    assert "Passed" in done.stdout
