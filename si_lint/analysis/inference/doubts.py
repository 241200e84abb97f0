"""The named doubts: reasons why code may be right although the units in its text disagree."""

from __future__ import annotations

from collections.abc import Callable
from itertools import dropwhile
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.inference import terms
from si_lint.analysis.inference.mismatches import Mismatch, literals_in
from si_lint.analysis.inference.open_values import variable_name
from si_lint.analysis.inference.reworking import rescales
from si_lint.analysis.interpreter import fits
from si_lint.analysis.interpreter.arrays.slots import Slots
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.quantities.evidence import is_confirmed, is_inferred
from si_lint.quantities.factors import Role, has_role, product_of
from si_lint.quantities.quantity import COUNTED, TIME, Quantity
from si_lint.quantities.verdicts import Cause
from si_lint.source import syntax
from si_lint.units.algebra import BIT, RADIAN, same_scale

# Text often treats a bar and an atmosphere as equal, and 1000 as 1024 up to three times over.
_LOOSE_SCALE = 0.03
_LOOSE_SIZE = 0.08
_FREE_ROLES = (Role.PURE, Role.COEFFICIENT)
_SCALES = frozenset((Mismatch.CONVERSION, Mismatch.ODD_SCALE))
_CUSTOMARY = frozenset((Mismatch.CONVERSION,))
_UNEXPLAINED = frozenset((Mismatch.DIMENSION, Mismatch.ODD_SCALE))
_DIMENSIONS = frozenset((Mismatch.DIMENSION,))
_ANY = frozenset(Mismatch)


class _Doubt(NamedTuple):
    applies_to: frozenset[Mismatch]
    holds: Callable[[Frame, Fault], bool]
    reason: str


def first_doubt(frame: Frame, fault: Fault, mismatch: Mismatch) -> str:
    """The reason for the first doubt that holds, or an empty string."""
    if fault.inner is not None:  # the other doubts have been tried inside the helper
        site = fault.site  # it has no operand where only one path is wrong
        is_sure = site.meeting is Meeting.CONVERTED or (
            site.meeting is Meeting.DECLARED and site.operand
        )
        is_slip = mismatch is Mismatch.CONVERSION and is_sure
        is_slip = is_slip and not _is_under_a_unit_switch(frame, fault)
        return "" if is_slip else "the helper may be meant for values in any unit"
    holding = (d.reason for d in _DOUBTS if mismatch in d.applies_to and d.holds(frame, fault))
    return next(holding, "")


def _sides(fault: Fault) -> list[Quantity]:
    return [side for side in (fault.found, fault.wanted) if side is not None]


def _has_a_count(_: Frame, fault: Fault) -> bool:
    return any(side.traits & COUNTED for side in _sides(fault))


def _is_in_a_fit(frame: Frame, fault: Fault) -> bool:
    assert fault.verdict
    code = frame.line or fault.node
    return fits.explains(code, fault.node, fault.verdict, fault.found, fault.wanted)


def _has_a_free_literal(_: Frame, fault: Fault) -> bool:
    """The 3 of `volume / 3` is a height. But the ½ of `0.5 * rho * v` belongs to a law."""
    for side in _sides(fault):
        free = [f for f in side.factors if f.role in _FREE_ROLES or f.value in (10, 100)]
        free = [factor for factor in free if factor.value != 1]
        is_product = sum(abs(float(power)) for _, power in side.parts.items) > 1
        if is_product and has_role(side.factors, Role.PI):
            free = [factor for factor in free if factor.role is not Role.PURE]
        if any(not is_product or factor.value not in (2, 0.5) for factor in free):
            return True
    return False


def _is_one_value_by_a_rate(_: Frame, fault: Fault) -> bool:
    """The 1.2 of `fuel_kg * 1.2` may be in g/kg. Angles and times have no such rates."""
    found = fault.found
    if found is None or fault.verdict is None or fault.verdict.cause is not Cause.SCALE:
        return False
    factors = list(terms.factors_in({}, fault.site.operand or fault.node))
    is_one_value = len(factors) == 2 and not found.unit.tags and found.dimension is not TIME
    numbers = [(factor.role, factor.power) for factor in found.factors]
    return is_one_value and numbers == [(Role.COEFFICIENT, 1)]


def _has_a_named_number(_: Frame, fault: Fault) -> bool:
    """`gain = 12.0` is a value whose unit no text gave us, and which may have any scale."""
    if fault.verdict is None or fault.verdict.cause is not Cause.SCALE:
        return False
    is_of_angles = any(side.unit.tags[RADIAN] for side in _sides(fault))
    named = (factor for factor in literals_in(fault) if factor.is_named)
    return not is_of_angles and any(factor.role in _FREE_ROLES for factor in named)


def _is_called_pure(_: Frame, fault: Fault) -> bool:
    """A direction or a fitted number goes where the quantity would, and "[-]" is a template's."""
    found, wanted = fault.found, fault.wanted
    if fault.site.meeting is not Meeting.DECLARED or found is None or wanted is None:
        return False
    return not found.dimension or (not wanted.dimension and is_inferred(wanted))


def _has_an_implied_second(_: Frame, fault: Fault) -> bool:
    """`exp(-t)` and `sin(t)` have a time constant of one second."""
    found, wanted = fault.found, fault.wanted
    is_time = found is not None and found.dimension is TIME and len(found.parts) == 1
    return is_time and wanted is not None and not wanted.dimension


