"""What `suggest` asks of each file, in workers and through the cache."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import astuple
from typing import Any, NamedTuple

from si_lint.adoption.failures import Question
from si_lint.adoption.imports import TypingImports
from si_lint.adoption.module_text import ModuleText
from si_lint.adoption.slots import Chosen, Omission, Slot
from si_lint.adoption.survey import find_slots
from si_lint.analysis.declarations.text.spellings import as_annotated, in_ascii
from si_lint.analysis.program import Program
from si_lint.project.engine import Engine
from si_lint.source import syntax
from si_lint.source.spans import Span


class Survey(NamedTuple):
    slots: list[Slot]
    # For each slot, its index in `syntax.signature_names`, or -1 for a variable.
    numbers: list[int]
    omissions: list[Omission]
    imports: TypingImports


class Surveying(Question[Survey]):
    """Where a file can take units, and which its text states."""

    name = "survey"

    def answer(self, engine: Engine, program: Program, path: str, text: str) -> Survey:
        view = ModuleText(program.module(path, text), engine.settings_for(path).names)
        slots = find_slots(view)
        names = syntax.signature_names(view.source.statements) if slots else ()
        words = {view.source.text_at(slot.name_span) for slot in slots}
        numbers = {view.source.span(at): n for n, at in enumerate(names) if at.value in words}
        first_use = slots[0].name_span.line if slots else len(text) + 2
        own = [numbers.get(slot.name_span, -1) for slot in slots]
        return Survey(slots, own, view.omissions, TypingImports(view, first_use))

    def as_json(self, answer: Survey) -> object:
        slots, numbers, omissions, imports = answer
        return list(map(astuple, slots)), numbers, omissions, imports.as_json()

    def restored(self, stored: Any) -> Survey:
        slots, numbers, omissions, imports = stored
        return Survey(
            [_slot(*fields) for fields in slots],
            numbers,
            [Omission(*fields) for fields in omissions],
            TypingImports.from_json(imports),
        )


def _slot(
    kind: Any, subject: str, name: Any, evidence: Any, types: Any, gap: Any, *rest: str
) -> Slot:
    chosen, spans = tuple(Chosen(*e) for e in evidence), tuple(Span(*s) for s in types)
    return Slot(kind, subject, Span(*name), chosen, spans, gap and Span(*gap), *rest)


class Inferred(NamedTuple):
    units: list[tuple[int, str]]
    drawn_on: list[str] | None


class Inferring(Question[Inferred]):
    """The units that follow for a file's signatures from those that are written so far."""

    def __init__(self, turn: int, wanted: Mapping[str, list[int]]) -> None:
        """`wanted` has the numbers of each file's open slots."""
        self._wanted = wanted
        # Each round sees different texts, so each has its own cache entries.
        self.name = f"inference {turn}"

    def terms(self, path: str) -> str:
        return repr(self._wanted[path])

    def answer(self, engine: Engine, program: Program, path: str, text: str) -> Inferred:
        module = program.module(path, text)
        implied = program.implied_units(module, set(self._wanted[path]))
        written = ((number, in_ascii(unit)) for number, unit in implied)
        units = [pair for pair in written if as_annotated(pair[1], module.catalogue)]
        return Inferred(units, engine.drawn_on(path))

    def restored(self, stored: Any) -> Inferred:
        return Inferred(*stored)
