"""Running a function's body: on its own, or with the units that a caller passes."""

from __future__ import annotations

from collections.abc import Hashable

import libcst as cst

from si_lint.analysis.declarations.sampling import under_name
from si_lint.analysis.interpreter.call_stack import MAX_DEPTH, Summary
from si_lint.analysis.interpreter.frames import Frame, Interpreter, evaluate, execute
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.symbols.functions import Function, Kind, Parameter
from si_lint.analysis.values.kinds import (
    NONE,
    NOTHING,
    UNKNOWN,
    Constant,
    Items,
    Table,
    Unknown,
    Value,
    contained,
)
from si_lint.analysis.values.places import Gap, Place
from si_lint.quantities.quantity import Quantity, initialised
from si_lint.source import syntax

Given = tuple[tuple[str, Value], ...]


NOT_RUN = Summary(UNKNOWN, {}, {}, ())


def _initial_value(frame: Frame, function: Function, parameter: Parameter) -> Value:
    if parameter.declaration is None:
        if frame.observer is None or parameter.node is None:
            return UNKNOWN
        place = Place(function.module, parameter.node.name)
        gap = Gap(place, f"parameter `{parameter.name}` of `{function.name}`")
        return Unknown(gaps=frozenset([gap]), untouched=True)
    value = under_name(parameter.name, parameter.declaration.value)
    if parameter.kind is Kind.REST:
        return Items(value)
    if parameter.kind is Kind.KEYWORDS:
        return Table(UNKNOWN, value)
    default = parameter.node and parameter.node.default
    if default and isinstance(value, Quantity) and value.has_zero:
        initial = evaluate(frame.interpreter.frame_in(function.scope), default)
        return initialised(value, initial) if isinstance(initial, Quantity) else value
    return value


def run(
    interpreter: Interpreter,
    function: Function,
    given: Given = (),
    observer: Observer | None = None,
) -> Summary:
    frame = Frame(interpreter, function.scope, function)
    frame.for_caller, frame.observer = bool(given), observer
    frame.converts |= function.converts
    for parameter in function.parameters:
        value = _initial_value(frame, function, parameter)
        frame.variables[parameter.name] = frame.settled[parameter.name] = value
        if observer is not None and parameter.node is not None:
            if parameter.declaration is not None:
                observer.assumed(parameter.node.name, parameter.declaration)
            observer.bound(parameter.node.name, value, is_declared=True)
    if function.owner and function.parameters and not function.parameters[0].declaration:
        if function.takes_class or function.takes_instance:
            receiver = function.owner if function.takes_class else function.owner.instance
            given = ((function.parameters[0].name, receiver), *given)
    frame.given_flags = {name: value for name, value in given if type(value) is Constant}
    frame.variables.update(given)
    frame.settled.update(given)
    frame.has_dotted_names = any("." in name for name, _ in given)
    body = function.node.body
    if isinstance(body, cst.BaseExpression):
        frame.result = evaluate(frame, body)
    else:
        if function.module.has_nonlocals:
            _share_nonlocals(frame, body)
        execute(frame, body.body)
    frame.is_running = False
    result = Items(contained(frame.yielded)) if frame.is_generator else frame.result
    if frame.has_dotted_names:
        frame.leave_behind(frame.variables)
    result = NONE if result is NOTHING and frame.reachable else result
    return Summary(
        result,
        frame.faults,
        frame.left_behind,
        tuple(frame.definitions.values()),
        frozenset(frame.rescaled),
        is_divided=frame.is_divided,
    )


def _share_nonlocals(frame: Frame, body: cst.BaseSuite) -> None:
    """A variable that an inner function assigns may change at any call."""
    own = set(syntax.statements_in(body.body))
    for statement in syntax.statements_in(body.body, nested=True):
        if type(statement) is cst.Nonlocal and statement not in own:
            for item in statement.names:
                frame.variables[item.name.value] = frame.settled[item.name.value] = UNKNOWN
                frame.shared.add(item.name.value)


def summarise(interpreter: Interpreter, function: Function, given: Given = ()) -> Summary:
    """Run a body, or recall its run. Within the bounds of the call stack."""
    known: dict[Hashable, Summary] = function.summaries
    if given and not all(type(value) in (Quantity, Constant) for _, value in given):
        known = interpreter.summaries_with_objects.setdefault(function, {})
    calls = interpreter.calls
    depth = len(calls.functions)
    summary = known.get(given) or known.get((given, calls.remove))
    if summary is not None and depth + summary.height <= MAX_DEPTH:
        calls.deepest = max(calls.deepest, depth + summary.height)
        calls.state_reads += summary.reads_state
        return summary
    is_stopped = function in calls.functions or depth > MAX_DEPTH or calls.runs_left <= 0
    if is_stopped or (function, given) in calls.cut_short:
        calls.cuts += 1
        return calls.cut_short.get((function, given), NOT_RUN)
    cuts, deepest, calls.deepest = calls.cuts, calls.deepest, depth
    calls.runs_left -= 1
    state_reads = calls.state_reads
    calls.functions.append(function)
    try:
        summary = run(interpreter, function, given)._replace(
            height=calls.deepest - depth, reads_state=calls.state_reads > state_reads
        )
    finally:
        calls.functions.pop()
        calls.deepest = max(calls.deepest, deepest)
    if isinstance(function.scope, Frame) and function.scope.is_running:
        return summary  # its free variables may yet change
    if calls.cuts == cuts:
        known[(given, calls.remove) if summary.reads_state else given] = summary
    else:
        calls.cut_short[function, given] = summary
    return summary
