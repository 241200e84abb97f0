"""`si-lint check`."""

from __future__ import annotations

import argparse
import os
import sys
from typing import TextIO

from si_lint.cli import terminal
from si_lint.cli.status import Status
from si_lint.cli.summary import summary
from si_lint.cli.targets import Targets
from si_lint.output.formats import FOR_PEOPLE, render
from si_lint.output.sources import Sources
from si_lint.output.style import Style
from si_lint.project.options import OUTPUT_FORMATS
from si_lint.project.reports import RunReport

# Every other option is a setting, with the same name in pyproject.toml.
_NOT_SETTINGS = ("paths", "config", "stdin_filename")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    def flag(group: argparse._ArgumentGroup, name: str, purpose: str) -> None:
        # None, not False: an option that is not given must leave the setting alone.
        group.add_argument(name, action="store_true", default=None, help=purpose)

    def listing(group: argparse._ArgumentGroup, name: str, what: str, purpose: str) -> None:
        group.add_argument(name, action="extend", type=_split, metavar=what, help=purpose)

    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="files and directories (default: .); - is stdin"
    )
    rules = parser.add_argument_group("rules (codes, their beginnings or names, with commas)")
    listing(rules, "--select", "RULES", "report only these rules")
    listing(rules, "--extend-select", "RULES", "report these as well, such as SIL5")
    listing(rules, "--ignore", "RULES", "do not report these")
    flag(rules, "--infer", "also read units from docstrings, comments, names and use")
    flag(rules, "--strict", "also report what could not be checked")

    files = parser.add_argument_group("files")
    flag(files, "--check-unannotated", "also check files that no written unit reaches")
    listing(files, "--exclude", "PATTERNS", "pass over these paths")
    flag(files, "--force-exclude", "pass over excluded paths even when they are named")
    files.add_argument("--config", metavar="FILE", help="take the settings from this TOML file")
    files.add_argument(
        "--search-path", action="append", metavar="DIR", help="also look for imports here"
    )
    files.add_argument("--stdin-filename", metavar="PATH", help="the path that stdin stands for")

    fixes = parser.add_argument_group("fixes")
    flag(fixes, "--fix", "apply the safe fixes")
    flag(fixes, "--unsafe-fixes", "with --fix or --diff: also those that change results")
    flag(fixes, "--diff", "print the fixes as a patch, and change no file")

    running = parser.add_argument_group("running")
    running.add_argument(
        "--output-format",
        choices=OUTPUT_FORMATS,
        metavar="FORMAT",
        help=f"{', '.join(OUTPUT_FORMATS)} (default: full)",
    )
    running.add_argument("--jobs", type=int, metavar="N", help="use at most N processes")
    flag(running, "--no-cache", "neither read nor write the cache")
    flag(running, "--exit-zero", "exit with 0 despite findings")


def run(arguments: argparse.Namespace) -> int:
    overrides = {
        name.replace("_", "-"): value
        for name, value in vars(arguments).items()
        if name not in _NOT_SETTINGS and value is not None
    }
    if arguments.exclude:
        overrides["exclude"] = [_as_pattern(entry) for entry in arguments.exclude]
    targets = Targets(arguments.paths, overrides, arguments.config, arguments.stdin_filename)
    settings = targets.settings
    report = targets.check()
    if not settings.fix and not settings.diff:
        _show(report, targets, sys.stdout)
    else:
        from si_lint.cli import fixes

        if settings.diff:
            count = fixes.preview(targets, report)
            _summarise(summary(report, settings, previewed=count), report, sys.stderr)
        else:
            count = fixes.apply(targets, report)
            report = targets.check() if count else report
            # The fixed text of stdin has taken stdout.
            _show(report, targets, sys.stdout if targets.stdin is None else sys.stderr, count)
    return Status.FINDINGS if report.findings and not settings.exit_zero else Status.CLEAN


def _as_pattern(entry: str) -> str:
    """A shell completes a full path, or one through `..`, but patterns count from here."""
    if (os.path.isabs(entry) or entry.startswith(os.pardir)) and os.path.exists(entry):
        relative = os.path.relpath(os.path.realpath(entry), os.path.realpath(os.curdir))
        if not relative.startswith(os.pardir):
            return "/" + relative.replace(os.sep, "/")
    return entry


def _split(text: str) -> list[str]:
    parts = [part.strip() for part in text.split(",") if part.strip()]
    if not parts:  # such as an unset variable in a script, which must not pass for "no rules"
        raise argparse.ArgumentTypeError("the list is empty")
    return parts


def _show(report: RunReport, targets: Targets, stream: TextIO, fixed: int = 0) -> None:
    name = targets.settings.output_format or "full"
    text = render(name, report.findings, Sources(targets.engine.text_of), Style.of(stream))
    if name in FOR_PEOPLE:
        terminal.write(text, stream)
    else:
        terminal.write_bytes(text.encode(), stream)
    lines = summary(report, targets.settings, fixed=fixed)
    _summarise(lines, report, stream if name in FOR_PEOPLE else sys.stderr)


def _summarise(lines: list[str], report: RunReport, stream: TextIO) -> None:
    proved = report.units_met and not report.findings
    lines[0] = Style.of(stream).paint(lines[0], "success" if proved else "strong")
    terminal.write("".join(line + "\n" for line in lines), stream)
