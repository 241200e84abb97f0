"""Which side of a meeting is the wrong one, and whether two values have only changed places."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import libcst as cst

from si_lint.analysis.diagnosis.amounts import near
from si_lint.analysis.diagnosis.barriers import barriers_in
from si_lint.analysis.diagnosis.formulas import Form, Formula, Term, hands_on
from si_lint.analysis.diagnosis.trace import Trace
from si_lint.analysis.diagnosis.wording import apparent_scale, is_off_scale, plain_name
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.analysis.values.kinds import UNKNOWN
from si_lint.analysis.values.merging import as_number
from si_lint.quantities import products, sums, zeros
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import Quantity, literal
from si_lint.source import syntax

_SEEN_FROM_THE_LEFT = {
    Meeting.ADDED: Meeting.ADDED,
    Meeting.SUBTRACTED: Meeting.REDUCED,
    Meeting.COMPARED: Meeting.COMPARED,
    Meeting.JOINED: Meeting.JOINED,
}
_SUMS = (cst.Add, cst.Subtract)
_MOST_STEPS = 20


def other_side(trace: Trace, fault: Fault) -> cst.BaseExpression | None:
    """The code of the value that the faulty operand meets, where no declaration stands for it."""
    operand = fault.site.operand
    if operand is None or fault.site.meeting not in (*_SEEN_FROM_THE_LEFT, Meeting.REDUCED):
        return None
    parent, sides = trace.outline.parent(operand), []
    if type(parent) is cst.ComparisonTarget or type(parent) is cst.Arg:
        parent = trace.outline.parent(parent)
    match parent:
        case cst.BinaryOperation(left=left, right=right) | cst.AugAssign(target=left, value=right):
            sides = [left, right]
        case cst.Comparison(left, targets):
            sides = [left, *(target.comparator for target in targets)]
        case cst.Call(args=arguments):
            sides = [argument.value for argument in arguments]
    alike = (side for side in sides if trace.quantity(side) is fault.wanted)
    return next((side for side in alike if side is not operand), None)


def _agrees(first: Quantity, second: Quantity) -> bool:
    """Stricter than the model: each literal that looks like a conversion is taken for one."""
    is_sound = judge(sums.without_zero(first), sums.without_zero(second)) is None
    return is_sound and near(apparent_scale(first), apparent_scale(second))


def _witnesses(trace: Trace, node: cst.CSTNode) -> Iterator[tuple[Quantity, bool]]:
    """The units of a sum's other terms, then its declared unit. The flag marks the latter."""
    factor: Quantity | None = literal(1)  # by which the sum has been multiplied on the way up
    for _ in range(_MOST_STEPS):
        expected = as_number(trace.expected.get(node, UNKNOWN))
        if factor is None:
            return
        if isinstance(expected, Quantity):
            yield from _before(expected, factor, True)
            return
        parent = trace.outline.parent(node)
        if type(parent) is cst.BinaryOperation:
            operator = type(parent.operator)
            other = trace.quantity(parent.right if node is parent.left else parent.left)
            if operator in _SUMS:
                yield from _before(other, factor, False) if other and not other.is_literal else ()
            elif other and operator is cst.Multiply:
                factor = products.multiply(factor, other)
            elif other and operator is cst.Divide and node is parent.left:
                factor = products.divide(factor, other)
            else:
                return
            node = parent
        elif type(parent) is cst.Arg and (call := trace.outline.parent(parent)) in trace.calls:
            function, passed = trace.calls[call]
            if not (function and function.is_stub and hands_on(function, passed, node)):
                return
            node = call
        elif type(parent) is cst.Assign:
            reads = trace.reads(trace.write_of(parent.targets[0].target))
            if len(reads) != 1:
                return
            node = reads[0]
        else:
            return


def _before(
    value: Quantity, factor: Quantity, is_declared: bool
) -> Iterator[tuple[Quantity, bool]]:
    if quotient := products.divide(sums.without_zero(value), factor):
        yield quotient, is_declared


def _terms_in(node: cst.CSTNode) -> int:
    count = 1
    while type(node) is cst.BinaryOperation and type(node.operator) in _SUMS:
        count, node = count + 1, node.left
    return count


