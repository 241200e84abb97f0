"""The known units: those of catalogue.txt, and a project's own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import cache, partial

from si_lint.units import datafile
from si_lint.units.algebra import Unit, axis
from si_lint.units.composition import compose
from si_lint.units.datafile import Entry
from si_lint.units.errors import UnitError
from si_lint.units.levels import level_above
from si_lint.units.limits import MAX_DEFINITION_DEPTH
from si_lint.units.scanner import Token
from si_lint.units.syntax import read_formula
from si_lint.units.user_units import check_spelling, user_entry, wrong_definition
from si_lint.units.vocabulary import Term, Vocabulary

_USUAL_PREFIXES = ("n", "μ", "m", "k", "M", "G")


class Catalogue:
    """The catalogue's entries, each resolved to a unit when it is first needed."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._units: dict[Entry, Unit] = {}

    @property
    def user_entries(self) -> tuple[Entry, ...]:
        return self.vocabulary.entries[len(self.vocabulary.standard.entries) :]

    def with_units(self, table: Mapping[str, object]) -> Catalogue:
        """This catalogue with the units of `[tool.si-lint.units]`, each checked at once."""
        if not table:
            return self
        entries = [user_entry(symbol, value) for symbol, value in table.items()]
        old = self.vocabulary
        catalogue = Catalogue(Vocabulary(old.prefixes, (*old.entries, *entries), old.standard))
        for entry in entries:
            check_spelling(entry, catalogue.vocabulary)
            catalogue.unit_of(entry)
        return catalogue

    def completions(self) -> list[tuple[str, str]]:
        """Spellings for an editor to offer, each with its name."""
        offers: dict[str, str] = {}
        for entry in (*self.user_entries, *self.vocabulary.standard.entries):
            if entry.standing in ("ambiguous", "vague"):
                continue
            name = entry.definition if entry.standing == "user" else entry.name
            spellings = dict.fromkeys(entry.symbols or entry.names[:1], name)
            if entry.symbols and entry.names and entry.standing != "user":
                for symbol in _USUAL_PREFIXES:
                    prefix = self.vocabulary.prefix_symbols[symbol]
                    spellings[symbol + entry.symbols[0]] = prefix.names[0] + name
            for spelling, meaning in spellings.items():
                term = self.vocabulary.find(spelling)
                if term and term.entry is entry:
                    offers.setdefault(spelling, meaning)
        return list(offers.items()) + [
            (spelling, name) for spelling, name in _USUAL_EXTRAS if spelling not in offers
        ]

    def unit_of(self, entry: Entry, pending: tuple[Entry, ...] = ()) -> Unit:
        """The meaning of a row. `pending` are the rows whose definitions have led here."""
        unit = self._units.get(entry)
        if unit is None:
            if entry.standing == "user":
                unit = self._user_unit(entry, pending)
            else:
                unit = self._standard_unit(entry)
            if "tag" in entry.traits:
                unit = replace(unit, tags=unit.tags * axis(entry.traits["tag"]))
            self._units[entry] = unit
        return unit

    def _standard_unit(self, entry: Entry) -> Unit:
        traits = entry.traits
        if entry.definition.startswith("["):
            unit = Unit(dimension=axis(entry.definition[1:-1]))
        else:
            unit = self._read_standard(entry.definition)
        if "reference" in traits:
            return level_above(unit, self._reference(traits["reference"]))
        if "zero" in traits:
            return replace(unit, zero=float(traits["zero"]))
        return replace(unit, difference=True) if "difference" in traits else unit

    def _reference(self, text: str) -> Unit:
        """A level above 1 μPa² is the same as one above 1 μPa, so a square is kept as its root."""
        factors = read_formula(text, self.vocabulary.standard).factors
        unit = compose(factors, self.unit_of)
        is_squared = next(power for token, power in factors if token.term) == 2
        return unit ** Fraction(1, 2) if is_squared else unit

    def _read_standard(self, definition: str) -> Unit:
        return compose(read_formula(definition, self.vocabulary.standard).factors, self.unit_of)

    def _user_unit(self, entry: Entry, pending: tuple[Entry, ...]) -> Unit:
        if "dimension" in entry.traits:
            return Unit(dimension=axis(entry.traits["dimension"]))
        symbol = entry.symbols[0]
        if entry in pending:
            cycle = " -> ".join(e.symbols[0] for e in (*pending[pending.index(entry) :], entry))
            raise wrong_definition(symbol, f"it is defined through itself ({cycle})")
        if len(pending) >= MAX_DEFINITION_DEPTH:
            problem = f"definitions may build on each other at most {MAX_DEFINITION_DEPTH} deep"
            raise wrong_definition(symbol, problem)
        try:
            factors = read_formula(entry.definition, self.vocabulary).factors
            for index, factor in enumerate(factors):
                token = factor.token._replace(term=self._outer_meaning(factor.token, entry))
                factors[index] = factor._replace(token=token)
            unit = compose(factors, partial(self.unit_of, pending=(*pending, entry)))
        except UnitError as error:
            raise wrong_definition(symbol, error) from None
        if unit.variables:
            raise wrong_definition(symbol, "a definition cannot hold a unit variable")
        return unit

    def _outer_meaning(self, token: Token, entry: Entry) -> Term | None:
        """In its own definition, a redefined symbol still has its built-in meaning."""
        if token.term and token.term.entry is entry:
            built_in = self.vocabulary.standard.find(token.text)
            if built_in and built_in.entry.standing not in ("ambiguous", "vague"):
                return built_in
        return token.term


_USUAL_EXTRAS = (("cm", "centimetre"), ("hPa", "hectopascal"), ("1", "pure number"))


@cache
def default_catalogue() -> Catalogue:
    data = datafile.load()
    return Catalogue(Vocabulary(data.prefixes, data.entries))
