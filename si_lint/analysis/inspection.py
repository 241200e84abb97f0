"""What the analysis knows besides faults: for hover, hints, `show` and `coverage`."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis.losses import Loss, Losses, is_unknown
from si_lint.analysis.diagnosis.trace import Trace
from si_lint.analysis.diagnosis.wording import value_text
from si_lint.analysis.explanations import Explanation, explanations
from si_lint.analysis.interpreter.arrays.slots import Slots
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Passed
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.unknown_names import unknown_names
from si_lint.analysis.values.kinds import (
    ANY_READING,
    UNKNOWN,
    Constant,
    Either,
    Entity,
    External,
    Items,
    Record,
    Table,
    Unknown,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import as_number, values_of
from si_lint.analysis.values.places import Gap
from si_lint.lazy import lazy
from si_lint.quantities.agreement import judge, takes_any_unit
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.quantity import PURE, Quantity
from si_lint.source import syntax
from si_lint.source.spans import Span

Kind = Literal["arithmetic", "call", "store"]

_OPEN = (Role.ANY, Role.UNSTATED)
_DEMANDING = ("sine", "cosine", "exponential")
_PRODUCTS = (
    *(cst.Multiply, cst.Divide, cst.FloorDivide, cst.Power, cst.MatrixMultiply),
    *(cst.MultiplyAssign, cst.DivideAssign, cst.FloorDivideAssign, cst.PowerAssign),
    cst.MatrixMultiplyAssign,
)
_VARIABLES = (cst.Name, cst.Attribute, cst.Subscript)


class UnitAt(NamedTuple):
    span: Span
    unit: str


class Shown(NamedTuple):
    """The target of an assignment, or, named "return", a returned expression."""

    span: Span
    name: str
    unit: str | None
    # Where an unknown unit was lost. A tuple that is known in part has both.
    loss: Loss | None


class Opening(NamedTuple):
    """A place without an annotation, from which unknown values flow."""

    path: str
    span: Span
    description: str


class Operation(NamedTuple):
    """Where units meet, and the openings that keep them from being checked.

    A store is one into an element or attribute, or a value for a declared variable or result.
    """

    kind: Kind
    is_checked: bool
    openings: tuple[Opening, ...]
    # The names of the unknown values that it depends on.
    names: frozenset[str]


def _numbers_against(value: Value, wanted: Value) -> list[Value]:
    """The parts of a value that a declaration gives a unit."""
    match value, wanted:
        case Record(items), Record(members) if len(items) == len(members):
            pairs = zip(items, members, strict=True)
            return [number for pair in pairs for number in _numbers_against(*pair)]
        case Record(items), _:
            return [number for item in items for number in _numbers_against(item, wanted)]
        case Table(), _:
            return _numbers_against(values_of(value), wanted)
        case Items(element), _:
            return _numbers_against(element, wanted)
        case LibraryObject(parts=parts), _ if parts:
            return [number for part in parts for number in _numbers_against(part, wanted)]
    is_number = isinstance(as_number(value), (Quantity, Either, Unknown, External))
    is_object = isinstance(value, Entity) and not has_units(as_number(value))
    return [value] if has_units(wanted) and is_number and not is_object else []


def _is_excused(value: Value, wanted: Value) -> bool:
    """Whether two dimensions differ, and pass only because a literal may carry the difference."""
    match value, wanted:
        case Record(items), Record(members) if len(items) == len(members):
            return any(map(_is_excused, items, members))
        case Record(items), _:
            return any(_is_excused(item, wanted) for item in items)
        case Slots(), Slots() if len(value.parts) == len(wanted.parts):
            return any(map(_is_excused, value.parts, wanted.parts))
    found, unit = as_number(value), as_number(wanted)
    if isinstance(found, Either) and found.branch != ANY_READING:
        return any(_is_excused(option, unit) for option in found.options)
    if not (isinstance(found, Quantity) and isinstance(unit, Quantity)):
        return False
    if found.is_literal or unit.is_literal:
        return False
    if (verdict := judge(found, unit)) is not None:
        return not verdict.is_fault
    is_unlike = found.dimension is not unit.dimension
    return is_unlike and (takes_any_unit(found, unit) or takes_any_unit(unit, found))


def _is_known(value: Value) -> bool:
    """Whether a wrong unit in this operand could be seen. A number of unknown value has any."""
    if isinstance(value, Slots) and value.is_fixed:
        return all(_is_fixed(part) or _is_known(part) for part in value.parts)
    number = as_number(value)
    options = number.options if isinstance(number, Either) else (number,)
    return all(isinstance(q, Quantity) and not has_role(q.factors, *_OPEN) for q in options)


def _is_fixed(value: Value) -> bool:
    """Whether a value is written out, like `2.5` or `None`, and so has no unit to get wrong."""
    if isinstance(value, Slots) and value.is_fixed:
        return all(map(_is_fixed, value.parts))
    number = as_number(value)
    if isinstance(number, Quantity):
        return number.is_literal and (number.number == 0 or not has_role(number.factors, *_OPEN))
    return isinstance(number, Constant)


@dataclass
class _Notes:
    values: dict[cst.CSTNode, Value] = field(default_factory=dict)
    locals: dict[cst.CSTNode, Value] = field(default_factory=dict)
    # The operands of each, but for the fixed ones.
    operations: dict[tuple[cst.CSTNode, Kind], list[Value]] = field(default_factory=dict)
    arguments: set[cst.CSTNode] = field(default_factory=set)
    results: dict[Function, Value] = field(default_factory=dict)
    of_lambdas: set[cst.CSTNode] = field(default_factory=set)


class Recorder(Trace):
    """Listens to the run of one module. In a loop, the last pass counts."""

    seeks_gaps = True

    def __init__(self, module: Module) -> None:
        super().__init__(module)
        self._notes = _Notes()

    def saw(self, node: cst.CSTNode, value: Value) -> None:
        super().saw(node, value)
        self._notes.values[node] = value

    def bound(self, name: cst.Name, value: Value, is_declared: bool) -> None:
        super().bound(name, value, is_declared)
        self._notes.values[name] = value
        if not is_declared:
            self._notes.locals[name] = value

    def operated(self, node: cst.CSTNode, *operands: Value) -> None:
        must_agree = not isinstance(getattr(node, "operator", None), _PRODUCTS)
        is_excused = must_agree and len(operands) == 2 and _is_excused(operands[1], operands[0])
        self._count(node, "arithmetic", [*operands, *[UNKNOWN] * is_excused])

    def checked(self, node: cst.CSTNode, value: Value, wanted: Value | None) -> None:
        super().checked(node, value, wanted)
        if node not in self._notes.arguments:
            numbers = _numbers_against(value, wanted or PURE)
            if wanted and _is_excused(value, wanted):
                numbers.append(UNKNOWN)
            # A buffer in which no unit was seen has been filled out of sight.
            is_buffer = type(node) is cst.Name and isinstance(value, (Record, Items, LibraryObject))
            is_blind = is_buffer and wanted and has_units(wanted) and not has_units(value)
            self._count(
                node, "store", [UNKNOWN] if is_blind and all(map(_is_fixed, numbers)) else numbers
            )

    def called(self, node: cst.CSTNode, function: Function | None, passed: Passed) -> None:
        """A call counts if a parameter demands a unit of its argument."""
        super().called(node, function, passed)
        self._notes.arguments.update(argument.node for _, argument in passed)
        wants_unit = function and any(b in _DEMANDING for b in function.behaviours)
        values = [argument.value for _, argument in passed[:1]] if wants_unit else []
        for parameter, argument in passed:
            declared = parameter.declaration
            wanted = as_number(declared.value) if declared else None
            is_generic = isinstance(wanted, Quantity) and wanted.unit.variables
            if is_generic and function and function.is_stub:
                continue
            if declared and (isinstance(wanted, Quantity) or isinstance(declared.value, Slots)):
                values.append(argument.value)
                if not is_generic and _is_excused(argument.value, declared.value):
                    values.append(UNKNOWN)
        self._count(node, "call", values)

    def _count(self, node: cst.CSTNode, kind: Kind, operands: list[Value]) -> None:
        open_operands = [value for value in operands if not _is_fixed(value)]
        if open_operands:
            self._notes.operations[node, kind] = open_operands

    def finished(self, function: Function, result: Value) -> None:
        self._notes.results[function] = result
        if type(function.node) is cst.Lambda:
            self._notes.of_lambdas.update(p.node.name for p in function.parameters if p.node)

    def inspection(self) -> Inspection:
        return Inspection(self, self._notes)


class Inspection:
    """Each list is worked out on first use, since positions and wording cost more than the run."""

    def __init__(self, trace: Trace, notes: _Notes) -> None:
        self.module, self._trace, self._notes = trace.module, trace, notes

    @lazy
    def expressions(self) -> list[UnitAt]:
        """Every expression and assigned name whose unit is known."""
        return self._units(self._notes.values)

    @lazy
    def explanations(self) -> list[Explanation]:
        """Each unknown value, and each function and alias that has units."""
        return list(explanations(self._trace, self._notes.values, self._notes.results))

    @lazy
    def inferred_locals(self) -> list[UnitAt]:
        """The names that were assigned a known unit without declaring one."""
        return self._units(self._notes.locals)

    @lazy
    def operations(self) -> list[Operation]:
        operations = dict(self._notes.operations)
        for target in self._trace.written:
            if (target, "store") in operations:
                self._settle_store(target, operations)
        return [self._operation(*key, operands) for key, operands in operations.items()]

    def _settle_store(
        self, target: cst.CSTNode, operations: dict[tuple[cst.CSTNode, Kind], list[Value]]
    ) -> None:
        """A store counts once. It is unchecked too if it goes into something that is unknown."""
        source = self._trace.write_of(target).source
        if source is not target and source is not None:
            operations.pop((source, "store"), None)
        if isinstance(target, (cst.Attribute, cst.Subscript)):
            holder = self._trace.value(target.value)
            is_buffer = isinstance(holder, Quantity) and holder.is_literal
            if isinstance(holder, (Unknown, External)) or (is_buffer and not self._is_read(target)):
                operations[target, "store"] = [*operations[target, "store"], holder]

    def _is_read(self, element: cst.Attribute | cst.Subscript) -> bool:
        """Whether the unit that is stored in a buffer is seen to come out of it again."""
        trace = self._trace
        reads = trace.reads(trace.write_of(element))
        return any(has_units(trace.value(read)) for read in reads)

    @lazy
    def shown(self) -> list[Shown]:
        """Each assignment and returned value that has a unit, or that might have had one."""
        trace = self._trace
        rows = [
            (target, trace.code(target), value, target if target not in trace.values else source)
            for target, value in trace.written.items()
            if (source := trace.write_of(target).source) and syntax.dotted_name(target) != "_"
        ]
        rows += [
            (node, "return", value, node)
            for node, value in trace.values.items()
            if type(trace.outline.parent(node)) is cst.Return
        ]
        return self._shown(rows)

    def statement_at(self, line: int) -> range:
        """The lines of the simple statement that this one is part of, or else just this one."""
        source = self.module.source
        for statement in syntax.statements_in(source.statements, nested=True):
            if isinstance(statement, cst.BaseSmallStatement):
                span = source.span(statement)
                if span.line <= line <= span.end_line:
                    return range(span.line, span.end_line + 1)
        return range(line, line + 1)

    def read_in(self, lines: range) -> list[Shown]:
        """The variables, attributes and elements that these lines read."""
        trace, rows = self._trace, {}
        for node, value in trace.values.items():
            if type(node) in _VARIABLES and trace.outline.has(node):
                parent = trace.outline.parent(node)
                is_part = node in (getattr(parent, "func", None), getattr(parent, "value", None))
                is_whole = not (is_part and type(parent) in (*_VARIABLES, cst.Call))
                if is_whole and self.module.source.span(node).line in lines:
                    rows[trace.code(node)] = (node, trace.code(node), value, node)
        return self._shown(rows.values())

    def _shown(self, rows: Iterable[tuple[cst.CSTNode, str, Value, cst.CSTNode]]) -> list[Shown]:
        shown, losses = [], Losses(self._trace)
        for node, name, value, origin in rows:
            unit = value_text(value, self.module) if has_units(value) else None
            is_truth = type(origin) is cst.Comparison
            loss = losses.of(origin) if is_unknown(value) and not is_truth else None
            if unit or loss:
                shown.append(Shown(self.module.source.span(node), name, unit, loss))
        return sorted(shown, key=lambda row: row.span)

    def _units(self, values: dict[cst.CSTNode, Value]) -> list[UnitAt]:
        texts = {v: value_text(v, self.module) for v in set(values.values()) if has_units(v)}
        span = self.module.source.span
        return sorted(UnitAt(span(n), text) for n, v in values.items() if (text := texts.get(v)))

    def _operation(self, node: cst.CSTNode, kind: Kind, operands: list[Value]) -> Operation:
        numbers = map(as_number, operands)
        gaps: set[Gap] = {gap for v in numbers if isinstance(v, Unknown) for gap in v.gaps}
        # A lambda's parameter can take no annotation.
        openings = (
            Opening(module.source.path, module.source.span(at), text)
            for (module, at, *_), text in gaps
            if at not in self._notes.of_lambdas
        )
        is_checked = all(map(_is_known, operands))
        names = frozenset() if is_checked else unknown_names(self._trace, node)
        return Operation(kind, is_checked, tuple(sorted(openings)), names)
