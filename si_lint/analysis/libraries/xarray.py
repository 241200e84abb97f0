"""xarray."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace
from functools import partial
from typing import Any

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter import arithmetic, containers
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.interpreter.subscripts import evaluate_index
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.pandas import frames
from si_lint.analysis.libraries.routines import (
    Call,
    LibraryType,
    Routine,
    numeric_member,
    on_number,
    text_of,
)
from si_lint.analysis.libraries.tables import callbacks, combining, groups, operations
from si_lint.analysis.libraries.tables.columns import DataTable, Kind, as_column, partly_stored
from si_lint.analysis.libraries.tables.operations import TableCall, methods
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import FAILED, NOTHING, UNKNOWN, Record, Table, Value, has_units
from si_lint.analysis.values.merging import as_number, merge
from si_lint.quantities import products, sums

_STATISTICS = "min max mean median quantile sum cumsum std var count"
# After these the coordinates are those of before, or some of them.
_KEEPS_COORDINATES = frozenset(
    f"{_STATISTICS} sel isel interp where dropna fillna ffill bfill diff shift sortby clip copy"
    " rolling coarsen transpose squeeze compute load".split()
)


@immutable
class Labelled(LibraryObject):
    """An array some of whose coordinates have a unit."""

    number: Value
    coordinates: tuple[tuple[str, Value], ...]

    @property
    def has_units(self) -> bool:
        return True

    def along(self, name: str | None) -> Value:
        return dict(self.coordinates).get(name or "", UNKNOWN)

    def holding(self, number: Value) -> Value:
        return replace(self, number=number) if has_units(number) else number

    def as_number(self) -> Value:
        return self.number

    def element(self) -> Value:
        return self.number

    def merged(self, other: Value, branch: Hashable) -> Value | None:
        return merge(
            self.number, as_number(other) if isinstance(other, Labelled) else other, branch
        )

    def negated(self) -> Value:
        return self.holding(arithmetic.each(self.number, products.negate))

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        name = node.attr.value
        if name in ("differentiate", "integrate", "cumulative_integrate"):
            return Routine(_calculus, name, self)
        if name == "coords":
            return _Coordinates(self)
        if (member := numeric_member(frame, name)) is None:
            return self.along(name)
        if member.is_property:
            return on_number(Call(frame, node, name, self, []), self.number)
        return Routine(_array_method, name, self)

    def with_attribute(self, frame: Frame, node: cst.Attribute, stored: Argument) -> Value:
        is_data = node.attr.value in frame.conventions.data_attributes
        return self.holding(as_column(stored.value)) if is_data else self

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        name = text_of(evaluate_index(frame, node))
        return self if name is None else self.along(name)

    def with_item(self, frame: Frame, node: cst.Subscript, stored: Argument) -> Value:
        if (name := text_of(evaluate_index(frame, node))) is not None:
            return self.with_coordinate(name, stored.value)
        return self.holding(partly_stored(frame, self.number, stored))

    def with_coordinate(self, name: str | None, value: Value) -> Value:
        """Under a name that is not known, any coordinate may have been replaced."""
        coordinates = {} if name is None else dict(self.coordinates) | {name: _variable(value)}
        return _labelled(self.number, coordinates)


def _after_update(owner: cst.CSTNode, after: Value, call: Call[Any]) -> Value:
    containers.replace_variable(call.frame, owner, after)
    return UNKNOWN


def _updater(node: cst.Attribute, after: Value) -> Value:
    """The `update` of `data.coords.update(...)`, which leaves `after` in `data`."""
    if node.attr.value != "update" or type(node.value) is not cst.Attribute:
        return UNKNOWN
    return Routine(partial(_after_update, node.value.value, after))


@immutable
class _Coordinates(LibraryObject):
    """`array.coords`."""

    array: Labelled

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        return _updater(node, self.array.number)

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        return self.array.along(text_of(evaluate_index(frame, node)))

    def with_item(self, frame: Frame, node: cst.Subscript, stored: Argument) -> Value:
        after = self.array.with_coordinate(text_of(evaluate_index(frame, node)), stored.value)
        if type(node.value) is cst.Attribute:
            containers.replace_variable(frame, node.value.value, after)
        return self


def _labelled(number: Value, coordinates: dict[str, Value]) -> Value:
    known = tuple((name, value) for name, value in coordinates.items() if has_units(value))
    return Labelled(number, known) if known and has_units(number) else number


def _coordinates_of(table: DataTable) -> dict[str, Value]:
    return {name: table.columns[name] for name in sorted(table.labels) if name in table.columns}


def _check_labels(call: Call[Any], coordinates: dict[str, Value]) -> None:
    """`sel(x=...)` takes a value in the unit of the coordinate."""
    for argument in call.keywords if call.name in ("sel", "interp") else ():
        if (wanted := coordinates.get(argument.keyword or "")) and has_units(argument.value):
            operand = argument.expression
            arithmetic.combine(
                call.frame, argument.node, arithmetic.COMPARE, wanted, argument.value, operand
            )


def _array_method(call: Call[Labelled]) -> Value:
    array = call.receiver
    _check_labels(call, dict(array.coordinates))
    result = on_number(call, array.number)
    return array.holding(result) if call.name in _KEEPS_COORDINATES else result


def _calculus(call: Call[Labelled]) -> Value:
    array = call.receiver
    number, step = array.number, arithmetic.each(array.along(call.text(0, "coord")), sums.spread)
    if call.name == "differentiate":
        operation, number = arithmetic.DIVIDE, arithmetic.each(number, sums.spread)
    else:
        operation = arithmetic.INNER
    return array.holding(arithmetic.combine(call.frame, call.node, operation, number, step, None))


def _variable(value: Value) -> Value:
    """The data alone, or after its dimensions: `("time", data)`."""
    if isinstance(value, Record) and value.kind == "tuple":
        return as_column(value.items[1]) if len(value.items) > 1 else UNKNOWN
    return as_column(value)


def _variables(mapping: Value | None) -> dict[str, Value]:
    entries = mapping.entries if isinstance(mapping, Table) else ()
    return {name: _variable(value) for name, value in entries if isinstance(name, str)}


def _is_spelled_out(mapping: Value | None) -> bool:
    return mapping is None or (isinstance(mapping, Table) and mapping.value is NOTHING)


def _assign(call: TableCall) -> Value:
    table, mapping = call.receiver, call.value(0)
    if call.is_spread or not _is_spelled_out(mapping):
        return table.forgotten()
    columns = _variables(mapping)
    for argument in call.keywords:
        name, data = argument.keyword or "", argument.value
        is_pair = isinstance(data, Record)
        column = _variable(data) if is_pair else callbacks.computed(call.frame, argument, table)
        columns[name] = callbacks.under_name(call, name, argument, column)
    labels = table.labels.union(columns if call.name == "assign_coords" else ())
    return replace(table.with_columns(columns), labels=labels)


def _rename(call: TableCall) -> Value:
    keywords = tuple((argument.keyword, argument.value) for argument in call.keywords)
    mapping = UNKNOWN if call.is_spread else call.value(0) or Table(UNKNOWN, NOTHING, keywords)
    return operations.renamed(call.receiver, mapping)


def _select(call: TableCall) -> Value:
    _check_labels(call, _coordinates_of(call.receiver))
    return operations.some(call)


@immutable
class _Variables(LibraryObject):
    """`data.coords` and `data.data_vars`."""

    table: DataTable

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        return _updater(node, self.table.forgotten())

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        name = text_of(evaluate_index(frame, node))
        return UNKNOWN if name is None else self.table.column(name)

    def with_item(self, frame: Frame, node: cst.Subscript, stored: Argument) -> Value:
        if type(node.value) is cst.Attribute:
            after = self.table.with_item(frame, node, stored)
            containers.replace_variable(frame, node.value.value, after)
        return self


KIND = Kind(
    methods={
        **methods(
            operations.some,
            "isel head tail thin copy load compute chunk persist where dropna fillna ffill bfill"
            " interpolate_na shift roll sortby transpose squeeze clip round drop_vars drop_sel"
            " drop_isel drop_dims swap_dims expand_dims assign_attrs",
        ),
        **methods(_select, "sel interp"),
        **methods(operations.by_column, f"{_STATISTICS} diff"),
        **methods(groups.grouped, "groupby resample rolling coarsen"),
        **methods(_assign, "assign assign_coords"),
        **methods(_rename, "rename rename_vars"),
        "get": operations.get,
        "pipe": operations.pipe,
        "to_dataframe": operations.converted_to(lambda: frames.TABLE),
        "update": lambda call: operations.in_place(call, operations.forget(call)) and UNKNOWN,
    },
    group_methods=methods(groups.by_column, "min max mean median sum std var count"),
    properties=methods(lambda call: _Variables(call.receiver), "coords data_vars"),
    taken=lambda table, number: _labelled(number, _coordinates_of(table)),
)
TABLE = DataTable(KIND)


def _dataset(call: Call[Any]) -> Value:
    variables, coordinates = call.value(0, "data_vars"), _variables(call.value(1, "coords"))
    for _, value in variables.entries if isinstance(variables, Table) else ():
        if isinstance(value, Labelled):
            coordinates = dict(value.coordinates) | coordinates
    return TABLE.having(_variables(variables) | coordinates, labels=frozenset(coordinates))


def _data_array(call: Invocation) -> Value | None:
    """Only the data has the unit of an array."""
    data, coordinates = call.named("data"), call.named("coords")
    if data is None or data.value is FAILED:
        return UNKNOWN
    labelled = _labelled(as_column(data.value), _variables(coordinates and coordinates.value))
    return labelled if isinstance(labelled, Labelled) else None


def _combine(call: Call[Any]) -> Value:
    pieces = call.value(0, "objs", "objects") or UNKNOWN
    table = combining.concatenated(call, pieces, is_across=call.name == "merge")
    if table is not None or call.name == "merge":
        return table or UNKNOWN
    return arithmetic.each(as_number(pieces), lambda number: number)


MEMBERS: dict[str, Value] = {
    "Dataset": LibraryType("Dataset", TABLE, _dataset),
    **{
        name: Routine(lambda _: TABLE)
        for name in ("open_dataset", "open_mfdataset", "load_dataset", "open_zarr")
    },
    **{name: Routine(_combine, name) for name in ("concat", "merge")},
}

LIBRARY = Library(
    guards={"data_array": _data_array},
    conventions=Conventions(
        array_types=("DataArray",),
        numeric_classes=("xarray.DataArray",),
        data_attributes=("values", "data"),
        object_types=("Dataset",),
        module_members={"xarray": lambda name, _: MEMBERS.get(name)},
    ),
)
