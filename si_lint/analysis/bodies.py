"""Running a function's body: on its own, or with the units that a caller passes."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, NamedTuple

import libcst as cst

from si_lint.analysis import syntax
from si_lint.analysis.arguments import Passed
from si_lint.analysis.call_stack import MAX_DEPTH
from si_lint.analysis.classes import Class
from si_lint.analysis.faults import Fault, InnerFault
from si_lint.analysis.frames import Frame, Variables, evaluate, execute
from si_lint.analysis.functions import Function, Kind, Parameter
from si_lint.analysis.merging import common, display
from si_lint.analysis.values import (
    FAILED,
    NONE,
    NOTHING,
    UNKNOWN,
    Constant,
    Gap,
    Items,
    Method,
    Place,
    Table,
    Unknown,
    Value,
    contained,
    has_units,
)
from si_lint.quantities.quantity import ANY_NUMBER, RATE, SAMPLING, Quantity, initialised, named
from si_lint.units.algebra import CYCLE

if TYPE_CHECKING:
    from si_lint.analysis.inspection import Observer

_SAMPLING_NAME = re.compile(r"(?:^|_)(?:fs|sr|fps|rate)(?:_hz)?$|sampl", re.IGNORECASE)
Given = tuple[tuple[str, Value], ...]


class Summary(NamedTuple):
    result: Value
    faults: dict[cst.CSTNode, Fault]
    # The attributes that the body leaves set, such as "self.gain".
    attributes: Variables
    inner_definitions: tuple[Function | Class, ...]
    # How many calls deep it went.
    height: int = 0


_NOT_RUN = Summary(UNKNOWN, {}, {}, ())


def under_name(name: str, value: Value) -> Value:
    """A declared frequency whose name says that it is a sampling rate is marked as one."""
    if type(value) is Quantity and value.dimension is RATE and value.unit.tags[CYCLE]:
        return value.marked(SAMPLING) if _SAMPLING_NAME.search(name) else value
    return value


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
        initial = evaluate(function.outer_frame(), default)
        return initialised(value, initial) if isinstance(initial, Quantity) else value
    return value


def run(function: Function, given: Given = (), observer: Observer | None = None) -> Summary:
    frame = Frame(function.module, function.scope, function)
    frame.for_caller, frame.observer = bool(given), observer
    frame.converts |= function.converts
    for parameter in function.parameters:
        value = _initial_value(frame, function, parameter)
        frame.variables[parameter.name] = frame.settled[parameter.name] = value
        if observer is not None and parameter.node is not None:
            observer.bound(parameter.node.name, value, is_declared=True)
    if function.owner and function.parameters and not function.parameters[0].declaration:
        if function.takes_class or function.takes_instance:
            receiver = function.owner if function.takes_class else function.owner.instance
            given = (*given, (function.parameters[0].name, receiver))
    frame.variables.update(given)
    frame.settled.update(given)
    body = function.node.body
    if isinstance(body, cst.BaseExpression):
        frame.result = evaluate(frame, body)
    else:
        if function.module.has_nonlocals:
            _share_nonlocals(frame, body)
        execute(frame, body.body)
    frame.is_running = False
    result = Items(contained(frame.yielded)) if frame.is_generator else frame.result
    attributes = {name: value for name, value in frame.variables.items() if "." in name}
    result = NONE if result is NOTHING and frame.reachable else result
    return Summary(result, frame.faults, attributes, tuple(frame.definitions.values()))


def _share_nonlocals(frame: Frame, body: cst.BaseSuite) -> None:
    """A variable that an inner function assigns may change at any call."""
    own = set(syntax.statements_in(body.body))
    for statement in syntax.statements_in(body.body, nested=True):
        if type(statement) is cst.Nonlocal and statement not in own:
            for item in statement.names:
                frame.variables[item.name.value] = frame.settled[item.name.value] = UNKNOWN
                frame.shared.add(item.name.value)


def summarise(function: Function, given: Given = ()) -> Summary:
    """Run a body, or recall its run. Within the bounds of the call stack."""
    loader, known = function.module.loader, function.summaries
    if given and not all(type(value) is Quantity for _, value in given):
        known = loader.summaries_with_objects.setdefault(function, {})
    calls = loader.calls
    depth = len(calls.functions)
    summary = known.get(given)
    if summary is not None and depth + summary.height <= MAX_DEPTH:
        calls.deepest = max(calls.deepest, depth + summary.height)
        return summary
    is_stopped = function in calls.functions or depth > MAX_DEPTH or calls.runs_left <= 0
    if is_stopped or (function, given) in calls.cut_short:
        calls.cuts += 1
        return calls.cut_short.get((function, given), _NOT_RUN)
    cuts, deepest, calls.deepest = calls.cuts, calls.deepest, depth
    calls.runs_left -= 1
    calls.functions.append(function)
    try:
        summary = run(function, given)._replace(height=calls.deepest - depth)
    finally:
        calls.functions.pop()
        calls.deepest = max(calls.deepest, deepest)
    if isinstance(function.scope, Frame) and function.scope.is_running:
        return summary  # its free variables may yet change
    if calls.cuts == cuts:
        known[given] = summary
    else:
        calls.cut_short[function, given] = summary
    return summary


def _given_values(function: Function, passed: Passed) -> Given:
    """The caller's values for the parameters that declare no unit, if any of them has one."""
    values: dict[str, Value] = {}
    rest: dict[str, list[Value]] = {}
    for parameter, argument in passed:
        value = argument.value
        if parameter.declaration or parameter.kind is Kind.KEYWORDS:
            continue
        if parameter.kind is Kind.REST:
            rest.setdefault(parameter.name, []).append(UNKNOWN if argument.is_spread else value)
        elif not isinstance(value, (Unknown, Constant)):
            values[parameter.name] = (
                named(value) if isinstance(value, Quantity) else contained(value)
            )
    for name, items in rest.items():
        values[name] = Items(common(items)) if UNKNOWN in items else display(items, is_tuple=True)
    if function.takes_instance or function.takes_class:
        values.pop(function.parameters[0].name if function.parameters else "", None)
    informative = any(has_units(v) or isinstance(v, (Function, Method)) for v in values.values())
    return tuple(values.items()) if informative else ()


def follow_call(frame: Frame, node: cst.CSTNode, function: Function, passed: Passed) -> Value:
    """The result of a function that declares none, and the faults that these arguments cause."""
    given = _given_values(function, passed)
    summary = summarise(function, given)
    if given and any(fault.is_certain for fault in summary.faults.values()):
        alone = summarise(function)
        for inner, fault in summary.faults.items():
            own = alone.faults.get(inner)
            if fault.is_certain and alone is not _NOT_RUN and not (own and own.is_certain):
                cause = fault.inner or InnerFault("", Place(function.module, inner), fault)
                cause = cause._replace(function=function.name)
                if not (frame.converts and fault.verdict and fault.verdict.is_conversion):
                    frame.note(Fault(node, fault.site, fault.verdict, None, None, inner=cause))
                return FAILED
    result = summary.result
    if isinstance(result, Quantity) and result.is_literal:
        # A subclass may well return another number.
        return ANY_NUMBER if function.owner else named(result)
    return UNKNOWN if result is NOTHING or result == NONE else result
