"""What a numeric literal may be when it multiplies a quantity."""

from __future__ import annotations

import math
from bisect import bisect_left
from enum import Enum, auto
from functools import cache, lru_cache
from operator import itemgetter
from typing import NamedTuple

from si_lint.units.algebra import Exponent, Unit, exact
from si_lint.units.numbers import KnownNumber, known_numbers

# Each factor doubles the search for a conversion, so a longer product counts as "any number".
MAX_FACTORS = 8
# The largest relative error that is put down to rounding, however few digits a literal has.
_WIDEST_ROUNDING = 0.025
# The same limit for recognising a number that is listed in units/numbers.txt.
_LISTED_ROUNDING = 0.01
# People cut digits off as well as round them, so the last place may be off by more than a half.
_LAST_PLACE_SLACK = 0.75
# The relative change between older and current values of conversions and of physical constants.
_REVISED_FACTOR = 1e-5
_REVISED_CONSTANT = 2e-4
_FLOAT_NOISE = 1e-9
# A whole number below this is taken for a constant only if it equals the constant exactly.
_EVERYDAY_WHOLES = 1000
# The largest natural logarithm that a float can hold, with some room.
_MAX_LOGARITHM = 700
_FITTED_DIGITS = 3
# In order, each with the digits that it takes to recognise it.
_MATHEMATICAL = [
    (math.log(2), 3),
    *((size, 4) for size in (math.sqrt(0.5), math.sqrt(2), math.sqrt(3), math.log(10), math.e)),
]
_PURE_WHOLES = frozenset((*range(1, 11), 12, 16))


class Role(Enum):
    PURE = auto()  # 2, 1/4, e: part of the formula, or a conversion of exactly that size
    PI = auto()
    COEFFICIENT = auto()  # 0.622: may be a coefficient and a conversion multiplied together
    KNOWN = auto()  # 1000, 3.6: either part of the formula or a conversion
    UNMISTAKABLE = auto()  # 0.3048: always a conversion
    ANGLE = auto()  # 57.3: always a conversion of angles
    CONSTANT = auto()  # 9.81: a physical constant, in one of the units listed for it
    UNSTATED = auto()  # a number without a stated unit: may have a dimension, but converts nothing
    ANY = auto()  # a number whose value is not known

    __hash__ = object.__hash__  # Enum's own hash is slow, and factors are hashed often


class Urge(Enum):
    """When a well-known factor must be read as a conversion, and not as part of the formula."""

    NEVER = auto()
    WHERE_NEEDED = auto()  # 1000: wherever the product needs any conversion
    ALWAYS = auto()  # 3600

    __hash__ = object.__hash__


_KINDS = {
    "factor": (Role.KNOWN, Urge.NEVER),
    "telling": (Role.KNOWN, Urge.WHERE_NEEDED),
    "clock": (Role.KNOWN, Urge.ALWAYS),
    "unmistakable": (Role.UNMISTAKABLE, Urge.NEVER),
    "angle": (Role.ANGLE, Urge.NEVER),
}


class Factor(NamedTuple):
    value: float
    role: Role
    carries_unit: bool = False
    tolerance: float = 0.0
    power: Exponent = 1
    readings: tuple[Unit, ...] = ()
    urge: Urge = Urge.NEVER
    is_named: bool = False

    @property
    def logarithm(self) -> float:
        return math.log(self.value) * self.power

    @property
    def rounding(self) -> float:
        """The relative error that rounding of the written digits allows, at this power."""
        return self.tolerance * abs(float(self.power))


Factors = tuple[Factor, ...]
ANY_FACTOR = Factor(1.0, Role.ANY, carries_unit=True)
UNSTATED_FACTOR = Factor(1.0, Role.UNSTATED, carries_unit=True)
CONVERSION_ROLES = (Role.KNOWN, Role.UNMISTAKABLE, Role.ANGLE)


@lru_cache(maxsize=1024)
def digits_of(value: float) -> str:
    """The significant digits: "3048" for 0.3048."""
    return f"{value:.11e}".partition("e")[0].replace(".", "").rstrip("0")


def _last_place(value: float) -> float:
    """One unit in the last written digit, relative to the value."""
    return 1 / int(digits_of(value))


def _rounds(value: float, target: float, digits: int) -> bool:
    """Whether `value` is `target` itself, or `target` written with at least so many digits."""
    error = abs(value / target - 1)
    if error > _LISTED_ROUNDING:
        return False
    slack = max(_LAST_PLACE_SLACK * _last_place(value), _REVISED_FACTOR)
    return error < _FLOAT_NOISE or (len(digits_of(value)) >= digits and error <= slack)


def _is_mathematical(value: float) -> bool:
    near = bisect_left(_MATHEMATICAL, (value / (1 + _LISTED_ROUNDING),))
    return any(_rounds(value, *constant) for constant in _MATHEMATICAL[near : near + 2])


