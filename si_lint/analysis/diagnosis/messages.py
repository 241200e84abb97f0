"""The sentence that says what is wrong."""

from __future__ import annotations

import math
import re

from si_lint.analysis.declarations.quantity_words import name_of_dimension
from si_lint.analysis.diagnosis.amounts import is_of_scale, near
from si_lint.analysis.diagnosis.repairs.conversions import times_in_words
from si_lint.analysis.diagnosis.repairs.edits import Repair
from si_lint.analysis.diagnosis.wording import (
    dimension_of,
    dimension_text,
    is_off_scale,
    likely_conversions,
    plain_name,
)
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.analysis.values.places import SourceFile
from si_lint.quantities.evidence import Basis
from si_lint.quantities.factors import product_of
from si_lint.quantities.quantity import (
    LEVEL,
    NAMED_TEMPERATURE,
    RESISTANCE,
    TEMPERATURE,
    TIME,
    VELOCITY,
    Quantity,
)
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.units.algebra import CURRENT, LENGTH, MASS, RADIAN, axis, same_scale

_LOOK_ALIKES = (
    (axis(CURRENT) * TIME, "`C` is the coulomb; for Celsius write `degC`"),
    (TIME / RESISTANCE, "`F` is the farad; for Fahrenheit write `degF`"),
)
_ACCELERATION = VELOCITY / TIME
_NANOMETRES_PER_NAUTICAL_MILE = 1852e9
# How "is 1000 times too large" goes on.
_PURPOSES = {
    Meeting.DECLARED: "for {}",
    Meeting.ADDED: "to be added to {}",
    Meeting.SUBTRACTED: "to be subtracted from {}",
    Meeting.COMPARED: "to be compared with {}",
}
_WHAT_GOES_WITH_WHAT = (
    "a radius or a time constant goes with rad/s, and a period or a wavelength with Hz"
)
_AGAIN = "and is converted again"
_ANGLES = {"radians": math.pi / 180, "degrees": 180 / math.pi}


def _nature(value: Quantity | None) -> str:
    """Whether a value is a temperature or a difference, as a phrase."""
    whole, step = (
        ("level", "gain") if value and value.dimension is LEVEL else ("temperature", "difference")
    )
    weights = {point.weight for point in value.points} if value else set()
    if value and value.traits & NAMED_TEMPERATURE:
        return f"a {whole}"
    if not weights or 0 in weights:
        return f"a {step}"
    if 1 in weights or None in weights:
        return f"a {whole}"
    return (
        f"a negated {whole}" if max(filter(None, weights)) < 0 else f"a sum or multiple of {whole}s"
    )


def name_or_dimension(value: Quantity, module: SourceFile) -> str:
    return plain_name(value, module) or dimension_text(value, module.catalogue)


def message_for(fault: Fault, subject: str, module: SourceFile, repair: Repair) -> str:
    if repair.is_inside:
        return repair.reason
    message = _mismatch(fault, subject, module, repair.factor)
    is_told = message.endswith(_AGAIN) or not (fault.verdict and fault.site.operand)
    return f"{message}: {repair.reason}" if repair.reason and not is_told else message


def _mismatch(fault: Fault, subject: str, module: SourceFile, factor: float | None) -> str:
    verdict, expectation = fault.verdict, fault.site.meeting.value
    wanted = name_or_dimension(fault.wanted, module) if fault.wanted else ""
    if verdict is None or fault.found is None:
        return f"{subject} has no known unit, but {wanted} is expected"
    name = plain_name(fault.found, module)
    found = name or dimension_text(fault.found, module.catalogue)
    other = "a pure number" if wanted == "1" else wanted
    if is_of_scale(verdict) and fault.wanted and not plain_name(fault.wanted, module):
        other = "the other operand"
    but = expectation.format(other)
    is_in = "is a pure number" if found == "1" else f"is in {found}"
    if name is None and found != "1":
        is_in = f"has the dimension of {found}"
    if special := _by_cause(fault, verdict, subject, found, wanted, but):
        return special
    if fault.basis is Basis.WORD and verdict.cause is Cause.DIMENSION and fault.wanted:
        mine, theirs = (_in_words(side, module) for side in (fault.found, fault.wanted))
        return f"{subject} is {mine}, but {expectation.format(theirs)}"
    if verdict.cause is Cause.HIDDEN_CONSTANT:
        return f"{subject} {is_in} unless a literal carries a unit, and {but}"
    if fault.site.meeting is Meeting.CONVERTED and is_of_scale(verdict) and name:
        for unit, conversion in _ANGLES.items():
            if near(verdict.factor * conversion, 1):
                return f"{subject} is already in {unit}, {_AGAIN}"
    if is_of_scale(verdict) and (name is None or name == wanted):
        return f"{subject} {_wrong_size(fault, other, factor)}"
    return f"{subject} {is_in}, but {but}"


