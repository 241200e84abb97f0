"""Finds the unit string under the cursor without a parse, since the code may be half typed."""

from __future__ import annotations

import re
from typing import NamedTuple

from si_lint.source.lexing import mask, prose
from si_lint.source.lines import LineIndex
from si_lint.source.spans import Span

# How far before a string its `Annotated[` is looked for.
_REACH = 4000
_MARK = re.compile(r"[][(){},]")
_RENAMED = re.compile(r"\bAnnotated +as +(\w+)|^(\w+) *= *(?:\w+\.)?Annotated *$", re.MULTILINE)
_LAST_NAME = re.compile(r"\b(\w+)\s*\Z")
_UNIT_KEY = re.compile(r"""(?i)(?:\b(?:units?|uom)\s*[=(]|["'](?:units?|uom)["']\s*:)\s*[ru]?\Z""")
_ITEM_START = re.compile(r"(?i),\s*[ru]?\Z")
_TEXT_BASE = re.compile(r"\s*(?:str|bytes|bool)\s*(?:\|\s*None\s*)?,")
_NUMBER_BASE = re.compile(r"\s*(?:float|int|complex)\s*,")
_QUOTED_TYPE = re.compile(r"[\w.\[\], |]*\[")


class UnitString(NamedTuple):
    """Metadata that may hold a unit, without its quotes."""

    text: str
    span: Span
    # How many of its characters lie before the place that was asked for.
    cursor: int
    on_array: bool
    # Whether it is given as `unit=...` or the like.
    explicit: bool


def unit_string_at(text: str, line: int, column: int) -> UnitString | None:
    """`text` has LF line ends."""
    if "Annotated" not in text:
        return None
    index = LineIndex(text)
    offset = index.offset(line, column)
    names = {"Annotated", *(one or other for one, other in _RENAMED.findall(text))}
    base = 0
    while bounds := _string_around(text, offset - base):
        quote, start, end = bounds
        content = text[start:end]
        if "\n" in content:
            break
        if role := _role(text[:quote], names):
            span = index.span(base + start, base + end)
            return UnitString(content, span, offset - base - start, *role)
        if not _QUOTED_TYPE.match(content):
            break
        text, base = content, base + start  # the whole annotation may be in quotes
    return None


def _string_around(text: str, offset: int) -> tuple[int, int, int] | None:
    """Where the string's quote is, and where its content starts and ends."""
    for start, end, is_comment in prose(text):
        if start >= offset:
            break
        if offset <= end and not is_comment and text[start] in "\"'":
            width = 3 if text.startswith(text[start] * 3, start) else 1
            is_closed = end - start >= 2 * width and text.endswith(text[start] * width, 0, end)
            first, last = start + width, end - width * is_closed
            if first <= offset <= last:
                return start, first, last
    return None


def _role(before: str, names: set[str]) -> tuple[bool, bool] | None:
    """`on_array` and `explicit` of a string that follows this text, if a unit can stand there."""
    code = mask(before)[-_REACH:]
    explicit = bool(_UNIT_KEY.search(before[-80:]))
    depth, follows_comma = 0, False
    for mark in reversed(list(_MARK.finditer(code))):
        if mark[0] in ")]}":
            depth += 1
        elif mark[0] == ",":
            follows_comma |= not depth
        elif depth:
            depth -= 1
        elif mark[0] == "[" and _name_before(code, mark.start()) in names:
            is_item = explicit or _ITEM_START.search(code)
            if not follows_comma or not is_item or _TEXT_BASE.match(code, mark.end()):
                return None
            return not _NUMBER_BASE.match(code, mark.end()), explicit
        elif explicit:
            follows_comma = False
        else:
            return None
    return None


def _name_before(code: str, end: int) -> str | None:
    found = _LAST_NAME.search(code, max(end - 80, 0), end)
    return found[1] if found else None
