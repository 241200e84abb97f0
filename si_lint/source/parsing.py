"""A module's text as LibCST statements, parsed in chunks.

An edit reparses one chunk, and of an imported module only the chunks that are used are parsed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import cast

import libcst as cst

from si_lint.lazy import lazy
from si_lint.source import limits
from si_lint.source.chunks import chunk_bounds, method_bounds, names_bound
from si_lint.source.deep_stack import on_deep_stack
from si_lint.source.errors import PAST_LIMIT, SourceError
from si_lint.source.grammar import parse_module
from si_lint.source.lexing import mask
from si_lint.source.lines import LineIndex, unify_line_ends
from si_lint.source.positions import Offsets, node_offsets
from si_lint.source.spans import Span
from si_lint.source.syntax import nodes_in, statements_in

# Put before a method, this line lets it be parsed with its indentation unchanged.
_BLOCK = "if 1:\n"


class _Chunk:
    """Parsed statements. It holds no offset in the file, so edits elsewhere leave it valid."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.module = module = parse_module(text)
        # LibCST gives the comments over a first statement to the module.
        if module.header and module.body and type(module.body[0]) is cst.SimpleStatementLine:
            first = module.body[0].with_changes(leading_lines=module.header)
            self.module = module.with_changes(header=(), body=(first, *module.body[1:]))

    @lazy
    def ids(self) -> list[int]:
        return list(map(id, nodes_in(self.module.body)))

    def offsets_of(self, node: cst.CSTNode) -> tuple[int, int]:
        return self._head_offsets.get(id(node)) or self._offsets[id(node)]

    @lazy
    def _head_offsets(self) -> Offsets:
        """The offsets up to the first function's body, since often only its signature is needed."""
        statements = statements_in(self.module.body, nested=True)
        body = next((s.body for s in statements if type(s) is cst.FunctionDef), None)
        return on_deep_stack(lambda: node_offsets(self.module, self.text, body)) if body else {}

    @lazy
    def _offsets(self) -> Offsets:
        return on_deep_stack(lambda: node_offsets(self.module, self.text))


# The offset in the file at which a chunk's text starts, and the chunk.
_Placed = tuple[int, _Chunk]
# Reusable chunks of an earlier parse, by text. Each is used once, since a node has one position.
_Spares = dict[str, list[_Chunk]]


class Part:
    """Some top-level statements, which are parsed when they are first asked for."""

    def __init__(self, text: str, code: str, start: int, end: int) -> None:
        """`text` is the whole file's, and `code` is that masked."""
        self._text, self._code, self._start, self._end = text, code, start, end
        self.chunks: list[_Placed] = []
        self.error: SourceError | None = None
        # The nodes that span several chunks, each with the nodes that start and end it.
        self.joined: dict[int, tuple[cst.CSTNode, cst.CSTNode]] = {}

    @lazy
    def names(self) -> list[str] | None:
        """The names that it binds, if its text alone tells."""
        return names_bound(self._code[self._start : self._end])

    def has_code(self, word: str) -> bool:
        return self._code.find(word, self._start, self._end) >= 0

    @lazy
    def statements(self) -> Sequence[cst.BaseStatement]:
        """Empty if the part does not parse, and then `error` is set."""
        on_deep_stack(lambda: self.parse({}))
        if len(self.chunks) < 2:
            return self.chunks[0][1].module.body if self.chunks else ()
        head, *blocks = (cast(cst.ClassDef, chunk.module.body[0]) for _, chunk in self.chunks)
        members = [member for part in (head, *blocks) for member in part.body.body]
        whole = head.with_changes(body=head.body.with_changes(body=members))
        self.joined = {id(whole): (head, blocks[-1]), id(whole.body): (head.body, blocks[-1])}
        return [whole]

    def parse(self, spares: _Spares) -> None:
        if self.chunks or self.error:
            return
        try:
            self.chunks = self._by_methods(spares) or [self._chunk(self._start, self._end, spares)]
        except SourceError as error:
            self.error = error.with_traceback(None)

    def _chunk(self, start: int, end: int, spares: _Spares, lead: str = "") -> _Placed:
        if alike := spares.get(text := lead + self._text[start:end]):
            return start - len(lead), alike.pop()
        limits.check_statements(self._text, self._code, start, end)
        return start - len(lead), _Chunk(text)

    def _by_methods(self, spares: _Spares) -> list[_Placed] | None:
        start = self._start
        cuts = method_bounds(self._code[start : self._end])
        if len(cuts) == 1:
            return None
        try:
            group = [self._chunk(start + a, start + b, spares, _BLOCK * bool(a)) for a, b in cuts]
        except SourceError:
            return None
        kinds = [[type(node) for node in part.module.body] for _, part in group]
        return group if kinds == [[cst.ClassDef], *[[cst.If]] * (len(group) - 1)] else None


