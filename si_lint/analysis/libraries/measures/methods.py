"""Making, converting and unwrapping a quantity, shared by libraries that name these differently."""

from __future__ import annotations

from dataclasses import replace

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.libraries.measures import turns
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
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    NONE,
    UNKNOWN,
    External,
    Value,
)
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.quantity import SELF_CONVERTING, Quantity, declared
from si_lint.quantities.verdicts import Cause, Verdict
from si_lint.units.algebra import BIT, CYCLE, ONE, Unit

# Code that lets a conversion cross dimensions, or that expects one to fail.
_EQUIVALENCIES = r"enabled_equivalencies|_contexts?\(|\.context\(|DimensionalityError|Unit\w*Error"
# Code that may give the hertz a definition of its own, and code that lets astropy drop radians.
_REDEFINITIONS = (
    r"(?i:\.define\(\W*(hertz|Hz)\b)|load_definitions|UnitRegistry\(\s*(filename|['\"])"
)
_ANGLES_ENABLED = r"enabled_equivalencies\([\w.\s]*dimensionless_angles"
# What astropy's `dimensionless_angles()` gives.
DIMENSIONLESS_ANGLES = External("astropy.units.dimensionless_angles()")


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


def _can_convert(call: Call[Measure], target: Quantity | None) -> bool:
    """A conversion to another dimension raises, unless a context or an equivalency allows it."""
    source = call.receiver.unit
    if not (source and target) or source.dimension is target.dimension or len(call.arguments) > 1:
        return True
    if has_role(source.factors, Role.ANY) or call.frame.module.count(_EQUIVALENCIES):
        return True
    # At run time no plain number carries a unit.
    site = Site(Meeting.DECLARED, "the quantity for `{}`", call.name)
    found = source.but(factors=())
    call.frame.report(call.node, site, Verdict("SIL101", Cause.DIMENSION), found, target)
    return False


def radian_is_one(frame: Frame, dialect: Dialect, equivalencies: Value | None) -> bool:
    """Whether a conversion leaves out the 2π between Hz and rad/s."""
    if equivalencies is not None:
        return equivalencies == DIMENSIONLESS_ANGLES
    if dialect.takes_radian_for_one:
        return not frame.module.count(_REDEFINITIONS)
    return bool(frame.module.count(_ANGLES_ENABLED))


def convert(call: Call[Measure]) -> Measure:
    target = call.value(0, "unit", "units", "other")
    if target is None:
        return call.receiver
    unit = call.receiver.dialect.unit_of(call.frame, target)
    if not _can_convert(call, unit):
        return Measure(call.receiver.dialect)
    equivalencies = call.value(1, "equivalencies")
    is_one = radian_is_one(call.frame, call.receiver.dialect, equivalencies)
    return call.receiver.converted(unit, radian_is_one=is_one)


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
    if measure.unit.unit.tags[CYCLE] and not measure.is_one:
        tags = turns.base_tags(measure.unit)
        if tags is not None and not tags[BIT] and not call.frame.module.count(_REDEFINITIONS):
            return measure.converted(declared(Unit(1.0, measure.unit.dimension, tags)))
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
        if isinstance(owner, Quantity) and not is_plain(owner):  # as `sqrt` gives it back
            measure = replace(measure, unit=owner.marked(remove=SELF_CONVERTING))
        if unit and unit.unit != ONE:
            return work(replace(call, receiver=measure))
        is_tensor = is_plain(owner) and not isinstance(target, UnitObject)
        return on_number(call, owner) if is_tensor else UNKNOWN

    return Routine(guessed, name)
