"""What the indices of a subscript select along each axis of an array."""

from __future__ import annotations

from enum import Enum, auto
from typing import TypeAlias

import libcst as cst

from si_lint.analysis.interpreter.arrays.slots import MAX_SLOTS
from si_lint.analysis.interpreter.frames import Frame, Loop, evaluate
from si_lint.analysis.values.kinds import NONE, Constant, Items, Record, Value
from si_lint.lazy import lazy
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax


class Reach(Enum):
    SWEEP = auto()  # each slot in turn: `x[i + 1]` in a loop over `i`
    ONE = auto()  # a slot that is computed
    FURTHER_ON = auto()  # a slot of another block: `y[n + i]`
    SOME = auto()  # several slots, by a mask, a list or computed bounds
    INTERIOR = auto()  # all but the edges, by a computed bound: `[1:n - 1]`
    ONE_OR_SOME = auto()
    NEW_AXIS = auto()
    OTHER_AXES = auto()  # `...`
    FIELD = auto()  # a name in a structured array


# A slice here has constant bounds.
Step: TypeAlias = "int | slice | Reach"
WHOLE = slice(None)


class CountingLoop(Loop):
    def __init__(self, node: cst.For | cst.While) -> None:
        super().__init__()
        self._node = node

    @lazy
    def is_short(self) -> bool:
        """`for k in range(3)` may fill just one block of a vector."""
        source = self._node.iter if isinstance(self._node, cst.For) else None
        if type(source) is not cst.Call or syntax.last_name(source) != "range":
            return False
        ends = [argument.value for argument in source.args]
        return all(type(end) is cst.Integer and len(end.value) == 1 for end in ends)

    @lazy
    def counters(self) -> set[str | None]:
        inner = syntax.statements_in(self._node.body.body)
        steps = (self._node, *(s for s in inner if type(s) is cst.AugAssign))
        return {syntax.dotted_name(t) for s in steps for t in syntax.targets_of(s)}


def _counting(frame: Frame, node: cst.BaseExpression) -> CountingLoop | None:
    if type(node) is cst.BinaryOperation and type(node.operator) in (cst.Add, cst.Subtract):
        node = node.left if type(node.right) is cst.Integer else node
    if type(node) is not cst.Name:
        return None
    loops = (loop for loop in reversed(frame.loops) if isinstance(loop, CountingLoop))
    return next((loop for loop in loops if node.value in loop.counters), None)


def small_integer(value: Value) -> int | None:
    number = value.number if isinstance(value, Quantity) else None
    is_small = number is not None and float(number).is_integer() and abs(number) <= MAX_SLOTS
    return int(number or 0) if is_small else None


def _of_index(frame: Frame, node: cst.BaseExpression) -> Step:
    value = evaluate(frame, node)
    if type(node) is cst.Ellipsis:
        return Reach.OTHER_AXES
    if value == NONE or syntax.last_name(node) == "newaxis":
        return Reach.NEW_AXIS
    if isinstance(value, Constant):
        return Reach.FIELD
    if loop := _counting(frame, node):  # a counter that starts at 0 does not stay there
        return Reach.ONE if loop.is_short else Reach.SWEEP
    if (place := small_integer(value)) is not None:
        return place
    if type(node) is cst.BinaryOperation and type(node.operator) is cst.Add:
        return Reach.FURTHER_ON
    if type(node) is cst.Comparison or isinstance(value, (Items, Record)):
        return Reach.SOME
    return Reach.ONE if isinstance(value, Quantity) and not value.is_literal else Reach.ONE_OR_SOME


def _of_slice(frame: Frame, node: cst.Slice) -> Step:
    written = (node.lower, node.upper, node.step)
    start, stop, step = bounds = [b and small_integer(evaluate(frame, b)) for b in written]
    is_constant = all(
        code is None or (bound is not None and not _counting(frame, code))
        for code, bound in zip(written, bounds, strict=True)
    )
    if is_constant:
        return slice(start or None, stop, step or None)
    is_inner = start == 1 and type(node.lower) is cst.Integer and node.step is None
    return Reach.INTERIOR if is_inner else Reach.SOME


def steps_of(frame: Frame, node: cst.Subscript) -> list[Step]:
    steps = []
    for item in node.slice:
        if type(item.slice) is cst.Slice:
            steps.append(_of_slice(frame, item.slice))
        elif type(item.slice) is cst.Index:
            steps.append(Reach.FIELD if item.slice.star else _of_index(frame, item.slice.value))
    return steps
