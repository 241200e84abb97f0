"""matplotlib: what is plotted along an axis must be in the unit of the axis's label."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.inference.open_values import variable_name
from si_lint.analysis.inference.terms import Seen
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.evidence import usable
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Constant,
    Declaration,
    Either,
    Items,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import as_number
from si_lint.analysis.values.readings import nearest_reading
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax

# These take `[x], y, [format]`, once or several times over.
_LINES = frozenset("plot step semilogx semilogy loglog stem".split())
# These take `x, y, z`, or `z` alone.
_FIELDS = frozenset(("contour", "contourf", "pcolormesh"))
# The axes of the leading arguments of the rest.
_OTHER_PLOTS = {
    **dict.fromkeys(("scatter", "errorbar", "bar", "fill_between"), "xy"),
    **dict.fromkeys(("barh", "fill_betweenx"), "yx"),
    "hist": "x",
}
_PLOTS = frozenset((*_LINES, *_FIELDS, *_OTHER_PLOTS))
_SWAPPED = {"x": "y", "y": "x"}
# With these, the arguments lie along other axes, or are in other coordinates than the data's.
_OTHER_COORDINATES = ("zdir", "transform")
_LABELS = {"xlabel": "x", "ylabel": "y", "set_xlabel": "x", "set_ylabel": "y"}
_NEW_AXES = frozenset(
    "figure subplot subplots axes twinx twiny sca show clf cla clear close".split()
)
METHODS = frozenset((*_PLOTS, *_LABELS, *_NEW_AXES, "set"))
_IS_USED = "matplotlib|pylab"
# With these, the ticks need not show the numbers that were plotted.
_RELABELS = r"polar|Formatter|_formatter|ticklabels|[xy]ticks\(.*, "


class _Series(NamedTuple):
    node: cst.CSTNode
    value: Value
    # If it may lie along the other axis, only a wrong scale of the label's dimension counts.
    is_sure: bool = True


@dataclass
class _Axis:
    """What waits for its counterpart. Once they have met, both start afresh."""

    series: list[_Series] = field(default_factory=list)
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
            for axis, series in self._drawn(name, node, given):
                self._plot(frame, self._axes.setdefault((owner, axis), _Axis()), series)
        else:
            labels = [(a.keyword.value, a.value) for a in node.args if a.keyword and name == "set"]
            for word, text in labels or [(name, part) for part in given[:1]]:
                if word in _LABELS:
                    self._label(frame, self._axes.setdefault((owner, _LABELS[word]), _Axis()), text)

    def _drawn(
        self, name: str, node: cst.Call, given: list[cst.BaseExpression]
    ) -> Iterator[tuple[str, list[_Series]]]:
        """What the call draws along each axis."""
        orientation = syntax.keyword_argument(node, "orientation")
        direction = syntax.string_of(orientation) if orientation else "vertical"
        if direction is None or any(syntax.keyword_argument(node, k) for k in _OTHER_COORDINATES):
            drawn = [(axis, _Series(node, UNKNOWN)) for axis in "xy"]
        elif name in _LINES:
            drawn = list(self._lines(given))
        else:
            axes = _OTHER_PLOTS.get(name, "xy" if len(given) > 2 else "")
            drawn = list(zip(axes, map(self._series, given), strict=False))
        for axis in "xy":
            if along := [series for own, series in drawn if own == axis]:
                yield _SWAPPED[axis] if direction == "horizontal" else axis, along

    def _lines(self, given: list[cst.BaseExpression]) -> Iterator[tuple[str, _Series]]:
        while given:
            first, *given = given
            if self._is_text(first):
                continue
            if not given or self._is_text(given[0]):
                yield "y", self._series(first)
                continue
            second, *given = given
            x, y = self._series(first), self._series(second)
            # In `plot(a, b)`, an unknown `b` may be the format, and then `a` is along y.
            is_sure = has_units(y.value) or (bool(given) and self._is_text(given[0]))
            yield "x", x._replace(is_sure=is_sure)
            yield "y", y

    def _is_text(self, node: cst.CSTNode) -> bool:
        if type(node) is cst.BinaryOperation:  # `"C%d" % k`, `colour + "--"`
            return self._is_text(node.left) or self._is_text(node.right)
        return isinstance(node, cst.BaseString) or isinstance(self._seen.get(node), Constant)

    def _series(self, node: cst.CSTNode) -> _Series:
        value = self._seen.get(node, UNKNOWN)
        return _Series(node, as_number(value.element if isinstance(value, Items) else value))

    def _plot(self, frame: Frame, axis: _Axis, series: list[_Series]) -> None:
        axis.series += series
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
    if label and not rivals and all(_contradicts(one, label.value) for one in series):
        if frame.module.count(_IS_USED) and not frame.module.count(_RELABELS):
            check(frame, series[0].node, series[0].value, label, "the plotted value", "")


def _contradicts(series: _Series, unit: Value) -> bool:
    value = series.value
    unit = nearest_reading(unit.options, value) if isinstance(unit, Either) else unit
    if not (isinstance(value, Quantity) and isinstance(unit, Quantity) and has_units(value)):
        return False
    if not series.is_sure and value.dimension is not unit.dimension:
        return False
    verdict = judge(value, unit)
    return verdict is not None and verdict.is_fault
