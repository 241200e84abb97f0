"""Checking a callback against the way that it will be called.

The units that the caller passes and expects become the callback's declarations, so that its body is
checked like that of any annotated function.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass
from typing import TypeGuard

import libcst as cst

from si_lint.analysis.interpreter.calls.helpers import (
    adds_to_declaration,
    defaults_of,
    settled_result,
)
from si_lint.analysis.interpreter.calls.summaries import run_once
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, Passed, match_arguments
from si_lint.analysis.symbols.functions import Function, Kind, Method, unit_variables
from si_lint.analysis.values.faults import Fault, InnerFault
from si_lint.analysis.values.kinds import (
    FAILED,
    NOTHING,
    TEXT,
    UNKNOWN,
    Callback,
    Constant,
    Declaration,
    Unknown,
    Value,
    contained,
    has_units,
)
from si_lint.analysis.values.places import Place
from si_lint.quantities.quantity import Quantity, named


def _is_mentioned_once(function: Function) -> bool:
    return function.module.count(rf"\b{function.name}\b") == 2  # the other is its definition


@dataclass(frozen=True)
class HandedOver:
    frame: Frame
    # The name of the function that receives it, and its argument that is called.
    caller: str
    callback: Argument

    def own(self, value: Value) -> Argument:
        """An argument that the callback's caller supplies. It has no code, so it gets no repair."""
        return Argument(value, self.callback.node, is_made_up=True)

    def demand(self, wanted: Value) -> Declaration:
        place = Place(self.frame.module, self.callback.node)
        return Declaration(wanted, place, f"expected by `{self.caller}`")

    def follow(self, function: Function, arguments: list[Argument], demand: Declaration) -> Value:
        frame, passed = self.frame, match_arguments(function.parameters, arguments)
        for (name, _, declared, _), argument in passed:
            node, value, is_own = argument.node, argument.value, not argument.is_made_up
            if declared and not check(
                frame, node, value, declared, "argument `{}`", name, can_repair=is_own
            ):
                return FAILED
        if not any(argument.is_spread for argument in arguments):
            passed += defaults_of(frame, function, passed)
        variant = self._as_called(function, passed, demand)
        flags = tuple(
            (p.name, a.value)
            for p, a in passed
            if type(a.value) is Constant and a.value is not TEXT and not p.declaration
        )
        summary = run_once(frame.interpreter, variant, flags)
        if function.scope is frame and not (flags or frame.is_doubtful):
            function.as_called = variant
        faults = [fault for fault in summary.faults.values() if fault.is_certain]
        if faults and not frame.is_doubtful:
            self._blame(function, faults)
        return FAILED if faults else settled_result(function, summary.result)

    def _as_called(self, function: Function, passed: Passed, demand: Declaration) -> Function:
        stated = {}
        for parameter, argument in passed:
            value = named(argument.value) if type(argument.value) is Quantity else argument.value
            is_single = parameter.kind not in (Kind.REST, Kind.KEYWORDS)
            if is_single and adds_to_declaration(parameter, value) and value is not NOTHING:
                if not isinstance(value, (Unknown, Constant)):
                    reason = f"passed by `{self.caller}`"
                    stated[parameter.name] = Declaration(contained(value), demand.place, reason)
        variant = copy(function)
        variant.summaries = {}
        vars(variant).update(
            parameters=[
                p._replace(declaration=stated.get(p.name, p.declaration))
                for p in function.parameters
            ],
            returns=demand if has_units(demand.value) else None,
        )
        return variant

    def _blame(self, function: Function, faults: list[Fault]) -> None:
        """Report faults inside a callback written for this call, and at the call for any other."""
        frame = self.frame
        is_local = isinstance(function.scope, Frame) or type(function.node) is cst.Lambda
        if function.module is frame.module and (is_local or _is_mentioned_once(function)):
            for fault in faults:
                frame.note(fault)
            return
        alone = run_once(frame.interpreter, function, ()).faults
        for fault in faults:
            if not ((own := alone.get(fault.node)) and own.is_certain):
                cause = fault.inner or InnerFault("", Place(function.module, fault.node), fault)
                cause = cause._replace(function=function.name)
                frame.note(
                    Fault(self.callback.node, fault.site, fault.verdict, None, None, inner=cause)
                )
                return


def is_undeclared(function: Value) -> TypeGuard[Function]:
    """Whether only its body can tell what it gives."""
    if not isinstance(function, Function) or not function.can_be_followed:
        return False
    return not (function.is_generic or function.overloads or function.returns)


def check_function(frame: Frame, given: Argument, declaration: Declaration, name: str) -> bool:
    """Check a lambda, or a function with no declared result, against a `Callable` with units."""
    wanted, function = declaration.value, given.value
    if type(wanted) is not Callback or frame.for_caller or any(unit_variables(wanted)):
        return True
    arguments = []
    if isinstance(function, Method):
        arguments.append(Argument(function.receiver, given.node))
        function = function.function
    if not is_undeclared(function):
        return True
    back = HandedOver(frame, name, given)
    arguments += map(back.own, wanted.parameters)
    if not wanted.parameters:  # `Callable[..., X]`
        arguments.append(Argument(UNKNOWN, given.node, is_spread=True))
    return back.follow(function, arguments, declaration._replace(value=wanted.result)) is not FAILED
