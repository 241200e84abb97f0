"""A conversion of scale, 2π or zero, as a person would write it in code and say it in words."""

from __future__ import annotations

import math
import re
from fractions import Fraction
from typing import NamedTuple

from si_lint.quantities.factors import digits_of


class Conversion(NamedTuple):
    """Multiply by `factor`, then add `shift`."""

    factor: float
    shift: float = 0.0


def number_code(value: float) -> str:
    text = f"{value:.12g}"
    if len(digits_of(value)) <= 2 and not 1e-3 <= value < 1e5:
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
    for ratio, exponent in ((f"{pi} / 180", 2), (f"180 / {pi}", -2)):
        if math.isclose(factor, (math.pi / 180) ** exponent):
            return f"{operand} * ({ratio}) ** 2"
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
    code += "" if math.isclose(up, 1) else f" * {number_code(up)}"
    code += "" if math.isclose(down, 1) else f" / {number_code(down)}"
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
    if not conversion.shift and re.fullmatch(r"x \* [\d.]{11,}(e-?\d+)?", code):
        factor = conversion.factor
        size = number_code(float(f"{max(factor, 1 / factor):.6g}"))
        return f"{'multiply' if factor > 1 else 'divide'} by {size}"
    for pattern, words in (
        (r"x", "leave it as it is"),
        (r"2π \* x", "multiply by 2π"),
        (r"x / \(2π\)", "divide by 2π"),
        (r"\(2π\) \*\* 2 \* x", "multiply by (2π)²"),
        (r"x / \(2π\) \*\* 2", "divide by (2π)²"),
        (r"x \* \((\S+) / (\S+)\) \*\* 2", r"multiply by (\1/\2)²"),
        (r"x \* (\S+)", r"multiply by \1"),
        (r"x / (\S+)", r"divide by \1"),
        (r"x \* (\S+) / (\S+)", r"multiply by \1/\2"),
        (r"x \+ (\S+)", r"add \1"),
        (r"x - (\S+)", r"subtract \1"),
    ):
        if match := re.fullmatch(pattern, code):
            return match.expand(words)
    return f"convert it as `{code}` does"


def times_in_words(factor: float) -> str:
    """The size of a factor, whichever way up: "1000", "2π" or "57.3"."""
    size = max(factor, 1 / factor)
    if math.isclose(size, math.tau):
        return "2π"
    if math.isclose(size, math.tau**2):
        return "(2π)²"
    return number_code(size if len(digits_of(size)) <= 4 else float(f"{size:.3g}"))
