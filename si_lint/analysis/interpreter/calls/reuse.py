"""A function whose units come only from its documentation may be reused for another dimension.

People convert ft/s with `feet_to_m`, and rotate a force with a function written for positions.
"""

from __future__ import annotations

from si_lint.analysis.interpreter.arithmetic import each
from si_lint.analysis.symbols.arguments import Argument, Passed
from si_lint.analysis.symbols.functions import Function, Parameter
from si_lint.analysis.values.kinds import Either, Record, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.agreement import judge
from si_lint.quantities.evidence import at_second_hand, is_inferred
from si_lint.quantities.quantity import Quantity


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


def may_be_reused(passed: Passed) -> bool:
    """Whether the arguments leave room for another dimension. An annotated one does not."""
    values = (argument.value for _, argument in passed)
    known = (value for value in values if type(value) is Quantity and value.dimension)
    return bool(passed) and all(map(is_inferred, known))


def stated_result(result: Value) -> Value:
    if isinstance(result, Record):
        return Record(tuple(map(stated_result, result.items)), result.kind)
    return each(result, at_second_hand) if isinstance(result, (Quantity, Either)) else result
