"""Products, quotients and powers."""

from __future__ import annotations

import math
from fractions import Fraction

from si_lint.quantities import gauges, named_kinds, turns, zeros
from si_lint.quantities.factors import (
    CONVERSION_ROLES,
    Factor,
    Factors,
    Role,
    Urge,
    digits_of,
    factors_of,
    has_role,
    is_fitted,
    joined,
    product_of,
    raised,
)
from si_lint.quantities.kinds import POWER_KINDS, WAVEFORMS, turns_between
from si_lint.quantities.quantity import (
    AMPLITUDES,
    ANY_NUMBER,
    ANY_ZERO,
    CIRCUIT_ELEMENTS,
    COSINE,
    CROSSED_ZEROS,
    DIFFERENCE,
    ENERGY,
    EVIDENCE,
    FORCE,
    FROM_A_MARK,
    FROM_GAUGE,
    GEOMETRIC,
    IMAGINARY,
    INHERITED,
    KELVIN_LAW,
    LEVER,
    LITERAL,
    NAMED_ANGLE,
    NAMED_DIFFERENCE,
    NOT_TIME,
    POWER,
    POWERS,
    PRESSURE,
    RATE,
    RESISTANCE,
    ROOT,
    SAMPLING,
    SHIFTED,
    SINE,
    TEMPERATURE,
    TIME,
    TURNED,
    TURNING,
    UNSTATED,
    VELOCITY,
    VOLTAGE,
    WEIGHTED,
    Point,
    Quantity,
    Taint,
    has_kelvin_constant,
    literal,
    named,
    remembered,
)
from si_lint.quantities.readings import certain_conversions, constant_units, plain
from si_lint.units import algebra
from si_lint.units.algebra import (
    CURRENT,
    CYCLE,
    EMPTY,
    LENGTH,
    ONE,
    RADIAN,
    USER_KIND,
    WORK,
    Exponent,
    Unit,
    Vector,
    axis,
    exact,
    magnitude,
    same_scale,
)

# A unit beyond these limits comes from a runaway loop or generated code, and is dropped.
_MAX_EXPONENT = 24
_MAX_DENOMINATOR = 10**6
_MAX_DECADES = 120
_MAX_SCALE = 10.0**_MAX_DECADES
_MAX_FACTOR_LOGARITHM = 150
_MAX_LITERAL = 1e200
# An exponent this close to a multiple of 1/3 is read as one. Any other is read as a fraction with
# at most this denominator.
_THIRD_ROUNDING = 0.004
_WRITTEN_DENOMINATOR = 1000
_KMH_PER_MPS = 3.6
_LARGEST_IN_A_FRACTION = 20
_ELECTRICAL = CIRCUIT_ELEMENTS | {VOLTAGE, axis(CURRENT), axis(CURRENT) * TIME}
_WAVES = (VOLTAGE, axis(CURRENT))
_RATIOS = {**dict.fromkeys((*_WAVES, PRESSURE), AMPLITUDES), POWER: POWERS}
_ONE = literal(1.0)
_TORQUE_TAGS = Vector([(WORK, 1), (RADIAN, -1)])


def _is_small(exponent: Exponent) -> bool:
    return magnitude(exponent) <= _MAX_EXPONENT and exponent.denominator <= _MAX_DENOMINATOR


def _is_tame(unit: Unit) -> bool:
    return 1 / _MAX_SCALE < unit.scale < _MAX_SCALE and all(
        _is_small(exponent) for _, exponent in unit.dimension.items + unit.tags.items
    )


def _are_tame(factors: Factors) -> bool:
    return all(
        _is_small(factor.power) and abs(factor.logarithm) < _MAX_FACTOR_LOGARITHM
        for factor in factors
    )


def _settled_tags(unit: Unit) -> Vector:
    """Forget tags where a product has become a quantity that has no such kinds.

    A rim speed `omega * r` is a speed like any other, and `power / voltage` is just a current.
    """
    dimension, tags = unit.dimension, unit.tags
    if not tags or turns_between(tags):
        return tags
    if dimension is FORCE or dimension is PRESSURE:
        return tags.without(WORK, CYCLE, RADIAN)
    if dimension[LENGTH] > 0 and not dimension.without(LENGTH, algebra.TIME):
        return tags.without(CYCLE, RADIAN)
    if dimension is TIME:
        return tags.without(CYCLE) if tags[CYCLE] == -1 else tags
    is_rate = dimension[algebra.TIME] < 0 and len(dimension) == 1
    return tags.without(*POWER_KINDS) if is_rate or dimension in _ELECTRICAL else tags


def _is_weight(value: Quantity) -> bool:
    own_kind = any(tag.startswith(USER_KIND) for tag in value.unit.tags)
    return not (value.dimension or value.is_literal or own_kind)


