"""The open documents, and an engine that is kept in step with them and with the disk."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache, partial
from typing import TYPE_CHECKING

from lsprotocol import types
from pygls.uris import from_fs_path

from si_lint.lsp.buffers import Buffer, Inferred
from si_lint.lsp.disk import DiskWatch
from si_lint.lsp.documents import Document
from si_lint.lsp.positions import Positions
from si_lint.lsp.uris import document_path
from si_lint.project.engine import Engine
from si_lint.project.errors import SettingsError
from si_lint.project.hosted import digest_of_sources, hosted_findings, is_analysed
from si_lint.rules.findings import Finding, Fix
from si_lint.source.errors import SourceError
from si_lint.source.folders import relative_path
from si_lint.source.spans import Span
from si_lint.units.catalogue import Catalogue, default_catalogue

if TYPE_CHECKING:
    from si_lint.analysis.inspection import Inspection, UnitAt


class Session:
    def __init__(self, root: str, encoding: str) -> None:
        self.documents: dict[str, Document] = {}
        self._root, self._encoding = root, encoding
        self._engine = Engine(read=self._read)
        self._disk = DiskWatch()
        # Documents whose results may be out of date, since some other file has changed.
        self._in_doubt: set[Document] = set()

    def buffer_of(self, item: types.TextDocumentItem) -> Buffer:
        return Buffer(item, self._encoding)

    def open(self, uri: str, buffers: list[Buffer], *, has_cells: bool) -> Document:
        path = self._engine.canonical(document_path(uri, self._root, has_cells=has_cells))
        document = self.documents[uri] = Document(uri, path, buffers, has_cells=has_cells)
        self.note_changes([path])
        return document

    def find(self, uri: str) -> tuple[Document, Buffer] | None:
        """The open file or cell of that name."""
        pairs = ((d, buffer) for d in self.documents.values() for buffer in d.buffers)
        return next((pair for pair in pairs if pair[1].uri == uri), None)

    def note_edit(self, document: Document) -> None:
        document.forget_text()
        self.note_changes([document.path])

    def close(self, document: Document) -> None:
        del self.documents[document.uri]
        self.note_changes([document.path])

    def note_changes(self, paths: Iterable[str]) -> None:
        for path in paths:
            self._engine.invalidate(path)
        self._in_doubt = set(self.documents.values())

    def look_at_disk(self) -> bool:
        """Whether anything that findings depend on has changed there."""
        changed = self._disk.changes()
        if changed:
            self.note_changes(changed)
        return bool(changed)

    def findings(self, document: Document) -> tuple[Finding, ...]:
        self._drop_stale_results(document)
        if document.findings is None:
            self._watch_around(document)
            document.findings = hosted_findings(
                self._engine, document.path, self._stand_in(document), in_cells=False
            )
            self._note_sources(document)
        return document.findings

    def inferred(self, document: Document, buffer: Buffer) -> Inferred:
        self._drop_stale_results(document)
        if not document.is_inspected:
            document.is_inspected = True
            self._watch_around(document)
            with suppress(SettingsError):
                if inspection := self._engine.inspect(document.path, self._stand_in(document)):
                    _distribute_units(inspection, document)
            self._note_sources(document)
            self.remember_sources(document)
        return buffer.last_inferred.carried_to(buffer.positions.lines)

    def annotations(self, document: Document) -> list[tuple[Span, Fix]]:
        """The parameters whose units can be inferred, each with the edits that annotate it."""
        from si_lint.adoption.offers import offered_annotations

        self._drop_stale_results(document)
        if document.annotations is None:
            document.annotations = []
            if self._stand_in(document) is None:
                with suppress(Exception):  # the check meets the same fault, and reports it
                    question = partial(offered_annotations, self._engine)
                    document.annotations = self._engine.ask(document.path, question)
                self._note_sources(document)
        return document.annotations

    def _note_sources(self, document: Document) -> None:
        earlier, engine, path = document.drawn_on, self._engine, document.path
        latest = engine.drawn_on(path) if is_analysed(engine, path) else None
        document.drawn_on = (
            None if earlier is None or latest is None else sorted({*earlier, *latest})
        )
        document.digest = None

    def remember_sources(self, document: Document) -> None:
        """Record what the results depend on, so that they survive an edit of an unrelated file."""
        if document.digest is None and len(self.documents) > 1:
            document.digest = self._digest(document)

    def catalogue(self, document: Document) -> Catalogue:
        try:
            return self._engine.settings_for(document.path).catalogue
        except SettingsError:
            return default_catalogue()

    def locator(self, document: Document) -> Callable[[str, Span], types.Location | None]:
        """Finds places in any file that the document's findings refer to, open or not."""
        positions_in = cache(self._positions_on_disk)

        def locate(path: str, span: Span) -> types.Location | None:
            home = document if path == document.path else self._document_at(path)
            if home is None:
                return types.Location(from_fs_path(path) or path, positions_in(path).range(span))
            placed = home.text.place(span)
            return placed and types.Location(placed[0].uri, placed[0].positions.range(placed[1]))

        return locate

    def _positions_on_disk(self, path: str) -> Positions:
        try:
            return Positions(self._engine.text_of(path), self._encoding)
        except SourceError:
            return Positions("", self._encoding)

    def _stand_in(self, document: Document) -> str | None:
        """The engine reads the text by itself, unless the file is open under two URIs."""
        return None if self._document_at(document.path) is document else document.text.content

    def _document_at(self, path: str) -> Document | None:
        return next((d for d in self.documents.values() if d.path == path), None)

    def _read(self, path: str) -> str | None:
        if document := self._document_at(path):
            return document.text.content
        self._disk.add_file(path)
        return None

    def _watch_around(self, document: Document) -> None:
        self._disk.add_surroundings(os.path.dirname(document.path))
        with suppress(SettingsError):
            self._disk.add_named_folders(self._engine.settings_for(document.path))

    def _drop_stale_results(self, document: Document) -> None:
        if document in self._in_doubt:
            self._in_doubt.remove(document)
            if document.digest is None or document.digest != self._digest(document):
                document.forget_results()

    def _digest(self, document: Document) -> str | None:
        try:
            return digest_of_sources(self._engine, document.path, document.drawn_on)
        except SettingsError:
            return None


