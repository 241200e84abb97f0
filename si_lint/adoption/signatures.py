"""The slots of a function: its parameters and its result."""

from __future__ import annotations

import re
from collections.abc import Iterator

import libcst as cst

from si_lint.adoption.module_text import ModuleText
from si_lint.adoption.slots import Chosen, Slot, end_of
from si_lint.analysis.declarations.text import documented
from si_lint.analysis.declarations.text.docstrings import Entry
from si_lint.analysis.declarations.text.evidence import Members
from si_lint.analysis.declarations.text.signatures import is_no_number
from si_lint.source import syntax
from si_lint.source.spans import Span

NOT_PLAINLY_NUMERIC = "its type is not plainly numeric"


def number_type(node: cst.CSTNode | None) -> str | None:
    """The type of a number that is written out."""
    node = node.expression if type(node) is cst.UnaryOperation else node
    return "float" if type(node) is cst.Float else "int" if type(node) is cst.Integer else None


class Signature:
    def __init__(self, view: ModuleText, node: cst.FunctionDef, owner: cst.ClassDef | None) -> None:
        self._view, self._node, self._name = view, node, node.name.value
        self._stated = view.reader.signature(node, owner)
        self._parameters = self._stated.parameters
        self._names = [parameter.name.value for parameter in self._parameters]

    def states_units(self) -> bool:
        stated = (*map(self._stated.parameter, self._names), self._stated.result)
        return any(isinstance(item, Members) or (item and item.readings) for item in stated)

    def slots(self) -> Iterator[Slot]:
        slots = list(filter(None, (*map(self._parameter, self._parameters), self._result())))
        # A function of `x` that is "dimensionless" throughout, as an interpolator, takes any unit.
        units = {evidence.written for slot in slots for evidence in slot.evidence}
        if units != {"1"} or "x" not in self._names:
            yield from slots
        else:
            reason = "a dimensionless function of `x` may be called with any unit"
            self._view.omit(self._node.name, f"`{self._name}`", reason)

    def _parameter(self, node: cst.Param) -> Slot | None:
        view, name = self._view, node.name.value
        subject, stated = f"parameter `{name}` of `{self._name}`", self._stated.parameter(name)
        if node.annotation and "Annotated" in view.text_of(node.annotation.annotation):
            return None
        chosen = stated and view.choose(stated, node.name, subject)
        if (stated and not chosen) or self._stated.is_switch(name):
            return None
        entries, name_span = self._stated.entries(name), view.source.span(node.name)
        span = node.annotation and view.numeric_type(node.annotation.annotation)
        is_typed = view.has_type_comment(node.name)
        if documented.may_be_no_number(entries) or (node.annotation and not span) or is_typed:
            if chosen:
                view.omit(node.name, subject, NOT_PLAINLY_NUMERIC)
            return None
        known = (chosen,) if chosen else ()
        if span:
            return Slot("parameter", subject, name_span, known, (span,))
        gap, form = end_of(name_span), ": {}"
        if isinstance(node.equal, cst.AssignEqual):
            if node.equal.whitespace_before.empty and node.equal.whitespace_after.empty:
                gap, form = gap._replace(end_column=gap.column + 1), ": {} = "
        return Slot(
            "parameter", subject, name_span, known, (), gap, form, self._base(node, entries)
        )

    def _base(self, node: cst.Param, entries: list[Entry]) -> str:
        scalar = documented.scalar_type(entries)
        base = self._view.builtin(
            "float" if scalar and number_type(node.default) == "float" else scalar
        )
        if node.default is None or number_type(node.default):
            return base
        # `float | None` fails at import before Python 3.10, unless it is never evaluated.
        if syntax.dotted_name(node.default) == "None" and self._view.postpones_annotations:
            return base if base == "{Any}" else f"{base} | None"
        return "{Any}"

    def _result(self) -> Slot | None:
        view, node = self._view, self._node
        statements = syntax.statements_in(node.body.body)
        returned = [s.value for s in statements if type(s) is cst.Return]
        values = [value for value in returned if value and syntax.dotted_name(value) != "None"]
        if not values or any(map(is_no_number, values)):
            return None
        if view.yields(node):
            return None
        subject, name_span = f"result of `{self._name}`", view.source.span(node.name)
        if node.returns and "Annotated" in view.text_of(node.returns.annotation):
            return None
        entries, evidence = self._stated.result_entries, self._chosen(subject, values, statements)
        if evidence is None:
            return None
        if node.returns:
            types = self._written_members(node.returns.annotation, len(evidence))
            return Slot("result", subject, name_span, evidence, types) if types else None
        always_returns = len(values) == len(returned) and self._ends_in_return()
        if len(evidence) > 1 and (not always_returns or view.times_bound("tuple")):
            return None
        is_float = always_returns and all(documented.scalar_type([e]) == "float" for e in entries)
        base = view.builtin("float" if entries and is_float else None)
        return Slot(
            "result", subject, name_span, evidence, (), self._after_parameters(), " -> {}", base
        )

    def _chosen(
        self, subject: str, values: list[cst.BaseExpression], statements: list[cst.CSTNode]
    ) -> tuple[Chosen, ...] | None:
        """One unit for each member. Empty where it is left to inference, None if it is barred."""
        view, place, stated = self._view, self._node.name, self._stated.result
        if isinstance(stated, Members):
            members = tuple(
                filter(None, (item and view.choose(item, place, subject) for item in stated.items))
            )
            if len(members) == len(stated.items) and all(type(v) is cst.Tuple for v in values):
                return members
            if members:
                view.omit(
                    place, subject, "each member of a tuple needs a unit and a place in `return`"
                )
            return None
        names = {value.value for value in values if type(value) is cst.Name}
        assigned = [
            statement.value
            for statement in statements
            if type(statement) is cst.Assign
            and any(syntax.dotted_name(item.target) in names for item in statement.targets)
        ]
        is_mixed = any(type(v) is cst.Tuple or is_no_number(v) for v in (*values, *assigned))
        if is_mixed or documented.may_be_no_number(self._stated.result_entries):
            if stated and stated.readings:
                view.omit(place, subject, NOT_PLAINLY_NUMERIC)
            return None
        if stated is None:
            return None if any(map(self._stated.is_switch, self._names)) else ()
        chosen = view.choose(stated, place, subject)
        return chosen and (chosen,)

    def _written_members(self, annotation: cst.BaseExpression, count: int) -> tuple[Span, ...]:
        members = [annotation]
        if count > 1:
            if (
                type(annotation) is not cst.Subscript
                or syntax.last_name(annotation).lower() != "tuple"
            ):
                return ()
            members = syntax.indices(annotation)
        spans = tuple(filter(None, map(self._view.numeric_type, members)))
        return spans if len(spans) == len(members) == max(count, 1) else ()

    def _ends_in_return(self) -> bool:
        last = self._node.body.body[-1]
        last = last.body[-1] if type(last) is cst.SimpleStatementLine else last
        return type(last) in (cst.Return, cst.Raise)

    def _after_parameters(self) -> Span:
        view = self._view
        last = self._node.type_parameters or self._node.name
        start = view.lines.offsets(view.source.span(last))[1]
        depth = 0
        for bracket in re.compile(r"[()]").finditer(view.code, start):
            depth += 1 if bracket[0] == "(" else -1
            if not depth:
                break
        return view.lines.span(bracket.end(), bracket.end())
