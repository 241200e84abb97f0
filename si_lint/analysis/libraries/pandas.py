"""pandas."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries import datetime
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.routines import Call, LibraryType, Routine, Work, text_of
from si_lint.analysis.libraries.tables import callbacks, combining, expressions, groups, operations
from si_lint.analysis.libraries.tables.columns import (
    DataTable,
    Indexer,
    Kind,
    as_column,
    names_in,
    relabelled,
)
from si_lint.analysis.libraries.tables.operations import TableCall, is_across, methods
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Constant,
    Items,
    Record,
    Table,
    Value,
    has_columns,
    has_units,
)
from si_lint.analysis.values.marks import GROUPED
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import COUNT
from si_lint.source import syntax

_OPERATORS = {
    **dict.fromkeys(("mul", "multiply"), "mul"),
    **dict.fromkeys(("div", "divide", "truediv"), "truediv"),
    "pow": "pow",
}
_DOWN_COLUMNS = "cumsum cummax cummin diff pct_change"
_STATISTICS = "min max mean median quantile sum std var sem count nunique"


def _reduction(call: TableCall) -> Value:
    position = None if call.name == "quantile" else 0
    if call.receiver.is_row or is_across(call, position):
        return operations.across(call)
    return replace(operations.row_of(operations.by_column(call)), is_whole=False)


def _down_columns(call: TableCall) -> Value:
    is_sideways = call.receiver.is_row or is_across(call, None if call.name[:3] != "cum" else 0)
    return UNKNOWN if is_sideways else operations.by_column(call)


def _astype(call: TableCall) -> Value:
    dtype = call.value(0, "dtype")
    types = [item for _, item in dtype.entries] if isinstance(dtype, Table) else [dtype]
    is_time = any(datetime.is_time_type(item) for item in types)
    return operations.forget(call) if is_time else operations.same(call)


def _rename(call: TableCall) -> Value:
    mapping = call.value(0, "mapper") if is_across(call) or call.receiver.is_row else None
    mapping = call.value(None, "columns") or mapping
    table = operations.renamed(call.receiver, mapping) if mapping else call.receiver
    return replace(table, index=UNKNOWN)


def _drop(call: TableCall) -> Value:
    is_sideways = is_across(call) or call.receiver.is_row
    names = call.value(None, "columns") or (call.value(0, "labels") if is_sideways else None)
    return operations.dropped(call.receiver, names) if names else replace(call.receiver)


def _set_index(call: TableCall) -> Value:
    table, key = call.receiver, call.argument(0, "keys")
    if key is None or call.may_switch_on("append") or isinstance(key.value, (Record, Items)):
        return operations.some(call)
    name = text_of(key.value)
    index = as_column(key.value) if name is None else table.number_in(call.frame, name, key.node)
    return replace(table, is_whole=False, index=index)


def _set_axis(call: TableCall) -> Value:
    if is_across(call):
        return relabelled(call.receiver, names_in(call.value(0, "labels")))
    return operations.forget(call) if call.receiver.is_row else operations.some(call)


def _insert(call: TableCall) -> Value:
    name, table = call.text(1, "column"), replace(call.receiver, is_whole=False)
    column = as_column(call.value(2, "value") or UNKNOWN)
    return operations.in_place(call, table.with_columns({name: column}) if name else table)


def _pop(call: TableCall) -> Value:
    operations.in_place(call, operations.dropped(call.receiver, call.value(0, "item")))
    return operations.get(call)


def _apply(call: TableCall) -> Value:
    if len(call.arguments) != 2 or not is_across(call, 1) or call.receiver.is_row:
        return UNKNOWN
    function = call.argument(0, "func")
    row = operations.row_of(call.receiver)
    result = callbacks.applied(call.frame, function, row) if function else UNKNOWN
    if isinstance(result, DataTable):
        return replace(result, is_row=False)
    return result if not isinstance(result, (Record, Items)) and has_units(result) else UNKNOWN


def _aggregate(call: TableCall) -> Value:
    if is_across(call, 1) or call.receiver.is_row or not call.positional:
        return UNKNOWN
    everything = Call(
        call.frame, call.node, call.name, groups.Groups(call.receiver), call.arguments
    )
    result = groups.aggregate(everything)
    return replace(result, is_whole=False) if isinstance(result, DataTable) else result


def _operator(call: TableCall) -> Value:
    other, table = call.argument(0, "other"), call.receiver
    left, method = Argument(table, call.node), _OPERATORS[call.name]
    return (other and table.operate(call.frame, call.node, method, left, other)) or UNKNOWN


def _merge(call: TableCall) -> Value:
    left, right = call.receiver, call.value(0, "right", "other")
    keys = names_in(call.value(None, "on")) or []
    if call.name != "join" and not any(
        "on" in (a.keyword or "") or "index" in (a.keyword or "") for a in call.arguments
    ):
        keys = list(left.columns) if call.text(1, "how") != "cross" else []
    given = call.value(None, "suffixes")
    suffixes = ["_x", "_y"]
    if call.name == "join":
        suffixes = [call.text(None, "lsuffix") or "", call.text(None, "rsuffix") or ""]
    elif given is not None:
        items = given.items if isinstance(given, Record) else ()
        suffixes = [text_of(item) or "" for item in items]
    is_plain = len(suffixes) == 2 and not call.is_spread
    # The bare name may now be that of a column that is not known.
    if not is_plain or (suffixes[0] and not suffixes[1] and not getattr(right, "is_whole", False)):
        return UNKNOWN
    return combining.joined(call, left, right, keys, suffixes)


def _merge_function(call: Call[Any]) -> Value:
    left = call.argument(0, "left")
    if left is None:
        return UNKNOWN
    table = left.value if isinstance(left.value, DataTable) else TABLE
    rest = [argument for argument in call.arguments if argument is not left]
    return _merge(Call(call.frame, call.node, "merge", table, rest))


def _pivot(call: TableCall) -> Value:
    """All the cells come from one column."""
    name = call.text(0 if call.name == "pivot_table" else None, "values")
    if name is None or len(call.positional) > 1 or call.is_spread:
        return UNKNOWN
    number, function = (
        call.receiver.number_in(call.frame, name, call.node),
        call.argument(None, "aggfunc"),
    )
    return groups.aggregated(call, function, number) if function else number


def _name_of_series(code: cst.CSTNode) -> str | None:
    """A series keeps the name of its column through most methods: `table["p"].cumsum()`."""
    while type(code) is cst.Call and type(code.func) is cst.Attribute:
        if name := syntax.keyword_argument(code, "name"):
            return syntax.string_of(name)
        if code.func.attr.value == "rename":
            return syntax.string_of(code.args[0].value) if code.args else None
        if code.func.attr.value in ("count", "size", "unstack"):  # the name may be another
            return None
        code = code.func.value
    indices = syntax.indices(code) if type(code) is cst.Subscript else []
    return syntax.string_of(indices[-1]) if indices else None


def _to_dict(call: TableCall) -> Value:
    orient = call.text(0, "orient")
    if orient == "records":
        return operations.rows(call)
    is_by_column = orient in ("list", "series") or (call.receiver.is_row and not call.arguments)
    return call.receiver if is_by_column else UNKNOWN


def _iterrows(call: TableCall) -> Value:
    table = call.receiver
    return Items(Record((table.index, operations.row_of(table))))


def _itertuples(call: TableCall) -> Value:
    table = call.receiver
    if call.value(0, "index") != Constant(False):
        table = table.having({"Index": table.index, **table.columns})
    return Items(operations.row_of(table))


def _reset_index(call: TableCall) -> Value:
    if call.value(None, "drop") == Constant(True):
        return replace(call.receiver, index=UNKNOWN)
    return UNKNOWN if call.receiver.is_row else operations.some(call)


_METHODS: dict[str, Work] = {
    **methods(
        operations.same,
        "copy head tail sample query dropna drop_duplicates sort_values sort_index nlargest"
        " nsmallest ffill bfill fillna interpolate round clip abs shift where mask truncate"
        " between_time at_time asfreq tz_convert tz_localize convert_dtypes infer_objects"
        " rename_axis explode replace",
    ),
    **methods(operations.some, "filter select_dtypes reindex reindex_like droplevel xs asof"),
    **methods(lambda _: UNKNOWN, "eval"),
    **methods(lambda call: operations.in_place(call, operations.forget(call)), "update isetitem"),
    **methods(_reduction, _STATISTICS),
    **methods(_down_columns, _DOWN_COLUMNS),
    **methods(groups.grouped, "groupby resample rolling expanding ewm"),
    **methods(_aggregate, "agg aggregate"),
    **methods(_merge, "merge join"),
    **dict.fromkeys(_OPERATORS, _operator),
    **methods(_pivot, "pivot pivot_table"),
    "apply": _apply,
    "assign": operations.assign,
    "astype": _astype,
    "drop": _drop,
    "get": operations.get,
    "insert": _insert,
    "iterrows": _iterrows,
    "itertuples": _itertuples,
    "pipe": operations.pipe,
    "pop": _pop,
    "rename": _rename,
    "reset_index": _reset_index,
    "set_axis": _set_axis,
    "set_index": _set_index,
    "to_dict": _to_dict,
    "to_numpy": operations.as_array,
}
KIND = Kind(
    methods=operations.with_inplace(_METHODS),
    group_methods={
        **methods(groups.by_column, f"{_STATISTICS} {_DOWN_COLUMNS} first last"),
        **methods(groups.same, "head tail nth sample shift ffill bfill interpolate asfreq nearest"),
        **methods(groups.same, "filter get_group"),
        **methods(groups.regrouped, "resample rolling expanding ewm"),
        **methods(groups.aggregate, "agg aggregate transform"),
        **methods(lambda _: COUNT, "size cumcount"),
        "apply": groups.apply,
    },
    properties={
        **methods(lambda call: Indexer(call.receiver), "loc at"),
        **methods(lambda call: Indexer(call.receiver, by_position=True), "iloc iat"),
        "index": lambda call: call.receiver.index if has_units(call.receiver.index) else UNKNOWN,
        "shape": lambda _: Items(COUNT),
        "values": operations.as_array,
    },
)
TABLE = DataTable(KIND)


def _data_frame(call: Call[Any]) -> Value:
    if call.is_spread or call.text(None if call.name == "DataFrame" else 1, "orient") not in (
        None,
        "columns",
    ):
        return TABLE
    columns = call.value(2 if call.name == "DataFrame" else None, "columns")
    table = combining.table_from(TABLE, call.value(0, "data"), names_in(columns))
    index = call.value(1, "index") if call.name == "DataFrame" else None
    is_whole = table.is_whole and (columns is None or names_in(columns) is not None)
    return replace(table, is_whole=is_whole, index=as_column(index or UNKNOWN))


def _as_tables(pieces: Value, argument: Argument | None) -> Value:
    """Side by side, each series that has a name is a column."""
    written = getattr(argument and argument.node, "elements", ())
    if not isinstance(pieces, Record) or len(written) != len(pieces.items):
        return pieces
    names = (_name_of_series(element.value) for element in written)
    return Record(
        tuple(
            TABLE.having({name: as_column(piece)}) if name and not has_columns(piece) else piece
            for name, piece in zip(names, pieces.items, strict=True)
        )
    )


def _concat(call: Call[Any]) -> Value:
    pieces, names = call.value(0, "objs") or UNKNOWN, names_in(call.value(None, "keys"))
    if is_across(call):
        if names and isinstance(pieces, Record) and len(names) == len(pieces.items):
            pieces = Table(UNKNOWN, UNKNOWN, tuple(zip(names, pieces.items, strict=True)))
        if isinstance(pieces, Table):
            is_flat = not any(isinstance(piece, DataTable) for _, piece in pieces.entries)
            return combining.table_from(TABLE, pieces, None) if is_flat else UNKNOWN
        if call.value(None, "keys"):
            return UNKNOWN
        pieces = _as_tables(pieces, call.argument(0, "objs"))
    table = combining.concatenated(call, pieces, is_across=is_across(call))
    return table or each(as_number(pieces), lambda number: number)


def _named_aggregate(call: Call[Any]) -> Value:
    return Record((call.value(0, "column") or UNKNOWN, call.value(1, "aggfunc") or UNKNOWN))


def _series(call: Invocation) -> Value | None:
    """Only the data has the unit of a series. From a mapping it is a row."""
    data = call.named("data")
    if data is None:
        return UNKNOWN
    if isinstance(data.value, Table) and data.value.entries:
        return operations.row_of(combining.table_from(TABLE, data.value, None))
    return None


def _as_call(invocation: Invocation) -> Call[Value]:
    first, *rest = invocation.arguments
    return Call(invocation.frame, invocation.node, invocation.function.name, first.value, rest)


def _aggregate_series(invocation: Invocation) -> Value:
    call = _as_call(invocation)
    number, function = as_column(call.receiver), call.argument(0, "func")
    if function is None:
        results = (
            (a, groups.aggregated(call, a, number)) for a in call.keywords if not a.is_spread
        )
        return TABLE.having(
            {a.keyword or "": callbacks.under_name(call, a.keyword or "", a, r) for a, r in results}
        )
    if len(call.arguments) > 1 or isinstance(function.value, (Items, Table)):
        return UNKNOWN
    if isinstance(function.value, Record):
        names = names_in(function.value) or []
        return TABLE.having({name: operations.reduced(call, name, number) for name in names})
    return groups.aggregated(call, function, number)


def _apply_to_series(invocation: Invocation) -> Value:
    call = _as_call(invocation)
    if len(call.arguments) != 1:
        return UNKNOWN
    result = as_column(callbacks.applied(call.frame, call.arguments[0], as_column(call.receiver)))
    return result if has_units(result) or result is FAILED else UNKNOWN


def _series_as_table(invocation: Invocation) -> Value:
    call = _as_call(invocation)
    if call.value(None, "drop") == Constant(True):
        return call.receiver
    given = call.value(0 if call.name == "to_frame" else None, "name")
    name = text_of(given) if given else _name_of_series(invocation.arguments[0].node)
    return TABLE.having({name: as_column(call.receiver)}) if name else UNKNOWN


MEMBERS: dict[str, Value] = {
    "DataFrame": LibraryType(
        "DataFrame",
        TABLE,
        _data_frame,
        class_methods=methods(_data_frame, "from_dict from_records"),
    ),
    **{
        f"read_{form}": Routine(lambda _: TABLE)
        for form in "csv table fwf excel parquet feather sql sql_query sql_table".split()
    },
    "concat": Routine(_concat),
    "merge": Routine(_merge_function),
    "merge_asof": Routine(_merge_function),
    "NamedAgg": Routine(_named_aggregate),
    "col": Routine(expressions.column),
    "Timedelta": LibraryType("Timedelta", UNKNOWN, datetime.duration),
    "to_timedelta": Routine(datetime.duration),
    "to_datetime": Routine(datetime.instant),
    "Timestamp": LibraryType("Timestamp", UNKNOWN, datetime.instant),
}

LIBRARY = Library(
    guards={"series": _series},
    behaviours={
        "aggregate": _aggregate_series,
        "as_table": _series_as_table,
        "apply": _apply_to_series,
    },
    on_result={"grouped": lambda value: value.marked(GROUPED)},
    conventions=Conventions(
        array_types=("Series",),
        numeric_classes=("pandas.Series",),
        object_types=("DataFrame",),
        module_members={"pandas": lambda name, _: MEMBERS.get(name)},
        telling_members={
            "__setitem__": lambda *_: TABLE,
            **{
                name: partial(groups.guessed, TABLE, _METHODS[name], name)
                for name in ("assign", "groupby", "resample")
            },
        },
    ),
)
