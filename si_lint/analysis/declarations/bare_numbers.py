"""A name typed `int` or `float` with no unit, which may supply a dimension but no conversion."""

from __future__ import annotations

import re

import libcst as cst

from si_lint.source import syntax

_NAMED_AS_A_CONVERSION = re.compile(
    r"scal|fact|conv|mult|unit|coef|gain|(?:^|_)(?:to|per|k)(?:_|$)|[a-z]2[a-z]", re.IGNORECASE
)
# Things that have no size of their own. Hours and metres are counted too, but are units.
_NAMED_AS_A_COUNT = re.compile(
    r"n[xyzt]|(?:n_?|num_)(?:[xyzt]|(?:step|cell|node|point|sample|segment|element|layer|bin)s?)"
    r"|steps|cells|nodes|segments|layers",
    re.IGNORECASE,
)


def is_count(annotation: cst.Annotation | None, name: str) -> bool:
    """A whole `n` counts something. Any other may be an amount of substance or a shaft's speed."""
    is_whole = annotation is not None and syntax.dotted_name(annotation.annotation) == "int"
    return is_whole and _names_a_count(name)


def is_tally(name: str, step: cst.BaseExpression) -> bool:
    """`count += 1`. Under another name it may count seconds."""
    is_one = type(step) is cst.Integer and step.value == "1"
    return is_one and (name.lstrip("_") in ("count", "samples") or _names_a_count(name.lstrip("_")))


def _names_a_count(name: str) -> bool:
    return name in ("n", "N") or bool(_NAMED_AS_A_COUNT.fullmatch(name))


def is_bare_number(annotation: cst.Annotation | None, name: str) -> bool:
    form = annotation and syntax.dotted_name(annotation.annotation)
    return form in ("int", "float") and not may_convert(name)


def may_convert(name: str) -> bool:
    """Whether a number is named like a conversion factor: `scale`, `k`, `d2r`."""
    return _NAMED_AS_A_CONVERSION.search(name) is not None
