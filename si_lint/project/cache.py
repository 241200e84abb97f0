"""Findings of earlier runs, as JSON. Any fault here only costs the time to check again."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from si_lint.project.digests import digest_of
from si_lint.project.reports import INTERNAL_ERROR, FileReport
from si_lint.source.decoding import read_bytes
from si_lint.source.errors import PAST_LIMIT, SourceError
from si_lint.source.spans import Edit, Span

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding

FOLDER = ".si_lint_cache"
_MARKERS = {
    ".gitignore": "*\n",
    "CACHEDIR.TAG": "Signature: 8a477f597d28d172789f06886806bc55\n",
}
# These may be due to the machine's state, so the next run tries again.
_NOT_KEPT = (INTERNAL_ERROR, PAST_LIMIT)


class Cache:
    """One file for each folder of sources, with one entry for each source, so it does not grow."""

    def __init__(self, root: str) -> None:
        self._folder = os.path.join(root, FOLDER)
        self._shards: dict[str, dict[str, Any]] = {}
        self._changed: set[str] = set()

    def get(self, path: str, digest: str) -> FileReport | None:
        folder, name = os.path.split(path)
        try:
            stored, findings, units_met = self._shard(folder)[name]
            if stored == digest:
                return FileReport(tuple(map(_finding, findings)), units_met)
        except (KeyError, TypeError, ValueError):
            pass
        return None

    def put(self, path: str, digest: str, report: FileReport) -> None:
        if not any(finding.code in _NOT_KEPT for finding in report.findings):
            folder, name = os.path.split(path)
            self._shard(folder)[name] = [digest, list(map(_stored, report.findings)), report[1]]
            self._changed.add(folder)

    def save(self) -> None:
        if not self._changed:
            return
        from si_lint.source.rewriting import replace_file

        with suppress(OSError):
            os.makedirs(self._folder, exist_ok=True)
            for name, content in _MARKERS.items():
                if not os.path.exists(marker := os.path.join(self._folder, name)):
                    replace_file(marker, content.encode())
            for folder in self._changed:
                present = set(os.listdir(folder))
                body = json.dumps({k: v for k, v in self._shards[folder].items() if k in present})
                sealed = f'{{"seal": "{digest_of(body)}", "files":\n{body}}}'
                replace_file(self._file(folder), sealed.encode())
        self._changed.clear()

    def _file(self, folder: str) -> str:
        return os.path.join(self._folder, f"{digest_of(folder)}.json")

    def _shard(self, folder: str) -> dict[str, Any]:
        if folder not in self._shards:
            self._shards[folder] = {}
            with suppress(SourceError, ValueError, TypeError, RecursionError):
                head, _, body = read_bytes(self._file(folder)).decode().partition("\n")
                # The seal shows up damage that leaves the JSON valid.
                if digest_of(body[:-1]) in head:
                    self._shards[folder] = dict(json.loads(body[:-1]))
        return self._shards[folder]


def _stored(finding: Finding) -> tuple[object, ...]:
    from dataclasses import astuple

    return astuple(finding)


def _finding(stored: list[Any]) -> Finding:
    from si_lint.rules.findings import Finding, Fix, Related

    fields = dict(zip(Finding.__dataclass_fields__, stored, strict=True))
    fields["related"] = tuple(
        Related(path, Span(*span), *rest) for path, span, *rest in fields["related"]
    )
    for key in ("fix", "alternative"):
        if fields[key] is not None:
            message, edits, safe = fields[key]
            fields[key] = Fix(message, tuple(Edit(Span(*s), text) for s, text in edits), safe)
    return Finding(**fields)
