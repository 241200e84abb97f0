"""A formula full of fitted coefficients is a regression, whose terms obey no law of units."""

from __future__ import annotations

from collections.abc import Iterator

import libcst as cst

from si_lint.quantities.factors import Role, factors_of, has_role, is_fitted
from si_lint.quantities.quantity import Quantity
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.source import syntax

_FEWEST_COEFFICIENTS = 3
_EXCUSED = (Cause.DIMENSION, Cause.WEIGHT, Cause.STRAY_WEIGHT, Cause.PRODUCT_WITH_ZERO)


def _parts(formula: cst.CSTNode) -> Iterator[cst.CSTNode]:
    """The nodes that operators and functions of one argument join into one number."""
    pending = [formula]
    while pending:
        yield (node := pending.pop())
        if type(node) is cst.BinaryOperation:
            pending += (node.left, node.right)
        elif type(node) is cst.UnaryOperation:
            pending.append(node.expression)
        elif type(node) is cst.AugAssign:
            pending.append(node.value)
        elif type(node) is cst.Call and len(node.args) == 1:
            pending.append(node.args[0].value)


def _is_regression(parts: set[cst.CSTNode]) -> bool:
    numbers = {part.evaluated_value for part in parts if type(part) is cst.Float}
    fitted = sum(any(map(is_fitted, factors_of(number))) for number in numbers)
    operators = {type(part.operator) for part in parts if type(part) is cst.BinaryOperation}
    return fitted >= _FEWEST_COEFFICIENTS and bool(operators & {cst.Add, cst.Subtract})


def may_excuse(verdict: Verdict, found: Quantity | None) -> bool:
    """A fit may take per cent as a plain number, and a term's own coefficient may have any unit.

    But a sine still wants radians, and km are no m.
    """
    if verdict.cause is Cause.SCALE and found is not None:
        has_coefficient = has_role(found.factors, Role.COEFFICIENT)
        return not found.unit.tags and (has_coefficient or not found.dimension)
    return verdict.cause in _EXCUSED and verdict.code != "SIL303"


def holds(code: cst.CSTNode, node: cst.CSTNode) -> bool:
    """Whether `node` is part of a regression that lies within `code`."""
    seen: set[cst.CSTNode] = set()
    for root in syntax.nodes_in([code]):
        if root not in seen:
            parts = set(_parts(root))
            if node in parts and _is_regression(parts):
                return True
            seen |= parts
    return False
