"""Reading catalogue.txt into rows. Definitions stay text until a unit is needed."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

PATH = os.path.join(os.path.dirname(__file__), "catalogue.txt")


class Prefix(NamedTuple):
    symbols: tuple[str, ...]
    names: tuple[str, ...]
    factor: float

    @property
    def is_binary(self) -> bool:
        return self.symbols[0].endswith("i")


class Entry:
    """One row. `standing` is the heading of its section, or "user" for a project's own unit."""

    __slots__ = ("definition", "informal", "names", "standing", "symbols", "traits")

    def __init__(
        self,
        spellings: tuple[str, ...],
        names: tuple[str, ...],
        definition: str,
        traits: Mapping[str, str],
        standing: str,
    ) -> None:
        self.symbols = tuple([s for s in spellings if s[0] != "~"])
        self.informal = tuple([s[1:] for s in spellings if s[0] == "~"])
        self.names = names
        self.definition = definition
        self.traits = traits
        self.standing = standing

    @property
    def name(self) -> str:
        return self.names[0] if self.names else self.definition

    def takes(self, prefix: Prefix) -> bool:
        allowed = self.traits.get("prefixes", "")
        if allowed == "all":
            return not prefix.is_binary
        if allowed == "data":
            return prefix.factor >= 1000
        return prefix.symbols[0] in allowed.split()


class DataFile(NamedTuple):
    prefixes: tuple[Prefix, ...]
    entries: tuple[Entry, ...]
    everyday: frozenset[str]


@cache
def load() -> DataFile:
    prefixes: list[Prefix] = []
    entries: list[Entry] = []
    everyday: set[str] = set()
    for section, row in _rows():
        first, second, third, fourth, *_ = *row.split("|"), "", "", ""
        if section == "prefixes":
            prefixes.append(Prefix(_items(first), _items(second), float(third)))
        elif section == "everyday":
            everyday.update(_items(first))
        elif section in ("ambiguous", "vague"):
            entries.append(Entry(_items(first), (), second.strip(), {}, section))
        else:
            traits = dict(trait.partition(" ")[::2] for trait in _items(fourth))
            entries.append(Entry(_items(first), _items(second), third.strip(), traits, section))
    return DataFile(tuple(prefixes), tuple(entries), frozenset(everyday))


def _rows() -> Iterator[tuple[str, str]]:
    section = ""
    with open(PATH, encoding="utf-8") as lines:
        for line in lines:
            if line.startswith("["):
                section = line.strip()[1:-1]
            elif line.strip() and not line.startswith("#"):
                yield section, line


def _items(cell: str) -> tuple[str, ...]:
    cell = cell.strip()
    return tuple(cell.split(", ")) if cell else ()
