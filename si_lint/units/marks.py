"""Endings that say how a value was measured: the g of barg, and the pp of mVpp."""

from __future__ import annotations

import re
from collections.abc import Iterator

from si_lint.units.algebra import ABSOLUTE, GAUGE, PEAK, PEAK_TO_PEAK, RMS

# By the family that a row of the catalogue names. The first ending is the one that is printed.
_FAMILIES: dict[str, dict[str, tuple[str, ...]]] = {
    "pressure": {GAUGE: ("g", "G", "gauge"), ABSOLUTE: ("a", "A", "abs")},
    "wave": {
        RMS: ("rms", "RMS"),
        PEAK: ("pk", "peak", "PK"),
        PEAK_TO_PEAK: ("pp", "PP", "p-p", "pkpk", "pk-pk"),
    },
}
ENDINGS = {
    ending: (family, mark)
    for family, marks in _FAMILIES.items()
    for mark, endings in marks.items()
    for ending in endings
}
# A lone letter after a space is a unit of its own: "Pa g".
_MARKED = re.compile(r"(.*?\S)(?: ?\(({0})\)|(?:_| (?=..))?({0}))".format("|".join(ENDINGS)))


def split_mark(spelling: str) -> Iterator[tuple[str, str, str]]:
    """What precedes the ending, the family of units that takes it, and the mark."""
    if match := _MARKED.fullmatch(spelling):
        yield match[1], *ENDINGS[match[2] or match[3]]


def ending_of(mark: str) -> str:
    return next((marks[mark][0] for marks in _FAMILIES.values() if mark in marks), "")
