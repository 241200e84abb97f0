"""The model's operations, applied to values that may be unknown or differ from path to path."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.interpreter import partial_products
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    ANY_READING,
    FAILED,
    NONE,
    NOTHING,
    UNKNOWN,
    Declaration,
    Either,
    Unknown,
    Value,
    unknown_from,
)
from si_lint.analysis.values.merging import as_number, merge, options_of
from si_lint.analysis.values.places import Place
from si_lint.analysis.values.readings import nearest_reading
from si_lint.quantities import functions, products, sums
from si_lint.quantities.evidence import is_inferred
from si_lint.quantities.quantity import PURE, Quantity, remembered
from si_lint.quantities.verdicts import Outcome

Binary = Callable[[Quantity, Quantity], Outcome]
Unary = Callable[[Quantity], Outcome]
_NUMBERS = (Quantity, Either)
_MAX_OPTIONS = 4


class Operation(NamedTuple):
    apply: Binary
    meeting: Meeting = Meeting.JOINED
    # The result from one operand where the other is unknown.
    beside_unknown: Callable[[Quantity], Quantity | None] | None = None


def _faultless(function: Callable[[Quantity, Quantity], Quantity | None]) -> Operation:
    return Operation(remembered(lambda first, second: Outcome(function(first, second))))


def _unless_literal(value: Quantity) -> Quantity | None:
    return None if value.is_literal else value


ADD = Operation(sums.add, Meeting.ADDED, sums.beside_unknown)
SUBTRACT = Operation(sums.subtract, Meeting.SUBTRACTED, sums.beside_unknown)
MULTIPLY = _faultless(products.multiply)
DIVIDE = _faultless(products.divide)
FLOOR_DIVIDE = _faultless(products.floor_divide)
CROSS = _faultless(products.cross)
INNER = _faultless(lambda a, b: (product := products.multiply(a, b)) and sums.total(product))
REMAINDER = Operation(sums.remainder)
POWER = Operation(functions.to_the_power, Meeting.DECLARED)
COMPARE = Operation(sums.meet, Meeting.COMPARED, _unless_literal)
JOIN = Operation(sums.meet, Meeting.JOINED, _unless_literal)
STORE = Operation(sums.meet, Meeting.STORED)
HYPOT = Operation(sums.hypotenuse, Meeting.JOINED, _unless_literal)


def _gather(results: list[Quantity | None], like: Quantity | Either) -> Value:
    known = [result for result in results if result is not None]
    if len(known) < len(results):
        return UNKNOWN
    if len(set(known)) == 1 or not isinstance(like, Either):
        return known[0]
    if like.branch == ANY_READING:
        distinct = tuple(dict.fromkeys(known))
        return Either(distinct, ANY_READING) if len(distinct) <= _MAX_OPTIONS else UNKNOWN
    if len(known) == 2 == len(like.options):
        return merge(known[0], known[1], like.branch)
    return (
        Either(tuple(known), (like.branch, len(known))) if len(known) <= _MAX_OPTIONS else UNKNOWN
    )


def each(value: Value, function: Callable[[Quantity], Quantity | None]) -> Value:
    """Apply an operation that cannot fail."""
    if type(value) is Quantity:
        return function(value) or UNKNOWN
    value = as_number(value)
    if not isinstance(value, _NUMBERS):
        return unknown_from(value)
    return _gather([function(option) for option in options_of(value)], value)


def apply(
    frame: Frame, node: cst.CSTNode, site: Site, function: Unary, value: Value, wanted: Quantity
) -> Value:
    """Apply a function that requires a unit, which the value must have on every path."""
    if frame.observer is not None:
        frame.observer.demanded(value, wanted)
    if frame.inference is not None and (
        isinstance(value, Unknown) or getattr(value, "is_literal", False)
    ):
        reason = Declaration(wanted, Place(frame.module, node), f"used as {wanted.written} here")
        value = frame.inference.demand(frame, node, reason) or value
    number = as_number(value)
    if not isinstance(number, _NUMBERS):
        return unknown_from(number)
    if isinstance(number, Either) and number.branch == ANY_READING:
        number = value = nearest_reading(number.options, wanted)
    results = []
    for option in options_of(number):
        result, verdict = function(option)
        if verdict:
            site = site if option is value else site._replace(operand=None)
            frame.report(node, site, verdict, option, wanted)
            if verdict.is_fault or result is None:
                return FAILED
        results.append(result)
    return _gather(results, number)


def combine(
    frame: Frame,
    node: cst.CSTNode,
    operation: Operation,
    left: Value,
    right: Value,
    operand: cst.BaseExpression | None,
) -> Value:
    """`operand` is the code of `right`, which a finding names and a repair converts."""
    if (
        operation is POWER
        and type(left) is Quantity
        and not _fits_as_base(frame, node, left, right)
    ):
        return FAILED
    if type(left) is Quantity and type(right) is Quantity:
        result, verdict = operation.apply(left, right)
        if verdict is None:
            return result or UNKNOWN
        site = Site(operation.meeting, operand=operand)
        if right.is_literal:  # blame the other operand, since a literal has no unit to name
            site, right = Site(operation.meeting), left
        frame.report(node, site, verdict, right, PURE if operation is POWER else left)
        return result or _after_clash(operation, left, right)
    left, right = as_number(left), as_number(right)
    if isinstance(left, _NUMBERS) and isinstance(right, _NUMBERS):
        return _combine_paths(frame, node, operation, left, right)
    for known, other in ((left, right), (right, left)):
        if isinstance(known, _NUMBERS) and operation.beside_unknown and other is not FAILED:
            if other is NOTHING or other == NONE:
                return known
            result_beside = each(known, operation.beside_unknown)
            return unknown_from(other) if result_beside is UNKNOWN else result_beside
    if operation is POWER and isinstance(left, _NUMBERS) and right is not FAILED:
        return each(left, functions.to_any_power)
    unknown = unknown_from(left, right)
    if (operation is MULTIPLY or operation is DIVIDE) and type(node) is cst.BinaryOperation:
        side = left if type(left) is Quantity else right
        if type(side) is Quantity and not unknown.failed:
            return partial_products.beside_unknown(frame, node, side, side is left) or unknown
    return unknown


def _after_clash(operation: Operation, left: Quantity, right: Quantity) -> Value:
    """The value after a mismatch: the annotated side's, if the other was only inferred.

    A wrong guess then cannot hide later findings about the annotated value.
    """
    if operation.beside_unknown is None or is_inferred(left) == is_inferred(right):
        return FAILED
    return operation.beside_unknown(right if is_inferred(left) else left) or FAILED


def _fits_as_base(frame: Frame, node: cst.CSTNode, base: Quantity, exponent: Value) -> bool:
    verdict = functions.judge_base(base, exponent.number if type(exponent) is Quantity else None)
    if verdict is None or exponent is FAILED:
        return True
    operand = node.left if type(node) is cst.BinaryOperation else None
    site = Site(Meeting.DECLARED, "the base of the power", operand=operand)
    frame.report(operand or node, site, verdict, base, PURE)
    return False


def _combine_paths(
    frame: Frame,
    node: cst.CSTNode,
    operation: Operation,
    left: Quantity | Either,
    right: Quantity | Either,
) -> Value:
    mine, theirs = options_of(left), options_of(right)
    pairs = [(a, b) for a in mine for b in theirs]
    outcomes = {pair: operation.apply(*pair) for pair in pairs}
    clashes = [pair for pair in pairs if (verdict := outcomes[pair].verdict) and verdict.is_fault]
    if any(isinstance(side, Either) and side.branch == ANY_READING for side in (left, right)):
        if fitting := [outcomes[pair].value for pair in pairs if pair not in clashes]:
            return _gather(fitting, Either((), ANY_READING))
        clashes.sort(key=lambda pair: pair[0].dimension is not pair[1].dimension)
    # Against a declared unit every path must fit. Otherwise one pairing is enough.
    is_declared = any(isinstance(side, Quantity) and side.written for side in (left, right))
    if clashes and (is_declared or len(clashes) == len(pairs)):
        first, second = clashes[0]
        wanted = PURE if operation is POWER else first
        frame.report(node, Site(operation.meeting), outcomes[first, second].verdict, second, wanted)
        return FAILED
    if isinstance(left, Either) and isinstance(right, Either):
        if left.branch != right.branch or len(mine) != len(theirs):
            return UNKNOWN
        pairs = list(zip(mine, theirs, strict=True))
    results = [outcomes[pair].value for pair in pairs]
    return _gather(results, left if isinstance(left, Either) else right)
