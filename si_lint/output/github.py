"""GitHub Actions workflow commands, which show as annotations on a pull request."""

from __future__ import annotations

from collections.abc import Sequence

from si_lint.output.places import position, span_in_file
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
    path, span = repository_path(finding.path), span_in_file(finding)
    properties: dict[str, object] = {
        "title": f"{finding.code} {finding.name}",
        "file": path,
        "line": span.line,
        "endLine": span.end_line,
    }
    # An annotation of several lines may not have columns.
    if span.line == span.end_line:
        properties |= {"col": span.column, "endColumn": span.end_column}
    # The job's log shows the message alone, so it repeats the place.
    lines = [f"{path}:{position(finding)}: {finding.code} {finding.message}"]
    lines += (
        f"{repository_path(related.path)}:{position(related)}: {related.message}"
        for related in finding.related
    )
    if finding.help:
        lines.append(f"help: {finding.help}")
    listed = ",".join(
        f"{key}={str(value).translate(_IN_PROPERTY)}" for key, value in properties.items()
    )
    return f"::error {listed}::" + "\n".join(lines).translate(_IN_DATA)
