"""Function definitions: their decorators and their signatures."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from copy import copy
from enum import Enum, auto
from typing import Any, NamedTuple

import libcst as cst

from si_lint.analysis.declarations.annotations import declaration, glossary_under
from si_lint.analysis.declarations.wrapping import Wrapping
from si_lint.analysis.symbols.evidence import under_annotation, usable
from si_lint.analysis.symbols.scopes import Owner, Scope
from si_lint.analysis.symbols.uses import Uses, uses_in
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Callback,
    Constant,
    Declaration,
    Entity,
    Items,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.analysis.values.places import Place
from si_lint.lazy import lazy
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax


class Kind(Enum):
    POSITIONAL_ONLY = auto()
    ORDINARY = auto()
    REST = auto()
    KEYWORD_ONLY = auto()
    KEYWORDS = auto()


class Parameter(NamedTuple):
    name: str
    kind: Kind
    declaration: Declaration | None
    node: cst.Param | None = None


def unit_variables(declared: Value) -> Iterator[str]:
    match declared:
        case Quantity():
            yield from (name for name, _ in declared.unit.variables)
        case Items(inner) | Table(_, inner):
            yield from unit_variables(inner)
        case Record(members) | Callback(members):
            for member in members:
                yield from unit_variables(member)
    if isinstance(declared, Callback):
        yield from unit_variables(declared.result)


def _is_flag(node: cst.Param) -> bool:
    """Whether a parameter's default or type is a truth value or a string."""
    form, default = node.annotation and syntax.last_name(node.annotation.annotation), node.default
    is_switch = type(default) is cst.Name and default.value in ("True", "False")
    return is_switch or form in ("bool", "Literal") or type(default) is cst.SimpleString


