"""Text is looser about dimensions than an annotation is. These mismatches are its habits."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.quantities.factors import Role, digits_of, factors_of, has_role, product_of
from si_lint.quantities.quantity import COUNTED, Quantity
from si_lint.quantities.verdicts import Cause
from si_lint.source import syntax
from si_lint.units.algebra import ONE

# Text calls a bar an atmosphere.
_LOOSE_SCALE = 0.03
# A number with this many digits was fitted, where 0.85 may be an efficiency.
_FITTED_DIGITS = 3


def is_credible(frame: Frame, fault: Fault) -> bool:
    verdict = fault.verdict
    if verdict is None or not _rests_on_text(frame, fault):
        return True
    if fault.inner:  # a helper may well add unlike things, as the length of a plotted line does
        return verdict.cause is not Cause.DIMENSION or fault.site.meeting is Meeting.DECLARED
    found, wanted = fault.found, fault.wanted
    if found is None or wanted is None:
        return True
    if (found.traits | wanted.traits) & COUNTED:
        return False  # a count may be of hours, or of rows in each
    if verdict.cause is Cause.SCALE:
        is_near = abs(product_of(found.factors) / verdict.factor - 1) < _LOOSE_SCALE
        return not is_near and not (found.unit == ONE == wanted.unit and _is_fit(frame))
    if verdict.cause is not Cause.DIMENSION:
        return True
    # A direction or a fitted number goes where the quantity would, and "[-]" is a template's.
    if fault.site.meeting is Meeting.DECLARED:
        if _is_pure(found) or (_is_pure(wanted) and fault.site.evidence):
            return False
    has_root = any(power.denominator > 1 for _, power in (found.unit / wanted.unit).dimension.items)
    return not (has_root and (found.factors or wanted.factors)) and not _is_fit(frame)


def _is_pure(value: Quantity) -> bool:
    return not value.dimension and not value.unit.tags


def _is_fit(frame: Frame) -> bool:
    """An empirical formula takes its inputs as so many of their units."""
    nodes = syntax.nodes_in(frame.line.body) if frame.line else ()
    numbers = (node.evaluated_value for node in nodes if type(node) is cst.Float)
    coefficients = (n for n in numbers if has_role(factors_of(n), Role.COEFFICIENT))
    return any(len(digits_of(number)) >= _FITTED_DIGITS for number in coefficients)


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
