"""What an expression may evaluate to. An annotation evaluates to the same kinds of value."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias, TypeGuard

from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.places import Gap, Place
from si_lint.quantities.quantity import Quantity

# The size limit for a value in a container. Each part counts 1, and each level of nesting costs
# extra.
_MAX_PARTS = 100
_COST_OF_A_LEVEL = 6


# Never changed, but made too often to pay for a frozen class's slow constructor.
@dataclass(slots=True, unsafe_hash=True)
class Unknown:
    # A finding or a doubt made it unknown, so nothing more is said about it.
    failed: bool = False
    # Where it comes from. Kept only while a module is inspected.
    gaps: frozenset[Gap] = frozenset()
    # Whether it is unchanged since it came from its one unannotated source.
    untouched: bool = False


@immutable
class Constant:
    """None, a bool or a string. Text of unknown content is `TEXT`."""

    value: object


@immutable
class Either:
    """One quantity for each path through a branch. `branch` tells which branch it was."""

    options: tuple[Quantity, ...]
    branch: Hashable


@immutable
class Items:
    """A list, set or iterator of like elements."""

    element: Value
    declared: bool = False


@immutable
class Record:
    """A tuple, list or array of fixed length, whose items may have different units."""

    items: tuple[Value, ...]
    kind: Literal["tuple", "list", "array"] = "tuple"


@immutable
class Table:
    """A dict. `entries` holds what is known under constant keys, `value` stands for any other."""

    key: Value
    value: Value
    entries: tuple[tuple[object, Value], ...] = ()
    declared: bool = False


@immutable
class ContainerMethod:
    container: Items | Record | Table
    name: str


@immutable
class Callback:
    """A `Callable[[...], ...]`."""

    parameters: tuple[Value, ...]
    result: Value


@immutable
class Alias:
    """A type held in a variable."""

    declared: Value


@immutable
class External:
    """Something imported of which only the dotted name is known, such as `typing.Annotated`."""

    name: str


class Entity:
    """A value with its own behaviour: a module, class, function, instance or library object.

    Modules, classes and functions are unique. The others are immutable, and equal if their units
    are.
    """

    __slots__ = ()

    @property
    def has_units(self) -> bool:
        return False

    @property
    def carries_own_unit(self) -> bool:
        """Whether it knows its unit at run time, as a `timedelta` does."""
        return False

    @property
    def has_columns(self) -> bool:
        """Whether it is a table, whose units any code that holds it may change."""
        return False

    @property
    def library_name(self) -> str:
        """The bare name of a class or function that a stub defines."""
        return ""

    @property
    def parts(self) -> tuple[Value, ...]:
        """The values inside it, which count towards the bound on a container's size."""
        return ()

    @property
    def is_bounded(self) -> bool:
        """Whether it keeps its own size within bounds, so that its parts need not be counted."""
        return False

    def as_annotation(self) -> Value:
        """What an annotation that names it declares."""
        return UNKNOWN

    @property
    def takes_arguments(self) -> bool:
        """Whether the types in its brackets matter, as those of a generic class do."""
        return False

    @property
    def takes_values(self) -> bool:
        """Whether its brackets hold values rather than types, as in `Quantity[u.m]`."""
        return False

    @property
    def is_library_object(self) -> bool:
        """Whether it is a library's own kind of value, which no source code defines."""
        return False

    def as_unit(self) -> Quantity | None:
        """The unit that it names, if it is a library's unit object."""
        return None

    def with_arguments(self, arguments: tuple[Value, ...]) -> Value:
        """What it declares as an annotation, with these type arguments in brackets."""
        return self.as_annotation()

    def with_unit(self, unit: Quantity) -> Value:
        """What `Annotated[..., unit]` makes of it."""
        return self if self.carries_own_unit else unit

    def as_number(self) -> Value:
        """What it is to array arithmetic, and to a function that wants a number."""
        return self

    def element(self) -> Value:
        """What iterating over it gives."""
        return UNKNOWN

    def as_callback(self) -> Callback | None:
        """What its annotations promise of a call, for when it is one function among several."""
        return None

    def after_unseen_code(self) -> Value:
        """What is still known of it after it was passed to code that is not analysed."""
        return self

    def merged(self, other: Value, branch: Hashable) -> Value | None:
        """Merge with a different value from another path. None lets the other value decide."""
        return None


Value: TypeAlias = """(
    Quantity | Unknown | Constant | Either | Items | Record | Table | ContainerMethod | Callback
    | Alias | External | Entity
)"""

UNKNOWN = Unknown()
FAILED = Unknown(failed=True)
NONE = Constant(None)
TEXT = Constant(str)
# The element of an empty container, or the result of a function that never returns.
NOTHING = Constant(...)
# The `branch` of an `Either` whose options are readings of one text. It is right if any fits.
ANY_READING = "any reading"


class Declaration(NamedTuple):
    value: Value
    place: Place
    # For a unit that no annotation declares: why it is assumed, such as "named for km".
    evidence: str = ""

    @property
    def is_annotation(self) -> bool:
        return not (self.evidence or self.place.entry)


def has_units(value: Value) -> bool:
    """Whether a value, or an annotation, says anything of units. A literal does not."""
    if value is UNKNOWN:  # most values of most programs, so it comes first here and below
        return False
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
        case Entity():
            return value.has_units
    return isinstance(value, Either)


def has_columns(value: Value) -> TypeGuard[Entity]:
    return isinstance(value, Entity) and value.has_columns


def unknown_from(*operands: Value) -> Unknown:
    """The unknown result of an operation, which remembers why it is unknown."""
    gaps = UNKNOWN.gaps
    for operand in operands:
        if operand is not UNKNOWN and isinstance(operand, Unknown):
            if operand.failed:
                return FAILED
            gaps |= operand.gaps
    return Unknown(gaps=gaps) if gaps else UNKNOWN


def contained(value: Value) -> Value:
    """The value, limited in size so that a container that holds itself cannot grow for ever."""
    if value is UNKNOWN or type(value) is Quantity or type(value) is Constant:
        return value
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
            case Entity(is_bounded=False, parts=parts) if parts:
                pending += parts
                room -= _COST_OF_A_LEVEL
    return value if room > 0 else UNKNOWN
