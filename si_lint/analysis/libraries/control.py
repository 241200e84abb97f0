"""python-control."""

from __future__ import annotations

from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.fields import Fields
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.values.kinds import UNKNOWN, Items, Record, Value


def _frequency_limits(call: Invocation) -> Value | None:
    """A list of two frequencies gives the limits, which `Hz=True` is documented to take in Hz."""
    omega = call.named("omega")
    is_pair = omega and isinstance(omega.value, Record) and len(omega.value.items) == 2
    return UNKNOWN if is_pair and call.named("Hz") else None


def _frequency_response(call: Invocation) -> Value:
    """The response unpacks to a tuple, and names its parts too. A list of systems gives a list."""
    parts = call.by_signature()
    if not isinstance(parts, Record):
        return parts
    if isinstance(call.first, (Record, Items)):
        return UNKNOWN
    return Fields(tuple(zip(("magnitude", "phase", "omega"), parts.items, strict=True)), 3)


LIBRARY = Library(
    guards={"frequency_limits": _frequency_limits},
    behaviours={"frequency_response": _frequency_response},
)
