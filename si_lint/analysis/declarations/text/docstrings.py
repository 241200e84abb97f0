"""The entries of a docstring: NumPy, Google, Sphinx and Doxygen style, and home-made tables."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from si_lint.analysis.declarations.text import vocabulary


class Entry(NamedTuple):
    name: str
    kind: str  # the documented type, with whatever else stands on its line
    description: str
    # The first and last line within the docstring, counted from 0.
    lines: tuple[int, int] = (0, 0)


@dataclass
class Docstring:
    parameters: list[Entry] = field(default_factory=list)
    attributes: list[Entry] = field(default_factory=list)
    results: list[Entry] = field(default_factory=list)
    # The rows of a table that has no title.
    untitled: list[Entry] = field(default_factory=list)
    # The running text, as entries without a name. The first is the summary.
    paragraphs: list[Entry] = field(default_factory=list)


class _Line(NamedTuple):
    number: int
    indent: int
    text: str


_RULE = re.compile(r"[-=~^]{3,}")
_TITLE = re.compile(r"[*#]* ?([A-Za-z][A-Za-z ]{0,22}?)(?:\(s\))?\**(?: ?:\**|:\** +(.+))?")
_LONGEST_TITLE = 40
_FIELD = re.compile(r":(\w+)(?: ([^:]+))?:\s*(.*)")
_TAG = re.compile(r"[@\\](?:(returns?|rtype)|(param|type|ivar)(?:\[.*?\])? +(\w+))\b ?:?\s*(.*)")
_NAME = r"[*`]*[^\W\d][\w.]*[*`]*"
_HEAD = re.compile(
    rf"(?:[-*+•] +)?({_NAME}(?: ?, ?{_NAME})*)"
    r"(?:\s*\(((?:[^()]|\([^()]*\))*)\))?"
    r"(?:\s*(:)\s*|\s+(?:-+|=|–|—)\s+|\s+(?=\[)|\s{2,}|$)(.*)"
)
_TYPED_RESULT = re.compile(r"([\w.]+(?:\[.*?\])?(?: (?:\||or) [\w.]+)*): (.*)")


@lru_cache(maxsize=1024)  # an edit changes few of them
def parse_docstring(text: str) -> Docstring:
    docstring = Docstring()
    lines = _lines_of(text)
    types: dict[str, str] = {}
    at = 0
    while at < len(lines):
        if found := _field(lines[at].text):
            at = _read_field(docstring, types, lines, at, *found)
        elif title := _title(lines, at, is_inside=False):
            at = _read_section(docstring, lines, at, *title)
        else:
            at = _read_paragraph(docstring, lines, at)
    for entries in (docstring.parameters, docstring.attributes, docstring.results) if types else ():
        entries[:] = [
            entry._replace(kind=entry.kind or types.get(entry.name, "")) for entry in entries
        ]
    return docstring


def _lines_of(text: str) -> list[_Line]:
    """Without the blank ones. The first line has the margin of the rest."""
    lines = [
        _Line(number, line.index(stripped[0]), stripped)
        for number, line in enumerate(text.expandtabs().split("\n"))
        if (stripped := line.strip())
    ]
    if len(lines) > 1 and lines[0].number == 0:
        lines[0] = lines[0]._replace(indent=min(line.indent for line in lines[1:]))
    return lines


def _follows(lines: list[_Line], at: int) -> bool:
    return lines[at].number == lines[at - 1].number + 1


def _field(text: str) -> tuple[str, str, str] | None:
    """The tag, argument and text of `:param float x: ...` and `@param x ...`."""
    if text[0] == ":" and (found := _FIELD.fullmatch(text)) and not found[3].startswith("`"):
        return found[1], found[2] or "", found[3]
    if text[0] in "@\\" and (found := _TAG.fullmatch(text)):
        return found[1] or found[2], found[3] or "", found[4]
    return None


def _title(lines: list[_Line], at: int, *, is_inside: bool) -> tuple[str, str, bool] | None:
    """The section that a line opens, the text after its title, and whether it is underlined."""
    text = lines[at].text
    below = lines[at + 1].text if at + 1 < len(lines) else ""
    is_underlined = below[:1] in "-=~^" and _RULE.fullmatch(below) is not None
    if not is_underlined and len(text.strip("*#")) > _LONGEST_TITLE and ":" not in text:
        return None
    found = _TITLE.fullmatch(text)
    section = found and vocabulary.section_titled(found[1].lower())
    if is_underlined:
        return section or "other", "", True
    # Inside a section, `output:` is an entry.
    if found and section and (found[1][0].isupper() or (":" in text and not is_inside)):
        return section, found[2] or "", False
    return None


def _read_field(
    docstring: Docstring,
    types: dict[str, str],
    lines: list[_Line],
    start: int,
    tag: str,
    argument: str,
    text: str,
) -> int:
    end = start + 1
    while end < len(lines) and not _field(lines[end].text):
        if lines[end].indent <= lines[start].indent and not _follows(lines, end):
            break
        end += 1
    text = "\n".join((text, *(line.text for line in lines[start + 1 : end]))).strip()
    head, _, bracketed = re.sub(r" ?, ?", ",", argument.strip()).partition(" (")
    kind, _, names = head.rpartition(" ")
    section = vocabulary.section_titled(tag.lower())
    if tag in ("type", "vartype", "rtype"):
        types[names] = text
    elif section in ("parameters", "attributes", "results"):
        span = lines[start].number, lines[end - 1].number
        for name in names.split(","):
            getattr(docstring, section).append(Entry(name, kind or bracketed[:-1], text, span))
    return end


def _read_section(
    docstring: Docstring, lines: list[_Line], at: int, section: str, rest: str, is_underlined: bool
) -> int:
    title, start = lines[at], at + 1 + is_underlined
    is_indented = not is_underlined and start < len(lines) and lines[start].indent > title.indent
    end = start
    while end < len(lines) and not _field(lines[end].text):
        if lines[end].indent <= title.indent:
            if is_indented or (rest and not _follows(lines, end)):
                break
            if _title(lines, end, is_inside=True):
                break
        end += 1
    block = lines[start:end]
    if rest:
        block.insert(0, _Line(title.number, block[0].indent if block else 0, rest))
    if section == "notes" and block:
        docstring.paragraphs += [Entry("", "", "")] * (not docstring.paragraphs) + [_joined(block)]
    elif section != "other" and block:
        getattr(docstring, section).extend(_entries(block, section == "results", is_underlined))
    return end


def _read_paragraph(docstring: Docstring, lines: list[_Line], start: int) -> int:
    end = start + 1
    while end < len(lines) and _follows(lines, end):
        if _field(lines[end].text) or _title(lines, end, is_inside=False):
            break
        end += 1
    block = lines[start:end]
    if not block[0].text.startswith((">>>", "..")):
        docstring.paragraphs.append(_joined(block))
        rows = (n for n, line in enumerate(block) if _HEAD.fullmatch(line.text))
        if (first := next(rows, None)) is not None:
            docstring.untitled += _entries(block[first:], False, False)
    return end


def _joined(block: list[_Line]) -> Entry:
    text = "\n".join([line.text for line in block])
    return Entry("", "", text, (block[0].number, block[-1].number))


def _items(block: list[_Line]) -> Iterator[list[_Line]]:
    """Each line that starts an entry, with those that continue it."""
    item = [block[0]]
    for at, line in enumerate(block[1:], 1):
        has_body = at + 1 < len(block) and block[at + 1].indent > line.indent
        is_head = (
            has_body or _HEAD.fullmatch(line.text) or "): " in line.text or not _follows(block, at)
        )
        if line.indent <= item[0].indent and is_head:
            yield item
            item = []
        item.append(line)
    yield item


def _entries(block: list[_Line], of_results: bool, is_underlined: bool) -> Iterator[Entry]:
    for number, item in enumerate(_items(block)):
        head, whole = item[0].text, _joined(item)
        body = whole.description[len(head) + 1 :]
        found = _HEAD.fullmatch(head)
        if found and not (of_results and _is_type(found[1]) and not (found[3] and is_underlined)):
            kind, text = found[2] or "", f"{found[4]}\n{body}".strip()
            if found[3] and not kind and (is_underlined or " :" in head):
                kind, text = found[4], body
            for name in found[1].split(","):
                yield Entry(name.strip(" *`").rpartition(".")[2], kind, text, whole.lines)
        elif not of_results:
            continue
        elif typed := _TYPED_RESULT.fullmatch(head):
            yield Entry("", typed[1], f"{typed[2]}\n{body}".strip(), whole.lines)
        elif body and is_underlined and item[1].indent > item[0].indent:
            yield Entry("", head, body, whole.lines)
        elif not number or head[0] in "-*":
            yield whole


def _is_type(name: str) -> bool:
    word = name.strip("*`").rpartition(".")[2]
    is_class = re.fullmatch(r"[A-Z][a-z]{4,}\w*", word) and not vocabulary.kinds_of(word.lower())
    return bool(is_class) or any(
        word.lower() in vocabulary.words(role) for role in ("numeric", "container", "no number")
    )
