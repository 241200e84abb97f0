"""A whole run: find the files, take what the cache knows, and check the rest."""

from __future__ import annotations

import os
from collections.abc import Callable, Generator, Iterable, Sequence
from contextlib import closing

from si_lint.project.cache import Cache
from si_lint.project.discovery import discover
from si_lint.project.engine import Engine
from si_lint.project.reports import FileReport, RunReport
from si_lint.source.deep_stack import collector_paused, on_deep_stack
from si_lint.source.errors import SourceError

__all__ = ["RunReport", "run_checks"]

# A worker reads the stubs for itself, which pays off from about this much code.
_CHARACTERS_PER_WORKER = 60_000
_MOST_WORKERS_BY_DEFAULT = 8


def run_checks(
    engine: Engine,
    paths: Iterable[str],
    *,
    jobs: int | None = None,
    use_cache: bool = True,
    progress: Callable[[int, int], None] | None = None,
) -> RunReport:
    """Check files and folders. `progress` hears how many are done of those that need analysis."""
    with collector_paused():
        files = discover(engine, paths)
        reports = _Run(engine, use_cache).check(files, jobs, progress)
    findings = (f for path in files for f in engine.as_given(reports[path], path).findings)
    return RunReport(tuple(findings), files, any(report.units_met for report in reports.values()))


class _Run:
    def __init__(self, engine: Engine, use_cache: bool) -> None:
        self._engine = engine
        self._use_cache = use_cache
        self._caches: dict[str, Cache] = {}

    def check(
        self, files: Sequence[str], jobs: int | None, progress: Callable[[int, int], None] | None
    ) -> dict[str, FileReport]:
        """The reports by the files' given names. Inside them, paths are canonical."""
        engine = self._engine
        reports: dict[str, FileReport] = {}
        pending: dict[str, tuple[str, str]] = {}
        for given in files:
            path = engine.canonical(given)
            if not engine.is_reached(path):
                reports[given] = engine.check_file(path)
                continue
            cache = self._cache(path)
            digest = engine.closure(path).digest if cache else ""
            if cache and (known := cache.get(path, digest)):
                reports[given] = known
            else:
                pending[path] = given, digest
        jobs = self._worker_count(list(pending), jobs)

        def collect() -> None:
            with closing(self._analyse(list(pending), jobs)) as results:
                for done, (path, report) in enumerate(results, 1):
                    given, digest = pending[path]
                    reports[given] = report
                    if cache := self._cache(path):
                        cache.put(path, digest, report)
                    if progress:
                        progress(done, len(pending))

        try:
            if pending and jobs < 2:
                on_deep_stack(collect)  # one thread for all files: starting one costs milliseconds
            else:
                collect()
        finally:
            # Also after Ctrl-C, so that the next run carries on from here.
            for cache in self._caches.values():
                cache.save()
        return reports

    def _cache(self, path: str) -> Cache | None:
        settings = self._engine.settings_for(path)
        if not self._use_cache or settings.no_cache:
            return None
        if settings.root not in self._caches:
            self._caches[settings.root] = Cache(settings.root)
        return self._caches[settings.root]

    def _analyse(
        self, paths: Sequence[str], jobs: int
    ) -> Generator[tuple[str, FileReport], None, None]:
        engine = self._engine
        if jobs < 2:
            yield from ((path, engine.check_file(path)) for path in paths)
            return
        from si_lint.project.workers import check_in_workers

        for settings in map(engine.settings_for, paths):
            _ = settings.catalogue  # a SettingsError must be raised here, not in a worker
        yield from check_in_workers(engine, paths, jobs)

    def _worker_count(self, paths: Sequence[str], jobs: int | None) -> int:
        # A host's buffers live in its own process.
        if len(paths) < 2 or self._engine.read is not None:
            return 1
        jobs = jobs or self._engine.settings_for(paths[0]).jobs
        jobs = jobs or min(_usable_cores(), _MOST_WORKERS_BY_DEFAULT)
        return min(jobs, len(paths), sum(map(self._size, paths)) // _CHARACTERS_PER_WORKER)

    def _size(self, path: str) -> int:
        try:
            return len(self._engine.text_of(path))
        except SourceError:
            return 0


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
