"""Bounds on following calls into functions that declare no units."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from si_lint.analysis.bodies import Summary
    from si_lint.analysis.functions import Function

MAX_DEPTH = 6
# For one checked function: how many bodies it may have run, and how many passes through loops.
_MAX_RUNS = 200
_MAX_LOOP_PASSES = 2000


class CallStack:
    def __init__(self) -> None:
        self.functions: list[Function] = []
        self.runs_left = _MAX_RUNS
        self.loop_passes_left = _MAX_LOOP_PASSES
        # A summary that ran into a bound depends on who asked, so it is kept only this long.
        self.cut_short: dict[Hashable, Summary] = {}
        self.cuts = 0
        self.deepest = 0

    @contextmanager
    def set_aside(self) -> Iterator[None]:
        """Start afresh, for work whose result must not depend on who needed it first."""
        saved = dict(vars(self))
        vars(self).update(vars(CallStack()))
        try:
            yield
        finally:
            vars(self).update(saved)
