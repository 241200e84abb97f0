"""The opt-in writing rules, and their safe replacements."""

import pytest

from si_lint.units.catalogue import default_catalogue
from si_lint.units.notation import notation_faults

GOOD = (
    "N·m|W/(m^2 K)|W m⁻² K⁻¹|kilometre per hour|Вт/(м·К)|L/min|degC|1/s|(W/m)/K|ohm m"
    "|bar per second|°C/мин|мм рт.ст.|Mbit/s|kWh|bits|'u/s|not a unit"
)


def faults(text, name="", catalogue=None):
    found = notation_faults(text, catalogue or default_catalogue(), name)
    return [(fault.code, fault.replacement) for fault in found]


@pytest.mark.parametrize("text", GOOD.split("|"))
def test_good_notation(text):
    assert faults(text, "decay_constant") == []


@pytest.mark.parametrize(
    ("text", "code", "replacement"),
    [
        ("m/sec", "SIL501", "m/s"),
        ("mps", "SIL501", "m/s"),
        ("V/krpm", "SIL501", None),
        ("V/rpm", "SIL501", "V/(r/min)"),
        ("Nm", "SIL501", "N·m"),
        ("rad/kNm", "SIL501", "rad/(kN·m)"),
        ("Нм", "SIL501", "Н·м"),
        ("°K", "SIL501", "K"),
        ("м/сек", "SIL501", "м/с"),
        ("min.", "SIL501", "min"),
        ("W/m^2/K", "SIL502", "W/(m^2 K)"),
        ("W m^-2/K", "SIL502", "W/(m^2 K)"),
        ("Вт/м²/К", "SIL502", "Вт/(м²·К)"),
        ("km/hour", "SIL503", "km/h"),
        ("km per h", "SIL503", "km/h"),
        ("км/час", "SIL503", "км/ч"),
        ("Кл/m^3", "SIL503", "Кл/м^3"),
        ("м/c", "SIL503", "м/с"),
        ("erg", "SIL504", None),
        ("lbs", "SIL504", None),
    ],
)
def test_faults(text, code, replacement):
    assert faults(text) == [(code, replacement)]


def test_a_bare_rate_is_a_fault_only_on_a_frequency():
    assert faults("1/s", "carrier_frequency") == [("SIL505", None)]
    assert faults("s^-1", "OMEGA_0") == [("SIL505", None)]
    assert faults("Hz", "carrier_frequency") == []


def test_no_replacement_changes_the_unit():
    catalogue = default_catalogue().with_units({"h": "100 m"})
    assert faults("km/hour", catalogue=catalogue) == [("SIL503", None)]
