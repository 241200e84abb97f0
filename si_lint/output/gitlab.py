"""A GitLab Code Quality report."""

from __future__ import annotations

import json
from collections.abc import Sequence

from si_lint.output.places import message_with_cell, span_in_file
from si_lint.output.repository import fingerprints, repository_path
from si_lint.output.sources import Sources
from si_lint.rules.findings import Finding
from si_lint.rules.registry import RULES


def render(findings: Sequence[Finding], sources: Sources) -> str:
    issues = list(map(_issue, findings, fingerprints(findings, sources)))
    return json.dumps(issues, indent=2) + "\n"


def _issue(finding: Finding, fingerprint: str) -> dict[str, object]:
    span = span_in_file(finding)
    return {
        "description": f"{finding.code} {message_with_cell(finding)}",
        "check_name": finding.name,
        "fingerprint": fingerprint,
        "severity": "major" if RULES[finding.code].default == "on" else "minor",
        "location": {
            "path": repository_path(finding.path),
            "lines": {"begin": span.line, "end": span.end_line},
        },
    }
