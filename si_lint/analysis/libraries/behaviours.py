"""What stubs say with `@behaviour("name")` where a signature is not enough."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from si_lint.analysis.declarations.annotations import type_name
from si_lint.analysis.interpreter import arithmetic, containers
from si_lint.analysis.interpreter.arithmetic import Operation, Unary, each
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import conform, escape
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    FAILED,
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
from si_lint.analysis.values.marks import GROUPED
from si_lint.analysis.values.merging import as_number, common, display, element_of, options_of
from si_lint.quantities import functions, products, sums
from si_lint.quantities.quantity import (
    COUNT,
    COUNTED,
    IMAGINARY,
    INDEX,
    PURE,
    RADIANS,
    RATE,
    Quantity,
    declared,
)
from si_lint.units.algebra import Unit

_ANGULAR_RATE = declared(Unit(1.0, RATE, RADIANS.unit.tags), "rad/s")
_NOT_NUMBERS = ("bool", "str")


def result_of(call: Invocation) -> Value:
    behaviours = call.function.behaviours
    if not behaviours:
        return call.by_signature()
    if any(map(call.named, behaviours.get("plain_without", ()))):
        return UNKNOWN
    if not all(_fits_filter(call, name) for name in behaviours.get("critical_frequency", ())):
        return FAILED
    for name in behaviours:
        if name in _REPLACING:
            return _REPLACING[name](call) if call.operands else UNKNOWN
    if "total" in behaviours and len(call.passed) == 1 and not _items_agree(call):
        return FAILED
    steps = behaviours.get("spread", ())
    if "spread" in behaviours and not steps:
        steps = tuple(parameter.name for parameter in call.function.parameters)
    result = call.by_signature(
        steps, arithmetic.HYPOT if "quadrature" in behaviours else arithmetic.JOIN
    )
    if "converts_type" in behaviours and any(
        type_name(a.value) in _NOT_NUMBERS for a in call.arguments
    ):
        return UNKNOWN
    for name in behaviours:
        if name in _ON_THE_RESULT and not isinstance(result, (Record, Items)):
            result = each(result, _ON_THE_RESULT[name])
    return result


def _fits_filter(call: Invocation, name: str) -> bool:
    """A filter's edge is in the unit of `fs`, or rad/s if analog, or else a pure number."""
    edge, rate, analog = call.named(name), call.named("fs"), call.named("analog")
    if edge is None or any(argument.is_spread for argument in call.arguments):
        return True
    wanted: Value = PURE
    if rate is not None:
        wanted = rate.value
    elif analog is not None:
        wanted = _ANGULAR_RATE if analog.value == Constant(True) else UNKNOWN
    site = Site(Meeting.DECLARED, "argument `{}`", name, operand=edge.expression)
    return conform(call.frame, edge.node, edge.value, wanted, site)


def _items_agree(call: Invocation) -> bool:
    """A display may mix units, but not when its items are added up or compared."""
    value, node = call.passed[0][1].value, call.passed[0][1].node
    if not isinstance(value, Record) or not all(isinstance(i, Quantity) for i in value.items):
        return True
    total: Value = NOTHING
    for item in value.items:
        term = each(item, sums.without_zero)
        total = arithmetic.combine(call.frame, node, arithmetic.JOIN, total, term, None)
    return total is not FAILED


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


def _exponential(call: Invocation) -> Value:
    is_phase = isinstance(call.first, Quantity) and call.first.traits & IMAGINARY
    return _unary(functions.exponential, RADIANS if is_phase else PURE, call)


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
        if not call.named("key") and not _items_agree(call):
            return FAILED
        element = element_of(arguments[0].value)
        return UNKNOWN if element is NOTHING else element
    values = [argument.value for argument in arguments]
    if call.named("key") or not values or any(isinstance(v, (Record, Items)) for v in values):
        return common(values) if values else UNKNOWN
    return _fold(arithmetic.JOIN, call, arguments)


def _array(call: Invocation) -> Value:
    value = call.first
    number = as_number(Record(value.items, "array") if isinstance(value, Record) else value)
    if isinstance(value, Record) and not isinstance(number, (Quantity, Either)):
        is_flat = not any(isinstance(item, (Record, Items)) for item in value.items)
        return Record(value.items, "array") if is_flat and value.items else UNKNOWN
    return number if isinstance(number, (Quantity, Either)) else unknown_from(number)


def _stack(call: Invocation) -> Value:
    """Arrays of unlike dimensions make a state vector. Of one dimension, they must agree."""
    named = filter(None, map(call.named, call.function.behaviours["stack"]))
    node, whole = call.operands[0].node, call.first
    if pieces := tuple(argument.value for argument in named):
        node, whole = call.node, Record(pieces)
    if isinstance(whole, Record):
        whole = Record(whole.items, "array")
        parts = [as_number(item) for item in whole.items]
        numbers = [part for part in parts if isinstance(part, (Quantity, Either))]
        dimensions = {q.dimension for part in numbers for q in options_of(part) if not q.is_literal}
        if len(dimensions) == 1 and dimensions.pop() and len(numbers) == len(parts):
            if _fold(arithmetic.JOIN, call, [Argument(part, node) for part in parts]) is FAILED:
                return FAILED
    return each(whole, lambda value: value)


def _gradient(call: Invocation) -> Value:
    first, *steps = call.positional or call.operands
    change = each(first.value, sums.spread)
    if len(steps) > 1:
        return UNKNOWN
    for step in steps:
        spacing = step._replace(value=each(step.value, sums.spread))
        change = call.combine(arithmetic.DIVIDE, change, spacing)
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
    if isinstance(value, Quantity) and value.traits & COUNTED:
        return Items(INDEX)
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


_REPLACING: dict[str, Callable[[Invocation], Value]] = {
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
    "exponential": _exponential,
    "logarithm": _logarithm,
    "to_radians": lambda call: each(call.first, functions.to_radians),
    "to_degrees": lambda call: each(call.first, functions.to_degrees),
    "hypot": lambda call: as_number(
        _fold(arithmetic.HYPOT, call, call.positional or call.operands)
    ),
    "count": lambda _: COUNT,
    "index": lambda _: INDEX,
    "shape": lambda _: Items(COUNT),
    "same": _same,
    "elements": lambda call: Items(containers.iterate(call.first)),
    "element": _element,
    "array": _array,
    "stack": _stack,
    "extreme": _extreme,
    "zip": _zip,
    "enumerate": lambda call: Items(
        display((INDEX, containers.iterate(call.first)), is_tuple=True)
    ),
    "range": _range,
    "map": _map,
    "filter": lambda call: Items(containers.iterate(call.operands[-1].value)),
    "dict": _dict,
    "gradient": _gradient,
    "meshgrid": lambda call: display((as_number(a.value) for a in call.positional), is_tuple=True),
    "ignore": _ignore,
}
_ON_THE_RESULT: dict[str, Callable[[Quantity], Quantity]] = {
    "total": sums.total,
    "any_zero": sums.without_zero,
    "component": sums.component,
    "grouped": lambda value: value.marked(GROUPED),
}
_MODIFYING = ("plain_without", "critical_frequency", "spread", "quadrature", "converts_type")
BEHAVIOUR_NAMES = frozenset((*_REPLACING, *_ON_THE_RESULT, *_MODIFYING))
