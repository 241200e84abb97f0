"""Timing commands, and one edit in the language server."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import IO, Any, NamedTuple

# Without bytecode caches every run would compile the tools anew.
_ENVIRONMENT = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def tool(name: str, *arguments: str) -> list[str]:
    return [sys.executable, "-m", name, *arguments]


def cost_of(command: Sequence[str], folder: Path, statuses: Sequence[int] = (0, 1)) -> Cost:
    """CPU time counts child processes. Memory is that of the largest process."""
    start = time.perf_counter()
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(
            command, cwd=folder, env=_ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=errors
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        errors.seek(0)
        # Python ends a crash with the status that findings have too.
        has_crashed = b"Traceback (most recent call last)" in errors.read()
    process.returncode = os.waitstatus_to_exitcode(status)
    if has_crashed or process.returncode not in statuses:
        raise SystemExit(f"`{' '.join(command)}` in {folder} ended with {process.returncode}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(usage.ru_utime + usage.ru_stime, wall, megabytes)


def medians(runs: Mapping[str, tuple[Sequence[str], Path]], rounds: int) -> dict[str, Cost]:
    """Run the commands in turn, so that a change of load falls on all alike."""
    costs = [{name: cost_of(*run) for name, run in runs.items()} for _ in range(rounds)]
    return {
        name: Cost(*map(statistics.median, zip(*(one[name] for one in costs), strict=True)))
        for name in runs
    }


def _send(stream: IO[bytes], **message: object) -> None:
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    stream.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    stream.flush()


def _receive(stream: IO[bytes]) -> Any:
    length = 0
    while header := stream.readline().strip():
        if header.lower().startswith(b"content-length"):
            length = int(header.partition(b":")[2])
    return json.loads(stream.read(length))


def _diagnostics(stream: IO[bytes]) -> list[object]:
    while (message := _receive(stream)).get("method") != "textDocument/publishDiagnostics":
        pass
    return list(message["params"]["diagnostics"])


def edit_against_pyflakes(
    root: Path, path: Path, with_fault: Callable[[str, int], str], edits: int = 40
) -> tuple[float, float]:
    """Median seconds from an edit to its diagnostics, and for pyflakes in process."""
    from pyflakes.api import check
    from pyflakes.reporter import Reporter

    text, uri = path.read_text(encoding="utf-8"), path.as_uri()
    ours, theirs = [], []
    pipe = subprocess.PIPE
    command = tool("si_lint", "server")
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, env=_ENVIRONMENT) as server:
        assert server.stdin and server.stdout
        opening = {"capabilities": {}, "rootUri": root.as_uri(), "processId": None}
        _send(server.stdin, id=1, method="initialize", params=opening)
        _receive(server.stdout)
        _send(server.stdin, method="initialized", params={})
        opened = {"uri": uri, "languageId": "python", "version": 0, "text": text}
        _send(server.stdin, method="textDocument/didOpen", params={"textDocument": opened})
        before = len(_diagnostics(server.stdout))
        for version in range(1, edits + 1):
            edited = with_fault(text, version)
            change = {
                "textDocument": {"uri": uri, "version": version},
                "contentChanges": [{"text": edited}],
            }
            start = time.perf_counter()
            _send(server.stdin, method="textDocument/didChange", params=change)
            if len(_diagnostics(server.stdout)) <= before:
                raise SystemExit("the server missed the fault that the edit made")
            ours.append(time.perf_counter() - start)
            with open(os.devnull, "w") as nowhere:
                start = time.perf_counter()
                check(edited, str(path), Reporter(nowhere, nowhere))
                theirs.append(time.perf_counter() - start)
        server.kill()
    return statistics.median(ours), statistics.median(theirs)
