"""A call as it is written: evaluating its callee and arguments, and its effects on the caller."""

from __future__ import annotations

from collections.abc import Sequence

import libcst as cst

from si_lint.analysis.declarations.annotations import read_annotation, type_name
from si_lint.analysis.interpreter import (
    containers,
    generic_classes,
    glossed,
    instances,
)
from si_lint.analysis.interpreter.calls.callees import call, call_function
from si_lint.analysis.interpreter.frames import Expressions, Frame, evaluate
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.symbols.functions import Function, Method, Super
from si_lint.analysis.values.kinds import (
    FAILED,
    NOTHING,
    UNKNOWN,
    Alias,
    ContainerMethod,
    External,
    Record,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import element_of


def _call_expression(frame: Frame, node: cst.Call) -> Value:
    callee = evaluate(frame, node.func)
    if isinstance(callee, External) and (special := _typing_call(frame, node, callee)):
        return special
    arguments = evaluate_arguments(frame, node.args) if node.args else []
    if frame.module.glossary is None or not arguments:
        return _call_written(frame, node, callee, arguments)
    result = _call_written(frame, node, callee, glossed.in_keywords(frame, callee, arguments))
    return glossed.looked_up(frame, node, callee, result)


def _call_written(frame: Frame, node: cst.Call, callee: Value, arguments: list[Argument]) -> Value:
    if isinstance(callee, ContainerMethod):
        return containers.call_method(frame, node, callee, arguments)
    if isinstance(callee, Function) and callee.is_stub:
        return call_function(frame, node, callee, arguments)
    result = call(frame, node, callee, arguments)
    if _never_returns(frame, callee):
        frame.reachable = False
    if frame.has_dotted_names and isinstance(callee, Method) and not callee.function.is_stub:
        _forget_what_methods_set(frame, callee.receiver)
    return result


def evaluate_arguments(frame: Frame, nodes: Sequence[cst.Arg]) -> list[Argument]:
    arguments = []
    for node in nodes:
        value = evaluate(frame, node.value)
        if not node.star:
            arguments.append(
                Argument(value, node.value, node.keyword.value if node.keyword else None)
            )
        elif node.star == "*" and isinstance(value, Record):
            arguments += (Argument(item, node) for item in value.items)
        elif node.star == "*":
            arguments.append(Argument(element_of(value), node, is_spread=True))
        else:
            table = instances.as_keywords(value)
            arguments += (Argument(item, node, str(key)) for key, item in table.entries)
            if table.value is not NOTHING:
                arguments.append(Argument(UNKNOWN, node, "**", is_spread=True))
    return arguments


def _never_returns(frame: Frame, callee: Value) -> bool:
    if isinstance(callee, External):
        return callee.name in frame.conventions.exits
    function = callee.function if isinstance(callee, Method) else callee
    return isinstance(function, Function) and function.never_returns


def _forget_what_methods_set(frame: Frame, receiver: Value) -> None:
    """After a call of a method, an attribute that methods assign may have any value."""
    for name in [name for name in frame.variables if "." in name]:
        attribute = name.partition(".")[2]
        if not isinstance(receiver, Instance) or receiver.cls.is_reassigned(attribute):
            frame.leave_behind([name])
            del frame.variables[name]


def _typing_call(frame: Frame, node: cst.Call, callee: External) -> Value | None:
    name, values = type_name(callee), [argument.value for argument in node.args]
    if callee.name == "builtins.super":
        owner = frame.function and frame.function.owner
        return Super(owner) if owner else UNKNOWN
    if len(values) != 2 or not callee.name.startswith("typing"):
        return None
    if name in ("NewType", "TypeAliasType"):
        return Alias(read_annotation(frame, values[1]))
    if name == "cast":
        evaluate(frame, values[1])
        relabelled = read_annotation(frame, values[0])
        if frame.for_caller and generic_classes.has_variables(relabelled):
            return FAILED
        return relabelled if has_units(relabelled) else FAILED
    return None


EXPRESSIONS: Expressions = {cst.Call: _call_expression}
