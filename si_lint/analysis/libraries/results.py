"""The result of calling a stub: by its signature, and by the behaviours that it names."""

from __future__ import annotations

from si_lint.analysis.declarations.conventions import united
from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.table import LIBRARIES
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Items,
    Record,
    Value,
)

_ALL = LIBRARIES.values()
CONVENTIONS = united(library.conventions for library in _ALL)
_GUARDS = {name: guard for library in _ALL for name, guard in library.guards.items()}
_REPLACING = {name: work for library in _ALL for name, work in library.behaviours.items()}
_ON_THE_RESULT = {name: amend for library in _ALL for name, amend in library.on_result.items()}
_OF_THE_SIGNATURE = ("spread", "quadrature", "measure", "lengths")
BEHAVIOUR_NAMES = frozenset((*_GUARDS, *_REPLACING, *_ON_THE_RESULT, *_OF_THE_SIGNATURE))


def result_of(call: Invocation) -> Value:
    behaviours = call.function.behaviours
    if not behaviours:
        return call.by_signature()
    for name in behaviours:
        if name in _GUARDS and (settled := _GUARDS[name](call)):
            return settled
    for name in behaviours:
        if name in _REPLACING:
            return _REPLACING[name](call) if call.operands else UNKNOWN
    steps = behaviours.get("spread", ())
    if "spread" in behaviours and not steps:
        steps = tuple(parameter.name for parameter in call.function.parameters)
    result = call.by_signature(
        steps, arithmetic.HYPOT if "quadrature" in behaviours else arithmetic.JOIN
    )
    for name in behaviours:
        if name in _ON_THE_RESULT and not isinstance(result, (Record, Items)):
            result = each(result, _ON_THE_RESULT[name])
    return result
