"""Detects an array that is reused for another unit, in part or through an alias."""

from __future__ import annotations

from collections.abc import Iterator

import libcst as cst

from si_lint.analysis.interpreter.arrays.indices import Step
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.kinds import Value
from si_lint.quantities.factors import CONVERSION_ROLES, Role, has_role
from si_lint.quantities.kinds import turns_between
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax

_SCALINGS = (cst.Multiply, cst.Divide, cst.MultiplyAssign, cst.DivideAssign, cst.Power)


def is_converted(array: Value, element: Value) -> bool:
    """Whether an element goes back into its array with a conversion: `y[i] *= 1000`."""
    if not (isinstance(array, Quantity) and isinstance(element, Quantity)):
        return False
    if element.parts is array.parts and turns_between(element.unit.tags / array.unit.tags):
        return True  # a 2π converted between Hz and rad/s
    added = element.factors[len(array.factors) :]
    # In a product of other quantities, π more likely belongs to a circle's area.
    is_turned = has_role(added, Role.PI) and element.parts is array.parts
    has_factor = is_turned or has_role(added, *CONVERSION_ROLES)
    return element.unit == array.unit and (has_factor or element.points != array.points)


def is_another_quantity(array: Value, element: Value) -> bool:
    if not (isinstance(array, Quantity) and isinstance(element, Quantity)):
        return False
    return element.dimension is not array.dimension and not (element.is_literal or array.is_literal)


def is_set_apart(step: Step) -> bool:
    """Whether an index selects a distinct part, as `[0]` and `[3:]` do and `[1:-1]` does not."""
    if not isinstance(step, slice):
        return isinstance(step, int)
    return abs(step.start or 0) > 1 if step.stop is None else step.stop > 0


def is_scaled_from(code: cst.CSTNode, name: str) -> bool:
    """Whether the code multiplies or divides what it takes from that array: `y[i] /= dt`."""
    if type(getattr(code, "operator", None)) not in _SCALINGS:
        return False
    return any(syntax.dotted_name(node) == name for node in syntax.nodes_in([code]))


def _viewed(frame: Frame, code: cst.CSTNode | None) -> cst.CSTNode | None:
    """The array of which the code may give a view: `a`, `a[:, 0]`, `a.ravel()`, `asarray(a)`."""
    views = frame.conventions.views
    if type(code) is cst.Subscript:
        is_sliced = any(type(item.slice) is cst.Slice for item in code.slice)
        return code.value if is_sliced else None
    if type(code) is cst.Call:
        if syntax.last_name(code) not in views:
            return None
        owner = code.func.value if type(code.func) is cst.Attribute else None
        is_method = isinstance(frame.variables.get(syntax.dotted_name(owner) or ""), Quantity)
        return owner if is_method or not code.args else code.args[0].value
    return code.value if type(code) is cst.Attribute and code.attr.value in views else code


def other_names(frame: Frame, name: str) -> Iterator[cst.CSTNode]:
    """The variables that may share memory with this one, as aliases or views."""
    for statement in frame.function.assignments.get(name, ()) if frame.function else ():
        if type(statement) is cst.For:
            sources = [item.value for item in getattr(statement.iter, "elements", ())]
        else:
            sources = [statement.value] if type(statement) is cst.Assign else []
        for source in sources:
            array = _viewed(frame, source)
            if array and (other := syntax.dotted_name(array)) != name and other in frame.variables:
                yield array
