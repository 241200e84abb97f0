"""A unit string as tokens. Scanning never fails: what it cannot place is UNKNOWN or JUNK."""

from __future__ import annotations

import math
import re
from enum import Enum, auto
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from si_lint.units import levels
from si_lint.units.algebra import Exponent, exact
from si_lint.units.vocabulary import Term, Vocabulary, is_cyrillic


class Kind(Enum):
    UNIT = auto()
    UNKNOWN = auto()
    VARIABLE = auto()
    NUMBER = auto()
    POWER = auto()  # after its operand: ^2, ², squared
    RAISER = auto()  # before its operand: √, square
    TIMES = auto()
    HYPHEN = auto()
    SOLIDUS = auto()
    PER = auto()
    OPEN = auto()
    CLOSE = auto()
    JUNK = auto()
    END = auto()


class Token(NamedTuple):
    kind: Kind
    start: int
    end: int
    # For a unit, with look-alike letters corrected.
    text: str
    term: Term | None = None
    exponent: Exponent = 1
    number: float = 1.0


# Normalises the micro, ohm, kelvin and ångström signs, and typographic degrees, dashes, dots,
# slashes and spaces. Each maps to one character, so positions are kept.
_PLAIN = str.maketrans(
    "\u00b5\u2126\u212a\u212b\u2206º˚−–‑⋅∙•×∗∕⁄\u00a0\u2009\u202f\t",
    "\u03bc\u03a9K\u00c5\u0394°°---····*//    ",
)
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_SUPERSCRIPTS + "⁺⁻", "0123456789+-")

_LETTER = rf"(?:[^\W\d_{_SUPERSCRIPTS}]|[°%‰′″℃℉$€£¥₽☉⊙⊕])"
_WORD = re.compile(rf"{_LETTER}(?:{_LETTER}|[0-9_])*")
_PIECE = re.compile(rf"{_LETTER}+|[0-9]+|[{_SUPERSCRIPTS}]+|\)|\.(?!\w)")
_VARIABLE = re.compile(r"'[A-Za-z][A-Za-z0-9_]*")
_DECIMAL = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)"
_REAL = rf"(?:{_DECIMAL}(?:[eE][+-]?[0-9]+)?|π)"
_NUMBER = re.compile(rf"({_REAL})(?:/((?>{_REAL}))(?![\^⁻{_SUPERSCRIPTS}]|\*\*))?")
_RATIO = rf"[+-]? ?{_DECIMAL}(?: ?/ ?0*[1-9][0-9]*)?"
_POWER = re.compile(
    rf"(?:\^|\*\*) *(?:\( *({_RATIO}) *\)|\{{({_RATIO})\}}|([+-]?[0-9]/[2-9](?![0-9.]))"
    rf"|([+-]?{_DECIMAL}))|([⁺⁻]?[{_SUPERSCRIPTS}]+)"
)
_BARE_POWER = re.compile(r"-[1-9](?![0-9_])|[2-9](?![0-9_])")
_SIGNS = {
    **dict.fromkeys("*·.", Kind.TIMES),
    **dict.fromkeys("([", Kind.OPEN),
    **dict.fromkeys(")]", Kind.CLOSE),
    "-": Kind.HYPHEN,
    "/": Kind.SOLIDUS,
}
_KEYWORDS: tuple[tuple[str, Kind, Exponent], ...] = (
    ("squared|в квадрате", Kind.POWER, 2),
    ("cubed|в кубе", Kind.POWER, 3),
    ("per|в|на", Kind.PER, 1),
    (r"square|sq\.?|квадратн[а-я]+", Kind.RAISER, 2),
    (r"cubic|cu\.?|кубическ[а-я]+", Kind.RAISER, 3),
    ("reciprocal|inverse", Kind.RAISER, -1),
    ("sqrt", Kind.RAISER, Fraction(1, 2)),
)
# The volt is "В", so Russian keywords are matched in lower case only.
_KEYWORD = re.compile(
    "(?:" + "|".join(f"((?ai:{words}))" for words, _, _ in _KEYWORDS) + r")(?![^\W_])"
)
# "sqft" and "cuin"; but "cum" is short for cumulative.
JOINED_RAISER = re.compile(r"(?:sq(?=[kcm]?m\b|mi\b)|(?:sq|cu)(?=(?:ft|in|yd|[cm]m)\b))")
# In "J/kgK" and "Btu/lbF" the capital shows where the next symbol starts.
_BEFORE_A_DEGREE = re.compile(r"[A-Za-z]*[a-z](?=(?:K|°?[CF])$)")
_LONGEST_SPELLING = 48
_REFERENCES = ((Kind.UNIT, Kind.END), (Kind.UNIT, Kind.SOLIDUS, Kind.UNIT, Kind.END))


def plain(text: str) -> str:
    return text.translate(_PLAIN)


def scan(text: str, vocabulary: Vocabulary) -> list[Token]:
    """The tokens of `text`, the last being END."""
    return list(_tokens_of(text, vocabulary))


@lru_cache(maxsize=4)  # a string is looked over, and then parsed
def _tokens_of(text: str, vocabulary: Vocabulary) -> list[Token]:
    text = plain(text)
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        # An underscore that is not part of a word stands for a space: "metres_per_second".
        if text[position].isspace() or (text[position] == "_" and tokens):
            position += 1
            continue
        token = _bare_power(text, position, tokens) or _token(text, position, vocabulary)
        tokens.append(token)
        position = token.end
    tokens.append(Token(Kind.END, len(text), len(text), ""))
    return tokens


