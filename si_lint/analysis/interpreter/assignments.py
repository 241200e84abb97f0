"""Binding a value to a target: a name, an attribute, an element or a tuple of these."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter import arithmetic, containers
from si_lint.analysis.interpreter.attributes import assign_attribute
from si_lint.analysis.interpreter.calls.bodies import under_name
from si_lint.analysis.interpreter.calls.callees import call_special
from si_lint.analysis.interpreter.checks import check, escape
from si_lint.analysis.interpreter.frames import Frame, evaluate
from si_lint.analysis.interpreter.subscripts import evaluate_index
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Constant,
    Either,
    Instance,
    Items,
    Record,
    Table,
    Value,
)
from si_lint.analysis.values.merging import common
from si_lint.quantities.factors import CONVERSION_ROLES, Role, has_role
from si_lint.quantities.quantity import Quantity, initialised, named
from si_lint.source import syntax


def assign(frame: Frame, target: cst.CSTNode, value: Value, source: cst.CSTNode) -> None:
    """`source` is where a finding about the value points."""
    if type(target) is cst.Name:
        _assign_name(frame, target, value, source)
    elif type(target) is cst.Attribute:
        assign_attribute(frame, target, Argument(value, source))
    elif type(target) is cst.Subscript:
        _assign_item(frame, target, Argument(value, source))
    elif type(target) is cst.Tuple or type(target) is cst.List:
        _unpack(frame, target, containers.as_record(value), source)


def _assign_name(frame: Frame, target: cst.Name, value: Value, source: cst.CSTNode) -> None:
    name = target.value
    declaration = frame.declaration_of(name)
    if declaration is not None:
        wanted = declaration.value
        if not check(frame, source, value, declaration, "the value for `{}`", name):
            value = FAILED
        elif isinstance(value, Quantity) and isinstance(wanted, Quantity):
            value = under_name(name, initialised(wanted, value))
        elif not (isinstance(value, Instance) and isinstance(wanted, Instance)):
            value = wanted
    elif frame.function is None and not escape(frame, source, value):
        value = FAILED
    elif type(value) is Quantity and value.number is not None:
        value = named(value)
    if frame.observer is not None:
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
        parts = [Items(element) if n in stars else element for n in range(len(elements))]
    # Only a display can be repaired part by part. Any other source is named by its target.
    written = source.elements if isinstance(source, (cst.Tuple, cst.List)) else ()
    is_parallel = len(written) == len(elements) and not stars
    for n, (element_node, part) in enumerate(zip(elements, parts, strict=False)):
        assign(frame, element_node.value, part, written[n].value if is_parallel else element_node)


def _takes_everything(target: cst.Subscript) -> bool:
    """Whether the subscript is `[:]` or `[...]`."""
    for item in target.slice:
        part = item.slice
        if isinstance(part, cst.Slice) and not (part.lower or part.upper or part.step):
            continue
        if not (isinstance(part, cst.Index) and isinstance(part.value, cst.Ellipsis)):
            return False
    return True


def _assign_item(frame: Frame, target: cst.Subscript, stored: Argument) -> None:
    container, index = evaluate(frame, target.value), evaluate_index(frame, target)
    key = containers.key_of(index) if index else None
    match container:
        case Quantity() | Either():
            _store_in_array(frame, target, container, index, stored)
        case Items() | Record() | Table():
            if index is None:
                stored = Argument(containers.iterate(stored.value), target)
            after = containers.with_item(frame, container, index or UNKNOWN, stored)
            if after != container:
                containers.replace_variable(frame, target.value, after)
        case Instance(cls) if isinstance(key, str) and (field := cls.declaration_of(key)):
            check(frame, stored.node, stored.value, field, "entry `{}`", key)
        case Instance():
            position = Argument(index or UNKNOWN, target)
            call_special(frame, target, container, "__setitem__", position, stored)


def _is_converted(array: Value, element: Value) -> bool:
    """Whether an element goes back into its array with a conversion: `y[i] *= 1000`."""
    if not (isinstance(array, Quantity) and isinstance(element, Quantity)):
        return False
    added = element.factors[len(array.factors) :]
    is_converted = has_role(added, Role.PI, *CONVERSION_ROLES)
    return element.unit == array.unit and (is_converted or element.points != array.points)


def _store_in_array(
    frame: Frame,
    target: cst.Subscript,
    array: Quantity | Either,
    index: Value | None,
    stored: Argument,
) -> None:
    name = syntax.dotted_name(target.value) or ""
    is_plain_local = name in frame.variables and frame.declaration_of(name) is None
    if isinstance(index, Constant) and isinstance(index.value, str):
        return  # a column or a coordinate, which has a unit of its own
    is_open = is_plain_local and _is_converted(array, stored.value)
    if is_open or (isinstance(array, Quantity) and array.is_literal):
        containers.replace_variable(frame, target.value, UNKNOWN)
    elif is_plain_local and _takes_everything(target):
        containers.replace_variable(frame, target.value, arithmetic.each(stored.value, lambda q: q))
    else:
        arithmetic.combine(
            frame, stored.node, arithmetic.STORE, array, stored.value, stored.expression
        )
