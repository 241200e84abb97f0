"""The paths that are not checked unless they are named."""

import os
from collections.abc import Iterator
from contextlib import suppress

from si_lint.project.configuration.patterns import Patterns
from si_lint.project.configuration.settings import SettingsFinder
from si_lint.project.errors import SettingsError
from si_lint.source.folders import is_within, upwards

_FOREIGN_FOLDERS = frozenset(
    """
    .bzr .direnv .eggs .git .hg .ipynb_checkpoints .mypy_cache .nox .pixi .pytest_cache .ruff_cache
    .si_lint_cache .svn .tox .venv __pycache__ __pypackages__ _build dist dist-packages
    node_modules site-packages venv
    """.split()
)


def is_foreign(folder: str) -> bool:
    """Whether a folder holds a tool's files or an environment, rather than the project's code."""

    def holds(name: str) -> bool:
        return os.path.exists(os.path.join(folder, name))

    if os.path.basename(folder) in _FOREIGN_FOLDERS:
        return not holds("__init__.py")
    return holds("pyvenv.cfg") or holds("conda-meta")


def exclude_patterns(finder: SettingsFinder, folder: str) -> Iterator[Patterns]:
    """The `exclude` of the folder's own settings, and of the projects that enclose it."""
    seen = [finder.for_folder(folder)]
    with suppress(SettingsError):
        for step in upwards(folder):
            if (settings := finder.for_folder(step)) not in seen:
                seen.append(settings)
            if os.path.lexists(os.path.join(step, ".git")):
                break
    return (patterns for settings in seen for patterns in settings.excludes)


def is_excluded(finder: SettingsFinder, path: str) -> bool:
    folder, is_folder = os.path.dirname(path), os.path.isdir(path)
    if any(patterns.verdict(path, is_folder) for patterns in exclude_patterns(finder, folder)):
        return True
    root = finder.for_folder(folder).root
    inside = (f for f in upwards(path if is_folder else folder) if f != root and is_within(f, root))
    return any(map(is_foreign, inside))
