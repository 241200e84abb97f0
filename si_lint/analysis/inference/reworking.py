"""Names that a body converts in place, and whose endings therefore do not hold throughout."""

from __future__ import annotations

import dataclasses
from functools import lru_cache

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.source import syntax

_NUMBERS = (cst.Integer, cst.Float)


@lru_cache(maxsize=128)
def _parts_of(kind: type) -> tuple[str, ...]:
    skipped = ("whitespace", "par", "comma", "bracket", "dot", "operator", "attr", "keyword")
    names = (field.name for field in dataclasses.fields(kind))
    return tuple(
        name for name in names if not any(word in name for word in skipped) or name == "comparator"
    )


def _mentions(node: object, name: str) -> bool:
    if type(node) is cst.Name:
        return node.value == name
    if isinstance(node, (tuple, list)):
        return any(_mentions(item, name) for item in node)
    if not isinstance(node, cst.CSTNode):
        return False
    kind: type = type(node)
    return any(_mentions(getattr(node, part), name) for part in _parts_of(kind))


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


def is_reworked(frame: Frame, name: str) -> bool:
    if frame.function is not None:
        statements = frame.function.assignments.get(name, [])
    else:
        bindings = getattr(frame.outer, "bindings", {}).get(name, ())
        statements = [binding.statement for binding in bindings]
    return any(_reworks(statement, name) for statement in statements)
