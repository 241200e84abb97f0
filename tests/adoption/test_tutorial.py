"""Runs the commands of docs/tutorial.md in one shell. pip and pre-commit need a package index."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
SHIPPED = ["pyproject.toml", "README.md", ".pre-commit-hooks.yaml", "si_lint", "stubs"]
STEP = re.compile(r"```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?", re.DOTALL)
END = "end of step, status "


def clone_of_this_checkout(folder, environment):
    folder.mkdir()
    for name in SHIPPED:
        if (ROOT / name).is_dir():
            shutil.copytree(
                ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__")
            )
        else:
            shutil.copy(ROOT / name, folder / name)
    script = "git init -q && git add . && git commit -qm Start"
    subprocess.run(["sh", "-c", script], cwd=folder, env=environment, check=True)


def test_every_command_prints_what_the_page_shows(tmp_path):
    (tmp_path / "gitconfig").write_text("[user]\nname = Test\nemail = test@example.org\n")
    # Inside a git hook, GIT_DIR and its like would point at the repository that runs the tests.
    environment = {name: value for name, value in os.environ.items() if name[:4] != "GIT_"} | {
        "GIT_CONFIG_GLOBAL": str(tmp_path / "gitconfig"),
        "PATH": os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"],
        "PRE_COMMIT_HOME": str(tmp_path / "pre-commit"),
        "SI_LINT": str(tmp_path / "si-lint"),
    }
    clone_of_this_checkout(tmp_path / "si-lint", environment)

    steps = STEP.findall((ROOT / "docs/tutorial.md").read_text(encoding="utf-8"))
    script = "exec 2>&1\n" + "".join(f'{commands}echo "{END}$?"\n' for commands, _ in steps)
    done = subprocess.run(
        ["sh", "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    results = re.findall(rf"(.*?){END}(\d+)\n", done.stdout, re.DOTALL)

    assert "Passed" in steps[-1][1]
    for (commands, shown), (printed, status) in zip(steps, results, strict=True):
        pattern = ".*".join(map(re.escape, re.split(r"\.\.\.\n?", shown or "...")))
        assert re.fullmatch(pattern, printed, re.DOTALL), f"{commands}\n{printed}"
        assert int(status) == ("SIL1" in shown), f"{commands}\n{printed}"
