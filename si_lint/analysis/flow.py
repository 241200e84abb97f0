"""Branches, loops, exceptions and pattern matching."""

from __future__ import annotations

from collections.abc import Callable, Hashable

import libcst as cst

from si_lint.analysis import containers, syntax
from si_lint.analysis.assignments import assign
from si_lint.analysis.calls import call_special
from si_lint.analysis.classes import Class
from si_lint.analysis.frames import (
    Frame,
    Loop,
    Variables,
    evaluate,
    execute,
    executes,
    merge_variables,
)
from si_lint.analysis.merging import merge
from si_lint.analysis.values import FAILED, NONE, UNKNOWN, Either, Record, Value

_PASSES_BEFORE_WIDENING = 2


def _on_path(variables: Variables, branch: Hashable, path: int) -> Variables:
    """A second test of the same flag tells which path of the first was taken."""
    return {
        name: value.options[path] if type(value) is Either and value.branch == branch else value
        for name, value in variables.items()
    }


def choose(
    frame: Frame,
    test: cst.BaseExpression,
    if_true: Callable[[], Value | None],
    if_false: Callable[[], Value | None],
) -> Value:
    """Run both sides of a condition and join them."""
    evaluate(frame, test)
    branch, negated = syntax.condition_of(test)
    start, reachable, doubtful, result = (
        frame.variables,
        frame.reachable,
        frame.is_doubtful,
        frame.result,
    )
    ends: list[Variables | None] = []
    values: list[Value] = []
    for side, path in ((if_true, negated), (if_false, not negated)):
        frame.variables, frame.reachable = _on_path(start, branch, path), reachable
        frame.is_doubtful = doubtful or frame.for_caller
        values.insert(path, side() or NONE)
        ends.insert(path, frame.leave())
    # After `if flag: return x`, the rest is conditional too.
    has_returned = frame.result is not result and not getattr(frame.result, "is_literal", False)
    frame.is_doubtful = doubtful or (frame.for_caller and has_returned and frame.result != NONE)
    frame.join(ends, branch)
    return merge(values[0], values[1], None if frame.for_caller else branch)


@executes(cst.If)
def _if(frame: Frame, node: cst.If) -> None:
    otherwise = [node.orelse] if node.orelse else []
    choose(
        frame, node.test, lambda: execute(frame, node.body.body), lambda: execute(frame, otherwise)
    )


@executes(cst.Else)
def _else(frame: Frame, node: cst.Else) -> None:
    execute(frame, node.body.body)


def _repeat(frame: Frame, node: cst.For | cst.While, start_pass: Callable[[], object]) -> None:
    """Run a loop until its variables stop changing. Those that do not stop become unknown."""
    calls, reachable = frame.module.loader.calls, frame.reachable
    loop, head = Loop(), frame.variables
    frame.loops.append(loop)
    passes = 0
    while True:
        if calls.loop_passes_left <= 0:
            head = dict.fromkeys(head, UNKNOWN)
        calls.loop_passes_left -= 1
        passes += 1
        frame.enter(head, reachable)
        start_pass()
        execute(frame, node.body.body)
        frame.join([head, frame.leave(), *loop.continues])
        loop.continues.clear()
        changed = [name for name, value in head.items() if frame.variables[name] != value]
        changed = [name for name in changed if head[name] not in (UNKNOWN, FAILED)]
        head = frame.variables
        if not changed:
            break
        if passes >= _PASSES_BEFORE_WIDENING:
            head = head | dict.fromkeys(changed, UNKNOWN)
    frame.loops.pop()
    is_endless = isinstance(node, cst.While) and syntax.dotted_name(node.test) == "True"
    frame.enter(head, reachable and not is_endless)
    execute(frame, [node.orelse] if node.orelse else [])
    frame.join([frame.leave(), *loop.breaks])


@executes(cst.For)
def _for(frame: Frame, node: cst.For) -> None:
    element = containers.iterate(evaluate(frame, node.iter))
    for target in syntax.targets_of(node):  # what they held before has no part in the loop
        if type(target) is cst.Name:
            frame.variables.pop(target.value, None)
    _repeat(frame, node, lambda: assign(frame, node.target, element, node))


@executes(cst.While)
def _while(frame: Frame, node: cst.While) -> None:
    _repeat(frame, node, lambda: evaluate(frame, node.test))


@executes(cst.Break, cst.Continue)
def _jump(frame: Frame, node: cst.Break | cst.Continue) -> None:
    if frame.loops and frame.reachable:
        loop = frame.loops[-1]
        (loop.breaks if type(node) is cst.Break else loop.continues).append(dict(frame.variables))
    frame.reachable = False


