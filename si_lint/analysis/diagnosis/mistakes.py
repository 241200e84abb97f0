"""From faults to mistakes: each is followed to its cause, and those with one cause become one."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterator, Sequence
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis import blame
from si_lint.analysis.diagnosis.advice import meets_a_turn
from si_lint.analysis.diagnosis.amounts import is_of_scale, missing_factor, near
from si_lint.analysis.diagnosis.barriers import barriers_in
from si_lint.analysis.diagnosis.formulas import Formula, Term
from si_lint.analysis.diagnosis.repairs.edits import Editor, Repair
from si_lint.analysis.diagnosis.repairs.imports import spellings_of_pi
from si_lint.analysis.diagnosis.repairs.planning import repair_of
from si_lint.analysis.diagnosis.steps import History, span_of
from si_lint.analysis.diagnosis.trace import Trace
from si_lint.analysis.values.faults import Fault
from si_lint.analysis.values.kinds import Declaration, Either
from si_lint.analysis.values.merging import options_of
from si_lint.analysis.values.places import Place
from si_lint.lazy import lazy
from si_lint.quantities.evidence import Basis
from si_lint.quantities.quantity import PERCENT, Quantity
from si_lint.quantities.verdicts import Cause
from si_lint.source.spans import Edit
from si_lint.units.algebra import ONE

_BY_A_LIBRARY = ("passed by", "expected by")
_WITH_A_ZERO = (Cause.PRODUCT_WITH_ZERO, Cause.LAW_WITH_ZERO)


class _WrongText(NamedTuple):
    place: Place
    error: str


def _is_from_text(declaration: Declaration) -> bool:
    return not declaration.evidence.startswith(_BY_A_LIBRARY)


class Mistake:
    def __init__(self, trace: Trace, fault: Fault, editor: Editor) -> None:
        self.trace, self.fault, self.editor = trace, fault, editor
        self.node = fault.site.operand or fault.node
        if fault.inner or not trace.outline.has(self.node):
            self.node = fault.node
        self.formula = Formula(trace, self.node, fault.found) if fault.found else None
        self.other_side = None if fault.inner else blame.other_side(trace, fault)
        self.repair = Repair("")
        # Further faults that the same mistake has caused.
        self.echoes: list[Fault] = []
        self.shared_text: Place | None = None
        self.swapped_with: Fault | None = None

    @lazy
    def history(self) -> History:
        if self.fault.inner and self.node in self.trace.calls:
            _, passed = self.trace.calls[self.node]
            arguments = [a.node for _, a in passed if a.node is not self.node]
            inner = self.fault.inner.place
            if inner.module is self.trace.module:
                self.trace.require(inner.node)
                arguments.append(inner.node)
            return History(self.trace, arguments)
        return History(self.trace, filter(None, (self.node, self.other_side)))

    @property
    def reads(self) -> set[cst.CSTNode]:
        return self.formula.reads if self.formula else set()

    @lazy
    def evidence(self) -> list[Declaration]:
        """The text and the uses on which the finding rests, where no annotation does."""
        fault = self.fault
        site, found = fault.site, list(filter(self._may_be_at_fault, self.history.evidence))
        found = [*fault.evidence, *found]
        if fault.inner is not None:
            site = fault.inner.fault.site
        if self.repair.culprit and len(found) > 1:
            suspects = History(self.trace, [self.repair.culprit.node]).evidence
            found.sort(key=lambda declaration: declaration not in suspects)
        if site.evidence and site.declaration:
            found = [item for item in found if item.place != site.declaration]
            wanted = fault.cause.wanted
            assert wanted is not None
            found.insert(0, Declaration(wanted, site.declaration, site.evidence))
        return found

    @property
    def is_inferred(self) -> bool:
        """Whether text or use gave a unit. What a solver passes to its callback is certain."""
        if self.fault.basis < Basis.ANNOTATION:
            return True
        is_inferring = self.fault.is_certain and self.trace.module.texts is not None
        return is_inferring and any(map(_is_from_text, self.history.evidence))

    @property
    def suspect(self) -> str | None:
        """A key by which findings in other files are matched with this one."""
        place = self.dissenter
        if place is None or not self.fault.is_certain:
            return None
        # A name is repeated at each use, so it is not one text that several files share.
        if place.lines is None and place != self.fault.site.declaration:
            return None
        return f"{place.module.source.path}:{span_of(place).line}:{self._error()}"

    @property
    def dissenter(self) -> Place | None:
        """The one text that would explain this fault and its echoes, if it were wrong."""
        return self.shared_text or next(iter(self._suspect_texts()), None)

    def _may_be_at_fault(self, text: Declaration) -> bool:
        """A dimensionless value is a suspect only if the error is 100, or it is the only one."""
        options = options_of(text.value) if isinstance(text.value, (Quantity, Either)) else ()
        if not options or any(option.unit != ONE for option in options[:1]):
            return True
        factor = self.repair.factor or 1
        return near(max(factor, 1 / factor) * PERCENT, 1) or len(self.history.declarations) == 1

    def plan(self, faulty_reads: Collection[cst.CSTNode]) -> None:
        fault, formula = self.fault, self.formula
        if not (formula and fault.verdict and fault.found and fault.is_certain):
            return
        repair = (
            None if meets_a_turn(fault) else repair_of(fault, formula, self.editor, faulty_reads)
        )
        if repair is None:
            has_zero = fault.verdict.cause in _WITH_A_ZERO or (
                is_of_scale(fault.verdict) and fault.found.taint
            )
            culprit = blame.value_with_zero(formula) if has_zero else None
            factor = missing_factor(fault.verdict, fault.found, fault.wanted)
            repair = Repair("", culprit=culprit, factor=factor)
        elif repair.edits and not repair.reason and (wall := self._barrier_opposite()):
            name = self.trace.quote(wall.node) or "the other operand"
            advice = f"{repair.advice}, unless it is {name} whose terms are in the wrong unit"
            repair = repair._replace(advice=advice, edits=())
        self.repair = repair

    def _barrier_opposite(self) -> Term | None:
        """In `x + 5 < y`, the 5 may be in the unit of `y`, so converting `y` may keep the bug."""
        if self.other_side is None or self.fault.wanted is None:
            return None
        root = Formula(self.trace, self.other_side, self.fault.wanted).root
        walls = (barrier.term for barrier in barriers_in(root) if barrier.term.literals)
        return next((wall for wall in walls if wall.value and not wall.value.has_zero), None)

    def causes(self) -> Iterator[Hashable]:
        """What two faults have in common if one correction would mend both."""
        fault = self.fault.cause
        verdict, culprit = fault.verdict, self.repair.culprit
        if not (verdict and self.fault.is_certain and fault.found and fault.wanted):
            return
        if self.repair.edits:
            yield self.repair.edits
        elif culprit and self.formula and verdict.cause in _WITH_A_ZERO:
            if culprit in self.formula.definitions.values():
                yield culprit.node
        elif type(self.node) is cst.Call and verdict.cause is Cause.GAUGE_IN_LAW:
            yield from (step.node for step in self.history.steps[:1])
        yield from (_WrongText(place, self._error()) for place in self._suspect_texts())

    def _error(self) -> str:
        fault = self.fault.cause
        assert fault.verdict
        excess = fault.found and fault.wanted and fault.found.dimension / fault.wanted.dimension
        return f"{fault.verdict.code} {excess} {fault.verdict.factor:.3g}"

    def _suspect_texts(self) -> list[Place]:
        """The texts of which any one, if it is wrong, would alone have caused the fault."""
        site, culprit = self.fault.site, self.repair.culprit
        places = [site.declaration] if site.evidence and site.declaration else []
        sides = [culprit.node if culprit else self.node, self.other_side]
        if self.fault.inner and self.node in self.trace.calls and (found := self.fault.cause.found):
            passed = (argument for _, argument in self.trace.calls[self.node][1])
            sides += (a.node for a in passed if getattr(a.value, "unit", None) == found.unit)
        for node in sides if self.history.evidence else ():
            history = node and History(self.trace, [node])
            if history and len(history.declarations) == 1:
                places += (declaration.place for declaration in history.evidence)
        # An installed package's text is not the user's to correct: each call needs its own repair.
        return [place for place in places if not place.module.location.is_docs_only]


def mistakes_in(trace: Trace, faults: Sequence[Fault]) -> list[Mistake]:
    span = trace.module.source.span
    faults = sorted((blame.blamed(trace, fault) for fault in faults), key=lambda f: span(f.node))
    pairs = {first.node: second for first, second in blame.swapped_pairs(trace, faults)}
    seconds = {second.node for second in pairs.values()}
    pi = spellings_of_pi(trace.module)
    mistakes = [
        Mistake(trace, fault, Editor(trace, pi, fault.local_names))
        for fault in faults
        if fault.node not in seconds
    ]
    mistakes = _without_weaker_duplicates(mistakes)
    for mistake in mistakes:
        mistake.swapped_with = pairs.get(mistake.fault.node)
    _plan([mistake for mistake in mistakes if mistake.swapped_with is None])
    first_with: dict[Hashable, Mistake] = {}
    distinct = []
    for mistake in mistakes:
        causes = list(mistake.causes())
        shared = [cause for cause in causes if cause in first_with]
        if not shared:
            distinct.append(mistake)
            first_with.update(dict.fromkeys(causes, mistake))
        else:
            earlier = first_with[shared[0]]
            earlier.echoes.append(mistake.fault)
            if isinstance(shared[0], _WrongText):
                earlier.shared_text = shared[0].place
    return distinct


def _without_weaker_duplicates(mistakes: list[Mistake]) -> list[Mistake]:
    """Drops a finding on a word, as in `omega = f`, if it leads to a better-founded one."""
    if all(mistake.fault.basis is not Basis.WORD for mistake in mistakes):
        return mistakes
    surer = (m for m in mistakes if m.fault.is_certain and m.fault.basis > Basis.WORD)
    on_the_way = {step.node for mistake in surer for step in mistake.history.steps}
    return [m for m in mistakes if m.fault.basis > Basis.WORD or m.fault.node not in on_the_way]


def _plan(mistakes: list[Mistake]) -> None:
    """A definition is changed only if each of its uses is a fault that asks for that change."""
    everywhere = {read for mistake in mistakes for read in mistake.reads}
    agreeing: dict[tuple[Edit, ...], set[cst.CSTNode]] = {}
    for mistake in mistakes:
        mistake.plan(everywhere)
        agreeing.setdefault(mistake.repair.edits, set()).update(mistake.reads)
    for mistake in mistakes:
        reads, formula = agreeing[mistake.repair.edits], mistake.formula
        if mistake.repair.edits and formula and formula.shared(reads) != formula.shared(everywhere):
            mistake.plan(reads)
