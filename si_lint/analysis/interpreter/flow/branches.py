"""`if` statements and conditional expressions."""

from __future__ import annotations

from collections.abc import Hashable

import libcst as cst

from si_lint.analysis.interpreter.flow import conditions
from si_lint.analysis.interpreter.frames import (
    Expressions,
    Frame,
    Statements,
    Variables,
    evaluate,
    execute,
)
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.values.kinds import NONE, UNKNOWN, Either, Unknown, Value, has_units
from si_lint.analysis.values.merging import merge
from si_lint.quantities.quantity import ANY_NUMBER, Quantity
from si_lint.source import syntax

# The code of one side: statements, an expression, or nothing.
Side = cst.BaseSuite | cst.If | cst.Else | cst.BaseExpression | None


def _on_path(variables: Variables, branch: Hashable, path: int) -> Variables:
    """A second test of the same flag tells which path of the first was taken."""
    return {
        name: value.options[path] if type(value) is Either and value.branch == branch else value
        for name, value in variables.items()
    }


def _run(frame: Frame, side: Side) -> Value:
    if isinstance(side, cst.BaseExpression):
        return evaluate(frame, side)
    if type(side) is cst.If:
        _choose(frame, side.test, side.body, side.orelse, is_last_elif=side.orelse is None)
    elif side is not None:
        execute(frame, side.body if isinstance(side, cst.BaseSuite) else [side])
    return NONE


def _only_gives_back(side: Side, name: str) -> bool:
    """Whether a side is just `name`, or `return name`."""
    if isinstance(side, cst.BaseExpression):
        return syntax.dotted_name(side) == name
    body = side.body if isinstance(side, cst.Else) else side
    statements = syntax.statements_in(body.body[:2]) if isinstance(body, cst.BaseSuite) else []
    return [type(s) is cst.Return and syntax.dotted_name(s.value) for s in statements] == [name]


def _narrowing(frame: Frame, test: cst.BaseExpression) -> tuple[str, Class, bool] | None:
    """The variable that a test finds to be of a known class, and on which outcome."""
    if (found := conditions.class_test(test)) and found[0] in frame.variables:
        name, node, outcome = found
        if type(node) is cst.Name or type(node) is cst.Attribute:
            if isinstance(cls := frame.resolve(node), Class) and not cls.library_name:
                return name, cls, outcome
    return None


def _known_outcome(frame: Frame, test: cst.BaseExpression) -> bool | None:
    """How a test comes out for the arguments of one caller."""
    if frame.for_caller and (narrowing := _narrowing(frame, test)):
        name, cls, outcome = narrowing
        value = frame.variables[name]
        if isinstance(value, Instance) and cls in value.cls.lineage:
            return outcome
        if isinstance(value, Quantity) and cls.components:
            return not outcome
    return conditions.outcome_of(test, frame.flags()) if frame.given_flags else None


def _choose(
    frame: Frame,
    test: cst.BaseExpression,
    if_true: Side,
    if_false: Side,
    is_last_elif: bool = False,
) -> Value:
    """Run both sides of a condition and join them."""
    evaluate(frame, test)
    if (outcome := _known_outcome(frame, test)) is not None:
        return _run(frame, if_true if outcome else if_false)
    branch, negated = conditions.flag_of(test)
    start, reachable, doubtful, result = (
        frame.variables,
        frame.reachable,
        frame.is_doubtful,
        frame.result,
    )
    blank = conditions.blank_in(test)
    blank = blank if blank and has_units(start.get(blank.name, NONE)) else None
    # This caller's arguments may never take the path, so faults on it are not reported at the call.
    may_be_dead = frame.for_caller and not conditions.orders_two_variables(test)
    narrowing = _narrowing(frame, test)
    is_divided = Either in set(map(type, start.values()))
    ends: dict[bool, Variables | None] = {}
    values: dict[bool, Value] = {}
    for outcome, side in ((True, if_true), (False, if_false)):
        frame.variables = (
            _on_path(start, branch, outcome == negated) if is_divided else start.copy()
        )
        frame.reachable = reachable
        frame.is_doubtful = doubtful or may_be_dead
        if blank and blank.outcome == outcome:
            if blank.is_certain or _only_gives_back(side, blank.name):
                is_number = isinstance(start[blank.name], Quantity)
                frame.variables[blank.name] = ANY_NUMBER if is_number else NONE
        if narrowing and narrowing[2] == outcome:
            name, cls, _ = narrowing
            before = start[name]
            is_base = isinstance(before, Instance) and before.cls in cls.lineage[1:]
            if is_base or isinstance(before, Unknown):
                frame.variables[name] = cls.instance
        frame.branch_depth += 1
        values[outcome] = _run(frame, side)
        frame.branch_depth -= 1
        ends[outcome] = frame.leave()
    if blank and (unchanged := ends[blank.outcome]) and ends[not blank.outcome]:
        if unchanged.get(blank.name) is start[blank.name]:  # `if t > 0: t /= 1000`
            unchanged[blank.name] = NONE
    # After `if flag: return x`, the rest is conditional too.
    has_returned = frame.result is not result and (
        has_units(frame.result) or frame.result is UNKNOWN
    )
    frame.is_doubtful = doubtful or (may_be_dead and has_returned)
    # A chain over an enum may cover everything, so the path past its end may not exist.
    branch = None if frame.for_caller or is_last_elif else branch
    frame.join([ends[not negated], ends[negated]], branch)
    return merge(values[not negated], values[negated], branch)


def _conditional(frame: Frame, node: cst.If | cst.IfExp) -> Value:
    return _choose(frame, node.test, node.body, node.orelse)


def _else(frame: Frame, node: cst.Else) -> None:
    execute(frame, node.body.body)


EXPRESSIONS: Expressions = {cst.IfExp: _conditional}

STATEMENTS: Statements = {cst.If: _conditional, cst.Else: _else}
