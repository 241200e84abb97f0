"""A function that only text gives units may be put to use on another dimension.

People convert ft/s with `feet_to_m`, and rotate a force with a function written for positions.
"""

from __future__ import annotations

from si_lint.analysis.symbols.arguments import Argument, Passed
from si_lint.analysis.symbols.functions import Function, Parameter
from si_lint.analysis.values.kinds import Record, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.quantities import products
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import UNSTATED, Quantity


def _stated(parameter: Parameter) -> Quantity | None:
    declaration = parameter.declaration
    unit = declaration.value if declaration and declaration.evidence else None
    return unit if isinstance(unit, Quantity) and not unit.has_zero else None


def converts_another_dimension(function: Function, passed: Passed) -> bool:
    """Whether a function of one number is given a compound of its unit, such as mm/s for mm."""
    if len(passed) != 1 + (function.takes_instance or function.takes_class):
        return False
    source, given = _stated(passed[-1][0]), as_number(passed[-1][1].value)
    if not (source and source.dimension and isinstance(given, Quantity) and has_units(given)):
        return False
    is_compound = all(given.dimension[axis] for axis in source.dimension)
    return is_compound and given.dimension is not source.dimension and not given.factors


def scaled_through(function: Function, passed: Passed) -> Argument | None:
    """The argument in another scale than documented, if the result may be proportional to it.

    Where one parameter alone has the result's unit, kW in place of W may simply give kW back.
    """
    result = function.returns and function.returns.value
    if not isinstance(result, Quantity) or not result.dimension:
        return None
    alike = [
        p for p in function.parameters if (u := _stated(p)) and u.dimension is result.dimension
    ]
    if len(alike) != 1 or (wanted := _stated(alike[0])) is None or wanted.unit != result.unit:
        return None
    for parameter, argument in passed:
        if parameter is alike[0] and isinstance(given := argument.value, Quantity):
            if given.dimension is wanted.dimension and not given.has_zero and judge(given, wanted):
                return argument
    return None


def stated_result(result: Value, passed: Passed) -> Value:
    """Its scale holds, but a dimension that it shares with an unknown argument may not."""
    units = (_stated(parameter) for parameter, argument in passed if not has_units(argument.value))
    open_dimensions = {
        unit.dimension for unit in units if unit and (unit.dimension or unit.unit.tags)
    }

    def loosened(value: Value) -> Value:
        if isinstance(value, Record):
            return Record(tuple(map(loosened, value.items)), value.kind)
        if isinstance(value, Quantity) and value.dimension in open_dimensions:
            return products.multiply(value, UNSTATED) or value
        return value

    return loosened(result) if open_dimensions else result
