"""The real command, in a folder of its own."""

import os
import subprocess
import sys


def si_lint(folder, *arguments):
    """The finished process. Its stdout stays bytes, as a patch must."""
    command = [sys.executable, "-W", "error", "-m", "si_lint", *arguments]
    environment = os.environ | {"PYTHONIOENCODING": "utf-8"}
    done = subprocess.run(command, cwd=folder, capture_output=True, env=environment, timeout=120)
    done.stderr = done.stderr.decode()
    assert "Traceback" not in done.stderr, done.stderr
    return done
