"""How a unit that is only stated in text joins what the code itself says."""

from __future__ import annotations

from collections.abc import Callable

import libcst as cst

from si_lint.analysis.declarations.annotations import read_annotation
from si_lint.analysis.declarations.bare_numbers import may_convert
from si_lint.analysis.declarations.scope import AnnotationScope
from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Declaration,
    Either,
    Items,
    Record,
    Table,
    Unknown,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import options_of
from si_lint.quantities.agreement import judge
from si_lint.quantities.factors import CONVERSION_ROLES, Role, has_role
from si_lint.quantities.quantity import UNSTATED, Quantity, initialised
from si_lint.source import syntax
from si_lint.units.algebra import ONE

ANGLE_CONVERTERS = frozenset(("to_radians", "to_degrees"))

# Has a text read as a name. The text may be a key, which LibCST would refuse as an identifier.
_A_VARIABLE = cst.Name("_")


def usable(stated: Declaration | None) -> Declaration | None:
    """None too where the evidence contradicts itself."""
    return stated if stated and has_units(stated.value) else None


def when_read(texts: TextReader | None, name: str, declaration: Declaration) -> Value:
    """The value of a declared name. "[-]" says no more of a number than the type `float` does.

    People write it for conversion factors and the coefficients of fits too, so it takes a name
    such as `efficiency` to prove a number pure.
    """
    value = declaration.value
    if texts and declaration.evidence and isinstance(value, Quantity) and value.unit == ONE:
        if not texts.name(name, _A_VARIABLE):
            return UNKNOWN if may_convert(name) else UNSTATED
    return value


def may_hold_numbers(shape: Value) -> bool:
    match shape:
        case Items(element) | Table(_, element):
            return may_hold_numbers(element)
        case Record(items):
            return any(map(may_hold_numbers, items))
    return shape is UNKNOWN


def under_annotation(
    texts: TextReader,
    scope: Callable[[], AnnotationScope],
    annotation: cst.Annotation | None,
    stated: Declaration | None,
) -> Declaration | None:
    """What text declares for a name whose annotation, if it has one, says nothing of units."""
    if annotation is None:
        return usable(stated)
    node = annotation.annotation
    if stated is None and (type(node) is cst.Name or type(node) is cst.Attribute):
        stated = texts.type_name(syntax.last_name(node), node)
    if usable(stated) is None or not may_hold_numbers(read_annotation(scope(), node)):
        return None
    return stated


def converts_in_place(scope: AnnotationScope, statement: cst.CSTNode, attribute: str) -> bool:
    """`self.dip = radians(self.dip)`: what text says of the attribute holds only for a while."""
    value = getattr(statement, "value", None)
    nodes = syntax.nodes_in([value]) if isinstance(value, cst.BaseExpression) else []
    is_read = any(type(node) is cst.Attribute and node.attr.value == attribute for node in nodes)
    if type(statement) is cst.AugAssign:
        is_read = type(statement.operator) in (cst.MultiplyAssign, cst.DivideAssign)
    elif type(value) is cst.BinaryOperation and type(value.operator) in (cst.Add, cst.Subtract):
        is_read = is_read and type(value.right) is cst.Float  # a sum converts only by an offset
    if not is_read or type(getattr(value, "operator", None)) is cst.Modulo:
        return False
    if type(value) is cst.Call and syntax.dotted_name(value.func):
        return not ANGLE_CONVERTERS.isdisjoint(
            getattr(scope.evaluate(value.func), "behaviours", ())
        )
    numbers = (scope.evaluate(n) for n in nodes if type(n) is cst.Integer or type(n) is cst.Float)
    return any(
        isinstance(number, Quantity)
        and (has_role(number.factors, *CONVERSION_ROLES) or int(number.number or 0) in (180, 273))
        for number in numbers
    )


def _is_conversion(number: Quantity, unit: Quantity) -> bool:
    """`HOUR = 3600  # s` is there to convert, and 9.81 has its own units."""
    if has_role(number.factors, Role.CONSTANT, Role.ANGLE, Role.UNMISTAKABLE):
        return True
    is_simple = len(unit.dimension) == 1 and all(power == 1 for _, power in unit.dimension.items)
    is_known = bool(number.factors) and all(f.role in CONVERSION_ROLES for f in number.factors)
    return is_known and (is_simple or not unit.dimension) and not unit.has_zero


def as_stated(stated: Declaration, value: Value, *, is_constant: bool) -> Value:
    """The value of a name that text gives a unit. One that is settled already stays as it is."""
    unit = stated.value
    if isinstance(value, Quantity) and value.is_literal:
        first = unit.options[0] if isinstance(unit, Either) else unit
        if not isinstance(first, Quantity) or (is_constant and _is_conversion(value, first)):
            return value
        return initialised(first, value) if first is unit or first.has_zero else unit
    if isinstance(value, Quantity) and isinstance(unit, (Quantity, Either)) and value.factors:
        # In `LIMIT_MS = LIMIT_S * 1000` the name settles that the 1000 converts.
        fits = [one for one in options_of(unit) if one.dimension and judge(value, one) is None]
        return fits[0] if len(fits) == 1 else value
    if isinstance(value, Unknown):
        return value if value.failed else unit
    return value
