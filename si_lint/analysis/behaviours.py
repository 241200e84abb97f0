"""What stubs say with `@behaviour("name")` where a signature is not enough."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import libcst as cst

from si_lint.analysis import arithmetic, containers
from si_lint.analysis.arguments import Argument, Passed
from si_lint.analysis.arithmetic import Operation, Unary, each
from si_lint.analysis.checks import conform, escape
from si_lint.analysis.faults import Meeting, Site
from si_lint.analysis.frames import Frame
from si_lint.analysis.functions import Function, Kind
from si_lint.analysis.generics import Solver
from si_lint.analysis.merging import as_number, common, display, element_of, options_of
from si_lint.analysis.values import (
    FAILED,
    NONE,
    NOTHING,
    UNKNOWN,
    Constant,
    Either,
    Items,
    Record,
    Table,
    Value,
    has_units,
    unknown_from,
)
from si_lint.quantities import functions, products, sums
from si_lint.quantities.quantity import (
    ANY_NUMBER,
    IMAGINARY,
    PURE,
    RADIANS,
    RATE,
    Quantity,
    declared,
)
from si_lint.units.algebra import Unit

_ANGULAR_RATE = declared(Unit(1.0, RATE, RADIANS.unit.tags), "rad/s")


@dataclass(slots=True)
class Invocation:
    """One call of a stub or of a generic function."""

    frame: Frame
    node: cst.CSTNode
    function: Function
    arguments: list[Argument]
    passed: Passed
    solver: Solver
    call: Callable[[Frame, cst.CSTNode, Value, list[Argument]], Value]

    def result(self) -> Value:
        names = {behaviour.name: behaviour.arguments for behaviour in self.function.behaviours}
        if any(self.named(flag) for flag in names.get("plain_without", ())):
            return UNKNOWN
        if not all(map(self._fits_filter, names.get("critical_frequency", ()))):
            return FAILED
        for name in names:
            if name in _BEHAVIOURS:
                return _BEHAVIOURS[name](self) if self.operands else UNKNOWN
        return self._by_signature("spread" in names, "total" in names)

    def _by_signature(self, of_differences: bool, is_total: bool) -> Value:
        solver, returns = self.solver, self.function.returns
        solver.solve(self.passed)
        if solver.failed:
            return FAILED
        is_certain = self.function.is_stub and not any(a.is_spread for a in self.arguments)
        solver.default_to_one(self.function.parameters, is_certain)
        for name, value in solver.solution.items():
            if of_differences:
                solver.solution[name] = each(value, sums.spread)
        result = UNKNOWN if returns is None else solver.substitute(returns.value)
        if is_total and not isinstance(result, (Record, Items)):
            return each(result, sums.total)
        # `sqrt(2)` and `float(60)` are still those numbers, but `arange(60)` is not.
        is_literal = isinstance(result, Quantity) and result.is_literal
        is_kept = any(result is argument.value for argument in self.arguments)
        takes_options = len(self.function.parameters) > 1 + self.function.takes_class
        return ANY_NUMBER if is_literal and is_kept and takes_options else result

    @property
    def operands(self) -> list[Argument]:
        """The arguments in the order of their parameters."""
        order = self.function.parameters
        skipped = self.function.takes_class
        pairs = sorted(self.passed, key=lambda pair: order.index(pair[0]))
        return [argument for _, argument in pairs][skipped:]

    @property
    def positional(self) -> list[Argument]:
        return [a for a in self.arguments[self.function.takes_class :] if a.keyword is None]

    @property
    def first(self) -> Value:
        return self.operands[0].value

    def named(self, name: str) -> Argument | None:
        """The argument for a parameter, unless it is left out or switched off."""
        for parameter, argument in self.passed:
            is_it = name == (
                argument.keyword if parameter.kind is Kind.KEYWORDS else parameter.name
            )
            if is_it and argument.value not in (NONE, Constant(False)):
                return argument
        return None

    def combine(self, operation: Operation, left: Value, right: Argument) -> Value:
        return arithmetic.combine(
            self.frame, right.node, operation, left, right.value, right.expression
        )

    def _fits_filter(self, name: str) -> bool:
        """A filter's edge is in the unit of `fs`, or rad/s if analog, or else a pure number."""
        edge, rate, analog = self.named(name), self.named("fs"), self.named("analog")
        if edge is None or any(argument.is_spread for argument in self.arguments):
            return True
        wanted: Value = PURE
        if rate is not None:
            wanted = rate.value
        elif analog is not None:
            wanted = _ANGULAR_RATE if analog.value == Constant(True) else UNKNOWN
        site = Site(Meeting.DECLARED, "argument `{}`", name, operand=edge.expression)
        return conform(self.frame, edge.node, edge.value, wanted, site)


