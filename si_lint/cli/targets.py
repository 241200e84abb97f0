"""What a command works on: paths on disk, or standard input under a name."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Mapping, Sequence
from contextlib import nullcontext

from si_lint.cli.progress import progress_bar
from si_lint.project.engine import Engine
from si_lint.project.errors import UsageError
from si_lint.project.reports import RunReport
from si_lint.project.running.discovery import require_path
from si_lint.project.running.run import run_checks
from si_lint.source.deep_stack import collector_paused
from si_lint.source.limits import MAX_FILE_BYTES

_STDIN = "-"


class Targets:
    def __init__(
        self,
        paths: Sequence[str],
        overrides: Mapping[str, object],
        config: str | None = None,
        stdin_name: str | None = None,
    ) -> None:
        piped = _STDIN in paths or stdin_name is not None
        if piped and set(paths) - {_STDIN}:
            raise UsageError(
                "standard input (`-` or --stdin-filename) cannot go together with other paths"
            )
        self.paths = [stdin_name or "<stdin>"] if piped else list(paths) or [os.curdir]
        self.engine = Engine(overrides, config, self._read_stdin if piped else None)
        # The first path's settings decide the whole run's format, fixes and exit status.
        first = self.paths[0]
        self.settings = self.engine.settings_for(
            os.path.join(first, "") if os.path.isdir(first) else first
        )
        self.stdin = _stdin_bytes() if piped else None
        self._stdin_path = self.engine.canonical(first)
        self.shows_progress = True

    def require_paths(self) -> None:
        for path in self.paths if self.stdin is None else ():
            require_path(path)

    def check(self, *, use_baseline: bool = True) -> RunReport:
        if use_baseline and self.settings.baseline:
            from si_lint.project.baseline.matching import read_baseline

            read_baseline(self.engine, self.settings.baseline)  # refused before a long run
        if self.stdin is None:
            bar = progress_bar("Checking") if self.shows_progress else nullcontext()
            with bar as progress, collector_paused():
                run = run_checks(
                    self.engine, self.paths, use_baseline=use_baseline, progress=progress
                )
                # The process exits soon, so keep the garbage collector off the trees.
                gc.freeze()
            return run
        [path] = self.paths
        if self.settings.force_exclude and self.engine.is_excluded(path):
            return RunReport((), [], False)
        from si_lint.project.baseline.matching import without_known

        report = self.engine.check_file(path)
        run = RunReport(report.findings, [path], report.units_met, with_units=(report.with_units,))
        return without_known(self.engine, run, [])

    def _read_stdin(self, path: str) -> bytes | None:
        return self.stdin if path == self._stdin_path else None


def _stdin_bytes() -> bytes:
    """Bytes, because a coding line, and not the locale, says how source is encoded."""
    if sys.stdin is None:
        raise UsageError("standard input is closed")
    data = sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    if len(data) > MAX_FILE_BYTES:
        raise UsageError(f"standard input is larger than {MAX_FILE_BYTES // 10**6} MB")
    return data
