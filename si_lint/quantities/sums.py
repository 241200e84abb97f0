"""Sums, comparisons, and choices between two values."""

from __future__ import annotations

import math
from dataclasses import replace

from si_lint.quantities import evidence, gauges, kinds, zeros
from si_lint.quantities.agreement import judge, takes_any_unit
from si_lint.quantities.factors import Role, carries_unit, has_role, joined, product_of
from si_lint.quantities.products import negate
from si_lint.quantities.quantity import (
    ALLOWANCES,
    AMPLITUDES,
    ANY_NUMBER,
    ANY_ZERO,
    CROSSED_ZEROS,
    DECAYING,
    DIFFERENCE,
    FROM_A_MARK,
    FROM_GAUGE,
    ICE,
    IMAGINARY,
    LEVEL,
    LOGARITHM,
    NAMED_ANGLE,
    NAMED_DIFFERENCE,
    NAMED_TEMPERATURE,
    PLUS_ONE,
    POWER,
    POWERS,
    PURE,
    RADIANS,
    RESAMPLED,
    ROOT,
    SAMPLING,
    SELF_CONVERTING,
    SHIFTED,
    SINE,
    TEMPERATURE,
    UNSTATED,
    WEIGHTED,
    Quantity,
    Taint,
    as_coefficient,
    literal,
    named,
    remembered,
)
from si_lint.quantities.readings import COEFFICIENT_REACH, plain
from si_lint.quantities.verdicts import DOUBT, Cause, Outcome, Verdict
from si_lint.units import algebra
from si_lint.units.algebra import APPARENT, EMPTY, REACTIVE, Unit, same_scale

_WEIGHTS = (Role.PURE, Role.COEFFICIENT)
_CORRECTION = as_coefficient(PURE)
_NEPER = Unit(20 / math.log(10), LEVEL)
_NAMED = NAMED_TEMPERATURE | NAMED_DIFFERENCE
_LINEAR = (Taint.LINEAR, Taint.NEGATED, Taint.BLEND)


def without_zero(value: Quantity) -> Quantity:
    """The same unit with its zero left open, for a term whose zero is checked in the whole sum."""
    if gauges.has_mark(value) or value.traits & FROM_GAUGE:
        value = gauges.with_mark(value)
    if not (value.has_zero or value.taint):
        return value
    return value.but(
        points=(), taint=Taint.NONE, traits=value.traits & ~(DIFFERENCE | _NAMED) | ANY_ZERO
    )


def _surer(first: Quantity, second: Quantity) -> Quantity | None:
    """Of two values that agree, the one whose unit is more certain. None if neither's is known."""

    def doubt(value: Quantity, other: Quantity) -> tuple[bool, ...]:
        return (
            carries_unit(value.factors) or takes_any_unit(value, other),
            evidence.is_inferred(value),
            has_role(value.factors, Role.CONSTANT),
            not value.unit.tags,
            bool(value.factors),
            not value.points,
            not value.written,
        )

    mine, theirs = doubt(first, second), doubt(second, first)
    if first.dimension is not second.dimension:
        if (mine[0] and theirs[0]) or (first.traits | second.traits) & LOGARITHM:
            return None
    chosen = evidence.after_agreement(first if mine <= theirs else second, first, second)
    if first.unit.mark != second.unit.mark:
        chosen = gauges.with_mark(chosen)
    if first.implied is not second.implied:
        chosen = chosen.but(implied=EMPTY).marked(remove=NAMED_ANGLE)
    rivals = kinds.rival_tags(first.unit.tags, second.unit.tags)
    if rivals:
        unit = Unit(chosen.unit.scale, chosen.dimension, chosen.unit.tags.without(*rivals))
        chosen = chosen.but(unit=unit, written="")
    return chosen.marked((first.traits | second.traits) & (SELF_CONVERTING | IMAGINARY | RESAMPLED))


def either_number(first: Quantity, second: Quantity) -> Quantity:
    """A literal that is one of two."""
    if first.factors == second.factors:
        return first if first.number == second.number else first.but(number=None)
    return ANY_NUMBER


