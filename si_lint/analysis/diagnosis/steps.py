"""The way by which a value got its unit: the statements that made it, and the text behind it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis.outline import children_of, nodes_in
from si_lint.analysis.diagnosis.trace import Trace, Write, key_of
from si_lint.analysis.values.kinds import Constant, Declaration, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.analysis.values.places import Place
from si_lint.lazy import lazy
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax
from si_lint.source.spans import Span

_MOST_VISITS = 200
_MOST_WRITES = 12
_SUMS = (cst.Add, cst.Subtract)
_VARIABLES = (cst.Name, cst.Attribute, cst.Subscript)


class Step(NamedTuple):
    """An assignment, or what a helper returns."""

    node: cst.CSTNode
    name: str
    value: Value
    # The column or entry that is assigned.
    key: str | None = None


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
        self._trace, self._starts = trace, list(nodes)
        self.steps: list[Step] = []
        # For each piece of code: the declarations and the other code that its unit comes from.
        self._sources: dict[cst.CSTNode, list[cst.CSTNode | Declaration]] = {}
        self._pending = list(self._starts)
        # The columns that are read where no assignment to their table is visible.
        self._open_keys: set[str] = set()
        for node in self._pending:
            self._visit(node)
        self.steps.sort(
            key=lambda step: (step.key not in self._open_keys, not has_units(step.value))
        )

    @property
    def declarations(self) -> list[Declaration]:
        sources = (source for found in self._sources.values() for source in found)
        return list(dict.fromkeys(s for s in sources if isinstance(s, Declaration)))

    @lazy
    def evidence(self) -> list[Declaration]:
        """The inferred units that the result needs. A sum with an annotated term needs none."""
        known: dict[cst.CSTNode, list[Declaration]] = {}

        def of(source: cst.CSTNode | Declaration) -> list[Declaration]:
            if isinstance(source, Declaration):
                return [source] if source.evidence else []
            if source not in known:
                known[source] = []
                parts = {part: of(part) for part in self._sources.get(source, ())}
                if not any(self._vouches(source, part) for part in parts if not parts[part]):
                    known[source] = list(dict.fromkeys(chain(*parts.values())))
            return known[source]

        rested_on = {declaration for node in self._starts for declaration in of(node)}
        return [declaration for declaration in self.declarations if declaration in rested_on]

    def _vouches(self, whole: cst.CSTNode, part: cst.CSTNode | Declaration) -> bool:
        is_sum = type(whole) is cst.BinaryOperation and type(whole.operator) in _SUMS
        if not is_sum or isinstance(part, Declaration):
            return False
        return has_units(self._trace.value(whole)) and has_units(self._trace.value(part))

    def _visit(self, whole: cst.CSTNode) -> None:
        trace, inside = self._trace, [whole]
        for node in inside:
            if node in self._sources or len(self._sources) > _MOST_VISITS:
                continue
            found = self._sources[node] = []
            writes = trace.writes(node)[:_MOST_WRITES] if type(node) in _VARIABLES else []
            if node in trace.declarations:
                found.append(trace.declarations[node])
                continue
            found += (source for write in writes for source in self._follow(node, write))
            found += self._results_of(node)
            if (key := key_of(node)) and not any(write.source for write in writes):
                self._open_keys.add(key)
            parts = [] if writes else self._parts_of(node)
            found += parts
            inside += parts

    def _parts_of(self, node: cst.CSTNode) -> list[cst.CSTNode]:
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

    def _follow(self, read: cst.CSTNode, write: Write) -> Iterator[cst.CSTNode | Declaration]:
        trace, (target, source, _) = self._trace, write
        name, value = trace.code(target), trace.written[target]
        if trace.is_declared(write):
            yield trace.declarations[target]
            return
        if source is None:
            return
        if (key := key_of(read)) and not key_of(target) and (entry := _entry(source, key)):
            label, source = entry
            name, value = trace.code(read), trace.value(read)
            if label in trace.declarations and not has_units(trace.value(source)):
                yield trace.declarations[label]
                return
        number = as_number(value)
        is_blank = isinstance(number, Constant) or (type(number) is Quantity and number.is_literal)
        if source not in self._pending and not is_blank:
            self.steps.append(Step(source, name, value, key_of(target)))
            self._pending.append(source)
        yield source

    def _results_of(self, node: cst.CSTNode) -> Iterator[cst.CSTNode]:
        """What a helper of this module returns."""
        trace = self._trace
        function = trace.calls[node][0] if node in trace.calls else None
        if function is None or function.module is not trace.module:
            return
        trace.require(function.node)
        body = function.node.body
        statements = () if isinstance(body, cst.BaseExpression) else syntax.statements_in(body.body)
        for result in (s.value for s in statements if type(s) is cst.Return and s.value):
            if result not in self._pending and has_units(trace.value(node)):
                self.steps.append(Step(result, f"{function.name}()", trace.value(node)))
                self._pending.append(result)
            yield result


def _entry(table: cst.CSTNode, key: str) -> tuple[cst.CSTNode, cst.CSTNode] | None:
    """The label and the value of one entry or column, where a display or a keyword makes it."""
    for node in nodes_in(table):
        if type(node) is cst.DictElement and syntax.string_of(node.key) == key:
            return node.key, node.value
        if type(node) is cst.Arg and node.keyword and node.keyword.value == key:
            return node.keyword, node.value
    return None
