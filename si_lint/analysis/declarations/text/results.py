"""What a docstring says of a function's result, and of each member where that is a tuple."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import libcst as cst

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.docstrings import Entry
from si_lint.analysis.declarations.text.documented import BULLET
from si_lint.source import syntax

_VERB = re.compile(
    r"(?i)(?:get or set|returns?|gets?|gives?|computes?|calculates?|estimates?|finds?)"
    r" (?:the |an? )?"
)
_ABOUT_INPUT = re.compile(r"(?i),? \b(?:from|given|using|with|based|when|if|by|as a function)\b")
_LINK = re.compile(r"(?i)\b(?:for|at|to|of|and|between)\b")
_ROW = re.compile(r"\n(?=\w+ ?(?:\([^()]*\))? ?: )")
_TUPLE = re.compile(r"(?i)^(?:an? )?(?:\w+-)?(?:tuple|pair)(?: of| with| containing)?:? ")
_GROUP = re.compile(r"[(\[]((?:[^][()]|\([^()]*\)|\[[^][]*\])*)[)\]](.*)")
_COMMA = re.compile(r"(?:,? and |[,;] )(?![^(\[]*[)\]])")
_LEAD_IN = re.compile(r"(?i)\btuple\b|:$")
_KEY_ROW = re.compile(r"""(?:^|\n)(?:[-*+] +)?[`'"*]*(\w+)[`'"*]*(?: ?\(\w+\))? ?(?::| -+) """)
_FOR_EVERY_KEY = re.compile(r"\ball (?:\w+ ){0,2}(in [^():.]+)")
_FOR_ALL = re.compile(r"\b(?:both|all|each) (in .*|[(\[].*)")


def returned_by(function: cst.FunctionDef) -> list[cst.BaseExpression]:
    """What the `return` statements give, but for None."""
    values = (s.value for s in syntax.statements_in(function.body.body) if type(s) is cst.Return)
    return [value for value in values if value and getattr(value, "value", "") != "None"]


def summary_as_result(summary: Entry, name: str, parameters: Sequence[str]) -> list[Entry]:
    """A summary stands in for a missing section where it can speak of nothing but the result."""
    text = " ".join(summary.description.split())
    verb = _VERB.match(text)
    text = text[verb.end() :] if verb else text
    if parameters:
        text = _ABOUT_INPUT.split(text.partition(". ")[0])[0]
        mark = re.search(r" in | ?[(\[]", text)
        subject, unit = (text[: mark.start()], text[mark.start() :]) if mark else (text, "")
        head, *rest = _LINK.split(subject, maxsplit=1)
        text = subject + _LINK.split(unit, maxsplit=1)[0]
        # "Time to climb to an altitude in feet" ends in the unit of something else.
        others = [word for part in rest for word in vocabulary.words_of(part)]
        if not unit or any(word in parameters or vocabulary.kinds_of(word) for word in others):
            return []
        first, second = (*head.lower().split(), "", "")[:2]
        is_verb = first.endswith("s") or first in vocabulary.words("setter")
        is_noun = vocabulary.kinds_of(first) or (not is_verb and vocabulary.kinds_of(second))
        if not (verb or is_noun) or (rest and not vocabulary.kinds_in(head)):
            return []
    return [summary._replace(name=name, description=text)]


def keys_of(entries: Sequence[Entry]) -> dict[str, Entry]:
    """The keys or columns that the description of a dict or a table lists."""
    found = {}
    for entry in entries:
        lead, *rows = _KEY_ROW.split(entry.description)
        shared = _FOR_EVERY_KEY.search(" ".join(lead.split()))
        for key, text in zip(rows[::2], rows[1::2], strict=True):
            found[key] = Entry(key, "", f"{text}. {shared[1]}" if shared else text, entry.lines)
    return found


def members_of(
    entries: Sequence[Entry], tuples: Sequence[cst.Tuple], has_unit: Callable[[Entry], bool]
) -> Sequence[Entry] | None:
    """An entry for each member of the tuples that are returned, if the text tells them apart."""
    sizes = {len(node.elements) for node in tuples}
    if len(sizes) > 1 or any(type(e) is not cst.Element for t in tuples for e in t.elements):
        return None
    if len(entries) > 1 and not entries[0].name and _LEAD_IN.search(" ".join(entries[0][1:3])):
        entries = entries[1:]
    size = sizes.pop() if sizes else len(entries)
    if len(entries) == 1:
        entries = _split(entries[0], size, has_unit)
    if len(entries) != size:
        return None
    order = [entry.name.lower() for entry in entries]
    for node in tuples:
        names = [syntax.last_name(element.value).lower() for element in node.elements]
        if any(
            name and name != own and name in order for name, own in zip(names, order, strict=True)
        ):
            return None
    return entries


def _split(entry: Entry, size: int, has_unit: Callable[[Entry], bool]) -> list[Entry]:
    def each(texts: Sequence[str]) -> list[Entry]:
        named = [re.match(r"[`*]*(\w+)[`*]*(?: ?\([^()]*\))? ?: ", text) for text in texts]
        return [
            Entry(found[1] if found else "", "", text[found.end() if found else 0 :], entry.lines)
            for text, found in zip(texts, named, strict=True)
        ]

    for separator in (BULLET, _ROW):
        rows = separator.split(entry.description)
        if len(rows) > 1 and len(rows) in (size, size + 1):
            return each(rows[-size:])
    text = _TUPLE.sub("", " ".join(entry.description.split())).partition(". ")[0]
    if shared := _FOR_ALL.search(text):
        return each([f"{text[: shared.start()]}. {shared[1]}"] * size)
    group = _GROUP.match(text)
    parts = _COMMA.split(group[1] if group else text)
    if len(parts) != size:
        return []
    if group and not _COMMA.search(group[2]) and not any(map(has_unit, each(parts))):
        return each([part + group[2] for part in parts])  # "(x, y) in metres"
    members = each(parts)
    # "Latitude and longitude in degrees", but not "distance and bearing in degrees".
    kinds = [vocabulary.kinds_in(part.partition(" in ")[0]) for part in parts]
    unit = re.search(r" (?:in .*|[(\[].*)", parts[-1])
    if unit and not any(map(has_unit, members[:-1])) and kinds[0] and kinds[1:] == kinds[:-1]:
        return each([part + unit[0] for part in parts[:-1]]) + members[-1:]
    return members