def _is_root(dimension: Vector) -> bool:
    return any(power.denominator > 1 for _, power in dimension.items)


def _is_root_of_one(value: Quantity) -> bool:
    return len(value.parts) == 1 and not value.factors and _is_root(value.dimension)


def _is_slope(value: Quantity, number: Quantity) -> bool:
    """Whether the number may be a sensor's slope, with a unit: the 16 in `(current - 4) / 16`.

    A factor of 2 or 1/2 is too common to suggest that.
    """
    is_from_a_mark = value.traits & FROM_A_MARK and value.dimension and not value.factors
    is_small = len(number.factors) == 1 and number.factors[0].role is Role.PURE
    return bool(is_from_a_mark) and is_small and number.factors[0].value not in (2, 0.5)


def _as_temperature(value: Quantity) -> Quantity:
    """If physical constants make the product a temperature, move their units into its unit.

    Its zero can then be checked like that of any other temperature.
    """
    if value.is_literal or not has_kelvin_constant(value.factors):
        return value
    constants, *others = constant_units(value.factors)
    if others or value.dimension * constants.dimension is not TEMPERATURE:
        return value
    rest = tuple(factor for factor in value.factors if not factor.readings)
    unit = Unit(value.unit.scale * constants.scale, TEMPERATURE)
    return value.but(unit=unit, factors=rest, written="", parts=EMPTY).marked(KELVIN_LAW)


def _as_applied_to(value: Quantity, number: Quantity) -> Factors:
    """The factors of a literal, reinterpreted for the value that it multiplies.

    The 1000 in `km * 1000` converts to SI, for example, so it can have no unit of its own.
    """
    if value.dimension is VELOCITY and len(number.factors) == 1:
        if number.factors[0].value == _KMH_PER_MPS:
            return (number.factors[0]._replace(urge=Urge.ALWAYS),)
    if _is_root_of_one(value) and len(number.factors) == 1 and (number.number or 0) > 2:
        return named(number).factors  # `10 * sqrt(v)` is empirical, so the 10 may have a unit
    if _is_slope(value, number):
        return named(number).factors
    if value.written and not value.factors and len(number.factors) == 1:
        (factor,) = number.factors
        if factor.role is Role.KNOWN and same_scale(product_of((factor,)), value.unit.scale):
            return (factor._replace(carries_unit=False),)
    return number.factors


def _as_scientific(factors: Factors, size: float) -> Factors:
    """Recognise scientific notation that is written as a product.

    `5.67 * 1e-8` is a physical constant, and the 1e-6 in `1.2 * 1e-6` need not be a conversion.
    """
    if len(factors) != 2 or factors[0].role not in (Role.PURE, Role.COEFFICIENT):
        return factors
    mantissa, decade = factors
    if digits_of(decade.value) != "1" or decade.role is not Role.KNOWN or mantissa.value < 1:
        return factors
    whole = factors_of(float(f"{abs(size):.12g}"))
    return whole if has_role(whole, Role.CONSTANT) else (mantissa, decade._replace(urge=Urge.NEVER))


def _times_literal(value: Quantity, number: Quantity) -> Quantity:
    factors = joined(value.factors, _as_applied_to(value, number))
    traits = value.traits | (number.traits & (IMAGINARY | EVIDENCE))
    if value.traits & number.traits & IMAGINARY:
        traits &= ~IMAGINARY
    if value.is_literal:
        if value.number is None or number.number is None:
            return Quantity(ONE, factors, traits)
        size = value.number * number.number
        if not math.isfinite(size):
            return ANY_NUMBER
        return Quantity(ONE, _as_scientific(factors, size), traits, size)
    traits &= (
        INHERITED | DIFFERENCE | ROOT | SAMPLING | SHIFTED | AMPLITUDES | POWERS | NAMED_DIFFERENCE
    )
    result = value.but(factors=factors, traits=traits)
    if number.number == 1:  # a weighting factor may happen to be 1
        result = result.marked(WEIGHTED)
    if value.taint is Taint.UNBALANCED:
        return result.but(taint=Taint.NONE)
    if number is UNSTATED and value.dimension is TEMPERATURE and zeros.taint_as_operand(value):
        return result.but(points=(), taint=zeros.taint_as_operand(value), written="")
    if value.points:
        points = zeros.scaled(value.points, number.number) if number.number else ()
        return zeros.with_points(result, points)
    return _flip_taint(result) if (number.number or 0) < 0 else result


def _flip_taint(value: Quantity) -> Quantity:
    if value.taint is Taint.NEGATED:
        return value.but(taint=Taint.LINEAR)
    return value.but(taint=Taint.NEGATED) if value.taint in (Taint.LINEAR, Taint.BLEND) else value


