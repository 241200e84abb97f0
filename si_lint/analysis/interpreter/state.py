"""The units that a class's methods leave in attributes which declare none.

An attribute's unit comes from running the methods that set it, and these read other attributes in
turn. The nesting is limited: the first two levels use all methods, the next only the constructors,
and beyond that an attribute is unknown. So no attribute depends on itself or on who asked first,
and a method is run a few times at most.
"""

from __future__ import annotations

from functools import partial

import libcst as cst

from si_lint.analysis.interpreter.calls.bodies import Given
from si_lint.analysis.interpreter.calls.summaries import own_summary, summarise
from si_lint.analysis.interpreter.containers import entries_with_units
from si_lint.analysis.interpreter.frames import Interpreter, Variables
from si_lint.analysis.interpreter.simple_namespaces import SimpleNamespace
from si_lint.analysis.symbols.classes import CONSTRUCTORS, Class, Instance, Store
from si_lint.analysis.symbols.evidence import converts_in_place
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.kinds import (
    FAILED,
    NONE,
    NOTHING,
    UNKNOWN,
    Either,
    Items,
    Record,
    Table,
    Unknown,
    Value,
    has_units,
)
from si_lint.analysis.values.merging import common
from si_lint.quantities.quantity import ANY_NUMBER, UNSTATED, Quantity, named
from si_lint.source import syntax

MAX_ATTRIBUTE_DEPTH = 3
_NUMBERS = (cst.Integer, cst.Float)


def class_variable(cls: Class, name: str) -> Value:
    """An unannotated name of the class body. A field's default says nothing of its value."""
    for ancestor in cls.lineage:
        if bindings := ancestor.namespace.bindings.get(name):
            statement, value = bindings[0].statement, ancestor.namespace.member(name) or UNKNOWN
            if ancestor.namespace.declaration_of(name):
                return value
            form = type(statement) is cst.AnnAssign and syntax.last_name(
                statement.annotation.annotation
            )
            is_field = form not in (False, "ClassVar", "Final", "TypeAlias")
            is_enum = any(base.endswith(("Enum", "Flag")) for base in cls.foreign_bases)
            return UNKNOWN if is_field or is_enum else _lasting(cls, name, value)
    return UNKNOWN


def _lasting(cls: Class, name: str, value: Value) -> Value:
    """What may be assumed of an attribute that starts out with `value`, whatever happens later."""
    if value is UNSTATED and not cls.is_reassigned(name):
        return value
    if isinstance(value, Quantity) and value.is_literal:
        # An initial 0 or 1 is usually a placeholder, which a subclass may replace with any number.
        may_change = cls.is_reassigned(name) or value.number in (0, 1)
        return ANY_NUMBER if may_change else named(value)
    if isinstance(value, Unknown) or value == NONE:
        return FAILED if value is FAILED else UNKNOWN
    if isinstance(value, (Table, SimpleNamespace)) and not getattr(value, "declared", False):
        if cls.is_reassigned(name) or any(name in ancestor.changes for ancestor in cls.lineage):
            return UNKNOWN
        return entries_with_units(value) if isinstance(value, Table) else value
    if isinstance(value, (Items, Record)) and not getattr(value, "declared", False):
        is_fixed = isinstance(value, Record) and value.kind == "tuple"
        return value if is_fixed and not cls.is_reassigned(name) else UNKNOWN
    return UNKNOWN if cls.is_reassigned(name) and not is_handed_in(value) else value


def is_handed_in(value: Value) -> bool:
    """Whether a value is still in the unit that was declared for it somewhere."""
    if isinstance(value, Quantity):
        return bool(value.written) and not value.factors
    return has_units(value) and not isinstance(value, Either)


def keeps_its_unit(cls: Class, name: str, initial: Value) -> bool:
    """Whether later assignments must match the unit of the constructor's argument."""
    key = keeps_its_unit, name
    if key not in cls.state:
        later = (store for store in cls.stores_of(name) if store.method.name not in CONSTRUCTORS)
        cls.state[key] = not any(_is_rescaling(store, name) for store in later)
    return cls.state[key] and isinstance(initial, (Quantity, Instance)) and is_handed_in(initial)


def _is_rescaling(store: Store, name: str) -> bool:
    """`self.points *= 1000`."""
    statement = store.statement
    if type(statement) is not cst.AugAssign or type(statement.value) not in _NUMBERS:
        return False
    return _converts(store, name)


def _converts(store: Store, name: str) -> bool:
    return converts_in_place(store.method.scope.frame(), store.statement, name)


def _left_by(interpreter: Interpreter, method: Function, start: Given = ()) -> Variables:
    """The attributes as a method leaves them, by their bare names."""
    assert isinstance(method.owner, Class)
    if method.module.location.is_docs_only:
        return {}
    attribute_depth = interpreter.calls.attribute_depth + 1
    key = method, start, attribute_depth
    if key not in method.owner.state:
        work = partial(summarise, given=start) if start else own_summary
        summary = interpreter.afresh(lambda: work(interpreter, method), attribute_depth)
        prefix = f"{method.first_parameter}."
        method.owner.state[key] = {
            name.removeprefix(prefix): value
            for name, value in summary.attributes.items()
            if name.startswith(prefix)
        }
    left: Variables = method.owner.state[key]
    return left


