"""One file with the annotations that have been chosen for it so far."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import NamedTuple

from si_lint.adoption.imports import TypingImports
from si_lint.adoption.module_text import ModuleText
from si_lint.adoption.slots import Chosen, Omission, Slot
from si_lint.adoption.survey import find_slots
from si_lint.analysis.declarations.text.spellings import as_annotated, in_ascii
from si_lint.analysis.inspection import Inspection
from si_lint.analysis.symbols.scopes import Module
from si_lint.source.lines import LineIndex, line_end_of
from si_lint.source.rewriting import apply_edits
from si_lint.source.spans import Edit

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

    def __init__(self, path: str, module: Module, names: Mapping[str, str]) -> None:
        before = module.source.text
        self.path, self.before, self.after = path, before, before
        self._catalogue = module.catalogue
        view = ModuleText(module, names)
        self._slots = find_slots(view)
        self._omissions = view.omissions
        first_use = self._slots[0].name_span.line if self._slots else len(before) + 2
        self.imports = TypingImports(view, first_use)
        self._chosen = {slot: slot.evidence for slot in self._slots if slot.evidence}
        self._edits: list[Edit] = []

    @property
    def has_open_slots(self) -> bool:
        return len(self._chosen) < len(self._slots)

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
        spellings, self._edits = self.imports.provide(needed, vulnerable)
        for slot, members in self._chosen.items():
            self._edits += slot.edits([evidence.written for evidence in members], spellings)
        self.after = apply_edits(self.before, self._edits)

    def learn(self, inspection: Inspection) -> bool:
        """Take the units that an inspection of `after` has inferred. Whether any was new."""
        lines = LineIndex(self.after)
        inferred = {
            (kind, lines.offset(span.line, span.column)): unit
            for kind, units in (
                ("parameter", inspection.inferred_parameters),
                ("result", inspection.inferred_results),
            )
            for span, unit in units
        }
        count = len(self._chosen)
        for slot, offset in self._offsets_in_after().items() if inferred else ():
            written = in_ascii(inferred.get((slot.kind, offset), ""))
            if slot not in self._chosen and as_annotated(written, self._catalogue):
                self._chosen[slot] = (Chosen(written, _INFERRED[slot.kind]),)
        return len(self._chosen) > count

    def _offsets_in_after(self) -> dict[Slot, int]:
        lines, line_end = LineIndex(self.before), line_end_of(self.before)
        waiting = sorted(self._edits, reverse=True)
        offsets, shift = {}, 0
        for slot in self._slots:
            while waiting and waiting[-1].span[2:] <= slot.name_span[:2]:
                span, text = waiting.pop()
                start, end = lines.offsets(span)
                shift += len(text.replace("\n", line_end)) - (end - start)
            offsets[slot] = lines.offset(*slot.name_span[:2]) + shift
        return offsets
