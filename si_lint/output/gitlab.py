"""A GitLab Code Quality report."""

from __future__ import annotations

import json
from collections.abc import Sequence

from si_lint.output.places import Place, message_with_cell, related_in_brief, span_in_file
from si_lint.output.repository import fingerprints, repository_path
from si_lint.output.sources import Sources
from si_lint.rules.findings import Finding
from si_lint.rules.registry import RULES


def render(findings: Sequence[Finding], sources: Sources) -> str:
    issues = list(map(_issue, findings, fingerprints(findings, sources)))
    return json.dumps(issues, indent=2) + "\n"


def _issue(finding: Finding, fingerprint: str) -> dict[str, object]:
    # GitLab shows the description, and passes over the other locations of the format.
    related = related_in_brief(finding, repository_path)
    return {
        "description": f"{finding.code} {message_with_cell(finding)}{related}",
        "check_name": finding.name,
        "fingerprint": fingerprint,
        "severity": "major" if RULES[finding.code].default == "on" else "minor",
        "location": _location(finding),
        "other_locations": list(map(_location, finding.related)),
    }


def _location(place: Place) -> dict[str, object]:
    span = span_in_file(place)
    return {
        "path": repository_path(place.path),
        "lines": {"begin": span.line, "end": span.end_line},
    }
