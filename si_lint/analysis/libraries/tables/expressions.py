"""Expressions such as `col("u") * col("i")`, whose unit is known only once they meet a table."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import field, replace
from typing import Any

import libcst as cst

from si_lint.analysis.interpreter import arithmetic, operators
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.libraries.routines import Call, Routine, on_number, text_of
from si_lint.analysis.libraries.tables.columns import DataTable
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import NOTHING, UNKNOWN, Value
from si_lint.quantities import products

_MAX_STEPS = 100
# Methods of other types of data, and those that rename or split a column.
_NAMESPACES = frozenset("dt str list arr cat bin".split())
_RENAMING = frozenset(("name", "struct", "meta", "exclude"))

Compute = Callable[[Frame, DataTable], Value]


@immutable
class Expression(LibraryObject):
    compute: Compute = field(compare=False)
    # The column that it gives. None for one that is not known, or for several.
    output: str | None
    # Its code and its operands, which tell it from another.
    identity: Hashable
    module: Module
    steps: int = 1

    def on(self, frame: Frame, table: DataTable) -> Value:
        with _unheard(frame, self.module is not frame.module):
            return self.compute(frame, table)

    def negated(self) -> Value:
        def compute(frame: Frame, table: DataTable) -> Value:
            return arithmetic.each(self.on(frame, table), products.negate)

        return _bounded(replace(self, compute=compute, identity=("-", self), steps=self.steps + 1))

    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        name = node.attr.value
        if name in _NAMESPACES:
            return made(frame, node, lambda *_: UNKNOWN, self.output, [self])
        if name in _RENAMING:
            return UNKNOWN
        return Routine(_OWN_METHODS.get(name, _method), name, self)

    def operate(
        self, frame: Frame, node: cst.CSTNode, method: str, left: Argument, right: Argument
    ) -> Value:
        def compute(frame: Frame, table: DataTable) -> Value:
            first, second = (value_on(frame, side.value, table) for side in (left, right))
            if method == "compare":
                arithmetic.combine(frame, node, arithmetic.COMPARE, first, second, right.expression)
            operator, operand = getattr(node, "operator", None), right.expression
            if operator is None or operand is None:
                return UNKNOWN
            return operators.operate(frame, node, operator, first, second, operand)

        output = left.value.output if isinstance(left.value, Expression) else "literal"
        return made(frame, node, compute, output, [left.value, right.value])


@contextmanager
def _unheard(frame: Frame, is_foreign: bool) -> Iterator[None]:
    """Suppress findings in an expression from another module, where they cannot be placed."""
    before = frame.is_doubtful, frame.observer
    if is_foreign:
        frame.is_doubtful, frame.observer = True, None
    try:
        yield
    finally:
        frame.is_doubtful, frame.observer = before


def _bounded(expression: Expression) -> Value:
    return expression if expression.steps <= _MAX_STEPS else UNKNOWN


def made(
    frame: Frame, node: cst.CSTNode, compute: Compute, output: str | None, parts: Iterable[Value]
) -> Value:
    kept = tuple(parts)
    steps = 1 + sum(part.steps for part in kept if isinstance(part, Expression))
    return _bounded(Expression(compute, output, (node, output, kept), frame.module, steps))


def value_on(frame: Frame, value: Value, table: DataTable) -> Value:
    return value.on(frame, table) if isinstance(value, Expression) else value


def _named_column(frame: Frame, node: cst.CSTNode, name: str | None) -> Value:
    if name is None or name == "*" or name.startswith("^"):
        return UNKNOWN
    return made(frame, node, lambda frame, table: table.number_in(frame, name, node), name, [])


def as_expression(frame: Frame, argument: Argument) -> Value:
    """Where an expression is expected, a string names a column."""
    name = text_of(argument.value)
    return argument.value if name is None else _named_column(frame, argument.node, name)


def column(call: Call[Any]) -> Value:
    return _named_column(call.frame, call.node, call.text(0) if len(call.arguments) == 1 else None)


def constant(call: Call[Any], value: Value, output: str) -> Value:
    return made(call.frame, call.node, lambda *_: value, output, [value])


def reduction(call: Call[Any]) -> Value:
    """`sum("a")` is `col("a").sum()`."""
    source = column(call)
    if not isinstance(source, Expression):
        return UNKNOWN
    return _method(Call(call.frame, call.node, call.name, source, []))


def _derived(call: Call[Expression], compute: Compute, output: str | None) -> Value:
    parts = [call.receiver, *(argument.value for argument in call.arguments)]
    return made(call.frame, call.node, compute, output, parts)


def _method(call: Call[Expression]) -> Value:
    source, node, name, arguments = call.receiver, call.node, call.name, call.arguments

    def compute(frame: Frame, table: DataTable) -> Value:
        number = source.on(frame, table)
        values = [a._replace(value=value_on(frame, a.value, table)) for a in arguments]
        inner = Call(frame, node, name, number, values)
        telling = frame.conventions.telling_members.get(name)
        if isinstance(told := telling and telling(number, node), Routine):
            return told.call(frame, node, values)
        return on_number(inner, number)

    return _derived(call, compute, source.output)


def _same(call: Call[Expression]) -> Value:
    output = call.text(0, "name") if call.name == "alias" else call.receiver.output
    return _derived(call, call.receiver.on, output)


def when(call: Call[Any]) -> Value:
    """`when(...)`, which has no value until its first `then`."""
    earlier = call.receiver if isinstance(call.receiver, Expression) else None
    tests = [argument.value for argument in call.arguments]

    def compute(frame: Frame, table: DataTable) -> Value:
        for test in tests:
            value_on(frame, test, table)
        return earlier.on(frame, table) if earlier else NOTHING

    output = earlier.output if earlier else ""
    return made(call.frame, call.node, compute, output, [call.receiver, *tests])


def _choice(call: Call[Expression]) -> Value:
    earlier, argument = call.receiver, call.argument(0, "statement")
    if argument is None:
        return earlier
    option = as_expression(call.frame, argument)

    def compute(frame: Frame, table: DataTable) -> Value:
        before, value = earlier.on(frame, table), value_on(frame, option, table)
        if before is NOTHING:
            return value
        return arithmetic.combine(frame, argument.node, arithmetic.JOIN, before, value, None)

    first = option.output if isinstance(option, Expression) else "literal"
    return _derived(call, compute, first if earlier.output == "" else earlier.output)


_OWN_METHODS: dict[str, Callable[[Call[Expression]], Value]] = {
    "alias": _same,
    "over": _same,
    "sort_by": _same,
    "when": when,
    "then": _choice,
    "otherwise": _choice,
}
