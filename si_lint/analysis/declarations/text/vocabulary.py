"""The words of vocabulary.txt, and the kinds of quantity that a name or a description is about."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from si_lint.analysis.declarations.quantity_words import quantities_of
from si_lint.analysis.declarations.quantity_words import words_of as words_of
from si_lint.analysis.declarations.text.evidence import Reading, same_unit
from si_lint.units.algebra import RADIAN, Unit
from si_lint.units.parser import parse_unit

# A shorter word is the end of too many others: "age", "alt".
_SHORTEST_JOINED_WORD = 4
_THERMAL = re.compile(r"temp(?:erat|s?\b)|dew ?point|\bbulb|celsius|fahrenheit")
_HEAT = re.compile(r"therm|\bheat")
_DIFFERENCE = re.compile(
    r"diff(?!us)|delta|\bd ?t\b|change|\brise|drop|offset|\bspan|\bstep|\berr|\btol|deviation"
    r"|anomal|increase|decrease|increment|gradient|hysteresis|margin|uncertain|band\b|amplitude"
    r"|superheat|subcool|supercool|approach|excess|swing|\bbias|accuracy|precision|resolution"
    r"|spread|correction|depression|\bstd|sigma|noise|variation|\bshift|\blift|relative to|minus"
    r"|(?:above|below|over) (?:the )?(?:ambient|air|reference|saturation)|warmer|colder|cooler"
    r"|\brange|interval|\bgap|\brmse?\b|adjust|effect\b|\bgain|\bloss|threshold"
)


class Ending(NamedTuple):
    units: tuple[str, ...]
    # Those that count only beside a word for their quantity.
    rare_units: tuple[str, ...]
    standing: str
    cues: tuple[str, ...] = ()


@cache
def _sections() -> dict[str, list[list[str]]]:
    sections: dict[str, list[list[str]]] = {}
    with open(os.path.join(os.path.dirname(__file__), "vocabulary.txt"), encoding="utf-8") as file:
        for line in file:
            if line.startswith("["):
                rows = sections[line.strip("[]\n")] = []
            elif line.strip() and not line.startswith("#"):
                rows.append([cell.strip() for cell in line.split("|")])
    return sections


@cache
def endings() -> dict[str, Ending]:
    table = {}
    for spellings, readings, standing, *cues in _sections()["endings"]:
        units = readings.split(", ")
        ending = Ending(
            tuple(unit for unit in units if unit[0] != "?"),
            tuple(unit[1:] for unit in units if unit[0] == "?"),
            standing,
            tuple(" ".join(cues).split()),
        )
        table.update(dict.fromkeys(spellings.split(), ending))
    return table


@cache
def spellings(section: str) -> dict[str, list[str]]:
    rows = _sections()[section]
    return {spelling: units.split(", ") for words, units in rows for spelling in words.split()}


def is_familiar(symbol: str) -> bool:
    """Whether a short word is a unit even in running prose, be it spelt well or not."""
    return symbol in words("familiar") or symbol in spellings("misspelt")


def section_titled(title: str) -> str | None:
    """The part of a docstring that a title or a tag opens."""
    return _titles().get(title)


@cache
def _titles() -> dict[str, str]:
    rows = _sections()["titles"]
    return {title: section for section, titles in rows for title in titles.split(", ")}


@cache
def compounds() -> list[Unit]:
    return [parse_unit(unit) for (row,) in _sections()["compounds"] for unit in row.split(", ")]


def is_everyday(unit: Unit) -> bool:
    """Whether a compound is coherent, or is one of the others that people commonly use."""
    return unit.scale == 1 or any(same_unit(unit, usual) for usual in _everyday_compounds())


@cache
def _everyday_compounds() -> list[Unit]:
    return [parse_unit(unit) for (row,) in _sections()["everyday"] for unit in row.split(", ")]


@cache
def words(role: str) -> frozenset[str]:
    rows = _sections()["words"]
    return frozenset(word for name, listed in rows if name == role for word in listed.split())


@cache
def _units_by_word(section: str) -> dict[str, tuple[str, ...]]:
    table: dict[str, tuple[str, ...]] = {}
    for unit, listed in _sections()[section]:
        for word in listed.split():
            table[word] = (*table.get(word, ()), unit)
    return table


@lru_cache(maxsize=16384)
def kinds_of(word: str, *, may_be_joined: bool = False) -> tuple[Unit, ...]:
    """A unit for each quantity that a word may name. In a name it may end a longer word."""
    forms = [word, word[:-3] + "y" if word.endswith("ies") else word, word.removesuffix("s")]
    if may_be_joined:
        starts = range(1, len(word) - _SHORTEST_JOINED_WORD + 1)
        tails = (form[start:] for start in starts for form in forms[:3])
        forms += [tail for tail in tails if len(tail) >= _SHORTEST_JOINED_WORD]
    found = next(filter(None, map(quantities_of, forms)), ())
    # Most words for a difference, such as `error`, say nothing of temperature by themselves.
    return tuple(
        row.unit
        for row in found
        if row.kind not in ("difference", "temperature") or _THERMAL.search(word) or word == "tmp"
    )


def kinds_of_symbol(symbol: str) -> tuple[Unit, ...]:
    return tuple(map(parse_unit, _units_by_word("symbols").get(symbol, ())))


def is_of_kind(unit: Unit, kinds: Iterable[Unit]) -> bool:
    return any(
        kind.dimension is unit.dimension
        and (bool(kind.dimension) or bool(kind.tags) == bool(unit.tags))
        and (bool(kind.dimension) or kind.tags[RADIAN] == unit.tags[RADIAN])
        for kind in kinds
    )


def fitting(readings: Iterable[Reading], kinds: Sequence[Unit]) -> tuple[Reading, ...]:
    """The readings that are of one of the kinds."""
    found = [reading for reading in readings if is_of_kind(reading.unit, kinds)]
    # The coherent unit stands for its whole kind. Any other is meant as it is.
    own = [kind for kind in kinds if kind.scale != 1 or kind.difference]
    return tuple([r for r in found if any(same_unit(r.unit, kind) for kind in own)] or found)


def kinds_in(text: str) -> list[Unit]:
    return [kind for word in words_of(text) for kind in kinds_of(word)]


def is_temperature(text: str) -> bool:
    return _THERMAL.search(" ".join(words_of(text))) is not None


def is_thermal(text: str) -> bool:
    return is_temperature(text) or _HEAT.search(text.lower()) is not None


def may_be_difference(text: str) -> bool:
    return "Δ" in text or _DIFFERENCE.search(" ".join(words_of(text))) is not None


def chooses_units(text: str) -> bool:
    """Whether a name or a string is about a choice of units: `unit_system`, "imperial"."""
    return not words("unit choice").isdisjoint(words_of(text))
