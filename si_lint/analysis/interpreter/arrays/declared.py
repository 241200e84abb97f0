"""Checking an array, element by element, against an annotation that gives a unit for each."""

from __future__ import annotations

from collections.abc import Iterator

import libcst as cst

from si_lint.analysis.interpreter.arrays.layout import Layout, cells, depth_of, spelled_out
from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Site
from si_lint.analysis.values.kinds import (
    Value,
)
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import ANY_NUMBER, Quantity
from si_lint.source import syntax

_MAKERS = ("array", "asarray", "tensor")


def _declared_pairs(
    found: Value, wanted: Value, node: cst.CSTNode, index: tuple[object, ...] = ()
) -> Iterator[tuple[Value, Value, cst.CSTNode, tuple[object, ...]]]:
    """Each element with its declared unit, its code and its index, as far as the shapes agree."""
    if not isinstance(wanted, Layout):
        if not isinstance(found, Layout) or len(found.parts) == 1:  # as in a column vector
            yield (
                as_number(found) if depth_of(found) > 1 else next(cells(found)),
                wanted,
                node,
                index,
            )
        return
    if not isinstance(found, Layout):
        found = Layout((), found)
    if found.is_scattered or (found.is_vague and depth_of(found) > 1):
        return
    if not wanted.is_fixed:
        for part in found.parts if depth_of(found) == depth_of(wanted) else ():
            yield from _declared_pairs(part, wanted.rest, node, (*index, ":"))
        return
    length = len(wanted.head)
    if found.is_joined:  # in a concatenation, only the first and last slots have a known unit
        parts = (found.head[0], *[ANY_NUMBER] * (length - 2), found.head[-1])
    else:
        parts = found.head if found.is_fixed else spelled_out(found, length)
    if len(parts) != length or (not found.is_fixed and depth_of(found) > depth_of(wanted)):
        return
    written = written_slots(node)
    for n, (part, unit) in enumerate(zip(parts, wanted.head, strict=True)):
        code = written[n] if len(written) == length else node
        yield from _declared_pairs(part, unit, code, (*index, n))


def conform_to_declared(
    frame: Frame, node: cst.CSTNode, array: Value, declared: Layout, site: Site
) -> bool:
    if isinstance(array, Quantity) and not written_slots(node):
        # An array that was taken to have one unit may have been padded with zeros.
        units = (cell for cell in cells(declared) if isinstance(cell, Quantity))
        if any(judge(array, unit) is None for unit in units):
            return True
    for found, wanted, code, index in _declared_pairs(array, declared, node):
        subject = f"element [{', '.join(map(str, index))}] of {site.subject}"
        is_own = site.operand and code is not node and len(index) == depth_of(declared)
        operand = code if is_own and isinstance(code, cst.BaseExpression) else None
        if not conform(frame, code, found, wanted, site._replace(subject=subject, operand=operand)):
            return False
    return True


def written_slots(node: cst.CSTNode) -> list[cst.BaseExpression]:
    """The code of each item of `[a, b]` or `array([a, b])`."""
    if type(node) is cst.Call and node.args and syntax.last_name(node) in _MAKERS:
        node = node.args[0].value
    if type(node) is not cst.List and type(node) is not cst.Tuple:
        return []
    return [item.value for item in node.elements if type(item) is cst.Element]
