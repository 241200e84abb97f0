"""The names by which libraries' decorators, bases and types are recognised."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, fields

Names = tuple[str, ...]


@dataclass(frozen=True)
class Conventions:
    # Types that stand for one number or many, in one unit.
    array_types: Names = ()
    # Types that only wrap the type in their brackets.
    wrapping_types: Names = ()
    text_types: Names = ()
    # Decorators after which a call still does what the body says.
    transparent_decorators: Names = ()
    property_decorators: Names = ()
    # Decorators under which scales are converted at run time.
    converting_decorators: Names = ()
    # Decorators and bases by which a class's fields make its constructor.
    record_decorators: Names = ()
    record_bases: Names = ()
    # Those of the decorators that drop a field's leading underscore from its argument.
    unveiling_decorators: Names = ()
    # Calls that describe a field, and those of them that make one even without an annotation.
    field_makers: Names = ()
    bare_field_makers: Names = ()
    # `Base.method`, for methods of an unseen base that give an instance, or a copy of one.
    instance_makers: Names = ()
    instance_copiers: Names = ()
    # Dotted names of functions that copy a record with some fields changed, and that never return.
    record_copiers: Names = ()
    exits: Names = ()
    # A quantity does not know its type, so its attributes are sought in each of these in turn.
    numeric_classes: Names = ()


def united(parts: Iterable[Conventions]) -> Conventions:
    listed = list(parts)
    names = (field.name for field in fields(Conventions))
    return Conventions(**{n: tuple(x for part in listed for x in getattr(part, n)) for n in names})
