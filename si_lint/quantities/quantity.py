"""A numeric value: its unit, the literals that multiply it, and flags for how it was computed."""

from __future__ import annotations

import math
from enum import IntEnum
from functools import lru_cache
from itertools import count, islice
from operator import attrgetter
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

from si_lint.quantities.factors import (
    ANY_FACTOR,
    UNSTATED_FACTOR,
    Factor,
    Factors,
    Role,
    factors_of,
    has_role,
    is_irrational,
)
from si_lint.units import algebra
from si_lint.units.algebra import CURRENT, EMPTY, LENGTH, MASS, ONE, Unit, Vector, axis

TIME = axis(algebra.TIME)
RATE = TIME**-1
TEMPERATURE = axis(algebra.TEMPERATURE)
LEVEL = axis(algebra.LEVEL)
VELOCITY = axis(LENGTH) / TIME
FORCE = axis(MASS) * VELOCITY / TIME
PRESSURE = FORCE / axis(LENGTH, 2)
ENERGY = FORCE * axis(LENGTH)
POWER = ENERGY / TIME
VOLTAGE = ENERGY / TIME / axis(CURRENT)
RESISTANCE = VOLTAGE / axis(CURRENT)
CIRCUIT_ELEMENTS = frozenset((RESISTANCE, RESISTANCE**-1, RESISTANCE * TIME, TIME / RESISTANCE))

PERCENT = 0.01
ICE_POINT = 273.15
RANKINE_OFFSET = 459.67
FAHRENHEIT_SCALE = 5 / 9
FAHRENHEIT_ZERO = RANKINE_OFFSET * FAHRENHEIT_SCALE
OFFSET_ROUNDING = 0.4  # 460 is as good as 459.67

# Traits are bit flags, in five groups. A product inherits the first four from its operands.
_bits = (1 << position for position in count())

# Witnesses: factors that can legitimately turn one kind of quantity into another of the same
# dimension, as an angle turns a torque into work.
WEIGHTED = next(_bits)  # a dimensionless factor
SINE = next(_bits)  # a sine or tangent, which may stand for an angle
COSINE = next(_bits)
GEOMETRIC = next(_bits)  # a length, since a ratio of lengths is an angle
IMAGINARY = next(_bits)
WITNESSES = WEIGHTED | SINE | COSINE | GEOMETRIC | IMAGINARY

# Allowances: reasons to accept a value whose unit does not quite match.
TURNED = next(_bits)  # an angle left the unit earlier, so a literal may include a 2π
LOGARITHM = next(_bits)  # has a logarithm, which may be a level
ANY_ZERO = next(_bits)  # a fit or a sensor's line, which may count from any zero
SELF_CONVERTING = next(_bits)  # converts itself at run time, as a Pint quantity does
ODD_POWER = next(_bits)  # has a pure number to a power such as 2.6, as fits do
RESAMPLED = next(_bits)  # a series with a regular step, so its sum may stand for an integral
ALLOWANCES = RESAMPLED | ODD_POWER | TURNED | LOGARITHM | ANY_ZERO | SELF_CONVERTING

# Ingredients: what the operands were. They tell whether a rate is really in rad/s, as 1/(RC) is,
# and whether a physical law was given Celsius or gauge pressure.
CIRCUIT = next(_bits)  # an R, L or C
NOT_CIRCUIT = next(_bits)  # something that is no R, L, C or frequency
NOT_TIME = next(_bits)  # something that is no time, frequency or pure number
ANGULAR = next(_bits)  # something declared in rad/s or the like
THERMAL = next(_bits)  # a temperature
KELVIN_LAW = next(_bits)  # a constant of the gas or radiation laws, which go with kelvins
CROSSED_ZEROS = next(_bits)  # a Celsius temperature was subtracted from one in kelvins
FROM_GAUGE = next(_bits)  # a gauge pressure
TURNING = next(_bits)  # something declared with cycles or radians in its numerator
NAMED_ANGLE = next(_bits)  # a length or a time for each radian or cycle, such as a radius
LEVER = next(_bits)  # a lever arm
PREFIXED = next(_bits)  # something declared in a unit that is not coherent, such as kV
DECAYING = next(_bits)  # a real exponential
INGREDIENTS = CIRCUIT | NOT_CIRCUIT | NOT_TIME | ANGULAR | TURNING | NAMED_ANGLE | LEVER | DECAYING
INGREDIENTS |= PREFIXED | THERMAL | KELVIN_LAW | CROSSED_ZEROS | FROM_GAUGE

# Evidence: where the unit comes from, if not from an annotation. See evidence.py.
SOURCES = tuple(islice(_bits, 7))
UNCONFIRMED = next(_bits)
SECOND_HAND = next(_bits)
EVIDENCE = sum(SOURCES) | UNCONFIRMED | SECOND_HAND

INHERITED = WITNESSES | ALLOWANCES | INGREDIENTS | EVIDENCE

