"""What becomes of 2π in a library that takes the radian for 1.

Pint, and astropy with `dimensionless_angles()`, define a revolution as 2π but a hertz as 1/s.
So they convert rpm to rad/s correctly, yet turn 1 Hz into 1 rad/s and 60 rpm into 6.283 Hz.
"""

from __future__ import annotations

import math
from functools import lru_cache

from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.kinds import turns_between
from si_lint.quantities.quantity import NOT_TIME, RATE, TURNED, Quantity, declared
from si_lint.quantities.readings import has_whole_turn, power_of_pi
from si_lint.units.algebra import CYCLE, RADIAN, Exponent, Unit, Vector, axis
from si_lint.units.catalogue import default_catalogue
from si_lint.units.errors import UnitError
from si_lint.units.parser import parse_unit
from si_lint.units.syntax import read_formula

_CYCLE_PER_RADIAN = axis(CYCLE) / axis(RADIAN)


@lru_cache(maxsize=256)
def _cycles_in(spelling: str) -> tuple[Exponent, Exponent]:
    """The power of the cycle in a unit, and how much of that power is written as hertz."""
    try:
        factors = read_formula(spelling, default_catalogue().vocabulary).factors
        cycles = parse_unit(spelling).tags[CYCLE]
    except UnitError:
        return 0, 0
    return cycles, sum(p for token, p in factors if token.term and token.term.entry.name == "hertz")


def _revolutions(quantity: Quantity) -> Exponent | None:
    """The power of those cycles that the library counts as 2π. None if the spelling is lost."""
    counts = [(*_cycles_in(spelling), power) for spelling, power in quantity.parts.items]
    cycles = quantity.unit.tags[CYCLE]
    if cycles != sum(total * power for total, _, power in counts):
        return None
    return cycles - sum(hertz * power for _, hertz, power in counts)


def factor(source: Quantity, target: Quantity) -> float | None:
    """The number that the library multiplies by, between units of one kind or of turning."""
    mine, theirs = _revolutions(source), _revolutions(target)
    excess = source.unit.tags / target.unit.tags
    if mine is None or theirs is None or excess.without(CYCLE, RADIAN):
        return None
    return source.unit.scale / target.unit.scale * math.pow(math.tau, mine - theirs)


def base_tags(source: Quantity) -> Vector | None:
    """The tags of the number in base units, where revolutions have become radians.

    None if they cannot be told, as when a literal may already stand for 2π.
    """
    turns = _revolutions(source)
    if turns is None or has_role(source.factors, *set(Role) - {Role.PURE, Role.KNOWN, Role.PI}):
        return None
    if has_role(source.factors, Role.PI):
        is_bare_rate = source.dimension is RATE and not source.traits & (NOT_TIME | TURNED)
        if not (is_bare_rate and has_whole_turn(source.factors)):
            return None
        turns += power_of_pi(source.factors)
    return source.unit.tags / _CYCLE_PER_RADIAN**turns


def true_unit(source: Quantity | None, target: Quantity) -> Quantity:
    """The unit that the number is really in after the library has converted it to `target`."""
    tags, revolutions = base_tags(source) if source else None, _revolutions(target)
    if tags is None or revolutions is None:
        # The quantity may have been in Hz or in rpm, so a 2π beside the result may be right.
        return target.marked(TURNED) if target.dimension is RATE and target.unit.tags else target
    tags *= _CYCLE_PER_RADIAN**revolutions
    missing = turns_between(tags / target.unit.tags)
    if not missing:
        # `1/s` fits either kind of rate, but revolutions come out as radians.
        is_angular = source and _revolutions(source) == 1 and tags is axis(RADIAN)
        if is_angular and target.dimension is RATE and not target.unit.tags:
            return declared(Unit(target.unit.scale, RATE, tags))
        return target
    unit = Unit(target.unit.scale, target.dimension, target.unit.tags * _CYCLE_PER_RADIAN**missing)
    if target.dimension is RATE and unit.scale == 1 and len(unit.tags) == 1:
        return declared(unit, "Hz" if unit.tags[CYCLE] else "rad/s")
    size = {1: "2π", -1: "1/(2π)"}.get(int(missing))
    return declared(unit, f"{size} {target.written}" if size and target.written else "")
