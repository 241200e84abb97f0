"""What the interpreter tells a listener, besides faults."""

from __future__ import annotations

from collections.abc import Sequence

import libcst as cst

from si_lint.analysis.symbols.arguments import Passed
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.kinds import Declaration, Value
from si_lint.quantities.quantity import Quantity


class Observer:
    """Observes a run without changing it. A loop's body is reported on each pass."""

    # Whether unknown values should tell which missing annotation they come from.
    seeks_gaps = False

    def saw(self, node: cst.CSTNode, value: Value) -> None:
        """An expression gave a value."""

    def bound(self, name: cst.Name, value: Value, is_declared: bool) -> None:
        """A parameter or a variable took a value."""

    def assumed(self, node: cst.CSTNode, declaration: Declaration) -> None:
        """An expression, or a name that is being bound, has its unit from this declaration."""

    def operated(self, node: cst.CSTNode, *operands: Value) -> None:
        """An operator was applied."""

    def called(self, node: cst.CSTNode, function: Function | None, passed: Passed) -> None:
        """A function was called, or, without one, a record was made from its fields."""

    def checked(self, node: cst.CSTNode, value: Value, wanted: Value | None) -> None:
        """A value met a declaration, or, without one, was stored in an element or attribute."""

    def demanded(self, value: Value, wanted: Quantity) -> None:
        """A value met a unit that it must have."""

    def words_met(self, node: cst.CSTNode, words: Sequence[Declaration], agreed: bool) -> None:
        """Names such as `mass` were compared with one another, or with a unit."""

    def finished(self, function: Function, result: Value) -> None:
        """A function's body has been run."""
