"""The arguments of a call, and the parameters that they go to."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.symbols.functions import Kind, Parameter
from si_lint.analysis.values.kinds import Value


class Argument(NamedTuple):
    value: Value
    node: cst.CSTNode
    keyword: str | None = None
    # `*values` or `**options` of unknown length, after which no position is certain.
    is_spread: bool = False
    # Supplied by a library or by a `partial`, so that `node` only tells where.
    is_made_up: bool = False

    @property
    def expression(self) -> cst.BaseExpression | None:
        """The argument's own code, unless it was unpacked from something else."""
        is_own = isinstance(self.node, cst.BaseExpression) and not self.is_made_up
        return self.node if is_own else None  # type: ignore[return-value]


Passed = list[tuple[Parameter, Argument]]
_NAMED = (Kind.ORDINARY, Kind.KEYWORD_ONLY)
_TAKEN_FIRST = (Kind.ORDINARY, Kind.POSITIONAL_ONLY)


def match_arguments(parameters: Sequence[Parameter], arguments: list[Argument]) -> Passed:
    """Pair each argument with its parameter. One that fits none is left to the type checker."""
    if len(arguments) == 1 and parameters and parameters[0].kind in _TAKEN_FIRST:
        if arguments[0].keyword is None and not arguments[0].is_spread:
            return [(parameters[0], arguments[0])]
    passed: Passed = []
    positional = (p for p in parameters if p.kind is not Kind.KEYWORD_ONLY)
    rest: Parameter | None = None
    is_certain = True
    for argument in arguments:
        if argument.keyword is None:
            parameter = rest or next(positional, None)
            if parameter is None or parameter.kind is Kind.KEYWORDS:
                continue
            if parameter.kind is Kind.REST:
                rest = parameter
            elif argument.is_spread:
                is_certain = False
            if is_certain:
                passed.append((parameter, argument))
        elif not argument.is_spread:
            for parameter in parameters:
                is_named = parameter.name == argument.keyword and parameter.kind in _NAMED
                if is_named or parameter.kind is Kind.KEYWORDS:
                    passed.append((parameter, argument))
                    break
    return passed
