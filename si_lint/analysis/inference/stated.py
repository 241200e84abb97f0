"""Units that names, keys, comments and printed labels state, where the code meets them."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.stated import TextReader
from si_lint.analysis.inference.open_values import Memory, variable_name
from si_lint.analysis.inference.reworking import is_reworked, rescales
from si_lint.analysis.inference.terms import is_unsettled
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.classes import Class
from si_lint.analysis.symbols.evidence import as_stated, usable, when_read
from si_lint.analysis.symbols.functions import Function, Method
from si_lint.analysis.values.kinds import (
    FAILED,
    NOTHING,
    UNKNOWN,
    Declaration,
    Either,
    Items,
    Record,
    Table,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import as_number, options_of
from si_lint.quantities.agreement import judge
from si_lint.quantities.evidence import after_agreement, is_inferred
from si_lint.quantities.quantity import COUNTED, Quantity
from si_lint.source import syntax
from si_lint.units.algebra import ONE

_TEXT_MAKERS = frozenset("str format replace strftime zfill join strip group".split())


def key_in(node: cst.Subscript) -> str | None:
    """The last string between the brackets, as in `row["x"]` and `table.loc[rows, "x"]`."""
    index = getattr(node.slice[-1].slice, "value", None)
    return key_of(index) if index else None


def key_of(node: cst.CSTNode) -> str | None:
    """A string, or the name of a constant that stands for one, such as `Tags.WIDTH_MM`."""
    if type(node) is cst.Attribute and node.attr.value.isupper():
        return node.attr.value
    return syntax.string_of(node) if type(node) is cst.SimpleString else None


def documented_instance(frame: Frame, texts: TextReader, parameter: cst.Param) -> Value | None:
    """A parameter whose docstring entry gives one of the project's classes as its type."""
    function = frame.function
    if function is None or parameter.annotation:
        return None
    owner = function.owner.node if function.owner else None
    name = texts.class_of_parameter(function.node, owner, parameter.name.value)
    cls = function.scope.lookup_enclosed(name) if name else None
    return cls.instance if type(cls) is Class and not cls.library_name else None


def documented_table(callee: Value | None) -> Value | None:
    """The result of a function whose docstring lists its keys with their units."""
    function = callee.function if type(callee) is Method else callee
    if type(function) is not Function or function.module.texts is None:
        return None
    owner = function.owner.node if function.owner else None
    entries = function.module.texts.result_keys(function.node, owner)
    return Table(UNKNOWN, UNKNOWN, entries) if entries else None


def taken(frame: Frame, node: cst.CSTNode, stated: Declaration | None, value: Value) -> Value:
    """The value of something that is read, if only its name tells its unit."""
    if stated is None or not has_units(stated.value):
        return value
    result = as_stated(stated, value, is_constant=type(node) is not cst.Subscript)
    if frame.observer is not None and result is not value:
        frame.observer.assumed(node, stated)
    return result


def of_constant(frame: Frame, texts: TextReader, node: cst.CSTNode) -> Quantity | None:
    """`POLL_MS = 1000` may be a conversion in a product, but on its own it is in milliseconds."""
    if type(node) is not cst.Name and type(node) is not cst.Attribute:
        return None
    name = syntax.last_name(node)
    is_global = type(node) is cst.Name and name not in frame.variables
    stated = (frame.module.names.stated(name) if is_global else None) or texts.name(name, node)
    if stated is None or not isinstance(stated.value, (Quantity, Either)):
        return None
    if frame.observer is not None:
        frame.observer.assumed(node, stated)
    return options_of(stated.value)[0]


def given(
    frame: Frame,
    target: cst.CSTNode,
    source: cst.CSTNode,
    stated: Declaration,
    value: Value,
    subject: str,
    name: str,
) -> Value:
    """The value that is put under a name or key which states a unit, after the check."""
    number, unit = as_number(value), stated.value
    if isinstance(value, (Record, Table)) and not (
        isinstance(number, Quantity) and isinstance(value, Record)
    ):
        return value  # the name of a mixed collection tells of one member at most
    if isinstance(value, Items) and isinstance(value.element, (Record, Table)):
        return value
    if isinstance(unit, Quantity) and unit.traits & COUNTED:
        # `n_samples = int(duration)` implies one a second.
        return value if has_units(value) or value is FAILED else unit
    if not check(frame, source, value, stated, subject, name):
        return FAILED
    if frame.observer is not None:
        frame.observer.assumed(target, stated)
    if isinstance(value, Quantity) and isinstance(unit, Quantity) and has_units(value):
        return _settled(value, unit)
    if isinstance(value, Either):
        return value
    if isinstance(value, Quantity) and has_units(value):
        return value
    if isinstance(value, Items) and is_unsettled(value.element):
        return Items(unit)
    if isinstance(unit, Quantity) and unit.unit == ONE and is_unsettled(value):
        return when_read(frame.module.texts, name, stated)
    is_constant = frame.function is None or name.isupper() or isinstance(value, Quantity)
    return as_stated(stated, UNKNOWN if is_unsettled(value) else value, is_constant=is_constant)


