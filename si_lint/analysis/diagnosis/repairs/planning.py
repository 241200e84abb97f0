"""The entry point of the repairs: the one edit that is certain to undo a fault, or else advice.

There is a fix only where one customary conversion at one place is the only explanation.
"""

from __future__ import annotations

import re
from collections.abc import Collection

import libcst as cst

from si_lint.analysis.diagnosis.amounts import is_of_scale, missing_factor
from si_lint.analysis.diagnosis.barriers import barriers_in, shifts_zero
from si_lint.analysis.diagnosis.formulas import Formula, Term
from si_lint.analysis.diagnosis.repairs.conversions import Conversion, in_words
from si_lint.analysis.diagnosis.repairs.edits import Editor, Repair
from si_lint.analysis.diagnosis.repairs.offsets import OffsetRepairs, zero_of
from si_lint.analysis.diagnosis.repairs.rivals import rival_of
from si_lint.analysis.diagnosis.repairs.scales import ScaleRepairs
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.analysis.values.marks import DECIMAL, OPTIONAL, WHOLE
from si_lint.quantities import zeros
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import (
    DIFFERENCE,
    FAHRENHEIT_ZERO,
    ICE_POINT,
    OFFSET_ROUNDING,
    TEMPERATURE,
    Quantity,
    declared,
)
from si_lint.quantities.verdicts import Cause
from si_lint.units.algebra import ONE

_USUAL_ZEROS = (0.0, ICE_POINT, FAHRENHEIT_ZERO)
_LOGARITHMS = frozenset(("logarithm", "common_logarithm"))
_IN_A_SUM = (Meeting.ADDED, Meeting.SUBTRACTED, Meeting.REDUCED)


def repair_of(
    fault: Fault, formula: Formula, editor: Editor, faulty_reads: Collection[cst.CSTNode]
) -> Repair | None:
    """A variable's definition may be changed if all its uses are among `faulty_reads`."""
    verdict, found, wanted = fault.verdict, fault.found, fault.wanted
    if not (verdict and found and wanted) or fault.site.meeting is Meeting.CONVERTED:
        return None
    shared = formula.shared(faulty_reads)
    offsets = OffsetRepairs(formula, editor, shared)
    if verdict.cause is Cause.SHIFTED_DIFFERENCE:
        return offsets.removal()
    if fault.site.operand is None:
        return None
    if verdict.cause is Cause.REFERENCE:
        repair = _inside_logarithm(formula, editor, wanted, shared | formula.exported)
    elif verdict.cause is Cause.ZERO and verdict.shift:
        repair = offsets.repair(wanted, verdict.shift)
    elif is_of_scale(verdict) and not zeros.judge_taint(found, wanted):
        factor = missing_factor(verdict, found, wanted, formula.root)
        repair = ScaleRepairs(formula, editor, shared).repair(wanted, factor)
        if repair and repair.factor and (shift := _shift(fault, found, wanted)):
            conversion = Conversion(repair.factor, shift)
            repair = (
                _between_scales(formula, editor, conversion)
                if not shared and offsets.is_absolute
                else None
            )
    else:
        return None
    if repair is None or not repair.edits:
        return repair
    if rival := rival_of(fault, formula):
        return Repair(f"{repair.advice}, {rival}", factor=repair.factor)
    return (
        repair
        if formula.is_whole and _keeps_types(repair, fault, formula)
        else repair._replace(edits=())
    )


def _inside_logarithm(
    formula: Formula, editor: Editor, level: Quantity, fixed: set[Term]
) -> Repair | None:
    """The argument must be in the unit that the level refers to, or a plain ratio for a gain."""
    trace = formula.trace
    calls = ((term, *trace.calls[term.node]) for term in formula.terms if term.node in trace.calls)
    logarithms = [(t, passed) for t, f, passed in calls if f and _LOGARITHMS & f.behaviours.keys()]
    if len(logarithms) != 1 or logarithms[0][0] in fixed:
        return None
    node = logarithms[0][1][0][1].node
    value, wanted = trace.quantity(node), declared(level.unit.reference or ONE)
    if value is None or not (verdict := judge(value, wanted)):
        return None
    inner = Formula(trace, node, value)
    factor = missing_factor(verdict, value, wanted, inner.root)
    repair = ScaleRepairs(inner, editor, inner.shared(inner.reads)).repair(wanted, factor)
    return repair and repair._replace(factor=None)


def _shift(fault: Fault, found: Quantity, wanted: Quantity) -> float | None:
    """What must be added to a temperature besides its factor."""
    if found.dimension is not TEMPERATURE or wanted.traits & DIFFERENCE:
        return None
    if fault.site.meeting in _IN_A_SUM and not found.points:
        return None
    mine, theirs = zero_of(found), zero_of(wanted)
    return None if mine is None or theirs is None else (mine - theirs) / wanted.unit.scale


def _between_scales(formula: Formula, editor: Editor, conversion: Conversion) -> Repair | None:
    root = formula.root
    is_astray = (
        root.value is not None and any(map(shifts_zero, root.walk())) and not _is_usual(root.value)
    )
    if is_astray or not root.takes_factor or any(barriers_in(root)):
        return None
    return Repair(in_words(conversion), (editor.converted(root.node, conversion),))


def _is_usual(temperature: Quantity) -> bool:
    """Whether its offsets have left it on a scale that exists."""
    zero = zero_of(temperature)
    return zero is not None and any(abs(zero - z) < OFFSET_ROUNDING for z in _USUAL_ZEROS)


def _keeps_types(repair: Repair, fault: Fault, formula: Formula) -> bool:
    """No edit may make the code fail, or turn a declared `int` into a float."""
    assert fault.found and fault.wanted
    mine, theirs, root = fault.found.traits, fault.wanted.traits, formula.root
    is_choice = type(root.node) in (cst.IfExp, cst.BooleanOperation)
    if theirs & OPTIONAL and (mine & OPTIONAL or is_choice):
        return False
    code = formula.trace.code
    added = "".join(
        edit.text.replace(code((repair.culprit or root).node), "") for edit in repair.edits
    )
    if mine & theirs & WHOLE and fault.site.meeting is Meeting.DECLARED and not repair.is_inside:
        return not re.search(r"[./]|\de|pi", added)
    return not (mine & DECIMAL and "." in added)
