"""The units that a module states in its docstrings, comments, names and labels."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import libcst as cst

from si_lint.analysis.declarations.quantity_words import Naming, sure_naming, words_of
from si_lint.analysis.declarations.refining import under_name
from si_lint.analysis.declarations.text import vocabulary
from si_lint.analysis.declarations.text.conversions import factor_named
from si_lint.analysis.declarations.text.docstrings import Entry
from si_lint.analysis.declarations.text.documented import is_plain_number, subject_of
from si_lint.analysis.declarations.text.endings import endings_for
from si_lint.analysis.declarations.text.evidence import (
    COUNT_READING,
    PURE_READING,
    Evidence,
    Members,
    Reading,
    joined,
)
from si_lint.analysis.declarations.text.labels import unit_after_value, unit_of_label
from si_lint.analysis.declarations.text.reader import Reader
from si_lint.analysis.declarations.text.spellings import in_context
from si_lint.analysis.values.kinds import ANY_READING, UNKNOWN, Declaration, Either, Record, Value
from si_lint.analysis.values.places import Place, SourceFile
from si_lint.quantities import quantity
from si_lint.quantities.evidence import Basis, resting_on
from si_lint.quantities.named_kinds import of_any_scale
from si_lint.source import syntax

# The basis of each source, and how a finding describes it.
_SOURCES = {
    "docstring": (Basis.DOCSTRING, "documented as {} here"),
    "comment": (Basis.COMMENT, "noted as {} here"),
    "name": (Basis.NAME, "named for {}"),
    "prose": (Basis.PROSE, "described as {} here"),
    "label": (Basis.LABEL, "labelled {}"),
    "output": (Basis.LABEL, "printed as {}"),
}
_CLASS = re.compile(
    r"(?::(?:py:)?(?:class|obj):)?[`~]*(?:\w*\.)*([A-Z]\w+)`?(?: object| instance|, optional)?"
)
_Function = cst.FunctionDef | cst.Lambda


class TextReader:
    """A declaration of `UNKNOWN` means that the text is in doubt: nothing may be guessed."""

    def __init__(self, module: SourceFile, names: Mapping[str, str]) -> None:
        self._module, self._catalogue = module, module.catalogue
        endings = endings_for(self._catalogue, tuple(names.items()))
        self._reader = Reader(module.source.text, self._catalogue, endings)
        self._names = self._reader.names
        # The names of variables and attributes that have been found to state nothing, as most do.
        self.silent_names = self._names.silent
        self.has_met_units = False
        self._words: dict[tuple[cst.CSTNode, str], Declaration | None] = {}
        self._comments: dict[cst.CSTNode, Declaration | None] = {}

    def parameter(
        self, function: _Function, owner: cst.ClassDef | None, name: str
    ) -> Declaration | None:
        if type(function) is not cst.FunctionDef:
            return self._declaration(self._names.unit(name), function)
        signature = self._reader.signature(function, owner)
        found = signature.parameter(name)
        if found is None and owner and (getter := _getter_for(function, owner)):
            return self.result(getter, owner)
        return found and self._declaration(found, signature.by_name[name].name, name)

    def result(self, function: _Function, owner: cst.ClassDef | None) -> Declaration | None:
        if type(function) is not cst.FunctionDef:
            return None
        found = self._reader.signature(function, owner).result
        # A description outranks the name of the function, which may tell its purpose.
        is_named = isinstance(found, Evidence) and found.source == "name"
        return self._declaration(found, function.name, function.name.value * is_named)

    def chosen_by_flag(
        self, function: _Function, owner: cst.ClassDef | None, name: str | None
    ) -> tuple[str, dict[object, Declaration]] | None:
        """The parameter that chooses the unit of another, or of the result, and its choices."""
        if type(function) is not cst.FunctionDef:
            return None
        flag, choices = self._reader.signature(function, owner).choice(name) or ("", {})
        stated = {value: self._declaration(unit, function.name) for value, unit in choices.items()}
        return (flag, {value: unit for value, unit in stated.items() if unit}) if flag else None

    def result_key(
        self, function: _Function, owner: cst.ClassDef | None, key: str
    ) -> Declaration | None:
        """Of a key or column that a function documents for its result."""
        if type(function) is not cst.FunctionDef:
            return None
        return self._declaration(self._reader.signature(function, owner).key(key), function.name)

    def result_keys(
        self, function: _Function, owner: cst.ClassDef | None
    ) -> tuple[tuple[object, Value], ...]:
        """Each key that a function documents with a unit for its result."""
        if type(function) is not cst.FunctionDef:
            return ()
        keys = self._reader.signature(function, owner).keys
        stated = ((key, self.result_key(function, owner, key)) for key in keys)
        return tuple((key, found.value) for key, found in stated if found)

    def class_of_parameter(self, function: _Function, owner: cst.ClassDef | None, name: str) -> str:
        """The type in the parameter's docstring entry, if that is one capitalised name."""
        if type(function) is not cst.FunctionDef:
            return ""
        kinds = (entry.kind for entry in self._reader.signature(function, owner).entries(name))
        found = _CLASS.fullmatch(next(kinds, ""))
        return found[1] if found else ""

    def attribute(self, owner: cst.ClassDef, name: str) -> Declaration | None:
        return self._declaration(self._reader.attribute(owner, name), owner.name, name)

    def commented(self, line: cst.SimpleStatementLine) -> Declaration | None:
        """With what the name of the line's target says, if the comment says anything."""
        if line.trailing_whitespace.comment is None and not line.leading_lines:
            return None
        if line not in self._comments:
            found = self._reader.commented(line)
            if found is not None:
                target = syntax.targets_of(line.body[0])[0]
                name = "" if type(target) is cst.Subscript else syntax.last_name(target)
                found = joined(found, self._names.unit(name))
            self._comments[line] = self._declaration(found, line)
        return self._comments[line]

    def name(self, text: str, node: cst.CSTNode) -> Declaration | None:
        """Of a variable or an attribute. For any other node the text is a key."""
        if self._module.glossary and self._module.glossary.entry_for(text):
            return None
        if type(node) is not cst.Name and type(node) is not cst.Attribute:
            found = self._reader.key(text)
            return found and self._declaration(found, node)
        found = self._names.unit(text)
        if found and type(node) is cst.Attribute:
            if syntax.last_name(node.value) in vocabulary.words("registry"):
                return None
        return found and self._declaration(found, node, text)

    def word(self, name: str, node: cst.CSTNode) -> Declaration | None:
        """The quantity that a name is a word for, in any scale."""
        naming = sure_naming(name, self._module.muted_words)
        return naming and _as_word(naming, Place(self._module, node), "named for")

    def word_of_parameter(
        self, function: _Function, owner: cst.ClassDef | None, name: str
    ) -> Declaration | None:
        key = function, name
        if key not in self._words:
            self._words[key] = None
            if type(function) is cst.FunctionDef:
                signature = self._reader.signature(function, owner)
                if parameter := signature.by_name.get(name):
                    self._words[key] = self._described(
                        signature.entries(name), name, parameter.name
                    )
        return self._words[key]

    def word_of_result(self, function: _Function, owner: cst.ClassDef | None) -> Declaration | None:
        key = function, ""
        if key not in self._words:
            self._words[key] = None
            if type(function) is cst.FunctionDef:
                entries, name = (
                    self._reader.signature(function, owner).result_section,
                    function.name,
                )
                is_verb = not vocabulary.words("setter").isdisjoint(words_of(name.value)[:1])
                if len(entries) < 2:
                    self._words[key] = self._described(entries, "" if is_verb else name.value, name)
        return self._words[key]

    def word_of_attribute(
        self, owner: cst.ClassDef, name: str, node: cst.CSTNode
    ) -> Declaration | None:
        """An attribute that the constructor copies from a parameter is what that parameter is."""
        if copied := self._reader.copied_parameter(owner, name):
            if word := self.word_of_parameter(copied[0], owner, copied[1]):
                return word
        return self._described(self._reader.attribute_entries(owner, name), name, node)

    def _described(
        self, entries: Sequence[Entry], name: str, node: cst.CSTNode
    ) -> Declaration | None:
        """By a description such as "air density", or else by the name. They must not differ."""
        by_name, muted = sure_naming(name, self._module.muted_words), self._module.muted_words
        for entry in entries[:1]:
            if not is_plain_number(entry):
                return None
            if described := sure_naming(subject_of(entry.description), muted):
                if (
                    by_name
                    and by_name.quantity.unit.dimension is not described.quantity.unit.dimension
                ):
                    return None
                if not by_name or described.quantity.kind:
                    return _as_word(described, Place(self._module, node), "described as")
        return by_name and _as_word(by_name, Place(self._module, node), "named for")

    def type_name(self, text: str, node: cst.CSTNode) -> Declaration | None:
        return self._declaration(self._names.type_unit(text), node)

    def factor(self, text: str, node: cst.CSTNode) -> tuple[Declaration, Declaration] | None:
        """The units from which and to which a constant such as `KPH_TO_MPS` converts."""
        sides = (self._declaration(side, node) for side in factor_named(text, self._names) or ())
        source, target = (*sides, None, None)[:2]
        return (source, target) if source and target else None

    def unit_string(self, node: cst.CSTNode) -> Declaration | None:
        """Of a string that is passed to a converter as the name of a unit."""
        found = in_context(syntax.string_of(node) or "-", "temperature", self._catalogue)
        if found is None or found.sole in (None, PURE_READING):
            return None
        return self._declaration(found._replace(source="label", is_confirmed=True), node)

    def label(self, text: str, node: cst.CSTNode) -> Declaration | None:
        return self._declaration(unit_of_label(text, self._catalogue), node)

    def after_value(self, text: str, node: cst.CSTNode) -> Declaration | None:
        return self._declaration(unit_after_value(text, self._catalogue), node)

    def _declaration(
        self, found: Evidence | Members | None, node: cst.CSTNode, name: str = ""
    ) -> Declaration | None:
        """`node` is the place of evidence that has none of its own. `name` may tell the kind."""
        if found is None:
            return None
        if isinstance(found, Members):
            known = [item for item in found.items if item and item.readings]
            first = self._declaration(known[0], node) if known else None
            if first is None:
                return None
            lines = [line for item in known for line in item.lines or ()]
            place = first.place._replace(lines=(min(lines), max(lines)) if lines else None)
            return Declaration(Record(tuple(map(_value_of, found.items))), place, "documented here")
        self.has_met_units |= bool(found.readings)
        place = Place(self._module, found.node or node, found.lines)
        stem = name.removesuffix(found.quote) if found.source == "name" else name
        value = under_name(stem, _value_of(found), self._module.muted_words)
        return Declaration(value, place, _SOURCES[found.source][1].format(found.written))


