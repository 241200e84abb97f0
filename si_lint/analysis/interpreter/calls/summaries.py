"""Caching the runs of a function's body, so that results do not depend on the order of calls."""

from __future__ import annotations

from collections.abc import Hashable

from si_lint.analysis.interpreter.call_stack import MAX_CHAIN, MAX_DEPTH, CallStack, Summary
from si_lint.analysis.interpreter.calls.bodies import Given, run
from si_lint.analysis.interpreter.frames import Frame, Interpreter
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.kinds import UNKNOWN, Constant
from si_lint.quantities.quantity import Quantity

NOT_RUN = Summary(UNKNOWN, {}, {}, ())


def _is_closure_in_flux(function: Function) -> bool:
    return isinstance(function.scope, Frame) and function.scope.is_running


def _draw_on(interpreter: Interpreter, summary: Summary) -> Summary:
    calls = interpreter.calls
    calls.state_reads += summary.reads_state
    if summary.cycle in interpreter.cycles.unsettled:
        calls.join_cycle(summary.cycle)
    return summary


def own_summary(interpreter: Interpreter, function: Function) -> Summary:
    """The standalone run of a body, with no caller's units and a budget of its own."""
    outer, cycles = interpreter.calls, interpreter.cycles
    known: dict[Hashable, Summary] = function.summaries
    if summary := known.get(()) or known.get(outer.attribute_depth):
        return _draw_on(interpreter, summary)
    key = function, outer.attribute_depth
    if key in cycles.running:
        outer.join_cycle(cycles.running[key])
        return NOT_RUN
    if len(cycles.running) > MAX_CHAIN:
        return NOT_RUN
    number = cycles.begin(key)
    inner = interpreter.calls = CallStack(outer.attribute_depth)
    try:
        summary = run(interpreter, function)
    finally:
        interpreter.calls = outer
        cycles.end(key, is_settled=inner.cycle is None or inner.cycle >= number)
    is_particular = inner.state_reads > 0 or inner.cycle is not None
    summary = summary._replace(reads_state=is_particular, cycle=inner.cycle)
    known[outer.attribute_depth if is_particular else ()] = summary
    return _draw_on(interpreter, summary)


def summarise(interpreter: Interpreter, function: Function, given: Given = ()) -> Summary:
    """What a caller learns of a function.

    A recursive function gives no result unless the caller passes units: what each member of a cycle
    saw of the others would depend on which was entered first.
    """
    if not (given or _is_closure_in_flux(function) or function.scope.is_within_call()):
        summary = own_summary(interpreter, function)
        return summary if summary.cycle is None else NOT_RUN
    known: dict[Hashable, Summary] = function.summaries
    if not all(type(value) in (Quantity, Constant) for _, value in given):
        known = interpreter.summaries_with_objects.setdefault(function, {})
    calls = interpreter.calls
    depth = calls.depth
    for key in (
        (given, None, None),
        (given, calls.attribute_depth, None),
        (given, calls.attribute_depth, depth),
    ):
        found = known.get(key)
        if found and (key[2] is not None or depth + found.height <= MAX_DEPTH):
            calls.deepest = max(calls.deepest, depth + found.height)
            return _draw_on(interpreter, found)
    if depth > MAX_DEPTH or calls.runs_left <= 0:
        calls.deepest = max(calls.deepest, depth)
        return NOT_RUN
    if given:
        summary = _run_within_bounds(interpreter, function, given)
    elif function in calls.closures:  # repeating the run would only waste the budget
        return NOT_RUN
    else:
        calls.closures.add(function)
        summary = _run_within_bounds(interpreter, function, given)
        calls.closures.remove(function)
    # A run that exhausted the budget is incomplete, so it is not cached.
    if calls.runs_left > 0 and not _is_closure_in_flux(function):
        is_cut = depth + summary.height > MAX_DEPTH
        attribute_depth = calls.attribute_depth if is_cut or summary.reads_state else None
        known[given, attribute_depth, depth if is_cut else None] = summary
    return _draw_on(interpreter, summary)


def run_once(interpreter: Interpreter, function: Function, given: Given) -> Summary:
    """A run that is of no use to any other caller, and so is not kept."""
    calls = interpreter.calls
    if calls.depth > MAX_DEPTH or calls.runs_left <= 0:
        calls.deepest = max(calls.deepest, calls.depth)
        return NOT_RUN
    return _draw_on(interpreter, _run_within_bounds(interpreter, function, given))


def _run_within_bounds(interpreter: Interpreter, function: Function, given: Given) -> Summary:
    calls = interpreter.calls
    depth, deepest, cycle, state_reads = (
        calls.depth,
        calls.deepest,
        calls.cycle,
        calls.state_reads,
    )
    calls.depth, calls.deepest, calls.cycle = depth + 1, depth, None
    calls.runs_left -= 1
    try:
        summary = run(interpreter, function, given)._replace(
            height=calls.deepest - depth,
            reads_state=calls.state_reads > state_reads or calls.cycle is not None,
            cycle=calls.cycle,
        )
    finally:
        calls.depth, calls.deepest, calls.cycle = depth, max(calls.deepest, deepest), cycle
    return summary
