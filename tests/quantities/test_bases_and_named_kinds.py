"""Units that come from text and names: how far they are trusted, and the kinds that they add."""

import math
import random

from formulas import code, over, times, value, verdict

from si_lint.quantities import evidence, named_kinds, sums
from si_lint.quantities.evidence import Basis, basis_of, is_confirmed, resting_on
from si_lint.quantities.verdicts import Cause


def guessed(unit, basis):
    return resting_on(value(unit), basis, confirmed=False)


def of_kind(unit, kind):
    return named_kinds.refined(value(unit), kind, value(unit).unit)


def test_a_product_is_as_weak_as_its_weakest_factor():
    rng = random.Random(4)
    for _ in range(100):
        bases = rng.choices(list(Basis), k=3)
        first, second, third = (resting_on(value(rng.choice("msA")), basis) for basis in bases)
        assert basis_of(over(times(first, second), third)) is min(bases)


def test_independent_sources_confirm_each_other():
    total = sums.add(guessed("m", Basis.NAME), guessed("m", Basis.DOCSTRING)).value
    assert is_confirmed(total)
    assert basis_of(total) is Basis.DOCSTRING


def test_one_source_does_not_confirm_itself():
    assert not is_confirmed(sums.add(guessed("m", Basis.NAME), guessed("m", Basis.NAME)).value)


def test_only_an_inferred_unit_is_weakened_at_second_hand():
    assert is_confirmed(evidence.at_second_hand(value("m")))
    assert not is_confirmed(evidence.at_second_hand(resting_on(value("m"), Basis.DOCSTRING)))


def test_a_word_gives_a_dimension_but_no_scale():
    mass = named_kinds.of_any_scale(value("kg").unit, "")
    assert code(mass, "g") is code(mass, "lb") is None
    assert code(mass, "m") == "SIL101"


def test_a_radius_goes_with_radians_and_a_circumference_with_cycles():
    radius, circumference = of_kind("m", "per radian"), of_kind("m", "per cycle")
    assert code(times("rad/s", radius), "m/s") is None
    assert code(times("Hz", circumference), "m/s") is None
    assert code(times(2, math.pi, "Hz", radius), "m/s") is None
    assert verdict(times("Hz", radius), "m/s").cause is Cause.NAMED_TURN
    assert verdict(times("rad/s", circumference), "m/s").cause is Cause.NAMED_TURN


def test_a_length_of_no_kind_goes_with_either():
    assert code(times("Hz", "m"), "m/s") is code(times("rad/s", "m"), "m/s") is None


def test_the_inverse_of_a_period_is_in_cycles():
    frequency = over(1, of_kind("s", "per cycle"))
    assert code(frequency, "Hz") is None
    assert code(frequency, "rad/s") == "SIL201"


def test_a_force_on_a_lever_arm_is_a_torque():
    moment = times("N", of_kind("m", "lever"))
    assert code(moment, "N m") is None
    assert code(moment, "J") == "SIL202"


def test_a_difference_may_be_declared_in_celsius():
    deadband = of_kind("degC", "difference")
    assert code(sums.add(value("degC"), deadband).value, "degC") is None
    assert code(times("J/K", deadband), "J") is None
