"""The terms of a formula through which a factor cannot be moved: `1 - x`, `min(x, 5)`, `x // y`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from si_lint.analysis.diagnosis.amounts import is_of_scale, missing_factor, near, possible_scale
from si_lint.analysis.diagnosis.formulas import Form, Term, below
from si_lint.analysis.diagnosis.wording import apparent_scale
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import (
    ICE_POINT,
    OFFSET_ROUNDING,
    PERCENT,
    PURE,
    RANKINE_OFFSET,
    SHIFTED,
    TEMPERATURE,
    Quantity,
    declared,
)
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.units.algebra import CYCLE, Unit, same_scale

OFFSETS = (ICE_POINT, RANKINE_OFFSET, 32)
_PER_CENT = declared(Unit(PERCENT), "%")
# A smaller literal is taken for a guard against zero, which needs no unit.
_EPSILON = 1e-6


class Barrier(NamedTuple):
    term: Term
    # Where the code itself shows the mistake: the part that is wrong, the unit that it should
    # have, and the factor that it lacks.
    inner: Term | None = None
    wanted: Quantity | None = None
    factor: float | None = None
    is_sound: bool = False


def is_offset(number: float | None) -> bool:
    return any(abs(abs(number or 0) - offset) < OFFSET_ROUNDING for offset in OFFSETS)


def shifts_zero(term: Term) -> bool:
    is_temperature = term.value is not None and term.value.dimension is TEMPERATURE
    numbers = (literal.number for literal, _ in term.literals)
    return term.form is Form.SUM and is_temperature and any(map(is_offset, numbers))


def barriers_in(root: Term) -> Iterator[Barrier]:
    """Those that may hold the mistake, or stand in the way of its repair."""
    return (barrier for barrier in _all_in(root) if not barrier.is_sound)


def sound_terms(root: Term) -> set[Term]:
    """The terms inside a barrier whose unit is just what it needs. The mistake lies elsewhere."""
    sound = [barrier.term for barrier in _all_in(root) if barrier.is_sound]
    return below(sound).difference(root.walk(sound.__contains__))


def _all_in(root: Term) -> Iterator[Barrier]:
    for term in root.walk():
        if term.is_literal or term.form is Form.PRODUCT:
            continue
        barrier = _of_leaf(term) if term.form is Form.LEAF else _of_compound(term)
        if barrier is not None:
            yield barrier


def _of_leaf(term: Term) -> Barrier | None:
    """An opaque term, such as a call, may hide a barrier unless its unit is SI or declared."""
    value = term.value
    if value is None or value.is_literal:  # the sum or choice around it counts
        return None
    is_plain = same_scale(value.unit.scale, 1) and not value.unit.tags[CYCLE]
    return Barrier(term) if value.traits & SHIFTED or not (value.written or is_plain) else None


def _of_compound(term: Term) -> Barrier | None:
    value, operands = term.value, term.operands
    if not operands:
        return None
    if value is None or any(part.value is None or part.value.is_literal for part, _ in operands):
        return Barrier(term) if len(term.parts) > 1 else None
    numbers = {literal.number and abs(literal.number) for literal, _ in term.literals}
    numbers = {n for n in numbers if n is None or n > _EPSILON}
    if shifts_zero(term):
        numbers = {number for number in numbers if not is_offset(number)}
    if not numbers and term.form is not Form.ROUNDING:
        return _of_loose_terms(term, value)
    inner = operands[0].term if len(operands) == 1 else Term(term.node, value, term.form, operands)
    if value.dimension or (value.written and value.unit.tags) or inner.value is None:
        return Barrier(term)
    # `1 - x` and `round(x)` need x as a plain ratio, and `100 - x` needs it in per cent.
    wanted = _PER_CENT if numbers == {100} and not value.unit.tags else PURE
    verdict = judge(inner.value, wanted) or _strictly(inner, wanted)
    if verdict is None:
        is_sound = numbers <= {1, 100} and not value.unit.tags
        return Barrier(term, is_sound=is_sound)
    is_told = numbers <= {1, 100} and (term.form is Form.SUM or not value.written)
    if not (is_told and is_of_scale(verdict)):
        return Barrier(term)
    return Barrier(term, inner, wanted, missing_factor(verdict, inner.value, wanted, inner))


def _of_loose_terms(term: Term, value: Quantity) -> Barrier | None:
    """Terms that agree only because a coefficient might hold their conversion."""
    sides = [(part, part.value) for part, _ in term.operands if part.value]
    first, *others = (possible_scale(side) for _, side in sides)
    if all(near(first, other) for other in others):
        return None
    alike = (side for side in sides if side[1].unit == value.unit)
    leading = next((side for side in alike if side[1].factors == value.factors), None)
    for _, other in sides:
        if leading and other.dimension is value.dimension and not other.has_zero:
            inner, mine = leading
            if other is not mine and (verdict := _strictly(inner, other)):
                return Barrier(term, inner, other, missing_factor(verdict, mine, other, inner))
    return Barrier(term)  # in `a + b * 10`, the 10 may be a conversion that `a` lacks


def _strictly(term: Term, wanted: Quantity) -> Verdict | None:
    """The model lets a stray 1000 pass as part of the formula. Beside a fault, it is suspect."""
    if term.value is None or near(apparent_scale(term.value), apparent_scale(wanted)):
        return None
    verdict = Verdict("SIL102", Cause.SCALE, term.value.unit.scale / wanted.unit.scale)
    return verdict if missing_factor(verdict, term.value, wanted, term) else None
