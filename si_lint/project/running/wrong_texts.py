"""One wrong text gives one finding, even where several files disagree with it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from si_lint.rules.findings import Finding, Related, lone_dissenter


def one_for_each_text(findings: Sequence[Finding]) -> tuple[Finding, ...]:
    """The first finding that blames a text stands for the later ones, and lists their places."""
    groups: dict[str | int, list[Finding]] = {}
    for number, finding in enumerate(findings):
        groups.setdefault(finding.suspect or number, []).append(finding)
    return tuple(_joined(*group) for group in groups.values())


def _joined(first: Finding, *others: Finding) -> Finding:
    if not others:
        return first
    places = (Related(f.path, f.span, "the same mistake shows here", f.cell) for f in others)
    # The help is a caution, "; " and a conditional repair. Only the caution is replaced.
    repair = (first.help or "").partition("; ")[2]
    advice = "; ".join(filter(None, (lone_dissenter(1 + len(others)), repair)))
    return replace(first, help=advice, related=(*first.related, *places))
