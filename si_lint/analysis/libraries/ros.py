"""The vectors in the messages of ROS. One type serves for positions, speeds and forces alike."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.libraries.fields import Fields
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.scales import differs_in_dimension
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import UNKNOWN, Declaration, Value
from si_lint.quantities.quantity import Quantity
from si_lint.units.algebra import TIME

_AXES = ("x", "y", "z")


def _fits(frame: Frame, node: cst.CSTNode, value: Value, wanted: Value, site: Site) -> bool:
    """Check a field. Controllers set speeds and forces from any error, with an implicit gain."""
    is_command = isinstance(wanted, Quantity) and wanted.dimension[TIME] != 0
    if is_command and differs_in_dimension(value, wanted):
        return True
    return conform(frame, node, value, wanted, site)


@immutable
class _Held(LibraryObject):
    """The vector in a field of a message. Each component has the field's unit."""

    field: Declaration

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        return self.field.value if node.attr.value in _AXES else UNKNOWN

    def with_attribute(self, frame: Frame, node: cst.Attribute, stored: Argument) -> Value:
        name, place = node.attr.value, self.field.place
        site = Site(Meeting.DECLARED, "the value for `{}`", name, place, stored.expression)
        _fits(frame, stored.node, stored.value, self.attribute(frame, node), site)
        return self


@immutable
class _Loose(Fields):
    """A vector made apart from any message. It is checked once it is put into one."""

    def with_attribute(self, frame: Frame, node: cst.Attribute, stored: Argument) -> Value:
        return _loose({**dict(self.entries), node.attr.value: stored.value})

    def conform_to(self, frame: Frame, node: cst.CSTNode, wanted: Value, site: Site) -> bool:
        site = site._replace(operand=None)  # a factor cannot be put on the whole vector
        return all(_fits(frame, node, value, wanted, site) for value in self.parts)


def _loose(components: dict[str, Value]) -> Value:
    known = tuple(
        (name, value)
        for name, value in components.items()
        if isinstance(value, Quantity) and not value.is_literal
    )
    return _Loose(known) if known else UNKNOWN


def _construct(call: Invocation) -> Value:
    return _loose({parameter.name: argument.value for parameter, argument in call.passed})


def _field(call: Invocation) -> Value:
    return _Held(call.function.returns) if call.function.returns else UNKNOWN


LIBRARY = Library(behaviours={"ros_vector": _construct, "ros_vector_field": _field})
