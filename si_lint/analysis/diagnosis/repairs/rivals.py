"""Explanations of a fault that lie outside the faulty value. Where one exists, there is no fix."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.diagnosis.amounts import ingredients, near, possible_scale
from si_lint.analysis.diagnosis.blame import other_side
from si_lint.analysis.diagnosis.formulas import Form, Formula
from si_lint.analysis.diagnosis.losses import is_unknown
from si_lint.analysis.diagnosis.outline import children_of
from si_lint.analysis.diagnosis.trace import Trace
from si_lint.analysis.diagnosis.wording import apparent_scale, likely_conversions
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.analysis.values.kinds import FAILED, UNKNOWN, Value
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.agreement import judge
from si_lint.quantities.factors import Role, carries_unit, has_role
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax
from si_lint.units.algebra import CYCLE, LENGTH

_MERGING = (Meeting.ADDED, Meeting.SUBTRACTED, Meeting.REDUCED, Meeting.JOINED)
_PASSING_ON = (cst.BinaryOperation, cst.UnaryOperation, cst.IfExp, cst.Subscript)
_MOST_STEPS = 100


def rival_of(fault: Fault, formula: Formula) -> str | None:
    """Words that offer the other explanation, to follow the advice."""
    trace = formula.trace
    if other := _swappable(trace, fault):
        return f"unless it is swapped with {trace.quote(other) or 'another value'}"
    if fault.site.meeting in _MERGING and not _is_unit_settled(trace, fault):
        return "or convert the other operand instead: decide which unit the result is in"
    if _has_wall_opposite(trace, fault):
        return "unless it is the other operand that should have been converted earlier"
    if _may_lack_a_turn(fault, formula):
        return "and convert by 2π too if the length is a radius"
    return None


def _swappable(trace: Trace, fault: Fault) -> cst.CSTNode | None:
    """An argument or tuple member with no unit of its own, in a place that the value would fit."""
    holder = trace.outline.parent(fault.node)
    row = holder and trace.outline.parent(holder)
    if not (row and fault.found and type(holder) in (cst.Arg, cst.Element)):
        return None
    words = syntax.last_name(fault.node).lower().split("_")
    if set(fault.site.name.lower().split("_")) <= set(words) - {""}:
        return None  # it is named after its own place
    for member in children_of(row):
        if isinstance(member, (cst.Arg, cst.Element)) and member is not holder:
            value = trace.quantity(member.value)
            wanted = as_number(trace.expected.get(member.value, UNKNOWN))
            fits = isinstance(wanted, Quantity) and judge(fault.found, wanted) is None
            if fits and (value is None or value.is_literal):
                return member.value
    return None


def _is_unit_settled(trace: Trace, fault: Fault) -> bool:
    """Either operand of a sum can be converted to the other. Something must tell which."""
    assert fault.found and fault.wanted and fault.site.operand
    whole = trace.outline.parent(fault.site.operand)
    whole = trace.outline.parent(whole) if type(whole) is cst.Arg else whole
    if whole is None or type(whole) is cst.AugAssign or whole in trace.expected:
        return True
    # A later check may miss a lost 2π: `f * r` passes for a speed, just as `omega * r` does.
    if _counts_cycles(fault.wanted) and not _counts_cycles(fault.found):
        return False
    # It may also take a needless conversion for a coefficient, once both operands have it.
    if likely_conversions(fault.wanted) and not near(apparent_scale(fault.wanted), 1):
        return False
    return _is_checked_later(trace, whole)


def _has_wall_opposite(trace: Trace, fault: Fault) -> bool:
    """Whether the other operand may lack a conversion before a rounding, or for its other uses."""
    node = other_side(trace, fault)
    if node is None or fault.wanted is None or near(apparent_scale(fault.wanted), 1):
        return False
    other = Formula(trace, node, fault.wanted)
    return bool(other.shared(other.reads)) or any(t.form is Form.ROUNDING for t in other.terms)


def _counts_cycles(value: Quantity) -> bool:
    """Whether it is in Hz, rpm or the like, with no literal that might turn it into radians."""
    return bool(value.unit.tags[CYCLE]) and not has_role(value.factors, Role.PI, Role.ANGLE)


def _is_checked_later(trace: Trace, node: cst.CSTNode) -> bool:
    """Whether the value goes on to meet a known unit, so that a wrong choice would be reported."""
    way = [node]
    for node in way:
        parent = trace.outline.parent(node)
        if type(parent) in (cst.Arg, cst.ComparisonTarget):
            parent = parent and trace.outline.parent(parent)
        if node in trace.expected:
            return True
        onward: list[cst.CSTNode] = []
        match parent:
            case cst.Comparison(left, targets):
                sides = map(trace.quantity, (left, *(target.comparator for target in targets)))
                if any(side and not side.is_literal for side in sides):
                    return True
            case cst.Assign(targets=[cst.AssignTarget(target)]) | cst.AugAssign(target):
                onward = trace.reads(trace.write_of(target))
            case cst.Call() if parent in trace.calls:
                function, _ = trace.calls[parent]
                if function and function.behaviours.keys() & {"sine", "cosine"}:
                    return True
                onward = [parent]
            case _ if isinstance(parent, _PASSING_ON):
                others = (trace.value(side) for side in children_of(parent) if side is not node)
                onward = [] if any(map(_hides_a_unit, others)) else [parent]
        way += (other for other in onward if other not in way and len(way) < _MOST_STEPS)
    return False


def _hides_a_unit(operand: Value) -> bool:
    """An unknown does. So does a literal that may be read as a coefficient or a conversion."""
    if isinstance(operand, Quantity) and operand.is_literal:
        return carries_unit(operand.factors) or not near(possible_scale(operand), 1)
    return operand is not FAILED and is_unknown(operand)


def _may_lack_a_turn(fault: Fault, formula: Formula) -> bool:
    """The model takes `f * r` for a speed, so with only its 60, `rpm * r` would pass unmended."""
    assert fault.verdict and fault.found and fault.wanted
    values = [term.value for term in ingredients(formula.root) if term.value]
    has_length = any(v.dimension[LENGTH] == 1 and not v.dimension.without(LENGTH) for v in values)
    changes_cycles = any(map(_counts_cycles, values)) != _counts_cycles(fault.wanted)
    has_turn = fault.verdict.turns or has_role(fault.found.factors, Role.PI, Role.ANGLE)
    return has_length and changes_cycles and not has_turn
