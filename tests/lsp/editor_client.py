"""An editor in small: pytest-lsp's client, talking to the real server."""

import asyncio
import re
import sys
from contextlib import asynccontextmanager

from lsprotocol import types
from pytest_lsp import ClientServerConfig

HEAD = (
    'from typing import Annotated\nMetres = Annotated[float, "m"]\nFeet = Annotated[float, "ft"]\n'
)
FAULTY = HEAD + "def depth(x: Feet) -> Metres:\n    return x\n"
CLEAN = FAULTY.replace("return x", "return x * 0.3048")
CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
PATIENCE = 60


ACTIONS = types.CodeActionClientCapabilities(
    code_action_literal_support=types.ClientCodeActionLiteralOptions(
        types.ClientCodeActionKindOptions(["quickfix"])
    )
)


def capabilities(encoding):
    general = types.GeneralClientCapabilities(position_encodings=[encoding])
    return types.ClientCapabilities(
        general=general,
        text_document=types.TextDocumentClientCapabilities(
            hover=types.HoverClientCapabilities(content_format=[types.MarkupKind.Markdown]),
            code_action=ACTIONS,
        ),
        notebook_document=types.NotebookDocumentClientCapabilities(
            types.NotebookDocumentSyncClientCapabilities()
        ),
        workspace=types.WorkspaceClientCapabilities(
            workspace_edit=types.WorkspaceEditClientCapabilities(document_changes=True),
            inlay_hint=types.InlayHintWorkspaceClientCapabilities(refresh_support=True),
        ),
    )


@asynccontextmanager
async def editing(root, encoding="utf-16", announced=None, root_uri=None):
    client = await ClientServerConfig([sys.executable, "-m", "si_lint", "server"]).start()
    editor = Editor(client, root, encoding)
    try:
        params = types.InitializeParams(
            announced or capabilities(encoding), root_uri=root_uri or root.as_uri()
        )
        answer = await asyncio.wait_for(client.initialize_session(params), PATIENCE)
        editor.offered = answer.capabilities
        yield editor
        assert not client.messages, "the server reported a fault of its own"
    finally:
        await asyncio.wait_for(client.shutdown_session(), PATIENCE)
        await client.stop()
    assert client._server.returncode == 0


class Editor:
    """Files go by their names under the root, other buffers by their URIs."""

    def __init__(self, client, root, encoding):
        self.client, self.root = client, root
        self.codec, self.width = CODECS[encoding]
        self.texts, self.versions = {}, {}
        self.hint_refreshes = 0

        @client.feature(types.WORKSPACE_INLAY_HINT_REFRESH)
        def count(*_):
            self.hint_refreshes += 1

    def uri(self, name):
        return name if ":" in name else (self.root / name).as_uri()

    def identifier(self, name):
        return types.TextDocumentIdentifier(self.uri(name))

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def send(self, name, text):
        version = self.versions[name] = self.versions.get(name, 0) + 1
        if name in self.texts:
            self.client.text_document_did_change(
                types.DidChangeTextDocumentParams(
                    types.VersionedTextDocumentIdentifier(version=version, uri=self.uri(name)),
                    [types.TextDocumentContentChangeWholeDocument(text)],
                )
            )
        else:
            item = types.TextDocumentItem(self.uri(name), "python", version, text)
            self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        self.texts[name] = text

    async def type(self, name, text):
        """Open or replace a buffer, and return its diagnostics."""
        self.send(name, text)
        await self.hints(name)  # answered only once every buffer has been checked
        return self.client.diagnostics[self.uri(name)]

    def close(self, name):
        del self.texts[name]
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.identifier(name)))

    def codes(self, name):
        return [diagnostic.code for diagnostic in self.client.diagnostics[self.uri(name)]]

    async def comes_to(self, name, codes):
        """Wait, sending nothing, until the buffer shows these codes."""
        for _ in range(PATIENCE * 50):
            if self.codes(name) == codes:
                return
            await asyncio.sleep(0.02)
        raise AssertionError(f"{name} shows {self.codes(name)}, not {codes}")

    def position(self, text, offset):
        lines = re.split(r"\r\n?|\n", text[:offset])
        return types.Position(len(lines) - 1, len(lines[-1].encode(self.codec)) // self.width)

    def offset(self, text, position):
        start = [0, *(end.end() for end in re.finditer(r"\r\n?|\n", text))][position.line]
        before = text[start:].encode(self.codec)[: position.character * self.width]
        return start + len(before.decode(self.codec))

    def text_in(self, text, where):
        return text[self.offset(text, where.start) : self.offset(text, where.end)]

    def at(self, name, marked):
        """The position of the `|` in a piece of the buffer."""
        text = self.texts[name]
        return self.position(text, text.rindex(marked.replace("|", "")) + marked.index("|"))

    async def hover(self, name, marked):
        params = types.HoverParams(self.identifier(name), self.at(name, marked))
        return await self.client.text_document_hover_async(params)

    async def hints(self, name, first=0, last=10**6):
        shown = types.Range(types.Position(first, 0), types.Position(last, 0))
        params = types.InlayHintParams(text_document=self.identifier(name), range=shown)
        return await asyncio.wait_for(self.client.text_document_inlay_hint_async(params), PATIENCE)

    async def completions(self, name, marked):
        params = types.CompletionParams(self.identifier(name), self.at(name, marked))
        return {i.label: i for i in await self.client.text_document_completion_async(params)}

    async def actions(self, name, where, only=None):
        context = types.CodeActionContext([], only)
        params = types.CodeActionParams(self.identifier(name), where, context)
        return {a.title: a for a in await self.client.text_document_code_action_async(params)}

    def edited(self, name, edits):
        text = result = self.texts[name]
        for edit in sorted(edits, key=lambda edit: edit.range.start, reverse=True):
            start, end = self.offset(text, edit.range.start), self.offset(text, edit.range.end)
            result = result[:start] + edit.new_text + result[end:]
        return result

    def after(self, name, action):
        (change,) = action.edit.document_changes
        assert change.text_document.version == self.versions[name]
        return self.edited(name, change.edits)
