"""From a spelling to its row: the rules for prefixes, plurals, capitals and look-alike letters."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from si_lint.units.datafile import Entry, Prefix
from si_lint.units.marks import ENDINGS, ending_of, split_mark

_LATIN = "ABCEHKMOPTXacekmopxy"
_CYRILLIC = "АВСЕНКМОРТХасекморху"
_TO_LATIN = str.maketrans(_CYRILLIC, _LATIN)
_TO_CYRILLIC = str.maketrans(_LATIN, _CYRILLIC)
_RUSSIAN_ENDINGS = ("", "а", "я", "у", "ю", "ы", "и", "е", "ов", "ев", "ей", "ах", "ях", "й")
_LONGEST_PREFIX_NAME = 6
_LETTERS = re.compile(r"[^\W\d_]+")
_DEGREE = re.compile(r"deg[ _]?([cfkr])", re.IGNORECASE | re.ASCII)

is_cyrillic = re.compile("[а-яёА-ЯЁ]").search


class Term(NamedTuple):
    """A catalogue entry, with the prefix and the style in which one word spells it."""

    entry: Entry
    prefix: Prefix | None
    style: Literal["symbol", "informal", "name"]
    mark: str = ""

    def symbol(self, *, russian: bool = False) -> str | None:
        """The standard symbol, in the alphabet asked for if it has one there."""
        if not self.entry.symbols:
            return None
        symbol = in_alphabet(self.entry.symbols, russian) + ending_of(self.mark)
        if self.prefix is None:
            return symbol
        return in_alphabet(self.prefix.symbols, bool(is_cyrillic(symbol))) + symbol


def in_alphabet(spellings: tuple[str, ...], russian: bool) -> str:
    return next((s for s in spellings if bool(is_cyrillic(s)) == russian), spellings[0])


class Vocabulary:
    """Spellings. A later row takes a spelling from an earlier one."""

    def __init__(
        self,
        prefixes: tuple[Prefix, ...],
        entries: Iterable[Entry],
        standard: Vocabulary | None = None,
    ) -> None:
        # Built-in definitions are read in this one, whatever a project redefines.
        self.standard: Vocabulary = standard or self
        self.prefixes = prefixes
        self.entries = tuple(entries)
        self.prefix_symbols = {symbol: p for p in prefixes for symbol in p.symbols}
        self.prefix_names = {name: p for p in prefixes for name in p.names}
        self.symbols = {_symbol_key(s): entry for entry in self.entries for s in entry.symbols}
        self.informal = {_symbol_key(s): entry for entry in self.entries for s in entry.informal}
        self.names = {name: entry for entry in self.entries for name in entry.names}
        phrases = [s for s in (*self.symbols, *self.informal, *self.names) if not s.isalpha()]
        phrases += ENDINGS
        self._phrase_stems = {word[:3] for word in _LETTERS.findall(" ".join(phrases).lower())}

    def may_continue_phrase(self, word: str) -> bool:
        """A quick test that spares looking up every run of words in a description."""
        return word[:3].lower() in self._phrase_stems or not word.isalpha()

    def find(self, spelling: str) -> Term | None:
        return self._unmarked(spelling) or self._marked(spelling)

    def _marked(self, spelling: str) -> Term | None:
        for rest, family, mark in split_mark(spelling):
            term = self._unmarked(rest)
            if term and term.entry.traits.get("marks") == family:
                # "ramp" and "app" are words, so only the usual prefixes go with a mark.
                if not term.prefix or term.prefix.symbols[0] in "μnmhkMG":
                    return term._replace(mark=mark)
        return None

    def _unmarked(self, spelling: str) -> Term | None:
        """An exact symbol wins over a name, and both over a prefixed reading."""
        symbol = _symbol_key(spelling)
        if entry := self.symbols.get(symbol):
            return Term(entry, None, "symbol")
        name = " ".join(spelling.lower().replace("_", " ").replace("-", " ").split())
        if entry := self._named(name):
            return Term(entry, None, "name")
        if entry := self.informal.get(symbol):
            return Term(entry, None, "informal")
        if degree := _DEGREE.fullmatch(symbol):
            usual = "deg" + degree[1].upper()
            return Term(self.symbols.get(usual) or self.informal[usual], None, "informal")
        # Redefining `F` leaves `μF` a microfarad.
        built_in = self.standard._prefixed_symbol(symbol) if self.standard is not self else None
        return built_in or self._prefixed_symbol(symbol) or self._prefixed_name(name)

    def mend(self, word: str) -> str | None:
        """The unit that `word` spells in all Latin or all Cyrillic letters, if only one does."""
        twins = {word.translate(_TO_LATIN), word.translate(_TO_CYRILLIC)} - {word}
        units = [twin for twin in twins if self.find(twin)]
        return units[0] if len(units) == 1 else None

    def split_prefix(self, word: str) -> Iterator[tuple[Prefix, str]]:
        """Each way to take a prefix's symbol or name off `word`, whatever is left."""
        for length in (2, 1):
            if len(word) > length and (prefix := self.prefix_symbols.get(word[:length])):
                yield prefix, word[length:]
        yield from self._split_prefix_name(word.lower())

    def _split_prefix_name(self, name: str) -> Iterator[tuple[Prefix, str]]:
        for length in range(3, _LONGEST_PREFIX_NAME + 1):
            if len(name) > length and (prefix := self.prefix_names.get(name[:length])):
                yield prefix, name[length:].lstrip()

    def _prefixed_symbol(self, word: str) -> Term | None:
        for length in (2, 1):
            prefix, rest = self.prefix_symbols.get(word[:length]), word[length:]
            if prefix is None or bool(is_cyrillic(word[0])) != bool(is_cyrillic(rest)):
                continue
            if (entry := self.symbols.get(rest)) and entry.takes(prefix):
                return Term(entry, prefix, "symbol")
            if (entry := self.informal.get(rest)) and entry.takes(prefix) and _joins(word, entry):
                return Term(entry, prefix, "informal")
            # A project's word is its own symbol, so its plural takes a prefix's symbol: "μsteps".
            if self.standard is not self and prefix.symbols[0] in "kMGmμ" and rest.islower():
                if (entry := self._named(rest)) and entry.standing == "user":
                    return Term(entry, prefix, "symbol")
        return None

    def _prefixed_name(self, name: str) -> Term | None:
        for prefix, rest in self._split_prefix_name(name):
            if (entry := self._named(rest)) and entry.takes(prefix):
                return Term(entry, prefix, "name")
            # "milliamps", "microsec": a name's prefix also goes with a clipped name.
            if len(rest) > 2 and (entry := self.informal.get(rest)) and entry.takes(prefix):
                return Term(entry, prefix, "informal")
        return None

    def _named(self, name: str) -> Entry | None:
        if entry := self.names.get(name):
            return entry
        words = name.split(" ")
        for index, word in enumerate(words):
            for singular in _singulars(word):
                if entry := self.names.get(
                    " ".join((*words[:index], singular, *words[index + 1 :]))
                ):
                    return entry
        return None


def _symbol_key(spelling: str) -> str:
    """Dots and spaces inside a symbol vary freely: "мм рт.ст.", "мм рт. ст"."""
    if ("." in spelling or " " in spelling) and ".." not in spelling:
        return " ".join(spelling.replace(".", " ").split())
    return spelling


def _joins(word: str, entry: Entry) -> bool:
    """Whether a prefix may join an informal spelling: "msec" is a unit, "ramp" is a word."""
    if entry.traits["prefixes"] != "all":
        return True
    return word[0] in "kMGmμunpкМГмн" and not word.endswith(("amp", "amps"))


def _singulars(word: str) -> Iterator[str]:
    if len(word) < 4:
        return
    if word.endswith("s"):
        yield word[:-1]
        if word.endswith(("ches", "sses", "xes")):
            yield word[:-2]
        if word.endswith("ies"):
            yield word[:-3] + "y"
    elif is_cyrillic(word):
        for ending in _RUSSIAN_ENDINGS:
            if word.endswith(ending):
                stem = word.removesuffix(ending)
                yield from (stem, stem + "а", stem + "ь", stem + "я", stem + "й")
