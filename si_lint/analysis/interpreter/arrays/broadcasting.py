"""Lining up arrays of different shapes: broadcasting and transposition."""

from __future__ import annotations

from functools import reduce

from si_lint.analysis.interpreter.arrays.elements import BLANK
from si_lint.analysis.interpreter.arrays.layout import depth_of
from si_lint.analysis.interpreter.arrays.slots import (
    Pairing,
    Slots,
    paired,
)
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Value,
)


def _are_as_long(first: Value, second: Slots) -> bool:
    is_fixed = isinstance(first, Slots) and first.is_fixed and second.is_fixed
    return is_fixed and isinstance(first, Slots) and len(first.head) == len(second.head)


def broadcast(first: Value, second: Value, pair: Pairing) -> Value:
    """Pair the cells of two arrays, of which one may be repeated along the other's first axes."""
    if not (isinstance(first, Slots) and isinstance(second, Slots)):
        return paired(first, second, pair)
    excess = depth_of(first) - depth_of(second)
    deep, flat = (first, second) if excess > 0 else (second, first)
    if not excess:
        return paired(first, second, pair)
    if _are_as_long(deep, flat):  # the slots of `array([x, v])` may be whole rows
        is_square = any(_are_as_long(row, flat) for row in deep.head)
        return UNKNOWN if is_square else paired(first, second, pair)
    if excess > 0:
        return deep.with_parts(broadcast(row, flat, pair) for row in deep.parts)
    return deep.with_parts(broadcast(flat, row, pair) for row in deep.parts)


def transposed(array: Slots) -> Value:
    """Only an array that is known to have two axes keeps its slots."""
    if depth_of(array) != 2:
        return array.as_number()
    shape = reduce(lambda a, b: paired(a, b, lambda *_: BLANK), array.parts)
    rows = [paired(shape, row, lambda _, cell: cell) for row in array.parts]
    if not isinstance(shape, Slots) or not all(isinstance(row, Slots) for row in rows):
        return UNKNOWN
    columns = zip(*(row.parts for row in rows if isinstance(row, Slots)), strict=True)
    return shape.with_parts(map(array.with_parts, columns))
