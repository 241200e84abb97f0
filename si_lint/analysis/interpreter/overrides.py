"""A subclass must keep the units that its base class declares."""

from __future__ import annotations

from si_lint.analysis.interpreter.checks import conform
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.classes import CONSTRUCTORS, Class
from si_lint.analysis.symbols.functions import Function, Kind
from si_lint.analysis.values.faults import Meeting, Site
from si_lint.analysis.values.kinds import Declaration

_BY_POSITION = (Kind.POSITIONAL_ONLY, Kind.ORDINARY)


def check_overrides(frame: Frame, cls: Class) -> None:
    if len(cls.lineage) == 1:
        return
    for method in cls.methods():
        base = cls.member(method.name, inherited_only=True)
        is_exempt = method.name in (*CONSTRUCTORS, "__new__") or "setter" in method.decorators
        if isinstance(base, Function) and not (is_exempt or base.is_generic or method.is_generic):
            _check_method(frame, method, base)
    for name in cls.namespace.bindings:
        inherited = (ancestor.own_declaration(name) for ancestor in cls.lineage[1:])
        member = cls.namespace.member(name)
        is_property = isinstance(member, Function) and member.is_property
        own = (
            getattr(member, "returns", None) if is_property else cls.namespace.declaration_of(name)
        )
        _compare(frame, own, next(filter(None, inherited), None), "attribute `{}`", name)


def _check_method(frame: Frame, method: Function, base: Function) -> None:
    by_name = {parameter.name: parameter for parameter in base.parameters}
    by_position = [parameter for parameter in base.parameters if parameter.kind in _BY_POSITION]
    for position, parameter in enumerate(method.parameters):
        inherited = by_name.get(parameter.name)
        if inherited is None and parameter.kind in _BY_POSITION and position < len(by_position):
            inherited = by_position[position]
        if inherited is not None:
            _compare(
                frame,
                parameter.declaration,
                inherited.declaration,
                "parameter `{}`",
                parameter.name,
            )
    _compare(frame, method.returns, base.returns, "the result of `{}`", method.name)


def _compare(
    frame: Frame, own: Declaration | None, inherited: Declaration | None, subject: str, name: str
) -> None:
    if own and inherited and own.is_annotation and inherited.is_annotation:
        site = Site(Meeting.OVERRIDDEN, subject, name, inherited.place)
        conform(frame, own.place.node, own.value, inherited.value, site)
