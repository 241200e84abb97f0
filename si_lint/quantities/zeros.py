"""Scales with an offset: temperatures against their differences, and dBm against dB.

The weight of a value is the sum of the coefficients of the temperatures in it: 1 for a temperature
or a mean, 0 for a difference, and 2 for the meaningless `t1 + t2`. A literal can be read in several
ways, so a value holds one `Point` for each possible scale, weight and zero.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

from si_lint.quantities.factors import Role, has_role, product_of
from si_lint.quantities.quantity import (
    AMPLITUDES,
    ANY_ZERO,
    DIFFERENCE,
    FAHRENHEIT_SCALE,
    FAHRENHEIT_ZERO,
    ICE,
    ICE_POINT,
    LEVEL,
    NAMED_DIFFERENCE,
    NAMED_TEMPERATURE,
    OFFSET_ROUNDING,
    POWERS,
    PRESSURE,
    RANKINE_OFFSET,
    SHIFTED,
    TEMPERATURE,
    Point,
    Quantity,
    Taint,
    remembered,
)
from si_lint.quantities.verdicts import DOUBT, Cause, Outcome, Verdict
from si_lint.units import algebra
from si_lint.units.algebra import same_scale

# Each literal multiplies the number of points. Beyond these limits the zero counts as unknown.
_MAX_POINTS = 48
_MAX_SCALING_FACTORS = 4
_MAX_SCALE = 1e200
# Weights written as 0.33 three times still make a mean, and 273 is as good as 273.15.
_WEIGHT_SLACK = 0.011
_ZERO_SLACK = 0.45
# A conversion to another scale is complete only if the zero is right to a tenth of a kelvin.
_ARRIVAL_SLACK = 0.1
_ICE_ROUNDING = 0.2  # 273, 273.16 and 273.2
_MISTYPED_ICE = (230, 280)  # with .15 at its end: 237.15, 272.15
_FREEZING_FAHRENHEIT = 32
_SCALE_CHANGES = ((ICE_POINT, FAHRENHEIT_SCALE, FAHRENHEIT_ZERO), (FAHRENHEIT_ZERO, 1, ICE_POINT))
_DIFFERENCE_PLUS_32 = (Point(round(FAHRENHEIT_SCALE, 9), 0, round(-32 * FAHRENHEIT_SCALE, 6)),)
_LEVEL_ZEROS = (0.0, -30.0, -60.0, -120.0)  # of dBW and dBV, dBm, dBmV, dBµV


def _same_weight(first: float | None, second: float | None) -> bool:
    return first is None or second is None or abs(first - second) <= _WEIGHT_SLACK


def _same_zero(first: float, second: float) -> bool:
    return abs(first - second) <= _ZERO_SLACK + _WEIGHT_SLACK * max(abs(first), abs(second))


def _code(value: Quantity, for_temperatures: str) -> str:
    of_level = value.dimension[algebra.LEVEL] or (value.taint and value.origin <= 0)
    return "SIL303" if of_level else for_temperatures


def _usual_zeros(value: Quantity, scale: float) -> tuple[float, ...]:
    """The zeros that a plain number on this scale may be measured from."""
    if value.dimension is LEVEL:
        return (value.origin,) if value.points else _LEVEL_ZEROS
    return (FAHRENHEIT_ZERO if same_scale(scale, FAHRENHEIT_SCALE) else ICE_POINT,)


def _scales(value: Quantity) -> set[float]:
    scales = {value.unit.scale}
    for factor in value.factors[:_MAX_SCALING_FACTORS]:
        scales |= {scale / factor.value ** float(factor.power) for scale in scales}
    return scales


def points_at(value: Quantity, scale: float) -> list[Point]:
    """The readings of a temperature or level that is known to be on the given scale."""
    if value.points:
        return [point for point in value.points if same_scale(point.scale, scale)]
    if value.taint is Taint.BLEND:
        return [Point(scale, 1, value.origin)]
    is_difference = value.traits & DIFFERENCE or value.dimension is LEVEL
    points = [Point(scale, 0 if is_difference else None, 0)]
    if value.traits & ANY_ZERO:
        points += (Point(scale, 1, zero) for zero in _usual_zeros(value, scale))
    if value.traits & ICE:
        points += (Point(scale, 0, -ICE_POINT), Point(scale, 0, ICE_POINT))
    return points


def with_points(value: Quantity, points: Iterable[Point]) -> Quantity:
    kept = {
        Point(float(f"{p.scale:.9g}"), p.weight and round(p.weight, 9), round(p.zero, 6)): None
        for p in points
        if 1 / _MAX_SCALE < p.scale < _MAX_SCALE
    }
    traits = value.traits & ~(DIFFERENCE | ICE | NAMED_DIFFERENCE | NAMED_TEMPERATURE)
    if not kept or len(kept) > _MAX_POINTS:
        return value.but(points=(), traits=traits | ANY_ZERO, written="")
    if all(
        p.weight is not None and _same_weight(p.weight, 0) and _same_zero(p.zero, 0) for p in kept
    ):
        unit = algebra.Unit(value.unit.scale, value.dimension, value.unit.tags, difference=True)
        return value.but(unit=unit, points=(), traits=traits | DIFFERENCE, origin=0, written="")
    # After a complete conversion between °C and °F, discard every other reading.
    for origin, scale, zero in _SCALE_CHANGES if value.factors else ():
        for point in kept if math.isclose(value.origin, origin) else ():
            if (
                point.weight == 1
                and same_scale(point.scale, scale)
                and abs(point.zero - zero) < _ARRIVAL_SLACK
            ):
                return value.but(points=(point,), traits=traits & ~ANY_ZERO, written="")
    points = tuple(kept)
    written = value.written if set(value.points) & set(points) else ""
    return value.but(points=points, traits=traits, written=written)


def scaled(points: tuple[Point, ...], number: float) -> Iterable[Point]:
    """A literal factor either converts the scale or multiplies the weight."""
    sign = 1 if number > 0 else -1
    for scale, weight, zero in points:
        yield Point(scale / abs(number), weight and weight * sign, zero * sign)
        if abs(number) > _WEIGHT_SLACK:  # a smaller weight would be mistaken for a difference
            yield Point(scale, weight and weight * number, zero * number)


def taint_as_operand(value: Quantity) -> Taint:
    """How the zero of this value affects a product that it is a factor of."""
    if not value.points:
        return value.taint
    if value.dimension is LEVEL:
        harmless = any(_same_weight(point.weight, 0) for point in value.points)
    else:
        harmless = any(_same_zero(point.zero, 0) for point in value.points)
    if harmless:
        return Taint.NONE
    weights = [point.weight or 1 for point in value.points]
    if max(weights) < 0:
        return Taint.NEGATED
    return Taint.LINEAR if any(_same_weight(weight, 1) for weight in weights) else Taint.BLEND


def summed(chosen: Quantity, first: Quantity, second: Quantity) -> Quantity:
    """The sum of two temperatures or levels, of which one at least has points."""
    origin = (first if first.points else second).origin
    scales = {point.scale for point in first.points or second.points}
    points = []
    for scale in sorted(scales):
        if any(
            not (q.points or q.factors or same_scale(scale, q.unit.scale)) for q in (first, second)
        ):
            continue
        for a in points_at(first, scale):
            for b in points_at(second, scale):
                weight = None if a.weight is None or b.weight is None else a.weight + b.weight
                points.append(Point(scale, weight, a.zero + b.zero))
    return with_points(
        chosen.but(origin=origin).marked((first.traits | second.traits) & ANY_ZERO), points
    )


def is_ice_point(number: float) -> bool:
    return abs(number - ICE_POINT) <= _ICE_ROUNDING


def has_crossed_zeros(value: Quantity) -> bool:
    """Whether a Celsius temperature was subtracted from one in kelvins."""
    if not value.points or value.origin <= 0 or value.traits & ANY_ZERO:
        return False
    return all(not p.weight and _same_zero(p.zero, -value.origin) for p in value.points)


def has_odd_weight(value: Quantity) -> bool:
    """Whether the weight is no whole number under any reading, as in `t - 0.0228 * t`."""
    weights = [point.weight or 0 for point in value.points]
    return bool(weights) and not any(_same_weight(weight, round(weight)) for weight in weights)


def spelt_out(value: Quantity) -> Quantity:
    """Give a value of unknown zero a point for each possible zero, so that it can be negated."""
    points = (point for scale in sorted(_scales(value)) for point in points_at(value, scale))
    return with_points(value, points)


def _is_shift(value: Quantity, number: float | None) -> bool:
    if number is None or value.dimension is LEVEL:
        return False
    if (
        value.points
        and _MISTYPED_ICE[0] < number < _MISTYPED_ICE[1]
        and math.isclose(number % 1, 0.15)
    ):
        return True  # 273.15, mistyped
    return is_ice_point(abs(number)) or abs(abs(number) - RANKINE_OFFSET) <= OFFSET_ROUNDING


def _is_fit(value: Quantity) -> bool:
    """Whether a temperature was multiplied by literals that convert it to no known scale."""
    if not value.factors or _is_degree_ratio(product_of(value.factors)):
        return False
    return not any(
        (same_scale(point.scale, 1) or same_scale(point.scale, FAHRENHEIT_SCALE))
        and any(_same_weight(point.weight, weight) for weight in (-1, 0, 1))
        for point in value.points
    )


def plus_number(value: Quantity, number: float | None) -> Outcome:
    """An added literal may be a difference, a value on the same scale, or a shift of the zero."""
    if number is not None and _is_shift(value, number):
        if value.traits & DIFFERENCE:
            return Outcome(None, Verdict("SIL301", Cause.SHIFTED_DIFFERENCE))
        before = value.points or [p for s in sorted(_scales(value)) for p in points_at(value, s)]
        after = (point._replace(zero=point.zero - number * point.scale) for point in before)
        return Outcome(with_points(value.marked(remove=ANY_ZERO), after))
    if not value.points:
        return Outcome(_difference_plus_number(value, number))
    if _is_fit(value):
        return Outcome(None, DOUBT)
    points = list(value.points)
    for scale, weight, zero in value.points:
        if number:
            points.append(Point(scale, weight, zero - number * scale))
        for usual in _usual_zeros(value, scale):
            if weight is None or weight > 0:
                points.append(Point(scale, weight and weight - 1, zero - usual))
            if weight is None or weight <= 0:
                points.append(Point(scale, None if weight is None else weight + 1, zero + usual))
    return Outcome(with_points(value.marked(ANY_ZERO), points))


def _difference_plus_number(value: Quantity, number: float | None) -> Quantity:
    if number == 0:
        return value
    converted = value.factors and not same_scale(value.unit.scale, FAHRENHEIT_SCALE)
    to_fahrenheit = converted and any(same_scale(s, FAHRENHEIT_SCALE) for s in _scales(value))
    from_fahrenheit = same_scale(value.unit.scale, FAHRENHEIT_SCALE) and not value.factors
    # In these two places 32 is the freezing point, not 32 degrees more.
    if number == _FREEZING_FAHRENHEIT and to_fahrenheit and not value.traits & ANY_ZERO:
        weight = 0 if value.traits & DIFFERENCE else None
        return with_points(value, [Point(FAHRENHEIT_SCALE, weight, -number * FAHRENHEIT_SCALE)])
    if number == -_FREEZING_FAHRENHEIT and from_fahrenheit and value.traits & DIFFERENCE:
        return with_points(value, [Point(FAHRENHEIT_SCALE, 1, FAHRENHEIT_ZERO)])
    return value.marked(ANY_ZERO, remove=DIFFERENCE | ICE | NAMED_DIFFERENCE)


def judge_taint(value: Quantity, other: Quantity) -> Verdict | None:
    """Report a Celsius factor in `value`, unless `other`, which it is compared with, excuses it."""
    taint = value.taint if value.dimension is other.dimension else taint_as_operand(value)
    if not taint or other.traits & ANY_ZERO:
        return None
    if value.is_unstated and value.dimension is TEMPERATURE:
        return None  # a gain or a weight
    if taint is not Taint.NONLINEAR and other.taint not in (Taint.NONE, Taint.NONLINEAR):
        return None  # both sides are off by the same zero
    # A weighted sum may be a filter or a slope, but it is never heat or pressure.
    if taint is Taint.BLEND and not other.dimension[algebra.MASS]:
        return None
    return Verdict(_code(value, "SIL302"), Cause.PRODUCT_WITH_ZERO)


def judge_zero(value: Quantity, wanted: Quantity) -> Verdict | None:
    """Compare two temperatures or levels whose scales agree."""
    if value.dimension is LEVEL and _other_references(value, wanted):
        shifted = (value.traits | wanted.traits) & ANY_ZERO
        return None if shifted else Verdict("SIL303", Cause.ZERO)
    if any(side.traits & ANY_ZERO and not side.points for side in (value, wanted)):
        return None
    if _is_called_decibels(value, wanted) or _is_called_decibels(wanted, value):
        return None
    if value.traits & NAMED_TEMPERATURE and wanted.traits & DIFFERENCE:
        return Verdict("SIL301", Cause.WEIGHT)
    if value.taint is Taint.BLEND and wanted.traits & DIFFERENCE:
        return None  # the weights may add up to nothing
    has_arrived = len(value.points) == 1 and len(_scales(wanted)) == 1
    if has_arrived and _is_degree_ratio(value.points[0].scale / wanted.unit.scale):
        return Verdict("SIL102", Cause.SCALE, value.unit.scale / wanted.unit.scale)
    pairs = [
        (mine, theirs)
        for scale in sorted(_scales(wanted))
        for mine in points_at(value, scale)
        for theirs in points_at(wanted, scale)
    ]
    alike = [(a, b) for a, b in pairs if _same_weight(a.weight, b.weight)]
    if not pairs or any(_same_zero(a.zero, b.zero) for a, b in alike):
        return None
    # A value in K matches any weight, but only 0 (a difference) and 1 (a temperature) are
    # meaningful.
    alike = [(a, b) for a, b in alike if _is_sound(a) and _is_sound(b)]
    if not alike:
        return Verdict(_code(value, "SIL301"), Cause.WEIGHT)
    mine, theirs = alike[0]
    return Verdict(_code(value, "SIL302"), Cause.ZERO, shift=(mine.zero - theirs.zero) / mine.scale)


def _is_degree_ratio(ratio: float) -> bool:
    """Whether the ratio is that of a kelvin and a degree Fahrenheit, either way up."""
    return same_scale(min(ratio, 1 / ratio), FAHRENHEIT_SCALE)


def _is_sound(point: Point) -> bool:
    return _same_weight(point.weight, 0) or _same_weight(point.weight, 1)


def _is_called_decibels(level: Quantity, other: Quantity) -> bool:
    """Whether a sound pressure level meets plain dB, which acousticians also write for it."""
    reference = level.unit.reference
    if other.points or reference is None or reference.dimension is not PRESSURE:
        return False
    return any(_same_weight(abs(point.weight or 0), 1) for point in level.points)


def _other_references(first: Quantity, second: Quantity) -> bool:
    """Whether two levels measure different quantities, as dBm and dBµV do."""
    mine, theirs = first.unit.reference, second.unit.reference
    return bool(mine and theirs and mine.dimension is not theirs.dimension)


def judge_reference(logarithm: Quantity, wanted: Quantity) -> Verdict | None:
    """Check a computed level: 10 or 20 before the logarithm, and its reference.

    `10 * log10(power)` is relative to the unit of the power, unless a literal is added to it.
    """
    for ratio, wrong in ((AMPLITUDES, 10), (POWERS, 20)):
        is_wrong = logarithm.traits & ratio and same_scale(product_of(logarithm.factors), wrong)
        if is_wrong and same_scale(wanted.unit.scale, 1) and not logarithm.is_unstated:
            return Verdict("SIL303", Cause.DECIBELS_PER_DECADE, 2 if wrong == 10 else 0.5)
    mine, theirs = logarithm.unit.reference, wanted.unit.reference
    if not mine or logarithm.traits & SHIFTED:
        return None
    if not mine.dimension:  # a ratio of unlike scales
        shift = product_of(logarithm.factors) * math.log10(mine.scale)
        return Verdict("SIL102", Cause.REFERENCE, shift=shift)
    if not (theirs and wanted.points):
        return None
    if mine.dimension is not theirs.dimension or same_scale(mine.scale, theirs.scale):
        return None
    return Verdict("SIL303", Cause.REFERENCE, shift=10 * math.log10(mine.scale / theirs.scale))


def is_comparable(first: Quantity, second: Quantity) -> bool:
    return not _other_references(first, second) and not has_role(
        first.factors + second.factors, Role.ANY
    )


@remembered
def judge_alone(value: Quantity) -> Verdict | None:
    """Check a value with no unit to meet: it must be a temperature or a difference, of any sign."""
    if value.points == _DIFFERENCE_PLUS_32:
        return Verdict("SIL301", Cause.SHIFTED_DIFFERENCE)
    for point in value.points:
        if _is_sound(point) or _same_weight(point.weight, -1):
            return None
        if value.dimension is not LEVEL and _same_zero(point.zero, 0):
            return None
    return Verdict(_code(value, "SIL301"), Cause.STRAY_WEIGHT) if value.points else None


def likely_unit(value: Quantity, unit: algebra.Unit) -> algebra.Unit:
    """The unit under which a temperature or level is best shown: a usual one if it has any."""
    for scale, weight, zero in sorted(value.points, key=lambda point: point.weight != 1):
        usual = (*_usual_zeros(value, scale), 0.0)
        is_known_scale = any(same_scale(scale, s) for s in (unit.scale, 1, FAHRENHEIT_SCALE))
        for origin in usual if is_known_scale and _same_weight(weight, 1) else ():
            if _same_zero(zero, origin):
                if same_scale(scale, unit.scale) and origin == unit.zero:
                    return unit
                if value.dimension is not LEVEL:
                    return algebra.Unit(scale, value.dimension, unit.tags, origin or None)
    return unit
