"""A finding as data, the same for every host."""

from __future__ import annotations

from dataclasses import dataclass

from si_lint.rules.registry import RULES
from si_lint.source.spans import Edit, Span


@dataclass(frozen=True, slots=True)
class Related:
    """A second place that explains a finding, such as the declaration."""

    path: str
    span: Span
    message: str
    cell: int | None = None


@dataclass(frozen=True, slots=True)
class Fix:
    """Edits to the finding's own file. A safe fix changes no computed result."""

    message: str
    edits: tuple[Edit, ...]
    safe: bool


@dataclass(frozen=True, slots=True)
class Finding:
    """One fault. Lines and columns count from 1, columns in code points."""

    path: str
    line: int
    column: int
    end_line: int
    end_column: int
    code: str
    message: str
    help: str | None = None
    related: tuple[Related, ...] = ()
    fix: Fix | None = None
    # The few words under the carets of an excerpt: the unit that was found.
    label: str = ""
    # The other repair, which changes the annotation. Only an editor offers it.
    alternative: Fix | None = None
    # In a notebook: the cell, counted from 1. Lines then count within it.
    cell: int | None = None
    # The weakest source of the units that disagree, such as "annotation" or "docstring".
    basis: str | None = None
    # For a doubt: the code that it would have if it were certain.
    doubted_code: str | None = None
    # Identifies the one text that would explain the finding if it were wrong, and the error.
    suspect: str | None = None

    @property
    def name(self) -> str:
        """The rule's name, such as `unit-scale`."""
        return RULES[self.code].name

    @property
    def span(self) -> Span:
        return Span(self.line, self.column, self.end_line, self.end_column)


def lone_dissenter(places: int) -> str:
    """The help where several findings would all be gone if one text were corrected."""
    return f"{places} places disagree with the one text shown first, so it is likely what is wrong"
