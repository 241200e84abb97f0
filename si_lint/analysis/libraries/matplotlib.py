"""matplotlib. Axes often come from unanalysed code, so some methods are recognised by name."""

from __future__ import annotations

from collections.abc import Callable

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter.calls import callees
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.routines import Call, Routine
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.kinds import UNKNOWN, Value

_METHODS_OF_AXES = (
    "view_init",
    "set_theta_offset",
    "set_theta_zero_location",
    "set_thetamin",
    "set_thetamax",
    "set_thetagrids",
    "set_rlabel_position",
)


def _on_axes(call: Call[Value]) -> Value:
    axes = call.frame.module.loader.stub_member("matplotlib.pyplot", "_AnyAxes")
    if isinstance(axes, Class) and isinstance(method := axes.member(call.name), Function):
        return callees.call(call.frame, call.node, Method(method, axes.instance), call.arguments)
    return UNKNOWN


def _method(name: str) -> Callable[[Value, cst.CSTNode], Value]:
    return lambda owner, node: Routine(_on_axes, name)


LIBRARY = Library(
    conventions=Conventions(telling_members={name: _method(name) for name in _METHODS_OF_AXES})
)
