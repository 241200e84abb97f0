"""A GitLab Code Quality report."""

from __future__ import annotations

import json
from collections.abc import Sequence

from si_lint.output.repository import fingerprints, repository_path
from si_lint.output.sources import Sources
from si_lint.rules.findings import Finding
from si_lint.rules.registry import RULES


def render(findings: Sequence[Finding], sources: Sources) -> str:
    issues = list(map(_issue, findings, fingerprints(findings, sources)))
    return json.dumps(issues, indent=2) + "\n"


def _issue(finding: Finding, fingerprint: str) -> dict[str, object]:
    return {
        "description": f"{finding.code} {finding.message}",
        "check_name": finding.name,
        "fingerprint": fingerprint,
        "severity": "major" if RULES[finding.code].default == "on" else "minor",
        "location": {
            "path": repository_path(finding.path),
            "lines": {"begin": finding.line, "end": finding.end_line},
        },
    }
