"""From a unit as documentation spells it to one that an annotation can hold."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.evidence import (
    PURE_READING,
    Evidence,
    Reading,
    doubt,
    same_unit,
)
from si_lint.units.algebra import RADIAN, TEMPERATURE, Unit
from si_lint.units.catalogue import Catalogue
from si_lint.units.metadata import read_metadata
from si_lint.units.parser import parse_unit
from si_lint.units.printer import format_unit
from si_lint.units.scanner import Kind, scan

_PURE = frozenset(
    ("-", "--", "–", "—", "unitless", "dimensionless", "nondimensional", "no unit", "no units")
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_SIGNS = str.maketrans({"·": "*", "⋅": "*", "Ω": "ohm", "\N{OHM SIGN}": "ohm", "μ": "u", "µ": "u"})
_LATEX = (
    # First, since each pattern below would take quadratic time on a long run of backslashes.
    (re.compile(r"\\{2,}"), r"\\"),
    (re.compile(r"\^?\{?\\+(?:circ|degree)\}? ?"), "°"),
    (re.compile(r"\\+mu ?"), "u"),
    (re.compile(r"\\+Omega"), "ohm"),
    (re.compile(r"\\+(?:cdot|times)"), "*"),
    (re.compile(r"\\+frac\{([^{}]+)\}\{([^{}]+)\}"), r"\1/(\2)"),
    (re.compile(r"\\+[,;: ]|~"), " "),
    (re.compile(r" ?:sup:"), "^"),
    (re.compile(r":math:|\\+(?:mathrm|text|textrm|rm)\b|[`$\\{}]"), ""),
)
# A formula of one letter is a variable, and keeps its markup to show it.
_FORMULA = re.compile(r":math:`[^`]{2,80}`|\$[^$]{2,80}\$")
_SUPERSCRIPT = re.compile(r"(?:(?<!\\)\\++ | ):sup:`([-\d]+)`")
_SUBSCRIPT = re.compile(r"\\? ?:sub:`[^`]*`")
_ABBREVIATION = re.compile(r"\b(ft|sq|cu|lbs?|sec|deg|mi|hr)\.(?= (?:per|ft|in|m|[CFK])\b|/)")
# "Wm^-2" leaves out the space between two symbols, and "ms-1" is never per millisecond.
_RUN_TOGETHER = re.compile(r"\b(k?Wh?|[kM]?J|N|kg)(c?m\^?-\d)|\b(k?m)(s\^?-[12])\b")
_SPELLED_DEGREE = re.compile(r"(?i)\bdeg(?:rees?|s)?\.?[ _]?(?=(?-i:[CFK])\b)")
_BARE_DEGREE = re.compile(r"(?<!deg )(?<!degree )(?<!degrees )(?<!deg\. )\b([CF])\b")
# These are pure numbers to the checker, but tell a reader something.
_COUNTED = re.compile(r"sample|count|pixel|frame|particle|photon")
_OPENING_WORDS = frozenset(
    "square sq cubic cu per sqrt inverse reciprocal nautical astronomical arc metric light standard"
    " parts solar".split()
)
_LEADING_WORDS = _OPENING_WORDS | {"as", *(text.partition(" ")[0] for text in _PURE)}
_ELECTRIC = re.compile(r"charge|capacit|coulomb|farad", re.IGNORECASE)


def in_ascii(text: str) -> str:
    """`W/(m²·°C)` as `W/(m^2*degC)`, which any file can hold and any keyboard can type."""
    if text.isascii():
        return text
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: "^" + power[0].translate(_RAISED), text)
    return re.sub("[°º] ?(?=[CF])|°", "deg", text.replace("Δ", "delta_")).translate(_SIGNS)


def as_annotated(text: str, catalogue: Catalogue) -> Unit | None:
    """The unit that the checker reads where an annotation holds just this text."""
    if not text.isprintable() or any(mark in text for mark in "\"'\\"):
        return None
    metadata = read_metadata(text, catalogue, on_array=True)
    return metadata.unit if metadata.written == text else None


def readings_of(spellings: Iterable[str]) -> tuple[Reading, ...]:
    """Of units that the vocabulary spells."""
    return tuple(Reading(parse_unit(spelling), spelling) for spelling in spellings)


def plain(text: str) -> str:
    """Without the markup of LaTeX and reStructuredText."""
    if re.search(r"[`$\\{~]", text):
        for pattern, replacement in _LATEX:
            text = pattern.sub(replacement, text)
    return " ".join(text.split())


def with_plain_units(text: str) -> str:
    """The text on one line, without the markup and full stops that would cut a unit short."""
    if "`" in text or "$" in text:
        text = _FORMULA.sub(lambda found: plain(found[0]), _SUPERSCRIPT.sub(r"^\1", text))
    if ":sub:" in text:  # it says what an amount is of: "kg\ :sub:`water`" is in kg
        text = _SUBSCRIPT.sub("", text)
    text = text.replace("º", "°")  # the masculine ordinal, typed for a degree sign
    return _ABBREVIATION.sub(r"\1", " ".join(text.split()))


def is_exotic(written: str) -> bool:
    """Whether a unit has a symbol that few people use, and that is likelier a word: `Grad`."""
    symbols = re.findall(r"[A-Za-z]+", written)
    return not all(
        vocabulary.is_familiar(s)
        or s in vocabulary.words("symbol")
        or s.islower()
        or s.startswith("deg")
        for s in symbols
    )


@lru_cache(maxsize=16384)
def _normal(text: str) -> str:
    text = _SPELLED_DEGREE.sub("deg", in_ascii(plain(text))).removeprefix("as ")
    meant = vocabulary.spellings("misspelt")
    text = re.sub("[A-Za-z]+", lambda word: meant.get(word[0], [word[0]])[0], text)
    return re.sub(r"^deg(?:rees?)? deg\b", "deg", text)  # "degrees °"


@lru_cache(maxsize=16384)
def _is_prose(word: str, catalogue: Catalogue) -> bool:
    """Whether no unit opens with the word, which settles most of what is asked at little cost."""
    if not (word.isascii() and word.isalpha()) or word.lower().startswith("deg"):
        return False
    if word in vocabulary.spellings("misspelt") or word in vocabulary.spellings("loose"):
        return False
    return word.lower() not in _LEADING_WORDS and catalogue.vocabulary.find(word) is None


@lru_cache(maxsize=16384)
def spelled(text: str, catalogue: Catalogue) -> Reading | None:
    """The unit that a text is, whatever it stands beside. Names give way to symbols."""
    if _is_prose(text.partition(" ")[0], catalogue):
        return None
    text = _normal(text)
    if text.lower() in _PURE:
        return PURE_READING
    # A leading number is a value or a citation. "W/m^-2" says the opposite of what it means.
    if re.match(r"(?!1(?:\.0?)? ?/)[\d.]", text) or re.search(r"/ ?\w+\^-|[,=<>:]", text):
        return None
    if re.fullmatch(r"atm[- ]cm|cm[- ]atm", text):  # a column of gas, not a pressure times a length
        return None
    if re.search(r"eV ?/ ?c\b", text):  # code in these units takes c for 1
        return None
    if re.fullmatch(r"(?:(?:deg|rad)[a-z]*/?){2}", text):  # one or the other
        return None
    text = _RUN_TOGETHER.sub(lambda found: " ".join(filter(None, found.groups())), text)
    if not _has_only_units(text, catalogue):
        return None
    unit = as_annotated(text, catalogue)
    if unit is None or unit.variables:
        return None
    if same_unit(unit, PURE_READING.unit) and re.fullmatch(r"([A-Za-z]+)/(?!\1$)[A-Za-z]+", text):
        return None  # "hPa/mbar" offers two spellings
    if re.search(r"[a-z]{4}|Ohm| [CF]$", text) and not (unit.per_degree or _COUNTED.search(text)):
        symbols = in_ascii(format_unit(unit, catalogue))
        again = as_annotated(symbols, catalogue)
        if again and same_unit(unit, again) and not re.match(r"\d[^/]", symbols):
            text = symbols
    return Reading(unit, text)


def _has_only_units(text: str, catalogue: Catalogue) -> bool:
    """Most of what is asked about is prose, for which the parser would seek a near spelling."""
    word, known = re.search(r"[^\W\d]+|%", text), catalogue.vocabulary
    if word is None or not (word[0].lower() in _OPENING_WORDS or known.find(word[0])):
        return False
    return all(token.kind not in (Kind.UNKNOWN, Kind.JUNK) for token in scan(text, known))


def in_context(text: str, subject: str, catalogue: Catalogue) -> Evidence | None:
    """The units that a text may mean, where `subject` is the name and description of the value."""
    if _is_prose(text.partition(" ")[0], catalogue):
        return None
    text = _normal(text)
    if loose := vocabulary.spellings("loose").get(text):
        readings = readings_of(loose)
        return Evidence(
            vocabulary.fitting(readings, vocabulary.kinds_in(subject)) or readings, text
        )
    spellings = [text]
    if _BARE_DEGREE.search(text):
        is_thermal, is_electric = vocabulary.is_thermal(subject), _ELECTRIC.search(subject)
        spellings = [_BARE_DEGREE.sub(r"deg\1", text)] if is_thermal or not is_electric else []
        spellings += [text] if is_electric or not is_thermal else []
    readings = tuple(filter(None, (spelled(spelling, catalogue) for spelling in spellings)))
    if not readings:
        return None
    unit, written = readings[0]
    if unit.tags[RADIAN] and "deg" in written and vocabulary.is_thermal(subject):
        return doubt("the degrees may be of temperature")
    return Evidence(with_differences(readings, subject), text)


def with_differences(readings: tuple[Reading, ...], subject: str) -> tuple[Reading, ...]:
    """People write °C for a difference too, unless the text says that it is a temperature."""
    scales = [r for r in readings if r.unit.zero is not None and r.unit.dimension[TEMPERATURE]]
    if not scales or (
        vocabulary.is_temperature(subject) and not vocabulary.may_be_difference(subject)
    ):
        return readings
    return readings + readings_of(
        "delta_degC" if r.unit.scale == 1 else "delta_degF" for r in scales
    )
