"""`si-lint coverage`."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator
from fractions import Fraction

from si_lint.adoption.coverage import Coverage, MissingModule, Share, Tally, measure
from si_lint.cli import terminal
from si_lint.cli.choosing import add_file_options, add_running_options, overrides_of
from si_lint.cli.progress import progress_bar
from si_lint.cli.status import Status
from si_lint.cli.targets import Targets
from si_lint.output.style import Style, counted, width

_MOST_MISSING = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="files and directories (default: .)"
    )
    parser.add_argument(
        "--infer", action="store_true", default=None, help="count what `check --infer` checks"
    )
    parser.add_argument(
        "--fail-under", type=_percentage, metavar="N", help="exit with 1 below N percent in total"
    )
    parser.add_argument("--output-format", choices=("table", "json"), help="(default: table)")
    add_file_options(parser)
    add_running_options(parser)


def run(arguments: argparse.Namespace) -> int:
    overrides = overrides_of(arguments, "fail-under", "output-format")
    targets = Targets(arguments.paths, overrides, arguments.config)
    settings = targets.settings
    with progress_bar("Measuring") as progress:
        coverage = measure(targets.engine, targets.paths, progress)
    if (arguments.output_format or settings.output_format) == "json":
        terminal.write_bytes(_as_json(coverage).encode(), sys.stdout)
    else:
        lines = _as_table(coverage, Style.of(sys.stdout))
        terminal.write("".join(line + "\n" for line in lines), sys.stdout)
    for path, message in coverage.failures:
        terminal.complain("warning", f"{path}: {message}")
    overall, least = coverage.total.overall, arguments.fail_under
    if least is None:
        least = Fraction(repr(settings.fail_under or 0))
    # A gate that found nothing to measure has most likely been given the wrong path.
    if Fraction(100 * overall.checked, overall.total or 1) < least:
        found = f"coverage is {_percent(overall)}" if overall.total else "nothing was measured"
        terminal.complain("error", f"{found}, but --fail-under asks for {float(least):g}%")
        return Status.FINDINGS
    return Status.FINDINGS if coverage.failures else Status.CLEAN


def _percentage(text: str) -> Fraction:
    try:
        if 0 <= float(text) <= 100:
            return Fraction(repr(float(text)))
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a number from 0 to 100")


def _as_json(coverage: Coverage) -> str:
    def figures(tally: Tally) -> dict[str, object]:
        shares = {name: share._asdict() for name, share in tally._asdict().items()}
        return {**shares, "percent": tally.overall.percent}

    report = {
        "files": [{"path": path, **figures(tally)} for path, tally in coverage.files.items()],
        "total": figures(coverage.total),
        "places": [place._asdict() for place in coverage.places],
        "names": [entry._asdict() for entry in coverage.names],
        "errors": [failure._asdict() for failure in coverage.failures],
        "unresolved_imports": [entry._asdict() for entry in coverage.missing],
    }
    return json.dumps(report, indent=2) + "\n"


def _percent(share: Share) -> str:
    return "-" if share.percent is None else f"{share.percent:.1f}%"


def _as_table(coverage: Coverage, style: Style) -> list[str]:
    def cells(name: str, tally: Tally) -> tuple[str, ...]:
        return name, *(f"{checked}/{total}" for checked, total in tally), _percent(tally.overall)

    rows: list[tuple[str, ...]] = [("File", "Arithmetic", "Calls", "Stores", "Checked")]
    rows += (cells(style.literal(path), tally) for path, tally in coverage.files.items())
    rows.append(cells("Total", coverage.total))
    first, *others = (max(map(width, column)) for column in zip(*rows, strict=True))
    lines = [
        "  ".join([name + " " * (first - width(name)), *map(str.rjust, figures, others)])
        for name, *figures in rows
    ]
    lines[0], lines[-1] = style.paint(lines[0], "strong"), style.paint(lines[-1], "strong")
    lines += _missing_modules(coverage.missing, style)
    if coverage.places:
        lines += ["", "A unit here would bring the most under check:"]
    lines += (
        f"  {style.literal(path)}:{line}:{column}: {style.prose(description)}"
        f" ({counted(operations, 'operation')})"
        for path, line, column, description, operations in coverage.places
    )
    if coverage.names:
        lines += ["", "These names in [tool.si-lint.glossary] would bring the most under check:"]
    lines += (
        f"  {style.literal(name)} ({counted(operations, 'operation')})"
        for name, operations in coverage.names
    )
    return lines


def _missing_modules(missing: list[MissingModule], style: Style) -> Iterator[str]:
    if not missing:
        return
    yield ""
    yield "These imports were not found, so their values are unknown:"
    for module, path, files in missing[:_MOST_MISSING]:
        others = f" and {counted(files - 1, 'other file')}" if files > 1 else ""
        yield f"  {style.literal(module)}, in {style.literal(path)}{others}"
    if rest := missing[_MOST_MISSING:]:
        yield f"  and {len(rest)} more, which `--output-format json` lists"
    yield "Install them, or name their directories with `--search-path`."
