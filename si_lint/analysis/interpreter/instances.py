"""Instances that know their own attributes: vectors of like components, and records."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arrays.slots import Slots
from si_lint.analysis.interpreter.calls.helpers import adds_to_declaration
from si_lint.analysis.interpreter.containers import entries_with_units
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.simple_namespaces import SimpleNamespace
from si_lint.analysis.symbols.arguments import Argument, Passed
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.symbols.functions import unit_variables
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Declaration,
    Table,
    Value,
    contained,
    has_columns,
    has_units,
)
from si_lint.analysis.values.merging import common
from si_lint.quantities.quantity import ANY_NUMBER, Quantity

_SUMS = {"add": arithmetic.ADD, "sub": arithmetic.SUBTRACT}
_SCALINGS = {"mul": arithmetic.MULTIPLY, "rmul": arithmetic.MULTIPLY, "truediv": arithmetic.DIVIDE}


def _brings_columns(value: Value) -> bool:
    """Whether it is a table with units, or an instance that holds one."""
    parts = value.parts if isinstance(value, Instance) else (value,)
    return any(has_columns(part) and part.has_units for part in parts)


def brings_units(passed: Passed, only_columns: bool = False) -> bool:
    """Whether an argument has units that its parameter does not declare."""
    values = (
        argument.value
        for parameter, argument in passed
        if adds_to_declaration(parameter, argument.value)
    )
    if only_columns:
        return any(map(_brings_columns, values))
    return any(v.is_specific if isinstance(v, Instance) else has_units(v) for v in values)


def _says_all(declaration: Declaration | None) -> bool:
    """Whether an attribute's declaration fixes its unit for every instance."""
    if declaration is None or any(unit_variables(declaration.value)):
        return False
    return not isinstance(declaration.value, Instance) or declaration.value.is_specific


def says_more(value: Value, declaration: Declaration) -> bool:
    """Whether it is an instance with units of its own, under an annotation of the bare class."""
    return isinstance(value, Instance) and value.is_specific and not _says_all(declaration)


def _kept(cls: Class, name: str, value: Value) -> Value | None:
    """What stays known of a constructor's argument for the life of the instance."""
    if isinstance(value, (Quantity, Instance)):
        return value
    changes = (store for ancestor in cls.lineage for store in ancestor.changes.get(name, ()))
    if any(store.method.name != "__init__" for store in changes):
        return None
    if isinstance(value, Table):
        return entries_with_units(value)
    return value if has_columns(value) or isinstance(value, (SimpleNamespace, Slots)) else None


def with_attributes(instance: Instance, values: Mapping[str, Value]) -> Instance:
    """A new instance, given what its constructor stores."""
    cls = instance.cls
    unit = common(values.get(name, UNKNOWN) for name in cls.components)
    if isinstance(unit, Quantity) and not unit.is_literal:
        return replace(instance, unit=unit)
    if isinstance(unit, Quantity) and unit.number == 0:  # the start of a sum
        return replace(instance, unit=ANY_NUMBER)
    fields = (
        (name, value)
        for name, given in values.items()
        if has_units(given) and (value := _kept(cls, name, given))
        if has_units(value) and contained(value) is value and getattr(value, "is_specific", True)
        if not (cls.is_reassigned(name) or _says_all(cls.declaration_of(name)))
    )
    made = replace(instance, fields=tuple(fields))
    return made if contained(made) is made else instance


def fields_of(record: Instance) -> dict[str, Value]:
    return {**record.cls.field_units, **dict(record.fields)} if record.cls.is_record else {}


def as_keywords(value: Value) -> Table:
    """What `**value` passes."""
    if isinstance(value, Instance) and "TypedDict" in value.cls.foreign_bases:
        return Table(UNKNOWN, UNKNOWN, tuple(value.cls.field_units.items()))
    return value if isinstance(value, Table) else Table(UNKNOWN, UNKNOWN)


def as_mapping(record: Instance) -> Table:
    """The record as a dict. Only its numeric fields keep their values."""
    numbers = (field for field in fields_of(record).items() if isinstance(field[1], Quantity))
    return Table(UNKNOWN, UNKNOWN, tuple(numbers))


def without(instance: Instance, names: Collection[str | None]) -> Instance:
    """The instance once these attributes have been replaced."""
    fields = tuple(field for field in instance.fields if field[0] not in names)
    is_kept = instance.unit and not any(name in names for name in instance.cls.components)
    return replace(instance, fields=fields, unit=instance.unit if is_kept else None)


def on_components(
    frame: Frame, node: cst.CSTNode, vector: Instance, method: str, other: Argument
) -> Value | None:
    """A vector's sum or multiple. None for other operators, which need the class's own method."""
    name, right = method.strip("_"), other.value
    if not vector.cls.components or vector.fields:
        return None
    if isinstance(right, Instance):
        if right.cls is not vector.cls or right.fields or name not in _SUMS:
            return None
        operation, right = _SUMS[name], right.unit or UNKNOWN
    elif name in _SCALINGS and vector.unit:
        operation = _SCALINGS[name]
    else:
        return None
    unit = arithmetic.combine(
        frame, node, operation, vector.unit or UNKNOWN, right, other.expression
    )
    if unit is FAILED:
        return FAILED
    return replace(vector, unit=unit if isinstance(unit, Quantity) else None)
