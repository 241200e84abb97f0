"""attrs."""

from __future__ import annotations

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.libraries.library import Library

_DECORATORS = ("define", "frozen", "mutable", "s", "attrs")

LIBRARY = Library(
    conventions=Conventions(
        record_decorators=_DECORATORS,
        unveiling_decorators=_DECORATORS,
        reordering_decorators=_DECORATORS,
        field_makers=("field", "ib", "attrib"),
        bare_field_makers=("field", "ib"),
        record_mappers=("attr.asdict", "attrs.asdict"),
        record_copiers=("attr.evolve", "attrs.evolve"),
    )
)
