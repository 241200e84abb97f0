"""What the analysis knows besides faults: for hover, hints, coverage and suggestions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.arguments import Passed
from si_lint.analysis.functions import Function
from si_lint.analysis.merging import as_number
from si_lint.analysis.namespaces import Module
from si_lint.analysis.values import Constant, Either, Gap, Instance, Unknown, Value, has_units
from si_lint.analysis.wording import exact_unit, value_text
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.quantity import Quantity
from si_lint.source.spans import Span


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

    span: Span
    is_call: bool
    is_checked: bool
    openings: tuple[Opening, ...]


@dataclass(frozen=True)
class Inspection:
    # Every expression and assigned name whose unit is known.
    expressions: list[UnitAt]
    # The names that were assigned a known unit without declaring one.
    inferred_locals: list[UnitAt]
    operations: list[Operation]
    # Undeclared results and parameters for which just one unit fits, by the span of their names.
    inferred_results: list[UnitAt]
    inferred_parameters: list[UnitAt]


def _is_known(value: Value) -> bool:
    value = as_number(value)
    if isinstance(value, Quantity):
        return value.is_literal or not has_role(value.factors, Role.ANY)
    return isinstance(value, (Either, Constant, Instance)) or (
        isinstance(value, Unknown) and value.failed
    )


class Observer:
    """Listens to the run of one module. In a loop, the last pass counts."""

    def __init__(self, module: Module) -> None:
        self._module = module
        self._values: dict[cst.CSTNode, Value] = {}
        self._locals: dict[cst.CSTNode, Value] = {}
        self._operations: dict[cst.CSTNode, tuple[bool, list[Value]]] = {}
        self._results: dict[cst.CSTNode, Value] = {}
        self._demands: dict[cst.CSTNode, dict[object, Value]] = {}

    def saw(self, node: cst.CSTNode, value: Value) -> None:
        self._values[node] = value

    def bound(self, name: cst.Name, value: Value, is_declared: bool) -> None:
        self._values[name] = value
        if not is_declared:
            self._locals[name] = value

    def operated(self, node: cst.CSTNode, *operands: Value) -> None:
        if not all(isinstance(value, Quantity) and value.is_literal for value in operands):
            self._operations[node] = False, list(operands)

    def called(self, node: cst.CSTNode, function: Function | None, passed: Passed) -> None:
        """A call counts if a parameter demands a unit of its argument."""
        wants_unit = function and any(
            b in ("sine", "cosine", "exponential") for b in function.behaviours
        )
        values = [argument.value for _, argument in passed[:1]] if wants_unit else []
        for parameter, argument in passed:
            wanted = as_number(parameter.declaration.value) if parameter.declaration else None
            if isinstance(wanted, Quantity) and not (
                function and function.is_stub and wanted.unit.variables
            ):
                values.append(argument.value)
        if values:
            self._operations[node] = True, values

    def demanded(self, value: Value, wanted: Quantity) -> None:
        if isinstance(value, Unknown) and value.untouched:
            for gap in value.gaps:
                self._demands.setdefault(gap.place.node, {}).setdefault(wanted.unit, wanted)

    def finished(self, function: Function, result: Value) -> None:
        if function.returns is None and isinstance(function.node, cst.FunctionDef):
            self._results[function.node.name] = result

    def _units(
        self, values: dict[cst.CSTNode, Value], describe: Callable[[Value, Module], str | None]
    ) -> list[UnitAt]:
        texts = (
            (node, describe(value, self._module))
            for node, value in values.items()
            if has_units(value)
        )
        return sorted(UnitAt(self._module.source.span(node), text) for node, text in texts if text)

    def _operation(self, node: cst.CSTNode, is_call: bool, operands: list[Value]) -> Operation:
        numbers = map(as_number, operands)
        gaps: set[Gap] = {gap for v in numbers if isinstance(v, Unknown) for gap in v.gaps}
        openings = (Opening(m.source.path, m.source.span(at), text) for (m, at), text in gaps)
        is_checked = all(map(_is_known, operands))
        return Operation(
            self._module.source.span(node), is_call, is_checked, tuple(sorted(openings))
        )

    def inspection(self) -> Inspection:
        demands = {node: [*units.values()] for node, units in self._demands.items()}
        return Inspection(
            self._units(self._values, value_text),
            self._units(self._locals, value_text),
            sorted(self._operation(node, *seen) for node, seen in self._operations.items()),
            self._units(self._results, exact_unit),
            self._units(
                {node: units[0] for node, units in demands.items() if len(units) == 1}, exact_unit
            ),
        )
