"""The structure of an array whose parts have a unit each, and ways to walk it."""

from __future__ import annotations

from collections.abc import Iterator

from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import (
    NOTHING,
    Value,
)


@immutable
class Layout(LibraryObject):
    """`head`, then any number of slots like `rest`, then `tail`. Without `rest`, just `head`."""

    head: tuple[Value, ...] = ()
    rest: Value = NOTHING
    tail: tuple[Value, ...] = ()
    # Each slot of `head` is a run of unknown length, as in `concatenate([r, v])`.
    is_joined: bool = False
    # It was assigned at computed indices, so the slots in between may be meant for another unit.
    is_scattered: bool = False
    # `[0.0] * n`, which is filled like an array, but has the operators and methods of a list.
    is_list: bool = False
    # Too loosely known for matrix algebra: a loop may have skipped some of the slots that it is
    # taken to have filled, or each slot may be a whole row.
    is_vague: bool = False
    # It is the value of an annotation, so stores into it are checked.
    declared: bool = False

    @property
    def is_fixed(self) -> bool:
        return self.rest is NOTHING

    @property
    def parts(self) -> tuple[Value, ...]:
        return self.head if self.is_fixed else (*self.head, self.rest, *self.tail)


def depth_of(value: Value) -> int:
    return 1 + max(map(depth_of, value.parts), default=0) if isinstance(value, Layout) else 0


def cells(value: Value) -> Iterator[Value]:
    found = [value]
    if isinstance(value, Layout):
        found = []
        for part in value.parts:  # most are plain values, which are spared the call
            found += cells(part) if isinstance(part, Layout) else (part,)
    return iter(found)


def spelled_out(array: Layout, length: int) -> tuple[Value, ...]:
    if array.is_fixed:
        return array.head * length if len(array.head) == 1 else array.head
    return array.head + (array.rest,) * (length - len(array.head) - len(array.tail)) + array.tail
