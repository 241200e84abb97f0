"""What hover says where there is no single unit: why it is unknown, or a function's units."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.declarations.scope import resolved
from si_lint.analysis.diagnosis.losses import Loss, Losses, is_unknown
from si_lint.analysis.diagnosis.trace import Trace
from si_lint.analysis.diagnosis.wording import value_text
from si_lint.analysis.symbols.functions import Function, Kind, Method
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.kinds import UNKNOWN, Alias, External, Value, has_units
from si_lint.source import syntax
from si_lint.source.spans import Span

_PARTS = (cst.Attribute, cst.Subscript, cst.Call)
_EXPLAINED = (cst.Name, cst.BinaryOperation, *_PARTS)
_STARS = {Kind.REST: "*", Kind.KEYWORDS: "**"}


class Explanation(NamedTuple):
    span: Span
    # What follows the code: a signature, an alias's unit, or "unknown".
    text: str
    loss: Loss | None = None


def explanations(
    trace: Trace, values: Mapping[cst.CSTNode, Value], results: Mapping[Function, Value]
) -> Iterator[Explanation]:
    """`results` has what each function of the module returns when it is run on its own."""
    module, losses = trace.module, Losses(trace)
    defined = {f.node.name: f for f in results if isinstance(f.node, cst.FunctionDef)}
    for node, value in (*values.items(), *defined.items(), *_in_annotations(module)):
        if type(node) not in _EXPLAINED:
            continue
        if text := _units_of(value, results, module):
            yield Explanation(module.source.span(node), text)
        elif is_unknown(value) and not has_units(value) and not isinstance(value, External):
            if trace.outline.has(node) and not _is_inner_part(trace, node):
                yield Explanation(module.source.span(node), "unknown", losses.of(node))


def _in_annotations(module: Module) -> Iterator[tuple[cst.CSTNode, Value]]:
    """The aliases that annotations name, which the run of the code does not evaluate."""
    scope = module.names.frame()
    annotations = (
        n for n in syntax.nodes_in(module.source.statements) if type(n) is cst.Annotation
    )
    for node in syntax.nodes_in(list(annotations)):
        if type(node) is cst.Name or type(node) is cst.Attribute:
            if isinstance(value := resolved(scope, node), Alias):
                yield node, value


def _is_inner_part(trace: Trace, node: cst.CSTNode) -> bool:
    """The `a` of `a.b`, `a[0]` or `a()` need not be a number. The whole is what has a unit."""
    parent = trace.outline.parent(node)
    return type(parent) in _PARTS and node in (
        getattr(parent, "value", None),
        getattr(parent, "func", None),
    )


def _units_of(value: Value, results: Mapping[Function, Value], module: Module) -> str | None:
    if isinstance(value, Alias):
        return value_text(value.declared, module)
    function = value.function if isinstance(value, Method) else value
    if not isinstance(function, Function):
        return None
    parameters = function.for_callers.parameters[function.takes_instance or function.takes_class :]
    units = [p.declaration and value_text(p.declaration.value, module) for p in parameters]
    returns = function.for_callers.returns
    returned = returns.value if returns else results.get(function, UNKNOWN)
    result = value_text(returned, module) if has_units(returned) else None
    if not (result or any(units)):
        return None
    listed = (
        _STARS.get(parameter.kind, "") + parameter.name + (f": {unit}" if unit else "")
        for parameter, unit in zip(parameters, units, strict=True)
    )
    return f"({', '.join(listed)})" + (f" -> {result}" if result else "")
