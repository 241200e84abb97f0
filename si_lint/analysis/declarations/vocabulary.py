"""English words that tell which kind of quantity a name or a description is about."""

from __future__ import annotations

import re
from functools import cache

from si_lint.units.algebra import RADIAN, Unit
from si_lint.units.parser import parse_unit

# The words of each kind, under one of its units.
_KINDS = {
    "m": "length len distance dist height width depth radius diameter altitude alt elevation"
    " thickness wavelength roughness spacing perimeter circumference",
    "m^2": "area",
    "m^3": "volume",
    "kg": "mass",
    "s": "time duration timeout delay interval period latency elapsed age ttl uptime lifetime",
    "m/s": "speed velocity vel airspeed groundspeed windspeed",
    "m/s^2": "acceleration accel",
    "kg/m^3": "density",
    "Pa": "pressure stress",
    "N": "force thrust",
    "J": "energy torque",
    "W": "power",
    "V": "voltage",
    "A": "current",
    "ohm": "resistance impedance",
    "F": "capacitance",
    "H": "inductance",
    "C": "charge",
    "Hz": "frequency freq bandwidth",
    "K": "temperature temp",
    "dB": "gain attenuation snr",
    "rad": "angle latitude lat longitude lon lng azimuth zenith heading bearing pitch roll yaw tilt"
    " theta phi alpha beta gamma phase rotation inclination declination elevation fov slope course",
}
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+")
_THERMAL = re.compile(r"temp(?:erat|s?\b)|therm|\bheat|dew ?point|\bbulb|celsius", re.IGNORECASE)
_DIFFERENCE = re.compile(
    r"diff(?!us)|delta|Δ|\bd ?t\b|change|\brise|drop|offset|\bspan|\bstep|error|\btol|deviation"
    r"|anomal|increase|decrease|increment|gradient|hysteresis|margin|uncertain|band\b|amplitude"
    r"|superheat|subcool|supercool|approach|excess|swing|\bbias|accuracy|precision|resolution"
    r"|spread|correction|depression|\bstd|sigma|noise|variation|\bshift|\blift|relative to|minus"
    r"|(?:above|below|over) (?:the )?(?:ambient|air|reference|saturation)|warmer|colder|cooler"
    r"|(?:temp\w*|diurnal|daily) range|interval",
    re.IGNORECASE,
)


def words_of(name: str) -> list[str]:
    """`maxSpeed` and `MAX_SPEED` alike are "max", "speed"."""
    return [word.lower() for word in _WORD.findall(name)]


@cache
def _units_by_word() -> dict[str, list[Unit]]:
    table: dict[str, list[Unit]] = {}
    for spelling, words in _KINDS.items():
        for word in words.split():
            table.setdefault(word, []).append(parse_unit(spelling))
    return table


def fits(word: str, unit: Unit) -> bool | None:
    """Whether the quantity that a word names is measured in such a unit. None for other words."""
    kinds = _units_by_word().get(word)
    if kinds is None:
        return None
    return any(
        kind.dimension is unit.dimension and (bool(kind.dimension) or unit.tags[RADIAN] == 1)
        for kind in kinds
    )


def confirms(text: str, unit: Unit) -> bool:
    """Whether some word of the text names a quantity of this unit's kind."""
    return any(fits(word, unit) for word in words_of(text))


def is_thermal(text: str) -> bool:
    return _THERMAL.search(" ".join(words_of(text))) is not None


def may_be_difference(text: str) -> bool:
    return "Δ" in text or _DIFFERENCE.search(" ".join(words_of(text))) is not None
