"""The comments that belong to an assignment or a parameter, and the unit that they give it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence

import libcst as cst

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.evidence import Evidence, doubt
from si_lint.analysis.declarations.text.names import kinds_named
from si_lint.analysis.declarations.text.prose import Description
from si_lint.source import syntax
from si_lint.units.catalogue import Catalogue

_PRAGMA = re.compile(r"\s*(?:noqa|nosec|pragma|pylint|pyright|fmt:|si-lint:|type:|expect:|TODO)")
_CONVERSION = re.compile(
    r"(?i)(?:(?:.*\bconvert\w*|change|back|scale)\b.*?|(?:from )?\S+ )?"
    r"(?:\b(?:in)?to|-+>|=>|→) (\S+(?: \S+)?)"
)
_ENDS_IN_UNIT = re.compile(r"(?:[])]|\bin \S+)\.?$")
_IS_A_STEP = re.compile(r"(?i)conver|\b(?:to|from|into)\b|[=>]")
_TO_RADIANS = ("radians", "deg2rad")
_ROUNDING = 3e-3


def text_of(comments: Iterable[cst.Comment | None]) -> str:
    parts = (part for comment in comments if comment for part in comment.value.split("#"))
    return " ".join(part.lstrip(":!< ") for part in parts if not _PRAGMA.match(part)).strip()


def lines_in(
    body: Sequence[cst.CSTNode], *, in_classes: bool = False
) -> Iterator[tuple[cst.SimpleStatementLine, cst.CSTNode | None]]:
    """Each simple line at any depth, with the statement that follows it."""
    for node, following in zip(body, (*body[1:], None), strict=False):
        if type(node) is cst.SimpleStatementLine:
            yield node, following
        elif in_classes or type(node) is not cst.ClassDef:
            inner = getattr(getattr(node, "body", None), "body", ())
            last = filter(None, (getattr(node, "orelse", None), getattr(node, "finalbody", None)))
            clauses = (*inner, *getattr(node, "handlers", ()), *last)
            yield from lines_in(clauses, in_classes=in_classes)


def of_line(line: cst.SimpleStatementLine) -> str:
    """The comment at the end of the line, or else those above it that start with `#:`."""
    if line.trailing_whitespace.comment:
        is_of_last_row = _has_commented_rows(getattr(line.body[0], "value", None))
        return "" if is_of_last_row else text_of([line.trailing_whitespace.comment])
    above = [blank.comment for blank in line.leading_lines]
    return text_of(c for c in above if c and c.value.startswith("#:")) if above else ""


def above(line: cst.SimpleStatementLine) -> str:
    """A comment of one line straight above, if it may give a unit and is no step of the work."""
    comments = [blank.comment for blank in line.leading_lines[-2:]]
    if not comments or comments[-1] is None or any(comments[:-1]):
        return ""
    text = text_of(comments[-1:])
    return text if _ENDS_IN_UNIT.search(text) and not _IS_A_STEP.search(text) else ""


def _has_commented_rows(value: cst.CSTNode | None) -> bool:
    rows = getattr(value, "elements", None) or getattr(value, "args", ())
    gaps = (getattr(row.comma, "whitespace_after", None) for row in rows)
    if any(type(gap) is cst.ParenthesizedWhitespace and gap.first_line.comment for gap in gaps):
        return True
    return any(_has_commented_rows(row.value) for row in rows[:1])


def opening(function: cst.FunctionDef) -> str:
    """The comments on the line of a `def` and straight under it."""
    body = function.body
    if type(body) is not cst.IndentedBlock:
        return ""
    under = (blank.comment for blank in getattr(body.body[0], "leading_lines", ()))
    return ". ".join(text_of([comment]) for comment in (body.header.comment, *under) if comment)


def of_parameters(function: cst.FunctionDef, parameters: Iterable[cst.Param]) -> dict[str, str]:
    """The comment after each parameter that has a line to itself."""
    found = {}
    before: cst.CSTNode = function.whitespace_before_params
    for node in parameters:
        comma = node.comma
        after = comma.whitespace_after if type(comma) is cst.Comma else node.whitespace_after_param
        if type(before) is cst.ParenthesizedWhitespace and type(after) is type(before):
            found[node.name.value] = text_of([after.first_line.comment])
        before = after
    return found


def unit_in(
    text: str, name: str, value: cst.BaseExpression | None, catalogue: Catalogue
) -> Evidence | None:
    """What a comment says of the value that is assigned."""
    if not text:
        return None
    numbers, variables = _factors_of(value)
    if conversion := _CONVERSION.fullmatch(text.rstrip(".")):
        # On a bare number, "ft to m" describes a factor, and in a formula one of its terms.
        target = f"in {conversion[1].strip('[]')}"
        found = Description(name, target, catalogue).unit() if variables == 1 else None
        return found and found._replace(source="comment")
    found = Description(name, text, catalogue).unit(as_comment=True)
    if found and found.readings and _is_about_digits(found, value, numbers, variables):
        found = doubt(f"`{found.quote}` may describe the digits and not the value")
    if found and variables and type(value) is cst.BinaryOperation and text != found.quote:
        if not vocabulary.fitting(found.readings, kinds_named(name)):
            return found.as_prose()  # words beside a formula may describe one of its operands
    return found._replace(source="comment") if found and found.source != "prose" else found


def _factors_of(node: cst.CSTNode | None, power: int = 1) -> tuple[list[float], int]:
    """The literal factors of a product, and how many of the others are not constants."""
    if type(node) is cst.UnaryOperation:
        return _factors_of(node.expression, power)
    if type(node) is cst.BinaryOperation:
        is_quotient = type(node.operator) is cst.Divide
        left, right = (
            _factors_of(node.left, power),
            _factors_of(node.right, -power if is_quotient else power),
        )
        return left[0] + right[0], left[1] + right[1]
    if type(node) is cst.Integer or type(node) is cst.Float:
        is_usable = len(node.value) < 30 and node.evaluated_value
        return [float(node.evaluated_value) ** power] if is_usable else [], False
    name = syntax.last_name(node) if node and type(node) is not cst.Call else ""
    return (
        ([math.pi**power], False) if name == "pi" else ([], node is not None and not name.isupper())
    )


def _is_about_digits(
    stated: Evidence, value: cst.BaseExpression | None, numbers: list[float], variables: int
) -> bool:
    """As in `5 * 60  # minutes`, `500e-9  # nm` and `radians(30)  # degrees`."""
    unit = stated.readings[0].unit
    value = value.expression if type(value) is cst.UnaryOperation else value
    if type(value) is cst.Call:
        is_converted = syntax.last_name(value) in _TO_RADIANS and unit.scale != 1
        inner = (argument.value for argument in value.args[:1])
        return is_converted or any(_is_about_digits(stated, a, *_factors_of(a)) for a in inner)
    if type(value) is cst.List or type(value) is cst.Tuple:
        items = (element.value for element in value.elements[:3])
        return any(_is_about_digits(stated, item, *_factors_of(item)) for item in items)
    is_coherent = unit.scale == 1 and unit.zero is None
    if type(value) is not cst.BinaryOperation:
        return not is_coherent and type(value) is cst.Float and "e" in value.value.lower()
    if is_coherent:
        # `30 * 1000  # s` is in ms. But nobody divides kg by 1000 and still calls it kg.
        is_prefix = any(number in (1e3, 1e6, 1e9) for number in numbers)
        return is_prefix and not variables
    if unit.zero is not None:
        return not variables or (
            any(abs(number - unit.zero) < 1 for number in numbers)
            and (type(value.operator) is cst.Add)
        )
    sides = (syntax.last_name(side) for side in (value.left, value.right))
    has_named_factor = any(name.isupper() or name in stated.quote for name in sides if name)
    products = (math.prod(numbers), *numbers)
    is_undone = any(abs(number / unit.scale - 1) < _ROUNDING for number in products)
    return not variables or has_named_factor or is_undone
