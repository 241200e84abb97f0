"""Multiplies parsed factors into a unit, applying conventions such as the force in ft·lb."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from si_lint.units.algebra import (
    APPARENT,
    EMPTY,
    LENGTH,
    LEVEL,
    MASS,
    ONE,
    RADIAN,
    TEMPERATURE,
    TIME,
    WORK,
    Exponent,
    Unit,
    axis,
)
from si_lint.units.datafile import Entry
from si_lint.units.degrees import with_degree
from si_lint.units.levels import decibels_per_decade
from si_lint.units.limits import MAX_SCALE_DIGITS, bounded, scale_out_of_range
from si_lint.units.scanner import Kind
from si_lint.units.syntax import Factor

_TORQUE = axis(WORK) / axis(RADIAN)
_STANDARD_GRAVITY = Unit(9.80665, axis(LENGTH) / axis(TIME, 2))


class _Part(NamedTuple):
    name: str
    unit: Unit
    power: Exponent

    def is_a(self, dimension: str, power: Exponent = 1) -> bool:
        return self.unit.dimension is axis(dimension) and self.power == power


def compose(factors: list[Factor], unit_of: Callable[[Entry], Unit]) -> Unit:
    parts: list[_Part] = []
    total = ONE
    for token, power in factors:
        if token.term:
            unit = unit_of(token.term.entry)
            if token.term.prefix:
                unit = replace(unit, scale=unit.scale * token.term.prefix.factor)
            if token.term.mark:
                unit = replace(unit, mark=token.term.mark)
            parts.append(_Part(token.term.entry.name, unit, power))
        elif token.kind is Kind.VARIABLE:
            unit = Unit(dimension=axis(token.text))
            parts.append(_Part(token.text, unit, power))
        else:
            unit = Unit(token.number)
        total = _times(total, unit, power, token.start)
    if len(parts) == 1 and parts[0].power == 1:
        return replace(parts[0].unit, scale=total.scale)
    if thermal := with_degree(factors, total):
        return compose(thermal, unit_of)
    if factors and factors[0].token.term and (density := _level_density(parts, total)):
        return density
    return _compound(parts, total)


def _times(total: Unit, unit: Unit, power: Exponent, position: int) -> Unit:
    if not 0 < unit.scale < math.inf:
        raise scale_out_of_range(position)
    digits = math.log10(unit.scale) * power
    if max(abs(digits), abs(digits + math.log10(total.scale))) > MAX_SCALE_DIGITS:
        raise scale_out_of_range(position)
    # Dividing rounds better than multiplying by a reciprocal.
    total = total * unit**power if power >= 0 else total / unit**-power
    for _, exponent in total.dimension.items + total.tags.items:
        bounded(exponent, position)
    return total


def _compound(parts: list[_Part], total: Unit) -> Unit:
    above = [part for part in parts if part.power > 0]
    tags = EMPTY
    if len(above) == 2:
        alone = len(parts) == 2
        for first, second in (above, above[::-1]):
            if first.power != 1:
                continue
            if first.name == "newton" and second.is_a(LENGTH):
                tags = _TORQUE
            elif first.name == "volt" and (second.name, second.power) == ("ampere", 1):
                tags = axis(APPARENT)
            elif alone and first.is_a(MASS) and second.is_a(LENGTH, 2):
                tags = axis(RADIAN, -2)
            elif alone and first.name == "pound" and second.is_a(LENGTH):
                # Whoever writes "ft·lb" means the pound-force.
                total *= _STANDARD_GRAVITY
    shifted = [part.unit.dimension for part in parts if part.unit.zero is not None]
    relative = shifted + [part.unit.dimension for part in parts if part.unit.difference]
    return replace(
        total,
        tags=total.tags * tags,
        difference=total.dimension in relative,
        per_degree=axis(TEMPERATURE) in shifted or any(part.unit.per_degree for part in parts),
    )


def _level_density(parts: list[_Part], total: Unit) -> Unit | None:
    """dBm/Hz is a level above 1 mW/Hz, not a level divided by a frequency; but dBm/s is a rate."""
    if parts[0].power != 1:
        return None
    level, below = parts[0].unit, parts[1:]
    if level.reference is None or level.zero is None:
        return None
    if any(p.power > 0 or p.unit.dimension is axis(TIME) or p.unit.dimension[LEVEL] for p in below):
        return None
    divisor = level / total
    zero = level.zero - decibels_per_decade(level.reference) * math.log10(divisor.scale)
    return replace(level, zero=zero, reference=level.reference / divisor)
