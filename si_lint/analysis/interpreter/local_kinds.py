"""The name of a plain local, such as `omega` or `torque`, tells the kind of its value."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.refining import naming_for
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import Value
from si_lint.analysis.values.places import Place
from si_lint.quantities import named_kinds
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import Quantity
from si_lint.units.algebra import same_scale


def under_local_name(frame: Frame, target: cst.Name, value: Quantity, source: cst.CSTNode) -> Value:
    name = target.value
    naming = naming_for(name, value.dimension, frame.module.muted_words)
    # A variable that is assigned again may hold Hz at first, and be converted later.
    if naming is None or (frame.function and len(frame.function.assignments.get(name, ())) > 1):
        return value
    quantity = naming.quantity
    # `omega = speed` in rpm only renames a value, which keeps its unit and is checked by that.
    is_renamed = value.written and not value.factors and not same_scale(value.unit.scale, 1)
    if not (value.has_zero or is_renamed or frame.for_caller) and naming.is_sure:
        wanted = named_kinds.of_any_scale(quantity.unit, quantity.kind)
        verdict = judge(value, wanted)
        if verdict and verdict.is_fault:
            operand = source if isinstance(source, cst.BaseExpression) else None
            place, reason = Place(frame.module, target), f"named for {quantity.with_article}"
            site = Site(Meeting.DECLARED, "the value for `{}`", name, place, operand, reason)
            frame.report(source, site, verdict, value, wanted)
            return (
                value  # a declaration further on may show the mistake too, and with more certainty
            )
    return named_kinds.refined(value, quantity.kind, quantity.unit)
