"""Conversion between frequency and angular frequency, where a product's literals include 2π."""

from __future__ import annotations

import math

from si_lint.quantities.factors import Factors, Role, product_of
from si_lint.quantities.quantity import (
    ANGULAR,
    GEOMETRIC,
    RATE,
    SAMPLING,
    SELF_CONVERTING,
    TURNED,
    Quantity,
)
from si_lint.quantities.readings import has_whole_turn, plain
from si_lint.units.algebra import CYCLE, RADIAN, Unit, axis, same_scale

_CYCLES, _RADIANS = axis(CYCLE), axis(RADIAN)
# For each angle tag: the tag after conversion, the factor, and the scales that the result may have.
# Cycles convert to rad/s, and radians to Hz or rpm.
_ARRIVALS = {
    _CYCLES: (_RADIANS, math.tau, (1.0,)),
    _RADIANS: (_CYCLES, 1 / math.tau, (1.0, 1 / 60)),
}


def converted(value: Quantity) -> Quantity:
    """The value in its new unit, if literals convert it between cycles and radians."""
    if value.dimension is not RATE or value.unit.tags not in _ARRIVALS or not value.factors:
        return value
    if value.traits & (GEOMETRIC | TURNED | SAMPLING | SELF_CONVERTING):
        return value  # in `f * r1 / r2`, the 2π may be that of a circumference
    tags, turn, scales = _ARRIVALS[value.unit.tags]
    for taken, rest in _splits(value.factors):
        reached = value.unit.scale * turn / product_of(taken)
        for scale in (scale for scale in scales if same_scale(scale, reached)):
            result = value.but(unit=Unit(scale, RATE, tags), factors=rest, written="")
            return result.marked(ANGULAR) if tags is _RADIANS else result.marked(remove=ANGULAR)
    return value


def _splits(factors: Factors) -> list[tuple[Factors, Factors]]:
    """Ways to split the literals into a conversion and the rest: take them all, or one 2π."""
    if not any(factor.role in (Role.PI, Role.ANGLE, Role.COEFFICIENT) for factor in factors):
        return []
    numbers = plain(factors)
    splits = [(numbers, tuple(factor for factor in factors if factor not in numbers))]
    for n in range(len(factors) - 1):
        if has_whole_turn(factors[n : n + 2]):
            splits.append((factors[n : n + 2], factors[:n] + factors[n + 2 :]))
    return splits
