"""The project's glossary: names and patterns of names, each with the unit that it always has."""

from __future__ import annotations

import re
from collections.abc import Mapping
from fnmatch import fnmatchcase
from typing import NamedTuple

from si_lint.source.lines import unify_line_ends
from si_lint.source.spans import Span

_WORD = re.compile(r"\w+")
# A key with a string for its value, or else a comment.
_PAIR = re.compile(r"""#.*|(?<![\w*?])["']?([\w*?]+)["']?[ \t]*=[ \t]*("[^"\n]*"|'[^'\n]*')""")
_TABLE = re.compile(r"""\bglossary["']?[ \t]*[\].=]""")


class Entry(NamedTuple):
    pattern: str
    # Empty for an entry that only exempts its names from a wider pattern.
    unit: str
    # The settings file, and the entry's place in it, where they are known.
    path: str | None = None
    span: Span | None = None


def is_pattern(text: str) -> bool:
    """Whether it is a name, in which `*` stands for any characters and `?` for one."""
    return text.replace("*", "x").replace("?", "x").isidentifier() and bool(text.strip("*?"))


def _specificity(entry: Entry) -> tuple[int, int]:
    """More fixed characters are more specific. Between equals, fewer stars are."""
    stars = entry.pattern.count("*")
    return len(entry.pattern) - stars - entry.pattern.count("?"), -stars


class Glossary:
    def __init__(self, units: Mapping[str, str], path: str | None = None, text: str = "") -> None:
        """`text` is that of the settings file at `path`."""
        spans = _spans_in(text, units)
        self.entries = [Entry(key, unit, path, spans.get(key)) for key, unit in units.items()]
        self._patterns = [entry for entry in self.entries if not entry.pattern.isidentifier()]
        self._by_name: dict[str, Entry | None] = {
            e.pattern: e if e.unit else None for e in self.entries if e.pattern.isidentifier()
        }

    def entry_for(self, name: str) -> Entry | None:
        """The entry that gives the name a unit."""
        if name not in self._by_name:
            self._by_name[name] = self._by_pattern(name) if name.isidentifier() else None
        return self._by_name[name]

    def _by_pattern(self, name: str) -> Entry | None:
        matches = [entry for entry in self._patterns if fnmatchcase(name, entry.pattern)]
        highest = max(map(_specificity, matches), default=None)
        best = [entry for entry in matches if _specificity(entry) == highest]
        # A TOML table has no order, so nothing decides between equally specific patterns.
        return best[0] if len({entry.unit for entry in best}) == 1 and best[0].unit else None

    def lists(self, name: str) -> bool:
        """Whether the name has a unit here, or is exempted from having one."""
        exempting = (entry for entry in self.entries if not entry.unit)
        return bool(self.entry_for(name)) or any(fnmatchcase(name, e.pattern) for e in exempting)

    def occurs_in(self, text: str) -> bool:
        return any(map(self.entry_for, set(_WORD.findall(text))))


def _spans_in(text: str, units: Mapping[str, str]) -> dict[str, Span]:
    """`tomllib` gives no positions, so the entries are searched for after the table's name."""
    spans: dict[str, Span] = {}
    is_inside = False
    for number, line in enumerate(unify_line_ends(text).split("\n"), 1):
        is_inside = is_inside or bool(_TABLE.search(line))
        for pair in _PAIR.finditer(line) if is_inside else ():
            if pair[1] in units and pair[2][1:-1].strip() == units[pair[1]]:
                spans.setdefault(pair[1], Span(number, pair.start() + 1, number, pair.end() + 1))
    return spans
