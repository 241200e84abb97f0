"""An array of objects. It is pure ASCII, so no encoding or odd file name can damage it."""

from __future__ import annotations

import json
from collections.abc import Sequence

from si_lint.output.places import message_with_cell
from si_lint.output.sources import Sources
from si_lint.rules.findings import Finding, Fix


def render(findings: Sequence[Finding], sources: Sources) -> str:
    return json.dumps([_finding(finding) for finding in findings], indent=2) + "\n"


def _finding(finding: Finding) -> dict[str, object]:
    return {
        "path": finding.path,
        **finding.span._asdict(),
        "code": finding.code,
        "name": finding.name,
        "message": message_with_cell(finding),
        "help": finding.help,
        "basis": finding.basis,
        "related": [
            {"path": related.path, **related.span._asdict(), "message": message_with_cell(related)}
            for related in finding.related
        ],
        "fix": finding.fix and _fix(finding.fix),
    }


def _fix(fix: Fix) -> dict[str, object]:
    return {
        "message": fix.message,
        "safe": fix.safe,
        "edits": [{**edit.span._asdict(), "text": edit.text} for edit in fix.edits],
    }
