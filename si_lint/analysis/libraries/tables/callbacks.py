"""The functions and expressions that a table's methods take, and the columns that they give."""

from __future__ import annotations

from typing import Any

import libcst as cst

from si_lint.analysis.interpreter.calls import callees
from si_lint.analysis.interpreter.calls.summaries import summarise
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.libraries.routines import Call
from si_lint.analysis.libraries.tables.columns import DataTable, as_column
from si_lint.analysis.libraries.tables.expressions import Expression
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.kinds import FAILED, UNKNOWN, Value


def is_function(value: Value | None) -> bool:
    return isinstance(value, (Function, Method))


def applied(frame: Frame, function: Argument, value: Value) -> Value:
    """Apply a function to a column. Faults in an inline lambda are reported inside it."""
    callee = function.value
    if not (isinstance(callee, Function) and callee.node is function.node and callee.parameters):
        if not is_function(callee):
            return UNKNOWN
        made_up = Argument(value, function.node, is_made_up=True)
        return callees.call(frame, function.node, callee, [made_up])
    summary = summarise(frame.interpreter, callee, ((callee.parameters[0].name, value),))
    faults = [fault for fault in summary.faults.values() if fault.is_certain]
    for fault in faults:
        frame.note(fault)
    return FAILED if faults else summary.result


def computed(frame: Frame, source: Argument, table: DataTable) -> Value:
    """The column that an argument of `assign` or the like stands for."""
    if isinstance(source.value, Expression):
        return as_column(source.value.on(frame, table))
    is_called = is_function(source.value)
    return as_column(applied(frame, source, table) if is_called else source.value)


def under_name(call: Call[Any], name: str, source: Argument, column: Value) -> Value:
    """A new column. Under `--infer` it is checked against the unit that its name states."""
    inference, node = call.frame.inference, source.node
    if inference is None or type(call.node) is not cst.Call:
        return column
    whole = next((argument for argument in call.node.args if argument.value is node), None)
    if whole is None:
        return column
    # A conversion can be added to a formula, but not to a function or to the name of one.
    is_formula = not (is_function(source.value) or isinstance(node, (cst.Tuple, cst.BaseString)))
    is_formula &= not (type(node) is cst.Call and not isinstance(source.value, Expression))
    code = node.body if type(node) is cst.Lambda else node if is_formula else whole
    if column is source.value:  # then it is checked like any keyword, at this same place
        code = node
    return as_column(inference.under_key(call.frame, name, whole.keyword or node, column, code))
