"""Finding the unit in the description of one value: a docstring's entry, or a comment."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from si_lint.analysis.declarations.quantity_words import sure_naming
from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.evidence import (
    COUNT_READING,
    PURE_READING,
    Evidence,
    agreed,
    doubt,
    same_unit,
)
from si_lint.analysis.declarations.text.names import kinds_named
from si_lint.analysis.declarations.text.spellings import (
    in_ascii,
    in_context,
    is_exotic,
    spelled,
    with_plain_units,
)
from si_lint.lazy import lazy
from si_lint.units.algebra import TIME, Unit
from si_lint.units.catalogue import Catalogue

# A pattern that opens with a literal is sought far faster, so these look behind only after it.
# Not `x[i]`, `f(x)` or the citation `[A]_`.
_SQUARE = re.compile(r"\[(?<![\w\]]\[)(?<!\(\)\[)([^][]{1,48})\](?![_(])")
_ROUND = re.compile(r"\((?<![\w\])/*^·]\()(?<![/*] \()((?:[^()]|\([^()]*\)){1,48})\)(?![²³^*/])")
_INTRODUCTION = re.compile(
    r"\b[Ii]n (?:units? of )?|\b[Uu]nits?(?: ?[:=]| is| are| of) ?(?:in )?|\bUse (?=decimal deg)"
    r"|\b(?:from|between) [-+]?\d[\d.]*°? (?:to|and) [-+]?\d[\d.]* ?(?=deg|rad|°)"
)
_PHRASE = re.compile(r"(?::math:|[^,;:.[\]]|\.(?=\w))*")
_PURE_SENTENCE = re.compile(
    r"(?i)(?:^|[.,] )(unitless|dimensionless)(?:[.,]|$)|^(?:the |an? )?(unitless|dimensionless) "
)
_SENTENCE_END = re.compile(r"\. (?<!\be\.g\. )(?<!\bi\.e\. )(?<!\bdeg\. )(?![a-z])")
# After these words the text is about something other than the value itself.
_DIGRESSION = re.compile(
    r"(?i)(?<![-\w])(?:for|from|using|(?<!array )with|based|when|if|where|whether|which|that|to"
    r"|per|by|number of)\b"
    r"|\bgiven (?!$)"
)
_PREAMBLE = re.compile(
    r"(?i)^(?:an? |the )?(?:optional |positive |single )*(?:number|float|integer|list|array)"
    r"(?: value)?(?: between \S+ and \S+)?"
    r" (?:for|of(?= the)|of numbers for|(?:that|which) (?:represents|indicates)|representing) "
)
_NO_SUBJECT = re.compile(
    r"(?i)(?:(?:it|they|this|the|must|should|be|is|are|given|measured|expressed|specified|values?"
    r"|both|all|each|always|may|can|ranges?|ranging|contained|lie) )*"
)
_HEDGE = re.compile(
    r"(?i)\b(?:same|any|arbitrary|other|consistent|whatever|matching|those) (?:\w+ )?units?\b"
    r"|\bunits? (?:must|should|can|may|need|depends?|match)|\bunits? (?:\w+ ){0,3}(?:same|as)\b"
    r"|\b(?:typically|usually|normally|often|default|e\.g\.|example|not),? (?:in |\[(?!\d))"
    r"|\bif (?:given |it is )?in\b|\bunless\b|\bdepending on\b"
)
_COUNT = re.compile(r"(?i)(?:the |an? )?(?:total |maximum |minimum |max |min )?number of (\w+s)\b")
_SHAPE = re.compile(r"(?i)(?:shape|dims|index|indices|of (?:size|length|dimensions?)):? $")
# Symbols that are as often a variable or a word, and need a word such as "mass" beside them.
_PLAIN_SYMBOLS = frozenset(("m", "s", "K", "V", "A", "W", "J", "C", "F", "%", "°", "-"))
_WORDS_TOO = frozenset("in min second minute hour day week month year degree".split())
_OTHER_UNITS = re.compile(
    r"(?<![\d.] )(?<![\w/^*\\])[A-Za-z]{4,}\b(?![/^*])|\b(?:or|and) (?:in )?([^ ,.;)]+)"
)
FRACTION = r"(?i)\bfraction|\b0(?:\.0)? ?(?:and|to|-|,|\.\.) ?1(?:\.0)?\b(?!\.?\d)"
_QUALIFIER = re.compile(r"^(?:electrical|mechanical|elec\.?|mech\.?) ")
_REMARKS = frozenset("rms RMS peak pk ac AC dc DC".split())
# A unit stands near the start of a description. The bound keeps the searches below cheap.
_LONGEST = 2000
_MOST_WORDS = 6


class Description:
    """`variables` are the names that a letter in the text may stand for."""

    def __init__(
        self, name: str, text: str, catalogue: Catalogue, variables: Collection[str] = ()
    ) -> None:
        self._name, self._text = name, _PREAMBLE.sub("", with_plain_units(text[:_LONGEST]))
        self._catalogue, self._variables = catalogue, variables
        end = _SENTENCE_END.search(self._text)
        self._opening = self._text[: end.start()] if end else self._text
        self._subject = f"{name} {self._opening}"

    def unit(self, *, as_comment: bool = False) -> Evidence | None:
        """None where no unit is named, and a doubt where it is not one unit for certain."""
        stated = [*self._bracketed(), *self._introduced()]
        if not any(stated):
            stated = self._set_apart(as_comment)
        if pure := "less" in self._text.lower() and _PURE_SENTENCE.search(self._text):
            stated.append(Evidence((PURE_READING,), pure[1] or pure[2]))
        found = agreed(stated)
        if found is not None and not found.readings:
            return found
        if (found or "nit" in self._text) and (hedge := _HEDGE.search(self._text)):
            return doubt(f"`{hedge[0].strip(' ([')}` leaves the unit open")
        if found is None:
            return None if as_comment else self._count()
        if other := self._another_offered(found):
            return doubt(f"both `{found.quote}` and `{other}` are stated")
        alternative = re.search(r"\(or ([^()]+)\)", self._opening)
        kinds = vocabulary.kinds_in(alternative[1]) if alternative else None
        if alternative and kinds and not vocabulary.fitting(found.readings, kinds):
            return doubt(f"`{alternative[0]}` leaves the unit open")
        if self._is_of_formula():
            return doubt(f"`{found.quote}` may be the unit of a formula")
        return self._weighed(found)

    def _weighed(self, found: Evidence) -> Evidence | None:
        """A word for the quantity confirms a reading. Without one, its form must show a unit."""
        if vocabulary.fitting(found.readings, [*self._chief_kinds(), *kinds_named(self._name)]):
            return found._replace(is_confirmed=True)
        if is_exotic(found.readings[0].written):
            return None
        if self._contradicts(found):
            return doubt(f"`{found.quote}` is no unit of the quantity that is described")
        is_clear = found.quote[0] == "[" or len(found.quote.strip("()").removeprefix("in ")) > 1
        return found if is_clear else found.as_prose()

    def _contradicts(self, found: Evidence) -> bool:
        """Whether the text opens with a word for another quantity, as in "Density [m]"."""
        subject = re.split(r" (?:of|in|at|for|to|between|from) | ?[,.:(\[]", self._opening)[0]
        naming = sure_naming(subject)
        is_bare = naming is not None and subject.lower().removeprefix("the ") == naming.word
        return is_bare and found.readings[0] != PURE_READING

    def first_unit(self) -> Evidence | None:
        """The unit with which the text opens: `in km`, `[km]` or `(km)`."""
        if bracket := _SQUARE.match(self._text) or _ROUND.match(self._text):
            return self._read(bracket[1], bracket[0], is_marked=bracket[0][0] == "[")
        start = _INTRODUCTION.match(self._text)
        return start and self._after(start)

    @lazy
    def _kinds(self) -> list[Unit]:
        return vocabulary.kinds_in(self._subject)

    def _read(self, text: str, quote: str, *, is_marked: bool = False) -> Evidence | None:
        """`is_marked` says that nothing but a unit usually stands in this place."""
        is_formula = text.startswith((":math:", "$", "`"))
        text = _QUALIFIER.sub("", text.strip().removeprefix(":math:").strip("`$"))
        if quote[0] != "[" and text.isalpha() and len(text) <= 3:
            if is_formula if len(text) == 1 else not vocabulary.is_familiar(in_ascii(text)):
                return None
        if quote[0] != "[" and len(text) > 5 and vocabulary.kinds_in(text):  # "earth radius"
            return None
        found = in_context(text, self._subject, self._catalogue)
        if found is None or not found.readings:
            return found
        is_plain = text in "%°" or (is_marked and text in _PLAIN_SYMBOLS)
        if (len(text) == 1 and not is_plain) or (text in _WORDS_TOO and quote[0] != "["):
            if not is_marked and self._is_no_unit_here(text, found.readings[0].unit):
                return None
            is_unopposed = text in "msK" and self._kinds == [] and len(self._text) > len(quote)
            is_unopposed |= quote == "(s)" and self._opening.rstrip(".").endswith(" (s)")
            if not (is_unopposed or vocabulary.fitting(found.readings, self._kinds)):
                return None
        return found._replace(quote=quote)

    def _is_no_unit_here(self, text: str, unit: Unit) -> bool:
        """As in "time in day", "rows in m" and "delay (d)"."""
        if text in _WORDS_TOO:
            return bool(unit.dimension[TIME])
        is_symbol = text in (self._name, "d", "a", "t", "l")
        return is_symbol or text in self._variables or (text == "h" and "step" in self._subject)

    def _bracketed(self) -> Iterator[Evidence | None]:
        has_square = False
        for found in _SQUARE.finditer(self._text):
            if not _SHAPE.search(self._text, 0, found.start()):
                unit = self._read(found[1], found[0], is_marked=True) or self._listed(found)
                has_square |= unit is not None
                # "[W] or [base SI]": the second is a unit too, though not one that can be read.
                is_rival = self._text.endswith(" or ", 0, found.start())
                yield unit or (doubt(f"`{found[0]}` is offered too") if is_rival else None)
        brackets = _ROUND.finditer(_SQUARE.sub("[]", self._text)) if "(" in self._text else ()
        for found in brackets:
            before = found.string[: found.start()]
            is_aside = _SENTENCE_END.search(before) and not before.endswith(". ")
            if not (_SHAPE.search(before) or is_aside or (has_square and len(found[1]) <= 2)):
                yield self._read(found[1], found[0]) or self._listed(found)

    def _listed(self, bracket: re.Match[str]) -> Evidence | None:
        """`(degrees, from north)` gives a unit, and `(m, m/s)` those of a mixed vector."""
        first, *others = re.split(r"[,;] ?| or ", bracket[1])
        if not others:
            return None
        if any(len(part) > 1 and self._read(part, f"({part})") for part in others):
            return doubt(f"`{bracket[0]}` lists several units")
        is_remark = all(len(part) > 4 or part in _REMARKS for part in others)
        return self._read(first, f"({first})") if is_remark else None

    def _introduced(self) -> Iterator[Evidence | None]:
        for start in _INTRODUCTION.finditer(self._text):
            found = self._after(start)
            if found is None:
                continue
            sentence = _SENTENCE_END.split(self._text[: start.start()])[-1]
            if " * " in sentence:  # an item of a list is about one choice of the value
                continue
            is_opening = start.start() < len(self._opening)
            clause = sentence.rpartition(", ")[2] if is_opening else sentence
            is_apart = start[0][0] in "Uu" or _NO_SUBJECT.fullmatch(clause)
            if is_apart or (is_opening and sentence.endswith("(")):
                yield found
            elif operator := is_opening and _operator_in(sentence):
                yield doubt(f"`{found.quote}` may be the unit inside the {operator}")
            else:
                is_direct = is_opening and not _DIGRESSION.search(sentence)
                if is_direct or vocabulary.fitting(found.readings, self._chief_kinds()):
                    yield found

    def _chief_kinds(self) -> list[Unit]:
        chief = vocabulary.kinds_in(_DIGRESSION.split(self._opening, maxsplit=1)[0])
        return chief or list(kinds_named(self._name))

    def _after(self, start: re.Match[str]) -> Evidence | None:
        """The longest unit that follows an introduction, and ends where a unit may end."""
        phrase = _PHRASE.match(self._text, start.end())
        words = re.sub(r"^decimal ", "", phrase[0] if phrase else "").split()[: _MOST_WORDS + 1]
        enders = vocabulary.words("after unit")
        for count in range(min(len(words), _MOST_WORDS), 0, -1):
            text, following = " ".join(words[:count]), words[count : count + 1]
            if text.count(")") > text.count("("):
                text, following = text[: text.rindex(")")], []
            if following and following[0].lower() not in enders:
                if not re.fullmatch(r"\(.*|[a-z]{2,}(?:ing|[^e]ed)", following[0]):
                    continue
            if words[count - 1] not in enders:
                if found := self._read(text, start[0] + text, is_marked=start[0][0] in "Uu"):
                    return found
        return None

    def _set_apart(self, as_comment: bool) -> list[Evidence | None]:
        """A text may be a bare unit, or begin or end with one: `m/s, at sea level`."""
        text = self._text if as_comment else self._opening
        parts = re.split(r"[,;:] | -+ | \((?=[a-z]+ [a-z]+)", text.removesuffix("."))
        if len(parts) > 2 and " " not in parts[1]:  # a list, such as "hour, min, sec"
            return []
        is_whole = as_comment and len(parts) == 1
        if is_whole and _is_capitalised_unit(parts[0]):
            return [self._read(parts[0].lower(), parts[0], is_marked=True)]
        return [
            self._read(part, part, is_marked=is_whole and part not in _WORDS_TOO)
            for part in dict.fromkeys((parts[0], parts[-1]))
            if part and part.count(" ") < _MOST_WORDS and not re.fullmatch("[A-Z][a-z]{3,}", part)
        ]

    def _count(self) -> Evidence | None:
        """A "number of cells" is a count, and a "number of seconds" also a time."""
        found = _COUNT.match(self._text)
        if found is None or re.search(r"\b(?:per|each|every)\b|/", self._opening):
            return None
        words = re.findall(r"\w+", self._opening[found.start(1) :])
        measure = spelled(words[0], self._catalogue) if len(words[0]) > 3 else None
        if _WORDS_TOO.intersection(words[1:]) - {"in"}:  # "in a day"
            return None
        if any(len(word) > 3 and spelled(word, self._catalogue) for word in words[1:3]):
            return None
        if measure and not measure.unit.dimension:
            return None
        return Evidence((measure, COUNT_READING) if measure else (COUNT_READING,), found[0])

    def _is_of_formula(self) -> bool:
        """As in "the region ends at limit x voltage [V]", said of `limit`."""
        if re.search(r"\) (?:divided|multiplied) by", self._opening):
            return True
        if len(self._name) < 2 or self._name not in self._text:
            return False
        return bool(re.search(rf"\b{re.escape(self._name)}`*\)? (?:[x*×]|times) ", self._text))

    def _another_offered(self, stated: Evidence) -> str | None:
        """As in "in radians, or degrees if `deg` is set" and "fraction of the load [%]"."""
        unit = stated.readings[0].unit
        if unit.scale != 1 and not unit.dimension and not unit.tags:
            if found := re.search(FRACTION, self._text):
                return found[0]
        for found in _OTHER_UNITS.finditer(self._text):
            word = found[1] or found[0]
            other = spelled(word, self._catalogue)
            if (
                other is None
                or self._text.endswith(("per ", "square ", "cubic "), 0, found.start())
                or word.lower() in _WORDS_TOO
                or word == "atmosphere"
                or word in re.split(r"\W+", stated.quote)
            ):
                continue
            if not any(same_unit(other.unit, own.unit) for own in stated.readings):
                is_alike = other.unit.dimension is unit.dimension and other.unit.tags is unit.tags
                if (is_alike and unit != PURE_READING.unit) or (found[1] and len(word) > 1):
                    return word
        return None


def _is_capitalised_unit(word: str) -> bool:
    """`Watts` and `Seconds`, where `Newton` and `Pascal` may name a method."""
    return word.istitle() and word[-1] == "s" and word.lower() in vocabulary.endings()


def _operator_in(text: str) -> str | None:
    """The "log" of "log of the pressure"."""
    taken = re.findall(r"(\w+) (?:of |between )", text.lower())
    taken += re.findall(r"\b(sine|cosine|tangent) $", text.lower())
    return next((word for word in taken if word in vocabulary.words("operator")), None)
