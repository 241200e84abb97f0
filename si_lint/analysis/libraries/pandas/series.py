"""The methods of a Series that take a function, or that make a table."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.library import Guards
from si_lint.analysis.libraries.pandas.frames import TABLE
from si_lint.analysis.libraries.routines import Call, text_of
from si_lint.analysis.libraries.tables import callbacks, combining, groups, operations
from si_lint.analysis.libraries.tables.columns import (
    as_column,
    names_in,
)
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Constant,
    Items,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.source import syntax


def name_of(code: cst.CSTNode) -> str | None:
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
    name = text_of(given) if given else name_of(invocation.arguments[0].node)
    return TABLE.having({name: as_column(call.receiver)}) if name else UNKNOWN


GUARDS: Guards = {"series": _series}
BEHAVIOURS = {
    "aggregate": _aggregate_series,
    "as_table": _series_as_table,
    "apply": _apply_to_series,
}
