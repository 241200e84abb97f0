"""Works on files in several processes. A worker that dies costs one file, not the run."""

from __future__ import annotations

import multiprocessing
import signal
import sys
from collections import deque
from collections.abc import Generator, Mapping, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import Any

from si_lint.project.engine import Engine
from si_lint.project.tasks import Result, Task
from si_lint.source import fast_nodes
from si_lint.source.deep_stack import on_deep_stack
from si_lint.source.texts import Reader

# Forking shares the imported analysis and the files already read. On macOS, the system's own
# libraries may crash a forked process.
START_METHOD = "spawn" if sys.platform in ("darwin", "win32") else "fork"

# A worker holds its next file already, so that it never waits for one.
_FILES_AHEAD = 2


def _shares(sizes: Mapping[str, int], jobs: int) -> list[deque[str]]:
    """Neighbours go together, as they share imports. Large files go first, so all end at once."""
    shares: list[list[str]] = [[] for _ in range(jobs)]
    total, before = sum(sizes.values()) + 1, 0
    for path, size in sizes.items():
        shares[(before + size // 2) * jobs // total].append(path)
        before += size
    return [deque(sorted(share, key=lambda path: -sizes[path])) for share in shares]


class _Worker:
    def __init__(
        self, task: Task[Any], engine: Engine, share: deque[str], others: Sequence[Connection]
    ) -> None:
        context: Any = multiprocessing.get_context(START_METHOD)
        self.pipe, far_end = context.Pipe()
        self.share = share
        # The files it was sent and has not answered for. It is working on the first.
        self.files: deque[str] = deque()
        if START_METHOD == "fork":
            target: Any = _serve
            arguments: tuple[object, ...] = (far_end, task, engine, [self.pipe, *others])
        else:
            target = _serve_anew
            arguments = (far_end, task, engine.overrides, engine.config, engine.read)
        self.process = context.Process(target=target, args=arguments, daemon=True)
        self.process.start()
        far_end.close()

    def take(self, shares: Sequence[deque[str]]) -> None:
        """From its own share, and then from the far end of the longest."""
        while len(self.files) < _FILES_AHEAD and any(shares):
            self.files.append(self.share.popleft() if self.share else max(shares, key=len).pop())
            with suppress(OSError):  # if it is dead, its pipe says so next
                self.pipe.send(self.files[-1])

    def stop(self) -> str:
        """End the process, and tell how it ended."""
        self.pipe.close()
        self.process.kill()
        self.process.join()
        status = self.process.exitcode
        return f"signal {-status}" if status < 0 else f"status {status}"


def work_in_processes(
    task: Task[Result], engine: Engine, sizes: Mapping[str, int], jobs: int
) -> Generator[tuple[str, Result, list[str] | None], None, None]:
    """Yield each file's result, and what it drew on, as it arrives. Closing ends the workers."""
    shares = _shares(sizes, jobs)
    if START_METHOD == "fork":
        engine.load_shared(shares)
    workers: dict[Any, _Worker] = {}
    try:
        while any(shares) or workers:
            with suppress(OSError):  # the system may allow fewer processes, or none
                for share in shares:
                    if any(shares) and all(share is not w.share for w in workers.values()):
                        worker = _Worker(task, engine, share, list(workers))
                        workers[worker.pipe] = worker
                        worker.take(shares)
            if not workers:
                path = max(shares, key=len).popleft()
                yield path, task.work(engine, path), engine.drawn_on(path)
                continue
            for pipe in wait(list(workers)):
                worker = workers[pipe]
                path = worker.files.popleft()
                try:
                    result, drawn_on = worker.pipe.recv()
                except (EOFError, OSError):
                    cause = f"the worker process ended with {workers.pop(pipe).stop()}"
                    worker.share.extendleft(worker.files)
                    yield path, task.failed(path, cause), None
                    continue
                worker.take(shares)
                if not worker.files:
                    workers.pop(pipe).stop()
                yield path, result, drawn_on
    finally:
        for worker in workers.values():
            worker.stop()


def _serve_anew(
    pipe: Connection,
    task: Task[Any],
    overrides: Mapping[str, object],
    config: str | None,
    read: Reader | None,
) -> None:
    _serve(pipe, task, Engine(overrides, config, read), [])


def _serve(
    pipe: Connection, task: Task[Any], engine: Engine, inherited: Sequence[Connection]
) -> None:
    # Ctrl-C reaches every process of the terminal; the parent answers it and ends us.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Holding the parent's ends open would hide its death from us and from the other workers.
    for other in inherited:
        other.close()
    fast_nodes.allow()

    def work_on_all() -> None:
        while True:
            path = pipe.recv()
            pipe.send((task.work(engine, path), engine.drawn_on(path)))

    with suppress(EOFError, OSError):
        on_deep_stack(work_on_all)  # one thread for all files: starting one costs milliseconds
