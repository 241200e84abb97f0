"""Units as scales with vectors of exact rational exponents."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import ClassVar

Exponent = int | Fraction

# Dimensions. The user's own go by their names, and a unit variable by its spelling, "'u".
LENGTH = "length"
MASS = "mass"
TIME = "time"
CURRENT = "current"
TEMPERATURE = "temperature"
AMOUNT = "amount"
LUMINOUS = "luminous intensity"
LEVEL = "level"
INTERVAL = "frequency interval"

# Tags. Each is 1 in the SI, and tells apart quantities that share a dimension.
CYCLE = "cycle"
RADIAN = "radian"
STERADIAN = "steradian"
DECAY = "decay"
BIT = "bit"
WORK = "work"
REACTIVE = "reactive"
APPARENT = "apparent"
ABSORBED = "absorbed"
EQUIVALENT = "equivalent"
USER_KIND = "kind:"

# Marks. Each says how a value was measured, and is lost in a product.
GAUGE = "gauge"
ABSOLUTE = "absolute"
RMS = "rms"
PEAK = "peak"
PEAK_TO_PEAK = "peak-to-peak"

# The relative difference below which scales count as equal, as the rival definitions of the calorie
# or the year do.
SCALE_TOLERANCE = 1e-3


def exact(exponent: Exponent) -> Exponent:
    """Whole exponents stay `int`, which hashes and adds far faster than `Fraction`."""
    return exponent.numerator if exponent.denominator == 1 else exponent


def magnitude(exponent: Exponent) -> Exponent:
    """`abs`, with a result type that type checkers can infer for `int | Fraction`."""
    return -exponent if exponent < 0 else exponent


class Vector:
    """Exponents by name. Vectors are interned, so `is` compares them, and products are cached."""

    __slots__ = ("_exponents", "_powers", "_products", "items")
    _interned: ClassVar[dict[tuple[tuple[str, Exponent], ...], Vector]] = {}

    items: tuple[tuple[str, Exponent], ...]
    _exponents: dict[str, Exponent]
    _products: dict[Vector, Vector]
    _powers: dict[Exponent, Vector]

    def __new__(cls, pairs: Iterable[tuple[str, Exponent]] = ()) -> Vector:
        totals: dict[str, Exponent] = {}
        for name, exponent in pairs:
            totals[name] = totals.get(name, 0) + exponent
        items = tuple(sorted((name, exact(total)) for name, total in totals.items() if total))
        vector = cls._interned.get(items)
        if vector is None:
            vector = super().__new__(cls)
            vector.items = items
            vector._exponents = dict(items)
            vector._products = {}
            vector._powers = {}
            vector = cls._interned.setdefault(items, vector)
        return vector

    def __reduce__(self) -> tuple[type[Vector], tuple[object, ...]]:
        return Vector, (self.items,)

    def __mul__(self, other: Vector) -> Vector:
        product = self._products.get(other)
        if product is None:
            product = self._products[other] = Vector(self.items + other.items)
        return product

    def __pow__(self, power: Exponent) -> Vector:
        result = self._powers.get(power)
        if result is None:
            result = self._powers[power] = Vector((name, e * power) for name, e in self.items)
        return result

    def __truediv__(self, other: Vector) -> Vector:
        return self * other**-1

    def __getitem__(self, name: str) -> Exponent:
        return self._exponents.get(name, 0)

    def __iter__(self) -> Iterator[str]:
        return iter(self._exponents)

    def __len__(self) -> int:
        return len(self.items)

    def __repr__(self) -> str:
        return "Vector(" + ", ".join(f"{name}^{e}" for name, e in self.items) + ")"

    def without(self, *names: str) -> Vector:
        if self._exponents.keys().isdisjoint(names):
            return self
        return Vector(item for item in self.items if item[0] not in names)


EMPTY = Vector()


@lru_cache(maxsize=4096)
def axis(name: str, exponent: Exponent = 1) -> Vector:
    return Vector([(name, exponent)])


def same_scale(first: float, second: float) -> bool:
    return abs(first - second) <= SCALE_TOLERANCE * max(first, second)


@dataclass(frozen=True, slots=True)
class Unit:
    """A number x in this unit is `scale * x + zero` in coherent SI units, or in dB for a level."""

    scale: float = 1.0
    dimension: Vector = EMPTY
    tags: Vector = EMPTY
    # Set only for a temperature on a shifted scale (°C: 273.15) and for an absolute level, where
    # it counts from the coherent unit of the reference (dBW: 0, dBm: -30, dBµV: -120).
    zero: float | None = None
    # Known to be a difference: Δ°C and dB are, while K may be one or not.
    difference: bool = False
    # What an absolute level refers to: mW for dBm.
    reference: Unit | None = None
    # A compound written with °C or °F, such as mV/°C. It may be a sensor's slope, which rightly
    # multiplies a Celsius value.
    per_degree: bool = False
    mark: str = ""

    def __mul__(self, other: Unit) -> Unit:
        return Unit(
            self.scale * other.scale, self.dimension * other.dimension, self.tags * other.tags
        )

    def __truediv__(self, other: Unit) -> Unit:
        return Unit(
            self.scale / other.scale, self.dimension / other.dimension, self.tags / other.tags
        )

    def __pow__(self, power: Exponent) -> Unit:
        return Unit(self.scale ** float(power), self.dimension**power, self.tags**power)

    @property
    def variables(self) -> tuple[tuple[str, Exponent], ...]:
        return tuple(item for item in self.dimension.items if item[0].startswith("'"))


ONE = Unit()
