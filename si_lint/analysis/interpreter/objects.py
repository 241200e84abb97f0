"""A library's own kind of value, such as a table: the interpreter asks it what each use gives."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.faults import Site
from si_lint.analysis.values.kinds import UNKNOWN, Entity, Value


class LibraryObject(Entity):
    """Immutable. A method that changes the object gives the object as it is afterwards."""

    __slots__ = ()

    @property
    def is_library_object(self) -> bool:
        return True

    def as_number(self) -> Value:
        return UNKNOWN

    def as_record(self) -> Value:
        """The tuple that it unpacks to, if its length is known."""
        return self

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        return UNKNOWN

    def with_attribute(self, frame: Frame, node: cst.Attribute, stored: Argument) -> Value:
        return self

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        """The object evaluates the indices itself."""
        return UNKNOWN

    def with_item(self, frame: Frame, node: cst.Subscript, stored: Argument) -> Value:
        return UNKNOWN

    def call(self, frame: Frame, node: cst.CSTNode, arguments: list[Argument]) -> Value:
        return UNKNOWN

    def operate(
        self, frame: Frame, node: cst.CSTNode, method: str, left: Argument, right: Argument
    ) -> Value | None:
        """A binary operator, such as "add" or "compare", of which this is one operand.

        None leaves it to the other operand, and then to arithmetic on `as_number`.
        """
        return None

    def negated(self) -> Value:
        return self

    def conform_to(self, frame: Frame, node: cst.CSTNode, wanted: Value, site: Site) -> bool | None:
        """Whether it fits a declaration. None leaves that to `as_number`."""
        return None

    def accept(self, frame: Frame, node: cst.CSTNode, value: Value, site: Site) -> bool:
        """As a declaration: whether a value fits it."""
        return True
