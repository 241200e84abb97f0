"""The entries of a docstring in NumPy, Google or Sphinx style."""

from __future__ import annotations

import inspect
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple


class Entry(NamedTuple):
    name: str
    kind: str  # the documented type, with whatever else stands on its line
    description: str


@dataclass
class Docstring:
    summary: str = ""
    parameters: list[Entry] = field(default_factory=list)
    attributes: list[Entry] = field(default_factory=list)
    results: list[Entry] = field(default_factory=list)


_SECTIONS = {
    **dict.fromkeys(("parameters", "other parameters", "params", "inputs"), "parameters"),
    **dict.fromkeys(("args", "arguments", "keyword args", "keyword arguments"), "parameters"),
    **dict.fromkeys(("returns", "return"), "results"),
    "attributes": "attributes",
}
_NAMES = r"(\*{0,2}\w+(?: ?, ?\w+)*)"
_NUMPY_HEAD = re.compile(_NAMES + r" ?(?:: ?(.*))?")
_GOOGLE_HEAD = re.compile(_NAMES + r" ?(?:\((.*?)\))? ?:(?: (.*))?")
_GOOGLE_RESULT = re.compile(r"(?:(\w+) \(([^()]*)\)|([\w.]+(?:\[.*?\])?(?: (?:\||or) \w+)*)): (.*)")
_FIELD = re.compile(r":(\w+)(?: ([^:]+))?:(?: (.*))?")
_FIELD_SECTIONS = {
    **dict.fromkeys(("param", "parameter", "arg", "argument", "key", "keyword"), "parameters"),
    **dict.fromkeys(("ivar", "var", "cvar"), "attributes"),
    **dict.fromkeys(("return", "returns"), "results"),
}


def parse_docstring(text: str) -> Docstring:
    lines = [line.rstrip() for line in inspect.cleandoc(text).split("\n")]
    summary = re.split(r"\n\n|\n(?=:\w|\w+:\n|.*\n-{3})", "\n".join(lines), maxsplit=1)[0]
    docstring = Docstring(" ".join(summary.split()))
    for section, entry in (*_numpy(lines), *_google(lines), *_sphinx(lines)):
        names = entry.name.split(",")
        getattr(docstring, section).extend(entry._replace(name=name.strip()) for name in names)
    return docstring


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _items(lines: list[str]) -> Iterator[tuple[str, str]]:
    """Each line at the margin of the first, and the text that is indented under it."""
    lines = [line for line in lines if line]
    heads = [n for n, line in enumerate(lines) if _indent(line) <= _indent(lines[0])]
    for start, end in zip(heads, [*heads[1:], len(lines)], strict=False):
        yield lines[start].strip(), " ".join(line.strip() for line in lines[start + 1 : end])


def _numpy(lines: list[str]) -> Iterator[tuple[str, Entry]]:
    titles = [n - 1 for n, line in enumerate(lines) if n and re.fullmatch(r" *(-{3,}|={3,})", line)]
    for start, end in zip(titles, [*titles[1:], len(lines)], strict=False):
        section = _SECTIONS.get(lines[start].strip(" :").lower())
        if section is None:
            continue
        for head, description in _items(lines[start + 2 : end]):
            found = _NUMPY_HEAD.fullmatch(head)
            if found and (found[2] is not None or section != "results" or "," in head):
                yield section, Entry(found[1], found[2] or "", description)
            elif section == "results":
                yield section, Entry("", head, description)


def _google(lines: list[str]) -> Iterator[tuple[str, Entry]]:
    for start, line in enumerate(lines):
        section = _SECTIONS.get(line.strip()[:-1].lower()) if line.endswith(":") else None
        if section is None:
            continue
        ends = (
            n
            for n in range(start + 1, len(lines))
            if lines[n] and _indent(lines[n]) <= _indent(line)
        )
        block = lines[start + 1 : next(ends, len(lines))]
        if section == "results":
            yield from ((section, entry) for entry in _google_results(block))
            continue
        for head, rest in _items(block):
            if found := _GOOGLE_HEAD.fullmatch(head):
                yield section, Entry(found[1], found[2] or "", f"{found[3] or ''} {rest}")


def _google_results(block: list[str]) -> list[Entry]:
    items = [f"{head} {rest}" for head, rest in _items(block)]
    typed = [found for item in items if (found := _GOOGLE_RESULT.fullmatch(item))]
    if len(typed) == len(items) > 1:
        return [Entry(found[1] or found[3], found[2] or "", found[4]) for found in typed]
    whole = " ".join(items)
    if found := _GOOGLE_RESULT.fullmatch(whole):
        return [Entry(found[1] or "", found[2] or found[3] or "", found[4])]
    return [Entry("", "", whole)] if whole else []


def _sphinx(lines: list[str]) -> Iterator[tuple[str, Entry]]:
    first = next((n for n, line in enumerate(lines) if _FIELD.fullmatch(line.strip())), len(lines))
    fields = [
        (found[1], (found[2] or "").strip(), f"{found[3] or ''} {rest}".strip())
        for head, rest in _items(lines[first:])
        if (found := _FIELD.fullmatch(head))
    ]
    kinds = {name: text for tag, name, text in fields if tag in ("type", "vartype", "rtype")}
    for tag, argument, text in fields:
        if section := _FIELD_SECTIONS.get(tag):
            kind, _, name = argument.rpartition(" ")
            yield section, Entry(name, kind or kinds.get(name, ""), text)
