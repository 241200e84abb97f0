"""Single elements of an array: which numbers have no unit, and how two elements merge."""

from __future__ import annotations

from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Value,
    unknown_from,
)
from si_lint.analysis.values.merging import merge
from si_lint.quantities.factors import Role, carries_unit, has_role
from si_lint.quantities.quantity import ANY_NUMBER, Quantity, literal, named

BLANK = literal(0.0)


def is_zero(cell: Value) -> bool:
    return type(cell) is Quantity and cell.number == 0


def is_bare(value: Value) -> bool:
    """Whether it is a number that says nothing of its unit."""
    return type(value) is Quantity and (value.is_literal or has_role(value.factors, Role.ANY))


def taken(cell: Value) -> Value:
    """An element as it is read.

    A literal may have a unit, and a zero may have been overwritten through a view of the array.
    """
    if type(cell) is not Quantity or not cell.is_literal:
        return cell
    return named(cell) if cell.number else ANY_NUMBER


def _is_coefficient(value: Value) -> bool:
    return type(value) is Quantity and bool(value.number) and not carries_unit(value.factors)


def either_cell(first: Value, second: Value) -> Value:
    if first is BLANK or second is BLANK or first is second:
        return second if first is BLANK else first
    for one, other in ((first, second), (second, first)):
        # The 1 in a matrix that also holds `dt` does not share its unit.
        if _is_coefficient(one) and isinstance(other, Quantity):
            if other.dimension or other.is_literal:
                return UNKNOWN
    return merge(first, second)


def as_peers(first: Value, second: Value) -> Value:
    if is_bare(first) and is_bare(second):
        return first if first is second else ANY_NUMBER
    if is_bare(first) or is_bare(second):
        return unknown_from(first, second)
    if type(first) is Quantity and type(second) is Quantity:
        # A ratio times a literal fits any unit, but must not take that of its neighbour in an
        # array: a filter's gain holds both ratios and rates.
        if bool(first.dimension) != bool(second.dimension):
            return UNKNOWN
    return merge(first, second)


def as_bulk_and_edge(bulk: Value, edge: Value) -> Value:
    return as_peers(bulk, edge) if is_bare(bulk) else either_cell(bulk, edge)
