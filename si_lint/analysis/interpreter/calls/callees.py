"""The result of calling a value, by the kind of callee: function, method, class or callback."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter import (
    containers,
    generic_classes,
    instances,
    simple_namespaces,
)
from si_lint.analysis.interpreter.calls import generic_bodies, reuse
from si_lint.analysis.interpreter.calls.constructors import construct_instance
from si_lint.analysis.interpreter.calls.helpers import (
    follow_call,
    lose_sight_of_tables,
)
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.calls.overloads import overload_for, variant_for
from si_lint.analysis.interpreter.calls.passing import (
    are_all_known,
    call_by_position,
    check_arguments,
    pass_to_unseen_code,
)
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument, match_arguments
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Alias,
    Callback,
    External,
    Unknown,
    Value,
    has_units,
)
from si_lint.analysis.values.places import Gap, Place
from si_lint.source import syntax


def call(frame: Frame, node: cst.CSTNode, callee: Value, arguments: list[Argument]) -> Value:
    match callee:
        case Unknown():
            pass
        case Function():
            return call_function(frame, node, callee, arguments)
        case Method(function, receiver):
            owner = getattr(getattr(node, "func", node), "value", node)
            first = Argument(receiver, owner if isinstance(owner, cst.CSTNode) else node)
            return call_function(frame, node, function, [first, *arguments])
        case Class():
            return construct_instance(frame, node, callee, arguments, call_function)
        case Instance(cls) if isinstance(method := cls.member("__call__"), Function):
            return call(frame, node, Method(method, callee), arguments)
        case LibraryObject():
            return callee.call(frame, node, arguments)
        case Callback(parameters, result):
            value = call_by_position(frame, parameters, result, arguments)
            lose_sight_of_tables(frame, arguments)
            return value
        case Alias(declared) if has_units(declared) and not isinstance(declared, Instance):
            return call_by_position(frame, (declared,), declared, arguments)
        case External(name) if name in frame.conventions.namespace_types:
            return simple_namespaces.construct(arguments)
        case External(name) if (
            arguments
            and name in frame.conventions.record_mappers
            and (isinstance(namespace := arguments[0].value, simple_namespaces.SimpleNamespace))
        ):
            return namespace.as_mapping()
        case External(name) if arguments and isinstance(record := arguments[0].value, Instance):
            if name in frame.conventions.record_copiers:
                passed = match_arguments(record.cls.fields, arguments[1:])
                if record.cls.is_generic:  # the copy may be in other units
                    return generic_classes.bound(record.cls, {})
                check_arguments(frame, passed)
                return instances.without(record, [a.keyword for a in arguments[1:]])
            if name in frame.conventions.record_mappers and len(arguments) == 1:
                return instances.as_mapping(record)
    if type(callee) is External and (found := frame.module.loader.documented(frame.module, callee)):
        return call(frame, node, found, arguments)
    pass_to_unseen_code(frame, arguments)
    return FAILED if callee is FAILED else UNKNOWN


def call_function(
    frame: Frame,
    node: cst.CSTNode,
    function: Function,
    arguments: list[Argument],
    solution: dict[str, Value] | None = None,
) -> Value:
    if function.overloads:
        chosen = overload_for(function, arguments)
        if chosen is None:
            return UNKNOWN
        function = chosen
    function = function.for_callers
    if function.owner and arguments and type(receiver := arguments[0].value) is Instance:
        if function.takes_instance and solution is None:
            receiver = generic_classes.as_seen(frame, arguments[0].node, receiver)
            arguments = [arguments[0]._replace(value=receiver), *arguments[1:]]
            solution = dict(receiver.variables)
    passed = match_arguments(function.parameters, arguments)
    if function.variants and (
        variant := variant_for(frame, function, passed, are_all_known(arguments))
    ):
        function, passed = variant, match_arguments(variant.parameters, arguments)
    if frame.observer is not None:
        frame.observer.called(node, function, passed)
    if function.is_stub or function.is_generic:
        solution = {} if solution is None else solution
        invocation = Invocation(frame, node, function, arguments, passed, solution, call)
        result = frame.interpreter.library_result(invocation)
        may_have_out = len(arguments) > 2 or (arguments and arguments[-1].keyword)
        if function.is_stub and may_have_out and (out := invocation.named("out")):
            containers.replace_variable(frame, out.node, result)
        if function.is_stub or function.name == "__init__":
            return result
        return generic_bodies.follow(frame, node, function, arguments, result)
    is_stated = function.returns is not None and bool(function.returns.evidence)
    if frame.inference and reuse.converts_another_dimension(function, passed):
        return UNKNOWN
    is_docs_only = function.module.location.is_docs_only
    if is_docs_only and (scaled := reuse.scaled_through(function, passed)):
        others = [pair for pair in passed if pair[1] is not scaled]
        return scaled.value if check_arguments(frame, others) else FAILED
    if not check_arguments(frame, passed):
        return FAILED
    declared = function.returns and function.returns.value
    # A class as return annotation does not give the units of a vector or a generic instance.
    is_loose = (
        isinstance(declared, Instance)
        and not declared.is_specific
        and (declared.cls.components or declared.cls.is_generic or instances.brings_units(passed))
    )
    if is_docs_only:
        declared_nodes = {argument.node for parameter, argument in passed if parameter.declaration}
        pass_to_unseen_code(frame, (a for a in arguments if a.node not in declared_nodes))
    if not function.can_be_followed:
        lose_sight_of_tables(frame, arguments)
        if decorated := _as_transformed(frame, function):
            return call(frame, node, decorated, [a for _, a in passed])
    elif declared and not is_loose:
        # The signature leaves some units open, so the body is checked with the caller's.
        if instances.brings_units(passed, only_columns=is_stated):
            if follow_call(frame, node, function, passed, are_all_known(arguments)) is FAILED:
                return FAILED
    if function.returns and not is_loose:
        if frame.observer is not None:
            frame.observer.assumed(node, function.returns)
        result = function.returns.value
        is_reused = is_stated and reuse.may_be_reused(passed[function.takes_instance :])
        return reuse.stated_result(result) if is_reused else result
    result = UNKNOWN
    if function.can_be_followed:
        result = follow_call(frame, node, function, passed, are_all_known(arguments))
    if declared:
        return result if isinstance(result, Instance) and result.is_specific else declared
    if (
        frame.observer is not None
        and result is UNKNOWN
        and not is_docs_only
        and isinstance(function.node, cst.FunctionDef)
    ):
        gap = Gap(Place(function.module, function.node.name), f"result of `{function.name}`")
        return Unknown(gaps=frozenset([gap]))
    return result


def _as_transformed(frame: Frame, function: Function) -> Value | None:
    """What its decorators make of a function, if one of them is known to change its result."""
    decorators = [item.decorator for item in getattr(function.node, "decorators", ())]
    bound = [d.args[0].value for d in decorators if type(d) is cst.Call and d.args]  # by `partial`
    known = frame.conventions.transforming_decorators
    if not any(syntax.last_name(node) in known for node in decorators + bound):
        return None
    declarations = (function.returns, *(parameter.declaration for parameter in function.parameters))
    result, *parameters = (item.value if item else UNKNOWN for item in declarations)
    decorated: Value = Callback(tuple(parameters), result)
    for node in reversed(decorators):
        decorated = call(
            frame, node, function.scope.frame().evaluate(node), [Argument(decorated, node)]
        )
    return decorated


def call_special(
    frame: Frame, node: cst.CSTNode, receiver: Value, name: str, *arguments: Argument
) -> Value | None:
    """Call a method such as `__add__`. None if the receiver is not known to have it."""
    method = receiver.cls.member(name) if isinstance(receiver, Instance) else None
    if not isinstance(method, Function):
        return None
    if isinstance(receiver, Instance) and len(arguments) == 1:
        if result := instances.on_components(frame, node, receiver, name, arguments[0]):
            return result
    return call(frame, node, Method(method, receiver), list(arguments))
