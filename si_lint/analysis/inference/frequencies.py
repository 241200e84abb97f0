"""`frequency` may be in Hz or in rad/s. A 2π beside it says Hz, and a phase without one rad/s."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.inference import sources, terms
from si_lint.analysis.inference.demands import Demand
from si_lint.analysis.inference.open_values import Memory
from si_lint.analysis.inference.words import Words
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import FAILED, Declaration, Value
from si_lint.analysis.values.places import Place
from si_lint.quantities import products
from si_lint.quantities.agreement import judge
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.named_kinds import of_any_scale
from si_lint.quantities.quantity import IMAGINARY, RADIANS, RATE, TIME, Quantity
from si_lint.quantities.readings import has_whole_turn, power_of_pi
from si_lint.quantities.verdicts import Cause
from si_lint.source import syntax
from si_lint.units.algebra import CYCLE, RADIAN, Unit, axis

_CYCLIC = of_any_scale(Unit(1.0, RATE, axis(CYCLE)), "tags")
_ANGULAR = of_any_scale(Unit(1.0, RATE, axis(RADIAN)), "tags")
_ANY_TIME = of_any_scale(Unit(1.0, TIME), "")
# Beside a frequency in a phase, these symbols are times.
_TIME_SYMBOLS = frozenset(("t", "ts", "tt", "tau"))
_Factors = list[tuple[cst.CSTNode, int]]


def _split(memory: Memory, node: cst.CSTNode) -> tuple[Quantity, _Factors]:
    """The literals of a product, multiplied together, and its other factors."""
    number, others = terms.ONE, []
    for factor, power in terms.factors_in(memory.seen, node):
        value = memory.seen.get(factor)
        if type(value) is Quantity and value.number is not None:
            number = (products.multiply if power > 0 else products.divide)(number, value) or number
        else:
            others.append((factor, power))
    return number, others


def _is_named_frequency(memory: Memory, words: Words, node: cst.CSTNode) -> bool:
    rough = words.of(node) if terms.has_unknown_unit(memory.seen.get(node)) else None
    is_word = rough is not None and len(rough.leaves) == 1 and rough.leaves[0].node is node
    return bool(rough and is_word and rough.value.dimension is RATE and not rough.value.unit.tags)


def after_product(
    frame: Frame, memory: Memory, words: Words, node: cst.BinaryOperation, value: Value
) -> Value:
    """`2 * pi * frequency` says that the frequency counts cycles."""
    sides = [(side, memory.seen.get(side)) for side in (node.left, node.right)]
    has_pi = any(type(v) is Quantity and has_role(v.factors, Role.PI) for _, v in sides)
    if not (has_pi or _is_named_frequency(memory, words, node.right)):
        return value
    number, others = _split(memory, node)
    if not has_whole_turn(number.factors):
        return value
    turned = (factor for factor, power in others if power == power_of_pi(number.factors))
    frequencies = [factor for factor in turned if _is_named_frequency(memory, words, factor)]
    if len(frequencies) != 1:
        return value
    reason = Declaration(
        _CYCLIC, Place(frame.module, node), "multiplied by 2π here, so it counts cycles"
    )
    Demand(frame, memory, reason, converts=True).of(frequencies[0], _CYCLIC)
    if frame.observer is not None:
        frame.observer.assumed(frequencies[0], reason)
    memory.seen[frequencies[0]] = _CYCLIC
    is_alone = len(others) == 1 and others[0][1] > 0
    return (products.multiply(number, _CYCLIC) if is_alone else None) or value


def after_call(
    frame: Frame, memory: Memory, words: Words, node: cst.Call, function: Function, value: Value
) -> Value:
    """In `sin(frequency * t)` and `exp(1j * frequency * t)`, the frequency must be angular."""
    is_circular = "sine" in function.behaviours or "cosine" in function.behaviours
    if not (is_circular or "exponential" in function.behaviours):
        return value
    for term in _terms_of(memory, node.args[0].value):
        number, others = _split(memory, term)
        if len(others) != 2 or any(power < 0 for _, power in others):
            continue
        if has_role(number.factors, Role.PI, Role.COEFFICIENT, Role.ANGLE):
            continue
        for (rate, _), (time, _) in (others, others[::-1]):
            if (is_circular or number.traits & IMAGINARY) and _is_time(memory, words, time):
                if not _fits_a_phase(frame, memory, words, term, rate, number):
                    return FAILED
    return value


def _terms_of(memory: Memory, node: cst.CSTNode) -> list[cst.CSTNode]:
    if type(node) is cst.BinaryOperation and type(node.operator) in (cst.Add, cst.Subtract):
        return _terms_of(memory, node.left) + _terms_of(memory, node.right)
    return [node] if terms.is_product(node) and terms.lacks_unit(memory.seen.get(node)) else []


def _is_time(memory: Memory, words: Words, node: cst.CSTNode) -> bool:
    if rough := words.of(node):
        return rough.value.dimension is TIME and not rough.value.factors
    return terms.has_unknown_unit(memory.seen.get(node)) and syntax.last_name(node) in _TIME_SYMBOLS


def _fits_a_phase(
    frame: Frame,
    memory: Memory,
    words: Words,
    term: cst.CSTNode,
    rate: cst.CSTNode,
    number: Quantity,
) -> bool:
    if _is_named_frequency(memory, words, rate):
        reason = Declaration(_ANGULAR, Place(frame.module, term), "makes a phase here, with no 2π")
        if use := sources.note_use(frame, rate, memory.held.get(rate), reason, is_conversion=False):
            memory.uses.append(use)
        return True
    known = memory.seen.get(rate)
    if type(known) is not Quantity or known.dimension is not RATE:
        return True
    phase = products.multiply(products.multiply(known, number) or known, _ANY_TIME)
    verdict = phase and judge(phase, RADIANS)
    if not (verdict and verdict.cause is Cause.TURN and isinstance(term, cst.BaseExpression)):
        return True
    frame.report(term, Site(Meeting.DECLARED, "the phase", operand=term), verdict, phase, RADIANS)
    return False
