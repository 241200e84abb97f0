"""What the CI services share: paths from the repository's root, and lasting identities."""

from __future__ import annotations

import hashlib
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from si_lint.output.sources import Sources
from si_lint.rules.findings import Finding

_ROOT_VARIABLES = ("GITHUB_WORKSPACE", "CI_PROJECT_DIR")


def repository_path(path: str) -> str:
    """From the checkout that the service names, or else from here; absolute if outside both."""
    absolute = Path(os.path.abspath(path))
    for root in (*map(os.environ.get, _ROOT_VARIABLES), os.curdir):
        if root and absolute.is_relative_to(root := os.path.abspath(root)):
            return absolute.relative_to(root).as_posix()
    return absolute.as_posix()


def fingerprints(findings: Iterable[Finding], sources: Sources) -> Iterator[str]:
    """One for each finding. It outlasts moved lines, changed indentation and reworded messages."""
    seen: Counter[tuple[str, ...]] = Counter()
    for finding in findings:
        line = sources.line(finding, finding.line) or ""
        identity = (repository_path(finding.path), finding.code, "".join(line.split()))
        # A service keeps one finding a fingerprint, so repeats are numbered.
        seen[identity] += 1
        text = "\0".join((*identity, str(seen[identity])))
        yield hashlib.sha256(text.encode("utf-8", "backslashreplace")).hexdigest()[:32]