@remembered
def negate(value: Quantity) -> Quantity:
    if value.is_literal:
        return value if value.number is None else value.but(number=-value.number)
    if value.points:
        flipped = (Point(scale, weight and -weight, -zero) for scale, weight, zero in value.points)
        return value.but(points=tuple(flipped))
    return _flip_taint(value)


def _waveform(first: Quantity, second: Quantity) -> str:
    """Through a resistance, a peak voltage drives a peak current."""
    for wave, other in ((first, second), (second, first)):
        if wave.unit.mark in WAVEFORMS and other.dimension in (RESISTANCE, RESISTANCE**-1):
            return wave.unit.mark if (wave.dimension * other.dimension) in _WAVES else ""
    return ""


@remembered
def multiply(first: Quantity, second: Quantity) -> Quantity | None:
    product = _multiply(first, second)
    return product and turns.converted(_as_temperature(product))


def _multiply(first: Quantity, second: Quantity) -> Quantity | None:
    if second.is_literal:
        return _times_literal(first, second)
    if first.is_literal:
        return _times_literal(second, first)
    unit = first.unit * second.unit
    if not _is_tame(unit):
        return None
    traits = (first.traits | second.traits) & INHERITED
    if _is_weight(first) or _is_weight(second):
        traits |= WEIGHTED
    tags = _settled_tags(unit)
    implied = named_kinds.implied_in_product(first, second)
    implied *= named_kinds.implied_in_product(second, first)
    if dropped := (unit.tags / tags).without(*POWER_KINDS):
        traits |= TURNED
        # Remember the dropped angle where it matters: `f * stride` is an ordinary speed, but
        # `v / f` is a length per cycle.
        if traits & NAMED_ANGLE or dropped[CYCLE] + dropped[RADIAN] < 0:
            implied *= dropped
    if traits & LEVER and unit.dimension is ENERGY and not tags[WORK]:
        if implied * tags is axis(RADIAN, -1):
            tags, implied, traits = _TORQUE_TAGS, EMPTY, traits & ~(GEOMETRIC | LEVER | TURNED)
    if zeros.has_crossed_zeros(first) or zeros.has_crossed_zeros(second):
        traits |= CROSSED_ZEROS
    if traits & FROM_GAUGE and gauges.is_spent(unit.dimension):
        traits &= ~FROM_GAUGE
    mine, theirs = zeros.taint_as_operand(first), zeros.taint_as_operand(second)
    taint = Taint.NONLINEAR if mine and theirs else mine or theirs
    if traits & ANY_ZERO or Taint.UNBALANCED in (mine, theirs):
        taint = Taint.NONE
    return Quantity(
        Unit(unit.scale, unit.dimension, tags, mark=_waveform(first, second)),
        joined(first.factors, second.factors),
        traits,
        taint=taint,
        origin=(first if mine else second).origin if taint else 0.0,
        parts=first.parts * second.parts,
        implied=implied,
    )


def _is_fraction(above: Quantity, below: Quantity) -> bool:
    """Whether two small whole numbers, written in place, make a fraction such as 8/15."""
    for side in (above, below):
        if len(side.factors) != 1 or side.factors[0].is_named or side.factors[0].power != 1:
            return False
        if side.number not in range(2, _LARGEST_IN_A_FRACTION + 1):
            return False
    return math.gcd(int(above.factors[0].value), int(below.factors[0].value)) == 1


def _is_rise_over_kelvins(above: Quantity, below: Quantity) -> bool:
    """Whether this is a fit such as `19.83 * t / (t + 273.15)`, where Celsius on top is meant."""
    is_converted = bool(below.points and below.origin) and not zeros.taint_as_operand(below)
    return above.dimension is TEMPERATURE and is_converted and any(map(is_fitted, above.factors))


@remembered
def divide(first: Quantity, second: Quantity) -> Quantity | None:
    if _is_fraction(first, second):
        first, second = (
            side.but(factors=(Factor(side.factors[0].value, Role.PURE),))
            for side in (first, second)
        )
    elif _is_rise_over_kelvins(first, second):
        first = first.marked(ANY_ZERO)
    if second.number == 1 and first.dimension:  # `p / 1` is a way to remove a unit
        second = named(second)
    # In a ratio of frequencies the cycles cancel, but dividing by a sampling rate gives a time.
    keeps_cycle = not (first.is_literal or second.traits & SAMPLING)
    inverse = _power(second, -1) if keeps_cycle else power(second, -1)
    if first is _ONE and second.traits & (NAMED_ANGLE | TURNING):
        return inverse  # the 1 of `1 / x` is not a weighting factor that could include a 2π
    result = inverse and multiply(first, inverse)
    if result and first.dimension is second.dimension and not result.factors:
        return result.marked(_RATIOS.get(first.dimension, 0))
    return result


