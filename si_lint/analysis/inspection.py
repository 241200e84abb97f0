"""What the analysis knows besides faults: for hover, hints, coverage and suggestions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis.wording import exact_unit, value_text
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.symbols.arguments import Passed
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.kinds import Constant, Either, Unknown, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.analysis.values.places import Gap
from si_lint.lazy import lazy
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax
from si_lint.source.spans import Span
from si_lint.units.algebra import RADIAN

_DEMANDING = ("sine", "cosine", "exponential")
_BRANCHES = (cst.If, cst.Match, cst.Try, cst.TryStar)


class UnitAt(NamedTuple):
    span: Span
    unit: str


class Opening(NamedTuple):
    """A place without an annotation, from which unknown values flow."""

    path: str
    span: Span
    description: str


class Operation(NamedTuple):
    """Arithmetic, or a call that takes units, and the openings that keep it from being checked."""

    is_call: bool
    is_checked: bool
    openings: tuple[Opening, ...]


def _is_known(value: Value) -> bool:
    """Whether a wrong unit in this operand could be seen. A number of unknown value has any."""
    number = as_number(value)
    options = number.options if isinstance(number, Either) else (number,)
    return all(isinstance(q, Quantity) and not has_role(q.factors, Role.ANY) for q in options)


def _is_fixed(value: Value) -> bool:
    """Whether a value is written out, like `2.5` or `None`, and so has no unit to get wrong."""
    number = as_number(value)
    if isinstance(number, Quantity):
        return number.is_literal and not has_role(number.factors, Role.ANY)
    return isinstance(number, Constant)


def _certain_unit(value: Value, module: Module) -> str | None:
    """A pure number is left out: it may as well be an angle, a count, or any unit at all."""
    if isinstance(value, Quantity) and (value.dimension or value.unit.tags[RADIAN] == 1):
        return exact_unit(value, module)
    return None


class _Uses:
    """What a function does with a parameter that declares no unit, while it is unchanged."""

    def __init__(self) -> None:
        self.reads = 0
        self.demands: list[Quantity] = []
        # A part of it, such as `point.lat` or `a, b = pair`, may be what a callee is given.
        self.is_taken_apart = False

    def sole_demand(self, *, has_branches: bool) -> Quantity | None:
        """On a branch that demands nothing, the parameter may well be in another unit."""
        if self.is_taken_apart or len({wanted.unit for wanted in self.demands}) != 1:
            return None
        return None if has_branches and self.reads > len(self.demands) else self.demands[0]


@dataclass
class _Notes:
    values: dict[cst.CSTNode, Value] = field(default_factory=dict)
    locals: dict[cst.CSTNode, Value] = field(default_factory=dict)
    results: dict[cst.CSTNode, Value] = field(default_factory=dict)
    parameters: dict[cst.CSTNode, Value] = field(default_factory=dict)
    # Whether each is a call, and its operands but for the fixed ones.
    operations: dict[cst.CSTNode, tuple[bool, list[Value]]] = field(default_factory=dict)
    of_lambdas: set[cst.CSTNode] = field(default_factory=set)


class Recorder(Observer):
    """Listens to the run of one module. In a loop, the last pass counts."""

    def __init__(self, module: Module) -> None:
        self._module = module
        self._notes = _Notes()
        # These two are about the function that is running.
        self._uses: defaultdict[cst.CSTNode, _Uses] = defaultdict(_Uses)
        self._saw_choice = False

    def saw(self, node: cst.CSTNode, value: Value) -> None:
        self._notes.values[node] = value
        self._saw_choice |= type(node) is cst.IfExp or type(node) is cst.BooleanOperation
        for parameter in _parameters_in(value):
            uses = self._uses[parameter]
            uses.reads += 1
            uses.is_taken_apart |= syntax.dotted_name(node) != syntax.dotted_name(parameter)

    def bound(self, name: cst.Name, value: Value, is_declared: bool) -> None:
        self._notes.values[name] = value
        if not is_declared:
            self._notes.locals[name] = value

    def operated(self, node: cst.CSTNode, *operands: Value) -> None:
        self._count(node, False, list(operands))

    def called(self, node: cst.CSTNode, function: Function | None, passed: Passed) -> None:
        """A call counts if a parameter demands a unit of its argument."""
        wants_unit = function and any(b in _DEMANDING for b in function.behaviours)
        values = [argument.value for _, argument in passed[:1]] if wants_unit else []
        for parameter, argument in passed:
            wanted = as_number(parameter.declaration.value) if parameter.declaration else None
            if isinstance(wanted, Quantity) and not (
                function and function.is_stub and wanted.unit.variables
            ):
                values.append(argument.value)
        self._count(node, True, values)

    def _count(self, node: cst.CSTNode, is_call: bool, operands: list[Value]) -> None:
        open_operands = [value for value in operands if not _is_fixed(value)]
        if open_operands:
            self._notes.operations[node] = is_call, open_operands

    def demanded(self, value: Value, wanted: Quantity) -> None:
        for parameter in _parameters_in(value):
            self._uses[parameter].demands.append(wanted)

    def finished(self, function: Function, result: Value) -> None:
        uses, has_branches = self._uses, self._saw_choice
        self._uses, self._saw_choice = defaultdict(_Uses), False
        if not isinstance(function.node, cst.FunctionDef):
            self._notes.of_lambdas.update(p.node.name for p in function.parameters if p.node)
            return
        if function.returns is None:
            self._notes.results[function.node.name] = result
        if any(use.demands for use in uses.values()):
            statements = syntax.statements_in(function.node.body.body)
            has_branches |= any(type(statement) in _BRANCHES for statement in statements)
        for parameter, use in uses.items():
            if wanted := use.sole_demand(has_branches=has_branches):
                self._notes.parameters[parameter] = wanted

    def inspection(self) -> Inspection:
        return Inspection(self._module, self._notes)


class Inspection:
    """Each list is worked out on first use, since positions and wording cost more than the run."""

    def __init__(self, module: Module, notes: _Notes) -> None:
        self._module, self._notes = module, notes

    @lazy
    def expressions(self) -> list[UnitAt]:
        """Every expression and assigned name whose unit is known."""
        return self._units(self._notes.values, value_text)

    @lazy
    def inferred_locals(self) -> list[UnitAt]:
        """The names that were assigned a known unit without declaring one."""
        return self._units(self._notes.locals, value_text)

    @lazy
    def inferred_results(self) -> list[UnitAt]:
        """Undeclared results for which just one unit fits, by the name of the function."""
        return self._units(self._notes.results, _certain_unit)

    @lazy
    def inferred_parameters(self) -> list[UnitAt]:
        """Undeclared parameters that are passed on, as they are, to one unit."""
        return self._units(self._notes.parameters, _certain_unit)

    @lazy
    def operations(self) -> list[Operation]:
        return [self._operation(*seen) for seen in self._notes.operations.values()]

    def _units(
        self, values: dict[cst.CSTNode, Value], describe: Callable[[Value, Module], str | None]
    ) -> list[UnitAt]:
        texts = {v: describe(v, self._module) for v in set(values.values()) if has_units(v)}
        span = self._module.source.span
        return sorted(UnitAt(span(n), text) for n, v in values.items() if (text := texts.get(v)))

    def _operation(self, is_call: bool, operands: list[Value]) -> Operation:
        numbers = map(as_number, operands)
        gaps: set[Gap] = {gap for v in numbers if isinstance(v, Unknown) for gap in v.gaps}
        # A lambda's parameter can take no annotation.
        openings = (
            Opening(module.source.path, module.source.span(at), text)
            for (module, at, _), text in gaps
            if at not in self._notes.of_lambdas
        )
        is_checked = all(map(_is_known, operands))
        return Operation(is_call, is_checked, tuple(sorted(openings)))


def _parameters_in(value: Value) -> list[cst.CSTNode]:
    """The name of the undeclared parameter that this value still is, if any."""
    return (
        [gap.place.node for gap in value.gaps] if type(value) is Unknown and value.untouched else []
    )
