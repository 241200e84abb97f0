"""Resolves imports to files, by looking at folders alone. Nothing is imported."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from si_lint.source.errors import SourceError
from si_lint.source.folders import Folders, is_within, upwards
from si_lint.source.installed import declares_units, environment_folders, is_never_read
from si_lint.source.siblings import Siblings, workspace_of
from si_lint.source.texts import Texts

# Python has these built in or loaded before it looks at any folder of the user's.
_NEVER_SHADOWED = frozenset({"builtins", "sys", "time", "math", "cmath", "itertools", "os", "abc"})
# How far above a file imports are looked for, when nothing marks the project's root.
_UNMARKED_LEVELS = 2


def bundled_stubs() -> str:
    """The stubs lie inside the package in a wheel, and beside it in a checkout."""
    package = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))
    inside = os.path.join(package, "stubs")
    return inside if os.path.isdir(inside) else os.path.join(os.path.dirname(package), "stubs")


class ModuleLocation(NamedTuple):
    """A module. By whichever import a file was reached, it has the same location."""

    name: str
    # None for a namespace package.
    path: str | None
    is_stub: bool = False
    # Where the submodules of a package are.
    folders: tuple[str, ...] = ()
    # For a bundled stub: the module that the import would reach without it. That one has the names
    # and submodules that the stub leaves out.
    behind: ModuleLocation | None = None
    # Part of an installed package that declares no units. `--infer` reads its signatures and
    # docstrings, and runs none of its function bodies.
    is_docs_only: bool = False


def _before(stub: ModuleLocation | None, real: ModuleLocation | None) -> ModuleLocation | None:
    return stub._replace(behind=real) if stub and real else stub or real


class _Surroundings(NamedTuple):
    """What the place of a folder says about the imports of the files in it."""

    # The folder from which dotted names start.
    root: str
    # The folder that Python itself searches first, if that is certain.
    first: str | None
    # The project's other folders that may be on the path.
    others: tuple[str, ...]
    project: str | None
    # The monorepo or ROS workspace that the project is part of.
    workspace: str | None = None


class ModuleFinder:
    def __init__(
        self,
        search_path: Sequence[str] = (),
        stub_paths: Sequence[str] = (),
        texts: Texts | None = None,
    ) -> None:
        self._texts = texts or Texts()
        self._search_path = [os.path.realpath(folder) for folder in search_path]
        self._user_stubs = [os.path.realpath(folder) for folder in stub_paths]
        self._bundled = bundled_stubs()
        self._stub_roots = [*self._user_stubs, self._bundled]
        self._with_units: dict[tuple[str, str], bool] = {}
        self._forget_folders()

    def _forget_folders(self) -> None:
        self._folders = Folders()
        self._locations: dict[str, ModuleLocation] = {}
        self._packages: dict[tuple[ModuleLocation, int], ModuleLocation | None] = {}
        self._stubs: dict[str, ModuleLocation | None] = {}
        self._surroundings: dict[str, _Surroundings] = {}
        self._environments: dict[str | None, list[str]] = {}
        self._siblings: dict[str, Siblings] = {}
        self._top_levels: dict[tuple[str, str], ModuleLocation | None] = {}
        self._children: dict[tuple[ModuleLocation, str], ModuleLocation | None] = {}

    def notice(self, path: str) -> bool:
        """Take note that a file changed. True if it came or went, so that imports may too."""
        if self._folders.is_current(path):
            return False
        self._forget_folders()
        return True

    def locate(self, path: str) -> ModuleLocation:
        """The module that a file is."""
        path = self._texts.canonical(path)
        if path not in self._locations:
            self._locations[path] = self._locate(path)
        return self._locations[path]

    def _locate(self, path: str) -> ModuleLocation:
        folder, file = os.path.split(path)
        stem, extension = os.path.splitext(file)
        stub_root = self._stub_root(path) if extension == ".pyi" else None
        root = stub_root or self._around(folder).root
        parts = [part for part in folder[len(root) :].split(os.sep) if part]
        if stem == "__init__":
            name = ".".join(parts) or os.path.basename(folder)
            return ModuleLocation(name, path, stub_root is not None, (folder,))
        return ModuleLocation(".".join([*parts, stem]), path, stub_root is not None)

    def find(self, name: str, importer: ModuleLocation, level: int = 0) -> ModuleLocation | None:
        """The module of `import name`, or of `from ..name import x` at level 2."""
        trail = self.trail(name, importer, level)
        return trail[-1] if trail else None

    def trail(
        self, name: str, importer: ModuleLocation, level: int = 0
    ) -> list[ModuleLocation | None]:
        """Each package on the way to a module, then the module; None where the way is lost."""
        parts = name.split(".") if name else []
        if level:
            if (importer, level) not in self._packages:
                self._packages[importer, level] = self._enclosing(importer, level)
            trail = [self._packages[importer, level]]
        else:
            trail = [self._top_level(parts.pop(0), importer) if parts else None]
        for part in parts:
            if trail[-1] is not None:
                trail.append(self.child(trail[-1], part))
        return trail

    def is_missing(self, name: str, importer: ModuleLocation, level: int = 0) -> bool:
        """Whether an import leads nowhere, as opposed to a module that exists but is not read."""
        *packages, module = self.trail(name, importer, level)
        if module is not None or importer.path is None:
            return False
        parts = name.split(".")
        if packages and (package := packages[-1]):
            # A stub covers only a part of its library, and a plain module may make up submodules.
            if package.is_stub or not package.folders:
                return False
            part, places = parts[len(packages) - bool(level)], package.folders
        elif level or parts[0] in sys.stdlib_module_names or parts[0] == "__main__":
            return bool(level)
        else:
            around = self._around(os.path.dirname(importer.path))
            part, places = parts[0], (*around.others, *self._sites(around))
        return not self._is_unread(part, places)

    def _is_unread(self, name: str, places: Iterable[str]) -> bool:
        """Whether one of the folders has the module compiled, or installed without units."""
        for place in places:
            names = self._folders.names(place)
            if self._is_library(place) and (name in names or f"{name}.py" in names):
                return True
            if any(n.startswith(f"{name}.") and n.endswith((".so", ".pyd")) for n in names):
                return True
        return False

    def child(self, package: ModuleLocation, name: str) -> ModuleLocation | None:
        if not package.folders and not package.is_stub:
            return None
        if (package, name) not in self._children:
            dotted = f"{package.name}.{name}"
            if package.is_stub:
                found = _before(
                    self.stub(dotted), package.behind and self.child(package.behind, name)
                )
            elif package.is_docs_only:
                found = self._documented_in(package.folders[0], dotted)
            else:
                found = self._module_in(package.folders, name)
                found = found or self._namespace_in(package.folders, name, dotted)
            self._children[package, name] = found
        return self._children[package, name]

    def children(self, package: ModuleLocation) -> list[ModuleLocation]:
        names = {
            entry.partition(".")[0]
            for folder in package.folders
            for entry in self._folders.names(folder)
        }
        found = (self.child(package, name) for name in sorted(names) if name.isidentifier())
        return [module for module in found if module is not None and module != package]

    def stub(self, name: str) -> ModuleLocation | None:
        """The stub of a module, from `stub-paths` or else the bundled one."""
        if name not in self._stubs:
            self._stubs[name] = self._stub_in(self._stub_roots, name)
        return self._stubs[name]

    def documented(self, name: str, importer: ModuleLocation) -> ModuleLocation | None:
        """The installed top-level package that `import name` leaves unread, for its docstrings."""
        if importer.path is None or name in sys.stdlib_module_names or is_never_read(name):
            return None
        found = self._top_level(name, importer)
        if found and found.is_docs_only:
            return found
        if found and (found.behind or not found.is_stub):
            return None
        for site in self._library_sites(importer.path):
            if found := self._documented_in(site, name):
                return found
        return None

    def installed_versions(self, path: str) -> list[str]:
        """The entries of the folders that `documented` searches. Their names hold the versions."""
        return [
            os.path.join(site, entry)
            for site in self._library_sites(path)
            for entry in sorted(self._folders.names(site))
            if entry != "__pycache__"
        ]

    def _library_sites(self, path: str) -> Iterable[str]:
        around = self._around(os.path.dirname(path))
        return filter(self._folders.holds_installed, self._sites(around))

    def _documented_in(self, folder: str, dotted: str) -> ModuleLocation | None:
        """A `.py` before its `.pyi`, which seldom has the docstrings."""
        name = dotted.rpartition(".")[2]
        inner = os.path.join(folder, name)
        if path := self._file_in(folder, name, (".py", ".pyi")):
            below = (inner,) if os.path.dirname(path) == inner else ()
            return ModuleLocation(dotted, path, False, below, is_docs_only=True)
        if name in self._folders.names(folder) and self._folders.names(inner):
            return ModuleLocation(dotted, None, False, (inner,), is_docs_only=True)
        return None

    def _documented_package(self, module: ModuleLocation, level: int) -> ModuleLocation | None:
        """The package that a docs-only module lies in. A greater level is further out."""
        parts = module.name.split(".") + ["__init__"] * bool(module.folders)
        if module.path is None or level >= len(parts):
            return None
        folder = next(islice(upwards(module.path), level + 1, None))
        return self._documented_in(folder, ".".join(parts[:-level]))

    def read(self, location: ModuleLocation) -> str:
        """The module's text. Raises SourceError."""
        return "" if location.path is None else self._texts.text(location.path)

    def is_bundled(self, location: ModuleLocation) -> bool:
        return location.is_stub and is_within(location.path or location.folders[0], self._bundled)

    def _stub_root(self, path: str) -> str | None:
        return next((root for root in self._stub_roots if is_within(path, root)), None)

    def _stub_in(self, roots: Sequence[str], name: str) -> ModuleLocation | None:
        *packages, last = name.split(".")
        folders = [os.path.join(root, *packages) for root in roots]
        for folder in folders:
            if path := self._file_in(folder, last, (".pyi",)):
                below = (os.path.dirname(path),) if path.endswith("__init__.pyi") else ()
                return ModuleLocation(name, path, True, below)
        namespace = self._namespace_in(folders, last, name)
        return namespace and namespace._replace(is_stub=True)

    def _file_in(self, folder: str, name: str, extensions: Sequence[str]) -> str | None:
        """A package before a module, and a `.pyi` before its `.py`."""
        names = self._folders.names(folder)
        if name in names:
            package = os.path.join(folder, name)
            for extension in extensions:
                if f"__init__{extension}" in self._folders.names(package):
                    return os.path.join(package, f"__init__{extension}")
        for extension in extensions:
            if name + extension in names:
                return os.path.join(folder, name + extension)
        return None

    def _module_in(self, folders: Iterable[str], name: str) -> ModuleLocation | None:
        for folder in folders:
            if path := self._file_in(folder, name, (".pyi", ".py")):
                return self.locate(path)
        return None

    def _namespace_in(
        self, folders: Iterable[str], name: str, dotted: str
    ) -> ModuleLocation | None:
        inner = (os.path.join(f, name) for f in folders if name in self._folders.names(f))
        portions = dict.fromkeys(
            self._texts.real_folder(f) for f in inner if self._folders.names(f)
        )
        return ModuleLocation(dotted, None, False, tuple(portions)) if portions else None

    def _enclosing(self, importer: ModuleLocation, level: int) -> ModuleLocation | None:
        """The package that a relative import starts from."""
        if importer.path is None:
            return None
        if importer.is_docs_only:
            return self._documented_package(importer, level)
        if importer.is_stub:
            parts = importer.name.split(".")
            kept = len(parts) - level + bool(importer.folders)
            return self.stub(".".join(parts[:kept])) if kept > 0 else None
        folder = importer.path
        for _ in range(level):
            folder = os.path.dirname(folder)
        package = self._module_in([folder], "__init__")
        if package is not None:
            return package
        # A namespace package may have further portions, which its own name leads to.
        dotted = self.locate(os.path.join(folder, "__init__.py")).name
        whole = self.find(dotted, importer)
        if whole is not None and folder in whole.folders:
            return whole
        return ModuleLocation(dotted, None, False, (folder,))

    def _top_level(self, name: str, importer: ModuleLocation) -> ModuleLocation | None:
        if importer.path is None or self.is_bundled(importer):
            return self.stub(name)
        if importer.is_docs_only:
            if name != importer.name.partition(".")[0]:
                return self.stub(name)
            depth = importer.name.count(".") + bool(importer.folders)
            return self._documented_package(importer, depth) if depth else importer
        key = (os.path.dirname(importer.path), name)
        if key not in self._top_levels:
            self._top_levels[key] = self._search(*key)
        return self._top_levels[key] or self._on_edited_path(name, importer)

    def _on_edited_path(self, name: str, importer: ModuleLocation) -> ModuleLocation | None:
        """A script that edits `sys.path` may import from inside the packages that it lies in."""
        if importer.path is None or name in sys.stdlib_module_names:
            return None
        folder = os.path.dirname(importer.path)
        around = self._around(folder)
        packages = (f for f in upwards(folder) if f != around.root and is_within(f, around.root))
        found = self._module_in(packages, name)
        if found is None or found == importer or self._is_unread(name, self._sites(around)):
            return None
        try:
            return found if "sys.path" in self.read(importer) else None
        except SourceError:
            return None

    def _search(self, folder: str, name: str) -> ModuleLocation | None:
        stub = self.stub(name)
        if name in _NEVER_SHADOWED or self._stub_in(self._user_stubs, name):
            return stub
        around = self._around(folder)
        # A package knows itself, wherever it lies and whatever it is called.
        own = [os.path.dirname(f) for f in upwards(folder) if os.path.basename(f) == name]
        first = [around.root] if around.root in own else [around.first] if around.first else []
        # In `plant/plant/`, the inner folder is the package, even if the outer has `__init__.py`.
        if around.project and around.root in own:
            if self._folders.is_package(os.path.join(around.project, name)):
                first.insert(0, around.project)
        first += [f for f in self._search_path if not self._is_library(f)]
        if found := self._module_in(first, name):
            return found
        if name in sys.stdlib_module_names:
            return stub
        own = [f for f in own if not self._folders.is_package(f)]
        nearby = [*first, *around.others, *own]
        if stub is None:
            return self._beyond_first(name, around, nearby)
        # Outside these folders, a module named after a library may be its test or its example.
        roots = (f for f in nearby if f == around.project or os.path.basename(f) == "src")
        if found := self._module_in(roots, name):
            return found
        return (
            stub if is_never_read(name) else _before(stub, self._beyond_first(name, around, nearby))
        )

    def _beyond_first(
        self, name: str, around: _Surroundings, nearby: list[str]
    ) -> ModuleLocation | None:
        """The module in the project's other folders, in a sibling project, or installed."""
        if found := self._module_in(nearby, name):
            return found
        siblings = self._siblings_of(around)
        root = siblings and siblings.root_of(name)
        if root and not any(self._is_own_namespace(os.path.join(f, name)) for f in nearby):
            return self._module_in([root], name)
        for site in self._sites(around):
            found = self._module_in([site], name)
            if found or name in self._folders.names(site):
                wanted = not self._is_library(site) or self._declares_units(site, name)
                if found:
                    return found if wanted else None
                if wanted:
                    nearby.append(site)
        nearby += siblings.namespace_roots(name) if siblings else ()
        return self._namespace_in(nearby, name, name)

    def _is_own_namespace(self, folder: str) -> bool:
        """A folder of modules without `__init__.py`, as opposed to a project of the same name."""
        return self._folders.holds_modules(folder) and not self._folders.is_project(folder)

    def _siblings_of(self, around: _Surroundings) -> Siblings | None:
        if around.workspace is None:
            return None
        if around.workspace not in self._siblings:
            self._siblings[around.workspace] = Siblings(around.workspace, self._folders)
        return self._siblings[around.workspace]

    def _sites(self, around: _Surroundings) -> tuple[str, ...]:
        """The folders in which installed packages are looked for."""
        if around.project not in self._environments:
            self._environments[around.project] = environment_folders(around.project, self._folders)
        return *self._search_path, around.root, *self._environments[around.project]

    def _is_library(self, folder: str) -> bool:
        return self._folders.holds_installed(folder) or self._folders.is_standard_library(folder)

    def _declares_units(self, site: str, name: str) -> bool:
        if (site, name) not in self._with_units:
            self._with_units[site, name] = declares_units(site, name)
        return self._with_units[site, name]

    def _around(self, folder: str) -> _Surroundings:
        if folder not in self._surroundings:
            self._surroundings[folder] = self._survey(folder)
        return self._surroundings[folder]

    def _survey(self, folder: str) -> _Surroundings:
        folders = self._folders
        above: list[str] = []
        project = None
        for step in upwards(folder):
            if self._is_library(step):
                return _Surroundings(step, None, (), None)
            above.append(step)
            if folders.is_project(step) and not folders.is_package(step):
                project = step
                break
        # A project's root may have an `__init__.py`, and its scripts still import from there.
        marked = [f for f in above if folders.is_project(f) and folders.is_package(f)]
        if project is None and marked:
            project = marked[-1]
            above = above[: above.index(project) + 1]
            while folders.is_package(above[-1]) and above[-1] != os.path.dirname(above[-1]):
                above.append(os.path.dirname(above[-1]))
        elif project is None:
            packages = next(n for n, f in enumerate([*above, ""]) if not folders.is_package(f))
            above = above[: packages + 1 + _UNMARKED_LEVELS]
        plain = [f for f in above if not folders.is_package(f)] or above[-1:]
        # A folder without `__init__.py` inside a package is a part of it, not a place for scripts.
        outermost = max((n for n, f in enumerate(above) if folders.is_package(f)), default=-1)
        root = above[min(outermost + 1, len(above) - 1)]
        places = [f for f in above if f in plain or f in marked]
        sources = [os.path.join(f, "src") for f in places if "src" in folders.names(f)]
        if outermost < 0:
            root = next((f for f in sources if is_within(folder, f)), root)
        is_certain = (plain[0] == root or outermost >= 0) and project not in marked
        others = tuple(dict.fromkeys([*places, *sources]))
        workspace = workspace_of(folder, folders)
        return _Surroundings(root, root if is_certain else None, others, project, workspace)
