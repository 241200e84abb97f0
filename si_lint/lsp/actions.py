"""Code actions: a finding's fix, its alternative, and a comment that silences it."""

from __future__ import annotations

from collections.abc import Iterator

from lsprotocol import types

from si_lint.lsp.diagnostics import diagnostics_of
from si_lint.lsp.documents import Document
from si_lint.lsp.session import Session
from si_lint.output.style import harmless
from si_lint.project.silencing import Silencer
from si_lint.project.suppression import UNUSED
from si_lint.rules.findings import Finding, Fix
from si_lint.source.lines import line_end_of, unify_line_ends

# A comment has no effect on a file that was not checked, and is no answer to a needless one.
_NOT_SILENCED = ("SIL9", UNUSED)


def actions_in(
    session: Session, document: Document, selected: types.Range, *, versioned: bool
) -> list[types.CodeAction]:
    """For the findings on the selected lines, those that the selection touches first."""
    first, last = map(document.positions.place, (selected.start, selected.end))
    last_line = last[0] - (last[1] == 1 and last[0] > first[0])
    findings = [
        f for f in session.findings(document) if f.line <= last_line and first[0] <= f.end_line
    ]
    if not findings:
        return []
    findings.sort(key=lambda f: not (f.span[:2] <= last and first <= f.span[2:]))
    silencer = Silencer(document.positions.text)
    actions: dict[Fix, types.CodeAction] = {}
    diagnostics = diagnostics_of(session, document, findings)
    for finding, diagnostic in zip(findings, diagnostics, strict=True):
        for fix in _fixes(finding, silencer):
            if fix not in actions:
                actions[fix] = types.CodeAction(
                    title=harmless(fix.message),
                    kind=types.CodeActionKind.QuickFix,
                    # An editor may apply a preferred action unasked.
                    is_preferred=fix is finding.fix and fix.safe,
                    edit=_workspace_edit(document, fix, versioned),
                )
            actions[fix].diagnostics = [*(actions[fix].diagnostics or ()), diagnostic]
    return list(actions.values())


def _fixes(finding: Finding, silencer: Silencer) -> Iterator[Fix]:
    yield from filter(None, (finding.fix, finding.alternative))
    if not finding.code.startswith(_NOT_SILENCED):
        if edit := silencer.edit(finding.line, finding.code):
            yield Fix(f"Suppress {finding.code} on this line", (edit,), safe=True)


def _workspace_edit(document: Document, fix: Fix, versioned: bool) -> types.WorkspaceEdit:
    line_end = line_end_of(document.text)
    edits = [
        types.TextEdit(
            document.positions.range(span), unify_line_ends(text).replace("\n", line_end)
        )
        for span, text in fix.edits
    ]
    if not versioned:
        return types.WorkspaceEdit(changes={document.uri: edits})
    target = types.OptionalVersionedTextDocumentIdentifier(document.uri, document.version)
    return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(target, edits)])
