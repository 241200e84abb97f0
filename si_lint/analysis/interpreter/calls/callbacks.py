"""Running a function that a library calls back, such as the right-hand side of an equation.

What the library passes and wants is made the callback's declarations, so that its body is checked
like that of any annotated function.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass

import libcst as cst

from si_lint.analysis.interpreter.calls.callees import call
from si_lint.analysis.interpreter.calls.helpers import defaults_of, is_open, settled_result
from si_lint.analysis.interpreter.calls.partials import Partial
from si_lint.analysis.interpreter.calls.summaries import run_once
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, Passed, match_arguments
from si_lint.analysis.symbols.functions import Function, Kind, Method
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


def unwrapped(callee: Value, arguments: list[Argument]) -> tuple[Value, list[Argument]]:
    """The function behind a `partial` or a bound method, and all that it is given."""
    if isinstance(callee, Partial) and arguments:
        return unwrapped(callee.callee, callee.completed(arguments[0].node, arguments))
    if isinstance(callee, Method) and arguments and not callee.function.is_stub:
        if not callee.function.is_generic:
            return callee.function, [Argument(callee.receiver, arguments[0].node), *arguments]
    return callee, arguments


def _is_mentioned_once(function: Function) -> bool:
    return function.module.count(rf"\b{function.name}\b") == 2  # the other is its definition


@dataclass(frozen=True)
class CallingBack:
    frame: Frame
    # The name of the library's function, and its argument that is called.
    caller: str
    callback: Argument
    # What the library hands on after its own arguments.
    extras: list[Argument]

    def own(self, value: Value) -> Argument:
        """An argument that the library makes up. It is no expression, so no repair touches it."""
        return Argument(value, self.callback.node, is_made_up=True)

    def declared(self, count: int) -> list[Value]:
        """The units that the callback itself declares for its first parameters."""
        blanks = [self.own(UNKNOWN) for _ in range(count)]
        callee, arguments = unwrapped(self.callback.value, blanks)
        found: list[Value] = []
        if isinstance(callee, Callback):
            found = list(callee.parameters)
        elif isinstance(callee, Function) and not callee.is_generic:
            passed = match_arguments(callee.parameters, arguments)
            declarations = (p.declaration for p, a in passed if any(a is b for b in blanks))
            found = [item.value if item else UNKNOWN for item in declarations]
        return [*found, *[UNKNOWN] * count][:count]

    def trial(self, *values: Value) -> Value:
        """The result, with nothing said of any fault."""
        frame = self.frame
        kept, frame.is_doubtful, frame.observer = (frame.is_doubtful, frame.observer), True, None
        try:
            return self.run(*values)
        finally:
            frame.is_doubtful, frame.observer = kept

    def run(self, *values: Value, wanted: Value = UNKNOWN) -> Value:
        given = [*map(self.own, values), *self.extras]
        callee, arguments = unwrapped(self.callback.value, given)
        place = Place(self.frame.module, self.callback.node)
        demand = Declaration(wanted, place, f"expected by `{self.caller}`")
        if isinstance(callee, Function) and callee.can_be_followed:
            if not (callee.is_generic or callee.overloads or callee.returns):
                return self._follow(callee, arguments, demand)
        result = call(self.frame, self.callback.node, callee, arguments)
        if not has_units(wanted):
            return result
        subject = "the result of the function for `{}`"
        node = self.callback.node
        fits = check(self.frame, node, result, demand, subject, self.caller, can_repair=False)
        return result if fits else FAILED

    def _follow(self, function: Function, arguments: list[Argument], demand: Declaration) -> Value:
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
            if is_single and is_open(parameter, value) and value is not NOTHING:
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
        """A callback written for this call is at fault itself. Any other may be ill used."""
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