def _binary(operation: Operation, call: Invocation) -> Value:
    first, *others = call.operands
    return call.combine(operation, first.value, others[0]) if others else UNKNOWN


def _compare(call: Invocation) -> Value:
    _binary(arithmetic.COMPARE, call)
    return UNKNOWN


def _divmod(call: Invocation) -> Value:
    return Record((_binary(arithmetic.FLOOR_DIVIDE, call), _binary(arithmetic.REMAINDER, call)))


def _unary(function: Unary, wanted: Quantity, call: Invocation) -> Value:
    argument = call.operands[0]
    site = Site(
        Meeting.DECLARED, "the argument of `{}`", call.function.name, None, argument.expression
    )
    return arithmetic.apply(call.frame, argument.node, site, function, argument.value, wanted)


def _logarithm(call: Invocation) -> Value:
    return each(call.first, functions.logarithm)


def _fold(operation: Operation, call: Invocation, arguments: list[Argument]) -> Value:
    value = arguments[0].value
    for argument in arguments[1:]:
        value = call.combine(operation, value, argument)
    return value


def _extreme(call: Invocation) -> Value:
    arguments = call.positional
    if len(arguments) == 1 and not arguments[0].is_spread:
        element = element_of(arguments[0].value)
        return UNKNOWN if element is NOTHING else element
    values = [argument.value for argument in arguments]
    if call.named("key") or not values or any(isinstance(v, (Record, Items)) for v in values):
        return common(values) if values else UNKNOWN
    return _fold(arithmetic.JOIN, call, arguments)


def _array(call: Invocation) -> Value:
    value = call.first
    number = as_number(value)
    if isinstance(value, Record) and not isinstance(number, (Quantity, Either)):
        is_flat = not any(isinstance(item, (Record, Items)) for item in value.items)
        return Record(value.items, "array") if is_flat and value.items else UNKNOWN
    return number if isinstance(number, (Quantity, Either)) else unknown_from(number)


def _stack(call: Invocation) -> Value:
    """Arrays of unlike dimensions make a state vector. Of one dimension, they must agree."""
    argument = call.operands[0]
    if isinstance(argument.value, Record):
        parts = [as_number(item) for item in argument.value.items]
        numbers = [part for part in parts if isinstance(part, (Quantity, Either))]
        options = [q for part in numbers for q in options_of(part) if not q.is_literal]
        alike = len({q.dimension for q in options}) == 1 and options[0].dimension
        if alike and len(numbers) == len(parts):
            pieces = [Argument(part, argument.node, is_spread=True) for part in parts]
            return _fold(arithmetic.JOIN, call, pieces)
    number = as_number(argument.value)
    return number if isinstance(number, (Quantity, Either)) else unknown_from(number)


def _gradient(call: Invocation) -> Value:
    first, *steps = call.positional or call.operands
    change = each(first.value, sums.spread)
    if len(steps) > 1:
        return UNKNOWN
    for step in steps:
        change = call.combine(
            arithmetic.DIVIDE, change, step._replace(value=each(step.value, sums.spread))
        )
    return change


def _element(call: Invocation) -> Value:
    element = containers.iterate(call.first)
    return UNKNOWN if element is NOTHING else element


