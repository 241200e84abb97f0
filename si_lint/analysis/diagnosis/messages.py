"""The sentence that says what is wrong."""

from __future__ import annotations

import math
import re

from si_lint.analysis.diagnosis import turns
from si_lint.analysis.diagnosis.amounts import is_of_scale, near
from si_lint.analysis.diagnosis.formulas import Formula
from si_lint.analysis.diagnosis.repairs.conversions import number_code, times_in_words
from si_lint.analysis.diagnosis.repairs.edits import Repair
from si_lint.analysis.diagnosis.wording import (
    apparent_scale,
    dimension_text,
    has_no_scale,
    is_off_scale,
    likely_conversions,
    name_beside,
    plain_name,
    quantity_name,
)
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.analysis.values.places import SourceFile
from si_lint.quantities.evidence import Basis
from si_lint.quantities.factors import Role, has_role, product_of
from si_lint.quantities.quantity import (
    LEVEL,
    NAMED_TEMPERATURE,
    RATE,
    RESISTANCE,
    TEMPERATURE,
    TIME,
    VELOCITY,
    Quantity,
)
from si_lint.quantities.readings import plain, quotient
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.units.algebra import CURRENT, EMPTY, LENGTH, MASS, RADIAN, axis, same_scale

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
    Meeting.REDUCED: "to have {} subtracted from it",
    Meeting.COMPARED: "to be compared with {}",
    Meeting.JOINED: "to agree with {}",
    Meeting.STORED: "for an array of {}",
}
# Symbols that would read as English words in a sentence.
_SPELLED_OUT = {"1": "a pure number", "in": "inches", "a": "years"}
_AGAIN = "and is converted again"
_ANGLES = {"radians": math.pi / 180, "degrees": 180 / math.pi}


