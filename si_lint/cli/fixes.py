"""`--fix` and `--diff`."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator

from si_lint.cli import terminal
from si_lint.cli.targets import Targets
from si_lint.output.style import Role, Style
from si_lint.project.fixing import FixResult, fix_file
from si_lint.project.reports import RunReport
from si_lint.source.decoding import read_bytes
from si_lint.source.errors import SourceError
from si_lint.source.lines import unify_line_ends
from si_lint.source.rewriting import encode_like, unified_diff, write_back

_ROLE_OF_MARK: dict[str, Role] = {"-": "fault", "+": "success", "@": "context"}


def apply(targets: Targets, report: RunReport) -> int:
    """Rewrite the files, or send stdin on to stdout. Gives the number of findings fixed."""
    count = 0
    for path, result in _results(targets, report):
        try:
            if targets.stdin is None:
                write_back(path, result.before, result.after)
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


def preview(targets: Targets, report: RunReport) -> int:
    """Print the patch. Gives the number of findings that it would fix."""
    count = 0
    for path, result in _results(targets, report):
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
    changed = encode_like(original, after)
    if sys.stdout.isatty():
        _show_patch(unified_diff(path, before, after))
    else:
        # A patch must hold the file's own bytes, and Latin-1 carries any bytes unchanged.
        texts = (data.decode("latin-1") for data in (os.fsencode(path), original, changed))
        terminal.write_bytes(unified_diff(*texts).encode("latin-1"), sys.stdout)


def _results(targets: Targets, report: RunReport) -> Iterator[tuple[str, FixResult]]:
    unsafe = targets.settings.unsafe_fixes
    # A notebook's findings carry no fix, and asking for one gives the reason.
    fixable = (f.path for f in report.findings if f.cell or (f.fix and (unsafe or f.fix.safe)))
    for path in dict.fromkeys(fixable):
        result = fix_file(targets.engine, path, unsafe=unsafe)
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
