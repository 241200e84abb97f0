"""Arithmetic on arrays of slots, element by element."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arithmetic import Operation
from si_lint.analysis.interpreter.arrays import broadcasting, elements, layout, matrices, slots
from si_lint.analysis.interpreter.arrays.elements import BLANK, is_zero
from si_lint.analysis.interpreter.arrays.slots import Slots, is_matrix
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Site
from si_lint.analysis.values.kinds import FAILED, UNKNOWN, Entity, Unknown, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.quantities import products
from si_lint.quantities.quantity import Quantity

_SUMS = (arithmetic.ADD, arithmetic.SUBTRACT)
_SCALINGS = (arithmetic.MULTIPLY, arithmetic.DIVIDE)


def as_operand(value: Value, other: Value, operation: Operation) -> Value:
    """An array with one unit throughout takes part as a plain number, unless its shape matters."""
    if type(value) is not Slots:
        return value
    has_own_operators = isinstance(other, Entity) and type(other) is not Slots
    if (is_matrix(value) or operation is arithmetic.INNER) and not has_own_operators:
        return value
    if value.is_list:
        return value.as_list()
    number = value.as_number()
    return slots.simplified(value) if isinstance(number, Unknown) else number


def _beside_zero(operation: Operation, first: Value, second: Value) -> Value | None:
    """A zero of a matrix stays one in a product, and leaves the other term of a sum as it is."""
    if operation in _SUMS and is_zero(second):
        return first
    if operation is arithmetic.ADD and is_zero(first):
        return second
    if operation is arithmetic.SUBTRACT and is_zero(first):
        return arithmetic.each(second, products.negate)
    if operation is arithmetic.MULTIPLY:
        return BLANK if is_zero(first) or is_zero(second) else None
    is_shrunk = operation is arithmetic.DIVIDE or operation is arithmetic.POWER
    return BLANK if is_shrunk and is_zero(first) else None


def _may_be_outer(left: Value, right: Value) -> bool:
    """A column times a flat vector makes a matrix, unless that vector is a column too."""
    deep, flat = sorted((left, right), key=layout.depth_of, reverse=True)
    if not (isinstance(deep, Slots) and layout.depth_of(deep) == 2 and layout.depth_of(flat) == 1):
        return False
    return deep.is_fixed and all(len(getattr(row, "parts", ())) < 2 for row in deep.head)


def _is_plain(value: Value) -> bool:
    """Whether one number stands for all of an operand."""
    if not isinstance(value, Slots):
        return type(value) is Quantity
    return has_units(value.as_number()) and not any(map(is_zero, layout.cells(value)))


def _as_term(array: Value, other: Value) -> Value:
    grid = array.grid if isinstance(array, Slots) else None
    is_shift = grid and is_zero(grid[0][0])  # as `dt * eye(4, k=2)` is
    return matrices.as_block(array) if is_shift or matrices.is_firm(as_number(other)) else array


def combine(
    frame: Frame,
    node: cst.CSTNode,
    operation: Operation,
    left: Value,
    right: Value,
    operand: cst.BaseExpression | None,
) -> Value:
    """One operand at least has slots. `operand` is the code of `right`."""
    if operation is arithmetic.INNER:
        return matrices.product(frame, node, slots.as_array(left), slots.as_array(right), operand)
    if _is_plain(left) and _is_plain(right):  # so a finding can name the operand, and repair it
        whole = arithmetic.combine(
            frame, node, operation, as_number(left), as_number(right), operand
        )
        return slots.simplified(
            slots.bounded(broadcasting.broadcast(left, right, lambda *_: whole))
        )
    if operation in _SCALINGS and _may_be_outer(left, right):
        return UNKNOWN
    keeps_zeros = is_matrix(left) or is_matrix(right)
    if operation in _SUMS:
        left, right = _as_term(left, right), _as_term(right, left)

    def pair(first: Value, second: Value) -> Value:
        if keeps_zeros and (result := _beside_zero(operation, first, second)):
            return result
        first = elements.taken(first) if type(left) is Slots else first
        second = elements.taken(second) if type(right) is Slots else second
        if keeps_zeros and operation in _SUMS and type(first) is type(second) is Quantity:
            _, verdict = operation.apply(first, second)
            if verdict and verdict.is_fault and not second.is_literal:
                frame.report(node, Site(operation.meeting, "an element"), verdict, second, first)
                return FAILED
        return arithmetic.combine(frame, node, operation, first, second, None)

    result = broadcasting.broadcast(slots.as_array(left), slots.as_array(right), pair)
    return slots.simplified(slots.bounded(result))
