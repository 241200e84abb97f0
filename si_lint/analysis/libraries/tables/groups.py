"""Rows in groups or windows, and what aggregating them gives."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import libcst as cst

from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.libraries.routines import Call, Routine, Work, text_of
from si_lint.analysis.libraries.tables import callbacks, operations
from si_lint.analysis.libraries.tables.columns import DataTable, as_column, names_in, unnamed
from si_lint.analysis.libraries.tables.operations import TableCall
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import (
    NOTHING,
    UNKNOWN,
    Constant,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.analysis.values.marks import GROUPED
from si_lint.quantities.quantity import RESAMPLED, Quantity
from si_lint.source import syntax


@immutable
class Groups(LibraryObject):
    table: DataTable
    keys: frozenset[str] = frozenset()
    # Whether iteration gives each group with its key, as that over windows does not.
    is_keyed: bool = True
    # Whether even one column is aggregated to a table, beside its keys.
    keeps_keys: bool = False

    @property
    def has_units(self) -> bool:
        return self.table.has_units

    @property
    def keyed(self) -> DataTable:
        """The table, with its keys marked so that aggregates leave them unchanged."""
        return replace(self.table, labels=self.table.labels | self.keys)

    def result(self, table: DataTable) -> Value:
        """A key may have become the index. With no column known, this may even be no table."""
        if not table.entries and table.others is UNKNOWN:
            return UNKNOWN
        is_whole = table.is_whole and not self.keys
        return replace(table, labels=self.table.labels, is_whole=is_whole, index=UNKNOWN)

    def element(self) -> Value:
        return Record((UNKNOWN, self.table)) if self.is_keyed and self.has_units else UNKNOWN

    def _column(self, name: str) -> Value:
        number = self.table.columns.get(name, UNKNOWN)
        if self.keeps_keys:
            return replace(self, table=self.table.having({name: number}, is_whole=False))
        return each(number, lambda q: q.marked(GROUPED)) if has_units(number) else UNKNOWN

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        name = node.attr.value
        if work := self.table.kind.group_methods.get(name):
            return Routine(work, name, self)
        return self._column(name) if name in self.table.columns else UNKNOWN

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        indices = syntax.indices(node)
        key = frame.evaluate(indices[0]) if len(indices) == 1 else UNKNOWN
        if (name := text_of(key)) is not None:
            return self._column(name) if self.has_units else UNKNOWN
        names = names_in(key)
        if not names:
            return UNKNOWN
        chosen = self.keyed.subset(frame, names, node)
        return replace(self, table=replace(chosen, labels=self.table.labels))


GroupCall = Call[Groups]


def grouped(call: TableCall) -> Value:
    named = [call.value(None, "by"), call.value(None, "on"), call.value(None, "group_by")]
    if call.name.startswith("group"):
        named += (argument.value for argument in call.positional)
    items = [item for v in named for item in (v.items if isinstance(v, Record) else [v])]
    keys = frozenset(filter(None, map(text_of, items)))
    table = call.receiver.forgotten() if operations.is_across(call) else call.receiver
    if call.name == "resample":
        table = table.mapped(lambda number: each(number, lambda one: one.marked(RESAMPLED)))
    is_keyed = call.name.startswith(("group", "resample"))
    return Groups(table, keys, is_keyed, call.value(None, "as_index") == Constant(False))


def regrouped(call: GroupCall) -> Value:
    return call.receiver


def by_column(call: GroupCall) -> Value:
    groups = call.receiver
    if not groups.table.entries and call.name in operations.KEEPING_REDUCTIONS:
        return UNKNOWN
    if not groups.table.entries and call.frame.inference is None:
        return UNKNOWN
    return groups.result(groups.keyed.mapped(lambda n: operations.reduced(call, call.name, n)))


def same(call: GroupCall) -> Value:
    groups = call.receiver
    return UNKNOWN if groups.keeps_keys else groups.result(groups.table)


def aggregated(call: Call[Any], function: Argument, number: Value) -> Value:
    """One column under one function, which may be given by its name."""
    if (name := text_of(function.value)) is not None:
        return operations.reduced(call, name, number)
    result = as_column(callbacks.applied(call.frame, function, number))
    return result if has_units(result) else unnamed(call.frame)


def named_aggregates(call: Call[Any], table: DataTable) -> dict[str, Value]:
    """The columns of `total=("energy", "sum")`."""
    columns: dict[str, Value] = {}
    for argument in call.keywords:
        pair, name, node = argument.value, argument.keyword or "", argument.node
        column: Value = UNKNOWN
        if isinstance(pair, Record) and len(pair.items) == 2 and (source := text_of(pair.items[0])):
            code = node.elements[-1].value if type(node) is cst.Tuple else node
            number = table.number_in(call.frame, source, node)
            column = aggregated(call, Argument(pair.items[1], code), number)
        columns[name] = callbacks.under_name(call, name, argument, column)
    return columns


def aggregate(call: GroupCall) -> Value:
    groups, function = call.receiver, call.argument(0, "func")
    table = groups.keyed
    keys = {name: value for name, value in table.entries if name in table.labels}
    if call.is_spread or (
        groups.keeps_keys
        and (function is None or call.name == "transform")
        and len(table.entries) == 1
    ):
        return UNKNOWN
    if function is None:
        columns = named_aggregates(call, table)
    elif isinstance(function.value, Table) and function.value.value is NOTHING:
        columns = {
            name: aggregated(
                call, function._replace(value=how), table.number_in(call.frame, name, function.node)
            )
            for name, how in function.value.entries
            if isinstance(name, str)
        }
    elif table.entries and len(call.arguments) == 1:
        return groups.result(table.mapped(lambda number: aggregated(call, function, number)))
    else:
        return UNKNOWN
    return groups.result(table.having(keys | columns, is_whole=False, others=UNKNOWN))


def apply(call: GroupCall) -> Value:
    """Apply a function to each group. On windows it gets single columns, and is not followed."""
    groups = call.receiver
    is_plain = all(argument.keyword == "include_groups" for argument in call.arguments[1:])
    if not (call.positional and is_plain and groups.keys and groups.is_keyed) or groups.keeps_keys:
        return UNKNOWN
    result = callbacks.applied(call.frame, call.positional[0], groups.table)
    if isinstance(result, DataTable):
        return replace(result, is_whole=False, is_row=False, index=UNKNOWN)
    return result if isinstance(result, Quantity) and has_units(result) else UNKNOWN


def guessed(blank: DataTable, work: Work, name: str, owner: Value, _: cst.CSTNode) -> Value | None:
    """A method of tables, on an object that is not known to be one."""
    return None if has_units(owner) else Routine(work, name, blank)
