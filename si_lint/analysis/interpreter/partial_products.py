"""Checks the known factors of a product that also has an unknown one."""

from __future__ import annotations

from collections.abc import Callable

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import FAILED, Value
from si_lint.quantities import functions, laws, products, unstated, zeros
from si_lint.quantities.factors import Role
from si_lint.quantities.quantity import KELVIN_LAW, UNSTATED, Quantity, literal, remembered
from si_lint.source import syntax
from si_lint.units.algebra import LEVEL, WORK

_OPERATORS: dict[type, Callable[[Quantity, Quantity], Quantity | None]] = {
    cst.Multiply: products.multiply,
    cst.Divide: products.divide,
    cst.Power: lambda base, exponent: functions.to_the_power(base, exponent).value,
}
# Each known factor re-reads those before it. This limit keeps a long product from costing quadratic
# time.
_MAX_DEPTH = 12
_LEFT_OUT = literal(1.0)


@remembered
def _may_tell(value: Quantity) -> bool:
    if value.is_literal:
        return any(
            f.role in (Role.CONSTANT, Role.PI, Role.ANGLE)
            or f.value == 180
            or zeros.is_ice_point(f.value)
            for f in value.factors
        )
    has_zero = zeros.taint_as_operand(value) or value.dimension[LEVEL]
    return bool(has_zero or value.traits & KELVIN_LAW or value.unit.tags[WORK])


def _known_part(frame: Frame, node: cst.BaseExpression, depth: int = 0) -> Quantity:
    """The product of the names and numbers in an expression. All else is left out."""
    value: Value | None = None
    if type(node) is cst.BinaryOperation:
        if (operator := _OPERATORS.get(type(node.operator))) and depth < _MAX_DEPTH:
            left, right = (_known_part(frame, side, depth + 1) for side in (node.left, node.right))
            # If the exponent is unknown, the base must be left out too.
            is_lost = right is _LEFT_OUT and type(node.operator) is cst.Power
            value = None if is_lost else operator(left, right)
    elif type(node) in (cst.Integer, cst.Float) or syntax.dotted_name(node):
        value = frame.expressions[type(node)](frame, node)
    return value if type(value) is Quantity and value is not UNSTATED else _LEFT_OUT


def beside_unknown(
    frame: Frame, node: cst.BinaryOperation, known: Quantity, is_left: bool
) -> Value | None:
    """The value of a product with one unknown side, or None if the known side shows nothing."""
    if not _may_tell(known):
        return None
    other = _known_part(frame, node.right if is_left else node.left)
    operator = _OPERATORS[type(node.operator)]
    product = operator(known, other) if is_left else operator(other, known)
    if product is None:
        return None
    if verdict := laws.judge_part(product):
        frame.report(node, Site(Meeting.DECLARED), verdict, product, None)
        return FAILED
    # Under `--infer` this is left to inference, which also learns the unknown factor's unit.
    whole = products.multiply(product, UNSTATED)
    if whole is None or frame.inference is not None:
        return None
    angle = unstated.as_angle(whole)
    return None if angle is whole else angle
