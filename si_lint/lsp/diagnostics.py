"""Findings as the protocol's diagnostics."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from lsprotocol import types

from si_lint.lsp.documents import Document
from si_lint.lsp.session import Session
from si_lint.output.style import harmless
from si_lint.project.suppression import UNUSED
from si_lint.rules.findings import Finding, Related

# Notation and the strict rules name a doubt or a habit, not a wrong result.
_WARNINGS = ("SIL5", "SIL6")


def diagnostics_of(
    session: Session, document: Document, findings: Iterable[Finding]
) -> list[types.Diagnostic]:
    locate = cache(session.locate)

    def information(related: Related) -> types.DiagnosticRelatedInformation:
        is_here = related.path == document.path
        uri, positions = (document.uri, document.positions) if is_here else locate(related.path)
        location = types.Location(uri, positions.range(related.span))
        return types.DiagnosticRelatedInformation(location, harmless(related.message))

    return [
        types.Diagnostic(
            range=document.positions.range(finding.span),
            message=_message(finding),
            severity=_severity(finding),
            code=finding.code,
            source="si-lint",
            tags=[types.DiagnosticTag.Unnecessary] if finding.code == UNUSED else None,
            related_information=[information(related) for related in finding.related] or None,
        )
        for finding in findings
    ]


def _message(finding: Finding) -> str:
    message = harmless(finding.message)
    return f"{message}\nhelp: {harmless(finding.help)}" if finding.help else message


def _severity(finding: Finding) -> types.DiagnosticSeverity:
    is_warning = finding.code.startswith(_WARNINGS)
    return types.DiagnosticSeverity.Warning if is_warning else types.DiagnosticSeverity.Error
