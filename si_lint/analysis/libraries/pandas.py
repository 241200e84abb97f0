"""pandas."""

from __future__ import annotations

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.values.marks import GROUPED

LIBRARY = Library(
    on_result={"grouped": lambda value: value.marked(GROUPED)},
    conventions=Conventions(array_types=("Series",), numeric_classes=("pandas.Series",)),
)
