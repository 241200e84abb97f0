"""PyTorch."""

from __future__ import annotations

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter import arithmetic, containers
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.fields import Fields
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import UNKNOWN, Constant, External, Value
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import INDEX, Quantity
from si_lint.source import syntax

_DESTINATIONS = ("device", "dtype")


def _is_destination(argument: Argument) -> bool:
    value = argument.value
    if isinstance(value, Constant):
        return str(value.value).startswith(("cpu", "cuda", "mps"))
    if isinstance(value, External) and value.name.startswith("torch."):
        return True
    return (argument.keyword or syntax.last_name(argument.node)).lower().endswith(_DESTINATIONS)


def _moved(call: Invocation) -> Value | None:
    """The `to` of a library of quantities converts, and a number does not know its type."""
    return None if any(map(_is_destination, call.arguments[1:])) else UNKNOWN


def _with_indices(call: Invocation) -> Value | None:
    """Along an axis that is given by its number, `max` also tells where it found each value."""
    axis = call.named("dim")
    if axis is None or (isinstance(axis.value, Constant) and call.function.owner):
        return None
    if isinstance(axis.value, Quantity) and axis.value.number is not None:
        return Fields((("values", as_number(call.first)), ("indices", INDEX)), 2)
    is_tensor = isinstance(axis.value, Quantity) and axis.value.dimension
    return call.combine(arithmetic.JOIN, call.first, axis) if is_tensor else UNKNOWN


def _overwritten(call: Invocation) -> Value:
    containers.replace_variable(call.frame, call.operands[0].node, UNKNOWN)
    return UNKNOWN


LIBRARY = Library(
    guards={"moved": _moved, "with_indices": _with_indices},
    behaviours={"overwritten": _overwritten},
    conventions=Conventions(
        array_types=("Tensor",),
        transparent_decorators=("no_grad", "inference_mode", "compile", "script"),
        numeric_classes=("torch.Tensor",),
    ),
)
