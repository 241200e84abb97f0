"""Makes findings about a whole file, and maps findings to the user's paths and cells.

Kept apart from the engine so that a run without findings need not import their classes.
"""

from __future__ import annotations

import os
from dataclasses import replace
from typing import TYPE_CHECKING

from si_lint.project.reports import INTERNAL_ERROR
from si_lint.rules.findings import Finding, Related
from si_lint.source.errors import FILE_START, PAST_LIMIT, UNREADABLE, SourceError
from si_lint.source.folders import relative_path

if TYPE_CHECKING:
    from si_lint.source.notebooks import Notebook


def under_given_path(finding: Finding, canonical: str, path: str) -> Finding:
    """The finding with its file under the caller's name for it, and other files to match."""
    here = os.path.join(os.getcwd(), "")

    def renamed(related: Related) -> Related:
        other = related.path if os.path.isabs(path) else related.path.removeprefix(here)
        return replace(related, path=path if related.path == canonical else other)

    return replace(finding, path=path, related=tuple(map(renamed, finding.related)))


def about_file(path: str, code: str, message: str, advice: str | None = None) -> Finding:
    return Finding(path, *FILE_START, code, message, advice)


def internal_error(path: str, cause: str) -> Finding:
    advice = "this is a fault in si-lint, not in your code; please report it with the file"
    return about_file(path, INTERNAL_ERROR, f"si-lint failed on this file: {cause}", advice)


def unusable_stub(path: str, stub: str, cause: str) -> Finding:
    """A stub is seldom checked itself, so its errors are reported in the files that use it."""
    name = relative_path(stub, os.path.dirname(path))
    message = f"this file is not fully checked, because of the stub {name}, {cause}"
    return about_file(path, UNREADABLE, message)


def failure(path: str, error: Exception) -> Finding:
    if isinstance(error, SourceError):
        related = tuple(Related(path, other.span, other.message) for other in error.others)
        return Finding(path, *error.span, error.code, error.message, related=related)
    if isinstance(error, RecursionError):
        return about_file(path, PAST_LIMIT, "the code is nested too deeply to check")
    if isinstance(error, MemoryError):
        return about_file(path, PAST_LIMIT, "there is not enough memory to check the file")
    import traceback

    *_, (frame, line) = traceback.walk_tb(error.__traceback__)
    cause = " ".join(traceback.format_exception_only(error)[0].split())[:200]
    return internal_error(path, f"{cause} ({os.path.basename(frame.f_code.co_filename)}:{line})")


def in_cell(finding: Finding, notebook: Notebook) -> Finding:
    """The finding counted within its cell, without fixes: nothing rewrites a notebook."""
    related = []
    for other in finding.related:
        cell, span = notebook.place(other.span)
        related.append(
            replace(other, span=span, cell=cell) if other.path == finding.path else other
        )
    cell, span = notebook.place(finding.span)
    return replace(
        finding, **span._asdict(), cell=cell, related=tuple(related), fix=None, alternative=None
    )