def _settled(value: Quantity, unit: Quantity) -> Quantity:
    """The text settles what literals leave open, unless it says less than the value does."""
    if judge(value, unit) is not None and not is_inferred(value):
        return value
    return after_agreement(
        unit if value.factors and (unit.dimension or unit.unit.tags) else value, value, unit
    )


def _makes_text(source: cst.CSTNode) -> bool:
    """Whether the outermost call formats, or maps a function that does: `.apply(str)`."""
    if type(source) is not cst.Call:
        return False
    bodies = (a.value.body if type(a.value) is cst.Lambda else a.value for a in source.args[:1])
    return any(
        type(node) is cst.FormattedString or _last_word(node) in _TEXT_MAKERS
        for node in (source, *bodies)
    )


def _last_word(node: cst.CSTNode) -> str:
    node = node.func if type(node) is cst.Call else node
    return node.attr.value if type(node) is cst.Attribute else syntax.last_name(node)


def bound(
    frame: Frame,
    texts: TextReader,
    memory: Memory,
    target: cst.CSTNode,
    value: Value,
    source: cst.CSTNode,
) -> Value:
    if type(target) is cst.Subscript:
        name, subject = key_in(target), "entry `{}`"
    else:
        word = target.attr if type(target) is cst.Attribute else target
        name, subject = word.value if type(word) is cst.Name else None, "the value for `{}`"
    if name and frame.module.glossary and frame.module.glossary.entry_for(name):
        return value
    line = frame.line
    is_whole = line is not None and getattr(line.body[-1], "value", None) is source
    stated = texts.commented(line) if is_whole and line else None
    if stated is None and name is not None:
        stated = texts.name(name, target)
        if type(target) is cst.Subscript:
            stated = stated or _documented_key(frame, texts, name)
        if stated and type(target) is cst.Name and is_reworked(frame, memory, name):
            return value
        if stated and line and rescales(line.body[-1], variable_name(target)):
            return UNKNOWN
    if stated and value is UNKNOWN and _makes_text(source):
        return value
    if stated is None or not (usable(stated) and isinstance(stated.value, (Quantity, Either))):
        return value
    return given(frame, target, source, stated, value, subject, name or "the element")


def _documented_key(frame: Frame, texts: TextReader, key: str) -> Declaration | None:
    function = frame.function
    owner = function.owner.node if function and function.owner else None
    return texts.result_key(function.node, owner, key) if function else None


def in_keywords(frame: Frame, texts: TextReader, memory: Memory, node: cst.Call) -> None:
    for argument in node.args:
        if argument.keyword is None or argument.keyword.value in texts.silent_names:
            continue
        if stated := usable(texts.name(argument.keyword.value, argument.keyword)):
            value = memory.seen.get(argument.value, UNKNOWN)
            given(
                frame,
                argument.keyword,
                argument.value,
                stated,
                value,
                "argument `{}`",
                argument.keyword.value,
            )


def in_dict(frame: Frame, texts: TextReader, memory: Memory, node: cst.Dict, table: Value) -> Value:
    changed: dict[object, Value] = {}
    for element in node.elements:
        if type(element) is cst.DictElement and (key := key_of(element.key)):
            if stated := usable(texts.name(key, element.key) or _documented_key(frame, texts, key)):
                value = memory.seen.get(element.value, UNKNOWN)
                if isinstance(value, Quantity) and value.is_literal:  # a setting, not a factor
                    if not key.isidentifier():  # under a column's header, any figure about it
                        continue
                    value = UNKNOWN
                changed[key] = given(
                    frame, element.key, element.value, stated, value, "entry `{}`", key
                )
    if not changed or not isinstance(table, Table) or table.value is not NOTHING:
        return table
    return Table(table.key, table.value, tuple((k, changed.get(k, v)) for k, v in table.entries))
