"""The entry point of the analysis: check or inspect one module among those that it imports."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Set
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.inference.inferrer import Inferrer
from si_lint.analysis.interpreter.frames import Interpreter
from si_lint.analysis.interpreter.handlers import EXPRESSIONS, STATEMENTS
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.libraries.results import CONVENTIONS, result_of
from si_lint.analysis.symbols.loading import Loader
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.walk import Walk
from si_lint.source.glossary import Glossary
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
        glossary_for: Callable[[ModuleLocation], Glossary | None] = lambda _: None,
    ) -> None:
        self._names = names or {}
        self._interpreter = Interpreter(EXPRESSIONS, STATEMENTS, result_of, Inferrer)
        self._loader = Loader(
            finder, catalogue, CONVENTIONS, self._interpreter, self._names, infer, glossary_for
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

    def check(
        self,
        path: str,
        text: str,
        *,
        strict: bool,
        notation: bool,
        guarantees: Set[str] = frozenset(),
    ) -> ModuleReport:
        """The findings of one file, not yet selected or suppressed. Raises SourceError.

        `guarantees` are the codes of the SIL7 rules that are on.
        """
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
        if guarantees:
            findings += self._guarantees(module, path, guarantees)
        units_met = (
            bool(strings or faults or guarantees or module.glossary) or self._loader.has_met_units
        )
        return ModuleReport(findings, units_met, sum(walk.with_units.values()))

    def _guarantees(self, module: Module, path: str, codes: Set[str]) -> Iterator[Finding]:
        from si_lint.analysis.guarantees import annotated, drift, missing

        places = list(annotated.annotatables(self._interpreter, module.names))
        if "SIL701" in codes:
            yield from missing.missing_units(places, path)
        if "SIL702" in codes:
            yield from drift.drifted_texts(module, places, path, self._names)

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

    def observe(self, path: str, text: str, observer: Observer) -> None:
        """Run one file for a listener. Raises SourceError."""
        Walk(self._interpreter, self._loader.open(path, text), observer)

    def implied_units(self, module: Module, wanted: Set[int]) -> list[tuple[int, str]]:
        from si_lint.analysis.implied import implied_units

        return implied_units(self._interpreter, module, wanted)
