"""A module's text as LibCST statements, parsed in chunks so that an edit reparses little."""

from __future__ import annotations

from functools import cached_property

import libcst as cst

from si_lint.source import limits
from si_lint.source.chunks import chunk_bounds
from si_lint.source.deep_stack import on_deep_stack
from si_lint.source.errors import SourceError
from si_lint.source.grammar import parse_module
from si_lint.source.lexing import mask
from si_lint.source.lines import LineIndex, unify_line_ends
from si_lint.source.positions import node_ids, node_offsets
from si_lint.source.spans import Span


class _Chunk:
    """Some top-level statements. It does not know its place, so it survives edits elsewhere."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.module = parse_module(text)

    @cached_property
    def ids(self) -> list[int]:
        return node_ids(self.module.body)

    @cached_property
    def offsets(self) -> dict[int, tuple[int, int]]:
        return on_deep_stack(lambda: node_offsets(self.module, self.text))


class ParsedSource:
    """The top-level statements of a file, and the place of any node in them."""

    def __init__(self, path: str, text: str, chunks: list[tuple[int, _Chunk]]) -> None:
        self.path = path
        self.text = text
        self.statements = tuple(node for _, chunk in chunks for node in chunk.module.body)
        self._chunks = chunks
        self._unindexed = iter(chunks)
        self._homes: dict[int, tuple[int, _Chunk]] = {}

    def span(self, node: cst.CSTNode) -> Span:
        """Where the node is, without its own parentheses. KeyError for another file's node."""
        while id(node) not in self._homes:
            home = next(self._unindexed, None)
            if home is None:
                raise KeyError(f"this {type(node).__name__} is not a node of {self.path}")
            self._homes.update(dict.fromkeys(home[1].ids, home))
        base, chunk = self._homes[id(node)]
        start, end = chunk.offsets[id(node)]
        return self._unified_lines.span(base + start, base + end)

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
    chunks = on_deep_stack(lambda: _parse_chunks(unify_line_ends(text), previous))
    return ParsedSource(path, text, chunks)


def _parse_chunks(text: str, previous: ParsedSource | None) -> list[tuple[int, _Chunk]]:
    # Each old chunk is used at most once, so that no node stands in two places.
    spare: dict[str, list[_Chunk]] = {}
    for _, chunk in reversed(previous._chunks) if previous else ():
        spare.setdefault(chunk.text, []).append(chunk)
    code = mask(text)
    limits.check_file_size(code)
    bounds = chunk_bounds(code)
    for start, end in bounds:
        if text[start:end] not in spare:
            limits.check_statements(text, code, start, end)
    chunks = []
    for start, end in bounds:
        part = text[start:end]
        try:
            chunks.append((start, spare[part].pop() if spare.get(part) else _Chunk(part)))
        except SourceError:
            if len(bounds) == 1:
                raise
            break
    else:
        return chunks
    # Only the whole text tells a syntax error from a bad cut, and gives the error's true place.
    chunks.clear()
    return [(0, _Chunk(text))]
