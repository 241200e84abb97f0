"""Edits that repair a fault: a conversion of the value, or another annotation."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.diagnosis.conversions import (
    IN_A_SUM,
    Conversion,
    conversion_for,
    converted_code,
    in_words,
)
from si_lint.analysis.diagnosis.wording import exact_unit
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.analysis.values.marks import DECIMAL, OPTIONAL, WHOLE
from si_lint.quantities.factors import Role, digits_of, has_role, product_of
from si_lint.quantities.quantity import ICE_POINT, SHIFTED
from si_lint.quantities.verdicts import Cause
from si_lint.rules.findings import Fix
from si_lint.source import syntax
from si_lint.source.spans import Edit, Span
from si_lint.units.algebra import RADIAN

_ATOMS = (cst.Name, cst.Attribute, cst.Call, cst.Subscript, cst.Integer, cst.Float, cst.Await)
_TIGHT_OPERATORS = (cst.Multiply, cst.Divide, cst.Power)
_LONGEST_CODE = 100
_ROUNDINGS = frozenset(("int", "round", "floor", "ceil", "trunc", "rint", "around"))


def _spelling_of_pi(module: Module, hidden: frozenset[str]) -> tuple[str, str | None]:
    """How π is written in a module, and the import that this needs, if any."""
    bindings = module.names.bindings
    at_top = {s for line in module.source.statements for s in _simple_statements(line)}
    spellings = []
    for name, ((statement, alias), *others) in bindings.items():
        if (
            others
            or name in hidden
            or statement not in at_top
            or not isinstance(alias, cst.ImportAlias)
        ):
            continue
        source, imported = getattr(statement, "module", None), syntax.dotted_name(alias.name)
        if source is None and isinstance(statement, cst.Import) and imported in ("math", "numpy"):
            spellings.append((imported, f"{name}.pi"))
        elif imported == "pi" and syntax.dotted_name(source) in (
            "math",
            "numpy",
            "scipy.constants",
        ):
            spellings.append(("", name))
    if spellings:
        return min(spellings)[1], None
    if "math" not in hidden and "math" not in bindings:
        return "math.pi", "import math"
    return repr(math.pi), None


def _simple_statements(line: cst.CSTNode) -> tuple[cst.CSTNode, ...]:
    return tuple(line.body) if isinstance(line, cst.SimpleStatementLine) else ()


def _import_edit(module: Module, statement: str) -> Edit:
    """Insert an import after the docstring and any `from __future__`."""
    for number, line in enumerate(module.source.statements):
        first = (*_simple_statements(line), line)[0]
        is_docstring = isinstance(first, cst.Expr) and isinstance(first.value, cst.BaseString)
        is_future = syntax.dotted_name(getattr(first, "module", None)) == "__future__"
        if not (is_future or (is_docstring and number == 0)):
            start = module.source.span((*getattr(first, "decorators", ()), first)[0]).line
            return Edit(Span(start, 1, start, 1), statement + "\n")
    raise AssertionError("a module with a finding has a statement")


class Repair(NamedTuple):
    advice: str
    fix: Fix | None


def _may_be_none(fault: Fault, node: cst.BaseExpression) -> bool:
    """Where None may rightly pass, arithmetic on the value would fail."""
    if not (fault.found and fault.wanted and fault.wanted.traits & OPTIONAL):
        return False
    return bool(fault.found.traits & OPTIONAL) or isinstance(
        node, (cst.IfExp, cst.BooleanOperation)
    )


def _before_wrong_literal(fault: Fault, node: cst.BaseExpression) -> cst.BaseExpression | None:
    """The `x` of `x * 1000`, where that one literal is a conversion and the wrong one."""
    found, verdict = fault.found, fault.verdict
    if not (found and verdict and fault.wanted) or found.has_zero or fault.wanted.factors:
        return None
    if len(found.factors) != 1 or verdict.cause not in (Cause.SCALE, Cause.MISTYPED_FACTOR):
        return None
    needed, applied = verdict.factor, product_of(found.factors)
    # Any other literal, such as the 60 of a share per minute, may be part of the formula.
    is_upside_down = math.isclose(needed * applied, 1, rel_tol=0.01)
    is_other_prefix = digits_of(needed) == digits_of(applied) == "1"
    is_certain = has_role(found.factors, Role.UNMISTAKABLE, Role.ANGLE)
    if not (verdict.mistyped or is_upside_down or is_other_prefix or is_certain):
        return None
    if type(node) is cst.BinaryOperation and type(node.operator) in (cst.Multiply, cst.Divide):
        number = getattr(node.right, "evaluated_value", None)
        return node.left if number == found.factors[0].value else None
    return None


def _binds_as_a_factor(node: cst.BaseExpression, conversion: Conversion) -> bool:
    if not isinstance(node, cst.BinaryOperation):
        return isinstance(node, _ATOMS)
    is_sum = isinstance(node.operator, (cst.Add, cst.Subtract))
    return isinstance(node.operator, _TIGHT_OPERATORS) or (is_sum and conversion.factor == 1)


def _before_wrong_offset(
    fault: Fault, node: cst.BaseExpression
) -> tuple[cst.BaseExpression, float] | None:
    """The `t` of `t - 273.15`, and what is added to it, where the zero comes out wrong."""
    if (
        not (fault.verdict and fault.verdict.cause is Cause.ZERO)
        or type(node) is not cst.BinaryOperation
    ):
        return None
    sign = {cst.Add: 1, cst.Subtract: -1}.get(type(node.operator))
    number = getattr(node.right, "evaluated_value", None)
    is_offset = isinstance(number, (int, float)) and abs(number - ICE_POINT) < 0.2
    return (node.left, sign * number) if sign and number and is_offset else None


def _cannot_take(fault: Fault, node: cst.BaseExpression, conversion: Conversion) -> bool:
    """Whether the conversion would make the code fail, or spoil a part that is right."""
    traits = fault.found.traits if fault.found else 0
    # In `f * t + pi / 2`, the literal is in radians already.
    has_phase = (
        traits & SHIFTED
        and fault.wanted
        and fault.wanted.unit.tags[RADIAN]
        and not fault.wanted.dimension
    )
    is_whole = conversion.shift == 0 and max(conversion.factor, 1 / conversion.factor).is_integer()
    return bool(has_phase) or _may_be_none(fault, node) or bool(traits & DECIMAL and not is_whole)


def _plan(
    fault: Fault, node: cst.BaseExpression | None
) -> tuple[cst.BaseExpression | None, Conversion | None]:
    """The part of the code that stays, and its conversion."""
    conversion = conversion_for(fault)
    if node is None or fault.verdict is None:
        return node, conversion
    kept = _before_wrong_literal(fault, node)
    if kept and not (conversion and _completes(conversion, fault)):
        return kept, Conversion(fault.verdict.factor)
    if conversion and (offset := _before_wrong_offset(fault, node)):
        shift = conversion.shift + offset[1]
        return offset[0], Conversion(1.0, shift if abs(shift) > 0.5 else 0.0)
    return node, conversion


def conversion_repair(module: Module, fault: Fault) -> Repair | None:
    """None where no conversion is certain to be the repair."""
    node, is_tight = fault.site.operand, fault.site.binds_tightly
    # `int(s) * 1000` would have lost the milliseconds already.
    while type(node) is cst.Call and syntax.last_name(node) in _ROUNDINGS and node.args:
        if node.args[0].star or node.args[0].keyword or _is_method_call(module, node):
            break
        node, is_tight = node.args[0].value, False
    kept, conversion = _plan(fault, node)
    if conversion is None:
        return None
    words = in_words(conversion) + ("" if kept is node else " instead")
    if node is None or kept is None or _cannot_take(fault, node, conversion):
        return Repair(words, None)
    operand = module.source.text_at(module.source.span(kept))
    pi, needed_import = _spelling_of_pi(module, fault.local_names)
    whole = operand if _binds_as_a_factor(kept, conversion) else f"({operand})"
    code = converted_code(whole, conversion, pi)
    is_tight |= bool(conversion.shift) and fault.site.meeting in IN_A_SUM
    if node is fault.site.operand and _must_stay_whole(fault, code.removeprefix(whole)):
        code, is_tight = f"round({code})", False
    edits = [Edit(module.source.span(node), f"({code})" if is_tight and not node.lpar else code)]
    if needed_import and pi in code.replace(operand, ""):
        edits.insert(0, _import_edit(module, needed_import))
    fix = Fix(words[0].upper() + words[1:], tuple(edits), safe=False)
    if not code.isprintable() or len(code) > _LONGEST_CODE:
        return Repair(words, fix)
    return Repair(f"{'convert it' if '`' in words else words}: `{code}`", fix)


def _must_stay_whole(fault: Fault, appended: str) -> bool:
    """Whether an `int` that is declared on both sides would come out as a float."""
    both = fault.found and fault.wanted and fault.found.traits & fault.wanted.traits & WHOLE
    makes_float = not re.fullmatch(r"( [*+-] \d+)*", appended)
    return bool(both) and makes_float and fault.site.meeting is Meeting.DECLARED


def _completes(conversion: Conversion, fault: Fault) -> bool:
    """Whether the conversion carries on where the literal left off, rather than undoing it."""
    applied = product_of(fault.found.factors) if fault.found else 1.0
    return (conversion.factor > 1) == (applied > 1)


def _is_method_call(module: Module, call: cst.Call) -> bool:
    """Whether this is `x.round(2)`, whose argument is not the value, rather than `np.round(x)`."""
    if not isinstance(call.func, cst.Attribute):
        return False
    owner = syntax.dotted_name(call.func.value)
    return not (owner and isinstance(module.names.member(owner), Module))


def respelling(module: Module, node: cst.CSTNode, old: str, new: str) -> Edit | None:
    """An edit of the unit inside a string literal, where the literal holds it plainly."""
    if not isinstance(node, cst.SimpleString) or set(new) & set("\\\n" + node.quote):
        return None
    head, found, tail = node.value.rpartition(old + node.quote)
    if not found and node.value.count(old) == 1:
        head, found, tail = node.value.partition(old)
        return Edit(module.source.span(node), head + new + tail)
    return Edit(module.source.span(node), head + new + node.quote) if found and not tail else None


def annotation_fix(module: Module, fault: Fault) -> Fix | None:
    """The other repair: declare the unit that the value has."""
    place = fault.site.declaration
    unit = fault.found and exact_unit(fault.found, module)
    if not unit or place is None or place.module is not module or fault.wanted is None:
        return None
    whole = module.source.span(place.node)
    inside = [
        node
        for node, string in module.unit_strings.items()
        if string.metadata.written == fault.wanted.written
        and whole[:2] <= module.source.span(node)[:2] < whole[2:]
    ]
    edit = respelling(module, inside[0], fault.wanted.written, unit) if len(inside) == 1 else None
    return edit and Fix(f"Declare {unit} instead", (edit,), safe=False)
