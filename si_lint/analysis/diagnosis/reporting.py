"""From faults and unit strings to findings, with their positions, words and repairs."""

from __future__ import annotations

from collections.abc import Iterator, Set

import libcst as cst

from si_lint.analysis.diagnosis import blame, messages
from si_lint.analysis.diagnosis.advice import advice_for
from si_lint.analysis.diagnosis.amounts import is_of_scale, missing_factor
from si_lint.analysis.diagnosis.cautions import with_caution
from si_lint.analysis.diagnosis.formulas import Formula
from si_lint.analysis.diagnosis.losses import Losses
from si_lint.analysis.diagnosis.mistakes import Mistake, mistakes_in
from si_lint.analysis.diagnosis.related import related_to, where_lost
from si_lint.analysis.diagnosis.repairs.annotations import annotation_fix
from si_lint.analysis.diagnosis.repairs.edits import Repair
from si_lint.analysis.diagnosis.trace import Replay, Trace, excerpt
from si_lint.analysis.diagnosis.unit_strings import findings_in_string
from si_lint.analysis.diagnosis.wording import has_no_scale, name_beside, quantity_name
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.analysis.values.places import SourceFile
from si_lint.quantities.quantity import Quantity
from si_lint.quantities.verdicts import Cause
from si_lint.rules.findings import Finding, Fix
from si_lint.source.spans import Edit
from si_lint.units.algebra import same_scale

_SUMS = (Meeting.ADDED, Meeting.SUBTRACTED)
_TO_SETTLE = "to settle it, annotate these values with their units"


def findings_of(
    module: Module,
    path: str,
    faults: list[Fault],
    notation: bool,
    replay: Replay,
    faultless: Set[cst.CSTNode],
) -> list[Finding]:
    """`faultless` are functions that are replayed only if a fault leads into one of them."""
    findings = list(_of_faults(module, path, faults, replay, faultless)) if faults else []
    for node, string in list(module.unit_strings.items()):
        findings += findings_in_string(module, path, node, string, notation)
    return findings


def _of_faults(
    module: Module, path: str, faults: list[Fault], replay: Replay, skipped: Set[cst.CSTNode]
) -> Iterator[Finding]:
    trace = Trace(module)
    trace.record(replay, skipped)
    for fault in faults:
        trace.require(fault.node)
    losses = Losses(trace)
    for mistake in mistakes_in(trace, faults):
        fault = mistake.fault
        message, advice, fix = _words(mistake)
        code = fault.verdict.code if fault.verdict else "SIL602"
        if fault.doubt:
            message, advice = f"{message}; this may be no mistake, since {fault.doubt}", _TO_SETTLE
        elif mistake.is_inferred:
            advice = with_caution(mistake, advice)
        fix = None if mistake.is_inferred else fix
        is_own = fault.is_certain and not (fault.inner or mistake.swapped_with)
        is_whole = is_own and not (mistake.repair.reason or mistake.evidence)
        yield Finding(
            path,
            *module.source.span(fault.node),
            "SIL604" if fault.doubt else code,
            message,
            advice,
            related_to(mistake) + (() if fault.verdict else where_lost(mistake, losses)),
            fix,
            label=_label(module, fault),
            alternative=annotation_fix(module, fault) if is_whole else None,
            basis=fault.basis.name.lower() if fault.verdict else None,
            doubted_code=code if fault.doubt else None,
            suspect=mistake.suspect,
        )


