"""Bounds on following calls into functions that declare no units."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.faults import Fault
from si_lint.analysis.values.kinds import Entity, Value

MAX_DEPTH = 6
# For one checked function: how many bodies it may have run, and how many passes through loops.
_MAX_RUNS = 200
_MAX_LOOP_PASSES = 2000


class Summary(NamedTuple):
    result: Value
    faults: dict[cst.CSTNode, Fault]
    # The attributes that the body leaves set, such as "self.gain".
    attributes: dict[str, Value]
    inner_definitions: tuple[Entity, ...]
    # The names whose arrays or containers it may have changed in place.
    rescaled: frozenset[str | None] = frozenset()
    # How many calls deep it went.
    height: int = 0
    # Whether it drew on what other methods leave in attributes.
    reads_state: bool = False
    # Whether the unit of the result depends on the path taken.
    is_divided: bool = False


class CallStack:
    """Each checked function, and each name of a module or class, starts on a fresh one, so that
    its result does not depend on who needed it first."""

    def __init__(self, remove: int = 0) -> None:
        # How many attributes are being worked out, each for the sake of the one before.
        self.remove = remove
        self.state_reads = 0
        self.functions: list[Function] = []
        self.runs_left = _MAX_RUNS
        self.loop_passes_left = _MAX_LOOP_PASSES
        # A summary that ran into a bound depends on who asked, so it is kept only this long.
        self.cut_short: dict[Hashable, Summary] = {}
        self.cuts = 0
        self.deepest = 0
