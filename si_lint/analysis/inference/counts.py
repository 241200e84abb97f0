"""A ratio that is rounded to a whole number counts steps, so its two units must be the same."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import FAILED, Value
from si_lint.quantities import functions
from si_lint.quantities.evidence import is_inferred
from si_lint.quantities.quantity import PURE, Quantity

_ROUNDING = frozenset(("int", "round", "ceil", "floor"))


def after_call(frame: Frame, node: cst.Call, function: Function, value: Value) -> Value:
    """`int(window_days / step_s)` lacks its 86400: no later factor undoes the rounding."""
    if function.name not in _ROUNDING or len(node.args) != 1 or type(value) is not Quantity:
        return value
    verdict = functions.judge_count(value) if is_inferred(value) and not value.dimension else None
    if verdict is None:
        return value
    ratio = node.args[0].value
    frame.report(
        ratio, Site(Meeting.DECLARED, "the rounded ratio", operand=ratio), verdict, value, PURE
    )
    return FAILED
