"""A progress bar, shown on a terminal once a run has lasted a second."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

# Importing rich takes longer than most runs do.
PATIENCE_SECONDS = 1.0
_REDRAW_SECONDS = 0.1


@contextmanager
def progress_bar(verb: str) -> Iterator[Callable[[int, int], None] | None]:
    """Yields a callback for (files done, total), or None if stderr is no terminal."""
    if not sys.stderr.isatty() or os.environ.get("TERM") == "dumb":
        yield None
        return
    bar = _Bar(verb)
    try:
        yield bar.advance
    finally:
        bar.erase()


class _Bar:
    def __init__(self, verb: str) -> None:
        self._verb = verb
        self._next_draw = time.monotonic() + PATIENCE_SECONDS
        self._display: Progress | None = None

    def advance(self, done: int, total: int) -> None:
        if time.monotonic() < self._next_draw or done >= total:
            return
        display = self._display or self._start()
        display.update(display.task_ids[0], completed=done, total=total, refresh=True)
        self._next_draw = time.monotonic() + _REDRAW_SECONDS

    def erase(self) -> None:
        if self._display:
            self._display.stop()

    def _start(self) -> Progress:
        from rich.console import Console
        from rich.progress import BarColumn, MofNCompleteColumn, Progress

        self._display = Progress(
            self._verb,
            BarColumn(),
            MofNCompleteColumn(),
            "files",
            console=Console(stderr=True),
            transient=True,
            # No thread to draw it: a process with threads cannot safely fork its workers.
            auto_refresh=False,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        self._display.add_task(self._verb)
        self._display.start()
        return self._display
