"""PyTorch.

The analysis does not track which library an array comes from, so a tensor shares the methods of
NumPy's and pandas' stubs. The guards here cover the calls in which torch's method of the same name
does something else.
"""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter import arithmetic, containers
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.libraries.fields import Fields
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.routines import Call, on_number
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import UNKNOWN, Constant, External, Value
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import INDEX, Quantity
from si_lint.source import syntax

_DESTINATIONS = ("device", "dtype")
_IS_USED = r"\btorch\b|\bTensor\b"
# Members that give a view of a tensor's data, in addition to those of a NumPy array.
_VIEWS = ("data", "detach", "flatten", "unsqueeze", "permute", "narrow", "select")


def _is_destination(argument: Argument) -> bool:
    value = argument.value
    if isinstance(value, Constant):
        return str(value.value).startswith(("cpu", "cuda", "mps"))
    if isinstance(value, External) and value.name.startswith("torch."):
        return True
    return (argument.keyword or syntax.last_name(argument.node)).lower().endswith(_DESTINATIONS)


def _moved(call: Invocation) -> Value | None:
    """`to` keeps the unit only given a device or dtype. Otherwise it may be Pint's conversion."""
    return None if any(map(_is_destination, call.arguments[1:])) else UNKNOWN


def _values_and_indices(call: Invocation, indices: Value = INDEX) -> Value:
    return Fields((("values", as_number(call.first)), ("indices", indices)), 2)


def _with_indices(call: Invocation) -> Value | None:
    """Along an axis, `max` and its like also tell where they found each value."""
    axis = call.named("dim")
    if axis is None and call.function.owner:
        # `x.max(0)` is a pair for a tensor, but for an array its item 1 is another maximum.
        takes_axis = len(call.positional) > 1 or call.function.name == "mode"
        if takes_axis and not call.named("axis") and call.frame.module.count(_IS_USED):
            return _values_and_indices(call, UNKNOWN)
    if axis is None or (isinstance(axis.value, Constant) and call.function.owner):
        return None
    if isinstance(axis.value, Quantity) and axis.value.number is not None:
        return _values_and_indices(call)
    is_tensor = isinstance(axis.value, Quantity) and axis.value.dimension
    return call.combine(arithmetic.JOIN, call.first, axis) if is_tensor else UNKNOWN


def _with_counts(call: Invocation) -> Value | None:
    """With `return_counts` or `return_inverse`, `unique` gives a tuple."""
    return UNKNOWN if len(call.arguments) > 1 else None


def _scaled_by_alpha(call: Invocation) -> Value | None:
    """`add(x, v, alpha=dt)` is `x + dt * v`."""
    if any(argument.is_spread for argument in call.arguments) or len(call.positional) > 2:
        return UNKNOWN
    alpha, other = call.named("alpha"), call.named("other")
    if alpha is None or other is None:
        return None
    term = other._replace(value=call.combine(arithmetic.MULTIPLY, other.value, alpha))
    operation = arithmetic.ADD if "add" in call.function.behaviours else arithmetic.SUBTRACT
    return call.combine(operation, call.first, term._replace(is_made_up=True))


def _store(frame: Frame, code: cst.CSTNode, before: Value, after: Value) -> None:
    """Note the new unit of the tensor that `code` gives, also behind `x.data` or `x.sub_(a)`."""
    member = code.func if type(code) is cst.Call else code
    if type(member) is cst.Attribute:
        name = member.attr.value
        if name == "data" or (name.endswith("_") and member is not code):
            return _store(frame, member.value, before, after)
        if name in _VIEWS or name in frame.conventions.views:
            return _store(frame, member.value, before, UNKNOWN)
    if type(code) is cst.Name:
        containers.note_change_of_unit(frame, code.value, before, after)
    return containers.replace_variable(frame, code, after)


def _in_place(call: Invocation) -> Value:
    """`x.mul_(k)` stores what `x.mul(k)` gives. Where that is not known, neither is `x`."""
    receiver, *arguments = call.arguments
    name = call.function.name.removesuffix("_")
    result = on_number(Call(call.frame, call.node, name, receiver.value, arguments), receiver.value)
    _store(call.frame, receiver.node, receiver.value, result)
    return result


def _overwritten(call: Invocation) -> Value:
    _store(call.frame, call.arguments[0].node, call.first, UNKNOWN)
    return UNKNOWN


LIBRARY = Library(
    guards={
        "moved": _moved,
        "with_indices": _with_indices,
        "with_counts": _with_counts,
        "scaled_by_alpha": _scaled_by_alpha,
    },
    behaviours={
        "in_place": _in_place,
        "overwritten": _overwritten,
        "values_and_indices": _values_and_indices,
    },
    conventions=Conventions(
        array_types=("Tensor",),
        transparent_decorators=("no_grad", "inference_mode", "compile", "script"),
        numeric_classes=("torch.Tensor",),
    ),
)
