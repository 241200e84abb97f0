"""Identifies a line by its code and its enclosing function, so a baseline survives moved lines.

It works without a parse, so that a run that is answered from the cache needs none.
"""

import re
from bisect import bisect_right

from si_lint.source.lexing import mask, open_brackets, prose
from si_lint.source.lines import LineIndex, unify_line_ends

_DEFINITION = re.compile(r"(?:async\s+)?(?:def|class)\s+(\w+)")
_CODE_LINE = re.compile(r"^([ \t\f]*)(\S.*)", re.MULTILINE)


class Landmarks:
    def __init__(self, text: str) -> None:
        text = unify_line_ends(text)
        self._lines = text.split("\n")
        index = LineIndex(text)
        comments = (start for start, _, is_comment in prose(text) if is_comment)
        self._comment_columns = dict(map(index.position, comments))
        # The line on which each stretch of one scope starts, and its dotted name.
        self._starts, self.scopes = [1], [""]
        self._find_scopes(mask(text), index)

    def scope(self, line: int) -> str:
        """Such as `Pump.head`, or nothing at the top level."""
        return self.scopes[bisect_right(self._starts, line) - 1]

    def code(self, line: int) -> str:
        """The line with single spaces, and without its comment unless that is all."""
        text = self._lines[line - 1] if line <= len(self._lines) else ""
        code = text[: self._comment_columns.get(line, len(text) + 1) - 1]
        return " ".join(code.split() or text.split())

    def _find_scopes(self, masked: str, index: LineIndex) -> None:
        enclosing: list[tuple[int, str]] = []
        depth, is_continued = 0, False
        for found in _CODE_LINE.finditer(masked):
            indent, code = len(found[1]), found[2]
            if not depth and not is_continued:
                enclosing = [outer for outer in enclosing if outer[0] < indent]
                if definition := _DEFINITION.match(code):
                    enclosing.append((indent, definition[1]))
                if (scope := ".".join(name for _, name in enclosing)) != self.scopes[-1]:
                    self._starts.append(index.position(found.start())[0])
                    self.scopes.append(scope)
            depth, is_continued = max(0, depth + open_brackets(code)), code.endswith("\\")
