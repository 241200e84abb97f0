"""SIL701: a float or an array in a signature or a field has no unit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import libcst as cst

from si_lint.analysis.declarations.annotations import (
    is_type_form,
    read_annotation,
    type_name,
    unquoted,
)
from si_lint.analysis.declarations.scope import AnnotationScope, resolved
from si_lint.analysis.guarantees.annotated import Annotatable
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.values.kinds import Alias, Record, has_units
from si_lint.rules.findings import Finding
from si_lint.source import syntax

_FLOATS = frozenset(
    "float complex floating float16 float32 float64 complexfloating complex64 complex128".split()
)
# An array of these is a mask, or holds indices or labels.
_NO_MEASURES = ("bool", "int", "uint", "str", "bytes", "signedinteger", "unsignedinteger")
_DEEPEST_ALIAS = 8
_ANNOTATE = 'write `Annotated[..., "unit"]`, with "1" for a pure number'
_OR_LIST = ", or list the name under [tool.si-lint.glossary]"


def missing_units(places: Iterable[Annotatable], path: str) -> Iterator[Finding]:
    for place in places:
        if place.kind != "variable" and _lacks_unit(place):
            node: cst.CSTNode = place.name
            advice = _ANNOTATE + _OR_LIST
            if place.kind == "result" and place.annotation:
                node, advice = place.annotation.annotation, _ANNOTATE
            span = place.scope.module.source.span(node)
            yield Finding(path, *span, "SIL701", f"{place.subject} has no unit", advice)


def _lacks_unit(place: Annotatable) -> bool:
    declared = place.declaration
    if declared and not declared.evidence:
        is_own = place.annotation and declared.place.node is place.annotation.annotation
        if not (is_own and isinstance(declared.value, Record)):  # a tuple may have one in part
            return False
    if isinstance(place.owner, Class) and place.name.value in place.owner.components:
        return False  # the `x` of a vector has the unit of the whole
    if place.annotation is None:
        default = getattr(place.default, "expression", place.default)
        return type(default) is cst.Float
    strings = place.scope.module.unit_strings
    inside = (strings.get(node) for node in syntax.nodes_in([place.annotation.annotation]))
    if any(string and string.metadata.error for string in inside):
        return False  # SIL401 reports it
    return _has_bare_number(place.scope.frame(), place.annotation.annotation, 0)


def _has_bare_number(scope: AnnotationScope, node: cst.BaseExpression, depth: int) -> bool:
    """Whether the type holds a float or an array that nothing gives a unit."""
    value = read_annotation(scope, node)
    if depth > _DEEPEST_ALIAS or (has_units(value) and not isinstance(value, Record)):
        return False
    if (text := syntax.string_of(node)) is not None:
        inner = unquoted(text)
        return inner is not None and _has_bare_number(scope, inner, depth + 1)
    if type(node) is cst.BinaryOperation:
        return any(_has_bare_number(scope, side, depth) for side in (node.left, node.right))
    form = node.value if type(node) is cst.Subscript else node
    members = syntax.indices(node) if type(node) is cst.Subscript else []
    base = resolved(scope, form)
    if isinstance(base, Alias):
        definition = scope.assigned(form)
        return definition is not None and _has_bare_number(*definition, depth + 1)
    name = type_name(base)
    if name in scope.conventions.array_types:
        # The type of the elements comes last, after any shape.
        nodes = syntax.nodes_in(members[-1:])
        return not any(syntax.last_name(part).startswith(_NO_MEASURES) for part in nodes)
    if name == "Callable" or not is_type_form(base, scope.conventions):
        return name in _FLOATS
    if name == "Annotated":
        is_declared_here = bool(members) and value != read_annotation(scope, members[0])
        members = [] if is_declared_here else members[:1]
    return any(_has_bare_number(scope, member, depth) for member in members)
