"""The help of a finding that has no certain edit. It aims at the cause, not at the symptom."""

from __future__ import annotations

import math

from si_lint.analysis.declarations.quantity_words import name_of_dimension
from si_lint.analysis.diagnosis.amounts import is_of_scale, missing_factor, near
from si_lint.analysis.diagnosis.formulas import Term
from si_lint.analysis.diagnosis.repairs.conversions import Conversion, in_words, scaled_code
from si_lint.analysis.diagnosis.wording import dimension_of, likely_conversions
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.quantities.factors import product_of
from si_lint.quantities.quantity import (
    DIFFERENCE,
    FAHRENHEIT_SCALE,
    FAHRENHEIT_ZERO,
    ICE_POINT,
    LEVEL,
    Quantity,
)
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.quantities.zeros import judge_taint
from si_lint.source import syntax
from si_lint.units.algebra import Vector, axis, same_scale

_KIND_HELP = {
    "SIL202": "multiply a torque by an angle in radians to get an energy, or divide to get back",
    "SIL203": "Bq counts decays and Hz cycles; multiply by the efficiency or yield that links them",
    "SIL204": "equivalent dose is absorbed dose times the radiation weighting factor",
    "SIL205": "multiply by the power factor, or add active and reactive power in quadrature",
    "SIL206": "multiply by what links the two kinds, such as a solid angle, or relabel with `cast`",
}
_OF_LEVELS = (
    "convert the level to a linear ratio first: `10 ** (level / 10)` for a power,"
    " and `10 ** (level / 20)` for an amplitude"
)
_BY_CAUSE = {
    Cause.HIDDEN_CONSTANT: "give the literal a name and a unit, so that it is checked too",
    Cause.CONVERTED_LATER: "move the conversion above this line",
    Cause.FOREIGN_TURN: "convert the angle first, or wrap radians at 2π and degrees at 360",
    Cause.TURN_TWICE: "take out that 2π, or correct the declared unit",
    Cause.WAVEFORM: "for a sine, the peak is √2 times the rms value and half the peak-to-peak",
    Cause.LEVEL_AS_FACTOR: _OF_LEVELS,
    Cause.DECIBELS_PER_DECADE: "decibels are `10 * log10` of powers and `20 * log10` of amplitudes",
    **dict.fromkeys(
        (Cause.GAUGE, Cause.ATMOSPHERE_TWICE, Cause.GAUGE_IN_LAW),
        "absolute pressure is gauge pressure plus the atmosphere, about 101.325 kPa",
    ),
}


def meets_a_turn(fault: Fault) -> bool:
    """Whether an angle meets a number that belongs to another unit, as degrees meet π."""
    return bool(fault.site.evidence) and fault.site.meeting in (Meeting.ADDED, Meeting.COMPARED)


def advice_for(fault: Fault, culprit: Term | None = None) -> str | None:
    """`culprit` is the temperature that has got into a product, if it is known."""
    verdict, found, wanted = fault.verdict, fault.found, fault.wanted
    if verdict is None or found is None:
        return "annotate where the value comes from, or relabel it with `typing.cast`"
    if fault.site.meeting is Meeting.OVERRIDDEN:
        return "declare the unit of the base class, and convert inside"
    if fault.site.meeting is Meeting.CONVERTED and verdict.is_conversion:
        return "remove this conversion, or choose the one for the unit that the value has"
    if meets_a_turn(fault):
        return "write the number in the angle's own unit (π for 180), or convert the angle first"
    if verdict.cause in _BY_CAUSE:
        return _BY_CAUSE[verdict.cause]
    match verdict.cause:
        case Cause.DIMENSION if verdict.code == "SIL303":
            return f"{_OF_LEVELS}; the level of a power ratio is `10 * log10(ratio)`"
        case Cause.DIMENSION if wanted:
            return _on_dimensions(found, wanted)
        case Cause.REFERENCE:
            return (
                f"{in_words(Conversion(1.0, verdict.shift or 0))} dB, or convert the argument first"
            )
        case Cause.NAMED_TURN:
            return in_words(Conversion(math.tau ** float(verdict.turns)))
        case Cause.KIND:
            return _KIND_HELP[verdict.code]
    if wanted and is_of_scale(verdict):
        if found.origin > 0 and judge_taint(found, wanted):
            return _on_zeros(Cause.PRODUCT_WITH_ZERO, found, wanted, culprit)
        return _on_scales(verdict, found, wanted)
    if verdict.code == "SIL303":
        return "add gains in dB to one level, subtract levels for a gain, and add powers in watts"
    return _on_zeros(verdict.cause, found, wanted, culprit)


