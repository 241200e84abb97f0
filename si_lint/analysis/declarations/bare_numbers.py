"""A name typed `int` or `float` with no unit, which may supply a dimension but no conversion."""

from __future__ import annotations

import re

import libcst as cst

from si_lint.source import syntax

_NAMED_AS_A_CONVERSION = re.compile(
    r"scal|fact|conv|mult|unit|coef|gain|(?:^|_)(?:to|per|k)(?:_|$)|[a-z]2[a-z]", re.IGNORECASE
)


def is_bare_number(annotation: cst.Annotation | None, name: str) -> bool:
    form = annotation and syntax.dotted_name(annotation.annotation)
    return form in ("int", "float") and not _NAMED_AS_A_CONVERSION.search(name)
