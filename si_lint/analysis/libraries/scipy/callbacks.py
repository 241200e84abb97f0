"""What the routines that call a function share: its arguments, and the units of its variable."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.arrays.elements import is_bare
from si_lint.analysis.interpreter.arrays.slots import Slots, as_array, mapped, paired, simplified
from si_lint.analysis.interpreter.calls.callbacks import CallingBack
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import UNKNOWN, Record, Unknown, Value, has_units
from si_lint.quantities.quantity import Quantity


def calling_back(call: Invocation, callback: Argument | None = None) -> CallingBack:
    """For the first argument, which is given the items of `args` after the routine's own."""
    given, extras = call.named("args"), []
    if given and isinstance(given.value, Record) and given.value.kind == "tuple":
        items, written = given.value.items, getattr(given.node, "elements", ())
        is_written = len(written) == len(items) and all(type(e) is cst.Element for e in written)
        extras = [
            Argument(
                item, written[n].value if is_written else given.node, is_made_up=not is_written
            )
            for n, item in enumerate(items)
        ]
    elif given and type(given.node) is cst.Name and isinstance(given.value, Quantity):
        extras = [given._replace(keyword=None)]
    elif given or any(argument.is_spread for argument in call.arguments):
        extras = [Argument(UNKNOWN, call.node, is_spread=True)]
    if call.named("kwargs"):
        extras.append(Argument(UNKNOWN, call.node, "**", is_spread=True))
    return CallingBack(call.frame, call.function.name, callback or call.operands[0], extras)


def stated(value: Value) -> Value:
    """An initial value, in which slots that hold a plain number count as unknown."""
    if isinstance(value, Slots) and value.is_scattered:  # `y[:n] = x` leaves the speeds at zero
        return UNKNOWN
    return mapped(as_array(value), lambda cell: UNKNOWN if is_bare(cell) else cell)


def completed(start: Value, others: Value) -> Value:
    """With the unknown slots taken from another array."""
    both = paired(start, stated(others), lambda a, b: b if isinstance(a, Unknown) else a)
    return both if has_units(both) else start


def variable_of(call: Invocation, back: CallingBack, start: Value | None = None) -> Value:
    """The unit of the one variable: by its start or bounds, or as the callback declares it."""
    own = stated(call.solution.get("'x", UNKNOWN) if start is None else start)
    return simplified(completed(own, back.declared(1)[0]))
