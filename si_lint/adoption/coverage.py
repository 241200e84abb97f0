"""How much of the code is really checked, and where an annotation would help most."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from si_lint.adoption.failures import Failure, failure_of, inspect
from si_lint.analysis.inspection import Opening, Operation
from si_lint.project.discovery import discover
from si_lint.project.engine import Engine
from si_lint.project.errors import UsageError
from si_lint.source.deep_stack import collector_paused
from si_lint.source.texts import is_notebook

_MOST_PLACES = 5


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

    @property
    def overall(self) -> Share:
        return _sum(self)


class Place(NamedTuple):
    path: str
    line: int
    column: int
    description: str
    # How many unchecked operations wait for its unit.
    operations: int


class Coverage(NamedTuple):
    files: dict[str, Tally]
    places: list[Place]
    failures: list[Failure]

    @property
    def total(self) -> Tally:
        tallies = self.files.values()
        return Tally(_sum([t.arithmetic for t in tallies]), _sum([t.calls for t in tallies]))


@collector_paused()
def measure(
    engine: Engine, paths: Sequence[str], progress: Callable[[int, int], None] | None = None
) -> Coverage:
    """Raises UsageError."""
    files = discover(engine, paths)
    tallies: dict[str, Tally] = {}
    failures = []
    waiting: Counter[Opening] = Counter()
    for done, path in enumerate(files):
        if progress:
            progress(done, len(files))
        try:
            operations = inspect(engine, path).operations
        except UsageError:
            raise
        except Exception as error:
            failures.append(failure_of(path, error))
            continue
        tallies[path] = Tally(
            _share_of(operation for operation in operations if not operation.is_call),
            _share_of(operation for operation in operations if operation.is_call),
        )
        waiting.update(opening for operation in operations for opening in operation.openings)
    # A place in a library is not the user's to annotate, and a notebook has no lines to name.
    own = {os.path.realpath(path): path for path in files if not is_notebook(path)}
    real = {path: os.path.realpath(path) for path in {opening.path for opening in waiting}}
    places = [
        Place(own[real[path]], span.line, span.column, description, count)
        for (path, span, description), count in waiting.items()
        if real[path] in own
    ]
    places.sort(key=lambda place: (-place.operations, place))
    return Coverage(tallies, places[:_MOST_PLACES], failures)
