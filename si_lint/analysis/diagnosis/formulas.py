"""A faulty expression as a formula: its terms, with each local variable's definition put in."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis.trace import Trace, Write
from si_lint.analysis.symbols.arguments import Passed
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import Quantity

# A larger formula is cut short, and gets no fix.
_MOST_TERMS = 150
_MOST_WRITES = 12
_SIGNS: dict[type, int] = {cst.Add: 1, cst.AddAssign: 1, cst.Subtract: -1, cst.SubtractAssign: -1}
_POWERS: dict[type, int] = {
    **dict.fromkeys((cst.Multiply, cst.MultiplyAssign, cst.MatrixMultiply), 1),
    **dict.fromkeys((cst.Divide, cst.DivideAssign), -1),
}
_ROUNDINGS = frozenset("int round floor ceil trunc rint around fix arange range".split())
# These take a number, to which a factor can be put. Others may be given a list.
_OF_NUMBERS = _ROUNDINGS | {"sqrt", "abs", "fabs", "float", "min", "max", "radians", "degrees"}
_ANGLE_FACTORS = {"to_radians": math.pi / 180, "to_degrees": 180 / math.pi}
_JOINING = frozenset(("absolute", "negative", "extreme", "hypot", "remainder"))


class Form(Enum):
    LEAF = auto()
    PRODUCT = auto()  # each part's number is its exponent
    SUM = auto()  # each part's number is its sign
    CHOICE = auto()  # the parts share a unit, as in `max`, `%` and `abs`
    ROUNDING = auto()
    VARIABLE = auto()  # the parts are the values that it was given


class Part(NamedTuple):
    term: Term
    number: float = 1


@dataclass(eq=False)
class Term:
    node: cst.CSTNode
    value: Quantity | None
    form: Form = Form.LEAF
    parts: list[Part] = field(default_factory=list)
    # Whether `node` is this term's own code, and a number to which arithmetic can be put.
    takes_factor: bool = False
    # The factor that a function such as `radians` applies.
    applies: float = 1.0

    @property
    def is_literal(self) -> bool:
        return self.value is not None and self.value.is_literal and not self.value.is_unstated

    @property
    def number(self) -> float | None:
        return self.value.number if self.value else None

    @property
    def operands(self) -> list[Part]:
        return [part for part in self.parts if not part.term.is_literal]

    @property
    def literals(self) -> list[Part]:
        return [part for part in self.parts if part.term.is_literal]

    def walk(self, stop: Callable[[Term], object] = lambda _: False) -> list[Term]:
        """This term and those below it, the outermost first, and none below one that stops."""
        found, seen = [self], {self}
        for term in found:
            for part, _ in () if stop(term) else term.parts:
                if part not in seen:
                    seen.add(part)
                    found.append(part)
        return found

    def degree(self, places: Collection[Term]) -> float | None:
        """To what power a factor on each of `places` reaches this term. None if terms disagree."""
        known: dict[Term, float | None] = dict.fromkeys(places, 1.0)

        def of(term: Term) -> float | None:
            if term not in known:
                inner = [(of(part), number) for part, number in term.operands]
                degrees = {degree for degree, _ in inner}
                if None in degrees:
                    known[term] = None
                elif term.form is Form.PRODUCT:
                    known[term] = sum((degree or 0) * power for degree, power in inner)
                else:
                    known[term] = None if len(degrees) > 1 else next(iter(degrees), 0.0)
            return known[term]

        return of(self)


def below(terms: Iterable[Term]) -> set[Term]:
    return {inner for term in terms for part, _ in term.parts for inner in part.walk()}


class Formula:
    def __init__(self, trace: Trace, node: cst.CSTNode, value: Quantity) -> None:
        self.trace, self._scope = trace, trace.outline.scope(node)
        self.definitions: dict[Write, Term] = {}
        self._open: set[Write] = set()
        self._room = _MOST_TERMS
        self.root = self._term(node, is_number=True)
        self.root.value = value
        self.terms = self.root.walk()

    @property
    def is_whole(self) -> bool:
        return self._room > 0

    @property
    def reads(self) -> set[cst.CSTNode]:
        return {term.node for term in self.terms if term.form is Form.VARIABLE}

    @property
    def exported(self) -> set[Term]:
        """The terms of a module's own variables, which other modules may import."""
        definitions = () if self._scope else self.definitions.values()
        return {inner for term in definitions for inner in term.walk()}

    def shared(self, faulty_reads: Collection[cst.CSTNode]) -> set[Term]:
        """The terms of definitions that other code relies on too, which must stay as they are."""
        return {
            inner
            for write, term in self.definitions.items()
            if any(read not in faulty_reads for read in self.trace.reads(write))
            for inner in term.walk()
        }

    def occurrences(self, term: Term) -> list[Term]:
        """Each place where a leaf's code stands."""
        if term.form is not Form.LEAF:
            return [term]
        code = self.trace.code(term.node)
        alike = (t for t in self.terms if t.form is Form.LEAF and t.value is term.value)
        return [other for other in alike if self.trace.code(other.node) == code]

    def _term(self, node: cst.CSTNode, is_number: bool) -> Term:
        term = Term(node, self.trace.quantity(node))
        term.takes_factor = is_number and isinstance(node, cst.BaseExpression)
        self._room -= 1
        if self._room <= 0 or term.is_literal:
            return term
        match node:
            case cst.BinaryOperation():
                self._operation(term, node.left, node.operator, node.right)
            case cst.AugAssign():
                self._operation(term, node.target, node.operator, node.value)
                for before, _ in term.parts[:1]:
                    before.takes_factor = False
            case cst.UnaryOperation(cst.Minus() | cst.Plus() as sign, inner):
                part = Part(self._term(inner, True), -1 if type(sign) is cst.Minus else 1)
                term.form, term.parts = Form.SUM, [part]
            case cst.IfExp(body=one, orelse=other) | cst.BooleanOperation(left=one, right=other):
                term.form, term.parts = Form.CHOICE, self._parts((one, other), False)
            case cst.Name():
                self._variable(term, is_number)
            case cst.Subscript(whole) if self.trace.quantity(whole) is term.value:
                term.form, term.parts = Form.CHOICE, self._parts((whole,), False)
            case cst.ListComp(elt=element) | cst.GeneratorExp(elt=element):
                term.form, term.parts = Form.CHOICE, self._parts((element,), True)
            case cst.Call() if node in self.trace.calls:
                function, passed = self.trace.calls[node]
                if function and function.is_stub:
                    self._call(term, function, passed)
        return term

    def _parts(self, nodes: Iterable[cst.CSTNode], is_number: bool) -> list[Part]:
        return [Part(self._term(node, is_number)) for node in nodes]

    def _operation(
        self, term: Term, left: cst.CSTNode, operator: cst.CSTNode, right: cst.CSTNode
    ) -> None:
        for form, numbers in ((Form.SUM, _SIGNS), (Form.PRODUCT, _POWERS)):
            if type(operator) in numbers:
                chain = [(right, numbers[type(operator)])]
                while type(left) is cst.BinaryOperation and type(left.operator) in numbers:
                    if left.lpar:
                        break
                    chain.append((left.right, numbers[type(left.operator)]))
                    left = left.left
                chain.append((left, 1))
                term.form = form
                term.parts = [Part(self._term(node, True), n) for node, n in reversed(chain)]
                return
        if type(operator) in (cst.FloorDivide, cst.FloorDivideAssign):
            parts = [Part(self._term(left, True)), Part(self._term(right, True), -1)]
            quotient = Term(term.node, term.value, Form.PRODUCT, parts)
            term.form, term.parts = Form.ROUNDING, [Part(quotient)]
        elif type(operator) in (cst.Modulo, cst.ModuloAssign):
            term.form, term.parts = Form.CHOICE, self._parts((left, right), True)
        elif type(operator) is cst.Power:
            exponent = self.trace.quantity(right)
            if exponent and exponent.number:
                term.form = Form.PRODUCT
                term.parts = [Part(self._term(left, True), exponent.number)]

    def _variable(self, term: Term, is_number: bool) -> None:
        trace = self.trace
        writes = trace.writes(term.node)
        if len(writes) > _MOST_WRITES:
            self._room = 0
            return
        is_local = all(trace.outline.scope(write.target) is self._scope for write in writes)
        if not (is_local and any(write.is_exact for write in writes)):
            return
        if any(trace.is_declared(write) for write in writes if write.source):
            return
        term.form = Form.VARIABLE
        for write in writes:
            if write in self._open:  # a loop has come round: the other values tell the unit
                continue
            if write not in self.definitions:
                self._open.add(write)
                self.definitions[write] = self._definition(write, is_number)
                self._open.remove(write)
            term.parts.append(Part(self.definitions[write]))

    def _definition(self, write: Write, is_number: bool) -> Term:
        if write.source and write.is_exact:
            return self._term(write.source, is_number)
        value = as_number(self.trace.written[write.target])
        return Term(write.target, value if isinstance(value, Quantity) else None)

    def _call(self, term: Term, function: Function, passed: Passed) -> None:
        passed = passed[function.takes_class :]
        nodes = [argument.node for _, argument in passed if argument.keyword is None]
        if not nodes or term.node in nodes or any(type(node) is cst.Arg for node in nodes):
            return
        name = function.name if function.name != "__new__" else "float"
        is_number = name in _OF_NUMBERS and (name not in ("min", "max") or len(nodes) > 1)
        behaviours = function.behaviours.keys()
        if name in _ROUNDINGS:
            bounds = nodes if "range" in name else nodes[:1]
            term.form, term.parts = Form.ROUNDING, self._parts(bounds, True)
        elif angle := behaviours & _ANGLE_FACTORS.keys():
            term.form, term.applies = Form.PRODUCT, _ANGLE_FACTORS[angle.pop()]
            term.parts = self._parts(nodes[:1], is_number)
        elif behaviours & _JOINING:
            term.form, term.parts = Form.CHOICE, self._parts(nodes, is_number)
        elif groups := list(_by_signature(function, passed)):
            term.form = Form.PRODUCT
            for members, power in groups:
                parts = self._parts(members, is_number)
                if len(groups) == 1 == power:
                    term.form, term.parts = Form.CHOICE, parts
                elif len(parts) == 1:
                    term.parts.append(Part(parts[0].term, power))
                else:
                    value = next((p.term.value for p in parts if not p.term.is_literal), None)
                    term.parts.append(Part(Term(term.node, value, Form.CHOICE, parts), power))


def hands_on(function: Function, passed: Passed, argument: cst.CSTNode) -> bool:
    """Whether a library's function gives back the unit of this argument, as `max` does."""
    if function.behaviours.keys() & _JOINING:
        return True
    groups = list(_by_signature(function, passed))
    return len(groups) == 1 and groups[0][1] == 1 and argument in groups[0][0]


def _by_signature(function: Function, passed: Passed) -> Iterator[tuple[list[cst.CSTNode], float]]:
    """The arguments that give each unit variable of the result, and its exponent there."""
    result = function.returns and function.returns.value
    for variable, power in result.unit.variables if isinstance(result, Quantity) else ():
        members = [
            argument.node
            for parameter, argument in passed
            if parameter.declaration
            and isinstance(pattern := parameter.declaration.value, Quantity)
            and pattern.unit.variables == ((variable, 1),)
        ]
        if members:
            yield members, float(power)
