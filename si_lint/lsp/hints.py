"""Inlay hints: the unit of each name that declares none."""

from __future__ import annotations

from lsprotocol import types

from si_lint.lsp.buffers import Buffer
from si_lint.lsp.documents import Document
from si_lint.lsp.session import Session
from si_lint.output.style import harmless


def hints_in(
    session: Session, document: Document, buffer: Buffer, shown: types.Range
) -> list[types.InlayHint]:
    positions = buffer.positions
    first, last = positions.place(shown.start), positions.place(shown.end)
    return [
        types.InlayHint(
            positions.position(*span[2:]),
            f"[{harmless(unit)}]",
            kind=types.InlayHintKind.Type,
            padding_left=True,
        )
        for span, unit in session.inferred(document, buffer).names
        if first <= span[2:] <= last
    ]
