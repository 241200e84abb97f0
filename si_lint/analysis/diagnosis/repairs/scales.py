"""The repair of a wrong scale: a fix if all the slips that explain it lead to the same numbers."""

from __future__ import annotations

from collections.abc import Collection

from si_lint.analysis.diagnosis.amounts import near, raised
from si_lint.analysis.diagnosis.barriers import Barrier, barriers_in
from si_lint.analysis.diagnosis.formulas import Form, Formula, Term
from si_lint.analysis.diagnosis.repairs.conversions import Conversion, in_words
from si_lint.analysis.diagnosis.repairs.edits import Editor, Repair
from si_lint.analysis.diagnosis.repairs.slips import Slip, Slips
from si_lint.analysis.diagnosis.wording import plain_name
from si_lint.quantities.quantity import PURE, Quantity

_PLACES = {Form.SUM: "its sum", Form.CHOICE: "its bound", Form.ROUNDING: "its rounding"}


def _reaching(wall: Term, slip: Slip) -> float:
    """The factor by which a repair changes what is inside a wall."""
    return raised(slip.factor, wall.degree(slip.places) or 0)


class ScaleRepairs:
    def __init__(self, formula: Formula, editor: Editor, shared: set[Term]) -> None:
        self._formula, self._editor, self._trace = formula, editor, formula.trace
        self._shared, self._fixed = shared, shared | formula.exported

    def repair(self, wanted: Quantity, factor: float | None) -> Repair | None:
        root = self._formula.root
        faulty = [barrier for barrier in barriers_in(root) if barrier.inner]
        for barrier in reversed(faulty):
            if factor and (repair := self._inside(barrier, factor)):
                return self._explained_by(barrier, repair)
        if faulty:
            return self._explained_by(faulty[-1], None)
        return self._sole(root, wanted, factor).repair._replace(factor=factor) if factor else None

    def _sole(self, root: Term, wanted: Quantity, factor: float) -> Slip:
        """The one explanation of `factor`, or else advice.

        A factor gives the same numbers anywhere in a product. Its place matters only at a "wall":
        a term such as `1 - x` (see barriers.py), or a variable that other code uses too.
        """
        terms = root.walk()
        walls = [barrier.term for barrier in barriers_in(root)]
        if not wanted.dimension:  # a ratio may be rounded as a count, or as a percentage
            walls += (term for term in terms if term.form is Form.ROUNDING)
        walls += (t for t in self._formula.definitions.values() if t in self._shared and t in terms)
        slips = Slips(self._formula, self._editor, root, wanted, factor).all(walls)
        for wall in walls:
            factors = [_reaching(wall, slip) for slip in slips]
            if not all(near(other, factors[0]) for other in factors):
                return Slip(self._in_doubt(factor, wall), (), factor)
        for slip in slips:
            if slip.repair.edits and self._can_change(slip.places or [root]):
                return slip
        reached = (wall for wall in walls if slips and not near(_reaching(wall, slips[0]), 1))
        return Slip(self._in_doubt(factor, next(reached, None)), (), factor)

    def _can_change(self, places: Collection[Term]) -> bool:
        return self._fixed.isdisjoint(places)

    def _inside(self, barrier: Barrier, factor: float) -> Repair | None:
        """The repair that a barrier asks for, if it puts the whole right."""
        term, inner, wanted, own_factor, _ = barrier
        if not (inner and wanted and own_factor):
            return None
        formula, slip = self._formula, self._sole(inner, wanted, own_factor)
        if not slip.repair.edits:
            return None
        options = [slip._replace(places=slip.places or [inner])]
        if slip.repair.remark:  # a value that is not converted here may lack that elsewhere too
            places = list(dict.fromkeys(t for p in slip.places for t in formula.occurrences(p)))
            slips = Slips(formula, self._editor, inner, wanted, own_factor)
            options.insert(0, slips.multiplied(places, slip.factor))
        for option in options:
            is_possible = option.repair.edits and self._can_change(option.places)
            if is_possible and near(_reaching(formula.root, option), factor):
                return option.repair
        # One term of a sum was wrong, and the sum has taken its unit.
        fits = near(raised(own_factor, formula.root.degree([term]) or 0), factor)
        return slip.repair if fits and wanted.dimension else None

    def _explained_by(self, barrier: Barrier, repair: Repair | None) -> Repair:
        term, inner, wanted, *_ = barrier
        where = self._trace.excerpt(term.node)
        unit = plain_name(inner.value, self._trace.module) if inner and inner.value else None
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

    def _in_doubt(self, factor: float, wall: Term | None) -> Repair:
        words = in_words(Conversion(factor))
        if wall is None:
            return Repair(f"{words} where the value is produced")
        name = self._trace.excerpt(wall.node) or "the marked term"
        if wall in self._shared:
            advice = f"{words} here, or at the source, {name}, if its other uses need that too"
            return Repair(advice, (), wall, "other code uses this value too")
        if wall.form in (Form.LEAF, Form.VARIABLE):
            return Repair(f"{words}; the mistake may be in the code that computes {name}")
        if wall.form is Form.ROUNDING:
            advice = f"{words}, before or after {name}: decide in which unit it is to round"
        else:
            advice = f"{words}, either the whole of {name} or only its terms in the wrong unit"
        return Repair(advice, (), wall, "the conversion may belong inside this term")
