"""A bare C or F inside a compound: the coulomb or farad of "C/mol", or the degree of "C/W"."""

from __future__ import annotations

from si_lint.units import datafile
from si_lint.units.algebra import (
    AMOUNT,
    CURRENT,
    LENGTH,
    MASS,
    TEMPERATURE,
    TIME,
    Unit,
    axis,
    same_scale,
)
from si_lint.units.syntax import Factor
from si_lint.units.vocabulary import Term

_DEGREES = {"coulomb": "°C", "farad": "°F"}

_METRE, _KILOGRAM, _SECOND = axis(LENGTH), axis(MASS), axis(TIME)
_COULOMB = axis(CURRENT) * _SECOND
_NEWTON = _KILOGRAM * _METRE / _SECOND**2
_VOLT = _NEWTON * _METRE / _COULOMB
_FARAD = _COULOMB / _VOLT
_ELECTRIC = {
    # Densities and moments.
    *(_COULOMB * _METRE**power for power in (-3, -2, 0, 1, 2)),
    *(_FARAD * _METRE**power for power in (-3, -2, -1, 0, 1, 2)),
    *(whole / part for whole in (_COULOMB, _FARAD) for part in (_KILOGRAM, axis(AMOUNT), _NEWTON)),
    # A field, the Hall coefficient, electrochemical equivalents, and rates of exposure and flow.
    *(part / _COULOMB for part in (_NEWTON, _METRE**3, _KILOGRAM, axis(AMOUNT))),
    *(_COULOMB / _SECOND / part for part in (_KILOGRAM, _METRE**2, _METRE**3)),
}
# C/s, C/m and J/C are electric, but nobody means that by C/min, C/km or kJ/C.
_ELECTRIC_IF_COHERENT = {_COULOMB / _SECOND, _COULOMB / _METRE, _VOLT}


def with_degree(factors: list[Factor], electric: Unit) -> list[Factor] | None:
    """The factors with C or F read as a degree, if as coulomb or farad they make no known unit."""
    letters = [factor for factor in factors if _degree_of(factor)]
    if len(letters) != 1 or abs(letters[0].power) != 1 or _is_known(electric):
        return None
    letter, symbol = letters[0], _degree_of(letters[0])
    entry = next(entry for entry in datafile.load().entries if symbol in entry.symbols)
    degree = letter._replace(token=letter.token._replace(term=Term(entry, None, "informal")))
    return [degree if factor is letter else factor for factor in factors]


def _degree_of(factor: Factor) -> str | None:
    term = factor.token.term
    is_letter = term and term.entry.standing == "si" and factor.token.text in ("C", "F")
    return _DEGREES.get(term.entry.name) if term and is_letter else None


def _is_known(unit: Unit) -> bool:
    dimension = unit.dimension
    # The currents cancel, as in "C·V", or the degree is there already, as in "C/K".
    if not dimension[CURRENT] or dimension[TEMPERATURE] or dimension in _ELECTRIC:
        return True
    return dimension in _ELECTRIC_IF_COHERENT and same_scale(unit.scale, 1.0)
