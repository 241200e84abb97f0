"""A conversion tells the unit of the unknown value that it is applied to, and of its result."""

from __future__ import annotations

from functools import cache

import libcst as cst

from si_lint.analysis.inference import telling_numbers, terms
from si_lint.analysis.inference.angles import DEGREES, RADIANS, by_use, is_firm, same_angle_unit
from si_lint.analysis.inference.demands import Demand
from si_lint.analysis.inference.open_values import Memory
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import FAILED, Declaration, Value
from si_lint.analysis.values.places import Place
from si_lint.quantities import products, sums
from si_lint.quantities.agreement import judge
from si_lint.quantities.evidence import as_confirmed
from si_lint.quantities.factors import Role, has_role, product_of
from si_lint.quantities.quantity import ICE_POINT, UNSTATED, Quantity
from si_lint.quantities.readings import certain_conversions
from si_lint.source import syntax
from si_lint.units.algebra import TIME

_ANGLE_CONVERSIONS = {"to_radians": (DEGREES, RADIANS), "to_degrees": (RADIANS, DEGREES)}
# 273, 273.15 and 273.16 are all written for the ice point.
_ICE_POINT_SLACK = 0.2
Pair = tuple[Quantity, Quantity]


@cache
def _unit(text: str) -> Quantity:
    return by_use(telling_numbers.unit(text))


def _or_a_rate_of(unit: Quantity) -> Quantity:
    """What is converted from degrees may be in deg/s."""
    return products.multiply(unit, UNSTATED) or unit


@cache
def _telling_pairs() -> list[Pair]:
    pairs = [(_or_a_rate_of(a), _or_a_rate_of(b)) for a, b in telling_numbers.pairs("converts")]
    whole = [
        (as_confirmed(by_use(a)), as_confirmed(by_use(b)))
        for a, b in telling_numbers.pairs("whole")
    ]
    return [(by_use(a), by_use(b)) for a, b in pairs] + whole


def of_literal(frame: Frame, node: cst.Float, value: Value) -> Value:
    """288.15 is 15 °C in kelvin, and nothing else."""
    unit = telling_numbers.units_of_literals().get(node.value)
    if unit is None:
        return value
    if frame.observer is not None:
        place = Place(frame.module, node)
        frame.observer.assumed(node, Declaration(_unit(unit), place, f"a usual value in {unit}"))
    return as_confirmed(_unit(unit))


def _direction(pair: Pair, number: float) -> Pair | None:
    """The units before and after a value is multiplied by the number."""
    for before, after in (pair, pair[::-1]):
        if abs(number * after.unit.scale / before.unit.scale - 1) < telling_numbers.ROUNDING:
            return before, after
    return None


def tell(frame: Frame, memory: Memory, use: cst.CSTNode, node: cst.CSTNode, unit: Quantity) -> bool:
    """False if the value is found to be in another unit, which is then reported."""
    name = str(next(iter(unit.parts), "")) or unit.written
    reason = Declaration(unit, Place(frame.module, use), f"converted from {name} here")
    found = Demand(frame, memory, reason, converts=True).of(node, unit)
    verdict = found and judge(found, unit)
    if verdict and verdict.is_fault:
        _report_converted(frame, node, found, reason)
        return False
    if frame.observer is not None:
        frame.observer.assumed(use, reason)
    return True


def _report_converted(
    frame: Frame, node: cst.CSTNode, found: Quantity | None, reason: Declaration
) -> None:
    assert found and isinstance(reason.value, Quantity)
    operand = node if isinstance(node, cst.BaseExpression) else None
    site = Site(
        Meeting.CONVERTED,
        "",
        "",
        reason.place,
        operand,
        evidence=reason.evidence,
    )
    frame.report(node, site, judge(found, reason.value), found, reason.value)


