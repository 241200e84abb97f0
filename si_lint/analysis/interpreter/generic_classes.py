"""Classes with unit variables: what those stand for in one instance.

Inside the class's own methods each variable is a dimension of its own, so a body is checked once
for all units. Elsewhere it is what the constructor's arguments made it, or else unknown.
"""

from __future__ import annotations

from dataclasses import replace

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.calls.generics import Relative, Solution, Solver
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.symbols.functions import unit_variables
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Callback,
    Either,
    Entity,
    Items,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.quantities import sums
from si_lint.quantities.quantity import Quantity, declared
from si_lint.source import syntax
from si_lint.units.algebra import Unit, axis

# Marks an instance of which no variable is known, to tell it from `self` in the class's methods.
_NONE_KNOWN = (("", UNKNOWN),)


def _itself(name: str) -> Quantity:
    return declared(Unit(dimension=axis(name)), name)


def bound(cls: Class, solution: Solution) -> Instance:
    """A new instance. One variable may serve for a temperature and for its change alike."""
    known = (
        (name, value if isinstance(value, Relative) else sums.without_zero(value))
        for name, value in solution.items()
        if isinstance(value, (Quantity, Relative)) and has_units(value)
    )
    return Instance(cls, tuple(known) or _NONE_KNOWN)


def as_seen(frame: Frame, code: cst.CSTNode, instance: Instance) -> Instance:
    """The instance that `code` evaluates to, with the unit variables known at that place."""
    if instance.variables or not instance.cls.is_generic:
        return instance
    method = frame.function
    owner = method.owner if method and syntax.dotted_name(code) == method.first_parameter else None
    names = owner.unit_variables if isinstance(owner, Class) else ()
    return replace(instance, variables=tuple((n, _itself(n)) for n in names) or _NONE_KNOWN)


def has_variables(value: Value) -> bool:
    match value:
        case Quantity():
            return bool(value.unit.variables)
        case Instance():
            return any(has_variables(part) for _, part in value.variables + value.fields) or bool(
                value.unit and has_variables(value.unit)
            )
        case Either(parts) | Record(parts) | Entity(parts=parts):
            return any(map(has_variables, parts))
        case Table(_, other, entries):
            return has_variables(other) or any(has_variables(part) for _, part in entries)
        case Items(element):
            return has_variables(element)
    return isinstance(value, Callback) and any(unit_variables(value))


def _substituted(solver: Solver, value: Value) -> Value:
    if not has_variables(value):
        return value
    match value:
        case Quantity() | Callback():
            return solver.substitute(value)
        case Items(element):
            return replace(value, element=_substituted(solver, element))
        case Record(items):
            return replace(value, items=tuple(_substituted(solver, item) for item in items))
        case Table(_, other, entries):
            known = tuple((key, _substituted(solver, item)) for key, item in entries)
            return replace(value, value=_substituted(solver, other), entries=known)
        case Relative(known, _):
            return replace(value, known=_substituted(solver, known))
        case Instance(cls, variables):
            solution = {name: _substituted(solver, item) for name, item in variables}
            return bound(cls, solution) if variables else cls.instance
    return UNKNOWN


def of_instance(frame: Frame, node: cst.Attribute, instance: Instance, value: Value) -> Value:
    """What the class knows of an attribute, in the units of this instance."""
    if not (type(value) is Quantity or instance.cls.is_generic) or not has_variables(value):
        return value
    variables = as_seen(frame, node.value, instance).variables
    own = {name for name, unit in variables if name and unit is _itself(name)}
    if own and len(own) == len(variables) and own.issuperset(unit_variables(value)):
        return value
    return _substituted(Solver(frame, node, dict(variables), arithmetic.JOIN, is_users=True), value)
