"""Class definitions: their ancestors, their fields and the attributes that their methods set."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple

import libcst as cst

from si_lint.analysis.declarations.annotations import (
    declaration,
    glossary_under,
    read_annotation,
    type_name,
)
from si_lint.analysis.declarations.bare_numbers import is_bare_number, is_count
from si_lint.analysis.symbols import inputs, shapes
from si_lint.analysis.symbols.evidence import converts_in_place, under_annotation
from si_lint.analysis.symbols.functions import (
    Function,
    Kind,
    Method,
    Parameter,
    define_function,
    unit_variables,
)
from si_lint.analysis.symbols.scopes import Names, Owner, Scope
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import (
    UNKNOWN,
    Callback,
    Declaration,
    Entity,
    Items,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import merge
from si_lint.lazy import lazy
from si_lint.quantities.quantity import INDEX, UNSTATED, Quantity
from si_lint.source import syntax

_BASES_WITHOUT_FIELDS = ("object", "Generic", "Protocol", "ABC")
CONSTRUCTORS = ("__init__", "__post_init__", "__attrs_post_init__")


class Store(NamedTuple):
    """An assignment to an attribute of `self`."""

    method: Function
    statement: cst.CSTNode


def _attribute_of(receiver: str, node: cst.CSTNode) -> str | None:
    if type(node) is cst.Attribute and type(node.value) is cst.Name:
        return node.attr.value if node.value.value == receiver else None
    return None


def _changed_in_place(
    statement: cst.CSTNode, targets: list[cst.BaseExpression]
) -> Iterator[cst.BaseExpression]:
    """The `x` of `x[i] = ...`, `x.loc[i] = ...`, `x.a = ...` and `x.append(...)`."""
    if type(statement) is cst.Expr and type(call := statement.value) is cst.Call:
        if type(call.func) is cst.Attribute:
            yield call.func.value
    for target in targets:
        while type(target) is cst.Subscript or type(target) is cst.Attribute:
            target = target.value
            yield target


def attributes_set_by(method: Function) -> Iterator[tuple[str, cst.CSTNode, bool]]:
    """Each with its statement, and whether that assigns it or changes it in place."""
    receiver = method.first_parameter
    if receiver is None or not isinstance(method.node, cst.FunctionDef):
        return
    for statement in syntax.statements_in(method.node.body.body, nested=True):
        targets = syntax.targets_of(statement)
        for target in targets:
            if name := _attribute_of(receiver, target):
                yield name, statement, True
        for target in _changed_in_place(statement, targets):
            if name := _attribute_of(receiver, target):
                yield name, statement, False


class Class(Owner):
    namespace: Names

    def __init__(self, node: cst.ClassDef, scope: Scope) -> None:
        self.node, self.scope, self.module = node, scope, scope.module
        self.module.keep_track(self, scope)
        self.name = node.name.value
        self._conventions = self.module.loader.conventions
        self.decorators = [syntax.last_name(item.decorator) for item in node.decorators]
        self.instance: Instance = Instance(self)
        self._lineage: list[Class] | None = None
        self._declarations: dict[str, Declaration | None] = {}
        # What the interpreter has worked out of the instances' attributes.
        self.state: dict[Hashable, Any] = {}

    @property
    def library_name(self) -> str:
        return self.name if self.module.location.is_stub else ""

    def as_annotation(self) -> Value:
        return self.instance

    @property
    def takes_arguments(self) -> bool:
        return not self.library_name and bool(shapes.type_parameters(self.node))

    def with_arguments(self, arguments: tuple[Value, ...]) -> Value:
        bound = dict(zip(shapes.type_parameters(self.node), arguments, strict=False))
        fields = []
        for name, annotation in shapes.annotated_fields(self.node):
            value = bound.get(syntax.dotted_name(annotation) or "", UNKNOWN)
            if type(annotation) is cst.Subscript and len(inner := syntax.indices(annotation)) == 1:
                element = bound.get(syntax.dotted_name(inner[0]) or "", UNKNOWN)
                is_sequence = isinstance(read_annotation(self.namespace.frame(), annotation), Items)
                value = Items(element, declared=True) if is_sequence else UNKNOWN
            if has_units(value):
                fields.append((name, value))
        return Instance(self, fields=tuple(fields))

    @lazy
    def components(self) -> list[str]:
        """The fields that share the unit of the whole, if this is a vector or the like."""
        if self.library_name:
            return []
        adder = self.member("__add__")
        names = []
        if isinstance(adder, Function) and isinstance(adder.node, cst.FunctionDef):
            names = shapes.added_pairwise(adder.node)
        names = names or shapes.axes_among([f.name for f in self.fields] or list(self.stores))
        return [] if any(map(self.declaration_of, names)) else names

    @lazy
    def unit_variables(self) -> list[str]:
        """Those that the class's own constructor and fields declare."""
        if self.library_name:
            return []
        found = [self.namespace.declaration_of(n) for n, _ in shapes.annotated_fields(self.node)]
        if "__init__" in self.namespace.bindings:
            if isinstance(method := self.namespace.member("__init__"), Function):
                found += (p.declaration for p in method.parameters)
                stores = (s for s in attributes_set_by(method) if type(s[1]) is cst.AnnAssign)
                found += (self.own_declaration(name) for name, _, _ in stores)
        return sorted({name for item in found if item for name in unit_variables(item.value)})

    @lazy
    def is_generic(self) -> bool:
        return any(cls.unit_variables for cls in self.lineage)

    @lazy
    def field_units(self) -> dict[str, Value]:
        """What the fields declare for every instance alike."""
        declared = ((f.name, f.declaration.value) for f in self.fields if f.declaration)
        return {name: value for name, value in declared if not any(unit_variables(value))}

    @lazy
    def init_variables(self) -> list[Declaration | None]:
        """What a dataclass passes on to `__post_init__`, in order."""
        found = {
            name: cls.namespace.declaration_of(name)
            for cls in reversed(self.lineage)
            for name in cls._init_only
        }
        return list(found.values())

    @lazy
    def _init_only(self) -> list[str]:
        return [n for n, form in shapes.annotated_fields(self.node) if shapes.is_init_only(form)]

    @lazy
    def _bases(self) -> list[Value]:
        frame = self.scope.frame()
        nodes = (base.value for base in self.node.bases)
        return [frame.evaluate(n.value if isinstance(n, cst.Subscript) else n) for n in nodes]

    @property
    def lineage(self) -> list[Class]:
        if self._lineage is None:
            self._lineage = [self]  # ends a cycle of bases
            searched = [c for base in self._bases if isinstance(base, Class) for c in base.lineage]
            last_seen = reversed(dict.fromkeys(reversed(searched)))
            self._lineage = [self, *(cls for cls in last_seen if cls is not self)]
        return self._lineage

    @lazy
    def foreign_bases(self) -> set[str]:
        """The names of the ancestors whose definitions are not known."""
        bases = (base for cls in self.lineage for base in cls._bases)
        return {type_name(base) for base in bases if not isinstance(base, Class)}

    @property
    def is_record(self) -> bool:
        """Whether the fields make the constructor, as in a dataclass."""
        return any(name in self._conventions.record_decorators for name in self.decorators) or any(
            type_name(base) in self._conventions.record_bases for base in self._bases
        )

    def member(self, name: str, inherited_only: bool = False) -> Value | None:
        for cls in self.lineage[1:] if inherited_only else self._lineage or self.lineage:
            if name in cls.namespace.bindings:
                return cls.namespace.member(name)
        return None

    def methods(self) -> Iterator[Function]:
        for statement in syntax.statements_in(self.node.body.body):
            if type(statement) is cst.FunctionDef:
                yield define_function(self.namespace, statement)

    @lazy
    def _assignments(self) -> tuple[dict[str, list[Store]], dict[str, list[Store]]]:
        stores: dict[str, list[Store]] = {}
        changes: dict[str, list[Store]] = {}
        for method in self.methods():
            for name, statement, is_whole in attributes_set_by(method):
                found = stores if is_whole else changes
                found.setdefault(name, []).append(Store(method, statement))
        return stores, changes

    @property
    def stores(self) -> dict[str, list[Store]]:
        return self._assignments[0]

    @property
    def changes(self) -> dict[str, list[Store]]:
        """Where methods store into an attribute's elements, or call a method on it for effect."""
        return self._assignments[1]

    def stores_of(self, name: str) -> list[Store]:
        """Where this class and its ancestors assign the attribute."""
        return [store for cls in self.lineage for store in cls.stores.get(name, ())]

    def is_reassigned(self, name: str) -> bool:
        """Whether a method other than a constructor assigns the attribute."""
        return name in self._reassigned

    @lazy
    def _reassigned(self) -> set[str]:
        return {
            name
            for cls in self.lineage
            for name, stores in cls.stores.items()
            if any(store.method.name not in CONSTRUCTORS for store in stores)
        }

    def own_declaration(self, name: str) -> Declaration | None:
        if name in self.namespace.bindings and (field := self.namespace.declaration_of(name)):
            if name not in self._init_only:
                return field
        for _, statement in self.stores.get(name, ()):
            if type(statement) is cst.AnnAssign:
                frame, annotation = self.namespace.frame(), statement.annotation
                own = declaration(frame, annotation, name)
                return own or glossary_under(frame, annotation, name, statement.target)
        return None

    def _stated(self, name: str) -> Declaration | None:
        texts, bindings = self.module.texts, self.namespace.bindings.get(name, ())
        if texts is None or not (bindings or name in self.stores):
            return None
        if self.module.glossary and self.module.glossary.entry_for(name):
            return None
        statements = [binding.statement for binding in bindings]
        if any(type(statement) in syntax.DEFINITIONS for statement in statements):
            return None
        statements += (store.statement for store in self.stores.get(name, ()))
        annotation = next((s.annotation for s in statements if type(s) is cst.AnnAssign), None)
        stated, frame = texts.attribute(self.node, name), self.namespace.frame
        if stated and any(converts_in_place(frame(), statement, name) for statement in statements):
            return None
        return under_annotation(texts, frame, annotation, stated)

    def declaration_of(self, name: str) -> Declaration | None:
        """An attribute's annotation, in the class body or on `self`, here or in an ancestor."""
        if name not in self._declarations:
            own = filter(None, (cls.own_declaration(name) for cls in self.lineage))
            found = sorted(own, key=lambda declared: declared.place.entry is not None)
            stated = (cls._stated(name) for cls in self.lineage)
            self._declarations[name] = next(filter(None, chain(found, stated)), None)
        return self._declarations[name]

    def is_settled(self, name: str) -> bool:
        """Whether the class itself says what an attribute holds, so the glossary need not."""
        if self.library_name or isinstance(self.member(name), Function):
            return True
        is_annotated = any(type(s.statement) is cst.AnnAssign for s in self.stores_of(name))
        return is_annotated or self._definition_of(name) is not None

    @lazy
    def bare_numbers(self) -> dict[str, Quantity]:
        """The fields that are typed as a number, and that no method assigns."""
        return {
            name: INDEX if is_count(statement.annotation, name) else UNSTATED
            for cls in self.lineage
            for name, ((statement, _), *_) in cls.namespace.bindings.items()
            if type(statement) is cst.AnnAssign and is_bare_number(statement.annotation, name)
            if not self.stores_of(name)
        }

    @lazy
    def has_plain_fields(self) -> bool:
        """Whether each field is known to keep the very value that the constructor is given."""
        statements = (s for cls in self.lineage for s in syntax.statements_in(cls.node.body.body))
        converts = any(
            syntax.keyword_argument(getattr(s, "value", None), "converter") for s in statements
        )
        is_seen = self.foreign_bases <= {*_BASES_WITHOUT_FIELDS, *self._conventions.record_bases}
        return is_seen and not converts and self.member("__setattr__") is None

    @lazy
    def fields(self) -> list[Parameter]:
        """The annotated names of the class bodies, as the parameters of a constructor."""
        by_position = any(cls.is_record for cls in self.lineage)
        by_position &= self.foreign_bases <= {
            *_BASES_WITHOUT_FIELDS,
            *self._conventions.record_bases,
        }
        fields: dict[str, Parameter | None] = {}
        for cls in reversed(self.lineage):
            if cls.is_record or not by_position:
                own = dict(cls._own_fields(by_position))
                if any(name in self._conventions.reordering_decorators for name in self.decorators):
                    fields = {name: field for name, field in fields.items() if name not in own}
                fields.update(own)
        return [
            field._replace(declaration=None) if field.declaration and self.converts(name) else field
            for name, field in fields.items()
            if field
        ]

    def _definition_of(self, name: str) -> tuple[Class, cst.AnnAssign] | None:
        for cls in self.lineage:
            for statement, _ in cls.namespace.bindings.get(name, ()):
                if type(statement) is cst.AnnAssign:
                    return cls, statement
        return None

    @lazy
    def _validated(self) -> set[str]:
        if not any(cls.is_record or cls.node.bases for cls in self.lineage):
            return set()
        return {
            name
            for cls in self.lineage
            for statement in syntax.statements_in(cls.node.body.body)
            if type(statement) is cst.FunctionDef
            for name in inputs.converted_by_method(statement, self._conventions)
        }

    def is_validated(self, name: str) -> bool:
        """Whether a method of the class may convert the field or column of this name."""
        return not self._validated.isdisjoint((name, inputs.EVERY_FIELD))

    def converts(self, name: str) -> bool:
        """Whether a converter or a validator may change what a field is given."""
        found = self._definition_of(name)
        if found is None:
            return False
        return self.is_validated(name) or inputs.has_converter(found[0].namespace.frame(), found[1])

    @lazy
    def field_aliases(self) -> list[Parameter]:
        """The further keywords under which the constructor takes fields."""
        return [
            field._replace(name=alias, kind=Kind.KEYWORD_ONLY)
            for field in self.fields
            if (found := self._definition_of(field.name))
            for alias in inputs.aliases(found[0].namespace.frame(), found[1])
        ]

    def _own_fields(self, by_position: bool) -> Iterator[tuple[str, Parameter | None]]:
        decorators = (item.decorator for item in self.node.decorators)
        by_position &= not any(syntax.has_flag(node, "kw_only", True) for node in decorators)
        is_unveiled = any(
            name in self._conventions.unveiling_decorators for name in self.decorators
        )
        for statement in syntax.statements_in(self.node.body.body):
            if (
                type(statement) is cst.Assign
                and syntax.last_name(statement.value) in self._conventions.bare_field_makers
            ):
                by_position = False  # a field without an annotation takes a position too
            if type(statement) is not cst.AnnAssign or type(statement.target) is not cst.Name:
                continue
            name, default = statement.target.value, statement.value
            form = syntax.last_name(statement.annotation.annotation)
            by_position &= form != "KW_ONLY"
            if form in ("ClassVar", "KW_ONLY") or syntax.has_flag(default, "init", False):
                yield name, None
                continue
            positional = by_position and not syntax.has_flag(default, "kw_only", True)
            declared = self.namespace.declaration_of(name) or self._stated(name)
            kind = Kind.ORDINARY if positional else Kind.KEYWORD_ONLY
            yield name, Parameter(name.lstrip("_") if is_unveiled else name, kind, declared)


