"""What the glossary declares for a name. It counts as much as an annotation."""

from __future__ import annotations

from functools import lru_cache

import libcst as cst

from si_lint.analysis.declarations.refining import under_name
from si_lint.analysis.values.kinds import UNKNOWN, Declaration, Items, Record, Table, Value
from si_lint.analysis.values.places import Place, SourceFile
from si_lint.quantities.quantity import Quantity, declared
from si_lint.units.catalogue import Catalogue
from si_lint.units.parser import parse_unit


def from_glossary(
    module: SourceFile, name: str, node: cst.CSTNode, shape: Value = UNKNOWN
) -> Declaration | None:
    """`node` is where the name stands, and `shape` is what its type says, if it has one."""
    entry = module.glossary.entry_for(name) if module.glossary else None
    if entry is None:
        return None
    unit = under_name(name, _quantity(entry.unit, module.catalogue), module.muted_words)
    value = _filled(shape, unit)
    return Declaration(value, Place(module, node, entry=entry)) if value else None


@lru_cache(maxsize=1024)
def _quantity(unit: str, catalogue: Catalogue) -> Quantity:
    return declared(parse_unit(unit, catalogue), unit)


def _filled(shape: Value, unit: Value) -> Value | None:
    """The type with the unit on its numbers. None for text, a function or another object."""
    match shape:
        case Items(element) if inner := _filled(element, unit):
            return Items(inner, declared=True)
        case Table(key, value) if inner := _filled(value, unit):
            return Table(key, inner, declared=True)
        case Record(items):
            return Record(tuple(_filled(item, unit) or item for item in items))
    return unit if shape is UNKNOWN else None
