"""The units that a number of unstated unit, such as a plain `float`, may add to a product."""

from __future__ import annotations

from collections.abc import Iterator

from si_lint.quantities.factors import UNSTATED_FACTOR, Factors, Role, has_role, product_of
from si_lint.quantities.kinds import turns_between
from si_lint.quantities.quantity import DEGREES, PERCENT, RADIANS, UNSTATED, Quantity, remembered
from si_lint.quantities.readings import certain_conversions, plain
from si_lint.units.algebra import (
    BIT,
    RADIAN,
    SCALE_TOLERANCE,
    STERADIAN,
    USER_KIND,
    Unit,
    same_scale,
)


def is_the_quantity(value: Quantity) -> bool:
    """Whether all else in the product is a plain ratio, so the unstated number sets the unit."""
    unit = value.unit
    is_ratio = not unit.dimension and not unit.tags[RADIAN] and same_scale(unit.scale, 1)
    return is_ratio and value.is_unstated and not value.taint


@remembered
def as_angle(value: Quantity) -> Quantity:
    """An unstated number times π/180 is in radians, and one times 180/π is in degrees."""
    numbers = plain(value.factors)
    is_converted = value.is_literal and UNSTATED_FACTOR in value.factors
    if is_converted and any(certain_conversions(numbers, of_angles=True)):
        size, slack = product_of(numbers), SCALE_TOLERANCE + sum(f.rounding for f in numbers)
        for angle, power in ((RADIANS, 1), (DEGREES, -1)):
            if abs(size / DEGREES.unit.scale**power - 1) <= slack:
                return angle.but(factors=UNSTATED.factors)
    return value


def fills_a_gap(found: Unit, wanted: Unit) -> bool:
    """Whether only one side has an angle, bytes or the like, for the number to supply or cancel."""
    excess = found.tags / wanted.tags
    if excess[BIT] or excess[STERADIAN] or any(tag.startswith(USER_KIND) for tag in excess):
        return True
    return bool(excess[RADIAN]) and not turns_between(excess)


def possible_units(found: Unit, wanted: Unit, factors: Factors, has_share: bool) -> Iterator[Unit]:
    """The units that the unstated factors may have together, besides none."""
    lacking = wanted.tags[RADIAN] - found.tags[RADIAN]
    multiplies = any(factor.role is Role.UNSTATED and factor.power > 0 for factor in factors)
    if lacking > 0 and multiplies:  # it may be an angle per cycle
        yield RADIANS.unit**lacking
        yield DEGREES.unit**lacking
    divides = any(factor.role is Role.UNSTATED and factor.power < 0 for factor in factors)
    if divides and found.tags[RADIAN] and has_role(factors, Role.PI):
        yield DEGREES.unit**-1  # `2 * pi * angle / period`
    if plain(factors):  # the hundred of a percentage may be folded into the conversion
        yield Unit(1 / PERCENT if divides else PERCENT)
    elif divides and has_share:
        yield Unit(1 / PERCENT)
