"""Every single slip that would explain a wrong scale, each with the edit that undoes it.

A slip concerns one customary conversion: it is left out, needless, upside down or mistyped.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis import amounts
from si_lint.analysis.diagnosis.amounts import near, raised
from si_lint.analysis.diagnosis.barriers import shifts_zero, sound_terms
from si_lint.analysis.diagnosis.formulas import Form, Formula, Part, Term, below
from si_lint.analysis.diagnosis.repairs.conversions import Conversion, in_words, number_code
from si_lint.analysis.diagnosis.repairs.edits import Editor, Member, Repair
from si_lint.analysis.diagnosis.wording import apparent_scale, plain_name
from si_lint.quantities.factors import Role, digits_of, has_role
from si_lint.quantities.quantity import Quantity
from si_lint.source.spans import Edit

# A conversion is written with at most so many literals: `2 * pi / 60`.
_MOST_LITERALS = 3
_LONGEST_FACTOR = 7


class Slip(NamedTuple):
    # It has no edits if its place cannot be edited.
    repair: Repair
    # The terms that the repair multiplies, and by what. With none, it multiplies the result.
    places: Collection[Term]
    factor: float


class _Written(NamedTuple):
    """A conversion in the code: some literals of a product, or, with none, a converting call."""

    term: Term
    parts: tuple[Part, ...]
    # The factor by which it changes the whole, and the power to which `term` enters the whole.
    effect: float
    degree: float


class Slips:
    """The slips by which `root` would lack `factor` to be in the unit `wanted`."""

    def __init__(
        self, formula: Formula, editor: Editor, root: Term, wanted: Quantity, factor: float
    ) -> None:
        self._formula, self._editor, self._trace = formula, editor, formula.trace
        self._root, self._wanted, self._factor = root, wanted, factor
        self._customary, self._sound = amounts.omissions(root, wanted), sound_terms(root)
        self._written = [w for w in _conversions_in(root) if w.term not in self._sound]
        # A degree's factor belongs on the whole of `t + 459.67`.
        self._shifted = below(filter(shifts_zero, formula.terms))

    def all(self, walls: Collection[Term]) -> list[Slip]:
        """The one that reads best comes first. `walls` are terms that no factor passes through."""
        unexplained = [w for w in self._written if not _among(w.effect, self._own_steps(w))]
        stray = [w for w in unexplained if not _among(w.effect, self._customary)]
        to_si, to_others = self._of_ingredients(to_si=True), self._of_ingredients(to_si=False)
        omitted = to_si or to_others
        is_single = len(omitted) == 1 and not _is_floor(self._root)
        slips = [
            *map(self._turned, stray),
            *map(self._removed, stray),
            *(omitted if is_single else ()),
            *(self._replaced(w, self._own_steps(w)) for w in reversed(unexplained)),
            *(self._removed(w) for w in self._written if self._is_repeated(w)),
            *map(self._turned, unexplained),
            *(self._replaced(w, self._customary) for w in stray),
            *map(self._removed, (*unexplained, *self._written)),
            self._of_result(walls),
            *to_si,
            *to_others,
            *map(self._inside, walls),
        ]
        return [slip for slip in slips if slip]

    def _explains(self, places: Collection[Term], step: float) -> bool:
        degree = self._root.degree(places)
        return bool(degree and near(raised(step, degree), self._factor))

    def _own_steps(self, written: _Written) -> list[float]:
        """The effects of taking each value that a conversion multiplies to the SI's unit."""
        return [
            raised(step, self._root.degree([term]) or 0)
            for term in amounts.ingredients(written.term)
            if term.value
            for step in amounts.to_coherent(term.value)
        ]

    def _is_repeated(self, one: _Written) -> bool:
        return _among(one.effect, [other.effect for other in self._written if other is not one])

    def _of_ingredients(self, to_si: bool) -> list[Slip]:
        """A value was not converted to the SI's unit, or else to the unit of another value."""
        terms = {term: term.value for term in amounts.ingredients(self._root) if term.value}
        others = [*terms.values(), self._wanted]
        done = [w.term for w in self._written if near(w.effect, self._factor)]
        excluded = self._sound | below(done)
        found: dict[Term, Slip] = {}
        for term, value in terms.items():
            places = [
                t for t in self._formula.occurrences(term) if t in terms and t not in excluded
            ]
            for step in amounts.to_coherent(value) if to_si else amounts.to_others(value, others):
                if self._explains(places, step):
                    found[places[0]] = self.multiplied(places, step)
        return list(found.values())

    def _of_result(self, walls: Collection[Term]) -> Slip | None:
        """A conversion that could have been made after all else was left out."""
        root, factor = self._root, self._factor
        ways_back = [1 / w.effect for w in self._written]
        # With no conversion in the code, one may take the whole from its own unit to the wanted.
        value = None if walls else root.value
        is_raw = value and near(amounts.possible_scale(value), amounts.stated_scale(value))
        direct = amounts.between(value, self._wanted) if value and is_raw else []
        if not _among(factor, [*self._customary, *ways_back, *direct]):
            return None
        if not root.takes_factor and root.form is Form.PRODUCT and root.operands:
            first, power = root.operands[0]
            return self.multiplied([first], raised(factor, 1 / power))
        repair = self.multiplied([root], factor).repair
        return Slip(Repair(in_words(Conversion(factor)), repair.edits), (), factor)

    def _inside(self, wall: Term) -> Slip | None:
        """Any slip that has kept a wall from the SI's unit, or from that of the result."""
        if wall.value is None:
            return None
        scale, steps = apparent_scale(wall.value), amounts.to_coherent(wall.value)
        steps = [scale] if wall.value.factors else [scale, *steps]
        if wall.value.dimension is self._wanted.dimension:
            steps.append(scale / apparent_scale(self._wanted))
        step = next((step for step in steps if self._explains([wall], step)), None)
        return Slip(Repair(""), [wall], step) if step else None

    def multiplied(self, places: list[Term], factor: float) -> Slip:
        first, conversion = places[0], Conversion(factor)
        can_edit = all(term.takes_factor and term not in self._shifted for term in places)
        edits = tuple(self._editor.converted(t.node, conversion) for t in places if can_edit)
        words, name = in_words(conversion), self._trace.quote(first.node)
        if name and first is not self._formula.root:
            words = words.replace(" by ", f" {name} by ").replace(" it as ", f" {name} as ")
        unit = first.value and plain_name(first.value, self._trace.module)
        subject = f"{name or 'the value'} is in {unit}, and" if unit else "this"
        return Slip(Repair(words, edits, first, f"{subject} is not converted"), places, factor)

    def _changed(self, written: _Written, edit: Edit | None, advice: str, reason: str) -> Slip:
        repair = Repair(advice, (edit,) if edit else (), written.term, reason=reason)
        return Slip(repair, [written.term], raised(self._factor, 1 / written.degree))

    def _described(self, written: _Written) -> str:
        if not written.parts:
            return self._trace.quote(getattr(written.term.node, "func", written.term.node)) or "it"
        codes = (f"{'*/'[n < 0]} {self._editor.bracketed(t.node)}" for t, n in written.parts)
        return f"`{' '.join(codes)}`"

    def _removed(self, written: _Written) -> Slip | None:
        if not near(written.effect * self._factor, 1):
            return None
        editor, name, term = self._editor, self._described(written), written.term
        changes = {literal: Member(None, power) for literal, power in written.parts}
        edit = editor.rewritten(term, changes) if changes else editor.unwrapped(term)
        return self._changed(written, edit, f"remove {name}", f"{name} is not needed")

    def _turned(self, written: _Written) -> Slip | None:
        if not near(raised(written.effect, 2) * self._factor, 1):
            return None
        editor, name, term = self._editor, self._described(written), written.term
        changes = {t: Member(editor.bracketed(t.node), -power) for t, power in written.parts}
        edit = editor.rewritten(term, changes) if changes else editor.turned_round(term)
        reason = f"{name} converts the wrong way"
        return self._changed(written, edit, "turn the conversion round", reason)

    def _replaced(self, written: _Written, effects: list[float]) -> Slip | None:
        """The literal should have had one of these effects."""
        if len(written.parts) != 1:
            return None
        ((literal, power),) = written.parts
        exact = next((k for k in effects if near(k, written.effect * self._factor)), None)
        if exact is None or type(literal.node) not in (cst.Integer, cst.Float):
            return None
        size = raised(exact, 1 / (written.degree * power))
        is_short, is_inverse_short = (
            len(digits_of(float(f"{number:.11g}"))) <= _LONGEST_FACTOR
            for number in (size, 1 / size)
        )
        was_large = (literal.number or 0) > 1
        if is_inverse_short and (not is_short or (size < 1 and was_large)):
            size, power = 1 / size, -power
        elif not is_short:
            return None
        old, new = self._trace.code(literal.node), number_code(size)
        edit = self._editor.rewritten(written.term, {literal: Member(new, power)})
        advice = f"{'multiply' if power > 0 else 'divide'} by {new} instead"
        return self._changed(written, edit, advice, f"{old} is the wrong factor")


