"""Faults that part of a product shows, even if the units of its other factors are unknown."""

from __future__ import annotations

from si_lint.quantities import zeros
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.quantity import (
    KELVIN_LAW,
    POWER,
    VOLTAGE,
    Quantity,
    has_kelvin_constant,
    remembered,
)
from si_lint.quantities.readings import constant_units
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.units.algebra import LEVEL, TEMPERATURE

LEVEL_AS_FACTOR = Verdict("SIL303", Cause.LEVEL_AS_FACTOR)


def _wants_kelvins(value: Quantity) -> bool:
    """Whether the degrees cancel against a gas or radiation constant, or against 273.15."""
    degrees = value.dimension[TEMPERATURE]
    if value.traits & KELVIN_LAW or has_kelvin_constant(value.factors):
        return not degrees + next(constant_units(value.factors)).dimension[TEMPERATURE]
    return any(zeros.is_ice_point(f.value) and f.power == -degrees for f in value.factors)


@remembered
def judge_part(value: Quantity) -> Verdict | None:
    if value.origin > 0 and zeros.taint_as_operand(value) and _wants_kelvins(value):
        return Verdict("SIL302", Cause.LAW_WITH_ZERO)
    is_signal = value.dimension.without(LEVEL) in (POWER, VOLTAGE)
    # A literal may be the slope of a small change: 0.23 of the power for each dB.
    has_slope = has_role(value.factors, Role.COEFFICIENT, Role.KNOWN)
    is_product = value.dimension[LEVEL] > 0 and len(value.parts) > 1
    return LEVEL_AS_FACTOR if is_signal and is_product and not has_slope else None
