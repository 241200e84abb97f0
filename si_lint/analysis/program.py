"""The door of the analysis: check or inspect one module among those that it imports."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence, Set
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import libcst as cst

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.inference.inferrer import Inferrer
from si_lint.analysis.interpreter.call_stack import CallStack
from si_lint.analysis.interpreter.calls.bodies import run
from si_lint.analysis.interpreter.calls.summaries import own_summary
from si_lint.analysis.interpreter.frames import Frame, Interpreter, execute
from si_lint.analysis.interpreter.handlers import EXPRESSIONS, STATEMENTS
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.interpreter.overrides import check_overrides
from si_lint.analysis.libraries.results import CONVENTIONS, result_of
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.loading import Loader
from si_lint.analysis.symbols.scopes import Module, Names
from si_lint.analysis.values.faults import Fault
from si_lint.analysis.values.kinds import Entity
from si_lint.source.modules import ModuleFinder, ModuleLocation
from si_lint.units.algebra import ONE
from si_lint.units.catalogue import Catalogue
from si_lint.units.printer import format_unit

if TYPE_CHECKING:
    from si_lint.analysis.inspection import Inspection
    from si_lint.rules.findings import Finding


class ModuleReport(NamedTuple):
    findings: list[Finding]
    units_met: bool


class Program:
    def __init__(
        self,
        finder: ModuleFinder,
        catalogue: Catalogue,
        *,
        infer: bool = False,
        names: Mapping[str, str] | None = None,
    ) -> None:
        self._interpreter = Interpreter(EXPRESSIONS, STATEMENTS, result_of, Inferrer)
        self._loader = Loader(
            finder, catalogue, CONVENTIONS, self._interpreter, (names or {}) if infer else None
        )

    @property
    def loaded_lines(self) -> int:
        return self._loader.loaded_lines

    def invalidate(self, path: str | None = None) -> None:
        """Forget what follows from one file's text, or from any. Parses stay, for reuse."""
        self._loader.invalidate(path)

    def load(self, location: ModuleLocation, name: str) -> None:
        """Open a module, and parse its definition of a name, before any file asks for them."""
        if (module := self._loader.load(location)) and name:
            module.names.member(name)

    def prepare_for_text(self) -> None:
        """Read the tables that docstrings and names need, before any file does."""
        vocabulary.compounds()
        format_unit(ONE, self._loader.catalogue)

    def drawn_on(self, path: str) -> set[ModuleLocation] | None:
        """After a check: every module whose text its findings may depend on."""
        return self._loader.drawn_on(path)

    def release(self) -> None:
        self._loader.release()

    def check(self, path: str, text: str, *, strict: bool, notation: bool) -> ModuleReport:
        """The findings of one file, not yet selected or suppressed. Raises SourceError."""
        module = self._loader.open(path, text)
        walk = _Walk(self._interpreter, None)
        faults = [f for f in walk.module(module).values() if strict or f.is_certain]
        strings = module.unit_strings
        findings: list[Finding] = []
        if faults or notation or any(string.metadata.error for string in strings.values()):
            from si_lint.analysis.diagnosis.reporting import findings_of

            replay, faultless = partial(self._replay, module), walk.faultless(module, faults)
            findings = findings_of(module, path, faults, notation, replay, faultless)
        if strict and module.passed_over:
            from si_lint.analysis.diagnosis.passed_over import passed_over_findings

            findings += passed_over_findings(module, path)
        return ModuleReport(findings, bool(strings or faults) or self._loader.has_met_units)

    def module(self, path: str, text: str) -> Module:
        """The module, of which nothing has been run. Raises SourceError."""
        return self._loader.open(path, text)

    def inspect(self, path: str, text: str) -> Inspection:
        """What the analysis knows of one file. Raises SourceError."""
        from si_lint.analysis.inspection import Recorder

        module = self._loader.open(path, text)
        observer = Recorder(module)
        observer.seeks_gaps = True
        self._replay(module, observer)
        return observer.inspection()

    def _replay(
        self, module: Module, observer: Observer, skipped: Set[cst.CSTNode] = frozenset()
    ) -> None:
        _Walk(self._interpreter, observer, skipped).module(module)


class _Walk:
    """Runs every body of a module once, on its own."""

    def __init__(
        self,
        interpreter: Interpreter,
        observer: Observer | None,
        skipped: Set[cst.CSTNode] = frozenset(),
    ) -> None:
        self._interpreter, self._observer, self._skipped = interpreter, observer, skipped
        self._faults: dict[cst.CSTNode, Fault] = {}
        # Each definition, with the part of `_faults` that its run added.
        self._runs: list[tuple[cst.CSTNode, slice]] = []

    def module(self, module: Module) -> dict[cst.CSTNode, Fault]:
        self._namespace(module.names)
        return self._faults

    def faultless(self, module: Module, faults: Iterable[Fault]) -> Set[cst.CSTNode]:
        """The top-level definitions whose run met none of these faults.

        None if a class met one: that mostly leads to an attribute, which any code may have set.
        """
        nodes, met = {fault.node for fault in faults}, list(self._faults)
        faulty = {node for node, added in self._runs if not nodes.isdisjoint(met[added])}
        if any(type(node) is cst.ClassDef for node in faulty):
            return frozenset()
        kinds = (cst.FunctionDef, cst.ClassDef)
        return {node for node in module.source.statements if type(node) in kinds} - faulty

    def _namespace(self, namespace: Names) -> None:
        frame = Frame(self._interpreter, namespace)
        frame.observer = self._observer
        self._interpreter.calls = CallStack()
        if namespace.owner is None:
            frame.shared = set(namespace.module.assigned_as_global)
        execute(frame, namespace.body)
        if isinstance(namespace.owner, Class):
            check_overrides(frame, namespace.owner)
        frame.is_running = False
        self._faults.update(frame.faults)
        self._definitions([*namespace.definitions.values(), *frame.definitions.values()])

    def _definitions(self, definitions: Iterable[Entity]) -> None:
        for definition in definitions:
            if not isinstance(definition, Class | Function) or definition.node in self._skipped:
                continue
            before = len(self._faults)
            if isinstance(definition, Class):
                self._namespace(definition.namespace)
            else:
                functions = (*definition.variants, definition.as_called or definition)
                faulty = self._faulty_among(functions)
                for function in functions:
                    self._function(function, self._observer if faulty in (None, function) else None)
            self._runs.append((definition.node, slice(before, len(self._faults))))

    def _faulty_among(self, variants: Sequence[Function]) -> Function | None:
        """The one run that a diagnosis is to hear, where a flag's values give different units."""
        if len(variants) == 1 or self._observer is None or self._observer.seeks_gaps:
            return None
        for variant in reversed(variants):
            self._interpreter.calls = CallStack()
            if any(f.is_certain for f in own_summary(self._interpreter, variant).faults.values()):
                return variant
        return None

    def _function(self, function: Function, observer: Observer | None) -> None:
        self._interpreter.calls = CallStack()
        _ = function.returns  # read even where the body never returns
        if observer is None:
            summary = own_summary(self._interpreter, function)
        else:
            summary = run(self._interpreter, function, observer=observer)
            observer.finished(function, summary.result)
        self._faults.update(
            item
            for item in summary.faults.items()
            if item[1].is_certain or item[0] not in self._faults
        )
        if not function.chosen_flags:
            self._definitions(summary.inner_definitions)
