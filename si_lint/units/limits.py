"""Bounds on a unit string: far above real use, and low enough that nothing overflows."""

from __future__ import annotations

from si_lint.units.algebra import Exponent
from si_lint.units.errors import Cause, UnitError

MAX_LENGTH = 256
MAX_NESTING = 16
MAX_EXPONENT = 100
MAX_DENOMINATOR = 1000
# Half of a float's range, so that the product of two scales is still a float.
MAX_SCALE_DIGITS = 150
MAX_DEFINITION_DEPTH = 32


def past_limit(message: str, position: int) -> UnitError:
    return UnitError(message, position, cause=Cause.LIMIT)


def bounded(exponent: Exponent, position: int) -> Exponent:
    if not -MAX_EXPONENT <= exponent <= MAX_EXPONENT:
        raise past_limit(f"an exponent in a unit may be at most {MAX_EXPONENT}", position)
    if exponent.denominator > MAX_DENOMINATOR:
        message = f"an exponent's denominator may be at most {MAX_DENOMINATOR}"
        raise past_limit(message, position)
    return exponent


def scale_out_of_range(position: int) -> UnitError:
    digits = MAX_SCALE_DIGITS
    return past_limit(f"a unit's scale must lie between 1e-{digits} and 1e{digits}", position)
