"""Units in text that is shown: a column's header, an axis label, the words after a value."""

from __future__ import annotations

import re
from functools import lru_cache

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.evidence import Evidence
from si_lint.analysis.declarations.text.prose import Description
from si_lint.analysis.declarations.text.spellings import in_context, plain, readings_of
from si_lint.units.catalogue import Catalogue

_ENDS_IN_UNIT = re.compile(r"(.*?\S) ?(\[[^][]+\]|\((?:[^()]|\([^()]*\))+\))|(.*\S) (?:/|in) (\S+)")
_PRINTED = re.compile(r" ?(°? ?[^\s,;:|'\"\\]+)( \S+)?")
# Neither a dash nor a file's extension.
_UNIT_LIKE = r"[^.]*[^\W\d][^.]*"
_LONGEST_LABEL = 80


@lru_cache(maxsize=4096)
def unit_of_label(text: str, catalogue: Catalogue) -> Evidence | None:
    """Of `Power (kW)`, `Energy [kWh]`, `Time / s` and `Speed in m/s`."""
    text = plain(text)
    found = _ENDS_IN_UNIT.fullmatch(text) if len(text) <= _LONGEST_LABEL else None
    # "V(t)" is a function, and "a / g" a quotient.
    if found is None or re.fullmatch(r".*\w\(\w\)|\S{1,2} / \w", text):
        return None
    subject, unit = (found[1], found[2]) if found[1] else (found[3], f"({found[4]})")
    if not vocabulary.words("logarithm").isdisjoint(vocabulary.words_of(subject)):
        return None
    stated = Description("", f"{subject} {unit}", catalogue).unit()
    return stated and stated.as_prose()._replace(source="label")


@lru_cache(maxsize=4096)
def unit_after_value(text: str, catalogue: Catalogue) -> Evidence | None:
    """The unit with which the text after a printed value opens."""
    found = _PRINTED.match(text)
    if found is None:
        return None
    word, following = found[1].rstrip(".!?"), (found[2] or "").strip(" .,")
    word = word.rstrip(")]") if "(" not in word else word
    # The unit may go on: "kg m^2", "m per second", "deg C".
    if (
        following == "per"
        or following[:1] in ("/", "*", "·")
        or (
            following not in ("in", "at", "a", "as")
            and following
            and in_context(following, "", catalogue)
        )
    ):
        return None
    if printed := vocabulary.spellings("printed").get(word):
        return Evidence(readings_of(printed), word, "output")
    if word.isalnum() and len(word) <= 3 and word not in vocabulary.words("familiar"):
        return None
    stated = (
        None
        if word in ("in", "min") or not re.fullmatch(_UNIT_LIKE, word)
        else in_context(word, "", catalogue)
    )
    # "3 samples" and "2 times" name what is counted.
    if (
        stated
        and word.isalpha()
        and not any(r.unit.dimension or r.unit.scale != 1 for r in stated.readings)
    ):
        return stated._replace(source="output") if word.startswith("rad") else None
    return stated and stated._replace(source="output")
