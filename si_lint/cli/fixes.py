"""`--fix`, `--add-ignore` and `--diff`."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator

from si_lint.cli import terminal
from si_lint.cli.targets import Targets
from si_lint.output.patch import quoted_name, without_commands
from si_lint.output.style import Role, Style
from si_lint.project.fixing import FixResult, fix_file, silence_file
from si_lint.project.reports import RunReport
from si_lint.source.decoding import read_bytes
from si_lint.source.diffs import unified_diff
from si_lint.source.errors import SourceError
from si_lint.source.lines import unify_line_ends
from si_lint.source.rewriting import encode_like, write_back

_ROLE_OF_MARK: dict[str, Role] = {"-": "fault", "+": "success", "@": "context"}


Changes = Iterator[tuple[str, FixResult]]


def fixed(targets: Targets, report: RunReport) -> Changes:
    unsafe = targets.settings.unsafe_fixes
    # A notebook's findings carry no fix, and asking for one gives the reason.
    fixable = (f.path for f in report.findings if f.cell or (f.fix and (unsafe or f.fix.safe)))
    for path in dict.fromkeys(fixable):
        yield path, fix_file(targets.engine, path, unsafe=unsafe)


def silenced(targets: Targets, report: RunReport) -> Changes:
    for path, findings in report.by_file().items():
        yield path, silence_file(targets.engine, path, findings)


def apply(targets: Targets, changes: Changes) -> int:
    """Rewrite the files, or print the changed stdin. Returns the number of findings mended."""
    count = 0
    for path, result in _effective(changes):
        try:
            if targets.stdin is None:
                rewrite(path, result.before, result.after)
            else:
                targets.stdin = encode_like(targets.stdin, result.after)
        except SourceError as error:
            terminal.complain("warning", f"{path}: {error}")
            continue
        targets.engine.invalidate(path)
        count += result.applied
    # Also when nothing changed: an editor puts whatever it reads here into its buffer.
    if targets.stdin is not None:
        terminal.write_bytes(targets.stdin, sys.stdout)
    return count


def rewrite(path: str, before: str, after: str) -> None:
    """Raises SourceError, and then the file is unchanged."""
    if warning := write_back(path, before, after):
        terminal.complain("warning", f"{path}: {warning}")


def preview(targets: Targets, changes: Changes) -> int:
    """Print the patch. Gives the number of findings that it would deal with."""
    count = 0
    for path, result in _effective(changes):
        try:
            before = read_bytes(path) if targets.stdin is None else targets.stdin
            print_patch(path, before, result.before, result.after)
        except SourceError as error:
            terminal.complain("warning", f"{path}: {error}")
            continue
        count += result.applied
    return count


def print_patch(path: str, original: bytes, before: str, after: str) -> None:
    """`original` is the file as it is stored. Raises SourceError if it cannot hold `after`."""
    changed, name = encode_like(original, after), quoted_name(path)
    if sys.stdout.isatty():
        _show_patch(without_commands(unified_diff(name, before, after)))
    else:
        # A patch must hold the file's own bytes, and Latin-1 carries any bytes unchanged.
        texts = (data.decode("latin-1") for data in (os.fsencode(name), original, changed))
        terminal.write_bytes(without_commands(unified_diff(*texts)).encode("latin-1"), sys.stdout)


def _effective(changes: Changes) -> Changes:
    for path, result in changes:
        if result.refusal:
            terminal.complain("warning", f"{path}: {result.refusal}")
        if result.applied:
            yield path, result


def _show_patch(patch: str) -> None:
    style = Style.of(sys.stdout)
    for line in unify_line_ends(patch).removesuffix("\n").split("\n"):
        shown = "\t".join(map(style.literal, line.split("\t")))
        role = _ROLE_OF_MARK.get(line[:1])
        terminal.write((style.paint(shown, role) if role else shown) + "\n", sys.stdout)