@remembered
def meet(first: Quantity, second: Quantity) -> Outcome:
    """Two values that must agree, as in `<` or `max`. The outcome stands for either."""
    if first.is_literal:
        return Outcome(either_number(first, second) if second.is_literal else second)
    if second.is_literal:
        return Outcome(first)
    verdict = judge(second, first)
    if verdict and verdict.is_fault:
        return Outcome(None, verdict)
    return Outcome(_surer(first, second), verdict)


def _is_modest(term: Quantity) -> bool:
    """Whether a term holds no conversion, so that its sum holds none: the 1 in `1 - loss / 100`."""
    return all(factor.role in (Role.PURE, Role.UNSTATED) for factor in term.factors)


def _sum_of_literals(first: Quantity, second: Quantity) -> Quantity:
    if (first.is_unstated or second.is_unstated) and (_is_modest(first) or _is_modest(second)):
        return ANY_NUMBER if (first.traits | second.traits) & IMAGINARY else UNSTATED
    if first.number is None or second.number is None or (first.traits ^ second.traits) & IMAGINARY:
        return ANY_NUMBER
    total = literal(float(f"{first.number + second.number:.12g}"))
    return named(total) if carries_unit(first.factors + second.factors) else total


def _is_correction(term: Quantity) -> bool:
    """Whether this is a small correction: in `1 + 0.00393 * rise` the literal is per kelvin."""
    is_small = term.factors and product_of(term.factors) < 1 / COEFFICIENT_REACH
    return (
        bool(term.dimension and is_small)
        and all(f.role in _WEIGHTS for f in term.factors)
        and carries_unit(term.factors)
    )


def _plus_number(value: Quantity, number: float | None) -> Outcome:
    if number in (1, -1) and _is_correction(value):
        return Outcome(_CORRECTION.marked(value.traits & (ALLOWANCES | IMAGINARY)), DOUBT)
    if number == 1 and value.dimension and len(value.parts) > 1 and evidence.is_inferred(value):
        return Outcome(None)  # in `1 + rate * t` the product is pure, whatever the text says
    if value.taint in _LINEAR and value.dimension is TEMPERATURE:
        # subtracting 273.15 shows that kelvins were meant
        if number and zeros.is_ice_point(-number):
            return Outcome(value)
    if value.taint in (
        *_LINEAR,
        Taint.UNBALANCED,
    ):  # 1 + k * t is a straight line, whatever the zero
        value = value.but(taint=Taint.NONE, traits=value.traits | ANY_ZERO)
    if value.has_zero and not value.taint:
        return zeros.plus_number(value, number)
    if number == 0:
        return Outcome(value)
    shifted = value.marked(SHIFTED, remove=ROOT | SAMPLING | PLUS_ONE)
    if number is not None and number < 0 and value.written:
        shifted = shifted.marked(FROM_A_MARK)
    return Outcome(shifted.marked(PLUS_ONE) if number in (1, -1) else shifted)


def _is_unbalanced(term: Quantity, other: Quantity) -> bool:
    """Whether a term is proportional to a Celsius value, and `other` does not cancel its zero.

    That is right for an enthalpy or a sensor's calibration, but not for a flow of heat or for a
    temperature that decays exponentially.
    """
    if term.taint not in (Taint.LINEAR, Taint.NEGATED, Taint.UNBALANCED) or term.origin <= 0:
        return False
    if other.taint or other.traits & ANY_ZERO or term.is_unstated or other.is_unstated:
        return False
    if term.dimension is TEMPERATURE:
        return term.taint is Taint.LINEAR and bool(term.traits & DECAYING and other.points)
    return term.dimension.without(algebra.LENGTH) is POWER.without(algebra.LENGTH)


def _taint_of_sum(first: Quantity, second: Quantity) -> Taint:
    mine, theirs = zeros.taint_as_operand(first), zeros.taint_as_operand(second)
    if _is_unbalanced(first, second) or _is_unbalanced(second, first):
        return Taint.UNBALANCED
    if Taint.UNBALANCED in (mine, theirs):
        return Taint.NONE
    if Taint.NONLINEAR in (mine, theirs):
        polynomial = (
            mine in _LINEAR or theirs in _LINEAR or (first.traits | second.traits) & ANY_ZERO
        )
        is_variance = first.dimension is TEMPERATURE**2
        return Taint.NONE if polynomial or is_variance else Taint.NONLINEAR
    return Taint.BLEND if mine > 0 and theirs > 0 else Taint.NONE


