"""`try` and `with`."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.assignments import assign
from si_lint.analysis.interpreter.calls.callees import call_special
from si_lint.analysis.interpreter.frames import (
    Frame,
    Statements,
    evaluate,
    execute,
    merge_variables,
)
from si_lint.analysis.values.kinds import UNKNOWN, Items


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


def _with(frame: Frame, node: cst.With) -> None:
    for item in node.items:
        manager = evaluate(frame, item.item)
        if item.asname:
            method = "__aenter__" if node.asynchronous else "__enter__"
            # Only a generator under `contextmanager` can be both entered and iterated.
            value = (
                manager.element
                if isinstance(manager, Items)
                else call_special(frame, item, manager, method)
            )
            assign(frame, item.asname.name, value or UNKNOWN, item)
    execute(frame, node.body.body)


STATEMENTS: Statements = {
    cst.Try: _try,
    cst.TryStar: _try,
    cst.With: _with,
}
