"""After a conversion, a value behaves exactly as one that is declared in the new unit."""

import math
import random

import pytest

from si_lint.quantities import products, sums
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import declared, literal
from si_lint.units.parser import parse_unit

PI = math.pi
# The old unit, the literals as they are written one after another, and the new unit.
CONVERSIONS = [
    ("Hz", [(2, 1), (PI, 1)], "rad/s"),
    ("kHz", [(1000, 1), (2, 1), (PI, 1)], "rad/s"),
    ("rpm", [(2, 1), (PI, 1), (60, -1)], "rad/s"),
    ("rpm", [(60, -1), (2, 1), (PI, 1)], "rad/s"),
    ("rpm", [(PI, 1), (30, -1)], "rad/s"),
    ("rpm", [(9.5493, -1)], "rad/s"),
    ("rpm", [(0.10472, 1)], "rad/s"),
    ("rad/s", [(2, -1), (PI, -1)], "Hz"),
    ("rad/s", [(60, 1), (2, -1), (PI, -1)], "rpm"),
    ("rad/s", [(30, 1), (PI, -1)], "rpm"),
]
OTHERS = ["s", "m", "kg", "N m", "J", "W", "kg m^2", "N m s/rad", "N m/rad", "H", "ohm", "rad"]
OTHERS += ["Hz", "rad/s", "rpm", "m/s", "1"]


def unit(text):
    return declared(parse_unit(text), text)


def converted(old, steps):
    value = unit(old)
    for number, power in steps:
        value = (products.multiply if power > 0 else products.divide)(value, literal(number))
    return value


def formula(value, chance):
    """A product of the value and up to three others, with each of them to a small power."""
    for _ in range(chance.randrange(4)):
        operation = chance.choice((products.multiply, products.multiply, products.divide))
        value = operation(value, chance.choice([*map(unit, OTHERS), value, literal(0.5)]))
    return value


def code(verdict):
    return verdict.code if verdict and verdict.is_fault else None


@pytest.mark.parametrize(("old", "steps", "new"), CONVERSIONS)
def test_a_converted_value_gets_the_verdicts_of_a_declared_one(old, steps, new):
    seen = set()
    for seed in range(300):
        mine = formula(converted(old, steps), random.Random(seed))
        theirs = formula(unit(new), random.Random(seed))
        for other in map(unit, OTHERS):
            verdict = code(judge(theirs, other))
            assert code(judge(mine, other)) == verdict
            assert code(sums.add(other, mine).verdict) == code(sums.add(other, theirs).verdict)
            assert code(sums.meet(mine, other).verdict) == code(sums.meet(theirs, other).verdict)
            seen.add(verdict)
    assert {None, "SIL101", "SIL201"} <= seen


@pytest.mark.parametrize(
    ("old", "steps", "new"),
    [
        ("deg", [(PI, 1), (180, -1)], "rad"),
        ("rad", [(180, 1), (PI, -1)], "deg"),
        ("ft", [(0.3048, 1)], "m"),
        ("km", [(1000, 1)], "m"),
        ("cycle", [(2, 1), (PI, 1)], "rad"),
    ],
)
def test_no_other_conversion_leaves_a_trace_that_gives_a_finding(old, steps, new):
    """Such literals may also be physics, so these values pass in more places than declared ones."""
    for seed in range(300):
        mine = formula(converted(old, steps), random.Random(seed))
        theirs = formula(unit(new), random.Random(seed))
        for other in map(unit, OTHERS):
            if other.dimension is theirs.dimension:
                assert code(judge(theirs, other)) or not code(judge(mine, other)), seed
