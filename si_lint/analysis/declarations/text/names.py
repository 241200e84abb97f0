"""The unit that a name gives to its value."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.endings import MUTED, Endings, Spelled, tokens_of
from si_lint.analysis.declarations.text.evidence import (
    COUNT_READING,
    PURE_READING,
    Evidence,
    Reading,
)
from si_lint.analysis.declarations.text.spellings import readings_of, with_differences
from si_lint.lazy import lazy
from si_lint.source import lexing
from si_lint.units.algebra import LENGTH, TIME, Unit

_WITH_SHORT_ENDING = re.compile(r"(\w+_)([A-Za-z][A-Za-z\d]{0,6})")
_JOINED_NAME = re.compile(r"\b[^\W_]*+_\w+")
_TOP_LEVEL = re.compile(r"\n(?:(\w+) *=(?! *(?:float|int|NewType)\b)|from \S+ import (.*))")
_ANGLE_ENDINGS = frozenset(("deg", "rad"))
_SHORTEST_WORD = 3
_SHORTEST_TYPE = 4


class _Claim(NamedTuple):
    """What a name says by itself."""

    evidence: Evidence | None
    # For an ending that may be a subscript, as it is written: the module has a say.
    weak_ending: str = ""
    # Whether the rest of the name is for or against the unit. None if it is neither.
    fits: bool | None = None
    cues: tuple[str, ...] = ()
    stem: str = ""
    # What it may also mean in a module that has one of the cues.
    cued_readings: tuple[Reading, ...] = ()


_NO_CLAIM = _Claim(None)


class Names:
    """Reads the names of one module, whose habits tell a unit (`x_m`) from a subscript."""

    def __init__(self, text: str, endings: Endings) -> None:
        self._text, self.endings = text, endings
        self._known: dict[str, Evidence | None] = {}
        self.silent: set[str] = set()
        self._cues: dict[str, bool] = {}
        self._habits: dict[str, tuple[int, int]] = {}

    def unit(self, name: str) -> Evidence | None:
        if name not in self._known:
            claim = _claim_of(name, self.endings)
            found = claim.evidence
            if found and not self._holds(name, claim):
                found = found._replace(is_guess=True) if self._is_worth_a_guess(claim) else None
            if found and claim.cued_readings and self.has_cue(claim.cues):
                found = found._replace(readings=found.readings + claim.cued_readings)
            self._known[name] = found and found._replace(
                is_confirmed=found.is_confirmed or bool(claim.fits)
            )
            if found is None:
                self.silent.add(name)
        return self._known[name]

    def is_confirmed(self, name: str) -> bool:
        """Whether the name has a word for the quantity that its ending measures."""
        return bool(_claim_of(name, self.endings).fits and self.unit(name))

    def _is_worth_a_guess(self, claim: _Claim) -> bool:
        """`_us` may mean anything. But if such a value meets a time, that is evidence enough."""
        ending = claim.weak_ending
        if not (claim.evidence and claim.stem) or ending in ("", "min"):
            return False
        if len(ending) == 1 and (ending not in "ms" or len(claim.stem) <= _SHORTEST_WORD):
            return False
        return bool(claim.evidence.readings[0].unit.dimension) and not self._habit(ending)[1]

    def is_unit(self, name: str) -> bool:
        """Whether the whole name spells a unit, as those of conversion factors do."""
        tokens = tuple(token for token in tokens_of(name) if token not in ("one", "1"))
        return len(name) > 1 and bool(tokens) and self.endings.spelled(tokens) is not None

    def is_factor(self, name: str) -> bool:
        """`FOOT = 0.3048  # m` and `KM_TO_M` convert, and the checker knows them by their value."""
        words = vocabulary.words_of(name)
        if name.isupper() and not {"to", "per", "in", "2"}.isdisjoint(words[1:-1]):
            return True
        return self.is_unit(name) and (name.isupper() or self._is_constant(name))

    def type_unit(self, name: str) -> Evidence | None:
        """Of a type such as `Meters` or `MetersPerSecond`."""
        tokens = tuple(token.lower() for token in tokens_of(name))
        spelled = self.endings.spelled(tokens) if tokens else None
        if spelled is None or not spelled.readings or len(name) < _SHORTEST_TYPE:
            return None
        if spelled.standing in ("weak", "part", "cued") and tokens[0] not in (
            "degrees",
            "feet",
            "meter",
        ):
            return None
        return Evidence(with_differences(spelled.readings, name), name, "name", is_confirmed=True)

    def has_cue(self, cues: Sequence[str]) -> bool:
        for cue in cues:
            if cue not in self._cues:
                self._cues[cue] = cue in self._text and cue in self._code
        return any(map(self._cues.get, cues))

    def _holds(self, name: str, claim: _Claim) -> bool:
        assert claim.evidence
        ending = claim.weak_ending
        if not claim.stem and claim.evidence.readings[0].unit != PURE_READING.unit:
            if self._is_constant(name):
                return False
        if not ending:
            return True
        if not claim.stem:
            is_denied = self.has_cue([cue[1:] for cue in claim.cues if cue[0] == "!"])
            return not claim.cues or (self.has_cue(claim.cues) and not is_denied)
        if ending == "min":
            return bool(claim.fits) and not self._is_a_minimum(name)
        is_letter = len(ending) == 1 and ending.islower()
        unit = claim.evidence.readings[0].unit
        # If `radius_m` is a mean radius it is in metres all the same. But `mass_g` is not in grams.
        if claim.fits and (not is_letter or (unit.scale == 1 and unit.zero is None)):
            return True
        if self._has_twin(name, ending, unit):
            return True
        if (
            not claim.fits
            and ending == "rad"
            and re.search(rf"(?:sin|cos|tan)\({name}", self._code)
        ):
            return True
        if not claim.fits and ending == "deg" and vocabulary.may_be_difference(claim.stem):
            if self.has_cue(["emperature"]):
                return False
        if not claim.fits and self.has_cue([cue[1:] for cue in claim.cues if cue[0] == "!"]):
            return False
        confirming, refuting = self._habit(ending)
        if claim.fits:
            return not refuting
        confirming += not is_letter and self.has_cue(claim.cues)
        return confirming > 1 and not refuting if is_letter else confirming > refuting

    def _is_a_minimum(self, name: str) -> bool:
        """Whether `delay_min` is used as a lower bound, or the module has names in `_max`."""
        pattern = rf"_max\b|(?:max|clip|clamp)\([^()]*{re.escape(name)}"
        return re.search(pattern, self._code, re.IGNORECASE) is not None

    def _has_twin(self, name: str, ending: str, unit: Unit) -> bool:
        """`h_km` shows that `h_m` is in metres."""
        stem = name.removesuffix(ending)
        for other in self._endings_by_stem.get(stem, ()):
            spelled = self.endings.spelled((other,)) if len(other) > 1 and other != ending else None
            if spelled and other != "min" and vocabulary.fitting(spelled.readings, [unit]):
                return True
        return False

    @lazy
    def _code(self) -> str:
        """The text without its comments and docstrings, which have no say about a name."""
        pieces, position = [], 0
        for start, end, is_comment in lexing.prose(self._text):
            if is_comment or self._text.startswith(('"""', "'''"), start):
                pieces.append(self._text[position:start])
                position = end
        return "".join((*pieces, self._text[position:]))

    @lazy
    def _endings_by_stem(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        joined = " ".join({word for word in self._code.split() if "_" in word})
        for name in set(_JOINED_NAME.findall(joined)):
            if parts := _WITH_SHORT_ENDING.fullmatch(name):
                found.setdefault(parts[1], []).append(parts[2])
        return found

    def _is_constant(self, name: str) -> bool:
        """The `hours` of `3 * hours` is a factor."""
        return name in self._constants

    @lazy
    def _constants(self) -> set[str]:
        lines = _TOP_LEVEL.findall("\n" + self._text)
        return {name for line in lines for name in re.findall(r"\w+", "".join(line))}

    def _habit(self, ending: str) -> tuple[int, int]:
        """How many names use a weak ending as a unit, and how many as something else."""
        if ending not in self._habits:
            names = (stem + ending for stem, own in self._endings_by_stem.items() if ending in own)
            claims = [_claim_of(name, self.endings) for name in names]
            verdicts = [claim.fits for claim in claims if claim.weak_ending == ending]
            self._habits[ending] = verdicts.count(True), verdicts.count(False)
        return self._habits[ending]


@lru_cache(maxsize=4096)
def kinds_named(name: str) -> tuple[Unit, ...]:
    """The quantities that a name's chief word may stand for: `time` in `time_at_altitude`."""
    return _head(vocabulary.words_of(name))[1]


def _head(words: Sequence[str]) -> tuple[str, tuple[Unit, ...]]:
    links = vocabulary.words("link")
    end = next((n for n, word in enumerate(words) if n and word in links), len(words))
    for word in reversed(words[:end]):
        if kinds := vocabulary.kinds_of(word, may_be_joined=True):
            return word, kinds
    return "", ()


@lru_cache(maxsize=65536)
def _claim_of(name: str, endings: Endings) -> _Claim:
    tokens = tokens_of(name)
    if rate := _rate_of_things(name, tokens, endings):
        return _Claim(rate, stem=name)
    for start, spelled in endings.splits(tokens):
        if spelled is MUTED:
            return _NO_CLAIM
        if start or spelled.standing in ("whole", "own", "cued") or "per" in map(str.lower, tokens):
            return _claim_of_ending(
                name, tokens[:start], "_".join(tokens[start:]), spelled, endings
            )
    link = next((n for n, t in enumerate(tokens) if t in ("at", "for", "from", "of") and n > 1), 0)
    if link and (before := _claim_of("_".join(tokens[:link]), endings)).fits and before.stem:
        return before  # `pressure_kpa_at_inlet`
    if opening := _opening_unit(tokens, endings):
        return _Claim(opening, stem=name)
    return _Claim(_pure_number(vocabulary.words_of(name), endings))


def _opening_unit(tokens: list[str], endings: Endings) -> Evidence | None:
    """`seconds_left` and `days_since_login`. A time or a distance is what can be spent."""
    if len(tokens) < 2 or tokens[1].lower() not in vocabulary.words("spent"):
        return None
    if len(tokens) > 2 and tokens[1].lower() not in ("since", "until"):
        return None
    if not vocabulary.words("other").isdisjoint(map(str.lower, tokens[2:])):
        return None
    word = tokens[0].lower()
    spelled = endings.spelled((word,)) if len(word) > _SHORTEST_WORD and word[-1] == "s" else None
    kinds = vocabulary.kinds_in("time distance")
    readings = vocabulary.fitting(spelled.readings, kinds) if spelled else ()
    return Evidence(readings, word, "name") if readings else None


def _rate_of_things(name: str, tokens: list[str], endings: Endings) -> Evidence | None:
    """`rows_per_hour` is a rate, or the number of rows in one hour."""
    if len(tokens) < 3 or tokens[-2].lower() != "per" or name.isupper():
        return None
    things, period = tokens[-3].lower(), endings.spelled((tokens[-1].lower(),))
    if not re.fullmatch(r"\w{2,}[^su]s", things) or endings.spelled((things,)):
        return None
    times = vocabulary.fitting(period.readings, vocabulary.kinds_of("time")) if period else ()
    if not times or vocabulary.kinds_of(things):
        return None
    return Evidence(
        (*readings_of([f"1/{times[0].written}"]), COUNT_READING), f"per_{tokens[-1]}", "name"
    )


def _pure_number(words: list[str], endings: Endings) -> Evidence | None:
    if not words or not vocabulary.words("link").isdisjoint(words[2:]) or "per" in words:
        return None
    if words[-1] in vocabulary.words("pure"):
        # `fuel_efficiency` is in miles per gallon.
        if any(vocabulary.kinds_of(w) or endings.spelled((w,)) for w in words[:-1]):
            return None
        return Evidence((PURE_READING, *readings_of("%")), words[-1], "name", is_confirmed=True)
    if words[0] in ("n", "num", "number") and re.fullmatch(r"\w{2,}[^su]s", words[-1]):
        if not any(endings.spelled((word,)) for word in words[1:]):
            return Evidence((COUNT_READING,), words[0], "name", is_confirmed=True)
    return None


def _claim_of_ending(
    name: str, stem: list[str], ending: str, spelled: Spelled, endings: Endings
) -> _Claim:
    if spelled.standing == "part":
        return _NO_CLAIM
    if not stem:
        return _whole_name(name, spelled)
    if spelled.standing == "cued":
        return _NO_CLAIM
    is_spelled_out = stem[-1].lower() == "in" and len(stem) > 1 and len(ending) > 1
    stem = stem[:-1] if is_spelled_out else stem
    words = vocabulary.words_of(" ".join(stem))
    if not words or _is_about_another(words, stem[-1], endings):
        return _NO_CLAIM
    head, kinds = _head(words)
    readings = vocabulary.fitting(spelled.readings + spelled.rare_readings, kinds)
    fits = bool(readings) if kinds else None
    if not fits and spelled.standing != "own":
        if words[-1].isdigit() and len(words) > 1:  # `wind_10_m`
            return _NO_CLAIM
        if not vocabulary.words("link").isdisjoint(words[1:]) and (kinds or "at" in words):
            return _NO_CLAIM
        if _may_be_numerator(words, spelled.readings[0].unit):
            return _NO_CLAIM
        if spelled.is_exotic:
            return _NO_CLAIM
    symbols = vocabulary.kinds_of_symbol(words[0])
    is_symbol = bool(vocabulary.fitting(spelled.readings, symbols))
    if not readings:  # `v_ms`
        readings = spelled.readings + vocabulary.fitting(spelled.rare_readings, symbols)
    elif spelled.standing == "whole" and set(readings) <= set(spelled.rare_readings):
        readings += spelled.readings  # `phase_seconds` may be of arc, or of the clock after all
    subject = " ".join(words) + (" temperature" if head in ("temp", "tmp") else "")
    is_word = spelled.standing == "whole" and len(ending) > _SHORTEST_TYPE and fits is not False
    evidence = Evidence(with_differences(readings, subject), ending, "name", is_confirmed=is_word)
    if spelled.standing != "weak" or (is_spelled_out and fits is not False):
        cued = () if fits else tuple(r for r in spelled.rare_readings if r not in readings)
        return _Claim(evidence, "", fits, spelled.cues, subject, cued)
    if not fits and (_is_loose(head, ending) or ("angular" in words and ending == "rad")):
        fits = None
    elif fits is None and words == ["dt"] and is_symbol and (len(ending) > 1 or name == "dt_s"):
        fits = True
    elif fits is None and not is_symbol:
        if words[-1] in vocabulary.words("greek"):
            fits = False
        elif max(map(len, words)) < _SHORTEST_WORD and ending not in _ANGLE_ENDINGS:
            return _NO_CLAIM
    return _Claim(None if fits is False else evidence, ending, fits, spelled.cues, subject)


def _is_loose(head: str, ending: str) -> bool:
    """Angles and levels measure many things: `width_deg`, `power_db`. But not `poly_deg`."""
    is_pure = PURE_READING.unit in vocabulary.kinds_of(head)
    return ending == "db" or (ending in ("deg", "degrees") and not is_pure and "temp" not in head)


def _whole_name(name: str, spelled: Spelled) -> _Claim:
    """`HOURS` and `Meters` are a factor and a type, and `seconds` may be of arc."""
    if not name.lstrip("_")[:1].islower():
        return _NO_CLAIM
    is_cued = spelled.standing == "cued"
    readings = spelled.readings + spelled.rare_readings * is_cued
    if not readings[0].unit.dimension and "per" in name.lower().split("_"):
        return _NO_CLAIM  # `seconds_per_day` is a factor
    evidence = Evidence(with_differences(readings, name), name, "name")
    return _Claim(
        evidence,
        name * is_cued,
        None if is_cued else True,
        spelled.cues,
        "",
        spelled.rare_readings * (not is_cued),
    )


def _is_about_another(words: list[str], last_token: str, endings: Endings) -> bool:
    if words[-1] in vocabulary.words("link") or words[0] in vocabulary.words("flag"):
        return True
    if not vocabulary.words("other").isdisjoint(words if len(words[0]) > 1 else words[1:]):
        return True
    if words[0] == "zero" or (words[-1] in vocabulary.words("amount") and words != ["a"]):
        return True
    if "in" in words[1:] and words[0][-1] == "s" and endings.spelled((words[0],)):
        return True  # `days_in_past_months`
    # What is left of a compound that could not be read: `degree_days`.
    before = endings.spelled((last_token,))
    is_word = len(last_token) == 1 or last_token.lower() in ("min", "in")
    return before is not None and not is_word and not vocabulary.kinds_of(words[-1])


def _may_be_numerator(words: list[str], unit: Unit) -> bool:
    is_quotient = unit.dimension[TIME] < 0 or unit.dimension[LENGTH] < 0
    return not is_quotient and not vocabulary.words("quotient").isdisjoint(words)
