"""The way by which a value got its unit: the statements that made it, and the text behind it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis.outline import children_of
from si_lint.analysis.diagnosis.trace import Trace, Write
from si_lint.analysis.values.kinds import Declaration, Value, has_units
from si_lint.analysis.values.places import Place
from si_lint.source import syntax
from si_lint.source.spans import Span

_MOST_VISITS = 300
_VARIABLES = (cst.Name, cst.Attribute, cst.Subscript)


class Step(NamedTuple):
    """An assignment, or what a helper returns."""

    node: cst.CSTNode
    name: str
    value: Value


def span_of(place: Place) -> Span:
    source = place.module.source
    span = source.span(place.node)
    if place.lines is None:
        return span
    lines = source.text_at(span).splitlines()
    first, last = (min(number, len(lines) - 1) for number in place.lines)
    indent = len(lines[first]) - len(lines[first].lstrip()) if first else span.column - 1
    end = len(lines[last].rstrip()) + (0 if last else span.column - 1)
    return Span(span.line + first, indent + 1, span.line + last, max(end, indent) + 1)


class History:
    """What lies behind some expressions, the nearest first. A declaration ends the way."""

    def __init__(self, trace: Trace, nodes: Iterable[cst.CSTNode]) -> None:
        self._trace = trace
        self.steps: list[Step] = []
        # Each declaration on which the unit rests, with the code that it speaks of.
        self.declarations: dict[Declaration, cst.CSTNode] = {}
        self._seen: set[cst.CSTNode] = set()
        self._pending = list(nodes)
        for node in self._pending:
            self._visit(node)

    @property
    def evidence(self) -> list[Declaration]:
        return [declaration for declaration in self.declarations if declaration.evidence]

    def _visit(self, whole: cst.CSTNode) -> None:
        trace, inside = self._trace, [whole]
        for node in inside:
            if node in self._seen or len(self._seen) > _MOST_VISITS:
                continue
            self._seen.add(node)
            if node in trace.declarations:
                self.declarations.setdefault(trace.declarations[node], node)
            elif type(node) in _VARIABLES and (writes := trace.writes(node)):
                for write in writes:
                    self._follow(node, write)
                if type(node) is cst.Subscript:
                    inside.append(node.value)
            else:
                self._enter_helper(node)
                inside += self._sources_in(node)

    def _sources_in(self, node: cst.CSTNode) -> list[cst.CSTNode]:
        """The parts of an expression that its unit comes from, which a condition is not."""
        match node:
            case cst.IfExp():
                return [node.body, node.orelse]
            case cst.Subscript() | cst.Attribute() | cst.Arg():
                return [node.value]
            case cst.Comparison() | cst.CompIf():
                return []
            case cst.Call() if node in self._trace.calls:
                function, _ = self._trace.calls[node]
                is_closed = function and function.behaviours.keys() & {"sine", "cosine", "count"}
                return [] if is_closed else children_of(node)
        return children_of(node)

    def _follow(self, read: cst.CSTNode, write: Write) -> None:
        trace, (target, source, _) = self._trace, write
        if trace.is_declared(write):
            self.declarations.setdefault(trace.declarations[target], read)
        elif source is not None and source not in self._pending:
            value = trace.written[target]
            if has_units(value) or has_units(trace.value(source)):
                self.steps.append(Step(source, trace.code(target), value))
            self._pending.append(source)

    def _enter_helper(self, node: cst.CSTNode) -> None:
        trace = self._trace
        function = trace.calls[node][0] if node in trace.calls else None
        if function is None or function.module is not trace.module:
            return
        body = function.node.body
        statements = () if isinstance(body, cst.BaseExpression) else syntax.statements_in(body.body)
        for result in (s.value for s in statements if type(s) is cst.Return and s.value):
            if result not in self._pending and has_units(trace.value(node)):
                self.steps.append(Step(result, f"{function.name}()", trace.value(node)))
                self._pending.append(result)
