"""Binding a value to a target: a name, an attribute, an element or a tuple of these."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter import containers, glossed, local_kinds
from si_lint.analysis.interpreter.attributes import assign_attribute
from si_lint.analysis.interpreter.calls.as_called import check_function
from si_lint.analysis.interpreter.checks import check, escape
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.subscripts import assign_item
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Items,
    Record,
    Value,
)
from si_lint.analysis.values.merging import common
from si_lint.quantities.evidence import at_second_hand
from si_lint.quantities.quantity import Quantity, initialised, named


def assign(frame: Frame, target: cst.CSTNode, value: Value, source: cst.CSTNode) -> None:
    """`source` is where a finding about the value points."""
    if type(target) is cst.Name:
        _assign_name(frame, target, value, source)
        return
    if frame.observer is not None and type(target) in (cst.Attribute, cst.Subscript):
        frame.observer.checked(target, value, None)
    if type(target) is cst.Attribute:
        assign_attribute(frame, target, Argument(value, source))
    elif type(target) is cst.Subscript:
        if frame.inference is not None:
            value = frame.inference.bind(frame, target, value, source)
        assign_item(frame, target, Argument(value, source))
    elif type(target) is cst.Tuple or type(target) is cst.List:
        _unpack(frame, target, containers.as_record(value), source)


def _assign_name(frame: Frame, target: cst.Name, value: Value, source: cst.CSTNode) -> None:
    name = target.value
    declaration = frame.declaration_of(name)
    if declaration is None and frame.module.glossary is not None:
        declaration = glossed.of_variable(frame, target, value)
    if declaration is None and frame.inference is not None:
        value = frame.inference.bind(frame, target, value, source)
    if declaration is not None:
        wanted = declaration.value
        if not check(
            frame, source, value, declaration, "the value for `{}`", name
        ) or not check_function(frame, Argument(value, source), declaration, name):
            value = FAILED
        elif isinstance(value, Quantity) and isinstance(wanted, Quantity):
            value = initialised(wanted, value)
        elif (
            not (isinstance(value, Instance) and isinstance(wanted, Instance)) or wanted.is_specific
        ):
            value = wanted
    elif frame.function is None and not escape(frame, source, value):
        value = FAILED
    elif type(value) is Quantity and value.number is not None:
        value = named(value)
    elif type(value) is Quantity and value.dimension:
        value = local_kinds.under_local_name(frame, target, value, source)
    if frame.observer is not None:
        if declaration is not None:
            frame.observer.assumed(target, declaration)
        frame.observer.bound(target, value, is_declared=declaration is not None)
    frame.set(name, value)


def _unpack(frame: Frame, target: cst.Tuple | cst.List, value: Value, source: cst.CSTNode) -> None:
    elements = target.elements
    stars = [n for n, element in enumerate(elements) if type(element) is cst.StarredElement]
    parts: list[Value]
    if isinstance(value, Record) and len(value.items) >= len(elements) - len(stars):
        parts = list(value.items)
        for star in stars[:1]:
            end = star + len(parts) - len(elements) + 1
            parts[star:end] = [Items(common(parts[star:end]))]
    else:
        element = containers.iterate(value)
        if frame.inference is not None and isinstance(value, Quantity) and not value.dimension:
            # a position documented "in degrees" may also hold a height, or minutes of arc
            element = UNKNOWN
        elif type(element) is Quantity:
            element = at_second_hand(element)
        parts = [Items(element) if n in stars else element for n in range(len(elements))]
    # Only a tuple or list literal can be repaired item by item. For any other source, a finding
    # names the target.
    written = source.elements if isinstance(source, (cst.Tuple, cst.List)) else ()
    is_parallel = len(written) == len(elements) and not stars
    for n, (element_node, part) in enumerate(zip(elements, parts, strict=False)):
        assign(frame, element_node.value, part, written[n].value if is_parallel else element_node)
