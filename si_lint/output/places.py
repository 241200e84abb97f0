"""Formats positions. In a notebook they name the cell, and lines count within it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeAlias

from si_lint.source.errors import FILE_START
from si_lint.source.spans import Span

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding, Related

Place: TypeAlias = "Finding | Related"


def position(place: Place) -> str:
    """What follows the path: `14:32`, or `cell 3:2:5`."""
    cell = "" if place.cell is None else f"cell {place.cell}:"
    return f"{cell}{place.span.line}:{place.span.column}"


def message_with_cell(place: Place) -> str:
    """For a format that has no field for the cell."""
    if place.cell is None:
        return place.message
    return f"cell {place.cell}, line {place.span.line}: {place.message}"


def related_in_brief(finding: Finding, name_of: Callable[[str], str] = str) -> str:
    """A finding's related places in brackets, for the formats that have only one line."""

    def place(related: Related) -> str:
        cell = "" if related.cell is None else f"cell {related.cell}"
        if related.path != finding.path:
            return ":".join(filter(None, (name_of(related.path), cell, str(related.span.line))))
        return ", ".join(filter(None, (cell, f"line {related.span.line}")))

    steps = dict.fromkeys(f"{place(related)}: {related.message}" for related in finding.related)
    return f" [{'; '.join(steps)}]" if steps else ""


def span_in_file(place: Place) -> Span:
    """The span to give a CI service. A notebook is stored as JSON, so it gets the file's start."""
    return place.span if place.cell is None else FILE_START
