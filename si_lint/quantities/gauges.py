"""Gauge and absolute pressure. A pressure without a mark may be either, or a difference."""

from __future__ import annotations

from dataclasses import replace

from si_lint.quantities.factors import product_of
from si_lint.quantities.quantity import FORCE, FROM_GAUGE, POWER, THERMAL, Quantity
from si_lint.quantities.readings import plain
from si_lint.quantities.verdicts import Cause, Outcome, Verdict
from si_lint.units.algebra import ABSOLUTE, AMOUNT, GAUGE, LENGTH, MASS, TIME, Vector, axis

ATMOSPHERE = 101325
IN_A_LAW = Verdict("SIL304", Cause.GAUGE_IN_LAW)
# Ranges in atmospheres: a literal that must be the standard atmosphere (1.01 bar, 14.7 psi), and
# one that may be the ambient pressure.
_STANDARD = (0.995, 1.005)
_AMBIENT = (0.5, 1.1)
_AMOUNTS_OF_GAS = frozenset(axis(n) / axis(LENGTH, k) for n in (MASS, AMOUNT) for k in (0, 3))
# The mark of a sum, and of a difference. Any other pair gives none.
_SUMS = {
    (GAUGE, GAUGE): GAUGE,
    (GAUGE, ABSOLUTE): ABSOLUTE,
    (ABSOLUTE, GAUGE): ABSOLUTE,
    (ABSOLUTE, ABSOLUTE): ABSOLUTE,
    (ABSOLUTE, ""): ABSOLUTE,
}
_DIFFERENCES = {(GAUGE, ""): GAUGE}


def has_mark(value: Quantity) -> bool:
    return value.unit.mark in (GAUGE, ABSOLUTE)


def with_mark(value: Quantity, mark: str = "") -> Quantity:
    if value.unit.mark != mark:
        value = value.but(unit=replace(value.unit, mark=mark), written="")
    return value.marked(FROM_GAUGE) if mark == GAUGE else value.marked(remove=FROM_GAUGE)


def _has_size(value: Quantity, number: float, bounds: tuple[float, float]) -> bool:
    scales = (value.unit.scale, value.unit.scale / product_of(plain(value.factors)))
    return any(bounds[0] < abs(number) * scale / ATMOSPHERE < bounds[1] for scale in scales)


def _plus_number(result: Quantity, value: Quantity, number: float | None) -> Outcome:
    mark = value.unit.mark
    if number is None or not has_mark(value):
        return Outcome(with_mark(result))
    arrival = ABSOLUTE if number > 0 else GAUGE
    if _has_size(value, number, _STANDARD):
        if mark == arrival:
            return Outcome(None, Verdict("SIL304", Cause.ATMOSPHERE_TWICE))
        return Outcome(with_mark(result, arrival))
    may_shift = mark != arrival and _has_size(value, number, _AMBIENT)
    return Outcome(with_mark(result, "" if may_shift else mark))


def of_sum(result: Quantity, first: Quantity, second: Quantity, sign: int) -> Outcome:
    """`result`, which is `first + sign * second`, marked as gauge, absolute or neither."""
    if second.is_literal:
        return _plus_number(result, first, second.number and sign * second.number)
    if first.is_literal:
        return _plus_number(result, second, first.number if sign > 0 else None)
    marks = first.unit.mark, second.unit.mark
    # Gauge minus absolute is meaningless. Absolute minus gauge is the ambient pressure.
    if sign < 0 and marks == (GAUGE, ABSOLUTE):
        return Outcome(None, judge_marks(second, first))
    return Outcome(with_mark(result, (_SUMS if sign > 0 else _DIFFERENCES).get(marks, "")))


def is_spent(dimension: Vector) -> bool:
    """Whether gauge pressure is a valid factor here: in a force, a power, a head or a speed."""
    return dimension in (FORCE, POWER) or bool(dimension and not dimension.without(LENGTH, TIME))


def judge_marks(value: Quantity, wanted: Quantity) -> Verdict | None:
    if has_mark(value) and has_mark(wanted) and value.unit.mark != wanted.unit.mark:
        shift = ATMOSPHERE / wanted.unit.scale
        return Verdict("SIL304", Cause.GAUGE, shift=shift if value.unit.mark == GAUGE else -shift)
    is_gas_law = value.traits & FROM_GAUGE and value.traits & THERMAL
    return IN_A_LAW if is_gas_law and wanted.dimension in _AMOUNTS_OF_GAS else None


def is_ratio(value: Quantity) -> bool:
    return bool(value.traits & FROM_GAUGE) and not value.dimension
