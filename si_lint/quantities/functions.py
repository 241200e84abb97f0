"""Functions that want a pure number or an angle: powers, exp, log and the circular ones."""

from __future__ import annotations

import math
from collections.abc import Callable

from si_lint.quantities import gauges, laws, products, unstated
from si_lint.quantities.agreement import judge
from si_lint.quantities.factors import Factor, Role, carries_unit, has_role, product_of
from si_lint.quantities.quantity import (
    AMPLITUDES,
    ANY_NUMBER,
    ANY_ZERO,
    COSINE,
    DECAYING,
    DEGREES,
    ENERGY,
    IMAGINARY,
    INDEX,
    LEVEL,
    LITERAL,
    LOGARITHM,
    ODD_POWER,
    PERCENT,
    PLUS_ONE,
    POWERS,
    PURE,
    RADIANS,
    SHIFTED,
    SINE,
    TEMPERATURE,
    TIME,
    UNSTATED,
    WEIGHTED,
    Quantity,
    Taint,
    declared,
    literal,
    named,
    remembered,
)
from si_lint.quantities.verdicts import DOUBT, Cause, Outcome, Verdict
from si_lint.units import algebra
from si_lint.units.algebra import ONE, Unit, same_scale

_DEGREES_PER_RADIAN = Quantity(ONE, (Factor(180 / math.pi, Role.ANGLE),), LITERAL, 180 / math.pi)
# A pure number that came from literals alone, such as sin(0.3) or log(2).
_PLAIN_NUMBER = Quantity(ONE, (Factor(1.0, Role.PURE),), LITERAL)
_AXES = (algebra.TIME, algebra.LENGTH, algebra.TEMPERATURE)
_MAX_WRITTEN_EXPONENT = 1e6
# Physical laws have exponents in halves, thirds and quarters. One such as 1.852 marks an empirical
# formula.
_FINEST_LAWFUL_ROOT = 4


def _judge_argument(value: Quantity, wanted: Quantity) -> Verdict | None:
    """Check the argument of sin or exp, where a literal may be a rate: `sin(2 * pi * 5 * t)`."""
    verdict = judge(value, wanted)
    if verdict is None or verdict.cause is not Cause.DIMENSION or not value.factors:
        return verdict
    is_simple = len(value.dimension) == 1 and any(value.dimension[name] in (1, 2) for name in _AXES)
    is_simple = is_simple or value.dimension is TEMPERATURE**-1  # `exp(-12 / t)`, after Arrhenius
    size = product_of(value.factors)
    is_turn = same_scale(max(size, 1 / size), math.tau)
    return DOUBT if is_simple and not is_turn else verdict


def _result(result: Quantity | None, verdict: Verdict | None) -> Outcome:
    return Outcome(None if verdict and verdict.is_fault else result, verdict)


def _circular(trait: int) -> Callable[[Quantity], Outcome]:
    @remembered
    def function(angle: Quantity) -> Outcome:
        angle = unstated.as_angle(angle)
        if angle.is_literal:
            return Outcome(_PLAIN_NUMBER)
        return _result(PURE.marked(trait), _judge_argument(angle, RADIANS))

    return function


sine = _circular(SINE)
cosine = _circular(COSINE)


def to_radians(value: Quantity) -> Quantity | None:
    if value.is_literal and value.is_unstated:
        return products.multiply(RADIANS, UNSTATED)
    angle = products.divide(value, _DEGREES_PER_RADIAN)
    # `radians(1)` is the factor itself, but `radians(30)` is just an angle.
    is_angle = angle and angle.number and value.number not in (1, -1)
    return named(literal(angle.number)) if angle and angle.number and is_angle else angle


def to_degrees(value: Quantity) -> Quantity | None:
    if value.is_literal and value.is_unstated:
        return products.multiply(DEGREES, UNSTATED)
    return products.multiply(value, _DEGREES_PER_RADIAN)


def _judge_ratio(value: Quantity) -> Verdict | None:
    """Report a ratio that was left unscaled: mW over W, or 1 plus a percentage.

    A percentage on its own may be intended.
    """
    if gauges.is_ratio(value):
        return gauges.IN_A_LAW
    is_quotient = len(value.parts) > 1 and not value.parts["%"]
    is_growth = value.traits & PLUS_ONE and same_scale(value.unit.scale, PERCENT)
    if value.dimension or value.unit.tags or not (is_quotient or is_growth):
        return None
    if has_role(value.factors, Role.COEFFICIENT, Role.UNSTATED):
        return None
    verdict = judge(value, PURE)
    return verdict if verdict and verdict.cause is Cause.SCALE else None


@remembered
def judge_count(value: Quantity) -> Verdict | None:
    """Check a value that is used as a number of steps.

    Seconds or metres are accepted, at one step for each. Minutes over seconds are not, nor are
    seconds over hertz.
    """
    if value.unit.tags.without(algebra.CYCLE) or value.parts["%"] or not value.parts:
        return None
    if has_role(value.factors, Role.COEFFICIENT, Role.UNSTATED):
        return None
    is_plain_ratio = not value.dimension and len(value.parts) > 1
    verdict = judge(value, PURE) if is_plain_ratio or value.dimension[algebra.TIME] > 1 else None
    return verdict if verdict and verdict.cause in (Cause.SCALE, Cause.DIMENSION) else None


