"""Findings as ordinary mypy errors."""

from __future__ import annotations

import io
import re
import tokenize
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from mypy.nodes import Context, MypyFile

from si_lint._plugins.mypy_codes import CODES, UNITS
from si_lint.output.places import position
from si_lint.output.style import harmless
from si_lint.project.configuration.options import shown
from si_lint.rules.findings import Finding
from si_lint.source.errors import SourceError

if TYPE_CHECKING:
    from mypy.semanal import SemanticAnalyzer

_TYPE_IGNORE = r"#\s*type:\s*ignore\s*(?:\[([^]]*)\])?\s*(?:#|$)"


def report(
    api: SemanticAnalyzer, tree: MypyFile, findings: Sequence[Finding], text: Callable[[], str]
) -> None:
    if re.search(r"type:\s*ignore", source := _or_empty(text)):
        findings = _not_ignored(findings, tree, source)
    repeats = Counter((finding.line, finding.message) for finding in findings)
    for finding in findings:
        message = f"{finding.code} {finding.message}"
        # mypy merges errors of one line that read the same, whatever their columns.
        if repeats[finding.line, finding.message] > 1:
            message += f" (columns {finding.column}-{finding.end_column - 1})"
        place = Context(finding.line, finding.column - 1)
        place.end_line, place.end_column = finding.end_line, finding.end_column - 1
        code = CODES[finding.code]
        api.fail(harmless(message), place, serious=True, code=code)
        # At the finding's own place, so that whatever silences it there silences these too.
        for related in finding.related:
            note = f"{shown(related.path)}:{position(related)}: {related.message}"
            api.note(harmless(note), place, code=code)
        if finding.help:
            api.note(harmless(finding.help), place, code=code)


def _or_empty(text: Callable[[], str]) -> str:
    try:
        return text()
    except SourceError:
        return ""


def _not_ignored(findings: Sequence[Finding], tree: MypyFile, source: str) -> Sequence[Finding]:
    """Apply those `# type: ignore` comments that mypy will not apply itself.

    They are the one at the top of a file and, with the native parser, any in unreachable code.
    """
    dropped: dict[int, set[str]] = {}
    for line, at_top, codes in _type_ignores(source):
        if at_top:
            return ()
        if line not in tree.ignored_lines:  # INTERNAL
            dropped[line] = codes
    return [
        finding
        for finding in findings
        if dropped.get(finding.line, set()).isdisjoint((finding.name, UNITS.code))
    ]


def _type_ignores(source: str) -> Iterator[tuple[int, bool, set[str]]]:
    at_top = True
    # mypy reads newer syntax than the running interpreter's tokenizer may.
    with suppress(tokenize.TokenError, SyntaxError):
        for token in tokenize.generate_tokens(io.StringIO(source, newline=None).readline):
            if token.type != tokenize.COMMENT:
                at_top = at_top and token.type == tokenize.NL
            elif match := re.match(_TYPE_IGNORE, token.string):
                yield token.start[0], at_top, set(re.findall(r"[\w-]+", match[1] or UNITS.code))
