"""Finding the unit in an annotation's metadata, most of which is no unit at all.

Descriptions, keys and array shapes are passed over in silence. A string is in error only if it
was plainly meant as a unit.
"""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from si_lint.units import datafile
from si_lint.units.algebra import BIT, LENGTH, Unit
from si_lint.units.catalogue import Catalogue
from si_lint.units.errors import Cause, UnitError
from si_lint.units.limits import MAX_LENGTH
from si_lint.units.parser import parse_unit
from si_lint.units.scanner import Kind, Token, plain, scan
from si_lint.units.spelling import diagnose


class Metadata(NamedTuple):
    """With neither `unit` nor `error`, the string is no unit. `error.position` is in `written`."""

    unit: Unit | None
    written: str
    error: UnitError | None


_NO_UNIT = Metadata(None, "", None)

_LABEL = re.compile(r"(?:units?|uom|ед\. ?изм\.?) *[:=] *", re.IGNORECASE)
# "in metres"; but an inch comes first in "in lbf", "in Hg" and "in s^-1".
_PREPOSITION = re.compile(r"in +(?!lb|oz|kip|Hg|H2O|wc|WC|per |.*[-⁻]|[/*·])")
_CAPITALS = re.compile(r"[A-Z0-9]+(?:[ *]+[A-Z0-9]+)+")
_AXES = re.compile(r"[a-z0-9](?: +[a-z0-9])+|[\[(][A-Za-z][\])]|M|[A-Z][-/*][0-9]+")
_CHANGE = re.compile(
    r"diff|delta|change|rise|drop|offset|range|span|step|error|toleran|deviation|anomal|Δ",
    re.IGNORECASE,
)
_WORDS = (Kind.UNIT, Kind.UNKNOWN)
_LITTLE_WORDS = ("a", "in", "at", "as", "are", "am")


@lru_cache(maxsize=8192)
def read_metadata(
    text: str, catalogue: Catalogue, *, on_array: bool = False, explicit: bool = False
) -> Metadata:
    """Read one string. It is `explicit` if it came as `unit=...`, and so must be a unit."""
    text = text.strip()
    if label := _LABEL.match(text):
        text, explicit = text[label.end() :], True
    elif _PREPOSITION.match(text):
        return _in_description("", text[2:].strip(), "[", catalogue)
    if on_array and not explicit and (_CAPITALS.fullmatch(text) or _AXES.fullmatch(text)):
        return _NO_UNIT
    description, bracket, inside = _split_at_brackets(text)
    if bracket and not description:
        text = inside
    whole = _as_unit(text, catalogue, explicit=explicit)
    if whole.unit or not description:
        return whole
    # "value(s)" and "list[T]" end in brackets too, but with no space before them.
    if description.endswith(" ") or "/" in inside:
        described = _in_description(description, inside, bracket, catalogue)
        if described.unit and not whole.error:
            return described
    return whole


def _split_at_brackets(text: str) -> tuple[str, str, str]:
    """What comes before a final pair of brackets, the opening bracket, and what they hold."""
    if text.endswith((")", "]")):
        opening, closing = ("(", ")") if text[-1] == ")" else ("[", "]")
        depth = 0
        for index in range(len(text) - 1, -1, -1):
            depth += (text[index] == closing) - (text[index] == opening)
            if depth == 0:
                return text[:index], opening, text[index + 1 : -1].strip()
    return "", "", ""


def _in_description(description: str, written: str, bracket: str, catalogue: Catalogue) -> Metadata:
    """The unit at the end of some prose, which is never in error."""
    found = _as_unit(written, catalogue, explicit=False)
    words = description.lower().split()
    if found.unit is None or (
        words and words[-1] in ("shape", "size", "dims") and len(written) < 2
    ):
        return _NO_UNIT
    if written in ("C", "F") and "temp" in description.lower():
        return _NO_UNIT
    if found.unit.zero is not None and _CHANGE.search(description):
        return _NO_UNIT
    # In round brackets a letter may be the quantity's own symbol, "mass (m)", or a footnote.
    if bracket == "(" and len(written) == 1 and words:
        is_initial = written.lower() in (words[0][0], words[-1][0])
        if written in "1adltuLPT" or (is_initial and written not in "sVK"):
            return _NO_UNIT
    return found


def _as_unit(text: str, catalogue: Catalogue, *, explicit: bool) -> Metadata:
    if not text:
        return _NO_UNIT
    tokens = scan(text[:MAX_LENGTH], catalogue.vocabulary)[:-1]
    is_users = any(t.term and t.term.entry.standing == "user" for t in tokens)
    if not explicit and not is_users and plain(text) in datafile.load().everyday:
        return _NO_UNIT
    if not explicit and _is_prose(tokens):
        return _NO_UNIT
    try:
        unit = parse_unit(text, catalogue)
    except UnitError as error:
        if any(token.term and token.term.entry.standing == "vague" for token in tokens):
            return _NO_UNIT
        if explicit or _was_meant(error, tokens, catalogue):
            return Metadata(None, text, error.with_traceback(None))
        return _NO_UNIT
    if explicit or is_users or not _is_accident(text, tokens, unit):
        return Metadata(unit, text, None)
    return _NO_UNIT


