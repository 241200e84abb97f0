"""Checks a value against a declaration, or on its own where the analysis stops following it."""

from __future__ import annotations

from collections.abc import Iterable

import libcst as cst

from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.symbols.functions import Function
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import (
    ANY_READING,
    UNKNOWN,
    Callback,
    Declaration,
    Either,
    External,
    Items,
    Record,
    Table,
    Unknown,
    Value,
)
from si_lint.analysis.values.merging import options_of
from si_lint.analysis.values.places import Place
from si_lint.analysis.values.readings import nearest_reading
from si_lint.quantities import laws, zeros
from si_lint.quantities.agreement import judge
from si_lint.quantities.evidence import is_inferred
from si_lint.quantities.quantity import Quantity
from si_lint.quantities.verdicts import Verdict
from si_lint.source import syntax


def check(
    frame: Frame,
    node: cst.CSTNode,
    value: Value,
    declaration: Declaration,
    subject: str,
    name: str,
    *,
    can_repair: bool = True,
) -> bool:
    """Whether the value of `node` fits the declaration. If not, the fault is noted."""
    wanted = declaration.value
    if frame.observer is not None:
        frame.observer.checked(node, value, wanted)
    if value is wanted:
        return True
    if type(value) is Quantity and type(wanted) is Quantity and judge(value, wanted) is None:
        if not value.is_unstated and (frame.inference is None or not value.is_literal):
            return True
    if frame.inference is not None and can_repair:
        frame.inference.expects(frame, node, declaration, subject, name)
    operand = node if can_repair and isinstance(node, cst.BaseExpression) else None
    site = Site(
        Meeting.DECLARED, subject, name, declaration.place, operand, evidence=declaration.evidence
    )
    return conform(frame, node, value, wanted, site)


def conform(frame: Frame, node: cst.CSTNode, value: Value, wanted: Value, site: Site) -> bool:
    if frame.inference is not None and type(wanted) is Quantity:
        if isinstance(value, Unknown) or (type(value) is Quantity and value.is_literal):
            reason = Declaration(wanted, Place(frame.module, node), "takes the expected unit here")
            value = (site.operand is node and frame.inference.demand(frame, node, reason)) or value
    match value, wanted:
        case (Quantity() | Either(), Quantity()):
            return _conform_number(frame, node, value, wanted, site)
        case (Quantity() | Either() | Items() | Record(), Either(readings)):
            return conform(frame, node, value, nearest_reading(readings, value), site)
        case (Unknown() | External(), Quantity()):
            _note_unchecked(frame, node, value, wanted, site)
            return True
        case (Quantity() | Either() | Unknown(), Items(element)):
            return conform(frame, node, value, element, site)
        case (Record(items), Record() | Items() | Quantity()):
            return _conform_items(frame, node, items, wanted, site)
        case (Items(element), Items() | Quantity()):
            node = node.elt if isinstance(node, (cst.ListComp, cst.GeneratorExp)) else node
            inner = wanted.element if isinstance(wanted, Items) else wanted
            return conform(frame, node, element, inner, _within(site, node))
        case (Table(), Table() | Instance()):
            return _conform_entries(frame, node, value, wanted, site)
        case (Instance(unit=Quantity() as unit), Quantity() | Instance()):
            return conform(frame, node, unit, wanted, site)
        case (Quantity() | Either(), Instance(unit=Quantity() as unit)):
            return conform(frame, node, value, unit, site)
        case (Instance(), Instance()) if value.fields:
            return _conform_fields(frame, node, value, wanted, site._replace(operand=None))
        case (_, LibraryObject()):
            return wanted.accept(frame, node, value, site)
        case (LibraryObject(), _):
            fits = value.conform_to(frame, node, wanted, site)
            return conform(frame, node, value.as_number(), wanted, site) if fits is None else fits
        case (Function(), Callback()):
            return _conform_callback(frame, node, value, wanted, site._replace(operand=None))
    return True


def _within(site: Site, node: cst.CSTNode) -> Site:
    """The site of a part of a container, which a repair can reach only where it is written out."""
    is_own = node is not site.operand and site.operand and isinstance(node, cst.BaseExpression)
    return site._replace(operand=node if is_own else None)  # type: ignore[arg-type]


def _conform_number(
    frame: Frame, node: cst.CSTNode, value: Quantity | Either, wanted: Quantity, site: Site
) -> bool:
    if isinstance(value, Either) and value.branch == ANY_READING:
        value = nearest_reading(value.options, wanted)
    for option in options_of(value):
        if verdict := judge(option, wanted):
            if option is not value:
                site = site._replace(subject=f"on one path, {site.subject}", operand=None)
            frame.report(node, site, verdict, option, wanted)
            if verdict.is_fault:
                # Against an annotation, an inferred unit gives way, and the analysis goes on.
                gives_way = is_inferred(option) != is_inferred(wanted)
                return gives_way or (frame.converts and verdict.is_conversion)
    if isinstance(value, Quantity) and value.is_unstated:
        _note_unchecked(frame, node, UNKNOWN, wanted, site)
    return True


