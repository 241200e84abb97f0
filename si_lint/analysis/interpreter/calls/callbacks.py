"""Running a function that a library calls back, such as the right-hand side of an equation."""

from __future__ import annotations

from dataclasses import dataclass

from si_lint.analysis.interpreter.calls.as_called import HandedOver, is_undeclared
from si_lint.analysis.interpreter.calls.callees import call
from si_lint.analysis.interpreter.calls.partials import Partial
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.symbols.arguments import Argument, match_arguments
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Callback,
    Value,
    has_units,
)


def unwrapped(callee: Value, arguments: list[Argument]) -> tuple[Value, list[Argument]]:
    """The function behind a `partial` or a bound method, and all that it is given."""
    if isinstance(callee, Partial) and arguments:
        return unwrapped(callee.callee, callee.completed(arguments[0].node, arguments))
    if isinstance(callee, Method) and arguments and not callee.function.is_stub:
        if not callee.function.is_generic:
            return callee.function, [Argument(callee.receiver, arguments[0].node), *arguments]
    return callee, arguments


@dataclass(frozen=True)
class CallingBack(HandedOver):
    # What the library hands on after its own arguments.
    extras: list[Argument]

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
        """The result of the callback, without reporting its faults."""
        frame = self.frame
        kept, frame.is_doubtful, frame.observer = (frame.is_doubtful, frame.observer), True, None
        try:
            return self.run(*values)
        finally:
            frame.is_doubtful, frame.observer = kept

    def run(self, *values: Value, wanted: Value = UNKNOWN) -> Value:
        given = [*map(self.own, values), *self.extras]
        callee, arguments = unwrapped(self.callback.value, given)
        demand = self.demand(wanted)
        if is_undeclared(callee):
            return self.follow(callee, arguments, demand)
        result = call(self.frame, self.callback.node, callee, arguments)
        if not has_units(wanted):
            return result
        subject = "the result of the function for `{}`"
        node = self.callback.node
        fits = check(self.frame, node, result, demand, subject, self.caller, can_repair=False)
        return result if fits else FAILED
