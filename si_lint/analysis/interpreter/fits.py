"""Recognising an empirical fit, whose coefficients carry whatever units its terms need."""

from __future__ import annotations

import math
from collections.abc import Iterator

import libcst as cst

from si_lint.quantities.evidence import Basis, basis_of, is_inferred
from si_lint.quantities.factors import Role, factors_of, has_role, is_fitted
from si_lint.quantities.quantity import Quantity
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.source import syntax
from si_lint.units.algebra import same_scale

# With annotated values, a sum needs this many coefficients to count as a fit. With units from text,
# one is enough, or two round ones in a sum, since authors document the inputs of fits too.
_FEWEST_COEFFICIENTS = 3
_EXCUSED = (Cause.DIMENSION, Cause.WEIGHT, Cause.STRAY_WEIGHT, Cause.PRODUCT_WITH_ZERO)


def explains(
    code: cst.CSTNode,
    node: cst.CSTNode,
    verdict: Verdict,
    found: Quantity | None,
    wanted: Quantity | None,
) -> bool:
    """Whether the mismatch at `node` may be due to a fit around it, which lies within `code`."""
    if not _is_usual_in_fits(verdict, found):
        return False
    formula = _formula_around(code, node)
    numbers = {part.evaluated_value for part in formula if type(part) is cst.Float}
    factors = [factor for number in numbers for factor in factors_of(number)]
    fitted = sum(map(is_fitted, factors))
    operators = {type(part.operator) for part in formula if type(part) is cst.BinaryOperation}
    is_sum = not operators.isdisjoint((cst.Add, cst.Subtract))
    if basis_of(found, wanted) is Basis.ANNOTATION:
        return is_sum and fitted >= _FEWEST_COEFFICIENTS
    return fitted > 0 or (is_sum and sum(f.role is Role.COEFFICIENT for f in factors) > 1)


def _is_usual_in_fits(verdict: Verdict, found: Quantity | None) -> bool:
    """A fit may take per cent as a plain number, and a term's own coefficient may have any unit.

    But a sine still needs radians, and kilometres still differ from metres.
    """
    if verdict.cause is Cause.SCALE and found is not None:
        has_coefficient = has_role(found.factors, Role.COEFFICIENT)
        if found.unit.tags:
            return has_coefficient and is_inferred(found) and not _is_angular(verdict)
        return has_coefficient or not found.dimension
    return verdict.cause in _EXCUSED and verdict.code != "SIL303"


def _is_angular(verdict: Verdict) -> bool:
    return bool(verdict.turns) or same_scale(min(verdict.scale, 1 / verdict.scale), math.pi / 180)


def _formula_around(code: cst.CSTNode, node: cst.CSTNode) -> set[cst.CSTNode]:
    seen: set[cst.CSTNode] = set()
    for root in syntax.nodes_in([code]):
        if root not in seen:
            parts = set(_parts(root))
            if node in parts:
                return parts
            seen |= parts
    return set()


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
