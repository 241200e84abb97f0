"""One file with the annotations that have been chosen for it so far."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import NamedTuple

from si_lint.adoption.questions import Survey
from si_lint.adoption.slots import Chosen, Omission
from si_lint.source.rewriting import apply_edits

_INFERRED = {
    "parameter": "inferred from where it is passed",
    "result": "inferred from what is returned",
}


class Suggestion(NamedTuple):
    """The line and column are those of the file before the change."""

    line: int
    column: int
    subject: str
    unit: str
    origin: str


class Draft:
    """Holds no syntax tree: its text is always the original's, with the edits of the moment."""

    def __init__(self, path: str, before: str, survey: Survey) -> None:
        self.path, self.before, self.after = path, before, before
        self._slots, self._numbers, self._omissions, self.imports = survey
        self._chosen = {slot: slot.evidence for slot in self._slots if slot.evidence}

    @property
    def has_open_slots(self) -> bool:
        return len(self._chosen) < len(self._slots)

    def open_numbers(self) -> list[int]:
        """The indices, as in `Survey.numbers`, of the parameters and results without a unit yet."""
        pairs = zip(self._slots, self._numbers, strict=True)
        return [number for slot, number in pairs if slot not in self._chosen]

    def suggestions(self) -> list[Suggestion]:
        found = []
        for slot in self._slots:
            members = self._chosen.get(slot, ())
            for number, evidence in enumerate(members, 1):
                subject = f"item {number} of the {slot.subject}" if members[1:] else slot.subject
                found.append(
                    Suggestion(*slot.name_span[:2], subject, evidence.written, evidence.origin)
                )
        return found

    def omissions(self) -> list[Omission]:
        return sorted(set(self._omissions))

    def render(self, vulnerable: Collection[str]) -> None:
        needed = {name for slot in self._chosen for name in slot.needs()}
        spellings, edits = self.imports.provide(needed, vulnerable)
        for slot, members in self._chosen.items():
            edits += slot.edits([evidence.written for evidence in members], spellings)
        self.after = apply_edits(self.before, edits)

    def learn(self, inferred: Mapping[int, str]) -> bool:
        """Take the units that were inferred in `after`. Whether any was new."""
        count = len(self._chosen)
        for slot, number in zip(self._slots, self._numbers, strict=True):
            if number in inferred and slot not in self._chosen:
                self._chosen[slot] = (Chosen(inferred[number], _INFERRED[slot.kind]),)
        return len(self._chosen) > count
