"""Names that give two units: `KPH_TO_MPS`, `deg2rad`, `MM_PER_INCH`."""

from __future__ import annotations

import re
from typing import NamedTuple

from si_lint.analysis.declarations.text.docstrings import Entry
from si_lint.analysis.declarations.text.endings import Spelled, tokens_of
from si_lint.analysis.declarations.text.evidence import Evidence, Reading
from si_lint.analysis.declarations.text.names import Names
from si_lint.analysis.declarations.text.prose import Description
from si_lint.analysis.declarations.text.spellings import with_differences
from si_lint.units.algebra import LEVEL
from si_lint.units.catalogue import Catalogue

_LINK = re.compile(r"(?i)to|per|in|2|from")
_DIGIT_FOR_TO = re.compile(r"(?<=[A-Za-z\d])2(?=[A-Za-z]+\d?$)")
_CONVERTS = re.compile(
    r"(?i)converts? (?:.*?\b(?:from|in) )?(\S+(?: \S+){0,2}?) (?:in)?to"
    r" (?:.*? in )?(\S+(?: \S+){0,2}?)\.?"
)
_FILLERS = frozenset(("a", "an", "one", "factor", "conversion", "conv"))


class Conversion(NamedTuple):
    source: Evidence | None
    target: Evidence | None


def factor_named(name: str, names: Names) -> tuple[Evidence, Evidence] | None:
    """A value in the first unit, times the constant, is in the second."""
    for link, left, right, stem in _sides(name, names):
        if not left or not right or (link != "to" and stem):
            continue
        # `SECONDS_IN_DAY`, but `FOOT_IN_METERS`.
        is_reversed = link in ("per", "from") or (link == "in" and not name.lower().endswith("s"))
        pair = _alike(right, left, names) if is_reversed else _alike(left, right, names)
        if pair and all(reading.unit.zero is None for side in pair for reading in side):
            return _by_name(pair[0], name), _by_name(pair[1], name)
    return None


def converter_named(name: str, names: Names) -> Conversion | None:
    """What a function takes and gives, by a name such as `celsius_to_kelvin`."""

    def evidence(readings: tuple[Reading, ...]) -> Evidence:
        return _by_name(with_differences(readings, f"temperature {name}"), name)

    for link, left, right, stem in _sides(name, names):
        if link not in ("to", "from"):
            continue
        source, target = (left, right) if link == "to" else (right, left)
        if source and target and (pair := _alike(source, target, names)):
            return Conversion(evidence(pair[0]), evidence(pair[1]))
        # `hours_to_radians` holds a ratio that no unit explains, so its result is left open.
        is_level = (
            source
            and target
            and any(reading.unit.dimension[LEVEL] for reading in source.readings + target.readings)
        )
        takes = source if _is_sure(source) and not stem else None
        gives = target if _is_sure(target) and (is_level or not source) else None
        if takes or gives:
            return Conversion(*(side and evidence(side.readings) for side in (takes, gives)))
    return None


def converter_described(summary: Entry, catalogue: Catalogue) -> Conversion | None:
    """What a function takes and gives, by a summary such as "Convert a speed from knots to m/s"."""
    found = _CONVERTS.fullmatch(" ".join(summary.description.split()).partition(". ")[0])
    if found is None or " or " in found[0]:
        return None
    source, target = (
        Description(found[0], f"in {unit}", catalogue).first_unit() for unit in found.groups()
    )
    if source and target and source.readings and target.readings:
        return Conversion(
            source._replace(lines=summary.lines), target._replace(lines=summary.lines)
        )
    return None


def _by_name(readings: tuple[Reading, ...], name: str) -> Evidence:
    """The two sides of a conversion confirm each other."""
    return Evidence(readings, name, "name", is_confirmed=True)


def _is_sure(side: Spelled | None) -> bool:
    return side is not None and side.standing in ("sure", "whole", "own") and not side.rare_readings


def _sides(name: str, names: Names) -> list[tuple[str, Spelled | None, Spelled | None, bool]]:
    """For each link in a name: the units on its two sides, and whether words precede them."""
    if not _LINK.search(name):
        return []
    tokens = tokens_of(name)
    if not any(token.lower() in ("to", "per", "in", "from") for token in tokens):
        tokens = tokens_of(_DIGIT_FOR_TO.sub("_2_", name))
    tokens = [t for n, t in enumerate(tokens) if not n or t.lower() not in _FILLERS]
    sides = []
    for at, token in enumerate(tokens[1:-1], 1):
        if _LINK.fullmatch(token):
            start, left = next(names.endings.splits(tokens[:at]), (0, None))
            right = names.endings.spelled(tuple(tokens[at + 1 :]))
            sides.append((token.lower().replace("2", "to"), left, right, start > 0))
    return sides


def _alike(
    source: Spelled, target: Spelled, names: Names
) -> tuple[tuple[Reading, ...], tuple[Reading, ...]] | None:
    """The readings of the two that are of one dimension."""
    every = [side.readings + side.rare_readings for side in (source, target)]
    shared = {r.unit.dimension for r in every[0]} & {r.unit.dimension for r in every[1]}
    first, second = (tuple(r for r in side if r.unit.dimension in shared) for side in every)
    if source.rare_readings and target.rare_readings and len(shared) > 1:
        first, second = source.readings, target.readings
    # `c_to_f` may turn an array from the order of C to that of Fortran.
    needs_cue = source.cues and target.cues and any(r.unit.zero for r in first + second)
    if needs_cue and not names.has_cue((*source.cues, *target.cues, "emperature")):
        return None
    return (first, second) if first and first != second else None
