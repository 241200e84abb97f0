"""Polls the disk for changes, since many clients send no file events."""

from __future__ import annotations

import os
from collections.abc import Iterator
from itertools import islice

from si_lint.project.configuration.exclusion import is_foreign
from si_lint.project.configuration.settings import Settings
from si_lint.source.folders import Folders, is_within, upwards
from si_lint.source.installed import environment_folders

_Stamp = tuple[int, ...] | None
_INSTALLER_FILES = (".pth", ".dist-info")
# The limit for one project, shallowest first. Folders that files were read from do not count.
_MOST_FOLDERS = 500


class DiskWatch:
    """The files that findings came from, and the folders where an import may yet find one."""

    def __init__(self) -> None:
        self._files: dict[str, _Stamp] = {}
        self._folders: dict[str, tuple[_Stamp, frozenset[str]]] = {}
        self._surveyed: set[str] = set()
        self._trees: set[str] = set()
        # site-packages folders. An install changes their top level, so only that is watched.
        self._sites: set[str] = set()

    def add_file(self, path: str) -> None:
        """Call before the file is read, so that no change falls in between."""
        self._files[path] = _stamp(path)
        self._add_folder(os.path.dirname(path))

    def add_surroundings(self, folder: str) -> None:
        """Watch the settings, the project and the environments of the files in a folder."""
        if folder in self._surveyed:
            return
        self._surveyed.add(folder)
        for step in upwards(folder):
            settings_file = os.path.join(step, "pyproject.toml")
            self._files.setdefault(settings_file, _stamp(settings_file))
        listings = Folders()
        projects = (
            f for f in upwards(folder) if listings.is_project(f) and not listings.is_package(f)
        )
        project = next(projects, None)
        for step in upwards(folder):
            if is_within(step, project or folder):
                self._add_folder(step)
        self._add_tree(project or folder)
        for site in environment_folders(project, listings):
            self._sites.add(site)
            self._add_folder(site)

    def add_named_folders(self, settings: Settings) -> None:
        for folder in (*settings.search_path, *settings.stub_paths):
            self._add_tree(folder)

    def changes(self) -> list[str]:
        """What was edited, added or removed since the last look."""
        changed = [path for path, stamp in self._files.items() if _stamp(path) != stamp]
        for path in changed:
            self._files[path] = _stamp(path)
        for folder in list(self._folders):
            # It may have just gone with the folder above it.
            if folder in self._folders and _stamp(folder) != self._folders[folder][0]:
                changed += self._look_again(folder)
        return list(dict.fromkeys(changed))

    def _look_again(self, folder: str) -> Iterator[str]:
        _, before = self._folders.pop(folder)
        for name in self._add_folder(folder) ^ before:
            path = os.path.join(folder, name)
            if name.endswith(_INSTALLER_FILES):
                yield folder
            elif name.endswith((".py", ".pyi")):
                yield path
            else:
                self._forget_tree(path)
                if folder not in self._sites:
                    self._add_tree(path)
                yield os.path.join(path, "__init__.py")

    def _add_folder(self, folder: str) -> frozenset[str]:
        if folder not in self._folders:
            self._folders[folder] = _stamp(folder), _importable_names(folder)
        return self._folders[folder][1]

    def _add_tree(self, root: str) -> None:
        if root in self._trees or not os.path.isdir(root):
            return
        self._trees.add(root)
        folders = [root]
        for folder in folders:
            names = self._add_folder(folder)
            if len(folders) < _MOST_FOLDERS and not is_foreign(folder):
                inner = (os.path.join(folder, name) for name in sorted(names) if "." not in name)
                folders += islice(inner, _MOST_FOLDERS - len(folders))

    def _forget_tree(self, root: str) -> None:
        self._trees.discard(root)
        for folder in [folder for folder in self._folders if is_within(folder, root)]:
            del self._folders[folder]


def _stamp(path: str) -> _Stamp:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def _importable_names(folder: str) -> frozenset[str]:
    """Without swap files, logs and caches, whose coming and going changes no import."""
    try:
        with os.scandir(folder) as entries:
            return frozenset(
                entry.name
                for entry in entries
                if entry.name.endswith((".py", ".pyi", *_INSTALLER_FILES))
                or (entry.name.isidentifier() and entry.name != "__pycache__" and entry.is_dir())
            )
    except (OSError, ValueError):
        return frozenset()
