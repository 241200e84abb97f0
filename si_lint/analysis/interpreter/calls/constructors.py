"""Calling a class: checking the arguments of its constructor, and making the instance."""

from __future__ import annotations

from collections.abc import Callable

import libcst as cst

from si_lint.analysis.interpreter import (
    arithmetic,
    generic_classes,
    instances,
)
from si_lint.analysis.interpreter.calls import generic_bodies
from si_lint.analysis.interpreter.calls.generics import Solver
from si_lint.analysis.interpreter.calls.helpers import (
    adds_to_declaration,
    run_for_caller,
)
from si_lint.analysis.interpreter.calls.passing import (
    are_all_known,
    check_arguments,
)
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, match_arguments
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.kinds import (
    FAILED,
    Value,
    has_units,
)

# `callees.call_function`, which is passed in because that module imports this one.
CallFunction = Callable[
    [Frame, cst.CSTNode, Function, list[Argument], dict[str, Value] | None], Value
]


def _initialise(
    frame: Frame,
    node: cst.CSTNode,
    cls: Class,
    initialiser: Function,
    arguments: list[Argument],
    call_function: CallFunction,
) -> Value:
    made = generic_classes.bound(cls, {}) if cls.is_generic else cls.instance
    arguments = [Argument(made, node), *arguments]
    if initialiser.is_generic or initialiser.overloads or not initialiser.can_be_followed:
        solution: dict[str, Value] = {}
        if call_function(frame, node, initialiser, arguments, solution) is FAILED:
            return made
        if initialiser.is_stub:
            return Instance(cls, tuple(solution.items()))
        made = generic_classes.bound(cls, solution) if solution else made
        if not generic_bodies.can_follow(frame, initialiser):
            return made
        initialiser, arguments[0] = generic_bodies.erased(initialiser), Argument(made, node)
        passed = match_arguments(initialiser.parameters, arguments)
    else:
        passed = match_arguments(initialiser.parameters, arguments)
        if frame.observer is not None:
            frame.observer.called(node, initialiser, passed)
        if not check_arguments(frame, passed):
            return made
    summary = run_for_caller(frame, node, initialiser, passed, are_all_known(arguments))
    if summary is None or not any(
        adds_to_declaration(p, a.value) and has_units(a.value) for p, a in passed[1:]
    ):
        return made
    prefix = f"{initialiser.first_parameter}."
    stored = {
        n.removeprefix(prefix): v for n, v in summary.attributes.items() if n.startswith(prefix)
    }
    return instances.with_attributes(made, stored)


def construct_instance(
    frame: Frame,
    node: cst.CSTNode,
    cls: Class,
    arguments: list[Argument],
    call_function: CallFunction,
) -> Value:
    if cls.library_name and isinstance(maker := cls.member("__new__"), Function):
        return call_function(frame, node, maker, [Argument(cls, node), *arguments], None)
    for ancestor in cls.lineage:
        initialiser = ancestor.namespace.member("__init__")
        if isinstance(initialiser, Function):
            return _initialise(frame, node, cls, initialiser, arguments, call_function)
        if ancestor.is_record:
            break
    passed = match_arguments([*cls.field_aliases, *cls.fields], arguments)
    if frame.observer is not None:
        frame.observer.called(node, None, passed)
    made = cls.instance
    if cls.is_generic:
        solver = Solver(frame, node, {}, arithmetic.JOIN, is_users=True)
        solver.solve(passed, ())
        if solver.failed:
            return made
        made = generic_classes.bound(cls, solver.solution)
    else:
        check_arguments(frame, passed)
    # A constructor's hook, or a base that cannot be seen, may convert what it is given.
    is_plain = any(c.is_record for c in cls.lineage) and cls.has_plain_fields
    given = {parameter.name: argument.value for parameter, argument in passed if is_plain}
    kept = {name: value for name, value in given.items() if not cls.stores_of(name)}
    return instances.with_attributes(made, kept)