@executes(cst.Try, cst.TryStar)
def _try(frame: Frame, node: cst.Try | cst.TryStar) -> None:
    before, reachable, doubtful = dict(frame.variables), frame.reachable, frame.is_doubtful
    execute(frame, node.body.body)
    # A handler may start from any point of the body.
    anywhere = merge_variables(before, frame.variables, None)
    execute(frame, [node.orelse] if node.orelse else [])
    ends = [frame.leave()]
    for handler in node.handlers:
        frame.enter(anywhere, reachable)
        frame.is_doubtful = doubtful or frame.for_caller
        if handler.name:
            assign(frame, handler.name.name, UNKNOWN, handler)
        execute(frame, handler.body.body)
        ends.append(frame.leave())
    frame.is_doubtful = doubtful
    frame.join(ends, node)
    if node.finalbody:
        goes_on = frame.reachable
        if not goes_on:
            frame.enter(anywhere, reachable)
        execute(frame, node.finalbody.body.body)
        frame.reachable &= goes_on


@executes(cst.With)
def _with(frame: Frame, node: cst.With) -> None:
    for item in node.items:
        manager = evaluate(frame, item.item)
        if item.asname:
            method = "__aenter__" if node.asynchronous else "__enter__"
            assign(
                frame, item.asname.name, call_special(frame, item, manager, method) or UNKNOWN, item
            )
    execute(frame, node.body.body)


@executes(cst.Match)
def _match(frame: Frame, node: cst.Match) -> None:
    subject = evaluate(frame, node.subject)
    start, reachable, doubtful = frame.variables, frame.reachable, frame.is_doubtful
    ends: list[Variables | None] = []
    is_exhaustive = False
    for case in node.cases:
        frame.enter(start, reachable)
        frame.is_doubtful = doubtful or frame.for_caller
        _capture(frame, case.pattern, subject)
        if case.guard:
            evaluate(frame, case.guard)
        is_exhaustive |= type(case.pattern) is cst.MatchAs and not (
            case.pattern.pattern or case.guard
        )
        execute(frame, case.body.body)
        ends.append(frame.leave())
    # Cases over an enum may cover everything without saying so, so the path past them all may
    # not exist. Its values are in doubt, not wrong.
    frame.join(ends, (node, "cases"))
    if reachable and not is_exhaustive:
        frame.join([frame.leave(), start])


def _capture(frame: Frame, pattern: cst.CSTNode, value: Value) -> None:
    parts: list[tuple[cst.CSTNode | None, Value]] = []
    if isinstance(pattern, cst.MatchAs):
        parts = [(pattern.pattern, value), (pattern.name, value)]
    elif isinstance(pattern, cst.Name):
        assign(frame, pattern, value, pattern)
    elif isinstance(pattern, cst.MatchOr):
        parts = [(option.pattern, UNKNOWN) for option in pattern.patterns]
    elif isinstance(pattern, (cst.MatchList, cst.MatchTuple)):
        value = containers.as_record(value)
        is_plain = all(isinstance(item, cst.MatchSequenceElement) for item in pattern.patterns)
        items = value.items if is_plain and isinstance(value, Record) else ()
        for n, item in enumerate(pattern.patterns):
            if isinstance(item, cst.MatchStar):
                parts.append((item.name, UNKNOWN))
            else:
                parts.append(
                    (item.value, items[n] if n < len(items) else containers.iterate(value))
                )
    elif isinstance(pattern, cst.MatchMapping):
        parts = [(pattern.rest, UNKNOWN), *((item.pattern, UNKNOWN) for item in pattern.elements)]
    elif isinstance(pattern, cst.MatchClass):
        parts = _class_pattern(frame, pattern)
    for part, part_value in parts:
        if part is not None:
            _capture(frame, part, part_value)


def _class_pattern(frame: Frame, pattern: cst.MatchClass) -> list[tuple[cst.CSTNode | None, Value]]:
    cls = evaluate(frame, pattern.cls)
    fields = cls.fields if isinstance(cls, Class) and cls.is_record else []
    declared = {field.name: field.declaration.value for field in fields if field.declaration}
    names = [field.name for field in fields] + [""] * len(pattern.patterns)
    pairs: list[tuple[cst.CSTNode, str]] = [
        (item.value, names[n]) for n, item in enumerate(pattern.patterns)
    ]
    pairs += ((item.pattern, item.key.value) for item in pattern.kwds)
    return [(part, declared.get(name, UNKNOWN)) for part, name in pairs]
