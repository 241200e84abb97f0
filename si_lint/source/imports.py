"""Finds a file's imports without parsing it.

A line of a docstring may pass for an import, which only makes a file seem to depend on more.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from si_lint.source.lexing import mask
from si_lint.source.lines import LineIndex, unify_line_ends

_KEYWORD = re.compile(r"import\b")
# What may stand before the keyword in its statement.
_LEAD = re.compile(r"\s*+(?:lazy\s++)?(?:from\b([\w.\s]*[.\s]))?")
_NAMES = re.compile(r"[ \t\f]*(?:\(((?:[\w\s,]|#[^\n]*)*)|([\w.,* \t\f]*))")
_COMMENT = re.compile(r"#[^\n]*")
_ALIAS = re.compile(r"\bas\b")
_LOOK_BACK = 1000


class Import(NamedTuple):
    """`import module as alias` if `member` is None, else `from module import member as alias`."""

    module: str
    level: int
    member: str | None
    alias: str | None


def scan_imports(text: str) -> Iterator[Import]:
    """Every import, wherever in the file it stands. One may come twice."""
    text = unify_line_ends(text)
    readings = [text]
    # Scan with and without joining continued lines: a backslash that ends a comment joins nothing.
    parts = text.split("\\\n")[:-1] if "\\" in text else []
    continued = (part[part.rfind("\n") + 1 :] for part in parts)
    if any("import" in line or "from" in line for line in continued):
        readings.append(text.replace("\\\n", " "))
    for reading in readings:
        for keyword in _KEYWORD.finditer(reading):
            yield from _statement_at(reading, *keyword.span())


def imports_by_line(text: str) -> Iterator[tuple[int, Import]]:
    """Slower than `scan_imports`, but exact: strings and comments are left out."""
    text = unify_line_ends(text)
    code, lines = mask(text).replace("\\\n", "  "), LineIndex(text)
    for keyword in _KEYWORD.finditer(code):
        line = lines.position(keyword.start())[0]
        yield from ((line, found) for found in _statement_at(code, *keyword.span()))


def _statement_at(text: str, start: int, end: int) -> Iterator[Import]:
    earliest = max(start - _LOOK_BACK, 0)
    before = text[max(text.rfind("\n", earliest, start), earliest) : start]
    lead = _LEAD.fullmatch(before, max(map(before.rfind, "\n;:")) + 1)
    names = lead and _NAMES.match(text, end)
    if not lead or not names:
        return
    source = "".join((lead[1] or "").split())
    module = source.lstrip(".")
    for item in _COMMENT.sub("", names[1] or names[2] or "").split(","):
        name, alias = item.strip(), ""
        if not name.isidentifier():
            name, alias, *_ = ["".join(part.split()) for part in (*_ALIAS.split(item), "")]
        if name and source:
            yield Import(module, len(source) - len(module), name, alias or None)
        elif name:
            yield Import(name, 0, None, alias or None)
