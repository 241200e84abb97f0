"""Kinds that a name reveals and a unit does not: a radius, a period, a lever arm, a deadband.

A radius is in metres per radian, and a period in seconds per cycle. Such an angle is only implied,
so it is stored apart from the unit. It leads to a finding only in a plain product, where no literal
or dimensionless factor could be the missing 2π.
"""

from __future__ import annotations

from dataclasses import replace

from si_lint.quantities.evidence import Basis, resting_on
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.quantity import (
    ANY_ZERO,
    COSINE,
    DIFFERENCE,
    GEOMETRIC,
    ICE,
    LEVER,
    NAMED_ANGLE,
    NAMED_DIFFERENCE,
    NAMED_TEMPERATURE,
    ROOT,
    SAMPLING,
    SINE,
    TIME,
    TURNED,
    TURNING,
    WEIGHTED,
    Quantity,
    declared,
    remembered,
)
from si_lint.units.algebra import (
    CYCLE,
    EMPTY,
    RADIAN,
    Exponent,
    Unit,
    Vector,
    axis,
    magnitude,
)

_IMPLIED = {"per radian": axis(RADIAN, -1), "lever": axis(RADIAN, -1), "per cycle": axis(CYCLE, -1)}
_PURE_ROLES = (Role.PURE, Role.PI)


@remembered
def refined(value: Quantity, kind: str, usual: Unit) -> Quantity:
    """The value marked as this kind, unless its unit already gives it another."""
    if kind == "difference":
        return _as_difference(value)
    if kind == "temperature":
        return value if value.traits & DIFFERENCE else value.marked(NAMED_TEMPERATURE)
    if kind == "events":
        if not value.unit.tags[CYCLE]:
            return value
        return value.but(implied=axis(CYCLE, -1)).marked(SAMPLING, remove=TURNING)
    if value.unit.tags or not all(factor.role in _PURE_ROLES for factor in value.factors):
        return value
    # Drop the literals of `radius = diameter / 2` and `omega = 2 * pi / t`: the name describes the
    # result.
    value = value.but(factors=(), implied=EMPTY).marked(
        remove=WEIGHTED | SINE | COSINE | TURNED | ROOT
    )
    if kind == "tags":
        unit = replace(value.unit, tags=usual.tags)
        return value.but(unit=unit).marked(declared(usual).traits, remove=GEOMETRIC | NAMED_ANGLE)
    return value.but(implied=_IMPLIED[kind]).marked(NAMED_ANGLE | (LEVER if kind == "lever" else 0))


@remembered
def of_any_scale(usual: Unit, kind: str) -> Quantity:
    """The value that a word such as `mass` implies: a dimension and a kind, but no scale."""
    # A watt has no kind unless the word tells one, and a temperature may count from any zero.
    tags = usual.tags if kind == "tags" else EMPTY
    value = resting_on(
        declared(Unit(1.0, usual.dimension, tags), "word").but(written=""), Basis.WORD
    )
    if kind in ("temperature", "difference"):
        return value.marked(ANY_ZERO)
    return refined(value, kind, usual) if kind else value


def _as_difference(value: Quantity) -> Quantity:
    """The SI lets a difference be given in °C as well as in K (SI Brochure 2.3.1)."""
    if value.traits & (DIFFERENCE | ICE) or value.taint or (value.points and not value.written):
        return value
    if value.traits & NAMED_TEMPERATURE and value.written:  # a copy of a temperature stays one
        return value
    unit = Unit(value.unit.scale, value.dimension, value.unit.tags, difference=True)
    traits = DIFFERENCE | (NAMED_DIFFERENCE if value.points else 0)
    return value.but(unit=unit, points=(), origin=0.0).marked(traits, remove=NAMED_TEMPERATURE)


def may_be_alike(first: Quantity, second: Quantity) -> bool:
    """Whether one is a difference declared in °C, and the other, also in °C, may be one too."""
    for difference, other in ((first, second), (second, first)):
        is_unnamed = other.written and other.points and not other.traits & NAMED_TEMPERATURE
        if difference.traits & NAMED_DIFFERENCE and is_unnamed:
            return True
    return False


def angles_of(value: Quantity) -> Vector:
    """The cycles and radians of a value, be they declared or implied."""
    tags = value.unit.tags
    return value.implied * axis(CYCLE, tags[CYCLE]) * axis(RADIAN, tags[RADIAN])


def implied_in_product(value: Quantity, other: Quantity) -> Vector:
    """The implied angle that `value` contributes to its product with `other`.

    A time contributes none: as a factor it is just a duration, like the period of a control loop.
    """
    if value.dimension is TIME:
        return EMPTY
    is_rate_of_change = value.dimension is TIME**-1 and not value.unit.tags
    return (
        EMPTY
        if is_rate_of_change and other.dimension is not TIME and not other.is_literal
        else value.implied
    )


def is_judged(value: Quantity, wanted: Quantity) -> bool:
    """Whether a named kind meets a declared angle, with no factor that could convert it."""
    traits = value.traits | wanted.traits
    if not (traits & NAMED_ANGLE and traits & TURNING) or traits & (WEIGHTED | SINE | COSINE):
        return False
    has_unknown_factor = has_role(value.factors + wanted.factors, Role.UNSTATED, Role.ANY)
    return not has_unknown_factor and bool(wanted.dimension or wanted.unit.tags)


def missing_turns(value: Quantity, wanted: Quantity) -> Exponent:
    """The power of 2π that the value lacks. In `f * radius**3`, the radii make a volume."""
    excess = angles_of(value) / angles_of(wanted)
    cycles, radians = excess[CYCLE], excess[RADIAN]
    return cycles if cycles * radians < 0 and magnitude(radians) <= magnitude(cycles) else 0
