"""The findings of one file, for a host that chooses the files itself."""

from __future__ import annotations

from si_lint.project.engine import Engine
from si_lint.project.errors import SettingsError
from si_lint.rules.findings import Finding


def hosted_findings(engine: Engine, path: str, text: str | None = None) -> tuple[Finding, ...]:
    """A wrong setting is a finding of each file that it leaves unchecked.

    Stopping the host would take its own results away, and a single report would be lost whenever
    the host replays a cache or an editor shows one file.
    """
    try:
        return () if engine.is_excluded(path) else engine.check_file(path, text).findings
    except SettingsError as error:
        return (Finding(path, 1, 1, 1, 1, "SIL901", f"units are not checked: {error}"),)
