"""Indexing and slicing, to read and to store."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.annotations import is_type_form, read_annotation
from si_lint.analysis.interpreter import arithmetic, containers, glossed
from si_lint.analysis.interpreter.arrays import access, matrices, reuse
from si_lint.analysis.interpreter.arrays.elements import BLANK
from si_lint.analysis.interpreter.arrays.indices import steps_of
from si_lint.analysis.interpreter.arrays.slots import Slots, as_array, simplified
from si_lint.analysis.interpreter.calls.callees import call_special
from si_lint.analysis.interpreter.checks import check, conform
from si_lint.analysis.interpreter.frames import Expressions, Frame, evaluate
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Alias,
    Constant,
    Either,
    Items,
    Record,
    Table,
    Unknown,
    Value,
    has_units,
    unknown_from,
)
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax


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
            return Items(containers.iterate(record))
        bounds.append(int(key) if isinstance(key, (int, float)) else None)
    return Record(record.items[bounds[0] : bounds[1] : bounds[2] or None], record.kind)


def _subscript(frame: Frame, node: cst.Subscript) -> Value:
    container = evaluate(frame, node.value)
    value = _item(frame, node, container)
    if frame.module.glossary is None:
        return value
    return glossed.read(frame, node, glossed.of_key(frame, glossed.key_in(node), container), value)


def _item(frame: Frame, node: cst.Subscript, container: Value) -> Value:
    if container is UNKNOWN:
        evaluate_index(frame, node)
        return container
    if type(container) is not Quantity and is_type_form(container, frame.conventions):
        return Alias(read_annotation(frame, node))
    if type(container) is Slots:
        return access.read(container, steps_of(frame, node))
    if isinstance(container, LibraryObject):
        return container.item(frame, node)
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


def _takes_everything(target: cst.Subscript) -> bool:
    """Whether the subscript is `[:]` or `[...]`."""
    for item in target.slice:
        part = item.slice
        if isinstance(part, cst.Slice) and not (part.lower or part.upper or part.step):
            continue
        if not (isinstance(part, cst.Index) and isinstance(part.value, cst.Ellipsis)):
            return False
    return True


def _is_zeros(items: Items) -> bool:
    return isinstance(items.element, Quantity) and items.element.number == 0


def assign_item(frame: Frame, target: cst.Subscript, stored: Argument) -> None:
    container = evaluate(frame, target.value)
    if frame.module.glossary is not None:
        stored = glossed.under_key(frame, glossed.key_in(target), container, stored)
    if type(container) is Items and _is_zeros(container) and len(syntax.indices(target)) == 1:
        if isinstance(stored.value, Quantity):
            container = Slots((), BLANK, is_list=True)
    if type(stored.value) is Slots and not _takes_everything(target):
        stored = stored._replace(value=matrices.as_block(stored.value))
    if type(container) is Slots and container.declared:
        wanted = access.declared_at(container, steps_of(frame, target))
        site = Site(Meeting.DECLARED, "the stored value", operand=stored.expression)
        conform(frame, stored.node, stored.value, wanted, site)
        return
    is_blank = type(container) is Quantity and container.is_literal
    if type(container) is Slots or is_blank:
        filled = access.written(container, steps_of(frame, target), stored.value)
        containers.replace_variable(frame, target.value, filled)
        return
    if isinstance(container, LibraryObject):
        if (changed := container.with_item(frame, target, stored)) != container:
            containers.replace_variable(frame, target.value, changed)
        return
    index = evaluate_index(frame, target)
    key = containers.key_of(index) if index else None
    match container:
        case Quantity() | Either():
            _store_in_array(frame, target, container, index, stored)
        case Items() | Record() | Table():
            if index is None:
                stored = Argument(containers.iterate(stored.value), target)
            after = containers.with_item(frame, container, index or UNKNOWN, stored)
            if after != container:
                containers.replace_variable(frame, target.value, after)
        case Instance(cls) if isinstance(key, str) and (field := cls.declaration_of(key)):
            check(frame, stored.node, stored.value, field, "entry `{}`", key)
        case Instance():
            position = Argument(index or UNKNOWN, target)
            call_special(frame, target, container, "__setitem__", position, stored)
        case Unknown():  # it may be a caller's buffer
            frame.rescaled.add(syntax.dotted_name(target.value))
            if isinstance(key, str) and type(target.value) is cst.Name and has_units(stored.value):
                table = frame.conventions.telling_members["__setitem__"](container, target.value)
                if isinstance(table, LibraryObject) and target.value.value in frame.variables:
                    frame.set(target.value.value, table.with_item(frame, target, stored))


def _is_undeclared(frame: Frame, name: str) -> bool:
    """Whether it is a variable without an annotation, of this body or of one around it."""
    if name not in frame.variables:
        return isinstance(frame.outer, Frame) and _is_undeclared(frame.outer, name)
    glossary = frame.module.glossary
    return frame.declaration_of(name) is None and not (glossary and glossary.entry_for(name))


def _is_declared_parameter(frame: Frame, name: str) -> bool:
    function = frame.function
    if function is None or name in function.assignments:
        return False
    return any(p.name == name and p.declaration for p in function.parameters)


def _store_in_array(
    frame: Frame,
    target: cst.Subscript,
    array: Quantity | Either,
    index: Value | None,
    stored: Argument,
) -> None:
    name, value = syntax.dotted_name(target.value) or "", stored.value
    if isinstance(index, Constant) and isinstance(index.value, str):
        return  # a column or a coordinate, which has a unit of its own
    if _is_undeclared(frame, name):
        containers.note_change_of_unit(frame, name, array, value)
        if reuse.is_converted(array, value):
            containers.replace_variable(frame, target.value, UNKNOWN)
            return
        if _takes_everything(target):
            containers.replace_variable(frame, target.value, simplified(as_array(value)))
            return
        if reuse.is_another_quantity(array, value) and not _is_declared_parameter(frame, name):
            # Setting a boundary row or scaling in place may change the unit on purpose. If it is a
            # mistake, later uses of the array will show it.
            steps = steps_of(frame, target)
            if any(map(reuse.is_set_apart, steps)) or reuse.is_scaled_from(stored.node, name):
                filled = access.written(array, steps, value)
                containers.replace_variable(frame, target.value, filled)
                return
    arithmetic.combine(frame, stored.node, arithmetic.STORE, array, value, stored.expression)


EXPRESSIONS: Expressions = {cst.Subscript: _subscript}
