"""A library's unit object in an annotation, such as `u.km / u.h` or `ureg("m/s")`."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.scope import AnnotationScope, resolved
from si_lint.analysis.values.kinds import Entity
from si_lint.quantities.quantity import Quantity

_OPERATORS = (cst.Multiply, cst.Divide, cst.Power)
_NUMBERS = (cst.Integer, cst.Float, cst.UnaryOperation)


def unit_of_object(scope: AnnotationScope, node: cst.BaseExpression) -> Quantity | None:
    if not _is_made_by_libraries(scope, node):
        return None
    value = scope.evaluate(node)
    return value.as_unit() if isinstance(value, Entity) else None


def _is_made_by_libraries(scope: AnnotationScope, node: cst.BaseExpression) -> bool:
    """Other metadata is left unevaluated: it is plentiful, and no place for findings."""
    if type(node) is cst.BinaryOperation:
        sides = (side for side in (node.left, node.right) if not isinstance(side, _NUMBERS))
        is_exponent = type(node.operator) is cst.Power
        return isinstance(node.operator, _OPERATORS) and all(
            _is_made_by_libraries(scope, side) for side in ([node.left] if is_exponent else sides)
        )
    if type(node) is cst.Call:
        return _is_made_by_libraries(scope, node.func)
    if type(node) is cst.Subscript:
        return _is_made_by_libraries(scope, node.value)
    value = resolved(scope, node)
    return isinstance(value, Entity) and value.is_library_object
