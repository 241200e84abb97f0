"""Checking arguments against their parameters, and passing them to code that is not analysed."""

from __future__ import annotations

from collections.abc import Iterable
from operator import attrgetter

from si_lint.analysis.interpreter import (
    containers,
)
from si_lint.analysis.interpreter.calls.as_called import check_function
from si_lint.analysis.interpreter.checks import check, conform, escape
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument, Passed
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    FAILED,
    UNKNOWN,
    Constant,
    Items,
    Record,
    Table,
    Unknown,
    Value,
    has_units,
)

_IS_SPREAD = attrgetter("is_spread")
# Values that unseen code can neither change nor be wrongly given.
_INERT = (Unknown, Constant)


def pass_to_unseen_code(frame: Frame, arguments: Iterable[Argument]) -> None:
    for argument in arguments:
        if type(argument.value) in _INERT:
            continue
        escape(frame, argument.node, argument.value)
        if isinstance(argument.value, LibraryObject):
            if (after := argument.value.after_unseen_code()) != argument.value:
                containers.replace_variable(frame, argument.node, after)
        elif isinstance(argument.value, (Items, Record, Table)):
            containers.lose_tables_within(frame, argument)


def call_by_position(
    frame: Frame, parameters: tuple[Value, ...], result: Value, arguments: list[Argument]
) -> Value:
    for number, (wanted, argument) in enumerate(zip(parameters, arguments, strict=False), 1):
        if argument.is_spread or argument.keyword:
            break
        site = Site(Meeting.DECLARED, "argument {}", str(number), operand=argument.expression)
        if not conform(frame, argument.node, argument.value, wanted, site):
            return FAILED
    # An option that the type does not know may change the result, as a spline's `nu` does.
    return (
        result
        if has_units(result) and (not parameters or len(arguments) <= len(parameters))
        else UNKNOWN
    )


def check_arguments(frame: Frame, passed: Passed) -> bool:
    fits = True
    for (name, _, declaration, _), argument in passed:
        if declaration is not None:
            name = argument.keyword or name
            fits &= check(
                frame,
                argument.node,
                argument.value,
                declaration,
                "argument `{}`",
                name,
                can_repair=not argument.is_made_up,
            ) and check_function(frame, argument, declaration, name)
    return fits


def are_all_known(arguments: list[Argument]) -> bool:
    return not any(map(_IS_SPREAD, arguments))
