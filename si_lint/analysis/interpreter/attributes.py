"""Reading and assigning attributes."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.interpreter import containers, generic_classes, glossed, instances, state
from si_lint.analysis.interpreter.arrays import reuse
from si_lint.analysis.interpreter.calls.as_called import check_function
from si_lint.analysis.interpreter.calls.callees import call_function
from si_lint.analysis.interpreter.checks import check
from si_lint.analysis.interpreter.frames import Expressions, Frame, evaluate
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.symbols.classes import CONSTRUCTORS, Class, Instance
from si_lint.analysis.symbols.evidence import as_stated, converts_in_place, when_read
from si_lint.analysis.symbols.functions import Function, Method, Super
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.kinds import (
    FAILED,
    NONE,
    NOTHING,
    UNKNOWN,
    Callback,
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
    unknown_from,
)
from si_lint.analysis.values.merging import as_number, merge
from si_lint.analysis.values.places import Gap, Place
from si_lint.quantities.quantity import UNSTATED, Quantity, named
from si_lint.source import syntax


def _flow_name(node: cst.Attribute) -> str | None:
    """`self.gain` is followed like a variable within one body."""
    return f"{node.value.value}.{node.attr.value}" if type(node.value) is cst.Name else None


def _holds_for_all_methods(frame: Frame, node: cst.Attribute, owner: Value) -> bool:
    """After `if ...: self.rate = ...`, the attribute is in the unit that the methods agree on."""
    method = frame.function
    if method is None or method.name in CONSTRUCTORS or frame.interpreter.calls.attribute_depth:
        return False
    is_own = isinstance(owner, Instance) and owner.cls is method.owner and not owner.is_specific
    is_receiver = is_own and syntax.dotted_name(node.value) == method.first_parameter
    return is_receiver and _flow_name(node) not in frame.rescaled


def _attribute(frame: Frame, node: cst.Attribute) -> Value:
    owner = evaluate(frame, node.value)
    value = _of_owner(frame, node, owner)
    if frame.module.glossary is None:
        return value
    return glossed.read(frame, node, glossed.of_attribute(frame, node, owner), value)


def _of_owner(frame: Frame, node: cst.Attribute, owner: Value) -> Value:
    name = node.attr.value
    if frame.has_dotted_names and (value := frame.variables.get(_flow_name(node) or "")):
        if value is not UNKNOWN or not _holds_for_all_methods(frame, node, owner):
            return UNKNOWN if value == NONE and frame.interpreter.calls.attribute_depth else value
    if type(owner) is Module:
        return owner.loader.attribute(owner, name)
    if name in frame.conventions.telling_members and isinstance(owner, (Unknown, Quantity, Either)):
        tell = frame.conventions.telling_members[name]
        if told := owner is not FAILED and tell(owner, node.value):
            return told
    if owner is UNKNOWN:
        return owner
    match owner:
        case Instance(cls):
            return _of_instance(frame, node, owner, cls, name)
        case Quantity() | Either():
            return _bound(frame, node, frame.module.loader.numeric_member(name), owner)
        case External():
            return External(f"{owner.name}.{name}")
        case Items() | Table() | Record(kind="list" | "tuple"):
            return ContainerMethod(owner, name)
        case Class():
            member = owner.member(name)
            if isinstance(member, Function):
                return Method(member, owner) if member.takes_class else member
            if _inherits(owner, name, frame.conventions.instance_makers):
                return Callback((), owner.instance)
            return state.class_variable(owner, name)
        case LibraryObject():
            return owner.attribute(frame, node)
        case Super(cls):
            return _bound(frame, node, cls.member(name, inherited_only=True), cls.instance)
    return unknown_from(owner)


def _inherits(cls: Class, name: str, methods: tuple[str, ...]) -> bool:
    """Whether a base that cannot be seen gives the class one of these methods."""
    bases = cls.foreign_bases
    return bool(bases) and not {f"{base}.{name}" for base in bases}.isdisjoint(methods)


def _bound(frame: Frame, node: cst.Attribute, member: Value | None, receiver: Value) -> Value:
    if not isinstance(member, Function):
        return member or UNKNOWN
    if member.is_property:
        return call_function(frame, node, member, [Argument(receiver, node.value)])
    if member.takes_class and isinstance(receiver, Instance):
        return Method(member, receiver.cls)
    return Method(member, receiver) if member.takes_instance else member


def _of_instance(
    frame: Frame, node: cst.Attribute, owner: Instance, cls: Class, name: str
) -> Value:
    member = cls.member(name)
    if isinstance(member, Function):
        return _bound(frame, node, member, owner)
    if _inherits(cls, name, frame.conventions.instance_copiers):
        return Callback((), owner)
    if _inherits(cls, name, frame.conventions.instance_mappers):
        return Callback((), instances.as_mapping(owner))
    if owner.fields and cls.declaration_of(name) and (own := dict(owner.fields).get(name)):
        return own
    if declaration := cls.declaration_of(name):
        if frame.observer is not None:
            frame.observer.assumed(node, declaration)
        if isinstance(declaration.value, Instance) and declaration.value.cls.is_generic:
            made = state.attribute_value(frame.interpreter, cls, name)
            if instances.says_more(made, declaration) and not cls.is_reassigned(name):
                return generic_classes.of_instance(frame, node, owner, made)
        is_constant = isinstance(member, Quantity) and isinstance(declaration.value, Quantity)
        if member and is_constant and declaration.evidence:
            member = as_stated(declaration, member, is_constant=name.isupper())
        value = member if member and is_constant else when_read(cls.module.texts, name, declaration)
        return generic_classes.of_instance(frame, node, owner, value)
    value = dict(owner.fields).get(name, NOTHING) if owner.fields else NOTHING
    if owner.unit and name in cls.components:
        value = owner.unit
    if value is NOTHING and _is_only_filled(frame, node):
        return UNKNOWN
    if value is NOTHING:
        value = state.attribute_value(frame.interpreter, cls, name)
        value = generic_classes.of_instance(frame, node, owner, value)
    if value is FAILED and any(store.method is frame.function for store in cls.stores_of(name)):
        return UNKNOWN  # this method may hold the fault, and FAILED would suppress its report
    if frame.observer is not None and frame.observer.seeks_gaps:
        return _gap_of(cls, name) if value is UNKNOWN or value is UNSTATED else value
    return cls.bare_numbers.get(name, value) if value is UNKNOWN else value


def _is_only_filled(frame: Frame, node: cst.Attribute) -> bool:
    """For `self.log.append(x)`, no other method need be run to learn what the log holds."""
    call = getattr(frame.line.body[-1], "value", None) if frame.line else None
    method = call.func if type(call) is cst.Call else None
    return type(method) is cst.Attribute and method.value is node and method.attr.value == "append"


def _gap_of(cls: Class, name: str) -> Unknown:
    for ancestor in cls.lineage:
        statements = [binding.statement for binding in ancestor.namespace.bindings.get(name, ())]
        statements += (store.statement for store in ancestor.stores.get(name, ()))
        if statements and not ancestor.module.location.is_docs_only:
            place = Place(ancestor.module, statements[0])
            return Unknown(gaps=frozenset([Gap(place, f"attribute `{name}` of `{ancestor.name}`")]))
    return UNKNOWN


def _declaration_for_store(frame: Frame, owner: Value, name: str) -> Declaration | None:
    if isinstance(owner, Module):
        return owner.names.declaration_of(name)
    cls = owner.cls if isinstance(owner, Instance) else owner
    if not isinstance(cls, Class):
        return None
    member = cls.member(name)
    if isinstance(member, Function) and member.is_property and isinstance(member.owner, Class):
        setters = (m for m in member.owner.methods() if m.name == name and "setter" in m.decorators)
        return (
            next((setter.parameters[-1].declaration for setter in setters), None) or member.returns
        )
    if declaration := cls.declaration_of(name):
        return declaration
    if isinstance(owner, Instance) and owner.is_specific:
        return None
    if frame.function and frame.function.name in CONSTRUCTORS:
        return None
    # An attribute that the constructor copies from a declared parameter keeps that unit.
    value = state.initial_value(frame.interpreter, cls, name)
    stores = cls.stores_of(name)
    first = next((store for store in stores if store.method.name in CONSTRUCTORS), None)
    if first and isinstance(value, Quantity) and state.keeps_its_unit(cls, name, value):
        is_annotated = any(
            p.declaration and p.declaration.value is value and not p.declaration.evidence
            for p in first.method.parameters
        )
        evidence = "" if is_annotated or frame.inference is None else "first set here"
        if evidence and cls.module.texts and cls.module.texts.attribute(cls.node, name):
            return None  # its documentation gives no certain unit
        return Declaration(value, Place(first.method.module, first.statement), evidence)
    return None


def assign_attribute(frame: Frame, node: cst.Attribute, stored: Argument) -> None:
    owner, name = evaluate(frame, node.value), node.attr.value
    if frame.module.glossary is not None and (entry := glossed.of_attribute(frame, node, owner)):
        stored = glossed.stored(frame, entry, stored, "the value for `{}`", name)
    if isinstance(owner, LibraryObject):
        if (after := owner.with_attribute(frame, node, stored)) != owner:
            containers.replace_variable(frame, node.value, after)
        return
    if name in frame.conventions.data_attributes and isinstance(owner, (Quantity, Either)):
        containers.replace_variable(frame, node.value, as_number(stored.value))
        return
    if isinstance(owner, Instance) and owner.is_specific:
        before = owner.unit if name in owner.cls.components else dict(owner.fields).get(name)
        if reuse.is_converted(before or UNKNOWN, stored.value) or (
            before and not owner.unit and merge(before, stored.value) is UNKNOWN
        ):
            containers.replace_variable(frame, node.value, instances.without(owner, [name]))
    value: Value | None = stored.value
    declaration = _declaration_for_store(frame, owner, name)
    if declaration and isinstance(owner, Instance):
        wanted = generic_classes.of_instance(frame, node, owner, declaration.value)
        declaration = declaration._replace(value=wanted) if has_units(wanted) else None
    statement = frame.line.body[-1] if frame.line else node
    if declaration and declaration.evidence and converts_in_place(frame, statement, name):
        value = UNKNOWN
    elif declaration and isinstance(owner, Instance) and owner.cls.converts(name):
        value = UNKNOWN  # attrs, and pydantic if so configured, convert on assignment too
    elif declaration is not None:
        fits = check(frame, stored.node, stored.value, declaration, "the value for `{}`", name)
        fits = fits and check_function(frame, stored, declaration, name)
        value = None if fits else FAILED
        if fits and instances.says_more(stored.value, declaration):
            value = stored.value
    elif isinstance(owner, Instance) and isinstance(owner.cls.member(name), Function):
        value = None  # a property, which may give back something else
    else:
        value = stored.value
        if frame.inference is not None:
            value = frame.inference.bind(frame, node, value, stored.node)
        value = named(value) if isinstance(value, Quantity) else value
    flow_name = _flow_name(node)
    if isinstance(value, Unknown):
        # it may temporarily have a unit that no other method gives it
        frame.rescaled.add(flow_name)
    if flow_name and value is not None:
        frame.variables[flow_name], frame.has_dotted_names = value, True
    elif flow_name:
        frame.variables.pop(flow_name, None)


EXPRESSIONS: Expressions = {cst.Attribute: _attribute}
