"""Arithmetic, comparison and boolean operators."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.annotations import read_annotation
from si_lint.analysis.interpreter import arithmetic, containers
from si_lint.analysis.interpreter.arithmetic import Operation
from si_lint.analysis.interpreter.arrays import elementwise
from si_lint.analysis.interpreter.arrays.slots import Slots
from si_lint.analysis.interpreter.calls.callees import call_special
from si_lint.analysis.interpreter.frames import Expressions, Frame, evaluate
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.interpreter.ratios import cancelled
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Alias,
    Constant,
    Items,
    Record,
    Table,
    Value,
    unknown_from,
)
from si_lint.analysis.values.merging import element_of, merge
from si_lint.quantities import products
from si_lint.quantities.quantity import Quantity, literal
from si_lint.source import syntax

_OPERATIONS: dict[type, tuple[Operation, str]] = {
    kind: (operation, method)
    for kinds, operation, method in (
        ((cst.Add, cst.AddAssign), arithmetic.ADD, "add"),
        ((cst.Subtract, cst.SubtractAssign), arithmetic.SUBTRACT, "sub"),
        ((cst.Multiply, cst.MultiplyAssign), arithmetic.MULTIPLY, "mul"),
        ((cst.MatrixMultiply, cst.MatrixMultiplyAssign), arithmetic.INNER, "matmul"),
        ((cst.Divide, cst.DivideAssign), arithmetic.DIVIDE, "truediv"),
        ((cst.FloorDivide, cst.FloorDivideAssign), arithmetic.FLOOR_DIVIDE, "floordiv"),
        ((cst.Modulo, cst.ModuloAssign), arithmetic.REMAINDER, "mod"),
        ((cst.Power, cst.PowerAssign), arithmetic.POWER, "pow"),
    )
    for kind in kinds
}
_SHIFTS: dict[type, int] = {
    cst.LeftShift: 1,
    cst.LeftShiftAssign: 1,
    cst.RightShift: -1,
    cst.RightShiftAssign: -1,
}
_ORDERINGS = frozenset(
    (
        cst.LessThan,
        cst.LessThanEqual,
        cst.GreaterThan,
        cst.GreaterThanEqual,
        cst.Equal,
        cst.NotEqual,
    )
)
_NOT_NUMBERS = (Items, Record, Table, Instance, Constant)


def operate(
    frame: Frame,
    node: cst.CSTNode,
    operator: cst.CSTNode,
    left: Value,
    right: Value,
    operand: cst.BaseExpression,
) -> Value:
    known = _OPERATIONS.get(type(operator))
    if known is None:
        if isinstance(left, LibraryObject) or isinstance(right, LibraryObject):
            name = "lshift" if type(operator) is cst.LeftShift else "logic"
            if result := _by_library(frame, node, name, left, Argument(right, operand)):
                return result
        return _bitwise(operator, left, right)
    if left is UNKNOWN is right and frame.observer is None:
        return UNKNOWN
    operation, method = known
    if type(left) is Slots or type(right) is Slots:
        left, right = (
            elementwise.as_operand(left, right, operation),
            elementwise.as_operand(right, left, operation),
        )
        if type(left) is Slots or type(right) is Slots:
            if frame.observer is not None:
                frame.observer.operated(node, left, right)
            return elementwise.combine(frame, node, operation, left, right, operand)
    if isinstance(left, LibraryObject) or isinstance(right, LibraryObject):
        if result := _by_library(frame, node, method, left, Argument(right, operand)):
            return result
    if isinstance(left, _NOT_NUMBERS) or isinstance(right, _NOT_NUMBERS):
        result = _on_objects(frame, node, method, left, Argument(right, operand))
        if result is not None:
            return result
    if frame.observer is not None:
        frame.observer.operated(node, left, right)
    return arithmetic.combine(frame, node, operation, left, right, operand)


def _by_library(
    frame: Frame, node: cst.CSTNode, method: str, left: Value, right: Argument
) -> Value | None:
    first = Argument(left, getattr(node, "left", node))
    for side in (left, right.value):
        if isinstance(side, LibraryObject):
            if result := side.operate(frame, node, method, first, right):
                return result
    return None


def _bitwise(operator: cst.CSTNode, left: Value, right: Value) -> Value:
    """A shift multiplies by a power of two: `size >> 20`."""
    direction = _SHIFTS.get(type(operator))
    if direction and isinstance(right, Quantity) and right.number and 0 < right.number < 100:
        step = literal(2.0**right.number)
        scale = products.multiply if direction > 0 else products.divide
        return arithmetic.each(left, lambda value: scale(value, step))
    return unknown_from(left, right)


def _on_objects(
    frame: Frame, node: cst.CSTNode, method: str, left: Value, other: Argument
) -> Value | None:
    """An operator on something that is no number. None where a list acts as an array."""
    right = other.value
    if isinstance(left, Instance) or isinstance(right, Instance):
        return (
            call_special(frame, node, left, f"__{method}__", other)
            or call_special(frame, node, right, f"__r{method}__", Argument(left, node))
            or UNKNOWN
        )
    for one, another in ((left, right), (right, left)):
        if not isinstance(one, (Items, Record)):
            continue
        if isinstance(left, (Items, Record)) and isinstance(right, (Items, Record)):
            return containers.concatenated(left, right) if method == "add" else UNKNOWN
        is_single = isinstance(one, Record) and len(one.items) == 1 and method == "mul"
        if isinstance(another, Quantity) and another.dimension and not is_single:
            return None
        is_whole = not isinstance(another, Quantity) or float(another.number or 0).is_integer()
        is_repeated = method == "mul" and is_whole and isinstance(one, Record)
        return Items(element_of(one)) if is_repeated else UNKNOWN
    return UNKNOWN


def _binary(frame: Frame, node: cst.BinaryOperation) -> Value:
    left, right = evaluate(frame, node.left), evaluate(frame, node.right)
    if type(node.operator) is cst.BitOr and (isinstance(left, Alias) or isinstance(right, Alias)):
        return Alias(read_annotation(frame, node))
    if type(node.operator) is cst.Divide and (ratio := cancelled(frame, node, left, right)):
        return ratio
    return operate(frame, node, node.operator, left, right, node.right)


def _unary(frame: Frame, node: cst.UnaryOperation) -> Value:
    value = evaluate(frame, node.expression)
    if type(node.operator) is cst.Minus:
        if isinstance(value, LibraryObject):
            return value.negated()
        if isinstance(value, Instance):
            return value
        return arithmetic.each(value, products.negate)
    return value if type(node.operator) is cst.Plus else UNKNOWN


def _boolean(frame: Frame, node: cst.BooleanOperation) -> Value:
    left, reachable = evaluate(frame, node.left), frame.reachable
    right = evaluate(frame, node.right)
    frame.reachable = reachable  # `ready or sys.exit()` may well go on
    if type(node.operator) is cst.And:  # the left side is given back only if it is zero or None
        return right
    return merge(left, right, None if frame.for_caller else node)


def _asks_for_signs(node: cst.Comparison) -> bool:
    """`min(mass, length) <= 0` compares each with zero, which is the same in every unit."""
    call, bound = node.left, node.comparisons[0].comparator
    if type(call) is not cst.Call or len(node.comparisons) > 1 or len(call.args) < 2:
        return False
    is_zero = (type(bound) is cst.Integer or type(bound) is cst.Float) and not bound.value.strip(
        "0."
    )
    return is_zero and syntax.dotted_name(call.func) in ("min", "max")


def _comparison(frame: Frame, node: cst.Comparison) -> Value:
    if _asks_for_signs(node):
        for argument in getattr(node.left, "args", ()):
            evaluate(frame, argument.value)
        return UNKNOWN
    left, result = evaluate(frame, node.left), None
    for target in node.comparisons:
        right = evaluate(frame, target.comparator)
        if type(target.operator) in _ORDERINGS and not (
            (isinstance(left, LibraryObject) or isinstance(right, LibraryObject))
            and (
                result := _by_library(
                    frame, node, "compare", left, Argument(right, target.comparator)
                )
            )
        ):
            if not (isinstance(left, _NOT_NUMBERS) or isinstance(right, _NOT_NUMBERS)):
                if frame.observer is not None:
                    frame.observer.operated(node, left, right)
                operand = target.comparator
                if (
                    arithmetic.combine(frame, node, arithmetic.COMPARE, left, right, operand)
                    is FAILED
                ):
                    right = FAILED
        left = right
    return result if isinstance(result, LibraryObject) else UNKNOWN


EXPRESSIONS: Expressions = {
    cst.BinaryOperation: _binary,
    cst.UnaryOperation: _unary,
    cst.BooleanOperation: _boolean,
    cst.Comparison: _comparison,
}
