"""All that the text of one function states of its parameters and its result."""

from __future__ import annotations

import re
from collections.abc import Sequence

import libcst as cst

from si_lint.analysis.declarations.text import comments, flags, results, vocabulary
from si_lint.analysis.declarations.text.conversions import (
    Conversion,
    converter_described,
    converter_named,
)
from si_lint.analysis.declarations.text.docstrings import Docstring, Entry
from si_lint.analysis.declarations.text.documented import unit_of_entries
from si_lint.analysis.declarations.text.evidence import (
    COUNT_READING,
    NO_NUMBER,
    Evidence,
    Members,
    agreed,
    doubt,
    joined,
)
from si_lint.analysis.declarations.text.mentions import mentioned
from si_lint.analysis.declarations.text.names import Names
from si_lint.analysis.declarations.text.prose import FRACTION
from si_lint.lazy import lazy
from si_lint.source import syntax
from si_lint.units.catalogue import Catalogue

# The flag that chooses a unit, and the unit for each of its values.
Choice = tuple[str, dict[object, Evidence]]

_NO_NUMBERS = frozenset(
    (cst.SimpleString, cst.ConcatenatedString, cst.FormattedString, cst.Dict, cst.DictComp)
) | {cst.Lambda, cst.Comparison}
_CONTAINER_MAKERS = frozenset(
    "dict OrderedDict DataFrame Dataset str timedelta column_stack".split()
)


def is_no_number(node: cst.CSTNode | None) -> bool:
    if type(node) is cst.Call:
        return syntax.last_name(node) in _CONTAINER_MAKERS
    return type(node) in _NO_NUMBERS or (
        type(node) is cst.Name and node.value in ("True", "False", "self")
    )


