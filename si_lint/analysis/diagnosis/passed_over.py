"""Under strict mode: the short strings that were passed over as no unit."""

from __future__ import annotations

from collections.abc import Iterator

from si_lint.analysis.values.places import SourceFile
from si_lint.rules.findings import Finding

_ADVICE = "if it is a unit, write it after `unit:`, or define it under [tool.si-lint.units]"


def passed_over_findings(module: SourceFile, path: str) -> Iterator[Finding]:
    for node, text in module.passed_over.items():
        message = f"`{text}` is not read as a unit, so this value is unchecked"
        yield Finding(path, *module.source.span(node), "SIL602", message, _ADVICE)
