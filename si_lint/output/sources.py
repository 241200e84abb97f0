"""The lines of the files that findings point into."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from si_lint.output.places import Place
from si_lint.source.errors import SourceError
from si_lint.source.lines import unify_line_ends


class Sources:
    def __init__(self, text_of: Callable[[str, int | None], str]) -> None:
        self._text_of = text_of
        # Findings come sorted by path, so a few files at a time are enough.
        self._lines = lru_cache(maxsize=32)(self._read_lines)

    def line(self, place: Place, number: int) -> str | None:
        """A line of the place's file or cell. None if that cannot be read, or has no such line."""
        lines = self._lines(place.path, place.cell)
        return lines[number - 1] if 1 <= number <= len(lines) else None

    def _read_lines(self, path: str, cell: int | None) -> list[str]:
        try:
            return unify_line_ends(self._text_of(path, cell)).split("\n")
        except SourceError:
            return []
