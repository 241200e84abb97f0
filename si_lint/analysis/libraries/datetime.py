"""Durations and instants, of the standard library, NumPy and the libraries of tables.

They convert for themselves, so a unit matters only where a number goes in or comes out.
"""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from typing import Any

import libcst as cst

from si_lint.analysis.declarations.annotations import type_name
from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.routines import Call, LibraryType, Routine, text_of
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import ANY_READING, FAILED, UNKNOWN, Either, Value
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import (
    COUNTED,
    PURE,
    SELF_CONVERTING,
    TIME,
    Quantity,
    declared,
    literal,
)
from si_lint.source import syntax
from si_lint.units.algebra import Unit, same_scale

_SECONDS = {
    "ns": 1e-9,
    "us": 1e-6,
    "ms": 1e-3,
    "s": 1.0,
    "min": 60.0,
    "h": 3600.0,
    "d": 86400.0,
    "week": 604800.0,
    "a": 31557600.0,
}
UNITS = {name: declared(Unit(scale, TIME), name) for name, scale in _SECONDS.items()}
# In the order of the parameters of `timedelta`.
KEYWORDS = {
    "days": "d",
    "seconds": "s",
    "microseconds": "us",
    "milliseconds": "ms",
    "minutes": "min",
    "hours": "h",
    "weeks": "week",
    "nanoseconds": "ns",
}
# `M` and `Y` are months and years of the calendar, which have no one length.
CODES = {
    **{name: name for name in ("ns", "us", "ms", "s", "min", "h")},
    "sec": "s",
    "m": "min",
    "hr": "h",
    "D": "d",
    "W": "week",
    **KEYWORDS,
    **{name.removesuffix("s"): unit for name, unit in KEYWORDS.items() if name != "weeks"},
}
_FORMER_CODES = {"S": "s", "T": "min", "H": "h", "d": "d", "L": "ms"}
_SPELLED = re.compile(r"\s*(\d{1,9}(?:\.\d{1,9})?)\s*([A-Za-z]+)\s*")
_TIME_TYPE = re.compile(r"(?:timedelta64|datetime64|[<>]?[mM]8)(?:\[(\w+)\])?")
_LENGTH = "length"


def _unit_of(code: str | None) -> Quantity | None:
    return UNITS.get(CODES.get(code or "") or _FORMER_CODES.get(code or "", ""))


def is_time_type(value: Value | None) -> bool:
    return _TIME_TYPE.fullmatch(text_of(value) or "") is not None


def _fits(frame: Frame, argument: Argument, unit: Quantity | None) -> bool:
    number = as_number(argument.value)
    if unit is None or (isinstance(number, Quantity) and number.traits & COUNTED):
        return True
    if not isinstance(number, (Quantity, Either)):  # it may be text, or a duration already
        return True
    subject = "argument `{}`" if argument.keyword else "the number of the duration"
    site = Site(Meeting.DECLARED, subject, argument.keyword or "", operand=argument.expression)
    return conform(frame, argument.node, argument.value, unit, site)


def _lasting(frame: Frame, terms: list[tuple[Value, Quantity | None]]) -> Value:
    """A `timedelta`. If it is exactly one second, hour or the like, it remembers that unit."""
    cls = frame.module.loader.stub_member("datetime", "timedelta")
    if not isinstance(cls, Class):
        return UNKNOWN
    seconds = 0.0
    for value, unit in terms:
        number = value.number if isinstance(value, Quantity) else None
        if number is None or unit is None:
            return cls.instance
        seconds += number * unit.unit.scale
    for unit in UNITS.values():
        if same_scale(seconds, unit.unit.scale):
            return Instance(cls, fields=((_LENGTH, unit),))
    return cls.instance


def _timedelta(call: Invocation) -> Value:
    if call.by_signature() is FAILED:
        return _lasting(call.frame, [])
    terms = [(a.value, _unit_of(p.name)) for p, a in call.passed[1:]]
    is_spread = any(argument.is_spread for argument in call.arguments)
    return _lasting(call.frame, [] if is_spread else list(terms))


def by_default(call: Call[Any], number: Argument, unit: str) -> None:
    """Check a time that a library takes to be in `unit`, because the call names none."""
    value = as_number(number.value)
    if isinstance(value, Quantity) and value.dimension is TIME and not call.is_spread:
        subject = "the number that `{}` gets without a unit"
        site = Site(Meeting.DECLARED, subject, call.name, operand=number.expression)
        if not value.traits & SELF_CONVERTING:
            conform(call.frame, number.node, number.value, UNITS[unit], site)


