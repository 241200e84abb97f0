"""Finding the unit in the description of one value: a docstring's entry, or a comment."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from si_lint.analysis.declarations import vocabulary
from si_lint.analysis.declarations.evidence import DOUBT, Evidence, agreed, same_unit
from si_lint.analysis.declarations.spellings import in_context, spelled
from si_lint.units.algebra import ONE, TIME, Unit
from si_lint.units.catalogue import Catalogue

# Not `x[i]`, `f(x)` or the citation `[A]_`.
_SQUARE = re.compile(r"(?<![\w\]])(?<!\(\))\[([^][]{1,40})\](?![_(])")
_ROUND = re.compile(r"(?<![\w\])/*^·])(?<![/*] )\(((?:[^()]|\([^()]*\)){1,40})\)")
_INTRODUCTION = re.compile(r"\b[Ii]n (?:units? of )?|\b[Uu]nits?(?: ?[:=]| is| are| of) ")
_PHRASE = re.compile(r"(?:[^,;:.[\]]|\.(?=\d))*")
_PURE_SENTENCE = re.compile(r"(?:^|[.,] )(unitless|dimensionless)(?:[.,]|$)", re.IGNORECASE)
_SENTENCE_END = re.compile(r"(?<!\be\.g)(?<!\bi\.e)\. (?![a-z])")
# After these words the text is about something other than the value itself.
_DIGRESSION = re.compile(
    r"\b(?:for|from|given|using|with|based|when|if|where|whether|which|that|to|per|by|of the)\b"
    r"(?! (?:the )?\w+,? ?$)|\b(?:for|from|given|using|with|per|by|when|if)\b|\bnumber of\b",
    re.IGNORECASE,
)
_NO_SUBJECT = re.compile(r"(?:(?:must be|given|measured|expressed|values?) )*", re.IGNORECASE)
_HEDGE = re.compile(
    r"\b(?:same|any|arbitrary|other|consistent|whatever|matching|those) (?:\w+ )?units?\b"
    r"|\bunits? (?:must|should|can|may|need|depends?|match)|\bunits? (?:\w+ ){0,3}(?:same|as)\b"
    r"|\b(?:typically|usually|normally|often|default|e\.g\.|example),? (?:in|\[)"
    r"|\bif (?:given |it is )?in\b|\bunless\b",
    re.IGNORECASE,
)
# Words that may follow a unit without being part of it.
_AFTER_UNIT = frozenset(
    "above after and at before below between clockwise counterclockwise during east for from north"
    " on or over relative since south to west when where which with".split()
)
_SUBJECT = re.compile(
    r"(?:the |an? )?(?:(?:liquid|gas|fluid|air|pipe|inner|outer|maximum|minimum) )?"
    r"(diameter|radius|height|width|velocity|pressure|temperature|area|volume|mass|density)"
    r"(?: of (?:the |an? )?\w+| in \w+)?[ ,.]*(?:[(\[]|$)",
    re.IGNORECASE,
)
_SHAPE = re.compile(r"(?:shape|dims|index|indices|of (?:size|length|dimensions?)):? $")
# Symbols that are as often a variable or a word, and need a word such as "mass" beside them.
_PLAIN_SYMBOLS = frozenset(("m", "s", "K", "V", "A", "W", "J", "C", "F", "%", "°", "-"))
# Most other short words that parse are variables or acronyms: `Ts` is seldom a terasecond.
_FAMILIAR = frozenset(
    "km cm mm um nm ft in mi au AU kg mg ug lb lbs lbf ms us ns sec min hr hrs day Hz kHz MHz GHz"
    " THz rpm RPM deg rad sr Pa kPa hPa MPa GPa bar psi atm kN kJ MJ eV keV MeV GeV Wh kWh MWh mW"
    " kW MW GW VA kVA mV uV kV mA uA Ah mAh ohm Ohm pF nF uF mH uH nH mT uT nT dB dBm mol mL ml"
    " ppm ppb mph kph lux Bq Gy Sv mSv kB MB GB KiB MiB GiB bps".split()
)
_WORDS_TOO = frozenset(("in", "min", "second", "minute", "hour", "day", "week", "month", "year"))
_OTHER_UNITS = re.compile(
    r"(?<![\d.] )(?<![\w/^*])[A-Za-z]{4,}\b(?![/^*])|\bor (?:in )?([^ ,.;)]+)"
)


class Description:
    """`variables` are the names that a letter in the text may stand for."""

    def __init__(
        self, name: str, text: str, catalogue: Catalogue, variables: Collection[str] = ()
    ) -> None:
        self._text = " ".join(text.split())
        self._catalogue = catalogue
        self._variables = variables
        self._opening = _SENTENCE_END.split(self._text, maxsplit=1)[0]
        self._subject = f"{name} {self._opening}"

    def unit(self, *, as_comment: bool = False) -> Evidence | None:
        """None where no unit is named, and a doubt where it is not one unit for certain."""
        stated = [*self._bracketed(), *self._introduced()]
        if as_comment:
            stated += self._set_apart()
        if pure := _PURE_SENTENCE.search(self._text):
            stated.append(Evidence(ONE, "1", pure[1]))
        found = agreed(stated)
        if found is None or found.unit is None:
            return DOUBT if found or _HEDGE.search(self._text) else None
        if _HEDGE.search(self._text) or self._offers_another(found.unit):
            return DOUBT
        subject = _SUBJECT.match(self._text)
        return DOUBT if subject and not vocabulary.fits(subject[1].lower(), found.unit) else found

    def _read(self, text: str, quoted: str, *, is_marked: bool = False) -> Evidence | None:
        """`is_marked` says that nothing but a unit usually stands in this place."""
        text = text.strip().removeprefix(":math:").strip("`$")
        if re.fullmatch("[A-Za-z]{2,3}", text) and text not in _FAMILIAR and quoted[0] != "[":
            return None
        found = in_context(text, self._subject, self._catalogue)
        if found is None or found.unit is None:
            return found
        is_plain = text in "%°" or (is_marked and text in _PLAIN_SYMBOLS)
        if (len(text) == 1 and not is_plain) or text in _WORDS_TOO:
            if not vocabulary.confirms(self._subject, found.unit):
                return None
            if not is_marked and self._is_no_unit_here(text, found.unit):
                return None
        return found._replace(origin=quoted)

    def _is_no_unit_here(self, text: str, unit: Unit) -> bool:
        """As in "time in day", "rows in m" and "delay (d)"."""
        if text in _WORDS_TOO:
            return bool(unit.dimension[TIME])
        return text in self._variables or text == "d" or (text == "h" and "step" in self._subject)

    def _bracketed(self) -> Iterator[Evidence | None]:
        for found in _SQUARE.finditer(self._text):
            if not _SHAPE.search(self._text, 0, found.start()):
                unit = self._read(found[1], found[0], is_marked=True)
                # "[W] or [base SI]": the second is a unit too, though not one that can be read.
                is_rival = self._text.endswith(" or ", 0, found.start())
                yield unit or (DOUBT if is_rival else None)
        for found in _ROUND.finditer(_SQUARE.sub("[]", self._text)):
            if not _SHAPE.search(found.string, 0, found.start()):
                yield self._read(found[1], found[0])

    def _introduced(self) -> Iterator[Evidence | None]:
        for start in _INTRODUCTION.finditer(self._text):
            sentence = _SENTENCE_END.split(self._text[: start.start()])[-1]
            is_label = start[0][0] in "Uu"
            phrase = _PHRASE.match(self._text, start.end())
            found = self._leading_unit(phrase[0] if phrase else "", start[0], is_label)
            if found is None:
                continue
            if " * " in sentence:  # an item of a list is about one choice of the value
                continue
            is_direct = start.start() < len(self._opening) and not _DIGRESSION.search(sentence)
            is_apart = is_label or sentence.endswith((", ", "(")) or _NO_SUBJECT.fullmatch(sentence)
            head = " ".join(self._opening.split()[:2])
            if is_direct or is_apart or (found.unit and vocabulary.confirms(head, found.unit)):
                yield found

    def _leading_unit(self, phrase: str, introduction: str, is_label: bool) -> Evidence | None:
        words = re.sub(r"^(?:decimal|arc) (?=deg)", "", phrase).split()
        for count in range(min(len(words), 6), 0, -1):
            text, following = " ".join(words[:count]), words[count : count + 1]
            if text.count(")") > text.count("("):
                text, following = text[: text.rindex(")")], []
            if following and following[0].lower() not in _AFTER_UNIT and following[0][0] != "(":
                continue
            if words[count - 1] not in _AFTER_UNIT:
                if found := self._read(text, introduction + text, is_marked=is_label):
                    return found
        return None

    def _set_apart(self) -> list[Evidence | None]:
        """A comment may be a bare unit, or begin or end with one: `m/s, at sea level`."""
        parts = re.split(r"[,;:] | -+ | \((?=[a-z]+ [a-z]+)", self._text.removesuffix("."))
        if len(parts) > 2 and " " not in parts[1]:  # a list, such as "hour, min, sec"
            return []
        ends = dict.fromkeys((parts[0], parts[-1]))
        return [self._read(p, p, is_marked=len(parts) == 1 and p not in _WORDS_TOO) for p in ends]

    def _offers_another(self, unit: Unit) -> bool:
        """As in "in radians, or degrees if `deg` is set" and "fraction of the load [%]"."""
        if unit.scale != 1 and not unit.dimension and not unit.tags:
            if re.search(r"(?i)\bfraction|\b0 (?:and|to) 1\b(?!\.?\d)", self._text):
                return True
        for found in _OTHER_UNITS.finditer(self._text):
            word = found[1] or found[0]
            is_part = self._text.endswith(("per ", "square ", "cubic "), 0, found.start())
            if is_part or word in _WORDS_TOO or word == "atmosphere":
                continue
            other = spelled(word, self._catalogue)
            if other and other.unit and not same_unit(other.unit, unit):
                is_alike = other.unit.dimension is unit.dimension and other.unit.tags is unit.tags
                if is_alike or (found[1] and len(word) > 1):
                    return True
        return False
