"""Words for quantities: `mass * velocity` has a dimension and a kind, although it has no scale.

A word is too weak to stand for a unit in the analysis itself, where it would hide what a later use
tells. So wherever values of unknown unit meet, their words are tried on the side, here.
"""

from __future__ import annotations

from typing import NamedTuple

import libcst as cst

from si_lint.analysis.declarations.quantity_words import name_of_dimension, sure_naming
from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.inference import terms
from si_lint.analysis.inference.open_values import variable_name
from si_lint.analysis.inference.stated import key_in
from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.calls.callees import call_function
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, match_arguments
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.faults import Fault, Meeting, Site
from si_lint.analysis.values.kinds import FAILED, UNKNOWN, Declaration, External, Unknown, Value
from si_lint.quantities import sums
from si_lint.quantities.agreement import judge
from si_lint.quantities.evidence import Basis, basis_of, resting_on
from si_lint.quantities.factors import Role, has_role
from si_lint.quantities.products import as_exponent
from si_lint.quantities.quantity import PURE, SINE, Quantity
from si_lint.quantities.verdicts import Verdict
from si_lint.source import syntax
from si_lint.units.algebra import EMPTY, LENGTH, MASS, TEMPERATURE, TIME, Vector, axis

_PRODUCTS: dict[type, arithmetic.Operation] = {
    cst.Multiply: arithmetic.MULTIPLY,
    cst.MultiplyAssign: arithmetic.MULTIPLY,
    cst.Divide: arithmetic.DIVIDE,
    cst.DivideAssign: arithmetic.DIVIDE,
    cst.Power: arithmetic.POWER,
}
_RATE = axis(TIME, -1)
_VOLUME = axis(LENGTH, 3)
_DENSITY = axis(MASS) / _VOLUME
# One misread word explains a clash between two. It takes a third for the rest to agree.
_FEWEST_IN_A_CLASH = 3
# By which a factor is off when it is missing, upside down, or on the wrong side of a root.
_SLIPPED_POWERS = tuple(map(as_exponent, (1, -1, 2, -2, 0.5, -0.5)))


class Leaf(NamedTuple):
    """A variable or a call in a formula, with the word that names its quantity, if any."""

    name: str
    node: cst.CSTNode
    dimension: Vector
    word: Declaration | None = None
    power: float = 1


class Rough(NamedTuple):
    """What is known of a value when words are counted in."""

    value: Quantity
    leaves: tuple[Leaf, ...] = ()

    @property
    def has_words(self) -> bool:
        return any(leaf.word for leaf in self.leaves)


