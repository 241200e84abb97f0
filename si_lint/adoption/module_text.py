"""The text of a module, and the questions about it that every kind of slot asks."""

from __future__ import annotations

import re
from functools import cached_property

import libcst as cst

from si_lint.analysis.declarations.docstrings import Docstring, parse_docstring
from si_lint.analysis.declarations.evidence import DOUBT, Evidence
from si_lint.analysis.declarations.prose import Description
from si_lint.analysis.symbols.namespaces import define_class
from si_lint.analysis.symbols.scopes import Module, Names
from si_lint.source import syntax
from si_lint.source.lexing import mask, prose
from si_lint.source.lines import LineIndex, unify_line_ends
from si_lint.source.spans import Span

_NUMBER_TYPES = re.compile(
    r"u?int\d*|float\d*|complex\d*|floating|integer|number|double|Real|Number|Decimal|Fraction"
    r"|SupportsFloat|ndarray|NDArray|ArrayLike|Series|DataArray|Tensor|Any"
)
_TYPE_FORMS = frozenset("Optional Union None list List Sequence Iterable dtype".split())
_QUALIFIERS = frozenset(("Final", "ClassVar", "Required", "NotRequired", "ReadOnly"))
_ASSIGNED = re.compile(r"[ \t]*(?:\w+\.)?(\w+) *[:=]")
_PRAGMA = re.compile(r"\s*(?:noqa|nosec|pragma|pylint|pyright|fmt:|si-lint:|type: *ignore)")


def docstring_of(node: cst.FunctionDef | cst.ClassDef) -> Docstring:
    first = next(syntax.statements_in(node.body.body[:1]), None)
    if type(first) is cst.Expr and type(first.value) is cst.SimpleString:
        return parse_docstring(first.value.raw_value)
    return Docstring()


class ModuleText:
    def __init__(self, module: Module) -> None:
        self.module, self.source, self.catalogue = module, module.source, module.catalogue
        self.text = unify_line_ends(self.source.text)
        # The text without its strings and comments, at the same offsets.
        self.code = mask(self.text)
        self.lines = LineIndex(self.text)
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
        count = sum(len(names.bindings.get(name, ())) for names in self.scopes.values())
        return count + (name in self.module.assigned_as_global)

    def text_of(self, node: cst.CSTNode) -> str:
        start, end = self.lines.offsets(self.source.span(node))
        return self.text[start:end]

    def code_of(self, node: cst.CSTNode) -> str:
        start, end = self.lines.offsets(self.source.span(node))
        return self.code[start:end]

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
    def _comments(self) -> dict[int, str]:
        stretches = ((start, end) for start, end, is_comment in prose(self.text) if is_comment)
        return {self.lines.position(start)[0]: self.text[start:end] for start, end in stretches}

    @cached_property
    def commented_names(self) -> set[str]:
        """The names that are assigned on a line with a comment."""
        starts = (self.lines.offset(line, 1) for line in self._comments)
        return {found[1] for start in starts if (found := _ASSIGNED.match(self.code, start))}

    def trailing_comment(self, span: Span, name: str) -> Evidence | None:
        """What the comment says after something that has its lines to itself."""
        comment = self._comments.get(span.end_line)
        if comment is None:
            return None
        start, end = self.lines.offsets(span)
        before = self.code[self.lines.offset(span.line, 1) : start]
        after = self.code[end : self.lines.offset(span.end_line + 1, 1)]
        if before.strip() or after.strip(" \t\n,"):
            return None
        parts = [part for part in comment.split("#") if not _PRAGMA.match(part)]
        if any(part.lstrip().startswith("type:") for part in parts):
            return DOUBT  # a second type is an error to type checkers
        text = " ".join(parts).lstrip(" :")
        found = Description(name, text, self.catalogue).unit(as_comment=True)
        return found and found._replace(origin=f"comment `{found.origin}`")
