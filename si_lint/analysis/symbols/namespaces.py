"""The names of a module or a class body, each worked out when it is first asked for.

Nothing here depends on the order in which files are checked, so import cycles are harmless and a
file gets the same findings alone as in its tree.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

import libcst as cst

from si_lint.analysis.declarations.annotations import (
    is_alias,
    read_annotation,
    variable_declaration,
)
from si_lint.analysis.declarations.glossary import from_glossary
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.evidence import as_stated, under_annotation
from si_lint.analysis.symbols.functions import Function, define_function
from si_lint.analysis.symbols.scopes import (
    FROM_IMPORTS,
    IMPORTS,
    Binding,
    ImportFrom,
    Module,
    Names,
    Scope,
)
from si_lint.analysis.values.kinds import (
    NONE,
    UNKNOWN,
    Alias,
    Declaration,
    External,
    Record,
    Unknown,
    Value,
    has_columns,
    has_units,
)
from si_lint.lazy import lazy
from si_lint.quantities.quantity import Quantity, initialised, named
from si_lint.source import syntax


def imported_name(alias: cst.ImportAlias) -> str:
    """The name that an import binds."""
    dotted = syntax.dotted_name(alias.asname.name if alias.asname else alias.name) or ""
    return dotted.partition(".")[0]


def define_class(scope: Scope, node: cst.ClassDef) -> Class:
    """The one class that a definition makes in a scope."""
    cls = scope.definitions.get(node)
    if not isinstance(cls, Class):
        cls = scope.definitions[node] = Class(node, scope)
        cls.namespace = Namespace(scope.module, scope, cls)
    return cls


class Namespace(Names):
    def __init__(
        self,
        module: Module,
        outer: Scope | None = None,
        owner: Class | None = None,
    ) -> None:
        self.module, self.outer, self.owner = module, outer, owner
        self.definitions = {}
        module.keep_track(self, outer)
        self.star_imports: list[ImportFrom] = []
        self._values: dict[str, Value | None] = {}
        self._unsearched: dict[str, list[ImportFrom]] = {}
        self._lines: dict[cst.CSTNode, cst.SimpleStatementLine] = {}
        self._visible: dict[str, Value] = {}
        self._declarations: dict[str, Declaration | None] = {}

    @property
    def body(self) -> Sequence[cst.CSTNode]:
        return self.owner.node.body.body if self.owner else self.module.source.statements

    @lazy
    def bindings(self) -> Mapping[str, Sequence[Binding]]:
        return self.bindings_in(self.body)

    def bindings_in(self, body: Sequence[cst.CSTNode]) -> dict[str, list[Binding]]:
        bindings: dict[str, list[Binding]] = {}
        for statement in syntax.statements_in(body):
            for name, target in self._bound_by(statement):
                bindings.setdefault(name, []).append(Binding(statement, target))
        self._lines |= {
            line.body[-1]: line for line in body if type(line) is cst.SimpleStatementLine
        }
        return bindings

    def _bound_by(self, statement: cst.CSTNode) -> Iterable[tuple[str, cst.CSTNode]]:
        if type(statement) in (cst.FunctionDef, cst.ClassDef, cst.TypeAlias):
            return [(statement.name.value, statement)]  # type: ignore[attr-defined]
        if type(statement) in IMPORTS or type(statement) in FROM_IMPORTS:
            names = statement.names  # type: ignore[attr-defined]
            if isinstance(names, cst.ImportStar):
                self.star_imports.append(statement)  # type: ignore[arg-type]
                return []
            return [(imported_name(alias), alias) for alias in names]
        return [(t.value, t) for t in syntax.targets_of(statement) if type(t) is cst.Name]

    def member(self, name: str) -> Value | None:
        if name in self._unsearched:  # a cycle of star imports sees those before this one
            return self._from_star_imports(name, self._unsearched[name])
        if name not in self._values:
            self._values[name] = None  # a definition that leads back to itself defines nothing
            if name in self.bindings or self.star_imports:
                work, evaluator = partial(self._work_out, name), self.module.loader.evaluator
                self._values[name] = work() if self.is_within_call() else evaluator.afresh(work)
        return self._values[name]

    def lookup(self, name: str) -> Value:
        if self.owner is not None and name in self.bindings:
            value = self.member(name)
            # The field `length: length` and the method `float` hide no type.
            if value is not None and not (isinstance(value, Function) or self.declaration_of(name)):
                return value
        return self.lookup_enclosed(name)

    def lookup_enclosed(self, name: str) -> Value:
        if self.outer is not None:  # the methods of a class do not see its names
            return self.outer.lookup_enclosed(name)
        value = self._visible.get(name)
        if value is None:
            value = self.member(name)
            if value is None and name in self.bindings:
                return UNKNOWN
            value = self._visible[name] = value or self.module.loader.builtin(name)
        return value

    def declaration_of(self, name: str) -> Declaration | None:
        if name not in self._declarations:
            self._declarations[name] = None
            for statement, _ in self.bindings.get(name, ()):
                if type(statement) is cst.AnnAssign:
                    self._declarations[name] = variable_declaration(self.frame(), statement, name)
                    break
        return self._declarations[name]

    def _work_out(self, name: str) -> Value | None:
        bindings = self.bindings.get(name)
        if bindings is None:
            self._unsearched[name] = list(self.star_imports)
            try:
                return self._from_star_imports(name, self._unsearched[name])
            finally:
                del self._unsearched[name]
        if declared := self.declaration_of(name):
            if isinstance(declared.value, Quantity) and len(bindings) == 1:
                initial = self._value_of(bindings[0])
                if isinstance(initial, Quantity):
                    return initialised(declared.value, initial)
            return declared.value
        entry = self._entry(name, bindings) if self.module.glossary else None
        if self.owner is None and name in self.module.assigned_as_global:
            return entry.value if entry else UNKNOWN
        values = [self._value_of(binding) for binding in bindings]
        value = values[0] if len(values) == 1 else _preferred(values)
        if entry and isinstance(value, (Quantity, Unknown, External)):
            return _as_glossed(entry, bindings, value)
        if isinstance(value, (Quantity, Unknown)) and (stated := self.stated(name)):
            return as_stated(stated, value, is_constant=True)
        return value.after_unseen_code() if has_columns(value) else value

    def _entry(self, name: str, bindings: Sequence[Binding]) -> Declaration | None:
        """The glossary's entry for a name without an annotation."""
        if not bindings or any(type(statement) is cst.AnnAssign for statement, _ in bindings):
            return None
        return from_glossary(self.module, name, bindings[0].target)

    def stated(self, name: str) -> Declaration | None:
        texts, bindings = self.module.texts, self.bindings.get(name, ())
        if texts is None or len(bindings) != 1 or type(bindings[0].target) is not cst.Name:
            return None
        if self.module.glossary and self.module.glossary.entry_for(name):
            return None
        statement, target = bindings[0]
        line = self._lines.get(statement)
        is_whole = line is not None and len(syntax.targets_of(statement)) == 1
        stated = (texts.commented(line) if line and is_whole else None) or texts.name(name, target)
        return under_annotation(texts, self.frame, getattr(statement, "annotation", None), stated)

    def _value_of(self, binding: Binding) -> Value:
        statement, target = binding
        if type(statement) is cst.FunctionDef:
            return define_function(self, statement)
        if type(statement) is cst.ClassDef:
            return define_class(self, statement)
        if isinstance(target, cst.ImportAlias):
            return self.module.loader.imported(self.module, statement, target)
        frame = self.frame()
        if isinstance(statement, cst.TypeAlias):
            return Alias(read_annotation(frame, statement.value))
        if not isinstance(statement, (cst.Assign, cst.AnnAssign)) or statement.value is None:
            return UNKNOWN
        if isinstance(statement, cst.AnnAssign):
            if is_alias(statement):
                return Alias(read_annotation(frame, statement.value))
            whole: Iterable[cst.CSTNode] = [statement.target]
        else:
            whole = [item.target for item in statement.targets]
        value = self._method_named(statement.value) or frame.evaluate(statement.value)
        value = next(filter(None, (_part_for(target, node, value) for node in whole)), UNKNOWN)
        if isinstance(value, Function) and self.module.location.is_stub:
            return value.renamed(syntax.last_name(target))
        return named(value) if isinstance(value, Quantity) else value

    def _method_named(self, node: cst.BaseExpression) -> Function | None:
        """The method in `__rmul__ = __mul__`, which `lookup` does not see."""
        is_own = self.owner is not None and type(node) is cst.Name and node.value in self.bindings
        method = self.member(syntax.last_name(node)) if is_own else None
        return method if isinstance(method, Function) else None

    def _from_star_imports(self, name: str, statements: list[ImportFrom]) -> Value | None:
        """The last import that has the name wins."""
        if not statements:
            return None
        source = self.module.loader.source_of(self.module, last := statements.pop())
        try:
            if isinstance(source, Module):
                for module in (source, self.module.loader.behind(source)):
                    if module and module.exports(name) and (value := module.names.member(name)):
                        return value
            elif source == External("typing") and name in _TYPING_NAMES:
                return External(f"typing.{name}")
            return self._from_star_imports(name, statements)
        finally:
            statements.append(last)


