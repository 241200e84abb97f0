"""A table whose columns have a unit each: reading them, storing them, and arithmetic on all."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

import libcst as cst

from si_lint.analysis.interpreter import arithmetic, containers
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.interpreter.frames import Frame, evaluate
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.libraries.routines import Call, Routine, Work, text_of
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.values.faults import Site
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Constant,
    Either,
    Items,
    Record,
    Value,
    has_units,
)
from si_lint.analysis.values.marks import GROUPED
from si_lint.analysis.values.merging import as_number, common, merge
from si_lint.lazy import lazy
from si_lint.quantities import products
from si_lint.quantities.quantity import ANY_NUMBER, Quantity
from si_lint.source import syntax

# Further columns are not followed, so that a store takes bounded time.
_MAX_COLUMNS = 128
_MASKING_METHODS = frozenset("isin notna notnull isna isnull between duplicated".split())
_PER_COLUMN = {
    "add": arithmetic.ADD,
    "sub": arithmetic.SUBTRACT,
    "mul": arithmetic.MULTIPLY,
    "truediv": arithmetic.DIVIDE,
    "pow": arithmetic.POWER,
}


@dataclass(frozen=True, eq=False)
class Kind:
    """What sets the tables of one library apart."""

    methods: Mapping[str, Work]
    group_methods: Mapping[str, Work]
    properties: Mapping[str, Work] = field(default_factory=dict)
    # What a column of known unit is, once it has been taken from its table.
    taken: Callable[[DataTable, Value], Value] = lambda _, number: number


def as_column(value: Value) -> Value:
    """The column made from this value. Plain numbers leave its unit open."""
    number = as_number(value)
    if isinstance(number, Quantity):
        return ANY_NUMBER if number.is_literal else number.marked(remove=GROUPED)
    return number if isinstance(number, Either) or number is FAILED else UNKNOWN


def names_in(value: Value | None) -> list[str] | None:
    """The names in `"a"` or `["a", "b"]`, if all of them are known."""
    texts = [text_of(item) for item in (value.items if isinstance(value, Record) else [value])]
    return None if None in texts else [text or "" for text in texts]


def unnamed(frame: Frame) -> Value:
    """An unknown column whose unit has changed, so that its name no longer tells it."""
    return UNKNOWN if frame.inference is None else FAILED


@dataclass(frozen=True)
class DataTable(LibraryObject):
    kind: Kind
    entries: tuple[tuple[str, Value], ...] = ()
    # Whether these are all the columns, in their order.
    is_whole: bool = False
    others: Value = UNKNOWN
    index: Value = UNKNOWN
    # The columns that only label the rest, and that reductions and arithmetic leave alone.
    labels: frozenset[str] = frozenset()
    is_row: bool = False

    @lazy
    def columns(self) -> Mapping[str, Value]:
        return dict(self.entries)

    @lazy
    def _has_units(self) -> bool:
        return any(map(has_units, (self.index, *self.columns.values())))

    @property
    def has_units(self) -> bool:
        return self._has_units

    @property
    def has_columns(self) -> bool:
        return True

    @property
    def parts(self) -> tuple[Value, ...]:
        return tuple(self.columns.values())

    def having(self, columns: Mapping[str, Value], **changes: Any) -> DataTable:
        if len(columns) > _MAX_COLUMNS:
            changes |= {"is_whole": False, "others": UNKNOWN}
        return replace(self, entries=tuple(islice(columns.items(), _MAX_COLUMNS)), **changes)

    def with_columns(self, columns: Mapping[str, Value]) -> DataTable:
        return self.having({**self.columns, **columns})

    def mapped(self, change: Callable[[Value], Value]) -> DataTable:
        results = {value: change(value) for value in dict.fromkeys((*self.parts, self.others))}
        columns = {n: v if n in self.labels else results[v] for n, v in self.entries}
        return self.having(columns, others=results[self.others])

    def forgotten(self, names: Iterable[str] | None = None) -> DataTable:
        """Forget the units but keep the names, so that merging paths cannot restore a unit."""
        lost = dict.fromkeys(self.columns if names is None else names, UNKNOWN)
        index = UNKNOWN if names is None else self.index
        return self.having({**self.columns, **lost}, is_whole=False, others=UNKNOWN, index=index)

    def number_in(self, frame: Frame, name: str, node: cst.CSTNode) -> Value:
        value = self.columns.get(name, self.others)
        value = UNKNOWN if value is ANY_NUMBER else value
        if value is UNKNOWN and frame.inference is not None:
            return frame.inference.under_key(frame, name, node, UNKNOWN, None)
        return value

    def column(self, name: str) -> Value:
        """Under `--infer`, the expression that reads an unknown column also reads its name."""
        value = self.columns.get(name, self.others)
        if has_units(value):
            return self.kind.taken(self, value)
        return UNKNOWN if value is ANY_NUMBER else value

    def subset(self, frame: Frame, names: list[str], node: cst.CSTNode) -> DataTable:
        columns = {name: self.number_in(frame, name, node) for name in names}
        labels = {name: value for name, value in self.entries if name in self.labels}
        return self.having(columns | labels, is_whole=not labels)

    def select(self, frame: Frame, node: cst.BaseExpression) -> Value:
        """What one index gives: a column, some columns, or some rows."""
        key = key_of(frame, node)
        if (name := text_of(key)) is not None:
            return self.column(name)
        if isinstance(key, Record) and key.kind == "list" and (names := names_in(key)):
            return self.subset(frame, names, node)
        if _is_mask(node):
            return replace(self)
        # The key may select a single column, so keep only what is true of all columns.
        may_be_a_column = self.has_units and not isinstance(key, Quantity)
        return replace(self, is_whole=False) if may_be_a_column else UNKNOWN

    def as_number(self) -> Value:
        is_known = self.is_whole and self.entries and all(map(has_units, self.parts))
        return common(self.parts) if is_known else UNKNOWN

    def merged(self, other: Value, branch: Hashable) -> Value | None:
        if not isinstance(other, DataTable):
            return None
        mine, theirs = self.columns, other.columns
        return self.having(
            {
                name: merge(mine.get(name, value), value)
                for name, value in {**mine, **theirs}.items()
            },
            is_whole=self.is_whole and other.is_whole and list(mine) == list(theirs),
            others=merge(self.others, other.others),
            index=merge(self.index, other.index),
        )

    def as_record(self) -> Value:
        if not (self.is_row and self.is_whole):
            return self
        return Record(tuple(part if has_units(part) else UNKNOWN for part in self.parts))

    def after_unseen_code(self) -> Value:
        return self if self.is_row else self.forgotten()

    def negated(self) -> Value:
        return self.mapped(lambda value: arithmetic.each(value, products.negate))

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        name = node.attr.value
        if not (self.is_row and name in self.columns):
            if work := self.kind.methods.get(name):
                return Routine(work, name, self)
            if work := self.kind.properties.get(name):
                return work(Call(frame, node, name, self, []))
        if name in self.columns:
            return self.column(name)
        return UNKNOWN if self.others is UNKNOWN else unnamed(frame)

    def with_attribute(self, frame: Frame, node: cst.Attribute, stored: Argument) -> Value:
        name, value = node.attr.value, stored.value
        if name == "index":
            return replace(self, index=as_column(value))
        if name == "columns":
            return relabelled(self, names_in(value))
        if frame.inference is not None:
            value = frame.inference.bind(frame, node, value, stored.node)
        if name not in self.columns:
            return self
        return changed(frame, self, self.with_columns({name: as_column(value)}))

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        parts = [item.slice for item in node.slice]
        if len(parts) > 1:
            return Indexer(self).item(frame, node)
        return self.select(frame, parts[0].value) if type(parts[0]) is cst.Index else replace(self)

    def with_item(self, frame: Frame, node: cst.Subscript, stored: Argument) -> Value:
        indices = syntax.indices(node)
        if len(node.slice) > 1 or not indices:
            return changed(frame, self, Indexer(self).stored(frame, node, stored))
        return changed(frame, self, self.stored(frame, indices[0], stored.value))

    def stored(self, frame: Frame, key: cst.BaseExpression, value: Value) -> DataTable:
        """The table once whole columns have been replaced."""
        names, column = names_in(key_of(frame, key)), as_column(value)
        if names is None:
            is_blanked = column is ANY_NUMBER and not isinstance(key, cst.BaseString)
            return self if is_blanked else self.forgotten(_possible_names(key, self.columns))
        if len(names) > 1 and isinstance(value, DataTable) and column is UNKNOWN:
            if value.is_whole and len(value.entries) == len(names):
                return self.with_columns(dict(zip(names, value.parts, strict=True)))
        return self.with_columns(dict.fromkeys(names, column))

    def operate(
        self, frame: Frame, node: cst.CSTNode, method: str, left: Argument, right: Argument
    ) -> Value | None:
        operation, is_left = _PER_COLUMN.get(method), left.value is self
        other = right.value if is_left else left.value
        is_sum = method in ("add", "sub") and not isinstance(other, DataTable)
        if operation is None or is_sum:
            return None
        if not self.has_units:
            return None if method in ("add", "sub") else unnamed(frame)

        def result(name: str, mine: Value) -> Value:
            theirs = other.columns.get(name) if isinstance(other, DataTable) else as_number(other)
            if not (isinstance(mine, Quantity) and isinstance(theirs, Quantity)):
                return unnamed(frame)
            pair = (mine, theirs) if is_left else (theirs, mine)
            return as_column(operation.apply(*pair).value or unnamed(frame))

        columns = {n: v if n in self.labels else result(n, v) for n, v in self.entries}
        return self.having(columns, others=unnamed(frame))

    def accept(self, frame: Frame, node: cst.CSTNode, value: Value, site: Site) -> bool:
        given = value.columns if isinstance(value, DataTable) else {}
        site = site._replace(subject="column `{}`", operand=None)
        return all(
            conform(frame, node, given[name], wanted, site._replace(name=name))
            for name, wanted in self.entries
            if has_units(given.get(name, UNKNOWN))
        )


def relabelled(table: DataTable, names: list[str] | None) -> DataTable:
    if names and table.is_whole and len(names) == len(table.entries):
        return table.having(dict(zip(names, table.parts, strict=True)))
    return table.forgotten()


def changed(frame: Frame, before: DataTable, after: DataTable) -> DataTable:
    """A table changed in place. Variables with an equal table may be aliases, so lose its units."""
    if lost := [n for n, v in before.entries if has_units(v) and after.columns.get(n) != v]:
        for name in [name for name, value in frame.variables.items() if value is before]:
            frame.variables[name] = before.forgotten(lost)
            frame.rescaled.add(name)
    return after


def key_of(frame: Frame, node: cst.BaseExpression) -> Value:
    """The value of an index. A field of a schema, `Weather.rain`, is the name of its column."""
    key = evaluate(frame, node)
    if type(node) is cst.Attribute and type(node.value) is cst.Name and text_of(key) is None:
        owner = frame.lookup(node.value.value)
        if isinstance(owner, Class) and has_units(owner.member(node.attr.value) or UNKNOWN):
            return Constant(node.attr.value)
    return key


def _is_mask(node: cst.BaseExpression) -> bool:
    if type(node) is cst.UnaryOperation or type(node) is cst.BinaryOperation:
        return type(node.operator) in (cst.BitInvert, cst.BitAnd, cst.BitOr)
    if type(node) is cst.Call and type(node.func) is cst.Attribute:
        return node.func.attr.value in _MASKING_METHODS
    return type(node) is cst.Comparison


def _possible_names(key: cst.BaseExpression, names: Iterable[str]) -> list[str]:
    """The column names that a computed key may match. In `f"lag_{n}"` the prefix is known."""
    if type(key) is not cst.FormattedString:
        return list(names)
    texts = [part.value for part in key.parts if type(part) is cst.FormattedStringText]
    pieces = [piece for text in texts if "\\" not in text for piece in re.findall(r"\w+", text)]
    return [name for name in names if all(piece in name for piece in pieces)]


def _is_everything(part: cst.BaseSlice) -> bool:
    return type(part) is cst.Slice and not (part.lower or part.upper or part.step)


@immutable
class Indexer(LibraryObject):
    """`table.loc` and its like, which take rows and then columns."""

    table: DataTable
    by_position: bool = False

    def _rows(self, frame: Frame, node: cst.Subscript) -> Value | None:
        rows = node.slice[0].slice
        return evaluate(frame, rows.value) if type(rows) is cst.Index else None

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        table, rows, last = self.table, self._rows(frame, node), node.slice[-1].slice
        if len(node.slice) == 1 and table.is_row:
            return UNKNOWN if (name := text_of(rows)) is None else table.column(name)
        if len(node.slice) == 1 or _is_everything(last):
            is_some = rows is None or _is_mask(syntax.indices(node)[0])
            if is_some or isinstance(rows, (Items, Record)):
                return replace(table)
            is_one = isinstance(rows, Quantity)
            return replace(table, is_whole=table.is_whole and is_one, is_row=is_one, index=UNKNOWN)
        if type(last) is not cst.Index:
            return replace(table, is_whole=False)
        if not self.by_position:
            return table.select(frame, last.value)
        place, names = containers.key_of(evaluate(frame, last.value)), list(table.columns)
        if table.is_whole and isinstance(place, float) and -len(names) <= place < len(names):
            return table.column(names[int(place)])
        return UNKNOWN

    def with_item(self, frame: Frame, node: cst.Subscript, stored: Argument) -> Value:
        after = changed(frame, self.table, self.stored(frame, node, stored))
        if after != self.table and type(node.value) is cst.Attribute:
            containers.replace_variable(frame, node.value.value, after)
        return self

    def stored(self, frame: Frame, node: cst.Subscript, stored: Argument) -> DataTable:
        table, last, value = self.table, node.slice[-1].slice, as_column(stored.value)
        self._rows(frame, node)
        if len(node.slice) == 1 or type(last) is not cst.Index or self.by_position:
            return table if value is ANY_NUMBER else table.forgotten()
        names = names_in(key_of(frame, last.value))
        if names is None or len(names) != 1 or _is_everything(node.slice[0].slice):
            is_kept = value is ANY_NUMBER and set(names or ()) <= set(table.columns)
            return table if is_kept else table.stored(frame, last.value, stored.value)
        before = table.columns.get(names[0], ANY_NUMBER if table.is_whole else table.others)
        return table.with_columns({names[0]: partly_stored(frame, before, stored)})


def partly_stored(frame: Frame, column: Value, stored: Argument) -> Value:
    """A column once some of its rows have been replaced."""
    value = as_column(stored.value)
    if column is ANY_NUMBER:
        return value
    if not (isinstance(column, Quantity) and isinstance(value, Quantity)):
        return column if value is UNKNOWN else UNKNOWN
    if value is not column and any(value.parts[part] for part in column.parts):
        return UNKNOWN  # it is converted row by row, or only where it needs to be
    fits = arithmetic.combine(
        frame, stored.node, arithmetic.STORE, column, value, stored.expression
    )
    return FAILED if fits is FAILED else column