def _meets_a_mixed_vector(frame: Frame, fault: Fault) -> bool:
    """Text gives one unit for forces and moments together, and means the entries that it fits."""
    assert frame.inference
    operands = (getattr(fault.node, side, None) for side in ("left", "right", "target", "value"))
    return any(type(frame.inference.seen.get(operand)) is Slots for operand in operands if operand)


def _is_nearly_converted(_: Frame, fault: Fault) -> bool:
    assert fault.verdict
    if fault.verdict.cause is not Cause.SCALE:
        return False
    slack = _LOOSE_SIZE if fault.wanted and fault.wanted.unit.tags[BIT] else _LOOSE_SCALE
    return abs(product_of(literals_in(fault)) / fault.verdict.factor - 1) < slack


def _may_be_per_unit(_: Frame, fault: Fault) -> bool:
    """`extinction_mm = extinction_cm / 10` is right where the endings mean per mm and per cm."""
    assert fault.verdict
    applied = product_of(literals_in(fault))
    is_inverse = applied != 1 and same_scale(applied * fault.verdict.factor, 1)
    return is_inverse and not all(map(is_confirmed, _sides(fault)))


def _is_under_a_unit_switch(frame: Frame, fault: Fault) -> bool:
    """Under `if metric:`, a value need not be in the unit that its text gives."""
    function = frame.function
    if function is None:
        return False
    for node in syntax.nodes_in([function.node.body]):
        # A run for one value of a flag takes one branch of an `if`, but both of a `where`.
        if function.chosen_flags and type(node) is not cst.Call:
            continue
        if type(node) in (cst.If, cst.IfExp) and _names_units(node.test):
            inside = syntax.nodes_in([node])
            if fault.node in inside or any(type(part) is cst.Return for part in inside):
                return True
        elif _chooses_an_angle_unit(node) and fault.node in syntax.nodes_in([node]):
            return True
    return False


def _chooses_an_angle_unit(node: cst.CSTNode) -> bool:
    """`radians(x) if in_degrees else x`, or the same as `where(in_degrees, radians(x), x)`."""
    flag = node.test if type(node) is cst.IfExp else None
    if type(node) is cst.Call and len(node.args) == 3 and syntax.last_name(node) == "where":
        flag = node.args[0].value
    name = variable_name(flag) if flag else None
    return not vocabulary.words("angle flag").isdisjoint(vocabulary.words_of(name or ""))


def _names_units(condition: cst.CSTNode) -> bool:
    leaves = (n for n in syntax.nodes_in([condition]) if type(n) in (cst.Name, cst.SimpleString))
    return any(vocabulary.chooses_units(leaf.value) for leaf in leaves)


def _is_rescaled_later(frame: Frame, fault: Fault) -> bool:
    """After `self.time = n * dt`, a line `self.time *= 1e6` brings it to the documented unit."""
    statement = frame.line.body[-1] if frame.line else None
    if frame.function is None or type(statement) is not cst.Assign:
        return False
    target = variable_name(statement.targets[0].target)
    later = dropwhile(lambda other: other is not statement, frame.function.statements)
    is_stored = fault.node is statement.value and fault.site.meeting is Meeting.DECLARED
    return is_stored and any(rescales(s, target) for s in later)


def _is_converted_in_place(frame: Frame, fault: Fault) -> bool:
    """Before `self.angle = radians(self.angle)`, the attribute is not yet in its usual unit."""
    statement = frame.line.body[-1] if frame.line else None
    if type(statement) is not cst.Assign or type(call := statement.value) is not cst.Call:
        return False
    target, given = statement.targets[0].target, call.args[0].value if call.args else call
    is_same = type(target) is cst.Attribute and variable_name(target) == variable_name(given)
    return is_same and fault.node in (call, given)


_DOUBTS = (
    _Doubt(_ANY, _has_a_count, "a count may be of anything, such as hours"),
    _Doubt(_ANY, _is_in_a_fit, "the formula looks like a fit, whose coefficients carry units"),
    _Doubt(_UNEXPLAINED, _has_a_free_literal, "a bare number in the formula may carry a unit"),
    _Doubt(_CUSTOMARY, _is_one_value_by_a_rate, "the number in the formula may carry a unit"),
    _Doubt(_SCALES, _has_a_named_number, "a named number in the formula may carry a unit"),
    _Doubt(
        _DIMENSIONS,
        _is_called_pure,
        "a value that looks like a pure number may stand for a quantity",
    ),
    _Doubt(_DIMENSIONS, _has_an_implied_second, "a time scale of 1 may be implied"),
    _Doubt(_DIMENSIONS, _meets_a_mixed_vector, "one unit may stand for a vector of several"),
    _Doubt(_SCALES, _is_nearly_converted, "the two units differ by only a few per cent"),
    _Doubt(_SCALES, _may_be_per_unit, "the text may give the unit that the value is per"),
    _Doubt(_SCALES, _is_under_a_unit_switch, "a condition around it seems to choose the unit"),
    _Doubt(_SCALES, _is_converted_in_place, "the attribute is converted in place here"),
    _Doubt(_ANY, _is_rescaled_later, "the variable is rescaled further down"),
)
