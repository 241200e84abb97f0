"""Units to offer inside a unit string."""

from __future__ import annotations

import re
from functools import lru_cache

from lsprotocol import types

from si_lint.lsp.positions import Positions
from si_lint.lsp.unit_strings import unit_string_at
from si_lint.output.style import harmless
from si_lint.source.spans import Span
from si_lint.units.catalogue import Catalogue
from si_lint.units.errors import UnitError
from si_lint.units.parser import parse_unit

TRIGGERS = ['"', "'", "/", "*", "·"]

_WORD = re.compile(r"(?:[^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹]|[°%‰µ])(?:[^\W⁰¹²³⁴⁵⁶⁷⁸⁹]|°)*")
# What leads up to the unit in "speed [m/s]" and "unit: m/s".
_LEAD = re.compile(r"(?i).*\[|\s*(?:units?|uom) *[:=]")
# An exponent or a unit variable comes next.
_NO_UNIT_NEXT = re.compile(r"(?:(?:\^|\*\*)[-+(]*|['-])\Z")
_GRAMMAR_WORDS = frozenset({"per", "square", "cubic", "squared", "cubed"})


def completions_at(
    positions: Positions, position: types.Position, catalogue: Catalogue
) -> list[types.CompletionItem]:
    line, column = positions.place(position)
    string = unit_string_at(positions.text, line, column)
    if string is None:
        return []
    words = (word.span() for word in _WORD.finditer(string.text))
    cursor = string.cursor
    start = next((start for start, end in words if start < cursor <= end), cursor)
    if not _unit_may_follow(string.text[:start], catalogue):
        return []
    typed = positions.range(Span(line, column - cursor + start, line, column))
    return [
        types.CompletionItem(
            label=spelling,
            kind=types.CompletionItemKind.Unit,
            detail=harmless(name),
            # Few keyboards have Ω or μ, so their names find them too.
            filter_text=None if spelling.isascii() else f"{spelling} {name}",
            text_edit=types.TextEdit(typed, spelling),
        )
        for spelling, name in _offers(catalogue)
    ]


@lru_cache(maxsize=4)
def _offers(catalogue: Catalogue) -> list[tuple[str, str]]:
    """Without spellings that would end the string."""
    return [offer for offer in catalogue.completions() if set(offer[0]).isdisjoint("\"'\\")]


def _unit_may_follow(before: str, catalogue: Catalogue) -> bool:
    """Not in a description, where a list would spring up at every word."""
    if lead := _LEAD.match(before):
        before = before[lead.end() :]
    if "]" in before or _NO_UNIT_NEXT.search(before):
        return False
    words = _WORD.findall(re.sub(r"'\w+", "", before))
    return all(word in _GRAMMAR_WORDS or _is_unit(word, catalogue) for word in words)


def _is_unit(word: str, catalogue: Catalogue) -> bool:
    try:
        parse_unit(word, catalogue)
    except UnitError:
        return False
    return True
