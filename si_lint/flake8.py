"""The flake8 plugin, registered under the prefix `SIL`."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from si_lint.output.places import related_in_brief
from si_lint.output.style import harmless
from si_lint.project.engine import Engine
from si_lint.project.hosted import hosted_findings


@cache
def _engine() -> Engine:
    """One for each process, so that files share the modules that they import."""
    return Engine()


class Plugin:
    # flake8 passes arguments by name, and `tree` is what makes it call a plugin once a file.
    def __init__(self, tree: object, filename: str, lines: list[str]) -> None:
        self._path = filename
        # Not the file on disk: an editor pipes in unsaved text under the file's name.
        self._text = "".join(lines)

    @staticmethod
    def parse_options(options: object) -> None:
        """A run begins. An editor makes many in one process, and files change between them."""
        _engine.cache_clear()

    def run(self) -> Iterator[tuple[int, int, str, type[Plugin]]]:
        for finding in hosted_findings(_engine(), self._path, self._text):
            text = f"{finding.code} {finding.message}{related_in_brief(finding)}"
            if finding.help:
                text += f" (help: {finding.help})"
            yield finding.line, finding.column - 1, harmless(text), type(self)
