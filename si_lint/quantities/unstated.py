"""What a number without a stated unit may bring to a product that has the right dimension."""

from __future__ import annotations

from collections.abc import Iterator

from si_lint.quantities.factors import Factors, Role, has_role
from si_lint.quantities.kinds import turns_between
from si_lint.quantities.quantity import DEGREES, PERCENT, RADIANS, Quantity
from si_lint.quantities.readings import plain
from si_lint.units.algebra import BIT, RADIAN, STERADIAN, USER_KIND, Unit, same_scale


def is_the_quantity(value: Quantity) -> bool:
    """Whether all else in the product is a plain ratio, so the unstated number sets the unit."""
    unit = value.unit
    is_ratio = not unit.dimension and not unit.tags[RADIAN] and same_scale(unit.scale, 1)
    return is_ratio and value.is_unstated and not value.taint


def fills_a_gap(found: Unit, wanted: Unit) -> bool:
    """Whether only one side has an angle, bytes or the like, for the number to supply or cancel."""
    excess = found.tags / wanted.tags
    if excess[BIT] or excess[STERADIAN] or any(tag.startswith(USER_KIND) for tag in excess):
        return True
    return bool(excess[RADIAN]) and not turns_between(excess)


def possible_units(found: Unit, wanted: Unit, factors: Factors, has_share: bool) -> Iterator[Unit]:
    """The units that the unstated factors may have together, besides none."""
    lacking = wanted.tags[RADIAN] - found.tags[RADIAN]
    if lacking > 0:  # so much of an angle for each cycle
        yield RADIANS.unit**lacking
        yield DEGREES.unit**lacking
    divides = any(factor.role is Role.UNSTATED and factor.power < 0 for factor in factors)
    if divides and found.tags[RADIAN] and has_role(factors, Role.PI):
        yield DEGREES.unit**-1  # `2 * pi * angle / period`
    if plain(factors):  # the hundred of a percentage may be folded into the conversion
        yield Unit(1 / PERCENT if divides else PERCENT)
    elif divides and has_share:
        yield Unit(1 / PERCENT)
