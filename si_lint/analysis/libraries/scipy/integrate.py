"""Integrals of functions, and differential equations."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arrays.layout import cells, depth_of
from si_lint.analysis.interpreter.arrays.slots import Slots, bounded, mapped, paired, simplified
from si_lint.analysis.interpreter.calls.callbacks import CallingBack
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.containers import as_record
from si_lint.analysis.libraries.fields import Fields
from si_lint.analysis.libraries.library import Behaviours
from si_lint.analysis.libraries.numpy.calculus import per, times
from si_lint.analysis.libraries.scipy.callbacks import (
    calling_back,
    completed,
    stated,
    variable_of,
)
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Callback,
    Constant,
    Items,
    Record,
    Unknown,
    Value,
    has_units,
)
from si_lint.quantities import sums
from si_lint.quantities.factors import carries_unit
from si_lint.quantities.quantity import Quantity

# Each trial run of the callback carries a unit one slot further: acceleration, speed, position.
_TRIALS = 3


def _integral(call: Invocation) -> Value:
    if call.by_signature() is FAILED:
        return FAILED
    back = calling_back(call)
    x = variable_of(call, back)
    area = simplified(mapped(stated(back.run(x)), lambda y: times(call, y, x)))
    return FAILED if area is FAILED else Record((area, UNKNOWN))


def _is_firm(value: Value) -> bool:
    return isinstance(value, Quantity) and has_units(value) and not carries_unit(value.factors)


def _time_between(call: Invocation, state: Value, rates: Value) -> Value:
    """The first slot that is known together with its rate tells the unit of time."""
    spans = paired(state, rates, lambda y, r: per(call, y, r) if _is_firm(r) else UNKNOWN)
    span = next(filter(_is_firm, cells(spans)), UNKNOWN)
    is_plain = isinstance(span, Quantity) and span.dimension and not span.factors
    return arithmetic.each(span, sums.without_zero) if is_plain else UNKNOWN


def _worked_out(
    call: Invocation, rates_at: Callable[[Value, Value], Value], time: Value, state: Value
) -> tuple[Value, Value]:
    """Infer the units of plain numbers in the limits and the initial state from the rates."""
    for _ in range(_TRIALS):
        if has_units(time) and not any(isinstance(cell, Unknown) for cell in cells(state)):
            break
        before, rates = (time, state), stated(rates_at(time, simplified(state)))
        if not has_units(time):
            time = _time_between(call, state, rates)
        gain = partial(times, call, step=time)
        state = completed(
            state, mapped(mapped(rates, lambda r: r if _is_firm(r) else UNKNOWN), gain)
        )
        if (time, state) == before:
            break
    return time, state


def _solve(call: Invocation, back: CallingBack, order: slice) -> tuple[Value, Value] | None:
    """The units of time and of the state. `order` arranges them as the callback takes them."""
    start = call.named("y0")
    if call.by_signature(("first_step", "max_step", "h0", "hmax", "hmin")) is FAILED or not start:
        return None
    own_time, own_state = back.declared(2)[order]
    time = simplified(completed(stated(call.solution.get("'x", UNKNOWN)), own_time))
    if not has_units(call.solution.get("'x", UNKNOWN)) and isinstance(time, Slots):
        time = UNKNOWN
    state = completed(
        stated(as_record(start.value) if isinstance(start.value, Instance) else start.value),
        own_state,
    )
    time, state = _worked_out(call, lambda *both: back.trial(*both[order]), time, state)
    state = bounded(state) if depth_of(state) < 2 else UNKNOWN
    wanted = simplified(mapped(state, lambda cell: per(call, cell, time)))
    given = [time, simplified(state)][order]
    back.run(*given, wanted=wanted)
    return time, state


def _initial_value_problem(call: Invocation) -> Value:
    solved = _solve(call, calling_back(call), slice(None))
    if solved is None:
        return FAILED
    time, state = solved
    if events := call.named("events"):
        for event in events.value.items if isinstance(events.value, Record) else (events.value,):
            calling_back(call, events._replace(value=event)).run(time, simplified(state))
    rows = simplified(mapped(state, lambda cell: Slots((), cell)))
    return Fields(
        (
            ("t", time),
            ("y", rows),
            ("sol", Callback((time,), simplified(state))),
            ("t_events", Items(time)),
            ("y_events", Items(simplified(Slots((), state)))),
        )
    )


def _odeint(call: Invocation) -> Value:
    time_first = call.named("tfirst")
    if time_first and time_first.value != Constant(True):
        return UNKNOWN
    solved = _solve(call, calling_back(call), slice(None, None, 1 if time_first else -1))
    if solved is None:
        return FAILED
    table = simplified(Slots((), solved[1]))
    return Record((table, UNKNOWN)) if call.named("full_output") else table


BEHAVIOURS: Behaviours = {
    "integral": _integral,
    "initial_value_problem": _initial_value_problem,
    "odeint": _odeint,
}
