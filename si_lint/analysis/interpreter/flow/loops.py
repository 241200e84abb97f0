"""`for` and `while`."""

from __future__ import annotations

from collections.abc import Callable

import libcst as cst

from si_lint.analysis.interpreter import containers
from si_lint.analysis.interpreter.arrays.indices import CountingLoop
from si_lint.analysis.interpreter.arrays.slots import Slots
from si_lint.analysis.interpreter.assignments import assign
from si_lint.analysis.interpreter.frames import (
    Frame,
    Statements,
    evaluate,
    execute,
)
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.kinds import UNKNOWN, Unknown, has_columns
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax

_PASSES_BEFORE_WIDENING = 2
# A unit takes one pass to go from each buffer to the next: acceleration, speed, position.
_PASSES_WHILE_FILLING = 5


def _repeat(frame: Frame, node: cst.For | cst.While, start_pass: Callable[[], object]) -> None:
    """Run a loop until its variables stop changing. Those that do not stop become unknown."""
    calls, reachable = frame.interpreter.calls, frame.reachable
    loop, head = CountingLoop(node), frame.variables
    frame.loops.append(loop)
    passes, patience = 0, _PASSES_BEFORE_WIDENING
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
        changed = [name for name in changed if not isinstance(head[name], Unknown)]
        is_filling = any(type(head[name]) is Slots for name in changed)
        patience = max(patience, passes + 2) if is_filling else patience
        head = frame.variables
        if not changed:
            break
        if passes >= min(patience, _PASSES_WHILE_FILLING):
            head = head | dict.fromkeys(changed, UNKNOWN)
    frame.loops.pop()
    is_endless = isinstance(node, cst.While) and syntax.dotted_name(node.test) == "True"
    frame.enter(head, reachable and not is_endless)
    execute(frame, [node.orelse] if node.orelse else [])
    frame.join([frame.leave(), *loop.breaks])


def _for(frame: Frame, node: cst.For) -> None:
    source = evaluate(frame, node.iter)
    element = containers.iterate(source)
    for target in syntax.targets_of(node):  # their earlier values do not reach the loop
        if type(target) is cst.Name:
            frame.variables.pop(target.value, None)
    _repeat(frame, node, lambda: assign(frame, node.target, element, node))
    is_mutable = has_columns(element) or (isinstance(element, Instance) and element.is_specific)
    # `for row in table: row *= 1000` converts the array itself.
    if isinstance(source, Quantity) and syntax.dotted_name(node.target) in frame.rescaled:
        containers.replace_variable(frame, node.iter, UNKNOWN)
    elif is_mutable and syntax.dotted_name(node.target) in frame.rescaled:
        for holder in syntax.nodes_in([node.iter]):
            if type(holder) is cst.Name and holder.value in frame.variables:
                containers.replace_variable(frame, holder, UNKNOWN)


def _while(frame: Frame, node: cst.While) -> None:
    _repeat(frame, node, lambda: evaluate(frame, node.test))


def _jump(frame: Frame, node: cst.Break | cst.Continue) -> None:
    if frame.loops and frame.reachable:
        loop = frame.loops[-1]
        (loop.breaks if type(node) is cst.Break else loop.continues).append(dict(frame.variables))
    frame.reachable = False


STATEMENTS: Statements = {
    cst.For: _for,
    cst.While: _while,
    cst.Break: _jump,
    cst.Continue: _jump,
}