def _bare_power(text: str, start: int, before: list[Token]) -> Token | None:
    """The exponent of "m2" or "s-1", which must touch its operand."""
    if not before or before[-1].end != start:
        return None
    if before[-1].kind not in (Kind.UNIT, Kind.UNKNOWN, Kind.CLOSE):
        return None
    match = _BARE_POWER.match(text, start)
    return match and Token(Kind.POWER, start, match.end(), match[0], exponent=int(match[0]))


def _token(text: str, start: int, vocabulary: Vocabulary) -> Token:
    if match := _POWER.match(text, start):
        exponent = _exponent(match[match.lastindex or 0])
        return Token(Kind.POWER, start, match.end(), match[0], exponent=exponent)
    if match := _NUMBER.match(text, start):
        above, below = (math.pi if part == "π" else float(part) for part in match.groups("1"))
        number = above / below if below else 0.0
        return Token(Kind.NUMBER, start, match.end(), match[0], number=number)
    if match := _VARIABLE.match(text, start):
        return Token(Kind.VARIABLE, start, match.end(), match[0])
    if match := _WORD.match(text, start):
        return _word(text, match, vocabulary)
    sign = text[start]
    if sign == "√":
        return Token(Kind.RAISER, start, start + 1, sign, exponent=Fraction(1, 2))
    if text.startswith("**", start):
        return Token(Kind.JUNK, start, start + 2, "**")
    return Token(_SIGNS.get(sign, Kind.JUNK), start, start + 1, sign)


def _exponent(written: str) -> Exponent:
    above, _, below = written.translate(_LOWERED).replace(" ", "").partition("/")
    value = Fraction(above) / int(below or 1)
    third = Fraction(round(value * 3), 3)
    # 0.333 is how people write a third.
    return exact(third if abs(value - third) < Fraction(1, 2000) else value)


def _word(text: str, word: re.Match[str], vocabulary: Vocabulary) -> Token:
    """The longest spelling that starts here; one may run over spaces and signs, as "mm Hg" does."""
    start = word.start()
    if word[0].startswith(("dB", "дБ")) and (level := _level(text, start, vocabulary)):
        return level
    for end in sorted(_possible_ends(text, word, vocabulary), reverse=True):
        term = vocabulary.find(text[start:end])
        if term and _may_end(text, word, end, term):
            return Token(Kind.UNIT, start, end, text[start:end], term)
    if match := _KEYWORD.match(text, start):
        _, kind, exponent = _KEYWORDS[(match.lastindex or 1) - 1]
        return Token(kind, start, match.end(), match[0], exponent=exponent)
    if match := JOINED_RAISER.match(text, start):
        power = 2 if match[0] == "sq" else 3
        return Token(Kind.RAISER, start, match.end(), match[0], exponent=power)
    if "/" in text[:start] and (head := _BEFORE_A_DEGREE.match(word[0])):
        if (term := vocabulary.find(head[0])) and term.style != "name":
            return Token(Kind.UNIT, start, start + head.end(), head[0], term)
    letters = word[0][:-1] if re.fullmatch(r"\D+[2-9]", word[0]) else word[0]
    end = start + len(letters)
    # In a string with no Cyrillic, a Latin "c" or "cp" is a variable, not a mistyped Russian
    # symbol.
    if is_cyrillic(text) and (mended := vocabulary.mend(letters)):
        return Token(Kind.UNIT, start, end, mended, vocabulary.find(mended))
    return Token(Kind.UNKNOWN, start, end, letters)


def _level(text: str, start: int, vocabulary: Vocabulary) -> Token | None:
    """A level with its reference is one token. The reference is one unit, or one per another."""
    match = levels.WITH_REFERENCE.match(text, start)
    if match is None or "dB" in (reference := match[1] or match[2]) or "дБ" in reference:
        return None
    tokens = scan(reference, vocabulary.standard)
    kinds = [token.kind for token in tokens if token.kind not in (Kind.POWER, Kind.RAISER)]
    is_clear = all(t.term.entry.standing not in ("ambiguous", "vague") for t in tokens if t.term)
    if not is_clear or tuple(kinds[kinds[0] is Kind.NUMBER :]) not in _REFERENCES:
        return None
    term = Term(levels.entry_for(match[0], reference), None, "symbol")
    return Token(Kind.UNIT, start, match.end(), match[0], term)


def _possible_ends(text: str, word: re.Match[str], vocabulary: Vocabulary) -> set[int]:
    ends = {word.end()}
    follows_prefix = word[0].lower() in vocabulary.prefix_names
    for piece in _PIECE.finditer(text, word.start(), word.start() + _LONGEST_SPELLING):
        is_beyond = piece.start() >= word.end() and not follows_prefix
        if is_beyond and not vocabulary.may_continue_phrase(piece[0]):
            break
        ends.add(piece.end())
    return ends


def _may_end(text: str, word: re.Match[str], end: int, term: Term) -> bool:
    raised = _BARE_POWER.match(text, end) or _POWER.match(text, end)
    if raised:
        # The exponent of "lb-ft^2" belongs to the foot, and its pound is a mass.
        return "-" not in text[word.start() : end]
    following = text[end : end + 1]
    if following == "_":
        return term.style == "name" or "_per_" in text
    return not following.isalnum()
