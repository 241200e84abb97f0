"""Calls of functions that declare no result, which are run with the caller's units."""

from __future__ import annotations

from collections.abc import Iterable

import libcst as cst

from si_lint.analysis.interpreter import containers
from si_lint.analysis.interpreter.arrays.slots import Slots
from si_lint.analysis.interpreter.call_stack import Summary
from si_lint.analysis.interpreter.calls.bodies import Given
from si_lint.analysis.interpreter.calls.relevance import can_matter
from si_lint.analysis.interpreter.calls.summaries import NOT_RUN, summarise
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame, evaluate
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument, Passed
from si_lint.analysis.symbols.classes import CONSTRUCTORS, Instance
from si_lint.analysis.symbols.functions import Function, Kind, Method, Parameter
from si_lint.analysis.values.faults import Fault, InnerFault
from si_lint.analysis.values.kinds import (
    ANY_READING,
    FAILED,
    NONE,
    NOTHING,
    TEXT,
    UNKNOWN,
    Constant,
    Declaration,
    Either,
    Items,
    Record,
    Table,
    Unknown,
    Value,
    contained,
    has_columns,
    has_units,
)
from si_lint.analysis.values.merging import common, display
from si_lint.analysis.values.places import Place
from si_lint.quantities.evidence import Basis, basis_of
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.quantity import ANGULAR, ANY_NUMBER, UNSTATED, Quantity, named
from si_lint.source import syntax


def is_constant(frame: Frame, argument: Argument) -> bool:
    """Whether an argument is a literal constant, or a parameter that was given one."""
    name = syntax.dotted_name(argument.node)
    is_written = name in ("None", "True", "False") or type(argument.node) is cst.SimpleString
    return argument.value is not TEXT and (is_written or name in frame.flags())


def adds_to_declaration(parameter: Parameter, value: Value) -> bool:
    """Whether a value says more than its parameter's declaration does."""
    if parameter.declaration is None:
        return True
    declared = parameter.declaration.value
    is_bare_class = isinstance(declared, Instance) and not declared.is_specific
    return is_bare_class and isinstance(value, Instance) and value.is_specific


def defaults_of(frame: Frame, function: Function, passed: Passed) -> Passed:
    """The undeclared parameters that the call leaves out, each with its default as the argument."""
    outer = frame.interpreter.frame_in(function.scope)
    taken = {parameter.name for parameter, _ in passed}
    left_out = (p for p in function.parameters if p.name not in taken and not p.declaration)
    nodes = ((p, p.node and p.node.default) for p in left_out)
    return [(p, Argument(evaluate(outer, node), node)) for p, node in nodes if node]


def _is_reason_to_run(frame: Frame, function: Function, name: str, value: Value) -> bool:
    if type(value) is Function or type(value) is Method:
        return can_matter(function, name, value)
    if type(value) is Slots and not value.has_units:  # a buffer for it to fill
        return name in summarise(frame.interpreter, function).rescaled
    return has_units(value)


def _given_values(frame: Frame, function: Function, passed: Passed, is_complete: bool) -> Given:
    """The caller's values for the parameters that declare no unit, if any of them matters."""
    if function.takes_instance or function.takes_class:
        receiver = passed[0][1].value if passed else None
        passed = passed[not (isinstance(receiver, Instance) and receiver.is_specific) :]
    passed = [
        (p, a) for p, a in passed if p.kind is not Kind.KEYWORDS and adds_to_declaration(p, a.value)
    ]
    if not (passed and any(_is_reason_to_run(frame, function, p.name, a.value) for p, a in passed)):
        if not (function.has_flags and summarise(frame.interpreter, function).is_divided):
            return ()
    # A library's object may read any constant as the name of a column or a unit.
    keeps_all = any(isinstance(a.value, (LibraryObject, Table)) for _, a in passed)
    given: dict[str, Value] = {}
    rest: dict[str, list[Value]] = {}
    for parameter, argument in passed + (
        defaults_of(frame, function, passed) if is_complete else []
    ):
        name, value = parameter.name, argument.value
        if parameter.kind is Kind.REST:
            rest.setdefault(name, []).append(UNKNOWN if argument.is_spread else value)
        elif value is UNSTATED or not (keeps_all or can_matter(function, name, value)):
            continue
        elif isinstance(value, Quantity):
            given[name] = named(value)
        elif not isinstance(value, (Unknown, Constant)) or is_constant(frame, argument):
            given[name] = contained(value)
    for name, items in rest.items():
        given[name] = Items(common(items)) if UNKNOWN in items else display(items, is_tuple=True)
    return tuple(given.items())


