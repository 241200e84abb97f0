"""What lies around a node, which LibCST's nodes do not know."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence, Set
from functools import cache

import libcst as cst

_SCOPES = (cst.FunctionDef, cst.Lambda, cst.ClassDef)
_PUNCTUATION = frozenset(
    "lpar rpar lbracket rbracket lbrace rbrace comma semicolon dot equal operator colon"
    " first_colon second_colon header footer leading_lines lines_after_decorators".split()
)
_NODES = frozenset(
    kind for kind in vars(cst).values() if isinstance(kind, type) and cst.CSTNode in kind.__mro__
)


@cache
def _fields_of(kind: type) -> tuple[str, ...]:
    names: tuple[str, ...] = vars(kind)["__match_args__"]
    return tuple(name for name in names if name not in _PUNCTUATION and "whitespace" not in name)


def children_of(node: cst.CSTNode) -> list[cst.CSTNode]:
    """The parts of a node, without punctuation, and far faster than its own `children`."""
    found: list[cst.CSTNode] = []
    for name in _fields_of(type(node)):
        part = getattr(node, name)
        if type(part) in _NODES:
            found.append(part)
        elif type(part) is tuple or type(part) is list:
            found += part
    return found


def nodes_in(node: cst.CSTNode) -> Iterator[cst.CSTNode]:
    """The node and all below it, the shallowest first."""
    level = [node]
    while level:
        yield from level
        level = [child for parent in level for child in children_of(parent)]


class Outline:
    """Statements are indexed only as far as the last one that was asked about."""

    def __init__(
        self, statements: Sequence[cst.CSTNode], unlikely: Set[cst.CSTNode] = frozenset()
    ) -> None:
        """The insides of `unlikely` functions are searched last."""
        self._unindexed, self._unlikely = deque(statements), unlikely
        self._parents: dict[cst.CSTNode, cst.CSTNode | None] = dict.fromkeys(statements)
        self._put_off: dict[cst.CSTNode, None] = {}

    def expect(self, function: cst.CSTNode) -> None:
        """It is unlikely no longer."""
        if function in self._put_off:
            del self._put_off[function]
            self._unindexed.appendleft(function)

    def parent(self, node: cst.CSTNode) -> cst.CSTNode | None:
        """None for a statement of the module itself, and for a node of another file."""
        parents = self._parents
        while node not in parents and (self._unindexed or self._put_off):
            if self._unindexed:
                self._index(self._unindexed.popleft(), self._unlikely)
            else:
                self._index(self._put_off.popitem()[0], frozenset())
        return parents.get(node)

    def _index(self, statement: cst.CSTNode, unlikely: Set[cst.CSTNode]) -> None:
        pending = [statement]
        while pending:
            parent = pending.pop()
            if parent in unlikely:
                self._put_off[parent] = None
                continue
            children = children_of(parent)
            self._parents.update(dict.fromkeys(children, parent))
            pending += children

    def has(self, node: cst.CSTNode) -> bool:
        self.parent(node)
        return node in self._parents

    def ancestors(self, node: cst.CSTNode) -> Iterator[cst.CSTNode]:
        """The innermost first."""
        parent = self.parent(node)
        while parent is not None:
            yield parent
            parent = self._parents[parent]

    def scope(self, node: cst.CSTNode) -> cst.CSTNode | None:
        """The function or class around a node. None is the module."""
        return next((n for n in self.ancestors(node) if type(n) in _SCOPES), None)

    def statement(self, node: cst.CSTNode) -> cst.CSTNode:
        kinds = (cst.BaseSmallStatement, cst.BaseCompoundStatement)
        return next((n for n in (node, *self.ancestors(node)) if isinstance(n, kinds)), node)
