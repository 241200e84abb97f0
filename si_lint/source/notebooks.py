"""A Jupyter notebook as one module: its code cells in order, without IPython's own syntax."""

from __future__ import annotations

import json
import re
from typing import Any

from si_lint.source.cells import Line, as_python
from si_lint.source.errors import UNREADABLE, SourceError
from si_lint.source.lines import unify_line_ends
from si_lint.source.spans import Span

_DEFINES_MAGICS = re.compile(r"load_ext |alias(?:_magic)? |macro |register_line_|magics_class")
_MOST_RELATED_CELLS = 5


class Notebook:
    """Cells are numbered from 1, text cells included, as they stand in the file."""

    def __init__(self, data: bytes | str) -> None:
        self.cells = _code_cells(data)
        # The cells that `text` leaves out, each with its error, whose span counts in `text`.
        self.unreadable: dict[int, SourceError] = {}
        self._lines: list[tuple[int, Line]] = []
        has_extensions = any(map(_DEFINES_MAGICS.search, self.cells.values()))
        for number, source in self.cells.items():
            lines, error = as_python(source, has_extensions)
            if error:
                line, column, end_line, end_column = error.span
                above = len(self._lines)
                span = Span(above + line, column, above + end_line, end_column)
                self.unreadable[number] = SourceError(error.code, error.message, span)
            self._lines += [(number, line) for line in lines]
        self.text = "".join(f"{line.text}\n" for _, line in self._lines)

    @property
    def errors(self) -> list[SourceError]:
        """One for all the unreadable cells, at the first. Cells past a limit get their own."""
        by_code: dict[str, list[SourceError]] = {}
        for error in self.unreadable.values():
            by_code.setdefault(error.code, []).append(error)
        return [_joined(*errors) for errors in by_code.values()]

    def place(self, span: Span) -> tuple[int | None, Span]:
        """The cell in which a span of `text` starts, and the span counted within that cell."""
        if not self._lines:
            return None, span
        cell, *start = self._position(span.line, span.column)
        end_cell, *end = self._position(span.end_line, span.end_column)
        return cell, Span(*start, *(end if end_cell == cell else start))

    def _position(self, line: int, column: int) -> tuple[int, int, int]:
        cell, origin = self._lines[min(line, len(self._lines)) - 1]
        return cell, origin.number, max(column + origin.shift, 1)


def _joined(first: SourceError, *others: SourceError) -> SourceError:
    if not others:
        return first
    cells = "1 later cell is" if len(others) == 1 else f"{len(others)} later cells are"
    error = SourceError(first.code, f"{first.message}; {cells} not checked either", first.span)
    error.others = list(others[:_MOST_RELATED_CELLS])
    return error


def _code_cells(data: bytes | str) -> dict[int, str]:
    try:
        document = json.loads(data.removeprefix("\ufeff") if isinstance(data, str) else data)
    except (ValueError, RecursionError) as error:
        raise SourceError(UNREADABLE, f"the notebook is not valid JSON: {error}") from None
    try:
        if not _is_python(document.get("metadata") or {}):
            return {}
        return {
            number: unify_line_ends("".join(cell["source"])).removeprefix("\ufeff")
            for number, cell in enumerate(document["cells"], 1)
            if cell["cell_type"] == "code" and _is_python_cell(cell.get("metadata") or {})
        }
    except (AttributeError, KeyError, TypeError):
        raise SourceError(
            UNREADABLE, "the file is not a notebook of format 4: it needs `cells` with a `source`"
        ) from None


def _is_python(metadata: Any) -> bool:
    language = (metadata.get("kernelspec") or {}).get("language")
    language = language or (metadata.get("language_info") or {}).get("name") or "python"
    return "python" in language.lower()


def _is_python_cell(metadata: Any) -> bool:
    """VS Code lets a cell have a language of its own."""
    return bool((metadata.get("vscode") or {}).get("languageId", "python") == "python")
