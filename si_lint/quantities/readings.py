"""Searching the literals of a product for the conversion that it needs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import compress, product
from operator import not_
from typing import NamedTuple

from si_lint.quantities.factors import Factor, Factors, Role, Urge, digits_of, has_role, raised
from si_lint.units.algebra import ONE, SCALE_TOLERANCE, Exponent, Unit, magnitude

# The search doubles with each factor, and multiplies with each constant's choice of units.
_MAX_SEARCHED = 12
_MAX_CONSTANTS = 4
# A literal with two swapped digits is within these ratios of the right number. One with a single
# wrong digit counts as a typo only within this relative error.
_SWAP_RANGE = (0.7, 1.4)
_ONE_DIGIT_OFF = 0.04
# A coefficient, such as an efficiency, is within this factor of 1.
COEFFICIENT_REACH = 10
_LOG_2 = math.log(2)


class LiteralReading(NamedTuple):
    """One way to split the literals into a conversion and the rest, the formula's `physics`."""

    physics: Factors
    folded: bool  # the conversion's literals also include another number, such as a 2

    @property
    def has_physics(self) -> bool:
        return self.folded or bool(self.physics)


def constant_units(factors: Factors) -> Iterator[Unit]:
    """Each unit that the well-known constants among the factors may have together."""
    constants = [factor for factor in factors if factor.readings]
    choices = [
        c.readings if n < _MAX_CONSTANTS else c.readings[:1] for n, c in enumerate(constants)
    ]
    for choice in product(*choices):
        unit = ONE
        for constant, reading in zip(constants, choice, strict=True):
            unit *= reading**constant.power
        yield unit


def power_of_pi(factors: Factors) -> Exponent:
    return sum(factor.power for factor in factors if factor.role is Role.PI)


def has_whole_turn(factors: Factors) -> bool:
    """Whether 2π, or a power of it, is among the factors."""
    turns = power_of_pi(factors)
    twos = sum(
        math.log2(factor.value) * factor.power
        for factor in factors
        if factor.role is Role.PURE and factor.value in (2, 4) and factor.power * turns > 0
    )
    return bool(turns) and twos == turns


def certain_conversions(factors: Factors, of_angles: bool) -> list[bool]:
    """For each factor, whether it can be nothing but a conversion."""
    certain = [f.role is Role.UNMISTAKABLE or (f.role is Role.ANGLE and of_angles) for f in factors]
    if of_angles:
        for n, factor in enumerate(factors):
            if factor.value not in (30, 180, 360):
                continue
            for m, other in enumerate(factors):
                if other.role is Role.PI and other.power == -factor.power and not certain[m]:
                    certain[n] = certain[m] = True
                    break
    return certain


def is_urged(factor: Factor, is_needed: bool) -> bool:
    """Whether a known factor must count as conversion. A named 1000 may well be a count."""
    if factor.urge is Urge.WHERE_NEEDED:
        return is_needed and not factor.is_named
    return factor.urge is Urge.ALWAYS


def mistyped(factors: Factors, ratio: float) -> float | None:
    """The literal that is the conversion with one wrong digit or two swapped ones, if any."""
    for factor in factors:
        written = digits_of(factor.value)
        if factor.role is not Role.COEFFICIENT or len(written) < 3 or abs(factor.power) != 1:
            continue
        meant = ratio if factor.power > 0 else 1 / ratio
        right = f"{meant:.{len(written) - 1}e}".partition("e")[0].replace(".", "")
        if len(right.rstrip("0")) < 3 or not _SWAP_RANGE[0] < factor.value / meant < _SWAP_RANGE[1]:
            continue
        slips = [n for n, (a, b) in enumerate(zip(written, right, strict=True)) if a != b]
        swapped = len(slips) == 2 and slips[1] == slips[0] + 1 and sorted(written) == sorted(right)
        off = abs(factor.value / meant - 1)
        if off > factor.tolerance + SCALE_TOLERANCE and (
            swapped or (len(slips) == 1 and off < _ONE_DIGIT_OFF)
        ):
            return factor.value
    return None


def _may_fold_coefficient(factor: Factor, wanted: float, turning: bool) -> bool:
    if factor.role is not Role.COEFFICIENT:
        return False
    if abs(factor.logarithm + wanted) <= factor.tolerance and len(digits_of(factor.value)) > 1:
        return False  # it is the reciprocal of the conversion
    # A short number near 1, such as 0.85, is an efficiency and cannot include a 2π.
    is_near_one = 1 / COEFFICIENT_REACH < factor.value < COEFFICIENT_REACH
    return not turning or len(digits_of(factor.value)) > 2 or not is_near_one


def readings(
    factors: Factors,
    ratio: float,
    certain: list[bool],
    *,
    coefficients: bool = True,
    turning: bool = False,
) -> Iterator[LiteralReading]:
    """Every reading under which the literals multiply by `ratio` as a conversion."""
    if len(factors) > _MAX_SEARCHED or has_role(factors, Role.ANY):
        yield LiteralReading(factors, True)
        return
    wanted = math.log(ratio)
    coefficients = coefficients and abs(wanted) > SCALE_TOLERANCE and not mistyped(factors, ratio)
    logarithms = [factor.logarithm for factor in factors]
    roundings = [factor.rounding for factor in factors]
    for choice in product(*((True,) if sure else (False, True) for sure in certain)):
        taken = list(compress(factors, choice))
        rest = tuple(compress(factors, map(not_, choice)))
        residue = abs(sum(compress(logarithms, choice)) - wanted)
        slack = SCALE_TOLERANCE + sum(compress(roundings, choice))
        if residue <= slack:
            yield LiteralReading(rest, False)
            continue
        doublings = round(residue / _LOG_2)
        reach = max((magnitude(f.power) for f in taken if f.role is not Role.PURE), default=0)
        if abs(residue - doublings * _LOG_2) <= slack and doublings <= 2 * math.ceil(reach):
            yield LiteralReading(rest, True)
        elif coefficients:
            reach = max(
                (magnitude(f.power) for f in taken if _may_fold_coefficient(f, wanted, turning)),
                default=0,
            )
            if residue < reach * math.log(COEFFICIENT_REACH):
                yield LiteralReading(rest, True)


def plain(factors: Factors) -> Factors:
    """The factors that may be conversions: all but constants and unstated numbers."""
    return tuple(f for f in factors if not f.readings and f.role is not Role.UNSTATED)


def quotient(first: Factors, second: Factors) -> Factors:
    return first + raised(second, -1)
