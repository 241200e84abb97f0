"""`si-lint check`."""

from __future__ import annotations

import argparse
import sys

from si_lint.cli import terminal
from si_lint.cli.choosing import (
    add_file_options,
    add_flag,
    add_list,
    add_running_options,
    non_empty,
    overrides_of,
)
from si_lint.cli.printer import Printer
from si_lint.cli.status import Status
from si_lint.cli.summary import summary
from si_lint.cli.targets import Targets
from si_lint.project.configuration.options import OUTPUT_FORMATS
from si_lint.project.errors import UsageError
from si_lint.project.reports import RunReport

_CLASHES = {
    "--write-baseline": ("--add-ignore", "--fix", "--diff", "--no-baseline"),
    "--add-ignore": ("--fix",),
    "--diff": ("--statistics", "--output-file"),
    "--no-baseline": ("--baseline",),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="files and directories (default: .); - is stdin"
    )
    rules = parser.add_argument_group("rules (codes, their beginnings or names, with commas)")
    add_list(rules, "--select", "RULES", "report only these rules")
    add_list(rules, "--extend-select", "RULES", "report these as well, such as SIL5")
    add_list(rules, "--ignore", "RULES", "do not report these")
    add_flag(rules, "--infer", "also read units from docstrings, comments, names and use")
    add_flag(rules, "--strict", "also report what could not be checked")

    files = add_file_options(parser)
    add_flag(files, "--check-unannotated", "also check files that have and import no annotation")
    files.add_argument("--stdin-filename", metavar="PATH", help="the path that stdin stands for")

    existing = parser.add_argument_group("existing findings")
    existing.add_argument("--baseline", metavar="FILE", help="hide the findings listed in FILE")
    add_flag(existing, "--write-baseline", "record the findings in the baseline")
    add_flag(existing, "--no-baseline", "show the findings of the baseline too")
    add_flag(existing, "--add-ignore", "silence each finding with a comment")

    fixes = parser.add_argument_group("fixes")
    add_flag(fixes, "--fix", "apply the safe fixes")
    add_flag(fixes, "--unsafe-fixes", "with --fix or --diff: also those that change results")
    add_flag(fixes, "--diff", "print the changes as a patch, and change no file")

    output = parser.add_argument_group("output")
    output.add_argument(
        "--output-format",
        choices=OUTPUT_FORMATS,
        metavar="FORMAT",
        help=f"{', '.join(OUTPUT_FORMATS)} (default: full)",
    )
    output.add_argument(
        "-o", "--output-file", type=non_empty, metavar="FILE", help="write the findings to FILE"
    )
    add_flag(output, "--statistics", "print the number of findings of each rule")
    add_flag(output, "-q --quiet", "print no summary and no progress bar")
    add_flag(output, "--show-settings", "print the settings in force, and check nothing")

    running = add_running_options(parser)
    add_flag(running, "-e --exit-zero", "exit with 0 despite findings")


def run(arguments: argparse.Namespace) -> int:
    _refuse_clashes(arguments)
    overrides = overrides_of(arguments) | ({"baseline": False} if arguments.no_baseline else {})
    targets = Targets(arguments.paths, overrides, arguments.config, arguments.stdin_filename)
    targets.shows_progress = not arguments.quiet
    if arguments.show_settings:
        from si_lint.output.settings_listing import listing

        targets.require_paths()
        terminal.say(*listing(targets.settings))
        return Status.CLEAN
    printer = Printer(targets, arguments)
    if arguments.write_baseline:
        from si_lint.cli.recording import record

        report = record(targets, printer)
    elif arguments.add_ignore or targets.settings.fix or targets.settings.diff:
        report = _rewrite(targets, printer, silence=bool(arguments.add_ignore))
    else:
        report = targets.check()
        printer.show(report, summary(report, targets.settings), sys.stdout)
    return Status.FINDINGS if report.findings and not targets.settings.exit_zero else Status.CLEAN


def _refuse_clashes(arguments: argparse.Namespace) -> None:
    given = {f"--{name.replace('_', '-')}" for name, value in vars(arguments).items() if value}
    for option, others in _CLASHES.items():
        for other in others:
            if {option, other} <= given:
                raise UsageError(f"{option} cannot go together with {other}")


def _rewrite(targets: Targets, printer: Printer, *, silence: bool) -> RunReport:
    from si_lint.cli import fixes

    settings, report = targets.settings, targets.check()
    changes = fixes.silenced(targets, report) if silence else fixes.fixed(targets, report)
    if settings.diff:
        count = fixes.preview(targets, changes)
        lines = summary(report, settings, previewed=count, silencing=silence)
        printer.summarise(report, lines, sys.stderr)
        return report
    count = fixes.apply(targets, changes)
    report = targets.check() if count else report
    lines = summary(report, settings, changed=count, silencing=silence)
    # With stdin, stdout carries the changed text, so the findings go to stderr.
    printer.show(report, lines, sys.stdout if targets.stdin is None else sys.stderr)
    return report
