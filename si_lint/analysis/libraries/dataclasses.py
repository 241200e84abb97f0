"""Dataclasses."""

from __future__ import annotations

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.libraries.library import Library

LIBRARY = Library(
    conventions=Conventions(
        record_decorators=("dataclass",),
        field_makers=("field",),
        bare_field_makers=("field",),
        field_options=("metadata",),
        record_mappers=("dataclasses.asdict",),
        record_copiers=("dataclasses.replace", "copy.replace"),
    )
)
