"""Lists, tuples and dicts: indexing them, storing into them, and their methods."""

from __future__ import annotations

from collections.abc import Iterable

import libcst as cst

from si_lint.analysis.interpreter.arrays import access, reuse
from si_lint.analysis.interpreter.arrays.elements import taken
from si_lint.analysis.interpreter.arrays.indices import steps_of
from si_lint.analysis.interpreter.arrays.slots import Slots, simplified
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.interpreter.frames import Frame, evaluate
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    NONE,
    NOTHING,
    TEXT,
    UNKNOWN,
    Constant,
    ContainerMethod,
    Items,
    Record,
    Table,
    Value,
    contained,
    has_columns,
    has_units,
)
from si_lint.analysis.values.marks import GROUPED
from si_lint.analysis.values.merging import common, display, element_of, merge, values_of
from si_lint.quantities.quantity import INDEX, Quantity, named
from si_lint.source import syntax

_MAX_ENTRIES = 64
_ADDS_ONE = frozenset(("append", "appendleft", "add", "insert", "put", "put_nowait"))
_ADDS_MANY = frozenset(("extend", "extendleft", "update"))
_REORDERS = frozenset(("pop", "popleft", "remove", "sort", "reverse", "rotate", "clear"))


def key_of(value: Value) -> object:
    """A key or index that is known before the code runs, or else None."""
    if isinstance(value, Quantity):
        return value.number
    return value.value if isinstance(value, Constant) and isinstance(value.value, str) else None


def table_of(entries: Iterable[tuple[object, Value]]) -> Table:
    kept = {key: contained(value) for key, value in entries}
    if len(kept) > _MAX_ENTRIES:
        return Table(UNKNOWN, common(kept.values()))
    return Table(UNKNOWN if kept else NOTHING, NOTHING, tuple(kept.items()))


def entries_with_units(table: Table) -> Value:
    """What stays known of a dict that other code may change: the units of its known keys."""
    entries = tuple(entry for entry in table.entries if has_units(entry[1]))
    return Table(UNKNOWN, UNKNOWN, entries) if entries else UNKNOWN


def as_record(value: Value) -> Value:
    """A named tuple, or an array of known length, as the tuple that it unpacks to."""
    if isinstance(value, LibraryObject):
        return value.as_record()
    if isinstance(value, Instance) and "NamedTuple" in value.cls.foreign_bases:
        known = value.cls.field_units | dict(value.fields)
        return Record(tuple(known.get(field.name, UNKNOWN) for field in value.cls.fields))
    return value


def iterate(value: Value) -> Value:
    if isinstance(value, Slots):
        return taken(simplified(value.element()))
    if isinstance(value, Instance) and isinstance(method := value.cls.member("__iter__"), Function):
        return element_of(method.returns.value) if method.returns else UNKNOWN
    if isinstance(value, Quantity) and value.traits & GROUPED:
        return UNKNOWN
    return taken_out(element_of(as_record(value)))


def taken_out(value: Value) -> Value:
    """A value read from a container. A literal there may have a unit, like a named constant."""
    if value is NOTHING:
        return UNKNOWN
    return named(value) if isinstance(value, Quantity) else value


def item_of(container: Items | Record | Table, index: Value) -> Value:
    key = key_of(index)
    if isinstance(container, Table):
        entries = dict(container.entries)
        if key is None:
            return taken_out(values_of(container))
        return taken_out(entries.get(key, container.value))
    if isinstance(container, Record) and isinstance(key, (int, float)):
        size = len(container.items)
        return taken_out(container.items[int(key)]) if -size <= key < size else UNKNOWN
    return iterate(container)


def _holds(frame: Frame, container: Items | Table, argument: Argument, wanted: Value) -> Value:
    """The container after a store. A declared one keeps its unit, and the store is checked."""
    site = Site(Meeting.DECLARED, "the element", operand=argument.expression)
    conform(frame, argument.node, argument.value, wanted, site)
    return container


def with_item(
    frame: Frame, container: Items | Record | Table, index: Value, stored: Argument
) -> Value:
    key, value = key_of(index), contained(stored.value)
    if isinstance(container, Table):
        if container.declared:
            return _holds(frame, container, stored, container.value)
        keys = merge(container.key, contained(index) if has_units(index) else UNKNOWN)
        if key is None or len(container.entries) >= _MAX_ENTRIES:
            return Table(keys, merge(values_of(container), value))
        return Table(keys, container.value, tuple((dict(container.entries) | {key: value}).items()))
    if isinstance(container, Items) and container.declared:
        return _holds(frame, container, stored, container.element)
    if isinstance(container, Record) and isinstance(key, (int, float)):
        items = list(container.items)
        if -len(items) <= key < len(items):
            items[int(key)] = value
            return Record(tuple(items), container.kind)
    # `[0.0] * n` that is filled slot by slot may well be a record of unlike things.
    element = element_of(container)
    return Items(merge(element, value) if key is None or has_units(element) else UNKNOWN)