def _in_words(value: Quantity, module: SourceFile) -> str:
    """Words give no scale, so the quantity is named and not a unit."""
    if not (dimension := dimension_of(value)):
        return "a pure number"
    return (
        name_of_dimension(dimension) or f"a quantity like {dimension_text(value, module.catalogue)}"
    )


def _wrong_size(fault: Fault, other: str, factor: float | None) -> str:
    assert fault.found and fault.verdict
    applied = product_of(likely_conversions(fault.found))
    for unit, conversion in _ANGLES.items():
        is_needed = near(fault.verdict.factor, conversion)
        if (is_needed or near(fault.verdict.factor, 1)) and near(
            applied, fault.verdict.factor * conversion
        ):
            return f"is already in {unit}, {_AGAIN}"
    purpose = _PURPOSES.get(fault.site.meeting, "beside {}").format(other)
    if factor is None:
        return f"has the wrong scale {purpose}"
    return f"is {times_in_words(factor)} times too {'small' if factor > 1 else 'large'} {purpose}"


def _by_cause(
    fault: Fault, verdict: Verdict, subject: str, found: str, wanted: str, but: str
) -> str | None:
    expectation = fault.site.meeting.value
    match verdict.cause:
        case Cause.HIDDEN_CONSTANT if fault.found is fault.wanted:
            return f"a value in {found} goes into a fit whose literals carry units"
        case Cause.TURN_TWICE:
            return f"{subject} has a factor of 2π too many, and {but}"
        case Cause.TURN if fault.found and not fault.found.dimension and verdict.turns > 0:
            return f"{subject} counts cycles, but {but}"
        case Cause.ANGULAR_ROOT | Cause.ANGULAR_CIRCUIT:
            is_root = verdict.cause is Cause.ANGULAR_ROOT
            reason = "such a square root is in rad/s" if is_root else "R, L and C go with rad/s"
            return f"{subject} lacks a factor of 2π: {reason}, and {but}"
        case Cause.CONVERTED_LATER:
            return (
                f"{subject} is used as if it were in {wanted}, but is only converted to that later"
            )
        case Cause.NAMED_TURN:
            slip = "lacks a factor of 2π" if verdict.turns > 0 else "must be divided by 2π"
            return f"{subject} {slip}: {_WHAT_GOES_WITH_WHAT}"
        case Cause.FOREIGN_TURN:
            return f"an angle in {found} is wrapped by the turn of another unit"
        case Cause.REFERENCE if fault.wanted and not fault.wanted.points:
            return f"{subject} is the logarithm of a ratio of unlike units, but {but}"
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
            is_level = verdict.code == "SIL303"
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
        case Cause.ZERO if found == wanted or is_off_scale(fault.found):
            return f"{subject} has the wrong offset for {wanted}"
        case Cause.KIND if verdict.code == "SIL202":
            is_torque = bool(fault.wanted and not fault.wanted.unit.tags[RADIAN])
            mine, theirs = ("a torque", "an energy") if is_torque else ("an energy", "a torque")
            other = expectation.format(f"{theirs} in {wanted}")
            return f"{subject} is {mine} in {found}, but {other}"
    return None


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
