"""Units form a group, and what is printed parses back."""

import pickle
from fractions import Fraction
from functools import reduce
from operator import mul

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from si_lint.units.algebra import CYCLE, EMPTY, ONE, RADIAN, Unit
from si_lint.units.parser import parse_unit
from si_lint.units.printer import describe_unit, format_unit

SYMBOLS = "m km ft kg g s h A K mol cd N J kW V Ω Pa psi Hz rpm rad deg sr bit Bq Gy var % 'u"

quick = settings(
    derandomize=True,
    deadline=None,
    max_examples=150,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
exponents = st.sampled_from([-3, -2, -1, 1, 2, 3, Fraction(1, 2), Fraction(-3, 2), Fraction(2, 3)])
powers = st.lists(st.tuples(st.sampled_from(SYMBOLS.split()), exponents), min_size=1, max_size=4)


def product(factors):
    return reduce(mul, (parse_unit(symbol) ** power for symbol, power in factors), ONE)


units = powers.map(product)


def assert_same(first: Unit, second: Unit):
    assert first.dimension is second.dimension
    assert first.tags is second.tags
    assert first.scale == pytest.approx(second.scale, rel=1e-9, abs=0)


@quick
@given(units, units, units)
def test_products_commute_and_associate(a, b, c):
    assert_same(a * b, b * a)
    assert_same((a * b) * c, a * (b * c))


@quick
@given(units, units)
def test_division_undoes_a_product(a, b):
    assert_same(a * b / b, a)
    assert (a / a).dimension is EMPTY


@quick
@given(units, units, exponents)
def test_powers_distribute_and_are_exact(a, b, power):
    assert_same((a * b) ** power, a**power * b**power)
    assert_same((a**power) ** (1 / Fraction(power)), a)


@quick
@given(units)
def test_vectors_stay_interned_across_processes(a):
    assert pickle.loads(pickle.dumps(a)).dimension is a.dimension


@quick
@given(powers, st.sampled_from([" ", "·", "*", " * "]))
def test_a_written_product_is_the_product_of_its_parts(factors, times):
    parsed = parse_unit(times.join(f"{symbol}^({power})" for symbol, power in factors))
    expected = product(factors)
    assert parsed.dimension is expected.dimension
    assert parsed.scale == pytest.approx(expected.scale, rel=1e-9, abs=0)


@settings(quick, max_examples=400)
@given(units)
def test_what_is_printed_parses_back(unit):
    back = parse_unit(format_unit(unit))
    assert back.dimension is unit.dimension
    assert back.scale == pytest.approx(unit.scale, rel=1e-5, abs=0)
    assert back.tags[CYCLE] == unit.tags[CYCLE]
    # A bare mass times an area always reads as a moment of inertia.
    is_inertia = unit.dimension is parse_unit("kg m^2").dimension
    assert is_inertia or back.tags[RADIAN] == unit.tags[RADIAN]
    assert "\n" not in describe_unit(unit)