class Words:
    """The words of one run through a body."""

    def __init__(self, frame: Frame, texts: TextReader, seen: terms.Seen) -> None:
        self._frame, self._texts, self._seen = frame, texts, seen
        # Sums and library calls, which are worked out as they are met.
        self._results: dict[cst.CSTNode, Rough | None] = {}
        self._variables: dict[str, Rough | None] = {}
        # The names that have been seen to agree with another.
        self._agreed: set[str] = set()
        parameters = frame.function.parameters if frame.function else ()
        self._parameters = {parameter.name for parameter in parameters}

    def of(self, node: cst.CSTNode) -> Rough | None:
        value = self._seen.get(node, UNKNOWN)
        if node in self._results or type(node) is cst.AugAssign:
            return self._results.get(node)
        if type(value) is Quantity and not has_role(value.factors, Role.UNSTATED, Role.ANY):
            if not value.is_literal:
                return Rough(value, self._leaves_in(node))
            is_constant = has_role(value.factors, Role.CONSTANT, Role.PI)
            return (None if is_constant else self._by_word(node)) or Rough(value)
        if value is FAILED or not isinstance(value, (Unknown, Quantity, External)):
            return None
        if type(node) is cst.UnaryOperation and type(node.operator) is cst.Minus:
            return self.of(node.expression)
        if type(node) is cst.BinaryOperation:
            return self._product(node.operator, node.left, node.right)
        return self._by_word(node)

    def _leaves_in(self, node: cst.CSTNode) -> tuple[Leaf, ...]:
        parts = (part for part, _ in terms.factors_in(self._seen, node))
        values = ((part, self._seen.get(part)) for part in parts)
        return tuple(
            Leaf(variable_name(part) or "", part, value.dimension)
            for part, value in values
            if type(value) is Quantity and not value.is_literal
        )

    def _product(
        self, operator: cst.CSTNode, left: cst.CSTNode, right: cst.CSTNode
    ) -> Rough | None:
        operation = _PRODUCTS.get(type(operator))
        if operation is None or not ((first := self.of(left)) and (second := self.of(right))):
            return None
        value = operation.apply(first.value, second.value).value
        leaves = first.leaves + _raised(second.leaves, -1 if operation is arithmetic.DIVIDE else 1)
        if operation is arithmetic.POWER:
            leaves = _raised(first.leaves, second.value.number or 0)
        return Rough(value, leaves) if value else None

    def _by_word(self, node: cst.CSTNode) -> Rough | None:
        name = variable_name(node)
        if name in self._variables:
            return self._variables[name]
        if type(node) is cst.Subscript and key_in(node) is None:
            return self.of(node.value)  # an element is what the whole array is
        word = self._word_for(node)
        return word and _rough(name or syntax.last_name(node), node, word)

    def _word_for(self, node: cst.CSTNode) -> Declaration | None:
        texts, function = self._texts, self._frame.function
        if type(node) is cst.Name:
            if function and node.value in self._parameters:
                return word_of_parameter(function, node.value)
            return texts.word(node.value, node)
        if type(node) is cst.Attribute:
            owner = function.owner if function else None
            if owner and function and syntax.dotted_name(node.value) == function.first_parameter:
                return texts.word_of_attribute(owner.node, node.attr.value, node)
            return texts.word(node.attr.value, node)
        if type(node) is cst.Subscript:
            return texts.word(key_in(node) or "", node) if len(node.slice) == 1 else None
        if type(node) is cst.Call:
            callee = self._seen.get(node.func)
            callee = callee.function if type(callee) is Method else callee
            if type(callee) is Function:
                return word_of_result(callee)
            return texts.word(syntax.last_name(node), node) if callee is UNKNOWN else None
        return None

    def after_operator(
        self, node: cst.CSTNode, left: cst.CSTNode, right: cst.BaseExpression
    ) -> None:
        """A sum, or any augmented assignment."""
        operator = getattr(node, "operator", node)
        if type(operator) in _PRODUCTS:
            self._results[node] = self._product(operator, left, right)
            return
        is_sum = type(operator) in (cst.Add, cst.AddAssign)
        if is_sum or type(operator) in (cst.Subtract, cst.SubtractAssign):
            self._results[node] = self.meet(
                node, Meeting.ADDED if is_sum else Meeting.SUBTRACTED, left, right
            )

    def meet(
        self, node: cst.CSTNode, meeting: Meeting, left: cst.CSTNode, right: cst.BaseExpression
    ) -> Rough | None:
        """Two values that must agree. The result stands for either."""
        first, second = self.of(left), self.of(right)
        if not (first and second) or first.value.is_literal or second.value.is_literal:
            known = next(
                (side for side in (first, second) if side and not side.value.is_literal), None
            )
            value = known and sums.beside_unknown(known.value)
            return known._replace(value=value) if known and value else None
        mine, theirs = sums.without_zero(first.value), sums.without_zero(second.value)
        value, verdict = sums.meet(mine, theirs)
        if first.has_words or second.has_words:
            self._judge(node, Site(meeting, operand=right), verdict, second, first)
        return None if verdict or value is None else Rough(value, first.leaves + second.leaves)

    def expect(self, node: cst.CSTNode, wanted: Declaration, subject: str, name: str) -> bool:
        """Hold the words of an expression against a unit, or against another word."""
        found = self.of(node) if type(wanted.value) is Quantity else None
        if found is None or found.value.is_literal or not isinstance(wanted.value, Quantity):
            return True
        is_word = basis_of(wanted.value) is Basis.WORD
        if not (found.has_words or (is_word and _is_plain(found))):
            return True
        # Where the parameter in rpm is itself called `omega`, the word is this author's for rpm.
        own = sure_naming(name) if len(found.leaves) == 1 and not is_word else None
        if own and own.quantity.unit.dimension is found.value.dimension:
            if own == sure_naming(found.leaves[0].name):
                return True
        operand = node if isinstance(node, cst.BaseExpression) else None
        site = Site(Meeting.DECLARED, subject, name, wanted.place, operand, wanted.evidence)
        target = Rough(
            wanted.value, (Leaf("", node, wanted.value.dimension, wanted if is_word else None),)
        )
        verdict = judge(sums.without_zero(found.value), sums.without_zero(wanted.value))
        self._judge(node, site, verdict, found, target)
        return verdict is None

    def bind(self, target: cst.CSTNode, source: cst.CSTNode, value: Value) -> None:
        name = variable_name(target)
        lacks_unit = terms.lacks_unit(value)
        word = self._word_for(target) if lacks_unit or type(value) is Quantity else None
        # Words stand in only for a unit that is missing.
        is_needed = lacks_unit or (type(value) is Quantity and value.is_literal)
        found = self.of(source) if is_needed and type(source) is not cst.Element else None
        # After `height = height**2` the name no longer tells.
        is_reworked = type(source) is cst.AugAssign and type(source.operator) in _PRODUCTS
        if word and type(source) is not cst.AugAssign:
            parts = syntax.nodes_in([source]) if name else ()
            is_reworked = any(
                type(part) is type(target) and variable_name(part) == name for part in parts
            )
            if not is_reworked and not self.expect(
                source, word, "the value for `{}`", syntax.last_name(target) or name or ""
            ):
                word = found = None
        if name is None or (type(target) is cst.Subscript and key_in(target) is None):
            return
        if word and not is_reworked:
            found = _rough(name, target, word)
        elif found and found.value.is_literal:
            found = None
        earlier = self._variables.get(name, found)
        is_alike = found and earlier and earlier.value.dimension is found.value.dimension
        self._variables[name] = found if is_alike or not self._frame.branch_depth else None

    def after_call(self, node: cst.Call, callee: Value | None, value: Value) -> None:
        function = callee.function if type(callee) is Method else callee
        receiver = node.func.value if type(node.func) is cst.Attribute else None
        if type(function) is Function and not function.is_stub:
            self._pass_to(node, function, is_bound=type(callee) is Method)
        elif type(function) is Function:
            if terms.lacks_unit(value) or any(
                terms.lacks_unit(self._seen.get(a.value)) for a in node.args
            ):
                self._in_library(node, function, receiver if type(callee) is Method else None)
        elif (
            receiver
            and terms.lacks_unit(value)
            and (owner := self.of(receiver))
            and owner.has_words
        ):
            method = self._frame.module.loader.numeric_member(syntax.last_name(node))
            if type(method) is Function:
                self._in_library(node, method, receiver)
        for argument in node.args if type(function) is not Function else ():
            if argument.keyword and (
                word := self._texts.word(argument.keyword.value, argument.keyword)
            ):
                self.expect(argument.value, word, "argument `{}`", argument.keyword.value)

    def _pass_to(self, node: cst.Call, function: Function, *, is_bound: bool) -> None:
        roughs = ((a.value, self.of(a.value)) for a in node.args)
        worded = {value for value, rough in roughs if rough and not rough.value.is_literal}
        if not worded:
            return
        arguments = [Argument(UNKNOWN, node)] * is_bound
        arguments += (
            Argument(UNKNOWN, a.value, syntax.dotted_name(a.keyword), bool(a.star))
            for a in node.args
        )
        for parameter, argument in match_arguments(function.parameters, arguments):
            if argument.node in worded and not parameter.declaration:
                if word := word_of_parameter(function, parameter.name):
                    self.expect(argument.node, word, "argument `{}`", parameter.name)

    def _in_library(
        self, node: cst.Call, function: Function, receiver: cst.BaseExpression | None
    ) -> None:
        """The stub tells what becomes of the words, as it would of units."""
        parts: list[tuple[cst.BaseExpression, str | None]] = [(receiver, None)] if receiver else []
        parts += ((a.value, syntax.dotted_name(a.keyword)) for a in node.args if not a.star)
        roughs = [self.of(part) for part, _ in parts]
        leaves = tuple(leaf for rough in roughs if rough for leaf in rough.leaves)
        is_circular = not function.behaviours.keys().isdisjoint(("sine", "cosine", "exponential"))
        if not (is_circular or any(leaf.word for leaf in leaves)) or any(a.star for a in node.args):
            return
        arguments = [
            Argument(rough.value if rough else self._seen.get(part, UNKNOWN), part, keyword)
            for (part, keyword), rough in zip(parts, roughs, strict=True)
        ]
        trial = Frame(self._frame.interpreter, self._frame.outer)
        trial.inference = None
        result = call_function(trial, node, function, arguments)
        for fault in trial.faults.values():
            if fault.basis is Basis.WORD and fault.found and fault.wanted:
                self._judge(
                    fault.node,
                    fault.site,
                    fault.verdict,
                    Rough(fault.found, leaves),
                    Rough(fault.wanted),
                )
        if is_circular:
            result, leaves = result if type(result) is Quantity else PURE.marked(SINE), ()
        self._results[node] = Rough(result, leaves) if type(result) is Quantity else None

    def _judge(
        self, node: cst.CSTNode, site: Site, verdict: Verdict | None, found: Rough, wanted: Rough
    ) -> None:
        frame, leaves = self._frame, found.leaves + wanted.leaves
        words = tuple(dict.fromkeys(leaf.word for leaf in leaves if leaf.word))
        # Two lengths are one piece of evidence, since a misread word would mislead us about both.
        pieces = len({leaf.dimension for leaf in leaves if leaf.dimension})
        if frame.observer is not None and pieces > 1 and (verdict is None or verdict.is_fault):
            frame.observer.words_met(node, words, verdict is None)
        if verdict is None:
            self._agreed.update(leaf.name for leaf in leaves if leaf.name and pieces > 1)
        elif verdict.is_fault:
            excess = found.value.dimension / wanted.value.dimension
            is_borne_out = pieces >= _FEWEST_IN_A_CLASH or any(
                leaf.name in self._agreed for leaf in leaves
            )
            is_slip = _is_one_factor(excess, leaves) and not _has_another_sense(found, wanted)
            is_confirmed = not excess or (is_borne_out and is_slip)
            value = resting_on(found.value, Basis.WORD, confirmed=is_confirmed)
            frame.note(Fault(node, site, verdict, value, wanted.value, evidence=words))


