"""The state of one run through a body of code, and the dispatch on node types.

Each frame holds the tables of handlers, so that expressions, statements and calls can use one
another without importing one another.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import compress
from operator import is_not
from typing import Any, Protocol, TypeVar

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.declarations.scope import AnnotationScope, resolved
from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.interpreter import fits
from si_lint.analysis.interpreter.call_stack import CallStack, Cycles, Summary
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.symbols.constants import definition_of
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.symbols.scopes import Module, Scope
from si_lint.analysis.values.faults import Fault, Site, Use
from si_lint.analysis.values.kinds import NOTHING, UNKNOWN, Declaration, Value
from si_lint.analysis.values.merging import merge
from si_lint.quantities.evidence import Basis, basis_of
from si_lint.quantities.quantity import Quantity
from si_lint.quantities.verdicts import DOUBT, Verdict
from si_lint.source import syntax

# Names, and dotted names such as "self.gain", with their values at one point of the code.
Variables = dict[str, Value]


Expressions = Mapping[type, Callable[["Frame", Any], Value]]
Statements = Mapping[type, Callable[["Frame", Any], object]]
_Result = TypeVar("_Result")


class Inference(Protocol):
    """Under `--infer`, one of these accompanies each run, and may amend its values."""

    # What every path through the function demands of its parameters.
    demands: dict[str, Declaration]
    uses: list[Use]
    # By the type of an expression that has just been evaluated: what amends its value.
    readers: Mapping[type, Callable[[Any, Frame, Any, Value], Value]]
    # The last value of each expression.
    seen: dict[cst.CSTNode, Value]

    def enter(self, frame: Frame, parameter: cst.Param, value: Value) -> Value:
        """The value with which a parameter starts."""

    def bind(self, frame: Frame, target: cst.CSTNode, value: Value, source: cst.CSTNode) -> Value:
        """The value that is assigned to a target without a declaration."""

    def under_key(
        self, frame: Frame, key: str, node: cst.CSTNode, value: Value, source: cst.CSTNode | None
    ) -> Value:
        """A column that `node` names. It is read, or, with a `source`, given that code's value."""

    def demand(self, frame: Frame, node: cst.CSTNode, reason: Declaration) -> Quantity | None:
        """An expression of unknown unit must have this one. Gives any unit that it does have."""

    def expects(
        self, frame: Frame, node: cst.CSTNode, wanted: Declaration, subject: str, name: str
    ) -> None:
        """An expression of unknown unit meets a declared one, which its words may contradict."""

    def returned(self, frame: Frame, node: cst.CSTNode) -> None:
        """An expression is returned from a function that declares no result."""

    def weighed(self, frame: Frame, fault: Fault) -> Fault | None:
        """A mismatch as a finding or as a doubt. None if it is taken for a misreading of text."""


@dataclass
class Interpreter:
    """What all the frames of one program share."""

    expressions: Expressions
    statements: Statements
    # The result of an `Invocation`, by what is known of its library.
    library_result: Callable[[Any], Value]
    inference: Callable[[TextReader], Inference] | None = None
    cycles: Cycles = field(default_factory=Cycles)
    calls: CallStack = field(default_factory=CallStack)
    # Runs of a function on a caller's classes or functions, which must not outlive the caller.
    summaries_with_objects: dict[Function, dict[Hashable, Summary]] = field(default_factory=dict)

    def frame_in(self, scope: Scope) -> Frame:
        return Frame(self, scope)

    def afresh(self, work: Callable[[], _Result], attribute_depth: int = 0) -> _Result:
        interrupted, self.calls = self.calls, CallStack(attribute_depth)
        try:
            return work()
        finally:
            self.calls = interrupted

    def forget(self) -> None:
        self.summaries_with_objects.clear()


class Loop:
    def __init__(self) -> None:
        self.breaks: list[Variables] = []
        self.continues: list[Variables] = []


