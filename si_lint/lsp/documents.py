"""An open module, which is one buffer or a notebook's cells, and its latest results."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence

from si_lint.lsp.buffers import Buffer
from si_lint.rules.findings import Finding, Fix
from si_lint.source.notebooks import Notebook
from si_lint.source.rewriting import apply_edits
from si_lint.source.spans import Edit, Span

BufferEdits = dict[Buffer, list[Edit]]


class FileText:
    """One version of a file. The engine's spans count in `code`."""

    def __init__(self, buffer: Buffer) -> None:
        self._buffer = buffer
        self.content, self.code = buffer.text, buffer.positions.text
        self.readable = [buffer]

    def place(self, span: Span) -> tuple[Buffer, Span] | None:
        return self._buffer, span

    def place_edits(self, edits: Sequence[Edit]) -> BufferEdits | None:
        return {self._buffer: list(edits)}


class NotebookText:
    """One version of a notebook. `content` is as in a file, and `code` is the cells joined."""

    def __init__(self, cells: Iterable[Buffer]) -> None:
        self._cells = [cell for cell in cells if cell.is_python]
        self.content = _stored(cell.text for cell in self._cells)
        self._notebook = Notebook(self.content)
        self.code = self._notebook.text
        broken = self._notebook.unreadable
        self.readable = [cell for n, cell in enumerate(self._cells, 1) if n not in broken]

    def place(self, span: Span) -> tuple[Buffer, Span] | None:
        number, span = self._notebook.place(span)
        return None if number is None else (self._cells[number - 1], span)

    def place_edits(self, edits: Sequence[Edit]) -> BufferEdits | None:
        """Edits by cell. None if they change a cell's meaning, as a line above `%%time` does."""
        placed: BufferEdits = {}
        for cell, edit in filter(None, map(self._place_edit, edits)):
            placed.setdefault(cell, []).append(edit)
        sources = (apply_edits(cell.positions.text, placed.get(cell, ())) for cell in self._cells)
        made, meant = Notebook(_stored(sources)).text, apply_edits(self.code, edits)
        return placed if _filled_lines(made) == _filled_lines(meant) else None

    def _place_edit(self, edit: Edit) -> tuple[Buffer, Edit] | None:
        line = edit.span.line
        adds_lines = line > 1 and edit.span == (line, 1, line, 1) and edit.text.endswith("\n")
        placed = self.place(Span(line - 1, 1, line - 1, 1) if adds_lines else edit.span)
        if placed is None:
            return None
        cell, span = placed
        if not adds_lines:
            return cell, Edit(span, edit.text)
        # A new import joins the line above it, not the start of the next cell.
        end = span.line, len(cell.positions.lines[span.line - 1]) + 1
        return cell, Edit(Span(*end, *end), "\n" + edit.text.removesuffix("\n"))


def _stored(sources: Iterable[str]) -> str:
    return json.dumps({"cells": [{"cell_type": "code", "source": [text]} for text in sources]})


def _filled_lines(code: str) -> list[str]:
    return [line for line in code.split("\n") if line.strip()]


class Document:
    def __init__(self, uri: str, path: str, buffers: list[Buffer], *, has_cells: bool) -> None:
        self.uri, self.path, self.buffers = uri, path, buffers
        self._has_cells = has_cells
        self._text: FileText | NotebookText | None = None
        # None until asked for, and again once the text or anything that it drew on has changed.
        self.findings: tuple[Finding, ...] | None = None
        self.annotations: list[tuple[Span, Fix]] | None = None
        self.is_inspected = False
        # The files that the findings and hints depend on. None means all that it imports.
        self.drawn_on: list[str] | None = []
        # A digest of those files and of the settings. None if it is not known.
        self.digest: str | None = None

    @property
    def text(self) -> FileText | NotebookText:
        if self._text is None:
            buffers = self.buffers
            self._text = NotebookText(buffers) if self._has_cells else FileText(buffers[0])
        return self._text

    def forget_text(self) -> None:
        self._text = None
        self.forget_results()

    def forget_results(self) -> None:
        self.findings, self.is_inspected, self.digest = None, False, None
        self.annotations, self.drawn_on = None, []
