"""Where a value whose unit is unknown lost it."""

from __future__ import annotations

from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis.outline import children_of
from si_lint.analysis.diagnosis.trace import Trace
from si_lint.analysis.values.kinds import (
    FAILED,
    External,
    Items,
    Record,
    Unknown,
    Value,
    has_units,
)
from si_lint.quantities.quantity import Quantity
from si_lint.source.spans import Span


class Loss(NamedTuple):
    path: str
    span: Span
    # A whole clause, such as "parameter `x` of `f` has no unit".
    description: str


def is_unknown(value: Value) -> bool:
    match value:
        case Items(element):
            return is_unknown(element)
        case Record(items):
            return any(map(is_unknown, items))
    if isinstance(value, Quantity):
        return value.is_unstated
    return isinstance(value, (Unknown, External))


class Losses:
    def __init__(self, trace: Trace) -> None:
        self._trace = trace
        self._known: dict[cst.CSTNode, Loss] = {}

    def of(self, node: cst.CSTNode) -> Loss:
        """For an expression, or a target of an assignment, whose value is unknown."""
        way = {node: None}
        while node not in self._known:
            earlier = self._earlier(node)
            if earlier is None or earlier in way:
                self._known[node] = self._described(node)
            else:
                node, way[earlier] = earlier, None
        self._known.update(dict.fromkeys(way, self._known[node]))
        return self._known[node]

    def _value(self, node: cst.CSTNode) -> Value:
        trace = self._trace
        return trace.written[node] if self._is_target(node) else trace.value(node)

    def _is_target(self, node: cst.CSTNode) -> bool:
        return node in self._trace.written and node not in self._trace.values

    def _operands(self, node: cst.CSTNode) -> list[cst.CSTNode]:
        """The nearest expressions inside a node. Of a callee, only a method's receiver is one."""
        pending, found = children_of(node), []
        if type(node) is cst.Call:
            receiver = node.func.value if type(node.func) is cst.Attribute else None
            is_value = receiver and not isinstance(self._trace.value(receiver), External)
            pending = [*([receiver] if receiver and is_value else []), *node.args]
        elif type(node) is cst.IfExp:
            pending = [node.body, node.orelse]
        elif type(node) is cst.Subscript:
            pending = [node.value]
        for child in pending:
            if child in self._trace.values:
                found.append(child)
            else:
                pending += children_of(child)
        return found

    def _earlier(self, node: cst.CSTNode) -> cst.CSTNode | None:
        """The unknown that made this one unknown."""
        trace = self._trace
        if self._is_target(node):
            source = trace.write_of(node).source
            return source if source and is_unknown(trace.value(source)) else None
        if type(node) in (cst.Name, cst.Attribute, cst.Subscript):
            for target, source, _ in trace.writes(node):
                if is_unknown(trace.written[target]):
                    return target if self._is_target(target) else source
        operands = self._operands(node)
        # A call that cannot be followed loses the units that it is given, whatever else it gets.
        if type(node) is cst.Call and node not in trace.calls:
            if any(has_units(trace.value(operand)) for operand in operands):
                return None
        return next((n for n in operands if isinstance(trace.value(n), Unknown)), None) or next(
            (n for n in operands if type(node) is not cst.Attribute and is_unknown(trace.value(n))),
            None,
        )

    def _described(self, node: cst.CSTNode) -> Loss:
        trace, value = self._trace, self._value(node)
        if isinstance(value, Unknown) and value.gaps:
            return min(
                Loss(at.module.source.path, at.module.source.span(at.node), f"{text} has no unit")
                for at, text in value.gaps
            )
        code = trace.quote(node) or "this expression"
        if type(trace.outline.parent(node)) is cst.Param:
            function = getattr(trace.outline.scope(node), "name", None)
            owner = f" of `{function.value}`" if function else ""
            text = f"parameter {code}{owner} has no unit"
        elif value is FAILED:
            text = f"the units in {code} disagree, or are in doubt"
        elif type(node) is cst.Call:
            text = f"{trace.quote(node.func) or 'this call'} gives no known unit"
        elif type(node) is cst.Name and len(trace.writes(node)) > 1:
            text = f"{code} has no one unit on all paths"
        elif any(has_units(trace.value(operand)) for operand in self._operands(node)):
            text = f"the unit is not followed through {code}"
        else:
            text = f"{code} has no known unit"
        return Loss(trace.module.source.path, trace.module.source.span(node), text)
