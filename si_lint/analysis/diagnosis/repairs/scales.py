"""The repair of a wrong scale: a conversion is removed, turned round, replaced or put in."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, combinations
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis import amounts
from si_lint.analysis.diagnosis.amounts import near, raised
from si_lint.analysis.diagnosis.barriers import Barrier, barriers_in, shifts_zero, sound_terms
from si_lint.analysis.diagnosis.formulas import Form, Formula, Part, Term, below
from si_lint.analysis.diagnosis.repairs.conversions import Conversion, in_words, number_code
from si_lint.analysis.diagnosis.repairs.edits import Editor, Member, Repair
from si_lint.analysis.diagnosis.wording import apparent_scale, plain_name
from si_lint.quantities.factors import Role, digits_of, has_role
from si_lint.quantities.quantity import PURE, Quantity
from si_lint.source.spans import Edit

# A conversion is written with at most so many literals: `2 * pi / 60`.
_MOST_LITERALS = 3
_LONGEST_FACTOR = 7
_PLACES = {Form.SUM: "its sum", Form.CHOICE: "its bound", Form.ROUNDING: "its rounding"}


class _Written(NamedTuple):
    """A conversion in the code: some literals of a product, or, with none, a converting call."""

    term: Term
    parts: tuple[Part, ...]
    # The factor by which it changes the whole.
    effect: float
    degree: float


class _Placed(NamedTuple):
    repair: Repair
    # The terms that the edits multiply, and by what.
    places: Collection[Term]
    factor: float


def _may_convert(parts: tuple[Part, ...]) -> bool:
    """A half or a three is part of the formula, whatever it might seem to undo."""
    factors = tuple(f for term, _ in parts if term.value for f in term.value.factors)
    return any(f.role is not Role.PURE or f.value >= 8 for f in factors) and not has_role(
        factors, Role.CONSTANT
    )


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


def within_rounding(term: Term) -> Term:
    """`int(s) * 1000` would have lost the milliseconds already."""
    inner = term
    while inner.form in (Form.ROUNDING, Form.VARIABLE) and len(inner.parts) == 1:
        was_rounding, inner = inner.form is Form.ROUNDING, inner.parts[0].term
        if was_rounding:
            term = inner
    return term


class ScaleRepairs:
    def __init__(self, formula: Formula, editor: Editor, shared: set[Term]) -> None:
        self._formula, self._editor, self._trace = formula, editor, formula.trace
        self._shared, self._exported = shared, formula.exported
        # A degree's factor belongs on the whole of `t + 459.67`.
        self._shifted = below(filter(shifts_zero, formula.terms))

    def repair(self, wanted: Quantity, factor: float | None) -> Repair | None:
        root = within_rounding(self._formula.root)
        barriers = list(barriers_in(root))
        telling = [barrier for barrier in barriers if barrier.inner]
        for barrier in reversed(telling):
            if factor and (repair := self._inside(barrier, root, factor)):
                return repair
        if telling:
            return self._told_by(telling[-1], None)
        if factor is None:
            return None
        placed = self._place(root, wanted, factor, barriers)
        repair = placed.repair if placed else self._in_doubt(factor, barriers)
        return repair._replace(factor=factor)

    def _name(self, term: Term | None) -> str:
        return (term and self._trace.quote(term.node)) or "the value"

    def _unit(self, value: Quantity | None) -> str | None:
        return plain_name(value, self._trace.module) if value else None

    def _inside(self, barrier: Barrier, root: Term, factor: float) -> Repair | None:
        """The repair that a barrier asks for, if it puts the whole right."""
        term, inner, wanted, own_factor, _ = barrier
        if not (inner and wanted and own_factor):
            return None
        placed = self._place(inner, wanted, own_factor, list(barriers_in(inner)))
        if placed is None or not placed.places:
            return None
        everywhere = [other for t in placed.places for other in self._formula.occurrences(t)]
        wider = self._multiplied(everywhere, placed.factor) if placed.repair.remark else None
        for option in filter(None, (wider, placed)):
            degree = root.degree(option.places)
            if degree and near(raised(option.factor, degree), factor):
                return self._told_by(barrier, option.repair)
        degree = root.degree([term])
        fits = degree and near(raised(own_factor, degree), factor)
        return self._told_by(barrier, placed.repair) if fits and wanted.dimension else None

    def _told_by(self, barrier: Barrier, repair: Repair | None) -> Repair:
        term, inner, wanted, *_ = barrier
        where, unit = self._trace.quote(term.node), self._unit(inner.value if inner else None)
        code = self._trace.quote(inner.node) if inner and inner.node is not term.node else None
        name = code or "the ratio"
        if wanted and wanted.dimension:
            need = "operands in one unit"
        else:
            need = "a plain ratio" if wanted is PURE else "a percentage"
        lack = f"is in {unit}" if unit and unit != "1" else "lacks a conversion"
        lack = "lacks a factor of 2π" if unit == "cycle" else lack
        reason = f"{name} {lack}, but {where or _PLACES.get(term.form, 'its place')} needs {need}"
        if repair is None:
            advice = (
                f"convert {name} inside {where or 'the marked term'}; no factor outside will do"
            )
            repair = Repair(advice)
        remark = repair.remark or f"this needs {need}"
        culprit = repair.culprit or term
        return repair._replace(culprit=culprit, remark=remark, reason=reason, is_inside=True)

    def _in_doubt(self, factor: float, barriers: list[Barrier]) -> Repair:
        words = in_words(Conversion(factor))
        if not barriers:
            return Repair(f"{words} where the value that is in the wrong unit comes in")
        term = barriers[0].term
        name = self._trace.quote(term.node) or "the marked term"
        if term.form in (Form.LEAF, Form.VARIABLE):
            advice = f"{words} where the wrong unit comes in, which may be on the way to {name}"
            return Repair(advice)
        if term.form is Form.ROUNDING:
            advice = f"{words}, before or after {name}: decide in which unit it is to round"
        else:
            advice = f"{words}, inside or outside {name}: decide which unit all its terms are in"
        return Repair(advice, (), term, "the place of the conversion matters here")

    def _place(
        self, root: Term, wanted: Quantity, factor: float, barriers: list[Barrier]
    ) -> _Placed | None:
        """The likeliest slip first: a conversion that nothing calls for, then a missing one."""
        walls = [barrier.term for barrier in barriers]
        fenced, sound = below(walls).union(walls), sound_terms(root)
        omitted = amounts.omissions(root, wanted)
        written = [w for w in _conversions_in(root) if w.term not in sound]
        needed = [w for w in written if any(near(w.effect, k) for k in omitted)]
        editable = [w for w in written if self._can_change(w.term)]
        foreign = [w for w in editable if not _is_own(w, root)]
        stray = [w for w in editable if w not in needed or (w in foreign and len(written) == 1)]
        is_rounded = root is not self._formula.root and root is within_rounding(self._formula.root)
        # `max(s * 1000, 5)` may well be meant in milliseconds, and lack the way back.
        removable = [w for w in editable if w.term not in fenced and not is_rounded]
        if any(_is_astray(wall, root, factor) for wall in walls):
            return _first(self._turned(w, factor) for w in foreign if w.term in fenced)
        if placed := _first(
            (self._turned(w, factor) for w in stray),
            (self._removed(w, factor) for w in stray if w in removable),
        ):
            return placed
        culprits = self._culprits(root, wanted, factor, needed, sound)
        if any(not fenced.isdisjoint(places) for places, _ in culprits):
            return None
        if suspect := self._shared_suspect(written, factor, culprits):
            advice = (
                f"{in_words(Conversion(factor))} here, or convert {self._name(suspect)} where it is"
                " assigned if its other uses need that too"
            )
            repair = Repair(advice, (), suspect, "other code uses this value too")
            return _Placed(repair, (), factor)
        if placed := _first(
            (self._multiplied(*c) for c in culprits if len(culprits) == 1 and not _is_floor(root)),
            (
                self._replaced(w, factor, _own(w, root))
                for w in foreign[::-1]
                if w.term not in fenced
            ),
            (self._removed(w, factor) for w in removable if _is_repeated(w, written)),
            (self._turned(w, factor) for w in foreign if not culprits),
            (self._replaced(w, factor, omitted) for w in stray if w.term not in fenced),
            (self._replaced(w, factor, [1 / wanted.unit.scale]) for w in foreign if w in removable),
            (self._removed(w, factor, is_sure=len(written) == 1) for w in removable),
        ):
            return placed
        if is_rounded and any(near(w.effect * factor, 1) for w in written):
            return None
        if walls and not culprits:
            # The result's own conversion comes last, unless a barrier has the result's dimension.
            is_late = all(w.value and w.value.dimension is not wanted.dimension for w in walls)
            is_hidden = any(wall.form is Form.LEAF for wall in walls)
            if is_hidden or not (is_late and near(factor * wanted.unit.scale, 1)):
                return None
        return self._outermost(root, factor)

    def _culprits(
        self, root: Term, wanted: Quantity, factor: float, done: list[_Written], sound: set[Term]
    ) -> list[tuple[list[Term], float]]:
        """The ingredients whose own conversion is the one that is missing, each with that."""
        terms = {term: term.value for term in amounts.ingredients(root) if term.value}
        others = [*terms.values(), wanted]
        for steps_of in (amounts.to_coherent, lambda value: amounts.to_others(value, others)):
            found: dict[Term, tuple[list[Term], float]] = {}
            for term, value in terms.items():
                places = [other for other in self._formula.occurrences(term) if other in terms]
                degree = root.degree(places)
                is_done = any(near(w.effect, factor) and _holds(w, term) for w in done)
                if not degree or is_done or not sound.isdisjoint(places):
                    continue
                for step in steps_of(value):
                    if near(raised(step, degree), factor):
                        found[places[0]] = places, step
            if found:
                return list(found.values())
        return []

    def _shared_suspect(
        self, written: list[_Written], factor: float, culprits: list[tuple[list[Term], float]]
    ) -> Term | None:
        """Where the mistake may lie in a variable with other uses, a fix here would hide it."""
        suspects = [term for places, _ in culprits for term in places]
        suspects += (
            w.term for w in written for n in (1, 2) if near(raised(w.effect, n) * factor, 1)
        )
        return next((term for term in suspects if term in self._shared), None)

    def _can_change(self, term: Term) -> bool:
        return term not in self._shared and term not in self._exported

    def _can_multiply(self, term: Term) -> bool:
        return term.takes_factor and self._can_change(term) and term not in self._shifted

    def _multiplied(self, places: list[Term], factor: float) -> _Placed | None:
        places = list(dict.fromkeys(places))
        if not all(map(self._can_multiply, places)):
            return None
        first, conversion = places[0], Conversion(factor)
        edits = tuple(self._editor.converted(term.node, conversion) for term in places)
        words, name, unit = in_words(conversion), self._name(first), self._unit(first.value)
        if first is not self._formula.root and name.startswith("`"):
            words = words.replace(" by ", f" {name} by ").replace(" it as ", f" {name} as ")
        remark = f"{name} is in {unit}, and is not converted" if unit else "this is not converted"
        return _Placed(Repair(words, edits, first, remark), places, factor)

    def _outermost(self, term: Term, factor: float) -> _Placed | None:
        if self._can_multiply(term):
            conversion = Conversion(factor)
            edits = (self._editor.converted(term.node, conversion),)
            return _Placed(Repair(in_words(conversion), edits), [term], factor)
        if term.form is Form.PRODUCT and term.operands:
            inner, power = term.operands[0]
            return self._multiplied([inner], raised(factor, 1 / power))
        if term.form is Form.SUM and not term.literals:
            return self._multiplied([inner for inner, _ in term.parts], factor)
        return None

    def _changed(
        self, written: _Written, edit: Edit | None, factor: float, advice: str, remark: str
    ) -> _Placed | None:
        repair = Repair(advice, (edit,) if edit else (), written.term, reason=remark)
        return _Placed(repair, [written.term], raised(factor, 1 / written.degree))

    def _described(self, written: _Written) -> str:
        if not written.parts:
            return self._trace.quote(getattr(written.term.node, "func", written.term.node)) or "it"
        codes = (f"{'*/'[n < 0]} {self._editor.bracketed(t.node)}" for t, n in written.parts)
        return f"`{' '.join(codes)}`"

    def _removed(self, written: _Written, factor: float, is_sure: bool = True) -> _Placed | None:
        if not near(written.effect * factor, 1):
            return None
        changes = {term: Member(None, power) for term, power in written.parts}
        editor, name = self._editor, self._described(written)
        edit = (
            editor.rewritten(written.term, changes) if changes else editor.unwrapped(written.term)
        )
        reason = f"{name} is not needed" if is_sure else f"{name} or another conversion is wrong"
        return self._changed(written, edit, factor, f"remove {name}", reason)

    def _turned(self, written: _Written, factor: float) -> _Placed | None:
        if not near(raised(written.effect, 2) * factor, 1):
            return None
        editor, name = self._editor, self._described(written)
        changes = {t: Member(editor.bracketed(t.node), -power) for t, power in written.parts}
        term = written.term
        edit = editor.rewritten(term, changes) if changes else editor.turned_round(term)
        remark = f"{name} converts the wrong way"
        return self._changed(written, edit, factor, "turn the conversion round", remark)

    def _replaced(self, written: _Written, factor: float, omitted: list[float]) -> _Placed | None:
        if len(written.parts) != 1:
            return None
        ((literal, power),) = written.parts
        exact = next((k for k in omitted if near(k, written.effect * factor)), None)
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
        return self._changed(written, edit, factor, advice, f"{old} is the wrong factor")


def _first(*attempts: Iterable[_Placed | None]) -> _Placed | None:
    return next(filter(None, chain(*attempts)), None)


def _is_astray(wall: Term, root: Term, factor: float) -> bool:
    """Whether the whole would be right if a barrier were in the SI's unit."""
    degree = root.degree([wall])
    return bool(wall.value and degree and near(raised(apparent_scale(wall.value), degree), factor))


def _own(written: _Written, root: Term) -> list[float]:
    """The effects of taking each value that a conversion multiplies to the SI's unit."""
    return [
        raised(step, root.degree([term]) or 0)
        for term in amounts.ingredients(written.term)
        if term.value
        for step in amounts.to_coherent(term.value)
    ]


def _is_own(written: _Written, root: Term) -> bool:
    return any(near(effect, written.effect) for effect in _own(written, root))


def _is_repeated(one: _Written, written: list[_Written]) -> bool:
    return any(other is not one and near(other.effect, one.effect) for other in written)


def _is_floor(term: Term) -> bool:
    """Its dividend takes the factor: `1 // 0.001` is 999."""
    return type(getattr(term.node, "operator", None)) is cst.FloorDivide


def _holds(written: _Written, term: Term) -> bool:
    return term in written.term.walk()
