"""Suggests annotations for a set of files: what they state, then all that follows from it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from si_lint.adoption.drafts import Draft
from si_lint.adoption.failures import Failure, failure_of, inspect
from si_lint.adoption.slots import Omission
from si_lint.project.discovery import discover
from si_lint.project.engine import Engine
from si_lint.project.errors import UsageError
from si_lint.source.decoding import read_bytes
from si_lint.source.deep_stack import collector_paused, on_deep_stack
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
    with collector_paused():
        return _Run(progress, overrides, config).propose(paths)


class _Run:
    def __init__(
        self, progress: Progress | None, overrides: Mapping[str, object] | None, config: str | None
    ) -> None:
        self._progress = progress or (lambda done, total: None)
        # The engine reads the drafts in place of the files.
        self._texts: dict[str, str] = {}
        self._engine = Engine(overrides, config, read=self._texts.get)
        self._drafts: list[Draft] = []
        self._failures: list[Failure] = []
        self._vulnerable: set[str] = set()

    def propose(self, paths: Sequence[str]) -> Proposal:
        files = [path for path in discover(self._engine, paths) if not is_notebook(path)]
        for done, path in enumerate(files):
            self._progress(done, len(files))
            self._read(path)
        self._vulnerable = {name for draft in self._drafts for name in draft.imports.vulnerable}
        self._publish(self._drafts)
        self._infer()
        changed = [draft for draft in self._drafts if draft.after != draft.before]
        omissions = {draft.path: draft.omissions() for draft in self._drafts}
        return Proposal(changed, sorted(self._failures), len(files), omissions)

    def _read(self, path: str) -> None:
        try:
            module = inspect(self._engine, path).module
            names = self._engine.settings_for(path).names
            self._drafts.append(on_deep_stack(partial(Draft, path, module, names)))
        except UsageError:
            raise
        except Exception as error:
            self._failures.append(failure_of(path, error))

    def _publish(self, drafts: list[Draft]) -> None:
        for draft in list(drafts):
            path = self._engine.canonical(draft.path)
            try:
                draft.render(self._vulnerable)
                if draft.after != draft.before:
                    encode_like(read_bytes(path), draft.after)
                    self._texts[path] = draft.after
                    self._engine.invalidate(path)
            except Exception as error:
                self._give_up(draft, failure_of(draft.path, error))

    def _give_up(self, draft: Draft, failure: Failure) -> None:
        self._drafts.remove(draft)
        self._failures.append(failure)
        self._texts.pop(self._engine.canonical(draft.path), None)
        self._engine.invalidate(draft.path)

    def _infer(self) -> None:
        """Go on until nothing new follows, so that a second run has nothing to add.

        Each round fills a slot or is the last, and looks only at files that a change can reach.
        """
        inspected: dict[Draft, str] = {}
        while True:
            digests = {draft: self._engine.closure(draft.path).digest for draft in self._drafts}
            stale = [
                draft
                for draft, digest in digests.items()
                if inspected.get(draft) != digest
                and (
                    draft.has_open_slots or (draft not in inspected and draft.after != draft.before)
                )
            ]
            if not stale:
                return
            inspected.update((draft, digests[draft]) for draft in stale)
            grown = []
            for done, draft in enumerate(stale):
                self._progress(done, len(stale))
                try:
                    if draft.learn(inspect(self._engine, draft.path)):
                        grown.append(draft)
                except Exception as error:  # which also stops a draft that does not parse
                    self._give_up(draft, failure_of(draft.path, error))
            self._publish(grown)