def _on_scales(verdict: Verdict, found: Quantity, wanted: Quantity) -> str:
    needed = scaled_code("x", verdict.factor, "π")
    if verdict.mistyped:
        return f"{verdict.mistyped:g} looks mistyped: the conversion is `{needed}`"
    if found.has_zero and (found.points or wanted.points) and found.dimension is not LEVEL:
        return f"scale it as in `{needed}`, and apply the offset between the two scales too"
    factor, applied = missing_factor(verdict, found, wanted), product_of(likely_conversions(found))
    if math.isclose(verdict.factor, 1):
        return "the units need no conversion: remove the one that is there"
    if factor and near(factor * verdict.factor, 1) and near(applied, verdict.factor**2):
        return "remove one of the two conversions"
    if factor and not found.factors:
        return f"{in_words(Conversion(factor))} where the value is produced"
    words = in_words(Conversion(verdict.factor))
    if not found.factors and not wanted.factors:
        return words
    total = words if " by " in words else f"amount to `{needed}`"
    return f"check each number in the formula: together, the conversions must {total}"


def _on_dimensions(found: Quantity, wanted: Quantity) -> str:
    mine, theirs = dimension_of(found), dimension_of(wanted)
    if mine and mine is theirs**-1:
        return "the two are inverses: is a quotient upside down?"
    if mine and mine is theirs**2 and not found.written:
        return "it is the square of what is needed: is a square root missing?"
    has, needs = name_of_dimension(mine), name_of_dimension(theirs)
    if mine and theirs is mine**2 and (has is None or found.written):
        return "its square is what is needed: is a square missing, or a root on the other side?"
    for describe in (_power_of_base, name_of_dimension):
        if missing := describe(theirs / mine):
            return f"it must be multiplied by {missing}; is a factor missing?"
        if extra := describe(mine / theirs):
            return f"it must be divided by {extra}; is a divisor missing, or a factor extra?"
    # A product in m²/s is seldom "a kinematic viscosity", so it gets only a one-word name.
    if has and needs and (found.written or has.count(" ") == 1):
        return f"it is {has}, and {needs} is needed: is this the right value?"
    return (
        "no conversion can mend this: look for a missing factor, a wrong power or a wrong variable"
    )


def _power_of_base(dimension: Vector) -> str | None:
    """Such as "a time" or "a time squared": "divide by a time" is plainer than "by a frequency"."""
    if len(dimension) != 1:
        return None
    ((base, power),) = dimension.items
    name = name_of_dimension(axis(base))
    if name is None or power not in (1, 2):
        return None
    return name if power == 1 else name_of_dimension(dimension) or f"{name} squared"


def _is_fahrenheit(value: Quantity | None) -> bool:
    if value is None:
        return False
    if value.origin:
        return math.isclose(value.origin, FAHRENHEIT_ZERO, rel_tol=1e-6)
    return value.has_zero and same_scale(value.unit.scale, FAHRENHEIT_SCALE)


def _is_shifted(value: Quantity) -> bool:
    zeros = [point.zero for point in value.points if point.weight == 1]
    return bool(zeros) and not any(
        near(zero, ICE_POINT) or near(zero, FAHRENHEIT_ZERO) for zero in zeros
    )


def _on_zeros(
    cause: Cause, found: Quantity, wanted: Quantity | None, culprit: Term | None
) -> str | None:
    if culprit and culprit.value and _is_shifted(culprit.value):
        return "a temperature has got its offset twice, or the wrong way: convert it once"
    is_fahrenheit = _is_fahrenheit(found)
    t = syntax.dotted_name(culprit.node if culprit else None) or "t"
    absolute = f"`({t} + 459.67) / 1.8`" if is_fahrenheit else f"`{t} + 273.15`"
    match cause:
        case Cause.WEIGHT if wanted and wanted.traits & DIFFERENCE:
            return "subtract a reference temperature; if this is a difference, give it no offset"
        case Cause.WEIGHT if all(point.weight == 0 for point in found.points):
            return (
                "add the temperature that it starts from; if a difference is meant, convert it"
                f" without an offset, and declare it `delta_deg{'F' if is_fahrenheit else 'C'}`"
            )
        case Cause.WEIGHT | Cause.STRAY_WEIGHT:
            return "subtract the temperatures, or divide their sum by their number"
        case Cause.SHIFTED_DIFFERENCE:
            return "remove the offset: a difference is converted by the factor alone"
        case Cause.PRODUCT_WITH_ZERO:
            return (
                f"use {absolute} for kelvins, or subtract a reference temperature for a difference"
            )
        case Cause.LAW_WITH_ZERO | Cause.CROSSED_ZEROS:
            return f"convert the temperature to kelvin first: {absolute}"
        case Cause.ZERO if not found.points and wanted and wanted.points:
            offset = "459.67" if _is_fahrenheit(wanted) else "273.15"
            return (
                "if this is a rise, add the temperature that it starts from; if it is an absolute"
                f" temperature, subtract {offset}"
            )
        case Cause.ZERO if wanted and wanted.traits & DIFFERENCE:
            return (
                "subtract temperatures that are on one scale, and give their difference no offset"
            )
        case Cause.ZERO if is_fahrenheit or _is_fahrenheit(wanted):
            return (
                "°F is °C × 1.8 + 32, and °R is °F + 459.67; give each temperature its offset once"
            )
        case Cause.ZERO:
            return "K is °C + 273.15; give each temperature its offset once"
    return None
