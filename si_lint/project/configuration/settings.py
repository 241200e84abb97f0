"""The settings that hold for a file: its `[tool.si-lint]` with the options laid over it."""

from __future__ import annotations

import os
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any

from si_lint.project.configuration.options import SETTINGS, read_table, shown, validate
from si_lint.project.configuration.patterns import Patterns
from si_lint.project.configuration.selection import codes_of, select_rules
from si_lint.project.errors import SettingsError
from si_lint.source.decoding import read_bytes
from si_lint.source.errors import SourceError
from si_lint.source.folders import upwards
from si_lint.source.glossary import Glossary

if TYPE_CHECKING:
    from si_lint.units.catalogue import Catalogue

_CACHE_FOLDER = ".si_lint_cache"


class Settings:
    """Paths count from `root` in the file, and from the working directory in the options."""

    def __init__(
        self, file: str | None, table: Mapping[str, Any], overrides: Mapping[str, Any]
    ) -> None:
        here = os.getcwd()
        self.file = file
        self.in_file = table
        self.root = os.path.realpath(os.path.dirname(file)) if file else here
        self._layers = ((self.root, table), (here, overrides))
        merged = {**table, **overrides}
        self.selected = select_rules([table, overrides])
        self.infer: bool = merged.get("infer", False)
        self.check_unannotated: bool = self.infer or merged.get("check-unannotated", False)
        self.names: Mapping[str, str] = merged.get("names", {})
        self._glossary: Mapping[str, str] = merged.get("glossary", {})
        self.glossary = self._read_glossary(None if "glossary" in overrides else file)
        self.force_exclude: bool = merged.get("force-exclude", False)
        self.tracked_only: bool = merged.get("tracked-only", False)
        self.baseline = self._path("baseline")
        self.units: Mapping[str, object] = merged.get("units", {})
        self.search_path = self._folders("search-path")
        self.stub_paths = self._folders("stub-paths")
        self.excludes = [Patterns(base, layer.get("exclude", ())) for base, layer in self._layers]
        self._per_file = [
            (Patterns(base, [pattern]), codes_of(selectors))
            for base, layer in self._layers
            for pattern, selectors in layer.get("per-file-ignores", {}).items()
        ]
        # These steer a whole run of the command, and no finding depends on them.
        self.output_format: str | None = merged.get("output-format")
        self.jobs: int | None = merged.get("jobs")
        self.cache_dir = self._path("cache-dir") or os.path.join(self.root, _CACHE_FOLDER)
        self.no_cache: bool = merged.get("no-cache", False)
        self.exit_zero: bool = merged.get("exit-zero", False)
        self.fix: bool = merged.get("fix", False)
        self.diff: bool = merged.get("diff", False)
        self.unsafe_fixes: bool = merged.get("unsafe-fixes", False)
        self.fail_under: float | None = merged.get("fail-under")

    def rules_for(self, path: str) -> frozenset[str]:
        """The codes that are on for a file, by its canonical path."""
        off = (codes for patterns, codes in self._per_file if patterns.verdict(path))
        return self.selected.difference(*off)

    def in_force(self) -> dict[str, object]:
        """Each setting's value by its key. `select` holds the outcome of all that select rules."""
        values = {key: getattr(self, key.replace("-", "_"), None) for key in SETTINGS}
        for key in ("extend-select", "ignore", "strict"):
            del values[key]
        return values | {
            "select": sorted(self.selected),
            "glossary": self._glossary,
            "per-file-ignores": self.in_file.get("per-file-ignores", {}),
            "exclude": [entry for _, layer in self._layers for entry in layer.get("exclude", ())],
        }

    @cached_property
    def catalogue(self) -> Catalogue:
        """The units, with the project's own. Raises SettingsError for any wrong unit."""
        from si_lint.units.catalogue import default_catalogue
        from si_lint.units.errors import UnitError
        from si_lint.units.parser import parse_unit

        catalogue = default_catalogue()
        try:
            catalogue = catalogue.with_units(self.units) if self.units else catalogue
        except UnitError as error:
            raise self._wrong_table("units", error.message) from None
        for table, units in (("names", self.names), ("glossary", self._glossary)):
            for name, unit in units.items():
                try:
                    if unit and parse_unit(unit, catalogue).variables and table == "glossary":
                        raise UnitError("a unit variable has a meaning only in a signature")
                except UnitError as error:
                    hint = f"; did you mean `{error.suggestion}`?" if error.suggestion else ""
                    raise self._wrong_table(table, f"`{name}`: {error.message}{hint}") from None
        return catalogue

    def require_valid_units(self) -> None:
        """A wrong unit is an error even if no file needs it. Raises SettingsError."""
        if self.units or self.names or self._glossary:
            _ = self.catalogue

    def _read_glossary(self, file: str | None) -> Glossary | None:
        if not self._glossary:
            return None
        text = ""
        with suppress(SourceError):  # the text only gives the entries their places
            text = read_bytes(file).decode("utf-8-sig", "replace") if file else ""
        return Glossary(self._glossary, file, text)

    def _wrong_table(self, key: str, cause: str) -> SettingsError:
        where = f"{shown(self.file)}: " if self.file else ""
        return SettingsError(f"{where}[tool.si-lint.{key}]: {' '.join(cause.splitlines())}")

    def _path(self, key: str) -> str | None:
        """Absolute, and with its folder resolved like that of any file the engine knows."""
        for base, layer in reversed(self._layers):
            if key in layer:
                entry: str | None = layer[key]
                if entry is None:
                    return None
                folder, name = os.path.split(os.path.join(base, os.path.expanduser(entry)))
                return os.path.normpath(os.path.join(os.path.realpath(folder), name))
        return None

    def _folders(self, key: str) -> tuple[str, ...]:
        folders = []
        for base, layer in reversed(self._layers):
            for entry in layer.get(key, ()):
                folder = os.path.realpath(os.path.join(base, os.path.expanduser(entry)))
                if not os.path.isdir(folder):
                    in_file = self.file and layer is self._layers[0][1]
                    where = f"{shown(self.file or '')}: `{key}`" if in_file else f"--{key}"
                    raise SettingsError(f"{where} has {entry!r}, which is not a directory")
                folders.append(folder)
        return tuple(folders)


class SettingsFinder:
    """Finds the nearest pyproject.toml that has a `[tool.si-lint]`, once for each folder."""

    def __init__(self, overrides: Mapping[str, object], config: str | None) -> None:
        self._overrides = overrides
        self._config = config and os.path.abspath(config)
        self._by_folder: dict[str, Settings] = {}

    def for_folder(self, folder: str) -> Settings:
        if self._config:
            return self._fallback
        if folder in self._by_folder:
            return self._by_folder[folder]
        passed = []
        for step in upwards(folder):
            passed.append(step)
            settings = self._by_folder.get(step) or self._made_in(step)
            # What lies above a repository is no part of it, and differs between its clones.
            if settings or os.path.lexists(os.path.join(step, ".git")):
                break
        settings = settings or self._fallback
        self._by_folder.update(dict.fromkeys(passed, settings))
        return settings

    def _made_in(self, folder: str) -> Settings | None:
        file = os.path.join(folder, "pyproject.toml")
        table = read_table(file) if os.path.isfile(file) else None
        return None if table is None else self._build(file, table)

    @cached_property
    def _fallback(self) -> Settings:
        table = read_table(self._config, named=True) if self._config else None
        return self._build(self._config, table or {})

    def _build(self, file: str | None, table: Mapping[str, object]) -> Settings:
        return Settings(file, validate(table, file), validate(self._overrides, None))
