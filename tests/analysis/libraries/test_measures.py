"""What the analysis assumes of Pint and astropy holds for the installed libraries."""

import itertools
import math

import astropy.constants
import astropy.coordinates
import astropy.time
import astropy.units as u
import pint
import pytest

from si_lint import check_source
from si_lint.analysis.libraries.astropy import (
    ASTROPY,
    CONSTANTS,
    COORDINATES,
    TIME_FORMATS,
    TIMES,
    UNITS,
)
from si_lint.analysis.libraries.pint import MEMBERS, PINT
from si_lint.units import algebra
from si_lint.units.catalogue import default_catalogue
from si_lint.units.parser import parse_unit

ureg = pint.UnitRegistry()
AXES = {
    algebra.LENGTH: ("[length]", u.m),
    algebra.MASS: ("[mass]", u.kg),
    algebra.TIME: ("[time]", u.s),
    algebra.CURRENT: ("[current]", u.A),
    algebra.TEMPERATURE: ("[temperature]", u.K),
    algebra.AMOUNT: ("[substance]", u.mol),
    algebra.LUMINOUS: ("[luminosity]", u.cd),
}
# Pint keeps these apart from the SI, by a dimension or a system of their own.
APART = ("gauss", "maxwell", "oersted", "pixel")
HEAD = """
from typing import Annotated
import astropy.units as u
import pint
from astropy.coordinates import Angle, Distance
ureg = pint.UnitRegistry()
"""


def has_scale(unit, scale):
    turned = unit.scale * math.tau ** unit.tags[algebra.CYCLE]
    return algebra.same_scale(scale, unit.scale) or algebra.same_scale(scale, turned)


def read(dialect, names):
    found = {name: dialect.read(name, default_catalogue()) for name in names}
    return {name: quantity.unit for name, quantity in found.items() if quantity}


def agrees_with_pint(name, unit):
    one, two = (ureg.Quantity(number, name).to_base_units() for number in (1, 2))
    dimension = {AXES[axis][0]: power for axis, power in unit.dimension.items}
    return dimension == dict(one.dimensionality) and has_scale(unit, (two - one).magnitude)


def agrees_with_astropy(real, unit):
    si = (u.K * real.decompose().scale if real in (u.deg_C,) else 1 * real).decompose()
    powers = dict(zip(si.unit.bases, si.unit.powers, strict=True))
    dimension = {axis: powers[base] for axis, (_, base) in AXES.items() if base in powers}
    return dimension == dict(unit.dimension.items) and has_scale(unit, si.value)


def test_unit_names_of_pint():
    plain = list(pint.UnitRegistry())
    short = [
        name
        for name in plain
        if len(name) < 4 and name.isascii() and "dB" not in name and name not in ("Np", "oct")
    ]
    prefixed = [prefix + name for prefix in "kMGTmunpcdh" for name in short]
    units = read(PINT, [*plain, *prefixed, *PINT.own_names])
    known = {name: unit for name, unit in units.items() if name in ureg}
    wrong = [name for name, unit in known.items() if not agrees_with_pint(name, unit)]
    assert len(known) > 500
    assert [name for name in wrong if not any(x in ureg.get_name(name) for x in APART)] == []


def test_unit_names_of_astropy():
    real = {n: unit for n, unit in vars(u).items() if isinstance(unit, u.UnitBase)}
    units = read(ASTROPY, real)
    assert len(units) > 500
    assert [name for name, unit in units.items() if not agrees_with_astropy(real[name], unit)] == []


@pytest.mark.parametrize("name", CONSTANTS)
def test_unit_of_a_constant(name):
    assert agrees_with_astropy(getattr(astropy.constants, name).unit, parse_unit(CONSTANTS[name]))


def test_members_exist():
    of_astropy = (
        u.Quantity,
        u.m,
        astropy.coordinates.Angle(1, "deg"),
        astropy.coordinates.Distance(1, "m"),
    )
    wanted = [
        (MEMBERS, [pint]),
        (UNITS, [u]),
        (TIMES, [astropy.time]),
        (COORDINATES, [astropy.coordinates]),
        ({*PINT.methods, *PINT.properties} - {"value"}, [ureg.Quantity(1, "m")]),
        ({*ASTROPY.methods, *ASTROPY.properties} - {"Unit.to"}, of_astropy),
    ]
    for names, owners in wanted:
        assert [name for name in names if not any(hasattr(o, name) for o in owners)] == []


