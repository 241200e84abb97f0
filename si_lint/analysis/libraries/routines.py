"""Functions, types and methods of a library that give or take its own kind of value."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

import libcst as cst

from si_lint.analysis.declarations.annotations import read_annotation
from si_lint.analysis.interpreter import containers
from si_lint.analysis.interpreter.calls import callees
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import NONE, UNKNOWN, Alias, Constant, Value

_Receiver = TypeVar("_Receiver", covariant=True)


def text_of(value: Value | None) -> str | None:
    return value.value if isinstance(value, Constant) and isinstance(value.value, str) else None


@immutable
class Call(Generic[_Receiver]):
    frame: Frame
    node: cst.CSTNode
    name: str
    receiver: _Receiver
    arguments: list[Argument]

    @property
    def positional(self) -> list[Argument]:
        return [argument for argument in self.arguments if argument.keyword is None]

    @property
    def keywords(self) -> list[Argument]:
        return [argument for argument in self.arguments if argument.keyword is not None]

    @property
    def is_spread(self) -> bool:
        return any(argument.is_spread for argument in self.arguments)

    def argument(self, position: int | None, *names: str) -> Argument | None:
        """The argument for a parameter, unless it is left out or None."""
        found = [a for a in self.arguments if a.keyword in names]
        if position is not None:
            found += self.positional[position : position + 1]
        if found and found[0].is_spread:
            return found[0]._replace(value=UNKNOWN)
        return found[0] if found and found[0].value != NONE else None

    def value(self, position: int | None, *names: str) -> Value | None:
        argument = self.argument(position, *names)
        return argument and argument.value

    def text(self, position: int | None, *names: str) -> str | None:
        return text_of(self.value(position, *names))

    def may_switch_on(self, name: str) -> bool:
        return self.value(None, name) not in (None, Constant(False))

    def change_receiver(self, value: Value) -> None:
        if type(self.node) is cst.Call and type(self.node.func) is cst.Attribute:
            containers.replace_variable(self.frame, self.node.func.value, value)


Work = Callable[[Call[Any]], Value]


@immutable
class Routine(LibraryObject):
    work: Work
    name: str = ""
    receiver: Value = NONE

    def call(self, frame: Frame, node: cst.CSTNode, arguments: list[Argument]) -> Value:
        return self.work(Call(frame, node, self.name, self.receiver, arguments))


@dataclass(frozen=True, eq=False)
class LibraryType(LibraryObject):
    name: str
    # An instance of which nothing is known.
    blank: Value
    construct: Work
    # What `Type[argument]` declares.
    specialise: Callable[[Value], Value] | None = None
    class_methods: Mapping[str, Work] = field(default_factory=dict)

    @property
    def library_name(self) -> str:
        return self.name

    @property
    def takes_values(self) -> bool:
        return self.specialise is not None

    def as_annotation(self) -> Value:
        return self.blank

    def with_arguments(self, arguments: tuple[Value, ...]) -> Value:
        return self.specialise(arguments[0]) if self.specialise else self.blank

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        return Alias(read_annotation(frame, node))

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        work = self.class_methods.get(node.attr.value)
        return Routine(work, node.attr.value, self.blank) if work else UNKNOWN

    def call(self, frame: Frame, node: cst.CSTNode, arguments: list[Argument]) -> Value:
        return self.construct(Call(frame, node, self.name, self.blank, arguments))


def numeric_member(frame: Frame, name: str) -> Function | None:
    member = frame.module.loader.numeric_member(name)
    return member if isinstance(member, Function) else None


def on_number(call: Call[Any], number: Value) -> Value:
    """What the method of that name gives for an array or a column."""
    member = numeric_member(call.frame, call.name)
    if member is None:
        return UNKNOWN
    return callees.call(call.frame, call.node, Method(member, number), call.arguments)
