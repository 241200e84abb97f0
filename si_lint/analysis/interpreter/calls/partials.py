"""A function with some of its arguments bound."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.calls.callees import call
from si_lint.analysis.interpreter.checks import check, conform
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument, Passed, match_arguments
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.faults import Site
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import FAILED, UNKNOWN, Callback, Entity, Value, contained


def _matched(callee: Value, arguments: list[Argument]) -> Passed:
    """The bound arguments with their parameters, unless later arguments could change the units."""
    function = callee.function if isinstance(callee, Method) else callee
    if not isinstance(function, Function) or function.is_generic or function.overloads:
        return []
    return match_arguments(function.parameters[isinstance(callee, Method) :], arguments)


@immutable
class Partial(LibraryObject):
    callee: Value
    # Each value with its keyword.
    bound: tuple[tuple[str | None, Value], ...]

    @property
    def has_units(self) -> bool:
        return True

    @property
    def parts(self) -> tuple[Value, ...]:
        return (self.callee, *(value for _, value in self.bound))

    def as_callback(self) -> Callback | None:
        whole = self.callee.as_callback() if isinstance(self.callee, Entity) else None
        taken = sum(keyword is None for keyword, _ in self.bound)
        return whole and Callback(whole.parameters[taken:], whole.result)

    def completed(self, node: cst.CSTNode, arguments: list[Argument]) -> list[Argument]:
        replaced = {argument.keyword for argument in arguments if argument.keyword}
        earlier = [
            Argument(value, node, keyword, is_made_up=True)
            for keyword, value in self.bound
            if keyword not in replaced
        ]
        return sorted(earlier + arguments, key=lambda argument: argument.keyword is not None)

    def call(self, frame: Frame, node: cst.CSTNode, arguments: list[Argument]) -> Value:
        return call(frame, node, self.callee, self.completed(node, arguments))

    def conform_to(self, frame: Frame, node: cst.CSTNode, wanted: Value, site: Site) -> bool | None:
        function = self.callee.function if isinstance(self.callee, Method) else self.callee
        if not (isinstance(wanted, Callback) and isinstance(function, Function)):
            return None
        later = [Argument(value, node) for value in wanted.parameters]
        passed = _matched(self.callee, self.completed(node, later))
        pairs = [(p.declaration, a.value) for p, a in passed if not a.is_made_up]
        pairs += [(function.returns, wanted.result)] if passed else []
        site = site._replace(subject="the signature of `{}`", name=function.name, operand=None)
        return all(conform(frame, node, mine.value, theirs, site) for mine, theirs in pairs if mine)


def bind(frame: Frame, callee: Value, arguments: list[Argument]) -> Value:
    """The arguments are checked where they are bound, which is where a repair belongs."""
    for (name, _, declared, _), argument in _matched(callee, arguments):
        if declared and not check(
            frame, argument.node, argument.value, declared, "argument `{}`", name
        ):
            return FAILED
    is_known = isinstance(callee, (Function, Method, Class, Callback, Partial))
    if not is_known or any(argument.is_spread for argument in arguments):
        return UNKNOWN
    return contained(Partial(callee, tuple((a.keyword, a.value) for a in arguments)))
