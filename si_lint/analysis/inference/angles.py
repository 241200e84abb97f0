"""Numbers that tell an angle's unit: 90, 180 and 360 go with degrees, and π with radians."""

from __future__ import annotations

import math

import libcst as cst

from si_lint.analysis.inference.terms import Seen, is_product, number_of
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import Declaration, Value
from si_lint.analysis.values.places import Place
from si_lint.quantities import quantity
from si_lint.quantities.agreement import judge
from si_lint.quantities.evidence import Basis, resting_on
from si_lint.quantities.factors import Role, digits_of, has_role
from si_lint.quantities.quantity import SINE, Quantity
from si_lint.units.algebra import same_scale


def by_use(unit: Quantity) -> Quantity:
    """A unit that only a conversion or a telling number gives. Nothing has confirmed it yet."""
    return resting_on(unit, Basis.USE, confirmed=False)


DEGREES, RADIANS = by_use(quantity.DEGREES), by_use(quantity.RADIANS)
_RIGHT_ANGLES = (90, 180, 270, 360)
_DRAWN_ANGLES = (30, 45, 60, 120, 135, *_RIGHT_ANGLES)
_QUARTER_TURNS = (0.5, 1, 1.5, 2)
# A default such as 30 or 45 is several turns as radians, which nobody writes.
_USUAL_STEP = 5
# Theories in radians give phases of up to two turns.
_PAST_A_TURN = 2 * math.tau


def is_angle(value: Quantity) -> bool:
    return not value.dimension and value.unit.tags is RADIANS.unit.tags


def is_firm(value: Quantity) -> bool:
    """Whether this is an angle whose literals leave no doubt about its unit."""
    is_plain = all(
        f.role is Role.UNSTATED or (f.role is Role.PURE and not f.carries_unit)
        for f in value.factors
    )
    return is_angle(value) and is_plain and not value.traits & SINE


def same_angle_unit(first: Quantity, second: Quantity) -> bool:
    return same_scale(first.unit.scale, second.unit.scale)


def hint_of(frame: Frame, node: cst.CSTNode, value: Value | None) -> Declaration | None:
    """The unit of an angle that meets this number."""
    size = abs(number_of(value) or 0)
    if size in _RIGHT_ANGLES:
        return Declaration(DEGREES, Place(frame.module, node), f"{size:g} goes with degrees")
    if size and isinstance(value, Quantity) and has_role(value.factors, Role.PI):
        if any(same_scale(size, turns * math.pi) for turns in _QUARTER_TURNS):
            return Declaration(RADIANS, Place(frame.module, node), "π goes with radians")
    return None


def hint_in(frame: Frame, seen: Seen, node: cst.BinaryOperation) -> Declaration | None:
    sides = (node.right,) if type(node.operator) is cst.Modulo else (node.left, node.right)
    hints = [hint_of(frame, side, seen.get(side)) for side in sides]
    if type(node.operator) is not cst.Modulo and is_product(node.right):
        hints.append(_hint_of_epoch(frame, node.left, seen.get(node.left)))
    return next(filter(None, hints), None)


def _hint_of_epoch(frame: Frame, node: cst.CSTNode, value: Value | None) -> Declaration | None:
    """In `357.529 + rate * t`, a phase that is measured so finely is given within one turn."""
    size = number_of(value) or 0
    if type(node) is cst.Float and _PAST_A_TURN < size < 360 and len(digits_of(size)) > 3:
        return Declaration(DEGREES, Place(frame.module, node), f"{size:g} goes with degrees")
    return None


def hint_of_default(frame: Frame, default: cst.BaseExpression, value: Value) -> Declaration | None:
    size = abs(number_of(value) or 0)
    if math.tau < size <= 360 and size % _USUAL_STEP == 0 and isinstance(value, Quantity):
        if len(value.factors) == 1:
            return Declaration(DEGREES, Place(frame.module, default), f"{size:g} goes with degrees")
    return None


def of_literal(
    frame: Frame, node: cst.CSTNode, value: Value | None, wanted: Quantity
) -> Quantity | None:
    """Where radians are expected, 45, 90 and 180 are in degrees."""
    size = abs(number_of(value) or 0)
    if not (is_angle(wanted) and same_angle_unit(wanted, RADIANS)) or size not in _DRAWN_ANGLES:
        return None
    if frame.observer is not None:
        place = Place(frame.module, node)
        frame.observer.assumed(node, Declaration(DEGREES, place, f"{size:g} goes with degrees"))
    return DEGREES


def fits_number(
    frame: Frame,
    node: cst.CSTNode,
    seen: Seen,
    angle: cst.BaseExpression,
    number: cst.BaseExpression,
    meeting: Meeting,
) -> bool:
    """Whether a known angle fits a number that it is added to or compared with."""
    value = seen.get(angle)
    if type(value) is not Quantity or not is_firm(value):
        return True
    hint = hint_of(frame, number, seen.get(number))
    if hint is None or not isinstance(hint.value, Quantity) or same_angle_unit(value, hint.value):
        return True
    # A rate in rad/s may well pass 90, and a test against π may be there to catch radians.
    if meeting is Meeting.COMPARED and (value.factors or hint.value is RADIANS):
        return True
    if not any(same_angle_unit(value, usual) for usual in (DEGREES, RADIANS)):
        return True
    site = Site(meeting, declaration=hint.place, operand=angle, evidence=hint.evidence)
    frame.report(node, site, judge(value, hint.value), value, hint.value)
    return False
