"""Which arguments without units can change a function's result, and so justify another run."""

from __future__ import annotations

from collections.abc import Iterator

import libcst as cst

from si_lint.analysis.symbols.arguments import Argument, match_arguments
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.symbols.uses import Use
from si_lint.analysis.values.kinds import UNKNOWN, Constant, Value
from si_lint.source import syntax


def can_matter(function: Function, name: str, value: Value) -> bool:
    """A function matters only where it is called, and a constant where it picks a path or key."""
    if type(value) is Constant:
        use = Use.READ_AS_TEXT if isinstance(value.value, str) else Use.TESTED
    elif type(value) is Function or type(value) is Method:
        use = Use.CALLED
    else:
        return True
    key = name, use
    if key not in function.summaries:
        function.summaries[key] = reaches(function, name, use)
    return bool(function.summaries[key])


def reaches(start: Function, name: str, use: Use) -> bool:
    """Whether a parameter is put to this use, here or in a function that it is handed on to."""
    pending = [(start, name)]
    seen = set(pending)
    while pending:
        function, name = pending.pop()
        if function.is_stub:
            if function.behaviours or function.is_generic or function.overloads:
                return True
        elif (name, use) in function.uses.direct or function.variants:
            return True
        else:
            fresh = [taker for taker in _takers(function, name) if taker not in seen]
            seen.update(fresh)
            pending += fresh
    return False


def _takers(function: Function, name: str) -> Iterator[tuple[Function, str]]:
    """The functions that a name is handed on to, each with its own name for it."""
    for call in function.uses.handed_on.get(name, ()):
        callee, is_bound = _callee(function, call.func)
        if isinstance(callee, Function):
            arguments = [Argument(UNKNOWN, call)] * is_bound
            arguments += (
                Argument(UNKNOWN, a.value, syntax.dotted_name(a.keyword), bool(a.star))
                for a in call.args
            )
            for parameter, argument in match_arguments(callee.parameters, arguments):
                if syntax.dotted_name(argument.node) == name:
                    yield callee, parameter.name


def _callee(function: Function, node: cst.BaseExpression) -> tuple[Value | None, bool]:
    first, dot, rest = (syntax.dotted_name(node) or "").partition(".")
    callee: Value | None = None
    if function.owner and dot and first == function.first_parameter:
        callee = function.owner.member(rest)
        return callee, isinstance(callee, Function) and "staticmethod" not in callee.decorators
    if first and (type(node) is cst.Name or type(node) is cst.Attribute):
        callee = function.scope.frame().resolve(node)
    if isinstance(callee, Class):
        return callee.member("__init__") or callee.member("__new__"), True
    return (callee.function, True) if isinstance(callee, Method) else (callee, False)
