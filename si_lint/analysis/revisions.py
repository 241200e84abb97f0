"""After an edit inside one function: whether the rest of its module can tell.

The new body is tried in the module as it was last checked, on all that the old body was given. If
it does the same, the other functions that had no fault are spared. Whatever is reported still comes
from a run of the present text, so a change that the trial misses only delays a finding until the
next full check. It misses a new circle of calls, since the other functions still call the old body.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.interpreter.call_stack import Summary
from si_lint.analysis.interpreter.calls.relevance import reaches
from si_lint.analysis.interpreter.calls.summaries import Run, own_summary, repeat
from si_lint.analysis.interpreter.frames import Interpreter
from si_lint.analysis.interpreter.state import FARTHEST_REMOVE
from si_lint.analysis.symbols import shapes
from si_lint.analysis.symbols.classes import attributes_set_by
from si_lint.analysis.symbols.evidence import converts_in_place
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.symbols.uses import Use
from si_lint.analysis.values.kinds import Declaration
from si_lint.analysis.walk import Walk
from si_lint.source import syntax
from si_lint.source.lines import unify_line_ends
from si_lint.source.parsing import ParsedSource

# A module holds on to each body that is tried in it.
_MOST_TRIALS = 20


class _Definition(NamedTuple):
    node: cst.FunctionDef
    owner: cst.ClassDef | None


class Basis:
    """A module that has been run in full, and has kept its runs."""

    def __init__(self, interpreter: Interpreter, module: Module, walk: Walk) -> None:
        self._interpreter, self._module, self.walk = interpreter, module, walk
        self._trials = 0

    def vouches_for(self, revised: Module) -> bool:
        """Whether the functions that the two texts share give the same in both."""
        if revised.source.text == self._module.source.text:
            return True
        self._trials += 1
        if self._trials > _MOST_TRIALS:
            return False
        pair = _edited(self._module.source, revised.source)
        if pair is None or (old := self.walk.functions.get(pair[0].node)) is None:
            return False
        new = Function(pair[1].node, old.scope)
        return (
            _outside(old, pair[0]) == _outside(new, pair[1])
            and _stated_attributes(old, self._module, pair[0].owner)
            == _stated_attributes(new, revised, pair[1].owner)
            and self._runs_alike(old, new)
            and _reads_alike(self._module, revised)
        )

    def hand_on_strings(self, revised: Module) -> None:
        """A function that is spared does not read the unit strings in its body again."""
        holds, earlier = revised.source.holds, self._module
        revised.unit_strings.update(item for item in earlier.unit_strings.items() if holds(item[0]))
        revised.passed_over.update(item for item in earlier.passed_over.items() if holds(item[0]))

    def _runs_alike(self, old: Function, new: Function) -> bool:
        kept = self._module.runs or {}
        try:
            if old.variants or new.variants:
                return False
            # A copy, such as a solver's callback, has a signature of its own.
            runs: list[Run] = kept.get(old.node, [])
            return all(run.function is old and self._is_repeated(run, new) for run in runs)
        finally:
            kept.pop(new.node, None)

    def _is_repeated(self, run: Run, new: Function) -> bool:
        summaries = [repeat(self._interpreter, run, new)]
        if summaries[0].reads_state and not run.summary.reads_state:  # it stood for every remove
            others = (run._replace(remove=remove) for remove in range(FARTHEST_REMOVE + 1))
            summaries += (repeat(self._interpreter, other, new) for other in others)
        told = self._told(run.function, run.summary)
        return all(self._told(new, summary) == told for summary in summaries)

    def _told(self, function: Function, summary: Summary) -> tuple[object, ...]:
        """All that a caller learns from a run."""
        own = self._interpreter.afresh(lambda: own_summary(self._interpreter, function)).faults
        certain = (node for node, fault in summary.faults.items() if fault.is_certain)
        return (
            (summary.result, summary.attributes, summary.changed, summary.is_divided),
            (summary.height, summary.circle is None),
            summary.rescaled & {parameter.name for parameter in function.parameters},
            [(name, _said(reason)) for name, reason in summary.demands],
            any(node not in own or not own[node].is_certain for node in certain),
        )


def _edited(before: ParsedSource, after: ParsedSource) -> tuple[_Definition, _Definition] | None:
    """The function in whose body alone two texts differ."""
    pairs = zip(_definitions(before.statements), _definitions(after.statements), strict=False)
    old_lines, new_lines = (unify_line_ends(s.text).split("\n") for s in (before, after))
    for old, new in pairs:
        if old.node is not new.node and type(old.node.body) is cst.IndentedBlock:
            if _around(old.node, before, old_lines) == _around(new.node, after, new_lines):
                return old, new
    return None


def _definitions(
    body: Sequence[cst.CSTNode], owner: cst.ClassDef | None = None
) -> Iterator[_Definition]:
    for statement in syntax.statements_in(body):
        if type(statement) is cst.FunctionDef:
            yield _Definition(statement, owner)
        elif type(statement) is cst.ClassDef:
            yield from _definitions(statement.body.body, statement)


def _around(node: cst.FunctionDef, source: ParsedSource, lines: list[str]) -> list[list[str]]:
    first, last = source.span(node.body.body[0]), source.span(node)
    return [lines[: first.line - 1], lines[last.end_line :]]


def _said(declaration: Declaration | None) -> object:
    return declaration and (declaration.value, bool(declaration.evidence))


def _outside(function: Function, definition: _Definition) -> tuple[object, ...]:
    """All that others read from a function without running it."""
    (node, owner), texts, frame = definition, function.module.texts, function.scope.frame()
    names = [parameter.name for parameter in function.parameters]
    return (
        [_said(parameter.declaration) for parameter in function.parameters],
        (_said(function.returns), texts and _said(texts.result(node, owner))),
        (function.gives_result, function.has_inner_scopes, shapes.added_pairwise(node)),
        [reaches(function, name, use) for name in names for use in Use],
        [
            (name, is_whole, type(statement), converts_in_place(frame, statement, name))
            for name, statement, is_whole in (attributes_set_by(function) if owner else ())
        ],
    )


def _stated_attributes(
    method: Function, module: Module, owner: cst.ClassDef | None
) -> list[object]:
    """What annotations and text say of the attributes that a method sets."""
    found: list[object] = []
    for name, statement, _ in attributes_set_by(method) if owner else ():
        if type(statement) is cst.AnnAssign:
            found.append(module.source.text_at(module.source.span(statement.annotation.annotation)))
        if module.texts and owner:
            found.append(_said(module.texts.attribute(owner, name)))
    return found


def _reads_alike(earlier: Module, revised: Module) -> bool:
    """Whether what is asked of the whole text has the same answers."""
    return (
        earlier.assigned_as_global == revised.assigned_as_global
        and earlier.has_nonlocals == revised.has_nonlocals
        and all(revised.count(pattern) == count for pattern, count in earlier.counts.items())
        and (not (earlier.texts and revised.texts) or revised.texts.reads_like(earlier.texts))
    )