@pytest.mark.parametrize(
    ("code", "unit"),
    [
        ("(x * ureg.km).magnitude", "km"),
        ("(x * ureg.km).to('ft').m", "ft"),
        ("(x * ureg.km).to_base_units().magnitude", "m"),
        ("(x * ureg.km + 0 * ureg.mm).magnitude", "km"),
        ("(0 * ureg.mm + x * ureg.km).magnitude", "mm"),
        ("ureg.Quantity(x, 'km').m_as(ureg.centimeter)", "cm"),
        ("(x * ureg('km')).to(ureg['inch']).magnitude", "in"),
        ("x * ureg('km').to('m').magnitude", "m"),
        ("(x * u.km).si.value", "m"),
        ("(x * u.km).decompose().value", "m"),
        ("(0 * u.mm + x * u.km).value", "mm"),
        ("u.Quantity(x, 'km').to_value(u.imperial.ft)", "ft"),
        ("u.km.to(u.cm, x)", "cm"),
        ("x * u.km.to('m')", "m"),
        ("Distance(x, u.km).m", "m"),
    ],
)
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_the_unit_that_comes_out(code, unit, tmp_path):
    def source(result):
        signature = f"(x: Annotated[float, 'km']) -> Annotated[float, '{result}']"
        return f"{HEAD}def f{signature}:\n    return {code}\n"

    names = {"ureg": ureg, "u": u, "Distance": astropy.coordinates.Distance, "x": 2.0}
    assert eval(code, names) * parse_unit(unit).scale == pytest.approx(2000)
    assert check_source(source(unit), tmp_path / "case.py") == []
    assert [f.code for f in check_source(source("au"), tmp_path / "case.py")] == ["SIL102"]


# One turn in a second, in each unit.
ONE_TURN = {
    "Hz": 1,
    "kHz": 1e-3,
    "rad/s": math.tau,
    "deg/s": 360,
    "rpm": 60,
    "cycle/s": 1,
    "cycle/min": 60,
}
CONVERSIONS = [
    "ureg.Quantity(x, '{0}').m_as('{1}')",
    "(x * ureg('{0}')).to('{1}').magnitude",
    "ureg.Quantity(x, '{0}').to('Hz').to('{1}').m",
    "(2 * math.pi * ureg.Quantity(x, '{0}')).m_as('{1}')",
    "(ureg.Quantity(x, '{0}') / (2 * math.pi)).m_as('{1}')",
    "2 * math.pi * ureg.Quantity(x, '{0}').m_as('{1}')",
    "ureg.Quantity(x, '{0}').m_as('{1}') / (2 * math.pi)",
    "u.Quantity(x, '{0}').to_value('{1}', u.dimensionless_angles())",
    "u.Unit('{0}').to('{1}', x, equivalencies=u.dimensionless_angles())",
    "u.Quantity(x, '{0}').to_value('{1}', [(u.cycle / u.s, u.Hz)])",
]


def is_reported(code, given, result, path):
    signature = f"(x: Annotated[float, '{given}']) -> Annotated[float, '{result}']"
    return bool(check_source(f"import math{HEAD}def f{signature}:\n    return {code}\n", path))


def is_wrong(code, given, result):
    number = eval(code, {"ureg": ureg, "u": u, "math": math, "x": ONE_TURN[given]})
    return number != pytest.approx(ONE_TURN[result])


@pytest.mark.parametrize("template", CONVERSIONS)
def test_a_converted_rate_is_reported_just_when_its_number_is_wrong(template, tmp_path):
    units = [unit for unit in ONE_TURN if unit != "rpm" or "ureg" in template]
    misjudged = [
        (given, result)
        for given, result in itertools.product(units, repeat=2)
        for code in [template.format(given, result)]
        if is_reported(code, given, result, tmp_path / "case.py") != is_wrong(code, given, result)
    ]
    assert not misjudged, str(misjudged)


@pytest.mark.parametrize(
    "template",
    [
        "ureg.Quantity(x, '{0}').to_base_units().m",
        "u.Quantity(x, '{0}').si.value",
        "u.Quantity(x, '{0}').decompose().value",
    ],
)
@pytest.mark.parametrize("given", ["kHz", "cycle/min", "deg/s"])
@pytest.mark.parametrize("result", ["Hz", "rad/s"])
def test_a_rate_in_base_units(template, given, result, tmp_path):
    code = template.format(given)
    assert is_reported(code, given, result, tmp_path / "case.py") == is_wrong(code, given, result)


@pytest.mark.parametrize("given", ["Hz", "rpm", "rad/s"])
@pytest.mark.parametrize("result", ["Hz", "rpm", "rad/s"])
def test_the_factor_between_rates(given, result, tmp_path):
    code = f"x * ureg.Quantity(1, '{given}').m_as('{result}')"
    assert is_reported(code, given, result, tmp_path / "case.py") == is_wrong(code, given, result)


@pytest.mark.parametrize(("form", "unit"), TIME_FORMATS.items())
def test_the_unit_of_a_format_of_time(form, unit):
    kind = astropy.time.TimeDelta if form == "sec" else astropy.time.Time
    start = 2_460_000 if form == "jd" else 60_000
    earlier, later = (kind(start + n, format=form, scale="tai") for n in (0, 1))
    assert (later - earlier).sec == pytest.approx(parse_unit(unit).scale, rel=1e-6)
