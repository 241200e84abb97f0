"""The sentences of a finding."""

from __future__ import annotations

import math
import re

from si_lint.analysis.diagnosis.conversions import scaled_code
from si_lint.analysis.diagnosis.wording import likely_conversions
from si_lint.analysis.values.faults import Fault
from si_lint.quantities.factors import Role, has_role, product_of
from si_lint.quantities.quantity import LEVEL, RESISTANCE, TEMPERATURE, TIME, VELOCITY, Quantity
from si_lint.quantities.readings import plain
from si_lint.quantities.verdicts import Cause
from si_lint.units.algebra import CURRENT, CYCLE, LENGTH, MASS, RADIAN, Unit, axis, same_scale
from si_lint.units.catalogue import Catalogue
from si_lint.units.printer import format_unit

_LOOK_ALIKES = (
    (axis(CURRENT) * TIME, "`C` is the coulomb; for Celsius write `degC`"),
    (TIME / RESISTANCE, "`F` is the farad; for Fahrenheit write `degF`"),
)
_ACCELERATION = VELOCITY / TIME
_NANOMETRES_PER_NAUTICAL_MILE = 1852e9

_KIND_HELP = {
    "SIL202": "energy is torque times an angle in radians; torque is energy over one",
    "SIL203": "Bq counts decays and Hz cycles; multiply by the efficiency or yield that links them",
    "SIL204": "equivalent dose is absorbed dose times the radiation weighting factor",
    "SIL205": "multiply by the power factor, or add active and reactive power in quadrature",
    "SIL206": "multiply by what links the two kinds, such as a solid angle, or relabel with `cast`",
}


def _nature(value: Quantity | None) -> str:
    """Whether a value is a temperature or a difference, as a phrase."""
    whole, step = (
        ("level", "gain") if value and value.dimension is LEVEL else ("temperature", "difference")
    )
    weights = {point.weight for point in value.points} if value else set()
    if not weights or 0 in weights:
        return f"a {step}"
    if 1 in weights or None in weights:
        return f"a {whole}"
    return (
        f"a negated {whole}" if max(filter(None, weights)) < 0 else f"a sum or multiple of {whole}s"
    )


def message_for(fault: Fault, subject: str, found: str, wanted: str) -> str:
    verdict, expectation = fault.verdict, fault.site.meeting.value
    if verdict is None:
        return f"{subject} has no known unit, but {wanted} is expected"
    is_level = verdict.code == "SIL303"
    but = expectation.format("a pure number" if wanted == "1" else wanted)
    is_in = "is a pure number" if found == "1" else f"is in {found}"
    match verdict.cause:
        case Cause.HIDDEN_CONSTANT if fault.found is fault.wanted:
            return f"a value in {found} goes into a fit whose literals carry units"
        case Cause.HIDDEN_CONSTANT:
            return f"{subject} {is_in} unless a literal carries a unit, and {but}"
        case Cause.TURN_TWICE:
            return f"{subject} has a factor of 2π too many, and {but}"
        case Cause.ANGULAR_ROOT | Cause.ANGULAR_CIRCUIT:
            is_root = verdict.cause is Cause.ANGULAR_ROOT
            reason = "such a square root is in rad/s" if is_root else "R, L and C go with rad/s"
            return f"{subject} lacks a factor of 2π: {reason}, and {but}"
        case Cause.FOREIGN_TURN:
            return f"an angle in {found} is wrapped by the turn of another unit"
        case Cause.REFERENCE:
            return f"{subject} is the logarithm of a power in another unit, but {but}"
        case Cause.WEIGHT:
            other = expectation.format(f"{_nature(fault.wanted)} in {wanted}")
            return f"{subject} is {_nature(fault.found)} in {found}, but {other}"
        case Cause.STRAY_WEIGHT:
            return f"{subject} is {_nature(fault.found)} in {found}, which has no meaning"
        case Cause.SHIFTED_DIFFERENCE:
            return f"a difference in {found} is shifted as if it were a temperature"
        case Cause.PRODUCT_WITH_ZERO:
            what = "an absolute level" if is_level else "a Celsius or Fahrenheit temperature"
            return f"{subject} has {what} in a product or power, and {but}"
        case Cause.LAW_WITH_ZERO:
            return f"{subject} has a Celsius or Fahrenheit temperature where the law needs kelvins"
        case Cause.CROSSED_ZEROS:
            return "a term of this sum subtracts a Celsius or Fahrenheit temperature from kelvins"
        case Cause.LEVEL_AS_FACTOR:
            return f"{subject} has a value in dB as a factor"
        case Cause.DECIBELS_PER_DECADE:
            used, ratio = (10, "amplitudes") if verdict.scale > 1 else (20, "powers")
            return f"{subject} is `{used} * log10` of a ratio of {ratio}"
        case Cause.ATMOSPHERE_TWICE:
            return f"the atmosphere is applied a second time to a pressure in {found}"
        case Cause.GAUGE_IN_LAW:
            return f"{subject} has a gauge pressure where the law needs an absolute one"
        case Cause.ZERO if found == wanted:
            return f"{subject} has its zero shifted, but {but}"
        case Cause.KIND if verdict.code == "SIL202":
            is_torque = bool(fault.wanted and not fault.wanted.unit.tags[RADIAN])
            mine, theirs = ("a torque", "an energy") if is_torque else ("an energy", "a torque")
            return (
                f"{subject} is {mine} in {found}, but {expectation.format(f'{theirs} in {wanted}')}"
            )
    return f"{subject} {is_in}, but {but}"


