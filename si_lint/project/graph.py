"""The import graph, found without a parse. It decides which files to skip, and the cache keys."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property

from si_lint.project.digests import digest_of
from si_lint.source.errors import SourceError
from si_lint.source.glossary import Glossary
from si_lint.source.imports import Import, scan_imports
from si_lint.source.modules import ModuleFinder, ModuleLocation

_UNIT_KEY = re.compile(r"""\b(?i:units?|uom)(?:["']\s*:|=)""")
_ATTRIBUTES = re.compile(r"(?:\s*\.\s*\w+)+")
_FIELD = re.compile(r"\b(?:[Ff]ield|ib|attrib)\(")
_WRAPS_WITH_UNITS = re.compile(r"\.wraps\((?<!functools\.wraps\()(?!\s*[\w.]+\s*\))")


def may_declare_units(text: str) -> bool:
    """A unit is written in `Annotated`, whatever it is imported as, or in a library's own form."""
    if "Annotated" in text or "Quantity[" in text or _WRAPS_WITH_UNITS.search(text):
        return True
    if not ("metadata" in text or "pydantic" in text or "json_schema_extra" in text):
        return False
    # Looking for plain text first is many times faster.
    has_fields = ("ield(" in text or "ib(" in text) and _FIELD.search(text)
    return bool(("pandera" in text or has_fields) and _UNIT_KEY.search(text))


class _Node:
    def __init__(
        self,
        module: ModuleLocation,
        text: str,
        targets: tuple[ModuleLocation | None, ...] = (),
        imports: tuple[ModuleLocation, ...] = (),
        names: frozenset[str] = frozenset(),
        *,
        annotated: bool = False,
        members: tuple[tuple[ModuleLocation, str], ...] = (),
    ) -> None:
        self._module, self._text, self.targets = module, text, targets
        self.imports, self.annotated, self.members = imports, annotated, members
        # The dotted names in its import statements, by which a host may know the same modules.
        self.names = names

    @cached_property
    def digest(self) -> str:
        """Covers the text and where its imports lead, since a missing module may appear."""
        return digest_of(repr(self._module), self._text, repr(self.targets))


class Group:
    """A strongly connected component: modules that import each other, or one module alone."""

    def __init__(self, members: dict[ModuleLocation, _Node], below: set[Group]) -> None:
        self.members = members
        self.below = below
        self._digest = ""
        self.reached: bool = any(node.annotated for node in members.values()) or any(
            group.reached for group in below
        )

    @property
    def digest(self) -> str:
        """Made on demand, as files that no unit reaches need none, and without recursion."""
        waiting = [self]
        while not self._digest:
            group = waiting[-1]
            if group._digest:
                waiting.pop()
            elif undigested := [below for below in group.below if not below._digest]:
                waiting += undigested
            else:
                parts = [node.digest for node in group.members.values()]
                parts += (below._digest for below in group.below)
                group._digest = digest_of(*sorted(parts))
        return self._digest

    def paths(self) -> frozenset[str]:
        return frozenset(m.path for group in self._closure() for m in group.members if m.path)

    def names(self) -> frozenset[str]:
        return frozenset().union(
            *(node.names for group in self._closure() for node in group.members.values())
        )

    def _closure(self) -> set[Group]:
        seen, waiting = {self}, [self]
        while waiting:
            fresh = waiting.pop().below - seen
            seen |= fresh
            waiting += fresh
        return seen


class ImportGraph:
    """Each module is scanned once and each cycle is digested once, so the work is linear."""

    def __init__(
        self,
        finder: ModuleFinder,
        reaches_all: bool,
        glossary_for: Callable[[ModuleLocation], Glossary | None],
    ) -> None:
        self._finder, self._reaches_all, self._glossary_for = finder, reaches_all, glossary_for
        self._declaring: dict[ModuleLocation, bool] = {}
        self._nodes: dict[ModuleLocation, _Node] = {}
        self._groups: dict[ModuleLocation, Group] = {}

    def forget(self, path: str | None) -> None:
        """Forget one file's text, or with None everything."""
        self._groups.clear()
        if path is None:
            self._nodes.clear()
            self._declaring.clear()
        else:
            self._nodes.pop(self._finder.locate(path), None)
            self._declaring.pop(self._finder.locate(path), None)

    def is_reached(self, module: ModuleLocation) -> bool:
        """Whether the module, or anything that it imports however indirectly, may declare units."""
        with suppress(SourceError):
            if self._declares(module):
                return True
        return self.group_of(module).reached

    def _declares(self, module: ModuleLocation) -> bool:
        if module not in self._declaring:
            is_so = self._reaches_all or may_declare_units(self._finder.read(module))
            if not is_so and (glossary := self._glossary_for(module)):
                is_so = glossary.occurs_in(self._finder.read(module))
            self._declaring[module] = is_so
        return self._declaring[module]

    def digest_of(self, module: ModuleLocation) -> str:
        return self._node(module).digest

    def imported_by(self, module: ModuleLocation) -> list[tuple[ModuleLocation, str]]:
        """Its direct imports, stubs too, as (module, imported name). The name may be empty."""
        node = self._node(module)
        if module.folders:  # a package passes names on, and needs few of them itself
            return []
        return [*((target, "") for target in node.targets if target), *node.members]

    def group_of(self, start: ModuleLocation) -> Group:
        """Tarjan's algorithm, on a stack of its own since a chain of imports can be long."""
        if start in self._groups:
            return self._groups[start]
        order, low = {start: 0}, {start: 0}
        open_modules = [start]
        trail = [(start, iter(self._node(start).imports))]
        while trail:
            module, imports = trail[-1]
            for target in imports:
                if target in self._groups:
                    continue
                if target not in order:
                    order[target] = low[target] = len(order)
                    open_modules.append(target)
                    trail.append((target, iter(self._node(target).imports)))
                    break
                low[module] = min(low[module], order[target])
            else:
                trail.pop()
                if trail:
                    low[trail[-1][0]] = min(low[trail[-1][0]], low[module])
                if low[module] == order[module]:
                    self._close_group(module, open_modules)
        return self._groups[start]

    def _close_group(self, first: ModuleLocation, open_modules: list[ModuleLocation]) -> None:
        members: dict[ModuleLocation, _Node] = {}
        while first not in members:
            module = open_modules.pop()
            members[module] = self._nodes[module]
        targets = (target for node in members.values() for target in node.imports)
        group = Group(members, {self._groups[t] for t in targets if t not in members})
        self._groups.update(dict.fromkeys(members, group))

    def _node(self, module: ModuleLocation) -> _Node:
        if module not in self._nodes:
            self._nodes[module] = self._scan(module)
        return self._nodes[module]

    def _scan(self, module: ModuleLocation) -> _Node:
        try:
            text = self._finder.read(module)
        except SourceError as error:
            return _Node(module, error.message)
        names = {module.name}
        found: dict[ModuleLocation | None, None] = {}
        members = []
        searched: set[tuple[ModuleLocation, str]] = set()
        for statement in dict.fromkeys(scan_imports(text)):
            modules = self._modules_of(statement, module, text, searched)
            if statement.member and len(modules) > 1 and modules[-2] and not modules[-1]:
                members.append((modules[-2], statement.member))
            modules = [*(m.behind for m in modules if m and m.behind), *modules]
            found.update(dict.fromkeys(modules))
            if not statement.level and any(m and self._is_followed(m) for m in modules):
                names.add(statement.module)
                if statement.member not in (None, "*") and modules[-1] is not None:
                    names.add(f"{statement.module}.{statement.member}")
        return _Node(
            module,
            text,
            tuple(found),
            tuple(m for m in found if m and self._is_followed(m)),
            frozenset(names),
            annotated=self._declares(module),
            members=tuple(members),
        )

    def _is_followed(self, module: ModuleLocation) -> bool:
        return module.path is not None and not self._finder.is_bundled(module)

    def _modules_of(
        self,
        statement: Import,
        importer: ModuleLocation,
        text: str,
        searched: set[tuple[ModuleLocation, str]],
    ) -> list[ModuleLocation | None]:
        """Every module whose names the statement may make available.

        `searched` holds the packages, with their local names, whose uses in `text` are known.
        """
        modules = self._finder.trail(statement.module, importer, statement.level)
        last = modules[-1]
        if statement.member is None:
            name = statement.alias or statement.module.partition(".")[0]
            bound = last if statement.alias else modules[0]
        elif last is None:
            return modules
        elif statement.member == "*":
            package = last.behind or last
            return [*modules, *(() if package.is_stub else self._finder.children(package))]
        else:
            name = statement.alias or statement.member
            bound = self._finder.child(last, statement.member)
            modules.append(bound)
        if bound and bound.folders and (bound.behind or not self._finder.is_bundled(bound)):
            if (bound, name) not in searched:
                searched.add((bound, name))
                modules += self._submodules(bound, _attribute_chains(name, text))
        return modules

    def _submodules(
        self, package: ModuleLocation, chains: Iterable[str]
    ) -> Iterator[ModuleLocation]:
        """`package.part.f()` works without `import package.part`, once anyone has imported that."""
        for chain in chains:
            module = package
            for name in chain.split(".")[1:]:
                child = self._finder.child(module, name.strip())
                if child is None:
                    break
                yield (module := child)


def _attribute_chains(name: str, text: str) -> list[str]:
    """Each `.a.b` that follows the name. `find` is faster than compiling a pattern per name."""
    chains, end = set(), 0
    while (start := text.find(name, end)) >= 0:
        end = start + len(name)
        if chain := _ATTRIBUTES.match(text, end):
            chains.add(chain[0])
            end = chain.end()
    return sorted(chains)
