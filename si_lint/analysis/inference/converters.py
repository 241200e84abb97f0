"""A converter that is told its units as strings: `convert(x, "Btu/h", "W")`, `to_units(t, "K")`."""

from __future__ import annotations

import re

import libcst as cst

from si_lint.analysis.declarations.quantity_words import words_of
from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.inference import conversions, terms
from si_lint.analysis.inference.open_values import Memory
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Fault, Meeting, Site
from si_lint.analysis.values.kinds import FAILED, Declaration, Value
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import Quantity
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.source import syntax

_CONVERTER = re.compile(r"(?i)_?(?:convert(?:_?units?)?(?:_to)?|units?_?conver\w+|to_units?)")


def after_call(
    frame: Frame, texts: TextReader, memory: Memory, node: cst.Call, value: Value
) -> Value:
    if len(node.args) not in (2, 3) or not _CONVERTER.fullmatch(syntax.last_name(node)):
        return value
    given, *strings = (argument.value for argument in node.args)
    if len(strings) > 1 and "to" in words_of(syntax.last_name(node)):
        return value  # `to_unit(x, "C", "F")` may name either unit first
    units = [texts.unit_string(string) for string in strings]
    if any(a.keyword or a.star for a in node.args) or not all(units):
        return value
    *sources, target = (unit for unit in units if unit)
    if not isinstance(target.value, Quantity):
        return value
    for source in (unit.value for unit in sources):
        if not isinstance(source, Quantity) or source.dimension is not target.value.dimension:
            return value
        if terms.is_unsettled(memory.seen.get(given)):
            if not conversions.tell(frame, memory, node, given, source):
                return FAILED
    if not sources:
        _check_earlier_use(frame, memory, given, target)
    if frame.observer is not None:
        frame.observer.assumed(node, target)
    return target.value


def _check_earlier_use(
    frame: Frame, memory: Memory, given: cst.CSTNode, target: Declaration
) -> None:
    """A value that has to be converted to kelvins here was not yet in kelvins further up."""
    held = memory.held.get(given)
    earlier = held.solved if held else None
    if earlier is None or not isinstance(earlier.value, Quantity):
        return
    assert isinstance(target.value, Quantity)
    if judge(earlier.value, target.value) is None and earlier.place.module is frame.module:
        site = Site(Meeting.DECLARED, f"`{syntax.last_name(given)}`")
        verdict = Verdict("SIL102", Cause.CONVERTED_LATER)
        fault = Fault(
            earlier.place.node, site, verdict, earlier.value, target.value, evidence=(target,)
        )
        frame.note(fault)