def concatenated(first: Items | Record, second: Items | Record) -> Value:
    if isinstance(first, Record) and isinstance(second, Record):
        if len(first.items) + len(second.items) <= 8:
            return Record(first.items + second.items, first.kind)
    return Items(merge(element_of(first), element_of(second)))


def _around(frame: Frame, node: cst.Subscript, part: Value) -> Value:
    """A container once the part that `node` selects has changed in place."""
    root: cst.BaseExpression = node
    while type(root) is cst.Subscript:
        root = root.value
    whole = evaluate(frame, node.value) if syntax.dotted_name(root) else UNKNOWN
    if isinstance(whole, Slots):
        return access.written(whole, steps_of(frame, node), part)
    if isinstance(whole, LibraryObject) and whole.has_columns:
        return whole.with_item(frame, node, Argument(part, node))
    indices = syntax.indices(node)
    if not isinstance(whole, (Items, Record, Table)) or not len(indices) == len(node.slice) == 1:
        return UNKNOWN
    if getattr(whole, "declared", False):
        return whole
    return with_item(frame, whole, evaluate(frame, indices[0]), Argument(part, node))


def replace_variable(frame: Frame, node: cst.CSTNode, value: Value) -> None:
    """Note that the container which `node` names has changed in place."""
    while type(node) is cst.Subscript:
        value = _around(frame, node, value)
        node = node.value
    name = syntax.dotted_name(node)
    frame.rescaled.add(name)
    if name is None or name.count(".") > 1 or name in frame.declared:
        return
    if "." in name:
        frame.variables[name], frame.has_dotted_names = value, True
    elif not getattr(frame.lookup(name), "declared", False):
        frame.set(name, value)


def note_change_of_unit(frame: Frame, name: str, before: Value, after: Value) -> None:
    """An array that is converted in place is converted under its other names too."""
    if reuse.is_converted(before, after) or reuse.is_another_quantity(before, after):
        for other in reuse.other_names(frame, name):
            replace_variable(frame, other, UNKNOWN)


def lose_tables_within(frame: Frame, argument: Argument) -> None:
    """Forget the tables in a container passed to unanalysed code, which may change them."""
    value = argument.value
    parts = value.items if isinstance(value, Record) else (element_of(value),)
    if isinstance(value, Table):
        parts = (value.value, *(item for _, item in value.entries))
    if any(has_columns(part) and part.has_units for part in parts):
        written = getattr(argument.node, "elements", ())
        for code in [element.value for element in written] or [argument.node]:
            replace_variable(frame, code, UNKNOWN)


def call_method(
    frame: Frame, node: cst.Call, method: ContainerMethod, arguments: list[Argument]
) -> Value:
    container, name = method.container, method.name
    if isinstance(container, Table):
        result, after = _table_method(frame, container, name, arguments)
    else:
        result, after = _sequence_method(frame, container, name, arguments)
    if after != container and isinstance(node.func, cst.Attribute):
        replace_variable(frame, node.func.value, after)
    return result


def _sequence_method(
    frame: Frame, container: Items | Record, name: str, arguments: list[Argument]
) -> tuple[Value, Value]:
    """The result of a call, and the container after it."""
    element = element_of(container)
    is_declared = isinstance(container, Items) and container.declared
    if arguments and (name in _ADDS_ONE or name in _ADDS_MANY):
        added = arguments[-1]
        if isinstance(container, Items) and is_declared:
            return NONE, _holds(
                frame, container, added, element if name in _ADDS_ONE else container
            )
        value = added.value if name in _ADDS_ONE else iterate(added.value)
        return NONE, Items(merge(element, contained(value)))
    if name in _REORDERS:
        result = taken_out(element) if name.startswith("pop") else NONE
        return result, container if is_declared else Items(element)
    if name == "copy":
        return (Items(element) if is_declared else container), container
    return (INDEX if name in ("index", "count") else UNKNOWN), container


def _table_method(
    frame: Frame, table: Table, name: str, arguments: list[Argument]
) -> tuple[Value, Value]:
    if name in ("get", "pop", "setdefault") and arguments:
        index, *default = arguments
        result = common((item_of(table, index.value), *(item.value for item in default)))
        if name == "setdefault" and default:
            return result, with_item(frame, table, UNKNOWN, default[0])
        return result, table
    if name == "update" and not table.declared:
        return NONE, Table(UNKNOWN, UNKNOWN)
    if name == "update":
        for argument in arguments:
            _holds(frame, table, argument, table.value if argument.keyword else table)
    key, value = taken_out(table.key), taken_out(values_of(table))
    results: dict[str, Value] = {
        "keys": Items(key),
        "values": display(dict(table.entries).values(), is_tuple=False)
        if table.value is NOTHING
        else Items(value),
        "items": Items(Record((UNKNOWN if key is TEXT else key, value))),
        "copy": Table(table.key, table.value, table.entries),
    }
    return results.get(name, UNKNOWN), table
