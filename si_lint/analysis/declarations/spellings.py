"""From a unit as documentation spells it to one that an annotation can hold."""

from __future__ import annotations

import re

from si_lint.analysis.declarations import vocabulary
from si_lint.analysis.declarations.evidence import DOUBT, Evidence, same_unit
from si_lint.units.algebra import ONE, RADIAN, TEMPERATURE, Unit
from si_lint.units.catalogue import Catalogue
from si_lint.units.metadata import read_metadata
from si_lint.units.printer import format_unit

_PURE = frozenset(("-", "–", "—", "unitless", "dimensionless", "no unit", "no units"))
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_SIGNS = str.maketrans({"·": "*", "⋅": "*", "Ω": "ohm", "\N{OHM SIGN}": "ohm", "μ": "u", "µ": "u"})
_MARKUP = re.compile(r":math:|\\(?:mathrm|text|rm)\b|[`$\\{}]")
# "Wm^-2" leaves out the space between two symbols.
_RUN_TOGETHER = re.compile(r"\b(k?Wh?|[kM]?J|N|kg)(c?m\^?-\d)")
_BARE_DEGREE = re.compile(r"(?<!deg )(?<!degree )(?<!degrees )(?<!deg\. )\b([CF])\b")
# These are pure numbers to the checker, but tell a reader something.
_COUNTED = re.compile(r"sample|count|pixel|frame|particle|photon")
_ELECTRIC = re.compile(r"charge|capacit|coulomb|farad", re.IGNORECASE)


def in_ascii(text: str) -> str:
    """`W/(m²·°C)` as `W/(m^2*degC)`, which any file can hold and any keyboard can type."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: "^" + power[0].translate(_RAISED), text)
    return re.sub("[°º] ?(?=[CF])|°", "deg", text.replace("Δ", "delta_")).translate(_SIGNS)


def as_annotated(text: str, catalogue: Catalogue) -> Unit | None:
    """The unit that the checker reads where an annotation holds just this text."""
    if not text.isprintable() or any(mark in text for mark in "\"'\\"):
        return None
    metadata = read_metadata(text, catalogue, on_array=True)
    return metadata.unit if metadata.written == text else None


def spelled(text: str, catalogue: Catalogue) -> Evidence | None:
    """The unit that a text is, whatever it stands beside. Names give way to symbols."""
    text = " ".join(in_ascii(_MARKUP.sub("", text)).split())
    if text.lower() in _PURE:
        return Evidence(ONE, "1")
    # A leading number is a value or a citation. "W/m^-2" says the opposite of what it means.
    if re.match(r"[\d.]+(?![\d.]* ?/)", text) or re.search(r"/ ?\w+\^-", text):
        return None
    if re.fullmatch(r"atm[- ]cm|cm[- ]atm", text):  # a column of gas, not a pressure times a length
        return None
    text = _RUN_TOGETHER.sub(r"\1 \2", text)
    unit = as_annotated(text, catalogue)
    if unit is None or not re.search(r"[^\W\d]|%", text):
        return None
    if (
        re.search(r"[a-z]{4}|Ohm| [CF]$", text)
        and not unit.per_degree
        and not _COUNTED.search(text)
    ):
        symbols = in_ascii(format_unit(unit, catalogue))
        again = as_annotated(symbols, catalogue)
        if again and same_unit(unit, again) and not re.match(r"\d[^/]", symbols):
            text = symbols
    return Evidence(unit, text)


def in_context(text: str, subject: str, catalogue: Catalogue) -> Evidence | None:
    """The unit that a text means, where `subject` is the name and description of the value."""
    text = in_ascii(text)
    is_thermal = vocabulary.is_thermal(subject)
    is_guess = False
    if _BARE_DEGREE.search(text):
        is_guess = is_thermal == bool(_ELECTRIC.search(subject))
        text = _BARE_DEGREE.sub(r"deg\1", text) if is_thermal else text
    found = spelled(text, catalogue)
    if found is None or found.unit is None:
        return None
    unit = found.unit
    if is_guess or (unit.tags[RADIAN] and "deg" in found.written and is_thermal):
        return DOUBT
    if unit.zero is not None and unit.dimension[TEMPERATURE]:
        if not is_thermal or vocabulary.may_be_difference(subject):
            return DOUBT
    return found
