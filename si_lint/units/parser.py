"""From a string to a unit."""

from __future__ import annotations

from functools import lru_cache

from si_lint.units.algebra import Unit
from si_lint.units.catalogue import Catalogue, default_catalogue
from si_lint.units.composition import compose
from si_lint.units.errors import Cause, UnitError
from si_lint.units.syntax import read_formula

_MOST_REPAIRS = 4


def parse_unit(text: str, catalogue: Catalogue | None = None) -> Unit:
    """The unit that `text` spells, such as "km/h" or "Вт/(м·К)". Raises `UnitError`."""
    catalogue = catalogue or default_catalogue()
    try:
        return _parse(text, catalogue)
    except UnitError as error:
        is_shouted = error.cause is Cause.UNKNOWN and text.isupper() and "/" in text
        guess = text.lower() if is_shouted else error.suggestion
        error.suggestion = _repaired(guess, catalogue)
        raise


@lru_cache(maxsize=4096)
def _parse(text: str, catalogue: Catalogue) -> Unit:
    return compose(read_formula(text, catalogue.vocabulary).factors, catalogue.unit_of)


def _repaired(suggestion: str | None, catalogue: Catalogue) -> str | None:
    """Follow a suggestion through any further slips, so that what is offered is a unit."""
    for _ in range(_MOST_REPAIRS):
        if suggestion is None:
            break
        try:
            _parse(suggestion, catalogue)
        except UnitError as error:
            is_ambiguous = error.cause is Cause.AMBIGUOUS
            suggestion = error.readings[0] if is_ambiguous else error.suggestion
        else:
            return suggestion
    return None
