"""Class definitions: their ancestors, their fields and the attributes that their methods set."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.declarations.annotations import declaration, type_name
from si_lint.analysis.symbols.functions import Function, Kind, Parameter, define_function
from si_lint.analysis.symbols.scopes import Names, Owner, Scope
from si_lint.analysis.values.kinds import Declaration, Entity, Value
from si_lint.lazy import lazy
from si_lint.source import syntax

_BASES_WITHOUT_FIELDS = ("object", "Generic", "Protocol", "ABC")
CONSTRUCTORS = ("__init__", "__post_init__", "__attrs_post_init__")


class Store(NamedTuple):
    """An assignment to an attribute of `self`."""

    method: Function
    statement: cst.CSTNode


class Class(Owner):
    namespace: Names

    def __init__(self, node: cst.ClassDef, scope: Scope) -> None:
        self.node, self.scope, self.module = node, scope, scope.module
        self.module.keep_track(self, scope)
        self.name = node.name.value
        self._conventions = self.module.loader.conventions
        self.decorators = [syntax.last_name(item.decorator) for item in node.decorators]
        self.instance = Instance(self)
        self._lineage: list[Class] | None = None
        self._declarations: dict[str, Declaration | None] = {}

    @property
    def library_name(self) -> str:
        return self.name if self.module.location.is_stub else ""

    def as_annotation(self) -> Value:
        return self.instance

    @lazy
    def _bases(self) -> list[Value]:
        frame = self.scope.frame()
        nodes = (base.value for base in self.node.bases)
        return [frame.evaluate(n.value if isinstance(n, cst.Subscript) else n) for n in nodes]

    @property
    def lineage(self) -> list[Class]:
        if self._lineage is None:
            self._lineage = [self]  # ends a cycle of bases
            chain = [c for base in self._bases if isinstance(base, Class) for c in base.lineage]
            last_seen = reversed(dict.fromkeys(reversed(chain)))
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
        for cls in self.lineage[inherited_only:]:
            if name in cls.namespace.bindings:
                return cls.namespace.member(name)
        return None

    def methods(self) -> Iterator[Function]:
        for statement in syntax.statements_in(self.node.body.body):
            if type(statement) is cst.FunctionDef:
                yield define_function(self.namespace, statement)

    @lazy
    def stores(self) -> dict[str, list[Store]]:
        stores: dict[str, list[Store]] = {}
        for method in self.methods():
            if not method.parameters or not isinstance(method.node, cst.FunctionDef):
                continue
            receiver = method.parameters[0].name
            for statement in syntax.statements_in(method.node.body.body, nested=True):
                for target in syntax.targets_of(statement):
                    if (
                        type(target) is cst.Attribute
                        and syntax.dotted_name(target.value) == receiver
                    ):
                        stores.setdefault(target.attr.value, []).append(Store(method, statement))
        return stores

    def stores_of(self, name: str) -> list[Store]:
        """Where this class and its ancestors assign the attribute."""
        return [store for cls in self.lineage for store in cls.stores.get(name, ())]

    def is_reassigned(self, name: str) -> bool:
        """Whether a method other than a constructor assigns the attribute."""
        return any(store.method.name not in CONSTRUCTORS for store in self.stores_of(name))

    def own_declaration(self, name: str) -> Declaration | None:
        if name in self.namespace.bindings and (field := self.namespace.declaration_of(name)):
            return field
        for _, statement in self.stores.get(name, ()):
            if type(statement) is cst.AnnAssign:
                return declaration(self.namespace.frame(), statement.annotation, name)
        return None

    def declaration_of(self, name: str) -> Declaration | None:
        """An attribute's annotation, in the class body or on `self`, here or in an ancestor."""
        if name not in self._declarations:
            found = (cls.own_declaration(name) for cls in self.lineage)
            self._declarations[name] = next(filter(None, found), None)
        return self._declarations[name]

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
                fields.update(cls._own_fields(by_position))
        return [field for field in fields.values() if field]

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
            converts = syntax.keyword_argument(default, "converter")
            declared = None if converts else self.namespace.declaration_of(name)
            kind = Kind.ORDINARY if positional else Kind.KEYWORD_ONLY
            yield name, Parameter(name.lstrip("_") if is_unveiled else name, kind, declared)


@dataclass(frozen=True, slots=True)
class Instance(Entity):
    cls: Class
    # The unit variables that the constructor bound.
    variables: tuple[tuple[str, Value], ...] = ()

    @property
    def has_units(self) -> bool:
        return True

    @property
    def carries_own_unit(self) -> bool:
        return bool(self.cls.library_name)

    def merged(self, other: Value, branch: Hashable) -> Value | None:
        theirs = other.cls.lineage if isinstance(other, Instance) else ()
        return next((cls.instance for cls in self.cls.lineage if cls in theirs), None)
