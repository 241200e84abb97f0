"""Taking an expression of unknown unit apart, by the values that its parts had."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.kinds import Unknown, Value
from si_lint.quantities import products
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.quantity import UNSTATED, Quantity, literal

Seen = Mapping[cst.CSTNode, Value]
ONE = literal(1)
_KEEPS_THE_UNIT = frozenset(("array", "absolute", "negative", "same"))


def has_unknown_unit(value: Value | None) -> bool:
    """Whether nothing is known of a value's unit, and no finding is the reason."""
    return value is UNSTATED or (isinstance(value, Unknown) and not value.failed)


def is_unsettled(value: Value | None) -> bool:
    """Whether a value has an unknown unit, or is the product of such a value and literals."""
    if type(value) is Quantity:
        return value.is_literal and has_role(value.factors, Role.UNSTATED)
    return has_unknown_unit(value)


def number_of(value: Value | None) -> float | None:
    return value.number if type(value) is Quantity else None


def _keeps_the_unit(function: Value | None) -> bool:
    if not (isinstance(function, Function) and function.is_stub and function.parameters):
        return False
    if function.behaviours.keys() - {"converts_type"}:
        return not _KEEPS_THE_UNIT.isdisjoint(function.behaviours)
    first = function.parameters[function.takes_class].declaration
    return bool(first and function.returns and first.value is function.returns.value)


def unwrapped(seen: Seen, node: cst.CSTNode) -> cst.CSTNode:
    """The `x` of `-x`, `abs(x)` and `np.asarray(x)`."""
    while True:
        if type(node) is cst.UnaryOperation and type(node.operator) in (cst.Minus, cst.Plus):
            node = node.expression
        elif type(node) is cst.Call and node.args and _keeps_the_unit(seen.get(node.func)):
            if node.args[0].star or node.args[0].keyword:
                return node
            node = node.args[0].value
        else:
            return node


def is_product(node: cst.CSTNode) -> bool:
    return type(node) is cst.BinaryOperation and type(node.operator) in (cst.Multiply, cst.Divide)


def factors_in(seen: Seen, node: cst.CSTNode, power: int = 1) -> Iterator[tuple[cst.CSTNode, int]]:
    inner = unwrapped(seen, node)
    if type(inner) is cst.BinaryOperation and is_product(inner):
        yield from factors_in(seen, inner.left, power)
        yield from factors_in(
            seen, inner.right, power if type(inner.operator) is cst.Multiply else -power
        )
    else:
        yield node, power


class Product(NamedTuple):
    """`known * unknown ** power`."""

    known: Quantity
    unknown: cst.CSTNode
    power: int


def with_one_unknown(seen: Seen, node: cst.CSTNode) -> Product | None:
    known: Quantity | None = ONE
    unknown: tuple[cst.CSTNode, int] | None = None
    for factor, power in factors_in(seen, node):
        value = seen.get(factor)
        if has_unknown_unit(value) and unknown is None:
            unknown = factor, power
        elif known and type(value) is Quantity and not has_unknown_unit(value):
            known = (products.multiply if power > 0 else products.divide)(known, value)
        else:
            return None
    return Product(known, *unknown) if known and unknown else None


def lacks_unit(value: Value | None) -> bool:
    """Whether a value, or one of its factors, has an unknown unit."""
    return value.is_unstated if type(value) is Quantity else has_unknown_unit(value)
