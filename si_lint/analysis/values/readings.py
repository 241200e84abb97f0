"""Choosing among the readings of a text, such as `_ms`, which is right if any of them fits."""

from __future__ import annotations

from si_lint.analysis.values.kinds import Either, Value
from si_lint.analysis.values.merging import as_number, options_of
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import Quantity


def nearest_reading(readings: tuple[Quantity, ...], other: Value) -> Quantity:
    """The reading that agrees with the other value or, failing that, has its dimension."""
    number = as_number(other)
    options = options_of(number) if isinstance(number, (Quantity, Either)) else ()

    def distance(reading: Quantity) -> tuple[int, int]:
        verdicts = (judge(option, reading) for option in options)
        faults = sum(verdict is not None and verdict.is_fault for verdict in verdicts)
        return faults, sum(option.dimension is not reading.dimension for option in options)

    return min(readings, key=distance)
