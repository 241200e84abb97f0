"""Building, multiplying and inverting matrices whose elements have a unit each.

Each guard leaves a call to its signature where no argument has such elements.
"""

from __future__ import annotations

from functools import reduce

import libcst as cst

from si_lint.analysis.interpreter import containers
from si_lint.analysis.interpreter.arrays import matrices
from si_lint.analysis.interpreter.arrays.elements import BLANK, is_zero
from si_lint.analysis.interpreter.arrays.indices import small_integer
from si_lint.analysis.interpreter.arrays.layout import depth_of
from si_lint.analysis.interpreter.arrays.slots import Grid, Slots, as_array, matrix, simplified
from si_lint.analysis.interpreter.calls.invocation import Invocation
from si_lint.analysis.libraries.library import Behaviours, Guards
from si_lint.analysis.libraries.numpy.options import holds_plain_numbers
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.kinds import NONE, UNKNOWN, Record, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import Quantity


def _grid(value: Value) -> Grid | None:
    array = as_array(value)
    return array.grid if isinstance(array, Slots) else None


def _option(call: Invocation, name: str, default: int | None) -> int | None:
    """A small whole number. None if it is not known."""
    given = call.named(name)
    return small_integer(given.value) if given else default


def _pair(call: Invocation) -> tuple[Value, Value] | None:
    """The first two operands, if one of them has slots."""
    arrays = [as_array(a.value) for a in call.operands[:2] if not a.is_spread]
    has_slots = len(arrays) == 2 and any(type(array) is Slots for array in arrays)
    is_library_object = any(
        getattr(a.value, "is_library_object", False) and type(a.value) is not Slots
        for a in call.operands[:2]
    )
    return (arrays[0], arrays[1]) if has_slots and not is_library_object else None


def _eye(call: Invocation) -> Value:
    height = small_integer(call.first)
    width, offset = _option(call, "M", height), _option(call, "k", 0)
    if not (height and width and holds_plain_numbers(call)) or offset is None:
        return UNKNOWN
    if height < 0 or width < 0:
        return UNKNOWN
    rows, columns = range(height), range(width)
    return matrix([matrices.ONE if j - i == offset else BLANK for j in columns] for i in rows)


def _diagonal_of(grid: Grid, offset: int | None) -> Value:
    line = [c for i, row in enumerate(grid) for j, c in enumerate(row) if j - i == offset]
    return simplified(Slots(tuple(line))) if line else UNKNOWN


def _diag(call: Invocation) -> Value | None:
    if not call.passed:
        return None
    offset = _option(call, "k", 0)
    if grid := _grid(call.first):
        return _diagonal_of(grid, offset)
    array = as_array(call.first)
    line = None if getattr(array, "is_vague", False) else matrices.vector_of(array)
    if line is None or offset is None:
        return None
    return simplified(matrices.diagonal_matrix(line, offset))


def _diagonal(call: Invocation) -> Value | None:
    grid = _grid(call.first) if len(call.passed) == 1 else None
    return _diagonal_of(grid, 0) if grid else None


def _trace(call: Invocation) -> Value | None:
    """A trace over unlike units is a common measure of size, and so is no fault."""
    diagonal = _diagonal(call)
    return diagonal and as_number(diagonal)


def _fill_diagonal(call: Invocation) -> Value | None:
    given, grid = call.named("val"), call.passed and _grid(call.first)
    if not (given and grid):
        return None
    size, value = min(len(grid), len(grid[0])), as_array(given.value)
    line = matrices.vector_of(value, size) or (as_number(value),) * size
    rows = ([line[i] if i == j else c for j, c in enumerate(row)] for i, row in enumerate(grid))
    containers.replace_variable(call.frame, call.operands[0].node, matrix(rows))
    return NONE


def _matrix_product(call: Invocation) -> Value | None:
    pair = _pair(call)
    if pair is None:
        return None
    # `dot` also scales by a number, so a quantity beside slots may be either that or an array.
    if call.function.name == "dot" and type(pair[1]) is Quantity:
        whole = matrices.product(call.frame, call.node, pair[0], pair[1], None)
        is_plain = type(whole) is Quantity and has_units(as_number(pair[0]))
        return whole if is_plain or (_grid(pair[0]) and depth_of(whole) == 1) else UNKNOWN
    return matrices.product(call.frame, call.node, *pair, call.operands[1].node)


