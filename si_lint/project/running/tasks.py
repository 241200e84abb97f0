"""What a run works out for each file, in a form that workers can do and the cache can keep."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from si_lint.project.engine import Engine
from si_lint.project.reports import INTERNAL_ERROR, FileReport
from si_lint.source.errors import PAST_LIMIT
from si_lint.source.spans import Edit, Span

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding

Result = TypeVar("Result")


class Task(Protocol[Result]):
    """A job for each file. It and its results pass between processes, so both must pickle."""

    name: str

    def work(self, engine: Engine, path: str) -> Result: ...

    def terms(self, path: str) -> str:
        """Whatever a file's result depends on besides code and settings."""

    def failed(self, path: str, cause: str) -> Result:
        """The result for a file whose worker died."""

    def stored(self, result: Result) -> object:
        """The result as JSON, or None if it must not be cached, as after running out of memory."""

    def restored(self, stored: Any) -> Result:
        """Raises KeyError, TypeError or ValueError for what `stored` did not make."""


class Checking:
    name = "check"

    def work(self, engine: Engine, path: str) -> FileReport:
        return engine.check_file(path)

    def terms(self, path: str) -> str:
        return ""

    def failed(self, path: str, cause: str) -> FileReport:
        from si_lint.project.placing import internal_error

        return FileReport((internal_error(path, cause),))

    def stored(self, result: FileReport) -> object:
        from dataclasses import astuple

        if any(finding.code in (INTERNAL_ERROR, PAST_LIMIT) for finding in result.findings):
            return None
        return [list(map(astuple, result.findings)), result.units_met, result.with_units]

    def restored(self, stored: Any) -> FileReport:
        findings, units_met, with_units = stored
        return FileReport(tuple(map(_finding, findings)), units_met, with_units)


def _finding(stored: list[Any]) -> Finding:
    from si_lint.rules.findings import Finding, Fix, Related

    fields = dict(zip(Finding.__dataclass_fields__, stored, strict=True))
    fields["related"] = tuple(
        Related(path, Span(*span), *rest) for path, span, *rest in fields["related"]
    )
    for key in ("fix", "alternative"):
        if fields[key] is not None:
            message, edits, safe = fields[key]
            fields[key] = Fix(message, tuple(Edit(Span(*s), text) for s, text in edits), safe)
    return Finding(**fields)
