"""From the paths that the user names to the files to check."""

import os
from collections.abc import Iterable, Iterator
from functools import cache

from si_lint.project.configuration.exclusion import is_foreign
from si_lint.project.configuration.patterns import Patterns
from si_lint.project.engine import Engine
from si_lint.project.errors import UsageError
from si_lint.project.running.git import exclude_files, is_repository, tracked_paths
from si_lint.source.decoding import read_bytes
from si_lint.source.errors import SourceError
from si_lint.source.folders import upwards
from si_lint.source.texts import is_notebook

_EXTENSIONS = (".py", ".pyi")


def discover(engine: Engine, paths: Iterable[str]) -> list[str]:
    """The files, sorted, each once. A named path is taken even if it is excluded or ignored."""
    found: dict[str, str] = {}
    ask_git = cache(tracked_paths)
    for path in paths:
        require_path(path)
        is_folder = os.path.isdir(path)
        settings = engine.settings_for(os.path.join(path, "") if is_folder else path)
        if settings.force_exclude and engine.is_excluded(_tidy(path)):
            continue
        tracked = ask_git() if settings.tracked_only else None
        if tracked is not None and not is_folder and engine.canonical(path) not in tracked:
            continue
        for file in _walk(engine, _tidy(path), tracked) if is_folder else [_tidy(path)]:
            # Of a file and a symlink to it, the file is the one whose imports resolve.
            is_link = os.path.islink(file)
            real = os.path.realpath(file) if is_link else engine.canonical(file)
            if real not in found or (not is_link and os.path.islink(found[real])):
                found[real] = file
    return sorted(found.values())


def require_path(path: str) -> None:
    try:
        os.stat(path)
    except (OSError, ValueError) as error:
        cause = str(getattr(error, "strerror", None) or error)
        name = path if path.isprintable() else ascii(path)
        raise UsageError(f"{name}: {cause[:1].lower()}{cause[1:]}") from None


def _tidy(path: str) -> str:
    # After a symlink, `..` is not the folder that the text suggests.
    return path if os.pardir in path.split(os.sep) else os.path.normpath(path)


def _walk(engine: Engine, top: str, tracked: frozenset[str] | None) -> Iterator[str]:
    """Symlinks to folders are not followed, so no loop can trap the walk.

    `tracked` takes the place of git's ignore files, which do not apply to a tracked file.
    """
    real_top = os.path.realpath(top)
    # The user named this folder, so drop the patterns that would exclude it.
    excludes = [p for p in engine.exclude_patterns(top) if not p.verdict(real_top, True)]
    above = _ignores_above(real_top) if tracked is None else []
    ignores = [p for p in above if not p.verdict(real_top, True)]
    waiting = [("" if top == os.curdir else top, real_top, excludes, ignores)]
    while waiting:
        given, folder, excludes, ignores = waiting.pop()
        try:
            entries = {entry.name: entry for entry in os.scandir(folder)}
        except OSError:
            yield given or os.curdir  # checking it reports why it cannot be read
            continue
        if tracked is not None:
            entries = {name: entry for name, entry in entries.items() if entry.path in tracked}
        elif ".git" in entries:
            ignores = _ignores_of_repository(folder)
        if ".gitignore" in entries and tracked is None:
            own = _read_ignores(folder, ".gitignore")
            # A virtualenv's .gitignore hides everything, so skip it if the user named one.
            if folder != real_top or "pyvenv.cfg" not in entries:
                ignores = [own, *ignores]
        if "pyproject.toml" in entries and folder != real_top:
            excludes = [*engine.settings_for(os.path.join(folder, "")).excludes, *excludes]
        for name, entry in entries.items():
            is_folder = entry.is_dir(follow_symlinks=False)
            is_source = name.endswith(_EXTENSIONS) or is_notebook(name)
            if not is_folder and not (is_source and os.path.isfile(entry)):
                continue
            if is_folder and is_foreign(entry.path):
                continue
            verdicts = (patterns.verdict(entry.path, is_folder) for patterns in ignores)
            if next((verdict for verdict in verdicts if verdict is not None), False):
                continue
            if any(patterns.verdict(entry.path, is_folder) for patterns in excludes):
                continue
            if is_folder:
                waiting.append((os.path.join(given, name), entry.path, excludes, ignores))
            else:
                yield os.path.join(given, name)


def _ignores_above(folder: str) -> list[Patterns]:
    """The ignore files from the parent folder up to the root of the repository, nearest first."""
    above = []
    for step in upwards(folder):
        if step != folder:
            above.append(step)
        if is_repository(step):
            shared = [_read_ignores(f, ".gitignore") for f in above]
            return [*shared, *_ignores_of_repository(step)] if above else []
    return []


def _ignores_of_repository(root: str) -> list[Patterns]:
    return [_read_ignores(root, file) for file in exclude_files(root)]


def _read_ignores(folder: str, name: str) -> Patterns:
    try:
        data = read_bytes(os.path.join(folder, name))
    except SourceError:
        data = b""
    return Patterns(folder, data.decode("utf-8-sig", "surrogateescape").splitlines())
