"""Customary ratios that look like wrong conversions: a dose in mg/kg, 8 hours to a working day."""

from __future__ import annotations

from si_lint.quantities.factors import Role, Urge, product_of
from si_lint.quantities.quantity import TIME, Quantity
from si_lint.units.algebra import MASS, axis, same_scale

_MILLIGRAMS_IN_A_KILOGRAM = 1e6
_HOURS_IN_A_DAY = 24
_SHORTEST_SHIFT = 0.33
_BITS_IN_A_BYTE = 8
_BITS_IN_A_FRAME = range(9, 13)


def is_dose(value: Quantity, wanted: Quantity) -> bool:
    """Whether kilograms times a number, wanted in milligrams or less, is a dose per kilogram."""
    if value.dimension is not axis(MASS) or wanted.dimension is not value.dimension:
        return False
    is_far = value.unit.scale / wanted.unit.scale > _MILLIGRAMS_IN_A_KILOGRAM / 2
    is_tried = any(factor.urge is not Urge.NEVER for factor in value.factors)
    return is_far and bool(value.factors) and not is_tried


def is_customary(value: Quantity, wanted: Quantity) -> bool:
    """Whether the literal is a customary ratio: 8 hours a day, 5 days a week, 10 bits a byte."""
    numbers = tuple(factor for factor in value.factors if factor.role is not Role.UNSTATED)
    if len(numbers) != 1 or value.dimension is not TIME or wanted.dimension is not TIME:
        return False
    whole, part = value.unit.scale / wanted.unit.scale, product_of(numbers)
    if whole < 1:
        whole, part = 1 / whole, 1 / part
    if same_scale(whole, _BITS_IN_A_BYTE):
        return round(part, 6) in _BITS_IN_A_FRAME
    is_calendar = len(value.parts) == 1 and round(whole) <= _HOURS_IN_A_DAY
    return is_calendar and _SHORTEST_SHIFT < part / whole < 1
