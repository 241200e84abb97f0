"""The methods of a DataFrame."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from si_lint.analysis.libraries import datetime
from si_lint.analysis.libraries.routines import Call, Work, text_of
from si_lint.analysis.libraries.tables import callbacks, combining, groups, operations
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
    UNKNOWN,
    Constant,
    Items,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.quantities.quantity import COUNT

_OPERATORS = {
    **dict.fromkeys(("mul", "multiply"), "mul"),
    **dict.fromkeys(("div", "divide", "truediv"), "truediv"),
    "pow": "pow",
}
_DOWN_COLUMNS = "cumsum cummax cummin diff pct_change"
_TO_OTHER_UNITS = "corr cov rank idxmax idxmin prod cumprod skew"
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
        return operations.not_followed(call)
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


def merge_tables(call: Call[Any]) -> Value:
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


METHODS: dict[str, Work] = {
    **methods(
        operations.same,
        "copy head tail sample query dropna drop_duplicates sort_values sort_index nlargest"
        " nsmallest ffill bfill fillna interpolate round clip abs shift where mask truncate"
        " between_time at_time asfreq tz_convert tz_localize convert_dtypes infer_objects"
        " rename_axis explode replace",
    ),
    **methods(operations.some, "filter select_dtypes reindex reindex_like droplevel xs asof"),
    **methods(lambda _: UNKNOWN, "eval"),
    **methods(
        operations.not_followed, f"{_TO_OTHER_UNITS} isna isnull notna notnull map transform"
    ),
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
    methods=operations.with_inplace(METHODS),
    group_methods={
        **methods(groups.by_column, f"{_STATISTICS} {_DOWN_COLUMNS} first last"),
        **methods(groups.same, "head tail nth sample shift ffill bfill interpolate asfreq nearest"),
        **methods(groups.same, "filter get_group"),
        **methods(groups.regrouped, "resample rolling expanding ewm"),
        **methods(groups.aggregate, "agg aggregate transform"),
        **methods(lambda _: COUNT, "size cumcount"),
        **methods(operations.not_followed, _TO_OTHER_UNITS),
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