def _words(mistake: Mistake) -> tuple[str, str | None, Fix | None]:
    fault, repair, module = mistake.fault, mistake.repair, mistake.trace.module
    if mistake.swapped_with is not None:
        return _of_swap(mistake.trace, fault, mistake.swapped_with)
    if fault.inner is not None:
        function, place, inner = fault.inner
        factor = missing_factor(inner.verdict, inner.found, inner.wanted)
        message = _message(place.module, inner, Repair("", factor=factor), None)
        return f"with these arguments, in `{function}`: {message}", advice_for(inner), None
    message = _message(module, fault, repair, mistake.formula)
    if not repair.advice:
        return message, advice_for(fault, repair.culprit), None
    if messages.is_converted_again(message) and mistake.is_inferred and not repair.reason:
        return message, "remove the second conversion", None
    advice = mistake.editor.help(repair, mistake.node)
    if fault.verdict and fault.verdict.mistyped:
        advice = f"{fault.verdict.mistyped:g} looks mistyped; {advice}"
    if fault.verdict and fault.verdict.cause is Cause.ANGULAR_CIRCUIT:
        advice += "; for a switched capacitor or a clock, add `# si-lint: ignore[SIL201]`"
    if fault.found and fault.wanted and has_no_scale(fault.wanted):
        if not same_scale(fault.found.unit.scale, 1):
            advice += ", and check the scale too, which the name does not tell"
    return message, advice, mistake.editor.fix(repair)


def _of_swap(trace: Trace, first: Fault, second: Fault) -> tuple[str, str, Fix | None]:
    one, other = (trace.quote(fault.node) for fault in (first, second))
    is_call = type(trace.outline.parent(first.node)) is cst.Arg
    kind = "arguments" if is_call else "values"
    pair = f"{kind} {one} and {other}" if one and other else f"two {kind}"
    mine, theirs = (
        messages.name_or_dimension(fault.wanted, trace.module) if fault.wanted else ""
        for fault in (first, second)
    )
    message = f"{pair} look swapped: {mine} is expected first, and then {theirs}"
    if not blame.is_surely_swapped(first, second):
        return message, "swap them; if each is in its place, convert both", None
    span, code = trace.module.source.span, trace.code
    if any(getattr(fault.node, "lpar", ()) for fault in (first, second)):
        return message, "swap them", None
    edits = Edit(span(first.node), code(second.node)), Edit(span(second.node), code(first.node))
    return message, "swap them", Fix("Swap them", edits, safe=False)


def _message(module: SourceFile, fault: Fault, repair: Repair, formula: Formula | None) -> str:
    site = fault.site
    subject = site.subject.format(site.name)
    if not subject:
        is_binary = isinstance(fault.node, (cst.BinaryOperation, cst.Comparison, cst.AugAssign))
        is_whole = fault.wanted and (is_binary or site.meeting is Meeting.JOINED)
        named = site.operand or (None if is_whole else fault.node)
        if named is None and site.meeting in _SUMS and fault.found is not fault.wanted:
            named = getattr(fault.node, "right", None) or getattr(fault.node, "value", None)
        code = excerpt(module.source.text_at(module.source.span(named or fault.node)))
        if named is not None:
            subject = code or "the value"
        else:
            subject = f"one operand of {code or 'this expression'}" if is_binary else "the value"
    message = messages.message_for(fault, subject, module, repair, formula)
    note = messages.look_alike(fault)
    return f"{message} ({note})" if note else message


def _label(module: SourceFile, fault: Fault) -> str:
    if fault.inner or fault.found is None:
        return "" if fault.inner else "unknown"
    found = _side_label(module, fault, fault.found)
    wanted = fault.wanted and _side_label(module, fault, fault.wanted)
    spans_both = not fault.site.subject and fault.site.operand is not fault.node and fault.wanted
    if not spans_both:
        return found or ""
    is_left = fault.site.operand is getattr(fault.node, "left", fault)
    sides = (found, wanted) if is_left else (wanted, found)
    return f"{sides[0]} and {sides[1]}" if found and wanted else ""


def _side_label(module: SourceFile, fault: Fault, side: Quantity) -> str | None:
    if has_no_scale(side):
        return quantity_name(side)
    name = name_beside(side, fault.wanted, module)
    return name if name or is_of_scale(fault.verdict) else messages.name_or_dimension(side, module)
