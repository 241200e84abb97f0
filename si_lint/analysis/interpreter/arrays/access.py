"""Reading from an array of slots, and storing into it."""

from __future__ import annotations

from dataclasses import replace
from functools import reduce

from si_lint.analysis.interpreter.arrays.broadcasting import broadcast
from si_lint.analysis.interpreter.arrays.elements import BLANK, is_bare, taken
from si_lint.analysis.interpreter.arrays.indices import WHOLE, Reach, Step
from si_lint.analysis.interpreter.arrays.layout import depth_of
from si_lint.analysis.interpreter.arrays.slots import (
    Slots,
    as_array,
    bounded,
    either,
    mapped,
    simplified,
    zipped,
)
from si_lint.analysis.values.kinds import UNKNOWN, Unknown, Value, has_units
from si_lint.quantities.quantity import Quantity

# The length of a vector in space. A slice no longer than this is assumed to lie within one part of
# a concatenated array.
_VECTOR = 3


def _spelled_out(array: Value, steps: list[Step]) -> list[Step] | None:
    """The steps with one for each axis that `...` stands for. None if that is not known."""
    if Reach.FIELD in steps:
        return None
    if Reach.OTHER_AXES not in steps:
        return steps
    at, depth = steps.index(Reach.OTHER_AXES), depth_of(array)
    if at == len(steps) - 1:
        return steps[:at]
    used = sum(step not in (Reach.OTHER_AXES, Reach.NEW_AXIS) for step in steps)
    return [*steps[:at], *[WHOLE] * (depth - used), *steps[at + 1 :]] if depth > used else None


def _locate(array: Slots, step: int | slice) -> tuple[Slots, range] | None:
    """The array with the slots that a step names spelled out, and their places among its parts."""
    if isinstance(step, int):
        step = slice(step, step + 1 or None)
    if array.is_joined and step != WHOLE:
        return None
    if not array.is_fixed:
        if step.step or (step.start or 0) < 0 <= (-1 if step.stop is None else step.stop):
            return None
        bounds = (0, step.start or 0, step.stop or 0)
        array = array.widened(max(bounds), -min(bounds))
    places = range(len(array.parts))[step]
    return (array, places) if places else None


def _view(array: Slots, places: range) -> Slots:
    parts = tuple(array.parts[place] for place in places)
    if array.is_fixed or len(array.head) not in places:
        return Slots(parts, is_joined=array.is_joined, is_vague=array.is_vague)
    at = places.index(len(array.head))
    return replace(array, head=parts[:at], tail=parts[at + 1 :])


def _run_at(array: Slots, step: Step) -> Value | None:
    """The one run of a joined array that a step falls in: `y[:3]`, `y[3:6]`, `y[-1]`."""
    if step in (0, -1):
        return array.head[0 if step == 0 else -1]
    if not isinstance(step, slice) or step.step:
        return None
    start, stop, is_pair = step.start or 0, step.stop, len(array.head) == 2
    if stop is None:
        return array.head[-1] if is_pair and abs(start) >= 2 else None
    if 0 <= start < stop and (is_pair or stop - start <= _VECTOR):
        return array.head[0] if not start else array.head[1] if stop == 2 * start > 2 else None
    return None


def _any_slot(array: Slots, step: Step) -> Value:
    if step is Reach.SWEEP and not array.is_fixed:
        return reduce(either, array.parts)
    if step is Reach.FURTHER_ON or (array.is_scattered and step is not Reach.SWEEP):
        return UNKNOWN
    return array.element()


def _keeps_axis(step: Step) -> bool:
    return isinstance(step, slice) or step is Reach.SOME or step is Reach.INTERIOR


