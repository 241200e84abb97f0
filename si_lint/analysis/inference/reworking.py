"""Names that a body converts in place, and whose endings therefore do not hold throughout."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.inference import terms
from si_lint.analysis.inference.open_values import Memory, variable_name
from si_lint.analysis.interpreter.frames import Frame
from si_lint.source import syntax

_NUMBERS = (cst.Integer, cst.Float)


def _mentions(value: cst.CSTNode | None, name: str) -> bool:
    nodes = syntax.nodes_in([value] if value else [])
    labels: set[object] = {n.attr for n in nodes if type(n) is cst.Attribute}
    labels.update(n.keyword for n in nodes if type(n) is cst.Arg)
    return any(type(n) is cst.Name and n.value == name and n not in labels for n in nodes)


def _reworks(statement: cst.CSTNode, name: str) -> bool:
    """A sum is no conversion, unless it adds a number that may be an offset."""
    value = getattr(statement, "value", None)
    if type(statement) is cst.AugAssign:
        is_sum = type(statement.operator) in (cst.AddAssign, cst.SubtractAssign)
        return not is_sum or (type(value) in _NUMBERS and len(getattr(value, "value", "")) > 1)
    if type(value) is cst.BinaryOperation and type(value.operator) in (cst.Add, cst.Subtract):
        if syntax.dotted_name(value.left) == name and type(value.right) not in _NUMBERS:
            return False
    return _mentions(value, name)


def rescales(statement: cst.CSTNode, variable: str | None) -> bool:
    """Whether a statement is `x *= factor` or `x = x * factor`, or the same with a division."""
    if type(statement) is cst.AugAssign:
        is_product = type(statement.operator) in (cst.MultiplyAssign, cst.DivideAssign)
        return is_product and variable is not None and variable_name(statement.target) == variable
    if type(statement) is not cst.Assign or not terms.is_product(statement.value):
        return False
    factors = (variable_name(factor) for factor, _ in terms.factors_in({}, statement.value))
    is_own = variable_name(statement.targets[0].target) == variable
    return variable is not None and is_own and variable in factors


def is_reworked(frame: Frame, memory: Memory, name: str) -> bool:
    if name not in memory.reworked:  # a name may be assigned thousands of times
        memory.reworked[name] = _is_reworked(frame, name)
    return memory.reworked[name]


def _is_reworked(frame: Frame, name: str) -> bool:
    if frame.function is not None:
        statements = frame.function.assignments.get(name, [])
    else:
        bindings = getattr(frame.outer, "bindings", {}).get(name, ())
        statements = [binding.statement for binding in bindings]
    return any(_reworks(statement, name) for statement in statements)
