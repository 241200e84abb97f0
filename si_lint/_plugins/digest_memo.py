"""The digests of the last run, good for as long as nothing that was read for them has changed.

mypy asks for every module's digest on every run, and working them out means reading every file.
That would add a third to a run in which mypy itself only looks at times of modification.
"""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any

from si_lint.source.folders import upwards

# By path: its state when it was read, or None if it was missing.
_Stamps = dict[str, list[int] | None]

# All that steers the search for imports without being a file.
_VARIABLES = ("PYTHONPATH", "VIRTUAL_ENV", "CONDA_PREFIX", "HOME")
_READING_EVENTS = frozenset({"open", "os.listdir", "os.scandir"})
_PACKAGE = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))

_recording: list[_Stamps] = []


class DigestMemo:
    def __init__(self, file: str, compute: Callable[[str], str]) -> None:
        self._file = file
        # For files that serve to work digests out, but whose changes alter none.
        self.own_folder = os.path.splitext(file)[0]
        self._compute = compute
        self._setting = [sys.version, _PACKAGE, os.getcwd(), *sys.path]
        self._setting += (os.environ.get(name, "") for name in _VARIABLES)
        self._stamps: _Stamps = {}
        self._digests: dict[str, str] = {}
        self._grown = False
        with suppress(OSError, ValueError, TypeError, AttributeError, RecursionError):
            self._load()

    def digest(self, path: str) -> str:
        if path not in self._digests:
            # Settings may appear in any folder above, and looking for them opens nothing.
            folders = upwards(os.path.realpath(os.path.dirname(path)))
            for watched in (path, *(os.path.join(folder, "pyproject.toml") for folder in folders)):
                _note(self._stamps, watched)
            with _reads_noted_in(self._stamps):
                self._digests[path] = self._compute(path)
            self._grown = True
        return self._digests[path]

    def save(self) -> None:
        """Any fault here only costs the next run some time."""
        if not self._grown:
            return
        from si_lint.source.modules import bundled_stubs
        from si_lint.source.rewriting import replace_file

        ours = (_PACKAGE, bundled_stubs())
        with suppress(OSError):
            # A digest also covers si-lint's own files, by their times and without opening them.
            for folder in [p for p in self._stamps if p.startswith(ours) and os.path.isdir(p)]:
                for name in os.listdir(folder):
                    if name != "__pycache__":
                        _note(self._stamps, os.path.join(folder, name))
            os.makedirs(os.path.dirname(self._file), exist_ok=True)
            own = self.own_folder + os.sep
            stamps = {path: old for path, old in self._stamps.items() if not path.startswith(own)}
            content = json.dumps([self._setting, stamps, self._digests])
            replace_file(self._file, content.encode())

    def _load(self) -> None:
        with open(self._file, "rb") as file:
            setting, stamps, digests = json.load(file)
        if setting == self._setting and all(_stamp(path) == old for path, old in stamps.items()):
            self._stamps, self._digests = stamps, dict(digests)


def _stamp(path: str) -> list[int] | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return [status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino]


def _note(stamps: _Stamps, path: str) -> None:
    if path not in stamps:
        stamps[path] = _stamp(path)


@contextmanager
def _reads_noted_in(stamps: _Stamps) -> Iterator[None]:
    _listen()
    _recording.append(stamps)
    try:
        yield
    finally:
        _recording.pop()


@cache
def _listen() -> None:
    """Python announces each read just before it, so none is missed, whatever the engine reads."""

    def hear(event: str, arguments: tuple[Any, ...]) -> None:
        if _recording and event in _READING_EVENTS and isinstance(arguments[0], str):
            _note(_recording[-1], arguments[0])

    sys.addaudithook(hear)