def floor_divide(first: Quantity, second: Quantity) -> Quantity | None:
    result = divide(first, second)
    if result is None or result.number is None:
        return result
    return result if result.number.is_integer() else literal(float(math.floor(result.number)))


@remembered
def power(value: Quantity, exponent: Exponent) -> Quantity | None:
    result = _power(value, exponent)
    if result and result.dimension is TIME and result.unit.tags is axis(CYCLE, -1):
        implied = result.implied * result.unit.tags
        return result.but(unit=Unit(result.unit.scale, TIME), implied=implied).marked(TURNED)
    return result and _as_temperature(result)


def _power(value: Quantity, exponent: Exponent) -> Quantity | None:
    if exponent == 1:
        return value
    if value.is_literal:
        return _literal_power(value, exponent)
    if (
        magnitude(exponent) > _MAX_EXPONENT
        or abs(math.log10(value.unit.scale) * exponent) > _MAX_DECADES
    ):
        return None
    unit, factors = value.unit**exponent, raised(value.factors, exponent)
    if not _is_tame(unit) or not _are_tame(factors):
        return None
    if _is_root(unit.dimension):
        # Physical laws have only small numbers under a root. A 10 there is g, or a fitted
        # coefficient.
        factors = tuple(f._replace(carries_unit=True) if f.value == 10 else f for f in factors)
    traits = value.traits & INHERITED
    if exponent.denominator == 1 and exponent % 2 == 0:
        traits &= ~IMAGINARY
    is_root = exponent.denominator == 2 and traits & NOT_TIME and not unit.tags[CYCLE]
    dimension = unit.dimension * next(constant_units(factors)).dimension
    if (is_root and dimension in (RATE, TIME)) or (exponent == -1 and value.traits & ROOT):
        traits |= ROOT
    result = Quantity(
        unit, factors, traits, parts=value.parts**exponent, implied=value.implied**exponent
    )
    if (
        zeros.taint_as_operand(value) not in (Taint.NONE, Taint.UNBALANCED)
        and not traits & ANY_ZERO
    ):
        return result.but(taint=Taint.NONLINEAR, origin=value.origin)
    return result


def _literal_power(value: Quantity, exponent: Exponent) -> Quantity:
    factors = raised(value.factors, exponent)
    if value.number is None:
        return value.but(factors=factors)
    try:
        size = math.pow(value.number, exponent)
    except (OverflowError, ValueError):
        return ANY_NUMBER
    if not 1 / _MAX_LITERAL < abs(size) < _MAX_LITERAL:
        return ANY_NUMBER
    # 10**3 and 2**20 are just ways to write a number.
    if value.number in (2, 10) and exponent != -1 and exponent.denominator == 1:
        return literal(size)
    if not _are_tame(factors):
        return literal(size)
    return Quantity(ONE, factors, LITERAL | value.traits & IMAGINARY, size)


def as_exponent(number: float) -> Exponent:
    """The fraction that a written exponent stands for: 0.333 is a third."""
    thirds = round(number * 3)
    if thirds % 3 and abs(number - thirds / 3) < _THIRD_ROUNDING:
        return Fraction(thirds, 3)
    return exact(Fraction(number).limit_denominator(_WRITTEN_DENOMINATOR))


@remembered
def cross(first: Quantity, second: Quantity) -> Quantity | None:
    """A cross product at the dimension of energy is a torque."""
    product = multiply(first, second)
    if product is None or product.dimension is not ENERGY or product.unit.tags[CYCLE]:
        return product
    if has_role(product.factors, Role.ANY):
        return product
    unit = Unit(product.unit.scale, ENERGY, _TORQUE_TAGS)
    return product.but(unit=unit).marked(remove=SINE | COSINE | GEOMETRIC)


def with_conversions_applied(value: Quantity) -> Quantity | None:
    """The unit if every literal that looks like a conversion is one. None if another may be."""
    numbers = plain(value.factors)
    if not has_role(numbers, *set(Role) - {Role.PURE}):
        return value.but(factors=()) if value.factors else value
    if has_role(numbers, Role.COEFFICIENT, Role.ANY) or value.has_zero:
        return None
    certain = certain_conversions(numbers, of_angles=True)
    taken = (
        f
        for f, is_sure in zip(numbers, certain, strict=True)
        if is_sure or f.role in CONVERSION_ROLES
    )
    scale = value.unit.scale / product_of(tuple(taken))
    if has_role(numbers, Role.PI) and not any(certain):
        return None
    return value.but(unit=Unit(scale, value.dimension, value.unit.tags), factors=(), written="")
