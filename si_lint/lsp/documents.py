"""An open buffer, and what was last worked out about it."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import quote

from pygls.uris import to_fs_path

from si_lint.lsp.positions import Positions
from si_lint.rules.findings import Finding

if TYPE_CHECKING:
    from si_lint.analysis.inspection import UnitAt


class Inferred(NamedTuple):
    """The units of a text's expressions and of its undeclared names."""

    lines: list[str]
    expressions: list[UnitAt]
    names: list[UnitAt]

    def carried_to(self, lines: list[str]) -> Inferred:
        """What lies above and below an edit. Hints would flicker if half-typed code had none."""
        above = _common_length(self.lines, lines)
        below = _common_length(self.lines[above:][::-1], lines[above:][::-1])
        shift = len(lines) - len(self.lines)

        def kept(units: list[UnitAt]) -> Iterator[UnitAt]:
            for at in units:
                line, _, end_line, _ = at.span
                if end_line <= above:
                    yield at
                elif line > len(self.lines) - below:
                    span = at.span._replace(line=line + shift, end_line=end_line + shift)
                    yield at._replace(span=span)

        return Inferred(lines, list(kept(self.expressions)), list(kept(self.names)))


def _common_length(old: list[str], new: list[str]) -> int:
    differences = (n for n, (a, b) in enumerate(zip(old, new, strict=False)) if a != b)
    return next(differences, min(len(old), len(new)))


@dataclass(eq=False)
class Document:
    uri: str
    path: str
    text: str
    version: int
    positions: Positions
    # None until asked for, and again once the text or anything that it imports has changed.
    findings: tuple[Finding, ...] | None = None
    inferred: Inferred | None = None
    # From the last text that could be analysed.
    last_inferred: Inferred = field(default_factory=lambda: Inferred([], [], []))
    # Of everything that `findings` and `inferred` came from. None if that is not known.
    digest: str | None = None

    def forget_results(self) -> None:
        self.findings = self.inferred = self.digest = None


def path_of(uri: str, root: str) -> str:
    """A buffer that is no file stands in the workspace's root, under a name that none imports."""
    path = to_fs_path(uri)
    if not path or "\0" in path:
        return os.path.join(root, f"buffer-{quote(uri, safe='', errors='replace')}.py")
    # An editor that shows a notebook as Python sends the code, not the JSON.
    return f"{path}.py" if path.endswith(".ipynb") else path
