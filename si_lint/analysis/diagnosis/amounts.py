"""By what factor a value is wrong, which depends on which of its literals were meant to convert."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from itertools import combinations, product

from si_lint.analysis.diagnosis.formulas import Form, Term
from si_lint.quantities.factors import (
    MAX_FACTORS,
    Factor,
    Factors,
    Role,
    digits_of,
    has_role,
    nearest_known_factor,
)
from si_lint.quantities.quantity import Quantity
from si_lint.quantities.readings import COEFFICIENT_REACH, has_whole_turn, plain, quotient
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.units.algebra import BIT, CYCLE

_OF_SCALE = (
    *(Cause.SCALE, Cause.MISTYPED_FACTOR, Cause.TURN, Cause.TURN_TWICE),
    *(Cause.ANGULAR_ROOT, Cause.ANGULAR_CIRCUIT),
)
# Bits per byte, inches per foot and ounces per pound. These may also be ordinary counts.
_EVERYDAY_CONVERSIONS = (8, 12, 16)
# A known conversion from 1/100 to this size may also be a count or a coefficient: 24, 100, 365.
_LARGEST_EVERYDAY = 400
# Factors that are often merged with a conversion: `d_mm / 2000` is a radius in metres.
_FOLDS = (1, 2, 4, 1 / 2, 1 / 4)
# 57.3 or 3.28, even squared, is within this share of the conversion that it stands for.
_ROUNDING = 4e-3
_EXACT = 1e-9


def near(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_ROUNDING)


def raised(base: float, exponent: float) -> float:
    """A power that never overflows."""
    return math.exp(max(-600.0, min(600.0, math.log(base) * exponent)))


def is_of_scale(verdict: Verdict | None) -> bool:
    return verdict is not None and verdict.cause in _OF_SCALE


def to_coherent(value: Quantity) -> list[float]:
    """The factors that take a value to the SI's own unit, with and without the 2π of a cycle."""
    turn = math.tau ** float(value.unit.tags[CYCLE])
    return [k for k in (value.unit.scale, value.unit.scale * turn, turn) if not near(k, 1)]


def between(value: Quantity, other: Quantity) -> list[float]:
    """The factors that take a value to the unit of another, with and without the 2π of a cycle."""
    ratio = value.unit.scale / other.unit.scale
    turn = math.tau ** float(value.unit.tags[CYCLE] - other.unit.tags[CYCLE])
    return [k for k in (ratio, ratio * turn, turn) if not near(k, 1)]


def to_others(value: Quantity, others: Collection[Quantity]) -> list[float]:
    alike = (other for other in others if other.dimension is value.dimension)
    return [k for other in alike for k in between(value, other)]


def ingredients(root: Term) -> list[Term]:
    """The operands of a product that have a unit of their own, without their inner terms."""

    def is_one(term: Term) -> bool:
        is_compound = term.form in (Form.PRODUCT, Form.VARIABLE, Form.ROUNDING)
        value = term.value
        if is_compound or value is None or value.is_literal:
            return False
        return term.form is Form.LEAF or bool(value.written and not value.factors)

    return [term for term in root.walk(is_one) if is_one(term)]


def omissions(root: Term, wanted: Quantity) -> list[float]:
    """What the result would lack without one conversion, of an ingredient or of itself."""
    groups: dict[Quantity, list[Term]] = {}
    for term in ingredients(root):
        if term.value is not None:
            groups.setdefault(term.value, []).append(term)
    found = [1 / step for step in to_coherent(wanted)]
    for value, terms in groups.items():
        steps = to_coherent(value) + to_others(value, [*groups, wanted])
        degrees = {root.degree(places) for places in (terms, *([term] for term in terms))}
        found += (raised(step, degree) for step in steps for degree in degrees if degree)
    return [factor for factor in found if not near(factor, 1)]


def _is_large(factor: Factor) -> bool:
    """Whether a literal that is no known conversion is still of the size of one."""
    if factor.role is Role.COEFFICIENT:
        return not 1 / COEFFICIENT_REACH < factor.value <= COEFFICIENT_REACH
    return factor.role is Role.PURE and factor.value in _EVERYDAY_CONVERSIONS


def _is_decimal(factor: float) -> bool:
    return near(factor, 10.0 ** round(math.log10(factor)))


def _hides(factor: Factor, conversion: float) -> bool:
    """Whether a literal has the digits of a conversion, as 0.746 has those of 745.7 W to the hp."""
    size = math.exp(factor.logarithm)
    if _is_decimal(conversion) or not (_is_large(factor) or len(digits_of(factor.value)) > 1):
        return False
    ratios = (size * fold * conversion**sign for fold in _FOLDS for sign in (1, -1))
    slack = max(factor.rounding, _EXACT)
    return any(abs(k / 10.0 ** round(math.log10(k)) - 1) <= slack for k in ratios)


