"""Solving for the unit variables of a signature."""

from __future__ import annotations

from collections.abc import Collection
from fractions import Fraction

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, Passed
from si_lint.analysis.symbols.functions import Parameter, unit_variables
from si_lint.analysis.values.kinds import (
    FAILED,
    NONE,
    NOTHING,
    UNKNOWN,
    Callback,
    Declaration,
    Items,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import as_number, values_of
from si_lint.quantities import products, sums
from si_lint.quantities.quantity import COUNTED, Quantity, declared, literal, named, remembered
from si_lint.units.algebra import ONE, Exponent, Unit, exact

Solution = dict[str, Value]
_ONE = literal(1)


@remembered
def _split(pattern: Quantity) -> tuple[Quantity, tuple[tuple[str, Exponent], ...]]:
    """The part of a unit that is known, and its variables."""
    unit, variables = pattern.unit, pattern.unit.variables
    known = Unit(unit.scale, unit.dimension.without(*(name for name, _ in variables)), unit.tags)
    return (_ONE if known == ONE else declared(known)), variables


def _bare_variable(pattern: Value) -> str | None:
    if isinstance(pattern, Quantity):
        known, variables = _split(pattern)
        if known is _ONE and len(variables) == 1 and variables[0][1] == 1:
            return variables[0][0]
    return None


def _raised(value: Value, exponent: Exponent) -> Value:
    return arithmetic.each(value, lambda base: products.power(base, exponent))


class Solver:
    def __init__(
        self, frame: Frame, call: cst.CSTNode, solution: Solution, join: arithmetic.Operation
    ) -> None:
        self._frame, self._call, self._join, self.solution = frame, call, join, solution
        self.failed = False

    def solve(self, passed: Passed, steps: Collection[str]) -> None:
        """Plain variables go first, since they decide what steps and compound units must be."""
        compound, differences = [], []
        for parameter, argument in passed:
            if parameter.declaration is None or argument.value is NONE:
                continue
            for pattern, value in _leaves(parameter.declaration.value, argument.value):
                name = _bare_variable(pattern)
                if name is None:
                    compound.append((pattern, value, parameter, argument))
                elif parameter.name in steps:
                    differences.append((name, arithmetic.each(value, sums.spread), argument))
                else:
                    self.solution[name] = self._joined(self.solution.get(name), value, argument)
        for name, value, argument in differences:
            earlier = self.solution.get(name)
            joined = self._joined(
                earlier and arithmetic.each(earlier, sums.spread), value, argument
            )
            if earlier is None or (
                not has_units(earlier) and not getattr(joined, "has_zero", True)
            ):
                self.solution[name] = joined
        for pattern, value, parameter, argument in compound:
            self._solve_compound(pattern, value, parameter, argument)

    def _joined(self, earlier: Value | None, value: Value, argument: Argument) -> Value:
        if earlier is not None:
            operand = argument.expression if value is argument.value else None
            value = arithmetic.combine(
                self._frame, argument.node, self._join, earlier, value, operand
            )
        value = as_number(value)
        self.failed |= value is FAILED
        return UNKNOWN if value is NOTHING else value

    def _solve_compound(
        self, pattern: Value, value: Value, parameter: Parameter, argument: Argument
    ) -> None:
        assert parameter.declaration is not None
        open_ones = [name for name in unit_variables(pattern) if name not in self.solution]
        if isinstance(value, Quantity) and value.traits & COUNTED and not open_ones:
            if parameter.declaration.place.module.location.is_stub:
                return  # `timedelta(days=len(rows))`: a library's unit may be what is counted
        if not open_ones:
            wanted = Declaration(self.substitute(pattern), parameter.declaration.place)
            fits = check(
                self._frame,
                argument.node,
                value,
                wanted,
                "argument `{}`",
                parameter.name,
                can_repair=not argument.is_made_up,
            )
            self.failed |= not fits
        elif isinstance(pattern, Quantity) and len(open_ones) == 1:
            name = open_ones[0]
            self.solution[name] = _ONE
            rest = self._combine(arithmetic.DIVIDE, value, self.substitute(pattern))
            self.solution[name] = _raised(rest, exact(1 / Fraction(pattern.dimension[name])))
        else:
            self.solution.update(dict.fromkeys(open_ones, UNKNOWN))

    def _combine(self, operation: arithmetic.Operation, left: Value, right: Value) -> Value:
        return arithmetic.combine(self._frame, self._call, operation, left, right, None)

    def default_to_one(self, parameters: list[Parameter], is_certain: bool) -> None:
        """A variable whose parameters were all left out is the number 1, as `dx=1.0` is."""
        for parameter in parameters:
            for name in (
                unit_variables(parameter.declaration.value) if parameter.declaration else ()
            ):
                self.solution.setdefault(name, _ONE if is_certain else UNKNOWN)

    def substitute(self, pattern: Value) -> Value:
        match pattern:
            case Quantity() if pattern.unit.variables:
                result: Value
                result, variables = _split(pattern)
                is_compound = result is not _ONE or len(variables) > 1
                for name, exponent in variables:
                    value = self.solution.get(name, UNKNOWN)
                    if isinstance(value, Quantity) and value is not _ONE and is_compound:
                        value = named(value)  # `dx=2` is in whatever unit the result needs
                    value = value if exponent == 1 else _raised(value, exponent)
                    is_first = result is _ONE
                    result = (
                        value if is_first else self._combine(arithmetic.MULTIPLY, result, value)
                    )
                return result
            case Items(element):
                return Items(self.substitute(element))
            case Record(items):
                return Record(tuple(map(self.substitute, items)))
            case Table(key, value):
                return Table(self.substitute(key), self.substitute(value))
            case Callback(parameters, returned):
                return Callback(tuple(map(self.substitute, parameters)), self.substitute(returned))
        return pattern


def _leaves(pattern: Value, value: Value) -> list[tuple[Value, Value]]:
    """The parts of a generic container, each with the part of the value that fills it."""
    if isinstance(pattern, Quantity) or not any(unit_variables(pattern)):
        return [(pattern, value)]
    match pattern, value:
        case (Record(), Record()) if len(pattern.items) == len(value.items):
            pairs = zip(pattern.items, value.items, strict=True)
            return [leaf for pair in pairs for leaf in _leaves(*pair)]
        case (Items(element), _):
            return _leaves(element, as_number(value))
        case (Table(), Table()):
            return _leaves(pattern.value, values_of(value))
    return [(pattern, UNKNOWN)]