# Natures: facts about the value as a whole, which a product does not inherit.
LITERAL = next(_bits)
DIFFERENCE = next(_bits)  # known to be a difference of temperatures or levels
ROOT = next(_bits)  # a square root that came out as a rate or a time
SHIFTED = next(_bits)  # a literal was added last
PLUS_ONE = next(_bits)  # and that literal was 1
FROM_A_MARK = next(_bits)  # a literal was subtracted from one declared quantity: `current - 4`
AMPLITUDES = next(_bits)  # a ratio of two voltages, currents or pressures, or its logarithm
POWERS = next(_bits)  # the same of two powers
ICE = next(_bits)  # declared in K and known to be 273.15, so it may shift a zero
SAMPLING = next(_bits)  # a sampling rate, whose inverse is a time step rather than a cycle
COUNTED = next(_bits)  # a count of things, perhaps plus or minus a literal
NAMED_TEMPERATURE = next(_bits)  # its name says that it is a temperature, and no difference
NAMED_DIFFERENCE = next(_bits)  # declared in °C or °F, but its name says that it is a difference

# Higher layers may define their own traits from this bit up. Arithmetic does not keep them.
FIRST_FOREIGN_TRAIT = 1 << 64


class Taint(IntEnum):
    """How a Celsius value, or an absolute level such as dBm, has entered a product.

    Such a product depends on the arbitrary zero of the scale. That is a fault unless another term
    cancels the zero, as in `c * t1 - c * t2`.
    """

    NEGATED = -1
    NONE = 0
    LINEAR = 1
    BLEND = 2  # a sum of linear terms
    NONLINEAR = 3
    UNBALANCED = 4  # a linear term in a sum where no other term cancels its zero


class Point(NamedTuple):
    """One possible meaning of a temperature or level x: `scale * x + zero` in base units.

    The weight is 1 for a temperature, 0 for a difference, None where both are possible.
    """

    scale: float
    weight: float | None
    zero: float


class Quantity:
    """Immutable and interned, so that every operation on quantities can be memoised."""

    __slots__ = (
        "__weakref__",
        "factors",
        "implied",
        "number",
        "origin",
        "parts",
        "points",
        "taint",
        "traits",
        "unit",
        "written",
    )
    unit: Unit
    factors: Factors
    traits: int
    number: float | None  # the value of a literal
    points: tuple[Point, ...]  # empty unless the scale has an offset, as °C and dBm have
    taint: Taint
    origin: float  # the zero of the scale from which the points or the taint come
    written: str  # the unit in the user's spelling, while it still holds
    parts: Vector  # the spellings of the declared units that were multiplied to make this one
    implied: Vector  # cycles and radians that the unit does not show. See named_kinds.py.

    def __new__(
        cls,
        unit: Unit,
        factors: Factors = (),
        traits: int = 0,
        number: float | None = None,
        points: tuple[Point, ...] = (),
        taint: Taint = Taint.NONE,
        origin: float = 0.0,
        written: str = "",
        parts: Vector = EMPTY,
        implied: Vector = EMPTY,
    ) -> Quantity:
        key = (unit, factors, traits, number, points, taint, origin, written, parts, implied)
        self = _interned.get(key)
        if self is None:
            self = _interned[key] = super().__new__(cls)
            self.unit, self.factors, self.traits, self.number = key[:4]
            self.points, self.taint, self.origin, self.written, self.parts = key[4:9]
            self.implied = implied
        return self

    def but(self, **changes: Any) -> Quantity:
        return Quantity(**dict(zip(_FIELDS, _values_of(self), strict=True), **changes))

    def marked(self, add: int = 0, remove: int = 0) -> Quantity:
        traits = (self.traits | add) & ~remove
        return self if traits == self.traits else self.but(traits=traits)

    @property
    def dimension(self) -> Vector:
        return self.unit.dimension

    @property
    def is_literal(self) -> bool:
        return bool(self.traits & LITERAL)

    @property
    def is_unstated(self) -> bool:
        """Whether a number without a stated unit is among the factors."""
        return has_role(self.factors, Role.UNSTATED)

    @property
    def has_zero(self) -> bool:
        """Whether this is a temperature or a level, for which the zero matters."""
        return self.unit.dimension is TEMPERATURE or self.unit.dimension is LEVEL

    def __repr__(self) -> str:
        fields = ((name, getattr(self, name)) for name in self.__slots__[1:])
        return f"Quantity({', '.join(f'{name}={value}' for name, value in fields if value)})"


_FIELDS = Quantity.__slots__[1:]
_values_of = attrgetter(*_FIELDS)
_interned: WeakValueDictionary[tuple[object, ...], Quantity] = WeakValueDictionary()
remembered = lru_cache(maxsize=16384)


