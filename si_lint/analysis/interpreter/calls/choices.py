"""The constants that a `Literal[...]` annotation lists, and whether an argument is one of them."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.scopes import FROM_IMPORTS, Module
from si_lint.analysis.values.kinds import TEXT, Constant, Either
from si_lint.source import syntax

_KEYWORDS = {"None": None, "True": True, "False": False}
# Bounds the search through aliases, which may form a cycle.
_MAX_DEPTH = 12


class Member(NamedTuple):
    """A named constant, such as `Unit.KM`. It is recognised by its last name."""

    name: str


# Stands for an argument or a type that no list of constants describes.
OPEN = Member("")
# By parameter: the constants that it accepts.
Choices = Mapping[str, frozenset[Hashable]]


def _written(node: cst.CSTNode) -> Hashable:
    if (text := syntax.string_of(node)) is not None:
        return text
    if type(node) is cst.Integer:
        return node.evaluated_value
    name = syntax.last_name(node) if syntax.dotted_name(node) else ""
    return _KEYWORDS.get(name, Member(name))


def _aliased(module: Module, name: str, depth: int) -> Iterator[Hashable]:
    """The constants of an alias that the module defines or imports."""
    bindings = module.names.bindings.get(name, ())
    statement, target = bindings[0] if len(bindings) == 1 else (None, None)
    if isinstance(statement, (cst.Assign, cst.AnnAssign, cst.TypeAlias)) and statement.value:
        return _listed(module, statement.value, depth + 1)
    if isinstance(statement, FROM_IMPORTS) and isinstance(target, cst.ImportAlias):
        source = module.loader.source_of(module, statement)
        if isinstance(source, Module) and depth < _MAX_DEPTH:
            return _aliased(source, syntax.last_name(target.name), depth + 1)
    return iter([OPEN])


def _listed(module: Module, node: cst.CSTNode, depth: int = 0) -> Iterator[Hashable]:
    form = syntax.last_name(node) if depth < _MAX_DEPTH else ""
    if type(node) is cst.BinaryOperation:
        yield from _listed(module, node.left, depth)
        yield from _listed(module, node.right, depth)
    elif type(node) is cst.Subscript and form == "Literal":
        yield from map(_written, syntax.indices(node))
    elif type(node) is cst.Subscript and form in ("Union", "Optional"):
        yield from [None] * (form == "Optional")
        for member in syntax.indices(node):
            yield from _listed(module, member, depth)
    elif type(node) is cst.Name and form:
        yield from [None] if form == "None" else _aliased(module, form, depth)
    else:
        yield OPEN


def choices_of(signature: Function) -> Choices:
    """The parameters that accept nothing but listed constants."""
    if choices_of not in signature.summaries:
        listed = (
            (p.name, frozenset(_listed(signature.module, p.node.annotation.annotation)))
            for p in signature.parameters
            if p.node and p.node.annotation and not p.declaration
        )
        signature.summaries[choices_of] = {
            name: constants for name, constants in listed if OPEN not in constants
        }
    found: Choices = signature.summaries[choices_of]
    return found


def _constant_in(argument: Argument, arguments: Sequence[Argument]) -> Hashable:
    """The constant that an argument certainly holds, or else what its code spells."""
    value, written = argument.value, _written(argument.node) if argument.expression else OPEN
    if not isinstance(written, Member):
        return written
    # An attribute may be changed from outside. A value with one unit for each path may have taken
    # its path by this very constant.
    if type(argument.node) is cst.Attribute or any(type(a.value) is Either for a in arguments):
        return written
    return value.value if isinstance(value, Constant) and value is not TEXT else written


def is_among(
    argument: Argument,
    arguments: Sequence[Argument],
    constants: frozenset[Hashable],
    signatures: Sequence[Function],
) -> bool | None:
    """Whether one of a call's arguments is among the constants. None if it may or may not be."""
    constant = _constant_in(argument, arguments)
    if constant in constants:
        return True
    is_named = any(isinstance(listed, Member) for listed in constants)
    if not isinstance(constant, Member):
        return None if is_named else False  # a named constant may have any value
    is_listed = any(constant in other for s in signatures for other in choices_of(s).values())
    return False if is_named and is_listed else None
