"""The repair of a wrong zero: an offset is removed, turned round, replaced or put in."""

from __future__ import annotations

import math

import libcst as cst

from si_lint.analysis.diagnosis.barriers import OFFSETS, is_offset
from si_lint.analysis.diagnosis.formulas import Form, Formula, Term
from si_lint.analysis.diagnosis.repairs.conversions import Conversion, in_words, number_code
from si_lint.analysis.diagnosis.repairs.edits import Editor, Member, Repair
from si_lint.quantities.quantity import DIFFERENCE, LEVEL, OFFSET_ROUNDING, Quantity

_LEVEL_OFFSETS = (30, 60, 90, 120)
_MOST_STEPS = 200


def weights_in(root: Term) -> dict[Term, float]:
    """Each term that the whole depends on linearly, with its weight. The outermost come first."""
    weights: dict[Term, float] = {}
    pending = [(root, 1.0)]
    for term, weight in pending:
        weights[term] = weights.get(term, 0.0) + weight
        if len(pending) > _MOST_STEPS:
            return {root: 1.0}
        if term.form is Form.SUM or (term.form is Form.VARIABLE and len(term.parts) == 1):
            pending += ((part, weight * sign) for part, sign in term.parts)
        elif term.form is Form.PRODUCT and [power for _, power in term.operands] == [1]:
            numbers = [(part.number, power) for part, power in term.literals if part.number]
            if len(numbers) == len(term.literals):
                size = math.prod(n if power > 0 else 1 / n for n, power in numbers if n)
                pending.append((term.operands[0].term, weight * size))
    return weights


def zero_of(value: Quantity) -> float | None:
    """Where a temperature or level counts from. None for a difference, and where it is in doubt."""
    if len(value.points) == 1 and value.points[0].weight == 1:
        return value.points[0].zero
    return None if value.points or value.traits & DIFFERENCE else 0.0


