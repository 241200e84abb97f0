"""The protocol's messages, each handed to the module that answers it."""

from __future__ import annotations

import gc
import logging
import os
import sys
from collections.abc import Callable
from typing import Any, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidRequest
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol

from si_lint.lsp.actions import actions_in
from si_lint.lsp.cells import change_cells, open_cells
from si_lint.lsp.completion import TRIGGERS, completions_at
from si_lint.lsp.hints import hints_in
from si_lint.lsp.hover import hover_at
from si_lint.lsp.publisher import Publisher
from si_lint.lsp.session import Session
from si_lint.lsp.uris import file_path
from si_lint.source.deep_stack import collector_paused
from si_lint.version import __version__

Handler = TypeVar("Handler", bound=Callable[..., Any])
_HANDLERS: list[tuple[str, object, Callable[..., Any]]] = []
# Clients that are built on lsprotocol cannot read a filter that names no notebook.
_PYTHON_CELLS = types.NotebookDocumentSyncOptions(
    [types.NotebookDocumentFilterWithNotebook("*", [types.NotebookCellLanguage("python")])]
)
_ACTION_SUPPORT = "text_document.code_action.code_action_literal_support"


class _Protocol(LanguageServerProtocol):
    def handle_message(self, message: Any) -> None:
        """pygls drops a request that follows `shutdown`, and the client would wait for ever."""
        if self._shutdown and hasattr(message, "id") and hasattr(message, "method"):
            error = JsonRpcInvalidRequest("the server is shut down").to_response_error()
            self._send_response(message.id, error=error)
        else:
            super().handle_message(message)


class Server(LanguageServer):
    # Both are made on `initialize`, which tells the root and the encoding of columns.
    session: Session
    publisher: Publisher
    was_shut_down = False

    def client_has(self, capability: str) -> Any:
        """The value under a dotted name, or None."""
        found: Any = self.client_capabilities
        for name in capability.split("."):
            found = getattr(found, name, None)
        return found

    def refresh_hints(self) -> None:
        if self.client_has("workspace.inlay_hint.refresh_support"):
            self.workspace_inlay_hint_refresh(None)


def serve() -> int:
    """Talk over stdin and stdout. As the protocol asks, the status is 1 without a `shutdown`."""
    # Clients show all of stderr as errors. pygls warns of what is normal, such as a cancellation
    # that comes after the answer, and of trouble with its own copy of the texts, which is unused.
    logging.getLogger("pygls").setLevel(logging.ERROR)
    logging.getLogger("pygls.workspace").setLevel(logging.CRITICAL)
    server = Server(
        "si-lint",
        __version__,
        types.TextDocumentSyncKind.Full,
        _PYTHON_CELLS,
        protocol_cls=_Protocol,
    )
    for method, options, handler in _HANDLERS:
        server.feature(method, options)(handler)
    # The protocol's classes live for good, so the collector need not walk them between edits.
    gc.freeze()
    # pygls closes the stream that it is given, and the command still flushes `sys.stdout`.
    server.start_io(stdout=os.fdopen(os.dup(sys.stdout.fileno()), "wb"))
    return 0 if server.was_shut_down else 1


def _on(method: str, options: object = None) -> Callable[[Handler], Handler]:
    def register(handler: Handler) -> Handler:
        _HANDLERS.append((method, options, handler))
        return handler

    return register


@_on(types.INITIALIZE)
def _initialize(ls: Server, params: types.InitializeParams) -> None:
    uris = [ls.workspace.root_uri, *(folder.uri for folder in params.workspace_folders or ())]
    roots = (file_path(uri) for uri in uris if uri)
    encoding = types.PositionEncodingKind(ls.workspace.position_encoding).value
    ls.session = Session(next(filter(None, roots), os.getcwd()), encoding)
    ls.publisher = Publisher(ls.session, ls.text_document_publish_diagnostics, ls.refresh_hints)
    # The protocol lets a server name its kinds of action only to a client that knows them.
    kinds = types.CodeActionOptions(code_action_kinds=[types.CodeActionKind.QuickFix])
    options = kinds if ls.client_has(_ACTION_SUPPORT) else None
    ls.feature(types.TEXT_DOCUMENT_CODE_ACTION, options)(_actions)


