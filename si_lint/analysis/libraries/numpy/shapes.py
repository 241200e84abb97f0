"""Making, joining and reshaping arrays, with a unit for each slot where they differ."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import libcst as cst

from si_lint.analysis.interpreter import arithmetic, containers
from si_lint.analysis.interpreter.arrays import slots
from si_lint.analysis.interpreter.arrays.indices import small_integer
from si_lint.analysis.interpreter.arrays.slots import BLANK, Slots, as_array, simplified
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.arithmetic import fold
from si_lint.analysis.libraries.library import Behaviours, Guards
from si_lint.analysis.libraries.numpy.options import holds_plain_numbers
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import FAILED, NONE, UNKNOWN, Either, Items, Record, Value
from si_lint.analysis.values.merging import as_number, display, options_of
from si_lint.quantities.quantity import ANY_NUMBER, COUNT, Quantity, literal

# A longer axis is rather a series of samples than a vector of unlike things.
_LONGEST_VECTOR = 9
_MAX_AXES = 4


def _blank(call: Invocation) -> Value:
    lengths = call.first.items if isinstance(call.first, Record) else (call.first,)
    if len(call.positional) > 1 and "lengths" in call.function.behaviours:
        lengths = tuple(argument.value for argument in call.positional)
    if not holds_plain_numbers(call) or len(lengths) > _MAX_AXES:
        return UNKNOWN
    array: Value = BLANK
    for value in reversed(lengths):
        length = small_integer(value) or 0
        is_vector = 0 < length <= _LONGEST_VECTOR and slots.depth_of(array) < 2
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
        if all(type(cell) is Quantity and cell.is_literal for cell in slots.cells(array)):
            return as_number(call.first)
    return simplified(array)


def _fill(call: Invocation) -> Value:
    array, *value = call.operands
    if value and isinstance(call.node, cst.Call):
        containers.replace_variable(call.frame, array.node, simplified(as_array(value[0].value)))
    return NONE


def _axis(call: Invocation, default: int | None) -> int | None:
    given = call.named("axis") or call.named("dim")
    return small_integer(given.value) if given else default


def _as_rows(call: Invocation) -> Slots | None:
    """The arrays of the first argument as the rows of a table, if each has one axis at most."""
    table = as_array(call.first)
    if not isinstance(table, Slots) or slots.depth_of(table) > 2:
        return None
    return table.with_parts(p if isinstance(p, Slots) else Slots((), p) for p in table.parts)


def _table(by_columns: bool, call: Invocation) -> Value:
    """Rows and columns of a table may differ in scale as well as in dimension."""
    table = _as_rows(call)
    if table is None:
        return as_number(call.first)
    if by_columns and any(isinstance(row, Slots) and row.head for row in table.parts):
        return as_number(table)  # it may be a table itself, and shift the columns after it
    return simplified(slots.transposed(table) if by_columns else table)


def _stack(call: Invocation) -> Value:
    axis = _axis(call, 0)
    if axis == 0:
        return _array(call)
    table = _as_rows(call) if axis in (1, -1) else None
    return simplified(slots.transposed(table)) if table else as_number(call.first)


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


def _end_to_end(pieces: list[Value]) -> Value:
    """Of a series with a number at one end, or of the runs of a state vector."""
    if any(slots.depth_of(piece) > 1 for piece in pieces):
        return UNKNOWN
    known = [p for p in pieces if isinstance(p, Slots) and p.is_fixed and not p.is_joined]
    if len(known) == len(pieces):
        return slots.bounded(Slots(tuple(part for piece in known for part in piece.head)))
    runs = [as_number(piece) for piece in pieces]
    if any(isinstance(p, Slots) and not isinstance(as_number(p), Quantity) for p in pieces):
        return UNKNOWN
    series = [
        run
        for run, piece in zip(runs, pieces, strict=True)
        if piece not in known or not slots.is_bare(run)
    ]
    return Slots(tuple(series if len(series) == 1 else runs), is_joined=True)


def _concatenate(call: Invocation) -> Value:
    named = filter(None, map(call.named, call.function.behaviours["concatenate"]))
    node, whole = call.operands[0].node, call.first
    if pieces := tuple(argument.value for argument in named):
        node, whole = call.node, Record(pieces)
    if not isinstance(whole, Record) or not whole.items:
        return as_number(whole)
    if _clash(call, node, whole.items):
        return FAILED
    parts = [as_array(piece) for piece in whole.items]
    if pieces:  # `append(series, 0)`
        parts = [Slots((part,)) if slots.is_bare(part) else part for part in parts]
    number = Slots(tuple(map(as_number, parts))).as_number()
    if isinstance(number, Quantity) or call.named("obj") or _axis(call, 0) != 0:
        return number
    return simplified(_end_to_end(parts))


def _again(call: Invocation, value: Value) -> Value:
    """The same call with another first operand."""
    first = call.operands[0]
    arguments = [
        Argument(slots.taken(value), call.node, a.keyword) if a is first else a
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
    if not all(slots.is_bare(other) for other in others):
        return UNKNOWN
    return slots.mapped(array, partial(_again, call))


def _along_an_axis(call: Invocation, array: Slots) -> Value:
    axis = _axis(call, None)
    if slots.depth_of(array) != 2 or axis not in (0, 1, -1) or call.named("keepdims"):
        return UNKNOWN
    left = array.element() if axis == 0 else array.with_parts(map(as_number, array.parts))
    return slots.mapped(left, partial(_again, call))


def _kept(call: Invocation) -> Value | None:
    is_kept = call.passed and type(call.first) is Slots and holds_plain_numbers(call)
    return as_array(call.first) if is_kept and not call.named("data") else None


def _transposed(call: Invocation) -> Value | None:
    array = call.first if len(call.passed) == 1 else None
    return simplified(slots.transposed(array)) if type(array) is Slots else None


GUARDS: Guards = {
    "each_slot": _on_slots(_each_slot),
    "along_an_axis": _on_slots(_along_an_axis),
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
    "rows": partial(_table, False),
    "columns": partial(_table, True),
    "stack": _stack,
    "concatenate": _concatenate,
    "meshgrid": lambda call: display((as_number(a.value) for a in call.positional), is_tuple=True),
}