def _read(array: Value, steps: list[Step]) -> Value:
    if not steps:
        return array
    step, *later = steps
    if step is Reach.NEW_AXIS:
        return Slots((), _read(array, later))
    axis = array if isinstance(array, Slots) else Slots((), array)
    if axis.is_fixed and axis.is_scattered and step != WHOLE:
        return UNKNOWN
    if isinstance(step, (int, slice)) and (found := _locate(axis, step)):
        view = _view(*found)
        parts = [_read(part, later) for part in view.parts]
        return parts[0] if isinstance(step, int) else view.with_parts(parts)
    slot = _read((axis.is_joined and _run_at(axis, step)) or _any_slot(axis, step), later)
    if step is Reach.ONE_OR_SOME:  # with a mask the axis stays, and the next are not the first
        return slot.as_number() if isinstance(slot, Slots) else slot
    return Slots((), slot) if _keeps_axis(step) else slot


def read(array: Slots, steps: list[Step]) -> Value:
    plain = _spelled_out(array, steps)
    if plain is None:
        return UNKNOWN if Reach.FIELD in steps else array.as_number()
    return taken(simplified(_read(array, plain)))


def declared_at(array: Slots, steps: list[Step]) -> Value:
    """What a store into a declared array must fit."""
    part = read(array, steps)
    return replace(part, declared=True) if isinstance(part, Slots) else part


def _put_back(array: Slots, places: range, view: Value) -> Value:
    if not isinstance(view, Slots):
        view = _view(array, places).with_parts([view] * len(places))
    parts = list(array.parts)
    if len(places) == len(parts) and places.step == 1:
        return view
    if not array.is_fixed and len(array.head) in places and not view.is_joined:
        before, after = tuple(parts[: places.start]), tuple(parts[places.stop :])
        if view.is_fixed:
            return Slots(before + view.head + after)
        return replace(view, head=before + view.head, tail=view.tail + after)
    fits = len(view.parts) == len(places) and not view.is_joined
    for place, part in zip(places, view.parts if fits else [UNKNOWN] * len(places), strict=True):
        parts[place] = part
    return array.with_parts(parts)


def _write(array: Value, steps: list[Step], value: Value) -> Value:
    """`value` has the shape of what the steps select."""
    if not steps:
        return mapped(array, lambda _: value) if not isinstance(value, Slots) else value
    step, *later = steps
    axis = array if isinstance(array, Slots) else Slots((), array)
    if isinstance(step, (int, slice)) and (found := _locate(axis, step)):
        view = _view(*found)
        if isinstance(step, slice) and isinstance(value, Slots):
            return _put_back(*found, zipped(view, value, lambda a, b: _write(a, later, b)))
        return _put_back(*found, view.with_parts(_write(p, later, value) for p in view.parts))
    if isinstance(value, Slots) and _keeps_axis(step):
        value = value.element()
    # Once a loop has filled the interior with one unit, no slot is left that could be meant for
    # another.
    is_dense = step is Reach.SWEEP or (step is Reach.INTERIOR and not axis.is_fixed)
    has_gaps = axis.is_scattered or axis.is_fixed or not has_units(axis.rest)
    axis = replace(axis, is_scattered=axis.is_scattered if is_dense else has_gaps, is_vague=True)
    return axis.with_parts(either(part, _write(part, later, value)) for part in axis.parts)


def _as_stored(cell: Value) -> Value:
    """The element as stored. A number computed only from unfilled elements counts as unfilled."""
    if not (isinstance(cell, Quantity) and is_bare(cell)):
        return cell
    return UNKNOWN if cell.is_literal and cell.is_unstated else cell if cell.number else BLANK


def written(array: Value, steps: list[Step], stored: Value) -> Value:
    """The array after a store. A slot that may or may not be hit keeps a unit only if it agrees."""
    plain = _spelled_out(array, steps)
    if plain is None:
        return UNKNOWN
    plain = [step for step in plain if step is not Reach.NEW_AXIS]
    value = mapped(simplified(as_array(stored)), _as_stored)
    if isinstance(value, Slots):
        shape = _read(mapped(array, lambda _: BLANK), plain)
        value = broadcast(shape, value, lambda _, cell: cell)
    after = bounded(_write(array, plain, value))
    return after if isinstance(after, (Slots, Unknown)) else Slots((), after)
