"""The exact conversion for a mismatch of scale, 2π or zero, as a number, as code and in words."""

from __future__ import annotations

import math
import re
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.quantities import products, sums
from si_lint.quantities.agreement import judge
from si_lint.quantities.factors import (
    MAX_FACTORS,
    Factor,
    Factors,
    Role,
    digits_of,
    has_role,
    nearest_known_factor,
    product_of,
)
from si_lint.quantities.quantity import DIFFERENCE, TEMPERATURE, Quantity, literal
from si_lint.quantities.readings import plain, quotient
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.units.algebra import BIT

_CONVERTIBLE = (Cause.SCALE, Cause.TURN, Cause.ANGULAR_ROOT, Cause.ANGULAR_CIRCUIT, Cause.ZERO)
IN_A_SUM = (Meeting.ADDED, Meeting.SUBTRACTED)


class Conversion(NamedTuple):
    """Multiply by `factor`, then add `shift`."""

    factor: float
    shift: float = 0.0


def _number(value: float) -> str:
    text = f"{value:.12g}"
    if len(digits_of(value)) <= 2 and not 1e-4 <= value < 1e5:
        text = f"{value:.1e}".replace(".0e", "e")
    return re.sub(r"e\+?(-?)0*", r"e\1", text)


def _as_fraction(value: float) -> tuple[float, float] | None:
    """A short numerator and denominator, if the value has them: 5 and 9, or 0.3048 and 1."""
    up, down = (len(digits_of(float(f"{v:.11g}"))) for v in (value, 1 / value))
    if min(up, down) <= 7:
        return (value, 1) if up < down or (up == down and value > 1) else (1, 1 / value)
    fraction = Fraction(value).limit_denominator(3600)
    is_exact = fraction.numerator <= 10000 and math.isclose(fraction, value, rel_tol=1e-11)
    return (fraction.numerator, fraction.denominator) if is_exact else None


def scaled_code(operand: str, factor: float, pi: str) -> str:
    """Code that multiplies `operand` by `factor`, written as a person would write it."""
    power, (up, down) = 0, (factor, 1.0)
    for power in (0, 1, -1, 2, -2):
        whole_turns = abs(power) == 2 or not math.isclose(factor, (math.pi / 180) ** power)
        base = math.tau if whole_turns else math.pi
        if parts := _as_fraction(factor / base**power):
            up, down = parts
            break
    else:
        power = 0
    angle = f"2 * {pi}" if whole_turns else pi
    if abs(power) == 2 or (power < 0 and whole_turns):
        angle = f"({angle})" + (" ** 2" if abs(power) == 2 else "")
    code = f"{angle} * {operand}" if power > 0 and whole_turns else operand
    code += f" * {pi}" if power > 0 and not whole_turns else ""
    code += "" if math.isclose(up, 1) else f" * {_number(up)}"
    code += "" if math.isclose(down, 1) else f" / {_number(down)}"
    return code + (f" / {angle}" if power < 0 else "")


def converted_code(operand: str, conversion: Conversion, pi: str) -> str:
    factor, shift = conversion
    if not shift:
        return scaled_code(operand, factor, pi)
    # From Fahrenheit, people shift first: (t - 32) / 1.8.
    if factor < 1 - 1e-9:
        return scaled_code(f"({operand} {_added(shift / factor)})", factor, pi)
    return f"{scaled_code(operand, factor, pi)} {_added(shift)}"


def _added(shift: float) -> str:
    return f"{'+' if shift > 0 else '-'} {round(abs(shift), 4):.10g}"


def in_words(conversion: Conversion) -> str:
    code = converted_code("x", conversion, "π").replace("2 * π", "2π")
    for pattern, words in (
        (r"x", "leave it as it is"),
        (r"2π \* x", "multiply by 2π"),
        (r"x / \(2π\)", "divide by 2π"),
        (r"x \* (\S+)", r"multiply by \1"),
        (r"x / (\S+)", r"divide by \1"),
        (r"x \* (\S+) / (\S+)", r"multiply by \1/\2"),
        (r"x \+ (\S+)", r"add \1"),
        (r"x - (\S+)", r"subtract \1"),
    ):
        if match := re.fullmatch(pattern, code):
            return match.expand(words)
    return f"convert as `{code}` does"


def _zero_of(value: Quantity) -> float | None:
    if len(value.points) == 1 and value.points[0].weight == 1:
        return value.points[0].zero
    return None if value.points or value.traits & DIFFERENCE else 0.0


def _may_be_physics(factor: Factor) -> bool:
    is_small = factor.role in (Role.PURE, Role.COEFFICIENT) and 0.1 < factor.value <= 10
    return factor.role is Role.PI or (is_small and factor.value != 8)


def _missing_factor(verdict: Verdict, factors: Factors) -> float | None:
    """What completes the conversion. None if one is there but wrong, and wants replacing."""
    turn: float = math.tau ** float(verdict.turns)
    if len(factors) > MAX_FACTORS:
        return None
    choices = product(*((True, False) if _may_be_physics(f) else (True,) for f in factors))
    for choice in choices:
        taken = tuple(factor for factor, take in zip(factors, choice, strict=True) if take)
        missing = verdict.factor / product_of(taken)
        if not taken:
            return None if verdict.turns and has_role(factors, Role.PI) else missing
        # 0.5 or 1.2 beside the conversion is physics, whatever it might seem to complete.
        is_vague = any(_may_be_physics(f) and len(digits_of(f.value)) < 3 for f in taken)
        if is_vague and not has_role(taken, Role.PI):
            continue
        tolerance = 1e-9 + sum(factor.rounding for factor in taken)
        if verdict.turns and abs(missing / turn - 1) <= tolerance:
            return None if has_role(factors, Role.PI) else turn
        if known := nearest_known_factor(missing, tolerance):
            return known
    return None


def conversion_for(fault: Fault) -> Conversion | None:
    """What is still to be done to the value, where that is certain."""
    verdict, found, wanted = fault.verdict, fault.found, fault.wanted
    if not (verdict and found and wanted) or verdict.cause not in _CONVERTIBLE:
        return None
    if found.unit.tags[BIT] != wanted.unit.tags[BIT]:
        return None  # no factor makes an angle or a percentage of bytes
    if verdict.cause is Cause.ZERO:
        return _verified(Conversion(1.0, verdict.shift), fault) if verdict.shift else None
    factor = _missing_factor(verdict, quotient(plain(found.factors), plain(wanted.factors)))
    if factor is None:
        return None
    shift = 0.0
    if found.dimension is TEMPERATURE and (found.points or fault.site.meeting not in IN_A_SUM):
        mine, theirs = _zero_of(found), _zero_of(wanted)
        if mine is not None and theirs is not None:
            shift = (mine - theirs) / wanted.unit.scale
    return _verified(Conversion(factor, shift), fault)


def _verified(conversion: Conversion, fault: Fault) -> Conversion | None:
    """Only a conversion that settles the matter is offered."""
    found, wanted = fault.found, fault.wanted
    if not (found and wanted) or (math.isclose(conversion.factor, 1) and not conversion.shift):
        return None
    value = products.multiply(found, literal(conversion.factor))
    if value and conversion.shift:
        value = sums.add(value, literal(conversion.shift)).value
    if value is None:
        return None
    verdict = (
        sums.add(wanted, value).verdict if fault.site.meeting in IN_A_SUM else judge(value, wanted)
    )
    return None if verdict and verdict.is_fault else conversion
