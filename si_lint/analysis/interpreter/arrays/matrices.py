"""Matrix algebra on arrays whose elements have a unit each.

An element is a zero, which fits anywhere; a quantity; or open. An open element is unknown, or is
a literal, which may carry any unit: the 100 of an initial covariance, or a time step of 0.1.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache, partial

import libcst as cst

from si_lint.analysis.interpreter import arithmetic
from si_lint.analysis.interpreter.arrays.broadcasting import transposed
from si_lint.analysis.interpreter.arrays.elements import BLANK, is_zero
from si_lint.analysis.interpreter.arrays.layout import cells, depth_of
from si_lint.analysis.interpreter.arrays.slots import (
    MAX_SLOTS,
    Grid,
    Slots,
    bounded,
    mapped,
    matrix,
    simplified,
)
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import FAILED, UNKNOWN, Unknown, Value, has_units, unknown_from
from si_lint.analysis.values.merging import as_number
from si_lint.quantities import products, sums
from si_lint.quantities.factors import carries_unit
from si_lint.quantities.quantity import ANY_NUMBER, PURE, Quantity, literal, named
from si_lint.units.algebra import CYCLE, RADIAN

ONE = literal(1.0)
_Line = tuple[Value, ...]


def is_firm(cell: Value) -> bool:
    """Whether an element has a unit that no literal could change."""
    return type(cell) is Quantity and not (cell.is_literal or carries_unit(cell.factors))


def _is_one(cell: Value) -> bool:
    return type(cell) is Quantity and cell.number == 1


def _open(*parts: Value) -> Value:
    """What is computed from open elements."""
    return ANY_NUMBER if all(type(part) is Quantity for part in parts) else unknown_from(*parts)


def _flipped(grid: Grid) -> Grid:
    return tuple(zip(*grid, strict=True))


def vector_of(array: Value, length: int | None = None) -> _Line | None:
    """The elements of an array with one axis. `length` spells out one of unknown length."""
    if not isinstance(array, Slots) or depth_of(array) != 1:
        return None
    if array.is_joined or array.is_scattered:
        return None
    if array.is_fixed:
        return array.head if length in (None, len(array.head)) else None
    between = (length or 0) - len(array.head) - len(array.tail)
    return array.head + (array.rest,) * between + array.tail if length and between >= 0 else None


def flattened(array: Value) -> _Line | None:
    """The elements of a vector, whether it is flat, a row or a column."""
    if not isinstance(array, Slots) or array.is_vague:
        return None
    if grid := array.grid:
        return grid[0] if len(grid) == 1 else _flipped(grid)[0] if len(grid[0]) == 1 else None
    return vector_of(array)


def diagonal_matrix(line: Sequence[Value], offset: int = 0) -> Value:
    size = len(line) + abs(offset)
    places = range(size if size <= MAX_SLOTS else 0)
    rows = ([line[min(i, j)] if j - i == offset else BLANK for j in places] for i in places)
    return matrix(rows) if places else UNKNOWN


def _may_be_covariance(grid: Grid) -> bool:
    """Whether a matrix may be symmetric, with no sine or the like to mark it as a transform."""

    def mirror(one: Value, other: Value) -> bool:
        if is_zero(one) or is_zero(other):
            return is_zero(one) and is_zero(other)
        if not (type(one) is Quantity and type(other) is Quantity):
            return True
        is_ratio = is_firm(one) and not (one.dimension or one.unit.tags)
        return one.dimension is other.dimension and one.number == other.number and not is_ratio

    return all(mirror(grid[i][j], grid[j][i]) for i in range(len(grid)) for j in range(i))


def _with_pure_ones(grid: Grid) -> Grid:
    """Mark each 1 that only passes a component on, as in `[[1, dt], [0, 1]]` and `[[1, 0]]`.

    Any other 1 may be a value: a variance, a time step, or the inverse of a mass.
    """
    height, width = len(grid), len(grid[0])
    if height > width or (height == width and _may_be_covariance(grid)):
        return grid

    def marked(i: int, row: _Line) -> _Line:
        is_alone = sum(not is_zero(cell) for cell in row) == 1
        own = i if height == width else None
        return tuple(
            PURE if _is_one(c) and (is_alone or j == own) else c for j, c in enumerate(row)
        )

    return tuple(marked(i, row) for i, row in enumerate(grid))


def _as_variance(value: Quantity) -> Quantity:
    """A noise density in rad²/Hz, times a time step, is an angle squared and lacks no 2π."""
    tags = value.unit.tags
    if (tags[RADIAN], tags[CYCLE]) != (2, -1):
        return value
    return value.but(unit=replace(value.unit, tags=tags.without(CYCLE)), written="")


def _times(first: Value, second: Value) -> Value:
    """A product of elements. A sum of such terms may count from any zero."""
    if is_zero(first) or is_zero(second):
        return BLANK
    if not (isinstance(first, Quantity) and isinstance(second, Quantity)):
        return unknown_from(first, second)
    if not (is_firm(first) and is_firm(second)):
        return ANY_NUMBER
    first, second = _as_variance(first), _as_variance(second)
    if first is PURE or second is PURE:
        return second if first is PURE else first
    product = products.multiply(sums.without_zero(first), sums.without_zero(second))
    return sums.without_zero(product) if product else UNKNOWN


class _Product:
    """The sums of one matrix product. It stops at the first clash."""

    def __init__(self) -> None:
        self.clash: Callable[[Frame, cst.CSTNode], None] | None = None
        self._known: dict[frozenset[tuple[Value, Value]], Value] = {}

    def element(self, row: _Line, column: _Line, place: str) -> Value:
        pairs = dict.fromkeys(zip(row, column, strict=True))
        key = frozenset(pairs)
        if key not in self._known:
            self._known[key] = FAILED if self.clash else self._sum(pairs, place)
        return self._known[key]

    def _sum(self, pairs: Iterable[tuple[Value, Value]], place: str) -> Value:
        terms = [term for pair in pairs if (term := _times(*pair)) is not BLANK]
        firm = [term for term in terms if isinstance(term, Quantity) and is_firm(term)]
        if not firm:
            return _open(*terms) if terms else BLANK
        total = firm[0]
        for term in firm[1:]:
            result, verdict = sums.add(total, term)
            if verdict and verdict.is_fault:
                site = Site(Meeting.ADDED, f"in {place}the product, one term")
                self.clash = partial(
                    Frame.report, site=site, verdict=verdict, found=term, wanted=total
                )
                return FAILED
            if result is None:
                return UNKNOWN
            total = result
        is_whole = len(firm) == len(terms)
        return total if is_whole else sums.without_zero(total)


def _has_one_unit(array: Value) -> bool:
    """Whether all elements share one unit, which may hide pure ones: `(x, y, 1)` declared in m."""
    return not any(map(is_zero, cells(array))) and has_units(as_number(array))


def _left_rows(left: Value, length: int | None) -> tuple[Grid, bool] | None:
    """The rows of a left operand, and whether it is a matrix rather than a vector."""
    if isinstance(left, Slots) and left.grid:
        return _with_pure_ones(left.grid), True
    if isinstance(left, Slots) and left.is_vague:
        # Unless it has the length of a vector here, each of its slots is a row in one unit.
        slots = vector_of(left)
        is_rows = slots and length and len(slots) != length
        return (tuple((slot,) * (length or 0) for slot in slots or ()), True) if is_rows else None
    line = vector_of(left, length)
    return (_with_pure_ones((line,)), False) if line else None


def _right_columns(right: Value, length: int, is_transposed: bool) -> tuple[Grid, bool] | None:
    """The columns of a right operand, and whether it is a matrix.

    Its ones select components only if it is transposed, as `H.T` is. In a state they are values.
    """
    if isinstance(right, Slots) and (grid := right.grid):
        if len(grid) != length:
            return None
        if is_transposed:
            return _with_pure_ones(_flipped(grid)), True
        return _flipped(grid if len(grid) == 1 else _with_pure_ones(grid)), True
    line = (right,) * length if type(right) is Quantity else vector_of(right, length)
    return ((line,), False) if line else None


def _length_of(array: Value) -> int | None:
    return len(array.head) if isinstance(array, Slots) and array.is_fixed else None


def _is_written_transposed(code: cst.CSTNode | None) -> bool:
    code = code.func if type(code) is cst.Call else code
    return type(code) is cst.Attribute and code.attr.value in ("T", "mT", "transpose")


def product(
    frame: Frame, node: cst.CSTNode, left: Value, right: Value, code: cst.CSTNode | None
) -> Value:
    """`left @ right`, where one of them has slots. `code` is that of `right`."""
    if left is FAILED or right is FAILED:
        return FAILED
    first = _left_rows(left, _length_of(right))
    second = first and _right_columns(right, len(first[0][0]), _is_written_transposed(code))
    numbers = as_number(left), as_number(right)
    whole: Value = UNKNOWN
    if all(type(number) is Quantity for number in numbers):
        whole = arithmetic.combine(frame, node, arithmetic.INNER, *numbers, None)
    if not (first and second):
        return unknown_from(left, right) if whole is UNKNOWN else whole
    (rows, has_rows), (columns, has_columns) = first, second
    work = _Product()

    def element(i: int, j: int) -> Value:
        if is_uniform:
            return whole
        index = ", ".join(map(str, [i] * has_rows + [j] * has_columns))
        return work.element(rows[i], columns[j], f"element [{index}] of " if index else "")

    is_uniform = _has_one_unit(left) and _has_one_unit(right)
    grid = [[element(i, j) for j in range(len(columns))] for i in range(len(rows))]
    if work.clash:
        # `e @ e` and `J.T @ J` measure size, as a norm does, whatever the units.
        is_square = left == right and not has_rows
        is_square |= has_rows and isinstance(right, Slots) and left == transposed(right)
        if is_square or _has_one_unit(left) or _has_one_unit(right):
            return UNKNOWN
        work.clash(frame, node)
        return FAILED
    if has_rows and has_columns:
        return simplified(matrix(grid))
    if not (has_rows or has_columns):
        return grid[0][0] if is_firm(grid[0][0]) or is_uniform else _open(grid[0][0])
    is_vague = has_rows and (not isinstance(right, Slots) or right.is_vague)
    return simplified(bounded(Slots(tuple(c for row in grid for c in row), is_vague=is_vague)))


def outer(first: _Line, second: _Line) -> Value:
    return simplified(matrix([_times(a, b) for b in second] for a in first))


def kronecker(first: Grid, second: Grid) -> Value:
    """The Kronecker product. An identity matrix as one factor only repeats the other."""
    if max(len(first) * len(second), len(first[0]) * len(second[0])) > MAX_SLOTS:
        return UNKNOWN

    def times(one: Value, other: Value) -> Value:
        if _is_one(one) or _is_one(other):
            return other if _is_one(one) else one
        return _times(one, other)

    rows = ([times(a, b) for a in mine for b in theirs] for mine in first for theirs in second)
    return simplified(matrix(rows))


def _over(first: Value, second: Value) -> Value:
    if isinstance(first, Quantity) and isinstance(second, Quantity):
        return products.divide(first, second) or UNKNOWN
    return UNKNOWN


def inverse(grid: Grid) -> Value:
    """Element [j, i] of the inverse is 1 over the unit that [i, j] has, or would have.

    The unit of a zero follows from a chain of known elements that leads from its row to its
    column. Where not even a chain of open ones does, the inverse has a zero too.
    """
    if len(grid) != len(grid[0]):
        return UNKNOWN
    grid, places = _with_pure_ones(grid), range(len(grid))
    filler = _open(*(cell for row in grid for cell in row))

    @cache
    def unit(i: int, j: int) -> Value:
        return arithmetic.each(grid[i][j], sums.without_zero)

    def chained(start: int, links: Callable[[Value], bool]) -> dict[int, Value]:
        """By column, the inverse of the unit that this row has there."""
        columns: dict[int, Value] = {}
        rows: dict[int, Value] = {start: PURE}
        queue = [start]
        for i in queue:
            for j in (j for j in places if j not in columns and links(grid[i][j])):
                columns[j] = _over(rows[i], unit(i, j))
                for k in (k for k in places if k not in rows and links(grid[k][j])):
                    rows[k] = _times(columns[j], unit(k, j))
                    queue.append(k)
        return columns

    def column(i: int) -> _Line:
        known, reached = chained(i, is_firm), chained(i, lambda cell: not is_zero(cell))
        # A matrix with a row of zeros has no inverse, so code that was not analysed must have
        # filled it.
        rest = BLANK if reached else UNKNOWN
        return tuple(known.get(j, filler if j in reached else rest) for j in places)

    return simplified(matrix(_flipped(tuple(map(column, places)))))


def joined(blocks: Sequence[Sequence[Value]]) -> Value:
    """A matrix of blocks. One in a single unit takes its size from its row and column."""
    blocks = [list(map(as_block, row)) for row in blocks]
    grids = [[block.grid if isinstance(block, Slots) else None for block in row] for row in blocks]
    is_regular = len(set(map(len, blocks))) == 1
    rows: list[_Line] = []
    for row, known in zip(blocks, grids, strict=True):
        heights = {len(grid) for grid in known if grid}
        if len(heights) != 1:
            return UNKNOWN
        height, parts = heights.pop(), []
        for j, (block, grid) in enumerate(zip(row, known, strict=True)):
            if grid is None:
                widths = {len(g[0]) for others in grids if is_regular and (g := others[j])}
                if len(widths) != 1 or not isinstance(block, (Quantity, Unknown)):
                    return UNKNOWN
                grid = ((block,) * widths.pop(),) * height
            parts.append(grid)
        rows += (tuple(cell for grid in parts for cell in grid[i]) for i in range(height))
    fits = len(set(map(len, rows))) == 1 and max(len(rows), len(rows[0])) <= MAX_SLOTS
    return simplified(matrix(rows)) if fits else UNKNOWN


def as_block(array: Value) -> Value:
    """A quantity times an identity, where it is known to stand for like components.

    As a whole covariance, `sigma**2 * eye(4)` is a guess whose ones carry what units they need.
    As one block of a larger matrix, or added to a matrix in one unit, its ones are pure.
    """
    grid = array.grid if isinstance(array, Slots) else None
    found = {
        (j - i, cell)
        for i, row in enumerate(grid or ())
        for j, cell in enumerate(row)
        if not is_zero(cell)
    }
    if len(found) != 1 or not isinstance(cell := found.pop()[1], Quantity) or cell.is_literal:
        return array
    pure = cell.but(factors=tuple(f for f in cell.factors if f not in named(ONE).factors))
    return mapped(array, lambda other: pure if other is cell else other)


def declared_array(rows: Sequence[Value | Sequence[Value]], is_repeated: bool) -> Value:
    """What an annotation declares. `is_repeated`: any number of these, along a first axis."""
    parts = (Slots(tuple(r), declared=True) if isinstance(r, Sequence) else r for r in rows)
    array = Slots(tuple(parts), declared=True)
    return bounded(Slots((), array, declared=True) if is_repeated else array)
