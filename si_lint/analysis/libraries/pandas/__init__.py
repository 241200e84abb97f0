"""pandas."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.pandas import frames, series, times
from si_lint.analysis.libraries.pandas.frames import TABLE
from si_lint.analysis.libraries.routines import Call, LibraryType, Routine
from si_lint.analysis.libraries.tables import combining, expressions, groups
from si_lint.analysis.libraries.tables.columns import (
    DataTable,
    as_column,
    names_in,
)
from si_lint.analysis.libraries.tables.operations import is_across, methods
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Record,
    Table,
    Value,
    has_columns,
)
from si_lint.analysis.values.marks import GROUPED
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import RESAMPLED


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
    names = (series.name_of(element.value) for element in written)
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
    "merge": Routine(frames.merge_tables),
    "merge_asof": Routine(frames.merge_tables),
    "NamedAgg": Routine(_named_aggregate),
    "col": Routine(expressions.column),
    **times.MEMBERS,
}

LIBRARY = Library(
    guards=series.GUARDS,
    behaviours=series.BEHAVIOURS,
    on_result={
        "grouped": lambda value: value.marked(GROUPED),
        "resampled": lambda value: value.marked(GROUPED | RESAMPLED),
    },
    conventions=Conventions(
        array_types=("Series",),
        numeric_classes=("pandas.Series",),
        object_types=("DataFrame", "Timestamp", "Timedelta"),
        module_members={"pandas": lambda name, _: MEMBERS.get(name)},
        telling_members={
            "__setitem__": lambda *_: TABLE,
            **{
                name: partial(groups.guessed, TABLE, frames.METHODS[name], name)
                for name in ("assign", "groupby", "resample")
            },
        },
    ),
)
