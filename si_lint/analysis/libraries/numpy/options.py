"""Options that change the unit of a result, or must agree with that of the data."""

from __future__ import annotations

from si_lint.analysis.declarations.annotations import type_name
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.libraries.library import Guards
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import FAILED, TEXT, UNKNOWN, Constant, Items, Record, Value
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import DEGREES, RADIANS, Quantity

_NUMERIC_TYPES = ("float", "int", "uint", "complex", "double", "single", "longdouble", "half")
_OTHER_TYPES = ("bool", "bool_", "str", "str_", "bytes", "timedelta64", "datetime64")


def _is_numeric_type(value: Value) -> bool:
    if isinstance(value, Constant) and isinstance(value.value, str):
        code = value.value.lstrip("<>=|")
        return code.startswith(_NUMERIC_TYPES) or code.rstrip("0123456789") in tuple("fdiuclq")
    is_structured = isinstance(value, (Record, Items)) or value is TEXT
    return not is_structured and type_name(value) not in _OTHER_TYPES


def holds_plain_numbers(call: Invocation) -> bool:
    """False for a `dtype` of dates, durations, text or fields. A duration converts for itself."""
    dtype = call.named("dtype")
    return dtype is None or _is_numeric_type(dtype.value)


def _in_degrees_if(call: Invocation) -> Value | None:
    flag = call.named(call.function.behaviours["in_degrees_if"][0])
    if any(argument.is_spread for argument in call.arguments):
        return UNKNOWN
    return flag and (DEGREES if flag.value == Constant(True) else UNKNOWN)


def _angles_by_flag(call: Invocation) -> Value | None:
    name, option = call.function.behaviours["angles_by_flag"]
    angles, flag = call.named(name), call.named(option)
    is_uncertain = any(a.is_spread for a in call.arguments) or (
        flag and flag.value != Constant(True)
    )
    if angles is None or is_uncertain:
        return None
    site = Site(Meeting.DECLARED, "argument `{}`", name, operand=angles.expression)
    fits = conform(call.frame, angles.node, angles.value, DEGREES if flag else RADIANS, site)
    return None if fits else FAILED


def _unwrapped(call: Invocation) -> Value | None:
    """An angle is unwrapped by its own whole turn, which is 2π unless the call says otherwise."""
    phase = call.named("p")
    angle = phase and as_number(phase.value)
    if not phase or not isinstance(angle, Quantity) or any(a.is_spread for a in call.arguments):
        return None
    if call.named("period") or angle.dimension or angle.unit.tags is not RADIANS.unit.tags:
        return None
    site = Site(Meeting.DECLARED, "without `period`, argument `{}`", "p")
    return None if conform(call.frame, phase.node, angle, RADIANS, site) else FAILED


def _norm(call: Invocation) -> Value | None:
    """The norm of order 0 counts, and an order that is not known may be 0."""
    order = call.named("ord") or call.named("p")
    if order is None or isinstance(order.value, Constant):
        return None
    is_known = isinstance(order.value, Quantity) and order.value.is_literal
    return None if is_known and getattr(order.value, "number", 0) != 0 else UNKNOWN


GUARDS: Guards = {
    "converts_type": lambda call: None if holds_plain_numbers(call) else UNKNOWN,
    "in_degrees_if": _in_degrees_if,
    "angles_by_flag": _angles_by_flag,
    "unwrapped": _unwrapped,
    "norm": _norm,
    # Without values to choose from, `where` gives indices.
    "chosen": lambda call: None if len(call.arguments) > 1 else UNKNOWN,
}
