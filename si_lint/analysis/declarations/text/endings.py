"""The unit that some words of a name spell: `km`, `kg_m3`, `m_per_s`, `m3h`."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.evidence import Reading
from si_lint.analysis.declarations.text.spellings import readings_of
from si_lint.analysis.declarations.text.vocabulary import Ending
from si_lint.units.catalogue import Catalogue
from si_lint.units.errors import UnitError
from si_lint.units.parser import parse_unit

_CAMEL_WORD = re.compile(r"(?:[A-Z]?[a-z]+|[A-Z]+(?![a-z]))\d*|\d+")
_ODD = re.compile(r"[a-zA-Z][234]|[a-z][A-Z]")
_PER = frozenset(("per", "p"))
_DEGREE = frozenset(("deg", "degree", "degrees"))
_SCALE_LETTERS = ("c", "f", "k")
_POWERS = {"squared": "2", "cubed": "3"}
_MOST_FACTORS = 4
_LONGEST_RUN = 8


class Spelled(NamedTuple):
    readings: tuple[Reading, ...]
    rare_readings: tuple[Reading, ...]
    standing: str
    cues: tuple[str, ...] = ()
    # Symbols that happen to make a unit which few people use, as `w_mm` and `mid2` do.
    is_exotic: bool = False


MUTED = Spelled((), (), "sure")


class _Factor(NamedTuple):
    units: tuple[str, ...]
    power: str
    # Its spelling in the name.
    word: str


def tokens_of(name: str) -> list[str]:
    """In their own case, which tells `mW` from `MW`. A shouted name has none."""
    name = name.strip("_")
    name = name.lower() if name.isupper() else name
    if "_" in name:
        return [token for token in name.split("_") if token]
    tokens = _CAMEL_WORD.findall(name)
    if len(tokens) > 1 and (joined := "".join(tokens[-2:])):
        if joined in vocabulary.endings():  # `kWh`, `degC`
            tokens[-2:] = [joined]
        elif len(tokens[-2]) == 1 and joined[0].lower() + joined[1:] in vocabulary.endings():
            tokens[-2:] = [joined[0].lower() + joined[1:]]  # `pressureHPa`
    return tokens


class Endings:
    """The vocabulary's endings under a project's own, of which an empty one is muted."""

    def __init__(self, catalogue: Catalogue, own: Mapping[str, str]) -> None:
        self._own = {
            ending.lower(): Spelled((Reading(parse_unit(unit, catalogue), unit),), (), "own")
            if unit
            else MUTED
            for ending, unit in own.items()
        }

    def spelled(self, tokens: tuple[str, ...]) -> Spelled | None:
        return self._own.get("_".join(tokens).lower()) or _spelled(tokens)

    def splits(self, tokens: Sequence[str]) -> Iterator[tuple[int, Spelled]]:
        """Each ending that spells a unit and where it starts, from the longest on."""
        if not (self._own or (tokens and _may_end(tokens[-1]))):
            return
        for start in range(max(0, len(tokens) - 2 * _MOST_FACTORS), len(tokens)):
            if found := self.spelled(tuple(tokens[start:])):
                yield start, found


@lru_cache(maxsize=16)
def endings_for(catalogue: Catalogue, own: tuple[tuple[str, str], ...]) -> Endings:
    """One for all the modules of a project, which then share what is worked out of names."""
    return Endings(catalogue, dict(own))


def _listed(token: str) -> Ending | None:
    table = vocabulary.endings()
    return table.get(token) or (table.get(token.lower()) if token[1:].islower() else None)


@lru_cache(maxsize=16384)
def _may_end(token: str) -> bool:
    return bool(
        token.lower() in (*_SCALE_LETTERS, *_POWERS) or _listed(token) or _factors_in(token, True)
    )


@lru_cache(maxsize=16384)
def _spelled(tokens: tuple[str, ...]) -> Spelled | None:
    if len(tokens) == 2 and tokens[0].lower() in _DEGREE and tokens[1].lower() in _SCALE_LETTERS:
        tokens = ("deg" + tokens[1].upper(),)
    if len(tokens) > 1 and tokens[-1].lower() in _POWERS:  # `meters_per_second_squared`
        tokens = (*tokens[:-2], tokens[-2] + _POWERS[tokens[-1].lower()])
    if len(tokens) == 1 and (listed := _listed(tokens[0])):
        units, rare, standing, cues = listed
        return Spelled(readings_of(units), readings_of(rare), standing, cues)
    if len(tokens) > 1 and tokens[0] in vocabulary.words("alone") and tokens[1] != "per":
        return None
    parts: list[_Factor | None] = []
    for token in tokens:
        factors = [None] if token.lower() in _PER else _factors_in(token, len(tokens) > 1)
        if not factors:
            return None
        parts += factors
    if parts[0] is None or parts[-1] is None or len([*filter(None, parts)]) > _MOST_FACTORS:
        return None
    readings = tuple(dict.fromkeys(_compounds(parts)))
    words = [part.word for part in parts if part]
    # `m_s` and `n_m` are as often a letter with its subscript.
    is_sure = "per" in map(str.lower, tokens) or any(
        (listed := _listed(word.rstrip("234"))) and len(word) > 1 and word not in ("in", "min")
        for word in words
    )
    is_usual = None in parts or any(vocabulary.is_everyday(reading.unit) for reading in readings)
    return (
        Spelled(readings, (), "sure" if is_sure else "weak", (), not is_usual) if readings else None
    )


def _factors_in(token: str, is_in_compound: bool) -> list[_Factor | None]:
    """A word is taken apart only if a digit or a capital shows that it is no English."""
    word = token.rstrip("234")
    if len(token) - len(word) <= 1 and (listed := _listed(word)):
        return [_Factor(listed.units, token[len(word) :], token)]
    is_odd = _ODD.search(token) or (is_in_compound and token.lower() in ("mk", "kgk", "molk"))
    return _cut(token) if is_odd and len(token) <= _LONGEST_RUN else []


def _cut(run: str) -> list[_Factor | None]:
    """`kgm3` and `Wpm2` as their symbols, of which the longest comes first."""
    for length in range(min(len(run), 3), 0, -1):
        word, rest = run[:length], run[length:]
        power = rest[0] if rest[:1] in ("2", "3", "4") else ""
        rest = rest[len(power) :]
        listed = vocabulary.endings().get(word)
        if word in ("ms", "us", "in", "a") and (word == "ms" or not power):  # `ms2` is m and s
            continue
        if listed or (word == "p" and not power):
            tail = _cut(rest) if rest else []
            if tail or not rest:
                return [listed and _Factor(listed.units, power, word + power), *tail]
    return []


def _compounds(parts: list[_Factor | None]) -> Iterator[Reading]:
    """Without a "per", any place of the solidus that makes a familiar quantity."""
    factors = [part for part in parts if part]
    if None in parts:
        cuts = [parts.index(None)]
    else:  # a plural is no divisor: `degree_days`
        cuts = [n for n in range(1, len(factors)) if not re.fullmatch(r"\w{3,}s", factors[n].word)]
        cuts.append(len(factors))
    for units in product(*(factor.units for factor in factors)):
        terms = [
            (f"({unit})" if re.search("[ /]", unit) else unit) + (f.power and "^" + f.power)
            for unit, f in zip(units, factors, strict=True)
        ]
        for cut in cuts:
            above, below = " ".join(terms[:cut]), " ".join(terms[cut:])
            written = above + (f"/({below})" if terms[cut + 1 :] else below and "/" + below)
            try:
                unit = parse_unit(written)
            except UnitError:
                continue
            if not below and terms[1:] and not _is_metric(unit.scale):
                continue  # `min_psi` and `ha_radians` start with a word, and are no products
            is_repeated = len(set(units)) < len(units) and not any(f.power for f in factors)
            # Before a "per", `v_m` is a symbol and a unit, where `n_m` is a product.
            if (None in parts and cut == 1) or (
                not is_repeated and vocabulary.is_of_kind(unit, vocabulary.compounds())
            ):
                yield Reading(unit, written)


def _is_metric(scale: float) -> bool:
    """Whether a scale is that of a prefix, with or without the hour of `kw_h`."""
    powers = (math.log(scale / hour, 1000) for hour in (1, 3600))
    return any(math.isclose(power, round(power), abs_tol=1e-6) for power in powers)
