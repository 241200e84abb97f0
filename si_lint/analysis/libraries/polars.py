"""Polars."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries import datetime
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.pandas import frames
from si_lint.analysis.libraries.routines import Call, LibraryType, Routine, Work, text_of
from si_lint.analysis.libraries.tables import callbacks, combining, expressions, groups, operations
from si_lint.analysis.libraries.tables.columns import DataTable, Kind, as_column, names_in
from si_lint.analysis.libraries.tables.expressions import Expression
from si_lint.analysis.libraries.tables.operations import TableCall, methods
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import UNKNOWN, Items, Record, Value, has_units
from si_lint.quantities.quantity import COUNT
from si_lint.source import syntax

_STATISTICS = "min max mean median quantile sum count"
TOTALS = {
    f"total_{name}": unit
    for name, unit in datetime.KEYWORDS.items()
    if name not in ("weeks", "seconds")
}


def _flattened(arguments: list[Argument]) -> Iterator[Argument]:
    for argument in arguments:
        if isinstance(argument.value, Record) and argument.keyword is None:
            written = getattr(argument.node, "elements", ())
            is_parallel = len(written) == len(argument.value.items)
            for place, item in enumerate(argument.value.items):
                yield Argument(item, written[place].value if is_parallel else argument.node)
        else:
            yield argument


def _alias_in(node: cst.CSTNode) -> str | None:
    """The name of a column whose expression is not understood."""
    if type(node) is cst.Call and type(node.func) is cst.Attribute and node.args:
        return syntax.string_of(node.args[0].value) if node.func.attr.value == "alias" else None
    return None


def _outputs(call: Call[Any], table: DataTable) -> tuple[dict[str, Value], bool]:
    """The columns that the expressions give, and whether those are all."""
    columns, is_whole = {}, not call.is_spread
    for argument in _flattened([a for a in call.arguments if not a.is_spread]):
        source = expressions.as_expression(call.frame, argument)
        own = source.output if isinstance(source, Expression) else _alias_in(argument.node)
        column = callbacks.computed(call.frame, argument._replace(value=source), table)
        if (name := argument.keyword or own) is None:
            is_whole = False
        elif argument.keyword or _alias_in(argument.node):
            columns[name] = callbacks.under_name(call, name, argument, column)
        else:
            columns[name] = column
    return columns, is_whole


def _with_columns(call: TableCall) -> Value:
    columns, is_whole = _outputs(call, call.receiver)
    return (call.receiver if is_whole else call.receiver.forgotten()).with_columns(columns)


def _select(call: TableCall) -> Value:
    columns, is_whole = _outputs(call, call.receiver)
    return call.receiver.having(columns, is_whole=is_whole, others=UNKNOWN)


def _aggregate(call: groups.GroupCall) -> Value:
    table = call.receiver.keyed
    keys = {name: value for name, value in table.entries if name in table.labels}
    columns = keys | _outputs(call, table)[0]
    return call.receiver.result(table.having(columns, is_whole=False, others=UNKNOWN))


def _join(call: TableCall) -> Value:
    keys = names_in(call.value(1 if call.name == "join" else None, "on")) or []
    suffixes = ("", call.text(None, "suffix") or "_right")
    return combining.joined(call, call.receiver, call.value(0, "other"), keys, suffixes)


def _iter_rows(call: TableCall) -> Value:
    table = call.receiver
    if call.may_switch_on("named") or call.name == "to_dicts":
        return operations.rows(call)
    numbers = tuple(part if has_units(part) else UNKNOWN for part in table.parts)
    return Items(Record(numbers)) if table.is_whole else UNKNOWN


def _only_column(call: TableCall) -> Value:
    is_single = len(call.receiver.entries) == 1 and not call.arguments
    return call.receiver.as_number() if is_single else UNKNOWN


_METHODS: dict[str, Work] = {
    **methods(
        operations.same,
        "clone lazy collect head tail limit slice sample filter remove sort unique reverse"
        " drop_nulls drop_nans fill_null fill_nan interpolate shift top_k bottom_k gather_every"
        " rechunk set_sorted",
    ),
    **methods(operations.some, "with_row_index upsample"),
    **methods(operations.by_column, f"{_STATISTICS} std var"),
    **methods(groups.grouped, "group_by group_by_dynamic rolling"),
    **methods(_join, "join join_asof"),
    **methods(_iter_rows, "iter_rows rows to_dicts"),
    **methods(_only_column, "item to_series"),
    **methods(
        lambda call: operations.in_place(call, operations.forget(call)) and UNKNOWN,
        "replace_column insert_column drop_in_place",
    ),
    "drop": lambda call: operations.dropped(
        call.receiver, Record(tuple(a.value for a in _flattened(call.positional)))
    ),
    "get_column": operations.get,
    "pipe": operations.pipe,
    "rename": lambda call: operations.renamed(call.receiver, call.value(0, "mapping")),
    "select": _select,
    "to_numpy": operations.as_array,
    "to_pandas": operations.converted_to(lambda: frames.TABLE),
    "with_columns": _with_columns,
}
KIND = Kind(
    methods=_METHODS,
    group_methods={
        **methods(groups.by_column, "min max mean median quantile sum first last n_unique"),
        **methods(groups.same, "head tail"),
        "agg": _aggregate,
    },
    properties={"height": lambda _: COUNT, "shape": lambda _: Items(COUNT)},
)
TABLE = DataTable(KIND)


def _data_frame(call: Call[Any]) -> Value:
    schema = call.value(1, "schema")
    names = names_in(schema) if call.text(None, "orient") == "row" else None
    if call.is_spread or (schema is not None and names is None):
        return TABLE
    return combining.table_from(TABLE, call.value(0, "data"), names)


def _concat(call: Call[Any]) -> Value:
    is_across = call.text(None, "how") == "horizontal"
    pieces = call.value(0, "items") or UNKNOWN
    return combining.concatenated(call, pieces, is_across=is_across) or UNKNOWN


def _series(call: Invocation) -> Value:
    """The values come after the name, or in its place."""
    values = call.named("values") or call.named("name")
    number = as_column(values.value) if values and text_of(values.value) is None else UNKNOWN
    return number if has_units(number) and not call.named("dtype") else UNKNOWN


def _cast(call: Invocation) -> Value | None:
    """A cast keeps the unit only if its target is a numeric type."""
    dtype = call.named("dtype")
    is_number = dtype and syntax.last_name(dtype.node).lower().startswith(("float", "int", "uint"))
    return None if is_number else UNKNOWN


MEMBERS: dict[str, Value] = {
    **{name: LibraryType(name, TABLE, _data_frame) for name in ("DataFrame", "LazyFrame")},
    **{name: Routine(_data_frame) for name in ("from_dict", "from_dicts")},
    **{
        f"{verb}_{form}": Routine(lambda _: TABLE)
        for verb in ("read", "scan")
        for form in ("csv", "parquet", "ipc", "ndjson")
    },
    **{
        name: Routine(expressions.reduction, name)
        for name in "min max mean median sum std var first last".split()
    },
    "from_pandas": Routine(_data_frame),
    "concat": Routine(_concat),
    "col": Routine(expressions.column),
    "lit": Routine(lambda call: expressions.constant(call, call.value(0) or UNKNOWN, "literal")),
    "len": Routine(lambda call: expressions.constant(call, COUNT, "len")),
    "when": Routine(expressions.when),
    "from_epoch": Routine(datetime.since_epoch, "from_epoch"),
    "duration": Routine(datetime.duration),
}

LIBRARY = Library(
    guards={"named_series": _series, "cast": _cast},
    conventions=Conventions(
        numeric_classes=("polars.Series",),
        object_types=("DataFrame", "LazyFrame"),
        module_members={"polars": lambda name, _: MEMBERS.get(name)},
        telling_members={
            **{name: partial(datetime.total_in, unit) for name, unit in TOTALS.items()},
            **{
                name: partial(groups.guessed, TABLE, _METHODS[name], name)
                for name in ("with_columns", "group_by")
            },
        },
    ),
)