def _is_attenuation(loss: Quantity, phase: Quantity) -> bool:
    """Whether this is a propagation constant, `alpha + 1j * beta`, in nepers and radians."""
    power = loss.dimension[algebra.LEVEL]
    is_phase = phase.unit.tags[algebra.RADIAN] or (loss.traits | phase.traits) & IMAGINARY
    if not power or loss.points or not (is_phase or phase.dimension):  # as 1/m is a wavenumber
        return False
    return judge(loss.but(unit=loss.unit / _NEPER**power), phase) is None


def _add(first: Quantity, second: Quantity) -> Outcome:
    if (first.traits | second.traits) & CROSSED_ZEROS:
        return Outcome(None, Verdict("SIL302", Cause.CROSSED_ZEROS))
    if first.is_literal:
        if second.is_literal:
            return Outcome(_sum_of_literals(first, second))
        return _plus_number(second, first.number)
    if second.is_literal:
        return _plus_number(first, second.number)
    verdict = judge(without_zero(second), without_zero(first))
    if verdict and verdict.is_fault:
        is_exponent = _is_attenuation(first, second) or _is_attenuation(second, first)
        return Outcome(None, None if is_exponent else verdict)
    for logarithm, level in ((first, second), (second, first)):
        if logarithm.traits & LOGARITHM and not logarithm.dimension and level.dimension is LEVEL:
            return Outcome(without_zero(level))  # it may be a gain, or a level of any reference
    chosen = _surer(first, second)
    if chosen is None:
        return Outcome(None, verdict)
    if first.dimension is not second.dimension:
        has_coefficient = plain(chosen.factors) or zeros.has_odd_weight(chosen)
        # a fit, whose coefficients have units
        if chosen.is_unstated or (verdict and has_coefficient):
            return Outcome(None, verdict)
        # The other term may have any unit, so treat it like an added literal.
        return Outcome(_plus_number(chosen, None).value, verdict)
    if first.taint or second.taint:
        taint = _taint_of_sum(first, second)
        traits = chosen.traits & ~(DIFFERENCE | ICE | _NAMED) | (0 if taint else ANY_ZERO)
        origin = first.origin or second.origin
        return Outcome(chosen.but(points=(), taint=taint, traits=traits, origin=origin, written=""))
    if first.points or second.points:
        sound = zeros.is_comparable(first, second) and not chosen.traits & SELF_CONVERTING
        return Outcome(zeros.summed(chosen, first, second) if sound else None)
    if chosen.traits & LOGARITHM:  # a sum of logarithms has no one reference
        chosen = chosen.but(unit=replace(chosen.unit, reference=None))
    traits = chosen.traits & ~(ROOT | SAMPLING | ICE | DIFFERENCE | PLUS_ONE | AMPLITUDES | POWERS)
    traits &= ~(FROM_A_MARK | _NAMED)
    if first.traits & second.traits & DIFFERENCE:
        traits |= (first.traits | second.traits) & NAMED_DIFFERENCE
    traits |= (first.traits | second.traits) & (ANY_ZERO | SHIFTED | WEIGHTED)
    if first.factors != second.factors and has_role(first.factors + second.factors, *_WEIGHTS):
        traits |= WEIGHTED  # `gamma + 20 * neutrons` is a weighted sum as a whole
    traits |= first.traits & second.traits & DIFFERENCE
    if (first.traits | second.traits) & ICE:
        traits |= ANY_ZERO
    return Outcome(chosen.marked(traits, remove=~traits))


def _marked_sum(outcome: Outcome, first: Quantity, second: Quantity, sign: int) -> Outcome:
    has_marks = first.unit.mark or second.unit.mark or (first.traits | second.traits) & FROM_GAUGE
    if outcome.value is None or not has_marks:
        return outcome
    value, verdict = gauges.of_sum(outcome.value, first, second, sign)
    return Outcome(value, verdict or outcome.verdict)


