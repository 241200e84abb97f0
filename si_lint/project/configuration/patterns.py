"""Path patterns in the syntax of .gitignore."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING

from si_lint.source.folders import is_within

if TYPE_CHECKING:
    from pathspec import Pattern


class Patterns:
    """Patterns that count from one folder. A malformed one matches nothing, as in git."""

    def __init__(self, folder: str, lines: Iterable[str]) -> None:
        self._folder = folder
        self._compiled = []
        self.malformed: list[str] = []
        for line in lines:
            if line.strip() and not line.startswith("#"):
                from pathspec.util import lookup_pattern

                try:
                    factory = lookup_pattern("gitignore")
                except KeyError:  # its name before pathspec 1.0
                    factory = lookup_pattern("gitwildmatch")
                try:
                    self._compiled.append(factory(line))
                except Exception:  # pathspec lets the errors of `re` through beside its own
                    self.malformed.append(line)

    def verdict(self, path: str, is_folder: bool = False) -> bool | None:
        """True if the last pattern that matches takes the path, False if it is a `!` pattern."""
        if not self._compiled or path == self._folder or not is_within(path, self._folder):
            return None
        relative = path[len(self._folder) :].lstrip(os.sep).replace(os.sep, "/")
        for pattern in reversed(self._compiled):
            if pattern.include is None:
                continue
            if pattern.match_file(relative) or (is_folder and self._takes(pattern, relative)):
                return pattern.include
        return None

    @staticmethod
    def _takes(pattern: Pattern, folder: str) -> bool:
        # `build/*` and `build/**` take what is in a folder, which `!build/keep.py` may take back.
        of_contents = str(getattr(pattern, "pattern", "")).rstrip().endswith("*")
        return not of_contents and bool(pattern.match_file(folder + "/"))