@immutable
class Instance(Entity):
    cls: Class
    # The unit variables that the constructor bound.
    variables: tuple[tuple[str, Value], ...] = ()
    # What is known of this instance's attributes, beyond what holds for all of its class.
    fields: tuple[tuple[str, Value], ...] = ()
    # The unit of each of the class's components.
    unit: Quantity | None = None

    @property
    def is_specific(self) -> bool:
        return bool(self.fields or self.unit or (self.variables and not self.cls.library_name))

    @property
    def parts(self) -> tuple[Value, ...]:
        return tuple(value for _, value in self.fields)

    def with_unit(self, unit: Quantity) -> Value:
        if self.cls.components:
            return replace(self, unit=unit)
        return self if self.carries_own_unit else unit

    def as_callback(self) -> Callback | None:
        method = self.cls.member("__call__")
        return Method(method, self).as_callback() if isinstance(method, Function) else None

    def as_number(self) -> Value:
        return self.unit or self

    @property
    def has_units(self) -> bool:
        return True

    @property
    def carries_own_unit(self) -> bool:
        return bool(self.cls.library_name)

    def merged(self, other: Value, branch: Hashable) -> Value | None:
        if isinstance(other, Instance) and other.cls is self.cls and self.unit and other.unit:
            unit = merge(self.unit, other.unit)
            return Instance(self.cls, unit=unit if isinstance(unit, Quantity) else None)
        theirs = other.cls.lineage if isinstance(other, Instance) else ()
        return next((cls.instance for cls in self.cls.lineage if cls in theirs), None)
