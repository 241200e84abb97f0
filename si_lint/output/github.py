"""GitHub Actions workflow commands, which show as annotations on a pull request."""

from __future__ import annotations

from collections.abc import Sequence

from si_lint.output.repository import repository_path
from si_lint.output.sources import Sources
from si_lint.output.style import harmless
from si_lint.rules.findings import Finding

_IN_DATA = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_DATA | str.maketrans({":": "%3A", ",": "%2C"})


def render(findings: Sequence[Finding], sources: Sources) -> str:
    # GitHub has no escape for the other control characters, and its log obeys them.
    return "".join(harmless(_command(finding)) + "\n" for finding in findings)


def _command(finding: Finding) -> str:
    path = repository_path(finding.path)
    properties: dict[str, object] = {
        "title": f"{finding.code} {finding.name}",
        "file": path,
        "line": finding.line,
        "endLine": finding.end_line,
    }
    # An annotation of several lines may not have columns.
    if finding.line == finding.end_line:
        properties |= {"col": finding.column, "endColumn": finding.end_column}
    # The job's log shows the message alone, so it repeats the place.
    lines = [f"{path}:{finding.line}:{finding.column}: {finding.code} {finding.message}"]
    lines += (
        f"{repository_path(related.path)}:{related.span.line}: {related.message}"
        for related in finding.related
    )
    if finding.help:
        lines.append(f"help: {finding.help}")
    listed = ",".join(
        f"{key}={str(value).translate(_IN_PROPERTY)}" for key, value in properties.items()
    )
    return f"::error {listed}::" + "\n".join(lines).translate(_IN_DATA)
