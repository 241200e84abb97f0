"""Doing a task for many files: take what the cache knows, and share the rest among workers."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from si_lint.project.engine import Engine
from si_lint.project.running.cache import Cache, Entry
from si_lint.project.running.tasks import Result, Task
from si_lint.source.deep_stack import on_deep_stack
from si_lint.source.errors import SourceError

if TYPE_CHECKING:
    from si_lint.project.running.workers import Pool

# Starting a worker pays off only with about this much code for it.
_CHARACTERS_PER_WORKER = 60_000
_MOST_WORKERS_BY_DEFAULT = 8


class Scheduler:
    """Does one task after another with the same workers, which end with its `with` block.

    `progress` hears how many files of a task are done, of those that the cache does not know.
    """

    def __init__(
        self,
        engine: Engine,
        jobs: int | None = None,
        use_cache: bool = True,
        progress: Callable[[int, int], None] | None = None,
    ) -> None:
        self._engine, self._jobs, self._use_cache = engine, jobs, use_cache
        self._progress = progress
        self._pool: Pool | None = None

    def __enter__(self) -> Scheduler:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool is not None:
            self._pool.close()

    def perform(self, task: Task[Result], files: Sequence[str]) -> dict[str, Result]:
        """The results by the files' given names. The task is given canonical paths."""
        engine, progress = self._engine, self._progress
        caches: dict[str, Cache] = {}

        def cache_of(path: str) -> Cache | None:
            settings = engine.settings_for(path)
            if not self._use_cache or settings.no_cache:
                return None
            if settings.cache_dir not in caches:
                caches[settings.cache_dir] = Cache(settings.cache_dir, task.name)
            return caches[settings.cache_dir]

        def digest(path: str, drawn_on: list[str] | None) -> str:
            return engine.digest_over(path, drawn_on) + task.terms(path)

        results: dict[str, Result] = {}
        pending: dict[str, str] = {}
        for given in files:
            path = engine.canonical(given)
            cache = cache_of(path)
            with suppress(KeyError, TypeError, ValueError):
                if cache and (entry := cache.get(path)):
                    if entry.digest == digest(path, entry.drawn_on):
                        results[given] = task.restored(entry.result)
                        continue
            pending[path] = given
        if not pending:
            return results
        sizes = {path: _size(engine, path) for path in pending}

        def collect(done: Iterable[tuple[str, Result, list[str] | None]]) -> None:
            for number, (path, result, drawn_on) in enumerate(done, 1):
                results[pending[path]] = result
                if (cache := cache_of(path)) and (stored := task.stored(result)) is not None:
                    cache.put(path, Entry(digest(path, drawn_on), drawn_on, stored))
                if progress:
                    progress(number, len(pending))

        try:
            if pool := self._pool_for(sizes):
                collect(pool.work(task, sizes))
            else:
                here = ((path, task.work(engine, path), engine.drawn_on(path)) for path in sizes)
                on_deep_stack(lambda: collect(here))  # one thread for all: each costs milliseconds
        finally:
            # Also after Ctrl-C, so that the next run carries on from here.
            for cache in caches.values():
                cache.save()
        return results

    def _pool_for(self, sizes: dict[str, int]) -> Pool | None:
        if self._pool is None and (count := _worker_count(self._engine, sizes, self._jobs)) > 1:
            from si_lint.project.running.workers import Pool

            self._pool = Pool(self._engine, count)
        for settings in map(self._engine.settings_for, sizes if self._pool else ()):
            _ = settings.catalogue  # a SettingsError must be raised here, not in a worker
        return self._pool


def _worker_count(engine: Engine, sizes: dict[str, int], jobs: int | None) -> int:
    if len(sizes) < 2:
        return 1
    jobs = jobs or engine.settings_for(next(iter(sizes))).jobs
    jobs = jobs or min(_usable_cores(), _MOST_WORKERS_BY_DEFAULT)
    return min(jobs, len(sizes), sum(sizes.values()) // _CHARACTERS_PER_WORKER)


def _size(engine: Engine, path: str) -> int:
    try:
        return len(engine.text_of(path))
    except SourceError:
        return 0


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
