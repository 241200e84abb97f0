"""The unit among the metadata of `Annotated`, or among the options of a field."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import libcst as cst

from si_lint.analysis.declarations.scope import AnnotationScope, resolved
from si_lint.analysis.declarations.unit_objects import unit_of_object
from si_lint.analysis.values.kinds import Constant
from si_lint.analysis.values.places import UnitString
from si_lint.quantities.quantity import Quantity, declared, remembered
from si_lint.source import syntax
from si_lint.units.algebra import same_scale
from si_lint.units.catalogue import Catalogue
from si_lint.units.errors import Cause, UnitError
from si_lint.units.metadata import Metadata, is_short_word, read_metadata
from si_lint.units.printer import format_unit

_UNIT_KEYS = frozenset(("unit", "units", "uom"))


class _Candidate(NamedTuple):
    node: cst.CSTNode
    text: str
    # Whether a key says that it is a unit.
    is_explicit: bool


class _Found(NamedTuple):
    node: cst.CSTNode
    unit: Quantity
    is_explicit: bool
    # Whether it is a unit and nothing else, unlike the end of a description.
    stands_alone: bool


class MetadataReader(NamedTuple):
    scope: AnnotationScope
    # What is annotated, and whether its type may be an array, and is surely numeric.
    name: str
    on_array: bool
    on_numbers: bool
    # The string that holds the annotation, since the nodes inside it have no position.
    quoted: cst.CSTNode | None = None

    def among(self, items: Sequence[cst.BaseExpression]) -> Quantity | None:
        # Most annotations hold one unit and nothing else.
        if len(items) == 1 and (text := syntax.string_of(items[0])):
            metadata, sole = _read_string(text, self.scope.module.catalogue, self.on_array, False)
            if sole:
                self._note(items[0], metadata)
                return sole
        found: list[_Found] = []
        passed_over: list[_Candidate] = []
        for item in items:
            candidates = list(_candidates(self.scope, item))
            for candidate in candidates:
                self._read(candidate, found, passed_over)
            if not candidates and (unit := unit_of_object(self.scope, item)):
                self._note(item, Metadata(unit.unit, "", None))
                found.append(_Found(item, unit, is_explicit=True, stands_alone=True))
        return self._chosen(found, passed_over)

    def of_field(self, call: cst.Call) -> Quantity | None:
        """A field's options were written for other tools, so a key does not insist on a unit."""
        found: list[_Found] = []
        passed_over: list[_Candidate] = []
        options = _UNIT_KEYS.union(self.scope.conventions.field_options)
        pairs = [(key, value) for key, value in _pairs(call) if key in options]
        for scope, node, at in _under_unit_keys(self.scope, pairs):
            if (text := text_of(scope, node)) is not None:
                self._read(_Candidate(at or node, text, False), found, passed_over)
            elif unit := unit_of_object(scope, node):
                self._note(at or node, Metadata(unit.unit, "", None))
                found.append(_Found(at or node, unit, is_explicit=True, stands_alone=True))
        return self._chosen(found, passed_over)

    def read_text(self, text: str) -> Metadata:
        """One entry of a tuple, as far as it is plainly a unit and nothing else."""
        return _read_string(text, self.scope.module.catalogue, False, False)[0]

    def entry(self, text: str, node: cst.CSTNode | None, is_explicit: bool) -> Quantity | None:
        """The unit of one element of a vector. A mistake in it is reported at `node`."""
        metadata, unit = _read_string(text, self.scope.module.catalogue, False, is_explicit)
        if node is not None:
            self._note(node, metadata)
        return unit

    def _read(self, given: _Candidate, found: list[_Found], passed_over: list[_Candidate]) -> None:
        node, text, is_explicit = given
        metadata, unit = _read_string(text, self.scope.module.catalogue, self.on_array, is_explicit)
        if metadata.unit or metadata.error:
            self._note(node, metadata)
        elif self.on_numbers:
            passed_over.append(given)
        if unit:
            found.append(_Found(node, unit, is_explicit, metadata.written == text.strip()))

    def _note(self, node: cst.CSTNode, metadata: Metadata) -> None:
        self.scope.module.unit_strings[self.quoted or node] = UnitString(metadata, self.name)

    def _chosen(self, found: list[_Found], passed_over: list[_Candidate]) -> Quantity | None:
        module = self.scope.module
        if not found:
            for node, text, _ in passed_over:
                if is_short_word(text, module.catalogue, on_array=self.on_array):
                    module.passed_over[self.quoted or node] = text.strip()
            return None
        for first, second in combinations(found, 2):
            if _contradict(first, second):
                one, other = (_spelled(item.unit, module.catalogue) for item in (first, second))
                message = f"both `{one}` and `{other}` are declared here; keep one of them"
                error = UnitError(message, cause=Cause.AMBIGUOUS)
                self._note(second.node, Metadata(None, other, error))
                return None
        unit = found[0].unit
        for later in found[1:]:
            # In `"N", "m"` on an array, the capital is the length of an axis.
            follows_shape = self.on_array and len(unit.written) == 1 and unit.written.isupper()
            if later.is_explicit or follows_shape:
                unit = later.unit
        return unit


