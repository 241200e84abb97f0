"""The output formats by name. Only the one in use is imported."""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module
from typing import TYPE_CHECKING

from si_lint.output.sources import Sources
from si_lint.output.style import Style

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding

FOR_PEOPLE = ("full", "concise")


def render(name: str, findings: Sequence[Finding], sources: Sources, style: Style) -> str:
    module = import_module(f"si_lint.output.{name}")
    # A style belongs to a terminal, and what a machine reads must not depend on one.
    text: str = (
        module.render(findings, sources, style)
        if name in FOR_PEOPLE
        else module.render(findings, sources)
    )
    return text
