"""The door of the analysis: check or inspect one module among those that it imports."""

from __future__ import annotations

from collections.abc import Mapping, Set
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.inference.inferrer import Inferrer
from si_lint.analysis.interpreter.frames import Interpreter
from si_lint.analysis.interpreter.handlers import EXPRESSIONS, STATEMENTS
from si_lint.analysis.libraries.results import CONVENTIONS, result_of
from si_lint.analysis.symbols.loading import Loader
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.walk import Walk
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
    # Under `--infer`: how many expressions had a known unit.
    with_units: int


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
        self._loader = Loader(finder, catalogue, CONVENTIONS, self._interpreter, names or {}, infer)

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
        walk = Walk(self._interpreter, module)
        faults = [fault for fault in walk.faults.values() if strict or fault.is_certain]
        strings = module.unit_strings
        findings: list[Finding] = []
        if faults or notation or any(string.metadata.error for string in strings.values()):
            from si_lint.analysis.diagnosis.reporting import findings_of

            replay = partial(Walk, self._interpreter, module)
            faultless = walk.faultless(strict=strict)
            findings = findings_of(module, path, faults, notation, replay, faultless)
        if strict and module.passed_over:
            from si_lint.analysis.diagnosis.passed_over import passed_over_findings

            findings += passed_over_findings(module, path)
        units_met = bool(strings or faults) or self._loader.has_met_units
        return ModuleReport(findings, units_met, sum(walk.with_units.values()))

    def module(self, path: str, text: str) -> Module:
        """The module, of which nothing has been run. Raises SourceError."""
        return self._loader.open(path, text)

    def inspect(self, path: str, text: str) -> Inspection:
        """What the analysis knows of one file. Raises SourceError."""
        from si_lint.analysis.inspection import Recorder

        module = self._loader.open(path, text)
        observer = Recorder(module)
        Walk(self._interpreter, module, observer)
        return observer.inspection()

    def implied_units(self, module: Module, wanted: Set[int]) -> list[tuple[int, str]]:
        from si_lint.analysis.implied import implied_units

        return implied_units(self._interpreter, module, wanted)
