"""An array whose parts have a unit each: a buffer that is being filled, or a state vector.

It is described one axis at a time. Each slot of the first axis holds a description of the next
axis, or a plain number, which stands for all that lies below it, in however many dimensions.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from functools import reduce

import libcst as cst

from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.interpreter.arrays.declared import conform_to_declared, written_slots
from si_lint.analysis.interpreter.arrays.elements import (
    BLANK,
    as_bulk_and_edge,
    as_peers,
    either_cell,
    is_bare,
    is_zero,
    taken,
)
from si_lint.analysis.interpreter.arrays.layout import Layout, cells, spelled_out
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import are_unlike, conform
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, match_arguments
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.faults import Site
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import (
    FAILED,
    NOTHING,
    UNKNOWN,
    ContainerMethod,
    Either,
    Items,
    Record,
    Unknown,
    Value,
    has_units,
    unknown_from,
)
from si_lint.analysis.values.merging import as_number
from si_lint.quantities import products
from si_lint.quantities.quantity import ANY_NUMBER, Quantity

# Along one axis, and in a whole array.
MAX_SLOTS = 16
_MAX_CELLS = MAX_SLOTS**2

Pairing = Callable[[Value, Value], Value]
# The rows of a matrix.
Grid = tuple[tuple[Value, ...], ...]


@immutable
class Slots(Layout):
    """An array as the interpreter uses it: a layout, and what each operation on it gives."""

    @property
    def is_bounded(self) -> bool:
        return self.grid is not None

    @property
    def grid(self) -> Grid | None:
        """The elements, if it is a matrix of known size."""
        if not (_is_exact(self) and self.head):
            return None
        rows = tuple(row.head for row in self.head if type(row) is Slots and _is_exact(row))
        if len(rows) != len(self.head) or len(set(map(len, rows))) != 1 or not rows[0]:
            return None
        return None if any(type(cell) is Slots for row in rows for cell in row) else rows

    @property
    def has_units(self) -> bool:
        return any(map(has_units, self.parts))

    def with_parts(self, parts: Iterable[Value]) -> Slots:
        new, split = tuple(parts), len(self.head)
        head, rest, tail = (
            (new, NOTHING, self.tail)
            if self.is_fixed
            else (new[:split], new[split], new[split + 1 :])
        )
        return Slots(
            head, rest, tail, self.is_joined, self.is_scattered, self.is_list, self.is_vague
        )

    def widened(self, head: int, tail: int) -> Slots:
        """The same array, with at least so many slots spelled out at each end."""
        if self.is_fixed or (head <= len(self.head) and tail <= len(self.tail)):
            return self
        return replace(
            self,
            head=self.head + (self.rest,) * (head - len(self.head)),
            tail=(self.rest,) * (tail - len(self.tail)) + self.tail,
        )

    def element(self) -> Value:
        """The value of an arbitrary slot.

        The 0 in `[x, 0]` may stand for another unit, such as a speed. A 0 at the edge of a grid has
        the unit of the interior.
        """
        if self.is_fixed:
            return reduce(lambda a, b: paired(a, b, as_peers), self.head) if self.head else UNKNOWN
        return reduce(lambda a, b: paired(a, b, as_bulk_and_edge), self.parts, self.rest)

    def as_number(self) -> Value:
        number = as_number(_diagonal_alone(self).element())
        return ANY_NUMBER if is_bare(number) else number

    def as_list(self) -> Items:
        element = self.element()
        return Items(taken(simplified(element)) if has_units(element) else UNKNOWN)

    def as_record(self) -> Value:
        if not self.is_fixed:
            return self
        return Record(tuple(taken(simplified(part)) for part in self.head))

    def merged(self, other: Value, branch: Hashable) -> Value | None:
        if not isinstance(other, (Slots, Quantity, Record, Items)):
            return None
        both = either(self, as_array(other))
        return simplified(both) if type(other) is Quantity and not other.is_literal else both

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        if self.is_list:
            return ContainerMethod(self.as_list(), node.attr.value)
        member = frame.module.loader.numeric_member(node.attr.value)
        if not isinstance(member, Function):
            return UNKNOWN
        if not member.is_property:
            return Method(member, simplified(self))
        arguments = [Argument(simplified(self), node.value)]
        passed = match_arguments(member.parameters, arguments)
        reading = Invocation(frame, node, member, arguments, passed, {}, lambda *_: UNKNOWN)
        return frame.interpreter.library_result(reading)

    def negated(self) -> Value:
        return mapped(simplified(self), lambda cell: each(cell, products.negate))

    def conform_to(self, frame: Frame, node: cst.CSTNode, wanted: Value, site: Site) -> bool | None:
        if not isinstance(self.as_number(), Unknown):
            return None
        if isinstance(wanted, Record):
            whole = Record(self.head) if self.is_fixed and not self.is_joined else UNKNOWN
            return conform(frame, node, whole, wanted, site._replace(operand=None))
        if site.evidence and are_unlike(cells(self)):
            return True
        site = site._replace(subject=site.subject and f"a part of {site.subject}", operand=None)
        return all(conform(frame, node, cell, wanted, site) for cell in cells(self))

    def accept(self, frame: Frame, node: cst.CSTNode, value: Value, site: Site) -> bool:
        """One mistake may spoil every slot, so only the first is reported."""
        array, pairs = as_array(value), []
        if self.declared:
            return conform_to_declared(frame, node, array, self, site)

        def collect(found: Value, wanted: Value) -> Value:
            pairs.append((found, wanted))
            return found

        paired(array, self, collect)
        written = written_slots(node) if isinstance(array, Slots) else []
        for n, (found, wanted) in enumerate(pairs):
            place, inner = node, site._replace(subject=f"a part of {site.subject}", operand=None)
            if self.is_fixed and not self.is_joined:
                inner = inner._replace(subject=f"slot {n} of {site.subject}")
            if len(written) == len(pairs):
                place = written[n]
                inner = inner._replace(operand=site.operand and written[n])
            if not conform(frame, place, found, wanted, inner):
                return False
        return True

    def after_unseen_code(self) -> Value:
        if has_units(self.as_number()):
            return self
        left = mapped(self, lambda cell: UNKNOWN if is_bare(cell) else cell)
        return left if has_units(left) else UNKNOWN


def _is_exact(array: Slots) -> bool:
    is_loose = array.is_joined or array.is_scattered or array.is_vague or array.is_list
    return array.rest is NOTHING and not is_loose


def is_matrix(value: Value) -> bool:
    return type(value) is Slots and value.grid is not None


def matrix(rows: Iterable[Iterable[Value]]) -> Value:
    return bounded(Slots(tuple(Slots(tuple(row)) for row in rows)))


def _diagonal_alone(array: Slots) -> Slots:
    """A diagonal matrix has one unit if its diagonal has."""
    grid = array.grid
    if not grid or len(grid) != len(grid[0]):
        return array
    others = (cell for i, row in enumerate(grid) for j, cell in enumerate(row) if i != j)
    return Slots(tuple(r[i] for i, r in enumerate(grid))) if all(map(is_zero, others)) else array


def mapped(value: Value, change: Callable[[Value], Value]) -> Value:
    if not isinstance(value, Slots):
        return change(value)
    return value.with_parts(mapped(part, change) for part in value.parts)


def bounded(value: Value) -> Value:
    """The array itself, or FAILED if any element is, or UNKNOWN if it has too many elements."""
    found = list(cells(value))
    return FAILED if FAILED in found else value if len(found) <= _MAX_CELLS else UNKNOWN


def as_array(value: Value) -> Value:
    """The array that this value converts to, slot by slot."""
    if isinstance(value, Slots):
        if value.declared:  # a copy may take other units
            return mapped(value, lambda cell: cell)
        return replace(value, is_list=False) if value.is_list else value
    if isinstance(value, Record):
        return bounded(
            Slots(tuple(map(as_array, value.items))) if value.items else Slots((), BLANK)
        )
    if isinstance(value, Items):
        return Slots((), BLANK if value.element is NOTHING else as_array(value.element))
    number = as_number(value)
    return number if isinstance(number, (Quantity, Either)) else unknown_from(number)


def simplified(value: Value) -> Value:
    """A plain quantity for an array that has one unit throughout. A matrix keeps its shape."""
    if not isinstance(value, Slots):
        return value
    if not is_matrix(value) and has_units(number := value.as_number()):
        return number
    found = list(cells(value))
    return unknown_from(*found) if all(isinstance(cell, Unknown) for cell in found) else value


def either(first: Value, second: Value) -> Value:
    """Merge two arrays slot by slot, as where two paths join."""
    return paired(first, second, either_cell)


def zipped(first: Slots, second: Slots, pair: Pairing) -> Value:
    """Pair the slots of the first axis."""
    if first.is_joined != second.is_joined:
        if first.is_joined:
            other = second.element()
            return first.with_parts(pair(part, other) for part in first.head)
        other = first.element()
        return second.with_parts(pair(other, part) for part in second.head)
    if first.is_fixed or second.is_fixed:
        length = max(len(side.head) for side in (first, second) if side.is_fixed)
        mine, theirs = spelled_out(first, length), spelled_out(second, length)
        if len(mine) != len(theirs):
            return UNKNOWN
        shape = first if first.is_fixed else second
    else:
        shape = first.widened(len(second.head), len(second.tail))
        mine, theirs = shape.parts, second.widened(len(shape.head), len(shape.tail)).parts
    shape = replace(
        shape,
        is_scattered=first.is_scattered or second.is_scattered,
        is_vague=first.is_vague or second.is_vague,
    )
    return shape.with_parts(map(pair, mine, theirs))


def paired(first: Value, second: Value, pair: Pairing) -> Value:
    """Pair the cells of two arrays of one shape."""
    if not isinstance(first, Slots):
        return mapped(second, lambda cell: pair(first, cell))
    if not isinstance(second, Slots):
        return mapped(first, lambda cell: pair(cell, second))
    return zipped(first, second, lambda a, b: paired(a, b, pair))
