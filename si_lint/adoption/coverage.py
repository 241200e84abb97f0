"""How much of the code is really checked, and where an annotation would help most."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from si_lint.adoption.failures import Failure, Question
from si_lint.analysis.inspection import Opening, Operation
from si_lint.analysis.program import Program
from si_lint.project.engine import Engine
from si_lint.project.running.discovery import discover
from si_lint.project.running.scheduling import Scheduler
from si_lint.source.deep_stack import collector_paused
from si_lint.source.spans import Span
from si_lint.source.texts import is_notebook

_MOST_PLACES = 5
_MOST_NAMES = 10
# In the order of a tally.
_KINDS = ("arithmetic", "call", "store")


class Share(NamedTuple):
    checked: int
    total: int

    @property
    def percent(self) -> float | None:
        """Rounded down, so that 100 means all. None where there is nothing to check."""
        return 1000 * self.checked // self.total / 10 if self.total else None


def _share_of(operations: Iterable[Operation]) -> Share:
    verdicts = [operation.is_checked for operation in operations]
    return Share(sum(verdicts), len(verdicts))


def _sum(shares: Sequence[Share]) -> Share:
    return Share(sum(share.checked for share in shares), sum(share.total for share in shares))


class Tally(NamedTuple):
    arithmetic: Share
    calls: Share
    stores: Share

    @property
    def overall(self) -> Share:
        return _sum(self)


class Place(NamedTuple):
    path: str
    line: int
    column: int
    description: str
    # How many unchecked operations need its unit.
    operations: int


class Name(NamedTuple):
    """A name that could be an entry of the glossary."""

    name: str
    # How many unchecked operations need its unit.
    operations: int


class MissingModule(NamedTuple):
    module: str
    # The first file that imports it, and how many do.
    path: str
    files: int


class Coverage(NamedTuple):
    files: dict[str, Tally]
    places: list[Place]
    failures: list[Failure]
    missing: list[MissingModule]
    names: list[Name]

    @property
    def total(self) -> Tally:
        tallies = self.files.values()
        return Tally(*(_sum([tally[n] for tally in tallies]) for n in range(len(_KINDS))))


class _Count(NamedTuple):
    tally: Tally
    # Each place without a unit, and how many unchecked operations need it.
    waiting: list[tuple[Opening, int]]
    names: dict[str, int]


class _Counting(Question[_Count]):
    name = "coverage"

    def answer(self, engine: Engine, program: Program, path: str, text: str) -> _Count:
        operations = program.inspect(path, text).operations
        tally = Tally(*(_share_of(o for o in operations if o.kind == kind) for kind in _KINDS))
        waiting = Counter(opening for operation in operations for opening in operation.openings)
        names = Counter(name for operation in operations for name in operation.names)
        return _Count(tally, list(waiting.items()), dict(names))

    def restored(self, stored: Any) -> _Count:
        shares, waiting, names = stored
        openings = [(Opening(path, Span(*span), text), n) for (path, span, text), n in waiting]
        return _Count(Tally(*(Share(*share) for share in shares)), openings, names)


@collector_paused()
def measure(
    engine: Engine, paths: Sequence[str], progress: Callable[[int, int], None] | None = None
) -> Coverage:
    """Raises UsageError."""
    files = discover(engine, paths)
    tallies: dict[str, Tally] = {}
    failures = []
    waiting: Counter[Opening] = Counter()
    names: Counter[str] = Counter()
    with Scheduler(engine, progress=progress) as scheduler:
        results = scheduler.perform(_Counting(), files)
    for path in files:
        if isinstance(result := results[path], Failure):
            failures.append(result._replace(path=path))
        else:
            tallies[path] = result.tally
            waiting.update(dict(result.waiting))
            names.update(result.names)
    # A place in a library is not the user's to annotate, and a notebook has no lines to name.
    own = {os.path.realpath(path): path for path in files if not is_notebook(path)}
    real = {path: os.path.realpath(path) for path in {opening.path for opening in waiting}}
    places = [
        Place(own[real[path]], span.line, span.column, description, count)
        for (path, span, description), count in waiting.items()
        if real[path] in own
    ]
    places.sort(key=lambda place: (-place.operations, place))
    # A name that one operation needs is better annotated where it stands.
    entries = [Name(name, count) for name, count in names.items() if count > 1]
    entries.sort(key=lambda entry: (-entry.operations, entry.name))
    missing = _missing_modules(engine, tallies)
    return Coverage(tallies, places[:_MOST_PLACES], failures, missing, entries[:_MOST_NAMES])


def _missing_modules(engine: Engine, files: Iterable[str]) -> list[MissingModule]:
    """The most often imported first. Not cached, since installing a package changes the answer."""
    importers: dict[str, list[str]] = {}
    for path in files:
        for module in {found.module for found in engine.unresolved_imports(path)}:
            importers.setdefault(module, []).append(path)
    missing = (MissingModule(module, paths[0], len(paths)) for module, paths in importers.items())
    return sorted(missing, key=lambda entry: (-entry.files, entry.module))