@remembered
def add(first: Quantity, second: Quantity) -> Outcome:
    return _marked_sum(_add(first, second), first, second, 1)


@remembered
def subtract(first: Quantity, second: Quantity) -> Outcome:
    if first.points and second.has_zero and second.traits & ANY_ZERO:
        second = second if second.points or second.taint else zeros.spelt_out(second)
    outcome = _marked_sum(_add(first, negate(second)), first, second, -1)
    if outcome.value and first.traits & second.traits & NAMED_TEMPERATURE and not first.points:
        return outcome if second.points else outcome._replace(value=spread(outcome.value))
    return outcome


def beside_unknown(value: Quantity) -> Quantity | None:
    """A sum with an unknown term has the known term's unit, unless that term may be an offset."""
    if value.is_literal or value.has_zero or value.taint or value.traits & LOGARITHM:
        return None
    return gauges.with_mark(value).marked(SHIFTED, remove=ROOT | SAMPLING | PLUS_ONE)


@remembered
def remainder(first: Quantity, second: Quantity) -> Outcome:
    if first.is_literal and second.is_literal:
        if first.number is None or not second.number:
            return Outcome(ANY_NUMBER)
        return Outcome(literal(math.fmod(first.number, second.number)))
    if second.number is not None and _is_foreign_turn(first, abs(second.number)):
        return Outcome(None, Verdict("SIL102", Cause.FOREIGN_TURN))
    return meet(without_zero(first), without_zero(second))


def _is_foreign_turn(angle: Quantity, modulus: float) -> bool:
    """Whether radians are taken modulo 180 or 360, or degrees modulo π or 2π."""
    if angle.dimension or angle.factors or angle.unit.tags is not RADIANS.unit.tags:
        return False
    if angle.traits & (SELF_CONVERTING | SINE):
        return False
    if same_scale(angle.unit.scale, 1):
        return modulus in (180, 360)
    is_degrees = same_scale(angle.unit.scale, math.pi / 180)
    return is_degrees and (same_scale(modulus, math.pi) or same_scale(modulus, math.tau))


@remembered
def hypotenuse(first: Quantity, second: Quantity) -> Outcome:
    """A sum in quadrature, which may join active and reactive power."""
    value, verdict = meet(first, second)
    if verdict and verdict.code == "SIL205":
        return Outcome(_surer(first, second))
    return Outcome(ANY_NUMBER if value and value.is_literal else value, verdict)


def total(value: Quantity) -> Quantity:
    """The sum of any number of terms like `value`."""
    if value.is_literal:
        return ANY_NUMBER
    if zeros.taint_as_operand(value) in _LINEAR:
        return value.but(points=(), taint=Taint.BLEND, written="")
    if value.points:
        may_be_difference = any(not point.weight for point in value.points)
        value = value.but(points=(), traits=value.traits | ANY_ZERO, written="")
        if not may_be_difference:
            return value
    if value.traits & RESAMPLED:  # daily means add up to degree days, and hourly kW to kWh
        return value.but(factors=joined(value.factors, _CORRECTION.factors), written="")
    return value


def spread(value: Quantity) -> Quantity:
    """The difference of two values like `value`."""
    if value.is_literal:
        return ANY_NUMBER
    if value.taint in _LINEAR:
        value = value.but(taint=Taint.NONE)
    if not value.has_zero:
        return gauges.with_mark(value)
    unit = Unit(value.unit.scale, value.dimension, value.unit.tags, difference=True)
    written = "" if value.unit.zero is not None else value.written
    traits = value.traits & ~(ANY_ZERO | ICE | NAMED_TEMPERATURE) | DIFFERENCE
    return value.but(unit=unit, points=(), traits=traits, written=written)


def component(value: Quantity) -> Quantity:
    """The real or imaginary part. That of an apparent power may be active or reactive power."""
    unit = value.unit
    if unit.tags[APPARENT] or unit.tags[REACTIVE]:
        value = value.but(
            unit=replace(unit, tags=unit.tags.without(APPARENT, REACTIVE)), written=""
        )
    return value.marked(remove=IMAGINARY)
