"""`si-lint show`."""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from si_lint.adoption.failures import Failure, Question
from si_lint.analysis.inspection import Inspection, Shown
from si_lint.analysis.program import Program
from si_lint.cli import terminal
from si_lint.cli.choosing import add_flag, add_setting_options, overrides_of
from si_lint.cli.status import Status
from si_lint.output.style import Style, counted
from si_lint.project.engine import Engine
from si_lint.project.errors import UsageError
from si_lint.project.running.discovery import require_path
from si_lint.source.folders import relative_path
from si_lint.source.lines import unify_line_ends
from si_lint.source.notebooks import Notebook
from si_lint.source.spans import Span
from si_lint.source.texts import is_notebook
from si_lint.source.unresolved import Unresolved

_TAB = "    "


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("place", metavar="FILE[:LINE]", help="a file, or one statement in it")
    add_flag(parser, "--infer", "show what `check --infer` knows")
    add_setting_options(parser)


def run(arguments: argparse.Namespace) -> int:
    path, line = _place(arguments.place)
    engine = Engine(overrides_of(arguments), arguments.config)
    rows = _Showing(line, Style.of(sys.stdout)).work(engine, path)
    if isinstance(rows, Failure):
        terminal.complain("error", ": ".join(rows))
        return Status.FINDINGS
    terminal.write("".join(f"{row}\n" for row in rows), sys.stdout)
    return Status.CLEAN


class _Showing(Question[list[str]]):
    def __init__(self, line: int | None, style: Style) -> None:
        self._line, self._style = line, style

    def answer(self, engine: Engine, program: Program, path: str, text: str) -> list[str]:
        notebook = Notebook(Path(path).read_bytes()) if is_notebook(path) else None
        inspection, line = program.inspect(path, text), self._line
        listing = _Listing(inspection, engine.unresolved_imports(path), notebook, self._style)
        if line is not None and not 1 <= line <= len(listing.lines):
            length = counted(len(listing.lines), "line")
            raise UsageError(f"the file has {length}, and no line {line}")
        return list(listing.whole() if line is None else listing.statement(line))


def _place(text: str) -> tuple[str, int | None]:
    """Split `FILE:LINE`. A further `:COLUMN`, as copied from a finding, is ignored."""
    match = (
        None if os.path.exists(text) else re.fullmatch(r"(.+?):([0-9]{1,9})(?::[0-9]+)?:?", text)
    )
    path, line = (match[1], int(match[2])) if match else (text, None)
    require_path(path)
    if os.path.isdir(path):
        raise UsageError(f"{path} is a directory, and `show` takes one file")
    if line is not None and is_notebook(path):
        raise UsageError("a notebook is shown whole: leave out the line")
    return path, line


class _Listing:
    def __init__(
        self,
        inspection: Inspection,
        unresolved: list[Unresolved],
        notebook: Notebook | None,
        style: Style,
    ) -> None:
        self._inspection, self._notebook, self._style = inspection, notebook, style
        self._path, text = inspection.module.source.path, inspection.module.source.text
        self.lines = unify_line_ends(text).removesuffix("\n").split("\n") if text else []
        self._gutter = len(str(len(self.lines)))
        self._notes: dict[int, list[str]] = {}
        for line, module in unresolved:
            note = f"`{module}` was not found, so its values are unknown"
            self._notes.setdefault(line, []).append(style.prose(note))
        for row in inspection.shown:
            self._notes.setdefault(row.span.line, []).append(self._note(row))

    def whole(self) -> Iterator[str]:
        if self._notebook is None:
            yield from map(self._line, range(1, len(self.lines) + 1))
            return
        # Cells are shown as written, magics included, and not as the Python that stands for them.
        notes: dict[tuple[int | None, int], list[str]] = {}
        for number, rows in self._notes.items():
            notes.setdefault(self._position(number), []).extend(rows)
        for cell, source in self._notebook.cells.items():
            yield self._style.paint(f"cell {cell}", "strong")
            for number, code in enumerate(source.removesuffix("\n").split("\n"), 1):
                yield self._row(number, code, notes.get((cell, number), ()))

    def statement(self, line: int) -> Iterator[str]:
        lines = self._inspection.statement_at(line)
        yield from map(self._line, lines)
        for row in self._inspection.read_in(lines):
            yield f"{' ' * self._gutter} {self._style.paint('=', 'context')} {self._note(row)}"

    def _position(self, line: int) -> tuple[int | None, int]:
        if self._notebook is None:
            return None, line
        cell, span = self._notebook.place(Span(line, 1, line, 1))
        return cell, span.line

    def _line(self, number: int) -> str:
        return self._row(number, self.lines[number - 1], self._notes.get(number, ()))

    def _row(self, number: int, code: str, shown: Iterable[str]) -> str:
        style = self._style
        gutter = style.paint(f"{number:>{self._gutter}} |", "context")
        code = style.literal(code.replace("\t", _TAB))
        notes = "; ".join(dict.fromkeys(shown))
        return f"{gutter} {code}".rstrip() + (style.paint(f"  # {notes}", "help") if notes else "")

    def _note(self, row: Shown) -> str:
        note = f"{' '.join(row.name.split())}: {row.unit or '?'}"
        if row.loss is not None:
            path, span, description = row.loss
            cell, line = self._position(span.line)
            place = f"line {line}" if cell is None else f"cell {cell}, line {line}"
            if path != self._path:
                place = f"{relative_path(path, os.getcwd())}:{span.line}"
            note += f" ({place}: {description})"
        return self._style.prose(note)
