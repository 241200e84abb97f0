"""The annotations that an editor offers: what `suggest` would write for each parameter."""

from __future__ import annotations

from si_lint.adoption.questions import Inferring, Surveying
from si_lint.analysis.program import Program
from si_lint.project.engine import Engine
from si_lint.rules.findings import Fix
from si_lint.source.spans import Span


def offered_annotations(
    engine: Engine, program: Program, path: str, text: str
) -> list[tuple[Span, Fix]]:
    """Each parameter's name, with the edits that annotate it and import what that needs."""
    slots, numbers, _, imports = Surveying().answer(engine, program, path, text)
    parameters = [pair for pair in zip(slots, numbers, strict=True) if pair[0].kind == "parameter"]
    wanted = [number for slot, number in parameters if not slot.evidence]
    inferred = dict(Inferring(0, {path: wanted}).answer(engine, program, path, text).units)
    offers = []
    for slot, number in parameters:
        if unit := slot.evidence[0].written if slot.evidence else inferred.get(number):
            spellings, edits = imports.provide(slot.needs(), imports.vulnerable)
            edits += slot.edits([unit], spellings)
            fix = Fix(f"Annotate {slot.subject} as {unit}", tuple(edits), safe=False)
            offers.append((slot.name_span, fix))
    return offers
