"""What the test of an `if` tells about the paths that follow it."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.values.kinds import Constant, Value
from si_lint.source import syntax

_EQUALS = (cst.Equal, cst.Is)
_DIFFERS = (cst.NotEqual, cst.IsNot)
_ABOVE = (cst.GreaterThan, cst.GreaterThanEqual)
_BELOW = (cst.LessThan, cst.LessThanEqual)
_KEYWORDS: dict[str | None, object] = {"None": None, "True": True, "False": False}


class Blank(NamedTuple):
    """A variable that, on one outcome of a test, is None, 0, NaN or empty, and so has no unit."""

    name: str
    outcome: bool
    # False for `t <= 0`, which is often a check for a placeholder, but need not be.
    is_certain: bool = True


def _without_not(test: cst.BaseExpression) -> tuple[cst.BaseExpression, bool]:
    """A test without its leading `not`s, and whether they negate it."""
    negated = False
    while type(test) is cst.UnaryOperation and type(test.operator) is cst.Not:
        test, negated = test.expression, not negated
    return test, negated


def _comparison(
    test: cst.BaseExpression,
) -> tuple[cst.BaseExpression, type, cst.BaseExpression] | None:
    if type(test) is not cst.Comparison or len(test.comparisons) > 1:
        return None
    return test.left, type(test.comparisons[0].operator), test.comparisons[0].comparator


def flag_of(test: cst.BaseExpression) -> tuple[Hashable, bool]:
    """A key that is equal for two tests of the same flag, and whether this one is negated."""
    test, negated = _without_not(test)
    if comparison := _comparison(test):
        left, operator, right = comparison
        sides = syntax.dotted_name(left), syntax.dotted_name(right) or syntax.string_of(right)
        if all(sides) and operator in _EQUALS + _DIFFERS:
            return sides, negated != (operator in _DIFFERS)
    return syntax.dotted_name(test) or test, negated


def _measured_name(node: cst.BaseExpression) -> str | None:
    """The `x` of `x`, `len(x)` and `x.size`."""
    if type(node) is cst.Call and syntax.last_name(node) == "len" and node.args:
        node = node.args[0].value
    elif type(node) is cst.Attribute and node.attr.value == "size":
        node = node.value
    return node.value if type(node) is cst.Name else None


def blank_in(test: cst.BaseExpression) -> Blank | None:
    test, negated = _without_not(test)
    if type(test) is cst.BooleanOperation:
        # `t == 0 or isnan(t)` is true only for a blank, and `t and isfinite(t)` false.
        one, other = blank_in(test.left), blank_in(test.right)
        outcome = type(test.operator) is cst.Or
        if not (one and other and one[:2] == other[:2] == (one.name, outcome)):
            return None
        return Blank(one.name, outcome != negated, one.is_certain and other.is_certain)
    if name := _measured_name(test):
        return Blank(name, negated)
    if type(test) is cst.Call and test.args and type(test.args[0].value) is cst.Name:
        finds = {"isnan": True, "isinf": True, "isna": True, "isfinite": False}.get(
            syntax.last_name(test)
        )
        return None if finds is None else Blank(test.args[0].value.value, finds != negated)
    if comparison := _comparison(test):
        left, operator, right = comparison
        name, constant = _measured_name(left), getattr(right, "value", None)
        if (
            name
            and constant in ("None", "0", "0.0")
            and operator in _EQUALS + _DIFFERS + _ABOVE + _BELOW
        ):
            outcome = operator in _EQUALS + _BELOW
            return Blank(name, outcome != negated, operator in _EQUALS + _DIFFERS)
        if type(left) is cst.Name and operator in _EQUALS + _DIFFERS:  # `value == MISSING`
            return Blank(left.value, (operator in _EQUALS) != negated, is_certain=False)
    return None


def outcome_of(test: cst.BaseExpression, flags: dict[str, Value]) -> bool | None:
    """How a test of a parameter comes out, where the call gives that parameter a constant."""
    test, negated = _without_not(test)
    left, operator, right = _comparison(test) or (test, None, None)
    flag = flags.get(left.value) if type(left) is cst.Name else None
    if not isinstance(flag, Constant):
        return None
    if right is None:
        return bool(flag.value) != negated
    other = _KEYWORDS.get(syntax.dotted_name(right), syntax.string_of(right) or right)
    if other is right or operator not in _EQUALS + _DIFFERS:
        return None
    return ((flag.value == other) == (operator in _EQUALS)) != negated


def orders_two_variables(test: cst.BaseExpression) -> bool:
    """Whether a test such as `x < low` turns on data, so that any caller may take either path."""
    left, operator, right = _comparison(test) or (test, None, None)
    names = (side.value for side in (left, right) if type(side) is cst.Name)
    return operator in _ABOVE + _BELOW and sum(not name.isupper() for name in names) == 2


def class_test(test: cst.BaseExpression) -> tuple[str, cst.BaseExpression, bool] | None:
    """The name and the class in `isinstance(name, cls)`, and the outcome on which it is one."""
    test, negated = _without_not(test)
    if (
        type(test) is cst.Call
        and len(test.args) == 2
        and syntax.dotted_name(test.func) == "isinstance"
    ):
        subject, cls = (argument.value for argument in test.args)
        if type(subject) is cst.Name:
            return subject.value, cls, not negated
    return None
