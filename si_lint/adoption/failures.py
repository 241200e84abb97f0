"""A file that could not be dealt with. The run names it and goes on."""

from __future__ import annotations

from typing import NamedTuple

from si_lint.analysis.inspection import Inspection
from si_lint.project.engine import Engine
from si_lint.source.errors import FILE_START, UNREADABLE, SourceError
from si_lint.source.parsing import parse_source


class Failure(NamedTuple):
    path: str
    message: str


def inspect(engine: Engine, path: str) -> Inspection:
    """Raises SourceError, with the reason that the engine keeps to itself."""
    inspection = engine.inspect(path)
    if inspection is None:
        parse_source(path, engine.text_of(path))
        raise SourceError(UNREADABLE, "the file cannot be analysed, by a fault in si-lint")
    return inspection


def failure_of(path: str, error: Exception) -> Failure:
    if not isinstance(error, SourceError):
        return Failure(path, f"internal error in si-lint: {type(error).__name__}: {error}"[:200])
    place = "" if error.span == FILE_START else f" (line {error.span.line})"
    return Failure(path, error.message + place)
