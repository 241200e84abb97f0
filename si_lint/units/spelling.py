"""What an unknown word was probably meant to be."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from si_lint.units.datafile import Prefix, load
from si_lint.units.vocabulary import Term, Vocabulary, is_cyrillic

_STANDARD = ("si", "accepted")
_COMMON_PREFIXES = ("k", "M", "G", "m", "μ", "h", "c", "n", "p", "T")
# Units whose one-letter symbols are unmistakable after a k or an m, even in the wrong case.
_FAMILIAR_LETTERS = ("metre", "gram", "watt", "volt", "joule", "newton", "ohm")
# Beyond the SI's own, the names that few English words are one edit away from.
_DISTINCT_NAMES = (
    *("minute", "degree", "litre", "tonne", "percent", "decibel", "electronvolt", "angstrom"),
    *("dimensionless", "degree fahrenheit", "horsepower", "calorie", "arcsecond", "arcminute"),
)
_LONGEST_SYMBOL = 7
_LONGEST_NAME = 24


class Slip(NamedTuple):
    reason: str
    mended: str | None
    # The word alone shows that a unit was meant: true of "KHz", but not of "ID" or "later".
    is_plain: bool


@lru_cache(maxsize=1024)
def diagnose(word: str, vocabulary: Vocabulary) -> Slip | None:
    if len(word) > _LONGEST_NAME:
        return None
    checks = (_wrong_case, _plural_symbol, _misspelt_name, _run_together, _forbidden_prefix)
    slips = [slip for check in checks if (slip := check(word, vocabulary))]
    return max(slips, key=lambda slip: slip.is_plain, default=None)


def _usable(word: str, vocabulary: Vocabulary) -> Term | None:
    """The unit that a word names, unless it is too obscure to suggest as a correction."""
    term = vocabulary.find(word)
    if term is None or term.mark or term.entry.standing in ("ambiguous", "vague"):
        return None
    prefix = term.prefix
    return term if not prefix or prefix.is_binary or prefix.symbols[0] in _COMMON_PREFIXES else None


def _wrong_case(word: str, vocabulary: Vocabulary) -> Slip | None:
    if len(word) > _LONGEST_SYMBOL:
        return None
    cases = [dict.fromkeys((letter, letter.swapcase())) for letter in word]
    found = {
        spelling: term
        for spelling in map("".join, product(*cases))
        if (term := _usable(spelling, vocabulary))
    }
    if not found:
        return None

    def rank(spelling: str) -> tuple[bool, bool, int]:
        term = found[spelling]
        changes = sum(a != b for a, b in zip(word, spelling, strict=False))
        return not _is_familiar(word, term), term.style == "informal", changes

    best = min(found, key=rank)
    reason = "letter case matters in symbols"
    if best[0] == "m" and (mega := "M" + best[1:]) in found and found[mega].prefix:
        reason += f"; `{best}` is milli and `{mega}` is mega"
        best = mega if found[mega].entry.name in ("hertz", "pascal", "watthour") else best
    is_plain = _is_familiar(word, found[best]) and best not in load().everyday
    return Slip(reason, best, is_plain)


def _is_familiar(word: str, term: Term) -> bool:
    """Whether a wrongly cased `word` can hardly be anything but this unit."""
    entry = term.entry
    prefix = term.prefix.symbols[0] if term.prefix else ""
    if len(word) < 2 or entry.standing not in (*_STANDARD, "user"):
        return False
    if not prefix:
        return term.style == "symbol" and (entry.standing == "si" or len(word) > 2)
    if len(word) == 2:
        return prefix in ("k", "m") and entry.name in _FAMILIAR_LETTERS
    return prefix not in ("c", "n", "p", "T")


def _forbidden_prefix(word: str, vocabulary: Vocabulary) -> Slip | None:
    for prefix, rest in vocabulary.split_prefix(word):
        term = vocabulary.find(rest)
        if term is None or term.entry.standing not in _STANDARD:
            continue
        by_name = word[: -len(rest)].lower() in prefix.names
        if by_name != (term.style == "name"):
            continue
        symbol = prefix.symbols[0]
        # No English word starts with a Greek or Cyrillic letter, but "pin" and "rms" are common.
        is_marked = by_name or not word.isascii()
        if term.entry.name == "kilogram":
            gram = vocabulary.find("г" if is_cyrillic(word) else "g")
            mended = gram and _with_factor(gram, prefix.factor * 1000, word, vocabulary)
            return Slip("prefixes attach to the gram", mended, is_marked or symbol in "kMGm")
        if term.prefix:
            mended = _with_factor(term, prefix.factor * term.prefix.factor, word, vocabulary)
            pair = symbol + term.prefix.symbols[0]
            # In lower case, "mms" and its like are acronyms.
            is_doubled = pair in ("kM", "Mk", "mm", "uu") and not word.islower()
            is_plain = is_marked or is_doubled or pair == "kk"
            return Slip("a unit takes one prefix at most", mended, is_plain)
        is_plain = is_marked or (symbol in "kMG" and term.entry.name in ("minute", "hour"))
        reason = f"`{rest}` does not take the prefix {prefix.names[0]}"
        return Slip(reason, f"{prefix.factor:g} {rest}" if is_plain else None, is_plain)
    return None


def _with_factor(term: Term, factor: float, word: str, vocabulary: Vocabulary) -> str | None:
    prefixes: list[Prefix | None] = [None, *vocabulary.prefixes]
    for prefix in prefixes:
        fits = math.isclose(prefix.factor if prefix else 1, factor)
        if fits and (prefix is None or term.entry.takes(prefix)):
            return term._replace(prefix=prefix).symbol(russian=bool(is_cyrillic(word)))
    return None


def _misspelt_name(word: str, vocabulary: Vocabulary) -> Slip | None:
    lower = word.lower()
    if len(lower) < 4:
        return None
    stems = [("", lower)] + [
        (lower.removesuffix(rest), rest)
        for prefix, rest in vocabulary.split_prefix(lower)
        if lower.removesuffix(rest) in prefix.names and prefix.symbols[0] in _COMMON_PREFIXES
    ]
    for mended, term in _near_names(stems, vocabulary):
        # Short words, and words with another first letter, are near a name by chance.
        is_long = len(lower) >= 6 and len(mended) >= 5 and mended[0] == lower[0]
        is_distinct = term.entry.standing == "si" or term.entry.name in _DISTINCT_NAMES
        is_plain = is_long and is_distinct and mended + "d" != lower
        return Slip(f"it is close to `{mended}`", mended, is_plain)
    return None


def _near_names(stems: list[tuple[str, str]], vocabulary: Vocabulary) -> Iterator[tuple[str, Term]]:
    for head, rest in stems:
        for name in vocabulary.names:
            for form in (name + "s", name):
                if _one_edit_apart(rest, form) and (term := vocabulary.find(head + form)):
                    is_plural = form != name and name.endswith(("s", "z", "x"))
                    yield head + (name if is_plural else form), term
    # The slip may be in the prefix: "milimeter".
    word = stems[0][1]
    for cut in range(3, min(len(word) - 3, 8)):
        for name in vocabulary.prefix_names:
            if _one_edit_apart(word[:cut], name) and (term := vocabulary.find(name + word[cut:])):
                yield name + word[cut:], term


def _one_edit_apart(first: str, second: str) -> bool:
    """One letter added, dropped or changed, or two neighbours swapped."""
    if abs(len(first) - len(second)) > 1 or first == second:
        return False
    same = 0
    while first[same : same + 1] == second[same : same + 1]:
        same += 1
    a, b = first[same:], second[same:]
    return a[1:] in (b, b[1:]) or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:])


def _plural_symbol(word: str, vocabulary: Vocabulary) -> Slip | None:
    term = _usable(word[:-1], vocabulary) if word.endswith("s") and len(word) > 2 else None
    if term is None or term.entry.name in ("pascal", "second"):
        return None
    return Slip("symbols have no plural", word[:-1], is_plain=False)


def _run_together(word: str, vocabulary: Vocabulary) -> Slip | None:
    for cut in range(len(word) - 1, 0, -1):
        terms = _usable(word[:cut], vocabulary), _usable(word[cut:], vocabulary)
        if all(t and t.style == "symbol" and t.entry.standing == "si" for t in terms):
            reason = "a product needs a space or a dot between its symbols"
            return Slip(reason, f"{word[:cut]}·{word[cut:]}", is_plain=False)
    return None
