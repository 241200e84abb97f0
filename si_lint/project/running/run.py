"""A whole run: find the files, and check them."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from si_lint.project.engine import Engine
from si_lint.project.reports import FileReport, RunReport
from si_lint.project.running.discovery import discover
from si_lint.source.deep_stack import collector_paused

__all__ = ["RunReport", "run_checks"]


def run_checks(
    engine: Engine,
    paths: Sequence[str],
    *,
    jobs: int | None = None,
    use_cache: bool = True,
    use_baseline: bool = True,
    progress: Callable[[int, int], None] | None = None,
) -> RunReport:
    """Check files and folders. `progress` hears how many are done of those that need analysis."""
    with collector_paused():
        files = discover(engine, paths)
        reached = [path for path in files if engine.is_reached(path)]
        reports: dict[str, FileReport] = {}
        if reached:  # a run without units is mostly imports
            from si_lint.project.running.scheduling import Scheduler
            from si_lint.project.running.tasks import Checking

            with Scheduler(engine, jobs, use_cache, progress) as scheduler:
                reports = scheduler.perform(Checking(), reached)
        reports |= {p: engine.check_file(engine.canonical(p)) for p in files if p not in reports}
    with_units = tuple(report.with_units for report in reports.values())
    units_met = any(report.units_met for report in reports.values())
    findings = (f for path in files for f in engine.as_given(reports[path], path).findings)
    run = RunReport(tuple(findings), files, units_met, with_units=with_units)
    if not use_baseline:
        return run
    if any(engine.settings_for(at).baseline for at in files):
        from si_lint.project.baseline.matching import without_known

        run = without_known(engine, run, paths)
    if sum(finding.suspect is not None for finding in run.findings) > 1:
        from si_lint.project.running.wrong_texts import one_for_each_text

        run = run._replace(findings=one_for_each_text(run.findings))
    return run
