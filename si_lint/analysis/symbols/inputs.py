"""What a model's constructor does to its input: validators that convert it, and other keywords.

A field's annotation gives the unit of the stored value. Where a converter or validator runs
first, the caller may rightly pass another unit.
"""

from __future__ import annotations

from collections.abc import Iterator

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.declarations.scope import AnnotationScope, resolved
from si_lint.analysis.symbols.functions import Function
from si_lint.source import syntax

EVERY_FIELD = "*"
_DEEPEST_ALIAS = 4


def _changes(function: cst.FunctionDef | cst.Lambda) -> bool:
    """False only for a validator that plainly gives back the value that it was given."""
    names = (parameter.name.value for parameter in syntax.named_parameters(function))
    given = next((name for name in names if name not in ("cls", "self")), None)
    if isinstance(function, cst.Lambda):
        return syntax.dotted_name(function.body) != given
    for statement in syntax.statements_in(function.body.body):
        if type(statement) is cst.Return and syntax.dotted_name(statement.value) != given:
            return True
        for target in syntax.targets_of(statement):
            while type(target) is cst.Subscript or type(target) is cst.Attribute:
                target = target.value
            if syntax.dotted_name(target) == given:
                return True
    return False


def converted_by_method(method: cst.FunctionDef, conventions: Conventions) -> Iterator[str]:
    """The fields that a decorated method may convert."""
    for decorator in (item.decorator for item in method.decorators):
        name = syntax.last_name(decorator)
        if name in conventions.field_validators and type(decorator) is cst.Call:
            if _changes(method):
                fields = (a.value for a in decorator.args if a.keyword is None)
                yield from (syntax.string_of(field) or EVERY_FIELD for field in fields)
        elif name in conventions.model_validators:
            mode = syntax.keyword_argument(decorator, "mode")
            if mode is None or syntax.string_of(mode) != "after":
                yield EVERY_FIELD


def _calls_in(
    scope: AnnotationScope, annotation: cst.CSTNode, depth: int = 0
) -> Iterator[tuple[AnnotationScope, cst.Call]]:
    """The calls among an annotation's metadata, also behind the names of aliases."""
    if type(annotation) is cst.Call:
        yield scope, annotation
    elif type(annotation) is cst.Subscript:
        for part in (annotation.value, *syntax.indices(annotation)):
            yield from _calls_in(scope, part, depth)
    elif type(annotation) is cst.BinaryOperation:
        for part in (annotation.left, annotation.right):
            yield from _calls_in(scope, part, depth)
    elif depth < _DEEPEST_ALIAS and (definition := scope.assigned(annotation)):
        yield from _calls_in(*definition, depth + 1)


def has_converter(scope: AnnotationScope, field: cst.AnnAssign) -> bool:
    """Whether the field's own definition names a function that may convert it."""
    if syntax.keyword_argument(field.value, "converter"):
        return True
    for home, call in _calls_in(scope, field.annotation.annotation):
        if syntax.last_name(call) in scope.conventions.annotated_validators and call.args:
            node = call.args[0].value
            named = resolved(home, node)
            function = named.node if isinstance(named, Function) and not named.is_stub else node
            if not isinstance(function, (cst.FunctionDef, cst.Lambda)) or _changes(function):
                return True
    return False


def aliases(scope: AnnotationScope, field: cst.AnnAssign) -> Iterator[str]:
    """The other keywords by which a constructor takes the field."""
    calls = [field.value, *(call for _, call in _calls_in(scope, field.annotation.annotation))]
    for call in calls:
        if call and syntax.last_name(call) in scope.conventions.field_makers:
            options = (syntax.keyword_argument(call, key) for key in ("validation_alias", "alias"))
            if (alias := next(filter(None, options), None)) and (text := syntax.string_of(alias)):
                yield text
