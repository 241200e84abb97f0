"""Unit objects, and the quantities made with them, of libraries that convert at run time.

Such a quantity is right on any scale, so faults lie only where a plain number goes in or comes out.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.interpreter.subscripts import evaluate_index
from si_lint.analysis.libraries.measures import turns
from si_lint.analysis.libraries.routines import (
    Call,
    Routine,
    Work,
    numeric_member,
    on_number,
    text_of,
)
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Either,
    Value,
    has_units,
    unknown_from,
)
from si_lint.analysis.values.merging import as_number, merge, options_of
from si_lint.quantities import products, sums
from si_lint.quantities.quantity import (
    ANY_NUMBER,
    DIFFERENCE,
    PURE,
    SELF_CONVERTING,
    Quantity,
    declared,
    literal,
    named,
)
from si_lint.source import syntax
from si_lint.units.algebra import BIT, CYCLE, INTERVAL, LEVEL, Unit
from si_lint.units.catalogue import Catalogue
from si_lint.units.errors import UnitError
from si_lint.units.parser import parse_unit

_WORD = re.compile(r"[^\W\d]+")
_SCALINGS = {"mul": arithmetic.MULTIPLY, "matmul": arithmetic.INNER, "truediv": arithmetic.DIVIDE}
_MEETINGS = {
    "add": arithmetic.ADD,
    "sub": arithmetic.SUBTRACT,
    "mod": arithmetic.REMAINDER,
    "compare": arithmetic.COMPARE,
}


@dataclass(frozen=True, eq=False)
class Dialect:
    """What sets one library apart."""

    # Names that mean another unit to it than to the catalogue, and those that only it has.
    misread: frozenset[str]
    own_names: Mapping[str, str]
    # What the attributes of a quantity give, and what its methods do.
    properties: Mapping[str, Work]
    methods: Mapping[str, Work]
    # Whether a difference in °C has a unit of its own.
    has_differences: bool
    # Whether it converts between Hz and rad/s without being given an equivalency.
    takes_radian_for_one: bool = False

    def read(self, text: str, catalogue: Catalogue) -> Quantity | None:
        if self.misread.intersection(_WORD.findall(text)):
            return None
        written = self.own_names.get(text, text)
        try:
            unit = parse_unit(written or "1", catalogue)
        except UnitError:
            return None
        is_logarithmic = unit.dimension[LEVEL] or unit.dimension[INTERVAL]
        return None if is_logarithmic else declared(unit, written or "1")

    def unit_of(self, frame: Frame, value: Value | None) -> Quantity | None:
        """The unit that an argument names, as an object or as text."""
        if isinstance(value, UnitObject):
            return value.unit
        text = text_of(value)
        return None if text is None else self.read(text, frame.module.catalogue)


@immutable
class UnitObject(LibraryObject):
    """`u.km / u.h`. Without a unit it is one that is not known."""

    dialect: Dialect
    unit: Quantity | None

    @property
    def has_units(self) -> bool:
        return self.unit is not None

    @property
    def one(self) -> Measure:
        return Measure(self.dialect, self.unit, is_exact=True, is_one=True)

    def as_unit(self) -> Quantity | None:
        return self.unit

    def as_annotation(self) -> Value:
        return Measure(self.dialect, self.unit)

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        name = node.attr.value
        work = self.dialect.methods.get(f"Unit.{name}")
        return Routine(work, name, self) if work else self.one.attribute(frame, node)

    def operate(
        self, frame: Frame, node: cst.CSTNode, method: str, left: Argument, right: Argument
    ) -> Value:
        return _operate(self.dialect, frame, node, method, left, right)


class _Labelling(NamedTuple):
    """The `v * u.m` of `v * u.m / u.s`: a number whose unit is still being spelled out."""

    node: cst.CSTNode
    number: Argument
    label: Quantity
    # False for the `t` of `speed * t * u.s`.
    is_alone: bool = True


@immutable
class Measure(LibraryObject):
    """A quantity that knows its unit at run time."""

    dialect: Dialect
    unit: Quantity | None = None
    # Whether it is in that very unit, and not just in one of that dimension.
    is_exact: bool = False
    # One of a unit, converted and unwrapped, is a conversion factor.
    is_one: bool = False
    # The factor, once it has been converted.
    factor: Quantity | None = None
    labelling: _Labelling | None = None
    # Whether it is in the SI's unit of a dimension that is not known.
    is_coherent: bool = False

    @property
    def has_units(self) -> bool:
        return self.unit is not None

    @property
    def carries_own_unit(self) -> bool:
        return True

    @property
    def magnitude(self) -> Value:
        if self.is_one:
            return self.factor or ANY_NUMBER
        if self.is_coherent:
            return _CoherentNumber()
        return self.unit if self.unit and self.is_exact else UNKNOWN

    def converted(self, unit: Quantity | None, *, radian_is_one: bool = False) -> Measure:
        if unit is None:
            return Measure(self.dialect, self.unit, is_one=self.is_one)
        factor = None
        if self.is_one and self.unit and self.is_exact and not self.factor:
            if unit.points or self.unit.points or unit.dimension is not self.unit.dimension:
                return Measure(self.dialect, unit, is_exact=True)
            size = turns.factor(self.unit, unit) if radian_is_one else _ratio(self.unit, unit)
            factor = named(literal(float(f"{size:.12g}"))) if size else None
        elif radian_is_one:
            is_alike = self.unit and self.unit.dimension is unit.dimension
            unit = turns.true_unit(self.unit if is_alike else None, unit)
        if unit.points and self.unit and self.unit.traits & DIFFERENCE:
            unit = sums.spread(unit)
        return Measure(self.dialect, unit, is_exact=True, is_one=self.is_one, factor=factor)

    def with_unit(self, unit: Quantity) -> Value:
        return Measure(self.dialect, unit)

    def as_number(self) -> Value:
        return self.unit.marked(SELF_CONVERTING) if self.unit else UNKNOWN

    def element(self) -> Value:
        return self

    def merged(self, other: Value, branch: Hashable) -> Value | None:
        if isinstance(other, Quantity) and other.is_literal:
            return self
        if not isinstance(other, Measure):
            return None
        unit = merge(self.as_number(), other.as_number())
        if self.is_exact and other.is_exact and self.unit is other.unit:
            return Measure(self.dialect, self.unit, is_exact=True)
        return Measure(self.dialect, unit if isinstance(unit, Quantity) else None)

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        name = node.attr.value
        if work := self.dialect.methods.get(name):
            return Routine(work, name, self)
        work, member = self.dialect.properties.get(name), None
        if work is None and (member := numeric_member(frame, name)) and not member.is_property:
            return Routine(_as_an_array, name, self)
        return (work or _as_an_array)(Call(frame, node, name, self, []))

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        return UNKNOWN if text_of(evaluate_index(frame, node)) else self

    def with_item(self, frame: Frame, node: cst.Subscript, stored: Argument) -> Value:
        evaluate_index(frame, node)
        return self

    def operate(
        self, frame: Frame, node: cst.CSTNode, method: str, left: Argument, right: Argument
    ) -> Value:
        return _operate(self.dialect, frame, node, method, left, right)

    def accept(self, frame: Frame, node: cst.CSTNode, value: Value, site: Site) -> bool:
        return self.unit is None or conform(frame, node, value, self.as_number(), site)


def _ratio(source: Quantity, target: Quantity) -> float | None:
    mine, theirs = source.unit, target.unit
    return mine.scale / theirs.scale if mine.tags is theirs.tags else None


def coherent(like: Quantity) -> Quantity | None:
    """The coherent SI unit. None for cycles, bits, levels and absolute temperatures."""
    unit = like.unit
    if like.points or unit.tags[CYCLE] or unit.tags[BIT] or unit.dimension[LEVEL]:
        return None
    is_sure = not any(factor.carries_unit or factor.readings for factor in like.factors)
    return declared(Unit(1.0, unit.dimension, unit.tags)) if is_sure else None


@immutable
class _CoherentNumber(LibraryObject):
    """A number of unknown dimension that is known to be in coherent SI units."""

    def conform_to(self, frame: Frame, node: cst.CSTNode, wanted: Value, site: Site) -> bool:
        is_known = isinstance(wanted, Quantity) and wanted.dimension and not wanted.unit.variables
        unit = coherent(wanted) if is_known and isinstance(wanted, Quantity) else None
        return unit is None or conform(frame, node, unit, wanted, site)


def _as_an_array(call: Call[Measure]) -> Value:
    measure = call.receiver
    result = on_number(call, measure.as_number())
    if not (isinstance(result, Quantity) and result.traits & SELF_CONVERTING):
        return result
    is_exact = measure.is_exact and not any(isinstance(a.value, Measure) for a in call.arguments)
    return Measure(measure.dialect, result.marked(remove=SELF_CONVERTING), is_exact)


def is_plain(number: Value) -> bool:
    """Whether a value is a number with no unit attached to it at run time."""
    options = options_of(number) if isinstance(number, (Quantity, Either)) else ()
    return bool(options) and not any(option.traits & SELF_CONVERTING for option in options)


def _takes_any_label(number: Quantity, label: Quantity) -> bool:
    """Whether any unit may be attached to the number, as to a literal, a count or a ratio."""
    if number.dimension or number.is_literal:
        return number.is_literal
    return bool(label.dimension) or not (number.written or number.unit.tags)


def wrapped(
    dialect: Dialect, frame: Frame, node: cst.CSTNode, number: Argument, label: Quantity | None
) -> Value:
    """The quantity that a number makes with a unit. The number must be in that unit."""
    value = as_number(number.value)
    if label and isinstance(value, (Quantity, Either)):
        first = options_of(value)[0]
        if label.points and not dialect.has_differences and first.traits & DIFFERENCE:
            label = sums.spread(label)
        operand = number.expression if is_plain(value) else None
        site = Site(Meeting.DECLARED, "the number that is given a unit", operand=operand)
        if not _takes_any_label(first, label) and not conform(frame, node, value, label, site):
            return Measure(dialect)
    is_one = isinstance(number.value, Quantity) and number.value.number == 1
    return Measure(dialect, label, is_exact=True, is_one=is_one)


def _as_factor(unit: Quantity | None) -> Quantity | None:
    """Inside a compound unit, a degree is a difference."""
    return sums.spread(unit) if unit and unit.points else unit


def _product(method: str, first: Quantity | None, second: Quantity | None) -> Quantity | None:
    first, second = _as_factor(first), _as_factor(second)
    return first and second and _SCALINGS[method].apply(first, second).value


def _ends_a_product(frame: Frame, node: cst.CSTNode) -> bool:
    """Whether no further unit can follow the code."""
    inner = list(syntax.nodes_in([frame.line])) if frame.line else []
    sides = (side for n in inner if type(n) is cst.BinaryOperation for side in (n.left, n.right))
    return type(node) is cst.BinaryOperation and node in inner and node not in sides


def _with_unit_object(
    dialect: Dialect,
    frame: Frame,
    node: cst.CSTNode,
    method: str,
    other: Argument,
    unit: Quantity | None,
) -> Value:
    """Multiply or divide a value, which is not itself a unit object, by a unit object."""
    value, label = other.value, unit if method == "mul" else _product(method, PURE, unit)
    is_alone = True
    if isinstance(value, Measure):
        if not (value.labelling and value.labelling.node is other.node):
            product = _product(method, value.unit, unit)
            # `q / u.km` is meant as the number of kilometres, whatever unit `q` is stored in.
            if method == "truediv" and not (product and product.dimension):
                return UNKNOWN
            return Measure(dialect, product, value.is_exact, value.is_one and not value.factor)
        _, other, label, is_alone = value.labelling
        label = _product(method, label, unit)
    number = as_number(other.value)
    if label is None or not isinstance(number, (Quantity, Either)) or not is_plain(number):
        return UNKNOWN if method == "truediv" else Measure(dialect)
    if method == "truediv" and isinstance(number, Quantity) and number.number == 1:
        return UnitObject(dialect, label)
    options = options_of(number)
    is_fitting = any(q.dimension is label.dimension or not q.dimension for q in options)
    if is_fitting or (is_alone and _ends_a_product(frame, node)):
        whole = wrapped(dialect, frame, node, other, label)
        return whole if is_alone else Measure(dialect)
    return Measure(dialect, labelling=_Labelling(node, other, label, is_alone))


def _operate(
    dialect: Dialect, frame: Frame, node: cst.CSTNode, method: str, left: Argument, right: Argument
) -> Value:
    first, second = left.value, right.value
    if first is FAILED or second is FAILED or method == "logic":
        return unknown_from(first, second)
    if method == "lshift":
        unit = second.unit if isinstance(second, UnitObject) else None
        return wrapped(dialect, frame, node, left, unit)
    if method == "mul" and isinstance(second, Measure) and second.is_one and not second.factor:
        if has_units(first) and is_plain(as_number(first)):
            second = UnitObject(dialect, second.unit)
    if isinstance(first, UnitObject) and method == "pow":
        power = second.number if isinstance(second, Quantity) else None
        unit = _as_factor(first.unit) if power and abs(power) < 100 else None
        return UnitObject(dialect, unit and products.power(unit, products.as_exponent(power or 0)))
    if isinstance(second, UnitObject) and method in ("mul", "truediv"):
        if isinstance(first, UnitObject):
            return UnitObject(dialect, _product(method, first.unit, second.unit))
        return _with_unit_object(dialect, frame, node, method, left, second.unit)
    if isinstance(first, UnitObject) and method == "mul":
        return _with_unit_object(dialect, frame, node, method, right, first.unit)
    if method == "compare" and (isinstance(first, UnitObject) or isinstance(second, UnitObject)):
        return UNKNOWN  # `q.unit == u.m` is a test, so different units are no fault
    first, second = (v.one if isinstance(v, UnitObject) else v for v in (first, second))
    if method in _MEETINGS:
        return _met(dialect, frame, node, method, first, right._replace(value=second))
    operation = arithmetic.POWER if method == "pow" else _SCALINGS.get(method)
    (mine, is_exact), (theirs, is_also_exact) = _as_operand(first), _as_operand(second)
    if operation is None or (method == "pow" and isinstance(second, Measure)):
        return Measure(dialect)
    # The library does not turn Hz into rad/s on multiplying by 2π, so the analysis must not either.
    mine = arithmetic.each(mine, lambda number: number.marked(SELF_CONVERTING))
    theirs = (
        theirs if method == "pow" else arithmetic.each(theirs, lambda n: n.marked(SELF_CONVERTING))
    )
    result = arithmetic.combine(frame, node, operation, mine, theirs, None)
    if not isinstance(result, Quantity):
        awaits_unit = method == "mul" and isinstance(second, Quantity) and second.dimension
        labelling = _Labelling(node, right, PURE, is_alone=False) if awaits_unit else None
        return Measure(dialect, labelling=labelling)
    return Measure(dialect, result.marked(remove=SELF_CONVERTING), is_exact and is_also_exact)


def _as_operand(value: Value) -> tuple[Value, bool]:
    """The unit that a factor brings to a quantity at run time, and whether its scale is sure."""
    if isinstance(value, Measure):
        is_exact = value.is_exact and not value.is_one and not (value.unit and value.unit.points)
        return _as_factor(value.unit) or UNKNOWN, is_exact
    number = as_number(value)
    if not isinstance(number, Quantity):
        return UNKNOWN, False
    is_bare = is_plain(number)
    return UNKNOWN if is_bare and number.dimension else number, is_bare


def _met(
    dialect: Dialect, frame: Frame, node: cst.CSTNode, method: str, left: Value, right: Argument
) -> Value:
    """A sum is in the unit of its left side."""
    result = arithmetic.combine(
        frame, node, _MEETINGS[method], as_number(left), as_number(right.value), None
    )
    if result is FAILED or method == "compare":
        return FAILED if result is FAILED else UNKNOWN
    if isinstance(left, Measure) and left.unit and left.is_exact and not left.unit.has_zero:
        if not left.is_one and (left.unit.dimension or isinstance(right.value, Measure)):
            return Measure(dialect, left.unit, is_exact=True)
    return Measure(dialect, result if isinstance(result, Quantity) else None)
