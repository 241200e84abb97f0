"""Sends the findings and the summary of a check to where the options want them."""

from __future__ import annotations

import argparse
import os
import sys
from typing import TextIO

from si_lint.cli import terminal
from si_lint.cli.targets import Targets
from si_lint.output.formats import FOR_PEOPLE, render
from si_lint.output.sources import Sources
from si_lint.output.style import Style
from si_lint.project.errors import UsageError
from si_lint.project.reports import RunReport

_READ_BY_US = (".py", ".pyi", ".ipynb", ".toml")


class Printer:
    def __init__(self, targets: Targets, arguments: argparse.Namespace) -> None:
        self._sources = Sources(targets.engine.text_of)
        self._format = targets.settings.output_format or "full"
        self._file: str | None = arguments.output_file
        self._is_quiet = bool(arguments.quiet)
        self._counts = bool(arguments.statistics)
        if self._counts and self._format not in (*FOR_PEOPLE, "json"):
            if arguments.output_format:
                raise UsageError(f"--statistics is a table or `json`, and not `{self._format}`")
            self._format = "full"
        if self._file and _is_input(self._file, targets):
            raise UsageError(f"--output-file would overwrite {self._file}, which is an input")

    def show(self, report: RunReport, summary: list[str], stream: TextIO) -> None:
        is_for_people = self._format in FOR_PEOPLE
        text = self._render(report, Style() if self._file else Style.of(stream))
        if self._file:
            _store(self._file, terminal.inert(text) if is_for_people else text)
        elif is_for_people:
            terminal.write(text, stream)
        else:
            terminal.write_bytes(text.encode(), stream)
        self.summarise(report, summary, stream if is_for_people else sys.stderr)

    def summarise(self, report: RunReport, lines: list[str], stream: TextIO) -> None:
        if self._is_quiet:
            return
        style = Style.of(stream)
        first, *rest = map(style.literal, lines)
        proved = report.units_met and not report.findings
        first = style.paint(first, "success" if proved else "strong")
        terminal.write("".join(line + "\n" for line in (first, *rest)), stream)

    def _render(self, report: RunReport, style: Style) -> str:
        if not self._counts:
            return render(self._format, report.findings, self._sources, style)
        from si_lint.output import statistics

        if self._format == "json":
            return statistics.as_json(report.findings)
        return statistics.as_table(report.findings, style)


def _is_input(file: str, targets: Targets) -> bool:
    """As in `si-lint -o *.py`, where the report's name was forgotten."""
    real = os.path.realpath(file)
    named = filter(None, (*targets.paths, targets.settings.file, targets.settings.baseline))
    is_ours = real.lower().endswith(_READ_BY_US) and os.path.isfile(real)
    return is_ours or real in map(os.path.realpath, named)


def _store(file: str, text: str) -> None:
    try:
        os.makedirs(os.path.dirname(file) or os.curdir, exist_ok=True)
        # Not replaced by another file, since it may be a device or a pipe.
        with open(file, "wb") as stream:
            stream.write(text.encode())
    except OSError as error:
        raise UsageError(f"{file}: cannot write the file: {error.strerror}") from None
