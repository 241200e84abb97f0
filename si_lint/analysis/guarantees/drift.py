"""SIL702: the ending of a name, or a docstring, contradicts the annotation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

import libcst as cst

from si_lint.analysis.declarations.text.endings import endings_for
from si_lint.analysis.declarations.text.evidence import COUNT_READING, Evidence, Members
from si_lint.analysis.declarations.text.reader import Reader
from si_lint.analysis.diagnosis.steps import span_of
from si_lint.analysis.diagnosis.wording import value_text
from si_lint.analysis.guarantees.annotated import Annotatable
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.kinds import Items, Record, Value
from si_lint.analysis.values.places import Place
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import DIFFERENCE, Quantity, declared
from si_lint.rules.findings import Finding, Related
from si_lint.units.algebra import ONE, same_scale


def drifted_texts(
    module: Module, places: Iterable[Annotatable], path: str, names: Mapping[str, str]
) -> Iterator[Finding]:
    """`names` are the project's own endings."""
    endings = endings_for(module.catalogue, tuple(names.items()))
    reader = Reader(module.source.text, module.catalogue, endings)
    for place in places:
        own = place.declaration
        if own is None or not own.is_annotation or place.annotation is None:
            continue
        pairs = (pair for text in _texts(reader, place) for pair in _paired(text, own.value))
        if wrong := next((pair for pair in pairs if _contradicts(place, *pair)), None):
            yield _finding(module, path, place, *wrong)


def _texts(reader: Reader, place: Annotatable) -> Iterator[Evidence | Members | None]:
    """The name and the docstring are read apart, since together a conflict would hide both."""
    name, owner = place.name.value, place.owner
    if isinstance(owner, Function) and isinstance(owner.node, cst.FunctionDef):
        signature = reader.signature(owner.node, owner.owner.node if owner.owner else None)
        if place.kind == "result":
            yield signature.result
            return
        yield signature.described(name)
    elif isinstance(owner, Class):
        yield reader.attribute(owner.node, name)
    yield reader.names.unit(name)


def _paired(text: Evidence | Members | None, value: Value) -> Iterator[tuple[Evidence, Quantity]]:
    match text, value:
        case Members(items), Record(members) if len(items) == len(members):
            for item, member in zip(items, members, strict=True):
                yield from _paired(item, member)
        case Evidence(), Items(element):
            yield from _paired(text, element)
        case Evidence(), Quantity() if not value.unit.variables:
            yield text, value


def _contradicts(place: Annotatable, text: Evidence, annotated: Quantity) -> bool:
    if text.source not in ("name", "docstring") or text.is_guess or COUNT_READING in text.readings:
        return False
    stated = [declared(*reading) for reading in text.readings]
    is_unlike = all(unit.dimension is not annotated.dimension for unit in stated)
    if is_unlike and _may_mean_something_else(place, text):
        return False
    return bool(stated) and all(_differ(unit, annotated) for unit in stated)


def _may_mean_something_else(place: Annotatable, text: Evidence) -> bool:
    """Whether a text that gives another dimension may not be about this value's unit at all."""
    if text.source == "name":
        # The `s` of `psi_s` is a subscript, and a word such as `ratio` is not an ending.
        return len(text.quote.strip("_")) < 2 or any(unit == ONE for unit, _ in text.readings)
    # The summary that opens a docstring may give the unit of an input.
    return place.kind == "result" and (text.lines is None or text.lines[0] <= 1)


def _differ(stated: Quantity, annotated: Quantity) -> bool:
    """Text writes °C for a difference too, so a degree must differ in size, or in its zero."""
    one, other = stated.unit, annotated.unit
    if (stated.traits | annotated.traits) & DIFFERENCE and one.dimension is other.dimension:
        return not same_scale(one.scale, other.scale)
    verdicts = judge(stated, annotated), judge(annotated, stated)
    return all(verdict and verdict.is_fault for verdict in verdicts)


def _finding(
    module: Module, path: str, place: Annotatable, text: Evidence, annotated: Quantity
) -> Finding:
    unit = value_text(annotated, module)
    related: tuple[Related, ...] = ()
    if text.source == "name":
        claim, advice = f"its name says {text.written}", "rename it, or correct the annotation"
    else:
        claim = f"the docstring says {text.written}"
        advice = "correct the docstring or the annotation"
        span = span_of(Place(module, text.node or place.name, text.lines))
        related = (Related(module.source.path, span, f"documented as {text.written} here"),)
    message = f"{place.subject} is annotated as {unit}, but {claim}"
    return Finding(path, *module.source.span(place.name), "SIL702", message, advice, related)
