"""The text of a module, and the questions about it that every kind of slot asks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from functools import cached_property

import libcst as cst

from si_lint.adoption.slots import Chosen, Omission
from si_lint.analysis.declarations.text import comments
from si_lint.analysis.declarations.text.endings import endings_for
from si_lint.analysis.declarations.text.evidence import COUNT_READING, NO_NUMBER, Evidence
from si_lint.analysis.declarations.text.reader import Reader
from si_lint.analysis.symbols.namespaces import define_class
from si_lint.analysis.symbols.scopes import Module, Names
from si_lint.source import syntax
from si_lint.source.lexing import mask
from si_lint.source.lines import LineIndex, unify_line_ends
from si_lint.source.spans import Span

_NUMBER_TYPES = re.compile(
    r"u?int\d*|float\d*|complex\d*|floating|integer|number|double|Real|Number|Decimal|Fraction"
    r"|SupportsFloat|ndarray|NDArray|ArrayLike|Series|DataArray|Tensor|Any"
)
_TYPE_FORMS = frozenset("Optional Union None list List Sequence Iterable dtype".split())
_SIGNATURE = re.compile(r"# *type: *\(")
_QUALIFIERS = frozenset(("Final", "ClassVar", "Required", "NotRequired", "ReadOnly"))


class ModuleText:
    def __init__(self, module: Module, names: Mapping[str, str]) -> None:
        self.module, self.source, self.catalogue = module, module.source, module.catalogue
        self.text = unify_line_ends(self.source.text)
        # The text without its strings and comments, at the same offsets.
        self.code = mask(self.text)
        self.lines = LineIndex(self.text)
        endings = endings_for(self.catalogue, tuple(names.items()))
        self.reader = Reader(self.source.text, self.catalogue, endings)
        self._has_yield = "yield" in self.code
        self._has_signature_comment = bool(_SIGNATURE.search(self.text))
        self.omissions: list[Omission] = []
        self.postpones_annotations = bool(
            re.search(r"(?m)^from __future__ import .*\bannotations\b", self.code)
        )

    @cached_property
    def scopes(self) -> dict[cst.ClassDef | None, Names]:
        """The module's names, and those of each class outside a function."""
        scopes: dict[cst.ClassDef | None, Names] = {None: self.module.names}
        pending = [self.module.names]
        for names in pending:
            for statement in syntax.statements_in(names.body):
                if type(statement) is cst.ClassDef:
                    scopes[statement] = define_class(names, statement).namespace
                    pending.append(scopes[statement])
        return scopes

    def binders(self, name: str) -> list[cst.CSTNode]:
        """The statements that bind a name at the top level."""
        return [binding.statement for binding in self.module.names.bindings.get(name, ())]

    def times_bound(self, name: str) -> int:
        """In every scope from which a new annotation may take the name."""
        return self._binding_counts[name] + (name in self.module.assigned_as_global)

    @cached_property
    def _binding_counts(self) -> Counter[str]:
        scopes = (names.bindings for names in self.scopes.values())
        return Counter(name for scope in scopes for name in scope for _ in scope[name])

    def text_of(self, node: cst.CSTNode) -> str:
        start, end = self.lines.offsets(self.source.span(node))
        return self.text[start:end]

    def yields(self, function: cst.FunctionDef) -> bool:
        return self._has_yield and cst.Yield in map(type, syntax.nodes_in([function.body]))

    def has_signature_comment(self, function: cst.FunctionDef) -> bool:
        """A second signature is an error to type checkers."""
        return self._has_signature_comment and bool(_SIGNATURE.search(self.text_of(function)))

    def builtin(self, name: str | None) -> str:
        """The base of a new annotation: the built-in type, if there is one and nothing hides it."""
        return name if name and not self.times_bound(name) else "{Any}"

    def numeric_type(self, annotation: cst.BaseExpression) -> Span | None:
        """The part of an annotation that is a type of numbers, and has no unit yet."""
        while type(annotation) is cst.Subscript and syntax.last_name(annotation) in _QUALIFIERS:
            arguments = syntax.indices(annotation)
            if len(arguments) != 1:
                return None
            annotation = arguments[0]
        return self.source.span(annotation) if self._is_numeric(annotation, depth=3) else None

    def _is_numeric(self, node: cst.BaseExpression, depth: int) -> bool:
        text = re.sub(r"\b[Tt]uple(?=\[[\w.]+, \.\.\.\])", "list", self.text_of(node))
        names = set(re.findall(r"\b[^\W\d]\w*\b(?!\.\w)", text)) - _TYPE_FORMS
        return bool(names) and all(self._names_numbers(name, depth) for name in names)

    def _names_numbers(self, name: str, depth: int) -> bool:
        binders = self.binders(name)
        statement, others = next(iter(binders), None), binders[1:]
        if isinstance(statement, (cst.Assign, cst.AnnAssign, cst.TypeAlias)) and statement.value:
            return depth > 0 and not others and self._is_numeric(statement.value, depth - 1)
        # The project's own `Number` may be an alias that has a unit.
        is_own = isinstance(statement, cst.ClassDef) or getattr(statement, "relative", None)
        return not is_own and _NUMBER_TYPES.fullmatch(name) is not None

    @cached_property
    def line_of(self) -> dict[cst.CSTNode, cst.SimpleStatementLine]:
        """The line of each statement that opens one."""
        lines = (line for line, _ in comments.lines_in(self.source.statements, in_classes=True))
        return {line.body[0]: line for line in lines}

    def has_type_comment(self, node: cst.CSTNode) -> bool:
        """A second type is an error to type checkers."""
        end = self.lines.offsets(self.source.span(node))[1]
        return re.compile(r"[^\n]*# *type: *(?! |ignore)").match(self.text, end) is not None

    def omit(self, node: cst.CSTNode, subject: str, reason: str) -> None:
        self.omissions.append(Omission(*self.source.span(node)[:2], subject, reason))

    def choose(self, stated: Evidence, node: cst.CSTNode, subject: str) -> Chosen | None:
        """The unit to write. An annotation holds just one, and a count needs none."""
        if stated.quote == NO_NUMBER.quote or stated.sole is COUNT_READING or stated.is_guess:
            return None
        if stated.sole is None:
            reason = f"`{stated.quote}` may mean {stated.written}" if stated.readings else ""
            self.omit(node, subject, reason or stated.quote)
            return None
        is_ending = stated.source == "name" and f"`{stated.quote}`" not in subject
        origin = "name ending" if is_ending else stated.source
        return Chosen(stated.sole.written, f"{origin} `{stated.quote}`")
