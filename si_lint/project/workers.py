"""Checks files in several processes. A worker that dies costs one file, not the run."""

from __future__ import annotations

import multiprocessing
import signal
from collections import deque
from collections.abc import Generator, Mapping, Sequence
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection, wait
from typing import Any

from si_lint.project.engine import Engine
from si_lint.project.placing import internal_error
from si_lint.project.reports import FileReport
from si_lint.source import fast_nodes
from si_lint.source.deep_stack import on_deep_stack

# Forking shares the imported analysis and the files already read.
START_METHOD = "fork" if "fork" in multiprocessing.get_all_start_methods() else "spawn"


class _Worker:
    def __init__(self, engine: Engine, others: Sequence[Connection]) -> None:
        context: Any = multiprocessing.get_context(START_METHOD)
        self.pipe, far_end = context.Pipe()
        # The files it was sent and has not answered for. It is working on the first.
        self.files: deque[str] = deque()
        if START_METHOD == "fork":
            target: Any = _serve
            arguments: tuple[object, ...] = (far_end, engine, [self.pipe, *others])
        else:
            target, arguments = _serve_anew, (far_end, engine.overrides, engine.config)
        self.process = context.Process(target=target, args=arguments, daemon=True)
        self.process.start()
        far_end.close()

    def take(self, waiting: deque[str], jobs: int) -> None:
        """Neighbours go together, as they share imports; batches shrink so that all end at once."""
        self.files.extend(waiting.popleft() for _ in range(len(waiting) // (2 * jobs) or 1))
        with suppress(OSError):  # if it is dead, its pipe says so next
            self.pipe.send(list(self.files))

    def stop(self) -> str:
        """End the process, and tell how it ended."""
        self.pipe.close()
        self.process.kill()
        self.process.join()
        status = self.process.exitcode
        return f"signal {-status}" if status < 0 else f"status {status}"


def check_in_workers(
    engine: Engine, paths: Sequence[str], jobs: int
) -> Generator[tuple[str, FileReport], None, None]:
    """Yield each file's report as it arrives. Closing the generator ends the workers."""
    if START_METHOD == "fork":
        import_module("si_lint.analysis.program")
        fast_nodes.install_if_allowed()
    waiting = deque(paths)
    workers: dict[Any, _Worker] = {}
    try:
        while waiting or workers:
            with suppress(OSError):  # the system may allow fewer processes, or none
                while waiting and len(workers) < jobs:
                    worker = _Worker(engine, list(workers))
                    workers[worker.pipe] = worker
                    worker.take(waiting, jobs)
            if not workers:
                yield waiting[0], engine.check_file(waiting.popleft())
                continue
            for pipe in wait(list(workers)):
                worker = workers[pipe]
                path = worker.files.popleft()
                try:
                    report = worker.pipe.recv()
                except (EOFError, OSError):
                    cause = f"the worker process ended with {workers.pop(pipe).stop()}"
                    waiting.extendleft(reversed(worker.files))
                    yield path, FileReport((internal_error(path, cause),))
                    continue
                if not worker.files and waiting:
                    worker.take(waiting, jobs)
                elif not worker.files:
                    workers.pop(pipe).stop()
                yield path, report
    finally:
        for worker in workers.values():
            worker.stop()


def _serve_anew(pipe: Connection, overrides: Mapping[str, object], config: str | None) -> None:
    _serve(pipe, Engine(overrides, config), [])


def _serve(pipe: Connection, engine: Engine, inherited: Sequence[Connection]) -> None:
    # Ctrl-C reaches every process of the terminal; the parent answers it and ends us.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Holding the parent's ends open would hide its death from us and from the other workers.
    for other in inherited:
        other.close()
    fast_nodes.allow()

    def check_all() -> None:
        while True:
            for path in pipe.recv():
                pipe.send(engine.check_file(path))

    with suppress(EOFError, OSError):
        on_deep_stack(check_all)  # one thread for all files: starting one costs milliseconds
