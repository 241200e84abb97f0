"""Code actions: a finding's fixes, a comment that silences it, and a parameter's annotation."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lsprotocol import types

from si_lint.lsp.buffers import Buffer
from si_lint.lsp.diagnostics import shown_in
from si_lint.lsp.documents import BufferEdits, Document
from si_lint.lsp.session import Session
from si_lint.output.style import harmless
from si_lint.project.silencing import Silencer
from si_lint.project.suppression import UNUSED
from si_lint.rules.findings import Finding, Fix
from si_lint.source.lines import line_end_of, unify_line_ends
from si_lint.source.spans import Edit

# A comment has no effect on a file that was not checked, and is no answer to a needless one.
_NOT_SILENCED = ("SIL9", UNUSED)
_DEFINITION = re.compile(r"\s*(?:async\s+)?def\s")
_END_OF_HEADER = re.compile(r"[^#]*:\s*(?:#.*)?")


def actions_in(
    session: Session, document: Document, buffer: Buffer, selected: types.Range, *, versioned: bool
) -> list[types.CodeAction]:
    return [
        *_for_findings(session, document, buffer, selected, versioned),
        *_for_parameters(session, document, buffer, selected, versioned),
    ]


def _for_parameters(
    session: Session, document: Document, buffer: Buffer, selected: types.Range, versioned: bool
) -> Iterator[types.CodeAction]:
    """For the parameters that the selection touches."""
    first, last = map(buffer.positions.place, (selected.start, selected.end))
    if not _may_touch_a_signature(buffer.positions.lines, first[0], last[0]):
        return
    for name, fix in session.annotations(document):
        home, span = document.text.place(name) or (None, name)
        if home is buffer and span[:2] <= last and first <= span[2:]:
            if edits := document.text.place_edits(fix.edits):
                yield types.CodeAction(
                    title=harmless(fix.message),
                    kind=types.CodeActionKind.QuickFix,
                    edit=_workspace_edit(edits, versioned),
                )


def _may_touch_a_signature(lines: list[str], first: int, last: int) -> bool:
    """Editors ask for actions at each move of the cursor, and most moves need no analysis."""
    for number in reversed(range(min(last, len(lines)))):
        if number < first - 1 and _END_OF_HEADER.fullmatch(lines[number]):
            return False
        if _DEFINITION.match(lines[number]):
            return True
    return False


def _for_findings(
    session: Session, document: Document, buffer: Buffer, selected: types.Range, versioned: bool
) -> list[types.CodeAction]:
    """For the findings on the selected lines, those that the selection touches first."""
    first, last = map(buffer.positions.place, (selected.start, selected.end))
    last_line = last[0] - (last[1] == 1 and last[0] > first[0])
    chosen = [
        shown
        for shown in shown_in(session, document)
        if shown.buffer is buffer and shown.span.line <= last_line and first[0] <= shown.span[2]
    ]
    if not chosen:
        return []
    chosen.sort(key=lambda shown: not (shown.span[:2] <= last and first <= shown.span[2:]))
    silencer = Silencer(document.text.code)
    actions: dict[Fix, types.CodeAction] = {}
    for finding, _, _, diagnostic in chosen:
        for fix in _fixes(finding, silencer):
            if fix in actions:
                actions[fix].diagnostics = [*(actions[fix].diagnostics or ()), diagnostic]
            elif edits := document.text.place_edits(fix.edits):
                actions[fix] = types.CodeAction(
                    title=harmless(fix.message),
                    kind=types.CodeActionKind.QuickFix,
                    diagnostics=[diagnostic],
                    # An editor may apply a preferred action unasked.
                    is_preferred=fix is finding.fix and fix.safe,
                    edit=_workspace_edit(edits, versioned),
                )
    return list(actions.values())


def _fixes(finding: Finding, silencer: Silencer) -> Iterator[Fix]:
    yield from filter(None, (finding.fix, finding.alternative))
    if not finding.code.startswith(_NOT_SILENCED):
        if edit := silencer.edit(finding.line, finding.code):
            yield Fix(f"Suppress {finding.code} on this line", (edit,), safe=True)


def _workspace_edit(edits: BufferEdits, versioned: bool) -> types.WorkspaceEdit:
    changes = {buffer: [_text_edit(buffer, edit) for edit in edits[buffer]] for buffer in edits}
    if not versioned:
        return types.WorkspaceEdit(changes={buffer.uri: changes[buffer] for buffer in changes})
    return types.WorkspaceEdit(
        document_changes=[
            types.TextDocumentEdit(
                types.OptionalVersionedTextDocumentIdentifier(buffer.uri, buffer.version), change
            )
            for buffer, change in changes.items()
        ]
    )


def _text_edit(buffer: Buffer, edit: Edit) -> types.TextEdit:
    text = unify_line_ends(edit.text).replace("\n", line_end_of(buffer.text))
    return types.TextEdit(buffer.positions.range(edit.span), text)
