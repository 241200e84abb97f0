"""The few other places that a finding shows: the mistake, the steps from it, and declarations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

import libcst as cst

from si_lint.analysis.diagnosis.amounts import is_of_scale
from si_lint.analysis.diagnosis.losses import Losses, is_unknown
from si_lint.analysis.diagnosis.messages import name_or_dimension
from si_lint.analysis.diagnosis.mistakes import Mistake
from si_lint.analysis.diagnosis.steps import History, Step, span_of
from si_lint.analysis.diagnosis.trace import quoted
from si_lint.analysis.diagnosis.wording import (
    has_no_scale,
    name_beside,
    plain_name,
    quantity_name,
    value_text,
)
from si_lint.analysis.values.kinds import Declaration, Either, Record, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.analysis.values.places import Place
from si_lint.quantities.quantity import Quantity
from si_lint.rules.findings import Related

_MOST_STEPS = 4
# The limit for a finding that rests on inferred units. It includes the suspected term.
_MOST_INFERRED_STEPS = 3
_MOST_ECHOES = 3
_MOST_ENTRIES = 4


def related_to(mistake: Mistake) -> tuple[Related, ...]:
    fault, module = mistake.fault, mistake.trace.module
    related = []
    if fault.inner is not None:
        related.append(_at(fault.inner.place, "the units meet here"))
    for side in filter(None, (fault, mistake.swapped_with)):
        place = side.site.declaration
        if place and place.entry:
            related.append(_of_entry(place))
        elif place and side.wanted and not (place.module.location.is_stub or side.site.evidence):
            unit = name_or_dimension(side.wanted, module)
            related.append(
                _at(place, f"declared {'as a pure number' if unit == '1' else unit} here")
            )
    if mistake.swapped_with is not None:
        related.append(_at(Place(module, mistake.swapped_with.node), "the other of the two"))
    elif fault.verdict is not None:
        way = islice(_way(mistake), _MOST_INFERRED_STEPS if mistake.is_inferred else None)
        related += sorted(way, key=lambda step: step.span)
    if fault.is_certain or fault.doubt:
        texts = [_at(text.place, _of_evidence(mistake, text)) for text in evidence_shown(mistake)]
        related = texts + related if mistake.shared_text else related + texts
    if fault.verdict is not None:
        places = (declaration.place for declaration in mistake.history.declarations)
        entries = dict.fromkeys(_of_entry(place) for place in places if place.entry)
        related += islice(entries, _MOST_ENTRIES)
    for number, echo in enumerate(mistake.echoes[:_MOST_ECHOES], 1):
        more = len(mistake.echoes) - number if number == _MOST_ECHOES else 0
        tail = f", and in {more} more place{'s' * (more > 1)}" if more else ""
        related.append(_at(Place(module, echo.node), f"the same mistake shows here{tail}"))
    return tuple(dict.fromkeys(related))


def where_lost(mistake: Mistake, losses: Losses) -> tuple[Related, ...]:
    """For an unknown value that meets a declared unit: where its unit was lost."""
    trace, node = mistake.trace, mistake.fault.node
    source: cst.CSTNode | None = node
    match node:
        case cst.AugAssign() | cst.Arg():
            source = node.value
        case cst.For() | cst.CompFor():
            source = node.iter
        case cst.Element() if node.value in trace.written:  # a target of an unpacking
            source = trace.write_of(node.value).source
    if source is None or source not in trace.values or not is_unknown(trace.value(source)):
        return ()
    return (Related(*losses.of(source)),)


def evidence_shown(mistake: Mistake) -> list[Declaration]:
    """One piece of evidence for each side, the likeliest culprit first."""
    texts = sorted(mistake.evidence, key=lambda text: text.place != mistake.dissenter)
    sides = (mistake.node, mistake.other_side)
    groups = [History(mistake.trace, [side]).evidence for side in sides if side]
    own = next((group for group in groups if texts and texts[0] in group), [])
    others = sorted(texts[1:], key=lambda text: text in own)
    return texts[:1] + others[:1]


def _of_evidence(mistake: Mistake, text: Declaration) -> str:
    """The evidence in words. Of the readings of `_ms`, only the one that was used is named."""
    words, fault = text.evidence, mistake.fault.cause
    if isinstance(text.value, Either):
        readings = [option.written for option in text.value.options]
        sides = [side for side in (fault.found, fault.wanted) if side]
        spellings = {*(side.written for side in sides), *(s for side in sides for s in side.parts)}
        if used := [reading for reading in readings if reading in spellings]:
            words = words.replace(" or ".join(readings), " or ".join(used))
    elif isinstance(text.value, Record) and words == "documented here":
        units = value_text(text.value, mistake.trace.module)
        words = f"documented as {units} here" if units else words
    return re.sub(r"\b(as|for) 1(?= here$|$)", r"\1 a pure number", words)


def _at(place: Place, message: str) -> Related:
    return Related(place.module.source.path, span_of(place), message)


def _of_entry(place: Place) -> Related:
    """In the settings file, or else where the name stands."""
    assert place.entry is not None
    pattern, unit, path, span = place.entry
    message = f"the glossary declares `{pattern}` as {unit}"
    return Related(path, span, message) if path and span else _at(place, message)


def _way(mistake: Mistake) -> Iterator[Related]:
    """The place of the mistake, and the assignments that carry it, if on other lines."""
    trace, culprit = mistake.trace, mistake.repair.culprit
    module, steps = trace.module, mistake.history.steps
    own = module.source.span(mistake.fault.node)
    lines = set(range(own.line, own.end_line + 1))
    if culprit is not None and mistake.formula:
        span = module.source.span(culprit.node)
        if span.line not in lines:
            lines.add(span.line)
            yield Related(module.source.path, span, _remark(mistake))
        above = {term.node for term in mistake.formula.terms if culprit in term.walk()}
        if (
            mistake.repair.edits or not mistake.repair.advice
        ):  # it is the mistake, not just a suspect
            steps = [step for step in steps if step.node in above]
    unseen = (step for step in steps if module.source.span(step.node).line not in lines)
    for step in islice(filter(_tells_a_unit, unseen), _MOST_STEPS):
        yield _at(Place(module, _shown(step.node)), _of_step(mistake, step))


def _tells_a_unit(step: Step) -> bool:
    """An assignment of an object or an unknown value would explain nothing."""
    return has_units(step.value)


def _shown(source: cst.CSTNode) -> cst.CSTNode:
    return source.value if type(source) is cst.AugAssign else source


def _remark(mistake: Mistake) -> str:
    repair, culprit = mistake.repair, mistake.repair.culprit
    unit = culprit and culprit.value and plain_name(culprit.value, mistake.trace.module)
    is_zero = (
        f"this is in {unit}, which does not count from zero" if unit else "the zero is off here"
    )
    return repair.remark or repair.reason or is_zero


def _of_step(mistake: Mistake, step: Step) -> str:
    module, name, value = mistake.trace.module, quoted(step.name) or "it", as_number(step.value)
    if not isinstance(value, Quantity) or value.is_literal:
        unit = value_text(step.value, module) if has_units(step.value) else None
        return f"{name} holds {unit} from here" if unit else f"{name} gets its unit here"
    if has_no_scale(value):
        return f"{name} is {quantity_name(value) or 'computed'} here"
    unit = name_beside(value, mistake.fault.wanted, module)
    if unit is None and value.dimension and not is_of_scale(mistake.fault.verdict):
        return f"{name} gets the dimension of {name_or_dimension(value, module)} here"
    if unit is None or (value.points and not value.written):
        return f"{name} is computed here"
    return f"{name} is {'a pure number' if unit == '1' else f'in {unit}'} from here"
