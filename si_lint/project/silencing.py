"""The edit that silences a finding, on the first line that has room for a comment."""

from __future__ import annotations

import re

from si_lint.source.lexing import prose
from si_lint.source.lines import LineIndex
from si_lint.source.spans import Edit, Span

_OWN_LIST = re.compile(r"#\s*si-lint\s*:\s*ignore\s*\[[^]#]*[^]#\s,]")


class Silencer:
    """Knows the comments and strings of one text, which has LF line ends."""

    def __init__(self, text: str) -> None:
        self._lines = text.split("\n")
        # The column at which each line's comment starts.
        self._comments: dict[int, int] = {}
        self._ending_in_string: set[int] = set()
        # Within the braces of a format string, a comment is an error before Python 3.12.
        self._ending_in_field: set[int] = set()
        index = LineIndex(text)
        fields: list[int] = []
        for start, end, is_comment in prose(text):
            line, column, end_line, _ = index.span(start, end)
            if is_comment:
                self._comments[line] = column
                continue
            self._ending_in_string.update(range(line, end_line))
            if fields and text[start] in "}:":
                self._ending_in_field.update(range(fields.pop(), line))
            if text[end - 1] == "{":
                fields.append(end_line)

    def edit(self, line: int, code: str) -> Edit | None:
        """None for a line inside a format string's braces, where no comment can go."""
        while line < len(self._lines) and self._runs_on(line):
            line += 1
        if line in self._ending_in_field:
            return None
        text = self._lines[line - 1]
        if line in self._comments and (own := _OWN_LIST.search(text, self._comments[line] - 1)):
            return Edit(Span(line, own.end() + 1, line, own.end() + 1), f", {code}")
        # After any other comment: `# type: ignore` counts only if it comes first.
        end = Span(line, len(text.rstrip()) + 1, line, len(text) + 1)
        return Edit(end, f"  # si-lint: ignore[{code}]")

    def _runs_on(self, line: int) -> bool:
        is_continued = self._lines[line - 1].endswith("\\") and line not in self._comments
        return is_continued or line in self._ending_in_string
