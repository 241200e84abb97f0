"""The slots of constants, fields and the attributes that a constructor sets."""

from __future__ import annotations

import libcst as cst

from si_lint.adoption.module_text import ModuleText
from si_lint.adoption.signatures import NOT_PLAINLY_NUMERIC, number_type
from si_lint.adoption.slots import Slot, end_of
from si_lint.analysis.declarations.text import documented
from si_lint.analysis.declarations.text.evidence import joined
from si_lint.analysis.declarations.text.signatures import is_no_number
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
    owner: cst.ClassDef | None,
    new_form: str | None = ": {}",
) -> Slot | None:
    """`new_form` is None where a name without an annotation must stay so."""
    target, value = sole_target(statement), statement.value
    if target is None or target.lpar or is_no_number(value):
        return None
    name = syntax.last_name(target)
    subject = f"`{owner.name.value}.{name}`" if owner else f"`{name}`"
    reader, line = view.reader, view.line_of.get(statement)
    comment = reader.commented(line) if line else None
    stated = reader.attribute(owner, name) if owner else joined(comment, reader.names.unit(name))
    entries = reader.attribute_entries(owner, name) if owner else []
    # Positions are slow to compute in a large table, so rule out what we can before asking.
    if stated is None or (
        type(statement) is cst.AnnAssign and "Annotated" in view.text_of(statement)
    ):
        return None
    if type(target) is cst.Name and value and not entries and reader.names.is_factor(name):
        view.omit(target, subject, "it is a conversion factor")
        return None
    evidence = view.choose(stated, target, subject)
    if evidence is None:
        return None
    if documented.may_be_no_number(entries) or view.has_type_comment(statement):
        view.omit(target, subject, NOT_PLAINLY_NUMERIC)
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
        view.omit(target, subject, "an annotation may make it a field")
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
