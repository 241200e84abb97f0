"""Digests of everything but the checked code that a finding depends on."""

import os
import sys
from collections.abc import Iterable, Iterator
from functools import cache

from si_lint.source.errors import SourceError
from si_lint.source.modules import bundled_stubs
from si_lint.source.texts import Texts
from si_lint.version import __version__


def digest_of(*parts: str) -> str:
    from hashlib import sha256  # loads OpenSSL, which a run without units can spare

    return sha256("\0".join(parts).encode("utf-8", "surrogatepass")).hexdigest()[:32]


@cache
def checker_digest() -> str:
    """Covers our version, and our code, catalogue and stubs, which may be edited in a checkout."""
    from importlib.util import find_spec

    package = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))
    parser = find_spec("libcst")
    paths = [*_files_in([package, bundled_stubs()]), parser.origin or "" if parser else ""]
    return digest_of(__version__, sys.version, *map(_stamp, paths))


def stubs_digest(folders: Iterable[str], texts: Texts) -> str:
    """Covers all the user's stubs, since one such as `builtins` applies without an import."""
    parts = []
    for path in stubs_in(folders):
        try:
            parts += [path, texts.text(path)]
        except SourceError as error:
            parts += [path, error.message]
    return digest_of(*parts)


def stubs_in(folders: Iterable[str]) -> list[str]:
    return [path for path in _files_in(folders) if path.endswith(".pyi")]


def _stamp(path: str) -> str:
    try:
        status = os.stat(path)
    except OSError:
        return path
    return f"{path} {status.st_size} {status.st_mtime_ns}"


def _files_in(folders: Iterable[str]) -> Iterator[str]:
    for top in folders:
        for folder, below, names in os.walk(top):
            below[:] = sorted(name for name in below if name[0] != "." and name != "__pycache__")
            yield from (folder + os.sep + name for name in sorted(names))
