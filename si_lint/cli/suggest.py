"""`si-lint suggest`."""

from __future__ import annotations

import argparse
import os
import sys

from si_lint.adoption.drafts import Draft
from si_lint.adoption.failures import failure_of
from si_lint.adoption.python_version import old_pythons
from si_lint.adoption.suggestions import suggest
from si_lint.cli import terminal
from si_lint.cli.choosing import add_file_options, add_running_options, overrides_of
from si_lint.cli.fixes import print_patch, rewrite
from si_lint.cli.progress import progress_bar
from si_lint.cli.status import Status
from si_lint.output.style import Style, counted
from si_lint.source.decoding import read_bytes
from si_lint.source.errors import SourceError
from si_lint.source.folders import relative_path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="files and directories (default: .)"
    )
    parser.add_argument(
        "--write", action="store_true", help="change the files, in place of printing a patch"
    )
    parser.add_argument(
        "--explain",
        action="store_true",
        help="also list each stated unit that is left out, and why",
    )
    add_file_options(parser)
    add_running_options(parser)


def run(arguments: argparse.Namespace) -> int:
    with progress_bar("Reading") as progress:
        drafts, failures, file_count, omissions = suggest(
            arguments.paths or [os.curdir], progress, overrides_of(arguments), arguments.config
        )
    # Without `--write`, stdout holds the patch alone.
    stream = sys.stdout if arguments.write else sys.stderr
    style = Style.of(stream)
    units = changed = 0
    for draft in drafts:
        try:
            _deliver(draft, arguments.write)
        except SourceError as error:
            failures.append(failure_of(draft.path, error))
            continue
        lines = [
            f"{style.literal(draft.path)}:{line}:{column}: "
            + style.prose(f"{subject}: {unit} ({origin})")
            for line, column, subject, unit, origin in draft.suggestions()
        ]
        terminal.write("".join(line + "\n" for line in lines), stream)
        units, changed = units + len(lines), changed + 1
    for path, omitted in omissions.items() if arguments.explain else ():
        for line, column, subject, reason in omitted:
            prose = style.prose(f"{subject}: left out, as {reason}")
            terminal.write(f"{style.literal(path)}:{line}:{column}: {prose}\n", stream)
    for file, requirement in old_pythons(draft.path for draft in drafts).items():
        name = relative_path(str(file), os.curdir)
        terminal.complain(
            "warning",
            f"{name} allows Python {requirement}, but `typing.Annotated` needs"
            " 3.9; `si-lint check --infer` reads the same units with no edit",
        )
    for path, message in failures:
        terminal.complain("warning", f"{path}: {message}")
    summary = _summary(units, changed, file_count, len(failures), arguments.write)
    terminal.write(style.paint(summary, "strong") + "\n", stream)
    return Status.FINDINGS if failures else Status.CLEAN


def _deliver(draft: Draft, write: bool) -> None:
    if write:
        rewrite(draft.path, draft.before, draft.after)
    else:
        # `patch` and `git apply` refuse an absolute path.
        name = draft.path.removeprefix(os.path.join(os.getcwd(), ""))
        print_patch(name, read_bytes(draft.path), draft.before, draft.after)


def _summary(units: int, changed: int, file_count: int, failed: int, wrote: bool) -> str:
    failures = f" Failed on {counted(failed, 'file')}; see the warnings." if failed else ""
    if not units and failed:
        return f"{'Wrote' if wrote else 'Would write'} nothing.{failures}"
    if not units:
        return f"Nothing to suggest in {counted(file_count, 'file')}."
    what = f"{counted(units, 'unit')} in {counted(changed, 'file')}"
    if wrote:
        return f"Wrote {what}. `si-lint check` holds the code to them.{failures}"
    return f"Would write {what}. `--write` applies the patch.{failures}"