class Function(Entity):
    def __init__(self, node: cst.FunctionDef | cst.Lambda, scope: Scope) -> None:
        self.node, self.scope, self.module = node, scope, scope.module
        self.module.keep_track(self, scope)
        self.owner = scope.owner
        self.name = node.name.value if type(node) is cst.FunctionDef else "lambda"
        self.is_stub = self.module.location.is_stub
        # The interpreter's runs of the body, by what was passed.
        self.summaries: dict[Hashable, Any] = {}
        # The signatures under `@overload` that stand before this definition.
        self.overloads: Sequence[Function] = ()
        # In one of the `variants`: the flag, and its value there.
        self.chosen_flags: tuple[tuple[str, Value], ...] = ()
        # For a local function that a library calls back: a copy that declares what it is given.
        self.as_called: Function | None = None
        self._decorators = [item.decorator for item in getattr(node, "decorators", ())]
        self.decorators = [syntax.last_name(decorator) for decorator in self._decorators]
        self._conventions = self.module.loader.conventions
        self.is_property = not {*self.decorators}.isdisjoint(self._conventions.property_decorators)

    @property
    def library_name(self) -> str:
        return self.name if self.is_stub else ""

    def as_callback(self) -> Callback | None:
        if self.is_stub or self.overloads or not self.returns or self.returns.evidence:
            return None
        if self.is_generic or self.converts:
            return None
        kinds = (Kind.POSITIONAL_ONLY, Kind.ORDINARY)
        declarations = (p.declaration for p in self.parameters if p.kind in kinds)
        values = (d.value if d and not d.evidence else UNKNOWN for d in declarations)
        return Callback(tuple(values), self.returns.value)

    def renamed(self, name: str) -> Function:
        """The function as a stub's alias gives it: `tan = sin` must not be called "sin"."""
        alias = copy(self)
        alias.name = name
        return alias

    @lazy
    def first_parameter(self) -> str | None:
        params = self.node.params
        return next((p.name.value for p in (*params.posonly_params, *params.params)), None)

    @lazy
    def takes_instance(self) -> bool:
        return (
            self.owner is not None
            and not self.takes_class
            and "staticmethod" not in self.decorators
        )

    @lazy
    def takes_class(self) -> bool:
        return self.owner is not None and (
            "classmethod" in self.decorators or self.name == "__new__"
        )

    @lazy
    def never_returns(self) -> bool:
        returns = getattr(self.node, "returns", None)
        return returns is not None and syntax.last_name(returns.annotation) in ("NoReturn", "Never")

    @lazy
    def converts(self) -> bool:
        """Whether a decorator converts the scales in this function at run time."""
        decorators = self.decorators + self.owner.decorators if self.owner else self.decorators
        return any(name in self._conventions.converting_decorators for name in decorators)

    @lazy
    def can_be_followed(self) -> bool:
        """Whether the body tells what a call does."""
        location = self.module.location
        is_interface = location.is_docs_only or (location.path or "").endswith(".pyi")
        known = self._conventions.transparent_decorators + self._conventions.property_decorators
        return not is_interface and all(name in known for name in self.decorators)

    @lazy
    def behaviours(self) -> dict[str, tuple[str, ...]]:
        """What a stub says beyond its signature: each behaviour, with its parameters' names."""
        found = {}
        for name, decorator in zip(self.decorators, self._decorators, strict=True):
            if (
                self.is_stub
                and name == "behaviour"
                and type(decorator) is cst.Call
                and decorator.args
            ):
                first, *rest = (syntax.string_of(item.value) or "" for item in decorator.args)
                found[first] = tuple(rest)
        return found

    @lazy
    def parameters(self) -> list[Parameter]:
        params = self.node.params
        nodes = [(param, Kind.POSITIONAL_ONLY) for param in params.posonly_params]
        nodes += ((param, Kind.ORDINARY) for param in params.params)
        if type(params.star_arg) is cst.Param:
            nodes.append((params.star_arg, Kind.REST))
        nodes += ((param, Kind.KEYWORD_ONLY) for param in params.kwonly_params)
        if params.star_kwarg:
            nodes.append((params.star_kwarg, Kind.KEYWORDS))
        # Where annotations declare no units, reading them would only parse the classes they name.
        may_declare = not self.module.location.is_docs_only
        frame = may_declare and any(node.annotation for node, _ in nodes) and self.scope.frame()
        declared = (
            declaration(frame, node.annotation, node.name.value) if frame else None
            for node, _ in nodes
        )
        if self._wrapping:
            wrapped = self._declared_by_wrapping(self._wrapping[0].inside.parameters)
            declared = (next(wrapped, None) or own for own in list(declared))
        base = self._overridden
        inherited = {p.name: p.declaration for p in base.parameters} if base else {}
        return [
            Parameter(name, kind, own or self._without_annotation(node, inherited.get(name)), node)
            for (node, kind), own in zip(nodes, declared, strict=True)
            for name in (node.name.value,)
        ]

    @lazy
    def _wrapping(self) -> tuple[Wrapping, Place] | None:
        """The innermost decorator, if it declares units."""
        if not self.decorators or self.decorators[-1] not in self._conventions.declaring_decorators:
            return None
        value = self.scope.frame().evaluate(node := self._decorators[-1])
        return (value, Place(self.module, node)) if isinstance(value, Wrapping) else None

    def _declared_by_wrapping(self, values: Sequence[Value]) -> Iterator[Declaration | None]:
        for value in values:
            wrapping = self._wrapping if has_units(value) else None
            yield wrapping and Declaration(value, wrapping[1])

    @lazy
    def for_callers(self) -> Function:
        """The function with the signature that its decorator gives it."""
        if self._wrapping is None:
            return self
        outside, wrapper = self._wrapping[0].outside, copy(self)
        self.module.keep_track(wrapper, self.scope)
        result, *taken = self._declared_by_wrapping((outside.result, *outside.parameters))
        parameters = list(self.parameters)
        for n, declared in enumerate(taken[: len(parameters)]):
            parameters[n] = parameters[n]._replace(declaration=declared)
        vars(wrapper).update(parameters=parameters, returns=result, variants=[])
        return wrapper

    def _without_annotation(
        self, node: cst.Param | None, inherited: Declaration | None
    ) -> Declaration | None:
        """What declares a parameter, or the result: a base's annotation, the glossary, or text."""
        if self.module.glossary and not (inherited and inherited.is_annotation):
            if entry := self._from_glossary(node):
                return entry
        texts, owner = self.module.texts, self.owner.node if self.owner else None
        if texts is None or (inherited and not inherited.evidence):
            return inherited
        if node is None:
            stated, annotation = texts.result(self.node, owner), getattr(self.node, "returns", None)
        elif node.star or _is_flag(node) or (self.owner and node.name.value in ("self", "cls")):
            return None
        else:
            stated, annotation = texts.parameter(self.node, owner, node.name.value), node.annotation
        found = under_annotation(texts, self.scope.frame, annotation, stated)
        return found or (inherited if stated is None else None)

    def _from_glossary(self, node: cst.Param | None) -> Declaration | None:
        """Of a parameter, or of the result of a property. Other functions are not named values."""
        if node is not None:
            if node.star or _is_flag(node):
                return None
            return glossary_under(self.scope.frame(), node.annotation, node.name.value, node.name)
        if not self.is_property or not isinstance(self.node, cst.FunctionDef):
            return None
        return glossary_under(self.scope.frame(), self.node.returns, self.name, self.node.name)

    @lazy
    def variants(self) -> list[Function]:
        """Where the documentation lets a flag choose units: the function for each of its values."""
        texts, owner = self.module.texts, self.owner.node if self.owner else None
        if texts is None or self.chosen_flags or not self.has_flags:
            return []
        choices: dict[tuple[str, object], dict[str | None, Declaration]] = {}
        open_names = [p.name for p in self.parameters if p.declaration is None]
        for name in (*open_names, *([] if self.returns else [None])):
            flag, by_value = texts.chosen_by_flag(self.node, owner, name) or ("", {})
            for constant, stated in by_value.items():
                if flag in open_names and usable(stated):
                    choices.setdefault((flag, constant), {})[name] = stated
        return [self._variant(*flag, stated) for flag, stated in choices.items()]

    def _variant(
        self, flag: str, constant: object, stated: dict[str | None, Declaration]
    ) -> Function:
        variant = copy(self)
        self.module.keep_track(variant, self.scope)
        variant.summaries, variant.chosen_flags = {}, ((flag, Constant(constant)),)
        parameters = [
            p._replace(declaration=stated.get(p.name, p.declaration)) for p in self.parameters
        ]
        vars(variant).update(parameters=parameters, returns=stated.get(None, self.returns))
        return variant

    @lazy
    def _overridden(self) -> Function | None:
        """The method whose units this one inherits where it declares none."""
        if self.owner is None or not self.owner.node.bases or self.name.startswith("__"):
            return None
        base = self.owner.member(self.name, inherited_only=True)
        if not isinstance(base, Function) or base.owner is None or self.owner in base.owner.lineage:
            return None
        return None if base.is_stub else base

    @lazy
    def returns(self) -> Declaration | None:
        annotation = getattr(self.node, "returns", None)
        own = declaration(self.scope.frame(), annotation, self.name) if annotation else None
        if self._wrapping:
            own = next(self._declared_by_wrapping([self._wrapping[0].inside.result])) or own
        return own or self._without_annotation(
            None, self._overridden.returns if self._overridden else None
        )

    @lazy
    def assignments(self) -> dict[str, list[cst.CSTNode]]:
        """The statements that assign each local name."""
        found: dict[str, list[cst.CSTNode]] = {}
        for statement in self.statements:
            for target in syntax.targets_of(statement):
                if type(target) is cst.Name:
                    found.setdefault(target.value, []).append(statement)
        return found

    @lazy
    def statements(self) -> list[cst.CSTNode]:
        is_lambda = type(self.node) is cst.Lambda
        return [] if is_lambda else syntax.statements_in(getattr(self.node.body, "body", ()))

    @lazy
    def uses(self) -> Uses:
        return uses_in(self.node.body)

    @lazy
    def has_inner_scopes(self) -> bool:
        return any(type(statement) in syntax.DEFINITIONS for statement in self.statements)

    @lazy
    def gives_result(self) -> bool:
        values = (
            type(s.value) for s in self.statements if type(s) is cst.Expr or type(s) is cst.Assign
        )
        returns = any(type(s) is cst.Return and s.value for s in self.statements)
        return returns or type(self.node) is cst.Lambda or cst.Yield in values

    @property
    def has_defaults(self) -> bool:
        return any(parameter.default for parameter in syntax.named_parameters(self.node))

    @lazy
    def has_flags(self) -> bool:
        return any(p.node and _is_flag(p.node) for p in self.parameters)

    @lazy
    def is_generic(self) -> bool:
        declarations = (self.returns, *(parameter.declaration for parameter in self.parameters))
        return any(any(unit_variables(item.value)) for item in declarations if item)


@immutable
class Method(Entity):
    function: Function
    receiver: Value

    def as_callback(self) -> Callback | None:
        whole = self.function.as_callback()
        return whole and Callback(whole.parameters[1:], whole.result)


@immutable
class Super(Entity):
    cls: Owner


def define_function(scope: Scope, node: cst.FunctionDef | cst.Lambda) -> Function:
    """The one function that a definition makes in a scope."""
    function = scope.definitions.get(node)
    if not isinstance(function, Function):
        function = scope.definitions[node] = Function(node, scope)
    return function
