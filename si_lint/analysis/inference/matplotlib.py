"""matplotlib: what is plotted along an axis must be in the unit of the axis's label."""

from __future__ import annotations

from dataclasses import dataclass, field

import libcst as cst

from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.inference.open_values import variable_name
from si_lint.analysis.inference.terms import Seen
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.evidence import usable
from si_lint.analysis.values.kinds import UNKNOWN, Declaration, Either, Items, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.analysis.values.readings import nearest_reading
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax

# The axis of each positional argument.
_PLOTS = {
    **dict.fromkeys("plot scatter step semilogx semilogy loglog errorbar bar stem".split(), "xy"),
    **dict.fromkeys("fill_between contour contourf pcolormesh".split(), "xy"),
    "hist": "x",
}
_LABELS = {"xlabel": "x", "ylabel": "y", "set_xlabel": "x", "set_ylabel": "y"}
_NEW_AXES = frozenset(
    "figure subplot subplots axes twinx twiny sca show clf cla clear close".split()
)
METHODS = frozenset((*_PLOTS, *_LABELS, *_NEW_AXES, "set"))
_IS_USED = "matplotlib|pylab"
# With these, the ticks need not show the numbers that were plotted.
_RELABELS = r"polar|Formatter|_formatter|ticklabels|[xy]ticks\(.*, "


@dataclass
class _Axis:
    """What waits for its counterpart. Once they have met, both start afresh."""

    series: list[tuple[cst.CSTNode, Value]] = field(default_factory=list)
    labels: list[Declaration | None] = field(default_factory=list)
    is_settled: bool = False


class Figures:
    """The axes of one run through a body, by the names that the code has for them."""

    def __init__(self, texts: TextReader, seen: Seen) -> None:
        self._texts, self._seen = texts, seen
        self._axes: dict[tuple[str, str], _Axis] = {}

    def forget(self, name: str) -> None:
        for key in [key for key in self._axes if f"{key[0]}.".startswith(f"{name}.")]:
            del self._axes[key]

    def call(self, frame: Frame, node: cst.Call, method: cst.Attribute) -> None:
        owner, name = _name_of(method.value), method.attr.value
        if owner is None:
            return
        given = [argument.value for argument in node.args if not argument.keyword]
        if name in _NEW_AXES:
            self.forget(owner)
        elif name in _PLOTS and not any(argument.star for argument in node.args):
            # `plot(y)` and `plot(y, "o")` count along x, and `contour(z)` along both.
            data = [part for part in given[:2] if type(part) is not cst.SimpleString]
            axes = _PLOTS[name] if len(data) > 1 or name == "hist" else "y" * (name == "plot")
            for axis, part in zip(axes, data, strict=False):
                self._plot(frame, self._axes.setdefault((owner, axis), _Axis()), part)
        else:
            labels = [(a.keyword.value, a.value) for a in node.args if a.keyword and name == "set"]
            for word, text in labels or [(name, part) for part in given[:1]]:
                if word in _LABELS:
                    self._label(frame, self._axes.setdefault((owner, _LABELS[word]), _Axis()), text)

    def _plot(self, frame: Frame, axis: _Axis, node: cst.CSTNode) -> None:
        value = self._seen.get(node, UNKNOWN)
        axis.series.append((node, as_number(value.element if isinstance(value, Items) else value)))
        axis.is_settled = False
        _compare(frame, axis)

    def _label(self, frame: Frame, axis: _Axis, node: cst.CSTNode) -> None:
        if not axis.is_settled:
            axis.labels.append(usable(self._texts.label(syntax.string_of(node) or "", node)))
            _compare(frame, axis)


def _name_of(node: cst.CSTNode) -> str | None:
    if type(node) is cst.Subscript and len(indices := syntax.indices(node)) > 1:  # `axes[0, 1]`
        numbers = [index.value for index in indices if type(index) is cst.Integer]
        owner = variable_name(node.value)
        return f"{owner}.{numbers}" if owner and len(numbers) == len(indices) else None
    return variable_name(node)


def _compare(frame: Frame, axis: _Axis) -> None:
    """Other things may be drawn beside it, so a label is right if any series fits."""
    if not (axis.series and axis.labels):
        return
    series, (label, *rivals) = axis.series, axis.labels
    axis.series, axis.labels, axis.is_settled = [], [], True
    if label and not rivals and all(_contradicts(value, label.value) for _, value in series):
        if frame.module.count(_IS_USED) and not frame.module.count(_RELABELS):
            check(frame, *series[0], label, "the plotted value", "")


def _contradicts(value: Value, unit: Value) -> bool:
    unit = nearest_reading(unit.options, value) if isinstance(unit, Either) else unit
    if not (isinstance(value, Quantity) and isinstance(unit, Quantity) and has_units(value)):
        return False
    verdict = judge(value, unit)
    return verdict is not None and verdict.is_fault
