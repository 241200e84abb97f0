"""The results of comparing and combining quantities: what is wrong, and the conversion needed."""

from __future__ import annotations

import math
from enum import Enum, auto
from typing import NamedTuple

from si_lint.quantities.quantity import Quantity
from si_lint.units.algebra import Exponent


class Cause(Enum):
    DIMENSION = auto()
    HIDDEN_CONSTANT = auto()  # only a doubt: a literal may carry the missing unit
    SCALE = auto()
    CONVERTED_LATER = auto()  # used as if in a unit, and only then converted to it
    MISTYPED_FACTOR = auto()
    FOREIGN_TURN = auto()  # radians modulo 360, or degrees modulo 2π
    TURN = auto()  # cycles against radians
    TURN_TWICE = auto()
    ANGULAR_ROOT = auto()
    ANGULAR_CIRCUIT = auto()
    NAMED_TURN = auto()  # a radius or a time constant with Hz, or a period with rad/s
    KIND = auto()
    WEIGHT = auto()
    ZERO = auto()
    REFERENCE = auto()  # the logarithm of one unit as a level of another
    PRODUCT_WITH_ZERO = auto()
    SHIFTED_DIFFERENCE = auto()
    STRAY_WEIGHT = auto()
    LAW_WITH_ZERO = auto()  # Celsius in a law that wants kelvins, whatever else the product holds
    CROSSED_ZEROS = auto()  # Celsius subtracted from kelvins
    LEVEL_AS_FACTOR = auto()
    DECIBELS_PER_DECADE = auto()  # 10 log of amplitudes, or 20 log of powers
    GAUGE = auto()  # gauge against absolute
    ATMOSPHERE_TWICE = auto()  # added to an absolute pressure, or taken off a gauge one
    GAUGE_IN_LAW = auto()
    WAVEFORM = auto()  # peak, peak-to-peak and rms


_BEYOND_CONVERSION = frozenset(
    (
        *(Cause.DIMENSION, Cause.KIND, Cause.HIDDEN_CONSTANT, Cause.LEVEL_AS_FACTOR),
        *(Cause.GAUGE, Cause.ATMOSPHERE_TWICE, Cause.GAUGE_IN_LAW, Cause.WAVEFORM),
    )
)


class Verdict(NamedTuple):
    code: str
    cause: Cause
    # The whole conversion that the value needs, whatever its literals already do, is
    # `scale * (2π)**turns`, and then `+ shift`.
    scale: float = 1.0
    turns: Exponent = 0
    shift: float | None = None
    mistyped: float | None = None

    @property
    def factor(self) -> float:
        return self.scale * math.pow(math.tau, self.turns)

    @property
    def is_fault(self) -> bool:
        return self.cause is not Cause.HIDDEN_CONSTANT

    @property
    def is_conversion(self) -> bool:
        """Whether a library that converts at run time would put it right."""
        return self.cause not in _BEYOND_CONVERSION


class Outcome(NamedTuple):
    """The value of an operation, None if it is unknown, and what was wrong with it."""

    value: Quantity | None
    verdict: Verdict | None = None


DOUBT = Verdict("SIL601", Cause.HIDDEN_CONSTANT)
