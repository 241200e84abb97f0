"""The one place where files are read, so that every part of a run sees the same text."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import TYPE_CHECKING

from si_lint.source.decoding import decode, read_bytes
from si_lint.source.errors import SourceError

if TYPE_CHECKING:
    from si_lint.source.notebooks import Notebook

Reader = Callable[[str], bytes | str | None]


def is_notebook(path: str) -> bool:
    return path.lower().endswith(".ipynb")


def _notebook_from(data: bytes | str) -> Notebook:
    from si_lint.source.notebooks import Notebook

    return Notebook(data)


class Texts:
    """Decoded files by their canonical path, each read once until it is forgotten."""

    def __init__(self, read: Reader | None = None) -> None:
        self._read = read
        self._held: dict[str, str | Notebook | SourceError] = {}
        self._canonical: set[str] = set()
        self._real_folders: dict[str, str] = {}
        # A host knows its buffers by its own paths, which may lead through a symlink.
        self._host_paths: dict[str, str] = {}

    def canonical(self, path: str) -> str:
        """The path with its folder resolved. A symlinked file keeps its name, as in an import."""
        if path in self._canonical:
            return path
        folder, name = os.path.split(
            path if os.path.isabs(path) else os.path.join(os.getcwd(), path)
        )
        canonical = os.path.join(self.real_folder(folder), name)
        if self._read and (given := os.path.abspath(path)) != canonical:
            self._host_paths[canonical] = given
        self._canonical.add(canonical)
        return canonical

    def real_folder(self, folder: str) -> str:
        if folder not in self._real_folders:
            self._real_folders[folder] = os.path.realpath(folder)
        return self._real_folders[folder]

    def text(self, path: str) -> str:
        """The file as Python code. Raises SourceError."""
        held = self._load(path)
        if isinstance(held, SourceError):
            raise held.with_traceback(None)
        return held if isinstance(held, str) else held.text

    def notebook(self, path: str) -> Notebook | None:
        held = self._load(path) if is_notebook(path) else None
        return None if isinstance(held, (str, SourceError)) else held

    def put(self, path: str, data: bytes | str) -> None:
        """Use `data` instead of the file on disk, until `forget`."""
        try:
            self._held[path] = _notebook_from(data) if is_notebook(path) else decode(data)
        except SourceError as error:
            self._held[path] = error

    def forget(self, path: str | None = None) -> None:
        if path is None:
            self._held.clear()
            self._real_folders.clear()
            self._canonical.clear()
        else:
            self._held.pop(path, None)

    def _load(self, path: str) -> str | Notebook | SourceError:
        if path not in self._held:
            data = self._read(path) if self._read else None
            if data is None and self._read and path in self._host_paths:
                data = self._read(self._host_paths[path])
            try:
                self.put(path, read_bytes(path) if data is None else data)
            except SourceError as error:
                self._held[path] = error
        return self._held[path]
