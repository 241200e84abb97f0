"""Calls of functions that declare no result, which are run with the caller's units."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter import containers
from si_lint.analysis.interpreter.calls.bodies import NOT_RUN, Given, summarise
from si_lint.analysis.interpreter.frames import Frame, evaluate
from si_lint.analysis.symbols.arguments import Argument, Passed
from si_lint.analysis.symbols.functions import Function, Kind, Method
from si_lint.analysis.values.faults import Fault, InnerFault
from si_lint.analysis.values.kinds import (
    FAILED,
    NONE,
    NOTHING,
    TEXT,
    UNKNOWN,
    Constant,
    Either,
    Items,
    Unknown,
    Value,
    contained,
    has_units,
)
from si_lint.analysis.values.merging import common, display
from si_lint.analysis.values.places import Place
from si_lint.quantities.quantity import ANY_NUMBER, Quantity, named
from si_lint.source import syntax


def _is_written_constant(argument: Argument) -> bool:
    is_keyword = syntax.dotted_name(argument.node) in ("None", "True", "False")
    return argument.value is not TEXT and (is_keyword or type(argument.node) is cst.SimpleString)


def _defaults(frame: Frame, function: Function, passed: Passed) -> Passed:
    """The undeclared parameters that the call leaves out, each with its default as the argument."""
    outer = frame.interpreter.frame_in(function.scope)
    taken = {parameter.name for parameter, _ in passed}
    left_out = (p for p in function.parameters if p.name not in taken and not p.declaration)
    nodes = ((p, p.node and p.node.default) for p in left_out)
    return [(p, Argument(evaluate(outer, node), node)) for p, node in nodes if node]


def _given_values(frame: Frame, function: Function, passed: Passed, is_complete: bool) -> Given:
    """The caller's values for the parameters that declare no unit, if any of them has one."""
    passed = passed[function.takes_instance or function.takes_class :]
    passed = [pair for pair in passed if pair[0].kind is not Kind.KEYWORDS]
    values = (argument.value for parameter, argument in passed if not parameter.declaration)
    if not any(has_units(value) or isinstance(value, (Function, Method)) for value in values):
        return ()
    given: dict[str, Value] = {}
    rest: dict[str, list[Value]] = {}
    for parameter, argument in passed + (_defaults(frame, function, passed) if is_complete else []):
        name, value = parameter.name, argument.value
        if parameter.declaration:
            continue
        if parameter.kind is Kind.REST:
            rest.setdefault(name, []).append(UNKNOWN if argument.is_spread else value)
        elif isinstance(value, Quantity):
            given[name] = named(value)
        elif not isinstance(value, (Unknown, Constant)) or _is_written_constant(argument):
            given[name] = contained(value)
    for name, items in rest.items():
        given[name] = Items(common(items)) if UNKNOWN in items else display(items, is_tuple=True)
    return tuple(given.items())


def follow_call(
    frame: Frame, node: cst.CSTNode, function: Function, passed: Passed, is_complete: bool
) -> Value:
    """The result, and the faults that these arguments cause. `is_complete`: none is spread."""
    given = _given_values(frame, function, passed, is_complete)
    summary = summarise(frame.interpreter, function, given)
    if given and any(fault.is_certain for fault in summary.faults.values()):
        alone = summarise(frame.interpreter, function)
        for inner, fault in summary.faults.items():
            own = alone.faults.get(inner)
            if fault.is_certain and alone is not NOT_RUN and not (own and own.is_certain):
                cause = fault.inner or InnerFault("", Place(function.module, inner), fault)
                cause = cause._replace(function=function.name)
                if not (frame.converts and fault.verdict and fault.verdict.is_conversion):
                    frame.note(Fault(node, fault.site, fault.verdict, None, None, inner=cause))
                return FAILED
    for parameter, argument in passed:
        if parameter.name in summary.rescaled:
            containers.replace_variable(frame, argument.node, UNKNOWN)
    result = summary.result
    if isinstance(result, Quantity) and result.is_literal:
        # A subclass may well return another number.
        return ANY_NUMBER if function.owner else named(result)
    # Which path a function takes is its own business, and may be certain for this caller.
    return UNKNOWN if result is NOTHING or result == NONE or isinstance(result, Either) else result
