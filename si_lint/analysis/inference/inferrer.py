"""What inference does with each expression, assignment and demand of one run."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import libcst as cst

from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.inference import (
    angles,
    conversions,
    converters,
    counts,
    frequencies,
    matplotlib,
    printed,
    stated,
    terms,
    weighing,
)
from si_lint.analysis.inference.demands import Demand
from si_lint.analysis.inference.open_values import Memory, Open, opened, variable_name
from si_lint.analysis.inference.words import Words, word_of_result
from si_lint.analysis.interpreter.arithmetic import ADD, COMPARE, Operation, combine
from si_lint.analysis.interpreter.frames import Frame, Inference
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.symbols.evidence import usable
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Alias,
    Declaration,
    External,
    Unknown,
    Value,
)
from si_lint.analysis.values.places import Place
from si_lint.quantities.evidence import Basis, at_second_hand, resting_on
from si_lint.quantities.quantity import UNSTATED, Quantity
from si_lint.source import syntax
from si_lint.units.algebra import ONE

_ORDERINGS = (cst.LessThan, cst.LessThanEqual, cst.GreaterThan, cst.GreaterThanEqual)

_COMPARISONS = (*_ORDERINGS, cst.Equal, cst.NotEqual)


class Inferrer(Inference):
    def __init__(self, texts: TextReader) -> None:
        self._texts, self._memory = texts, Memory()
        self.seen, self.demands = self._memory.seen, self._memory.demands
        self.readers, self.uses = _READERS, self._memory.uses
        self._words: Words | None = None
        self._figures: matplotlib.Figures | None = None

    def _words_in(self, frame: Frame) -> Words | None:
        """A helper's words are tried on its own run, and not again for each caller."""
        if self._words is None and not frame.for_caller:
            self._words = Words(frame, self._texts, self.seen)
        return self._words

    def expects(
        self, frame: Frame, node: cst.CSTNode, wanted: Declaration, subject: str, name: str
    ) -> None:
        if terms.lacks_unit(self.seen.get(node)) and (words := self._words_in(frame)):
            words.expect(node, wanted, subject, name)

    def returned(self, frame: Frame, node: cst.CSTNode) -> None:
        if frame.function and (words := self._words_in(frame)):
            if word := word_of_result(frame.function):
                words.expect(node, word, "the returned value", "")

    def bind(self, frame: Frame, target: cst.CSTNode, value: Value, source: cst.CSTNode) -> Value:
        words = self._words_in(frame)
        if words and type(source) is cst.AugAssign and terms.lacks_unit(value):
            words.after_operator(source, source.target, source.value)
        value = stated.bound(frame, self._texts, self._memory, target, value, source)
        if words:
            words.bind(target, source, value)
        if self._figures is not None:
            self._figures.forget(variable_name(target) or "")
        if type(target) is cst.Subscript and frame.has_dotted_names:
            frame.forget_attributes(f"{variable_name(target.value)}.[")
        if type(target) is cst.Name and isinstance(value, Unknown) and not value.failed:
            return opened(value, source)
        return value

    def under_key(
        self, frame: Frame, key: str, node: cst.CSTNode, value: Value, source: cst.CSTNode | None
    ) -> Value:
        declaration = usable(self._texts.name(key, node))
        if declaration is None or source is None:
            return stated.taken(frame, node, declaration, value)
        return stated.given(frame, node, source, declaration, value, "column `{}`", key)

    def enter(self, frame: Frame, parameter: cst.Param, value: Value) -> Value:
        if not terms.has_unknown_unit(value):
            return value
        if instance := stated.documented_instance(frame, self._texts, parameter):
            return instance
        result = opened(value if isinstance(value, Unknown) else UNKNOWN, parameter)
        default = parameter.default
        if default and type(terms.unwrapped({}, default)) in (cst.Integer, cst.Float):
            result.hint = angles.hint_of_default(frame, default, frame.evaluate(default))
        result.is_number = value is UNSTATED
        return result

    def demand(self, frame: Frame, node: cst.CSTNode, reason: Declaration) -> Quantity | None:
        if not isinstance(reason.value, Quantity):
            return None
        if terms.number_of(number := self.seen.get(node)):
            named = stated.of_constant(frame, self._texts, node)
            return named or angles.of_literal(frame, node, number, reason.value)
        return Demand(frame, self._memory, reason).of(node, reason.value)

    def weighed(self, frame: Frame, fault: Fault) -> Fault | None:
        return weighing.weighed(frame, fault)

    def _variable(self, frame: Frame, node: cst.CSTNode, value: Open) -> Value:
        self._memory.held[node] = value
        if frame.observer is not None and value.solved is not None:
            frame.observer.assumed(node, value.solved)
        return value.as_read()

    def _name(self, frame: Frame, node: cst.Name, value: Value) -> Value:
        if type(value) is Open:
            return self._variable(frame, node, value)
        if self._memory.held:
            self._memory.held.pop(node, None)
        if type(value) is External and node.value.isupper():
            return self._by_name(frame, node, node.value, value)
        if frame.observer is not None and node.value not in frame.variables:
            if declaration := frame.module.names.stated(node.value):
                frame.observer.assumed(node, declaration)
        return value

    def _by_name(self, frame: Frame, node: cst.CSTNode, name: str, value: Value) -> Value:
        declaration = self._texts.name(name, node)
        if declaration is None or not usable(declaration):
            return value
        is_number = isinstance(value, Quantity) and value is not UNSTATED
        return stated.taken(frame, node, declaration, value if is_number else UNKNOWN)

    def _part(self, frame: Frame, node: cst.CSTNode, name: str | None, value: Value) -> Value:
        if frame.has_dotted_names:
            followed = frame.variables.get(variable_name(node) or "")
            if type(followed) is Open:
                return self._variable(frame, node, followed)
        return value if name is None else self._by_name(frame, node, name, value)

    def _attribute(self, frame: Frame, node: cst.Attribute, value: Value) -> Value:
        if type(value) is Open:
            return self._variable(frame, node, value)
        name = node.attr.value
        if name in self._texts.silent_names and not frame.has_dotted_names:
            return value
        if terms.has_unknown_unit(value) or (type(value) is External and name.isupper()):
            return self._part(frame, node, name, value)
        return value

    def _subscript(self, frame: Frame, node: cst.Subscript, value: Value) -> Value:
        if terms.has_unknown_unit(value):
            return self._part(frame, node, stated.key_in(node), value)
        if len(node.slice) > 1 and type(value) is Quantity and value.unit == ONE:
            return UNKNOWN  # a table of a pure number has its abscissa in a column beside it
        if type(value) is Quantity and value is self.seen.get(node.value) and _picks_a_part(node):
            return at_second_hand(value)
        return value

    def _call(self, frame: Frame, node: cst.Call, value: Value) -> Value:
        callee = self.seen.get(node.func)
        if node.args or terms.lacks_unit(value):
            if value is not FAILED and (words := self._words_in(frame)):
                words.after_call(node, callee, value)
        if (
            len(node.args) > 1
            and type(node.args[-1].value) is cst.SimpleString
            and terms.has_unknown_unit(value)
        ):
            value = converters.after_call(frame, self._texts, self._memory, node, value)
        if type(node.func) is cst.Attribute and node.func.attr.value in printed.METHODS:
            printed.Printing(frame, self._texts, self.seen).call(node, node.func)
        if type(callee) is Function and callee.is_stub:
            if "dict" in callee.behaviours:
                stated.in_keywords(frame, self._texts, self._memory, node)
            elif node.args and value is not FAILED:
                value = conversions.after_call(frame, self._memory, node, callee, value)
                if words := self._words_in(frame):
                    value = frequencies.after_call(frame, self._memory, words, node, callee, value)
                return counts.after_call(frame, node, callee, value)
        elif type(callee) is Alias and terms.has_unknown_unit(value):
            return stated.taken(
                frame, node, self._texts.type_name(syntax.last_name(node.func), node.func), value
            )
        elif type(callee) in (Function, Method) and terms.has_unknown_unit(value):
            return stated.documented_table(callee) or value
        elif not isinstance(callee, (Function, Method, Class, Instance)):
            stated.in_keywords(frame, self._texts, self._memory, node)
            if type(node.func) is cst.Attribute and node.func.attr.value in matplotlib.METHODS:
                self._figures = self._figures or matplotlib.Figures(self._texts, self.seen)
                self._figures.call(frame, node, node.func)
            is_lookup = type(node.func) is cst.Attribute and node.func.attr.value in ("get", "pop")
            if is_lookup and node.args and terms.has_unknown_unit(value):
                return self._part(frame, node, syntax.string_of(node.args[0].value), value)
        return value

    def _binary(self, frame: Frame, node: cst.BinaryOperation, value: Value) -> Value:
        operator = type(node.operator)
        if operator is cst.Multiply or operator is cst.Divide:
            if terms.is_unsettled(value):
                value = conversions.after_product(frame, self._memory, node, value)
            if terms.is_unsettled(value) and (words := self._words_in(frame)):
                return frequencies.after_product(frame, self._memory, words, node, value)
        elif operator is cst.Modulo and isinstance(node.left, cst.BaseString):
            printed.Printing(frame, self._texts, self.seen).percent(node)
        elif (operator is cst.Add or operator is cst.Subtract) and value is not FAILED:
            sides = (self.seen.get(node.left), self.seen.get(node.right))
            if any(map(terms.lacks_unit, sides)) and (words := self._words_in(frame)):
                words.after_operator(node, node.left, node.right)
            if terms.is_unsettled(value):
                return conversions.after_offset(frame, self._memory, node, value)
            for known, other in ((node.left, node.right), (node.right, node.left)):
                if not angles.fits_number(frame, node, self.seen, known, other, Meeting.ADDED):
                    return FAILED
                if not self._agree(frame, node, ADD, known, other):
                    return FAILED
        return value

    def _agree(
        self,
        frame: Frame,
        node: cst.CSTNode,
        operation: Operation,
        known: cst.BaseExpression,
        other: cst.BaseExpression,
    ) -> bool:
        """An unknown term takes the unit of the known one."""
        unit = self.seen.get(known)
        if (
            type(unit) is Quantity
            and (operation is COMPARE or not unit.has_zero)
            and terms.is_unsettled(self.seen.get(other))
        ):
            kind = "sum" if operation is ADD else "comparison"
            unit = resting_on(unit, Basis.USE, confirmed=operation is ADD)
            reason = Declaration(unit, Place(frame.module, node), f"takes the unit of this {kind}")
            if found := self.demand(frame, other, reason):
                return combine(frame, node, operation, unit, found, other) is not FAILED
        return True

    def _comparison(self, frame: Frame, node: cst.Comparison, value: Value) -> Value:
        left = node.left
        for target in node.comparisons:
            right = target.comparator
            if type(target.operator) in _COMPARISONS:
                self._compare(frame, node, left, right)
            for side, bound in (
                ((left, right), (right, left)) if type(target.operator) in _ORDERINGS else ()
            ):
                if not terms.number_of(self.seen.get(bound)):
                    continue
                if not terms.has_unknown_unit(self.seen.get(side)):
                    if not angles.fits_number(
                        frame, node, self.seen, side, bound, Meeting.COMPARED
                    ):
                        return value
                elif (
                    hint := angles.hint_of(frame, bound, self.seen[bound])
                ) and hint.value is angles.DEGREES:
                    self._memory.amend(frame, terms.unwrapped(self.seen, side), hint=hint)
            left = right
        return value

    def _compare(
        self,
        frame: Frame,
        node: cst.Comparison,
        left: cst.BaseExpression,
        right: cst.BaseExpression,
    ) -> None:
        sides = (self.seen.get(left), self.seen.get(right))
        if not any(map(terms.lacks_unit, sides)) or any(map(terms.number_of, sides)):
            return
        if words := self._words_in(frame):
            words.meet(node, Meeting.COMPARED, left, right)
        _ = self._agree(frame, node, COMPARE, left, right) and self._agree(
            frame, node, COMPARE, right, left
        )

    def _dict(self, frame: Frame, node: cst.Dict, value: Value) -> Value:
        return stated.in_dict(frame, self._texts, self._memory, node, value)

    def _text(self, frame: Frame, node: cst.FormattedString, value: Value) -> Value:
        printed.Printing(frame, self._texts, self.seen).f_string(node)
        return value


def _picks_a_part(node: cst.Subscript) -> bool:
    """`state[3]` and `state[3:]`, unlike `samples[i]`."""
    for index in (item.slice for item in node.slice):
        bounds = (getattr(index, part, None) for part in ("value", "lower", "upper"))
        if any(type(bound) is cst.Integer for bound in bounds):
            return True
    return False


_READERS: dict[type, Callable[[Inferrer, Frame, Any, Value], Value]] = {
    cst.Name: Inferrer._name,
    cst.Attribute: Inferrer._attribute,
    cst.Subscript: Inferrer._subscript,
    cst.Call: Inferrer._call,
    cst.BinaryOperation: Inferrer._binary,
    cst.Comparison: Inferrer._comparison,
    cst.Float: lambda _, frame, node, value: conversions.of_literal(frame, node, value),
    cst.Dict: Inferrer._dict,
    cst.FormattedString: Inferrer._text,
}
