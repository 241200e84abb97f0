"""The frequencies of filters, and the lengths that are counted in samples."""

from __future__ import annotations

from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.libraries.arithmetic import is_fit_to_count
from si_lint.analysis.libraries.library import Guards
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Constant,
    Record,
    Value,
)
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import (
    PURE,
    RADIANS,
    RATE,
    TIME,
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


def _is_angular(call: Invocation, name: str) -> bool:
    """A pure number may be a count of frequencies, or a normalised one."""
    given = call.named(name)
    value = given and as_number(given.value)
    if given is None or not isinstance(value, Quantity) or not value.dimension:
        return True
    site = Site(Meeting.DECLARED, "argument `{}`", name, operand=given.expression)
    return conform(call.frame, given.node, given.value, _ANGULAR_RATE, site)


def _angular_frequencies(call: Invocation) -> Value | None:
    names = call.function.behaviours["angular_frequencies"]
    return None if all(_is_angular(call, name) for name in names) else FAILED


def _radians_per_sample(call: Invocation) -> Value | None:
    """A digital filter's frequencies are in the unit of `fs`, which is 2π unless it is given."""
    if any(argument.is_spread for argument in call.arguments):
        return UNKNOWN
    given = call.named("fs")
    rate = as_number(given.value) if given else RADIANS
    is_known = isinstance(rate, Quantity) and not rate.is_literal
    return Record((rate if is_known else UNKNOWN, UNKNOWN))


def _counts_samples(call: Invocation, name: str) -> bool:
    """Check a number of samples. A duration is wrong, but a rate is the samples in one second.

    Minutes, hours and days pass too, since such series often have one sample for each.
    """
    given = call.named(name)
    if given is None or not isinstance(value := given.value, Quantity):
        return True
    if value.dimension is not TIME or value.unit.scale > 1:
        return is_fit_to_count(call, given)
    site = Site(Meeting.DECLARED, "argument `{}`, a number of samples,", name)
    return conform(call.frame, given.node, value, PURE, site)


def _sample_counts(call: Invocation) -> Value | None:
    names = call.function.behaviours["sample_counts"]
    return None if all(_counts_samples(call, name) for name in names) else FAILED


GUARDS: Guards = {
    "critical_frequency": _critical_frequency,
    "angular_frequencies": _angular_frequencies,
    "radians_per_sample": _radians_per_sample,
    "sample_counts": _sample_counts,
}
