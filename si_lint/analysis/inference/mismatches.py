"""The kinds of mismatch, which differ in how likely they are to be a slip of the author's."""

from __future__ import annotations

from enum import Enum, auto

from si_lint.analysis.inference import telling_numbers
from si_lint.analysis.values.faults import Fault
from si_lint.quantities.factors import CONVERSION_ROLES, Factors, Role, product_of
from si_lint.quantities.quantity import SHIFTED, Quantity
from si_lint.quantities.readings import plain, quotient
from si_lint.quantities.verdicts import Cause
from si_lint.units.algebra import RADIAN

_CONVERSIONS = (
    *(Cause.MISTYPED_FACTOR, Cause.FOREIGN_TURN, Cause.TURN, Cause.TURN_TWICE, Cause.NAMED_TURN),
    *(Cause.ANGULAR_ROOT, Cause.ANGULAR_CIRCUIT, Cause.ZERO, Cause.CROSSED_ZEROS),
    *(Cause.LAW_WITH_ZERO, Cause.SHIFTED_DIFFERENCE, Cause.CONVERTED_LATER),
)


class Mismatch(Enum):
    CONVERSION = auto()  # exactly one customary conversion is missing: 1000, 60, π/180, 2π, 273.15
    ODD_SCALE = auto()  # any other factor
    KIND = auto()  # torque against energy, a temperature against a difference, and the like
    DIMENSION = auto()  # another dimension, which one misread text would explain


def mismatch_of(fault: Fault) -> Mismatch:
    verdict, found, wanted = fault.verdict, fault.found, fault.wanted
    assert verdict is not None
    if verdict.cause is Cause.DIMENSION:
        return Mismatch.DIMENSION
    if verdict.cause is not Cause.SCALE or found is None or wanted is None:
        return Mismatch.CONVERSION if verdict.cause in _CONVERSIONS else Mismatch.KIND
    if _are_unlike_in_angle(found, wanted):
        return Mismatch.DIMENSION
    literals = literals_in(fault)
    converting = tuple(f for f in literals if f.role in CONVERSION_ROLES)
    with_pi = converting + tuple(f for f in literals if f.role is Role.PI)
    is_ratio = not (found.dimension or found.unit.tags or wanted.unit.tags)
    # The 4 of `110 + 4 * (x - 10)` is the slope of a line, and may hold any conversion.
    is_line = found.traits & SHIFTED and (found.dimension or not wanted.unit.tags)
    for applied in (literals,) if is_line else (converting, with_pi, literals):
        if telling_numbers.is_customary(verdict.factor / product_of(applied), is_ratio=is_ratio):
            return Mismatch.CONVERSION
    return Mismatch.ODD_SCALE


def literals_in(fault: Fault) -> Factors:
    """The bare numbers that multiply the found value, or divide the expected one."""
    found, wanted = (side.factors if side else () for side in (fault.found, fault.wanted))
    return plain(quotient(found, wanted))


def _are_unlike_in_angle(found: Quantity, wanted: Quantity) -> bool:
    """Degrees against square degrees differ by π/180, but no conversion is missing."""
    mine, theirs = found.unit.tags[RADIAN], wanted.unit.tags[RADIAN]
    return bool(mine and theirs) and mine != theirs
