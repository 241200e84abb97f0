"""The findings about a unit as it is written: one that cannot be read, and its notation."""

from __future__ import annotations

from collections.abc import Iterator

import libcst as cst

from si_lint.analysis.diagnosis.repairs.annotations import respelling
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.places import UnitString
from si_lint.rules.findings import Finding, Fix
from si_lint.units.notation import notation_faults


def findings_in_string(
    module: Module, path: str, node: cst.CSTNode, string: UnitString, notation: bool
) -> Iterator[Finding]:
    unit, written, error = string.metadata
    if error is not None:
        span = module.source.span(node)
        options = error.readings or ((error.suggestion,) if error.suggestion else ())
        advice = "write " + " or ".join(f"`{option}`" for option in options) if options else None
        if advice is None and error.code == "SIL401":
            advice = "define it under [tool.si-lint.units] if it is a unit of your own"
        yield Finding(path, *span, error.code, error.message, advice)
    elif notation and unit is not None:
        for code, message, better in notation_faults(written, module.catalogue, string.name):
            edit = better and respelling(module, node, written, better)
            fix = Fix(f"Write {better}", (edit,), safe=True) if edit else None
            advice = f"write `{better}`" if better else None
            yield Finding(path, *module.source.span(node), code, message, advice, fix=fix)