def is_irrational(factor: Factor) -> bool:
    return factor.role is Role.PURE and (
        factor.power.denominator > 1 or _is_mathematical(factor.value)
    )


@cache
def _sorted_numbers() -> list[tuple[float, KnownNumber]]:
    """Each known number, and each conversion's inverse too."""
    numbers = [(known.value, known) for known in known_numbers()]
    return sorted(numbers + [(1 / size, known) for size, known in numbers if not known.units])


def _look_up(value: float) -> KnownNumber | None:
    numbers = _sorted_numbers()
    start = bisect_left(numbers, value * (1 - _LISTED_ROUNDING), key=itemgetter(0))
    end = bisect_left(numbers, value * (1 + _LISTED_ROUNDING), key=itemgetter(0))
    for size, known in sorted(numbers[start:end], key=lambda item: abs(item[0] - value)):
        if known.kind == "constant":
            near = len(digits_of(value)) >= 4 and abs(value / size - 1) < _REVISED_CONSTANT
            is_plain = value < _EVERYDAY_WHOLES and value == int(value) != size
            if not is_plain and (near or _rounds(value, size, 3)):
                return known
        # Three digits are too few to tell a conversion from a coefficient such as 1.85.
        elif _rounds(value, size, 3 if known.kind == "angle" else 4):
            return known
    return None


def nearest_known_factor(value: float, tolerance: float) -> float | None:
    """The power of ten or the listed conversion that `value` stands for, if any."""
    listed = [size for size, known in _sorted_numbers() if not known.units]
    nearest = min(10.0 ** round(math.log10(value)), *listed, key=lambda size: abs(value / size - 1))
    return nearest if abs(value / nearest - 1) <= tolerance else None


@lru_cache(maxsize=4096)
def factors_of(value: float) -> Factors:
    """The factors of a literal as written in the code; `value` is its size."""
    if value == 1:
        return ()
    if not 1e-300 < value < 1e300:  # zero and infinity are the same in every unit
        return (ANY_FACTOR,)
    if value in _PURE_WHOLES or value in (0.25, 0.5, 0.75, 1.5) or _is_mathematical(value):
        return (Factor(value, Role.PURE),)
    if 0.7 < value < 13:
        multiple = 2 ** round(math.log2(value / math.pi))
        digits = 3 if multiple in (1, 2) else 4
        if _rounds(value, multiple * math.pi, digits) or _rounds(value, multiple * 3.1415, 5):
            return (*factors_of(multiple), Factor(math.pi, Role.PI))
    if digits_of(value) == "1":
        urge = Urge.NEVER if round(math.log10(value)) % 3 else Urge.WHERE_NEEDED
        return (Factor(value, Role.KNOWN, carries_unit=True, urge=urge),)
    digits = len(digits_of(value))
    tolerance = min(_last_place(value) * (1 if digits > 2 else 0.5), _WIDEST_ROUNDING)
    known = _look_up(value)
    if known is None:
        # A whole number with one digit, such as 2000, is exact.
        return (Factor(value, Role.COEFFICIENT, True, 0 if digits == 1 < value else tolerance),)
    if known.kind == "constant":
        return (Factor(value, Role.CONSTANT, readings=known.readings),)
    if value == known.value or _rounds(value, 1 / known.value, 12):
        tolerance = 0.0
    role, urge = _KINDS[known.kind]
    return (Factor(value, role, role is not Role.ANGLE, tolerance, urge=urge),)


def is_fitted(factor: Factor) -> bool:
    """Whether a literal looks like a fitted coefficient: many digits, and no known meaning."""
    return factor.role is Role.COEFFICIENT and len(digits_of(factor.value)) >= _FITTED_DIGITS


def raised(factors: Factors, power: Exponent) -> Factors:
    return tuple(factor._replace(power=exact(factor.power * power)) for factor in factors)


def joined(first: Factors, second: Factors) -> Factors:
    # Keep one unstated factor for each exponent: how many there are makes no difference.
    factors = first + tuple(f for f in second if f.role is not Role.UNSTATED or f not in first)
    if len(factors) > MAX_FACTORS or any(factor.role is Role.ANY for factor in factors):
        return (ANY_FACTOR,)
    return factors


def product_of(factors: Factors) -> float:
    logarithm = sum(factor.logarithm for factor in factors)
    return math.exp(max(-_MAX_LOGARITHM, min(_MAX_LOGARITHM, logarithm)))


def has_role(factors: Factors, *roles: Role) -> bool:
    for factor in factors:  # noqa: SIM110 (it is called so often that a generator shows in profiles)
        if factor.role in roles:
            return True
    return False


def carries_unit(factors: Factors) -> bool:
    return any(factor.carries_unit for factor in factors)
