"""Edits of a unit string: another spelling, or the unit that the value has."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.diagnosis.outline import nodes_in
from si_lint.analysis.diagnosis.wording import exact_unit
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.faults import Fault
from si_lint.rules.findings import Fix
from si_lint.source.spans import Edit


def respelling(module: Module, node: cst.CSTNode, old: str, new: str) -> Edit | None:
    """An edit of the unit inside a string literal, where the literal holds it plainly."""
    if not isinstance(node, cst.SimpleString) or set(new) & set("\\\n" + node.quote):
        return None
    head, found, tail = node.value.rpartition(old + node.quote)
    if not found and node.value.count(old) == 1:
        head, found, tail = node.value.partition(old)
        return Edit(module.source.span(node), head + new + tail)
    return Edit(module.source.span(node), head + new + node.quote) if found and not tail else None


def annotation_fix(module: Module, fault: Fault) -> Fix | None:
    """The other repair: declare the unit that the value has."""
    place = fault.site.declaration
    unit = fault.found and exact_unit(fault.found, module)
    if not unit or place is None or place.module is not module or fault.wanted is None:
        return None
    strings = ((node, module.unit_strings.get(node)) for node in nodes_in(place.node))
    inside = [node for node, s in strings if s and s.metadata.written == fault.wanted.written]
    edit = respelling(module, inside[0], fault.wanted.written, unit) if len(inside) == 1 else None
    return edit and Fix(f"Declare {unit} instead", (edit,), safe=False)
