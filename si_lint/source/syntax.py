"""Small questions about LibCST nodes, answered without its visitors, which are slow."""

from __future__ import annotations

import gc
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import libcst as cst

# LibCST's node classes have an abstract base, which makes `isinstance` slow where it fails.
# Hot paths therefore compare `type(node)`.

_WITH_BLOCKS = frozenset((cst.If, cst.Else, cst.For, cst.While, cst.With, cst.Try, cst.TryStar))
_WITH_TARGET = frozenset((cst.AnnAssign, cst.AugAssign, cst.For, cst.CompFor))
DEFINITIONS = frozenset((cst.FunctionDef, cst.ClassDef))
_BLANKS = (cst.BaseParenthesizableWhitespace, cst.TrailingWhitespace, cst.EmptyLine)
_CONTAINERS = frozenset(
    {tuple, list}
    | {
        kind
        for kind in vars(cst).values()
        if isinstance(kind, type) and cst.CSTNode in kind.__mro__ and not issubclass(kind, _BLANKS)
    }
)


def nodes_in(roots: Sequence[cst.CSTNode]) -> list[Any]:
    """Every node but whitespace, and their sequences, at a small part of the cost of a visitor."""
    found: list[Any] = []
    level: Sequence[object] = roots
    while level:
        found += level
        level = [child for child in gc.get_referents(*level) if type(child) in _CONTAINERS]
    return found


def string_of(node: cst.CSTNode) -> str | None:
    """The value of a plain string literal."""
    if type(node) is cst.SimpleString:
        text = node.value
        if text[0] in "'\"" and "\\" not in text and text[1] != text[0]:
            return text[1:-1]
    elif type(node) is not cst.ConcatenatedString:
        return None
    try:
        value = node.evaluated_value
    except (SyntaxError, ValueError):
        return None
    return value if isinstance(value, str) else None


def dotted_name(node: cst.CSTNode | None) -> str | None:
    """`a.b.c` as text; None for any other expression."""
    if type(node) is not cst.Attribute:
        return node.value if type(node) is cst.Name else None
    parts = []
    while type(node) is cst.Attribute:
        parts.append(node.attr.value)
        node = node.value
    return ".".join((node.value, *reversed(parts))) if type(node) is cst.Name else None


def last_name(node: cst.CSTNode) -> str:
    """The name by which a decorator or base class is known: `cache` for `functools.cache()`."""
    if type(node) is cst.Name:
        return node.value
    if type(node) is cst.Call:
        return last_name(node.func)
    if type(node) is cst.Subscript:
        return last_name(node.value)
    return (dotted_name(node) or "").rpartition(".")[2]


def indices(node: cst.Subscript) -> list[cst.BaseExpression]:
    """The expressions between the brackets, without the slices."""
    return [item.slice.value for item in node.slice if type(item.slice) is cst.Index]


def keyword_argument(node: cst.CSTNode | None, name: str) -> cst.BaseExpression | None:
    if type(node) is cst.Call:
        for argument in node.args:
            if argument.keyword and argument.keyword.value == name:
                return argument.value
    return None


def has_flag(node: cst.CSTNode | None, name: str, value: bool) -> bool:
    """Whether a call says `name=True`, or `name=False`."""
    return dotted_name(keyword_argument(node, name)) == str(value)


def statements_in(body: Iterable[cst.CSTNode], nested: bool = False) -> list[cst.CSTNode]:
    """Each statement of one scope in order, with those of inner scopes too if `nested`."""
    found: list[cst.CSTNode] = []
    pending = list(body)[::-1]
    while pending:
        node = pending.pop()
        if type(node) is cst.SimpleStatementLine:
            found += node.body
            continue
        found.append(node)
        if type(node) is cst.Match:
            pending += [statement for case in node.cases for statement in case.body.body][::-1]
        elif type(node) in _WITH_BLOCKS or (nested and type(node) in DEFINITIONS):
            if orelse := getattr(node, "orelse", None):
                pending.append(orelse)
            if type(node) is cst.Try or type(node) is cst.TryStar:
                for clause in (node.finalbody, *node.handlers[::-1]):
                    pending += clause.body.body[::-1] if clause else ()
            pending += node.body.body[::-1]  # type: ignore[attr-defined]
    return found


def named_parameters(function: cst.FunctionDef | cst.Lambda) -> list[cst.Param]:
    """All but `*args` and `**kwargs`."""
    params = function.params
    return [*params.posonly_params, *params.params, *params.kwonly_params]


def signature_names(body: Iterable[cst.CSTNode]) -> Iterator[cst.Name]:
    """The names of all functions and their parameters, in an order that no annotation changes."""
    for node in statements_in(body, nested=True):
        if type(node) is cst.FunctionDef:
            yield node.name
            yield from (parameter.name for parameter in named_parameters(node))


def targets_of(statement: cst.CSTNode) -> list[cst.BaseExpression]:
    """The names, attributes and subscripts that a statement assigns."""
    pending: list[cst.BaseExpression]
    if type(statement) is cst.Assign:
        pending = [target.target for target in statement.targets]
    elif type(statement) in _WITH_TARGET:
        pending = [statement.target]  # type: ignore[attr-defined]
    elif type(statement) is cst.With:
        pending = [item.asname.name for item in statement.items if item.asname]
    else:
        return []
    found: list[cst.BaseExpression] = []
    while pending:
        target = pending.pop()
        if type(target) is cst.Tuple or type(target) is cst.List:
            pending += (element.value for element in target.elements)
        else:
            found.append(target)
    return found
