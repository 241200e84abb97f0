"""What git knows of a repository beyond its .gitignore files."""

import os
from contextlib import suppress

from si_lint.project.errors import UsageError
from si_lint.source.decoding import read_bytes
from si_lint.source.errors import SourceError
from si_lint.source.folders import upwards


def is_repository(folder: str | os.PathLike[str]) -> bool:
    return os.path.lexists(os.path.join(folder, ".git"))


def exclude_files(root: str) -> list[str]:
    """The repository's `info/exclude`, then the user's `core.excludesFile`, present or not."""
    home = os.environ.get("XDG_CONFIG_HOME") or os.path.expanduser(os.path.join("~", ".config"))
    personal = os.path.join(home, "git", "ignore")
    # Git is asked, since its configuration has many files and conditional includes.
    with suppress(UsageError):
        personal = _git(root, "config", "--null", "--path", "--get", "core.excludesFile")[0]
    return [os.path.join(_common_folder(root), "info", "exclude"), os.path.join(root, personal)]


def tracked_paths() -> frozenset[str]:
    """The files in the index of the working directory's repository, and the folders above them."""
    here = os.path.realpath(os.curdir)
    try:
        names = _git(here, "ls-files", "-z", "--", ":/")[:-1]
    except UsageError as error:
        raise UsageError(f"--tracked-only needs git's list of files: {error}") from None
    files = {os.path.normpath(os.path.join(here, name)) for name in names}
    folders = {os.path.dirname(file) for file in files}
    return frozenset(files.union(*map(upwards, folders)))


def _common_folder(root: str) -> str:
    """In a worktree or a submodule, `.git` is a file that leads to the folder."""
    folder = os.path.join(root, ".git")
    with suppress(SourceError):
        if os.path.isfile(folder):
            folder = os.path.join(root, _text_of(folder).removeprefix("gitdir: "))
            folder = os.path.join(folder, _text_of(os.path.join(folder, "commondir")))
    return folder


def _text_of(file: str) -> str:
    return os.fsdecode(read_bytes(file)).strip()


def _git(folder: str, *arguments: str) -> list[str]:
    import subprocess

    try:
        done = subprocess.run(
            ["git", *arguments], cwd=folder, stdin=subprocess.DEVNULL, capture_output=True
        )
    except OSError as error:
        raise UsageError(f"cannot run git: {error.strerror}") from None
    if done.returncode:
        raise UsageError(os.fsdecode(done.stderr).partition("\n")[0].removeprefix("fatal: "))
    return os.fsdecode(done.stdout).split("\0")
