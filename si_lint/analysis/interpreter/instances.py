"""Instances that know their own attributes: vectors of like components, and records."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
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


def _is_lasting_table(cls: Class, name: str, value: Value) -> bool:
    if not has_columns(value):
        return False
    changes = (store for ancestor in cls.lineage for store in ancestor.changes.get(name, ()))
    return all(store.method.name == "__init__" for store in changes)


def brings_columns(value: Value) -> bool:
    """Whether it is a table with units, or an instance that holds one."""
    parts = value.parts if isinstance(value, Instance) else (value,)
    return any(has_columns(part) and part.has_units for part in parts)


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
        for name, value in values.items()
        if (isinstance(value, (Quantity, Instance)) or _is_lasting_table(cls, name, value))
        and has_units(value)
        and contained(value) is value
        if getattr(value, "is_specific", True)
        if not (cls.is_reassigned(name) or cls.declaration_of(name))
    )
    made = replace(instance, fields=tuple(fields))
    return made if contained(made) is made else instance


def fields_of(record: Instance) -> dict[str, Value]:
    declared = {f.name: f.declaration.value for f in record.cls.fields if f.declaration}
    return {**declared, **dict(record.fields)} if record.cls.is_record else {}


def as_mapping(record: Instance) -> Table:
    """Only numbers go into the dict as they are."""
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
    """A vector's sum or multiple. None for any other operator, which the class must explain."""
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
