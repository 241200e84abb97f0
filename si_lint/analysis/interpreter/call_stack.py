"""Bounds on following calls into functions that declare no units."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from si_lint.analysis.interpreter.calls.bodies import Summary
    from si_lint.analysis.symbols.functions import Function

MAX_DEPTH = 6
# For one checked function: how many bodies it may have run, and how many passes through loops.
_MAX_RUNS = 200
_MAX_LOOP_PASSES = 2000


class CallStack:
    """Each checked function, and each name of a module or class, starts on a fresh one, so that
    its result does not depend on who needed it first."""

    def __init__(self) -> None:
        self.functions: list[Function] = []
        self.runs_left = _MAX_RUNS
        self.loop_passes_left = _MAX_LOOP_PASSES
        # A summary that ran into a bound depends on who asked, so it is kept only this long.
        self.cut_short: dict[Hashable, Summary] = {}
        self.cuts = 0
        self.deepest = 0
