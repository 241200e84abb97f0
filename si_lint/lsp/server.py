"""The protocol's messages, each handed to the module that answers it."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Callable
from typing import Any, TypeVar

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from si_lint.lsp.actions import actions_in
from si_lint.lsp.completion import TRIGGERS, completions_at
from si_lint.lsp.hints import hints_in
from si_lint.lsp.hover import hover_at
from si_lint.lsp.publisher import Publisher
from si_lint.lsp.session import Session
from si_lint.version import __version__

Handler = TypeVar("Handler", bound=Callable[..., Any])
_HANDLERS: list[tuple[str, object, Callable[..., Any]]] = []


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
    # Whole texts: pygls misplaces an incremental edit below a form feed.
    server = Server("si-lint", __version__, types.TextDocumentSyncKind.Full)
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
    roots = (to_fs_path(uri) for uri in uris if uri)
    encoding = types.PositionEncodingKind(ls.workspace.position_encoding).value
    ls.session = Session(next(filter(None, roots), os.getcwd()), encoding)
    ls.publisher = Publisher(ls.session, ls.text_document_publish_diagnostics, ls.refresh_hints)


@_on(types.SHUTDOWN)
def _shut_down(ls: Server, params: None) -> None:
    ls.was_shut_down = True
    ls.publisher.stop()


@_on(types.TEXT_DOCUMENT_DID_OPEN)
def _opened(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    item = params.text_document
    if earlier := ls.session.documents.get(item.uri):
        ls.session.edit(earlier, item.text, item.version)
        ls.publisher.refresh(earlier)
    elif item.language_id.startswith("python") or item.uri.endswith((".py", ".pyi")):
        ls.publisher.refresh(ls.session.open(item.uri, item.text, item.version))


@_on(types.TEXT_DOCUMENT_DID_CHANGE)
def _edited(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    document = ls.session.documents.get(params.text_document.uri)
    if document and params.content_changes:
        ls.session.edit(document, params.content_changes[-1].text, params.text_document.version)
        ls.publisher.refresh(document)


@_on(types.TEXT_DOCUMENT_DID_CLOSE)
def _closed(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    if document := ls.session.documents.get(params.text_document.uri):
        ls.session.close(document)
        ls.publisher.withdraw(document)


@_on(types.TEXT_DOCUMENT_DID_SAVE)
def _saved(ls: Server, params: types.DidSaveTextDocumentParams) -> None:
    ls.session.look_at_disk()
    ls.publisher.refresh(ls.session.documents.get(params.text_document.uri))


@_on(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def _changed_on_disk(ls: Server, params: types.DidChangeWatchedFilesParams) -> None:
    ls.session.look_at_disk()
    ls.session.note_changes(filter(None, (to_fs_path(event.uri) for event in params.changes)))
    ls.publisher.refresh()


@_on(types.TEXT_DOCUMENT_HOVER)
def _hover(ls: Server, params: types.HoverParams) -> types.Hover | None:
    document = ls.session.documents.get(params.text_document.uri)
    if document is None:
        return None
    formats = ls.client_has("text_document.hover.content_format") or ()
    markdown = types.MarkupKind.Markdown in formats
    return hover_at(ls.session, document, params.position, markdown=markdown)


@_on(types.TEXT_DOCUMENT_INLAY_HINT)
async def _hints(ls: Server, params: types.InlayHintParams) -> list[types.InlayHint]:
    await ls.publisher.lull()
    document = ls.session.documents.get(params.text_document.uri)
    return hints_in(ls.session, document, params.range) if document else []


@_on(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=TRIGGERS))
def _complete(ls: Server, params: types.CompletionParams) -> list[types.CompletionItem]:
    document = ls.session.documents.get(params.text_document.uri)
    if document is None:
        return []
    return completions_at(document.positions, params.position, ls.session.catalogue(document))


@_on(
    types.TEXT_DOCUMENT_CODE_ACTION,
    types.CodeActionOptions(code_action_kinds=[types.CodeActionKind.QuickFix]),
)
def _actions(ls: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    document = ls.session.documents.get(params.text_document.uri)
    only = params.context.only
    if document is None or (only and not {types.CodeActionKind.QuickFix, ""} & set(only)):
        return []
    versioned = bool(ls.client_has("workspace.workspace_edit.document_changes"))
    return actions_in(ls.session, document, params.range, versioned=versioned)
