"""Where in the source something stands."""

from __future__ import annotations

import re
from typing import NamedTuple

import libcst as cst

from si_lint.source.glossary import Entry, Glossary
from si_lint.source.modules import ModuleLocation
from si_lint.source.parsing import ParsedSource
from si_lint.units.catalogue import Catalogue
from si_lint.units.metadata import Metadata


class UnitString(NamedTuple):
    """A string that was meant as a unit, and the name that it annotates."""

    metadata: Metadata
    name: str


class SourceFile:
    def __init__(
        self, location: ModuleLocation, source: ParsedSource, catalogue: Catalogue
    ) -> None:
        self.location, self.source, self.catalogue = location, source, catalogue
        # Words for quantities that the project has asked us not to read.
        self.muted_words: frozenset[str] = frozenset()
        # None for a library, whose names are not the project's.
        self.glossary: Glossary | None = None
        self.unit_strings: dict[cst.CSTNode, UnitString] = {}
        # Short strings that annotate a number, and were not taken for its unit.
        self.passed_over: dict[cst.CSTNode, str] = {}
        self._counts: dict[str, int] = {}

    def count(self, pattern: str) -> int:
        """How often a regular expression matches in the text."""
        if pattern not in self._counts:
            self._counts[pattern] = len(re.findall(pattern, self.source.text))
        return self._counts[pattern]


class Place(NamedTuple):
    module: SourceFile
    node: cst.CSTNode
    # Within a long node such as a docstring: the first and last line, counted from 0.
    lines: tuple[int, int] | None = None
    # The entry of the glossary that declares the name at this place.
    entry: Entry | None = None


class Gap(NamedTuple):
    """A place that could take an annotation, and for lack of one gives an unknown value."""

    place: Place
    description: str
