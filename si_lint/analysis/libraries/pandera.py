"""pandera, whose schemas may declare the unit of each column."""

from __future__ import annotations

from functools import partial
from typing import Any

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.libraries import polars
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.pandas import frames
from si_lint.analysis.libraries.routines import Call, LibraryType, Routine, text_of
from si_lint.analysis.libraries.tables.columns import DataTable, as_column
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import UNKNOWN, Table, Value, has_units
from si_lint.quantities.quantity import declared
from si_lint.source import syntax
from si_lint.units.metadata import read_metadata


@immutable
class _Schema(LibraryObject):
    table: DataTable
    # The columns that a parser may convert, so that they may come in any unit.
    parsed: tuple[str, ...] = ()

    @property
    def input(self) -> DataTable:
        return self.table.having({n: v for n, v in self.table.entries if n not in self.parsed})

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        return self if node.attr.value == "validate" else UNKNOWN

    def call(self, frame: Frame, node: cst.CSTNode, arguments: list[Argument]) -> Value:
        return self.validated(frame, arguments[0] if arguments else None)

    def validated(self, frame: Frame, given: Argument | None) -> DataTable:
        """The validated table: the schema's units for its columns, and the rest unchanged."""
        if given is None or not isinstance(given.value, DataTable):
            return self.table
        self.input.accept(frame, given.node, given.value, Site(Meeting.DECLARED))
        return given.value.with_columns(self.table.columns)


def _of_model(blank: DataTable, model: Value) -> _Schema:
    columns: dict[str, Value] = {}
    parsed = []
    for cls in reversed(model.lineage) if isinstance(model, Class) else ():
        for name, ((statement, _), *_) in cls.namespace.bindings.items():
            if type(statement) is cst.AnnAssign:
                alias = syntax.keyword_argument(statement.value, "alias")
                label, unit = syntax.string_of(alias) if alias else name, cls.member(name)
                if label and unit and has_units(unit):
                    columns[label] = as_column(unit)
                    if isinstance(model, Class) and model.is_validated(label):
                        parsed.append(label)
    return _Schema(blank.having(columns), tuple(parsed))


def _validate_by_model(call: Invocation) -> Value:
    is_polars = "polars" in call.function.module.location.name
    schema = _of_model(polars.TABLE if is_polars else frames.TABLE, call.arguments[0].value)
    return schema.validated(call.frame, call.named("check_obj"))


@immutable
class _Parsed(LibraryObject):
    """A column with a parser."""

    unit: Value

    @property
    def has_units(self) -> bool:
        return has_units(self.unit)


def _column(call: Call[Any]) -> Value:
    """A schema's column, which evaluates to the unit in its metadata."""
    metadata = call.value(None, "metadata")
    entries = dict(metadata.entries) if isinstance(metadata, Table) else {}
    text = text_of(entries.get("unit") or entries.get("units"))
    found = read_metadata(text, call.frame.module.catalogue, explicit=True) if text else None
    unit = declared(found.unit, found.written) if found and found.unit else UNKNOWN
    return _Parsed(unit) if call.argument(None, "parsers") else unit


def _schema(blank: DataTable, call: Call[Any]) -> Value:
    columns = call.value(0, "columns")
    entries = columns.entries if isinstance(columns, Table) else ()
    known = {
        name: column for name, column in entries if isinstance(name, str) and has_units(column)
    }
    units = {name: c.unit if isinstance(c, _Parsed) else c for name, c in known.items()}
    parses_all = call.argument(2, "parsers") is not None
    parsed = tuple(name for name, c in known.items() if parses_all or isinstance(c, _Parsed))
    return _Schema(blank.having(units), parsed)


def _members(blank: DataTable) -> dict[str, Value]:
    column = Routine(_column)
    return {"Column": column, "Field": column, "DataFrameSchema": Routine(partial(_schema, blank))}


def _types(blank: DataTable, *names: str) -> dict[str, Value]:
    def typed(model: Value) -> Value:
        return _of_model(blank, model).input

    return {name: LibraryType(name, blank, lambda _: blank, typed) for name in names}


MEMBERS = {
    "pandera": _members(frames.TABLE),
    "pandera.pandas": _members(frames.TABLE),
    "pandera.polars": _members(polars.TABLE),
    "pandera.typing": _types(frames.TABLE, "DataFrame"),
    "pandera.typing.pandas": _types(frames.TABLE, "DataFrame"),
    "pandera.typing.polars": _types(polars.TABLE, "DataFrame", "LazyFrame"),
}


def _member(module: str, name: str, _: object) -> Value | None:
    return MEMBERS[module].get(name)


LIBRARY = Library(
    guards={"validate": _validate_by_model},
    conventions=Conventions(
        transparent_decorators=("check_types",),
        field_validators=("parser",),
        model_validators=("dataframe_parser",),
        module_members={module: partial(_member, module) for module in MEMBERS},
    ),
)
