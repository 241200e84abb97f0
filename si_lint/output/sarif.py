"""SARIF 2.1.0, the OASIS format that code scanning services read."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from urllib.parse import quote

from si_lint.output.places import Place, message_with_cell, span_in_file
from si_lint.output.repository import fingerprints, repository_path
from si_lint.output.rule_pages import as_markdown, as_text
from si_lint.output.sources import Sources
from si_lint.rules.findings import Finding, Fix
from si_lint.rules.registry import RULES, Rule
from si_lint.source.spans import Span
from si_lint.version import __version__

_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"

_Object = dict[str, object]


def render(findings: Sequence[Finding], sources: Sources) -> str:
    codes = sorted({finding.code for finding in findings})
    rules = [_rule(RULES[code]) for code in codes]
    run = {
        "tool": {"driver": {"name": "si-lint", "version": __version__, "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "results": [
            _result(finding, codes.index(finding.code), fingerprint)
            for finding, fingerprint in zip(findings, fingerprints(findings, sources), strict=True)
        ],
    }
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2) + "\n"


def _rule(rule: Rule) -> _Object:
    return {
        "id": rule.code,
        "name": rule.name,
        "shortDescription": {"text": rule.summary},
        "fullDescription": {"text": " ".join(rule.explanation.partition("\n\n")[0].split())},
        "help": {"text": as_text(rule), "markdown": as_markdown(rule)},
        "defaultConfiguration": {"level": _level(rule)},
    }


def _level(rule: Rule) -> str:
    return "error" if rule.default == "on" else "warning"


def _result(finding: Finding, rule_index: int, fingerprint: str) -> _Object:
    text = message_with_cell(finding) + (f"\nhelp: {finding.help}" if finding.help else "")
    result: _Object = {
        "ruleId": finding.code,
        "ruleIndex": rule_index,
        "level": _level(RULES[finding.code]),
        "message": _message(text, map(message_with_cell, finding.related)),
        "locations": [_location(finding)],
        "partialFingerprints": {"siLintLineHash/v1": fingerprint},
    }
    if finding.related:
        result["relatedLocations"] = [
            {
                "id": number,
                **_location(related),
                "message": _message(message_with_cell(related)),
            }
            for number, related in enumerate(finding.related, 1)
        ]
    if finding.fix:
        result["fixes"] = [_fix(finding.path, finding.fix)]
    return result


def _fix(path: str, fix: Fix) -> _Object:
    replacements = [
        {"deletedRegion": _region(edit.span), "insertedContent": {"text": edit.text}}
        for edit in fix.edits
    ]
    return {
        "description": _message(fix.message),
        "artifactChanges": [{"artifactLocation": _artifact(path), "replacements": replacements}],
        "properties": {"safe": fix.safe},
    }


def _message(text: str, related: Iterable[str] = ()) -> _Object:
    """The text, and a link to each related location: GitHub shows only those that are linked.

    In SARIF `{0}` is a placeholder and `[text](id)` a link, so quoted code has to be escaped.
    """
    links = "".join(f"\n[{_escaped(label)}]({number})" for number, label in enumerate(related, 1))
    if links or "](" in text:
        text = _escaped(text) + links
    return {"text": text.replace("{", "{{").replace("}", "}}")}


def _escaped(text: str) -> str:
    return re.sub(r"[][\\]", r"\\\g<0>", text)


def _location(place: Place) -> _Object:
    region = _region(span_in_file(place))
    return {"physicalLocation": {"artifactLocation": _artifact(place.path), "region": region}}


def _artifact(path: str) -> _Object:
    path = repository_path(path)
    return {"uri": Path(path).as_uri() if os.path.isabs(path) else quote(os.fsencode(path))}


def _region(span: Span) -> _Object:
    return {
        "startLine": span.line,
        "startColumn": span.column,
        "endLine": span.end_line,
        "endColumn": span.end_column,
    }
