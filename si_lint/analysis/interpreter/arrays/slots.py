"""An array whose parts have a unit each: a buffer that is being filled, or a state vector.

It is described one axis at a time. Each slot of the first axis holds a description of the next
axis, or a plain number, which stands for all that lies below it, in however many dimensions.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace
from functools import reduce

import libcst as cst

from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import are_unlike, conform
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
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
from si_lint.analysis.values.merging import as_number, merge
from si_lint.quantities import products
from si_lint.quantities.agreement import judge
from si_lint.quantities.factors import Role, carries_unit, has_role
from si_lint.quantities.quantity import ANY_NUMBER, Quantity, literal, named
from si_lint.source import syntax

BLANK = literal(0.0)
# Along one axis, and in a whole array.
MAX_SLOTS = 16
_MAX_CELLS = MAX_SLOTS**2
_MAKERS = ("array", "asarray", "tensor")

Pairing = Callable[[Value, Value], Value]
# The rows of a matrix.
Grid = tuple[tuple[Value, ...], ...]


@immutable
class Slots(LibraryObject):
    """`head`, then any number of slots like `rest`, then `tail`. Without `rest`, just `head`."""

    head: tuple[Value, ...] = ()
    rest: Value = NOTHING
    tail: tuple[Value, ...] = ()
    # Each slot of `head` is a run of unknown length, as in `concatenate([r, v])`.
    is_joined: bool = False
    # It was stored into at computed places, and those in between may be meant for another unit.
    is_scattered: bool = False
    # `[0.0] * n`, which is filled like an array, but has the operators and methods of a list.
    is_list: bool = False
    # Too loosely known for matrix algebra: a loop may have skipped some of the slots that it is
    # taken to have filled, or each slot may be a whole row.
    is_vague: bool = False
    # It is the value of an annotation, so stores into it are checked.
    declared: bool = False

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
    def is_fixed(self) -> bool:
        return self.rest is NOTHING

    @property
    def parts(self) -> tuple[Value, ...]:
        return self.head if self.is_fixed else (*self.head, self.rest, *self.tail)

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
        """Any one slot. The 0 in `[x, 0]` may be a speed, but not that at the edge of a grid."""
        if self.is_fixed:
            return reduce(lambda a, b: paired(a, b, _as_peers), self.head) if self.head else UNKNOWN
        return reduce(lambda a, b: paired(a, b, _as_bulk_and_edge), self.parts, self.rest)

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
            return _conform_to_declared(frame, node, array, self, site)

        def collect(found: Value, wanted: Value) -> Value:
            pairs.append((found, wanted))
            return found

        paired(array, self, collect)
        written = _written_slots(node) if isinstance(array, Slots) else []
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


def is_zero(cell: Value) -> bool:
    return type(cell) is Quantity and cell.number == 0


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


def _declared_pairs(
    found: Value, wanted: Value, node: cst.CSTNode, index: tuple[object, ...] = ()
) -> Iterator[tuple[Value, Value, cst.CSTNode, tuple[object, ...]]]:
    """Each element with its declared unit, its code and its index, as far as the shapes agree."""
    if not isinstance(wanted, Slots):
        if not isinstance(found, Slots) or len(found.parts) == 1:  # as in a column vector
            yield (
                as_number(found) if depth_of(found) > 1 else next(cells(found)),
                wanted,
                node,
                index,
            )
        return
    if not isinstance(found, Slots):
        found = Slots((), found)
    if found.is_scattered or (found.is_vague and depth_of(found) > 1):
        return
    if not wanted.is_fixed:
        for part in found.parts if depth_of(found) == depth_of(wanted) else ():
            yield from _declared_pairs(part, wanted.rest, node, (*index, ":"))
        return
    length = len(wanted.head)
    if found.is_joined:  # only at its ends is it known which run a slot is in
        parts = (found.head[0], *[ANY_NUMBER] * (length - 2), found.head[-1])
    else:
        parts = found.head if found.is_fixed else _spelled_out(found, length)
    if len(parts) != length or (not found.is_fixed and depth_of(found) > depth_of(wanted)):
        return
    written = _written_slots(node)
    for n, (part, unit) in enumerate(zip(parts, wanted.head, strict=True)):
        code = written[n] if len(written) == length else node
        yield from _declared_pairs(part, unit, code, (*index, n))


def _conform_to_declared(
    frame: Frame, node: cst.CSTNode, array: Value, declared: Slots, site: Site
) -> bool:
    if isinstance(array, Quantity) and not _written_slots(node):
        # An array that was taken to have one unit may have been padded with zeros.
        units = (cell for cell in cells(declared) if isinstance(cell, Quantity))
        if any(judge(array, unit) is None for unit in units):
            return True
    for found, wanted, code, index in _declared_pairs(array, declared, node):
        subject = f"element [{', '.join(map(str, index))}] of {site.subject}"
        is_own = site.operand and code is not node and len(index) == depth_of(declared)
        operand = code if is_own and isinstance(code, cst.BaseExpression) else None
        if not conform(frame, code, found, wanted, site._replace(subject=subject, operand=operand)):
            return False
    return True


def _written_slots(node: cst.CSTNode) -> list[cst.BaseExpression]:
    """The code of each item of `[a, b]` or `array([a, b])`."""
    if type(node) is cst.Call and node.args and syntax.last_name(node) in _MAKERS:
        node = node.args[0].value
    if type(node) is not cst.List and type(node) is not cst.Tuple:
        return []
    return [item.value for item in node.elements if type(item) is cst.Element]


def is_bare(value: Value) -> bool:
    """Whether it is a number that says nothing of its unit."""
    return type(value) is Quantity and (value.is_literal or has_role(value.factors, Role.ANY))


def depth_of(value: Value) -> int:
    return 1 + max(map(depth_of, value.parts), default=0) if isinstance(value, Slots) else 0


def cells(value: Value) -> Iterator[Value]:
    if isinstance(value, Slots):
        for part in value.parts:
            yield from cells(part)
    else:
        yield value


def mapped(value: Value, change: Callable[[Value], Value]) -> Value:
    if not isinstance(value, Slots):
        return change(value)
    return value.with_parts(mapped(part, change) for part in value.parts)


def bounded(value: Value) -> Value:
    """One finding spoils the whole array, and one with too many parts is not followed."""
    found = list(cells(value))
    return FAILED if FAILED in found else value if len(found) <= _MAX_CELLS else UNKNOWN


def as_array(value: Value) -> Value:
    """What an array holds that is made of this value, slot by slot."""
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


def taken(cell: Value) -> Value:
    """A literal from an array may carry a unit, and a blank may have been filled through a view."""
    if type(cell) is not Quantity or not cell.is_literal:
        return cell
    return named(cell) if cell.number else ANY_NUMBER


def _is_coefficient(value: Value) -> bool:
    return type(value) is Quantity and bool(value.number) and not carries_unit(value.factors)


def _either_cell(first: Value, second: Value) -> Value:
    if first is BLANK or second is BLANK or first is second:
        return second if first is BLANK else first
    for one, other in ((first, second), (second, first)):
        # The 1 in a matrix that also holds `dt` is no time.
        if _is_coefficient(one) and isinstance(other, Quantity):
            if other.dimension or other.is_literal:
                return UNKNOWN
    return merge(first, second)


def _as_peers(first: Value, second: Value) -> Value:
    if is_bare(first) and is_bare(second):
        return first if first is second else ANY_NUMBER
    if is_bare(first) or is_bare(second):
        return unknown_from(first, second)
    if type(first) is Quantity and type(second) is Quantity:
        # Alone, half a ratio may take any unit. Beside a rate, as in a filter's gain, it does not.
        if bool(first.dimension) != bool(second.dimension):
            return UNKNOWN
    return merge(first, second)


def _as_bulk_and_edge(bulk: Value, edge: Value) -> Value:
    return _as_peers(bulk, edge) if is_bare(bulk) else _either_cell(bulk, edge)


def either(first: Value, second: Value) -> Value:
    """An array whose every slot is that of the one or that of the other."""
    return paired(first, second, _either_cell)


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
        mine, theirs = _spelled_out(first, length), _spelled_out(second, length)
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


def _spelled_out(array: Slots, length: int) -> tuple[Value, ...]:
    if array.is_fixed:
        return array.head * length if len(array.head) == 1 else array.head
    return array.head + (array.rest,) * (length - len(array.head) - len(array.tail)) + array.tail


def paired(first: Value, second: Value, pair: Pairing) -> Value:
    """Pair the cells of two arrays of one shape."""
    if not isinstance(first, Slots):
        return mapped(second, lambda cell: pair(first, cell))
    if not isinstance(second, Slots):
        return mapped(first, lambda cell: pair(cell, second))
    return zipped(first, second, lambda a, b: paired(a, b, pair))


def _are_as_long(first: Value, second: Slots) -> bool:
    is_fixed = isinstance(first, Slots) and first.is_fixed and second.is_fixed
    return is_fixed and isinstance(first, Slots) and len(first.head) == len(second.head)


def broadcast(first: Value, second: Value, pair: Pairing) -> Value:
    """Pair the cells of two arrays, of which one may be repeated along the other's first axes."""
    if not (isinstance(first, Slots) and isinstance(second, Slots)):
        return paired(first, second, pair)
    excess = depth_of(first) - depth_of(second)
    deep, flat = (first, second) if excess > 0 else (second, first)
    if not excess:
        return paired(first, second, pair)
    if _are_as_long(deep, flat):  # the slots of `array([x, v])` may be whole rows
        is_square = any(_are_as_long(row, flat) for row in deep.head)
        return UNKNOWN if is_square else paired(first, second, pair)
    if excess > 0:
        return deep.with_parts(broadcast(row, flat, pair) for row in deep.parts)
    return deep.with_parts(broadcast(flat, row, pair) for row in deep.parts)


def transposed(array: Slots) -> Value:
    """Only an array that is known to have two axes keeps its slots."""
    if depth_of(array) != 2:
        return array.as_number()
    shape = reduce(lambda a, b: paired(a, b, lambda *_: BLANK), array.parts)
    rows = [paired(shape, row, lambda _, cell: cell) for row in array.parts]
    if not isinstance(shape, Slots) or not all(isinstance(row, Slots) for row in rows):
        return UNKNOWN
    columns = zip(*(row.parts for row in rows if isinstance(row, Slots)), strict=True)
    return shape.with_parts(map(array.with_parts, columns))
