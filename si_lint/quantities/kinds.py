"""Different kinds of one dimension: torque and energy, Bq and Hz, Gy and Sv, W and var."""

from __future__ import annotations

from si_lint.quantities.quantity import COSINE, ENERGY, GEOMETRIC, IMAGINARY, SINE, TIME, WEIGHTED
from si_lint.units.algebra import (
    ABSORBED,
    APPARENT,
    CYCLE,
    DECAY,
    EQUIVALENT,
    LUMINOUS,
    PEAK,
    PEAK_TO_PEAK,
    RADIAN,
    REACTIVE,
    RMS,
    STERADIAN,
    USER_KIND,
    WORK,
    Exponent,
    Unit,
    Vector,
    magnitude,
)

POWER_KINDS = (WORK, REACTIVE, APPARENT)
WAVEFORMS = frozenset((RMS, PEAK, PEAK_TO_PEAK))
_DOSES = (ABSORBED, EQUIVALENT)


def turns_between(tags: Vector) -> Exponent:
    """How many cycles must become radians to cancel what can be cancelled of `tags`."""
    cycles, radians = tags[CYCLE], tags[RADIAN]
    if cycles * radians >= 0:
        return 0
    return min(magnitude(cycles), magnitude(radians)) * (1 if cycles > 0 else -1)


def _rivals(found: Vector, wanted: Vector, family: tuple[str, ...]) -> bool:
    """Whether one member of the family stands where the other side has another."""
    excess = found / wanted
    return any(
        found[mine] * wanted[theirs] > 0 and excess[mine] * excess[theirs] < 0
        for mine in family
        for theirs in family
    )


def rival_tags(found: Vector, wanted: Vector) -> tuple[str, ...]:
    """The tags on which two terms disagree, and which their sum therefore lacks."""
    own = tuple(tag for tag in (*found, *wanted) if tag.startswith(USER_KIND))
    families = (POWER_KINDS, _DOSES, own, (DECAY, CYCLE), (DECAY, RADIAN))
    return tuple(tag for family in families if _rivals(found, wanted, family) for tag in family)


def torque_against_energy(found: Unit, wanted: Unit) -> bool:
    if found.dimension is not ENERGY or not found.tags[WORK] == wanted.tags[WORK] == 1:
        return False
    radians = found.tags[RADIAN] + turns_between(found.tags / wanted.tags)
    return {radians, wanted.tags[RADIAN]} == {0, -1}


def clash(found: Unit, wanted: Unit, traits: int, has_pi: bool, has_number: bool) -> str | None:
    """The code of the rule that the two units break, unless a factor may convert the kind."""
    mine, theirs = found.tags, wanted.tags
    if mine is theirs:
        return None
    if torque_against_energy(found, wanted):
        return None if has_pi or traits & (SINE | COSINE | GEOMETRIC) else "SIL202"
    if has_number or traits & (WEIGHTED | IMAGINARY):
        return None
    rivals = rival_tags(mine, theirs)
    if DECAY in rivals and not traits & GEOMETRIC:
        return "SIL203"
    if ABSORBED in rivals:
        return "SIL204"
    # Check only powers and energies. Active and reactive power are rightly added as squares, and in
    # the voltage drop P·R + Q·X.
    if WORK in rivals and found.dimension in (ENERGY, ENERGY / TIME):
        return "SIL205"
    if any(tag.startswith(USER_KIND) for tag in rivals):
        return "SIL206"
    if found.dimension[LUMINOUS] and mine[STERADIAN] != theirs[STERADIAN]:
        return None if traits & GEOMETRIC else "SIL206"
    return None
