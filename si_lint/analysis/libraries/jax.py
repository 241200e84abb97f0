"""JAX, whose transformations turn a function into its derivative."""

from __future__ import annotations

from functools import partial

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.calls import callees
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import UNKNOWN, Callback, Entity, Record, Value, contained
from si_lint.quantities import sums
from si_lint.quantities.quantity import Quantity


@immutable
class _Derivative(LibraryObject):
    function: Value
    # The position of the argument by which it is differentiated.
    position: int
    order: int
    with_value: bool

    @property
    def has_units(self) -> bool:
        return True

    @property
    def parts(self) -> tuple[Value, ...]:
        return (self.function,)

    def _variable(self, arguments: list[Argument]) -> Value:
        """Its declared unit if it has one, since the argument may be a bare number."""
        inner = self.function
        while isinstance(inner, _Derivative):
            inner = inner.function
        signature = inner.as_callback() if isinstance(inner, Entity) else inner
        declared = signature.parameters if isinstance(signature, Callback) else ()
        given = [UNKNOWN if a.is_spread else a.value for a in arguments if a.keyword is None]
        for values in (declared, given):
            for value in values[self.position : self.position + 1]:
                if isinstance(value, Quantity) and not (value.is_literal or value.factors):
                    return sums.spread(value)
        return UNKNOWN

    def call(self, frame: Frame, node: cst.CSTNode, arguments: list[Argument]) -> Value:
        value = callees.call(frame, node, self.function, arguments)
        slope: Value = sums.spread(value) if isinstance(value, Quantity) else UNKNOWN
        step = self._variable(arguments)
        for _ in range(self.order):
            slope = arithmetic.combine(frame, node, arithmetic.DIVIDE, slope, step, None)
        return Record((value, slope)) if self.with_value else slope


def _derivative(call: Invocation, *, order: int = 1, with_value: bool = False) -> Value:
    chosen = call.named("argnums")
    position = getattr(chosen.value, "number", None) if chosen else 0
    if position is None or position < 0 or call.named("has_aux"):
        return UNKNOWN
    if any(argument.is_spread for argument in call.arguments):
        return UNKNOWN
    return contained(_Derivative(call.first, int(position), order, with_value))


LIBRARY = Library(
    behaviours={
        "grad": _derivative,
        "hessian": partial(_derivative, order=2),
        "value_and_grad": partial(_derivative, with_value=True),
    },
    conventions=Conventions(
        array_types=("Array",),
        transparent_decorators=("jit",),
        transforming_decorators=(
            "grad",
            "value_and_grad",
            "jacfwd",
            "jacrev",
            "jacobian",
            "hessian",
        ),
    ),
)
