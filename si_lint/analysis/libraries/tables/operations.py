"""The methods that tables have in common."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arrays.slots import MAX_SLOTS, Slots
from si_lint.analysis.interpreter.calls import callees
from si_lint.analysis.libraries.routines import Call, Work, on_number, text_of
from si_lint.analysis.libraries.tables import callbacks
from si_lint.analysis.libraries.tables.columns import DataTable, changed, names_in, unnamed
from si_lint.analysis.libraries.tables.expressions import value_on
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import (
    FAILED,
    NONE,
    NOTHING,
    UNKNOWN,
    Constant,
    Items,
    Table,
    Value,
    has_units,
)
from si_lint.quantities import sums
from si_lint.quantities.quantity import COUNT, Quantity

TableCall = Call[DataTable]
# After these, a column is still in the unit that its name states.
KEEPING_REDUCTIONS = tuple("min max mean median quantile first last sum cumsum cum_sum abs".split())


def in_place(call: TableCall, after: DataTable) -> Value:
    call.change_receiver(changed(call.frame, call.receiver, after))
    return NONE


def methods(work: Work, names: str) -> dict[str, Work]:
    return dict.fromkeys(names.split(), work)


def is_across(call: Call[Any], position: int | None = None) -> bool:
    """Whether a method may work along each row rather than down each column."""
    axis = call.value(position, "axis")
    is_down = axis is None or text_of(axis) == "index" or getattr(axis, "number", None) == 0
    return not is_down


def same(call: TableCall) -> DataTable:
    """Some of the rows, or all in another order."""
    for argument in call.arguments:
        value_on(call.frame, argument.value, call.receiver)
    return call.receiver.forgotten() if is_across(call) else replace(call.receiver)


def some(call: TableCall) -> DataTable:
    """The same columns or fewer, perhaps in another order or under another index."""
    return replace(call.receiver, is_whole=False, index=UNKNOWN)


def forget(call: TableCall) -> DataTable:
    return call.receiver.forgotten()


def not_followed(call: Call[Any]) -> Value:
    """The columns keep their names, but not the units that those state."""
    return unnamed(call.frame)


def reduced(call: Call[Any], name: str, number: Value) -> Value:
    """A column after a method that takes no other, such as `sum` or `std`."""
    if name in ("size", "len"):
        return COUNT
    result = on_number(Call(call.frame, call.node, name, number, []), number)
    if isinstance(result, Quantity) or has_units(result):
        return result
    return number if name in KEEPING_REDUCTIONS and not has_units(number) else unnamed(call.frame)


def by_column(call: TableCall) -> DataTable:
    return call.receiver.mapped(lambda number: reduced(call, call.name, number))


def across(call: TableCall) -> Value:
    """Columns that are added up or compared must agree."""
    table = call.receiver
    total: Value = NOTHING
    if not table.is_whole or not all(map(has_units, table.parts)):
        return reduced(call, call.name, UNKNOWN) if call.name == "count" else UNKNOWN
    for number in table.parts if call.name not in ("count", "nunique") else ():
        term = arithmetic.each(number, sums.without_zero)
        total = arithmetic.combine(call.frame, call.node, arithmetic.JOIN, total, term, None)
    return FAILED if total is FAILED else reduced(call, call.name, table.as_number())


def get(call: TableCall) -> Value:
    name = call.text(0, "key", "name", "item")
    if name is None or len(call.arguments) > 1:
        return UNKNOWN
    return call.receiver.number_in(call.frame, name, call.node)


def assign(call: TableCall) -> DataTable:
    """Each keyword may use the columns before it."""
    table = call.receiver
    if call.is_spread:
        return table.forgotten()
    for argument in call.keywords:
        name, column = argument.keyword or "", callbacks.computed(call.frame, argument, table)
        table = table.with_columns({name: callbacks.under_name(call, name, argument, column)})
    return table


def renamed(table: DataTable, mapping: Value | None) -> DataTable:
    if not isinstance(mapping, Table) or mapping.value is not NOTHING:
        return table.forgotten()
    names = {old: text_of(new) for old, new in mapping.entries if isinstance(old, str)}
    if None in names.values():
        return table.forgotten()
    kept = {name: value for name, value in table.entries if name not in names.values()}
    columns = {
        names.get(name) or name: value
        for name, value in table.entries
        if name in kept or name in names
    }
    # A new name may also come from a column that is not known, and replace one that is.
    columns |= {new: UNKNOWN for new in names.values() if new and new not in columns}
    labels = frozenset(names.get(name) or name for name in table.labels)
    is_whole = table.is_whole and len(columns) == len(table.entries)
    return table.having(columns, is_whole=is_whole, labels=labels)


def dropped(table: DataTable, value: Value | None) -> DataTable:
    names = names_in(value)
    columns = {name: number for name, number in table.entries if name not in (names or ())}
    return table.having(columns, is_whole=table.is_whole and names is not None)


def pipe(call: TableCall) -> Value:
    if not call.arguments or type(call.node) is not cst.Call:
        return UNKNOWN
    function, *rest = call.arguments
    if type(function.node) is cst.Lambda and not rest:
        return callbacks.applied(call.frame, function, call.receiver)
    owner = getattr(call.node.func, "value", call.node)
    table = Argument(call.receiver, owner if isinstance(owner, cst.CSTNode) else call.node)
    return callees.call(call.frame, call.node, function.value, [table, *rest])


def row_of(table: DataTable) -> DataTable:
    return replace(table, is_row=True, index=UNKNOWN)


def rows(call: TableCall) -> Value:
    return Items(row_of(call.receiver))


def as_array(call: TableCall) -> Value:
    table = call.receiver
    if has_units(number := table.as_number()) or not (table.is_whole and table.has_units):
        return number
    if len(table.entries) > MAX_SLOTS:
        return UNKNOWN
    row = Slots(tuple(part if has_units(part) else UNKNOWN for part in table.parts))
    return row if table.is_row else Slots((), row)


def converted_to(make: Callable[[], DataTable]) -> Work:
    """The same columns in the table of another library."""
    return lambda call: make().having(call.receiver.columns, others=call.receiver.others)


def with_inplace(table: Mapping[str, Work]) -> dict[str, Work]:
    """The same methods, which now heed `inplace=True`."""

    def heeding(work: Work) -> Work:
        def method(call: TableCall) -> Value:
            result = work(call)
            if not call.may_switch_on("inplace"):
                return result
            is_sure = call.value(None, "inplace") == Constant(True)
            is_known = is_sure and isinstance(result, DataTable)
            in_place(call, result if is_known and isinstance(result, DataTable) else forget(call))
            return UNKNOWN

        return method

    return {name: heeding(work) for name, work in table.items()}
