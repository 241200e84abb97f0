"""Shorthand for building quantities and reading the model's verdicts."""

from functools import reduce

from si_lint.quantities import products
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import Quantity, declared, literal
from si_lint.units.parser import parse_unit


def value(term):
    """A string is a declared unit, and a number is a literal."""
    if isinstance(term, Quantity):
        return term
    return declared(parse_unit(term), term) if isinstance(term, str) else literal(float(term))


def times(*terms):
    return reduce(products.multiply, map(value, terms))


def over(*terms):
    return reduce(products.divide, map(value, terms))


def verdict(found, wanted):
    return judge(value(found), value(wanted))


def code(found, wanted):
    """The rule that is broken where one value is used as the other, or None."""
    result = verdict(found, wanted)
    return result and result.code
