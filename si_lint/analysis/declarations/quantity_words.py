"""The table of quantities.txt, and the quantity that a name or a description is about."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence, Set
from functools import cache, lru_cache
from typing import NamedTuple

from si_lint.units.algebra import Unit, Vector
from si_lint.units.parser import parse_unit

_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+")
_LONGEST_PHRASE = 3
_SHORTEST_PLURAL = 3
# What follows these is another thing than the value: `time_at_altitude`, `radius_of_wheel`.
_LINKS = frozenset("to at from for by of vs after before above below in on between".split())
# These may follow the chief word and leave it the chief word, as a subscript does: `speed_max`.
_QUALIFIERS = frozenset(
    "max min maximum minimum ref new old prev previous last next init initial final start end mean"
    " avg average total in out cmd target limit nom nominal rated meas measured est list arr array"
    " value values val vec vector left right lo hi low high".split()
)
# With one of these, a name is about something that is only made from the quantity.
_DERIVING = frozenset(
    "per over with without inv inverse log ln sq sqrt square squared norm normalized normalised"
    " relative reduced dimensionless nondim scaled unit specific molar volumetric vol linear"
    " spectral grad db div times hz khz rpm rps".split()
)
_DERIVING_PREFIXES = frozenset("is has use n num no d dd".split())


class NamedQuantity(NamedTuple):
    name: str
    spelling: str
    kind: str

    @property
    def unit(self) -> Unit:
        return parse_unit(self.spelling)

    @property
    def with_article(self) -> str:
        return f"{'an' if self.name[0] in 'aeiou' else 'a'} {self.name}"


class Naming(NamedTuple):
    quantity: NamedQuantity
    word: str
    # Whether the word names the quantity by itself, with no unit to go by.
    is_sure: bool
    # Whether it does so only where the unit is known to be of that dimension, as `tau` does.
    needs_unit: bool = False
    # Whether it opens a name that goes on with other words, as in `omega_motor`.
    is_opening: bool = False


@cache
def _namings() -> dict[str, list[Naming]]:
    """By word or phrase. One that must stand alone keeps its `=`."""
    table: dict[str, list[Naming]] = {}
    for quantity, sure, possible in _rows():
        for words, is_sure in ((sure, True), (possible, False)):
            for word in words.split():
                naming = Naming(quantity, word.lstrip("?="), is_sure, word[0] == "?")
                table.setdefault(word.lstrip("?"), []).append(naming)
    return table


@cache
def _rows() -> list[tuple[NamedQuantity, str, str]]:
    rows: list[tuple[NamedQuantity, str, str]] = []
    with open(os.path.join(os.path.dirname(__file__), "quantities.txt"), encoding="utf-8") as file:
        for line in (line for line in file if line.strip() and not line.startswith("#")):
            name, spelling, kind, sure, possible = (cell.strip() for cell in line.split("|"))
            rows.append(
                (NamedQuantity(name, spelling, kind) if name else rows[-1][0], sure, possible)
            )
    return rows


@cache
def _listed_words() -> frozenset[str]:
    """Every word of every phrase, with its plural. Most names have none of them."""
    words = {word for phrase in _namings() for word in phrase.lstrip("=").split("_")}
    return frozenset(words | {f"{word}s" for word in words})


def words_of(text: str) -> list[str]:
    """`maxSpeed` and `MAX_SPEED` alike are "max", "speed"."""
    return _lowered(text).split()


@lru_cache(maxsize=16384)
def _lowered(text: str) -> str:
    return " ".join(_WORD.findall(text)).lower()


@lru_cache(maxsize=16384)
def quantities_of(word: str) -> tuple[NamedQuantity, ...]:
    """Every quantity that one word names, or may name."""
    table = _namings()
    alone = (naming for naming in table.get(f"={word}", ()) if naming.is_sure)
    return tuple(naming.quantity for naming in (*table.get(word, ()), *alone))


def name_of_dimension(dimension: Vector) -> str | None:
    """The first quantity of the table that has it, such as "a speed"."""
    return next(
        (
            row.with_article
            for row, _, _ in _rows()
            if dimension and row.unit.dimension is dimension
        ),
        None,
    )


@lru_cache(maxsize=16384)
def namings_of(text: str, muted: Set[str] = frozenset()) -> tuple[Naming, ...]:
    """The quantities that the chief word or phrase of a name may stand for."""
    words = words_of(text)
    if _listed_words().isdisjoint(words):
        return ()
    start, end = _chief_phrase(words)
    found = _listed(words[start:end], is_alone=all(map(_is_subscript, words[:start])))
    others = words[:start] + words[end:]
    if not found or not muted.isdisjoint((found[0].word, words[end - 1])):
        return ()
    if not _DERIVING.isdisjoint(others) or (start and words[0] in _DERIVING_PREFIXES):
        return ()
    # `radius_omega` is a product of the two.
    if start and any(naming.is_sure for naming in _listed(words[start - 1 : start], is_alone=True)):
        return tuple(naming._replace(is_sure=False) for naming in found)
    following = [word for word in words[end:] if not _is_subscript(word)]
    is_opening = bool(following) and following[0] not in _LINKS
    return tuple(naming._replace(is_opening=is_opening) for naming in found)


@lru_cache(maxsize=16384)
def sure_naming(text: str, muted: Set[str] = frozenset()) -> Naming | None:
    """The quantity that a name gives to a value of which nothing else is known."""
    sure = (naming for naming in namings_of(text, muted) if naming.is_sure)
    return next((n for n in sure if not (n.is_opening or n.needs_unit)), None)


def _chief_phrase(words: Sequence[str]) -> tuple[int, int]:
    """Where it starts and ends: last before any link and subscripts, or else first."""
    link = next((n for n, word in enumerate(words) if n and word in _LINKS), len(words))
    for end in range(len(words), 0, -1):
        for start in range(max(0, end - _LONGEST_PHRASE), min(end, link + 1)):
            # A phrase may hold a link of its own: `moment_of_inertia`.
            if (end <= link or end - start > 1) and _listed(words[start:end], is_alone=True):
                return start, end
        if end <= link and not _is_subscript(words[end - 1]):
            break
    is_about_first = not any(_listed([word]) for word in words[1:])
    return (0, 1) if words and is_about_first else (0, 0)


def _is_subscript(word: str) -> bool:
    return word in _QUALIFIERS or word.isdigit() or (len(word) == 1 and word != "t")


def _listed(words: Sequence[str], *, is_alone: bool = False) -> tuple[Naming, ...]:
    return _listed_phrase("_".join(words), is_alone)


@lru_cache(maxsize=16384)
def _listed_phrase(phrase: str, is_alone: bool) -> tuple[Naming, ...]:
    table = _namings()
    for form in (phrase, phrase.removesuffix("s"))[: 1 + (len(phrase) > _SHORTEST_PLURAL)]:
        if found := (*(table.get(f"={form}", ()) if is_alone else ()), *table.get(form, ())):
            return found
    return ()
