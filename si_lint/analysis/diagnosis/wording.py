"""Units of values in words: as the user wrote them, or else in their simplest form."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from si_lint.analysis.declarations.quantity_words import name_of_dimension
from si_lint.analysis.values.kinds import Either, Entity, Items, Record, Table, Value, has_units
from si_lint.analysis.values.merging import values_of
from si_lint.analysis.values.places import SourceFile
from si_lint.quantities import unstated, zeros
from si_lint.quantities.agreement import judge
from si_lint.quantities.evidence import Basis, basis_of
from si_lint.quantities.factors import CONVERSION_ROLES, Factor, Factors, Role, has_role, product_of
from si_lint.quantities.quantity import (
    ANY_ZERO,
    ENERGY,
    LOGARITHM,
    OFFSET_ROUNDING,
    RATE,
    Quantity,
    declared,
)
from si_lint.quantities.readings import (
    certain_conversions,
    constant_units,
    has_whole_turn,
    power_of_pi,
)
from si_lint.units.algebra import CYCLE, RADIAN, Exponent, Unit, Vector, same_scale
from si_lint.units.catalogue import Catalogue
from si_lint.units.printer import format_unit

_EVERYDAY = frozenset("° ′ ″ % Δ°F Δ°C °/s rpm km/h kW kJ kWh km mm ms min h".split())
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def likely_conversions(value: Quantity) -> Factors:
    """The literals of a value that look as if they were meant to convert it."""
    factors = value.factors
    certain = certain_conversions(factors, of_angles=True)
    chosen = [
        f for f, sure in zip(factors, certain, strict=True) if sure or f.role in CONVERSION_ROLES
    ]
    has_angle = value.unit.tags[CYCLE] or value.unit.tags[RADIAN]
    is_bare = value.dimension is RATE or not value.dimension
    if has_angle and is_bare and has_whole_turn(factors) and not any(certain):
        chosen.append(Factor(math.tau, Role.PI, power=power_of_pi(factors)))
    return tuple(chosen)


def apparent_scale(value: Quantity) -> float:
    """The scale if each literal that looks like a conversion is one. A cycle counts 2π."""
    turn: float = math.tau ** float(value.unit.tags[CYCLE])
    return value.unit.scale * turn / product_of(likely_conversions(value))


def _has_number(text: str) -> bool:
    return text[0].isdigit() and text != "1" and not text.startswith("1/")


def _converted(unit: Unit, conversion: float, catalogue: Catalogue) -> Unit | None:
    """The unit after a conversion, if it is one that has a name."""
    for turns in (0, 1, -1):
        if not turns or unit.tags[CYCLE if turns > 0 else RADIAN] > 0:
            tags = unit.tags * Vector([(CYCLE, -turns), (RADIAN, turns)])
            result = Unit(unit.scale / conversion * math.tau**turns, unit.dimension, tags)
            if not _has_number(format_unit(result, catalogue)):
                return result
    return None


def _unit_before_literals(value: Quantity) -> Unit:
    unit = value.unit
    if any(factor.readings for factor in value.factors):
        unit *= next(constant_units(value.factors))
    return zeros.likely_unit(value, unit) if value.has_zero else unit


def _power_text(written: str, exponent: Exponent) -> str:
    if exponent == 1 and "/" not in written:
        return written
    base = written if written.isalpha() or len(written) == 1 else f"({written})"
    if exponent.denominator != 1:
        return f"{base}^({exponent})"
    return base if exponent == 1 else base + str(exponent).translate(_SUPERSCRIPTS)


def _in_users_parts(parts: Vector) -> str:
    above = [_power_text(text, exponent) for text, exponent in parts.items if exponent > 0]
    below = [_power_text(text, -exponent) for text, exponent in parts.items if exponent < 0]
    numerator, denominator = "·".join(above) or "1", "·".join(below)
    return f"{numerator}/({denominator})" if len(below) > 1 else "/".join([numerator, *below])


def _simplest(unit: Unit, catalogue: Catalogue) -> str:
    """Leaves out stray angles, as in W·cycle/rad or J·rad, and keeps the one of rad/s."""
    text = format_unit(unit, catalogue)
    if text != "cycle" and any(stray in text for stray in ("cycle", "·rad")):
        return format_unit(replace(unit, tags=unit.tags.without(CYCLE, RADIAN)), catalogue)
    return text


def _before_literals(value: Quantity, unit: Unit, catalogue: Catalogue) -> str:
    """The simplest form, unless the user's own units say it better: mm³ rather than µL."""
    if value.written and unit == value.unit:
        return value.written
    simplest = _simplest(unit, catalogue)
    if not value.parts or value.has_zero or has_role(value.factors, Role.CONSTANT):
        return simplest
    own = _in_users_parts(value.parts)
    is_odd = not same_scale(unit.scale, 1) and (len(value.parts) == 1 or not unit.dimension)
    is_clumsy = simplest.count("·") > 1 and len(own) < len(simplest)
    return own if _has_number(simplest) or is_clumsy or (is_odd and not unit.tags) else simplest


