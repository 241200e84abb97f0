"""A record of one run of a module, from which any value can be followed back to its sources."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Set
from itertools import count
from typing import NamedTuple, Protocol

import libcst as cst

from si_lint.analysis.diagnosis.outline import Outline
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.symbols.arguments import Passed
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.kinds import FAILED, UNKNOWN, Declaration, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.lazy import lazy
from si_lint.quantities.quantity import Quantity
from si_lint.source import syntax

_FILLING_METHODS = ("append", "appendleft", "extend", "insert", "add")
# A name that is bound directly inside one of these holds for the rest of it.
_BLOCKS = (
    *(cst.IndentedBlock, cst.SimpleStatementSuite, cst.FunctionDef, cst.Lambda, cst.For),
    *(cst.ListComp, cst.SetComp, cst.DictComp, cst.GeneratorExp),
)
_LONGEST_QUOTE = 48


class Write(NamedTuple):
    """One place that gives a variable, an attribute or an element its value."""

    target: cst.CSTNode
    # The code that gives the value. A parameter has none.
    source: cst.CSTNode | None
    # Whether the target is the whole of the source, and the variable the whole of the target.
    is_exact: bool


def _variable_of(node: cst.CSTNode) -> str | None:
    """`self.rows` for `self.rows[n]`."""
    while type(node) is cst.Subscript:
        node = node.value
    return syntax.dotted_name(node)


def key_of(node: cst.CSTNode) -> str | None:
    indices = syntax.indices(node) if type(node) is cst.Subscript else []
    return next(filter(None, map(syntax.string_of, indices)), None)


_ByScope = dict[cst.CSTNode | None, list[cst.CSTNode]]


class Replayed(Protocol):
    def run(self, node: cst.CSTNode) -> None:
        """Run a function that was skipped."""


# Runs a module for an observer, and skips the given functions.
Replay = Callable[[Observer, Set[cst.CSTNode]], Replayed]


class Trace(Observer):
    def __init__(self, module: Module) -> None:
        self.module = module
        # The functions that are not recorded yet, and the replay that can record them.
        self._skipped: set[cst.CSTNode] = set()
        self._replayed: Replayed | None = None
        self.outline = Outline(module.source.statements, self._skipped)
        self.values: dict[cst.CSTNode, Value] = {}
        self.written: dict[cst.CSTNode, Value] = {}
        self.declarations: dict[cst.CSTNode, Declaration] = {}
        self.calls: dict[cst.CSTNode, tuple[Function | None, Passed]] = {}
        # What a declaration expects of each value that met one.
        self.expected: dict[cst.CSTNode, Value] = {}
        self._clock = count()
        self._read_at: dict[cst.CSTNode, int] = {}
        # By the last name of the variable: each target, and when it was first written.
        self._targets: defaultdict[str, dict[cst.CSTNode, int]] = defaultdict(dict)
        self._writes: dict[cst.CSTNode, list[Write]] = {}
        self._scoped: dict[tuple[str, bool], _ByScope] = {}

    def saw(self, node: cst.CSTNode, value: Value) -> None:
        if node not in self.values:
            self._read_at[node] = next(self._clock)
            if type(node) is cst.Call and type(node.func) is cst.Attribute and node.args:
                if node.func.attr.value in _FILLING_METHODS:
                    self._wrote(node.func.value, self.values.get(node.args[-1].value, UNKNOWN))
        elif value is FAILED:  # a loop's later passes see only what the fault has left
            return
        self.values[node] = value

    def bound(self, name: cst.Name, value: Value, is_declared: bool) -> None:
        self._wrote(name, value)

    def checked(self, node: cst.CSTNode, value: Value, wanted: Value | None) -> None:
        if wanted is None:
            self._wrote(node, value)
        else:
            self.expected[node] = wanted

    def _wrote(self, target: cst.CSTNode, value: Value) -> None:
        if value is not FAILED or target not in self.written:
            self.written[target] = value
        if variable := _variable_of(target):
            self._targets[variable.rpartition(".")[2]].setdefault(target, next(self._clock))

    def assumed(self, node: cst.CSTNode, declaration: Declaration) -> None:
        self.declarations[node] = declaration

    def called(self, node: cst.CSTNode, function: Function | None, passed: Passed) -> None:
        if node not in self.calls or all(argument.value is not FAILED for _, argument in passed):
            self.calls[node] = function, passed

    def record(self, replay: Replay, skipped: Set[cst.CSTNode]) -> None:
        """Record the module. A skipped function is recorded once a question leads into it."""
        self._skipped |= skipped
        self._replayed = replay(self, skipped)

    def require(self, node: cst.CSTNode) -> None:
        """Record the code at the node, if it was skipped."""
        if self._skipped:
            self._catch_up((node, *self.outline.ancestors(node)))

    def _require_mentions(self, name: str) -> None:
        if self._skipped:
            self._catch_up(self.module.source.statements_near(name))

    def _catch_up(self, nodes: Iterable[cst.CSTNode]) -> None:
        for node in nodes:
            if node in self._skipped and self._replayed:
                self._skipped.remove(node)
                self._replayed.run(node)
                self.outline.expect(node)
                self._scoped.clear()
                vars(self).pop("_names", None)

    def value(self, node: cst.CSTNode) -> Value:
        """An augmented assignment counts as an expression."""
        if type(node) is cst.AugAssign:
            return self.written.get(node.target, UNKNOWN)
        return self.values.get(node, UNKNOWN)

    def quantity(self, node: cst.CSTNode) -> Quantity | None:
        number = as_number(self.value(node))
        return number if isinstance(number, Quantity) else None

    def code(self, node: cst.CSTNode) -> str:
        return self.module.source.text_at(self.module.source.span(node))

    def quote(self, node: cst.CSTNode) -> str | None:
        return quoted(self.code(node))

    def excerpt(self, node: cst.CSTNode) -> str | None:
        return excerpt(self.code(node))

    def write_of(self, target: cst.CSTNode) -> Write:
        parent = self.outline.parent(target)
        is_whole = type(target) is not cst.Subscript
        match parent:
            case cst.AssignTarget():
                statement = self.outline.parent(parent)
                assert isinstance(statement, cst.Assign)
                return Write(target, statement.value, is_whole)
            case cst.AnnAssign() | cst.NamedExpr():
                return Write(target, parent.value, is_whole)
            case cst.AugAssign():
                return Write(target, parent, is_whole)
            case cst.For() | cst.CompFor():
                return Write(target, parent.iter, False)
            case cst.Attribute() if isinstance(call := self.outline.parent(parent), cst.Call):
                return Write(target, call.args[-1].value, False)
            case cst.Element() if isinstance(row := self.outline.parent(parent), cst.Tuple):
                _, source, is_exact = self.write_of(row)
                if is_exact and isinstance(source, cst.Tuple):
                    members = [*source.elements, *row.elements]
                    is_plain = all(type(member) is cst.Element for member in members)
                    if is_plain and len(source.elements) == len(row.elements):
                        member = source.elements[row.elements.index(parent)]
                        return Write(target, member.value, is_whole)
                return Write(target, source, False)
        return Write(target, None, False)

    def writes(self, read: cst.CSTNode) -> list[Write]:
        """The writes whose value a variable, attribute or element may have. The latest first."""
        if read not in self._writes:
            self._writes[read] = [self.write_of(target) for target in self._reaching(read)]
        return self._writes[read]

    def reads(self, write: Write) -> list[cst.CSTNode]:
        """Each use of the value that a variable is given."""
        name, scope = _variable_of(write.target), self.outline.scope(write.target)
        if scope is None and name:
            self._require_mentions(name)
        alike = self._names.get((scope, name), ())
        return [node for node in alike if write in self.writes(node)]

    @lazy
    def _names(self) -> dict[tuple[cst.CSTNode | None, str | None], list[cst.CSTNode]]:
        """The reads of each name, under every scope that lies around them."""
        found: dict[tuple[cst.CSTNode | None, str | None], list[cst.CSTNode]] = defaultdict(list)
        for node in self.values:
            if type(node) is cst.Name:
                scope: cst.CSTNode | None = node
                while scope is not None:
                    scope = self.outline.scope(scope)
                    found[scope, node.value].append(node)
        return found

    def is_declared(self, write: Write) -> bool:
        """Whether a declaration gives the variable its unit. Text only confirms a known one."""
        declaration = self.declarations.get(write.target)
        if declaration is None:
            return False
        return not (declaration.evidence and write.source and has_units(self.value(write.source)))

    def _targets_by_scope(self, name: str, is_attribute: bool) -> _ByScope:
        if (name, is_attribute) not in self._scoped:
            found = self._scoped[name, is_attribute] = {}
            for target in self._targets.get(name, ()):
                if ("." in (_variable_of(target) or "")) == is_attribute:
                    found.setdefault(self.outline.scope(target), []).append(target)
        return self._scoped[name, is_attribute]

    def _reaching(self, read: cst.CSTNode) -> list[cst.CSTNode]:
        variable, key, outline = _variable_of(read), key_of(read), self.outline
        if variable is None or read not in self._read_at:
            return []
        name, is_attribute = variable.rpartition(".")[2], "." in variable
        times, by_scope = self._targets.get(name, {}), self._targets_by_scope(name, is_attribute)

        def in_scope(scope: cst.CSTNode | None) -> list[cst.CSTNode]:
            targets = by_scope.get(scope, ())
            return [target for target in targets if key is None or key_of(target) in (None, key)]

        scope = outline.scope(read)
        own = [target for target in in_scope(scope) if _variable_of(target) == variable]
        found, is_complete = self._on_the_way(read, own, times)
        if is_complete or (own and not is_attribute):
            return found
        if is_attribute:
            # An attribute may still hold what any method has assigned to it.
            self._require_mentions(name)
            by_scope = self._targets_by_scope(name, is_attribute)
            others = [target for other in by_scope for target in in_scope(other)]
            others.sort(key=self.module.source.span)
            return list(dict.fromkeys(found + self._of_its_class(read, others)))
        while scope is not None:
            scope = outline.scope(scope)
            if scope in by_scope and type(scope) is not cst.ClassDef:
                return in_scope(scope)[::-1]
        return []

    def _of_its_class(self, read: cst.CSTNode, targets: list[cst.CSTNode]) -> list[cst.CSTNode]:
        """Drops the attributes of the same name that unrelated classes set."""
        own, owners = self._root_class(read), list(map(self._root_class, targets))
        if own is None or own not in owners:
            return targets
        return [t for t, owner in zip(targets, owners, strict=True) if owner in (None, own)]

    def _root_class(self, attribute: cst.CSTNode) -> cst.ClassDef | None:
        """The class of `self.x`, unless it derives from another in this module."""
        if (_variable_of(attribute) or "").rpartition(".")[0] != "self":
            return None
        around = (n for n in self.outline.ancestors(attribute) if type(n) is cst.ClassDef)
        owner = next(around, None)
        bases = (_variable_of(base.value) for base in owner.bases) if owner else ()
        return owner if self._class_names.isdisjoint(bases) else None

    @lazy
    def _class_names(self) -> set[str]:
        return {s.name.value for s in self.module.source.statements if type(s) is cst.ClassDef}

    def _on_the_way(
        self, read: cst.CSTNode, targets: list[cst.CSTNode], times: dict[cst.CSTNode, int]
    ) -> tuple[list[cst.CSTNode], bool]:
        """The targets in the read's own scope, and whether one of them is written on every path."""
        around, now = set(self.outline.ancestors(read)), self._read_at[read]
        loops = {node for node in around if type(node) in (cst.For, cst.While)}
        found, is_complete = [], False
        for target in reversed([target for target in targets if times[target] < now]):
            ancestors = list(self.outline.ancestors(target))
            block = next((node for node in ancestors if type(node) in _BLOCKS), None)
            is_certain = block is None or block in around
            if is_certain or not _is_apart(ancestors, around):
                found.append(target)
            is_part = type(target) is cst.Subscript or type(ancestors[0]) is cst.Attribute
            if is_certain and (not is_part or (key_of(target) and key_of(read))):
                loops, is_complete = loops.difference(ancestors), True
                break
        later = (target for target in targets if times[target] > now)
        found += (t for t in later if not loops.isdisjoint(self.outline.ancestors(t)))
        return found, is_complete


def _is_apart(ancestors: list[cst.CSTNode], around: set[cst.CSTNode]) -> bool:
    """Whether a write lies on a branch from which the read cannot be reached."""
    for inner, outer in zip(ancestors, [*ancestors[1:], None], strict=True):
        if inner in around:
            break
        if type(outer) is cst.If and inner is outer.body and outer.orelse in around:
            return True
        if type(inner) is cst.IndentedBlock:
            last = inner.body[-1]
            if type(last) is cst.SimpleStatementLine:
                if type(last.body[-1]) in (cst.Return, cst.Raise):
                    return True
    return False


def quoted(code: str) -> str | None:
    """Code in backticks, if it fits into a sentence."""
    fits = len(code) <= _LONGEST_QUOTE and code.isprintable() and "`" not in code
    return f"`{code}`" if fits else None


def excerpt(code: str) -> str | None:
    """Code in backticks, cut short if it is too long for a sentence."""
    start = code.partition("\n")[0].partition("#")[0][: _LONGEST_QUOTE - 2].rstrip(" \\\r")
    return quoted(code) or (quoted(f"{start} …") if start else None)
