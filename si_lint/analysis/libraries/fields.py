"""A result that a library gives as an object with named parts."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.containers import item_of, key_of
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.interpreter.subscripts import evaluate_index
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import UNKNOWN, Record, Value, has_units


@immutable
class Fields(LibraryObject):
    entries: tuple[tuple[str, Value], ...]
    # How many of the entries it unpacks to, if it is a named tuple.
    length: int = 0

    @property
    def parts(self) -> tuple[Value, ...]:
        return tuple(value for _, value in self.entries)

    @property
    def has_units(self) -> bool:
        return any(map(has_units, self.parts))

    def as_record(self) -> Value:
        return Record(self.parts[: self.length]) if self.length else self

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        return dict(self.entries).get(node.attr.value, UNKNOWN)

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        index, record = evaluate_index(frame, node), self.as_record()
        if index is not None and isinstance(record, Record):
            return item_of(record, index)
        return dict(self.entries).get(str(index and key_of(index)), UNKNOWN)
