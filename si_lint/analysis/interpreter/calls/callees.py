"""Calls: of functions, methods, constructors and callbacks."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from operator import attrgetter

import libcst as cst

from si_lint.analysis.declarations.annotations import read_annotation, type_name
from si_lint.analysis.interpreter import (
    arithmetic,
    containers,
    generic_classes,
    glossed,
    instances,
    simple_namespaces,
)
from si_lint.analysis.interpreter.calls import generic_bodies, reuse
from si_lint.analysis.interpreter.calls.as_called import check_function
from si_lint.analysis.interpreter.calls.generics import Solver
from si_lint.analysis.interpreter.calls.helpers import (
    follow_call,
    is_open,
    lose_sight_of_tables,
    run_for_caller,
)
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.calls.overloads import overload_for, variant_for
from si_lint.analysis.interpreter.checks import check, conform, escape
from si_lint.analysis.interpreter.frames import Expressions, Frame, evaluate
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument, Passed, match_arguments
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.symbols.functions import Function, Method, Super
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    FAILED,
    NOTHING,
    UNKNOWN,
    Alias,
    Callback,
    Constant,
    ContainerMethod,
    External,
    Items,
    Record,
    Table,
    Unknown,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import element_of
from si_lint.analysis.values.places import Gap, Place
from si_lint.source import syntax

_IS_SPREAD = attrgetter("is_spread")
# Values that unseen code can neither change nor be wrongly given.
_INERT = (Unknown, Constant)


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
            return _construct(frame, node, callee, arguments)
        case Instance(cls) if isinstance(method := cls.member("__call__"), Function):
            return call(frame, node, Method(method, callee), arguments)
        case LibraryObject():
            return callee.call(frame, node, arguments)
        case Callback(parameters, result):
            value = _call_unnamed(frame, parameters, result, arguments)
            lose_sight_of_tables(frame, arguments)
            return value
        case Alias(declared) if has_units(declared) and not isinstance(declared, Instance):
            return _call_unnamed(frame, (declared,), declared, arguments)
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
                _check_all(frame, passed)
                return instances.without(record, [a.keyword for a in arguments[1:]])
            if name in frame.conventions.record_mappers and len(arguments) == 1:
                return instances.as_mapping(record)
    if type(callee) is External and (found := frame.module.loader.documented(frame.module, callee)):
        return call(frame, node, found, arguments)
    _hand_to_unseen_code(frame, arguments)
    return FAILED if callee is FAILED else UNKNOWN


def _hand_to_unseen_code(frame: Frame, arguments: Iterable[Argument]) -> None:
    for argument in arguments:
        if type(argument.value) in _INERT:
            continue
        escape(frame, argument.node, argument.value)
        if isinstance(argument.value, LibraryObject):
            if (after := argument.value.after_unseen_code()) != argument.value:
                containers.replace_variable(frame, argument.node, after)
        elif isinstance(argument.value, (Items, Record, Table)):
            containers.lose_tables_within(frame, argument)


def _call_unnamed(
    frame: Frame, parameters: tuple[Value, ...], result: Value, arguments: list[Argument]
) -> Value:
    for number, (wanted, argument) in enumerate(zip(parameters, arguments, strict=False), 1):
        if argument.is_spread or argument.keyword:
            break
        site = Site(Meeting.DECLARED, "argument {}", str(number), operand=argument.expression)
        if not conform(frame, argument.node, argument.value, wanted, site):
            return FAILED
    # An option that the type does not know may change the result, as a spline's `nu` does.
    return (
        result
        if has_units(result) and (not parameters or len(arguments) <= len(parameters))
        else UNKNOWN
    )


def _check_all(frame: Frame, passed: Passed) -> bool:
    fits = True
    for (name, _, declaration, _), argument in passed:
        if declaration is not None:
            name = argument.keyword or name
            fits &= check(
                frame,
                argument.node,
                argument.value,
                declaration,
                "argument `{}`",
                name,
                can_repair=not argument.is_made_up,
            ) and check_function(frame, argument, declaration, name)
    return fits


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
        variant := variant_for(frame, function, passed, _is_complete(arguments))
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
        return scaled.value if _check_all(frame, others) else FAILED
    if not _check_all(frame, passed):
        return FAILED
    declared = function.returns and function.returns.value
    # A class as the result says nothing of the units in a vector, or in a generic instance.
    is_loose = (
        isinstance(declared, Instance)
        and not declared.is_specific
        and (declared.cls.components or declared.cls.is_generic or instances.brings_units(passed))
    )
    if is_docs_only:
        declared_nodes = {argument.node for parameter, argument in passed if parameter.declaration}
        _hand_to_unseen_code(frame, (a for a in arguments if a.node not in declared_nodes))
    if not function.can_be_followed:
        lose_sight_of_tables(frame, arguments)
        if decorated := _as_transformed(frame, function):
            return call(frame, node, decorated, [a for _, a in passed])
    elif declared and not is_loose:
        # The signature leaves some units open, so the body is checked with the caller's.
        if instances.brings_units(passed, only_columns=is_stated):
            if follow_call(frame, node, function, passed, _is_complete(arguments)) is FAILED:
                return FAILED
    if function.returns and not is_loose:
        if frame.observer is not None:
            frame.observer.assumed(node, function.returns)
        result = function.returns.value
        is_reused = is_stated and reuse.may_be_reused(passed[function.takes_instance :])
        return reuse.stated_result(result) if is_reused else result
    result = UNKNOWN
    if function.can_be_followed:
        result = follow_call(frame, node, function, passed, _is_complete(arguments))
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


def _is_complete(arguments: list[Argument]) -> bool:
    return not any(map(_IS_SPREAD, arguments))


def _initialise(
    frame: Frame, node: cst.CSTNode, cls: Class, initialiser: Function, arguments: list[Argument]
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
        if not _check_all(frame, passed):
            return made
    summary = run_for_caller(frame, node, initialiser, passed, _is_complete(arguments))
    if summary is None or not any(
        is_open(p, a.value) and has_units(a.value) for p, a in passed[1:]
    ):
        return made
    prefix = f"{initialiser.first_parameter}."
    stored = {
        n.removeprefix(prefix): v for n, v in summary.attributes.items() if n.startswith(prefix)
    }
    return instances.with_attributes(made, stored)


def _construct(frame: Frame, node: cst.CSTNode, cls: Class, arguments: list[Argument]) -> Value:
    if cls.library_name and isinstance(maker := cls.member("__new__"), Function):
        return call_function(frame, node, maker, [Argument(cls, node), *arguments])
    for ancestor in cls.lineage:
        initialiser = ancestor.namespace.member("__init__")
        if isinstance(initialiser, Function):
            return _initialise(frame, node, cls, initialiser, arguments)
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
        _check_all(frame, passed)
    # A constructor's hook, or a base that cannot be seen, may convert what it is given.
    is_plain = any(c.is_record for c in cls.lineage) and cls.has_plain_fields
    given = {parameter.name: argument.value for parameter, argument in passed if is_plain}
    kept = {name: value for name, value in given.items() if not cls.stores_of(name)}
    return instances.with_attributes(made, kept)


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


EXPRESSIONS: Expressions = {cst.Call: _call_expression}
