"""The simplest form of a computed unit."""

import math
from dataclasses import replace

import pytest

from si_lint.units.algebra import Unit, axis
from si_lint.units.parser import parse_unit as u
from si_lint.units.printer import describe_unit, format_unit

KEPT = (
    "1 % N J N·m Hz rad/s rpm 1/s Bq Gy Sv kW kvar VA ft km/h hPa MiB °C °F Δ°C K dB dBm dBm/Hz "
    "dBμV/m kg·m² W/(m²·K) J/(kg·K) N·m/A mV/K 'y/'x m^(1/2)"
)


@pytest.mark.parametrize("text", [*KEPT.split(), "0.001 m·s", "0.1 °C", "1000"])
def test_a_simplest_form_prints_as_itself(text):
    assert format_unit(u(text)) == text


@pytest.mark.parametrize(
    ("unit", "text"),
    [
        (u("kg") * u("m/s^2"), "N"),
        (u("kg") * u("m/s") ** 2, "J"),
        (u("W") / u("rad/s"), "N·m"),
        (u("N m") * u("rad/s"), "W"),
        (u("V") / u("mA"), "kΩ"),
        (u("N") / u("mm^2"), "MPa"),
        (u("kW") * u("h"), "kWh"),
        (u("m") / u("m"), "1"),
        (u("W") / u("m^2 K^4"), "W/(m²·K⁴)"),
        (replace(u("m"), tags=axis("a tag of the checker's own")), "m"),
    ],
)
def test_computed_units(unit, text):
    assert format_unit(unit) == text


@pytest.mark.parametrize("scale", [0.0, math.inf, math.nan, 5e-324, 1.7e308])
@pytest.mark.parametrize("text", ["m", "V s^3", "degC", "dBm"])
def test_a_scale_that_overflowed_still_prints(scale, text):
    assert format_unit(replace(u(text), scale=scale))


@pytest.mark.parametrize("text", ["dBm/Hz^99", "dBm/Hz^2", "dBW/(K Hz)", "dBuV/sqrt(Hz)"])
def test_a_level_density_keeps_its_reference(text):
    back = u(format_unit(u(text)))
    assert back.zero == pytest.approx(u(text).zero)
    assert back.reference.dimension is u(text).reference.dimension


def test_an_exponent_past_the_limits_still_prints():
    assert format_unit(Unit(dimension=axis("length", 1000))) == "m¹⁰⁰⁰"


@pytest.mark.parametrize(
    ("text", "description"),
    [
        ("kN m", "1000 kg·m²/s² (torque)"),
        ("Sv", "m²/s² (equivalent dose)"),
        ("Hz", "cycle/s"),
        ("degC", "K (a temperature with its zero at 273.15 K)"),
        ("dBm", "dB (a level above 1 mW)"),
    ],
)
def test_descriptions(text, description):
    assert describe_unit(u(text)) == description


@pytest.mark.parametrize(
    "text", ["dB (re 20 μPa)", "dB (re 1 pW)", "dB (re 1 Pa)", "dB (re 1 pW/m²)"]
)
def test_a_level_names_a_reference_that_has_no_symbol(text):
    assert format_unit(u(text)) == text
