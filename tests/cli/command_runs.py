"""The real command, on a pipe or on a terminal."""

import os
import subprocess
import sys

FAULTY = (
    "from typing import Annotated\n\n\n"
    'def depth(x: Annotated[float, "ft"]) -> Annotated[float, "m"]:\n'
    "    return x\n"
)
CLEAN = FAULTY.replace("return x", "return x * 0.3048")
COMMAND = [sys.executable, "-m", "si_lint"]


def environment(**changes):
    kept = {name: value for name, value in os.environ.items() if name != "NO_COLOR"}
    return kept | {"PYTHONIOENCODING": "utf-8", "TERM": "xterm"} | changes


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())


def si_lint(folder, *arguments, stdin=b"", before=None, **variables):
    """The finished process. `raw` is its stdout as bytes. `before` is Python that it runs first."""
    launcher = f"{before}\nfrom si_lint.cli import main\nraise SystemExit(main())"
    done = subprocess.run(
        [*([sys.executable, "-c", launcher] if before else COMMAND), *arguments],
        cwd=folder,
        input=stdin if isinstance(stdin, bytes) else stdin.encode(),
        capture_output=True,
        env=environment(**variables),
        timeout=120,
    )
    done.raw = done.stdout
    done.stdout, done.stderr = done.stdout.decode(errors="replace"), done.stderr.decode()
    assert "Traceback" not in done.stderr, done.stderr
    return done


def on_terminal(folder, command, **variables):
    """All that a terminal receives from both streams."""
    screen, line = os.openpty()
    with subprocess.Popen(
        command, cwd=folder, stdout=line, stderr=line, env=environment(**variables)
    ):
        os.close(line)
        received = b""
        try:
            while chunk := os.read(screen, 4096):
                received += chunk
        except OSError:  # Linux's way to say that the other end has closed.
            pass
    os.close(screen)
    return received.decode()