def _is_plain(found: Rough) -> bool:
    """Whether a lone word may be held against units: it tells rad/s from Hz, in a short formula.

    People name the terms of a longer one loosely, and write N m for an energy.
    """
    return found.value.dimension is _RATE and len(found.leaves) <= 1


def _is_one_factor(excess: Vector, leaves: tuple[Leaf, ...]) -> bool:
    """Whether one factor that is missing, extra or upside down would explain the mismatch."""
    if name_of_dimension(excess) or name_of_dimension(excess**-1):
        return True
    return any(excess is leaf.dimension**power for leaf in leaves for power in _SLIPPED_POWERS)


def _has_another_sense(found: Rough, wanted: Rough) -> bool:
    """Whether one word in another of its usual senses would make the two sides agree.

    A radius may be given in wavelengths, and a speed or an acceleration may be that of a shaft,
    or of whatever it divides, such as a volume.
    """
    excess = found.value.dimension / wanted.value.dimension
    # Simulations keep energy and momentum per volume, and take the gas constant for 1.
    has_density = any(leaf.dimension is _DENSITY for leaf in found.leaves + wanted.leaves)
    if has_density and (excess in (_VOLUME, _VOLUME**-1) or excess[TEMPERATURE]):
        return True
    for leaves in (found.leaves, _raised(wanted.leaves, -1)):
        for leaf in (leaf for leaf in leaves if leaf.word):
            power = as_exponent(leaf.power)
            is_motion = leaf.dimension.without(TIME) is axis(LENGTH)
            if len(leaves) > 1 and excess is leaf.dimension**power:
                return True
            if is_motion and leaf.dimension[TIME]:
                moving = (EMPTY, *(other.dimension for other in leaves if other.power == -power))
                if any(excess is (axis(LENGTH) / thing) ** power for thing in moving):
                    return True
    return False


def _raised(leaves: tuple[Leaf, ...], power: float) -> tuple[Leaf, ...]:
    return tuple(leaf._replace(power=leaf.power * power) for leaf in leaves)


def _rough(name: str, node: cst.CSTNode, word: Declaration) -> Rough:
    assert isinstance(word.value, Quantity)
    return Rough(word.value, (Leaf(name, node, word.value.dimension, word),))


def word_of_parameter(function: Function, name: str) -> Declaration | None:
    texts, owner = function.module.texts, function.owner.node if function.owner else None
    return texts.word_of_parameter(function.node, owner, name) if texts else None


def word_of_result(function: Function) -> Declaration | None:
    texts, owner = function.module.texts, function.owner.node if function.owner else None
    return texts.word_of_result(function.node, owner) if texts else None