def _as_word(naming: Naming, place: Place, verb: str) -> Declaration:
    named = naming.quantity
    return Declaration(
        of_any_scale(named.unit, named.kind),
        place,
        f"{verb} {named.with_article} (`{naming.word}`)",
    )


def _value_of(found: Evidence | None) -> Value:
    if found is None or not found.readings:
        return UNKNOWN
    basis = _SOURCES[found.source][0]
    options = tuple(
        resting_on(_quantity_of(reading), basis, confirmed=found.is_confirmed)
        for reading in found.readings
    )
    return Either(options, ANY_READING) if len(options) > 1 else options[0]


def _quantity_of(reading: Reading) -> quantity.Quantity:
    """Text writes "per °C" for a line through 0 °C, even where the line is one of heat."""
    unit = quantity.COUNT if reading is COUNT_READING else quantity.declared(*reading)
    return unit.marked(quantity.ANY_ZERO) if unit.unit.per_degree else unit


def _getter_for(setter: cst.FunctionDef, owner: cst.ClassDef) -> cst.FunctionDef | None:
    if "setter" not in [syntax.last_name(item.decorator) for item in setter.decorators]:
        return None
    methods = (node for node in owner.body.body if type(node) is cst.FunctionDef)
    return next((m for m in methods if m.name.value == setter.name.value and m is not setter), None)
