"""Suggests annotations for a set of files: what they state, then all that follows from it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from si_lint.adoption.drafts import Draft
from si_lint.adoption.failures import Failure, failure_of
from si_lint.adoption.questions import Inferring, Surveying
from si_lint.adoption.slots import Omission
from si_lint.project.engine import Engine
from si_lint.project.running.discovery import discover
from si_lint.project.running.scheduling import Scheduler
from si_lint.source.decoding import read_bytes
from si_lint.source.deep_stack import collector_paused
from si_lint.source.rewriting import encode_like
from si_lint.source.texts import is_notebook

Progress = Callable[[int, int], None]


class Proposal(NamedTuple):
    # The files that would change.
    drafts: list[Draft]
    failures: list[Failure]
    file_count: int
    omissions: dict[str, list[Omission]]


def suggest(
    paths: Sequence[str],
    progress: Progress | None = None,
    overrides: Mapping[str, object] | None = None,
    config: str | None = None,
) -> Proposal:
    """Nothing is written. Raises UsageError."""
    engine = Engine(overrides, config)
    with collector_paused(), Scheduler(engine, progress=progress) as scheduler:
        return _Run(engine, scheduler).propose(paths)


class _Run:
    def __init__(self, engine: Engine, scheduler: Scheduler) -> None:
        self._engine, self._perform = engine, scheduler.perform
        self._drafts: list[Draft] = []
        self._failures: list[Failure] = []
        self._vulnerable: set[str] = set()

    def propose(self, paths: Sequence[str]) -> Proposal:
        files = [path for path in discover(self._engine, paths) if not is_notebook(path)]
        surveys = self._perform(Surveying(), files)
        for path in files:
            if isinstance(survey := surveys[path], Failure):
                self._failures.append(survey._replace(path=path))
            else:
                self._drafts.append(Draft(path, self._engine.text_of(path), survey))
        self._vulnerable = {name for draft in self._drafts for name in draft.imports.vulnerable}
        self._publish(self._drafts)
        self._infer()
        changed = [draft for draft in self._drafts if draft.after != draft.before]
        omissions = {draft.path: draft.omissions() for draft in self._drafts}
        return Proposal(changed, sorted(self._failures), len(files), omissions)

    def _publish(self, drafts: list[Draft]) -> None:
        for draft in list(drafts):
            path = self._engine.canonical(draft.path)
            try:
                draft.render(self._vulnerable)
                if draft.after != draft.before:
                    encode_like(read_bytes(path), draft.after)
                    self._engine.draft(path, draft.after)
            except Exception as error:
                self._give_up(draft, failure_of(draft.path, error))

    def _give_up(self, draft: Draft, failure: Failure) -> None:
        self._drafts.remove(draft)
        self._failures.append(failure)
        self._engine.draft(draft.path, None)

    def _infer(self) -> None:
        """Go on until nothing new follows, so that a second run has nothing to add.

        Each round fills a slot or is the last, and looks only at files that a change can reach.
        """
        engine = self._engine
        # For each draft: what its last inspection drew on, and the digest of that.
        inspected: dict[Draft, tuple[list[str] | None, str]] = {}

        def is_stale(draft: Draft) -> bool:
            if draft not in inspected:
                return draft.has_open_slots or draft.after != draft.before
            drawn_on, digest = inspected[draft]
            path = engine.canonical(draft.path)
            return draft.has_open_slots and engine.digest_over(path, drawn_on) != digest

        for turn in count():
            stale = {draft.path: draft for draft in self._drafts if is_stale(draft)}
            if not stale:
                return
            wanted = {engine.canonical(path): draft.open_numbers() for path, draft in stale.items()}
            answers = self._perform(Inferring(turn, wanted), list(stale))
            grown, failed = [], []
            for path, draft in stale.items():
                if isinstance(answer := answers[path], Failure):  # as when it does not parse
                    failed.append((draft, answer._replace(path=path)))
                    continue
                digest = engine.digest_over(engine.canonical(path), answer.drawn_on)
                inspected[draft] = answer.drawn_on, digest
                if draft.learn(dict(answer.units)):
                    grown.append(draft)
            for draft, failure in failed:
                self._give_up(draft, failure)
            self._publish(grown)
