"""Text is looser about dimensions than an annotation is. These mismatches are its habits."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.quantities.factors import Role, factors_of, has_role
from si_lint.quantities.quantity import COUNTED, Quantity
from si_lint.quantities.verdicts import Cause
from si_lint.source import syntax


def is_credible(frame: Frame, fault: Fault) -> bool:
    found, wanted, verdict = fault.found, fault.wanted, fault.verdict
    if not (verdict and found and wanted) or not _rests_on_text(frame, fault):
        return True
    if (found.traits | wanted.traits) & COUNTED:
        return False  # a count may be of hours, or of rows in each
    if verdict.cause is not Cause.DIMENSION:
        return True
    if fault.site.meeting is Meeting.DECLARED and _is_pure(found):
        return False  # a direction or a fitted number, which goes where the quantity would
    has_root = any(power.denominator > 1 for _, power in (found.unit / wanted.unit).dimension.items)
    return not (has_root and (found.factors or wanted.factors)) and not _is_fit(frame)


def _is_pure(value: Quantity) -> bool:
    return not value.dimension and not value.unit.tags


def _is_fit(frame: Frame) -> bool:
    """An empirical formula takes its inputs as so many of their units."""
    nodes = syntax.nodes_in(frame.line.body) if frame.line else ()
    numbers = (node.evaluated_value for node in nodes if type(node) is cst.Float)
    fitted = (n for n in numbers if n and has_role(factors_of(n), Role.COEFFICIENT))
    return any(factors_of(number)[0].tolerance < 0.01 for number in fitted)


def _rests_on_text(frame: Frame, fault: Fault) -> bool:
    """Where annotations may be at work, `--infer` must not hide what a plain run reports."""
    site, function = fault.site, frame.function
    if site.evidence:
        return True
    if site.declaration and not site.declaration.module.location.is_stub:
        return False
    declarations = (p.declaration for p in function.parameters) if function else ()
    return "Annotated" not in frame.module.source.text and not any(
        d and not d.evidence and not isinstance(d.value, Instance) for d in declarations
    )
