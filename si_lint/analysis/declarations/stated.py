"""The one reader of the units that a module states in its docstrings, comments and names."""

from __future__ import annotations

import re
from collections.abc import Mapping

import libcst as cst

from si_lint.analysis.declarations import documented
from si_lint.analysis.declarations.docstrings import Docstring, Entry, parse_docstring
from si_lint.analysis.declarations.evidence import Evidence, agreed
from si_lint.analysis.declarations.names import unit_of_name
from si_lint.analysis.declarations.prose import Description
from si_lint.analysis.declarations.spellings import spelled
from si_lint.analysis.values.kinds import UNKNOWN, Declaration
from si_lint.analysis.values.places import Place, SourceFile
from si_lint.quantities.quantity import declared
from si_lint.source import syntax


class TextReader:
    """A declaration of `UNKNOWN` means that the text is in doubt: nothing may be guessed."""

    def __init__(self, module: SourceFile, names: Mapping[str, str]) -> None:
        self._module, self._catalogue = module, module.catalogue
        self._docstrings: dict[cst.CSTNode, Docstring] = {}

    def parameter(
        self, function: cst.FunctionDef | cst.Lambda, owner: cst.ClassDef | None, name: str
    ) -> Declaration | None:
        entries: list[Entry] = []
        if type(function) is cst.FunctionDef:
            entries = self._docstring(function).parameters
            if owner and function.name.value == "__init__":
                entries = entries + self._docstring(owner).parameters
        return self._of_entries([e for e in entries if e.name == name], name, function)

    def result(
        self, function: cst.FunctionDef | cst.Lambda, owner: cst.ClassDef | None
    ) -> Declaration | None:
        if type(function) is not cst.FunctionDef:
            return None
        entries = self._docstring(function).results
        return self._of_entries(entries, "", function) if len(entries) == 1 else None

    def chosen_by_flag(
        self, function: cst.FunctionDef | cst.Lambda, owner: cst.ClassDef | None, name: str | None
    ) -> tuple[str, dict[object, Declaration]] | None:
        """The parameter that chooses the unit of another, or of the result, and its choices."""
        return None

    def attribute(self, owner: cst.ClassDef, name: str) -> Declaration | None:
        entries = [entry for entry in self._docstring(owner).attributes if entry.name == name]
        return self._of_entries(entries, name, owner)

    def commented(self, line: cst.SimpleStatementLine) -> Declaration | None:
        comment = line.trailing_whitespace.comment
        statement = line.body[0]
        if comment is None or not isinstance(statement, (cst.Assign, cst.AnnAssign)):
            return None
        if type(statement.value) is cst.BinaryOperation:
            return None
        name = syntax.last_name(next(syntax.targets_of(statement), statement))
        found = Description(name, comment.value.lstrip("#: "), self._catalogue).unit(
            as_comment=True
        )
        return self._declaration(found, comment, "noted as {} here")

    def name(self, text: str, node: cst.CSTNode) -> Declaration | None:
        return self._declaration(unit_of_name(text, self._catalogue), node, "named for {}")

    def type_name(self, text: str, node: cst.CSTNode) -> Declaration | None:
        found = spelled(text.lower(), self._catalogue) if text.endswith("s") else None
        return self._declaration(found, node, "named for {}")

    def factor(self, text: str, node: cst.CSTNode) -> tuple[Declaration, Declaration] | None:
        """The units from which and to which a constant such as `KPH_TO_MPS` converts."""
        return None

    def label(self, text: str, node: cst.CSTNode) -> Declaration | None:
        return self._declaration(Description("", text, self._catalogue).unit(), node, "labelled {}")

    def after_value(self, text: str, node: cst.CSTNode) -> Declaration | None:
        word = re.match(r" ?(km|mm|kg|ms|Hz|kW)\b(?!/)", text)
        return self._declaration(word and spelled(word[1], self._catalogue), node, "printed as {}")

    def _docstring(self, node: cst.FunctionDef | cst.ClassDef) -> Docstring:
        if node not in self._docstrings:
            first = next(syntax.statements_in(node.body.body[:1]), None)
            text = first.value if type(first) is cst.Expr else None
            is_plain = type(text) is cst.SimpleString
            self._docstrings[node] = parse_docstring(getattr(text, "raw_value", "") * is_plain)
        return self._docstrings[node]

    def _of_entries(self, entries: list[Entry], name: str, node: cst.CSTNode) -> Declaration | None:
        stated = documented.unit_of_entries(entries, self._catalogue)
        found = agreed((stated, unit_of_name(name, self._catalogue)))
        phrase = "documented as {} here" if stated else "named for {}"
        return self._declaration(found, getattr(node, "name", node), phrase)

    def _declaration(
        self, found: Evidence | None, node: cst.CSTNode, phrase: str
    ) -> Declaration | None:
        if found is None:
            return None
        value = declared(found.unit, found.written) if found.unit else UNKNOWN
        return Declaration(value, Place(self._module, node), phrase.format(found.written))
