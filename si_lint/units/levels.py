"""A level that names its reference: `dB (re 20 μPa)`, `дБ (исх. 20 мкПа)`, `dB re 1 pW`."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from si_lint.units.algebra import WORK, Unit
from si_lint.units.datafile import Entry

_WORD = r"(?:re|ref|исх|отн)\b[.:]? *"
WITH_REFERENCE = re.compile(rf"(?:dB|дБ)(?: ?SPL)?(?: ?\({_WORD}([^()]+)\)| {_WORD}([^()]+)$)")


def entry_for(spelling: str, reference: str) -> Entry:
    """The row that the catalogue would have for this level."""
    return Entry((spelling,), (), "dB", {"reference": reference}, "accepted")


def decibels_per_decade(reference: Unit) -> int:
    """Power counts 10 dB a decade and amplitude 20. Only powers carry the tag of work."""
    return 10 if reference.tags[WORK] else 20


def level_above(decibel: Unit, reference: Unit) -> Unit:
    zero = round(decibels_per_decade(reference) * math.log10(reference.scale), 12)
    return replace(decibel, zero=zero, reference=reference, difference=False)
