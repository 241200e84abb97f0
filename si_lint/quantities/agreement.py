"""Whether two quantities agree: in dimension, scale, tags and zero, in that order."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from si_lint.quantities import customs, evidence, gauges, kinds, laws, named_kinds, unstated, zeros
from si_lint.quantities.factors import Factors, Role, carries_unit, has_role, is_irrational
from si_lint.quantities.quantity import (
    ANGULAR,
    ANY_ZERO,
    CIRCUIT,
    ENERGY,
    GEOMETRIC,
    LITERAL,
    LOGARITHM,
    NAMED_ANGLE,
    NOT_CIRCUIT,
    NOT_TIME,
    ODD_POWER,
    PERCENT,
    PLUS_ONE,
    PREFIXED,
    PRESSURE,
    RATE,
    ROOT,
    SELF_CONVERTING,
    SHIFTED,
    SINE,
    TEMPERATURE,
    TIME,
    TURNED,
    Quantity,
    remembered,
)
from si_lint.quantities.readings import (
    LiteralReading,
    certain_conversions,
    constant_units,
    has_whole_turn,
    is_urged,
    mistyped,
    plain,
    power_of_pi,
    quotient,
    readings,
)
from si_lint.quantities.verdicts import DOUBT, Cause, Verdict
from si_lint.units.algebra import (
    BIT,
    CYCLE,
    INTERVAL,
    LEVEL,
    RADIAN,
    WORK,
    Exponent,
    Unit,
    axis,
    same_scale,
)

_RADIANS_PER_SECOND_OF_DAY = math.tau / 86400
_ROUND_PRESSURE = 0.02


@remembered
def judge(value: Quantity, wanted: Quantity) -> Verdict | None:
    """None if some reading of the literals on both sides makes them agree."""
    value = unstated.as_angle(value)
    traits = value.traits | wanted.traits
    if value.traits & LOGARITHM and not value.dimension and wanted.dimension is axis(LEVEL):
        return zeros.judge_reference(value, wanted)
    if traits & LITERAL or takes_any_unit(value, wanted) or takes_any_unit(wanted, value):
        return None
    factors = quotient(value.factors, wanted.factors)
    verdicts = []
    for constants in constant_units(factors):
        unit = value.unit * constants
        if unit.dimension is wanted.dimension:
            verdict = _judge_scales(unit, factors, value, wanted) or _judge_zeros(value, wanted)
            if verdict is None:
                return None
            verdicts.append(verdict)
    verdict = verdicts[0] if verdicts else _unlike_dimensions(value, wanted, factors)
    if verdict and verdict.is_conversion and traits & SELF_CONVERTING:
        return None
    return verdict


def _judge_scales(
    unit: Unit, factors: Factors, value: Quantity, wanted: Quantity
) -> Verdict | None:
    """`unit` is that of `value` with its constants, and has the dimension of `wanted`."""
    numbers = plain(factors)
    if evidence.basis_of(value, wanted) is evidence.Basis.WORD:
        return _judge_without_scale(unit, numbers, value, wanted)
    verdict = _Meeting(unit, wanted.unit, numbers, value, wanted).verdict()
    if verdict and verdict.cause in (Cause.SCALE, Cause.MISTYPED_FACTOR) and not wanted.factors:
        if customs.is_dose(value, wanted) or customs.is_customary(value, wanted):
            return DOUBT
    if verdict is None or not has_role(factors, Role.UNSTATED):
        return verdict
    if unstated.fills_a_gap(unit, wanted.unit):
        return None
    for supplied in unstated.possible_units(unit, wanted.unit, factors, bool(value.parts["%"])):
        if not _Meeting(unit * supplied, wanted.unit, numbers, value, wanted).verdict():
            return None
    return verdict


def _judge_without_scale(
    unit: Unit, numbers: Factors, value: Quantity, wanted: Quantity
) -> Verdict | None:
    """A name such as `mass` gives a dimension but no scale, so check only 2π and the kinds."""
    if has_role(numbers, Role.COEFFICIENT, Role.ANGLE) or value.is_unstated or wanted.is_unstated:
        return None
    rest = tuple(factor for factor in numbers if factor.role in (Role.PURE, Role.PI))
    meeting = _Meeting(replace(unit, scale=wanted.unit.scale), wanted.unit, rest, value, wanted)
    verdict = None if meeting.turns and has_role(rest, Role.PI) else meeting.verdict()
    return None if verdict and verdict.code == "SIL102" else verdict


def takes_any_unit(value: Quantity, wanted: Quantity) -> bool:
    """Whether a literal may supply the unit that a dimensionless value lacks: `4 * samples`."""
    if value.factors and unstated.is_the_quantity(value):
        return True
    factors = plain(value.factors)
    if value.dimension or not factors or len(factors) < len(value.factors) or value.taint:
        return False
    if all(factor.role is Role.KNOWN and not factor.carries_unit for factor in factors):
        return False  # these literals only converted a percentage or a prefix
    mine, theirs = value.unit.tags, wanted.unit.tags
    if not mine and _is_fitted_curve(value):
        return True
    if wanted.dimension is RATE and not value.traits & (NOT_CIRCUIT | NOT_TIME):
        if all(factor.value in (2, 0.5) for factor in factors):
            return False  # `f / (fs / 2)` is a fraction of the Nyquist frequency
    if wanted.dimension:
        return not (mine and has_role(factors, Role.PI))  # 2π·f·t is a phase, not a mere number
    if kinds.turns_between(mine / theirs):
        return False
    if mine[RADIAN] and mine[RADIAN] != theirs[RADIAN] and not (mine / theirs).without(RADIAN):
        return carries_unit(factors)  # the literal is an angle: `heading / 22.5`
    if all(mine[tag] for tag in theirs):
        return False
    scale = value.unit.scale
    return same_scale(scale, PERCENT) or any(readings(factors, scale, [False] * len(factors)))


def _is_fitted_curve(number: Quantity) -> bool:
    """The coefficient of `2.8 * x**2.6` or `80 * x - 137` may be in per cent, or in anything."""
    is_line = number.traits & SHIFTED and not number.traits & PLUS_ONE
    is_curve = bool(is_line or number.traits & ODD_POWER) and same_scale(number.unit.scale, 1)
    return is_curve and has_role(number.factors, Role.COEFFICIENT)


def _judge_zeros(value: Quantity, wanted: Quantity) -> Verdict | None:
    verdict = zeros.judge_taint(value, wanted) or zeros.judge_taint(wanted, value)
    verdict = verdict or gauges.judge_marks(value, wanted)
    if verdict is None and value.has_zero and value.dimension is wanted.dimension:
        return None if named_kinds.may_be_alike(value, wanted) else zeros.judge_zero(value, wanted)
    return verdict


def _unlike_dimensions(value: Quantity, wanted: Quantity, factors: Factors) -> Verdict | None:
    excess = value.dimension / wanted.dimension
    if (value.traits | wanted.traits) & LOGARITHM and not excess.without(LEVEL, INTERVAL):
        return None
    if has_role(factors, Role.ANY, Role.UNSTATED):
        return laws.judge_part(value)
    if _is_hour_angle(value.unit / wanted.unit, plain(factors)):
        return None
    if _explained_by_a_literal(value, wanted, factors):
        return laws.judge_part(value) or DOUBT
    if _is_rule_of_thumb(value, wanted) or _is_rule_of_thumb(wanted, value):
        return DOUBT
    is_line = value.traits & SHIFTED and plain(value.factors)
    if is_line and TEMPERATURE in (value.dimension, wanted.dimension):
        return DOUBT  # a sensor's line, whose slope may be a round number: `(u - 500) / 10`
    is_score = not wanted.dimension and same_scale(wanted.unit.scale, PERCENT)
    if is_score and value.points and value.traits & ANY_ZERO:
        return DOUBT  # a score from 0 to 100, such as the signal quality `2 * (dbm + 100)`
    # Prefer a broken law to a mismatch: it depends on fewer inferred units.
    broken_law = evidence.is_inferred(value) and laws.judge_part(value)
    return broken_law or Verdict("SIL303" if excess[LEVEL] else "SIL101", Cause.DIMENSION)


def _is_rule_of_thumb(value: Quantity, wanted: Quantity) -> bool:
    """Whether this is a rule of thumb, such as `4 * v**2` for a pressure in mmHg.

    If both dimension and scale differ, the small number more likely has a unit than the code has
    two mistakes. A factor of 2 or 1/2 is too common to suggest that.
    """
    if len(value.factors) != 1 or len(value.parts) != 1 or wanted.factors or not wanted.written:
        return False
    (factor,) = value.factors
    if factor.role is not Role.PURE or factor.value in (2, 0.5) or is_irrational(factor):
        return False
    is_alike = set(value.dimension) == set(wanted.dimension) and len(value.dimension) == 1
    if is_alike or not (value.dimension and wanted.dimension) or value.taint or value.points:
        return False
    return not same_scale(value.unit.scale, wanted.unit.scale)


def _is_hour_angle(excess: Unit, factors: Factors) -> bool:
    """Whether the literals turn a time of day into an angle, or back: 4 minutes to the degree."""
    power = -excess.tags[RADIAN]
    if abs(power) != 1 or excess.dimension is not TIME**power or same_scale(excess.scale, 1):
        return False
    ratio = excess.scale * _RADIANS_PER_SECOND_OF_DAY**power
    found = readings(factors, ratio, [False] * len(factors), coefficients=False)
    return any(not reading.folded for reading in found)


def _explained_by_a_literal(value: Quantity, wanted: Quantity, factors: Factors) -> bool:
    """A literal may carry the missing unit, unless it is just the conversion of the scales."""
    numbers = plain(factors)
    if not carries_unit(numbers):
        return False
    lacks_time = not (value.dimension / wanted.dimension).without(*TIME)
    if lacks_time and all(factor.role is Role.UNMISTAKABLE for factor in numbers):
        return False  # 0.3048 may stand for a foot, but none of its kind for a time
    scale = (value.unit * next(constant_units(factors))).scale / wanted.unit.scale
    turns = kinds.turns_between(value.unit.tags / wanted.unit.tags)
    optional = [False] * len(numbers)
    conversions = [
        reading
        for ratio in (scale, scale * math.tau**turns)
        if not same_scale(ratio, 1)
        for reading in readings(numbers, ratio, optional, coefficients=False)
        if not reading.folded
    ]
    return not conversions or any(carries_unit(reading.physics) for reading in conversions)


def _rounded_as_pressures(factors: Factors) -> Factors:
    """Allow 2 % on round factors: an atmosphere is taken as 100 kPa, a metre of water as 10."""
    return tuple(
        f._replace(tolerance=_ROUND_PRESSURE) if f.value in (10, 100, 0.1, 0.01) else f
        for f in factors
    )


class _Meeting:
    """Two units of one dimension, and the literals that may convert between them."""

    def __init__(
        self, found: Unit, wanted: Unit, factors: Factors, value: Quantity, other: Quantity
    ) -> None:
        if found.dimension is PRESSURE:
            factors = _rounded_as_pressures(factors)
        self.found, self.wanted, self.factors = found, wanted, factors
        self.value, self.other = value, other
        self.traits = value.traits | other.traits
        self.has_unstated = value.is_unstated or other.is_unstated
        self.excess = found.tags / wanted.tags
        self.scale = found.scale / wanted.scale
        self.turns = kinds.turns_between(self.excess)
        self.has_angles = bool(self.traits & TURNED) or any(
            unit.tags[CYCLE] or unit.tags[RADIAN] for unit in (found, wanted)
        )

    def verdict(self) -> Verdict | None:
        if not self.factors and not self.excess and same_scale(self.scale, 1):
            return self._named_turn([LiteralReading((), False)]) or self._other_waveform()
        certain = self._certain()
        if self._turns_a_bare_frequency():
            sure = [c or f.role is Role.PI for c, f in zip(certain, self.factors, strict=True)]
            ratio = self.scale * math.tau**self.turns
            as_conversion = any(readings(self.factors, ratio, sure, turning=True))
            if not as_conversion and any(self._readings(self.turns, certain)):
                return Verdict("SIL201", Cause.TURN_TWICE, self.scale, self.turns)
        found = list(self._readings(self.turns, certain))
        if self.turns and self.traits & SINE:
            found += self._readings(0, certain)
        if found:
            has_number = self.has_unstated or any(reading.has_physics for reading in found)
            return self._rival_kinds(has_number) or self._named_turn(found)
        if self.turns and any(self._readings(0, certain)):
            return Verdict("SIL201", Cause.TURN, self.scale, self.turns)
        slip = mistyped(self.factors, self.scale * math.tau**self.turns)
        cause = Cause.MISTYPED_FACTOR if slip else Cause.SCALE
        return Verdict("SIL102", cause, self.scale, self.turns, mistyped=slip)

    def _certain(self) -> list[bool]:
        """For each literal, whether it has to be a part of the conversion."""
        certain = certain_conversions(self.factors, self.has_angles)
        if self.has_unstated:
            # A literal may convert the unstated number, so only an angle's conversion is certain.
            has_angle = self.found.tags[RADIAN] > 0
            pairs = zip(certain, self.factors, strict=True)
            return [sure and has_angle and f.role is not Role.UNMISTAKABLE for sure, f in pairs]
        # If both sides have literals, those of one side may be a tolerance and no conversion. In
        # kV²/MVA the prefixes cancel, but a 1000 in that product is still meant to convert one of
        # them.
        has_prefixes = self.value.traits & PREFIXED and len(self.value.parts) > 1
        is_scaled = not same_scale(self.scale, 1) or bool(has_prefixes and self.found.dimension)
        is_needed = is_scaled and not (self.value.factors and self.other.factors)
        pairs = zip(certain, self.factors, strict=True)
        return [sure or is_urged(factor, is_needed) for sure, factor in pairs]

    def _named_turn(self, found: list[LiteralReading]) -> Verdict | None:
        """Given that the units agree, check the angle implied by a name such as `radius`."""
        value, other = self.value, self.other
        if self.turns or not self.traits & NAMED_ANGLE:
            return None
        is_bare = not any(reading.has_physics for reading in found)
        if is_bare and value.traits & ROOT and other.implied is axis(CYCLE, -1):
            return Verdict("SIL201", Cause.NAMED_TURN, self.scale, 1)  # `sqrt(l / g)` as a period
        if not named_kinds.is_judged(value, other):
            return None
        if is_bare and (turns := named_kinds.missing_turns(value, other)):
            return Verdict("SIL201", Cause.NAMED_TURN, self.scale, turns)
        are_alike = named_kinds.angles_of(value) is named_kinds.angles_of(other)
        is_turn = any(len(r.physics) == 2 and has_whole_turn(r.physics) for r in found)
        if are_alike and is_turn and not other.factors:
            return Verdict("SIL201", Cause.TURN_TWICE, self.scale, 0)
        return None

    def _other_waveform(self) -> Verdict | None:
        marks = {self.value.unit.mark, self.other.unit.mark}
        differ = len(marks) == 2 and marks <= kinds.WAVEFORMS
        return Verdict("SIL206", Cause.WAVEFORM) if differ else None

    def _readings(self, turns: Exponent, certain: list[bool]) -> Iterator[LiteralReading]:
        ratio = self.scale * math.tau**turns
        # A value with no unit of information may count either bits or bytes.
        bits = self.excess[BIT]
        for needed in (ratio, ratio / 8.0**bits) if bits else (ratio,):
            yield from readings(self.factors, needed, certain, turning=bool(turns))
            spare = self.excess[CYCLE] != turns or self.excess[RADIAN] != -turns
            if self.factors and not self.turns and (spare or self.traits & TURNED):
                for power in (1, -1, 2, -2):
                    folded = needed * math.tau**power
                    for reading in readings(self.factors, folded, certain, coefficients=False):
                        yield reading._replace(folded=True)

    def _turns_a_bare_frequency(self) -> bool:
        """Whether a 2π here can only be a conversion, as it is on a plain frequency or phase.

        The same holds where rad/s multiplies a torque, a resistance, an inductance or a
        capacitance.
        """
        tags, dimension = self.found.tags, self.found.dimension
        if self.traits & (TURNED | GEOMETRIC) or not has_whole_turn(self.factors):
            return False
        if not self.traits & NOT_TIME:
            is_whole = self.excess[CYCLE] == self.turns == -self.excess[RADIAN]
            return is_whole and (dimension is RATE or not dimension) and self.has_angles
        if tags[CYCLE] or self.other.factors or not self.value.traits & ANGULAR:
            return False
        if self.traits & CIRCUIT and not self.value.traits & NOT_CIRCUIT:
            return power_of_pi(self.factors) == tags[RADIAN] and not self.wanted.tags
        is_shaft_power = dimension is ENERGY / TIME and tags is axis(WORK)
        return is_shaft_power and power_of_pi(self.factors) == 1

    def _rival_kinds(self, has_number: bool) -> Verdict | None:
        has_pi = has_role(self.factors, Role.PI, Role.ANGLE)
        code = kinds.clash(self.found, self.wanted, self.traits, has_pi, has_number)
        if code:
            return Verdict(code, Cause.KIND)
        cycles = self.excess[CYCLE]
        if has_number or self.turns or not cycles:
            return None if has_number else self._other_waveform()
        for side in (self.value, self.other):
            if side.traits & ROOT and self.found.dimension is RATE:
                return Verdict("SIL201", Cause.ANGULAR_ROOT, self.scale, cycles)
            if side.traits & CIRCUIT and not side.traits & NOT_CIRCUIT and not side.written:
                return Verdict("SIL201", Cause.ANGULAR_CIRCUIT, self.scale, cycles)
        return None
