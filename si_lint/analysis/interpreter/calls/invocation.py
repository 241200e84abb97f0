"""One call of a stub or of a generic function, and its result by the signature."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.calls.generics import Solution, Solver
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, Passed
from si_lint.analysis.symbols.functions import Function, Kind
from si_lint.analysis.values.kinds import FAILED, NONE, UNKNOWN, Constant, Value
from si_lint.quantities.quantity import ANY_NUMBER, Quantity

_SWITCHED_OFF = (NONE, Constant(False))


@dataclass(slots=True)
class Invocation:
    frame: Frame
    node: cst.CSTNode
    function: Function
    arguments: list[Argument]
    passed: Passed
    # The unit variables, of which the receiver may have bound some already.
    solution: Solution
    call: Callable[[Frame, cst.CSTNode, Value, list[Argument]], Value]

    def by_signature(
        self, steps: Collection[str] = (), join: arithmetic.Operation = arithmetic.JOIN
    ) -> Value:
        """`steps` names the parameters that are differences of their unit."""
        function = self.function
        solver = Solver(self.frame, self.node, self.solution, join, is_users=not function.is_stub)
        solver.solve(self.passed, steps)
        if solver.failed:
            return FAILED
        if function.returns is None:
            return UNKNOWN
        is_certain = function.is_stub and not any(a.is_spread for a in self.arguments)
        solver.default_to_one(function.parameters, is_certain)
        result = solver.substitute(function.returns.value)
        # `sqrt(2)` and `float(60)` are still those numbers, but `arange(60)` is not.
        if type(result) is Quantity and result.is_literal:
            takes_options = len(function.parameters) > 1 + function.takes_class
            if takes_options and any(result is argument.value for argument in self.arguments):
                return ANY_NUMBER
        return result

    @property
    def operands(self) -> list[Argument]:
        """The arguments in the order of their parameters."""
        pairs = self.passed
        if any(argument.keyword for _, argument in pairs):
            pairs = sorted(pairs, key=lambda pair: self.function.parameters.index(pair[0]))
        return [argument for _, argument in pairs[self.function.takes_class :]]

    @property
    def positional(self) -> list[Argument]:
        return [a for a in self.arguments[self.function.takes_class :] if a.keyword is None]

    @property
    def first(self) -> Value:
        return self.operands[0].value

    def named(self, name: str) -> Argument | None:
        """The argument for a parameter, unless it is left out or switched off."""
        for parameter, argument in self.passed:
            spelling = argument.keyword if parameter.kind is Kind.KEYWORDS else parameter.name
            if spelling == name and argument.value not in _SWITCHED_OFF:
                return argument
        return None

    def combine(self, operation: arithmetic.Operation, left: Value, right: Argument) -> Value:
        return arithmetic.combine(
            self.frame, right.node, operation, left, right.value, right.expression
        )