def _among(factor: float, others: Collection[float]) -> bool:
    return any(near(factor, other) for other in others)


def _is_floor(term: Term) -> bool:
    """Its dividend takes the factor: `1 // 0.001` is 999."""
    return type(getattr(term.node, "operator", None)) is cst.FloorDivide


def _may_convert(parts: tuple[Part, ...]) -> bool:
    """A half or a three is part of the formula, whatever it might seem to undo."""
    factors = tuple(f for term, _ in parts if term.value for f in term.value.factors)
    is_telling = any(f.role is not Role.PURE or f.value >= 8 for f in factors)
    return is_telling and not has_role(factors, Role.CONSTANT)


def _conversions_in(root: Term) -> Iterator[_Written]:
    for term in root.walk():
        degree = term.form is Form.PRODUCT and root.degree([term])
        if not degree:
            continue
        if term.applies != 1:
            yield _Written(term, (), raised(term.applies, degree), degree)
        literals = [part for part in term.literals if (part.term.number or 0) > 0]
        for count in range(1, _MOST_LITERALS + 1):
            for parts in filter(_may_convert, combinations(literals[-2 * _MOST_LITERALS :], count)):
                size = math.prod(raised(part.number or 1, power) for part, power in parts)
                if 0 < size < math.inf:
                    yield _Written(term, parts, raised(size, degree), degree)
