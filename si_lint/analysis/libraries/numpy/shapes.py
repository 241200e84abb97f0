"""Making, joining and reshaping arrays, with a unit for each slot where they differ."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import libcst as cst

from si_lint.analysis.interpreter import arithmetic, containers
from si_lint.analysis.interpreter.arrays import broadcasting, elements, layout, matrices, slots
from si_lint.analysis.interpreter.arrays.elements import BLANK
from si_lint.analysis.interpreter.arrays.indices import small_integer
from si_lint.analysis.interpreter.arrays.slots import Slots, as_array, simplified
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.arithmetic import fold
from si_lint.analysis.libraries.library import Behaviours, Guards
from si_lint.analysis.libraries.numpy.options import holds_plain_numbers
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import (
    FAILED,
    NONE,
    UNKNOWN,
    Either,
    Items,
    Record,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import as_number, display, options_of
from si_lint.quantities.factors import Role
from si_lint.quantities.quantity import ANY_NUMBER, COUNT, SHIFTED, Quantity, literal

# A longer axis is more likely a series of samples than a vector of different quantities.
_LONGEST_VECTOR = 9
_MAX_AXES = 4


def _is_multiple(length: Argument) -> bool:
    """Whether a length is a product such as `2 * n`, so that the array may hold several blocks."""
    code, value = length.node, length.value
    if isinstance(value, Quantity) and value.number is not None:
        return False
    if type(code) is cst.BinaryOperation and type(code.operator) is cst.Multiply:
        return any(
            type(side) is cst.Integer and len(side.value) == 1 for side in (code.left, code.right)
        )
    is_count = isinstance(value, Quantity) and not value.parts and not value.traits & SHIFTED
    factors = value.factors if is_count and isinstance(value, Quantity) else ()
    return any(f.role is Role.PURE and f.value > 1 and f.power == 1 for f in factors)


def _blank(call: Invocation) -> Value:
    lengths = call.first.items if isinstance(call.first, Record) else (call.first,)
    if len(call.positional) > 1 and "lengths" in call.function.behaviours:
        lengths = tuple(argument.value for argument in call.positional)
    if not holds_plain_numbers(call) or len(lengths) > _MAX_AXES:
        return UNKNOWN
    if len(lengths) == 1 and _is_multiple(call.operands[0]):
        return UNKNOWN
    array: Value = BLANK
    is_matrix = len(lengths) == 2 and all(map(small_integer, lengths))
    longest = slots.MAX_SLOTS if is_matrix else _LONGEST_VECTOR
    for value in reversed(lengths):
        length = small_integer(value) or 0
        is_vector = 0 < length <= longest and layout.depth_of(array) < 2
        array = Slots((array,) * length) if is_vector else Slots((), array)
    return slots.bounded(array)


def _blank_like(call: Invocation) -> Value:
    if not holds_plain_numbers(call):
        return UNKNOWN
    model = None if call.named("shape") else as_array(call.first)
    is_shaped = isinstance(model, Slots) and not model.is_joined
    return slots.mapped(model, lambda _: BLANK) if model and is_shaped else Slots((), BLANK)


def _ones(call: Invocation) -> Value:
    """A literal, so that `start * ones(n)` is still a temperature."""
    return literal(1.0) if holds_plain_numbers(call) else UNKNOWN


def _array(call: Invocation) -> Value:
    if not holds_plain_numbers(call):
        return UNKNOWN
    if type(call.first) is Slots:
        return as_array(call.first)
    array = as_array(containers.as_record(call.first))
    if isinstance(call.first, (Record, Items)) and call.first != Record((), "list"):
        found = list(layout.cells(array))
        # The places of its zeros and ones matter in a matrix product.
        is_pattern = slots.is_matrix(array) or (
            len(found) > 1 and any(map(elements.is_zero, found))
        )
        if not is_pattern and all(type(cell) is Quantity and cell.is_literal for cell in found):
            return as_number(call.first)
    return simplified(array)


def _fill(call: Invocation) -> Value:
    array, *value = call.operands
    if value and isinstance(call.node, cst.Call):
        filled = simplified(as_array(value[0].value))
        if call.named("where"):
            filled = _partly_filled(array.value, filled)
        containers.replace_variable(call.frame, array.node, filled)
    return NONE


def _partly_filled(array: Value, value: Value) -> Value:
    filled = slots.either(as_array(array), as_array(as_number(value)))
    return simplified(replace(filled, is_vague=True) if isinstance(filled, Slots) else filled)


def _fill_some(call: Invocation) -> Value:
    array, *others = call.operands
    if others and (value := call.named(call.function.behaviours["fill_some"][0])):
        containers.replace_variable(
            call.frame, array.node, _partly_filled(array.value, value.value)
        )
    return NONE


def _axis(call: Invocation, default: int | None) -> int | None:
    given = call.named("axis") or call.named("dim")
    return small_integer(given.value) if given else default


def _as_rows(call: Invocation) -> Slots | None:
    """The arrays of the first argument as the rows of a table, if each has one axis at most."""
    table = as_array(call.first)
    if not isinstance(table, Slots) or layout.depth_of(table) > 2:
        return None
    return table.with_parts(p if isinstance(p, Slots) else Slots((), p) for p in table.parts)


def _table(by_columns: bool, call: Invocation) -> Value:
    """Rows and columns of a table may differ in scale as well as in dimension."""
    table = _as_rows(call)
    if table is None:
        is_stacked = isinstance(call.first, Record) and not by_columns
        pieces = call.first.items if is_stacked and isinstance(call.first, Record) else ()
        if pieces and all(layout.depth_of(piece) == 2 for piece in pieces):
            return _tables_joined(pieces, 0)
        return as_number(call.first)
    if by_columns and any(isinstance(row, Slots) and row.head for row in table.parts):
        return as_number(table)  # it may be a table itself, and shift the columns after it
    return simplified(broadcasting.transposed(table) if by_columns else table)


def _stack(call: Invocation) -> Value:
    axis = _axis(call, 0)
    if axis == 0:
        return _array(call)
    table = _as_rows(call) if axis in (1, -1) else None
    return simplified(broadcasting.transposed(table)) if table else as_number(call.first)


def _without_gaps(piece: Value) -> Value:
    """A `nan` among the numbers has no unit of its own."""
    if isinstance(piece, Slots) and piece.is_fixed:
        return Slots(tuple(part for part in piece.head if part is not ANY_NUMBER))
    return piece


def _clash(call: Invocation, node: cst.CSTNode, pieces: tuple[Value, ...]) -> bool:
    """Arrays of unlike dimensions make a state vector. Of one dimension, they must agree."""
    parts = [as_number(_without_gaps(piece)) for piece in pieces]
    numbers = [part for part in parts if isinstance(part, (Quantity, Either))]
    dimensions = {q.dimension for part in numbers for q in options_of(part) if not q.is_literal}
    if len(dimensions) != 1 or not dimensions.pop() or len(numbers) != len(parts):
        return False
    return fold(arithmetic.JOIN, call, [Argument(part, node) for part in parts]) is FAILED


def _is_one_number(piece: Value) -> bool:
    is_single = isinstance(piece, Slots) and piece.is_fixed and len(piece.head) == 1
    return is_single and elements.is_bare(as_number(piece))


def _end_to_end(pieces: list[Value]) -> Value:
    """A series that starts from a number, or the runs of a state vector, such as `[*t, 0]`."""
    if any(layout.depth_of(piece) > 1 for piece in pieces):
        return UNKNOWN
    known = [p for p in pieces if isinstance(p, Slots) and p.is_fixed and not p.is_joined]
    if len(known) == len(pieces):
        return slots.bounded(Slots(tuple(part for piece in known for part in piece.head)))
    runs = [as_number(piece) for piece in pieces]
    if any(isinstance(p, Slots) and not isinstance(as_number(p), Quantity) for p in pieces):
        return UNKNOWN
    if len(runs) == 2 and _is_one_number(pieces[0]):
        return Slots((BLANK,), runs[1])
    return Slots(tuple(runs), is_joined=True)


def _concatenate(call: Invocation) -> Value:
    named = filter(None, map(call.named, call.function.behaviours["concatenate"]))
    node, whole = call.operands[0].node, call.first
    if pieces := tuple(argument.value for argument in named):
        node, whole = call.node, Record(pieces)
    if not isinstance(whole, Record) or not whole.items:
        return as_number(whole)
    if not all(map(slots.is_matrix, whole.items)) and _clash(call, node, whole.items):
        return FAILED
    parts = [as_array(piece) for piece in whole.items]
    if pieces:  # `append(series, 0)`
        parts = [Slots((part,)) if elements.is_bare(part) else part for part in parts]
    number = Slots(tuple(map(as_number, parts))).as_number()
    place, axis = call.named("obj"), _axis(call, 0)
    if isinstance(number, Quantity) and not all(map(slots.is_matrix, parts)):
        return number
    if all(layout.depth_of(part) == 2 for part in parts) and not place:
        return _tables_joined(parts, 1 if call.function.name == "hstack" else axis)
    if axis != 0 or (place and small_integer(place.value) != 0):
        return number
    joined = _end_to_end(parts[::-1] if place else parts)
    return joined if has_units(joined) else simplified(joined)


def _tables_joined(tables: Sequence[Value], axis: int | None) -> Value:
    """Join tables along an axis, where both must have the same units."""
    along = [as_array(table) for table in tables]
    if axis in (0, 1, -1) and all(map(slots.is_matrix, along)):
        return matrices.joined([along] if axis else [[table] for table in along])
    if axis in (1, -1):
        along = [broadcasting.transposed(t) if isinstance(t, Slots) else t for t in along]
    if axis not in (0, 1, -1) or not all(isinstance(t, Slots) and len(t.parts) == 1 for t in along):
        return UNKNOWN
    whole = Slots((), Slots(tuple(t.parts[0] for t in along if isinstance(t, Slots))).element())
    return simplified(broadcasting.transposed(whole) if axis else whole)


def _split(call: Invocation) -> Value | None:
    """A vector that is cut into as many pieces as it was joined from, or into equal ones."""
    array, count = call.passed and call.first, call.named("indices_or_sections")
    pieces = count and small_integer(count.value)
    if type(array) is not Slots or not array.is_fixed or not pieces or _axis(call, 0) != 0:
        return None
    size, excess = divmod(len(array.head), pieces)
    if excess or pieces < 0 or (array.is_joined and pieces != 2) or not size:
        return UNKNOWN
    if array.is_joined:
        return Record(tuple(map(elements.taken, array.head)), "list") if size == 1 else UNKNOWN
    starts = range(0, len(array.head), size)
    return Record(tuple(simplified(Slots(array.head[n : n + size])) for n in starts), "list")


def _again(call: Invocation, value: Value) -> Value:
    """The same call with another first operand."""
    first = call.operands[0]
    arguments = [
        Argument(elements.taken(value), call.node, a.keyword) if a is first else a
        for a in call.arguments
        if a.keyword != "out"
    ]
    return call.call(call.frame, call.node, call.function, arguments)


def _on_slots(work: Callable[[Invocation, Slots], Value]) -> Callable[[Invocation], Value | None]:
    def guard(call: Invocation) -> Value | None:
        array = call.passed and call.first
        if type(array) is not Slots or isinstance(array.as_number(), Quantity):
            return None
        return simplified(slots.bounded(work(call, array)))

    return guard


def _each_slot(call: Invocation, array: Slots) -> Value:
    others = (as_array(a.value) for a in call.operands[1:] if a.value != NONE)
    if not all(elements.is_bare(other) for other in others):
        return UNKNOWN
    return slots.mapped(array, partial(_again, call))


def _along_an_axis(call: Invocation, array: Slots) -> Value:
    axis = _axis(call, None)
    if layout.depth_of(array) != 2 or axis not in (0, 1, -1) or call.named("keepdims"):
        return UNKNOWN
    left = array.element() if axis == 0 else array.with_parts(map(as_number, array.parts))
    return slots.mapped(left, partial(_again, call))


def _kept(call: Invocation) -> Value | None:
    is_kept = call.passed and type(call.first) is Slots and holds_plain_numbers(call)
    return as_array(call.first) if is_kept and not call.named("data") else None


def _transposed(call: Invocation) -> Value | None:
    array = call.first if len(call.passed) == 1 else None
    return simplified(broadcasting.transposed(array)) if type(array) is Slots else None


GUARDS: Guards = {
    "each_slot": _on_slots(_each_slot),
    "along_an_axis": _on_slots(_along_an_axis),
    "split": _split,
    "keeps_slots": _kept,
    "transposed": _transposed,
}
BEHAVIOURS: Behaviours = {
    "shape": lambda _: Items(COUNT),
    "blank": _blank,
    "blank_like": _blank_like,
    "ones": _ones,
    "array": _array,
    "fill": _fill,
    "fill_some": _fill_some,
    "rows": partial(_table, False),
    "columns": partial(_table, True),
    "stack": _stack,
    "concatenate": _concatenate,
    "meshgrid": lambda call: display((as_number(a.value) for a in call.positional), is_tuple=True),
}
