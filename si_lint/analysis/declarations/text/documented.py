"""What the entries of a docstring say of one value."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.docstrings import Entry
from si_lint.analysis.declarations.text.evidence import NO_NUMBER, Evidence, agreed
from si_lint.analysis.declarations.text.prose import Description
from si_lint.units.catalogue import Catalogue

_SCALARS = frozenset(("float", "int", "integer"))
_REMARK = re.compile(r"(?i)\bdefaults?\b.*|(?<= )[(\[].*|^\[.*|\b(?:in|shape) .*")
_OPENS_WITH_TYPE = re.compile(
    r"(?i)\(?(?:an? |the )?(?:optional )?(data ?frame|[a-z]+)\b(?! \w+ in)"
)
_CONDITION = re.compile(r"(?i)(?:whether|if|true (?:if|when|to|for))\b")
_WITHOUT_DIMENSION = re.compile(
    r"(?i)dimensionless|unitless|non-?dim|normali[sz]ed|fraction|\[-\]|sample|pixel| and "
)
BULLET = re.compile(r"(?:^|\n)[-*+•] +")
# More words than this, none of them a type, are a description that stands in a type's place.
_LONGEST_TYPE = 1


@lru_cache(maxsize=4096)
def _type_words(kind: str) -> frozenset[str]:
    words = re.findall(r"[a-z]+(?:32|64)?", _REMARK.sub("", kind).lower())
    return frozenset(words) - vocabulary.words("filler")


def scalar_type(entries: Sequence[Entry]) -> str | None:
    """`float` or `int`, if the value is documented as a plain number and never as an array."""
    kinds = [_type_words(entry.kind) for entry in entries]
    if not kinds or not all(words and words <= _SCALARS for words in kinds):
        return None
    return "float" if any("float" in words for words in kinds) else "int"


def may_be_no_number(entries: Sequence[Entry]) -> bool:
    """Whether a type is offered beside the numeric one, as in "float or str"."""
    plain = vocabulary.words("numeric") | (vocabulary.words("container") - {"tuple"})
    kinds = (_type_words(re.sub("tuple (?=of|or)", "list ", entry.kind)) for entry in entries)
    return any(words & (plain | {"tuple"}) and not words <= plain for words in kinds)


def unit_of_entries(
    entries: Sequence[Entry], catalogue: Catalogue, letters: frozenset[str] = frozenset()
) -> Evidence | None:
    """The unit on which all the entries for one value agree. `letters` are names of variables."""
    found = []
    for entry in entries:
        evidence = _unit_of(entry.name, entry.kind, entry.description, catalogue, letters)
        found.append(evidence and evidence._replace(lines=entry.lines))
    return agreed(found)


@lru_cache(maxsize=8192)
def _unit_of(
    name: str, kind: str, description: str, catalogue: Catalogue, letters: frozenset[str]
) -> Evidence | None:
    def read(text: str) -> Evidence | None:
        return Description(name, text, catalogue, letters).unit() if text else None

    # The items of a list are choices or keys, each with a unit of its own.
    description = BULLET.split(description, maxsplit=1)[0].strip()
    words = _type_words(kind)
    if words & vocabulary.words("own unit"):
        return NO_NUMBER
    if words & vocabulary.words("numeric") or words & vocabulary.words("container"):
        if words & vocabulary.words("no number") and not words & vocabulary.words("numeric"):
            return NO_NUMBER
        # The line of the type may hold the unit: "float [m]", "float, in metres", "float, m/s".
        remark = re.search(r"(?<= )(?:[(\[]|in ).*|(?<=, )\S*[/^]\S*$", kind)
        return read(f"{description}. {remark[0]}" if remark else description)
    if words & vocabulary.words("no number") or (not kind and _opens_with_type(description)):
        return NO_NUMBER
    if len(words) > _LONGEST_TYPE or not words:
        return read(f"{kind} {description}".strip())
    # One unknown word is a unit, as in `x (m): ...`, or a class.
    as_unit = read(kind) or Description(name, f"[{kind}]", catalogue).unit()
    return agreed((as_unit, read(description))) if as_unit else NO_NUMBER


def _opens_with_type(description: str) -> bool:
    found = _OPENS_WITH_TYPE.match(description)
    word = found[1].lower().replace(" ", "") if found else ""
    return word in vocabulary.words("no number") or bool(_CONDITION.match(description))


def subject_of(description: str) -> str:
    """The words with which a description opens: "Air density" of "Air density at the hub"."""
    opening = re.split(r"[.,;:(\[\n]| -", description, maxsplit=1)[0]
    opening = re.sub(r"(?i)^(?:the|an?) ", "", opening.strip())
    return re.split(r" (?:which|that|used|as|where|when|if|along|across|through) ", opening)[0]


def is_plain_number(entry: Entry) -> bool:
    """Whether an entry describes a number with a dimension, and no text, flag or ratio."""
    words = _type_words(entry.kind)
    if words & vocabulary.words("no number") and not words & vocabulary.words("numeric"):
        return False
    return not (_opens_with_type(entry.description) or _WITHOUT_DIMENSION.search(entry.description))
