"""The door of the analysis: check or inspect one module among those that it imports."""

from __future__ import annotations

from typing import NamedTuple

import libcst as cst

from si_lint.analysis.inspection import Inspection, Observer
from si_lint.analysis.interpreter import (
    expressions,  # noqa: F401
    statements,  # noqa: F401
)
from si_lint.analysis.interpreter.call_stack import CallStack
from si_lint.analysis.interpreter.calls.bodies import run, summarise

# Imported for the handlers that they register.
from si_lint.analysis.interpreter.flow import (
    blocks,  # noqa: F401
    branches,  # noqa: F401
    loops,  # noqa: F401
    patterns,  # noqa: F401
)
from si_lint.analysis.interpreter.frames import Frame, execute
from si_lint.analysis.interpreter.overrides import check_overrides
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.loading import Loader
from si_lint.analysis.symbols.namespaces import Module, Namespace
from si_lint.analysis.values.faults import Fault
from si_lint.rules.findings import Finding
from si_lint.source.modules import ModuleFinder
from si_lint.units.catalogue import Catalogue


class ModuleReport(NamedTuple):
    findings: list[Finding]
    units_met: bool


class Program:
    def __init__(self, finder: ModuleFinder, catalogue: Catalogue) -> None:
        self._loader = Loader(finder, catalogue)

    @property
    def loaded_lines(self) -> int:
        return self._loader.loaded_lines

    def invalidate(self, path: str | None = None) -> None:
        """Forget what follows from one file's text, or from any. Parses stay, for reuse."""
        self._loader.invalidate(path)

    def release(self) -> None:
        self._loader.release()

    def check(self, path: str, text: str, *, strict: bool, notation: bool) -> ModuleReport:
        """The findings of one file, not yet selected or suppressed. Raises SourceError."""
        module = self._loader.open(path, text)
        faults = [f for f in _Walk(None).module(module).values() if strict or f.is_certain]
        strings = module.unit_strings
        findings: list[Finding] = []
        if faults or notation or any(string.metadata.error for string in strings.values()):
            from si_lint.analysis.diagnosis.reporting import findings_of

            findings = findings_of(module, path, faults, notation)
        return ModuleReport(findings, bool(strings or faults) or self._loader.has_met_units)

    def inspect(self, path: str, text: str) -> Inspection:
        """What the analysis knows of one file. Raises SourceError."""
        module = self._loader.open(path, text)
        observer = Observer(module)
        _Walk(observer).module(module)
        return observer.inspection()


class _Walk:
    """Runs every body of a module once, on its own."""

    def __init__(self, observer: Observer | None) -> None:
        self._observer = observer
        self._faults: dict[cst.CSTNode, Fault] = {}

    def module(self, module: Module) -> dict[cst.CSTNode, Fault]:
        self._namespace(module.names)
        return self._faults

    def _namespace(self, namespace: Namespace) -> None:
        frame = Frame(namespace.module, namespace)
        frame.observer = self._observer
        namespace.module.loader.calls = CallStack()
        if namespace.owner is None:
            frame.shared = set(namespace.module.assigned_as_global)
        execute(frame, namespace.body)
        if namespace.owner is not None:
            check_overrides(frame, namespace.owner)
        frame.is_running = False
        self._faults.update(frame.faults)
        self._definitions([*namespace.definitions.values(), *frame.definitions.values()])

    def _definitions(self, definitions: list[Function | Class]) -> None:
        for definition in definitions:
            if isinstance(definition, Class):
                self._namespace(definition.namespace)
                continue
            definition.module.loader.calls = CallStack()
            _ = definition.returns  # read even where the body never returns
            if self._observer is None:
                summary = summarise(definition)
            else:
                summary = run(definition, observer=self._observer)
                self._observer.finished(definition, summary.result)
            self._faults.update(summary.faults)
            self._definitions(list(summary.inner_definitions))