def _traits_as_operand(dimension: Vector) -> int:
    if dimension is RATE:
        return 0
    if dimension is TIME or not dimension:
        return NOT_CIRCUIT
    if dimension in CIRCUIT_ELEMENTS:
        return CIRCUIT | NOT_TIME
    geometric = dimension is VELOCITY or not dimension.without(LENGTH)
    return NOT_CIRCUIT | NOT_TIME | (GEOMETRIC if geometric else 0)


@remembered
def declared(unit: Unit, written: str = "") -> Quantity:
    traits = _traits_as_operand(unit.dimension)
    if unit.dimension is RATE and unit.tags[algebra.RADIAN]:
        traits |= ANGULAR
    if unit.scale != 1:
        traits |= PREFIXED
    cycles, radians = unit.tags[algebra.CYCLE], unit.tags[algebra.RADIAN]
    if cycles > 0 or radians > 0:
        traits |= TURNING
    elif (cycles or radians) and unit.dimension in (TIME, axis(LENGTH)):
        traits |= NAMED_ANGLE | (LEVER if radians and unit.dimension is not TIME else 0)
    if unit.dimension is TEMPERATURE:
        traits |= THERMAL
    if unit.dimension[algebra.TEMPERATURE] == -4:
        traits |= KELVIN_LAW
    if unit.mark == algebra.GAUGE:
        traits |= FROM_GAUGE
    if unit.difference:
        traits |= DIFFERENCE
    if unit.per_degree and not unit.tags[algebra.WORK]:
        traits |= ANY_ZERO
    parts = axis(written) if written and unit != ONE else EMPTY
    value = Quantity(unit, traits=traits, written=written, parts=parts)
    if unit.zero is None or not value.has_zero:
        return value
    return value.but(points=(Point(unit.scale, 1, unit.zero),), origin=unit.zero)


@remembered
def literal(number: float, imaginary: bool = False) -> Quantity:
    traits = LITERAL | (IMAGINARY if imaginary else 0)
    if not math.isfinite(number):
        return ANY_NUMBER
    return Quantity(ONE, factors_of(abs(number)), traits, number)


@remembered
def named(value: Quantity) -> Quantity:
    """A literal bound to a name may have a unit, unless it is a constant such as π, e or √2."""
    if not value.is_literal or value.traits & IMAGINARY:
        return value
    if has_role(value.factors, Role.PI, Role.CONSTANT, Role.ANGLE):
        return value
    if value.factors and all(is_irrational(factor) for factor in value.factors):
        return value
    factors = value.factors or (Factor(1.0, Role.PURE),)
    # Naming must not change the factors of ANY_NUMBER and UNSTATED, which are compared by identity.
    tagged = (f._replace(carries_unit=True, is_named=f.value != 1) for f in factors)
    return value.but(factors=tuple(tagged))


def as_coefficient(value: Quantity) -> Quantity:
    """A pure number that may yet carry a unit, as a named literal may."""
    return value.but(factors=named(literal(1)).factors)


def has_kelvin_constant(factors: Factors) -> bool:
    return any(f.readings and f.readings[0].dimension[algebra.TEMPERATURE] for f in factors)


def initialised(declaration: Quantity, initial: Quantity) -> Quantity:
    """A declared constant, marked if its number is a known conversion, offset or constant."""
    if initial.number is None:
        return declaration
    if has_kelvin_constant(initial.factors):
        return declaration.marked(KELVIN_LAW)
    if declaration.dimension is TEMPERATURE:
        offsets = (ICE_POINT, RANKINE_OFFSET)
        shifts = any(abs(abs(initial.number) - zero) < OFFSET_ROUNDING for zero in offsets)
        # -273.15 °C is a real temperature, but +273.15 declared as °C is meant as the offset.
        if not shifts or (declaration.points and initial.number < 0):
            return declaration
        return declaration.but(points=()).marked(ICE, remove=DIFFERENCE)
    if declaration.unit == ONE and not has_role(initial.factors, Role.COEFFICIENT, Role.CONSTANT):
        factors = tuple(factor._replace(carries_unit=False) for factor in initial.factors)
        if has_role(factors, Role.PI, Role.KNOWN, Role.UNMISTAKABLE, Role.ANGLE):
            return declaration.but(factors=factors)
    return declaration


ANY_NUMBER = Quantity(ONE, (ANY_FACTOR,), LITERAL)
# A number whose unit nobody has stated, such as a parameter typed `float`. It may supply a
# dimension, an angle or bytes, but no conversion.
UNSTATED = Quantity(ONE, (UNSTATED_FACTOR,), LITERAL)
PURE = Quantity(ONE, traits=NOT_CIRCUIT | NOT_TIME)
COUNT = PURE.marked(COUNTED)
# An index may count seconds or days, so on its own it is accepted as any unit.
INDEX = PURE.but(factors=(Factor(1.0, Role.PURE),))
RADIANS = declared(Unit(tags=axis(algebra.RADIAN)), "rad")
DEGREES = declared(Unit(math.pi / 180, tags=axis(algebra.RADIAN)), "deg")
