"""A Jupyter notebook as one module: its code cells in order, without IPython's own syntax."""

from __future__ import annotations

import json
import re
from bisect import bisect_right
from typing import Any

from si_lint.source.errors import UNREADABLE, SourceError
from si_lint.source.lexing import mask, open_brackets
from si_lint.source.lines import unify_line_ends
from si_lint.source.spans import Span

_CELL_MAGIC = re.compile(r"(?:\s*#.*\n)*\s*%%(\w+)")
# The body of these is Python, run among the notebook's own names.
_PYTHON_CELL_MAGICS = frozenset({"time", "timeit", "capture", "prun", "debug"})
_MAGIC = re.compile(
    r"""(?P<indent>[ \t]*)(?:
        (?P<timed>%time)[ ]+[\w., ]+=
      | (?P<target>[\w.,\[\]() ]+=[ ]*)[%!]
      | [%!?]
      | [\w.*]+\?\??[ ]*$
      | (?:pip|conda|cd|ls|cat|mkdir|rm|run|load_ext|matplotlib|env)[ ]+
        (?!(?:if|in|is|and|or|not)\b)(?:[\w~"']|-+\w|\.\.|\.?/\w)
    )""",
    re.VERBOSE,
)


class Notebook:
    """Cells are numbered from 1, text cells included, as they stand in the file."""

    def __init__(self, data: bytes | str) -> None:
        self.cells = _code_cells(data)
        self._numbers = list(self.cells)
        self._first_lines = []
        lines: list[str] = []
        for source in self.cells.values():
            self._first_lines.append(len(lines) + 1)
            lines += _python_lines(source)
        self.text = "".join(f"{line}\n" for line in lines)

    def place(self, span: Span) -> tuple[int | None, Span]:
        """The cell in which a span of `text` starts, and the span counted within that cell."""
        if not self.cells:
            return None, span
        index = bisect_right(self._first_lines, span.line) - 1
        above = self._first_lines[index] - 1
        within = span._replace(line=span.line - above, end_line=span.end_line - above)
        return self._numbers[index], within


def _code_cells(data: bytes | str) -> dict[int, str]:
    try:
        document = json.loads(data.removeprefix("\ufeff") if isinstance(data, str) else data)
    except (ValueError, RecursionError) as error:
        raise SourceError(UNREADABLE, f"the notebook is not valid JSON: {error}") from None
    try:
        if not _is_python(document.get("metadata") or {}):
            return {}
        return {
            number: unify_line_ends("".join(cell["source"]))
            for number, cell in enumerate(document["cells"], 1)
            if cell["cell_type"] == "code"
        }
    except (AttributeError, KeyError, TypeError):
        raise SourceError(
            UNREADABLE, "the file is not a notebook of format 4: it needs `cells` with a `source`"
        ) from None


def _is_python(metadata: Any) -> bool:
    language = (metadata.get("kernelspec") or {}).get("language")
    language = language or (metadata.get("language_info") or {}).get("name") or "python"
    return "python" in language.lower()


def _python_lines(source: str) -> list[str]:
    """The cell's lines, one for one, with Python in the columns where it was."""
    lines = source.split("\n")
    cell_magic = _CELL_MAGIC.match(source)
    if cell_magic and cell_magic[1] not in _PYTHON_CELL_MAGICS:
        return [""] * len(lines)
    statement_start = 0
    continued = False
    for index, line in enumerate(lines):
        if continued:
            lines[index], continued = "", line.endswith("\\")
        elif (magic := _MAGIC.match(line)) and _is_complete(lines[statement_start:index]):
            lines[index] = _stand_in(magic)
            continued = line.endswith("\\") and not magic["timed"]
            statement_start = index
    return lines


def _is_complete(lines: list[str]) -> bool:
    """Whether a new statement starts after these lines. Inside one, `%` is an operator."""
    code = mask("".join(f"{line}\n" for line in lines))
    in_string = bool(code) and not code.endswith("\n")
    return not in_string and not code.endswith("\\\n") and open_brackets(code) <= 0


def _stand_in(magic: re.Match[str]) -> str:
    if magic["timed"]:
        return magic.string.replace("%time", "pass;", 1)
    # What a magic assigns is unknown, like any name that nothing defines.
    return magic["indent"] + (f"{magic['target']}_magic_result" if magic["target"] else "pass")