@_on(types.SHUTDOWN)
def _shut_down(ls: Server, params: None) -> None:
    ls.was_shut_down = True
    ls.publisher.stop()


@_on(types.TEXT_DOCUMENT_DID_OPEN)
def _opened(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    item = params.text_document
    buffer = ls.session.buffer_of(item)
    if buffer.is_python or item.uri.endswith((".py", ".pyi")):
        _close(ls, item.uri)
        ls.publisher.refresh(ls.session.open(item.uri, [buffer], has_cells=False))


@_on(types.TEXT_DOCUMENT_DID_CHANGE)
def _edited(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    if found := ls.session.find(params.text_document.uri):
        document, buffer = found
        buffer.edit(params.content_changes, params.text_document.version)
        ls.session.note_edit(document)
        ls.publisher.refresh(document)


@_on(types.TEXT_DOCUMENT_DID_CLOSE)
def _closed(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    _close(ls, params.text_document.uri)


@_on(types.TEXT_DOCUMENT_DID_SAVE)
def _saved(ls: Server, params: types.DidSaveTextDocumentParams) -> None:
    ls.session.look_at_disk()
    ls.publisher.refresh(ls.session.documents.get(params.text_document.uri))


@_on(types.NOTEBOOK_DOCUMENT_DID_OPEN)
def _notebook_opened(ls: Server, params: types.DidOpenNotebookDocumentParams) -> None:
    uri = params.notebook_document.uri
    _close(ls, uri)
    ls.publisher.refresh(ls.session.open(uri, open_cells(ls.session, params), has_cells=True))


@_on(types.NOTEBOOK_DOCUMENT_DID_CHANGE)
def _notebook_edited(ls: Server, params: types.DidChangeNotebookDocumentParams) -> None:
    document, change = ls.session.documents.get(params.notebook_document.uri), params.change.cells
    # Running a cell changes only its `data`.
    if document and change and (change.structure or change.text_content):
        before = document.buffers
        document.buffers = change_cells(ls.session, before, change)
        ls.session.note_edit(document)
        ls.publisher.clear(set(before) - set(document.buffers))
        ls.publisher.refresh(document)


@_on(types.NOTEBOOK_DOCUMENT_DID_CLOSE)
def _notebook_closed(ls: Server, params: types.DidCloseNotebookDocumentParams) -> None:
    _close(ls, params.notebook_document.uri)


def _close(ls: Server, uri: str) -> None:
    if document := ls.session.documents.get(uri):
        ls.session.close(document)
        ls.publisher.withdraw(document)


@_on(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def _changed_on_disk(ls: Server, params: types.DidChangeWatchedFilesParams) -> None:
    ls.session.look_at_disk()
    ls.session.note_changes(filter(None, (file_path(event.uri) for event in params.changes)))
    ls.publisher.refresh()


@_on(types.TEXT_DOCUMENT_HOVER)
def _hover(ls: Server, params: types.HoverParams) -> types.Hover | None:
    found = ls.session.find(params.text_document.uri)
    if found is None:
        return None
    formats = ls.client_has("text_document.hover.content_format") or ()
    markdown = types.MarkupKind.Markdown in formats
    with collector_paused():
        return hover_at(ls.session, *found, params.position, markdown=markdown)


@_on(types.TEXT_DOCUMENT_INLAY_HINT)
async def _hints(ls: Server, params: types.InlayHintParams) -> list[types.InlayHint]:
    await ls.publisher.lull()
    found = ls.session.find(params.text_document.uri)
    with collector_paused():
        return hints_in(ls.session, *found, params.range) if found else []


@_on(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=TRIGGERS))
def _complete(ls: Server, params: types.CompletionParams) -> list[types.CompletionItem]:
    found = ls.session.find(params.text_document.uri)
    if found is None:
        return []
    document, buffer = found
    return completions_at(buffer.positions, params.position, ls.session.catalogue(document))


def _actions(ls: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    found = ls.session.find(params.text_document.uri)
    only = params.context.only
    is_wanted = not only or {types.CodeActionKind.QuickFix, ""} & set(only)
    if found is None or not is_wanted or not ls.client_has(_ACTION_SUPPORT):
        return []
    versioned = bool(ls.client_has("workspace.workspace_edit.document_changes"))
    return actions_in(ls.session, *found, params.range, versioned=versioned)
