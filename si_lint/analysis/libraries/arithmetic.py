"""The behaviours that all numeric libraries share: operators and elementary functions."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arithmetic import Operation, Unary, each
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import escape
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    FAILED,
    NOTHING,
    UNKNOWN,
    External,
    Record,
    Unknown,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import as_number
from si_lint.quantities import functions, products, sums
from si_lint.quantities.quantity import (
    COUNT,
    IMAGINARY,
    INDEX,
    PURE,
    RADIANS,
    UNSTATED,
    Quantity,
)


def items_agree(call: Invocation) -> bool:
    """A list or tuple may mix units, but not when its items are added up or compared."""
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


def _logarithm(function: Unary, call: Invocation) -> Value:
    if not has_units(call.first):  # a logarithm implies no unit for an unknown argument
        return each(call.first, lambda value: function(value).value)
    return _unary(function, PURE, call)


def _to_angle(convert: Callable[[Quantity], Quantity | None], call: Invocation) -> Value:
    """The result has its unit even where the argument's is unknown."""
    is_unknown = isinstance(call.first, (Unknown, External)) and call.first is not FAILED
    return each(UNSTATED if is_unknown else call.first, convert)


def fold(operation: Operation, call: Invocation, arguments: list[Argument]) -> Value:
    value = arguments[0].value
    for argument in arguments[1:]:
        value = call.combine(operation, value, argument)
    return value


def _ignore(call: Invocation) -> Value:
    for argument in call.arguments:
        escape(call.frame, argument.node, argument.value)
    return UNKNOWN


def _absolute(value: Quantity) -> Quantity:
    if value.number is not None:
        value = value.but(number=abs(value.number))
    return value.marked(remove=IMAGINARY)


def _plain_without(call: Invocation) -> Value | None:
    """The signature holds only while these options are left out."""
    options = call.function.behaviours["plain_without"]
    may_be_given = any(argument.keyword == "**" for argument in call.arguments)
    return UNKNOWN if may_be_given or any(map(call.named, options)) else None


def is_fit_to_count(call: Invocation, argument: Argument) -> bool:
    value = argument.value
    for count in value.items if isinstance(value, Record) else (value,):
        if type(count) is Quantity and (verdict := functions.judge_count(count)):
            site = Site(Meeting.DECLARED, "the count for `{}`", call.function.name)
            call.frame.report(argument.node, site, verdict, count, PURE)
            if type(argument.node) is cst.Name:  # later uses of the name would repeat this finding
                call.frame.set(argument.node.value, FAILED)
            return False
    return True


def _counts(call: Invocation) -> Value | None:
    count = call.named(call.function.behaviours["counts"][0])
    return None if count is None or is_fit_to_count(call, count) else FAILED


def _total(call: Invocation) -> Value | None:
    return FAILED if len(call.passed) == 1 and not items_agree(call) else None


LIBRARY = Library(
    guards={"plain_without": _plain_without, "total": _total, "counts": _counts},
    behaviours={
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
        "logarithm": partial(_logarithm, functions.logarithm),
        "common_logarithm": partial(_logarithm, functions.common_logarithm),
        "logarithm_of_one_plus": partial(_logarithm, functions.logarithm_of_one_plus),
        "to_radians": partial(_to_angle, functions.to_radians),
        "to_degrees": partial(_to_angle, functions.to_degrees),
        "hypot": lambda call: as_number(
            fold(arithmetic.HYPOT, call, call.positional or call.operands)
        ),
        "count": lambda _: COUNT,
        "index": lambda _: INDEX,
        "ignore": _ignore,
    },
    on_result={"total": sums.total, "any_zero": sums.without_zero, "component": sums.component},
)
