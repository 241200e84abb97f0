"""The checker's entry point, for every host."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from si_lint.project.configuration.exclusion import exclude_patterns, is_excluded
from si_lint.project.configuration.patterns import Patterns
from si_lint.project.configuration.settings import Settings, SettingsFinder
from si_lint.project.digests import digest_of
from si_lint.project.errors import SettingsError
from si_lint.project.graph import may_declare_units
from si_lint.project.reports import Closure, FileReport, reading_order
from si_lint.project.suppression import apply_comments
from si_lint.project.workspace import Workspace
from si_lint.source.deep_stack import on_deep_stack
from si_lint.source.errors import SourceError
from si_lint.source.lines import unify_line_ends
from si_lint.source.texts import Reader, Texts, is_notebook

if TYPE_CHECKING:
    from si_lint.analysis.inspection import Inspection
    from si_lint.analysis.program import Program
    from si_lint.rules.findings import Finding
    from si_lint.source.unresolved import Unresolved

__all__ = ["Closure", "Engine", "FileReport"]
_Answer = TypeVar("_Answer")


class Engine:
    """Remembers what it has read until `invalidate`. It serves one thread at a time.

    `overrides` are settings by their pyproject.toml keys. `read` is asked for a file before the
    disk is, with its absolute path, and answers None for a file that it does not hold.
    """

    def __init__(
        self,
        overrides: Mapping[str, object] | None = None,
        config: str | None = None,
        read: Reader | None = None,
    ) -> None:
        self.overrides = dict(overrides or {})
        self.config = config
        self.read = read
        # Texts that stand for files until they are withdrawn.
        self.drafts: dict[str, str] = {}
        self._texts = Texts(read)
        self._settings = SettingsFinder(self.overrides, config)
        self._workspaces: dict[Settings, Workspace] = {}

    def canonical(self, path: str) -> str:
        """The one name by which the engine knows a file."""
        return self._texts.canonical(path)

    def settings_for(self, path: str) -> Settings:
        """The settings of a file, which need not exist. Raises SettingsError."""
        return self._settings.for_folder(os.path.dirname(self.canonical(path)))

    def is_excluded(self, path: str) -> bool:
        """Whether `exclude`, or the name of a folder such as `.venv`, rules the path out."""
        return is_excluded(self._settings, self.canonical(path))

    def exclude_patterns(self, folder: str) -> list[Patterns]:
        return list(exclude_patterns(self._settings, os.path.realpath(folder)))

    def text_of(self, path: str, cell: int | None = None) -> str:
        """The text in which spans count: a file's, or one notebook cell's. Raises SourceError."""
        path = self.canonical(path)
        text = self._texts.text(path)
        notebook = self._texts.notebook(path)
        return notebook.cells.get(cell, "") if notebook and cell is not None else text

    def is_reached(self, path: str) -> bool:
        """Whether the file is analysed: a unit can reach it, or the settings ask for every file."""
        path = self.canonical(path)
        return self._workspace(path).is_reached(path)

    def unresolved_imports(self, path: str) -> list[Unresolved]:
        """The file's imports that lead nowhere. Raises SourceError."""
        path = self.canonical(path)
        return self._workspace(path).unresolved_imports(path)

    def closure(self, path: str) -> Closure:
        path = self.canonical(path)
        group = self._workspace(path).group_of(path)
        return Closure(self._digest(path, group.digest), self.is_reached(path), group)

    def drawn_on(self, path: str) -> list[str] | None:
        """Just after a file was analysed: the files that had a part in it.

        None stands for all that it imports, however indirectly.
        """
        path = self.canonical(path)
        return self._workspace(path).drawn_on(path)

    def digest_over(self, path: str, drawn_on: Sequence[str] | None) -> str:
        """Changes whenever a result that drew on these files may."""
        if drawn_on is None:
            return self.closure(path).digest
        return self._digest(path, *map(self._workspace(path).digest_of_module, (path, *drawn_on)))

    def load_shared(self, shares: Sequence[Iterable[str]]) -> None:
        """Parse what several shares of files need, for forked workers to inherit."""
        by_workspace: dict[Workspace, dict[str, int]] = {}
        for number, share in enumerate(shares):
            for path in share:
                by_workspace.setdefault(self._workspace(path), {})[path] = number
        for workspace, own in by_workspace.items():
            try:
                on_deep_stack(partial(workspace.load_shared, own))
            except Exception:  # a worker meets the same fault, and reports it
                workspace.drop_program()

    def _digest(self, path: str, *of_code: str) -> str:
        workspace = self._workspace(path)
        # Cells can be regrouped, and findings with them, without changing the joined text.
        cells = self._texts.notebook(path)
        return digest_of(
            workspace.digest,
            workspace.installed_digest(path),
            *of_code,
            path,
            repr(cells and cells.cells),
            *sorted(workspace.settings.rules_for(path)),
        )

    def check_file(
        self, path: str, text: str | bytes | None = None, *, in_cells: bool = True
    ) -> FileReport:
        """The file's findings: selected, not silenced, sorted. Raises only SettingsError.

        `text` stands for the file's content during this call alone. Without `in_cells`, a
        notebook's findings count in its joined code, and keep their fixes.
        """
        canonical = self.canonical(path)
        with self._standing_in(canonical, text):
            return self.as_given(self._check(canonical, in_cells), path)

    def in_its_cell(self, path: str, finding: Finding) -> Finding:
        """A finding of `check_file` as it is with `in_cells`."""
        notebook = self._texts.notebook(self.canonical(path))
        if notebook is None or finding.cell is not None:
            return finding
        from si_lint.project.placing import in_cell

        return in_cell(finding, notebook)

    def inspect(self, path: str, text: str | None = None) -> Inspection | None:
        """The unit of everything in a file, reached or not. None if it cannot be analysed."""
        with self._standing_in(self.canonical(path), text):
            try:
                return self.ask(path, lambda program, at, source: program.inspect(at, source))
            except SettingsError:
                raise
            except Exception:  # `check_file` meets the same fault, and reports it
                return None

    def ask(self, path: str, question: Callable[[Program, str, str], _Answer]) -> _Answer:
        """Put a question to the analysis, with a file's path and text. Raises what that raises."""
        path = self.canonical(path)
        workspace, text = self._workspace(path), self._texts.text(path)
        try:
            workspace.limit_memory()
            return on_deep_stack(lambda: question(workspace.program, path, text))
        except (SettingsError, SourceError):
            raise
        except Exception:
            workspace.drop_program()
            raise

    def invalidate(self, path: str | None = None) -> None:
        """A file was edited, added or removed. With no path, anything may have changed."""
        if path is None or path.endswith(".toml") or path == self.config or os.path.isdir(path):
            self._texts.forget()
            self._settings = SettingsFinder(self.overrides, self.config)
            self._workspaces.clear()
            return
        path = self.canonical(path)
        self._texts.forget(path)
        for workspace in self._workspaces.values():
            workspace.forget(path)

    def draft(self, path: str, text: str | None) -> None:
        """Let a text stand for the file from now on. None withdraws it."""
        self.invalidate(path := self.canonical(path))
        if text is None:
            self.drafts.pop(path, None)
        else:
            self.drafts[path] = text
            self._texts.put(path, text)

    def as_given(self, report: FileReport, path: str) -> FileReport:
        """The report with the file under the caller's name for it, and other files to match."""
        if not report.findings:
            return report
        from si_lint.project.placing import under_given_path

        canonical = self.canonical(path)
        findings = (under_given_path(finding, canonical, path) for finding in report.findings)
        return report._replace(findings=tuple(findings))

    def _workspace(self, path: str) -> Workspace:
        settings = self._settings.for_folder(os.path.dirname(path))
        if settings not in self._workspaces:
            self._workspaces[settings] = Workspace(settings, self._texts, self._settings)
        return self._workspaces[settings]

    @contextmanager
    def _standing_in(self, path: str, text: str | bytes | None) -> Iterator[None]:
        if text is None or self._already_holds(path, text):
            yield
            return
        self.invalidate(path)
        self._texts.put(path, text)
        try:
            yield
        finally:
            self.invalidate(path)

    def _already_holds(self, path: str, text: str | bytes) -> bool:
        """flake8 hands over every file's text, which would otherwise void all that is known."""
        if isinstance(text, bytes) or is_notebook(path):
            return False
        try:
            return unify_line_ends(self._texts.text(path)) == unify_line_ends(text)
        except SourceError:
            return False

    def _check(self, path: str, in_cells: bool) -> FileReport:
        workspace = self._workspace(path)
        rules = workspace.settings.rules_for(path)
        workspace.settings.require_valid_units()
        try:
            findings, units_met, with_units = self._analyse(workspace, path, rules)
        except SettingsError:
            raise
        except Exception as error:
            if not isinstance(error, SourceError):
                workspace.drop_program()
            from si_lint.project.placing import failure

            whole = failure(path, error)
            findings, units_met, with_units = [whole] if whole.code in rules else [], False, 0
        if notebook := self._texts.notebook(path):
            from si_lint.project.placing import failure, in_cell

            # As in a module, broken code is no concern of ours unless a unit may be at stake.
            if self.is_reached(path) or any(map(may_declare_units, notebook.cells.values())):
                findings += [failure(path, e) for e in notebook.errors if e.code in rules]
            if in_cells:
                findings = [in_cell(finding, notebook) for finding in findings]
        return FileReport(tuple(sorted(findings, key=reading_order)), units_met, with_units)

    def _analyse(
        self, workspace: Workspace, path: str, rules: frozenset[str]
    ) -> tuple[list[Finding], bool, int]:
        text = self._texts.text(path)
        if not self.is_reached(path):
            return apply_comments(path, text, [], rules), False, 0
        strict = not rules.isdisjoint({"SIL601", "SIL602", "SIL603", "SIL604"})
        notation = any(code.startswith("SIL5") for code in rules)
        guarantees = rules & {"SIL701", "SIL702"}
        workspace.limit_memory()
        report = on_deep_stack(
            lambda: workspace.program.check(
                path, text, strict=strict, notation=notation, guarantees=guarantees
            )
        )
        findings = report.findings
        if workspace.settings.stub_paths and (
            broken := on_deep_stack(lambda: workspace.broken_stubs)
        ):
            from si_lint.project.placing import unusable_stub

            used = sorted(broken.keys() & workspace.group_of(path).paths() - {path})
            findings = findings + [unusable_stub(path, stub, broken[stub]) for stub in used]
        return apply_comments(path, text, findings, rules), report.units_met, report.with_units
