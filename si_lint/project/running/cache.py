"""Results of earlier runs, as JSON. Any fault here only costs the time to check again."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from typing import Any, NamedTuple

from si_lint.project.digests import digest_of
from si_lint.source.decoding import read_bytes
from si_lint.source.errors import SourceError

_MARKERS = {
    ".gitignore": "*\n",
    "CACHEDIR.TAG": "Signature: 8a477f597d28d172789f06886806bc55\n",
}


class Entry(NamedTuple):
    digest: str
    # The files that the digest covers. None for all that it imports.
    drawn_on: list[str] | None
    result: object


class Cache:
    """One file for each folder of sources, with one entry for each source, so it does not grow."""

    def __init__(self, folder: str, task: str) -> None:
        self._task = task
        self._folder = folder
        self._shards: dict[str, dict[str, Any]] = {}
        self._changed: set[str] = set()

    def get(self, path: str) -> Entry | None:
        folder, name = os.path.split(path)
        try:
            return Entry(*self._shard(folder)[name])
        except (KeyError, TypeError):
            return None

    def put(self, path: str, entry: Entry) -> None:
        folder, name = os.path.split(path)
        self._shard(folder)[name] = entry
        self._changed.add(folder)

    def save(self) -> None:
        if not self._changed:
            return
        from si_lint.source.rewriting import replace_file

        with suppress(OSError):
            os.makedirs(self._folder, exist_ok=True)
            # Only in an empty folder: the markers would hide a user's files from git and backups.
            if not os.listdir(self._folder):
                for name, content in _MARKERS.items():
                    replace_file(os.path.join(self._folder, name), content.encode())
            for folder in self._changed:
                present = set(os.listdir(folder))
                body = json.dumps({k: v for k, v in self._shards[folder].items() if k in present})
                sealed = f'{{"seal": "{digest_of(body)}", "files":\n{body}}}'
                replace_file(self._file(folder), sealed.encode())
        self._changed.clear()

    def _file(self, folder: str) -> str:
        return os.path.join(self._folder, f"{digest_of(self._task, folder)}.json")

    def _shard(self, folder: str) -> dict[str, Any]:
        if folder not in self._shards:
            self._shards[folder] = {}
            with suppress(SourceError, ValueError, TypeError, RecursionError):
                head, _, body = read_bytes(self._file(folder)).decode().partition("\n")
                # The checksum detects damage that leaves the JSON valid.
                if digest_of(body[:-1]) in head:
                    self._shards[folder] = dict(json.loads(body[:-1]))
        return self._shards[folder]
