"""Where a value's unit came from, and whether independent evidence confirms it.

Each source of a unit sets one trait, and a product inherits the traits of all its factors. So a
product is as weak as its weakest factor, with no further work.
"""

from __future__ import annotations

from enum import IntEnum

from si_lint.quantities.quantity import EVIDENCE, SECOND_HAND, SOURCES, UNCONFIRMED, Quantity


class Basis(IntEnum):
    """The sources of a unit, from the weakest to the strongest."""

    WORD = 0  # a word for a quantity, such as `mass`, which gives a dimension and no scale
    USE = 1  # what the code does with the value, as in `radians(x)`
    LABEL = 2  # a column's header, an axis label, or the text after a printed value
    PROSE = 3  # running text in a docstring or a comment
    NAME = 4
    COMMENT = 5
    DOCSTRING = 6  # the entry for this very value
    ANNOTATION = 7  # also a stub, or the code itself


_TRAITS = (*SOURCES, 0)


def basis_of(*values: Quantity | None) -> Basis:
    """The weakest basis among the values."""
    traits = 0
    for value in values:
        traits |= value.traits if value else 0
    return next((basis for basis in Basis if traits & _TRAITS[basis]), Basis.ANNOTATION)


def is_inferred(value: Quantity) -> bool:
    return bool(value.traits & EVIDENCE)


def is_confirmed(value: Quantity) -> bool:
    return not value.traits & UNCONFIRMED


def resting_on(value: Quantity, basis: Basis, *, confirmed: bool = True) -> Quantity:
    """The value, with one more source that its unit depends on."""
    return value.marked(_TRAITS[basis] | (0 if confirmed else UNCONFIRMED))


def as_confirmed(value: Quantity) -> Quantity:
    return value.marked(remove=UNCONFIRMED | SECOND_HAND)


def without_evidence(value: Quantity) -> Quantity:
    return value.marked(remove=EVIDENCE)


def after_agreement(chosen: Quantity, first: Quantity, second: Quantity) -> Quantity:
    """`chosen`, confirmed by the fact that the two values it stands for agree.

    The same spelling from the same kind of source confirms nothing, since both may be misread in
    the same way.
    """
    if not is_inferred(chosen) or first.dimension is not second.dimension:
        return chosen
    other = second if chosen is first else first
    if other.is_unstated or (first.parts is second.parts and basis_of(first) is basis_of(second)):
        return as_confirmed(chosen) if is_confirmed(other) and not other.is_unstated else chosen
    if basis_of(other) > basis_of(chosen) and not other.factors:
        chosen = without_evidence(chosen).marked(other.traits & EVIDENCE)
    return as_confirmed(chosen)


def at_second_hand(value: Quantity) -> Quantity:
    """Mark a unit that was stated for something else: the enclosing array, or a function.

    The scale is still trusted, but the dimension is only a guess: a state vector holds speeds as
    well as positions, and a function that converts lengths also converts speeds.
    """
    return value.marked(UNCONFIRMED | SECOND_HAND) if is_inferred(value) else value