def _shares(factor: Factor, factors: Factors, needed: Collection[float]) -> list[float]:
    """What a literal may contribute to the conversion. 1 is for one that belongs to the formula.

    The list is empty where that cannot be told.
    """
    size, power = math.exp(factor.logarithm), float(factor.power)
    if factor.role is Role.PI:
        sizes = {other.value for other in factors if other.power * factor.power < 0}
        if 30 in sizes:
            return [(math.tau / 60) ** power]
        shares = [size] if sizes & {180, 360} else [1.0]
        if has_whole_turn(factors) or 360 in sizes:
            shares.append(math.tau**power)
        return shares
    if factor.value == 30 and has_role(factors, Role.PI):
        return [1.0]  # the share of π includes it
    if factor.value in (10, 0.1):
        return [size, 1.0]
    if factor.role is Role.PURE:
        return [size, 1.0] if _is_large(factor) and not all(map(_is_decimal, needed)) else [1.0]
    if factor.role is not Role.COEFFICIENT:
        is_needed = any(near(size, k) or near(size * k, 1) for k in needed)
        is_everyday = factor.role is Role.KNOWN and 0.01 <= factor.value < _LARGEST_EVERYDAY
        is_with_pi = factor.value in (60, 180, 360) and has_role(factors, Role.PI)
        return [size, 1.0] if is_everyday and not (is_needed or is_with_pi) else [size]
    if len(digits_of(factor.value)) > 1:
        for exact in (k**sign for k in needed for sign in (1, -1)):
            if abs(size / exact - 1) <= factor.rounding:
                return [exact]
    if any(_hides(factor, k) for k in needed):
        return []
    if not _is_large(factor):
        return [1.0]
    decades = math.log10(factor.value)  # 622 may be 0.622 with a thousand folded in
    folds = (10.0 ** (fold(decades) * power) for fold in (math.floor, math.ceil))
    is_round = any(_is_decimal(factor.value * fold) for fold in _FOLDS)
    return [1.0, *(fold for fold in folds if is_round or any(near(fold, k) for k in needed))]


def stated_scale(value: Quantity) -> float:
    """The scale of a value's unit, without its literals. A cycle counts 2π."""
    turn: float = math.tau ** float(value.unit.tags[CYCLE])
    return value.unit.scale * turn


def possible_scale(value: Quantity) -> float:
    """The scale that a value has if each literal that may be a conversion is one."""
    scale = stated_scale(value)
    for factor in plain(value.factors):
        shares = _shares(factor, value.factors, to_coherent(value)) or [math.exp(factor.logarithm)]
        scale /= next((share for share in shares if share != 1), 1.0)
    return scale


def _undoings(shares: Collection[float]) -> Iterator[float]:
    """The factors that remove some of the conversions, or turn them round."""
    for count in range(1, 4):
        for chosen in combinations(shares, count):
            yield from (1 / math.prod(chosen), math.prod(chosen) ** -2)


def _has_pi(factor: float) -> bool:
    multiples = (factor * 180 / math.pi, factor * math.pi / 180, factor / math.pi, factor * math.pi)
    return any(len(digits_of(float(f"{multiple:.10g}"))) <= 5 for multiple in multiples)


def missing_factor(
    verdict: Verdict | None,
    found: Quantity | None,
    wanted: Quantity | None,
    root: Term | None = None,
) -> float | None:
    """What the value must still be multiplied by, if one likely slip alone explains the verdict."""
    if not (verdict and found and wanted and is_of_scale(verdict)):
        return None
    if found.unit.tags[BIT] != wanted.unit.tags[BIT]:
        return None  # no factor converts bytes to an angle or a percentage
    factors, whole = quotient(plain(found.factors), plain(wanted.factors)), verdict.factor
    if verdict.mistyped:
        slip = next((f for f in factors if f.value == verdict.mistyped), None)
        return slip and whole / math.exp(slip.logarithm)
    if len(factors) > MAX_FACTORS or has_role(factors, Role.ANY):
        return None
    omitted = omissions(root, wanted) if root else []
    # With nothing else in the product, `22.5 * x` may as well be a wrong conversion.
    is_alone = root is None or len(ingredients(root)) < 2
    is_sure = is_alone and len(factors) == 1 and has_role(factors, Role.UNMISTAKABLE, Role.ANGLE)
    likely: list[float] = []
    possible: list[float] = []
    # The missing factor if one literal is simply wrong. It can veto an answer, but not give one.
    rivals: list[float] = []
    for choice in product(*(_shares(factor, factors, [whole, *omitted]) for factor in factors)):
        taken = [share for share in choice if share != 1]
        left = tuple(factor for factor, share in zip(factors, choice, strict=True) if share == 1)
        missing = whole / math.prod(taken)
        if near(missing, 1) or (has_role(left, Role.PI) and (verdict.turns or _has_pi(missing))):
            continue
        numbers = (share for f, share in zip(factors, choice, strict=True) if f.role is not Role.PI)
        if any(near(k, missing * share) for share in numbers if share != 1 for k in omitted):
            rivals.append(missing)
        if is_alone and any(map(_is_large, left)):
            continue
        if slips := [k for k in (*omitted, *_undoings(taken)) if near(k, missing)]:
            likely.append(slips[0])
        elif is_sure or not taken or _has_pi(missing) or nearest_known_factor(missing, _EXACT):
            possible.append(missing)
    first, *others = likely or possible or [1.0]
    return first if first != 1 and all(near(first, other) for other in others + rivals) else None
