"""Solving for the unit variables of a signature."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from fractions import Fraction

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, Passed
from si_lint.analysis.symbols.functions import Parameter, unit_variables
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import (
    FAILED,
    NONE,
    NOTHING,
    UNKNOWN,
    Callback,
    Declaration,
    Entity,
    Items,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import as_number, values_of
from si_lint.quantities import products, sums
from si_lint.quantities.quantity import (
    COUNTED,
    NAMED_TEMPERATURE,
    Quantity,
    declared,
    literal,
    named,
    remembered,
)
from si_lint.units.algebra import ONE, Exponent, Unit, exact

Solution = dict[str, Value]
_Variables = tuple[tuple[str, Exponent], ...]
_Powers = list[tuple[Value, Exponent]]
_ONE = literal(1)


@immutable
class Relative(Entity):
    """A unit variable known only in terms of others: a gain in `'u/'y` gives `'u` = gain × `'y`."""

    known: Value
    others: _Variables

    @property
    def has_units(self) -> bool:
        return has_units(self.known)

    @property
    def parts(self) -> tuple[Value, ...]:
        return (self.known,)


@remembered
def _split(pattern: Quantity) -> tuple[Quantity, _Variables]:
    """The part of a unit that is known, and its variables."""
    unit, variables = pattern.unit, pattern.unit.variables
    known = Unit(unit.scale, unit.dimension.without(*(name for name, _ in variables)), unit.tags)
    if pattern.factors:  # a value that was computed from declared ones
        return declared(known).but(factors=pattern.factors), variables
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
        self,
        frame: Frame,
        call: cst.CSTNode,
        solution: Solution,
        join: arithmetic.Operation,
        *,
        is_users: bool,
    ) -> None:
        """`is_users`: the signature is in the user's code, and not in a library's stub."""
        self._frame, self._call, self._join, self.solution = frame, call, join, solution
        self._is_users, self.failed = is_users, False

    def solve(self, passed: Passed, steps: Collection[str]) -> None:
        """Plain variables go first, since they decide what steps and compound units must be."""
        compound, differences, unitless = [], [], []
        of_receiver = set(self.solution) if self._is_users else ()
        for parameter, argument in passed:
            if parameter.declaration is None or argument.value is NONE:
                continue
            for pattern, value in _leaves(parameter.declaration.value, argument.value):
                name = _bare_variable(pattern)
                if name is None or name in of_receiver:
                    compound.append((pattern, value, parameter, argument))
                elif self._is_users and not has_units(as_number(value)):
                    unitless.append((name, value, argument))
                elif parameter.name in steps:
                    if name in self.solution:
                        self._refuse_temperature(value, parameter, argument)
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
        for name, value, argument in unitless:
            if not isinstance(earlier := self.solution.get(name), Relative):
                self.solution[name] = self._joined(earlier, value, argument)

    def _refuse_temperature(self, value: Value, parameter: Parameter, argument: Argument) -> None:
        """A step may be declared in °C or K, but its name must not say that it is a temperature."""
        if type(value) is Quantity and value.traits & NAMED_TEMPERATURE and parameter.declaration:
            wanted = Declaration(sums.spread(value), parameter.declaration.place)
            subject, name = "argument `{}`", parameter.name
            self.failed |= not check(self._frame, argument.node, value, wanted, subject, name)

    def _joined(self, earlier: Value | None, value: Value, argument: Argument) -> Value:
        if earlier is not None:
            operand = argument.expression if value is argument.value else None
            value = arithmetic.combine(
                self._frame, argument.node, self._join, earlier, value, operand
            )
        value = as_number(value)
        self.failed |= value is FAILED
        return UNKNOWN if value is NOTHING else value

    def _resolved(self, variables: Iterable[tuple[str, Exponent]]) -> tuple[_Powers, _Variables]:
        """A product of variables as the values that are known of it, and those that are open."""
        known: _Powers = []
        powers: dict[str, Exponent] = {}
        pending = list(variables)
        for name, exponent in pending:
            if type(value := self.solution.get(name)) is Relative:
                known.append((value.known, exponent))
                pending += ((other, exact(power * exponent)) for other, power in value.others)
            else:
                powers[name] = powers.get(name, 0) + exponent
        left = [(name, exact(power)) for name, power in powers.items() if power]
        known += ((self.solution[name], power) for name, power in left if name in self.solution)
        return known, tuple(item for item in left if item[0] not in self.solution)

    def _solve_compound(
        self, pattern: Value, value: Value, parameter: Parameter, argument: Argument
    ) -> None:
        assert parameter.declaration is not None
        variables = _split(pattern)[1] if isinstance(pattern, Quantity) else ()
        known, open_ones = self._resolved(variables or ((n, 1) for n in unit_variables(pattern)))
        if isinstance(value, Quantity) and value.traits & COUNTED and not open_ones:
            if parameter.declaration.place.module.location.is_stub:
                return  # `timedelta(days=len(rows))` is fine: a count may be a number of days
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
        elif self._is_users and not (isinstance(pattern, Quantity) and has_units(as_number(value))):
            self.failed |= value is FAILED  # otherwise a later argument may solve it
        elif isinstance(pattern, Quantity) and (len(open_ones) == 1 or self._is_users):
            (name, power), *others = open_ones
            root = exact(1 / Fraction(power))
            rest, divisor = as_number(value), self._product(_split(pattern)[0], known)
            if divisor is not _ONE:
                rest = self._combine(arithmetic.DIVIDE, rest, divisor)
            rest = _raised(rest, root)
            rest = arithmetic.each(rest, sums.without_zero) if self._is_users else rest
            relative = tuple((other, exact(-exponent * root)) for other, exponent in others)
            self.solution[name] = Relative(rest, relative) if others else rest
        else:
            self.solution.update(dict.fromkeys((name for name, _ in open_ones), UNKNOWN))

    def _product(self, start: Quantity, powers: _Powers) -> Value:
        result: Value = start
        is_compound = start is not _ONE or len(powers) > 1
        for value, exponent in powers:
            if isinstance(value, Quantity) and value is not _ONE and is_compound:
                value = named(value)  # `dx=2` is in whatever unit the result needs
            if self._is_users and (is_compound or exponent != 1):
                # A gain per degree applies to a difference, whatever the zero of its input's scale.
                value = arithmetic.each(value, sums.without_zero)
            value = value if exponent == 1 else _raised(value, exponent)
            result = value if result is _ONE else self._combine(arithmetic.MULTIPLY, result, value)
        return result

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
                start, variables = _split(pattern)
                known, open_ones = self._resolved(variables)
                return UNKNOWN if open_ones else self._product(start, known)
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
