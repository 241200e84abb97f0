"""Splines and smoothing polynomials, with their derivatives and integrals."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from si_lint.analysis.interpreter.arrays.indices import small_integer
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.library import Behaviours
from si_lint.analysis.libraries.numpy.calculus import per, times
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.kinds import UNKNOWN, Value

Step = Callable[[Invocation, Value, Value], Value]


def _repeated(step: Step, call: Invocation, value: Value, default: int) -> Value:
    given = call.named("nu") or call.named("n") or call.named("deriv")
    order = small_integer(given.value) if given else default
    if order is None or order < 0 or any(argument.is_spread for argument in call.arguments):
        return UNKNOWN
    for _ in range(order):
        value = step(call, value, call.solution.get("'x", UNKNOWN))
    return value


def _derived(step: Step, call: Invocation) -> Value:
    if not isinstance(call.first, Instance):
        return UNKNOWN
    y = _repeated(step, call, call.solution.get("'y", UNKNOWN), 1)
    return replace(call.first, variables=tuple((call.solution | {"'y": y}).items()))


def _spline(call: Invocation) -> Value:
    made = call.by_signature()
    return Instance(made.cls, tuple(call.solution.items())) if isinstance(made, Instance) else made


BEHAVIOURS: Behaviours = {
    "spline": _spline,
    "spline_value": lambda call: _repeated(per, call, call.by_signature(), 0),
    "derivative": partial(_derived, per),
    "antiderivative": partial(_derived, times),
    "area": lambda call: _repeated(times, call, call.by_signature(), 1),
}
