"""Works on files in several processes. A worker that dies costs one file, not the run."""

from __future__ import annotations

import multiprocessing
import signal
import sys
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import Any

from si_lint.project.engine import Engine
from si_lint.project.running.tasks import Result, Task
from si_lint.source import lean_parser
from si_lint.source.deep_stack import on_deep_stack
from si_lint.source.texts import Reader

# Forking shares the imported analysis and the files already read. On macOS, the system's own
# libraries may crash a forked process.
START_METHOD = "spawn" if sys.platform in ("darwin", "win32") else "fork"

# A worker holds its next file already, so that it never waits for one.
_FILES_AHEAD = 2


def _shares(sizes: Mapping[str, int], jobs: int, held: Mapping[str, int]) -> list[deque[str]]:
    """Split files among workers. Neighbours stay together, since they share imports."""
    shares: list[list[str]] = [[] for _ in range(jobs)]
    total, before = sum(sizes.values()) + 1, 0
    for path, size in sizes.items():
        shares[held.get(path, (before + size // 2) * jobs // total)].append(path)
        before += size
    # Large files go first, so that the workers finish at about the same time.
    return [deque(sorted(share, key=lambda path: -sizes[path])) for share in shares]


class _Worker:
    def __init__(self, engine: Engine, others: Sequence[Connection]) -> None:
        context: Any = multiprocessing.get_context(START_METHOD)
        self.pipe, far_end = context.Pipe()
        # The files it was sent and has not answered for. It is working on the first.
        self.files: deque[str] = deque()
        # The texts that stand for files in its engine.
        self._drafts: dict[str, str] = {}
        if START_METHOD == "fork":
            target: Any = _serve
            arguments: tuple[object, ...] = (far_end, engine, [self.pipe, *others])
            self._drafts = dict(engine.drafts)
        else:
            target = _serve_spawned
            arguments = (far_end, engine.overrides, engine.config, engine.read)
        self.process = context.Process(target=target, args=arguments, daemon=True)
        self.process.start()
        far_end.close()

    def begin(self, task: Task[Any], drafts: Mapping[str, str]) -> None:
        """Send a new task. Only to an idle worker: two large writes at once would deadlock."""
        paths = self._drafts.keys() | drafts.keys()
        changes = {p: drafts.get(p) for p in paths if drafts.get(p) != self._drafts.get(p)}
        self._drafts = dict(drafts)
        self._send((task, changes))

    def take(self, own: deque[str], shares: Sequence[deque[str]]) -> None:
        """Send it files from its own share, then from the end of the longest other share."""
        while len(self.files) < _FILES_AHEAD and any(shares):
            self.files.append(own.popleft() if own else max(shares, key=len).pop())
            self._send(self.files[-1])

    def _send(self, message: object) -> None:
        with suppress(OSError):  # if it is dead, its pipe says so next
            self.pipe.send(message)

    def stop(self) -> str:
        """End the process, and tell how it ended."""
        self.pipe.close()
        self.process.kill()
        self.process.join()
        status = self.process.exitcode
        return f"signal {-status}" if status < 0 else f"status {status}"


class Pool:
    """Workers that last from task to task. Each is given the files that it has parsed already."""

    def __init__(self, engine: Engine, size: int) -> None:
        self._engine, self._size = engine, size
        self._workers: dict[int, _Worker] = {}
        self._worked_by: dict[str, int] = {}

    def work(
        self, task: Task[Result], sizes: Mapping[str, int]
    ) -> Iterator[tuple[str, Result, list[str] | None]]:
        """Yield each file's result, and what it drew on, as it arrives."""
        engine, shares = self._engine, _shares(sizes, self._size, self._worked_by)
        if START_METHOD == "fork" and not self._workers:
            engine.load_shared(shares)
        busy: dict[Any, int] = {}
        while any(shares) or busy:
            with suppress(OSError):  # the system may allow fewer processes, or none
                for number in sorted(range(self._size), key=lambda number: not shares[number]):
                    if any(shares) and number not in busy.values():
                        worker = self._worker(number)
                        worker.begin(task, engine.drafts)
                        worker.take(shares[number], shares)
                        busy[worker.pipe] = number
            if not busy:
                path = max(shares, key=len).popleft()
                yield path, task.work(engine, path), engine.drawn_on(path)
                continue
            for pipe in wait(list(busy)):
                worker = self._workers[number := busy[pipe]]
                path = worker.files.popleft()
                try:
                    result, drawn_on = worker.pipe.recv()
                except (EOFError, OSError):
                    cause = f"the worker process ended with {self._workers.pop(number).stop()}"
                    shares[busy.pop(pipe)].extendleft(worker.files)
                    yield path, task.failed(path, cause), None
                    continue
                self._worked_by[path] = number
                worker.take(shares[number], shares)
                if not worker.files:
                    del busy[pipe]
                yield path, result, drawn_on

    def _worker(self, number: int) -> _Worker:
        if number not in self._workers:
            others = [worker.pipe for worker in self._workers.values()]
            self._workers[number] = _Worker(self._engine, others)
        return self._workers[number]

    def close(self) -> None:
        for worker in self._workers.values():
            worker.process.kill()  # all at once, since each takes a while to give back its memory
        while self._workers:
            self._workers.popitem()[1].stop()


def _serve_spawned(
    pipe: Connection,
    overrides: Mapping[str, object],
    config: str | None,
    read: Reader | None,
) -> None:
    lean_parser.allow()
    _serve(pipe, Engine(overrides, config, read), [])


def _serve(pipe: Connection, engine: Engine, inherited: Sequence[Connection]) -> None:
    # Ctrl-C reaches every process of the terminal; the parent answers it and ends us.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Holding the parent's ends open would hide its death from us and from the other workers.
    for other in inherited:
        other.close()

    def work_on_all() -> None:
        task: Any = None
        while True:
            if isinstance(message := pipe.recv(), str):
                pipe.send((task.work(engine, message), engine.drawn_on(message)))
                continue
            task, changes = message
            for path, text in changes.items():
                engine.draft(path, text)

    with suppress(EOFError, OSError):
        on_deep_stack(work_on_all)  # one thread for all files: starting one costs milliseconds
