"""Indexing and slicing."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.annotations import is_type_form, read_annotation
from si_lint.analysis.interpreter import containers
from si_lint.analysis.interpreter.calls.callees import call_special
from si_lint.analysis.interpreter.frames import Frame, evaluate, evaluates
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Alias,
    Constant,
    Either,
    Instance,
    Items,
    Record,
    Table,
    Value,
    unknown_from,
)
from si_lint.quantities.quantity import Quantity


def evaluate_index(frame: Frame, node: cst.Subscript) -> Value | None:
    """The value between the brackets. None for a slice, or for several indices."""
    index = None
    for item in node.slice:
        part = item.slice
        if type(part) is cst.Index:
            index = evaluate(frame, part.value)
        elif type(part) is cst.Slice:
            for bound in (part.lower, part.upper, part.step):
                if bound is not None:
                    evaluate(frame, bound)
    return index if len(node.slice) == 1 else None


def _sliced(frame: Frame, record: Record, node: cst.Subscript) -> Value:
    part = node.slice[0].slice
    if len(node.slice) > 1 or not isinstance(part, cst.Slice):
        return UNKNOWN
    bounds: list[int | None] = []
    for bound in (part.lower, part.upper, part.step):
        key = bound and containers.key_of(evaluate(frame, bound))
        if bound and not isinstance(key, (int, float)):
            return UNKNOWN if record.kind == "array" else Items(containers.iterate(record))
        bounds.append(int(key) if isinstance(key, (int, float)) else None)
    return Record(record.items[bounds[0] : bounds[1] : bounds[2] or None], record.kind)


@evaluates(cst.Subscript)
def _subscript(frame: Frame, node: cst.Subscript) -> Value:
    container = evaluate(frame, node.value)
    if type(container) is not Quantity and is_type_form(container):
        return Alias(read_annotation(frame, node))
    index = evaluate_index(frame, node)
    container = containers.as_record(container)
    match container:
        case Quantity() | Either():
            is_column = isinstance(index, Constant) and index.value not in (None, ...)
            return UNKNOWN if is_column else container
        case Record() if index is None:
            return _sliced(frame, container, node)
        case Items() if index is None:
            return container if len(node.slice) == 1 else UNKNOWN
        case Items() | Record() | Table():
            return containers.item_of(container, index or UNKNOWN)
        case Instance(cls):
            key = index and containers.key_of(index)
            if isinstance(key, str) and (field := cls.declaration_of(key)):
                return field.value
            position = Argument(index or UNKNOWN, node)
            return call_special(frame, node, container, "__getitem__", position) or UNKNOWN
        case Class():
            return container
    return unknown_from(container)
