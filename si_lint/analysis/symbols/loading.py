"""Modules by import statement. They are parsed on first use, and never run."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.symbols.module_names import ModuleNamespace
from si_lint.analysis.symbols.scopes import FROM_IMPORTS, Evaluator, ImportFrom, Module
from si_lint.analysis.values.kinds import UNKNOWN, External, Value
from si_lint.source import syntax
from si_lint.source.errors import SourceError
from si_lint.source.glossary import Glossary
from si_lint.source.modules import ModuleFinder, ModuleLocation
from si_lint.source.parsing import ParsedSource, open_source
from si_lint.units.catalogue import Catalogue

_IMPORTED_LINES_KEPT = 40_000


class Loader:
    def __init__(
        self,
        finder: ModuleFinder,
        catalogue: Catalogue,
        conventions: Conventions,
        evaluator: Evaluator,
        names: Mapping[str, str],
        infer: bool,
        glossary_for: Callable[[ModuleLocation], Glossary | None],
    ) -> None:
        self.finder, self.catalogue = finder, catalogue
        self.conventions, self.evaluator = conventions, evaluator
        # The project's own name endings. One without a unit is muted, as is a word like it.
        self._names, self._infer = names, infer
        self._muted_words = frozenset(word.lower() for word, unit in names.items() if not unit)
        self._glossary_for = glossary_for
        self.loaded_lines = 0
        self._modules: dict[ModuleLocation, Module | None] = {}
        self._parses: dict[str, ParsedSource] = {}
        self._last_imported: dict[str, None] = {}
        self._users: dict[ModuleLocation, set[ModuleLocation]] = {}
        self._used: dict[ModuleLocation, set[ModuleLocation]] = {}
        self._numeric_members: dict[str, Value | None] = {}
        self._builtins: dict[str, Value] = {}
        self._documented: dict[tuple[Module, str], Value | None] = {}

    @property
    def has_met_units(self) -> bool:
        modules = filter(None, reversed(self._modules.values()))
        return any(
            (module.unit_strings or (module.texts and module.texts.has_met_units))
            and not module.location.is_stub
            for module in modules
        )

    def invalidate(self, path: str | None = None) -> None:
        """Drop the module at `path` and all that drew on it; with no path, every module."""
        stale = [at for at in self._modules if path is None or at.path == path]
        while stale:
            location = stale.pop()
            self._modules.pop(location, None)
            self._used.pop(location, None)
            stale += self._users.pop(location, ())
        self._numeric_members.clear()
        self._builtins.clear()
        self._documented.clear()
        self.evaluator.forget()

    def drawn_on(self, path: str) -> set[ModuleLocation] | None:
        """The modules that a loaded one has needed so far, and those that they needed."""
        found: set[ModuleLocation] = set()
        pending = [self.finder.locate(path)]
        if self._modules.get(pending[0]) is None:
            return None
        while pending:
            fresh = self._used.get(pending.pop(), set()) - found
            found |= fresh
            pending += fresh
        return found

    def release(self) -> None:
        """Drop the trees, except those of stubs and of what was imported last."""
        kept = {at.path for at in self._modules if at.is_stub}
        self.loaded_lines = 0
        for path in reversed(self._last_imported):
            lines = self._parses[path].code_lines if path in self._parses else 0
            if self.loaded_lines + lines <= _IMPORTED_LINES_KEPT:
                kept.add(path)
                self.loaded_lines += lines
        self._parses = {path: parse for path, parse in self._parses.items() if path in kept}
        modules = list(filter(None, self._modules.values()))
        self.invalidate()
        for module in modules:
            module.dismantle()

    def _parse(self, location: ModuleLocation, text: str) -> ParsedSource:
        path = location.path or ""
        source = self._parses.get(path)
        if source is None or source.text != text:
            is_new = source is None and not location.is_stub
            source = self._parses[path] = open_source(path, text, source)
            self.loaded_lines += source.code_lines * is_new
        return source

    def _module(self, location: ModuleLocation, source: ParsedSource) -> Module:
        module = Module(self, location, source)
        module.muted_words, module.glossary = self._muted_words, self._glossary_for(location)
        if self._infer and not location.is_stub:
            module.texts = TextReader(module, self._names)
        module.names = ModuleNamespace(module)
        return module

    def open(self, path: str, text: str) -> Module:
        """The module that is to be checked. Raises SourceError."""
        location = self.finder.locate(path)
        module = self._modules.get(location)
        if module is None or module.source.text != text:
            source = self._parse(location, text)
            if location in self._modules:  # others may have read its earlier text
                self.invalidate(location.path)
            module = self._modules[location] = self._module(location, source)
        # Where the cuts were bad, importers keep what they saw, whichever file came first.
        whole = module.source.completed()
        return module if whole is module.source else self._module(location, whole)

    def load(self, location: ModuleLocation | None, user: Module | None = None) -> Module | None:
        if location is None:
            return None
        if user is not None:
            self._users.setdefault(location, set()).add(user.location)
            self._used.setdefault(user.location, set()).add(location)
            if location.path and not location.is_stub:
                self._last_imported[location.path] = self._last_imported.pop(location.path, None)
        if location not in self._modules:
            try:
                text = self.finder.read(location) if location.path else ""
                self._modules[location] = self._module(location, self._parse(location, text))
            except SourceError:  # reported when that file itself is checked
                self._modules[location] = None
        return self._modules[location]

    def _find(self, importer: Module, name: str, level: int = 0) -> Module | External:
        module = self.load(self.finder.find(name, importer.location, level), importer)
        return module or External("." * level + name)

    def source_of(self, importer: Module, statement: ImportFrom) -> Module | External:
        name = syntax.dotted_name(statement.module) or ""
        return self._find(importer, name, len(statement.relative))

    def imported(self, importer: Module, statement: cst.CSTNode, alias: cst.ImportAlias) -> Value:
        name = syntax.dotted_name(alias.name) or ""
        if not isinstance(statement, FROM_IMPORTS):
            return self._find(importer, name if alias.asname else name.partition(".")[0])
        source = self.source_of(importer, statement)
        if isinstance(source, External):
            return External(f"{source.name}.{name}")
        return self.attribute(source, name)

    def attribute(self, module: Module, name: str) -> Value:
        value = module.names.member(name) or self.load(
            self.finder.child(module.location, name), module
        )
        if value is None and module.location.is_stub:
            members = self.conventions.module_members.get(module.location.name)
            value = members(name, self.catalogue) if members else None
        if value is not None:
            return value
        if name not in module.names.bindings and (real := self.behind(module)):
            return self.attribute(real, name)
        return (
            UNKNOWN if name in module.names.bindings else External(f"{module.location.name}.{name}")
        )

    def documented(self, caller: Module, callee: External) -> Value | None:
        """Under `--infer`: the function or class of an installed package that a call names."""
        key = caller, callee.name
        if self._infer and key not in self._documented:
            self._documented[key] = None  # two packages may each import it from the other
            self._documented[key] = self._find_documented(caller, callee.name)
        return self._documented.get(key)

    def _find_documented(self, caller: Module, dotted: str) -> Value | None:
        package, *names = dotted.split(".")
        found = self.finder.documented(package, caller.location) if package and names else None
        value: Value | None = self.load(found, caller)
        for name in names:
            if isinstance(value, Module):
                value = self.attribute(value, name)
            elif isinstance(value, Class) and isinstance(member := value.member(name), Function):
                value = Method(member, value) if member.takes_class else member
            else:
                return None
        if isinstance(value, External):  # passed on from another package
            return self.documented(caller, value)
        return value if isinstance(value, (Function, Method, Class)) else None

    def behind(self, stub: Module) -> Module | None:
        return self.load(stub.location.behind, stub)

    def stub_member(self, stub: str, name: str) -> Value | None:
        module = self.load(self.finder.stub(stub))
        return module and module.names.member(name)

    def builtin(self, name: str) -> Value:
        if name not in self._builtins:
            self._builtins[name] = self.stub_member("builtins", name) or External(
                f"builtins.{name}"
            )
        return self._builtins[name]

    def numeric_member(self, name: str) -> Value | None:
        if name not in self._numeric_members:
            classes = (
                self.stub_member(*dotted.rsplit(".", 1))
                for dotted in self.conventions.numeric_classes
            )
            members = (cls.member(name) for cls in classes if isinstance(cls, Class))
            self._numeric_members[name] = next(filter(None, members), None)
        return self._numeric_members[name]
