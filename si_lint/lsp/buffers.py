"""A text that the client shows, a file's or a cell's, and the units last worked out in it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from lsprotocol import types

from si_lint.lsp.positions import Positions

if TYPE_CHECKING:
    from si_lint.analysis.inspection import UnitAt


class Inferred:
    """The units in one version of a text. Their positions are slow to find, so that is lazy."""

    def __init__(
        self,
        lines: list[str],
        find_expressions: Callable[[], Iterable[UnitAt]] = list,
        find_names: Callable[[], Iterable[UnitAt]] = list,
        find_remarks: Callable[[], Iterable[UnitAt]] = list,
    ) -> None:
        self._lines = lines
        self._find_expressions, self._find_names = find_expressions, find_names
        self._find_remarks = find_remarks

    @cached_property
    def expressions(self) -> list[UnitAt]:
        return list(self._find_expressions())

    @cached_property
    def names(self) -> list[UnitAt]:
        """The assigned names that declare no unit."""
        return list(self._find_names())

    @cached_property
    def remarks(self) -> list[UnitAt]:
        """In place of a unit: why a value is unknown, or the units of a function or an alias."""
        return list(self._find_remarks())

    def carried_to(self, lines: list[str]) -> Inferred:
        """Keep the units above and below an edit, so hints do not flicker on half-typed code."""
        if lines is self._lines:
            return self
        above = _common_length(self._lines, lines)
        below = _common_length(self._lines[above:][::-1], lines[above:][::-1])
        shift = len(lines) - len(self._lines)

        def kept(units: list[UnitAt]) -> Iterator[UnitAt]:
            for at in units:
                line, _, end_line, _ = at.span
                if end_line <= above:
                    yield at
                elif line > len(self._lines) - below:
                    span = at.span._replace(line=line + shift, end_line=end_line + shift)
                    yield at._replace(span=span)

        return Inferred(
            lines,
            lambda: kept(self.expressions),
            lambda: kept(self.names),
            lambda: kept(self.remarks),
        )


def _common_length(old: list[str], new: list[str]) -> int:
    differences = (n for n, (a, b) in enumerate(zip(old, new, strict=False)) if a != b)
    return next(differences, min(len(old), len(new)))


class Buffer:
    def __init__(self, item: types.TextDocumentItem, encoding: str) -> None:
        self.uri, self.version, self.text = item.uri, item.version, item.text
        self.is_python = item.language_id.startswith("python")
        self.positions = Positions(item.text, encoding)
        self._encoding = encoding
        # From the last text that could be analysed.
        self.last_inferred = Inferred([])

    def edit(self, changes: Iterable[types.TextDocumentContentChangeEvent], version: int) -> None:
        """A cell's changes come as ranges, whatever the server has asked for."""
        for change in changes:
            if isinstance(change, types.TextDocumentContentChangePartial):
                start, end = self.positions.offsets(change.range, self.text)
                self.text = self.text[:start] + change.text + self.text[end:]
            else:
                self.text = change.text
            self.positions = Positions(self.text, self._encoding)
        self.version = version
