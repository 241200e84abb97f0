"""`match` statements."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter import containers
from si_lint.analysis.interpreter.assignments import assign
from si_lint.analysis.interpreter.frames import (
    Frame,
    Statements,
    Variables,
    evaluate,
    execute,
)
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.values.kinds import UNKNOWN, Record, Value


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
        frame.branch_depth += 1
        execute(frame, case.body.body)
        frame.branch_depth -= 1
        ends.append(frame.leave())
    # Cases over an enum may be exhaustive without a wildcard, so the path that matches none may not
    # exist. A mismatch on that path alone is not reported.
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


STATEMENTS: Statements = {cst.Match: _match}