def _same(call: Invocation) -> Value:
    value = call.first
    if isinstance(value, Table) and call.function.name in ("list", "tuple"):
        return Items(value.key)
    return Items(value.element) if isinstance(value, Items) else value


def _zip(call: Invocation) -> Value:
    arguments = call.positional
    if any(argument.is_spread for argument in arguments):
        rows = arguments[0].value
        if len(arguments) == 1 and isinstance(rows, Record):  # zip(*rows) gives the columns
            return display(map(Items, rows.items), is_tuple=True)
        return UNKNOWN
    return Items(display((containers.iterate(a.value) for a in arguments), is_tuple=True))


def _range(call: Invocation) -> Value:
    value = _fold(arithmetic.JOIN, call, call.operands)
    return Items(value if has_units(value) else UNKNOWN)


def _map(call: Invocation) -> Value:
    function, *sources = call.operands
    elements = [
        Argument(containers.iterate(a.value), call.node, is_spread=a.is_spread) for a in sources
    ]
    return Items(call.call(call.frame, call.node, function.value, elements))


def _dict(call: Invocation) -> Value:
    if any(argument.is_spread for argument in call.arguments):
        return UNKNOWN
    entries = {a.keyword: a.value for a in call.arguments if a.keyword}
    if not call.positional:
        return containers.table_of(entries.items())
    source = call.positional[0].value
    if isinstance(source, Table) and not entries:
        return Table(source.key, source.value, source.entries)
    pair = element_of(source)
    is_pair = isinstance(pair, Record) and len(pair.items) == 2 and not entries
    return Table(*pair.items) if is_pair else UNKNOWN  # type: ignore[union-attr]


def _ignore(call: Invocation) -> Value:
    for argument in call.arguments:
        escape(call.frame, argument.node, argument.value)
    return UNKNOWN


def _absolute(value: Quantity) -> Quantity:
    if value.number is not None:
        value = value.but(number=abs(value.number))
    return value.marked(remove=IMAGINARY)


_BEHAVIOURS: dict[str, Callable[[Invocation], Value]] = {
    "add": partial(_binary, arithmetic.ADD),
    "subtract": partial(_binary, arithmetic.SUBTRACT),
    "multiply": partial(_binary, arithmetic.MULTIPLY),
    "divide": partial(_binary, arithmetic.DIVIDE),
    "floor_divide": partial(_binary, arithmetic.FLOOR_DIVIDE),
    "remainder": partial(_binary, arithmetic.REMAINDER),
    "power": partial(_binary, arithmetic.POWER),
    "cross": partial(_binary, arithmetic.CROSS),
    "divmod": _divmod,
    "compare": _compare,
    "negative": lambda call: each(call.first, products.negate),
    "absolute": lambda call: each(call.first, _absolute),
    "sine": partial(_unary, functions.sine, RADIANS),
    "cosine": partial(_unary, functions.cosine, RADIANS),
    "exponential": partial(_unary, functions.exponential, PURE),
    "logarithm": _logarithm,
    "to_radians": lambda call: each(call.first, functions.to_radians),
    "to_degrees": lambda call: each(call.first, functions.to_degrees),
    "hypot": lambda call: as_number(
        _fold(arithmetic.HYPOT, call, call.positional or call.operands)
    ),
    "count": lambda _: PURE,
    "shape": lambda _: Items(PURE),
    "same": _same,
    "elements": lambda call: Items(containers.iterate(call.first)),
    "element": _element,
    "array": _array,
    "stack": _stack,
    "extreme": _extreme,
    "zip": _zip,
    "enumerate": lambda call: Items(display((PURE, containers.iterate(call.first)), is_tuple=True)),
    "range": _range,
    "map": _map,
    "filter": lambda call: Items(containers.iterate(call.operands[-1].value)),
    "dict": _dict,
    "gradient": _gradient,
    "meshgrid": lambda call: display((as_number(a.value) for a in call.positional), is_tuple=True),
    "ignore": _ignore,
}
BEHAVIOUR_NAMES = frozenset(
    (*_BEHAVIOURS, "plain_without", "critical_frequency", "spread", "total")
)
