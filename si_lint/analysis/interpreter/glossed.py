"""Applies the glossary to variables, attributes, keys and keywords as the code meets them.

An entry is about numbers. A function, a string or another object keeps its value under any name.
Parameters and annotated fields get their entries with their other declarations, in `symbols/`.
"""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.declarations.glossary import from_glossary
from si_lint.analysis.interpreter.arrays.slots import Slots
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument, match_arguments
from si_lint.analysis.symbols.classes import Class, Instance
from si_lint.analysis.symbols.functions import Function, Kind, Method, Parameter
from si_lint.analysis.symbols.scopes import Module, Names
from si_lint.analysis.values.kinds import (
    FAILED,
    NONE,
    NOTHING,
    ContainerMethod,
    Declaration,
    Either,
    External,
    Items,
    Record,
    Table,
    Unknown,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.quantity import Quantity, initialised
from si_lint.source import syntax

_NUMBERS = (Quantity, Either, Unknown, External)


def of_variable(frame: Frame, node: cst.Name, value: Value) -> Declaration | None:
    """The entry for a variable that is given this value, unless it has an annotation."""
    name, function = node.value, frame.function
    entry = from_glossary(frame.module, name, node)
    if entry is None:
        return None
    if function is not None:
        if any(p.name == name and not _has_entry(p) for p in function.parameters):
            return None
        statements = function.assignments.get(name, [])
    else:
        bindings = frame.outer.bindings.get(name, ()) if isinstance(frame.outer, Names) else ()
        statements = [binding.statement for binding in bindings]
    if any(type(statement) is cst.AnnAssign for statement in statements):
        return None
    return _for_value(entry, value)


def _has_entry(parameter: Parameter) -> bool:
    return bool(parameter.declaration and parameter.declaration.place.entry)


def _for_value(entry: Declaration, value: Value) -> Declaration | None:
    """A list under the name is a list of numbers in the unit."""

    def declared(value: Value) -> Value | None:
        match value:
            case Items(element) if inner := declared(element):
                return Items(inner, declared=True)
            case Record(items, kind) if all(members := [declared(item) for item in items]):
                if kind == "tuple":
                    return Record(tuple(filter(None, members)))
                inner = next(filter(None, members), entry.value)
                return inner if kind == "array" else Items(inner, declared=True)
            case Slots() if not (value.has_units or value.is_list):  # as from `zeros(3)`
                return entry.value
        return entry.value if isinstance(value, _NUMBERS) or value in (NONE, NOTHING) else None

    wanted = declared(value)
    return entry._replace(value=wanted) if wanted else None


def of_attribute(frame: Frame, node: cst.Attribute, owner: Value) -> Declaration | None:
    name = node.attr.value
    entry = from_glossary(frame.module, name, node.attr)
    if entry is None or isinstance(owner, (Module, Quantity, Either)):
        return None
    cls = owner.cls if isinstance(owner, Instance) else owner
    if isinstance(cls, Class):
        return None if cls.is_settled(name) else entry
    # The `T` of an unknown value is more likely a transpose than a temperature.
    is_of_arrays = isinstance(owner, Unknown) and frame.module.loader.numeric_member(name)
    return None if is_of_arrays else entry


def of_key(frame: Frame, node: cst.CSTNode, container: Value) -> Declaration | None:
    """The entry for a string that serves as a key, unless the container's type declares it."""
    key = syntax.string_of(node)
    if key is None or (isinstance(container, Table) and container.declared):
        return None
    if isinstance(container, Instance) and container.cls.is_settled(key):
        return None
    return from_glossary(frame.module, key, node)


def key_in(node: cst.Subscript) -> cst.CSTNode:
    """The last index, which is the key in `row["x"]` and in `table.loc[rows, "x"]`."""
    index = node.slice[-1].slice
    return index.value if type(index) is cst.Index else index


def read(frame: Frame, node: cst.CSTNode, entry: Declaration | None, value: Value) -> Value:
    """The value of something that is read. A unit that it has was checked when it was stored."""
    if entry is None or value is FAILED or not isinstance(value, _NUMBERS):
        return value
    if not has_units(value) or (type(value) is Quantity and value.is_unstated):
        value = _in_unit(entry.value, value)
    if frame.observer is not None and value == entry.value:
        frame.observer.assumed(node, entry)
    return value


def _in_unit(wanted: Value, value: Value) -> Value:
    is_number = isinstance(value, Quantity) and isinstance(wanted, Quantity)
    return initialised(wanted, value) if is_number else wanted  # type: ignore[arg-type]


def stored(frame: Frame, entry: Declaration, given: Argument, subject: str, name: str) -> Argument:
    """What is stored under a name of the glossary, once it has been checked."""
    value = given.value
    if value == NONE:
        return given
    is_column = isinstance(value, LibraryObject) and has_units(value)
    wanted = _for_value(entry, as_number(value) if is_column else value)
    if wanted is None:
        return given
    if not check(frame, given.node, value, wanted, subject, name, can_repair=not given.is_made_up):
        return given._replace(value=FAILED)
    return given if is_column else given._replace(value=_in_unit(wanted.value, value))


def under_key(frame: Frame, key: cst.CSTNode, container: Value, given: Argument) -> Argument:
    entry = of_key(frame, key, container)
    if entry is None:
        return given
    return stored(frame, entry, given, "entry `{}`", syntax.string_of(key) or "")


def looked_up(frame: Frame, node: cst.Call, callee: Value, value: Value) -> Value:
    """The result of `options.get("w_max")` or `options.pop("w_max")`."""
    if type(node.func) is not cst.Attribute or node.func.attr.value not in ("get", "pop"):
        return value
    container = callee.container if isinstance(callee, ContainerMethod) else NOTHING
    entry = of_key(frame, node.args[0].value, container) if node.args else None
    return read(frame, node, entry, value)


def in_keywords(frame: Frame, callee: Value, arguments: list[Argument]) -> list[Argument]:
    """Checks the keywords that go to no known parameter, as in `dict(w_max=...)`."""
    # `partial(f, x=1)` and `replace(record, x=1)` pass their keywords on.
    takers = [callee, *(a.value for a in arguments[:1] if a.keyword is None)]
    checked = []
    for argument in arguments:
        keyword = argument.keyword if argument.expression else None
        entry = keyword and from_glossary(frame.module, keyword, argument.node)
        if keyword and entry and not any(_takes(taker, argument) for taker in takers):
            argument = stored(frame, entry, argument, "argument `{}`", keyword)
        checked.append(argument)
    return checked


def _takes(callee: Value, argument: Argument) -> bool:
    """Whether the keyword goes to a parameter of that name, or to annotated `**options`."""
    passed = match_arguments(_parameters_of(callee), [argument])
    return any(p.kind is not Kind.KEYWORDS or p.declaration for p, _ in passed)


def _parameters_of(callee: Value) -> list[Parameter]:
    match callee:
        case Function():
            return [p for variant in (callee, *callee.overloads) for p in variant.parameters]
        case Method(function):
            return _parameters_of(function)
        case LibraryObject(parts=(Function() | Method() | Class() as wrapped, *_)):  # a `partial`
            return _parameters_of(wrapped)
        case Class():
            return [*callee.fields, *_parameters_of(callee.member("__init__") or NOTHING)]
        case Instance(cls):
            return [*cls.fields, *_parameters_of(cls.member("__call__") or NOTHING)]
    return []
