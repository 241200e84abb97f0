"""`--write-baseline`."""

from __future__ import annotations

import json
import os
import sys

from si_lint.cli import terminal
from si_lint.cli.printer import Printer
from si_lint.cli.summary import summary
from si_lint.cli.targets import Targets
from si_lint.output.style import counted
from si_lint.project.baseline.writing import (
    Written,
    baseline_file,
    baseline_to_update,
    write_baselines,
)
from si_lint.project.configuration.options import shown
from si_lint.project.configuration.settings import Settings
from si_lint.project.errors import UsageError
from si_lint.project.reports import RunReport, is_failure
from si_lint.source.folders import relative_path


def record(targets: Targets, printer: Printer) -> RunReport:
    """Write the baselines. Returns what they cannot hold: findings about unchecked files."""
    if targets.stdin is not None:
        raise UsageError("--write-baseline records files, and not standard input")
    for path in targets.paths:
        if path.lower().endswith(".json") and not os.path.isdir(path):
            raise UsageError(f"to write {path}, give `--baseline {path} --write-baseline`")
    # A broken file is refused now, and not after a long run.
    baseline_to_update(targets.engine, baseline_file(targets.settings))
    report = targets.check(use_baseline=False)
    written = write_baselines(targets.engine, report, targets.paths)
    left = report._replace(findings=tuple(f for f in report.findings if is_failure(f.code)))
    lines = [summary(report, targets.settings)[0], *map(_outcome, written)]
    if left.findings:
        lines.append("A file that cannot be checked is not recorded: mend it or exclude it.")
    # In a monorepo each project has settings of its own, and so a baseline of its own.
    for settings in dict.fromkeys(map(targets.engine.settings_for, report.files)):
        if missing := _settings_to_add(settings):
            where = f" in {shown(settings.file)}" if settings.file else ""
            lines.append(
                f"For every run and host to use it, add {missing} to [tool.si-lint]{where}."
            )
    for baseline in written:
        if baseline.warning:
            terminal.complain("warning", f"{shown(baseline.file)}: {baseline.warning}")
    printer.show(left, lines, sys.stdout)
    return left


def _outcome(written: Written) -> str:
    return (
        f"{shown(written.file)} now holds {counted(written.entries, 'finding')}: "
        f"{written.added} added, {written.removed} removed."
    )


def _settings_to_add(settings: Settings) -> str:
    lines = []
    if not settings.in_file.get("baseline"):
        name = relative_path(baseline_file(settings), settings.root).replace(os.sep, "/")
        lines.append(f"`baseline = {json.dumps(name, ensure_ascii=False)}`")
    if lines and settings.infer and not settings.in_file.get("infer"):
        lines.append("`infer = true`")
    return " and ".join(lines)