class Frame(Scope):
    """A run of a function's body, or, without a function, of statements that belong to `outer`."""

    def __init__(
        self, interpreter: Interpreter, outer: Scope, function: Function | None = None
    ) -> None:
        self.interpreter, self.module = interpreter, outer.module
        self.expressions = interpreter.expressions
        self.conventions: Conventions = self.module.loader.conventions
        self.outer = outer
        self.function = function
        self.variables: Variables = {}
        self.reachable = True
        self.declared: dict[str, Declaration] = {}
        # What a closure may rely on: the value of each name that never had another.
        self.settled: Variables = {}
        # Names that another scope assigns, whose values are therefore never known.
        self.shared: set[str] = set()
        self.has_dotted_names = False
        # The values of dotted names wherever the body ended, or stopped tracking them.
        self.left_behind: Variables = {}
        # Names whose arrays or containers this body may have changed in place.
        self.rescaled: set[str | None] = set()
        self.definitions = {}
        self.loops: list[Loop] = []
        self.faults: dict[cst.CSTNode, Fault] = {}
        self.result: Value = NOTHING
        self.yielded: Value = NOTHING
        self.is_generator = False
        self.is_divided = False
        self.is_running = True
        # Inside a function that converts its units at run time.
        self.converts: bool = isinstance(outer, Frame) and outer.converts
        # Run with a caller's units, which need not take every path that the code has.
        self.for_caller = False
        self.given_flags: Variables = {}
        self.is_doubtful = False
        self.observer: Observer | None = None
        self.branch_depth = 0
        self.line: cst.SimpleStatementLine | None = None
        texts, infer = self.module.texts, interpreter.inference
        self.inference = infer(texts) if infer and texts else None

    @property
    def is_conditional(self) -> bool:
        """Whether some path through the body may not reach this point."""
        return self.branch_depth > 0 or self.result is not NOTHING

    @property
    def self_type(self) -> Value:
        return self.outer.owner.instance if self.outer.owner else UNKNOWN

    def resolve(self, node: cst.Name | cst.Attribute) -> Value:
        """What a name in an annotation refers to. The observer is not notified."""
        return self.expressions[type(node)](self, node)

    def evaluate(self, node: cst.CSTNode) -> Value:
        return evaluate(self, node)

    def assigned(self, node: cst.CSTNode) -> tuple[AnnotationScope, cst.BaseExpression] | None:
        home: Value = UNKNOWN
        if type(node) is cst.Attribute:
            home = resolved(self, node.value)
        elif type(node) is cst.Name and not (self.function and node.value in self.variables):
            home = self.module
        found = definition_of(home, syntax.last_name(node)) if isinstance(home, Module) else None
        return found and (found[0].names.frame(), found[1])

    def lookup(self, name: str) -> Value:
        value = self.variables.get(name)
        if value is not None:
            return value
        return self.outer.lookup_enclosed(name) if self.function else self.outer.lookup(name)

    @property
    def scope(self) -> Scope:
        """The scope in which the running statements define their functions and classes."""
        return self if self.function else self.outer

    def lookup_enclosed(self, name: str) -> Value:
        if name not in self.settled:
            return self.outer.lookup_enclosed(name)
        if name in self.declared:
            return self.declared[name].value
        return self.variables.get(name, UNKNOWN) if self.is_running else self.settled[name]

    def declaration_of(self, name: str) -> Declaration | None:
        if name in self.shared and name not in self.declared:
            return self.outer.declaration_of(name)
        return self.declared.get(name)

    def flags(self) -> Variables:
        """The constants that a caller passed, as long as they have not been assigned."""
        return {n: v for n, v in self.given_flags.items() if self.settled.get(n) is v}

    def set(self, name: str, value: Value) -> None:
        if name in self.shared:
            return
        if self.has_dotted_names:
            self.forget_attributes(name + ".")
        self.variables[name] = value
        if self.settled.setdefault(name, value) != value:
            self.settled[name] = UNKNOWN

    def forget_attributes(self, prefix: str = "") -> None:
        for name in [name for name in self.variables if "." in name and name.startswith(prefix)]:
            del self.variables[name]

    def leave_behind(self, names: Iterable[str]) -> None:
        for name in names if self.reachable else ():
            if "." in name:
                earlier = self.left_behind.get(name, NOTHING)
                self.left_behind[name] = merge(earlier, self.variables[name])

    def leave(self) -> Variables | None:
        """End the present path, and give its variables if it could be reached."""
        return self.variables if self.reachable else None

    def enter(self, variables: Variables, reachable: bool = True) -> None:
        self.variables, self.reachable = dict(variables), reachable

    def join(self, paths: Iterable[Variables | None], branch: Hashable = None) -> None:
        """Go on from the ends of several paths."""
        ends = [path for path in paths if path is not None]
        self.reachable = bool(ends)
        if ends:
            branch = None if self.for_caller else branch
            self.variables = ends[0]
            for other in ends[1:]:
                self.variables = merge_variables(self.variables, other, branch)

    def report(
        self,
        node: cst.CSTNode,
        site: Site,
        verdict: Verdict | None,
        found: Quantity | None,
        wanted: Quantity | None,
    ) -> None:
        if verdict and basis_of(found, wanted) is Basis.ANNOTATION:
            # A unit that the user declares is not excused by the formula around it.
            is_declared = site.declaration and not site.declaration.module.location.is_stub
            code = node if is_declared else self.line or node
            verdict = DOUBT if fits.explains(code, node, verdict, found, wanted) else verdict
        if not (self.converts and verdict and verdict.is_conversion):
            names = frozenset(self.settled if self.function else ())
            self.note(Fault(node, site, verdict, found, wanted, names))

    def note(self, fault: Fault) -> None:
        if self.is_doubtful or (not self.reachable and (self.for_caller or self.given_flags)):
            return
        kept = self.inference.weighed(self, fault) if self.inference else fault
        earlier = self.faults.get(fault.node)
        if kept and (earlier is None or kept.is_certain > earlier.is_certain):
            self.faults[fault.node] = kept


def merge_variables(first: Variables, second: Variables, branch: Hashable) -> Variables:
    # A branch changes few of the variables, so find them with built-in iterators, which are faster
    # than a Python loop.
    differing: Iterable[str]
    if (names := list(first)) == list(second):
        merged = first.copy()
        differing = compress(names, map(is_not, first.values(), second.values()))
    else:
        merged = first | second
        differing = compress(merged, map(is_not, map(first.get, merged), map(second.get, merged)))
    for name in differing:
        if name in first and name in second:
            merged[name] = merge(first[name], second[name], branch)
        elif "." in name:  # on the other path the attribute has a value that was not seen
            merged[name] = UNKNOWN
    return merged


def evaluate(frame: Frame, node: cst.CSTNode) -> Value:
    kind = type(node)
    # A local variable is the commonest expression by far, and is spared the call of its handler.
    value = frame.variables.get(node.value) if kind is cst.Name else None  # type: ignore[attr-defined]
    if value is None:
        # Syntax newer than this code passes quietly. A test holds the tables complete.
        handler = frame.expressions.get(kind)
        value = UNKNOWN if handler is None else handler(frame, node)
    if (inference := frame.inference) is not None:
        if kind in inference.readers:
            value = inference.readers[kind](inference, frame, node, value)
        inference.seen[node] = value
    if frame.observer is not None:
        frame.observer.saw(node, value)
    return value


def execute(frame: Frame, statements: Iterable[cst.CSTNode]) -> None:
    handlers = frame.interpreter.statements
    for statement in statements:
        handler = handlers.get(type(statement))
        if handler is not None:
            handler(frame, statement)
