"""Records the findings of a run in the baselines of its files."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from si_lint.project.baseline.matching import (
    Baseline,
    compare,
    depth_of,
    entries_for,
    read_baseline,
)
from si_lint.project.baseline.storage import render
from si_lint.project.configuration.options import shown
from si_lint.project.configuration.settings import Settings
from si_lint.project.engine import Engine
from si_lint.project.errors import UsageError
from si_lint.project.reports import RunReport
from si_lint.source.errors import SourceError
from si_lint.source.lines import line_end_of
from si_lint.source.rewriting import replace_file, write_back

_DEFAULT_NAME = "si-lint-baseline.json"


class Written(NamedTuple):
    file: str
    entries: int
    added: int
    removed: int
    warning: str | None


def baseline_file(settings: Settings) -> str:
    return settings.baseline or os.path.join(settings.root, _DEFAULT_NAME)


def baseline_to_update(engine: Engine, file: str) -> Baseline:
    """Raises SettingsError for a file that holds anything but a baseline that we can read."""
    with suppress(SourceError):
        if not os.path.lexists(file) or not engine.text_of(file).strip():
            return Baseline(file, [])
    return read_baseline(engine, file)


def write_baselines(engine: Engine, report: RunReport, searched: Sequence[str]) -> list[Written]:
    """Entries of files and rules that the run left out are kept. Raises UsageError."""
    homes = {path: baseline_file(engine.settings_for(path)) for path in report.files}
    # All are read before any is written, so that a broken one leaves nothing half done.
    baselines = {file: baseline_to_update(engine, file) for file in sorted(set(homes.values()))}
    findings = report.by_file()
    written = []
    for file, baseline in baselines.items():
        by_name = dict(baseline.by_name)
        removed = sum(len(by_name.pop(name)) for name in baseline.deleted_names(searched))
        for path in (path for path, home in homes.items() if home == file):
            name = baseline.name_of(engine.canonical(path))
            comparison = compare(engine, path, findings[path], by_name.get(name, []))
            depth = depth_of(engine.settings_for(path))
            found = entries_for(engine, path, findings[path], name, depth)
            by_name[name] = [*comparison.untried, *filter(None, found)]
            removed += len(comparison.mended)
        entries = [entry for group in by_name.values() for entry in group]
        warning = _store(engine, file, render(entries))
        kept = sum(map(len, baseline.by_name.values())) - removed
        written.append(Written(file, len(entries), len(entries) - kept, removed, warning))
    return written


def _store(engine: Engine, file: str, text: str) -> str | None:
    try:
        if os.path.lexists(file):
            before = engine.text_of(file)
            return write_back(file, before, text.replace("\n", line_end_of(before)))
        os.makedirs(os.path.dirname(file), exist_ok=True)
        replace_file(file, text.encode())
        return None
    except SourceError as error:
        raise UsageError(f"{shown(file)}: {error}") from None
    except OSError as error:
        raise UsageError(f"{shown(file)}: cannot write the file: {error.strerror}") from None
