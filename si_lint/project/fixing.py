"""Computes a file's text with fixes or ignore comments applied. `source.rewriting` writes it."""

from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from si_lint.project.baseline.matching import new_findings
from si_lint.project.engine import Engine
from si_lint.project.reports import is_failure
from si_lint.project.silencing import Silencer
from si_lint.project.suppression import UNUSED
from si_lint.rules.findings import Finding, Fix
from si_lint.source.errors import SourceError
from si_lint.source.lines import unify_line_ends
from si_lint.source.rewriting import apply_edits
from si_lint.source.spans import Edit, Span
from si_lint.source.texts import is_notebook

# One repair can bring the next fault to light, and fixes that touch wait for a later pass.
_MOST_PASSES = 20


class FixResult(NamedTuple):
    before: str
    after: str
    applied: int
    # Why fixes were left out, in words that follow the file's name.
    refusal: str | None = None


def fix_file(engine: Engine, path: str, *, unsafe: bool, text: str | None = None) -> FixResult:
    """A finding that the baseline hides is not fixed."""
    findings = new_findings(engine, path, engine.check_file(path, text).findings, text)
    try:
        before = engine.text_of(path) if text is None else text.removeprefix("\ufeff")
    except SourceError:  # the check has reported it
        return FixResult("", "", 0)
    if is_notebook(path):
        return FixResult(before, before, 0, "notebooks are not rewritten" if findings else None)
    after, applied = before, 0
    for _ in range(_MOST_PASSES):
        edits, count = _compatible(_fixes(findings, unsafe))
        if not count:
            break
        candidate = apply_edits(after, edits)
        remaining = new_findings(
            engine, path, engine.check_file(path, candidate).findings, candidate
        )
        if any(is_failure(finding.code) for finding in remaining) or not _parses(candidate):
            return FixResult(before, after, applied, "a fix would break the code, and is left out")
        # Applying such a fix again and again would stack up conversions.
        if not _tally(findings, unsafe) - _tally(remaining, unsafe):
            return FixResult(before, after, applied, "a fix would not help, and is left out")
        after, findings, applied = candidate, remaining, applied + count
    return FixResult(before, after, applied)


def silence_file(engine: Engine, path: str, findings: Iterable[Finding]) -> FixResult:
    """Add ignore comments, except for findings about an unused comment or an unchecked file."""
    findings = [f for f in findings if f.code != UNUSED and not is_failure(f.code)]
    if not findings:
        return FixResult("", "", 0)
    before = engine.text_of(path)
    if is_notebook(path):
        return FixResult(before, before, 0, "notebooks are not rewritten")
    silencer = Silencer(unify_line_ends(before))
    # The findings of several lines may share the one comment that has room.
    by_place: dict[Span, list[Finding]] = {}
    for finding in findings:
        if edit := silencer.edit(finding.line, finding.code):
            by_place.setdefault(edit.span, []).append(finding)
    edits = (
        silencer.edit(group[0].line, ", ".join(sorted({finding.code for finding in group})))
        for group in by_place.values()
    )
    after = apply_edits(before, filter(None, edits))
    if not _parses(after):
        return FixResult(before, before, 0, "a comment would break the code, so none is added")
    count = sum(map(len, by_place.values()))
    refusal = "a line inside a format string can take no comment" if count < len(findings) else None
    return FixResult(before, after, count, refusal)


def _parses(text: str) -> bool:
    """A parse of its own, since SIL901 may be switched off and so missing from the findings."""
    from si_lint.source.parsing import parse_source

    try:
        parse_source("", text)
    except SourceError:
        return False
    return True


def _fixes(findings: Iterable[Finding], unsafe: bool) -> list[Fix]:
    return [f.fix for f in findings if f.fix and (unsafe or f.fix.safe)]


def _tally(findings: Iterable[Finding], unsafe: bool) -> Counter[tuple[str, str]]:
    return Counter((f.code, f.message) for f in findings if _fixes([f], unsafe))


def _compatible(fixes: Iterable[Fix]) -> tuple[list[Edit], int]:
    """The edits of as many whole fixes as do not touch each other, and the number of those."""
    edits: list[Edit] = []
    imports: set[Edit] = set()
    taken: list[Span] = []
    count = 0
    for fix in fixes:
        # Several fixes may need the same import, which is added once.
        fresh = [edit for edit in fix.edits if edit not in imports]
        if any(_touches(edit.span, taken) for edit in fresh):
            continue
        for edit in fresh:
            insort(taken, edit.span)
        imports.update(edit for edit in fresh if "import" in edit.text.split())
        edits += fresh
        count += 1
    return edits, count


def _touches(span: Span, taken: list[Span]) -> bool:
    index = bisect_left(taken, span)
    neighbours = taken[max(index - 1, 0) : index + 1]
    return any(other[:2] <= span[2:] and span[:2] <= other[2:] for other in neighbours)
