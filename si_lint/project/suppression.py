"""Comments that silence a line: `# si-lint: ignore[...]` and `# noqa`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from si_lint.project.configuration.selection import codes_of
from si_lint.source.lexing import prose
from si_lint.source.lines import LineIndex, unify_line_ends
from si_lint.source.spans import Span

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding

UNUSED = "SIL603"

# Slow to compile, and few runs need it.
_DIRECTIVE = (
    r"#\s*(?:si-lint\s*:\s*ignore(?![\w-])(?:\s*[\[(](?P<own>[^])#]*)[\])]?"
    r"|[:=\s]\s*(?P<loose>(?:(?:SIL\d+|unit-[a-z-]+)[,\s]*)+))?"
    r"|(?P<noqa>(?i:noqa))\b(?:\s*:\s*(?P<listed>(?:(?:[A-Za-z]+\d+|unit-[a-z-]+)[,\s]*)+))?)"
)
_HINT = re.compile(r"si-lint|(?i:noqa)")


class _Directive(NamedTuple):
    span: Span
    lines: range
    # None silences every rule.
    selectors: list[str] | None
    is_noqa: bool

    def silences(self, code: str) -> bool:
        if self.selectors is None:
            return self.is_noqa or code != UNUSED
        return code in codes_of(self.selectors)


def apply_comments(
    path: str, text: str, findings: Sequence[Finding], rules: frozenset[str]
) -> list[Finding]:
    """The findings that are selected and not silenced, and one for each needless comment."""
    kept = [finding for finding in findings if finding.code in rules]
    audited = UNUSED in rules and "si-lint" in text
    if not audited and not (kept and _HINT.search(text)):
        return kept
    directives = list(_directives(unify_line_ends(text)))
    if audited:
        from si_lint.rules.findings import Finding

        found: dict[int, set[str]] = {}
        for finding in findings:
            found.setdefault(finding.line, set()).update(_codes_of(finding))
        for directive in directives:
            codes = {code for line in directive.lines for code in found.get(line, ())}
            if not directive.is_noqa and (complaint := _complaint(directive, codes, rules)):
                kept.append(Finding(path, *directive.span, UNUSED, *complaint))
    by_line: dict[int, list[_Directive]] = {}
    for directive in directives:
        for line in directive.lines:
            by_line.setdefault(line, []).append(directive)
    return [
        finding
        for finding in kept
        if not any(d.silences(c) for d in by_line.get(finding.line, ()) for c in _codes_of(finding))
    ]


def _codes_of(finding: Finding) -> list[str]:
    """A doubt also answers to the code that it would have as a finding."""
    return list(filter(None, (finding.code, finding.doubted_code)))


def _complaint(
    directive: _Directive, found: set[str], rules: frozenset[str]
) -> tuple[str, str] | None:
    """The message and the help, if the comment or a part of it is of no use."""
    if directive.selectors is None:
        return None if found else ("this comment silences nothing", "remove the comment")
    if unknown := [selector for selector in directive.selectors if not codes_of([selector])]:
        return (
            f"this comment names `{unknown[0]}`, which is no rule",
            "write a code such as `SIL101`, or a name such as `unit-dimension`",
        )
    # A rule that is switched off here may be on in another run, which needs the comment.
    idle = [
        selector
        for selector in directive.selectors
        if (codes := codes_of([selector])) & rules - {UNUSED} and not codes & found
    ]
    if not idle:
        return None
    listed = ", ".join(f"`{selector}`" for selector in idle)
    repair = "remove the comment" if idle == directive.selectors else f"remove {listed} from it"
    return f"this comment ignores {listed}, but the line has no such finding", repair


def _directives(text: str) -> Iterator[_Directive]:
    index = LineIndex(text)
    # A line that ends in a backslash or inside a string has no room for a comment, so the
    # comment of the line that it runs on to speaks for it.
    runs_on = {index.position(found.start())[0] for found in re.finditer(r"\\\n", text)}
    for start, end, is_comment in prose(text):
        if not is_comment:
            if text.find("\n", start, end) >= 0:
                runs_on.update(range(index.position(start)[0], index.position(end)[0]))
            continue
        first = last = index.position(start)[0]
        runs_on.discard(last)
        while first - 1 in runs_on:
            first -= 1
        for found in re.compile(_DIRECTIVE).finditer(text, start, end):
            selectors = (
                (found["own"] or found["loose"] or found["listed"] or "").replace(",", " ").split()
            )
            span = index.span(*found.span())
            yield _Directive(span, range(first, last + 1), selectors or None, bool(found["noqa"]))
