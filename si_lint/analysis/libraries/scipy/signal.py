"""The frequencies that filters are given."""

from __future__ import annotations

from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.libraries.library import Guards
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Constant,
    Value,
)
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import (
    PURE,
    RADIANS,
    RATE,
    Quantity,
    declared,
)
from si_lint.units.algebra import Unit

_ANGULAR_RATE = declared(Unit(1.0, RATE, RADIANS.unit.tags), "rad/s")


def _fits_filter(call: Invocation, name: str) -> bool:
    """A filter's edge is in the unit of `fs`, or rad/s if analog, or else a pure number."""
    edge, analog = call.named(name), call.named("analog")
    rate = call.named("fs") or call.named("nyq") or call.named("Hz")  # as older releases named it
    if edge is None or any(argument.is_spread for argument in call.arguments):
        return True
    wanted: Value = PURE
    if rate is not None:
        wanted = rate.value
    elif analog is not None:
        wanted = _ANGULAR_RATE if analog.value == Constant(True) else UNKNOWN
    site = Site(Meeting.DECLARED, "argument `{}`", name, operand=edge.expression)
    return conform(call.frame, edge.node, edge.value, wanted, site)


def _critical_frequency(call: Invocation) -> Value | None:
    edges = call.function.behaviours["critical_frequency"]
    return None if all(_fits_filter(call, name) for name in edges) else FAILED


def _angular_frequencies(call: Invocation) -> Value | None:
    """The argument is either the frequencies, in rad/s, or how many to choose."""
    name = call.function.behaviours["angular_frequencies"][0]
    given = call.named(name)
    value = given and as_number(given.value)
    if given is None or not isinstance(value, Quantity) or not value.dimension:
        return None
    site = Site(Meeting.DECLARED, "argument `{}`", name, operand=given.expression)
    return None if conform(call.frame, given.node, given.value, _ANGULAR_RATE, site) else FAILED


GUARDS: Guards = {
    "critical_frequency": _critical_frequency,
    "angular_frequencies": _angular_frequencies,
}