def duration(call: Call[Any]) -> Value:
    """From a number and its unit, from keywords, or from text such as "15min"."""
    first = call.argument(0, "value", "arg")
    if first is None:
        pairs = [(argument, _unit_of(argument.keyword)) for argument in call.keywords]
    elif match := _SPELLED.fullmatch(text_of(first.value) or ""):
        pairs = [(first._replace(value=literal(float(match[1]))), _unit_of(match[2]))]
    else:
        pairs = [(first._replace(keyword=None), _unit_of(call.text(1, "unit")))]
    for argument, unit in pairs:
        _fits(call.frame, argument, unit)
    result = _lasting(call.frame, [(argument.value, unit) for argument, unit in pairs])
    return result if getattr(result, "fields", ()) else UNKNOWN


def instant(call: Call[Any]) -> Value:
    """From a number of units since an epoch."""
    if first := call.argument(0, "arg", "ts_input"):
        code = call.text(1 if call.name == "datetime64" else None, "unit")
        _fits(call.frame, first._replace(keyword=first.keyword or "arg"), _unit_of(code))
    return UNKNOWN


def since_epoch(call: Call[Any]) -> Value:
    """polars' `from_epoch`, which takes seconds unless it is told otherwise."""
    if (first := call.argument(0, "column")) and call.argument(1, "time_unit"):
        _fits(call.frame, first._replace(keyword="column"), _unit_of(call.text(1, "time_unit")))
    elif first:
        by_default(call, first, "s")
    return UNKNOWN


def _quotient(call: Invocation) -> Value:
    """Dividing by a duration of one unit, such as `timedelta(hours=1)`, gives that unit."""
    own, *others = (argument.value for argument in call.operands)
    divisor = own if call.function.name.startswith("__r") else next(iter(others), UNKNOWN)
    if isinstance(divisor, Instance):
        # The factor in `1e6 * span / second` may convert, and a duration keeps no trace of it.
        dividend = getattr(call.node, "left", None)
        if type(dividend) is cst.BinaryOperation and type(dividend.operator) is cst.Multiply:
            return UNKNOWN
        unit = dict(divisor.fields).get(_LENGTH)
        return _so_many(unit) if isinstance(unit, Quantity) else UNKNOWN
    is_scaled = isinstance(divisor, Quantity) and isinstance(own, Instance)
    return replace(own, fields=()) if is_scaled and isinstance(own, Instance) else UNKNOWN


def _constant(unit: str, _: Call[Any]) -> Value:
    return UNITS[unit]


_TOTALS = {unit: Routine(partial(_constant, unit)) for unit in UNITS}


def total_in(unit: str, *_: object) -> Value:
    return _TOTALS[unit]


def _so_many(unit: Quantity) -> Value:
    """A number of days may be a time, or a pure count that multiplies a daily amount."""
    return Either((unit, PURE), ANY_READING)


def _component(value: Value, owner: Value, code: cst.CSTNode) -> Value | None:
    """`seconds` and the like are common names, so trust them only after `.dt` or a subtraction."""
    is_difference = type(code) is cst.BinaryOperation and type(code.operator) is cst.Subtract
    is_accessor = type(code) is cst.Attribute and code.attr.value == "dt"
    return value if is_difference or is_accessor else None


def _ticks(unit: str, call: Call[Any]) -> Value:
    dtype = call.value(0, "dtype")
    name = dtype and (text_of(dtype) or type_name(dtype))
    return UNITS[unit] if name and name.startswith(("float", "int")) else UNKNOWN


def _cast_again(_: Value, code: cst.CSTNode) -> Value | None:
    """`span.astype("timedelta64[s]").astype(float)` counts seconds."""
    if type(code) is not cst.Call or type(code.func) is not cst.Attribute or not code.args:
        return None
    match = _TIME_TYPE.fullmatch(syntax.string_of(code.args[0].value) or "")
    unit = CODES.get(match[1]) if match and code.func.attr.value == "astype" else None
    return Routine(partial(_ticks, unit)) if unit else None


OF_NUMPY: dict[str, Value] = {
    "timedelta64": LibraryType("timedelta64", UNKNOWN, duration),
    "datetime64": LibraryType("datetime64", UNKNOWN, instant),
}

LIBRARY = Library(
    guards={"timedelta": _timedelta},
    behaviours={"duration_quotient": _quotient, "whole_days": lambda _: _so_many(UNITS["d"])},
    conventions=Conventions(
        telling_members={
            "total_seconds": partial(total_in, "s"),
            "seconds": partial(_component, UNITS["s"]),
            "microseconds": partial(_component, UNITS["us"]),
            "days": partial(_component, _so_many(UNITS["d"])),
            "astype": _cast_again,
        },
    ),
)