def _remarks(inspection: Inspection, document: Document) -> list[UnitAt]:
    from si_lint.analysis.inspection import UnitAt

    remarks = []
    for span, text, loss in inspection.explanations:
        if loss is not None:
            # In a notebook, a line counts within its cell.
            placed = document.text.place(loss.span) if loss.path == document.path else None
            file = relative_path(loss.path, os.path.dirname(document.path))
            where = f"line {placed[1].line}" if placed else f"{file}:{loss.span.line}"
            here = document.text.place(span)
            if placed and here and placed[0] is not here[0]:
                where += " of another cell"
            text += f"\n{where}: {loss.description}"
        remarks.append(UnitAt(span, text))
    return remarks


def _distribute_units(inspection: Inspection, document: Document) -> None:
    """Give each buffer its share of the units."""
    text = document.text

    def shares(units: list[UnitAt]) -> dict[Buffer, list[UnitAt]]:
        found: dict[Buffer, list[UnitAt]] = {}
        for at in units:
            if placed := text.place(at.span):
                found.setdefault(placed[0], []).append(at._replace(span=placed[1]))
        return found

    expressions = cache(lambda: shares(inspection.expressions))
    names = cache(lambda: shares(inspection.inferred_locals))
    remarks = cache(lambda: shares(_remarks(inspection, document)))

    def inferred_in(buffer: Buffer) -> Inferred:
        return Inferred(
            buffer.positions.lines,
            lambda: expressions().get(buffer, ()),
            lambda: names().get(buffer, ()),
            lambda: remarks().get(buffer, ()),
        )

    for buffer in text.readable:
        buffer.last_inferred = inferred_in(buffer)