def initial_value(interpreter: Interpreter, cls: Class, name: str) -> Value:
    """What the nearest constructors give an attribute. NOTHING if none sets it."""
    for ancestor in cls.lineage:
        methods = dict.fromkeys(store.method for store in ancestor.stores.get(name, ()))
        if constructors := [method for method in methods if method.name in CONSTRUCTORS]:
            interpreter.calls.state_reads += 1
            if interpreter.calls.attribute_depth >= MAX_ATTRIBUTE_DEPTH:
                return UNKNOWN
            return common(_left_by(interpreter, m).get(name, UNKNOWN) for m in constructors)
    return NOTHING


def _initial_or_empty(interpreter: Interpreter, cls: Class, name: str) -> Value:
    """A field that the class's methods fill starts as its factory makes it: an empty list."""
    initial = initial_value(interpreter, cls, name)
    for ancestor in cls.lineage if initial is NOTHING else ():
        for binding in ancestor.namespace.bindings.get(name, ()):
            default = getattr(binding.statement, "value", None)
            factory = syntax.keyword_argument(default, "default_factory")
            return Items(NOTHING) if syntax.dotted_name(factory) in ("list", "deque") else NOTHING
    return initial


def _is_blank(value: Value) -> bool:
    is_written = isinstance(value, Quantity) and value.is_literal and value is not UNSTATED
    return is_written or value in (NONE, NOTHING)


def _may_be_filled(value: Value) -> bool:
    """Whether storing into it may give it a unit."""
    if isinstance(value, Quantity):
        return value.is_literal
    return not isinstance(value, (Unknown, Instance))


def _starts(interpreter: Interpreter, owner: Class) -> dict[Function, Given]:
    """For each method, the initial values of the attributes that it sets or fills."""
    key = _starts, interpreter.calls.attribute_depth
    if key not in owner.state:
        found: dict[Function, Variables] = {}
        for name in {**owner.stores, **owner.changes}:
            initial = _initial_or_empty(interpreter, owner, name)
            filling = owner.changes.get(name, []) if _may_be_filled(initial) else []
            start = NONE if initial is NOTHING or (_is_blank(initial) and not filling) else initial
            for method, _ in (*owner.stores.get(name, ()), *filling):
                found.setdefault(method, {})[f"{method.first_parameter}.{name}"] = start
        owner.state[key] = {method: tuple(names.items()) for method, names in found.items()}
    starts: dict[Function, Given] = owner.state[key]
    return starts


def _agreed(interpreter: Interpreter, cls: Class, name: str, initial: Value) -> Value:
    """The one value that stands for all that the methods store."""
    values = [initial]
    for ancestor in cls.lineage:
        filling = ancestor.changes.get(name, ()) if _may_be_filled(initial) else ()
        stores = (*ancestor.stores.get(name, ()), *filling)
        for method in dict.fromkeys(store.method for store in stores):
            if method.name in CONSTRUCTORS:
                continue
            if not method.takes_instance or method.has_inner_scopes:
                return UNKNOWN
            start = _starts(interpreter, ancestor).get(method, ())
            values.append(_left_by(interpreter, method, start).get(name, UNKNOWN))
            if isinstance(values[-1], Unknown):
                return values[-1]
    return common(values)


def _worked_out(interpreter: Interpreter, cls: Class, name: str) -> Value:
    initial = _initial_or_empty(interpreter, cls, name)
    is_filled = _may_be_filled(initial) and any(name in c.changes for c in cls.lineage)
    if not cls.is_reassigned(name) and (initial is NOTHING or not is_filled):
        return class_variable(cls, name) if initial is NOTHING else _lasting(cls, name, initial)
    if keeps_its_unit(cls, name, initial):
        return initial  # later stores are checked against it
    if isinstance(initial, Unknown) or interpreter.calls.attribute_depth > (0 if is_filled else 1):
        return FAILED if initial is FAILED else UNKNOWN
    if initial is NOTHING and cls.member(name) is not None:
        initial = cls.member(name) or UNKNOWN
        is_field = any(field.name == name for field in cls.fields)
        if is_field and not _is_blank(initial):  # the caller of the constructor sets it
            return UNKNOWN
    if any(_converts(store, name) for store in cls.stores_of(name)):
        return UNKNOWN  # it is converted in place, so it has different units at different times
    value = _agreed(interpreter, cls, name, initial)
    if isinstance(value, Quantity) and value.is_literal:
        return ANY_NUMBER
    # A list or dict may be changed through an alias, but rarely to hold another unit.
    if isinstance(value, Table):
        return entries_with_units(value)
    is_loose = isinstance(value, Record) and value.kind == "list"
    return value if value is FAILED or (has_units(value) and not is_loose) else UNKNOWN


def attribute_value(interpreter: Interpreter, cls: Class, name: str) -> Value:
    calls, key = interpreter.calls, (name, interpreter.calls.attribute_depth)
    calls.state_reads += 1
    if key not in cls.state:
        cls.state[key] = _worked_out(interpreter, cls, name)
    value: Value = cls.state[key]
    return value
