"""SciPy."""

from __future__ import annotations

from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Constant,
    Value,
)
from si_lint.quantities.quantity import (
    PURE,
    RADIANS,
    RATE,
    declared,
)
from si_lint.units.algebra import Unit

_ANGULAR_RATE = declared(Unit(1.0, RATE, RADIANS.unit.tags), "rad/s")


def _fits_filter(call: Invocation, name: str) -> bool:
    """A filter's edge is in the unit of `fs`, or rad/s if analog, or else a pure number."""
    edge, rate, analog = call.named(name), call.named("fs"), call.named("analog")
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


LIBRARY = Library(guards={"critical_frequency": _critical_frequency})