def look_alike(fault: Fault) -> str | None:
    """A note where another reading of a symbol would have fitted."""
    found, wanted, verdict = fault.found, fault.wanted, fault.verdict
    if not (found and wanted and verdict):
        return None
    excess = found.dimension / wanted.dimension
    for dimension, note in _LOOK_ALIKES:
        if excess in (dimension / TEMPERATURE, TEMPERATURE / dimension):
            return note
    spellings = {
        word
        for side in (found, wanted)
        for text in side.parts
        for word in re.findall(r"[^\W\d]+", text)
    }
    if "lb" in spellings and excess in (_ACCELERATION, _ACCELERATION**-1):
        return "`lb` is the pound of mass; for the pound of force write `lbf`"
    if "g" in spellings and excess in (_ACCELERATION / axis(MASS), axis(MASS) / _ACCELERATION):
        return "`g` is the gram; for standard gravity write `g0`"
    ratio = max(verdict.scale, 1 / verdict.scale)
    is_far = "nm" in (found.written, wanted.written) and ratio > 1e11
    if found.dimension[LENGTH] and (is_far or same_scale(ratio, _NANOMETRES_PER_NAUTICAL_MILE)):
        return "`nm` is the nanometre; for the nautical mile write `nmi`"
    return None


def advice_for(fault: Fault, catalogue: Catalogue) -> str | None:
    """The help of a finding for which no conversion can simply be added."""
    verdict, found, wanted = fault.verdict, fault.found, fault.wanted
    if verdict is None:
        return "annotate where the value comes from, or relabel it with `typing.cast`"
    needed = verdict.factor
    match verdict.cause:
        case Cause.DIMENSION if verdict.code == "SIL303":
            return "a power ratio is `10 ** (level / 10)`, and a level is `10 * log10(ratio)`"
        case Cause.DIMENSION if found and wanted:
            return _missing_factor(fault, found, wanted, catalogue)
        case Cause.HIDDEN_CONSTANT:
            return "give the literal a name and a unit, so that it is checked too"
        case Cause.MISTYPED_FACTOR:
            right = scaled_code("x", needed, "π")
            return f"{verdict.mistyped:g} looks mistyped: the conversion is `{right}`"
        case Cause.FOREIGN_TURN:
            return "wrap radians by `2 * math.pi`, and degrees by 360"
        case Cause.REFERENCE:
            return f"add {verdict.shift:g} dB, or convert the power first"
        case Cause.TURN_TWICE:
            return "2π turns Hz into rad/s, once: remove the factor, or correct the declared unit"
        case Cause.SCALE | Cause.TURN if found:
            return _whole_conversion(needed, found)
        case Cause.KIND:
            return _KIND_HELP[verdict.code]
        case Cause.GAUGE | Cause.ATMOSPHERE_TWICE | Cause.GAUGE_IN_LAW:
            return "absolute pressure is gauge pressure plus the atmosphere, about 101.325 kPa"
        case Cause.WAVEFORM:
            return "for a sine, the peak is √2 times the rms value and half of the peak-to-peak one"
        case Cause.LAW_WITH_ZERO | Cause.CROSSED_ZEROS:
            return "convert the temperature to kelvin first"
        case Cause.LEVEL_AS_FACTOR:
            return "a gain in dB multiplies a power by `10 ** (gain / 10)`"
        case Cause.DECIBELS_PER_DECADE:
            return "decibels are `10 * log10` of powers, and `20 * log10` of amplitudes"
    return _advice_on_zeros(verdict.cause, verdict.code == "SIL303")


def _whole_conversion(needed: float, found: Quantity) -> str:
    if math.isclose(needed, 1):
        applied = product_of(likely_conversions(found))
        return f"no conversion is needed: remove the factor {applied:.6g}"
    advice = f"the units call for `{scaled_code('x', needed, 'π')}` in all"
    if found.unit.tags[CYCLE] and has_role(found.factors, Role.PI, Role.ANGLE):
        advice += ", besides any 2π that the formula has"
    literals = product_of(plain(found.factors))
    return (
        f"{advice}; the literals make `{scaled_code('x', literals, 'π')}`"
        if found.factors
        else advice
    )


def _missing_factor(
    fault: Fault, found: Quantity, wanted: Quantity, catalogue: Catalogue
) -> str | None:
    if any(f.readings for f in found.factors):
        return None
    if found.dimension and found.dimension is wanted.dimension**-1:
        return "the two are inverses: is a quotient upside down?"
    if found.dimension and found.dimension is wanted.dimension**2:
        return "it is the square of what is needed: is a square root missing?"
    missing = wanted.dimension / found.dimension
    verb = "multiply" if any(exponent > 0 for _, exponent in missing.items) else "divide"
    unit = Unit(1.0, missing if verb == "multiply" else missing**-1)
    advice = f"{verb} by a value in {format_unit(unit, catalogue)}"
    return f"{advice}; if a literal stands for it, give that a name" if found.factors else advice


def _advice_on_zeros(cause: Cause, of_levels: bool) -> str | None:
    if of_levels:
        return "add gains in dB to one level, subtract levels for a gain, and add powers in watts"
    return {
        Cause.WEIGHT: "subtract a temperature to get a difference, add one to get a temperature;"
        " a difference is declared `delta_degC` or `K`",
        Cause.STRAY_WEIGHT: "subtract the temperatures, or divide their sum by their number",
        Cause.SHIFTED_DIFFERENCE: "remove the offset: a difference is the same in K and in °C",
        Cause.PRODUCT_WITH_ZERO: "convert to kelvin first (`t + 273.15`), or subtract a reference"
        " temperature",
        Cause.ZERO: "K is °C + 273.15, and °F is °C × 1.8 + 32; apply the offset once",
    }.get(cause)
