"""One file's findings for a host (mypy, flake8, the server) that chooses and caches files."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from si_lint.project.baseline.matching import known_entries, new_findings
from si_lint.project.digests import digest_of
from si_lint.project.engine import Engine
from si_lint.project.errors import SettingsError
from si_lint.source.errors import UNREADABLE

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding


def hosted_findings(
    engine: Engine, path: str, text: str | None = None, *, in_cells: bool = True
) -> tuple[Finding, ...]:
    """A wrong setting is a finding of each file that it leaves unchecked.

    Stopping the host would take its own results away, and a single report would be lost whenever
    the host replays a cache or an editor shows one file.
    """
    try:
        if engine.is_excluded(path):
            return ()
        findings = engine.check_file(path, text, in_cells=in_cells).findings
        return new_findings(engine, path, findings, text)
    except SettingsError as error:
        from si_lint.project.placing import about_file

        return (about_file(path, UNREADABLE, f"units are not checked: {error}"),)


def digest_of_inputs(engine: Engine, path: str) -> str:
    """Changes whenever the findings may, unless by an edit of the file itself."""
    hidden = what_is_hidden(engine, path)
    if engine.is_reached(path):
        return digest_of(hidden, engine.closure(path).digest)
    # Imports do not matter where no unit reaches, and must cause no needless recheck.
    settings = engine.settings_for(path)
    rules = sorted(settings.rules_for(engine.canonical(path)))
    return digest_of(hidden, repr((settings.units, settings.names)), *rules)


def digest_of_sources(engine: Engine, path: str, drawn_on: Sequence[str] | None) -> str:
    """Changes whenever findings that drew on these files may. Raises SettingsError."""
    path = engine.canonical(path)
    sources = drawn_on if is_analysed(engine, path) else None
    return digest_of(what_is_hidden(engine, path), engine.digest_over(path, sources))


def what_is_hidden(engine: Engine, path: str) -> str:
    """Changes when the file's exclusion or baseline entries do. Raises SettingsError."""
    return "all" if engine.is_excluded(path) else repr(known_entries(engine, path))


def is_analysed(engine: Engine, path: str) -> bool:
    try:
        return not engine.is_excluded(path) and engine.is_reached(path)
    except SettingsError:
        return False


def imported_modules(engine: Engine, path: str) -> frozenset[str]:
    try:
        return engine.closure(path).modules
    except SettingsError:
        return frozenset()
