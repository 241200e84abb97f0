"""The slots of constants, fields and the attributes that a constructor sets."""

from __future__ import annotations

import re
from collections.abc import Sequence

import libcst as cst

from si_lint.adoption.module_text import ModuleText
from si_lint.adoption.signatures import is_no_number, number_type
from si_lint.adoption.slots import Slot, end_of
from si_lint.analysis.declarations import documented
from si_lint.analysis.declarations.docstrings import Entry
from si_lint.analysis.declarations.evidence import Evidence, agreed
from si_lint.analysis.declarations.names import names_a_conversion, unit_of_name
from si_lint.source import syntax

Assignment = cst.Assign | cst.AnnAssign

_ARRAY_MAKERS = frozenset("array asarray linspace arange zeros ones full float sqrt".split())
_ARITHMETIC = (cst.Add, cst.Subtract, cst.Multiply, cst.Divide, cst.Power)


def sole_target(statement: cst.CSTNode) -> cst.BaseExpression | None:
    if type(statement) is cst.AnnAssign:
        return statement.target
    if type(statement) is cst.Assign and len(statement.targets) == 1:
        return statement.targets[0].target
    return None


def variable_slot(
    view: ModuleText,
    statement: Assignment,
    subject: str,
    entries: Sequence[Entry] = (),
    new_form: str | None = ": {}",
) -> Slot | None:
    """`new_form` is None where a name without an annotation must stay so."""
    target, value = sole_target(statement), statement.value
    if target is None or target.lpar or is_no_number(value):
        return None
    name = syntax.last_name(target)
    # Positions are dear, above all in a large table, so they wait until there is a reason.
    has_comment = name in view.commented_names
    comment = view.trailing_comment(view.source.span(statement), name) if has_comment else None
    if comment and value and _may_be_converted(view, value, comment):
        return None
    stated = documented.unit_of_entries(entries, view.catalogue)
    evidence = agreed((comment, stated, unit_of_name(name, view.catalogue)))
    if evidence is None or evidence.unit is None:
        return None
    is_constant = type(target) is cst.Name and value and not entries
    if is_constant and names_a_conversion(name, view.catalogue):
        return None
    name_span = view.source.span(target)
    if type(statement) is cst.AnnAssign:
        annotation = statement.annotation.annotation
        if type(annotation) is not cst.Subscript and syntax.last_name(annotation) == "Final":
            gap, form = end_of(view.source.span(annotation)), "[{}]"
        else:
            written = view.numeric_type(annotation)
            return written and Slot("variable", subject, name_span, (evidence,), (written,))
    elif new_form is None:
        return None
    else:
        gap, form = end_of(name_span), new_form
    if type(target) is cst.Attribute:
        # The checker follows a parameter into the attribute by itself, and mypy its type.
        if type(value) is cst.Name and value.value != "None" and not comment:
            return None
        base = "float" if type(value) is cst.Float else None
    elif value and _is_numeric(value):
        base = _type_of(value)
    else:
        return None
    return Slot("variable", subject, name_span, (evidence,), (), gap, form, view.builtin(base))


def _may_be_converted(view: ModuleText, value: cst.BaseExpression, comment: Evidence) -> bool:
    """In `5 * 60  # minutes` and `500e-9  # nm` the comment is about the digits, not the value."""
    if comment.unit is None:
        return False
    code = view.code_of(value)
    is_coherent = comment.unit.scale == 1 and comment.unit.zero is None
    if number_type(value) or type(value) in (cst.List, cst.Tuple):
        return not is_coherent and re.search(r"\de", code, re.IGNORECASE) is not None
    if type(value) is cst.Call and syntax.last_name(value) in ("field", "Field", "ib", "array"):
        return not is_coherent and re.search(r"[*/]", code) is not None
    if syntax.dotted_name(value):
        return False
    return not is_coherent or re.search(r"[*/] ?(?:1_?000|1e-?[369])|1_?000 ?\*", code) is not None


def _is_numeric(value: cst.BaseExpression) -> bool:
    match value:
        case cst.BinaryOperation(left=left, operator=operator, right=right):
            return isinstance(operator, _ARITHMETIC) and _is_numeric(left) and _is_numeric(right)
        case cst.UnaryOperation(expression=inner):
            return _is_numeric(inner)
        case cst.List(elements=elements):
            return bool(elements) and all(number_type(element.value) for element in elements)
        case cst.Call():
            return syntax.last_name(value) in _ARRAY_MAKERS
    return bool(number_type(value)) or syntax.dotted_name(value) not in (None, "None")


def _type_of(value: cst.BaseExpression) -> str | None:
    """The built-in type of arithmetic on literals."""
    if type(value) is not cst.BinaryOperation:
        return number_type(value)
    sides = _type_of(value.left), _type_of(value.right)
    if None in sides:
        return None
    return "float" if "float" in sides or type(value.operator) in (cst.Divide, cst.Power) else "int"
