"""Keeps a notebook's list of cells in step with the client's."""

from __future__ import annotations

from collections.abc import Iterable

from lsprotocol import types

from si_lint.lsp.buffers import Buffer
from si_lint.lsp.session import Session


def open_cells(session: Session, params: types.DidOpenNotebookDocumentParams) -> list[Buffer]:
    return _buffers(session, params.notebook_document.cells, params.cell_text_documents, [])


def change_cells(
    session: Session, cells: list[Buffer], change: types.NotebookDocumentCellChanges
) -> list[Buffer]:
    if structure := change.structure:
        start, end = structure.array.start, structure.array.start + structure.array.delete_count
        added = _buffers(session, structure.array.cells or (), structure.did_open or (), cells)
        cells = [*cells[:start], *added, *cells[end:]]
    by_uri = {cell.uri: cell for cell in cells}
    for content in change.text_content or ():
        if cell := by_uri.get(content.document.uri):
            cell.edit(content.changes, content.document.version)
    return cells


def _buffers(
    session: Session,
    cells: Iterable[types.NotebookCell],
    opened: Iterable[types.TextDocumentItem],
    earlier: list[Buffer],
) -> list[Buffer]:
    """One for each cell, since changes count them all. A moved cell is not sent again."""
    known = {buffer.uri: buffer for buffer in (*earlier, *map(session.buffer_of, opened))}
    return [
        known.get(cell.document)
        or session.buffer_of(types.TextDocumentItem(cell.document, "", 0, ""))
        for cell in cells
    ]
