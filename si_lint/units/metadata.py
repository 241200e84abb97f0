"""Finding the unit in an annotation's metadata, most of which is no unit at all.

Descriptions, keys and array shapes are passed over in silence. A string is in error only if it
was plainly meant as a unit.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from si_lint.units import datafile
from si_lint.units.algebra import RADIAN, TIME, Unit, axis
from si_lint.units.catalogue import Catalogue
from si_lint.units.errors import Cause, UnitError
from si_lint.units.limits import MAX_LENGTH
from si_lint.units.parser import parse_unit
from si_lint.units.scanner import JOINED_RAISER, Kind, Token, plain, scan
from si_lint.units.spelling import diagnose


class Metadata(NamedTuple):
    """With neither `unit` nor `error`, the string is no unit. `error.position` is in `written`."""

    unit: Unit | None
    written: str
    error: UnitError | None


_NO_UNIT = Metadata(None, "", None)

_LABEL = re.compile(r"(?:units?|uom|ед\. ?изм\.?) *[:=] *", re.IGNORECASE)
# "in metres"; but an inch comes first in "in lbf", "in Hg" and "in s^-1".
_PREPOSITION = re.compile(r"in +(?!lb|oz|kip|Hg|H2O|wc|WC|w\.[cg]|per |.*[-⁻]|[/*·])")
_CAPITALS = re.compile(r"[A-Z0-9]+(?:[ *]+[A-Z0-9]+)+")
_AXES = re.compile(r"[a-z0-9](?: +[a-z0-9])+|[\[(][A-Za-z][\])]|M|[A-Z][-/*][0-9]+")
_CHANGE = re.compile(
    r"diff|delta|change|rise|drop|offset|range|span|step|error|toleran|deviation|anomal|Δ",
    re.IGNORECASE,
)
# In a string with no operator, "m2" is an area, but "T1", "u8" and "H2S" are labels.
_BARE_POWERS = re.compile(r"(?:[kdcmun]?m|ft|in|yd|mi|meter|metre)[234]|s2|deg2|rad2|mps2|kgm2|Am2")
_INITIALS = re.compile(r"[A-Z](?:[-.][A-Z])+\.?|[a-z](?:[-.][a-z])+\.?")
_SHORT = 12
_TIME = axis(TIME)
_OPERATORS = ("/", "*", "·", "^", "**")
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
    if on_array and not explicit and _is_shape(text, catalogue):
        return _NO_UNIT
    description, bracket, inside = _split_at_brackets(text)
    if bracket and not description:
        return _as_unit(inside, catalogue, explicit=explicit)
    if not bracket or explicit or _owns_its_brackets(text, description, catalogue):
        return _as_unit(text, catalogue, explicit=explicit)
    # "value(s)", "V(t)" and "list[T]" end in brackets too, but with no space before them.
    if description.endswith(" ") or "/" in inside:
        return _in_description(description.rstrip(), inside, bracket, catalogue)
    return _NO_UNIT


def is_short_word(text: str, catalogue: Catalogue, *, on_array: bool) -> bool:
    """Whether a string that is no unit is short enough to have been meant as one."""
    text = text.strip()
    is_short = len(text) <= _SHORT and text.count(" ") < 2 and text.isprintable()
    if not is_short or not any(map(str.isalpha, text)) or "," in text:
        return False
    return not (on_array and _is_shape(text, catalogue))


def names_axes(texts: Sequence[str], catalogue: Catalogue) -> bool:
    """Whether a tuple of valid units is more likely a shape: ("N", "H*W"), ("year", "month")."""

    def is_axis(text: str) -> bool:
        if len(text) == 1 or _is_shape(text, catalogue):
            return True
        unit = read_metadata(text, catalogue).unit
        if unit is None or not text.isalpha() or len(text) < 3:
            return False
        return unit.dimension is _TIME or not (unit.dimension or unit.tags[RADIAN])

    return all(map(is_axis, texts))


def _is_shape(text: str, catalogue: Catalogue) -> bool:
    """Whether the string, on an array, names its axes: "N C H W", but not "DEG F"."""
    return bool(
        _AXES.fullmatch(text) or (_CAPITALS.fullmatch(text) and not _is_unit(text, catalogue))
    )


def _owns_its_brackets(text: str, description: str, catalogue: Catalogue) -> bool:
    """Whether the brackets belong to the unit, as in "J/(kg K)" or "dB(A)", but not "T (K)"."""
    if description.rstrip().endswith(("/", "*", "·", "⋅", "^", "√", ".", "sqrt", " per")):
        return not description.endswith(". ")
    return len(text) < 32 and len(scan(text, catalogue.vocabulary)) == 2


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
    """The unit in brackets at the end of a description. A bad one is ignored, not reported."""
    found = _as_unit(written, catalogue, explicit=False)
    if found.unit is None or (found.unit.zero is not None and _CHANGE.search(description)):
        return _NO_UNIT
    words = description.lower().split()
    if len(written) > 1 or not words:
        return found
    if written in "CF" and not re.search("charge|capacit", description.lower()):
        return _NO_UNIT
    # "shape (N)" names an axis, and "kPa (g)" qualifies a unit.
    if words[-1] in ("shape", "dims") or (written in "ag" and _is_unit(description, catalogue)):
        return _NO_UNIT
    # In round brackets a letter may be the quantity's own symbol, "mass (m)", or a footnote.
    is_initial = written.lower() in (words[0][0], words[-1][0]) and written not in "sVK"
    return _NO_UNIT if bracket == "(" and (is_initial or written in "1adltuLPT") else found


def _is_unit(text: str, catalogue: Catalogue) -> bool:
    return catalogue.vocabulary.find(text) is not None


def _as_unit(text: str, catalogue: Catalogue, *, explicit: bool) -> Metadata:
    if not text:
        return _NO_UNIT
    tokens = scan(text[:MAX_LENGTH], catalogue.vocabulary)[:-1]
    standings = {token.term.entry.standing for token in tokens if token.term}
    if "vague" in standings:
        return _NO_UNIT
    if not explicit and (
        _is_prose(tokens) or ("user" not in standings and _is_label(text, tokens))
    ):
        return _NO_UNIT
    try:
        return Metadata(parse_unit(text, catalogue), text, None)
    except UnitError as error:
        if explicit or _was_meant(error, tokens, catalogue):
            return Metadata(None, text, error.with_traceback(None))
        return _NO_UNIT


def _is_prose(tokens: list[Token]) -> bool:
    """Whether adjacent words read as English rather than as units: "days in a year"."""
    has_names = any(token.term and token.term.style == "name" for token in tokens)
    for pair in pairwise(tokens):
        if all(token.kind in _WORDS for token in pair):
            if any(token.kind is Kind.UNKNOWN for token in pair):
                return True
            if has_names and any(token.text.lower() in _LITTLE_WORDS for token in pair):
                return True
    return False


def _is_label(text: str, tokens: list[Token]) -> bool:
    """Whether a string is a number, a label, a path or a formula, even if it would parse."""
    if _is_everyday(plain(text)):
        return True
    words = [token for token in tokens if token.kind in (*_WORDS, Kind.VARIABLE)]
    if not words:
        return text not in ("1", "-", "–", "—", "−")
    if len(tokens) == 1:
        return False
    first, second = tokens[:2]
    if first.kind is Kind.NUMBER and second.term:
        # "3d", "5 seconds" and "16 bit" describe the value; they do not scale a unit.
        is_count = second.term.style == "name" or second.term.entry.name in ("bit", "byte")
        return first.end == second.start or (is_count and first.text.isdigit() and len(tokens) == 2)
    if first.kind is Kind.SOLIDUS and not (len(words) == 1 and _is_si_or_time(words[0])):
        return True
    if text.isalnum() and text.isascii():
        return not (_BARE_POWERS.fullmatch(text) or JOINED_RAISER.match(text))
    if _INITIALS.fullmatch(text):
        return text not in ("V.A", "V-A", "m.s")
    # Nobody squares the molar, so "M^2" is not a unit.
    if any(t.text == "M" and after.exponent > 1 for t, after in pairwise(tokens)) or text == "M/S":
        return True
    return first.text != "1" and all(_is_everyday(w.text) or w.text == "a" for w in words)


def _is_si_or_time(token: Token) -> bool:
    if token.term is None:
        return False
    return token.term.entry.standing == "si" or token.text in ("min", "h", "hr", "day", "yr")


def _is_everyday(text: str) -> bool:
    everyday = datafile.load().everyday
    return text in everyday or (len(text) > 3 and text.lower() in everyday)


def _was_meant(error: UnitError, tokens: list[Token], catalogue: Catalogue) -> bool:
    """Whether a string that does not parse was plainly meant as a unit."""
    known = [token for token in tokens if token.term]
    unknown = [token for token in tokens if token.kind is Kind.UNKNOWN]
    if any(t.kind is Kind.JUNK and t.text not in _OPERATORS for t in tokens):
        return False
    if error.cause is Cause.LIMIT:
        # Only the start of a long string is scanned, so its last word may be cut short.
        return bool(known) and all(token is tokens[-1] for token in unknown)
    if error.cause is Cause.AMBIGUOUS:
        return True
    opening = next(token for token in tokens if token.kind is not Kind.OPEN)
    if opening.kind not in (*_WORDS, Kind.NUMBER, Kind.VARIABLE) or opening.text == "%":
        return False
    if any(_is_arithmetic(before, token) for before, token in pairwise(tokens)):
        return False
    if unknown and all(_is_plain_slip(token.text, catalogue) for token in unknown):
        return True
    if len(unknown) > len(known) or not _shows_a_unit(known, unknown, tokens):
        return False
    if unknown:
        return all(_is_joined(token, tokens) for token in unknown)
    return any(token.text in _OPERATORS or token.text.startswith("^") for token in tokens)


def _is_arithmetic(before: Token, token: Token) -> bool:
    """Whether a number is placed as in arithmetic and never in a unit: "N*3", "0-100 %"."""
    return token.kind is Kind.NUMBER and before.kind not in (Kind.SOLIDUS, Kind.OPEN)


def _is_plain_slip(word: str, catalogue: Catalogue) -> bool:
    slip = None if _is_everyday(word) else diagnose(word, catalogue.vocabulary)
    return slip is not None and slip.is_plain


def _shows_a_unit(known: list[Token], unknown: list[Token], tokens: list[Token]) -> bool:
    """Whether the known words are more than the letters of a formula, as in "w/h" or "dx/dT"."""
    telling = [t for t in known if not _is_everyday(t.text) and t.text not in _LITTLE_WORDS]
    if not unknown:
        return bool(telling)
    # "day/night" starts with a unit by chance, while "steps/day" ends with one on purpose.
    telling = [t for t in telling if t is not tokens[0] or (t.term and t.term.style != "name")]
    if any(len(token.text) > 1 for token in telling):
        return True
    if all(len(token.text) == 1 for token in unknown):
        return any(t.text == "m" and after.text[0] in "^²³23" for t, after in pairwise(tokens))
    return any(token.text not in "dltuBLMP" for token in telling)


def _is_joined(token: Token, tokens: list[Token]) -> bool:
    """Whether a word is joined to the rest only by operators that units use."""
    index = tokens.index(token)
    before = [t for t in tokens[:index] if t.kind is not Kind.OPEN][-1:]
    after = [t for t in tokens[index + 1 :] if t.kind not in (Kind.CLOSE, Kind.POWER)][:1]
    return bool(before or after) and all(t.text in _OPERATORS for t in before + after)
