"""NumPy."""

from __future__ import annotations

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.arithmetic import fold
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Either,
    Items,
    Record,
    Value,
    unknown_from,
)
from si_lint.analysis.values.merging import as_number, display, options_of
from si_lint.quantities import sums
from si_lint.quantities.quantity import (
    COUNT,
    Quantity,
)


def _array(call: Invocation) -> Value:
    value = call.first
    number = as_number(Record(value.items, "array") if isinstance(value, Record) else value)
    if isinstance(value, Record) and not isinstance(number, (Quantity, Either)):
        is_flat = not any(isinstance(item, (Record, Items)) for item in value.items)
        return Record(value.items, "array") if is_flat and value.items else UNKNOWN
    return number if isinstance(number, (Quantity, Either)) else unknown_from(number)


def _stack(call: Invocation) -> Value:
    """Arrays of unlike dimensions make a state vector. Of one dimension, they must agree."""
    named = filter(None, map(call.named, call.function.behaviours["stack"]))
    node, whole = call.operands[0].node, call.first
    if pieces := tuple(argument.value for argument in named):
        node, whole = call.node, Record(pieces)
    if isinstance(whole, Record):
        whole = Record(whole.items, "array")
        parts = [as_number(item) for item in whole.items]
        numbers = [part for part in parts if isinstance(part, (Quantity, Either))]
        dimensions = {q.dimension for part in numbers for q in options_of(part) if not q.is_literal}
        if len(dimensions) == 1 and dimensions.pop() and len(numbers) == len(parts):
            if fold(arithmetic.JOIN, call, [Argument(part, node) for part in parts]) is FAILED:
                return FAILED
    return each(whole, lambda value: value)


def _gradient(call: Invocation) -> Value:
    first, *steps = call.positional or call.operands
    change = each(first.value, sums.spread)
    if len(steps) > 1:
        return UNKNOWN
    for step in steps:
        spacing = step._replace(value=each(step.value, sums.spread))
        change = call.combine(arithmetic.DIVIDE, change, spacing)
    return change


LIBRARY = Library(
    behaviours={
        "shape": lambda _: Items(COUNT),
        "array": _array,
        "stack": _stack,
        "gradient": _gradient,
        "meshgrid": lambda call: display(
            (as_number(a.value) for a in call.positional), is_tuple=True
        ),
    },
    conventions=Conventions(
        array_types=("NDArray", "ndarray", "ArrayLike"),
        transparent_decorators=("vectorize", "errstate"),
        numeric_classes=("numpy.ndarray",),
    ),
)
