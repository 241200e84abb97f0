"""What a body does with its names, as far as its syntax tells."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

import libcst as cst

from si_lint.source import syntax


class Use(Enum):
    CALLED = auto()
    # Compared with a string, or used as a key.
    READ_AS_TEXT = auto()
    # Tested for truth, or against None.
    TESTED = auto()


class Uses(NamedTuple):
    direct: set[tuple[str, Use]]
    # The calls that each name is an argument of.
    handed_on: dict[str, list[cst.Call]]


def uses_in(body: cst.CSTNode) -> Uses:
    found: list[tuple[cst.CSTNode, Use]] = []
    handed_on: dict[str, list[cst.Call]] = {}
    for node in syntax.nodes_in([body]):
        kind = type(node)
        if kind is cst.Call:
            found.append((node.func, Use.CALLED))
            for argument in node.args:
                if type(argument.value) is cst.Name:
                    handed_on.setdefault(argument.value.value, []).append(node)
        elif kind is cst.Index:
            found.append((node.value, Use.READ_AS_TEXT))
        elif kind is cst.If or kind is cst.IfExp:
            test = node.test
            while type(test) is cst.UnaryOperation:
                test = test.expression
            if type(test) is cst.Comparison:
                if syntax.string_of(test.comparisons[0].comparator) is not None:
                    found.append((test.left, Use.READ_AS_TEXT))
                test = test.left
            found.append((test, Use.TESTED))
    return Uses({(n.value, use) for n, use in found if type(n) is cst.Name}, handed_on)
