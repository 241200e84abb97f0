"""Tables that are made of other data, or of other tables."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arrays import access
from si_lint.analysis.interpreter.arrays.indices import WHOLE
from si_lint.analysis.interpreter.arrays.layout import depth_of
from si_lint.analysis.interpreter.arrays.slots import MAX_SLOTS, Slots
from si_lint.analysis.interpreter.instances import fields_of
from si_lint.analysis.libraries.routines import Call
from si_lint.analysis.libraries.tables.columns import DataTable, as_column
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.kinds import (
    NOTHING,
    UNKNOWN,
    Items,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import element_of, merge
from si_lint.quantities.quantity import Quantity


def _by_position(data: Value, names: list[str]) -> Sequence[Value]:
    if isinstance(data, Slots) and depth_of(data) == 2 and len(names) <= MAX_SLOTS:
        return [access.read(data, [WHOLE, place]) for place in range(len(names))]
    if isinstance(data, (Items, Record)):
        row = element_of(data)
        return row.items if isinstance(row, Record) else [row] * (len(names) == 1)
    return [data] * len(names) if isinstance(data, Quantity) else ()


def table_from(blank: DataTable, data: Value | None, names: list[str] | None) -> DataTable:
    """From a mapping, from rows that are mappings or records, or from rows and their `names`."""
    if data is None:
        return replace(blank, is_whole=names is None)
    is_rows = isinstance(data, (Items, Record))
    source = element_of(data) if is_rows else data
    if isinstance(source, DataTable):
        return blank.having(source.columns, others=source.others)
    if isinstance(source, Table):
        columns = {key: as_column(value) for key, value in source.entries if isinstance(key, str)}
        is_whole = source.value is NOTHING and len(columns) == len(source.entries)
        return blank.having(columns, is_whole=is_whole and not (names or is_rows))
    if isinstance(source, Instance) and is_rows and not names:
        return blank.having({name: as_column(value) for name, value in fields_of(source).items()})
    values = _by_position(data, names or [])
    if not names or len(values) != len(names):
        return blank
    return blank.having(dict(zip(names, map(as_column, values), strict=True)), is_whole=True)


def _agreeing(call: Call[Any], first: Value, second: Value) -> Value:
    """Stacked columns of one dimension must agree. Different dimensions suggest long format."""
    if isinstance(first, Quantity) and isinstance(second, Quantity):
        if first.dimension and first.dimension is second.dimension:
            return arithmetic.combine(call.frame, call.node, arithmetic.JOIN, first, second, None)
    return merge(first, second)


def concatenated(call: Call[Any], pieces: Value, *, is_across: bool) -> DataTable | None:
    """None unless one of the pieces is known to be a table."""
    members = pieces.items if isinstance(pieces, Record) else (element_of(pieces),)
    tables = [member for member in members if isinstance(member, DataTable)]
    if not tables or (is_across and any(table.is_row for table in tables)):
        return None
    columns: dict[str, Value] = {}
    for name, value in (entry for table in tables for entry in table.entries):
        if name in columns:
            value = (
                merge(columns[name], value) if is_across else _agreeing(call, columns[name], value)
            )
        columns[name] = value
    return tables[0].having(columns, is_whole=False, index=UNKNOWN, others=UNKNOWN)


def joined(
    call: Call[Any],
    left: DataTable,
    right: Value | None,
    keys: Collection[str],
    suffixes: Sequence[str],
) -> DataTable:
    """A column that both sides have takes a suffix, unless the rows are matched by it."""
    theirs = right.columns if isinstance(right, DataTable) else {}
    columns: dict[str, Value] = {}
    for side, other, suffix in (
        (left.columns, theirs, suffixes[0]),
        (theirs, left.columns, suffixes[1]),
    ):
        for name, value in side.items():
            if name in keys and name in columns and has_units(value):
                known = has_units(columns[name])
                columns[name] = _agreeing(call, columns[name], value) if known else value
            else:
                columns.setdefault(
                    name + suffix if name in other and name not in keys else name, value
                )
    return left.having(columns, is_whole=False, index=UNKNOWN, others=UNKNOWN)