def unit_text(value: Quantity, catalogue: Catalogue) -> str:
    value = unstated.as_angle(value)
    if value.is_literal:
        return "1"
    unit = _unit_before_literals(value)
    conversion = product_of(likely_conversions(value))
    if value.points or math.isclose(conversion, 1):
        return _before_literals(value, unit, catalogue)
    if converted := _converted(unit, conversion, catalogue):
        return format_unit(
            replace(converted, difference=unit.difference, mark=unit.mark), catalogue
        )
    verb = "multiplied" if conversion > 1 else "divided"
    size = max(conversion, 1 / conversion)
    return f"{_before_literals(value, unit, catalogue)}, {verb} by {size:.6g}"


def plain_name(value: Quantity, module: SourceFile) -> str | None:
    """The unit, if an author would recognise it. None for one such as Gm or 3600 K."""
    if value.is_literal:
        return "1"
    unit, catalogue = _unit_before_literals(value), module.catalogue
    conversion = product_of(likely_conversions(value))
    is_converted = not (value.points or math.isclose(conversion, 1))
    if value.written and unit == value.unit and not is_converted:
        return value.written
    if is_converted:
        converted = _converted(unit, conversion, catalogue)
        if converted is None:
            return None
        unit = replace(converted, difference=unit.difference)
    if unit.tags[CYCLE] * unit.tags[RADIAN] < 0:
        return None
    text = _simplest(unit, catalogue)
    is_usual = unit.zero is not None or same_scale(unit.scale, 1) or text in _EVERYDAY
    if not _has_number(text) and (is_usual or _is_written_in(module, unit)):
        is_clumsy = text.count("·") > 1 and not is_converted
        return _before_literals(value, unit, catalogue) if is_clumsy else text
    spellings = [spelling for spelling, _ in value.parts.items]
    is_ratio = len(spellings) == 2 and math.prod(power for _, power in value.parts.items) < 0
    if is_converted or value.has_zero or has_role(value.factors, Role.CONSTANT):
        return None
    is_simple = (is_ratio or len(spellings) == 1) and all(map(str.isalpha, spellings))
    return _in_users_parts(value.parts) if is_simple else None


def name_beside(value: Quantity, other: Quantity | None, module: SourceFile) -> str | None:
    """The plain name, but beside a torque or an energy, power over speed is no spectral density."""
    name = plain_name(value, module)
    is_per_turn = name and name.endswith("W/Hz") and not value.written
    if name and is_per_turn and other and other.dimension is ENERGY and not other.unit.tags[CYCLE]:
        return name.replace("W/Hz", "J/turn")
    return name


def has_no_scale(value: Quantity) -> bool:
    """A word such as `mass` gives a dimension only, so no unit may be claimed for the value."""
    return basis_of(value) is Basis.WORD


