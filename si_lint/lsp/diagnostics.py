"""Findings as the protocol's diagnostics."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from lsprotocol import types

from si_lint.lsp.buffers import Buffer
from si_lint.lsp.documents import Document
from si_lint.lsp.session import Session
from si_lint.output.style import harmless
from si_lint.project.suppression import UNUSED
from si_lint.rules.findings import Finding
from si_lint.source.spans import Span

# Notation and the strict rules name a doubt or a habit, not a wrong result.
_WARNINGS = ("SIL5", "SIL6")


class Shown(NamedTuple):
    """A finding, and where and how the client shows it."""

    finding: Finding
    buffer: Buffer
    span: Span
    diagnostic: types.Diagnostic


def shown_in(session: Session, document: Document) -> Iterator[Shown]:
    locate = session.locator(document)
    for finding in session.findings(document):
        placed = document.text.place(finding.span)
        if placed is None:
            continue
        buffer, span = placed
        related = [
            types.DiagnosticRelatedInformation(location, harmless(other.message))
            for other in finding.related
            if (location := locate(other.path, other.span))
        ]
        diagnostic = types.Diagnostic(
            range=buffer.positions.range(span),
            message=_message(finding),
            severity=_severity(finding),
            code=finding.code,
            source="si-lint",
            tags=[types.DiagnosticTag.Unnecessary] if finding.code == UNUSED else None,
            related_information=related or None,
        )
        yield Shown(finding, buffer, span, diagnostic)


def _message(finding: Finding) -> str:
    message = harmless(finding.message)
    return f"{message}\nhelp: {harmless(finding.help)}" if finding.help else message


def _severity(finding: Finding) -> types.DiagnosticSeverity:
    is_warning = finding.code.startswith(_WARNINGS)
    return types.DiagnosticSeverity.Warning if is_warning else types.DiagnosticSeverity.Error