def _is_plain(trace: Trace, value: Quantity) -> bool:
    return plain_name(value, trace.module) is not None


def _is_left_wrong(trace: Trace, fault: Fault, left: cst.CSTNode) -> bool:
    mine, theirs = fault.wanted, fault.found
    assert mine and theirs
    if is_off_scale(mine) and not mine.factors:
        return True
    if any(barrier.inner for barrier in barriers_in(Formula(trace, left, mine).root)):
        return True
    whole = fault.node if fault.node is not fault.site.operand else trace.outline.parent(left)
    whole = trace.outline.parent(whole) if type(whole) is cst.Arg else whole
    votes = 1 - _terms_in(left)
    for witness, is_declared in _witnesses(trace, whole or left):
        vote = _agrees(theirs, witness) - _agrees(mine, witness)
        if is_declared and vote:
            return vote > 0
        votes += vote
    if votes:
        return votes > 0
    is_stated = theirs.written and not mine.written and fault.site.meeting is Meeting.COMPARED
    return _is_plain(trace, theirs) and (bool(is_stated) or not _is_plain(trace, mine))


def blamed(trace: Trace, fault: Fault) -> Fault:
    """The fault as that of the operand which disagrees with the result, or with the majority."""
    site, left = fault.site, other_side(trace, fault)
    if left is None or not (fault.found and fault.wanted and fault.verdict):
        return fault
    if type(fault.node) is cst.AugAssign or site.meeting not in _SEEN_FROM_THE_LEFT:
        return fault
    span = trace.module.source.span
    if fault.node is site.operand and span(left).line != span(fault.node).line:
        return fault  # a comment that silences it stands on that line
    if not _is_left_wrong(trace, fault, left):
        return fault
    meet = sums.add if site.meeting in (Meeting.ADDED, Meeting.SUBTRACTED) else sums.meet
    verdict = meet(fault.found, fault.wanted).verdict
    if verdict is None or verdict.code != fault.verdict.code:
        return fault
    return replace(
        fault,
        node=left if fault.node is site.operand else fault.node,
        site=site._replace(meeting=_SEEN_FROM_THE_LEFT[site.meeting], operand=left),
        verdict=verdict,
        found=fault.wanted,
        wanted=fault.found,
    )


def value_with_zero(formula: Formula) -> Term | None:
    """The Celsius temperature, or the absolute level, that has got into a product."""
    for term in formula.terms:
        if term.form is Form.PRODUCT and [power for _, power in term.operands] != [1]:
            for part, _ in term.operands:
                if part.value and part.value.points and zeros.taint_as_operand(part.value):
                    while part.form is Form.VARIABLE and len(part.parts) == 1:
                        part = part.parts[0].term
                    return part
    return None


def swapped_pairs(trace: Trace, faults: Sequence[Fault]) -> Iterator[tuple[Fault, Fault]]:
    """Two arguments, or two members of a tuple, of which each fits the other's place."""
    lists: dict[cst.CSTNode | None, list[Fault]] = {}
    for fault in faults:
        if fault.is_certain and fault.site.meeting is Meeting.DECLARED and fault.site.operand:
            holder = trace.outline.parent(fault.node)
            if type(holder) is cst.Arg or type(holder) is cst.Element:
                lists.setdefault(trace.outline.parent(holder), []).append(fault)
    for members in lists.values():
        if len(members) == 2:
            first, second = members
            is_at_home = any(_names_its_place(fault, fault) for fault in members)
            if _fits(first, second) and _fits(second, first) and not is_at_home:
                yield first, second


def _fits(one: Fault, other: Fault) -> bool:
    return bool(one.found and other.wanted) and judge(one.found, other.wanted) is None


def _names_its_place(value: Fault, place: Fault) -> bool:
    """Whether the value is named like the parameter: `beam_span` like `span`."""
    words = set(re.findall(r"[^\W_]+", syntax.last_name(value.node).lower()))
    return bool(place.site.name) and set(place.site.name.lower().split("_")) <= words


def is_surely_swapped(first: Fault, second: Fault) -> bool:
    """Swapped m and mm could also be two missing conversions, unless the names show a swap."""
    if first.verdict and not first.verdict.is_conversion:
        return True
    return _names_its_place(first, second) or _names_its_place(second, first)
