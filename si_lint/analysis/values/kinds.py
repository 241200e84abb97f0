"""What an expression may evaluate to. An annotation evaluates to the same kinds of value."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from si_lint.quantities.quantity import Quantity

if TYPE_CHECKING:
    import libcst as cst

    from si_lint.analysis.symbols.classes import Class
    from si_lint.analysis.symbols.functions import Function
    from si_lint.analysis.symbols.namespaces import Module

_MAX_PARTS = 100
_COST_OF_A_LEVEL = 6


class Place(NamedTuple):
    module: Module
    node: cst.CSTNode


class Gap(NamedTuple):
    """A place that could take an annotation, and for lack of one gives an unknown value."""

    place: Place
    description: str


@dataclass(frozen=True, slots=True)
class Unknown:
    # A finding or a doubt made it unknown, so nothing more is said about it.
    failed: bool = False
    # Where it comes from. Kept only while a module is inspected.
    gaps: frozenset[Gap] = frozenset()
    # Whether it is still the very value that entered through its one gap.
    untouched: bool = False


@dataclass(frozen=True, slots=True)
class Constant:
    """None, a bool or a string. Text of unknown content is `TEXT`."""

    value: object


@dataclass(frozen=True, slots=True)
class Either:
    """One quantity for each path through a branch. `branch` tells which branch it was."""

    options: tuple[Quantity, ...]
    branch: Hashable


@dataclass(frozen=True, slots=True)
class Items:
    """A list, set or iterator of like elements."""

    element: Value
    declared: bool = False


@dataclass(frozen=True, slots=True)
class Record:
    """A display of fixed length, whose items may have unlike units."""

    items: tuple[Value, ...]
    kind: Literal["tuple", "list", "array"] = "tuple"


@dataclass(frozen=True, slots=True)
class Table:
    """A dict. `entries` holds what is known under constant keys, `value` stands for any other."""

    key: Value
    value: Value
    entries: tuple[tuple[object, Value], ...] = ()
    declared: bool = False


@dataclass(frozen=True, slots=True)
class Instance:
    cls: Class
    # The unit variables that the constructor bound.
    variables: tuple[tuple[str, Value], ...] = ()


@dataclass(frozen=True, slots=True)
class Super:
    cls: Class


@dataclass(frozen=True, slots=True)
class Method:
    function: Function
    receiver: Value


@dataclass(frozen=True, slots=True)
class ContainerMethod:
    container: Items | Record | Table
    name: str


@dataclass(frozen=True, slots=True)
class Callback:
    """A `Callable[[...], ...]`."""

    parameters: tuple[Value, ...]
    result: Value


@dataclass(frozen=True, slots=True)
class Alias:
    """A type held in a variable."""

    declared: Value


@dataclass(frozen=True, slots=True)
class External:
    """Something imported of which only the dotted name is known, such as `typing.Annotated`."""

    name: str


Value: TypeAlias = """(
    Quantity | Unknown | Constant | Either | Items | Record | Table | Instance | Super | Method
    | ContainerMethod | Callback | Alias | External | Class | Function | Module
)"""

UNKNOWN = Unknown()
FAILED = Unknown(failed=True)
NONE = Constant(None)
TEXT = Constant(str)
# The element of an empty container, or the result of a function that never returns.
NOTHING = Constant(...)


class Declaration(NamedTuple):
    value: Value
    place: Place


def has_units(value: Value) -> bool:
    """Whether a value, or an annotation, says anything of units. A literal does not."""
    match value:
        case Quantity():
            return not value.is_literal
        case Items(element) | Alias(element):
            return has_units(element)
        case Record(items):
            return any(map(has_units, items))
        case Table(key, other, entries):
            return has_units(key) or has_units(other) or any(has_units(v) for _, v in entries)
        case Callback(parameters, result):
            return has_units(result) or any(map(has_units, parameters))
    return isinstance(value, (Either, Instance))


def unknown_from(*operands: Value) -> Unknown:
    """The unknown result of an operation, which remembers why it is unknown."""
    gaps: frozenset[Gap] = frozenset()
    for operand in operands:
        if type(operand) is Unknown:
            if operand.failed:
                return FAILED
            gaps |= operand.gaps
    return Unknown(gaps=gaps) if gaps else UNKNOWN


def contained(value: Value) -> Value:
    """A value fit to go into a container. The bound keeps self-containing ones small."""
    pending, room = [value], _MAX_PARTS
    while pending and room > 0:
        match pending.pop():
            case Items(element):
                pending.append(element)
                room -= _COST_OF_A_LEVEL
            case Record(items):
                pending += items
                room -= _COST_OF_A_LEVEL + len(items)
            case Callback(parameters, result):
                pending += (*parameters, result)
                room -= _COST_OF_A_LEVEL + len(parameters)
            case Table(key, other, entries):
                pending += (key, other, *(item for _, item in entries))
                room -= _COST_OF_A_LEVEL + len(entries)
    return value if room > 0 else UNKNOWN
