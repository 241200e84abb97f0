"""Running a function's body: on its own, or with the units that a caller passes."""

from __future__ import annotations

from itertools import chain, repeat

import libcst as cst

from si_lint.analysis.declarations.annotations import read_annotation
from si_lint.analysis.declarations.bare_numbers import is_bare_number, is_count
from si_lint.analysis.interpreter.call_stack import Summary
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame, Interpreter, evaluate, execute
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.evidence import when_read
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
from si_lint.quantities.quantity import INDEX, UNSTATED, Quantity, as_coefficient, initialised
from si_lint.source import syntax
from si_lint.units.algebra import ONE

_SINGLE = (Kind.POSITIONAL_ONLY, Kind.ORDINARY, Kind.KEYWORD_ONLY)
Given = tuple[tuple[str, Value], ...]


def _blank_object(function: Function, parameter: cst.Param) -> Value | None:
    """The value of a parameter typed as a library's table or quantity, when no caller is known."""
    node = parameter.annotation and parameter.annotation.annotation
    form = node.left if type(node) is cst.BinaryOperation else node
    if node and form and syntax.last_name(form) in function.module.loader.conventions.object_types:
        value = read_annotation(function.scope.frame(), node)
        return value if isinstance(value, LibraryObject) else None
    return None


def _initial_value(frame: Frame, function: Function, parameter: Parameter) -> Value:
    if parameter.declaration is None:
        if parameter.node is None:
            return UNKNOWN
        if parameter.kind in _SINGLE and (blank := _blank_object(function, parameter.node)):
            return blank
        if parameter.kind in _SINGLE and is_count(parameter.node.annotation, parameter.name):
            return INDEX
        if frame.observer is None or not frame.observer.seeks_gaps:
            is_bare = is_bare_number(parameter.node.annotation, parameter.name)
            return UNSTATED if is_bare and parameter.kind in _SINGLE else UNKNOWN
        place = Place(function.module, parameter.node.name)
        gap = Gap(place, f"parameter `{parameter.name}` of `{function.name}`")
        return Unknown(gaps=frozenset([gap]), untouched=True)
    value = when_read(function.module.texts, parameter.name, parameter.declaration)
    if parameter.kind is Kind.REST:
        return Items(value)
    if parameter.kind is Kind.KEYWORDS:
        return Table(UNKNOWN, value)
    default = parameter.node and parameter.node.default
    if (
        type(default) is cst.Float
        and parameter.declaration.evidence
        and isinstance(value, Quantity)
    ):
        if value.unit == ONE:  # docstrings call any coefficient of a fit "dimensionless"
            return as_coefficient(value)
    if default and isinstance(value, Quantity) and value.has_zero:
        initial = evaluate(frame.interpreter.frame_in(function.scope), default)
        return initialised(value, initial) if isinstance(initial, Quantity) else value
    return value


def _parameters_of(function: Function) -> list[Parameter]:
    """Those of `__post_init__` have the units of the `InitVar` fields, unless they declare any."""
    if function.name != "__post_init__" or not isinstance(function.owner, Class):
        return function.parameters
    fields = chain([None], function.owner.init_variables, repeat(None))
    pairs = zip(function.parameters, fields, strict=False)
    return [
        p if p.node and p.node.star else p._replace(declaration=p.declaration or d)
        for p, d in pairs
    ]


def run(
    interpreter: Interpreter,
    function: Function,
    given: Given = (),
    observer: Observer | None = None,
) -> Summary:
    frame = Frame(interpreter, function.scope, function)
    frame.for_caller, frame.observer = bool(given), observer
    frame.converts |= function.converts
    for parameter in _parameters_of(function):
        value = _initial_value(frame, function, parameter)
        if frame.inference is not None and parameter.node and parameter.kind in _SINGLE:
            value = frame.inference.enter(frame, parameter.node, value)
        frame.variables[parameter.name] = frame.settled[parameter.name] = value
        if observer is not None and parameter.node is not None:
            if parameter.declaration is not None:
                observer.assumed(parameter.node.name, parameter.declaration)
            observer.bound(parameter.node.name, value, is_declared=True)
    if function.owner and function.parameters and not function.parameters[0].declaration:
        if function.takes_class or function.takes_instance:
            receiver = function.owner if function.takes_class else function.owner.instance
            given = ((function.parameters[0].name, receiver), *given)
    given += function.chosen_flags
    frame.given_flags = {name: value for name, value in given if type(value) is Constant}
    frame.variables.update(given)
    frame.settled.update(given)
    frame.has_dotted_names = any("." in name for name, _ in given)
    body = function.node.body
    if isinstance(body, cst.BaseExpression):
        frame.result = evaluate(frame, body)
        if function.returns:
            check(frame, body, frame.result, function.returns, "the returned value", "")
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
        _changed_in_place(frame, function) if frame.rescaled else (),
        is_divided=frame.is_divided,
        demands=tuple(frame.inference.demands.items()) if frame.inference else (),
        uses=tuple(frame.inference.uses) if frame.inference else (),
        with_units=0 if frame.for_caller else count_with_units(frame),
    )


def count_with_units(frame: Frame) -> int:
    """Under `--infer`: the expressions with a known unit, apart from literals and pure numbers."""
    values = frame.inference.seen.values() if frame.inference else ()
    return sum([v.unit != ONE and not v.is_literal for v in values if type(v) is Quantity])


def _changed_in_place(frame: Frame, function: Function) -> Given:
    """The parameters that the body changed in place, with their final values.

    Those are reliable only if the parameter is not reassigned and the body cannot return early.
    """
    names = (p.name for p in function.parameters if p.name in frame.rescaled)
    values = ((name, frame.variables.get(name)) for name in names)
    changed = [(name, value) for name, value in values if isinstance(value, LibraryObject)]
    if not changed or isinstance(body := function.node.body, cst.BaseExpression):
        return ()
    *earlier, _ = syntax.statements_in(body.body)
    if any(type(statement) is cst.Return for statement in earlier):
        return ()
    return tuple(pair for pair in changed if pair[0] not in function.assignments)


def _share_nonlocals(frame: Frame, body: cst.BaseSuite) -> None:
    """A variable that an inner function assigns may change at any call."""
    own = set(syntax.statements_in(body.body))
    for statement in syntax.statements_in(body.body, nested=True):
        if type(statement) is cst.Nonlocal and statement not in own:
            for item in statement.names:
                frame.variables[item.name.value] = frame.settled[item.name.value] = UNKNOWN
                frame.shared.add(item.name.value)
