"""Simple statements and definitions."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.annotations import (
    is_alias,
    read_annotation,
    variable_declaration,
)
from si_lint.analysis.declarations.bare_numbers import is_tally
from si_lint.analysis.interpreter import containers
from si_lint.analysis.interpreter.assignments import assign
from si_lint.analysis.interpreter.calls.as_called import check_function
from si_lint.analysis.interpreter.checks import check, conform, escape
from si_lint.analysis.interpreter.frames import Frame, Statements, evaluate, execute
from si_lint.analysis.interpreter.instances import says_more
from si_lint.analysis.interpreter.operators import operate
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.functions import define_function
from si_lint.analysis.symbols.namespaces import define_class, imported_name
from si_lint.analysis.symbols.scopes import FROM_IMPORTS, IMPORTS, ImportFrom
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    FAILED,
    NONE,
    NOTHING,
    UNKNOWN,
    Alias,
    Either,
    Items,
    Record,
    Value,
    contained,
    has_units,
)
from si_lint.analysis.values.merging import merge
from si_lint.quantities import sums
from si_lint.quantities.quantity import INDEX, Quantity
from si_lint.source import syntax

_SCALINGS = (cst.MultiplyAssign, cst.DivideAssign)


def _line(frame: Frame, node: cst.SimpleStatementLine) -> None:
    frame.line = node
    execute(frame, node.body)
    frame.line = None


def _expression(frame: Frame, node: cst.Expr) -> None:
    if type(node.value) is not cst.SimpleString:
        evaluate(frame, node.value)


def _assign(frame: Frame, node: cst.Assign) -> None:
    value = evaluate(frame, node.value)
    for target in node.targets:
        assign(frame, target.target, value, node.value)


def _annotated_assign(frame: Frame, node: cst.AnnAssign) -> None:
    target = node.target
    if node.value and is_alias(node):
        assign(frame, target, Alias(read_annotation(frame, node.value)), node.value)
        return
    source = (
        _default_of_field(frame, node.value) if isinstance(node.value, cst.Call) else node.value
    )
    value = source and evaluate(frame, source)
    name = syntax.last_name(target)
    declared = variable_declaration(frame, node, name)
    if type(target) is cst.Name:
        frame.declared.pop(name, None)
        if declared:
            frame.declared[name] = declared
            if value is None:
                frame.set(name, declared.value)
    elif declared and source and value:
        fits = check(frame, source, value, declared, "the value for `{}`", name)
        if not (fits and says_more(value, declared)):
            value = declared.value if fits else FAILED
    if source and value:
        assign(frame, target, value, source)


def _default_of_field(frame: Frame, call: cst.Call) -> cst.BaseExpression | None:
    """The value in `field(default=...)`. Any other call stands for itself."""
    if frame.scope.owner is None or syntax.last_name(call) not in frame.conventions.field_makers:
        return call
    positional = (argument.value for argument in call.args if not argument.keyword)
    default = syntax.keyword_argument(call, "default") or next(positional, None)
    return None if syntax.keyword_argument(call, "converter") else default


def _starts_a_total(frame: Frame, node: cst.AugAssign) -> bool:
    """`self.total += x` on an attribute that starts as a mere number, and so has no known zero."""
    is_sum = type(node.operator) in (cst.AddAssign, cst.SubtractAssign)
    return is_sum and frame.variables.get(syntax.dotted_name(node.target) or "") == NONE


def _augmented_assign(frame: Frame, node: cst.AugAssign) -> None:
    before, value = evaluate(frame, node.target), evaluate(frame, node.value)
    is_first = before is UNKNOWN and _starts_a_total(frame, node)
    if type(node.operator) is cst.AddAssign and is_tally(syntax.last_name(node.target), node.value):
        if is_first or (type(before) is Quantity and before.number == 0):
            before = INDEX
    elif is_first:
        if type(value) is Quantity and value.has_zero:
            before = value = sums.without_zero(value)
    if type(node.operator) in _SCALINGS:
        frame.rescaled.add(syntax.dotted_name(node.target))
    if isinstance(before, Items) and before.declared and type(node.operator) is cst.AddAssign:
        conform(frame, node.value, value, before, Site(Meeting.DECLARED, "the element"))
    else:
        after = operate(frame, node, node.operator, before, value, node.value)
        if type(node.target) is cst.Name and type(node.operator) in _SCALINGS:
            containers.note_change_of_unit(frame, node.target.value, before, after)
        assign(frame, node.target, after, node)


def _is_divided(earlier: Value, value: Value) -> bool:
    """Whether a returned value, or a part of it, has its unit only on some paths."""
    parts = value.items if isinstance(value, Record) else (value,)
    if any(type(part) is Either for part in parts):
        return True
    return earlier is not NOTHING and earlier != value and (has_units(earlier) or has_units(value))


def _return(frame: Frame, node: cst.Return) -> None:
    value = evaluate(frame, node.value) if node.value else NONE
    function = frame.function
    if node.value and function and function.returns and not frame.is_generator:
        check(frame, node.value, value, function.returns, "the returned value", "")
        check_function(frame, Argument(value, node.value), function.returns, function.name)
    elif node.value and not frame.for_caller:
        if frame.inference is not None:
            frame.inference.returned(frame, node.value)
        parts = value.items if isinstance(value, Record) else (value,)
        if not all(escape(frame, node.value, part) for part in parts):
            value = FAILED
    if frame.reachable:
        frame.is_divided |= _is_divided(frame.result, value)
        frame.result = merge(frame.result, contained(value))
        if frame.has_dotted_names:
            frame.leave_behind(frame.variables)
    frame.reachable = False


def _raise(frame: Frame, node: cst.Raise) -> None:
    if node.exc:
        evaluate(frame, node.exc)
    frame.reachable = False


def _assert(frame: Frame, node: cst.Assert) -> None:
    for part in (node.test, node.msg):
        if part:
            evaluate(frame, part)
    frame.reachable &= syntax.dotted_name(node.test) != "False"


def _delete(frame: Frame, node: cst.Del) -> None:
    target = node.target
    if type(target) is cst.Subscript and isinstance(
        record := evaluate(frame, target.value), Record
    ):
        containers.replace_variable(frame, target.value, Items(containers.iterate(record)))


def _share(frame: Frame, node: cst.Global | cst.Nonlocal) -> None:
    if frame.function is None:
        return
    for item in node.names:
        name = item.name.value
        scope = frame.module.names if type(node) is cst.Global else frame.outer
        declared = scope.declaration_of(name)
        if declared:
            frame.declared[name] = declared
        frame.variables[name] = declared.value if declared else UNKNOWN
        frame.shared.add(name)


def _import(frame: Frame, node: cst.Import | ImportFrom) -> None:
    for alias in () if isinstance(node.names, cst.ImportStar) else node.names:
        if frame.function is None:  # the namespace resolves it if it is ever used
            frame.variables.pop(imported_name(alias), None)
        else:
            frame.set(imported_name(alias), frame.module.loader.imported(frame.module, node, alias))


def _type_alias(frame: Frame, node: cst.TypeAlias) -> None:
    frame.set(node.name.value, Alias(read_annotation(frame, node.value)))


def _function(frame: Frame, node: cst.FunctionDef) -> None:
    function = define_function(frame.scope, node)
    for decorator in node.decorators:
        if type(decorator.decorator) is cst.Call:
            evaluate(frame, decorator.decorator)
    for name, _, declared, parameter in function.parameters if function.has_defaults else ():
        if parameter and parameter.default:
            default = evaluate(frame, parameter.default)
            # An unknown default is a sentinel, not a value that escaped the check.
            if declared and not function.is_generic and has_units(default):
                check(frame, parameter.default, default, declared, "the default of `{}`", name)
    if function.owner is None:
        frame.set(function.name, function)


def _class(frame: Frame, node: cst.ClassDef) -> None:
    frame.set(node.name.value, define_class(frame.scope, node))


STATEMENTS: Statements = {
    cst.SimpleStatementLine: _line,
    cst.Expr: _expression,
    cst.Assign: _assign,
    cst.AnnAssign: _annotated_assign,
    cst.AugAssign: _augmented_assign,
    cst.Return: _return,
    cst.Raise: _raise,
    cst.Assert: _assert,
    cst.Del: _delete,
    cst.Global: _share,
    cst.Nonlocal: _share,
    **dict.fromkeys((*IMPORTS, *FROM_IMPORTS), _import),
    cst.TypeAlias: _type_alias,
    cst.FunctionDef: _function,
    cst.ClassDef: _class,
}
