"""One value for several: after a branch, or for the elements of a container."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable

from si_lint.analysis.values.kinds import (
    ANY_READING,
    NONE,
    NOTHING,
    UNKNOWN,
    Callback,
    Either,
    Entity,
    Items,
    Record,
    Table,
    Unknown,
    Value,
    contained,
    has_units,
    unknown_from,
)
from si_lint.quantities import sums
from si_lint.quantities.factors import CONVERSION_ROLES, Factor, Role
from si_lint.quantities.quantity import Quantity, remembered
from si_lint.units.algebra import TIME

_MAX_PATHS = 4
_MAX_ITEMS = 16


def _may_convert(factor: Factor, value: Quantity) -> bool:
    if factor.role is Role.PI:  # in a flow or a mass, π belongs to a circle's area
        return bool(value.unit.tags) or not value.dimension.without(TIME)
    return factor.role in CONVERSION_ROLES or not 1 / 8 < factor.value < 8


@remembered
def _one_for_both(first: Quantity, second: Quantity) -> Quantity | None:
    if not (first.is_literal or second.is_literal) and first.factors != second.factors:
        # `t * 1000` on one path and `t` on the other would agree only if 1000 were no conversion,
        # which is unlikely.
        mine, theirs = Counter(first.factors), Counter(second.factors)
        differing = (mine - theirs) + (theirs - mine)
        if any(_may_convert(factor, side) for factor in differing for side in (first, second)):
            return None
    value, verdict = sums.meet(first, second)
    return None if verdict else value


def options_of(value: Quantity | Either) -> tuple[Quantity, ...]:
    return value.options if isinstance(value, Either) else (value,)


def _merge_numbers(first: Quantity | Either, second: Quantity | Either, branch: Hashable) -> Value:
    if isinstance(first, Quantity) and isinstance(second, Quantity):
        one = _one_for_both(first, second)
        return one or (UNKNOWN if branch is None else Either((first, second), branch))
    for this, other in ((first, second), (second, first)):
        if isinstance(this, Quantity) and this.is_literal:
            return other
    if any(isinstance(side, Either) and side.branch == ANY_READING for side in (first, second)):
        return UNKNOWN
    options = tuple(dict.fromkeys(options_of(first) + options_of(second)))
    if branch is None or len(options) > _MAX_PATHS:
        return UNKNOWN
    # The options no longer stand in the order of one branch's two paths.
    return Either(options, (branch, options))


def _one_signature(first: Value, second: Value) -> Callback | None:
    """Of two functions, what both declare."""
    mine = first.as_callback() if isinstance(first, Entity) else first
    theirs = mine and (second.as_callback() if isinstance(second, Entity) else second)
    if not (isinstance(mine, Callback) and isinstance(theirs, Callback)):
        return None
    pairs = zip(mine.parameters, theirs.parameters, strict=False)
    parameters, result = tuple(a if a == b else UNKNOWN for a, b in pairs), mine.result
    return Callback(parameters, result) if result == theirs.result and has_units(result) else None


def merge(first: Value, second: Value, branch: Hashable = None) -> Value:
    """A value that is either of the two. Different units give unknown, unless `branch` is set."""
    if first is second or second is NOTHING:
        return first
    if type(first) is Quantity and type(second) is Quantity:
        return _merge_numbers(first, second, branch)
    if first == second:
        return first
    if isinstance(first, (Unknown, Quantity)) and isinstance(second, (Unknown, Quantity)):
        return unknown_from(first, second)
    if first is NOTHING or first == NONE:
        return second
    if second == NONE:
        return first
    match first, second:
        case (Quantity() | Either(), Quantity() | Either()):
            return _merge_numbers(first, second, branch)
        case (Record(), Record()) if len(first.items) == len(second.items):
            pairs = zip(first.items, second.items, strict=True)
            return Record(tuple(merge(a, b, branch) for a, b in pairs), first.kind)
        case (Record() | Items(), Record() | Items()):
            return Items(merge(element_of(first), element_of(second)))
        case (Table(), Table()):
            mine, theirs = dict(first.entries), dict(second.entries)
            entries = (
                (k, merge(mine.get(k, first.value), theirs.get(k, second.value), branch))
                for k in theirs | mine
            )
            key, value = merge(first.key, second.key), merge(first.value, second.value)
            return Table(key, value, tuple(entries))
    for this, other in ((first, second), (second, first)):
        if isinstance(this, Entity) and (merged := this.merged(other, branch)):
            return merged
    return _one_signature(first, second) or unknown_from(first, second)


def common(values: Iterable[Value]) -> Value:
    result: Value = NOTHING
    for value in values:
        result = merge(result, value)
    return result


def values_of(table: Table) -> Value:
    return common((table.value, *(value for _, value in table.entries)))


def element_of(value: Value) -> Value:
    """What iterating over a value gives. An array's elements have the array's unit."""
    match value:
        case Items(element) | Table(element):
            return element
        case Record(items):
            return common(items)
        case Quantity() | Either() | Unknown():
            return value
        case Entity():
            return value.element()
    return UNKNOWN


def _numbers_in(value: Value) -> list[Value]:
    if isinstance(value, Items):
        return _numbers_in(value.element)
    if isinstance(value, Record):
        return [number for item in value.items for number in _numbers_in(item)]
    return [value.as_number() if isinstance(value, Entity) else value]


def as_number(value: Value) -> Value:
    """A value as an operand of array arithmetic, in which a list stands for its elements."""
    if not isinstance(value, (Items, Record)):
        return value.as_number() if isinstance(value, Entity) else value
    numbers = _numbers_in(value)
    number = common(numbers)
    # The 1 in `[[1, dt], [0, 1]]` and the 0 in `[x, 0]` need not share their neighbour's unit. But
    # a tuple such as `(0, end)` is a range, with one unit.
    blanks = (None, 0) if isinstance(value, Record) and value.kind == "tuple" else (None,)
    is_mixed = any(
        isinstance(item, Quantity)
        and (item.number not in blanks or (item.is_literal and item.is_unstated))
        for item in numbers
    )
    has_unit = isinstance(number, Quantity) and (number.dimension or number.unit.tags)
    return UNKNOWN if is_mixed and has_unit else number


def display(items: Iterable[Value], is_tuple: bool) -> Record | Items:
    kept = tuple(map(contained, items))
    if len(kept) > _MAX_ITEMS:
        return Items(common(kept))
    return Record(kept, "tuple" if is_tuple else "list")