_TYPING_NAMES = frozenset(
    "Annotated Callable ClassVar Dict Final Iterable Iterator List Mapping NamedTuple"
    " NewType Optional Sequence Tuple TypedDict Union cast".split()
)


def _as_glossed(entry: Declaration, bindings: Sequence[Binding], value: Value) -> Value:
    """The value of a name of the glossary. What is imported keeps any unit that it has."""
    statement = bindings[0].statement
    if type(statement) in IMPORTS or (type(statement) in FROM_IMPORTS and has_units(value)):
        return value
    if isinstance(value, Quantity) and isinstance(entry.value, Quantity):
        return initialised(entry.value, value)
    return entry.value


def _part_for(target: cst.CSTNode, pattern: cst.CSTNode, value: Value) -> Value | None:
    """What `target` gets when `value` is unpacked into `pattern`."""
    if pattern is target:
        return value
    if isinstance(pattern, (cst.Tuple, cst.List)) and isinstance(value, Record):
        plain = all(type(element) is cst.Element for element in pattern.elements)
        for element, item in zip(pattern.elements if plain else (), value.items, strict=False):
            if part := _part_for(target, element.value, item):
                return part
    return None


def _preferred(values: list[Value]) -> Value:
    """Of several bindings of a name, the one that stands for all, as in `try: import ...`."""
    functions = [value for value in values if isinstance(value, Function)]
    if functions and len(functions) == len(values):
        if functions[0].is_property:
            return functions[0]
        overloads = [function for function in functions if "overload" in function.decorators]
        functions[-1].overloads = overloads
        return functions[-1]
    for kinds in ((Alias, Module), (Class, Function), (External,)):
        for value in values:
            if isinstance(value, kinds):
                return value
    numbers = {value for value in values if value != NONE and not isinstance(value, Unknown)}
    same = len(numbers) == 1 and not any(isinstance(value, Unknown) for value in values)
    return numbers.pop() if same else UNKNOWN