class ParsedSource:
    """The top-level statements of a file, and the place of any node in them."""

    def __init__(self, path: str, text: str, code: str, parts: list[Part]) -> None:
        self.path, self.text, self.parts = path, text, parts
        self._code = code
        # A measure of the memory that the tree takes, to which docstrings add next to nothing.
        self.code_lines = code.count("\n")
        self._unindexed = dict.fromkeys(parts)
        self._homes: dict[int, _Placed] = {}

    @lazy
    def statements(self) -> tuple[cst.BaseStatement, ...]:
        return on_deep_stack(lambda: tuple(s for part in self.parts for s in part.statements))

    def completed(self) -> ParsedSource:
        """With every part parsed. Raises SourceError."""
        _ = self.statements
        error = next((part.error for part in self.parts if part.error), None)
        if error is None:
            return self
        if len(self.parts) == 1 or error.code == PAST_LIMIT:
            raise error.with_traceback(None)
        # Parse the whole file: the chunks may be cut wrongly, and an error needs its position.
        text, code = unify_line_ends(self.text), self._code
        for start, end in chunk_bounds(code):
            limits.check_statements(text, code, start, end)
        whole = Part(text, code, 0, len(text))
        whole.chunks = [(0, on_deep_stack(lambda: _Chunk(text)))]
        return ParsedSource(self.path, self.text, code, [whole])

    def span(self, node: cst.CSTNode) -> Span:
        """Where the node is, without its own parentheses. KeyError for another file's node."""
        first = last = node
        if type(node) is cst.ClassDef or type(node) is cst.IndentedBlock:
            joined = (part.joined[id(node)] for part in self.parts if id(node) in part.joined)
            first, last = next(joined, (node, node))
        lines: LineIndex = self._unified_lines
        return lines.span(self._offsets(first)[0], self._offsets(last)[1])

    def holds(self, node: cst.CSTNode) -> bool:
        return id(node) in self._homes or any(id(node) in self._homes for _ in self._index())

    def _offsets(self, node: cst.CSTNode) -> tuple[int, int]:
        if not self.holds(node):
            raise KeyError(f"this {type(node).__name__} is not a node of {self.path}")
        base, chunk = self._homes[id(node)]
        start, end = chunk.offsets_of(node)
        return base + start, base + end

    def _index(self) -> Iterator[None]:
        """At each step, record which chunk each node of one more parsed part lies in."""
        while part := next((part for part in self._unindexed if part.chunks), None):
            del self._unindexed[part]
            for home in part.chunks:
                self._homes.update(dict.fromkeys(home[1].ids, home))
            yield

    def statements_near(self, word: str) -> Iterator[cst.CSTNode]:
        """All statements, at any depth, of the parsed chunks that contain the word."""
        pattern = re.compile(rf"\b{re.escape(word)}\b")
        for chunk in (chunk for part in self.parts for _, chunk in part.chunks):
            if word in chunk.text and pattern.search(chunk.text):
                yield from statements_in(chunk.module.body, nested=True)

    def text_at(self, span: Span) -> str:
        start, end = self._lines.offsets(span)
        return self.text[start:end]

    @lazy
    def _lines(self) -> LineIndex:
        return LineIndex(self.text)

    @lazy
    def _unified_lines(self) -> LineIndex:
        return LineIndex(unify_line_ends(self.text)) if "\r" in self.text else self._lines


def parse_source(path: str, text: str, previous: ParsedSource | None = None) -> ParsedSource:
    """Parse a module, taking unchanged chunks, node for node, from an earlier parse of it."""
    return open_source(path, text, previous).completed()


def open_source(path: str, text: str, previous: ParsedSource | None = None) -> ParsedSource:
    """Parse as much of a module as it takes to know its names. Raises SourceError for that."""
    if previous is not None and previous.text == text and previous.path == path:
        return previous
    unified = unify_line_ends(text)
    limits.check_file_size(code := mask(unified))
    parts = [Part(unified, code, start, end) for start, end in chunk_bounds(code)]
    used = [part for part in previous.parts if part.chunks] if previous else []
    used_names = {name for part in used for name in part.names or ()}
    spares: _Spares = {}
    for _, chunk in reversed([placed for part in used for placed in part.chunks]):
        spares.setdefault(chunk.text, []).append(chunk)

    def parse_what_is_needed() -> None:
        for part in parts:
            if not part.names or not used_names.isdisjoint(part.names):
                part.parse(spares)

    on_deep_stack(parse_what_is_needed)
    source = ParsedSource(path, text, code, parts)
    return source.completed() if any(p.error and p.names is None for p in parts) else source
