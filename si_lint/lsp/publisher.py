"""Schedules checks: the edited buffer first, then the others. Outdated texts are skipped."""

from __future__ import annotations

import asyncio
import gc
from collections.abc import Callable, Iterable

from lsprotocol import types

from si_lint.lsp.buffers import Buffer
from si_lint.lsp.diagnostics import shown_in
from si_lint.lsp.documents import Document
from si_lint.lsp.session import Session
from si_lint.source.deep_stack import collector_paused

_DISK_SECONDS = 1.0
# A check blocks the server, so each waits for keystrokes that are already on their way. The wait
# is a share of the last check's time: a small file needs next to none.
_PAUSE_SHARE = 0.05
_SHORTEST_PAUSE, _LONGEST_PAUSE = 0.001, 0.2
# Hints cost more than a check and would hold up the next one, so they wait for a lull in typing.
_LULL_CHECKS, _LONGEST_LULL = 4, 0.3
# The collector is paused during checks, so by itself it would let hundreds of old versions pile up.
_CHECKS_BETWEEN_COLLECTIONS = 25


class Publisher:
    """`send` takes diagnostics; `hints_changed` is called when an unedited buffer's may have."""

    def __init__(
        self,
        session: Session,
        send: Callable[[types.PublishDiagnosticsParams], None],
        hints_changed: Callable[[], None],
    ) -> None:
        self._session, self._send, self._hints_changed = session, send, hints_changed
        self._loop = asyncio.get_running_loop()
        self._waiting: list[Document] = []
        self._edited: set[Document] = set()
        # The version of each buffer that diagnostics were last sent for, and those.
        self._sent: dict[Buffer, tuple[int, list[types.Diagnostic]]] = {}
        self._are_hints_stale = False
        self._checks = 0
        self._check_seconds = self._last_edit = 0.0
        self._next_step: asyncio.TimerHandle | None = None
        self._idle = asyncio.Event()
        self._idle.set()
        self._next_look = self._loop.call_later(_DISK_SECONDS, self._look_at_disk)

    def refresh(self, edited: Document | None = None) -> None:
        """Something has changed. Buffers that it cannot affect cost next to nothing."""
        if edited is not None:
            self._edited.add(edited)
            self._last_edit = self._loop.time()
        documents = self._session.documents.values()
        self._waiting = sorted(documents, key=lambda d: (d is not edited, d not in self._edited))
        self._schedule()

    def withdraw(self, document: Document) -> None:
        self._edited.discard(document)
        self.clear(document.buffers)
        self.refresh()

    def clear(self, buffers: Iterable[Buffer]) -> None:
        for buffer in buffers:
            self._sent.pop(buffer, None)
            self._send(types.PublishDiagnosticsParams(buffer.uri, []))

    async def lull(self) -> None:
        """Wait until every buffer is checked and the typing has paused."""
        while True:
            await self._idle.wait()
            length = min(self._check_seconds * _LULL_CHECKS, _LONGEST_LULL)
            left = self._last_edit + length - self._loop.time()
            if left <= 0:
                return
            await asyncio.sleep(left)

    def stop(self) -> None:
        self._next_look.cancel()
        self._waiting.clear()

    def _look_at_disk(self) -> None:
        self._next_look = self._loop.call_later(_DISK_SECONDS, self._look_at_disk)
        if self._session.documents and self._session.look_at_disk():
            self.refresh()

    def _schedule(self) -> None:
        if self._next_step is not None:
            self._next_step.cancel()
        if self._waiting:
            self._idle.clear()
            pause = min(max(self._check_seconds * _PAUSE_SHARE, _SHORTEST_PAUSE), _LONGEST_PAUSE)
            self._next_step = self._loop.call_later(pause, self._step)
            return
        self._idle.set()
        if self._are_hints_stale:
            self._are_hints_stale = False
            self._hints_changed()
        if self._checks >= _CHECKS_BETWEEN_COLLECTIONS:
            self._checks = 0
            gc.collect()

    def _step(self) -> None:
        """One buffer at a time, so that messages are read in between."""
        try:
            if self._waiting:
                self._checks += 1
                with collector_paused():
                    self._publish(self._waiting.pop(0))
        finally:
            self._schedule()

    def _publish(self, document: Document) -> None:
        started = self._loop.time()
        is_edited = document in self._edited
        if is_edited and self._session.look_at_disk():
            self._waiting = [d for d in self._session.documents.values() if d is not document]
        self._edited.discard(document)
        had_hints = document.is_inspected
        found: dict[Buffer, list[types.Diagnostic]] = {buffer: [] for buffer in document.buffers}
        for shown in shown_in(self._session, document):
            found[shown.buffer].append(shown.diagnostic)
        # The client asks again by itself only for the buffer that it has edited.
        self._are_hints_stale |= had_hints and not document.is_inspected
        self._are_hints_stale |= is_edited and len(document.buffers) > 1
        for buffer, diagnostics in found.items():
            if (buffer.version, diagnostics) != self._sent.get(buffer):
                self._sent[buffer] = buffer.version, diagnostics
                self._send(types.PublishDiagnosticsParams(buffer.uri, diagnostics, buffer.version))
        if is_edited:
            self._check_seconds = self._loop.time() - started
        self._session.remember_sources(document)
