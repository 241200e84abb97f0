"""What a class's syntax tells of its fields: which are like components, and which are generic."""

from __future__ import annotations

from collections.abc import Iterator

import libcst as cst

from si_lint.source import syntax

_AXES = frozenset("x y z north east down up".split())


def annotated_fields(node: cst.ClassDef) -> Iterator[tuple[str, cst.BaseExpression]]:
    for statement in syntax.statements_in(node.body.body):
        if type(statement) is cst.AnnAssign and type(statement.target) is cst.Name:
            yield statement.target.value, statement.annotation.annotation


def is_init_only(annotation: cst.BaseExpression) -> bool:
    """Whether a field is only an argument of the constructor, and no attribute."""
    return syntax.last_name(annotation) == "InitVar"


def axes_among(names: list[str]) -> list[str]:
    """All the names, if they are nothing but the axes of a frame."""
    return names if len(names) > 1 and _AXES.issuperset(names) else []


def added_pairwise(method: cst.FunctionDef) -> list[str]:
    """The attributes that `__add__` adds like to like: `self.x + other.x`."""
    names = []
    for statement in syntax.statements_in(method.body.body):
        if type(statement) is cst.Return and type(statement.value) is cst.Call:
            for term in (argument.value for argument in statement.value.args):
                if type(term) is cst.BinaryOperation and type(term.operator) is cst.Add:
                    left, right = term.left, term.right
                    if type(left) is cst.Attribute and type(right) is cst.Attribute:
                        names += [left.attr.value] * (left.attr.value == right.attr.value)
    return list(dict.fromkeys(names))


def type_parameters(node: cst.ClassDef) -> list[str]:
    if node.type_parameters is not None:
        return [item.param.name.value for item in node.type_parameters.params]
    for base in (base.value for base in node.bases):
        if type(base) is cst.Subscript and syntax.last_name(base) in ("Generic", "Protocol"):
            return [syntax.last_name(index) for index in syntax.indices(base)]
    return []
