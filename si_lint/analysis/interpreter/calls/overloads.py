"""Choosing among the signatures of a function: under `@overload`, or by a flag."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.calls.helpers import is_constant
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, Passed, match_arguments
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.symbols.functions import Function, Kind, Parameter
from si_lint.analysis.values.kinds import TEXT, Constant, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax


def _admits_flag(parameter: Parameter, value: Value) -> bool:
    """Whether a `Literal[...]` annotation, if there is one, may hold the value."""
    annotation = parameter.node and parameter.node.annotation
    form = annotation and annotation.annotation
    if type(form) is not cst.Subscript or syntax.last_name(form) != "Literal":
        return True
    if not isinstance(value, Constant) or value is TEXT:
        return True
    return str(value.value) in (
        syntax.string_of(i) or syntax.dotted_name(i) for i in syntax.indices(form)
    )


def _takes(signature: Function, arguments: list[Argument]) -> bool:
    passed = match_arguments(signature.parameters, arguments)
    taken = {parameter.name for parameter, _ in passed}
    is_complete = all(
        p.name in taken or p.kind in (Kind.REST, Kind.KEYWORDS) or (p.node and p.node.default)
        for p in signature.parameters
    )
    fits = all(_admits_flag(parameter, argument.value) for parameter, argument in passed)
    return is_complete and len(passed) == len(arguments) and fits


def _agrees(signature: Function, arguments: list[Argument]) -> bool:
    for parameter, argument in match_arguments(signature.parameters, arguments):
        wanted = as_number(parameter.declaration.value) if parameter.declaration else None
        value = as_number(argument.value)
        if isinstance(wanted, Quantity) and isinstance(value, Quantity):
            if not wanted.unit.variables and (verdict := judge(value, wanted)) and verdict.is_fault:
                return False
        elif isinstance(wanted, (Quantity, Instance)) and isinstance(value, (Quantity, Instance)):
            if type(wanted) is not type(value):
                return False
    return True


def _states_units(signature: Function) -> bool:
    declarations = (signature.returns, *(p.declaration for p in signature.parameters))
    return any(d and not d.evidence and has_units(d.value) for d in declarations)


def overload_for(function: Function, arguments: list[Argument]) -> Function | None:
    """The one signature that a call can mean; else the implementation, if there is one."""
    if any(map(_states_units, function.overloads)) and not any(a.is_spread for a in arguments):
        possible = [signature for signature in function.overloads if _takes(signature, arguments)]
        agreeing = [signature for signature in possible if _agrees(signature, arguments)]
        results = {signature.returns and signature.returns.value for signature in agreeing}
        if len(possible) == 1 or len(results) == 1:
            return (agreeing or possible)[0]
    return None if function in function.overloads else function


def variant_for(
    frame: Frame, function: Function, passed: Passed, is_complete: bool
) -> Function | None:
    """The function as its documentation reads for the flag of this call."""
    for variant in function.variants:
        ((name, constant),) = variant.chosen_flags
        argument = next((a for parameter, a in passed if parameter.name == name), None)
        if argument is not None:
            if argument.value == constant and is_constant(frame, argument):
                return variant
        elif is_complete:
            node = next(p.node for p in function.parameters if p.name == name)
            if node and node.default and function.scope.frame().evaluate(node.default) == constant:
                return variant
    return None
