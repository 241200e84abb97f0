"""Changes to the code of a formula, with the brackets that they need, and their fix."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis.formulas import Form, Term
from si_lint.analysis.diagnosis.repairs.conversions import Conversion, converted_code
from si_lint.analysis.diagnosis.repairs.imports import import_edit, pi_for
from si_lint.analysis.diagnosis.trace import Trace
from si_lint.rules.findings import Fix
from si_lint.source.spans import Edit, Span

_ATOMS = (cst.Name, cst.Attribute, cst.Call, cst.Subscript, cst.Integer, cst.Float, cst.Await)
_SUMS = (cst.Add, cst.Subtract)
_PRODUCTS = (cst.Multiply, cst.Divide)
_OPPOSITES = {
    "radians": "degrees",
    "degrees": "radians",
    "deg2rad": "rad2deg",
    "rad2deg": "deg2rad",
}
_LONGEST_CODE = 100


class Repair(NamedTuple):
    advice: str
    edits: tuple[Edit, ...] = ()
    # The term where the mistake lies, and what is to be said at it.
    culprit: Term | None = None
    remark: str = ""
    # Why the value is wrong, where the units of the whole would not tell it.
    reason: str = ""
    # The factor that the whole lacks, where that is certain.
    factor: float | None = None
    # Whether the mistake lies inside a barrier, so that no factor tells how wrong the whole is.
    is_inside: bool = False


class Member(NamedTuple):
    """One operand of a sum or product as it is to be written, with its sign or exponent."""

    code: str | None
    number: float


def _binds_as_a_factor(node: cst.CSTNode) -> bool:
    if type(node) is cst.BinaryOperation:
        return type(node.operator) in (*_PRODUCTS, cst.Power)
    if type(node) is cst.UnaryOperation:
        return type(node.operator) is cst.Minus
    return isinstance(node, _ATOMS)


def _is_sum(node: cst.CSTNode) -> bool:
    return type(node) is cst.BinaryOperation and type(node.operator) in _SUMS


class Editor:
    def __init__(
        self, trace: Trace, spellings: list[tuple[str, str]], local_names: frozenset[str]
    ) -> None:
        self._trace, self._source = trace, trace.module.source
        self._pi, self._import = pi_for(trace.module, spellings, local_names)

    def converted(self, node: cst.CSTNode, conversion: Conversion) -> Edit:
        span, code = self._source.span(node), self._trace.code(node)
        is_bracketed = bool(getattr(node, "lpar", ()))
        if not (_binds_as_a_factor(node) or (_is_sum(node) and conversion.factor == 1)):
            code = f"({code})"
            wider = Span(span.line, span.column - 1, span.end_line, span.end_column + 1)
            if is_bracketed and self._source.text_at(wider) == code:
                span, is_bracketed = wider, False
        converted = converted_code(code, conversion, self._pi)
        ends_in_sum = bool(conversion.shift) and conversion.factor >= 1
        is_loose = not is_bracketed and self._needs_brackets(node, ends_in_sum)
        return Edit(span, f"({converted})" if is_loose else converted)

    def _needs_brackets(self, node: cst.CSTNode, is_sum: bool) -> bool:
        """Whether a sum, or else a product, would come apart where `node` stands."""
        parent = self._trace.outline.parent(node)
        if type(parent) is not cst.BinaryOperation:
            owners = (cst.Attribute, cst.Subscript, cst.Await, cst.UnaryOperation)
            return isinstance(parent, owners)
        operator, is_left = type(parent.operator), node is parent.left
        if operator in _SUMS:
            return is_sum and not is_left and operator is cst.Subtract
        return is_sum or operator is cst.Power or not (is_left or operator is cst.Multiply)

    def rewritten(self, chain: Term, changes: Mapping[Term, Member]) -> Edit | None:
        """A sum or product with operands replaced, turned round, or, without code, left out."""
        node = chain.node
        if len(changes) == 1:
            ((term, member),) = changes.items()
            if member.code and (term, member.number) in chain.parts:
                return Edit(self._source.span(term.node), member.code)
        is_sum = chain.form is Form.SUM
        if type(node) is not cst.BinaryOperation or re.search("[#@]", self._trace.code(node)):
            return None
        if type(node.operator) not in (_SUMS if is_sum else _PRODUCTS):
            return None
        members = [changes.get(t) or Member(self.bracketed(t.node), n) for t, n in chain.parts]
        members = [member for member in members if member.code]
        if members[0].number < 0 and chain.parts[0].term in changes:
            leading = [member for member in members if member.number > 0]
            members = leading + [member for member in members if member.number < 0]
        up, down, empty = (" + ", " - ", "-") if is_sum else (" * ", " / ", "1 / ")
        code = f"{empty if members[0].number < 0 else ''}{members[0].code}"
        code += "".join(f"{up if number > 0 else down}{text}" for text, number in members[1:])
        return Edit(self._source.span(node), code)

    def bracketed(self, node: cst.CSTNode) -> str:
        code = self._trace.code(node)
        return f"({code})" if getattr(node, "lpar", ()) else code

    def unwrapped(self, call: Term) -> Edit:
        """A call of a converting function, replaced by its argument."""
        inner = call.parts[0].term.node
        code, is_product = self._trace.code(inner), _binds_as_a_factor(inner)
        is_whole = isinstance(inner, _ATOMS) or not self._needs_brackets(call.node, not is_product)
        is_safe = is_whole and code.isprintable() and (is_product or _is_sum(inner))
        return Edit(self._source.span(call.node), code if is_safe else f"({code})")

    def turned_round(self, call: Term) -> Edit | None:
        """`np.degrees` for `np.radians`. A bare name's opposite may not be imported."""
        function = getattr(call.node, "func", None)
        if type(function) is cst.Attribute and function.attr.value in _OPPOSITES:
            return Edit(self._source.span(function.attr), _OPPOSITES[function.attr.value])
        return None

    def fix(self, repair: Repair) -> Fix | None:
        if not repair.edits:
            return None
        edits = sorted(repair.edits)
        if self._import and any(self._pi in edit.text for edit in edits):
            edits.insert(0, import_edit(self._trace.module, self._import))
        return Fix(repair.advice[0].upper() + repair.advice[1:], tuple(edits), safe=False)

    def help(self, repair: Repair, root: cst.CSTNode) -> str:
        """The advice, with the code as it should be."""
        homes = [root]
        if repair.culprit is not None:
            homes.append(self._trace.outline.statement(repair.culprit.node))
        codes = [self._after(self._source.span(home), repair.edits) for home in homes]
        for code in (*codes, *(edit.text for edit in repair.edits[:1] if len(repair.edits) == 1)):
            if code and code.isprintable() and len(code) <= _LONGEST_CODE:
                return f"{re.sub(r' as `.*` does', '', repair.advice)}: `{code}`"
        return repair.advice

    def _after(self, span: Span, edits: Sequence[Edit]) -> str | None:
        """The code of a span once it is edited, if all the edits lie in it."""
        if len(edits) == 1 and edits[0].span[:2] <= span[:2] and span[2:] <= edits[0].span[2:]:
            return edits[0].text
        if not edits or any(e.span[:2] < span[:2] or span[2:] < e.span[2:] for e in edits):
            return None
        code, position = "", span[:2]
        for edit in sorted(edits):
            code += self._source.text_at(Span(*position, *edit.span[:2])) + edit.text
            position = edit.span[2:]
        return code + self._source.text_at(Span(*position, *span[2:]))
