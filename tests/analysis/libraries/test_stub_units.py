"""The libraries themselves confirm the units that their stubs give them.

Each call is run for its number and checked for its unit. Together they must make a quantity
that is known from physics or geometry.
"""

import ast
import math

import pytest
from CoolProp import CoolProp
from stub_reading import TREES, definitions, signatures, written_unit

from si_lint import check_source
from si_lint.units.parser import parse_unit

PRELUDE = """
from math import pi
from typing import Annotated
import control, numpy, pyproj, shapely, sympy
from CoolProp.CoolProp import AbstractState, HAPropsSI, PT_INPUTS
from geopy.distance import distance, great_circle
from matplotlib import patches, transforms
from scipy import linalg
from shapely import affinity

right_deg: Annotated[float, "deg"] = 90.0
right_rad: Annotated[float, "rad"] = pi / 2
km: Annotated[float, "km"] = 1.0
metre: Annotated[float, "m"] = 1.0
w: Annotated[float, "rad/s"] = 2.0
room: Annotated[float, "K"] = 293.15
air: Annotated[float, "Pa"] = 101325.0
k: Annotated[numpy.ndarray, "N/m"] = numpy.array([[8.0]])
m: Annotated[numpy.ndarray, "kg"] = numpy.array([[2.0]])

lag = control.tf(2, [1, 2])
earth = pyproj.Geod(ellps="WGS84")
water = AbstractState("HEOS", "Water")
water.update(PT_INPUTS, air, room)
east = shapely.Point(1, 0)
"""
NAMES = {}
exec(PRELUDE, NAMES)


def codes(tmp_path, code):
    return [finding.code for finding in check_source(f"{PRELUDE}\n{code}\n", tmp_path / "a.py")]


@pytest.mark.parametrize(
    ("call", "number", "unit"),
    [
        ("control.bandwidth(lag)", 2, "rad/s"),
        ("control.damp(lag, doprint=False)[0][0]", 2, "rad/s"),
        ("control.frequency_response(lag, w).phase", -math.pi / 4, "rad"),
        ("control.margin(control.tf(2, [1, 0]))[1]", 90, "deg"),
        ("control.stability_margins(control.tf(2, [1, 0]))[4]", 2, "rad/s"),
        ("earth.inv(0, 0, right_deg, 0)[2]", 10_018_754, "m"),
        ("earth.inv(0, 0, right_rad, 0, radians=True)[0]", math.pi / 2, "rad"),
        ("earth.fwd(0, 0, right_deg, 111_319 * metre)[0]", 1, "deg"),
        ("earth.polygon_area_perimeter([0, right_deg, 0], [0, 0, 90])[0]", 6.376e13, "m^2"),
        ("great_circle((0, 0), (0, right_deg)).nm", 5400, "nmi"),
        ("distance(km).ft", 3281, "ft"),
        ("distance(meters=metre).mi", 1 / 1609, "mi"),
        ("distance(111.3 * km).destination((0, 0), right_deg).longitude", 1, "deg"),
        ("linalg.eigh(k, m)[0][0]", 4, "1/s^2"),
        ("linalg.eig(k, m)[0][0]", 4, "1/s^2"),
        ("sympy.atan2(metre, metre)", math.pi / 4, "rad"),
        ("water.rhomass()", 998, "kg/m^3"),
        ("water.cpmolar()", 75.4, "J/(mol K)"),
        ("water.viscosity()", 1e-3, "Pa s"),
        ('HAPropsSI("D", "T", room, "P", air, "R", 1)', 293.15, "K"),
        ('HAPropsSI("H", "T", room, "P", air, "R", 0)', 20_120, "J/kg"),
        ('HAPropsSI("V", "T", room, "P", air, "R", 0)', 0.830, "m^3/kg"),
        ('HAPropsSI("M", "T", room, "P", air, "R", 0)', 1.82e-5, "Pa s"),
    ],
)
def test_a_result_is_in_the_stubs_unit(tmp_path, call, number, unit):
    result = eval(f"complex(numpy.squeeze({call}))", NAMES)
    assert result == pytest.approx(number, rel=0.01)
    assert codes(tmp_path, f'result: Annotated[float, "{unit}"] = {call}') == []
    assert codes(tmp_path, f'result: Annotated[float, "A"] = {call}') == ["SIL101"]


@pytest.mark.parametrize(
    "north",
    [
        "affinity.rotate(east, {}, origin=(0, 0)).y",
        "affinity.rotate(east, {}, origin=(0, 0), use_radians=True).y",
        "transforms.Affine2D().rotate({}).transform((1, 0))[1]",
        "transforms.Affine2D().rotate_deg_around(0, 0, {}).transform((1, 0))[1]",
        "patches.Rectangle((0, 0), 1, 1, angle={}).get_corners()[1][1]",
        "patches.Wedge((0, 0), 1, {}, 180).get_path().vertices[0][1]",
        "-patches.RegularPolygon((0, 0), 3, radius=1, orientation={}).get_verts()[0][0]",
        "sympy.sin({})",
    ],
)
def test_the_angle_that_turns_east_to_north_is_the_one_accepted(tmp_path, north):
    for angle in ("right_deg", "right_rad"):
        call = north.format(angle)
        is_right = float(eval(call, NAMES)) == pytest.approx(1)
        assert codes(tmp_path, call) == ([] if is_right else ["SIL102"])


COOLPROP = definitions(TREES["CoolProp.CoolProp"])


def parts_of(annotation):
    """The nodes of an annotation, with the stub's aliases put in."""
    for node in ast.walk(annotation):
        yield node
        if isinstance(node, ast.Name) and node.id in COOLPROP:
            yield from parts_of(COOLPROP[node.id].value)


def unit_in(annotation):
    return parse_unit(next(filter(None, map(written_unit, parts_of(annotation))), "1"))


def tabulated_unit(key):
    text = CoolProp.get_parameter_information(CoolProp.get_parameter_index(key), "units")
    top, *bottom = ("1" if text == "-" else text.replace("-", " ")).split("/")
    return parse_unit(f"{top}/({' '.join(bottom)})" if bottom else top)


@pytest.mark.parametrize("function", ["PropsSI", "PhaseSI"])
def test_each_key_of_coolprop_has_its_tabulated_unit(function):
    for signature in signatures(COOLPROP[function]):
        choice, *value = [p.annotation for p in signature.args.posonlyargs if p.annotation]
        ours = unit_in(value[0] if value else signature.returns)
        keys = [node.value for node in parts_of(choice) if isinstance(node, ast.Constant)]
        assert keys
        for key in keys:
            theirs = tabulated_unit(key)
            assert (ours.dimension, ours.scale) == (theirs.dimension, theirs.scale), key


def test_each_input_pair_of_coolprop_has_its_units_in_order():
    for signature in signatures(definitions(COOLPROP["AbstractState"])["update"]):
        _, pair, *values = (p.annotation for p in signature.args.posonlyargs)
        name = pair.slice.attr
        assert hasattr(CoolProp, name)
        keys = "".join(f" {c}" if c.isupper() else c for c in name.removesuffix("_INPUTS")).split()
        ours = [unit_in(value).dimension for value in values]
        assert ours == [tabulated_unit(key).dimension for key in keys], name
