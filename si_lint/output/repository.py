"""Paths from the repository's root and fingerprints of findings, for the CI formats."""

from __future__ import annotations

import hashlib
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from si_lint.output.sources import Sources
from si_lint.project.running.git import is_repository
from si_lint.rules.findings import Finding

_ROOT_VARIABLES = ("GITHUB_WORKSPACE", "CI_PROJECT_DIR")


def repository_path(path: str) -> str:
    """From the root of the checkout, or else from here; absolute if the path is outside both."""
    absolute = Path(os.path.abspath(path))
    # The service may name its folder through a symlink, which the working directory never has.
    for file in (absolute, absolute.parent.resolve() / absolute.name):
        for root in _roots(file):
            if file.is_relative_to(root):
                return file.relative_to(root).as_posix()
    return absolute.as_posix()


def _roots(file: Path) -> Iterator[Path]:
    for folder in filter(None, map(os.environ.get, _ROOT_VARIABLES)):
        for workspace in (Path(os.path.abspath(folder)), Path(folder).resolve()):
            # The repository may be checked out in a subfolder. One inside it is a submodule.
            inside = (step for step in reversed(file.parents) if step.is_relative_to(workspace))
            yield next(filter(is_repository, inside), workspace)
    here = Path.cwd()
    yield next(filter(is_repository, (here, *here.parents)), here)


def fingerprints(findings: Iterable[Finding], sources: Sources) -> Iterator[str]:
    """One for each finding. It survives moved lines, changed indentation and reworded messages."""
    seen: Counter[tuple[str, ...]] = Counter()
    for finding in findings:
        line = sources.line(finding, finding.line) or ""
        identity = (repository_path(finding.path), finding.code, "".join(line.split()))
        # Services merge findings with equal fingerprints, so repeats are numbered.
        seen[identity] += 1
        text = "\0".join((*identity, str(seen[identity])))
        yield hashlib.sha256(text.encode("utf-8", "backslashreplace")).hexdigest()[:32]
