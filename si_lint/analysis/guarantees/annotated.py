"""Lists a module's parameters, results, fields and variables, each with what declares it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

import libcst as cst

from si_lint.analysis.declarations.annotations import is_alias, variable_declaration
from si_lint.analysis.interpreter.call_stack import CallStack
from si_lint.analysis.interpreter.calls.summaries import own_summary
from si_lint.analysis.interpreter.frames import Interpreter
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.functions import Function, define_function
from si_lint.analysis.symbols.namespaces import define_class
from si_lint.analysis.symbols.scopes import Names, Scope
from si_lint.analysis.values.kinds import Declaration
from si_lint.source import syntax


class Annotatable(NamedTuple):
    kind: Literal["parameter", "result", "field", "variable"]
    # For a result, the function's name.
    name: cst.Name
    annotation: cst.Annotation | None
    declaration: Declaration | None
    # Where the annotation's names are looked up.
    scope: Scope
    # The function of a parameter or result, or the class of a field.
    owner: Function | Class | None = None
    default: cst.BaseExpression | None = None

    @property
    def subject(self) -> str:
        name, owner = self.name.value, f" of `{self.owner.name}`" if self.owner else ""
        return f"the result{owner}" if self.kind == "result" else f"{self.kind} `{name}`{owner}"


def annotatables(interpreter: Interpreter, names: Names) -> Iterator[Annotatable]:
    cls = names.owner if isinstance(names.owner, Class) else None
    for statement in syntax.statements_in(names.body):
        if type(statement) is cst.FunctionDef:
            yield from _of_function(interpreter, define_function(names, statement))
        elif type(statement) is cst.ClassDef:
            yield from annotatables(interpreter, define_class(names, statement).namespace)
        elif type(statement) is cst.AnnAssign:
            yield from _of_variable(statement, names, cls)


def _of_function(interpreter: Interpreter, function: Function) -> Iterator[Annotatable]:
    node, scope = function.node, function.scope
    if not isinstance(node, cst.FunctionDef):
        return
    for _, _, declared, param in function.parameters:
        if param is not None:
            yield Annotatable(
                "parameter", param.name, param.annotation, declared, scope, function, param.default
            )
    yield Annotatable("result", node.name, node.returns, function.returns, scope, function)
    cls = function.owner if isinstance(function.owner, Class) else None
    for statement in function.statements:
        if type(statement) is cst.AnnAssign:
            holder = syntax.dotted_name(getattr(statement.target, "value", None))
            is_field = holder is not None and holder == function.first_parameter
            yield from _of_variable(statement, scope, cls if is_field else None)
    if function.has_inner_scopes:
        interpreter.calls = CallStack()
        yield from _of_inner(interpreter, own_summary(interpreter, function).inner_definitions)


def _of_inner(interpreter: Interpreter, definitions: Iterable[object]) -> Iterator[Annotatable]:
    for definition in definitions:
        if isinstance(definition, Function):
            yield from _of_function(interpreter, definition)
        elif isinstance(definition, Class):
            yield from annotatables(interpreter, definition.namespace)


def _of_variable(
    statement: cst.AnnAssign, scope: Scope, cls: Class | None
) -> Iterator[Annotatable]:
    target = statement.target
    name = target.attr if type(target) is cst.Attribute else target
    if type(name) is cst.Name and not is_alias(statement):
        declared = variable_declaration(scope.frame(), statement, name.value)
        declared = declared or (cls.declaration_of(name.value) if cls else None)
        kind: Literal["field", "variable"] = "field" if cls else "variable"
        yield Annotatable(kind, name, statement.annotation, declared, scope, cls)
