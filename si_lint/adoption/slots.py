"""A slot: a parameter, result or variable that can be annotated, and the edits that do it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from si_lint.source.spans import Edit, Span


class Chosen(NamedTuple):
    written: str
    # The source in words, for the user.
    origin: str


class Omission(NamedTuple):
    """A place whose text states a unit, and the reason why it is not annotated."""

    line: int
    column: int
    subject: str
    reason: str


@dataclass(frozen=True, eq=False)
class Slot:
    kind: Literal["parameter", "result", "variable"]
    # Such as "parameter `v` of `drag`".
    subject: str
    name_span: Span
    # One for each member of a tuple result. Empty while the unit is left to inference.
    evidence: tuple[Chosen, ...] = ()
    # The types that are written already, to be wrapped: one for each piece of evidence.
    types: tuple[Span, ...] = ()
    # Without those: what a new annotation replaces, and its text around `{}`.
    gap: Span | None = None
    form: str = ": {}"
    base: str = "{Any}"

    def needs(self) -> set[str]:
        """The names that the edits take from `typing`."""
        written = "" if self.types else self.form + self.base
        return {"Annotated", *re.findall(r"\{(\w+)\}", written)}

    def edits(self, units: Sequence[str], typing: Mapping[str, str]) -> list[Edit]:
        """`typing` gives the spelling in this module of each name that the slot needs."""
        opening = typing["Annotated"] + "["
        closings = [f', "{unit}"]' for unit in units]
        if self.gap is None:
            return [
                edit
                for span, closing in zip(self.types, closings, strict=True)
                for edit in (Edit(start_of(span), opening), Edit(end_of(span), closing))
            ]
        members = [opening + self.base.format_map(typing) + closing for closing in closings]
        annotation = members[0] if len(members) == 1 else f"tuple[{', '.join(members)}]"
        return [Edit(self.gap, self.form.format(annotation, **typing))]


def start_of(span: Span) -> Span:
    return Span(span.line, span.column, span.line, span.column)


def end_of(span: Span) -> Span:
    return Span(span.end_line, span.end_column, span.end_line, span.end_column)