def after_call(
    frame: Frame, memory: Memory, node: cst.Call, function: Function, value: Value
) -> Value:
    """`radians(x)` says that `x` is in degrees."""
    for behaviour in function.behaviours.keys() & _ANGLE_CONVERSIONS.keys():
        (before, after), argument = _ANGLE_CONVERSIONS[behaviour], node.args[0].value
        given = memory.seen.get(argument)
        if isinstance(given, Quantity) and is_firm(given) and same_angle_unit(given, after):
            if all(factor.role is Role.UNSTATED for factor in given.factors):
                evidence = f"converted from {before.written} here"
                _report_converted(
                    frame, argument, given, Declaration(before, Place(frame.module, node), evidence)
                )
                return FAILED
        if terms.is_unsettled(given):
            fits = tell(frame, memory, node, argument, _or_a_rate_of(before))
            return _or_a_rate_of(after) if fits else FAILED
    return value


def _may_convert(value: Value | None) -> bool:
    if type(value) is not Quantity or value.number is None:
        return False
    return abs(value.number) == 180 or has_role(
        value.factors, Role.PI, Role.ANGLE, Role.UNMISTAKABLE
    )


def _named_pair(frame: Frame, node: cst.CSTNode) -> Pair | None:
    texts = frame.module.texts
    if texts and (type(node) is cst.Name or type(node) is cst.Attribute):
        if named := texts.factor(syntax.last_name(node), node):
            before, after = (side.value for side in named)
            if isinstance(before, Quantity) and isinstance(after, Quantity):
                is_simple = after.dimension[TIME] != -1  # the factor for lb serves lb/s as well
                return (
                    (_or_a_rate_of(before), _or_a_rate_of(after)) if is_simple else (before, after)
                )
    return None


def after_product(frame: Frame, memory: Memory, node: cst.BinaryOperation, value: Value) -> Value:
    """`x * pi / 180` says the same as `radians(x)`, and `x * KPH_TO_MPS` says it by name."""
    seen = memory.seen
    numbers = [side for side in (node.left, node.right) if terms.number_of(seen.get(side))]
    named = next(filter(None, (_named_pair(frame, side) for side in numbers)), None)
    if not (named or any(_may_convert(seen[side]) for side in numbers)):
        return value
    product = terms.with_one_unknown(seen, node)
    if product is None or product.power < 0:
        return value
    known = product.known
    if named:
        pair = _direction(named, abs(known.number)) if known.number else None
        rest: Quantity | None = terms.ONE
    else:
        certain = list(zip(known.factors, certain_conversions(known.factors, True), strict=True))
        number = product_of(tuple(factor for factor, is_certain in certain if is_certain))
        others = tuple(factor for factor, is_certain in certain if not is_certain)
        pair = next(filter(None, (_direction(pair, number) for pair in _telling_pairs())), None)
        # Beside 15 or 360/365, the unknown is a time rather than an angle.
        is_plain = known.is_literal and all(f.role is Role.PURE for f in others)
        if pair and not is_plain:
            return products.multiply(pair[1], known.but(factors=others, number=None)) or value
        rest = known.but(factors=others, number=None)
    if pair is None or rest is None:
        return value
    if not tell(frame, memory, node, product.unknown, pair[0]):
        return FAILED
    return (products.multiply(pair[1], rest) if rest.factors else pair[1]) or value


def after_offset(frame: Frame, memory: Memory, node: cst.BinaryOperation, value: Value) -> Value:
    """`t + 273.15` says that `t` is in Celsius, and `t - 273.15` that it is in kelvin."""
    is_sum = type(node.operator) is cst.Add
    for term, other in ((node.left, node.right), (node.right, node.left))[: 1 + is_sum]:
        number = memory.seen.get(other)
        size = terms.number_of(number)
        if size and abs(abs(size) - ICE_POINT) < _ICE_POINT_SLACK and isinstance(number, Quantity):
            if terms.is_unsettled(memory.seen.get(term)):
                before = _unit("degC" if (size > 0) == is_sum else "K")
                if not tell(frame, memory, node, term, before):
                    return FAILED
                return (sums.add if is_sum else sums.subtract)(before, number).value or value
    return value
