"""The evidence that one module's text holds, for `--infer` and `suggest` alike."""

from __future__ import annotations

import re
from collections.abc import Iterator

import libcst as cst

from si_lint.analysis.declarations.text import comments, vocabulary
from si_lint.analysis.declarations.text.docstrings import Docstring, Entry, parse_docstring
from si_lint.analysis.declarations.text.documented import unit_of_entries
from si_lint.analysis.declarations.text.endings import Endings
from si_lint.analysis.declarations.text.evidence import Evidence, agreed, doubt, joined
from si_lint.analysis.declarations.text.labels import unit_of_label
from si_lint.analysis.declarations.text.names import Names, kinds_named
from si_lint.analysis.declarations.text.signatures import Signature, is_no_number
from si_lint.source import syntax
from si_lint.units.catalogue import Catalogue

_NO_DOCSTRING = Docstring()
_JOINED_KEY = re.compile(r"[A-Za-z][\w.-]*")
_DESCRIBING_KEYWORDS = ("description", "doc", "help")
_PRODUCTS = (cst.Multiply, cst.Divide, cst.MultiplyAssign, cst.DivideAssign)
_Lines = dict[str, list[tuple[cst.SimpleStatementLine, cst.CSTNode | None]]]


class Reader:
    def __init__(self, text: str, catalogue: Catalogue, endings: Endings) -> None:
        self.names, self._catalogue = Names(text, endings), catalogue
        self._docstrings: dict[cst.CSTNode, tuple[cst.CSTNode, Docstring]] = {}
        self._signatures: dict[cst.CSTNode, Signature] = {}
        self._assignments: dict[cst.CSTNode, _Lines] = {}
        self._keys: dict[str, Evidence | None] = {}
        self._rescaled: dict[cst.CSTNode, set[str]] = {}

    def signature(self, node: cst.FunctionDef, owner: cst.ClassDef | None) -> Signature:
        if node not in self._signatures:
            docstrings = [self._docstring(node)]
            if owner and node.name.value in ("__init__", "__new__"):
                docstrings.append(self._docstring(owner))
            self._signatures[node] = Signature(
                node, docstrings, owner is not None, self.names, self._catalogue
            )
        return self._signatures[node]

    def attribute_entries(self, owner: cst.ClassDef, name: str) -> list[Entry]:
        """The parameters that a class documents are its fields, unless it has a constructor."""
        docstring = self._docstring(owner)[1]
        entries = [e for e in docstring.attributes or docstring.untitled if e.name == name]
        lines = self._assignments_in(owner).get(name, ())
        if not entries and any(type(_target_of(line)) is cst.Name for line, _ in lines):
            return [entry for entry in docstring.parameters if entry.name == name]
        return entries

    def copied_parameter(
        self, owner: cst.ClassDef, name: str
    ) -> tuple[cst.FunctionDef, str] | None:
        """The constructor and the `x` of its `self.name = x`, if nothing else sets it."""
        lines = [line for line, _ in self._assignments_in(owner).get(name, ())]
        for line in lines if len(lines) == 1 else ():
            value = getattr(line.body[0], "value", None)
            for node in owner.body.body if type(value) is cst.Name else ():
                if type(node) is cst.FunctionDef and node.name.value == "__init__":
                    return (
                        (node, syntax.dotted_name(value) or "") if line in node.body.body else None
                    )
        return None

    def attribute(self, owner: cst.ClassDef, name: str) -> Evidence | None:
        documented = unit_of_entries(self.attribute_entries(owner, name), self._catalogue)
        stated = [documented and documented._replace(node=self._docstring(owner)[0])]
        by_name = self.names.unit(name)
        for line, following in self._assignments_in(owner).get(name, ()):
            stated += (self.commented(line), *self._described(name, line, following))
            by_name = by_name and by_name._replace(node=by_name.node or _target_of(line))
        if name in self._assignments_in(owner) and name in self._rescaled[owner]:
            return doubt("a method rescales it in place")
        return joined(agreed(stated), by_name)

    def commented(self, line: cst.SimpleStatementLine) -> Evidence | None:
        """What its comment says of the one target of a line."""
        beside = comments.of_line(line)
        text = beside or comments.above(line)
        target = _target_of(line) if text else None
        value = getattr(line.body[0], "value", None)
        if (
            target is None
            or is_no_number(value)
            or (not beside and type(value) is cst.BinaryOperation)
        ):
            return None
        name = syntax.last_name(target)
        found = comments.unit_in(text, name, value, self._catalogue)
        if found is None or (type(target) is cst.Name and self.names.is_factor(name)):
            return None
        if not beside:  # it may head a whole block, so it must name what this very line sets
            is_about_it = found.is_confirmed and vocabulary.fitting(
                found.readings, kinds_named(name)
            )
            return found.as_prose()._replace(node=line) if is_about_it else None
        return found._replace(node=line)

    def key(self, text: str) -> Evidence | None:
        """A key that is nothing but a unit, as in a table of factors, states none."""
        if text not in self._keys:
            self._keys[text] = self._key(text)
        return self._keys[text]

    def _key(self, text: str) -> Evidence | None:
        if not _JOINED_KEY.fullmatch(text):
            return unit_of_label(text, self._catalogue)
        name = text.replace(".", "_").replace("-", "_")
        found = self.names.unit(name)
        return None if found and self.names.is_unit(name) else found

    def _docstring(self, node: cst.FunctionDef | cst.ClassDef) -> tuple[cst.CSTNode, Docstring]:
        if node not in self._docstrings:
            text = _string_in(node.body.body[0])
            parsed = (text, parse_docstring(text.raw_value)) if text else (node.name, _NO_DOCSTRING)
            self._docstrings[node] = parsed
        return self._docstrings[node]

    def _assignments_in(self, owner: cst.ClassDef) -> _Lines:
        """The lines that assign a field, or an attribute of `self`, with what follows each."""
        if owner not in self._assignments:
            found = self._assignments[owner] = {}
            own = set(owner.body.body)
            self._rescaled[owner] = set()
            for line, following in comments.lines_in(owner.body.body):
                if rescaled := _rescaled_by(line.body[0]):
                    self._rescaled[owner].add(rescaled)
                target = _target_of(line)
                if type(target) is cst.Name and line in own:
                    found.setdefault(target.value, []).append((line, following))
                elif type(target) is cst.Attribute and syntax.dotted_name(target.value) == "self":
                    found.setdefault(target.attr.value, []).append((line, following))
        return self._assignments[owner]

    def _described(
        self, name: str, line: cst.SimpleStatementLine, following: cst.CSTNode | None
    ) -> Iterator[Evidence | None]:
        """By a string under the line, or by `Field(description=...)`."""
        value = getattr(line.body[0], "value", None)
        keywords = (syntax.keyword_argument(value, word) for word in _DESCRIBING_KEYWORDS)
        for node in filter(None, (_string_in(following), *keywords)):
            entry = Entry(name, "", (syntax.string_of(node) or "").strip())
            found = unit_of_entries([entry], self._catalogue)
            yield found and found._replace(node=node, lines=None)


