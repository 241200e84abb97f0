"""A name tells the kind of quantity that a known unit leaves open. It never overrides the unit."""

from __future__ import annotations

from collections.abc import Set
from functools import lru_cache

from si_lint.analysis.declarations.quantity_words import Naming, namings_of, words_of
from si_lint.analysis.values.kinds import ANY_READING, Either, Items, Value
from si_lint.quantities import named_kinds
from si_lint.quantities.quantity import TEMPERATURE, Quantity
from si_lint.units.algebra import Vector


def under_name(name: str, value: Value, muted: Set[str]) -> Value:
    """A declared value as one of this name: `radius` in m goes with rad/s, and not with Hz."""
    if type(value) is Items and type(value.element) is Quantity:
        return Items(under_name(name, value.element, muted), value.declared)
    if type(value) is Either and value.branch == ANY_READING:
        readings = (under_name(name, option, muted) for option in value.options)
        options = tuple(dict.fromkeys(r for r in readings if isinstance(r, Quantity)))
        return Either(options, ANY_READING)
    if type(value) is not Quantity or not (naming := naming_for(name, value.dimension, muted)):
        return value
    return named_kinds.refined(value, naming.quantity.kind, naming.quantity.unit)


@lru_cache(maxsize=16384)
def naming_for(name: str, dimension: Vector, muted: Set[str]) -> Naming | None:
    """What a name says of a value of this dimension, if it tells a kind."""
    if not dimension:
        return None
    if dimension is TEMPERATURE:
        return _of_temperature(name, muted)
    namings = (n for n in namings_of(name, muted) if n.quantity.unit.dimension is dimension)
    naming = next(namings, None)
    # A word that only may name it, such as `speed` for rad/s, settles nothing about the angle.
    is_telling = naming and (naming.is_sure or naming.quantity.kind == "events")
    return naming if naming and naming.quantity.kind and is_telling else None


def _of_temperature(name: str, muted: Set[str]) -> Naming | None:
    """`temp_rise` and `delta_t_wall` are differences. `offset_temp` may be either."""
    words = words_of(name)
    is_delta = words[:1] in (["delta"], ["dt"]) or words[:2] == ["d", "t"]
    chief = _thermal("delta" if is_delta else name, muted)
    if chief is None or is_delta:
        return chief
    # Against a difference only the last word speaks, since `temp` may open the name of either.
    rivals = words[-1:] if chief.quantity.kind == "difference" and "_" not in chief.word else words
    kinds = {naming.quantity.kind for word in rivals if (naming := _thermal(word, muted))}
    return chief if kinds <= {chief.quantity.kind} or "_" in chief.word else None


def _thermal(text: str, muted: Set[str]) -> Naming | None:
    namings = namings_of(text, muted)
    thermal = (n for n in namings if n.quantity.unit.dimension is TEMPERATURE)
    return next((naming for naming in thermal if not naming.is_opening), None)
