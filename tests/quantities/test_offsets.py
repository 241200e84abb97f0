"""Scales with an offset: temperatures, levels and gauge pressure."""

import random

import pytest
from formulas import code, over, times, value, verdict

from si_lint.quantities import functions, sums, zeros
from si_lint.quantities.verdicts import Cause


def plus(first, second):
    return sums.add(value(first), value(second)).value


def minus(first, second):
    return sums.subtract(value(first), value(second)).value


def test_celsius_needs_its_offset_to_become_kelvins():
    found = verdict("degC", "K")
    assert (found.code, found.shift) == ("SIL302", pytest.approx(273.15))
    assert code(plus("degC", 273.15), "K") is None
    assert code(minus("K", 273.15), "degC") is None
    assert code(minus("degC", 273.15), "K") == "SIL302"


def test_fahrenheit_needs_both_scale_and_offset():
    assert code(plus(times("degC", 1.8), 32), "degF") is None
    assert code(over(minus("degF", 32), 1.8), "degC") is None
    assert code(times("degC", 1.8), "degF") == "SIL302"


def test_a_difference_of_temperatures_has_no_offset():
    rise = minus("degC", "degC")
    assert code(rise, "K") is None
    assert code(plus("degC", rise), "degC") is None
    assert code(rise, "degC") == "SIL301"
    assert sums.add(rise, value(273.15)).verdict.cause is Cause.SHIFTED_DIFFERENCE


def test_temperatures_have_a_mean_but_no_sum():
    total = plus("degC", "degC")
    assert zeros.judge_alone(total).code == "SIL301"
    assert code(over(total, 2), "degC") is None


def test_a_product_takes_a_difference_or_kelvins_but_not_celsius():
    assert code(times("J/K", "degC"), "J") == "SIL302"
    assert code(times("J/K", minus("degC", "degC")), "J") is None
    assert code(times("J/K", plus("degC", 273.15)), "J") is None
    assert code(minus(times("J/K", "degC"), times("J/K", "degC")), "J") is None


def test_a_random_sum_is_a_temperature_only_if_its_signs_add_up_to_one():
    rng = random.Random(3)
    for _ in range(100):
        total, weight = value("degC"), 1
        for sign in rng.choices([1, -1], k=rng.randint(1, 5)):
            total, weight = (plus if sign > 0 else minus)(total, "degC"), weight + sign
        assert (code(total, "degC") is None) == (weight == 1)
        assert (code(total, "delta_degC") is None) == (weight == 0)


def test_levels_take_gains_but_do_not_add():
    assert code(plus("dBm", "dB"), "dBm") is None
    assert code(minus("dBm", "dBm"), "dB") is None
    assert code(plus("dBm", "dBm"), "dBm") == "SIL303"


def test_references_of_levels_differ_by_an_offset():
    assert verdict("dBW", "dBm").shift == pytest.approx(30)
    assert code(plus("dBW", 30), "dBm") is None


@pytest.mark.parametrize(("unit", "right", "wrong"), [("W", 10, 20), ("V", 20, 10)])
def test_decibels_per_decade(unit, right, wrong):
    decades = functions.common_logarithm(over(unit, unit)).value
    assert code(times(right, decades), "dB") is None
    assert verdict(times(wrong, decades), "dB").cause is Cause.DECIBELS_PER_DECADE


def test_a_computed_level_refers_to_the_unit_of_its_power():
    level = times(10, functions.common_logarithm(value("W")).value)
    assert code(level, "dBW") is None
    assert verdict(level, "dBm").cause is Cause.REFERENCE


def test_gauge_pressure_takes_the_atmosphere_once():
    assert code("barg", "bara") == "SIL304"
    assert code(plus("barg", 1.01325), "bara") is None
    assert sums.add(value("bara"), value(1.01325)).verdict.cause is Cause.ATMOSPHERE_TWICE