def _rescaled_by(statement: cst.CSTNode) -> str | None:
    """As by `self.x /= norm(self.x)` and `self.x = self.x * TO_RADIANS`."""
    target: cst.CSTNode | None = None
    factor = None
    if type(statement) is cst.AugAssign and type(statement.operator) in _PRODUCTS:
        target, factor = statement.target, statement.value
    elif type(statement) is cst.Assign and type(value := statement.value) is cst.BinaryOperation:
        own = syntax.dotted_name(statement.targets[0].target)
        if type(value.operator) in _PRODUCTS and syntax.dotted_name(value.left) == own:
            target, factor = value.left, value.right
    if type(target) is not cst.Attribute or factor is None:
        return None
    # Any other factor, such as a gain, is expected to keep the unit.
    return (
        target.attr.value
        if type(factor) is cst.Call or syntax.last_name(factor).isupper()
        else None
    )


def _string_in(line: cst.CSTNode | None) -> cst.SimpleString | None:
    first = line.body[0] if type(line) is cst.SimpleStatementLine else line
    text = first.value if type(first) is cst.Expr else None
    return text if type(text) is cst.SimpleString else None


def _target_of(line: cst.SimpleStatementLine) -> cst.BaseExpression | None:
    """What a line assigns, if that is one thing."""
    statement, target = line.body[0], None
    if type(statement) is cst.AnnAssign:
        target = statement.target
    elif type(statement) is cst.Assign and len(statement.targets) == 1:
        target = statement.targets[0].target
    return None if len(line.body) > 1 or type(target) in (cst.Tuple, cst.List) else target
