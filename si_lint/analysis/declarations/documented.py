"""What a docstring says of one parameter, attribute or result."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from si_lint.analysis.declarations.docstrings import Entry
from si_lint.analysis.declarations.evidence import DOUBT, Evidence, agreed
from si_lint.analysis.declarations.prose import Description
from si_lint.units.catalogue import Catalogue

_SCALARS = frozenset(("float", "int", "integer"))
_NUMERIC = _SCALARS | frozenset(
    "numeric number numbers real scalar complex double floats ints float32 float64 array arrays"
    " ndarray arraylike series dataarray tensor list sequence iterable vector matrix".split()
)
_FILLERS = frozenset(
    "or of like optional none union np numpy npt pd pandas xr xarray torch a an the d n"
    " shape non negative positive required class obj".split()
)
_REMARK = re.compile(r"\bdefaults?\b.*|(?<= )[(\[].*|\b(?:in|shape) .*", re.IGNORECASE)
_NO_NUMBER = re.compile(
    r"(?:an? |the )?(?:whether|if|true|flag|function|callable|callback|name|dict\w*|mapping|column"
    r"|path|string|label|key|data ?frame|table|tuple|pair|object)\b",
    re.IGNORECASE,
)
# A summary that is about the result alone: "Return the air speed in m/s."
_ABOUT_RESULT = re.compile(
    r"(?:returns?|gets?|computes?|calculates?) (?:the |an? )?", re.IGNORECASE
)
_ABOUT_INPUT = re.compile(
    r"\b(?:for|from|given|using|with|based|when|if|at|to|of|and|by)\b", re.IGNORECASE
)


def _kind_words(entry: Entry) -> set[str]:
    kind = re.sub(r"tuple (?=of|or)", "list ", _REMARK.sub("", entry.kind).lower())
    return set(re.findall(r"[a-z]+(?:32|64)?", kind)) - _FILLERS


def is_scalar(entries: Sequence[Entry]) -> bool:
    """Whether the value is documented as a plain number, and never as an array."""
    kinds = [_kind_words(entry) for entry in entries]
    return bool(kinds) and all(words and words <= _SCALARS for words in kinds)


def scalar_type(entries: Sequence[Entry]) -> str | None:
    if not is_scalar(entries):
        return None
    return "float" if any("float" in _kind_words(entry) for entry in entries) else "int"


def unit_of_entries(
    entries: Sequence[Entry], catalogue: Catalogue, variables: Collection[str] = ()
) -> Evidence | None:
    """The unit on which all the entries for one value agree."""
    found = agreed(_unit_of_entry(entry, catalogue, variables) for entry in entries)
    return found and found._replace(origin=f"docstring `{found.origin}`")


def _unit_of_entry(
    entry: Entry, catalogue: Catalogue, variables: Collection[str]
) -> Evidence | None:
    words = _kind_words(entry)
    if not words <= _NUMERIC or (not words and _NO_NUMBER.match(entry.description.strip())):
        return DOUBT
    # The line of the type may hold the unit: "float [m]", "float, in metres".
    remark = re.search(r"(?<= )(?:[(\[]|in ).*", entry.kind)
    text = f"{entry.description.strip()}. {remark[0]}" if remark else entry.description
    return Description(entry.name, text, catalogue, variables).unit()


def summary_as_result(summary: str, name: str, *, takes_input: bool) -> list[Entry]:
    """A summary stands in for a missing section where it can speak of nothing but the result."""
    verb = _ABOUT_RESULT.match(summary)
    text = summary[verb.end() :] if verb else summary
    if takes_input and (not verb or _ABOUT_INPUT.search(text)):
        return []
    return [Entry(name, "", text)]
