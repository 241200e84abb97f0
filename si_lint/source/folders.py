"""Folder listings, read once: resolving imports asks about the same folders again and again."""

import os
from collections.abc import Iterator

_PROJECT_MARKS = ("pyproject.toml", "setup.py", "setup.cfg", ".git", ".hg")


def upwards(folder: str) -> Iterator[str]:
    """The folder and each one above it."""
    while True:
        yield folder
        folder, below = os.path.dirname(folder), folder
        if folder == below:
            return


def is_within(path: str, folder: str) -> bool:
    return path == folder or path.startswith(folder.rstrip(os.sep) + os.sep)


def relative_path(path: str, folder: str) -> str:
    """The way from the folder to the path. Between two drives there is none but the full path."""
    try:
        return os.path.relpath(path, folder)
    except ValueError:
        return os.path.abspath(path)


class Folders:
    def __init__(self) -> None:
        self._listings: dict[str, frozenset[str]] = {}
        self._installed: dict[str, bool] = {}

    def names(self, folder: str) -> frozenset[str]:
        """What the folder holds; nothing if it is missing or cannot be read."""
        if folder not in self._listings:
            try:
                self._listings[folder] = frozenset(os.listdir(folder))
            except (OSError, ValueError):
                self._listings[folder] = frozenset()
        return self._listings[folder]

    def is_current(self, path: str) -> bool:
        """Whether the listings read so far agree that the path exists, or that it does not."""
        for entry in upwards(path):
            folder, name = os.path.split(entry)
            if name and folder in self._listings:
                return (name in self._listings[folder]) == os.path.lexists(entry)
        return True

    def is_package(self, folder: str) -> bool:
        names = self.names(folder)
        return "__init__.py" in names or "__init__.pyi" in names

    def holds_modules(self, folder: str) -> bool:
        return any(name.endswith(".py") and name[:-3].isidentifier() for name in self.names(folder))

    def is_project(self, folder: str) -> bool:
        return not self.names(folder).isdisjoint(_PROJECT_MARKS)

    def is_standard_library(self, folder: str) -> bool:
        return self.names(folder) >= {"os.py", "abc.py", "encodings", "importlib"}

    def holds_installed(self, folder: str) -> bool:
        """Whether an installer fills the folder: site-packages, or a `pip install --target`."""
        if folder not in self._installed:
            self._installed[folder] = os.path.basename(folder).endswith(
                ("site-packages", "dist-packages")
            ) or (
                not self.is_project(folder)
                and any(name.endswith(".dist-info") for name in self.names(folder))
            )
        return self._installed[folder]
