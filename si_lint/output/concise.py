"""One line a finding, in the form that editors and terminals turn into a link."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from si_lint.output.places import position, related_in_brief
from si_lint.output.sources import Sources
from si_lint.output.style import Style

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding


def render(findings: Sequence[Finding], sources: Sources, style: Style) -> str:
    return "".join(
        headline(finding, style) + style.prose(related_in_brief(finding)) + "\n"
        for finding in findings
    )


def headline(finding: Finding, style: Style) -> str:
    path = style.paint(style.literal(finding.path), "strong")
    code = style.paint(finding.code, "fault")
    return f"{path}:{position(finding)}: {code} {style.prose(finding.message)}"
