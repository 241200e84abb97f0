"""The units that a fitted model's parameters must have, for its formula to give the data's."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.frames import Frame, Variables, evaluate
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.kinds import UNKNOWN, Unknown, Value, has_units
from si_lint.quantities import products, sums
from si_lint.quantities.quantity import PURE, RADIANS, SHIFTED, Quantity
from si_lint.source import syntax

_ARGUMENTS = {"exponential": PURE, "sine": RADIANS, "cosine": RADIANS}


def _formula_of(model: Function) -> cst.BaseExpression | None:
    body = model.node.body
    if isinstance(body, cst.BaseExpression):
        return body
    returns = [s for s in syntax.statements_in(body.body) if type(s) is cst.Return]
    return returns[0].value if len(returns) == 1 else None


class _Unifier:
    def __init__(self, frame: Frame, open_names: set[str]) -> None:
        self._frame, self._open = frame, open_names

    def _unit(self, node: cst.BaseExpression) -> Quantity | None:
        value = evaluate(self._frame, node)
        return value.marked(remove=SHIFTED) if isinstance(value, Quantity) else None

    def solve(self, node: cst.BaseExpression, wanted: Quantity | None) -> None:
        if type(node) is cst.Name:
            if node.value in self._open and wanted and has_units(wanted):
                self._open.remove(node.value)
                self._frame.variables[node.value] = sums.without_zero(wanted)
        elif type(node) is cst.UnaryOperation:
            self.solve(node.expression, wanted)
        elif type(node) is cst.BinaryOperation:
            self._operands(node, wanted)
        elif type(node) is cst.Call and len(node.args) == 1:
            function = evaluate(self._frame, node.func)
            names = function.behaviours if isinstance(function, Function) else ()
            self.solve(node.args[0].value, next(filter(None, map(_ARGUMENTS.get, names)), None))

    def _operands(self, node: cst.BinaryOperation, wanted: Quantity | None) -> None:
        left, right, operator = self._unit(node.left), self._unit(node.right), type(node.operator)
        first = second = None
        if operator is cst.Add or operator is cst.Subtract:
            known = (side for side in (left, right) if side and has_units(side))
            first = second = next(known, wanted)
        elif wanted and operator is cst.Multiply:
            first = right and products.divide(wanted, right)
            second = left and products.divide(wanted, left)
        elif wanted and operator is cst.Divide:
            first = right and products.multiply(wanted, right)
            second = left and products.divide(left, wanted)
        elif wanted and operator is cst.Power and right and right.number:
            first = products.power(wanted, products.as_exponent(1 / right.number))
        self.solve(node.left, first)
        self.solve(node.right, second)


def parameters_of(call: Invocation, model: Function, given: Variables, result: Value) -> Variables:
    """`given`, plus the units of those unknown parameters that the formula determines."""
    formula = _formula_of(model)
    if (
        formula is None
        or not model.can_be_followed
        or not model.assignments.keys().isdisjoint(given)
    ):
        return given
    frame = Frame(call.frame.interpreter, model.scope, model)
    frame.is_doubtful, frame.inference = True, None
    others = (*model.assignments, *(parameter.name for parameter in model.parameters))
    frame.variables = dict.fromkeys(others, UNKNOWN) | given
    open_names = {name for name, value in list(given.items())[1:] if isinstance(value, Unknown)}
    wanted = arithmetic.each(result, sums.without_zero)
    unifier, count = _Unifier(frame, open_names), None
    while open_names and count != len(open_names):
        count = len(open_names)
        unifier.solve(formula, wanted if isinstance(wanted, Quantity) else None)
    return {name: frame.variables[name] for name in given}
