"""Following the body of a generic function with a caller's units.

Its signature may tell less than its body does, as when only some parameters are declared. Without
this, the first annotation on a helper would cost its callers the checks that they had before.
"""

from __future__ import annotations

from copy import copy

import libcst as cst

from si_lint.analysis.interpreter.calls.helpers import follow_call
from si_lint.analysis.interpreter.calls.summaries import summarise
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.instances import brings_units
from si_lint.analysis.symbols.arguments import Argument, match_arguments
from si_lint.analysis.symbols.functions import Function, unit_variables
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import FAILED, Declaration, Value, has_units


def _unless_generic(declaration: Declaration | None) -> Declaration | None:
    return None if declaration and any(unit_variables(declaration.value)) else declaration


def erased(function: Function) -> Function:
    """The function without those of its declarations that have a unit variable."""
    if erased not in function.summaries:
        variant = function.summaries[erased] = copy(function)
        function.module.keep_track(variant, function.scope)
        variant.summaries = {}
        vars(variant).update(
            parameters=[
                p._replace(declaration=_unless_generic(p.declaration)) for p in function.parameters
            ],
            returns=_unless_generic(function.returns),
            is_generic=False,
        )
    found: Function = function.summaries[erased]
    return found


def can_follow(frame: Frame, function: Function) -> bool:
    """A body that is wrong for all units is reported once, and not again at each call."""
    if function.overloads or not function.can_be_followed:
        return False
    faults = summarise(frame.interpreter, function).faults
    return not any(fault.is_certain for fault in faults.values())


def follow(
    frame: Frame, node: cst.CSTNode, function: Function, arguments: list[Argument], promised: Value
) -> Value:
    """The result of a call, of which `promised` is what the signature gives."""
    if promised is FAILED or not function.can_be_followed:
        return promised
    plain = erased(function)
    passed = match_arguments(plain.parameters, arguments)
    is_settled = has_units(promised) and not brings_units(
        match_arguments(function.parameters, arguments)
    )
    if is_settled or not brings_units(passed) or not can_follow(frame, function):
        return promised
    result = follow_call(frame, node, plain, passed, not any(a.is_spread for a in arguments))
    if result is FAILED or not has_units(promised):
        return result if result is FAILED or has_units(result) else promised
    if plain.returns or not function.returns or not has_units(result):
        return promised
    subject = "with these arguments, the result of `{}`"
    site = Site(Meeting.DECLARED, subject, function.name, function.returns.place)
    return promised if conform(frame, node, result, promised, site) else FAILED
