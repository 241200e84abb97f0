"""What a way of writing implies, and what is refused."""

from fractions import Fraction

import pytest

from si_lint.units.algebra import LEVEL, axis
from si_lint.units.catalogue import default_catalogue
from si_lint.units.errors import UnitError
from si_lint.units.metadata import read_metadata
from si_lint.units.parser import parse_unit

TORQUE = {"work": 1, "radian": -1}


@pytest.mark.parametrize(
    ("texts", "tags"),
    [
        ("Hz|rpm|rev/s|об/мин|turn", {"cycle": 1}),
        ("rad/s|deg", {"radian": 1}),
        ("lm|cd sr", {"steradian": 1}),
        ("Bq|mCi", {"decay": 1}),
        ("Gy|rd", {"absorbed": 1}),
        ("Sv|rem", {"equivalent": 1}),
        ("B|Mbps", {"bit": 1}),
        ("J|W|eV|kcal|Btu|hp|kWh|erg|л.с.", {"work": 1}),
        ("1/s|N|Pa|V|Ω|F|H|T|Wb|lbf ft|N m s|N m^2/kg^2|kg m^2 s^-2|V A s", {}),
        ("kvar|VAR", {"reactive": 1}),
        ("VA|V·A|kV·A|В·А|volt-ampere", {"apparent": 1}),
        ("N m|Nm|kNm|mN·m|N mm|m N|N m/A|N m/s|J/rad|newton metres", TORQUE),
        ("N m/rad|Nm/deg", {"work": 1, "radian": -2}),
        ("kg m^2|g cm^2|kgm2", {"radian": -2}),
    ],
)
def test_tags(texts, tags):
    for text in texts.split("|"):
        assert dict(parse_unit(text).tags.items) == tags, text


@pytest.mark.parametrize(
    ("text", "zero", "difference", "per_degree"),
    [
        ("degC", 273.15, False, False),
        ("0.1 °C", 273.15, False, False),
        ("degF", 459.67 * 5 / 9, False, False),
        ("delta_degC", None, True, False),
        ("ΔK", None, True, False),
        ("K", None, False, False),
        ("°R", None, False, False),
        ("mV/degC", None, False, True),
        ("°C m/m", None, True, True),
        ("mV/delta_degC", None, False, False),
        ("dB", None, True, False),
        ("dBi", None, True, False),
    ],
)
def test_zeros(text, zero, difference, per_degree):
    unit = parse_unit(text)
    assert unit.zero == pytest.approx(zero)
    assert (unit.difference, unit.per_degree) == (difference, per_degree)


@pytest.mark.parametrize(
    ("text", "zero", "reference"),
    [
        ("dBW", 0, "W"),
        ("dBm", -30, "mW"),
        ("dBµV", -120, "μV"),
        ("dBm/Hz", -30, "mW/Hz"),
        ("dBm/MHz", -90, "nW/Hz"),
        ("dBuV/cm", -80, "μV/cm"),
    ],
)
def test_absolute_levels(text, zero, reference):
    unit, expected = parse_unit(text), parse_unit(reference)
    assert (unit.dimension, unit.scale, unit.difference) == (axis(LEVEL), 1, False)
    assert unit.zero == pytest.approx(zero)
    assert unit.reference.dimension is expected.dimension
    assert unit.reference.scale == pytest.approx(expected.scale)


def test_a_level_per_time_is_a_rate():
    assert parse_unit("dBm/s") == parse_unit("dB/s")


def test_unit_variables():
    assert parse_unit("'y/'x").variables == (("'x", -1), ("'y", 1))
    assert parse_unit("'u^(1/2) m").variables == (("'u", Fraction(1, 2)),)


def refusal(text):
    with pytest.raises(UnitError) as caught:
        parse_unit(text)
    return caught.value


@pytest.mark.parametrize(
    ("text", "position", "suggestion"),
    [
        ("KHz", 0, "kHz"),
        ("mhz", 0, "MHz"),
        ("Kg/Km", 0, "kg/km"),
        ("KG/M3", 0, "kg/m3"),
        ("m/secnod", 2, "m/second"),
        ("μkg", 0, "mg"),
        ("μμF", 0, "pF"),
        ("kmin", 0, "1000 min"),
        ("J/kgV", 2, "J/(kg·V)"),
        ("kms/h", 0, "km/h"),
        ("m/(s", 2, "m/(s)"),
        ("m//s", 2, "m/s"),
        ("m/", 1, "m"),
        ("kg/m^x", 4, None),
        ("m + s", 2, None),
        ("m - s", 2, None),
        ("m 3", 2, None),
        ("0 m", 0, None),
        ("1/0 m", 0, None),
        ("steps/s", 0, None),
        ("fps", 0, None),
        ("", 0, "1"),
    ],
)
def test_an_error_points_and_suggests(text, position, suggestion):
    error = refusal(text)
    assert (error.code, error.position, error.suggestion) == ("SIL401", position, suggestion)


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("J/kg K", ("J/(kg K)", "(J/kg)·K")),
        ("W/m·K", ("W/(m·K)", "(W/m)·K")),
        ("kt/h", ("kn/h", "kilotonne/h")),
    ],
)
def test_an_ambiguous_unit_offers_each_reading(text, readings):
    error = refusal(text)
    assert (error.code, error.readings) == ("SIL402", readings)
    assert all(reading in error.message for reading in readings)


@pytest.mark.parametrize(
    "text",
    [
        "m " * 100_000,
        "(" * 17 + "m" + ")" * 17,
        "m^101",
        "m^" + "9" * 200,
        "((m^10)^10)^10",
        "m^60 m^60",
        "m^(1/1001)",
        "m^(1/997) m^(1/991)",
        "√" * 50 + "m",
        "1e999 m",
        "Qm^6",
        "1e-100 1e-100 m",
    ],
    ids=lambda text: text[:20],
)
def test_limits(text):
    assert refusal(text).code == "SIL902"


def test_a_long_description_is_past_no_limit():
    prose = "the distance that the probe travels " * 1000
    assert read_metadata(prose, default_catalogue()) == (None, "", None)
    assert read_metadata(prose + "[km]", default_catalogue()).written == "km"


@pytest.mark.parametrize("text", ["N C H W", "B T", "B*T C", "t d", "[N]", "M", "N-1"])
def test_a_shape_on_an_array_is_no_unit(text):
    assert read_metadata(text, default_catalogue(), on_array=True) == (None, "", None)


@pytest.mark.parametrize("text", ["N", "N m", "W / K", "1"])
def test_an_array_may_have_a_unit(text):
    assert read_metadata(text, default_catalogue(), on_array=True).unit == parse_unit(text)


def test_explicit_metadata_must_be_a_unit():
    catalogue = default_catalogue()
    assert read_metadata("blorp", catalogue).error is None
    assert read_metadata("blorp", catalogue, explicit=True).error.code == "SIL401"
    assert read_metadata("N/A", catalogue, explicit=True).unit == parse_unit("N/A")
