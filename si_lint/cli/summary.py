"""The closing lines of a check."""

from __future__ import annotations

from si_lint.output.style import counted
from si_lint.project.reports import RunReport
from si_lint.project.settings import Settings

_TRY_INFERENCE = "`--infer` reads units from docstrings, comments and names, with no edit."
_DECLARE_SOME = 'Declare some, as in `x: Annotated[float, "m/s"]`, or name them, as in `x_km`.'


def summary(
    report: RunReport, settings: Settings, *, fixed: int = 0, previewed: int | None = None
) -> list[str]:
    if not report.files:
        return ["No Python file was found that is not excluded or ignored, so nothing was checked."]
    findings = counted(len(report.findings), "finding") if report.findings else "no findings"
    lines = [f"Checked {counted(len(report.files), 'file')}: {findings}."]
    if fixed:
        lines.append(f"Fixed {counted(fixed, 'finding')}.")
    if previewed is not None:
        lines.append(f"Would fix {counted(previewed, 'finding')}.")
    fixes = [finding.fix for finding in report.findings if finding.fix]
    safe = sum(fix.safe for fix in fixes)
    if safe and previewed is None:
        lines.append(f"{safe} can be fixed with `--fix`.")
    if len(fixes) > safe and (previewed or 0) <= safe:
        lines.append(
            f"{len(fixes) - safe} can be fixed with `--fix --unsafe-fixes`, which changes results; "
            "`--diff --unsafe-fixes` shows how."
        )
    if not report.units_met:
        # A file that could not be read may well have units.
        advice = "" if report.findings else _DECLARE_SOME if settings.infer else _TRY_INFERENCE
        lines.append(f"No unit was met. {advice}".rstrip())
    return lines
