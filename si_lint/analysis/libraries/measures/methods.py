"""Making, converting and unwrapping a quantity: what each library calls by its own names."""

from __future__ import annotations

from dataclasses import replace

import libcst as cst

from si_lint.analysis.libraries.measures.values import (
    Dialect,
    Measure,
    UnitObject,
    coherent,
    is_plain,
    wrapped,
)
from si_lint.analysis.libraries.routines import (
    Call,
    Routine,
    Work,
    on_number,
)
from si_lint.analysis.values.kinds import (
    NONE,
    UNKNOWN,
    Value,
)
from si_lint.units.algebra import ONE


def construct(call: Call[Measure]) -> Value:
    """`Quantity(number, unit)`."""
    blank, number = call.receiver, call.argument(0, "value", "angle")
    unit = call.value(1, "unit", "units")
    if number is None or call.is_spread:
        return blank
    if unit is None:
        return number.value if isinstance(number.value, Measure) else blank
    label = blank.dialect.unit_of(call.frame, unit)
    return wrapped(blank.dialect, call.frame, number.node, number, label)


def convert(call: Call[Measure]) -> Measure:
    target = call.value(0, "unit", "units", "other")
    if target is None:
        return call.receiver
    return call.receiver.converted(call.receiver.dialect.unit_of(call.frame, target))


def convert_in_place(call: Call[Measure]) -> Value:
    is_named = call.arguments and call.name == "ito"
    call.change_receiver(convert(call) if is_named else loosened(call))
    return NONE


def unwrap(call: Call[Measure]) -> Value:
    return convert(call).magnitude


def loosened(call: Call[Measure]) -> Value:
    """The same quantity on a scale that is not known."""
    return call.receiver.converted(None)


def in_si(call: Call[Measure]) -> Value:
    measure = call.receiver
    if call.arguments:
        return loosened(call)
    if measure.unit is None:
        return Measure(measure.dialect, is_one=measure.is_one, is_coherent=True)
    return measure.converted(coherent(measure.unit))


def unit_object(call: Call[Measure]) -> Value:
    measure = call.receiver
    is_known = measure.is_exact and measure.unit and not measure.unit.factors
    return UnitObject(measure.dialect, measure.unit if is_known else None)


def by_name(dialect: Dialect, work: Work, name: str, owner: Value, _: cst.CSTNode) -> Value:
    """A method that only quantities have, on an object that is not known to be one."""

    def guessed(call: Call[Measure]) -> Value:
        target = call.value(0, "unit", "units", "other")
        measure = Measure(target.dialect if isinstance(target, UnitObject) else dialect)
        unit = measure.dialect.unit_of(call.frame, target)
        if unit and unit.unit != ONE:
            return work(replace(call, receiver=measure))
        is_tensor = is_plain(owner) and not isinstance(target, UnitObject)
        return on_number(call, owner) if is_tensor else UNKNOWN

    return Routine(guessed, name)
