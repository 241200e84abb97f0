"""The open buffers, and an engine that is kept in step with them and with the disk."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import suppress

from pygls.uris import from_fs_path

from si_lint.lsp.disk import DiskWatch
from si_lint.lsp.documents import Document, Inferred, path_of
from si_lint.lsp.positions import Positions
from si_lint.project.engine import Engine
from si_lint.project.errors import SettingsError
from si_lint.project.hosted import hosted_findings, what_is_hidden
from si_lint.rules.findings import Finding
from si_lint.source.errors import SourceError
from si_lint.units.catalogue import Catalogue, default_catalogue


class Session:
    def __init__(self, root: str, encoding: str) -> None:
        self.documents: dict[str, Document] = {}
        self._root, self._encoding = root, encoding
        self._engine = Engine(read=self._read)
        self._disk = DiskWatch()
        # Documents whose results may be out of date, since some other file has changed.
        self._in_doubt: set[Document] = set()

    def open(self, uri: str, text: str, version: int) -> Document:
        path = self._engine.canonical(path_of(uri, self._root))
        positions = Positions(text, self._encoding)
        document = self.documents[uri] = Document(uri, path, text, version, positions)
        self.note_changes([path])
        return document

    def edit(self, document: Document, text: str, version: int) -> None:
        document.text, document.version = text, version
        document.positions = Positions(text, self._encoding)
        document.forget_results()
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
            document.findings = hosted_findings(self._engine, document.path, document.text)
        return document.findings

    def inferred(self, document: Document) -> Inferred:
        self._drop_stale_results(document)
        if document.inferred is None:
            self._watch_around(document)
            lines, inspection = document.positions.lines, None
            with suppress(SettingsError):
                inspection = self._engine.inspect(document.path, document.text)
            if inspection is not None:
                document.last_inferred = Inferred(
                    lines, inspection.expressions, inspection.inferred_locals
                )
            document.inferred = document.last_inferred.carried_to(lines)
        return document.inferred

    def remember_sources(self, document: Document) -> None:
        """Note what the results came from, so that an edit of an unrelated file spares them."""
        if document.digest is None and len(self.documents) > 1:
            document.digest = self._digest(document)

    def catalogue(self, document: Document) -> Catalogue:
        try:
            return self._engine.settings_for(document.path).catalogue
        except SettingsError:
            return default_catalogue()

    def locate(self, path: str) -> tuple[str, Positions]:
        """The URI and the places of any file that a finding refers to."""
        if document := self._document_at(path):
            return document.uri, document.positions
        try:
            text = self._engine.text_of(path)
        except SourceError:
            text = ""
        return from_fs_path(path) or path, Positions(text, self._encoding)

    def _document_at(self, path: str) -> Document | None:
        return next((d for d in self.documents.values() if d.path == path), None)

    def _read(self, path: str) -> str | None:
        if document := self._document_at(path):
            return document.text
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
            hidden = what_is_hidden(self._engine, document.path)
            return f"{self._engine.closure(document.path).digest} {hidden}"
        except SettingsError:
            return None
