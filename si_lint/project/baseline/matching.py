"""Hides the findings that a baseline lists. It comes after the cache, which holds them all."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple
from unicodedata import normalize

from si_lint.project.baseline.storage import DEPTHS, Entry, NoBaseline, parse
from si_lint.project.configuration.options import shown
from si_lint.project.configuration.settings import Settings
from si_lint.project.engine import Engine
from si_lint.project.errors import SettingsError
from si_lint.project.reports import RunReport, is_failure
from si_lint.source.errors import SourceError
from si_lint.source.folders import is_within, relative_path
from si_lint.source.landmarks import Landmarks

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding

# Generated code has lines of many thousands of characters.
_LONGEST_SOURCE = 200
_FORMATTING = str.maketrans("'", '"', "()")


class Baseline:
    def __init__(self, file: str, entries: Iterable[Entry]) -> None:
        self.file = file
        self._folder = os.path.dirname(file)
        self.by_name: dict[str, list[Entry]] = {}
        for entry in entries:
            self.by_name.setdefault(entry.path, []).append(entry)
        self._spellings = {_composed(name): name for name in self.by_name}

    def name_of(self, canonical: str) -> str:
        name = relative_path(canonical, self._folder).replace(os.sep, "/")
        return name if name in self.by_name else self._spellings.get(_composed(name), name)

    def entries_of(self, canonical: str) -> list[Entry]:
        return self.by_name.get(self.name_of(canonical), [])

    def deleted_names(self, searched: Iterable[str]) -> Iterator[str]:
        """The listed files that are gone from the folders of a run."""
        folders = [os.path.realpath(path) for path in searched if os.path.isdir(path)]
        for name in self.by_name:
            path = os.path.normpath(os.path.join(self._folder, name))
            spellings = (path, _composed(path), normalize("NFD", path))
            if any(is_within(path, folder) for folder in folders):
                if not any(map(os.path.lexists, spellings)):
                    yield name


class Comparison(NamedTuple):
    """One file's findings against its entries."""

    new: list[Finding]
    mended: list[Entry]
    # Entries that this run could not find again: their rule was off, or they need `--infer` or
    # `--check-unannotated`.
    untried: list[Entry]


def read_baseline(engine: Engine, file: str) -> Baseline:
    """Raises SettingsError. It reads through the engine, so a host watches it like a source."""
    try:
        return _parsed(file, engine.text_of(file))
    except SourceError as error:
        # The advice that follows is for Python source.
        cause = error.message.partition(", or name its encoding")[0]
        if not os.path.lexists(file):
            cause = "there is no such file; `si-lint --write-baseline` makes it"
    except NoBaseline as error:
        cause = str(error)
    raise SettingsError(f"{shown(file)}: cannot be used as a baseline: {cause}")


@lru_cache(maxsize=8)
def _parsed(file: str, text: str) -> Baseline:
    return Baseline(file, parse(text))


def known_entries(engine: Engine, path: str) -> list[Entry]:
    """What the file's baseline says of it. Raises SettingsError."""
    file = engine.settings_for(path).baseline
    return read_baseline(engine, file).entries_of(engine.canonical(path)) if file else []


def new_findings(
    engine: Engine, path: str, findings: Sequence[Finding], text: str | bytes | None = None
) -> tuple[Finding, ...]:
    """`text` is what was checked, if that was not the file. Raises SettingsError."""
    return tuple(compare(engine, path, findings, known_entries(engine, path), text).new)


def without_known(engine: Engine, report: RunReport, searched: Sequence[str]) -> RunReport:
    """The run with its new findings alone, and a count of the known and the mended."""
    files = {engine.settings_for(path).baseline for path in report.files}
    baselines = [read_baseline(engine, file) for file in sorted(filter(None, files))]
    if not baselines:
        return report
    new: list[Finding] = []
    mended = sum(len(b.by_name[name]) for b in baselines for name in b.deleted_names(searched))
    for path, findings in report.by_file().items():
        comparison = compare(engine, path, findings, known_entries(engine, path))
        new += comparison.new
        mended += len(comparison.mended)
    known = len(report.findings) - len(new)
    return report._replace(findings=tuple(new), known=known, mended=mended)


def compare(
    engine: Engine,
    path: str,
    findings: Sequence[Finding],
    entries: Sequence[Entry],
    text: str | bytes | None = None,
) -> Comparison:
    """Each entry hides one finding, so a second identical fault is new."""
    if not entries:
        return Comparison(list(findings), [], [])
    texts = engine if text is None else Engine(read=lambda _: text)
    new, spare = _pair_off(texts, path, findings, entries)
    settings = engine.settings_for(path)
    failed = any(is_failure(finding.code) for finding in findings)
    rules = frozenset() if failed else settings.rules_for(engine.canonical(path))
    depths = DEPTHS[: DEPTHS.index(depth_of(settings)) + 1]
    comparison = Comparison(new, [], [])
    for entry in spare:
        was_tried = entry.code in rules and entry.depth in depths
        (comparison.mended if was_tried else comparison.untried).append(entry)
    return comparison


def depth_of(settings: Settings) -> str:
    return DEPTHS[2 if settings.infer else 1 if settings.check_unannotated else 0]


def entries_for(
    engine: Engine, path: str, findings: Sequence[Finding], name: str = "", depth: str = ""
) -> Iterator[Entry | None]:
    """An entry for each finding, or None for an unchecked file, which no baseline may hide."""
    landmarks = cache(lambda cell: Landmarks(engine.text_of(path, cell)))
    for finding in findings:
        if is_failure(finding.code):
            yield None
            continue
        placed = engine.in_its_cell(path, finding)
        marks = landmarks(placed.cell)
        source = marks.code(placed.line)[:_LONGEST_SOURCE]
        yield Entry(name, finding.code, marks.scope(placed.line), source, depth)


def _pair_off(
    texts: Engine, path: str, findings: Sequence[Finding], entries: Sequence[Entry]
) -> tuple[list[Finding], list[Entry]]:
    """The findings without an entry, and the entries without a finding."""
    spare: dict[tuple[str, ...], list[Entry]] = {}
    for entry in entries:
        spare.setdefault((_composed(entry.scope), *_match_key(entry)), []).append(entry)
    left = [
        (finding, found)
        for finding, found in zip(findings, entries_for(texts, path, findings), strict=True)
        if not (found and _take(spare, (_composed(found.scope), *_match_key(found))))
    ]
    if any(found for _, found in left) and any(spare.values()):
        # An entry whose function is gone may match anywhere: the function may have been renamed.
        scopes = set(map(_composed, Landmarks(texts.text_of(path)).scopes))
        for key in [key for key in spare if key[0] not in scopes]:
            spare.setdefault(key[1:], []).extend(spare.pop(key))
        left = [pair for pair in left if not (pair[1] and _take(spare, _match_key(pair[1])))]
    return [finding for finding, _ in left], [e for group in spare.values() for e in group]


def _match_key(entry: Entry) -> tuple[str, str]:
    """The entry's rule and code, without the spaces, quotes and brackets a formatter changes."""
    return entry.code, "".join(_composed(entry.source).split()).translate(_FORMATTING).rstrip(",")


def _composed(text: str) -> str:
    """macOS may write `ö` as two characters where other systems write one."""
    return normalize("NFC", text)


def _take(spare: dict[tuple[str, ...], list[Entry]], key: tuple[str, ...]) -> Entry | None:
    return spare[key].pop() if spare.get(key) else None
