"""Calls that check only the scale of an argument, since correct code varies its dimension.

A game turns a sprite by `ticks / 10` degrees, and a robot drives at `0.5 * distance`: each has a
rate that nobody writes down. Radians in place of degrees are still a mistake there.
"""

from __future__ import annotations

from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.values.kinds import UNKNOWN, Either, Value
from si_lint.analysis.values.merging import as_number, options_of
from si_lint.quantities.quantity import Quantity


def differs_in_dimension(value: Value, wanted: Value) -> bool:
    number = as_number(value)
    if not (isinstance(wanted, Quantity) and isinstance(number, (Quantity, Either))):
        return False
    return any(option.dimension != wanted.dimension for option in options_of(number))


def _scale_only(call: Invocation) -> Value | None:
    pairs = ((a.value, p.declaration.value) for p, a in call.passed if p.declaration)
    return UNKNOWN if any(differs_in_dimension(*pair) for pair in pairs) else None


def _rescales(call: Invocation) -> Value | None:
    """`feetToMeters` converts a speed just as well, and `feetToMeters(12)` may be either."""
    value = as_number(call.first) if call.operands else UNKNOWN
    return _scale_only(call) if isinstance(value, Quantity) and not value.is_literal else UNKNOWN


LIBRARY = Library(guards={"scale_only": _scale_only, "rescales": _rescales})
