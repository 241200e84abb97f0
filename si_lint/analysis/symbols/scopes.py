"""Modules, and the interfaces by which scopes, classes and the interpreter know each other."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, Protocol, TypeVar

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.declarations.scope import AnnotationScope
from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.values.kinds import Declaration, Entity, External, Value
from si_lint.analysis.values.places import SourceFile
from si_lint.lazy import lazy
from si_lint.source import syntax
from si_lint.source.modules import ModuleLocation
from si_lint.source.parsing import ParsedSource
from si_lint.units.catalogue import Catalogue

IMPORTS = (cst.Import, cst.LazyImport)
FROM_IMPORTS = (cst.ImportFrom, cst.LazyImportFrom)
ImportFrom = cst.ImportFrom | cst.LazyImportFrom
_Result = TypeVar("_Result")


class Binding(NamedTuple):
    statement: cst.CSTNode
    target: cst.CSTNode


class Scope:
    """Where names are looked up: a module, a class body, or one run of a function."""

    module: Module
    # The class whose body this is.
    owner: Owner | None = None
    definitions: dict[cst.CSTNode, Entity]
    for_caller = False

    def lookup(self, name: str) -> Value:
        """The value of a name as the statements of this scope see it."""
        raise NotImplementedError

    def lookup_enclosed(self, name: str) -> Value:
        """The value of a name as an inner scope sees it."""
        raise NotImplementedError

    def declaration_of(self, name: str) -> Declaration | None:
        raise NotImplementedError

    def is_within_call(self) -> bool:
        """Whether this scope is, or lies in, a run of a function with some caller's arguments.

        Each such run makes its inner functions and classes anew, so no kept result or cycle is
        ever found for them. They must share the caller's bounds on depth and runs, or a callback
        that calls its maker would multiply without end.
        """
        outer: Scope | None = getattr(self, "outer", None)
        return self.for_caller or (outer is not None and outer.is_within_call())

    def frame(self) -> AnnotationScope:
        """A frame in which to evaluate this scope's expressions. Its faults go nowhere."""
        return self.module.loader.evaluator.frame_in(self)


class Names(Scope):
    """The scope of a module or a class body, whose names hold for every caller."""

    @property
    def body(self) -> Sequence[cst.CSTNode]:
        raise NotImplementedError

    @lazy
    def bindings(self) -> Mapping[str, Sequence[Binding]]:
        raise NotImplementedError

    def member(self, name: str) -> Value | None:
        """The value of a name that is bound in this very scope."""
        raise NotImplementedError

    def stated(self, name: str) -> Declaration | None:
        """The unit that a comment, or the name itself, gives to a name of this scope."""
        raise NotImplementedError


class Owner(Entity):
    """A class, as its methods know it."""

    node: cst.ClassDef
    name: str
    decorators: list[str]
    instance: Value

    @property
    def lineage(self) -> Sequence[Owner]:
        """The class and its known ancestors, in the order in which Python searches them."""
        raise NotImplementedError

    def member(self, name: str, inherited_only: bool = False) -> Value | None:
        raise NotImplementedError


class Evaluator(Protocol):
    """The interpreter, as far as a name's definition needs it."""

    def frame_in(self, scope: Scope) -> AnnotationScope: ...

    def afresh(self, work: Callable[[], _Result]) -> _Result:
        """Do the work apart from whatever call is being followed."""

    def forget(self) -> None:
        """Drop all that was worked out from modules that are gone."""


class Importer(Protocol):
    """The loader, as a module knows it."""

    catalogue: Catalogue
    conventions: Conventions
    evaluator: Evaluator

    def source_of(self, importer: Module, statement: ImportFrom) -> Module | External: ...

    def imported(
        self, importer: Module, statement: cst.CSTNode, alias: cst.ImportAlias
    ) -> Value: ...

    def attribute(self, module: Module, name: str) -> Value: ...

    def documented(self, caller: Module, callee: External) -> Value | None: ...

    def behind(self, stub: Module) -> Module | None:
        """The module that has the names that a bundled stub leaves out."""

    def builtin(self, name: str) -> Value: ...

    def stub_member(self, stub: str, name: str) -> Value | None: ...

    def numeric_member(self, name: str) -> Value | None: ...


class Module(SourceFile, Entity):
    names: Names

    def __init__(self, loader: Importer, location: ModuleLocation, source: ParsedSource) -> None:
        super().__init__(location, source, loader.catalogue)
        self.loader = loader
        # The reader of docstrings, comments and names, under `--infer`.
        self.texts: TextReader | None = None
        self._parts: list[object] = []
        self.has_nonlocals = "nonlocal" in source.text

    @lazy
    def assigned_as_global(self) -> set[str]:
        parts = (part for part in self.source.parts if part.has_code("global "))
        statements = (s for p in parts for s in syntax.statements_in(p.statements, nested=True))
        return {item.name.value for s in statements if type(s) is cst.Global for item in s.names}

    @lazy
    def _listed_exports(self) -> set[str | None] | None:
        bindings = self.names.bindings.get("__all__", [])
        if len(bindings) == 1 and isinstance(bindings[0].statement, (cst.Assign, cst.AnnAssign)):
            listed = bindings[0].statement.value
            if isinstance(listed, (cst.List, cst.Tuple)):
                names = {syntax.string_of(element.value) for element in listed.elements}
                return None if None in names else names
        return None

    def keep_track(self, part: object, scope: Scope | None) -> None:
        # What a function's body defines is made anew in each run, and would pile up here.
        if scope is None or isinstance(scope, Names):
            self._parts.append(part)

    def dismantle(self) -> None:
        """Break the cycles, so that the tree is freed without the cycle collector's slow search."""
        while self._parts:
            vars(self._parts.pop()).clear()

    def exports(self, name: str) -> bool:
        listed = self._listed_exports
        if self.location.is_stub and self._is_shorthand(name):
            return False
        return not name.startswith("_") if listed is None else name in listed

    def _is_shorthand(self, name: str) -> bool:
        """Whether a stub takes the name from `_units`, so that its library does not have it."""
        statements = (binding.statement for binding in self.names.bindings.get(name, ()))
        sources = (s.module for s in statements if isinstance(s, FROM_IMPORTS))
        return any(syntax.dotted_name(source) == "_units" for source in sources)
