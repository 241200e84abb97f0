"""A module's text as LibCST statements, parsed in chunks so that an edit reparses little."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import cast

import libcst as cst

from si_lint.source import limits
from si_lint.source.chunks import chunk_bounds, method_bounds
from si_lint.source.deep_stack import on_deep_stack
from si_lint.source.errors import PAST_LIMIT, SourceError
from si_lint.source.grammar import parse_module
from si_lint.source.lexing import mask
from si_lint.source.lines import LineIndex, unify_line_ends
from si_lint.source.positions import node_offsets
from si_lint.source.spans import Span
from si_lint.source.syntax import nodes_in

# Methods parse under this line with their indentation as it is.
_BLOCK = "if 1:\n"


class _Chunk:
    """Some statements. It does not know its place, so it survives edits elsewhere."""

    def __init__(self, text: str, code: str) -> None:
        self.text, self.code_lines = text, code.count("\n")
        self.module = parse_module(text)

    @cached_property
    def ids(self) -> list[int]:
        return list(map(id, nodes_in(self.module.body)))

    @cached_property
    def offsets(self) -> dict[int, tuple[int, int]]:
        return on_deep_stack(lambda: node_offsets(self.module, self.text))


# A chunk, after the offset in the file at which its text would start.
_Placed = tuple[int, _Chunk]


class ParsedSource:
    """The top-level statements of a file, and the place of any node in them."""

    def __init__(self, path: str, text: str, groups: list[list[_Placed]]) -> None:
        self.path = path
        self.text = text
        # The nodes that span several chunks, each with the nodes that start and end it.
        self._joined: dict[int, tuple[cst.CSTNode, cst.CSTNode]] = {}
        self.statements = tuple(node for group in groups for node in self._statements_of(group))
        self._chunks = [placed for group in groups for placed in group]
        self._unindexed = iter(self._chunks)
        self._homes: dict[int, _Placed] = {}

    def _statements_of(self, group: list[_Placed]) -> Sequence[cst.BaseStatement]:
        first, *others = (chunk.module.body for _, chunk in group)
        if not others:
            return first
        head, *blocks = (cast(cst.ClassDef, body[0]) for body in (first, *others))
        members = [member for part in (head, *blocks) for member in part.body.body]
        whole = head.with_changes(body=head.body.with_changes(body=members))
        self._joined[id(whole)] = head, blocks[-1]
        self._joined[id(whole.body)] = head.body, blocks[-1]
        return [whole]

    @cached_property
    def code_lines(self) -> int:
        """A measure of the memory that the tree takes, to which docstrings add next to nothing."""
        return sum(chunk.code_lines for _, chunk in self._chunks)

    def span(self, node: cst.CSTNode) -> Span:
        """Where the node is, without its own parentheses. KeyError for another file's node."""
        first, last = self._joined.get(id(node), (node, node))
        lines: LineIndex = self._unified_lines
        return lines.span(self._offsets(first)[0], self._offsets(last)[1])

    def _offsets(self, node: cst.CSTNode) -> tuple[int, int]:
        while id(node) not in self._homes:
            home = next(self._unindexed, None)
            if home is None:
                raise KeyError(f"this {type(node).__name__} is not a node of {self.path}")
            self._homes.update(dict.fromkeys(home[1].ids, home))
        base, chunk = self._homes[id(node)]
        start, end = chunk.offsets[id(node)]
        return base + start, base + end

    def text_at(self, span: Span) -> str:
        start, end = self._lines.offsets(span)
        return self.text[start:end]

    @cached_property
    def _lines(self) -> LineIndex:
        return LineIndex(self.text)

    @cached_property
    def _unified_lines(self) -> LineIndex:
        return LineIndex(unify_line_ends(self.text)) if "\r" in self.text else self._lines


def parse_source(path: str, text: str, previous: ParsedSource | None = None) -> ParsedSource:
    """Parse a module, taking unchanged chunks, node for node, from an earlier parse of it."""
    if previous is not None and previous.text == text and previous.path == path:
        return previous
    groups = on_deep_stack(lambda: _parse_chunks(unify_line_ends(text), previous))
    return ParsedSource(path, text, groups)


class _Supply:
    """Each old chunk is used at most once, so that no node stands in two places."""

    def __init__(self, previous: ParsedSource | None) -> None:
        self._spare: dict[str, list[_Chunk]] = {}
        for _, chunk in reversed(previous._chunks) if previous else ():
            self._spare.setdefault(chunk.text, []).append(chunk)

    def has(self, text: str) -> bool:
        return bool(self._spare.get(text))

    def chunk(self, text: str, code: str) -> _Chunk:
        return self._spare[text].pop() if self.has(text) else _Chunk(text, code)


def _parse_chunks(text: str, previous: ParsedSource | None) -> list[list[_Placed]]:
    supply, code = _Supply(previous), mask(text)
    limits.check_file_size(code)
    bounds = chunk_bounds(code)

    def chunk(start: int, end: int, lead: str = "") -> _Placed:
        if not supply.has(part := lead + text[start:end]):
            limits.check_statements(text, code, start, end)
        return start - len(lead), supply.chunk(part, code[start:end])

    def by_methods(start: int, end: int) -> list[_Placed] | None:
        cuts = method_bounds(code[start:end])
        if len(cuts) == 1:
            return None
        try:
            group = [chunk(start + a, start + b, _BLOCK if a else "") for a, b in cuts]
        except SourceError:
            return None
        kinds = [[type(node) for node in part.module.body] for _, part in group]
        return group if kinds == [[cst.ClassDef], *[[cst.If]] * (len(group) - 1)] else None

    try:
        return [by_methods(start, end) or [chunk(start, end)] for start, end in bounds]
    except SourceError as error:
        if len(bounds) == 1 or error.code == PAST_LIMIT:
            raise
    # Only the whole text tells a syntax error from a bad cut, and gives the error's true place.
    for start, end in bounds:
        limits.check_statements(text, code, start, end)
    return [[(0, _Chunk(text, code))]]
