"""Where nodes lie, worked out on demand for one chunk."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import libcst as cst
from libcst._nodes.internal import CodegenState

_LAYOUT = " \t\f\n\\"
Offsets = dict[int, tuple[int, int]]


def node_offsets(module: cst.Module, text: str, until: cst.CSTNode | None = None) -> Offsets:
    """The start and end in `text` of each node, by `id`. It stops at `until`, if given."""
    try:
        return _Tracker(module, text, until).follow()
    except RecursionError:
        kind: Any = cst.CSTNode
        original, kind._codegen = kind._codegen, _codegen_without_c_frames
        try:
            return _Tracker(module, text, until).follow()
        finally:
            kind._codegen = original


def _codegen_without_c_frames(node: cst.CSTNode, state: CodegenState, **options: object) -> None:
    """LibCST's `_codegen`, but calling a plain function instead of a bound method.

    Since Python 3.12, such method calls have a fixed depth limit. A sum of 1,000 terms exceeds it.
    """
    state.before_codegen(node)
    type(node)._codegen_impl(node, state, **options)
    state.after_codegen(node)


class _StopNodeReached(Exception):
    pass


class _Tracker(CodegenState):
    """Follows LibCST's code generator, and finds each token that it emits in the real text.

    Adding up the tokens' lengths would drift, since LibCST drops some whitespace (a form feed, the
    blank in `except E :`) and a chunk may have been reworded to get it parsed.
    """

    def __init__(self, module: cst.Module, text: str, until: cst.CSTNode | None) -> None:
        super().__init__(module.default_indent, module.default_newline)
        self._module, self._text, self._until = module, text, until
        self._starts: list[int] = []
        self._ends = [0]
        self._entered: list[int] = []
        self._syntactic: list[tuple[cst.CSTNode, int, cst.CSTNode | None, cst.CSTNode | None]] = []
        # For each node, its first token and the one past its last.
        self._ranges: dict[int, tuple[int, int]] = {}

    def follow(self) -> Offsets:
        with suppress(_StopNodeReached):
            self._module._codegen(self)
        starts, ends = self._starts, self._ends
        return {
            node: (starts[first] if first < past else ends[past], ends[past])
            for node, (first, past) in self._ranges.items()
        }

    def add_token(self, value: str) -> None:
        if value.strip(_LAYOUT):
            cursor = self._ends[-1]
            start = self._text.find(value, cursor)
            if start < 0:
                start, value = cursor, ""
            self._starts.append(start)
            self._ends.append(start + len(value))

    def add_indent_tokens(self) -> None:
        pass

    def pop_trailing_newline(self) -> None:
        pass

    def before_codegen(self, node: cst.CSTNode) -> None:
        if node is self._until:
            raise _StopNodeReached
        self._entered.append(len(self._starts))

    def after_codegen(self, node: cst.CSTNode) -> None:
        self._ranges.setdefault(id(node), (self._entered.pop(), len(self._starts)))

    def record_syntactic_position(
        self,
        node: cst.CSTNode,
        *,
        start_node: cst.CSTNode | None = None,
        end_node: cst.CSTNode | None = None,
    ) -> Any:
        self._syntactic.append((node, len(self._starts), start_node, end_node))
        return self

    def __enter__(self) -> None:
        pass

    def __exit__(self, failure: object, *details: object) -> None:
        node, first, start_node, end_node = self._syntactic.pop()
        if failure is None:
            self._ranges[id(node)] = (
                first if start_node is None else self._ranges[id(start_node)][0],
                len(self._starts) if end_node is None else self._ranges[id(end_node)][1],
            )
