"""Getting names from `typing` into a module, without hiding or being hidden by another."""

from __future__ import annotations

import re
import sys
from collections.abc import Collection, Sequence, Set
from itertools import takewhile
from typing import Any

import libcst as cst

from si_lint.adoption.module_text import ModuleText
from si_lint.analysis.symbols.namespaces import imported_name
from si_lint.source import syntax
from si_lint.source.spans import Edit, Span

TYPING_NAMES = ("Annotated", "Any", "ClassVar")
_HEADER = re.compile(r"^#!|coding[:=]|copyright|licen[cs]e|noqa|mypy|type:|pylint|ruff|///", re.I)
_WIDEST_LINE = 79


def _small_statements(line: cst.CSTNode) -> list[cst.CSTNode]:
    return list(line.body) if type(line) is cst.SimpleStatementLine else []


def _source_of(statement: cst.CSTNode) -> str:
    """The module that an import statement names first."""
    if type(statement) is cst.ImportFrom:
        return "." * len(statement.relative) + (syntax.dotted_name(statement.module) or "")
    return (
        syntax.dotted_name(statement.names[0].name) or "" if type(statement) is cst.Import else ""
    )


def _is_star(statement: cst.CSTNode) -> bool:
    is_star = type(statement) is cst.ImportFrom and isinstance(statement.names, cst.ImportStar)
    return is_star and _source_of(statement) != "typing"


def _is_preamble(line: cst.CSTNode) -> bool:
    first = next(iter(_small_statements(line)), None)
    return type(first) in (cst.Import, cst.ImportFrom) or (
        type(first) is cst.Expr and isinstance(first.value, cst.BaseString)
    )


class TypingImports:
    """Plain data about one module's imports. `first_use` is the line of its first slot."""

    def __init__(self, view: ModuleText, first_use: int) -> None:
        span = view.source.span

        def is_early(line: cst.CSTNode) -> bool:
            """Definitions always count: their end is slow to find, and they give no import."""
            return type(line) in syntax.DEFINITIONS or span(line).end_line < first_use

        lines = list(takewhile(is_early, view.source.statements))
        stars = [s for s in syntax.statements_in(view.source.statements) if _is_star(s)]
        last_star = span(stars[-1]).end_line if stars else 0
        self._exports_all = not view.binders("__all__")
        self._words = frozenset(re.findall(r"(?<![\w.])_*(?:Annotated|Any|ClassVar)\b", view.code))
        # The names that are imported already, under their spellings here.
        self._present: dict[str, str] = {}
        # A one-line import that can take more names: its room, and the places of its names.
        self._listed: tuple[int, list[tuple[str, Span]]] | None = None
        for statement in (small for line in lines for small in _small_statements(line)):
            if type(statement) is cst.ImportFrom and not isinstance(
                statement.names, cst.ImportStar
            ):
                if _source_of(statement) in ("typing", "typing_extensions"):
                    self._note(view, statement, is_after_stars=span(statement).line > last_star)
        self._line, self._before, self._after = _place(view, lines, last_star)
        self._is_shadowed = last_star >= self._line
        # The names that this module would lose, if a star import brought in typing's.
        self.vulnerable = {
            name
            for name in TYPING_NAMES
            if stars and name in self._words and not _is_only_typings(view, name)
        }

    def as_json(self) -> object:
        return {k: sorted(v) if isinstance(v, Set) else v for k, v in vars(self).items()}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> TypingImports:
        imports = cls.__new__(cls)
        vars(imports).update(stored)
        imports._words, imports.vulnerable = frozenset(imports._words), set(imports.vulnerable)
        if imports._listed:
            room, places = imports._listed
            imports._listed = room, [(name, Span(*span)) for name, span in places]
        return imports

    def _note(self, view: ModuleText, statement: cst.ImportFrom, *, is_after_stars: bool) -> None:
        assert not isinstance(statement.names, cst.ImportStar)
        for alias in statement.names:
            name, spelling = syntax.dotted_name(alias.name) or "", imported_name(alias)
            if name in TYPING_NAMES and view.times_bound(spelling) == 1:
                if is_after_stars or spelling.startswith("_"):
                    self._present[name] = spelling
        span = view.source.span(statement)
        if is_after_stars and span.line == span.end_line and _source_of(statement) == "typing":
            places = [
                (syntax.dotted_name(alias.name) or "", view.source.span(alias.name))
                for alias in statement.names
            ]
            if not statement.lpar and not any(alias.asname for alias in statement.names):
                self._listed = _WIDEST_LINE - span.end_column + 1, places

    def provide(
        self, needed: Collection[str], vulnerable: Collection[str]
    ) -> tuple[dict[str, str], list[Edit]]:
        """The spelling of each name, and the edits that import those that are missing.

        `vulnerable` are the names that must not reach other modules through a star import.
        """
        spellings, missing = dict(self._present), []
        for name in sorted(set(needed) - set(spellings)):
            # A star import passes over a name that starts with an underscore.
            is_private = self._is_shadowed or (self._exports_all and name in vulnerable)
            spelling = "_" + name if is_private else name
            while spelling in self._words:
                spelling = "_" + spelling if spelling == name else spelling + "_"
            spellings[name] = spelling
            missing.append(name if spelling == name else f"{name} as {spelling}")
        if not missing:
            return spellings, []
        if self._listed and len(", ".join(missing)) + 2 <= self._listed[0]:
            return spellings, [_into_list(item, self._listed[1]) for item in missing]
        text = f"{self._before}from typing import {', '.join(missing)}\n{self._after}"
        return spellings, [Edit(Span(self._line, 1, self._line, 1), text)]


