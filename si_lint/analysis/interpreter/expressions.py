"""Names, literals, displays, comprehensions and the other plain expressions."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import lru_cache

import libcst as cst

from si_lint.analysis.interpreter import containers, glossed
from si_lint.analysis.interpreter.arrays.slots import Slots
from si_lint.analysis.interpreter.assignments import assign
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Expressions, Frame, evaluate
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.functions import define_function
from si_lint.analysis.values.kinds import (
    NONE,
    TEXT,
    UNKNOWN,
    Constant,
    Declaration,
    Items,
    Record,
    Table,
    Value,
    contained,
    has_units,
)
from si_lint.analysis.values.merging import common, display, merge, values_of
from si_lint.quantities.quantity import ANY_NUMBER, Quantity, literal
from si_lint.source import syntax

_KEYWORDS = {"None": NONE, "True": Constant(True), "False": Constant(False)}


def _name(frame: Frame, node: cst.Name) -> Value:
    return frame.variables.get(node.value) or _KEYWORDS.get(node.value) or frame.lookup(node.value)


@lru_cache(maxsize=4096)
def _number_from(text: str) -> Value:
    digits = text.rstrip("jJ")
    try:
        is_decimal = digits[:2].lower() not in ("0x", "0o", "0b")
        return literal(float(digits if is_decimal else int(digits, 0)), imaginary=digits != text)
    except (OverflowError, ValueError):
        return ANY_NUMBER


def _number(_: Frame, node: cst.Integer | cst.Float | cst.Imaginary) -> Value:
    return _number_from(node.value)


def _ellipsis(_: Frame, __: cst.Ellipsis) -> Value:
    return NONE


_constant = lru_cache(maxsize=4096)(Constant)


def _string(_: Frame, node: cst.SimpleString) -> Value:
    # Only short strings serve as keys or as units.
    text = syntax.string_of(node) if len(node.value) < 80 else None
    return TEXT if text is None else _constant(text)


def _concatenated(frame: Frame, node: cst.ConcatenatedString) -> Value:
    evaluate(frame, node.left)
    evaluate(frame, node.right)
    return TEXT


def _interpolate(frame: Frame, parts: Iterable[cst.CSTNode]) -> None:
    for part in parts:
        if isinstance(part, (cst.FormattedStringExpression, cst.TemplatedStringExpression)):
            evaluate(frame, part.expression)
            _interpolate(frame, part.format_spec or ())


def _formatted(frame: Frame, node: cst.FormattedString | cst.TemplatedString) -> Value:
    _interpolate(frame, node.parts)
    return TEXT


def _display(frame: Frame, node: cst.Tuple | cst.List | cst.Set) -> Value:
    items: list[Value] = []
    is_fixed = type(node) is not cst.Set
    for element in node.elements:
        value = evaluate(frame, element.value)
        if type(element) is cst.Element:
            items.append(value)
        elif isinstance(value, Record):
            items += value.items
        else:
            items.append(containers.iterate(value))
            is_fixed = False
    is_joined = not is_fixed and type(node) is cst.List and len(items) == len(node.elements) > 1
    if is_joined and all(type(element) is cst.StarredElement for element in node.elements):
        if all(type(item) is Quantity for item in items) and common(items) is UNKNOWN:
            return Slots(tuple(items), is_joined=True, is_list=True)  # `[*r, *v]`
    return display(items, type(node) is cst.Tuple) if is_fixed else Items(contained(common(items)))


def _starred(frame: Frame, node: cst.StarredElement) -> Value:
    return containers.iterate(evaluate(frame, node.value))


def _dict(frame: Frame, node: cst.Dict) -> Value:
    entries: list[tuple[object, Value]] = []
    keys: list[Value] = []
    others: list[Value] = []
    for element in node.elements:
        key = evaluate(frame, element.key) if isinstance(element, cst.DictElement) else None
        value = evaluate(frame, element.value)
        if frame.module.glossary is not None and isinstance(element, cst.DictElement):
            # Check the value but keep its unit, since a `TypedDict` may still declare the key
            # differently.
            glossed.under_key(frame, element.key, UNKNOWN, Argument(value, element.value))
        if key is None:
            others.append(values_of(value) if isinstance(value, Table) else UNKNOWN)
        elif (constant := containers.key_of(key)) is None:
            others.append(value)
        else:
            entries.append((constant, value))
        keys.append(key if key and has_units(key) else UNKNOWN)
    if others:  # any of these may replace an entry
        return Table(contained(common(keys)), contained(common(others + [v for _, v in entries])))
    return containers.table_of(entries)


def _comprehend(frame: Frame, first: cst.CompFor, element: Callable[[], Value]) -> Value:
    before, declared = dict(frame.variables), frame.declared
    own: list[str] = []
    clause: cst.CompFor | None = first
    while clause is not None:
        value = containers.iterate(evaluate(frame, clause.iter))
        own += (t.value for t in syntax.targets_of(clause) if type(t) is cst.Name)
        frame.declared = {name: item for name, item in declared.items() if name not in own}
        assign(frame, clause.target, value, clause)
        for condition in clause.ifs:
            evaluate(frame, condition.test)
        clause = clause.inner_for_in
    result = element()
    # Only the loop variables end with the comprehension. A walrus binds outside it.
    frame.declared = declared
    for name in own:
        frame.variables.pop(name, None)
    frame.variables.update((name, before[name]) for name in own if name in before)
    return result


def _comprehension(frame: Frame, node: cst.ListComp | cst.SetComp | cst.GeneratorExp) -> Value:
    return _comprehend(frame, node.for_in, lambda: Items(contained(evaluate(frame, node.elt))))


def _dict_comprehension(frame: Frame, node: cst.DictComp) -> Value:
    def entry() -> Value:
        key = evaluate(frame, node.key)
        return Table(
            contained(key) if has_units(key) else UNKNOWN, contained(evaluate(frame, node.value))
        )

    return _comprehend(frame, node.for_in, entry)


def _merging_comprehension(frame: Frame, node: cst.StarredDictComp) -> Value:
    return _comprehend(frame, node.for_in, lambda: evaluate(frame, node.value))


def _walrus(frame: Frame, node: cst.NamedExpr) -> Value:
    value = evaluate(frame, node.value)
    assign(frame, node.target, value, node.value)
    return value


def _lambda(frame: Frame, node: cst.Lambda) -> Value:
    return define_function(frame, node)


def _await(frame: Frame, node: cst.Await) -> Value:
    return evaluate(frame, node.expression)


def _yield(frame: Frame, node: cst.Yield) -> Value:
    frame.is_generator = True
    if node.value is None:
        return UNKNOWN
    source = node.value.item if isinstance(node.value, cst.From) else node.value
    value = evaluate(frame, source)
    produced = value if source is not node.value else Items(value)
    returns = frame.function and frame.function.returns
    if returns and isinstance(returns.value, Items):
        wanted = (
            returns
            if source is not node.value
            else Declaration(returns.value.element, returns.place)
        )
        check(frame, source, value, wanted, "the yielded value", "")
    frame.yielded = merge(frame.yielded, containers.iterate(produced))
    return UNKNOWN


EXPRESSIONS: Expressions = {
    cst.Name: _name,
    cst.Integer: _number,
    cst.Float: _number,
    cst.Imaginary: _number,
    cst.Ellipsis: _ellipsis,
    cst.SimpleString: _string,
    cst.ConcatenatedString: _concatenated,
    cst.FormattedString: _formatted,
    cst.TemplatedString: _formatted,
    cst.Tuple: _display,
    cst.List: _display,
    cst.Set: _display,
    cst.StarredElement: _starred,
    cst.Dict: _dict,
    cst.ListComp: _comprehension,
    cst.SetComp: _comprehension,
    cst.GeneratorExp: _comprehension,
    cst.DictComp: _dict_comprehension,
    cst.StarredDictComp: _merging_comprehension,
    cst.NamedExpr: _walrus,
    cst.Lambda: _lambda,
    cst.Await: _await,
    cst.Yield: _yield,
}