def quantity_name(value: Quantity) -> str | None:
    """What a value measures, such as "a speed", with no claim about its scale."""
    dimension, tags = dimension_of(value), value.unit.tags
    turns = power_of_pi(value.factors) if has_whole_turn(value.factors) else 0
    radians, cycles = tags[RADIAN] + turns, tags[CYCLE] - turns
    if dimension is RATE and (radians > 0) != (cycles > 0):
        return "an angular frequency" if radians > 0 else "a frequency in cycles"
    if dimension is ENERGY and tags[RADIAN] < 0:
        return "a torque"
    if not dimension:
        return "an angle" if tags[RADIAN] > 0 else "a pure number"
    return name_of_dimension(dimension)


def is_off_scale(value: Quantity | None) -> bool:
    """Whether literals have left a temperature on no usual scale, such as K or °C."""
    if value is None or not value.points or value.written:
        return False
    usual = (0.0, value.origin)
    return bool(value.factors) or not any(
        point.weight == 1 and any(abs(point.zero - zero) < OFFSET_ROUNDING for zero in usual)
        for point in value.points
    )


def _is_written_in(module: SourceFile, unit: Unit) -> bool:
    written = (string.metadata.unit for string in module.unit_strings.values())
    return any(
        other and other.dimension is unit.dimension and same_scale(other.scale, unit.scale)
        for other in written
    )


def dimension_text(value: Quantity, catalogue: Catalogue) -> str:
    """The SI's own unit for what a value measures, whatever its scale."""
    unit = _unit_before_literals(value)
    return _simplest(Unit(1.0, unit.dimension, unit.tags), catalogue) if unit.dimension else "1"


def dimension_of(value: Quantity) -> Vector:
    return _unit_before_literals(value).dimension


def value_text(value: Value, module: SourceFile) -> str | None:
    """The unit of any value, for an editor to show."""
    match value:
        case Quantity() if not value.is_literal:
            if any(factor.role is Role.ANY for factor in value.factors):
                return None
            return unit_text(value, module.catalogue)
        case Either(options):
            return " or ".join(dict.fromkeys(unit_text(q, module.catalogue) for q in options))
        case Items(element):
            return value_text(element, module)
        case Table():
            return value_text(values_of(value), module)
        case Record(items) if has_units(value):
            return _listed(items, module)
        case Entity() if value.has_units:
            number = value.as_number()
            whole = None if isinstance(number, Entity) else value_text(number, module)
            return whole or _listed(value.parts, module)
    return None


def _listed(members: Sequence[Value], module: SourceFile) -> str | None:
    """A literal member, such as the 0 or 1 of a matrix, is shown as its number."""
    texts = [value_text(member, module) for member in members]
    shown = (text or _numbers_in(member) for text, member in zip(texts, members, strict=True))
    return f"({', '.join(shown)})" if any(texts) else None


def _numbers_in(value: Value) -> str:
    if isinstance(value, Quantity) and value.is_literal and value.number is not None:
        return f"{value.number:g}"
    members = value.items if isinstance(value, Record) else ()
    texts = [_numbers_in(part) for part in (value.parts if isinstance(value, Entity) else members)]
    return f"({', '.join(texts)})" if set(texts) - {"?"} else "?"


def exact_unit(value: Value, module: SourceFile) -> str | None:
    """The unit to write in an annotation. None if a literal or an offset makes it uncertain."""
    if not isinstance(value, Quantity) or value.is_literal or value.taint:
        return None
    if value.traits & (ANY_ZERO | LOGARITHM) or value.unit.variables or len(value.points) > 1:
        return None
    conversions = likely_conversions(value)
    for factor in value.factors:
        is_certain = factor.role in (Role.UNMISTAKABLE, Role.ANGLE)
        if not is_certain and (factor.carries_unit or factor.readings or not value.dimension):
            return None
    catalogue, unit = module.catalogue, _unit_before_literals(value)
    if not conversions and value.written and unit == value.unit:
        return value.written
    exact = _converted(unit, product_of(conversions), catalogue) if conversions else unit
    if exact is None or judge(value, declared(exact)):
        return None
    text = format_unit(exact, catalogue)
    return None if _has_number(text) else text