def _is_only_typings(view: ModuleText, name: str) -> bool:
    statements = view.binders(name)
    return bool(statements) and all(_source_of(s).startswith("typing") for s in statements)


def _into_list(item: str, listed: list[tuple[str, Span]]) -> Edit:
    for name, (line, column, _, _) in listed:
        if name > item and not name.isupper():
            return Edit(Span(line, column, line, column), f"{item}, ")
    _, _, line, column = listed[-1][1]
    return Edit(Span(line, column, line, column), f", {item}")


def _place(
    view: ModuleText, lines: Sequence[cst.BaseStatement], last_star: int
) -> tuple[int, str, str]:
    """The line of a new import, where isort would put it, and the blank lines around it."""
    span = view.source.span
    preamble = list(takewhile(_is_preamble, lines))
    anchor, is_among_standard = None, False
    for line in preamble:
        first = _small_statements(line)[0]
        source = _source_of(first)
        is_standard = source.partition(".")[0] in sys.stdlib_module_names and source != "__future__"
        comes_before = is_standard and (type(first) is cst.Import or source <= "typing")
        is_docstring = not source and anchor is None
        if is_docstring or source == "__future__" or comes_before or span(line).line <= last_star:
            anchor, is_among_standard = line, is_standard or _is_star(first)
    statements = view.source.statements
    following = statements[statements.index(anchor) + 1 if anchor else 0 :]
    if not statements:
        return 1, "", ""
    if anchor and (is_among_standard or not following):
        return span(anchor).end_line + 1, "", ""
    texts = view.text.split("\n")
    if anchor:
        number = span(anchor).end_line + 1
        return number, "\n", "\n" if texts[number - 1].strip() else ""
    number = _below_header(texts)
    is_definition = type(following[0]) in syntax.DEFINITIONS
    return number, "", "\n\n" if is_definition else "\n"


def _below_header(texts: list[str]) -> int:
    """The first line of code, or of the comment that is about it."""
    code = next(n for n, text in enumerate(texts) if text.strip() and text.lstrip()[0] != "#")
    start = code
    while start and texts[start - 1].startswith("#"):
        start -= 1
    is_header = any(_HEADER.search(text) for text in texts[start:code])
    return (code if is_header else start) + 1