def _chain(call: Invocation) -> Value:
    if not isinstance(call.first, Record) or not call.first.items:
        return UNKNOWN
    items, node = call.first.items, call.operands[0].node
    written = [element.value for element in getattr(node, "elements", ())]
    codes: list[cst.CSTNode] = written if len(written) == len(items) else [node] * len(items)

    def times(left: Value, right: Argument) -> Value:
        return matrices.product(call.frame, call.node, left, right.value, right.node)

    first, *others = map(Argument, map(as_array, items), codes)
    return reduce(times, others, first.value)


def _outer(call: Invocation) -> Value | None:
    first, second = map(matrices.flattened, _pair(call) or (UNKNOWN, UNKNOWN))
    return matrices.outer(first, second) if first and second else None


def _kronecker(call: Invocation) -> Value | None:
    pair = _pair(call)
    first, second = map(_grid, pair or (UNKNOWN, UNKNOWN))
    if first and second:
        return matrices.kronecker(first, second)
    return UNKNOWN if first or second else None


def _inverse(call: Invocation) -> Value | None:
    grid = call.passed and _grid(call.first)
    if not grid or (len(grid) != len(grid[0]) and has_units(as_number(call.first))):
        return None
    return matrices.inverse(grid)


def _solve(call: Invocation) -> Value | None:
    pair = _pair(call)
    if pair is None:
        return None
    if grid := _grid(pair[0]):
        if call.named("transposed"):  # an option of SciPy's
            return UNKNOWN
        return matrices.product(call.frame, call.node, matrices.inverse(grid), pair[1], None)
    return None


def _block(call: Invocation) -> Value:
    if not isinstance(call.first, Record) or not call.first.items:
        return UNKNOWN
    rows = [row.items for row in call.first.items if isinstance(row, Record)]
    if rows and len(rows) < len(call.first.items):
        return UNKNOWN
    return matrices.joined(rows or [call.first.items])


def _block_diagonal(call: Invocation) -> Value:
    grids = [grid for a in call.positional if not a.is_spread and (grid := _grid(a.value))]
    if len(grids) != len(call.arguments):
        return UNKNOWN

    def block(mine: Grid, theirs: Grid, is_own: bool) -> Value:
        return matrix(mine if is_own else [[BLANK] * len(theirs[0])] * len(mine))

    numbered = list(enumerate(grids))
    return matrices.joined([[block(a, b, i == j) for j, b in numbered] for i, a in numbered])


def _flat(call: Invocation) -> Value | None:
    line = matrices.flattened(call.first) if len(call.passed) == 1 else None
    return simplified(Slots(line)) if line else None


def _reshaped(call: Invocation) -> Value | None:
    """A vector keeps its slots when it is made flat, a row or a column."""
    line = call.passed and matrices.flattened(call.first)
    if not line or len(call.positional) != len(call.arguments):
        return None
    shape = [argument.value for argument in call.positional[1:]]
    if len(shape) == 1 and isinstance(shape[0], Record):
        shape = list(shape[0].items)
    lengths = list(map(small_integer, shape))
    if len(lengths) == 1 and lengths[0] in (-1, len(line)):
        return simplified(Slots(line))
    if len(lengths) != 2 or 1 not in lengths or all(map(is_zero, line)):
        return None
    return simplified(matrix([[cell] for cell in line] if lengths[1] == 1 else [line]))


GUARDS: Guards = {
    "diag": _diag,
    "diagonal": _diagonal,
    "trace": _trace,
    "fill_diagonal": _fill_diagonal,
    "matrix_product": _matrix_product,
    "outer": _outer,
    "kronecker": _kronecker,
    "inverse": _inverse,
    "solve": _solve,
    "flat": _flat,
    "reshaped": _reshaped,
}
BEHAVIOURS: Behaviours = {
    "eye": _eye,
    "chain": _chain,
    "block": _block,
    "block_diagonal": _block_diagonal,
}
