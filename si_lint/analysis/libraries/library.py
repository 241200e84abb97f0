"""What one library's file tells the analysis, beyond the signatures in its stub."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.values.kinds import Value
from si_lint.quantities.quantity import Quantity

Guards = Mapping[str, Callable[[Invocation], "Value | None"]]
Behaviours = Mapping[str, Callable[[Invocation], Value]]


@dataclass(frozen=True)
class Library:
    """The keys of its tables are the names that stubs give in `@behaviour("name")`."""

    # Guards run before the signature is applied. One that returns None lets the call go on.
    guards: Guards = field(default_factory=dict)
    # These stand in for the signature of a call that has an argument.
    behaviours: Behaviours = field(default_factory=dict)
    # These amend the result that the signature gives.
    on_result: Mapping[str, Callable[[Quantity], Quantity]] = field(default_factory=dict)
    conventions: Conventions = field(default_factory=Conventions)
