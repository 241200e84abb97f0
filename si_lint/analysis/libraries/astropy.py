"""astropy's units, constants, angles and times."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.declarations.wrapping import Signature, Wrapping
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.measures import methods
from si_lint.analysis.libraries.measures.values import (
    Dialect,
    Measure,
    UnitObject,
    is_plain,
    wrapped,
)
from si_lint.analysis.libraries.routines import Call, LibraryType, Routine, text_of
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import UNKNOWN, External, Record, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import DEGREES, RADIANS, TIME, Quantity, declared
from si_lint.units.algebra import RADIAN, Unit
from si_lint.units.catalogue import Catalogue

# Angles and distances give their value in a unit under that unit's name.
UNITS_AS_ATTRIBUTES = tuple(
    "deg degree rad radian arcmin arcminute arcsec arcsecond mas m km au pc kpc Mpc".split()
)
_ANGLES_ON_THE_SKY = frozenset("ra dec l b lon lat alt az".split())
_HOUR_ANGLE = declared(Unit(math.pi / 12, tags=RADIANS.unit.tags), "15°")
_MOST_PARAMETERS = 64
# The unit of the number in each numeric format of `Time` and `TimeDelta`.
TIME_FORMATS = {"jd": "d", "mjd": "d", "sec": "s", "unix": "s", "gps": "s"}
CONSTANTS = {
    **dict.fromkeys(("au", "pc", "kpc", "R_sun", "R_earth", "R_jup", "a0"), "m"),
    **dict.fromkeys(("M_sun", "M_earth", "M_jup", "m_e", "m_p", "m_n", "u"), "kg"),
    **dict.fromkeys(("GM_sun", "GM_earth", "GM_jup"), "m^3/s^2"),
    "G": "m^3/(kg s^2)",
    "L_sun": "W",
    "N_A": "1/mol",
    "R": "J/(K mol)",
    "atm": "Pa",
    "c": "m/s",
    "g0": "m/s^2",
    "h": "J s",
    "k_B": "J/K",
    "sigma_sb": "W/(m^2 K^4)",
}


def _in_named_unit(call: Call[Measure]) -> Value:
    return call.receiver.converted(ASTROPY.read(call.name, call.frame.module.catalogue)).magnitude


def _unit_to(call: Call[UnitObject]) -> Value:
    """`u.km.to(u.m)` is a factor, and `u.km.to(u.m, x)` converts a plain number."""
    source, number = call.receiver, call.argument(1, "value")
    measure: Value = source.one
    if number is not None:
        measure = wrapped(ASTROPY, call.frame, number.node, number, source.unit)
    target = ASTROPY.unit_of(call.frame, call.value(0, "other"))
    if not isinstance(measure, Measure):
        return UNKNOWN
    is_one = methods.radian_is_one(call.frame, ASTROPY, call.value(2, "equivalencies"))
    return measure.converted(target, radian_is_one=is_one).magnitude


ASTROPY = Dialect(
    misread=frozenset("kph mph mR uR μR ct gal mD pb fb Gs Eh rd ua Calorie".split()),
    own_names={"dimensionless_unscaled": "1", "one": "1", "AA": "Å", "lyr": "ly", "pix": "px"},
    properties={
        "value": methods.unwrap,
        "unit": methods.unit_object,
        "si": methods.in_si,
        "cgs": methods.loosened,
        **dict.fromkeys(UNITS_AS_ATTRIBUTES, _in_named_unit),
    },
    methods={
        "to": methods.convert,
        "to_value": methods.unwrap,
        "decompose": methods.in_si,
        "wrap_at": lambda call: call.receiver,
        "Unit.to": _unit_to,
    },
    has_differences=False,
)


def _unit(call: Call[Any]) -> Value:
    return UnitObject(ASTROPY, ASTROPY.unit_of(call.frame, call.value(0, "s")))


def _declared_as(unit: Value) -> Value:
    return Measure(ASTROPY, unit.unit if isinstance(unit, UnitObject) else None)


def _quantity_type(name: str) -> LibraryType:
    return LibraryType(name, Measure(ASTROPY), methods.construct, _declared_as)


def _angle(call: Call[Measure]) -> Value:
    """An angle reads the hour as the hour angle, which is 15°."""
    number, unit = call.argument(0, "angle"), call.value(1, "unit")
    given = unit or (number and number.value)
    label = given.unit if isinstance(given, Measure) else ASTROPY.unit_of(call.frame, given)
    if number is None or label is None or label.dimension is not TIME:
        return methods.construct(call)
    value = as_number(number.value)
    if unit and isinstance(value, Quantity):
        wanted = label if value.dimension is TIME else _HOUR_ANGLE
        wrapped(ASTROPY, call.frame, number.node, number, wanted)
    return Measure(ASTROPY, _HOUR_ANGLE)


def _quantity_input(call: Call[Any]) -> Value:
    """With equivalencies, a caller may pass a quantity of another dimension."""
    if call.argument(None, "equivalencies") is None:
        return UNKNOWN
    return Wrapping(Signature((), UNKNOWN), Signature((UNKNOWN,) * _MOST_PARAMETERS, UNKNOWN))


def _check_bare(call: Call[Any], number: Argument | None, unit: str) -> None:
    """A quantity is converted, but a bare number is taken to be in `unit`."""
    if number and is_plain(as_number(number.value)) and not call.is_spread:
        label = ASTROPY.read(unit, call.frame.module.catalogue)
        wrapped(ASTROPY, call.frame, number.node, number, label)


def _named_unit(name: str, catalogue: Catalogue) -> Value:
    unit = ASTROPY.read(name, catalogue)
    return UnitObject(ASTROPY, unit) if unit else External(f"astropy.units.{name}")


@immutable
class _MoreUnits(LibraryObject):
    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        return _named_unit(node.attr.value, frame.module.catalogue)


UNITS: dict[str, Value] = {
    "Quantity": _quantity_type("Quantity"),
    "Unit": Routine(_unit),
    "quantity_input": Routine(_quantity_input),
    "dimensionless_angles": Routine(lambda _: methods.DIMENSIONLESS_ANGLES),
    **dict.fromkeys(("imperial", "si", "astrophys"), _MoreUnits()),
}


def _sky_coordinates(call: Call[Any]) -> Value:
    units = call.value(None, "unit")
    pair = units.items if isinstance(units, Record) else (units, units)
    angles = (call.argument(0, "ra", "l", "az", "lon"), call.argument(1, "dec", "b", "alt", "lat"))
    for angle, unit in zip(angles, pair, strict=False):
        label = ASTROPY.unit_of(call.frame, unit)
        if angle and label and label.unit.tags[RADIAN] and has_units(angle.value):
            wrapped(ASTROPY, call.frame, angle.node, angle, label)
    return UNKNOWN


def _of_a_coordinate(unit: Quantity, _: Value, code: cst.CSTNode) -> Value | None:
    """`star.dec.deg`, whatever `star` may be."""
    return unit if type(code) is cst.Attribute and code.attr.value in _ANGLES_ON_THE_SKY else None


def _geodetic(call: Call[Any]) -> Value:
    """Only keywords of `EarthLocation(...)` are checked: by position it may take x, y and z."""
    for n, (name, unit) in enumerate((("lon", "deg"), ("lat", "deg"), ("height", "m"))):
        _check_bare(call, call.argument(n if call.name == "from_geodetic" else None, name), unit)
    return UNKNOWN


def _time(call: Call[Any]) -> Value:
    given = call.value(2, "format")
    form = "jd" if given is None and call.name == "TimeDelta" else text_of(given)
    if unit := TIME_FORMATS.get(form or ""):
        _check_bare(call, call.argument(0, "val"), unit)
    return UNKNOWN


TIMES: dict[str, Value] = {
    name: LibraryType(name, UNKNOWN, _time) for name in ("Time", "TimeDelta")
}
_ANGLES = ("Angle", "Latitude", "Longitude")
COORDINATES: dict[str, Value] = {
    **{name: LibraryType(name, Measure(ASTROPY), _angle, _declared_as) for name in _ANGLES},
    "Distance": _quantity_type("Distance"),
    "EarthLocation": LibraryType(
        "EarthLocation", UNKNOWN, _geodetic, class_methods={"from_geodetic": _geodetic}
    ),
    "SkyCoord": LibraryType("SkyCoord", UNKNOWN, _sky_coordinates),
}


def _constant(name: str, catalogue: Catalogue) -> Value | None:
    if name not in CONSTANTS:
        return None
    return Measure(ASTROPY, ASTROPY.read(CONSTANTS[name], catalogue), is_exact=True)


LIBRARY = Library(
    conventions=Conventions(
        object_types=(*_ANGLES, "Distance"),
        declaring_decorators=("quantity_input",),
        module_members={
            "astropy.units": lambda name, units: UNITS.get(name) or _named_unit(name, units),
            "astropy.constants": _constant,
            "astropy.time": lambda name, _: TIMES.get(name),
            "astropy.coordinates": lambda name, _: COORDINATES.get(name),
        },
        telling_members={
            "to_value": partial(methods.by_name, ASTROPY, methods.unwrap, "to_value"),
            **dict.fromkeys(("deg", "degree"), partial(_of_a_coordinate, DEGREES)),
            **dict.fromkeys(("rad", "radian"), partial(_of_a_coordinate, RADIANS)),
        },
    )
)