@remembered
def _read_string(
    text: str, catalogue: Catalogue, on_array: bool, explicit: bool
) -> tuple[Metadata, Quantity | None]:
    metadata = read_metadata(text, catalogue, on_array=on_array, explicit=explicit)
    return metadata, declared(metadata.unit, metadata.written) if metadata.unit else None


def _spelled(unit: Quantity, catalogue: Catalogue) -> str:
    return unit.written or format_unit(unit.unit, catalogue)


def _contradict(first: _Found, second: _Found) -> bool:
    """A bare string may be a symbol or a label, as in `"V", "m^3"` and `"mm", "min"`."""
    one, other = first.unit.unit, second.unit.unit
    are_explicit = first.is_explicit and second.is_explicit
    if one.dimension is not other.dimension:
        return are_explicit
    if same_scale(one.scale, other.scale) and one.zero == other.zero:
        return False
    is_letter = len(first.unit.written) == 1 and (
        first.unit.written in "dht" or len(second.unit.written) == 1
    )
    are_plain = first.stands_alone and second.stands_alone and bool(one.dimension)
    return are_explicit or (are_plain and not is_letter)


def text_of(scope: AnnotationScope, node: cst.BaseExpression) -> str | None:
    text = syntax.string_of(node)
    if text is None and isinstance(value := resolved(scope, node), Constant):
        return value.value if isinstance(value.value, str) else None
    return text


def _candidates(scope: AnnotationScope, item: cst.BaseExpression) -> Iterator[_Candidate]:
    """The strings in one item of metadata that may be a unit."""
    if (text := text_of(scope, item)) is not None:
        yield _Candidate(item, text, False)
        return
    for home, node, at in _under_unit_keys(scope, [("", item)]):
        if (text := text_of(home, node)) is not None:
            yield _Candidate(at or node, text, True)


def _pairs(node: cst.BaseExpression) -> list[tuple[str, cst.BaseExpression]]:
    """The keys and values of a dict or a call. The sole argument of `Unit("m")` is under `Unit`."""
    if type(node) is cst.Dict:
        entries = (entry for entry in node.elements if type(entry) is cst.DictElement)
        return [(syntax.string_of(entry.key) or "", entry.value) for entry in entries]
    if type(node) is not cst.Call:
        return []
    if len(node.args) == 1 and node.args[0].keyword is None:
        return [(syntax.last_name(node), node.args[0].value)]
    return [(item.keyword.value if item.keyword else "", item.value) for item in node.args]


def under_unit_key(item: cst.BaseExpression) -> cst.BaseExpression | None:
    """The `x` of `{"units": x}` or `Unit(x)`."""
    return next((value for key, value in _pairs(item) if key.lower() in _UNIT_KEYS), None)


def _under_unit_keys(
    scope: AnnotationScope,
    pairs: Sequence[tuple[str, cst.BaseExpression]],
    name: cst.CSTNode | None = None,
) -> Iterator[tuple[AnnotationScope, cst.BaseExpression, cst.CSTNode | None]]:
    """Each value with its scope, and the name by which it was reached, if it stands elsewhere."""
    for key, value in pairs:
        if key.lower() in _UNIT_KEYS and not isinstance(value, cst.Dict):
            yield scope, value, name
        if name is None and (definition := scope.assigned(value)):
            yield from _under_unit_keys(definition[0], _pairs(definition[1]), value)
        else:
            yield from _under_unit_keys(scope, _pairs(value), name)