def _is_prose(tokens: list[Token]) -> bool:
    """Words side by side, of which one is no unit or is more likely English: "days in a year"."""
    has_names = any(token.term and token.term.style == "name" for token in tokens)
    for pair in pairwise(tokens):
        if all(token.kind in _WORDS for token in pair):
            if any(token.kind is Kind.UNKNOWN for token in pair):
                return True
            if has_names and any(token.text.lower() in _LITTLE_WORDS for token in pair):
                return True
    return False


def _is_accident(text: str, tokens: list[Token], unit: Unit) -> bool:
    """Whether a string that does parse is more likely a number, a label or a formula."""
    words = [token for token in tokens if token.term or token.kind is Kind.VARIABLE]
    if not words:
        return len(text) > 1 or text.isdigit() != (text == "1") or text == "π"
    if tokens[0].kind is Kind.NUMBER and tokens[1].kind is Kind.UNIT:
        # "3d", "4K" and "16 bit" describe the value; they do not scale a unit.
        return tokens[0].end == tokens[1].start or bool(unit.tags[BIT])
    if text.isalnum() and text.isascii() and len(tokens) > 1:
        # "m2" is an area, but "T1", "u8" and "H2S" are labels.
        is_length = tuple(unit.dimension) == (LENGTH,) and words[0].text != "l"
        return len(words) > 1 or not (
            len(words[0].text) > 1 or text == "s2" or (is_length and text[0] == "m")
        )
    if re.fullmatch(r"[A-Z](?:[-.][A-Z])+\.?|[a-z](?:[-.][a-z])+\.?", text):
        return text not in ("V.A", "V-A", "m.s")
    everyday = datafile.load().everyday
    return len(words) > 1 and all(word.text in everyday for word in words)


def _was_meant(error: UnitError, tokens: list[Token], catalogue: Catalogue) -> bool:
    """Whether a string that does not parse was plainly meant as a unit."""
    known = [token for token in tokens if token.term]
    unknown = [token for token in tokens if token.kind is Kind.UNKNOWN]
    if any(t.kind is Kind.JUNK and t.text not in ("^", "**") for t in tokens):
        return False
    if error.cause is Cause.LIMIT:
        return bool(known) and all(token is tokens[-1] for token in unknown)
    if any(_has_stray_number(before, token) for before, token in pairwise(tokens)):
        return False
    slips = [token for token in unknown if _is_plain_slip(token.text, catalogue)]
    if slips and len(slips) == len(unknown):
        return True
    if not _shows_a_unit(known, unknown, tokens) or len(unknown) > len(known):
        return False
    if not unknown:
        is_joined = any(token.kind not in (*_WORDS, Kind.HYPHEN, Kind.NUMBER) for token in tokens)
        is_marked = tokens[0].kind is Kind.TIMES or any(t.text == "." for t in tokens)
        return error.cause is Cause.AMBIGUOUS or (
            is_joined and not is_marked and _has_no_keyword(tokens)
        )
    return all(_is_joined(token, tokens) for token in unknown)


def _has_no_keyword(tokens: list[Token]) -> bool:
    """A dangling "per" or "square" makes a phrase, not broken syntax."""
    return not any(token.term is None and token.text[0].isalpha() for token in tokens)


def _has_stray_number(before: Token, token: Token) -> bool:
    """As in "N*3", "0-100 %" or "m + 1", which are arithmetic and not units."""
    return token.kind is Kind.NUMBER and before.kind not in (Kind.SOLIDUS, Kind.OPEN)


def _is_plain_slip(word: str, catalogue: Catalogue) -> bool:
    if {word, word.lower() if len(word) > 4 else word} & datafile.load().everyday:
        return False
    slip = diagnose(word, catalogue.vocabulary)
    return slip is not None and slip.is_plain


def _shows_a_unit(known: list[Token], unknown: list[Token], tokens: list[Token]) -> bool:
    """Whether the known words are more than the letters of a formula, as in "w/h" or "dx/dT"."""
    everyday = datafile.load().everyday
    telling = [t for t in known if t.text not in everyday and t.text not in _LITTLE_WORDS]
    if not unknown:
        return bool(telling)
    # "day/night" starts with a unit by chance, while "steps/day" ends with one on purpose.
    telling = [t for t in telling if t is not tokens[0] or (t.term and t.term.style != "name")]
    if any(len(token.text) > 1 for token in telling):
        return True
    if all(len(token.text) == 1 for token in unknown):
        return any(t.text == "m" and after.kind is Kind.POWER for t, after in pairwise(tokens))
    return any(token.text not in "dltuBLMP" for token in telling)


def _is_joined(token: Token, tokens: list[Token]) -> bool:
    """Whether only the signs of a unit's arithmetic stand next to an unknown word."""
    index = tokens.index(token)
    before = [t for t in tokens[:index] if t.kind is not Kind.OPEN][-1:]
    after = [t for t in tokens[index + 1 :] if t.kind is not Kind.CLOSE][:1]
    neighbours = before + after
    return bool(neighbours) and all(
        t.text in ("/", "*", "·", "^", "**") or (t.kind is Kind.POWER and t.start >= token.end)
        for t in neighbours
    )
