"""Between the checker's spans, in code points from 1, and the client's ranges, in code units."""

from __future__ import annotations

from functools import cached_property

from lsprotocol import types

from si_lint.source.lines import LineIndex, unify_line_ends
from si_lint.source.spans import Span

_BOM = "\ufeff"
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Positions:
    """Places in one text. pygls is of no help: it also ends lines at a form feed or U+2028."""

    def __init__(self, text: str, encoding: str) -> None:
        self._codec, self._unit_bytes = _CODECS[encoding]
        # The checker does not count a byte-order mark; a client that sent one does.
        self._bom_units = self._units(_BOM) if text.startswith(_BOM) else 0
        self.text = unify_line_ends(text.removeprefix(_BOM))

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def position(self, line: int, column: int) -> types.Position:
        if line > len(self.lines):
            line, column = len(self.lines), len(self.lines[-1]) + 1
        units = self._units(self.lines[line - 1][: column - 1])
        return types.Position(line - 1, units + (self._bom_units if line == 1 else 0))

    def range(self, span: Span) -> types.Range:
        return types.Range(self.position(*span[:2]), self.position(*span[2:]))

    def place(self, position: types.Position) -> tuple[int, int]:
        """The line and column of the character at a position, or of the end that it lies past."""
        if position.line >= len(self.lines):
            return len(self.lines), len(self.lines[-1]) + 1
        line = self.lines[position.line]
        left = position.character - (self._bom_units if position.line == 0 else 0)
        for column, character in enumerate(line, 1):
            left -= self._units(character)
            if left < 0:
                return position.line + 1, column
        return position.line + 1, len(line) + 1

    def offsets(self, where: types.Range, sent: str) -> tuple[int, int]:
        """Where a range lies in the text as the client sent it, with its own line ends."""
        bom = sent.startswith(_BOM)
        index = LineIndex(sent[bom:])
        start, end = (
            index.offset(*self.place(at)) + (bom and at != types.Position(0, 0))
            for at in (where.start, where.end)
        )
        return start, end

    def _units(self, text: str) -> int:
        if text.isascii():
            return len(text)
        return len(text.encode(self._codec, "surrogatepass")) // self._unit_bytes
