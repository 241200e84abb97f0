"""PyTorch."""

from __future__ import annotations

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.libraries.library import Library

LIBRARY = Library(
    conventions=Conventions(array_types=("Tensor",), transparent_decorators=("no_grad",))
)
