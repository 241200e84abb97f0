"""A value over itself, or over its own norm or maximum, is pure whatever its unit may be."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.frames import Frame, evaluate
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.kinds import FAILED, Unknown, Value
from si_lint.quantities.quantity import PURE, Quantity
from si_lint.source import syntax


def _measured(frame: Frame, node: cst.Call) -> str | None:
    """The `x` of `norm(x)` or `x.max()`, where the stub says that the result is in its unit."""
    if any(argument.star or not argument.keyword for argument in node.args[1:]):
        return None
    function: Value | None
    if node.args and not node.args[0].keyword:
        subject = syntax.dotted_name(node.args[0].value)
        function = evaluate(frame, node.func) if subject and syntax.dotted_name(node.func) else None
    elif type(node.func) is cst.Attribute and (subject := syntax.dotted_name(node.func.value)):
        function = frame.module.loader.numeric_member(node.func.attr.value)
    else:
        return None
    return subject if isinstance(function, Function) and "measure" in function.behaviours else None


def cancelled(frame: Frame, node: cst.BinaryOperation, left: Value, right: Value) -> Value | None:
    """The value of `x / x`, `x / norm(x)` or `f * x / norm(x)`. None for any other quotient."""
    above, below = node.left, node.right
    if not (isinstance(left, Unknown) and isinstance(right, Unknown)):
        is_reading = left is right and type(left) is Quantity and left.points
        name = syntax.dotted_name(below) if is_reading else None
        return PURE if name and name == syntax.dotted_name(above) else None
    name = _measured(frame, below) if type(below) is cst.Call else syntax.dotted_name(below)
    if name is None or FAILED in (left, right):
        return None
    if type(above) is cst.UnaryOperation and type(above.operator) is cst.Minus:
        above = above.expression
    if syntax.dotted_name(above) == name:
        return PURE
    if type(above) is cst.BinaryOperation and type(above.operator) is cst.Multiply:
        for one, other in ((above.left, above.right), (above.right, above.left)):
            if syntax.dotted_name(one) == name:
                factor = evaluate(frame, other)
                return arithmetic.combine(frame, node, arithmetic.MULTIPLY, factor, PURE, None)
    return None
