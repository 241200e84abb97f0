"""Each finding with its line of source, the places that explain it, and the repair."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from si_lint.output.concise import headline
from si_lint.output.places import Place, position
from si_lint.output.sources import Sources
from si_lint.output.style import Role, Style, width

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding

# Generated code has lines of many thousands of characters; only this much of one is shown.
_MARGIN = 100
_MARKED = 160
# A longer span shows its first lines and its last.
_LINES = 4
_GAP = "..."
_TAB = "    "


def render(findings: Sequence[Finding], sources: Sources, style: Style) -> str:
    lines = (line for finding in findings for line in _Block(finding, sources, style).lines())
    return "".join(line + "\n" for line in lines)


class _Block:
    def __init__(self, finding: Finding, sources: Sources, style: Style) -> None:
        self._finding = finding
        self._sources = sources
        self._style = style
        spans = (finding.span, *(related.span for related in finding.related))
        self._gutter = max(2, *(len(str(span.end_line)) for span in spans))

    def lines(self) -> Iterator[str]:
        finding, style = self._finding, self._style
        yield headline(finding, style)
        yield from self._excerpt(finding, "^", "fault", finding.label)
        shown = finding.path, finding.cell
        for related in finding.related:
            place = f"{style.literal(related.path)}:{position(related)}"
            excerpt = self._excerpt(related, "-", "context", related.message)
            if not excerpt:
                yield self._note("note", f"{place}: {style.prose(related.message)}")
            elif (related.path, related.cell) != shown:
                shown = related.path, related.cell
                yield self._row("")
                yield f"{' ' * self._gutter}{style.paint('-->', 'context')} {place}"
            yield from excerpt
        if finding.help:
            yield self._note("help", style.prose(finding.help))
        yield ""

    def _excerpt(self, place: Place, mark: str, role: Role, label: str) -> list[str]:
        span = place.span
        last = span.end_line
        if last > span.line and span.end_column == 1:
            last -= 1
        numbers = range(span.line, max(span.line, last) + 1)
        shown = [*numbers[: _LINES - 1], last] if len(numbers) > _LINES else numbers
        rows = [self._row("")]
        for number in shown:
            line = self._sources.line(place, number)
            if line is None:
                return []
            if number == last and len(numbers) > _LINES:
                rows.append(self._row(_GAP))
            start = span.column - 1 if number == span.line else len(line) - len(line.lstrip())
            end = span.end_column - 1 if number == span.end_line else len(line)
            before, marked, after = self._split(line, start, max(start, end))
            rows.append(self._row(before + marked + after, number))
            if number == shown[-1]:
                marks = f"{mark * max(1, width(marked))} {self._style.prose(label)}".rstrip()
            else:
                marks = mark * width(marked)
            if marks:
                rows.append(self._row(" " * width(before) + self._style.paint(marks, role)))
        return rows

    def _split(self, line: str, start: int, end: int) -> list[str]:
        """The line before, in and after the span, as each is shown, so that widths are true."""
        before, marked, after = line[:start], line[start:end], line[end:]
        if len(before) > _MARGIN:
            before = _GAP + before[-_MARGIN // 2 :]
        if len(marked) > _MARKED:
            marked = f"{marked[: _MARKED // 4]} {_GAP} {marked[-_MARKED // 4 :]}"
        if len(after) > _MARGIN:
            after = after[: _MARGIN // 2] + _GAP
        return [self._style.literal(part.replace("\t", _TAB)) for part in (before, marked, after)]

    def _row(self, text: str, number: int | None = None) -> str:
        gutter = self._style.paint(f"{number or '':>{self._gutter}} |", "context")
        return f"{gutter} {text}".rstrip()

    def _note(self, kind: str, text: str) -> str:
        return f"{' ' * self._gutter} {self._style.paint(f'= {kind}:', 'help')} {text}"