def _nature(value: Quantity | None) -> str:
    """Whether a value is a temperature or a difference, as a phrase."""
    whole, step = (
        ("level", "gain")
        if value and value.dimension is LEVEL
        else ("temperature", "temperature difference")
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


def is_converted_again(message: str) -> bool:
    return message.endswith(_AGAIN)


def message_for(
    fault: Fault, subject: str, module: SourceFile, repair: Repair, formula: Formula | None
) -> str:
    if repair.is_inside:
        return repair.reason
    if fault.verdict and fault.verdict.cause is Cause.NAMED_TURN:
        slip = turns.missing_turn(subject, float(fault.verdict.turns))
        return f"{slip}: {turns.rule_of_kind(fault, formula)}"
    message = _mismatch(fault, subject, module, repair.factor)
    has_reason = is_converted_again(message) or not (fault.verdict and fault.site.operand)
    return f"{message}: {repair.reason}" if repair.reason and not has_reason else message


def _mismatch(fault: Fault, subject: str, module: SourceFile, factor: float | None) -> str:
    verdict, expectation = fault.verdict, fault.site.meeting.value
    wanted = name_or_dimension(fault.wanted, module) if fault.wanted else ""
    if verdict is None or fault.found is None:
        return f"{subject} has no known unit, but {wanted} is expected"
    name = name_beside(fault.found, fault.wanted, module)
    found = name or dimension_text(fault.found, module.catalogue)
    other = "a pure number" if wanted == "1" else wanted
    if fault.wanted and has_no_scale(fault.wanted):
        other = quantity_name(fault.wanted) or f"a value with the dimension of {wanted}"
    elif is_of_scale(verdict) and fault.wanted and not plain_name(fault.wanted, module):
        other = "the other operand"
    but = _expecting(expectation, other)
    is_in = "is a pure number" if found == "1" else f"is in {_SPELLED_OUT.get(found, found)}"
    if name is None and found != "1":
        is_in = f"has the dimension of {found}"
    if special := _by_cause(fault, verdict, subject, found, wanted, but):
        return special
    if has_no_scale(fault.found):
        is_in = _without_scale(fault.found, module)
    if verdict.cause is Cause.HIDDEN_CONSTANT:
        return f"{subject} {is_in} unless a literal carries a unit, and {but}"
    if fault.site.meeting is Meeting.CONVERTED and is_of_scale(verdict) and name:
        for unit, conversion in _ANGLES.items():
            if near(verdict.factor * conversion, 1):
                return f"{subject} is already in {unit}, {_AGAIN}"
    if is_of_scale(verdict) and (name is None or name == wanted):
        return f"{subject} {_wrong_size(fault, other, factor)}"
    return f"{subject} {is_in}, but {but}"


def _expecting(template: str, other: str) -> str:
    if not other.startswith(("a ", "an ")):
        return template.format(other)
    return template.replace("were in {}", "were {}").format(other)


def _without_scale(value: Quantity, module: SourceFile) -> str:
    """A product is not called by a specialist's name: m²/s is seldom a kinematic viscosity."""
    name = quantity_name(value)
    is_product = [power for _, power in value.parts.items] != [1]
    is_special = name and name.count(" ") > 1 and value.dimension not in (RATE, EMPTY)
    if name is None or (is_product and is_special):
        return f"has the dimension of {dimension_text(value, module.catalogue)}"
    return f"is {name}"


def _wrong_size(fault: Fault, other: str, factor: float | None) -> str:
    assert fault.found and fault.verdict
    applied = product_of(likely_conversions(fault.found))
    for unit, conversion in _ANGLES.items():
        is_needed = near(fault.verdict.factor, conversion)
        if (is_needed or near(fault.verdict.factor, 1)) and near(
            applied, fault.verdict.factor * conversion
        ):
            return f"is already in {unit}, {_AGAIN}"
    purpose = _PURPOSES.get(fault.site.meeting, "for {}").format(other)
    if fault.basis is Basis.WORD and not (factor and "π" in times_in_words(factor)):
        return f"has the wrong scale {purpose}"
    if factor is None:
        return f"has the wrong scale {purpose}: {_needed_and_applied(fault)}"
    return f"is {times_in_words(factor)} times too {'small' if factor > 1 else 'large'} {purpose}"


def _needed_and_applied(fault: Fault) -> str:
    """Where it is unclear which literals are conversions, both totals are left to the reader."""
    assert fault.verdict and fault.found and fault.wanted
    needed = f"the units call for {_as_factor(fault.verdict.factor)}"
    factors = quotient(plain(fault.found.factors), plain(fault.wanted.factors))
    if not factors or has_role(factors, Role.ANY, Role.UNSTATED):
        return needed
    return f"{needed}, but the numbers in the formula give {_as_factor(product_of(factors))}"


def _as_factor(factor: float) -> str:
    if near(factor, 1):
        return "no factor"
    size = max(factor, 1 / factor)
    text = "2π" if math.isclose(size, math.tau) else number_code(float(f"{size:.6g}"))
    if factor > 1:
        return f"a factor of {text}"
    return "a factor of 1/(2π)" if text == "2π" else f"a factor of 1/{text}"


def _by_cause(
    fault: Fault, verdict: Verdict, subject: str, found: str, wanted: str, but: str
) -> str | None:
    expectation = fault.site.meeting.value
    match verdict.cause:
        case Cause.HIDDEN_CONSTANT if fault.found is fault.wanted:
            return f"a value in {found} goes into a fit whose literals carry units"
        case Cause.TURN_TWICE:
            return f"{turns.needless_turn(fault, subject)}, given that {but}"
        case Cause.TURN if fault.found and not fault.found.dimension and verdict.turns > 0:
            return f"{subject} counts cycles, but {but}"
        case Cause.ANGULAR_ROOT | Cause.ANGULAR_CIRCUIT:
            is_root = verdict.cause is Cause.ANGULAR_ROOT
            source = "such a square root" if is_root else "a rate made of R, L and C"
            slip = turns.missing_turn(subject, float(verdict.turns))
            return f"{slip}: {source} counts radians, not cycles, and {but}"
        case Cause.CONVERTED_LATER:
            return (
                f"{subject} is used as if it were in {wanted}, but is only converted to that later"
            )
        case Cause.FOREIGN_TURN if fault.found:
            unit = "degrees" if near(apparent_scale(fault.found), 1) else "radians"
            return f"an angle in {found} is wrapped as if it were in {unit}"
        case Cause.REFERENCE if fault.wanted and not fault.wanted.points:
            return f"{subject} is the logarithm of a ratio of unlike units, but {but}"
        case Cause.REFERENCE:
            return f"{subject} is the logarithm of a power in another unit, but {but}"
        case Cause.WEIGHT if fault.found and fault.found.dimension is TEMPERATURE:
            other = _expecting(expectation, _nature(fault.wanted))
            return f"{subject} is {_nature(fault.found)}, but {other}"
        case Cause.WEIGHT:
            other = expectation.format(f"{_nature(fault.wanted)} in {wanted}")
            return f"{subject} is {_nature(fault.found)} in {found}, but {other}"
        case Cause.STRAY_WEIGHT:
            return f"{subject} is {_nature(fault.found)} in {found}, which has no meaning"
        case Cause.SHIFTED_DIFFERENCE:
            return f"a difference in {found} is given an offset, as if it were a temperature"
        case Cause.PRODUCT_WITH_ZERO:
            if verdict.code == "SIL303":
                return f"{subject} has an absolute level in a product or power, and {but}"
            return (
                f"{subject} has a Celsius or Fahrenheit temperature in a product or power, where"
                " only kelvins or a difference make sense"
            )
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
            if fault.basis is not Basis.WORD:
                mine, theirs = f"{mine} in {found}", f"{theirs} in {wanted}"
            return f"{subject} is {mine}, but {_expecting(expectation, theirs)}"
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