@remembered
def judge_base(base: Quantity, exponent: float | None) -> Verdict | None:
    """Check the base of a power.

    A known exponent just raises the scale, so only an unknown one needs a plain ratio. A pressure
    ratio to a power such as 0.286 is a gas law, which needs absolute pressures.
    """
    if exponent is None:
        return _judge_ratio(base)
    return gauges.IN_A_LAW if gauges.is_ratio(base) and (2 * exponent) % 1 else None


@remembered
def logarithm(value: Quantity) -> Outcome:
    if value.dimension[algebra.LEVEL] > 0 and len(value.parts) > 1:
        return Outcome(None, laws.LEVEL_AS_FACTOR)
    return _result(_logarithm(value), _judge_ratio(value))


def logarithm_of_one_plus(value: Quantity) -> Outcome:
    """One plus a gauge pressure over the atmosphere is a ratio of absolute pressures."""
    return logarithm(gauges.with_mark(value))


@remembered
def common_logarithm(value: Quantity) -> Outcome:
    """In decibels, a ratio of unlike scales may be corrected afterwards: `- 30`."""
    outcome = logarithm(value)
    if outcome.verdict and outcome.verdict.cause is Cause.SCALE and not carries_unit(value.factors):
        return Outcome(_logarithm(value).but(unit=Unit(reference=Unit(value.unit.scale))))
    ratio = value.traits & (AMPLITUDES | POWERS)
    return outcome._replace(value=outcome.value and outcome.value.marked(ratio))


def _logarithm(value: Quantity) -> Quantity:
    if value.is_literal:
        return ANY_NUMBER if value.number is None else _PLAIN_NUMBER
    result = PURE.marked(LOGARITHM)
    if value.dimension is ENERGY / TIME and not value.factors:
        # Remember the reference: the logarithm of watts can become dBW, but not dBm.
        result = result.but(unit=Unit(reference=value.unit))
    if value.taint is Taint.NONLINEAR and not value.dimension:
        result = result.but(taint=value.taint, origin=value.origin)
    return result


@remembered
def exponential(value: Quantity) -> Outcome:
    if value.is_literal:
        return Outcome(ANY_NUMBER if value.number is None else _PLAIN_NUMBER)
    if value.traits & IMAGINARY:
        return _result(PURE, _judge_argument(value, RADIANS))
    if value.dimension is LEVEL:
        return Outcome(None if value.points else PURE)
    verdict = _judge_argument(value, PURE)
    if verdict and verdict.cause is Cause.TURN:  # a pole times a time step is an angle too
        verdict = _judge_argument(value, RADIANS) and verdict
    # exp(a - b / T) and exp(log(x)) may be in any unit.
    return _result(None if value.traits & (SHIFTED | LOGARITHM) else PURE.marked(DECAYING), verdict)


def _from_level(level: Quantity) -> Quantity | None:
    """Ten to the power of a level: a ratio, or so many times the level's reference."""
    reference = level.unit.reference
    if not level.points and not level.taint:
        # Over a path-loss exponent it is a distance in metres, or whatever the formula says.
        is_weighted = level.traits & WEIGHTED or level.is_unstated
        return None if level.traits & ANY_ZERO else INDEX if is_weighted else PURE
    zeros = {point.zero for point in level.points if point.weight == 1}
    if reference is None or len(zeros) != 1 or level.traits & ANY_ZERO:
        return None
    decibels_per_decade = 10 if reference.tags[algebra.WORK] else 20
    if not same_scale(product_of(level.factors) * decibels_per_decade, 1):
        return None
    scale = 10 ** (zeros.pop() / decibels_per_decade)
    return declared(Unit(scale, reference.dimension, reference.tags))


@remembered
def to_the_power(base: Quantity, exponent: Quantity) -> Outcome:
    if exponent.is_literal and exponent.number is not None and not exponent.traits & IMAGINARY:
        if abs(exponent.number) > _MAX_WRITTEN_EXPONENT:
            return Outcome(ANY_NUMBER if base.is_literal else None)
        power = products.as_exponent(exponent.number)
        if power.denominator > _FINEST_LAWFUL_ROOT and not base.is_literal:
            return Outcome(
                None if base.dimension else products.power(base.marked(ODD_POWER), power)
            )
        return Outcome(products.power(base, power))
    if exponent.dimension is LEVEL:
        return Outcome(_from_level(exponent) if base.number == 10 else None)
    if exponent.dimension is algebra.axis(algebra.INTERVAL) and base.number in (2, 10):
        return Outcome(None)  # octaves and decades are exponents
    if base.number is not None and same_scale(abs(base.number), math.e):
        return exponential(exponent)
    if _is_compounded(base, exponent):
        return Outcome(None, DOUBT)
    verdict = None if exponent.is_literal else _judge_argument(exponent, PURE)
    return _result(to_any_power(base), verdict)


def _is_compounded(base: Quantity, exponent: Quantity) -> bool:
    """Whether the base is a growth factor per unit of time: `0.95**days`, `(1 + rate)**years`."""
    is_ratio = base.traits & PLUS_ONE or has_role(base.factors, Role.COEFFICIENT, Role.UNSTATED)
    is_time = exponent.dimension is TIME and len(exponent.parts) == 1
    return bool(is_ratio) and not base.dimension and is_time


def to_any_power(base: Quantity) -> Quantity | None:
    """Only a pure number keeps its unit under an exponent of unknown value."""
    if base.is_literal:
        return INDEX if base.number in (-1, 2) else None
    if base.dimension or not same_scale(base.unit.scale, 1) or base.factors:
        return None
    return base.but(unit=ONE, written="").marked(remove=SHIFTED | PLUS_ONE)
