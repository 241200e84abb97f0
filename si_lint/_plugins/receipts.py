"""What each module's last check drew on, so that mypy keeps its result through any other edit.

mypy checks a module again when its digest changes, and that covers all that it imports. The digest
of the last check is therefore given again for as long as the files that had a part in it stay.
"""

from __future__ import annotations

import json
import os
from contextlib import suppress

from si_lint.project.digests import digest_of
from si_lint.project.engine import Engine
from si_lint.project.errors import SettingsError
from si_lint.project.hosted import digest_of_sources
from si_lint.source.rewriting import replace_file


class Receipts:
    """One file a module, since mypy's workers write side by side. A fault only costs a check."""

    def __init__(self, folder: str, engine: Engine) -> None:
        self._folder, self._engine = folder, engine

    def standing_digest(self, path: str) -> str | None:
        with suppress(OSError, ValueError, TypeError, RecursionError):
            with open(self._file(path), "rb") as file:
                digest, drawn_on, of_sources = json.load(file)
            if of_sources == digest_of_sources(self._engine, path, drawn_on):
                return str(digest)
        return None

    def keep(self, path: str, digest: str) -> None:
        """Just after the check. `digest` is the one that mypy stores with its result."""
        with suppress(OSError, SettingsError):
            if (drawn_on := self._engine.drawn_on(path)) is not None:
                receipt = [digest, drawn_on, digest_of_sources(self._engine, path, drawn_on)]
                os.makedirs(self._folder, exist_ok=True)
                replace_file(self._file(path), json.dumps(receipt).encode())

    def _file(self, path: str) -> str:
        return os.path.join(self._folder, f"{digest_of(self._engine.canonical(path))}.json")