class Signature:
    """`docstrings` are the function's own and, for a constructor, that of its class."""

    def __init__(
        self,
        node: cst.FunctionDef,
        docstrings: Sequence[tuple[cst.CSTNode, Docstring]],
        is_method: bool,
        names: Names,
        catalogue: Catalogue,
    ) -> None:
        self._node, self._docstrings = node, docstrings
        self._names, self._catalogue = names, catalogue
        self._every = syntax.named_parameters(node)
        is_static = any(syntax.last_name(d.decorator) == "staticmethod" for d in node.decorators)
        self.parameters = self._every[1:] if is_method and not is_static else self._every
        self.by_name = {parameter.name.value: parameter for parameter in self.parameters}
        self._variables = list(self.by_name)
        self._writings: dict[cst.Param, Evidence | None] = {}
        self._letters = frozenset(name for name in self.by_name if len(name) == 1)

    def parameter(self, name: str) -> Evidence | None:
        node = self.by_name.get(name)
        if node is None or is_no_number(node.default):
            return NO_NUMBER if node else None
        by_name = self._names.unit(name)
        if self._conversion.source and [p for p in self.parameters if not p.default] == [node]:
            source = self._conversion.source
            by_name = joined(source._replace(node=source.node or self._node.name), by_name)
        written = self._written(node)
        if by_name and by_name.written == "%":
            if any(re.search(FRACTION, entry.description) for entry in self.entries(name)):
                return doubt("it is named for a percentage, and described as a fraction")
        if self._switches and not by_name:
            if switch := self._switch_for(name, self.entries(name), written):
                return doubt(f"`{switch.name}` may choose its unit")
        return joined(written, by_name)

    def described(self, name: str) -> Evidence | None:
        """What the docstring or a comment says of a parameter, whatever its name says."""
        node = self.by_name.get(name)
        return self._written(node) if node and not self._switches else None

    def key(self, name: str) -> Evidence | None:
        """Of a key or column of the result."""
        return self._read([self.keys[name]]) if name in self.keys and not self._switches else None

    def is_switch(self, name: str) -> bool:
        return any(switch.name == name for switch in self._switches)

    def entries(self, name: str) -> list[Entry]:
        return [entry for _, entry in self._entries.get(name, ())]

    @property
    def result_section(self) -> Sequence[Entry]:
        return self._docstrings[0][1].results

    @lazy
    def result_entries(self) -> Sequence[Entry]:
        """One for each member of a tuple, or one for the whole."""
        entries = self._docstrings[0][1].results
        tuples = [value for value in self._returned if type(value) is cst.Tuple]
        if not entries and (paragraphs := self._docstrings[0][1].paragraphs):
            entries = results.summary_as_result(paragraphs[0], "", self._variables)
        if tuples or len(entries) > 1:
            return results.members_of(entries, tuples, lambda e: bool(self._read([e]))) or ()
        return entries

    @lazy
    def result(self) -> Evidence | Members | None:
        entries = self.result_entries
        if len(entries) > 1:
            return Members(tuple(self._of_result(entry) for entry in entries))
        if any(type(value) is cst.Tuple or is_no_number(value) for value in self._returned):
            return None
        if len(self._docstrings[0][1].results) > 1:
            return None
        stated = self._of_result(entries[0]) if entries else None
        return joined(stated, None if self._switches else self._result_by_name())

    def choice(self, name: str | None) -> tuple[str, dict[object, Evidence | Members]] | None:
        """How a flag chooses the unit of a parameter, or of the result."""
        if not (self._switches or self._truth_values):
            return None
        if name is not None:
            node = self.by_name.get(name)
            if node is None or is_no_number(node.default) or self._names.unit(name):
                return None
            choice = self._choice(name, self.entries(name), self._written(node))
            return (choice[0], {**choice[1]}) if choice else None
        entries = self.result_entries
        choices = [self._choice(None, [entry], self._read([entry])) for entry in entries]
        flag, values = next(filter(None, choices), ("", {}))
        if len(entries) == 1 or not flag:
            return (flag, {**values}) if flag else None
        return flag, {
            value: Members(
                tuple(
                    choice[1][value] if choice and choice[0] == flag else self._of_result(entry)
                    for entry, choice in zip(entries, choices, strict=True)
                )
            )
            for value in values
        }

    @lazy
    def _entries(self) -> dict[str, list[tuple[cst.CSTNode, Entry]]]:
        found: dict[str, list[tuple[cst.CSTNode, Entry]]] = {}
        for node, docstring in self._docstrings:
            for entry in docstring.parameters or docstring.untitled:
                found.setdefault(entry.name, []).append((node, entry))
        return found

    @lazy
    def _returned(self) -> list[cst.BaseExpression]:
        return results.returned_by(self._node)

    @lazy
    def _conversion(self) -> Conversion:
        named = converter_named(self._node.name.value, self._names)
        node, docstring = self._docstrings[0]
        if not (named and all(named)) and docstring.paragraphs and len(self.parameters) == 1:
            if described := converter_described(docstring.paragraphs[0], self._catalogue):
                return Conversion(*(side and side._replace(node=node) for side in described))
        return named or Conversion(None, None)

    @lazy
    def keys(self) -> dict[str, Entry]:
        return results.keys_of(self._docstrings[0][1].results)

    @lazy
    def _comments(self) -> dict[str, str]:
        return comments.of_parameters(self._node, self._every)

    @lazy
    def _opening_comment(self) -> str:
        return comments.opening(self._node)

    @lazy
    def _switches(self) -> list[flags.Switch]:
        names = filter(flags.may_switch, self.by_name)
        found = (flags.switch_of(self.by_name[name], self.entries(name)) for name in names)
        return [switch for switch in found if switch]

    @lazy
    def _truth_values(self) -> list[str]:
        return [node.name.value for node in self.parameters if flags.is_truth_value(node)]

    def _read(self, entries: Sequence[Entry], node: cst.CSTNode | None = None) -> Evidence | None:
        found = unit_of_entries(entries, self._catalogue, self._letters)
        return found and found._replace(node=node or self._docstrings[0][0])

    def _written(self, node: cst.Param) -> Evidence | None:
        """What docstrings and comments say of a parameter."""
        if node not in self._writings:
            self._writings[node] = self._read_about(node)
        return self._writings[node]

    def _read_about(self, node: cst.Param) -> Evidence | None:
        name, catalogue = node.name.value, self._catalogue
        stated = [self._read([entry], text) for text, entry in self._entries.get(name, ())]
        if beside := comments.unit_in(self._comments.get(name, ""), name, node.default, catalogue):
            stated.append(beside._replace(node=node.name))
        if any(stated):
            return agreed(stated)
        for text, docstring in self._docstrings:
            for paragraph in docstring.paragraphs:
                if found := mentioned(name, paragraph.description, catalogue, self._variables):
                    stated.append(found.as_prose()._replace(node=text, lines=paragraph.lines))
        if self._opening_comment:
            if found := mentioned(name, self._opening_comment, catalogue, self._variables):
                symbols = vocabulary.fitting(found.readings, vocabulary.kinds_of_symbol(name))
                stated.append(found.as_prose()._replace(node=node.name, is_confirmed=bool(symbols)))
        return agreed(stated)

    def _of_result(self, entry: Entry) -> Evidence | None:
        written = self._read([entry._replace(name=entry.name or self._node.name.value)])
        if written and not self._docstrings[0][1].results:  # the summary stands in for an entry
            written = self._from_summary(written, entry)
        by_name = self._names.unit(entry.name)
        if switch := self._switch_for(None, [entry], written or by_name):
            return doubt(f"`{switch.name}` may choose its unit")
        in_place = by_name and by_name._replace(node=self._docstrings[0][0], lines=entry.lines)
        found = joined(written, in_place)
        # A number of steps is often a quotient whose other side has no stated unit.
        return None if found and found.sole is COUNT_READING else found

    def _from_summary(self, written: Evidence, summary: Entry) -> Evidence | None:
        """With parameters, the unit may be theirs: "the distance between places (in degrees)"."""
        if not self.parameters:
            return written
        kinds = vocabulary.kinds_in(summary.description)
        is_foreign = written.readings and kinds and not vocabulary.fitting(written.readings, kinds)
        return None if is_foreign else written.as_prose()

    def _result_by_name(self) -> Evidence | None:
        """The ending of `sleep_ms(n)` or `sin_deg(x)` is about the argument."""
        name = self._node.name.value
        if self._conversion != (None, None):
            return self._conversion.target
        found = self._names.unit(name) if self._returned else None
        if found is None:
            return None
        words = vocabulary.words_of(name)
        if words[0] in vocabulary.words("setter") or (found.quote == name and self.parameters):
            return None
        is_about_result = words[0] in vocabulary.words("getter") or self._names.is_confirmed(name)
        return found if is_about_result or self._fits_no_parameter(found) else None

    def _fits_no_parameter(self, ending: Evidence) -> bool:
        """In `wheel_rpm(speed_mps)` each argument is named for another quantity."""
        kinds = [reading.unit for reading in ending.readings]
        own = map(self._names.unit, self._variables)
        return all(found and not vocabulary.fitting(found.readings, kinds) for found in own)

    def _switch_for(
        self, name: str | None, entries: Sequence[Entry], written: Evidence | None
    ) -> flags.Switch | None:
        """The parameter that may choose the unit of another, or of the result."""
        for switch in self._switches:
            governs = switch.governs(name)
            if any(switch.name in vocabulary.words_of(e.description) for e in entries):
                if not switch.angles or governs is not False:
                    return switch
            if governs is False:
                continue
            is_angle = flags.is_angle(name or entries[0].name, entries, written)
            if is_angle or (not switch.angles and (governs or name is None or written is None)):
                return switch
        return None

    def _choice(
        self, name: str | None, entries: Sequence[Entry], written: Evidence | None
    ) -> Choice | None:
        subject = name or entries[0].name
        for flag in self._truth_values:
            for entry in (entry for entry in entries if flag in entry.description):
                if choices := flags.choices_in(
                    entry.description,
                    flag,
                    lambda text: self._read([entries[0]._replace(description=text)]),
                ):
                    return flag, choices
        if written is not None and written.quote == NO_NUMBER.quote:
            return None
        for switch in self._switches:
            governs = switch.governs(name)
            if governs is None and switch.entry:
                governs = not self._has_angles(of_result=name is not None)
            if not (switch.angles and flags.is_angle(subject, entries, written)):
                continue
            if governs or (name and name in flags.first_met_under(self._node, switch.name)):
                node = self._entries[switch.name][0][0] if switch.entry else None
                return switch.name, {k: v._replace(node=node) for k, v in switch.angles.items()}
        return None

    def _has_angles(self, *, of_result: bool) -> bool:
        """If both sides have angles, a flag whose description names no side may govern either."""
        if of_result:
            entries = self.result_entries
            angles = (flags.is_angle(e.name, [e], self._read([e])) for e in entries)
            return not entries or any(angles)
        named = ((node.name.value, self._written(node)) for node in self.parameters)
        return any(flags.is_angle(name, self.entries(name), stated) for name, stated in named)
