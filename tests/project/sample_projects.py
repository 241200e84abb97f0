"""Small projects on disk, for the tests of this folder."""

import json
import subprocess
import sys
from pathlib import Path

from si_lint.project.engine import Engine
from si_lint.project.running.run import run_checks

HEAD = """\
from typing import Annotated
Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]
"""
# SIL101 at line 5, column 12.
FAULTY = HEAD + "def f(x: Metres) -> Seconds:\n    return x\n"


def write(files):
    """Write files below the working directory."""
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(content.encode() if isinstance(content, str) else content)


def settings(text):
    write({"pyproject.toml": f"[tool.si-lint]\n{text}\n"})


def check(*paths, overrides=None, **options):
    return run_checks(Engine(overrides), paths or ["."], **options).findings


def places(*paths, **options):
    return [(f.path, f.line, f.code) for f in check(*paths, **options)]


def command(*arguments, **options):
    return subprocess.run(
        [sys.executable, "-m", "si_lint", *arguments], capture_output=True, timeout=120, **options
    )


def as_json(*arguments, **options):
    done = command("--output-format", "json", *arguments, **options)
    assert done.returncode in (0, 1), done.stderr
    return json.loads(done.stdout)
