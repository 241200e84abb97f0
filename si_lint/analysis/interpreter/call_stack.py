"""Bounds on following calls into functions that declare no units."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.values.faults import Fault, Use
from si_lint.analysis.values.kinds import Declaration, Entity, Value

# How many calls deep a caller's units are followed.
MAX_DEPTH = 6
# How many standalone runs of functions may be nested, which Python's stack must hold.
MAX_CHAIN = 100
# Limits for each checked function: runs of the functions that it calls, and passes through loops.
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
    # The tables and buffers among its parameters that it has changed, as it leaves them.
    changed: tuple[tuple[str, Value], ...] = ()
    # How many calls deep it went.
    height: int = 0
    # Whether it read attributes whose units come from other methods.
    reads_state: bool = False
    # If it is on a cycle of calls: the number of the earliest unfinished run that it re-entered.
    cycle: int | None = None
    # Whether the unit of the result depends on the path taken.
    is_divided: bool = False
    # Under `--infer`: the units that its uses demand of parameters.
    demands: tuple[tuple[str, Declaration], ...] = ()
    # And those that they demand of any value which nothing declares.
    uses: tuple[Use, ...] = ()
    # Under `--infer`, in a function's own run: how many expressions had a known unit.
    with_units: int = 0


class CallStack:
    """The depth of the calls being followed, and the budget that is left for them.

    A standalone run of a function, and the evaluation of a module's or class's name, each get a new
    stack, so that the result does not depend on who needed it first.
    """

    def __init__(self, attribute_depth: int = 0) -> None:
        # How deeply evaluations of attributes are nested, each needed by the one before.
        self.attribute_depth = attribute_depth
        self.state_reads = 0
        self.depth = self.deepest = 0
        self.runs_left = _MAX_RUNS
        self.loop_passes_left = _MAX_LOOP_PASSES
        self.cycle: int | None = None
        # The inner functions that are being run without arguments.
        self.closures: set[Entity] = set()

    def join_cycle(self, number: int | None) -> None:
        if number is not None and (self.cycle is None or number < self.cycle):
            self.cycle = number


class Cycles:
    """Finds cycles of calls, as Tarjan's algorithm for strongly connected components does."""

    def __init__(self) -> None:
        self.running: dict[Hashable, int] = {}
        # The runs whose cycle may still grow, in the order of their numbers.
        self.unsettled: dict[int | None, None] = {}
        self._count = 0

    def begin(self, key: Hashable) -> int:
        self._count += 1
        self.running[key], self.unsettled[self._count] = self._count, None
        return self._count

    def end(self, key: Hashable, *, is_settled: bool) -> None:
        number = self.running.pop(key)
        while is_settled and number in self.unsettled:
            self.unsettled.popitem()
