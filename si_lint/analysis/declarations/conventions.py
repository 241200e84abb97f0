"""The names by which libraries' decorators, bases and types are recognised."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any

import libcst as cst

from si_lint.analysis.values.kinds import Value
from si_lint.units.catalogue import Catalogue

Names = tuple[str, ...]
# From the owner of an attribute, and its code. None if the name tells nothing there.
Telling = Callable[[Value, cst.CSTNode], "Value | None"]


@dataclass(frozen=True)
class Conventions:
    # Types that stand for one number or many, in one unit.
    array_types: Names = ()
    # What makes the value of an array that is declared with a unit for each element.
    array_makers: tuple[Callable[..., Value], ...] = ()
    # Types that only wrap the type in their brackets.
    wrapping_types: Names = ()
    text_types: Names = ()
    # Decorators after which a call still does what the body says.
    transparent_decorators: Names = ()
    property_decorators: Names = ()
    # Decorators under which scales are converted at run time.
    converting_decorators: Names = ()
    # Decorators that may declare the units of a signature, by evaluating to a `Wrapping`.
    declaring_decorators: Names = ()
    # Decorators after which a call gives something else than the body, such as its derivative.
    transforming_decorators: Names = ()
    # Decorators and bases by which a class's fields make its constructor.
    record_decorators: Names = ()
    record_bases: Names = ()
    # Those of the decorators that drop a field's leading underscore from its argument.
    unveiling_decorators: Names = ()
    # Those of the decorators that move a redefined field to the end.
    reordering_decorators: Names = ()
    # What may convert a model's input: decorators of methods, for the fields that they name and
    # for all fields, and calls among the metadata of a field's annotation.
    field_validators: Names = ()
    model_validators: Names = ()
    annotated_validators: Names = ()
    # Calls that describe a field, and those of them that make one even without an annotation.
    field_makers: Names = ()
    bare_field_makers: Names = ()
    # Their keywords that take a dict for other tools, in which a unit may stand.
    field_options: Names = ()
    # `Base.method`, for methods of an unseen base that give an instance, or a copy of one.
    instance_makers: Names = ()
    instance_copiers: Names = ()
    # Such methods, and dotted names of functions, that give the fields of a record as a dict.
    instance_mappers: Names = ()
    record_mappers: Names = ()
    # Dotted names of functions that copy a record with some fields changed, and that never return.
    record_copiers: Names = ()
    exits: Names = ()
    # Dotted names of types whose instances take any attribute, and start with their keywords.
    namespace_types: Names = ()
    # A quantity does not know its type, so its attributes are sought in each of these in turn.
    numeric_classes: Names = ()
    # Attributes through which all the numbers of an array are replaced.
    data_attributes: Names = ()
    # Functions and members that may give the very numbers of an array, rather than a copy.
    views: Names = ()
    # Types whose instances are a library's own kind of value, even while nothing is known of them.
    object_types: Names = ()
    # By module: the names that no signature can describe, such as unit objects.
    module_members: Mapping[str, Callable[[str, Catalogue], Value | None]] = field(
        default_factory=dict
    )
    # Attributes whose very name tells the library, from the number or unknown that has them.
    telling_members: Mapping[str, Telling] = field(default_factory=dict)


def _joined(values: list[Any]) -> Any:
    if isinstance(values[0], Mapping):
        return {key: item for value in values for key, item in value.items()}
    return tuple(item for value in values for item in value)


def united(parts: Iterable[Conventions]) -> Conventions:
    listed = list(parts)
    names = (item.name for item in fields(Conventions))
    return Conventions(**{n: _joined([getattr(part, n) for part in listed]) for n in names})
