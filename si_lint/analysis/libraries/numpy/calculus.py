"""Gradients and polynomials."""

from __future__ import annotations

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.interpreter.arrays.elements import is_bare
from si_lint.analysis.interpreter.arrays.indices import small_integer
from si_lint.analysis.interpreter.arrays.slots import Slots, as_array
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.library import Behaviours
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import UNKNOWN, Callback, Record, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.quantities import sums


def per(call: Invocation, value: Value, step: Value) -> Value:
    """The unit of a derivative."""
    change, spacing = each(value, sums.spread), each(step, sums.spread)
    return arithmetic.combine(call.frame, call.node, arithmetic.DIVIDE, change, spacing, None)


def times(call: Invocation, value: Value, step: Value) -> Value:
    """The unit of an integral. It may start from any zero."""
    spacing = each(step, sums.spread)
    area = arithmetic.combine(call.frame, call.node, arithmetic.MULTIPLY, value, spacing, None)
    return each(area, sums.without_zero)


def _gradient(call: Invocation) -> Value:
    first, *steps = call.positional or call.operands
    slopes = tuple(per(call, first.value, step.value) for step in steps)
    return (
        Record(slopes)
        if len(slopes) > 1
        else slopes[0]
        if slopes
        else each(first.value, sums.spread)
    )


def _polynomial_fit(call: Invocation) -> Value:
    x, y, degree = call.named("x"), call.named("y"), call.named("deg")
    order = degree and small_integer(degree.value)
    if not (x and y and order) or call.named("full") or not has_units(as_number(y.value)):
        return UNKNOWN
    terms = [each(y.value, sums.without_zero)]
    for _ in range(order):
        terms.insert(0, per(call, terms[0], x.value))
    coefficients = Slots(tuple(terms))
    return Record((coefficients, UNKNOWN)) if call.named("cov") else coefficients


def _polynomial(call: Invocation) -> Value:
    """The polynomial as a function, whose units follow from its last two coefficients."""
    terms = as_array(call.first)
    if not isinstance(terms, Slots) or not terms.is_fixed or len(terms.head) < 2:
        return UNKNOWN
    slope, constant = (as_number(term) for term in terms.head[-2:])
    if call.named("r") or not has_units(constant) or is_bare(constant):
        return UNKNOWN
    x = each(per(call, constant, slope), sums.without_zero) if not is_bare(slope) else UNKNOWN
    return Callback((x,), each(constant, sums.without_zero))


def _polynomial_value(call: Invocation) -> Value:
    x, function = call.named("x"), _polynomial(call)
    if x is None or not isinstance(function, Callback):
        return UNKNOWN
    return call.call(call.frame, call.node, function, [Argument(x.value, x.node)])


def _polynomial_derivative(call: Invocation) -> Value:
    terms = call.first
    is_known = isinstance(terms, Slots) and terms.is_fixed and not call.named("m")
    return Slots(terms.head[:-1]) if is_known and isinstance(terms, Slots) else UNKNOWN


BEHAVIOURS: Behaviours = {
    "gradient": _gradient,
    "polynomial_fit": _polynomial_fit,
    "polynomial_derivative": _polynomial_derivative,
    "polynomial": _polynomial,
    "polynomial_value": _polynomial_value,
}
