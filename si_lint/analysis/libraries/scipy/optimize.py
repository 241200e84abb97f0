"""Roots, minima and fits."""

from __future__ import annotations

from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.interpreter.arrays.slots import Slots, simplified
from si_lint.analysis.interpreter.calls.callbacks import unwrapped
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.fields import Fields
from si_lint.analysis.libraries.library import Behaviours
from si_lint.analysis.libraries.numpy.calculus import per
from si_lint.analysis.libraries.scipy.callbacks import (
    calling_back,
    completed,
    stated,
    variable_of,
)
from si_lint.analysis.libraries.scipy.models import parameters_of
from si_lint.analysis.symbols.functions import Function, Kind
from si_lint.analysis.values.kinds import FAILED, UNKNOWN, Record, Value, has_units
from si_lint.quantities import sums
from si_lint.quantities.quantity import PURE


def _search(call: Invocation) -> tuple[Value, Value]:
    """The variable, and the function's value there."""
    if call.by_signature(call.function.behaviours.get("spread", ())) is FAILED:
        return FAILED, FAILED
    back, start = calling_back(call), call.named("x0")
    is_scalar = has_units(call.solution.get("'x", UNKNOWN)) or start is None
    x = variable_of(call, back, None if is_scalar or start is None else start.value)
    result = back.run(x)
    return (FAILED, FAILED) if result is FAILED else (x, simplified(stated(result)))


def _solution(call: Invocation) -> Value:
    x, _ = _search(call)
    return UNKNOWN if call.named("full_output") or call.named("retall") else x


def _optimum(call: Invocation) -> Value:
    x, value = _search(call)
    return Fields((("x", x), ("root", x), ("fun", UNKNOWN if call.named("jac") else value)))


def _curve_fit(call: Invocation) -> Value:
    back, xs, ys = calling_back(call), call.named("xdata"), call.named("ydata")
    model, bound = unwrapped(back.callback.value, [back.own(UNKNOWN)])
    if not (xs and ys and isinstance(model, Function)) or any(a.keyword for a in bound):
        return UNKNOWN
    if any(p.kind not in (Kind.POSITIONAL_ONLY, Kind.ORDINARY) for p in model.parameters):
        return UNKNOWN
    x_name, *names = [p.name for p in model.parameters[len(bound) - 1 :]] or [""]
    own_x, *own = back.declared(1 + len(names))
    # A fit has a term for whatever zero the data count from, unless the model declares one.
    x = xs.value if has_units(own_x) else each(xs.value, sums.without_zero)
    y = each(stated(ys.value), sums.without_zero)
    known: Value = Slots(tuple(own))
    if start := call.named("p0"):
        given = stated(start.value)
        if isinstance(given, Slots):
            known = completed(given, known)
    if not isinstance(known, Slots) or len(known.parts) != len(names) or not known.is_fixed:
        return UNKNOWN
    values = parameters_of(call, model, {x_name: x} | dict(zip(names, known.head, strict=True)), y)
    found = tuple(values[name] for name in names)
    if back.run(x, *found, wanted=y) is FAILED:
        return FAILED
    return UNKNOWN if call.named("full_output") else Record((simplified(Slots(found)), UNKNOWN))


def _regression(call: Invocation) -> Value:
    x, y = call.named("x"), call.named("y")
    if not (x and y and has_units(x.value) and has_units(y.value)):
        return UNKNOWN
    slope, offset = per(call, y.value, x.value), each(y.value, sums.without_zero)
    names = ("slope", "intercept", "rvalue", "pvalue", "stderr", "intercept_stderr")
    return Fields(tuple(zip(names, (slope, offset, PURE, PURE, slope, offset), strict=True)), 5)


BEHAVIOURS: Behaviours = {
    "solution": _solution,
    "optimum": _optimum,
    "curve_fit": _curve_fit,
    "regression": _regression,
}
