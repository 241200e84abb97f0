"""The sentences about a factor of 2π between cycles and radians."""

from __future__ import annotations

import math

from si_lint.analysis.declarations.quantity_words import namings_of
from si_lint.analysis.diagnosis.formulas import Formula
from si_lint.analysis.diagnosis.repairs.conversions import times_in_words
from si_lint.analysis.values.faults import Fault
from si_lint.quantities.evidence import Basis
from si_lint.quantities.quantity import LEVER, TIME, Quantity
from si_lint.quantities.readings import power_of_pi
from si_lint.source import syntax
from si_lint.units.algebra import CYCLE, LENGTH, RADIAN, axis

# The kinds as quantities.txt spells them.
_PER_RADIAN, _PER_CYCLE = "per radian", "per cycle"


def needless_turn(fault: Fault, subject: str) -> str:
    """Says which way the code applies 2π, so that advice to undo it reads as the opposite."""
    assert fault.found and fault.wanted
    power = power_of_pi(fault.found.factors)
    if not power:
        subject, power = f"the value that {subject} meets", power_of_pi(fault.wanted.factors)
    return f"{subject} is {'divided' if power < 0 else 'multiplied'} by 2π where it should not be"


def missing_turn(subject: str, turns: float) -> str:
    factor = times_in_words(math.tau**turns)
    return f"{subject} {'lacks a factor of' if turns > 0 else 'must be divided by'} {factor}"


def rule_of_kind(fault: Fault, formula: Formula | None) -> str:
    """Why 2π is due, such as "a radius goes with rad/s, not Hz"."""
    assert fault.found and fault.wanted
    terms = formula.terms if formula else []
    operands = [(term.value, name) for term in terms if (name := syntax.last_name(term.node))]
    radians, cycles = ("radians", "cycles") if fault.basis is Basis.WORD else ("rad/s", "Hz")
    rules = {_PER_RADIAN: f"{radians}, not {cycles}", _PER_CYCLE: f"{cycles}, not {radians}"}
    for value, name in (*operands, (fault.wanted, fault.site.name)):
        if kind := _kind_of(value, name):
            return f"{kind[0]} goes with {rules[kind[1]]}"
    if fault.found.implied[RADIAN] or fault.wanted.implied[RADIAN]:
        return f"a radius or a time constant goes with {rules[_PER_RADIAN]}"
    return f"a period or a wavelength goes with {rules[_PER_CYCLE]}"


def _kind_of(value: Quantity | None, name: str) -> tuple[str, str] | None:
    """Such as ("a radius", "per radian"): by the name, or else by what the value implies."""
    for quantity, *_ in namings_of(name):
        is_typed = value is not None and not (value.is_literal or value.is_unstated)
        fits = not is_typed or (value and value.dimension is quantity.unit.dimension)
        if fits and quantity.kind in (_PER_RADIAN, _PER_CYCLE):
            return quantity.with_article, quantity.kind
    if value is None or value.dimension not in (TIME, axis(LENGTH)):
        return None
    if value.implied is axis(RADIAN, -1):
        length = "a lever arm" if value.traits & LEVER else "a radius"
        return "a time constant" if value.dimension is TIME else length, _PER_RADIAN
    if value.implied is axis(CYCLE, -1):
        length = "a wavelength or a circumference"
        return "a period" if value.dimension is TIME else length, _PER_CYCLE
    return None
