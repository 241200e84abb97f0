"""A unit that is printed straight after a value, however the text is formatted."""

from __future__ import annotations

import re
from collections.abc import Sequence

import libcst as cst

from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.inference.terms import Seen
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.evidence import usable
from si_lint.analysis.values.kinds import UNKNOWN, Either, has_units
from si_lint.quantities.quantity import COUNTED, Quantity
from si_lint.source import syntax

METHODS = frozenset("format debug info warning error exception critical".split())
_PERCENT_FIELD = re.compile(r"%[-+#0 ]?\d*(?:\.\d+)?[diueEfFgGsr]")
_BRACED_FIELD = re.compile(r"\{(\w*)(?:![rsa])?(:[^{}]*)?\}")
# Stands for the next field, so that `%d m%s` is not read as metres.
_GAP = "_"


class Printing:
    def __init__(self, frame: Frame, texts: TextReader, seen: Seen) -> None:
        self._frame, self._texts, self._seen = frame, texts, seen

    def f_string(self, node: cst.FormattedString) -> None:
        for part, after in zip(node.parts, node.parts[1:], strict=False):
            if type(part) is cst.FormattedStringExpression:
                specs = (getattr(text, "value", "") for text in part.format_spec or ())
                if type(after) is cst.FormattedStringText and "%" not in "".join(specs):
                    self._check(part.expression, after.value, after)

    def percent(self, node: cst.BinaryOperation) -> None:
        items = node.right.elements if type(node.right) is cst.Tuple else None
        if items is None:
            self._in_order(node.left, [node.right])
        elif all(type(item) is cst.Element for item in items):
            self._in_order(node.left, [item.value for item in items])

    def call(self, node: cst.Call, method: cst.Attribute) -> None:
        """`text.format(...)`, or a logger's message and its arguments."""
        if any(argument.star for argument in node.args):
            return
        values = [argument.value for argument in node.args if not argument.keyword]
        if method.attr.value == "format":
            by_field = {str(position): value for position, value in enumerate(values)}
            by_field |= {a.keyword.value: a.value for a in node.args if a.keyword}
            self._by_field(method.value, by_field)
        elif values:
            self._in_order(values[0], values[1:])

    def _in_order(self, template: cst.CSTNode, values: Sequence[cst.BaseExpression]) -> None:
        pieces = _PERCENT_FIELD.split((syntax.string_of(template) or "").replace("%%", "\0"))
        if len(pieces) == len(values) + 1 and not any("%" in piece for piece in pieces):
            for position, value in enumerate(values, 1):
                after = pieces[position].replace("\0", "%") + _GAP * (position < len(values))
                self._check(value, after, template)

    def _by_field(self, template: cst.CSTNode, values: dict[str, cst.BaseExpression]) -> None:
        text = syntax.string_of(template) or ""
        fields = list(_BRACED_FIELD.finditer(text))
        if len(fields) != text.count("{"):  # a brace is doubled or nested
            return
        for position, field in enumerate(fields):
            value = values.get(field[1] or str(position))
            if value and "%" not in (field[2] or ""):
                after, brace, _ = text[field.end() :].partition("{")
                self._check(value, after + _GAP * len(brace), template)

    def _check(self, node: cst.BaseExpression, after: str, place: cst.CSTNode) -> None:
        value = self._seen.get(node, UNKNOWN)
        if not (isinstance(value, (Quantity, Either)) and has_units(value)):
            return
        if isinstance(value, Quantity) and value.traits & COUNTED:  # "12 months"
            return
        if stated := usable(self._texts.after_value(after.partition("\n")[0], place)):
            check(self._frame, node, value, stated, "the printed value", "")