def run_for_caller(
    frame: Frame, node: cst.CSTNode, function: Function, passed: Passed, is_complete: bool
) -> Summary | None:
    """None if these arguments cause a fault. `is_complete`: none of them is spread."""
    # While an attribute is worked out, no fault is sought.
    only_results = frame.interpreter.calls.attribute_depth > 0
    if only_results and not (function.gives_result or function.name in CONSTRUCTORS):
        return NOT_RUN
    if frame.for_caller and frame.function is function:  # one level of recursion is enough
        return NOT_RUN
    given = _given_values(frame, function, passed, is_complete)
    if not (given or function.gives_result or function.scope is frame) and (
        only_results or len(passed) <= function.takes_instance
    ):
        return NOT_RUN
    summary = summarise(frame.interpreter, function, given)
    if given and not only_results and any(fault.is_certain for fault in summary.faults.values()):
        alone = summarise(frame.interpreter, function)
        for inner, fault in summary.faults.items():
            own = alone.faults.get(inner)
            if fault.is_certain and alone is not NOT_RUN and not (own and own.is_certain):
                cause = fault.inner or InnerFault("", Place(function.module, inner), fault)
                cause = cause._replace(function=function.name)
                if not (frame.converts and fault.verdict and fault.verdict.is_conversion):
                    frame.note(Fault(node, fault.site, fault.verdict, None, None, inner=cause))
                return None
    if frame.inference is not None and not _meets_demands(frame, function, passed, summary):
        return None
    for parameter, argument in passed:
        if parameter.name in summary.rescaled:
            after = dict(summary.changed).get(parameter.name, UNKNOWN)
            containers.replace_variable(frame, argument.node, after)
    if function.scope is frame:
        local = {*function.assignments, *(parameter.name for parameter in function.parameters)}
        for name in summary.rescaled - local:
            if name and name.isidentifier() and name in frame.variables:
                containers.replace_variable(frame, cst.Name(name), UNKNOWN)
    return summary


def _meets_demands(frame: Frame, function: Function, passed: Passed, summary: Summary) -> bool:
    """Whether the arguments fit what the helper's uses demand of its parameters."""
    for parameter, argument in passed:
        value, demands = argument.value, () if has_units(argument.value) else summary.demands
        # A run with known units has already checked the demands. But it accepts `2 * pi * f` even
        # for an `f` in rad/s, so check that case here.
        if type(value) is Quantity and value.traits & ANGULAR and not frame.for_caller:
            alone = summarise(frame.interpreter, function).demands
            demands = tuple(pair for pair in alone if _is_by_word(pair[1]))
        if demands and (reason := dict(demands).get(parameter.name)):
            if not check(frame, argument.node, value, reason, "argument `{}`", parameter.name):
                return False
    return True


def _is_by_word(reason: Declaration) -> bool:
    return type(reason.value) is Quantity and basis_of(reason.value) is Basis.WORD


def _settled(result: Value) -> Value:
    """Drop a result whose unit depends on the path, since this caller may always take one."""
    if isinstance(result, Record):
        return Record(tuple(map(_settled, result.items)), result.kind)
    return UNKNOWN if isinstance(result, Either) and result.branch != ANY_READING else result


def lose_sight_of_tables(frame: Frame, arguments: Iterable[Argument]) -> None:
    for argument in arguments:
        if has_columns(table := argument.value) and table.has_units:
            containers.replace_variable(frame, argument.node, table.after_unseen_code())


def follow_call(
    frame: Frame, node: cst.CSTNode, function: Function, passed: Passed, is_complete: bool
) -> Value:
    summary = run_for_caller(frame, node, function, passed, is_complete)
    if summary is NOT_RUN:
        lose_sight_of_tables(frame, (argument for _, argument in passed))
    return settled_result(function, summary.result) if summary else FAILED


def settled_result(function: Function, result: Value) -> Value:
    if isinstance(result, Quantity) and result.is_literal:
        if has_role(result.factors, Role.UNSTATED):
            return UNKNOWN
        # A subclass may well return another number.
        return ANY_NUMBER if function.owner else named(result)
    return UNKNOWN if result is NOTHING or result == NONE else _settled(result)