def _note_unchecked(
    frame: Frame, node: cst.CSTNode, value: Unknown | External, wanted: Quantity, site: Site
) -> None:
    if frame.observer is not None:
        frame.observer.demanded(value, wanted)
    by_user = site.declaration and not site.declaration.module.location.is_stub
    if by_user and not site.evidence and not (isinstance(value, Unknown) and value.failed):
        frame.report(node, site, None, None, wanted)


def _conform_items(
    frame: Frame, node: cst.CSTNode, items: tuple[Value, ...], wanted: Value, site: Site
) -> bool:
    if isinstance(wanted, Record):
        members = wanted.items
    elif site.evidence and are_unlike(items):
        return True  # text may give one unit for `[r, azimuth, polar]`, meaning only some items
    else:
        members = (wanted.element if isinstance(wanted, Items) else wanted,) * len(items)
    if len(members) != len(items):
        return True
    nodes: list[cst.CSTNode] = [node] * len(items)
    if isinstance(node, (cst.Tuple, cst.List)) and len(node.elements) == len(items):
        nodes = [element.value for element in node.elements]
    fits = [
        conform(frame, part, item, member, _within(site, part))
        for part, item, member in zip(nodes, items, members, strict=True)
    ]
    return all(fits)


def are_unlike(items: Iterable[Value]) -> bool:
    return len({i.dimension for i in items if isinstance(i, Quantity) and not i.is_literal}) > 1


def _conform_entries(
    frame: Frame, node: cst.CSTNode, table: Table, wanted: Table | Instance, site: Site
) -> bool:
    written = node.elements if isinstance(node, cst.Dict) else ()
    nodes = {syntax.string_of(e.key): e.value for e in written if isinstance(e, cst.DictElement)}
    fits = []
    for key, value in table.entries:
        part = nodes.get(key, node) if isinstance(key, str) else node
        if frame.module.glossary is not None and _declares_key(wanted, str(key)):
            _withdraw_glossary(frame, part)
        if isinstance(wanted, Table):
            fits.append(conform(frame, part, value, wanted.value, _within(site, part)))
        elif field := wanted.cls.declaration_of(str(key)):
            inner = Site(Meeting.DECLARED, "entry `{}`", str(key), field.place, site.operand)
            fits.append(conform(frame, part, value, field.value, _within(inner, part)))
    if isinstance(wanted, Table):
        fits.append(conform(frame, node, table.value, wanted.value, _within(site, node)))
    return all(fits)


def _declares_key(wanted: Table | Instance, key: str) -> bool:
    declared = None if isinstance(wanted, Table) else wanted.cls.declaration_of(key)
    return declared.is_annotation if declared else isinstance(wanted, Table) and wanted.declared


def _withdraw_glossary(frame: Frame, node: cst.CSTNode) -> None:
    """Drop a glossary finding on a dict literal that turns out to have an annotation."""
    site = frame.faults[node].site if node in frame.faults else None
    if site and site.declaration and site.declaration.entry:
        del frame.faults[node]


def _conform_fields(
    frame: Frame, node: cst.CSTNode, value: Instance, wanted: Instance, site: Site
) -> bool:
    theirs: dict[str, Value] = dict(wanted.fields)
    if wanted.unit:
        theirs |= dict.fromkeys(wanted.cls.components, wanted.unit)
    pairs = ((mine, theirs[name]) for name, mine in value.fields if name in theirs)
    return all(conform(frame, node, mine, other, site) for mine, other in pairs)


def _conform_callback(
    frame: Frame, node: cst.CSTNode, function: Function, wanted: Callback, site: Site
) -> bool:
    if function.is_generic or function.owner:
        return True
    declarations = [parameter.declaration for parameter in function.parameters]
    pairs = [*zip(declarations, wanted.parameters, strict=False), (function.returns, wanted.result)]
    site = site._replace(subject="the signature of `{}`", name=function.name)
    return all(conform(frame, node, mine.value, theirs, site) for mine, theirs in pairs if mine)


def escape(frame: Frame, node: cst.CSTNode, value: Value) -> bool:
    """Whether a value that is followed no further makes sense as it stands."""
    if type(value) is Either and value.branch == ANY_READING:
        value = min(value.options, key=lambda option: _judge_alone(option) is not None)
    if type(value) is not Quantity or not (value.points or value.taint):
        return True
    if verdict := _judge_alone(value):
        frame.report(node, Site(Meeting.DECLARED), verdict, value, None)
    return verdict is None


def _judge_alone(value: Quantity) -> Verdict | None:
    return zeros.judge_alone(value) if value.points else laws.judge_part(value)
