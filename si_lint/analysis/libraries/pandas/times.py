"""pandas' instants and durations, which count nanoseconds unless a call names a unit."""

from __future__ import annotations

from typing import Any

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.libraries import datetime
from si_lint.analysis.libraries.routines import Call, LibraryType, Routine
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import UNKNOWN, Value

_ATTRIBUTES: dict[str, Value] = {
    "value": datetime.UNITS["ns"],
    "timestamp": datetime.total_in("s"),
    "total_seconds": datetime.total_in("s"),
}


@immutable
class _Time(LibraryObject):
    """A `Timestamp` or a `Timedelta`."""

    @property
    def has_units(self) -> bool:
        return True

    @property
    def carries_own_unit(self) -> bool:
        return True

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        return _ATTRIBUTES.get(node.attr.value, UNKNOWN)


_TIME = _Time()


def _check_bare_number(call: Call[Any]) -> None:
    """With a `format`, a number is read as digits, and with more arguments it is a year."""
    number = call.argument(0, "arg", "value", "ts_input")
    if number and len(call.positional) < 2 and not call.argument(None, "unit", "format"):
        datetime.by_default(call, number, "ns")


def _duration(call: Call[Any]) -> Value:
    _check_bare_number(call)
    result = datetime.duration(call)
    return _TIME if result is UNKNOWN and call.name == "Timedelta" else result


def _instant(call: Call[Any]) -> Value:
    _check_bare_number(call)
    datetime.instant(call)
    return _TIME if call.name == "Timestamp" else UNKNOWN


MEMBERS: dict[str, Value] = {
    "Timedelta": LibraryType("Timedelta", _TIME, _duration),
    "Timestamp": LibraryType("Timestamp", _TIME, _instant, class_methods={"now": lambda _: _TIME}),
    "to_timedelta": Routine(_duration, "to_timedelta"),
    "to_datetime": Routine(_instant, "to_datetime"),
}
