"""The units of a vector or matrix, from a tuple among the metadata of `Annotated`.

("m", "m/s")             a vector
(STATE, "*", STATE)      a matrix: the unit of the row times that of the column
(STATE, "/", STATE)      or over it
(STATE, "/", "s")        each element over one unit
(..., STATE)             any number of such vectors, one in each row
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

import libcst as cst

from si_lint.analysis.declarations.metadata import MetadataReader, text_of, under_unit_key
from si_lint.analysis.declarations.scope import AnnotationScope
from si_lint.analysis.values.kinds import UNKNOWN, Value
from si_lint.quantities import products, sums
from si_lint.quantities.quantity import Quantity, declared
from si_lint.source import syntax
from si_lint.units.algebra import ONE
from si_lint.units.metadata import names_axes

_MAX_LENGTH = 16
# Constants may be defined by each other, in a cycle too.
_MAX_STEPS = 2000
_MAX_NESTING = 12
_OPERATIONS = {"*": products.multiply, "/": products.divide}

_Units: TypeAlias = "Value | list[_Units]"


class ArrayUnits(NamedTuple):
    # A unit for each element of a vector, or a list of them for each row of a matrix.
    rows: list[Value | list[Value]]
    # Whether any number of these lie along a first axis.
    is_repeated: bool


class _Word(NamedTuple):
    text: str
    # Where a mistake in it is reported. None if it was written in another place.
    node: cst.CSTNode | None


# What a tuple holds, once names are replaced by what they stand for.
_Written: TypeAlias = "_Word | list[_Written] | None"
_ANY_NUMBER_OF = _Word("...", None)


class _Expander:
    def __init__(self, home: AnnotationScope) -> None:
        self._module, self._steps = home.module, 0

    def expand(self, scope: AnnotationScope, node: cst.BaseExpression, depth: int = 0) -> _Written:
        self._steps += 1
        if self._steps > _MAX_STEPS or depth > _MAX_NESTING:
            return None
        if type(node) is cst.Tuple or type(node) is cst.List:
            return self._items(scope, node, depth + 1)
        if type(node) is cst.BinaryOperation:
            return self._joined(scope, node, depth + 1)
        if type(node) is cst.Ellipsis:
            return _ANY_NUMBER_OF
        if type(node) is cst.Subscript and syntax.last_name(node) == "Annotated":
            extras = (under_unit_key(item) or item for item in syntax.indices(node)[1:])
            found = [self.expand(scope, item, depth + 1) for item in extras]
            return next((item for item in found if isinstance(item, list)), None)
        if (text := text_of(scope, node)) is not None:
            return _Word(text, node if scope.module is self._module else None)
        definition = scope.assigned(node)
        return self.expand(*definition, depth + 1) if definition else None

    def _items(self, scope: AnnotationScope, node: cst.Tuple | cst.List, depth: int) -> _Written:
        items: list[_Written] = []
        for element in node.elements:
            item = self.expand(scope, element.value, depth)
            if type(element) is cst.Element:
                items.append(item)
            elif isinstance(item, list):
                items += item
            else:
                return None
        return items if len(items) <= _MAX_LENGTH else None

    def _joined(self, scope: AnnotationScope, node: cst.BinaryOperation, depth: int) -> _Written:
        """`("m",) * 3 + ("m/s",) * 3`."""
        items: _Written = None
        if type(node.operator) is cst.Add:
            left, right = (self.expand(scope, side, depth) for side in (node.left, node.right))
            items = left + right if isinstance(left, list) and isinstance(right, list) else None
        elif type(node.operator) is cst.Multiply:
            for side, other in ((node.left, node.right), (node.right, node.left)):
                if isinstance(part := self.expand(scope, side, depth), list):
                    count = getattr(scope.evaluate(other), "number", None) or 0
                    items = part * int(count) if count in range(_MAX_LENGTH + 1) else None
        return items if items and len(items) <= _MAX_LENGTH else None


def _sign_of(written: _Written) -> str | None:
    """The operator of `(a, "*", b)`, where one side at least is a tuple."""
    match written:
        case [first, _Word(text), second] if text in _OPERATIONS:
            return text if isinstance(first, list) or isinstance(second, list) else None
    return None


def _words(written: _Written) -> Iterator[_Word | None]:
    if not isinstance(written, list):
        yield written
        return
    for item in written[::2] if _sign_of(written) else written:
        yield from _words(item)


def _depth(units: _Units) -> int:
    return 1 + max(map(_depth, units), default=0) if isinstance(units, list) else 0


def _combined(sign: str, first: _Units, second: _Units) -> _Units:
    if isinstance(first, list):
        return [_combined(sign, item, second) for item in first]
    if isinstance(second, list):
        return [_combined(sign, first, item) for item in second]
    if not (isinstance(first, Quantity) and isinstance(second, Quantity)):
        return UNKNOWN
    # A covariance or a gain relates changes, so a Celsius zero has no part in it.
    result = _OPERATIONS[sign](sums.spread(first), sums.spread(second))
    if result is None:
        return UNKNOWN
    unit = declared(result.unit)
    return unit if result.unit == ONE else unit.but(parts=result.parts)


def _units(written: _Written, read: Callable[[_Word], Value]) -> _Units:
    if not isinstance(written, list):
        return read(written) if written else UNKNOWN
    if sign := _sign_of(written):
        return _combined(sign, _units(written[0], read), _units(written[2], read))
    return [_units(item, read) for item in written]


def _is_declaration(written: list[_Written], reader: MetadataReader) -> bool:
    """A tuple of strings is often a shape, or the names of an array's axes."""
    texts = [word.text for word in _words(written) if word and word is not _ANY_NUMBER_OF]
    read = [reader.read_text(text) for text in texts]
    if not any(item.unit for item in read) or not all(item.unit or item.error for item in read):
        return False
    return bool(_sign_of(written)) or not names_axes(texts, reader.scope.module.catalogue)


def array_units(reader: MetadataReader, item: cst.BaseExpression) -> ArrayUnits | None:
    """None unless this item of metadata declares a vector or a matrix."""
    keyed = under_unit_key(item)
    written = _Expander(reader.scope).expand(reader.scope, keyed or item)
    if not isinstance(written, list) or not (keyed or _is_declaration(written, reader)):
        return None
    is_repeated = len(written) == 2 and written[0] is _ANY_NUMBER_OF

    def read(word: _Word) -> Value:
        unit = None if word is _ANY_NUMBER_OF else reader.entry(word.text, word.node, bool(keyed))
        return UNKNOWN if unit is None or unit.unit.variables else unit

    if not is_repeated and _ANY_NUMBER_OF in _words(written):
        return None
    units = _units(written[1] if is_repeated else written, read)
    if not isinstance(units, list) or not units or _depth(units) > 2:
        return None
    is_regular = len({len(row) if isinstance(row, list) else -1 for row in units}) == 1
    return ArrayUnits(units, is_repeated) if is_regular and units[0] else None  # type: ignore[arg-type]
