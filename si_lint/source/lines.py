"""Lines as Python counts them: ended by LF, CRLF or CR, and by nothing else."""

import re
from bisect import bisect_right
from itertools import accumulate

from si_lint.source.spans import Span

_LINE_END = re.compile(r"\r\n?|\n")
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")


def unify_line_ends(text: str) -> str:
    """The text with LF ends. Every line and column stays where it was."""
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def split_lines(text: str) -> list[str]:
    """Lines with their ends. `str.splitlines` would also break at a form feed or U+2028."""
    return _LINE.findall(text)


def line_end_of(text: str) -> str:
    """The line end that the text uses first."""
    found = _LINE_END.search(text)
    return found[0] if found else "\n"


class LineIndex:
    """Converts between offsets into a text and lines and columns."""

    def __init__(self, text: str) -> None:
        if "\r" in text:
            self._starts = [0, *(end.end() for end in _LINE_END.finditer(text))]
        else:
            self._starts = [0, *accumulate(len(line) + 1 for line in text.split("\n")[:-1])]
        self._length = len(text)

    def position(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        return line, offset - self._starts[line - 1] + 1

    def span(self, start: int, end: int) -> Span:
        return Span(*self.position(start), *self.position(end))

    def offset(self, line: int, column: int) -> int:
        if line > len(self._starts):
            return self._length
        return min(self._starts[line - 1] + column - 1, self._length)

    def offsets(self, span: Span) -> tuple[int, int]:
        return self.offset(span.line, span.column), self.offset(span.end_line, span.end_column)
