"""What the files under one set of settings share: their imports and the analysis."""

from __future__ import annotations

import gc
import os
from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from si_lint.project.configuration.settings import Settings, SettingsFinder
from si_lint.project.digests import checker_digest, digest_of, stubs_digest, stubs_in
from si_lint.project.errors import SettingsError
from si_lint.project.graph import Group, ImportGraph
from si_lint.source.errors import SourceError
from si_lint.source.glossary import Glossary
from si_lint.source.modules import ModuleFinder, ModuleLocation
from si_lint.source.texts import Texts

if TYPE_CHECKING:
    from si_lint.analysis.program import Program
    from si_lint.source.unresolved import Unresolved

# Trees take about 25 MB for 10,000 lines of code.
_LINES_HELD = 50_000
# Past this many dependencies of one file, storing their list costs more than it saves.
_MOST_DRAWN_ON = 150


class Workspace:
    def __init__(self, settings: Settings, texts: Texts, all_settings: SettingsFinder) -> None:
        self.settings, self._all_settings = settings, all_settings
        self._texts = texts
        self._finder = ModuleFinder(settings.search_path, settings.stub_paths, texts)
        self._graph = ImportGraph(self._finder, settings.check_unannotated, self._glossary_for)
        self._digests: dict[str, str] = {}
        self._installed: dict[str, str] = {}
        self._program: Program | None = None
        self._lines_needed: int | None = None

    def _glossary_for(self, module: ModuleLocation) -> Glossary | None:
        """The glossary holds in the project's own files: not in libraries or other projects."""
        settings, path = self.settings, module.path
        if settings.glossary is None or path is None or module.is_stub or module.is_docs_only:
            return None
        below = path[len(settings.root) :] if path.startswith(settings.root) else ""
        if not {"site-packages", "dist-packages"}.isdisjoint(below.split(os.sep)):
            return None
        try:
            is_own = self._all_settings.for_folder(os.path.dirname(path)) is settings
        except SettingsError:  # another project's, which is reported when its files are checked
            return None
        return settings.glossary if is_own else None

    def group_of(self, path: str) -> Group:
        return self._graph.group_of(self._finder.locate(path))

    def is_reached(self, path: str) -> bool:
        # SIL701 is most needed in the files that have no unit at all.
        if "SIL701" in self.settings.selected and "SIL701" in self.settings.rules_for(path):
            return True
        return self._graph.is_reached(self._finder.locate(path))

    def unresolved_imports(self, path: str) -> list[Unresolved]:
        from si_lint.source.unresolved import unresolved_imports

        return unresolved_imports(self._finder, self._finder.locate(path))

    def digest_of_module(self, path: str) -> str:
        if path not in self._digests:
            self._digests[path] = self._graph.digest_of(self._finder.locate(path))
        return self._digests[path]

    def drawn_on(self, path: str) -> list[str] | None:
        # A broken stub is reported wherever it is imported, whether it is needed or not.
        modules = self._program and not self.settings.stub_paths and self._program.drawn_on(path)
        if not isinstance(modules, set) or len(modules) > _MOST_DRAWN_ON:
            return None
        return sorted(m.path for m in modules if m.path and not (m.is_stub or m.is_docs_only))

    def installed_digest(self, path: str) -> str:
        """Of the versions of the installed packages whose docstrings a file may draw on."""
        folder = os.path.dirname(path)
        if self.settings.infer and folder not in self._installed:
            self._installed[folder] = digest_of(*self._finder.installed_versions(path))
        return self._installed.get(folder, "")

    def load_shared(self, share_of: Mapping[str, int]) -> None:
        needing: dict[tuple[ModuleLocation, str], set[int]] = {}
        for path, share in share_of.items():
            for module, name in self._graph.imported_by(self._finder.locate(path)):
                owner = share_of.get(module.path or "", share)
                needing.setdefault((module, name), {owner}).add(share)
        program = self.program
        if self.settings.infer:
            program.prepare_for_text()
        for wanted in sorted(needing, key=lambda wanted: -len(needing[wanted])):
            if len(needing[wanted]) > 1 and program.loaded_lines < _LINES_HELD // 2:
                program.load(*wanted)

    @cached_property
    def digest(self) -> str:
        """Of all that findings depend on, apart from the code and the rules that are on."""
        settings = self.settings
        return digest_of(
            checker_digest(),
            repr((settings.check_unannotated, settings.units, settings.search_path)),
            repr((settings.infer, settings.names, settings.glossary and settings.glossary.entries)),
            stubs_digest(settings.stub_paths, self._texts),
        )

    @cached_property
    def broken_stubs(self) -> dict[str, str]:
        """The user's stubs that cannot be read whole, each with its first fault."""
        broken = {}
        for path in map(self._texts.canonical, stubs_in(self.settings.stub_paths)):
            try:
                report = self.program.check(
                    path, self._texts.text(path), strict=False, notation=False
                )
                faults = [(f.line, f.message) for f in report.findings if f.code.startswith("SIL4")]
            except SourceError as error:
                faults = [(error.span.line, error.message)]
            if faults:
                broken[path] = "line {}: {}".format(*min(faults))
        return broken

    @property
    def program(self) -> Program:
        if self._program is None:
            from si_lint.analysis.program import Program

            settings = self.settings
            self._program = Program(
                self._finder,
                settings.catalogue,
                infer=settings.infer,
                names=settings.names,
                glossary_for=self._glossary_for,
            )
        return self._program

    def forget(self, path: str) -> None:
        """A file was edited, added or removed."""
        # A file that came or went may change where any import leads.
        edited = None if self._finder.notice(path) else path
        self._graph.forget(edited)
        self._digests.clear()
        self._installed.clear()
        if path.endswith(".pyi") and self._finder.locate(path).is_stub:
            vars(self).pop("digest", None)
            vars(self).pop("broken_stubs", None)
            self._program = None
        elif self._program is not None:
            self._program.invalidate(edited)

    def drop_program(self) -> None:
        """After a failure, the analysis may hold half-made state that would spoil other files."""
        if self._program is not None:
            self._program = self._lines_needed = None
            gc.collect()

    def limit_memory(self) -> None:
        """Call between files. Drops the trees once enough have piled up."""
        if self._program is None:
            return
        held = self._program.loaded_lines
        # What one file alone pulls in, the next will likely need too: dropping that much after
        # every file would parse a large shared core over and over.
        if self._lines_needed is None:
            self._lines_needed = held
        elif held > self._lines_needed + _LINES_HELD:
            self._program.release()
            self._lines_needed = None
            gc.collect()  # little is left for it, but it is switched off during a run