class OffsetRepairs:
    def __init__(self, formula: Formula, editor: Editor, shared: set[Term]) -> None:
        self._editor, self._trace = editor, formula.trace
        self._shared, self._fixed = shared, shared | formula.exported
        self._root = formula.root
        self._weights = weights_in(self._root)
        # Where the linear part ends, a term is taken as a whole.
        self._ends = [
            term
            for term in self._weights
            if not term.is_literal and not any(p in self._weights for p, _ in term.operands)
        ]
        self._is_linear = all(
            term.form is Form.LEAF or not any(t.literals for t in term.walk() if _is_choice(t))
            for term in self._ends
        ) and not any(term.form is Form.ROUNDING for term in self._weights)

    @property
    def is_absolute(self) -> bool:
        """Whether this is surely a temperature or level. `q / c` in K may well be a rise."""
        stated = (t for t in self._ends if t.value and (t.value.points or t.value.written))
        weights = (self._weights[t] for t in stated if t.value and zero_of(t.value) is not None)
        return self._is_linear and sum(weights) > 0

    def _lack(self, wanted: Quantity) -> float | None:
        """What must be added where every added literal is an offset, and so no step or bound."""
        target = 0.0 if wanted.traits & DIFFERENCE else zero_of(wanted)
        if target is None or wanted.dimension is LEVEL:
            return None
        lack = -target / wanted.unit.scale
        for term, weight in self._weights.items():
            value = term.value
            if term.is_literal:
                if not is_offset(term.number):
                    return None
                lack -= weight * (term.number or 0)
            elif term in self._ends:
                zero = value and (0.0 if value.traits & DIFFERENCE else zero_of(value))
                if value is None or not isinstance(zero, float) or value.factors:
                    return None
                lack += weight * zero / value.unit.scale
        return lack

    def repair(self, wanted: Quantity, shift: float) -> Repair | None:
        shift = self._lack(wanted) or shift
        usual = _LEVEL_OFFSETS if wanted.dimension is LEVEL else OFFSETS
        for term, weight in self._weights.items():
            repair = (
                term.form is Form.SUM and weight and self._of_written(term, shift / weight, usual)
            )
            if repair and term in self._shared:
                advice = f"{repair.advice} if its other uses agree, and else convert here"
                return repair._replace(advice=advice, edits=())
            if repair and term not in self._fixed:
                return repair
        # The 60 of `dbw + 60` may be a gain, or the offset that was meant.
        numbers = (term.number or 0 for term in self._weights if term.is_literal)
        is_in_doubt = wanted.dimension is LEVEL and any(_usual(n, usual) for n in numbers)
        return self._put_in(wanted, shift, usual) if self._is_linear and not is_in_doubt else None

    def removal(self) -> Repair | None:
        """For a sum that shifts a difference."""
        for literal, sign in self._root.literals:
            if is_offset(literal.number):
                return self._of_written(self._root, -sign * (literal.number or 0), OFFSETS)
        return None

    def _of_written(self, chain: Term, shift: float, usual: tuple[float, ...]) -> Repair | None:
        for literal, sign in chain.literals:
            number, code = literal.number or 0, self._editor.bracketed(literal.node)
            after = sign * number + shift
            name = f"`{'+-'[sign < 0]} {code}`"
            if _usual(number, usual) and abs(after) < OFFSET_ROUNDING:
                member, advice, reason = Member(None, sign), f"remove {name}", "is not needed"
            elif _usual(number, usual) and abs(after + sign * number) < 2 * OFFSET_ROUNDING:
                member, advice = Member(code, -sign), "turn the offset round"
                reason = "shifts the wrong way"
            elif (right := _usual(after, usual)) and _is_mistyped(literal, right):
                member = Member(number_code(abs(right)), math.copysign(1, right))
                advice, reason = f"{in_words(Conversion(1.0, right))} instead", "looks mistyped"
            else:
                continue
            if edit := self._editor.rewritten(chain, {literal: member}):
                return Repair(advice, (edit,), chain, reason=f"{name} {reason}")
        return None

    def _put_in(self, wanted: Quantity, shift: float, usual: tuple[float, ...]) -> Repair | None:
        fitting = {
            term: offset
            for term, weight in self._weights.items()
            if weight and term.takes_factor and not term.is_literal
            if (offset := _usual(shift / weight, usual))
        }
        zeros = {term: term.value and zero_of(term.value) for term in self._ends}
        if not fitting or not (self.is_absolute or len(set(zeros.values()) - {None}) > 1):
            return None
        target = zero_of(wanted) or 0.0
        odd = [t for t in fitting if zeros.get(t) not in (None, target) and len(self._ends) > 1]
        term = odd[0] if len(odd) == 1 and odd[0] not in self._fixed else next(iter(fitting))
        conversion = Conversion(1.0, fitting[term])
        if term in self._fixed or not self._shared.isdisjoint(odd or fitting):
            place = "here, or where it is assigned if its other uses need that too"
            return Repair(f"{in_words(conversion)} {place}")
        edits = (self._editor.converted(term.node, conversion),)
        if term is self._root:
            return Repair(in_words(conversion), edits)
        name = self._trace.quote(term.node) or "a term"
        return Repair(in_words(conversion), edits, term, reason=f"{name} lacks its offset")


def _is_choice(term: Term) -> bool:
    return term.form in (Form.CHOICE, Form.VARIABLE)


def _usual(number: float, usual: tuple[float, ...]) -> float | None:
    close = (offset for offset in usual if abs(abs(number) - offset) < OFFSET_ROUNDING)
    return next((math.copysign(offset, number) for offset in close), None)


def _is_mistyped(literal: Term, right: float) -> bool:
    """237.15 for 273.15. Any other number may be a step that the formula means to add."""
    is_written = type(literal.node) is cst.Float
    return (
        is_written
        and not float(right).is_integer()
        and math.isclose((literal.number or 0) % 1, abs(right) % 1)
    )
