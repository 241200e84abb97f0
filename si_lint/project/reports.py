"""The results of checking one file, and of a whole run."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from si_lint.project.graph import Group
    from si_lint.rules.findings import Finding

INTERNAL_ERROR = "SIL903"


class FileReport(NamedTuple):
    findings: tuple[Finding, ...]
    units_met: bool = False
    # Under `--infer`: how many expressions had a known unit.
    with_units: int = 0


class RunReport(NamedTuple):
    findings: tuple[Finding, ...]
    files: list[str]
    units_met: bool
    # Of the baselines' entries: those that hid a finding, and those whose finding is gone.
    known: int = 0
    mended: int = 0
    # The `with_units` of each file's report.
    with_units: tuple[int, ...] = ()

    def by_file(self) -> dict[str, list[Finding]]:
        grouped: dict[str, list[Finding]] = {path: [] for path in self.files}
        for finding in self.findings:
            grouped[finding.path].append(finding)
        return grouped


class Closure:
    """A file with all that it imports, however indirectly. Bundled stubs are not listed."""

    def __init__(self, digest: str, reached: bool, group: Group) -> None:
        # Changes whenever the file's findings may.
        self.digest = digest
        # Whether the file is analysed: a unit can reach it, or the settings ask for every file.
        self.reached = reached
        self._group = group

    # Listed on demand: for all files of a project, that is quadratic work.
    @cached_property
    def modules(self) -> frozenset[str]:
        return self._group.names()

    @cached_property
    def paths(self) -> frozenset[str]:
        return self._group.paths()


def is_failure(code: str) -> bool:
    """Whether the rule says that a file went unchecked."""
    return code.startswith("SIL9")


def reading_order(finding: Finding) -> tuple[object, ...]:
    return (finding.path, finding.cell or 0, finding.span, finding.code, finding.message)
