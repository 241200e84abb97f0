"""Running every body of a module once, on its own."""

from __future__ import annotations

from collections.abc import Iterable, Sequence, Set

import libcst as cst

from si_lint.analysis.inference import sources
from si_lint.analysis.interpreter.call_stack import CallStack
from si_lint.analysis.interpreter.calls.bodies import count_with_units, run
from si_lint.analysis.interpreter.calls.summaries import own_summary
from si_lint.analysis.interpreter.frames import Frame, Interpreter, execute
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.interpreter.overrides import check_overrides
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.scopes import Module, Names
from si_lint.analysis.values.faults import Fault, Use
from si_lint.analysis.values.kinds import Entity


class Walk:
    def __init__(
        self,
        interpreter: Interpreter,
        module: Module,
        observer: Observer | None = None,
        skipped: Set[cst.CSTNode] = frozenset(),
    ) -> None:
        """`skipped` are functions and methods that only `run` is to run."""
        self._interpreter, self._observer, self._skipped = interpreter, observer, skipped
        self.faults: dict[cst.CSTNode, Fault] = {}
        # The functions and methods that lie in no other function.
        self.functions: dict[cst.CSTNode, Function] = {}
        # For each function, class and the module: how many expressions had a known unit.
        self.with_units: dict[object, int] = {}
        self._outermost: cst.CSTNode | None = None
        self._met: dict[cst.CSTNode | None, list[Fault]] = {}
        self._uses: list[Use] = []
        self._namespace(module.names)
        for fault in sources.dissenters(self._uses):
            if fault.node not in self.faults:
                self.faults[fault.node] = fault

    def faultless(self, *, strict: bool) -> set[cst.CSTNode]:
        """Those of `functions` whose runs met nothing to report."""
        faulty = (node for node, met in self._met.items() if strict or _any_certain(met))
        return self.functions.keys() - faulty

    def run(self, node: cst.CSTNode) -> None:
        """Run one of `functions`, and all that it defines."""
        self._outermost = node
        self._variants(self.functions[node])
        self._outermost = None

    def _namespace(self, namespace: Names) -> None:
        frame = Frame(self._interpreter, namespace)
        frame.observer = self._observer
        self._interpreter.calls = CallStack()
        if namespace.owner is None:
            frame.shared = set(namespace.module.assigned_as_global)
        execute(frame, namespace.body)
        if isinstance(namespace.owner, Class):
            check_overrides(frame, namespace.owner)
        frame.is_running = False
        self._note(frame.faults.values())
        self.with_units[namespace] = count_with_units(frame)
        self._definitions([*namespace.definitions.values(), *frame.definitions.values()])

    def _note(self, faults: Iterable[Fault]) -> None:
        for fault in faults:
            self._met.setdefault(self._outermost, []).append(fault)
            if fault.is_certain or fault.node not in self.faults:
                self.faults[fault.node] = fault

    def _definitions(self, definitions: Iterable[Entity]) -> None:
        for definition in definitions:
            if isinstance(definition, Class):
                self._namespace(definition.namespace)
            elif not isinstance(definition, Function):
                continue
            elif self._outermost or type(definition.node) is cst.Lambda:
                self._variants(definition)
            else:
                self.functions[definition.node] = definition
                if definition.node not in self._skipped:
                    self.run(definition.node)

    def _variants(self, definition: Function) -> None:
        functions = (*definition.variants, definition.as_called or definition)
        faulty = self._faulty_among(functions)
        for function in functions:
            self._function(function, self._observer if faulty in (None, function) else None)

    def _faulty_among(self, variants: Sequence[Function]) -> Function | None:
        """The one run that a diagnosis is to hear, where a flag's values give different units."""
        if len(variants) == 1 or self._observer is None or self._observer.seeks_gaps:
            return None
        for variant in reversed(variants):
            self._interpreter.calls = CallStack()
            if _any_certain(own_summary(self._interpreter, variant).faults.values()):
                return variant
        return None

    def _function(self, function: Function, observer: Observer | None) -> None:
        self._interpreter.calls = CallStack()
        _ = function.returns  # read even where the body never returns
        if observer is None:
            summary = own_summary(self._interpreter, function)
        else:
            summary = run(self._interpreter, function, observer=observer)
            observer.finished(function, summary.result)
        self._note(summary.faults.values())
        self.with_units[function.node] = summary.with_units
        if not function.chosen_flags:
            self._uses += () if function.variants else summary.uses
            self._definitions(summary.inner_definitions)


def _any_certain(faults: Iterable[Fault]) -> bool:
    return any(fault.is_certain for fault in faults)
