"""What the name of a declared frequency adds to its unit."""

from __future__ import annotations

import re

from si_lint.analysis.values.kinds import Value
from si_lint.quantities.quantity import RATE, SAMPLING, Quantity
from si_lint.units.algebra import CYCLE

_SAMPLING_NAME = re.compile(r"(?:^|_)(?:fs|sr|fps|rate)(?:_hz)?$|sampl", re.IGNORECASE)


def under_name(name: str, value: Value) -> Value:
    """A declared frequency whose name says that it is a sampling rate is marked as one."""
    if type(value) is Quantity and value.dimension is RATE and value.unit.tags[CYCLE]:
        return value.marked(SAMPLING) if _SAMPLING_NAME.search(name) else value
    return value
