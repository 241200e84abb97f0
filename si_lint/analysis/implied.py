"""The units that a module's code implies for the parameters and results that declare none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Set

import libcst as cst

from si_lint.analysis.diagnosis.wording import exact_unit
from si_lint.analysis.interpreter.frames import Interpreter
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.kinds import Unknown, Value
from si_lint.analysis.walk import Walk
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax
from si_lint.units.algebra import RADIAN

_BRANCHES = (cst.If, cst.Match, cst.Try, cst.TryStar)


def implied_units(
    interpreter: Interpreter, module: Module, wanted: Set[int]
) -> list[tuple[int, str]]:
    """Results for which just one unit fits, and parameters that are passed on, as they are, to
    one unit. They are asked for and given by their numbers in `syntax.signature_names`."""
    statements, listener = module.source.statements, _Listener()
    numbers = {name: n for n, name in enumerate(syntax.signature_names(statements)) if n in wanted}
    walk = Walk(interpreter, module, listener, set(syntax.statements_in(statements, nested=True)))
    for node in walk.functions:
        if any(name in numbers for name in syntax.signature_names([node])):
            walk.run(node)
    values = listener.values
    units = ((n, _certain_unit(values[at], module)) for at, n in numbers.items() if at in values)
    return [(number, unit) for number, unit in units if unit]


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


class _Listener(Observer):
    seeks_gaps = True

    def __init__(self) -> None:
        # By the name of a function, for its result, or of a parameter.
        self.values: dict[cst.CSTNode, Value] = {}
        # These two are about the function that is running.
        self._uses: defaultdict[cst.CSTNode, _Uses] = defaultdict(_Uses)
        self._saw_choice = False

    def saw(self, node: cst.CSTNode, value: Value) -> None:
        if type(node) is cst.IfExp or type(node) is cst.BooleanOperation:
            self._saw_choice = True
        for parameter in _parameters_in(value):
            uses = self._uses[parameter]
            uses.reads += 1
            uses.is_taken_apart |= syntax.dotted_name(node) != syntax.dotted_name(parameter)

    def demanded(self, value: Value, wanted: Quantity) -> None:
        for parameter in _parameters_in(value):
            self._uses[parameter].demands.append(wanted)

    def finished(self, function: Function, result: Value) -> None:
        uses, has_branches = self._uses, self._saw_choice
        self._uses, self._saw_choice = defaultdict(_Uses), False
        if not isinstance(function.node, cst.FunctionDef):
            return
        if function.returns is None:
            self.values[function.node.name] = result
        if any(use.demands for use in uses.values()):
            statements = syntax.statements_in(function.node.body.body)
            has_branches |= any(type(statement) in _BRANCHES for statement in statements)
        for parameter, use in uses.items():
            if wanted := use.sole_demand(has_branches=has_branches):
                self.values[parameter] = wanted


def _parameters_in(value: Value) -> list[cst.CSTNode]:
    """The name of the undeclared parameter that this value still is, if any."""
    return (
        [gap.place.node for gap in value.gaps] if type(value) is Unknown and value.untouched else []
    )
