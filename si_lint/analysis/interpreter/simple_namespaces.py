"""An object that takes any attribute, as `types.SimpleNamespace` does."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import FAILED, UNKNOWN, Table, Value, contained, has_units
from si_lint.analysis.values.merging import merge

_MAX_ENTRIES = 64


@immutable
class SimpleNamespace(LibraryObject):
    # The attributes that have units. A plain number is left out, since other code may replace it.
    entries: tuple[tuple[str, Value], ...] = ()

    @property
    def parts(self) -> tuple[Value, ...]:
        return tuple(value for _, value in self.entries)

    @property
    def has_units(self) -> bool:
        return bool(self.entries)

    def as_mapping(self) -> Table:
        return Table(UNKNOWN, UNKNOWN, self.entries)

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        name = node.attr.value
        return self.as_mapping() if name == "__dict__" else dict(self.entries).get(name, UNKNOWN)

    def with_attribute(self, frame: Frame, node: cst.Attribute, stored: Argument) -> Value:
        return _of((dict(self.entries) | {node.attr.value: stored.value}).items())

    def merged(self, other: Value, branch: Hashable) -> Value | None:
        if not isinstance(other, SimpleNamespace):
            return None
        theirs = dict(other.entries)
        return _of((n, merge(value, theirs.get(n, UNKNOWN), branch)) for n, value in self.entries)


def _of(entries: Iterable[tuple[str, Value]]) -> SimpleNamespace:
    small = ((name, contained(value)) for name, value in entries)
    kept = [(name, value) for name, value in small if has_units(value) or value is FAILED]
    return SimpleNamespace(tuple(sorted(kept, key=lambda entry: entry[0])[:_MAX_ENTRIES]))


def construct(arguments: list[Argument]) -> SimpleNamespace:
    return _of((a.keyword, a.value) for a in arguments if a.keyword and not a.is_spread)
