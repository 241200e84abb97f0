"""The names whose units an unchecked operation lacks. Each could be an entry of the glossary."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.diagnosis.losses import is_unknown
from si_lint.analysis.diagnosis.trace import Trace, key_of
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.kinds import FAILED, External

# Bounds the work for a long chain of assignments. The nearest names are kept.
_MOST_VISITS = 60


def unknown_names(trace: Trace, operation: cst.CSTNode) -> frozenset[str]:
    """A local variable stands for the names that it is computed from, where there are any."""
    names: set[str] = set()
    pending = _operands(trace, operation) or [operation]
    if type(operation) in (cst.Attribute, cst.Subscript) and operation in trace.written:
        source = trace.write_of(operation).source
        pending = [source] if source else []
    for visits, node in enumerate(pending):
        value = trace.value(node)
        if visits > _MOST_VISITS:
            break
        if not is_unknown(value) or value is FAILED or isinstance(value, External):
            continue
        further = _sources(trace, node) if type(node) is cst.Name else _operands(trace, node)
        pending += (part for part in further if part not in pending)
        if not further and (name := _name_of(node)):
            names.add(name)
    glossary = trace.module.glossary
    return frozenset(name for name in names if not (glossary and glossary.lists(name)))


def _name_of(node: cst.CSTNode) -> str | None:
    if type(node) is cst.Name:
        return node.value
    name = node.attr.value if type(node) is cst.Attribute else key_of(node)
    return name if name and name.isidentifier() else None


def _sources(trace: Trace, variable: cst.Name) -> list[cst.CSTNode]:
    """What a variable is computed from. Nothing for a parameter, or an unseen function's result."""
    sources = [write.source for write in trace.writes(variable)]
    is_traced = all(s and (_name_of(s) or _operands(trace, s)) for s in sources)
    return [source for source in sources if source] if is_traced else []


def _operands(trace: Trace, node: cst.CSTNode) -> list[cst.CSTNode]:
    """The parts of an expression that its unit follows from."""
    match node:
        case cst.BinaryOperation():
            return [node.left, node.right]
        case cst.UnaryOperation():
            return [node.expression]
        case cst.AugAssign():
            return [node.target, node.value]
        case cst.Comparison():
            return [node.left, *(target.comparator for target in node.comparisons)]
        case cst.IfExp():
            return [node.body, node.orelse]
        case cst.Subscript() if key_of(node) is None:
            return [node.value]
        case cst.Attribute() if trace.module.loader.numeric_member(node.attr.value):
            return [node.value]  # such as `x.real`
        case cst.Call() if node in trace.calls:
            function, passed = trace.calls[node]
            is_bound = isinstance(function, Function) and function.takes_instance
            is_library = isinstance(function, Function) and function.is_stub
            return [argument.node for _, argument in passed[is_bound and not is_library :]]
    return []
