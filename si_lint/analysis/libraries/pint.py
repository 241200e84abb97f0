"""Pint."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import Any

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.declarations.wrapping import Signature, Wrapping
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.interpreter.subscripts import evaluate_index
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.measures import methods
from si_lint.analysis.libraries.measures.values import Dialect, Measure, UnitObject
from si_lint.analysis.libraries.routines import Call, LibraryType, Routine
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import UNKNOWN, Record, Value
from si_lint.quantities.quantity import Quantity

_NUMBER_AND_UNIT = re.compile(r"\s*([-+]?[\d.]+(?:e[-+]?\d+)?)\s*\*?\s*([^\W\d].*)", re.DOTALL)
_OTHER_SYSTEM = r"default_system|\bsystem\s*="


def _in_base_units(call: Call[Measure]) -> Value:
    is_si = not call.frame.module.count(_OTHER_SYSTEM)
    return methods.in_si(call) if is_si else methods.loosened(call)


PINT = Dialect(
    # `mps` and `ct` are left out for the sake of `tensor.to("mps")` and astropy's counts.
    misread=frozenset(
        "mil b kb Mb Gb Tb Pb Eb Zb Yb slpm slm particle molecule rads AU rd barrel bbl Tt Nm mNm"
        " uNm cNm daNm kNm MNm GNm kmph Gs mcd mR uR mD ua nt ppi pct cfm dpi dpt fc ftlb amps"
        " mps ct".split()
    ),
    own_names={"kt": "kn", "ton": "short ton", "inch_Hg": "inHg", "degreeK": "K"},
    properties={
        **dict.fromkeys(("magnitude", "m", "value"), methods.unwrap),
        **dict.fromkeys(("units", "u"), methods.unit_object),
    },
    methods={
        "to": methods.convert,
        "m_as": methods.unwrap,
        "to_base_units": _in_base_units,
        **dict.fromkeys(
            ("to_root_units", "to_compact", "to_reduced_units", "to_preferred"), methods.loosened
        ),
        **dict.fromkeys(
            ("ito", "ito_base_units", "ito_root_units", "ito_reduced_units", "ito_preferred"),
            methods.convert_in_place,
        ),
    },
    has_differences=True,
    takes_radian_for_one=True,
)


def _unit(call: Call[Any]) -> Value:
    return UnitObject(PINT, PINT.unit_of(call.frame, call.value(0, "units", "input_string")))


def _expression(call: Call[Any]) -> Value:
    """`ureg("km/h")` serves as a unit, and `ureg("5 km/h")` as a quantity."""
    if match := _NUMBER_AND_UNIT.fullmatch(call.text(0, "input_string") or ""):
        unit = PINT.read(match[2], call.frame.module.catalogue)
        return Measure(PINT, unit, is_exact=True, is_one=match[1] in ("1", "1.0"))
    return _unit(call) if call.text(0, "input_string") else Measure(PINT, is_one=True)


def _quantity(call: Call[Measure]) -> Value:
    is_text = len(call.arguments) == 1 and call.text(0)
    return _expression(call) if is_text else methods.construct(call)


def _wraps(call: Call[Any]) -> Value:
    """`ureg.wraps`: the body works on plain numbers, while callers pass and get quantities."""

    def signature(of_unit: Callable[[Quantity], Value]) -> Signature:
        def declare(given: Value | None) -> Value:
            if isinstance(given, Record):
                return Record(tuple(map(declare, given.items)))
            unit = PINT.unit_of(call.frame, given)
            return of_unit(unit) if unit else UNKNOWN

        taken = declare(call.value(1, "args"))
        parameters = taken.items if isinstance(taken, Record) else (taken,)
        return Signature(parameters, declare(call.value(0, "ret")))

    return Wrapping(signature(lambda unit: unit), signature(partial(Measure, PINT, is_exact=True)))


_QUANTITY = LibraryType("Quantity", Measure(PINT), _quantity)
_UNIT = LibraryType("Unit", UnitObject(PINT, None), _unit)
_OF_A_REGISTRY: dict[str, Value] = {
    "Quantity": _QUANTITY,
    "Unit": _UNIT,
    "wraps": Routine(_wraps),
    "parse_units": Routine(_unit),
    "parse_expression": Routine(_expression),
}


@immutable
class Registry(LibraryObject):
    def attribute(self, frame: Frame, node: cst.Attribute) -> Value:
        name = node.attr.value
        if name == "get":
            return Routine(lambda _: self)
        return _OF_A_REGISTRY.get(name) or UnitObject(PINT, PINT.read(name, frame.module.catalogue))

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        return self.call(frame, node, [Argument(evaluate_index(frame, node) or UNKNOWN, node)])

    def call(self, frame: Frame, node: cst.CSTNode, arguments: list[Argument]) -> Value:
        return _expression(Call(frame, node, "", self, arguments))


MEMBERS: dict[str, Value] = {
    "UnitRegistry": LibraryType("UnitRegistry", Registry(), lambda _: Registry()),
    "get_application_registry": Routine(lambda _: Registry()),
    "application_registry": Registry(),
    "Quantity": _QUANTITY,
    "Unit": _UNIT,
}

LIBRARY = Library(
    conventions=Conventions(
        object_types=("Quantity", "Q_", "UnitRegistry"),
        declaring_decorators=("wraps",),
        module_members={"pint": lambda name, _: MEMBERS.get(name)},
        telling_members={
            "to": partial(methods.by_name, PINT, methods.convert, "to"),
            "m_as": partial(methods.by_name, PINT, methods.unwrap, "m_as"),
            "ito": lambda *_: Routine(methods.convert_in_place, "ito", Measure(PINT)),
        },
    )
)
