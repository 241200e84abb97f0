"""The slots of a function: its parameters and its result."""

from __future__ import annotations

import re
from collections.abc import Iterator

import libcst as cst

from si_lint.adoption.module_text import ModuleText, docstring_of
from si_lint.adoption.slots import Slot, end_of
from si_lint.analysis.declarations import documented
from si_lint.analysis.declarations.docstrings import Docstring, Entry
from si_lint.analysis.declarations.evidence import DOUBT, Evidence, agreed
from si_lint.analysis.declarations.names import unit_of_name
from si_lint.source import syntax
from si_lint.source.spans import Span

# A parameter that chooses the unit of other values.
_UNIT_SWITCH = re.compile(r"(?:\w+_)?units?|(?:(?:in|as|use|is)_)?(?:deg|degrees|radians)")
_NO_NUMBERS = (
    *(cst.SimpleString, cst.ConcatenatedString, cst.FormattedString),
    *(cst.Dict, cst.DictComp, cst.Lambda, cst.Comparison),
)
_CONTAINER_MAKERS = frozenset(("dict", "OrderedDict", "DataFrame", "Dataset", "str", "timedelta"))


def is_no_number(node: cst.CSTNode | None) -> bool:
    if type(node) is cst.Call:
        return syntax.last_name(node) in _CONTAINER_MAKERS
    return isinstance(node, _NO_NUMBERS) or syntax.dotted_name(node) in ("True", "False")


def number_type(node: cst.CSTNode | None) -> str | None:
    """The type of a number that is written out."""
    node = node.expression if type(node) is cst.UnaryOperation else node
    return "float" if type(node) is cst.Float else "int" if type(node) is cst.Integer else None


class Signature:
    """`of_class` is the docstring of the class, which may describe a constructor's parameters."""

    def __init__(
        self, view: ModuleText, node: cst.FunctionDef, of_class: Docstring | None = None
    ) -> None:
        self._view, self._node, self._name = view, node, node.name.value
        self._docstring = docstring_of(node)
        if of_class and self._name == "__init__":
            self._docstring.parameters += of_class.parameters
        self._decorators = {syntax.last_name(item.decorator) for item in node.decorators}
        params = node.params
        every = [*params.posonly_params, *params.params, *params.kwonly_params]
        has_receiver = of_class is not None and "staticmethod" not in self._decorators
        self._parameters = every[1:] if has_receiver else every
        self._names = [parameter.name.value for parameter in self._parameters]
        self._takes_input = (
            bool(self._names or params.star_kwarg) or type(params.star_arg) is cst.Param
        )
        self._switches = [name for name in self._names if _UNIT_SWITCH.fullmatch(name)]

    def slots(self) -> Iterator[Slot]:
        slots = list(filter(None, (*map(self._parameter, self._parameters), self._result())))
        # A function of `x` that is "dimensionless" throughout, as an interpolator, takes any unit.
        units = {evidence.written for slot in slots for evidence in slot.evidence}
        if units != {"1"} or "x" not in self._names:
            yield from slots

    def _parameter(self, node: cst.Param) -> Slot | None:
        view, name = self._view, node.name.value
        if is_no_number(node.default) or name in self._switches:
            return None
        entries = [entry for entry in self._docstring.parameters if entry.name == name]
        name_span = view.source.span(node.name)
        last = view.source.span(
            node.default or (node.annotation and node.annotation.annotation) or node.name
        )
        evidence = agreed(
            (
                documented.unit_of_entries(entries, view.catalogue, self._names),
                view.trailing_comment(Span(*name_span[:2], *last[2:]), name),
                unit_of_name(name, view.catalogue),
            )
        )
        if (evidence and not evidence.unit) or self._is_switched(name, entries, evidence):
            return None
        known = (evidence,) if evidence else ()
        subject = f"parameter `{name}` of `{self._name}`"
        if node.annotation:
            span = view.numeric_type(node.annotation.annotation)
            return span and Slot("parameter", subject, name_span, known, (span,))
        gap, form = end_of(name_span), ": {}"
        if isinstance(node.equal, cst.AssignEqual):
            if node.equal.whitespace_before.empty and node.equal.whitespace_after.empty:
                gap, form = gap._replace(end_column=gap.column + 1), ": {} = "
        return Slot(
            "parameter", subject, name_span, known, (), gap, form, self._base(node, entries)
        )

    def _is_switched(self, name: str, entries: list[Entry], evidence: Evidence | None) -> bool:
        """Whether another parameter may choose this one's unit."""
        if not self._switches:
            return False
        of_switches = [
            e.description for e in self._docstring.parameters if e.name in self._switches
        ]
        return (
            evidence is None
            or evidence.written in ("deg", "rad")
            or any(re.search(rf"\b{re.escape(name)}\b|\binputs?\b", text) for text in of_switches)
            or any(switch in entry.description for switch in self._switches for entry in entries)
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
        statements = list(syntax.statements_in(node.body.body))
        returned = [s.value for s in statements if type(s) is cst.Return]
        values = [value for value in returned if value and syntax.dotted_name(value) != "None"]
        if not values or self._switches or any(map(is_no_number, values)):
            return None
        if re.search(r"\byield\b", view.code_of(node.body)):
            return None
        entries = self._docstring.results
        if len(entries) > 1:
            evidence = self._of_tuple(entries, values)
        else:
            evidence = self._of_single(entries, values, statements)
        if not all(item.unit for item in evidence):
            return None
        subject, name_span = f"result of `{self._name}`", view.source.span(node.name)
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

    def _of_single(
        self, entries: list[Entry], values: list[cst.BaseExpression], statements: list[cst.CSTNode]
    ) -> tuple[Evidence, ...]:
        names = {value.value for value in values if type(value) is cst.Name}
        assigned = [
            statement.value
            for statement in statements
            if type(statement) is cst.Assign
            and any(syntax.dotted_name(item.target) in names for item in statement.targets)
        ]
        if any(type(value) is cst.Tuple or is_no_number(value) for value in (*values, *assigned)):
            return (DOUBT,)
        catalogue, summary = self._view.catalogue, self._docstring.summary
        if entries:
            named = [entries[0]._replace(name=entries[0].name or self._name)]
            stated = documented.unit_of_entries(named, catalogue, self._names)
        else:
            named = documented.summary_as_result(summary, self._name, takes_input=self._takes_input)
            stated = documented.unit_of_entries(named, catalogue, self._names)
        # The ending of `sleep_ms(n)` or `sin_deg(x)` is about the argument.
        by_name = None if self._takes_input else unit_of_name(self._name, catalogue)
        evidence = agreed((stated, by_name))
        return (evidence,) if evidence else ()

    def _of_tuple(
        self, entries: list[Entry], values: list[cst.BaseExpression]
    ) -> tuple[Evidence, ...]:
        """The documented order counts only where every `return` spells out the same names."""
        order = [entry.name.lower() for entry in entries]
        for value in values:
            members = value.elements if type(value) is cst.Tuple else ()
            names = [type(m) is cst.Element and syntax.dotted_name(m.value) for m in members]
            if [name and name.lower().rpartition(".")[2] for name in names] != order:
                return (DOUBT,)
        units = (
            documented.unit_of_entries([e], self._view.catalogue, self._names) for e in entries
        )
        return tuple(unit or DOUBT for unit in units)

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
