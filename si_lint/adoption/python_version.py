"""Whether a project declares that it runs on a Python without `typing.Annotated`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

_FIRST_WITH_ANNOTATED = (3, 9)
_PROJECT_FILES = ("pyproject.toml", "setup.cfg", "setup.py")
_REQUIREMENT = re.compile(
    r"""(?m)(?:^requires-python|\bpython_requires|^python) *= *["']?([<>=~^!][^"'\n]*)"""
)
_LOWER_BOUND = re.compile(r"(?:>=?|~=?|\^|==) *(\d+)(?:\.(\d+))?")


def old_pythons(paths: Iterable[str]) -> dict[Path, str]:
    """The project files above these paths that allow such a Python, each with its requirement."""
    found = (
        _requirement_for(folder) for folder in {Path(path).absolute().parent for path in paths}
    )
    return dict(sorted(item for item in found if item and _allows_old(item[1])))


def _requirement_for(folder: Path) -> tuple[Path, str] | None:
    for parent in (folder, *folder.parents):
        files = [parent / name for name in _PROJECT_FILES if (parent / name).is_file()]
        for file in files:
            try:
                found = _REQUIREMENT.search(file.read_text(encoding="utf-8", errors="replace"))
            except OSError:
                continue
            if found:
                return file, found[1].strip()
        if files:
            break
    return None


def _allows_old(requirement: str) -> bool:
    bounds = [(int(major), int(minor or 0)) for major, minor in _LOWER_BOUND.findall(requirement)]
    return bool(bounds) and min(bounds) < _FIRST_WITH_ANNOTATED
