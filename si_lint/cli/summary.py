"""The closing lines of a check."""

from __future__ import annotations

from si_lint.output.style import counted
from si_lint.project.configuration.settings import Settings
from si_lint.project.reports import RunReport

_TRY_INFERENCE = "`--infer` reads units from docstrings, comments and names, with no edit."
_DECLARE_SOME = 'Declare some, as in `x: Annotated[float, "m/s"]`, or name them, as in `x_km`.'


def summary(
    report: RunReport,
    settings: Settings,
    *,
    changed: int = 0,
    previewed: int | None = None,
    silencing: bool = False,
) -> list[str]:
    """`changed` and `previewed` count the findings that were or would be fixed, or silenced."""
    if not report.files:
        return ["No Python file was found that is not excluded or ignored, so nothing was checked."]
    noun = "new finding" if report.known else "finding"
    findings = counted(len(report.findings), noun) if report.findings else f"no {noun}s"
    lines = [f"Checked {counted(len(report.files), 'file')}: {findings}."]
    if report.known:
        lines.append(f"The baseline hides {counted(report.known, 'known finding')}.")
    if report.mended:
        lines.append(
            f"{counted(report.mended, 'finding')} of the baseline "
            f"{'is' if report.mended == 1 else 'are'} mended; `--write-baseline` updates it."
        )
    if changed:
        lines.append(f"{'Silenced' if silencing else 'Fixed'} {counted(changed, 'finding')}.")
    if previewed is not None:
        lines.append(f"Would {'silence' if silencing else 'fix'} {counted(previewed, 'finding')}.")
    fixes = [finding.fix for finding in report.findings if finding.fix and not silencing]
    safe = sum(fix.safe for fix in fixes)
    if safe and previewed is None:
        lines.append(f"{safe} can be fixed with `--fix`.")
    if len(fixes) > safe and (previewed or 0) <= safe:
        lines.append(
            f"{len(fixes) - safe} can be fixed with `--fix --unsafe-fixes`, which changes results; "
            "`--diff --unsafe-fixes` shows how."
        )
    if any(report.with_units):
        lines.append(_extent(report.with_units))
    elif not report.units_met or (settings.infer and not report.findings):
        # A file that could not be read may well have units.
        advice = "" if report.findings else _DECLARE_SOME if settings.infer else _TRY_INFERENCE
        lines.append(f"No unit was met. {advice}".rstrip())
    return lines


def _extent(counts: tuple[int, ...]) -> str:
    """Under `--infer`, "no findings" alone does not tell whether much was checked, or little."""
    extent = f"{counted(sum(counts), 'expression')} in {counted(sum(map(bool, counts)), 'file')}"
    return f"Units were known for {extent}; `si-lint coverage --infer` shows the gaps."
