"""A literal may be a conversion, a part of the formula, or a constant with a unit."""

import math
import random

import pytest
from formulas import code, over, times, value, verdict

from si_lint.quantities import products
from si_lint.quantities.factors import Role, factors_of
from si_lint.quantities.quantity import UNSTATED, named
from si_lint.quantities.verdicts import DOUBT, Cause

FAMILIES = [
    ["m", "km", "mm", "ft", "mile"],
    ["s", "ms", "min", "h"],
    ["kg", "g", "lb"],
    ["Pa", "kPa", "bar", "psi"],
]


@pytest.mark.parametrize(
    ("number", "roles"),
    [
        (1, []),
        (2, [Role.PURE]),
        (math.sqrt(2), [Role.PURE]),
        (3.14159, [Role.PI]),
        (6.283, [Role.PURE, Role.PI]),
        (0.622, [Role.COEFFICIENT]),
        (1000, [Role.KNOWN]),
        (0.3048, [Role.UNMISTAKABLE]),
        (57.3, [Role.ANGLE]),
        (9.81, [Role.CONSTANT]),
        (0, [Role.ANY]),
    ],
)
def test_the_role_of_a_number(number, roles):
    assert [factor.role for factor in factors_of(number)] == roles


def test_a_missing_conversion_comes_with_its_factor():
    found = verdict("km", "m")
    assert (found.code, found.factor) == ("SIL102", 1000)


def test_a_conversion_must_be_applied_once_and_the_right_way_round():
    assert code(times("km", 1000), "m") is None
    assert code(over("km", 1000), "m") == "SIL102"
    assert code(times("ft", 0.3048, 0.3048), "m") == "SIL102"
    assert code(times("m", 0.3048), "m") == "SIL102"


def test_a_conversion_may_be_rounded_but_not_mistyped():
    assert code(times("ft", 0.305), "m") is None
    found = verdict(times("ft", 0.3084), "m")
    assert (found.cause, found.mistyped) == (Cause.MISTYPED_FACTOR, 0.3084)


def test_a_small_number_changes_no_unit():
    energy = times(0.5, "kg", products.power(value("m/s"), 2))
    assert code(energy, "J") is None
    assert code(times(0.5, "kg", "m/s"), "J") == "SIL101"


def test_a_physical_constant_has_its_unit():
    assert code(times("kg", 9.81), "N") is None
    assert code(times("kg", 9.81), "kN") == "SIL102"
    assert code(times("kg", 9.81), "J") == "SIL101"


def test_a_coefficient_or_a_named_number_may_have_any_unit():
    assert verdict(times("m", 0.37), "kg") is DOUBT
    assert verdict(times("m", named(value(2))), "s") is DOUBT
    assert code(times("m", 2), "s") == "SIL101"


def test_an_unstated_number_may_supply_a_dimension_but_no_conversion():
    assert code(times("m/s", UNSTATED), "m") is None
    assert code(times("km", UNSTATED), "m") == "SIL102"


def test_random_units_agree_only_after_their_conversion():
    rng = random.Random(1)
    for _ in range(200):
        old, new = map(value, rng.sample(rng.choice(FAMILIES), 2))
        factor = old.unit.scale / new.unit.scale
        assert verdict(old, new).factor == pytest.approx(factor)
        assert code(times(old, factor), new) is None, (old, new)


def test_the_order_of_factors_does_not_change_the_verdict():
    rng = random.Random(2)
    for _ in range(200):
        units = [rng.choice(family) for family in rng.sample(FAMILIES, 3)]
        wanted = times(*units)
        terms = [*units, rng.choice([2, 0.5, 3])]
        rng.shuffle(terms)
        assert code(times(*terms), wanted) is None, terms
        assert code(times(*units, "A"), wanted) == "SIL101", units
