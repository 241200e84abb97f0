"""Quantities that share a dimension: cycles and radians, torque and energy, and other kinds."""

import math

import pytest
from formulas import code, over, times, value, verdict

from si_lint.quantities import functions, products, sums
from si_lint.quantities.verdicts import Cause


@pytest.mark.parametrize(
    ("found", "wanted", "factor"),
    [("Hz", "rad/s", math.tau), ("rad/s", "Hz", 1 / math.tau), ("rpm", "rad/s", math.tau / 60)],
)
def test_cycles_are_not_radians(found, wanted, factor):
    assert verdict(found, wanted).factor == pytest.approx(factor)
    assert code(times(found, factor), wanted) is None


def test_two_pi_converts_once():
    assert code("Hz", "rad/s") == "SIL201"
    assert code(times(2, math.pi, "Hz"), "rad/s") is None
    assert verdict(times(2, math.pi, "rad/s"), "rad/s").cause is Cause.TURN_TWICE


def test_a_sine_takes_radians():
    assert functions.sine(times(2, math.pi, "Hz", "s")).verdict is None
    assert functions.sine(times("Hz", "s")).verdict.code == "SIL201"
    assert functions.sine(value("deg")).verdict.code == "SIL102"
    assert functions.sine(functions.to_radians(value("deg"))).verdict is None


def test_a_natural_frequency_is_angular():
    root = products.power(over("N/m", "kg"), products.as_exponent(0.5))
    assert code(root, "rad/s") is None
    assert verdict(root, "Hz").cause is Cause.ANGULAR_ROOT
    assert code(over(root, times(2, math.pi)), "Hz") is None


def test_an_angle_wraps_by_the_turn_of_its_own_unit():
    assert sums.remainder(value("deg"), value(360)).verdict is None
    assert sums.remainder(value("rad"), value(360)).verdict.cause is Cause.FOREIGN_TURN


def test_torque_is_energy_per_radian():
    assert code("N m", "J") == code("J", "N m") == "SIL202"
    assert code(times("N m", "rad"), "J") is None
    assert code(over("W", "rad/s"), "N m") is None


def test_shaft_power_needs_radians():
    assert code(times("N m", "rad/s"), "W") is None
    assert code(times("N m", "Hz"), "W") == "SIL201"
    assert code(over(times("N m", "rpm"), 9.5493), "W") is None


def test_force_times_length_is_either_but_a_cross_product_is_a_torque():
    assert code(times("N", "m"), "J") is code(times("N", "m"), "N m") is None
    assert code(products.cross(value("m"), value("N")), "J") == "SIL202"


@pytest.mark.parametrize(
    ("one", "other", "rule"),
    [("Bq", "Hz", "SIL203"), ("Gy", "Sv", "SIL204"), ("W", "var", "SIL205")],
)
def test_kinds_of_one_dimension_do_not_mix(one, other, rule):
    assert code(one, other) == code(other, one) == rule


def test_active_and_reactive_power_add_in_quadrature():
    assert sums.add(value("W"), value("var")).verdict.code == "SIL205"
    assert code(sums.hypotenuse(value("W"), value("var")).value, "VA") is None
