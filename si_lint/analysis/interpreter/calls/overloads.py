"""Choosing among the signatures of a function: under `@overload`, or by a flag."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy

from si_lint.analysis.interpreter.calls.choices import choices_of, is_among
from si_lint.analysis.interpreter.calls.helpers import is_constant
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.symbols.arguments import Argument, Passed, match_arguments
from si_lint.analysis.symbols.classes import Instance
from si_lint.analysis.symbols.functions import Function, Kind
from si_lint.analysis.values.kinds import Declaration, Value, has_units
from si_lint.analysis.values.merging import as_number
from si_lint.quantities.agreement import judge
from si_lint.quantities.quantity import Quantity

# Makes one declaration, or none, of those that several signatures give to one parameter or result.
_Joiner = Callable[[list[Declaration | None]], Declaration | None]


def _takes(signature: Function, arguments: list[Argument], all_of: list[Function]) -> bool | None:
    """Whether a call fits a signature. None if that depends on a constant that is not known."""
    passed = match_arguments(signature.parameters, arguments)
    choices, is_certain = choices_of(signature), True
    for parameter, argument in passed:
        if parameter.name in choices:
            fits = is_among(argument, arguments, choices[parameter.name], all_of)
            if fits is False:
                return False
            is_certain &= bool(fits)
    taken = {parameter.name for parameter, _ in passed}
    is_complete = len(passed) == len(arguments) and all(
        p.name in taken or p.kind in (Kind.REST, Kind.KEYWORDS) or (p.node and p.node.default)
        for p in signature.parameters
    )
    return is_complete and (is_certain or None)


def _meetings(signature: Function, arguments: list[Argument]) -> Iterator[tuple[Value, Value]]:
    """Each argument's value, with the value that its parameter declares."""
    for parameter, argument in match_arguments(signature.parameters, arguments):
        if parameter.declaration:
            yield as_number(argument.value), as_number(parameter.declaration.value)


def _fits_types(signature: Function, arguments: list[Argument]) -> bool:
    """False where a number is passed for an object, or an object for a number."""
    pairs = _meetings(signature, arguments)
    return all({type(value), type(wanted)} != {Quantity, Instance} for value, wanted in pairs)


def _fits_units(signature: Function, arguments: list[Argument]) -> bool:
    for value, wanted in _meetings(signature, arguments):
        if isinstance(wanted, Quantity) and isinstance(value, Quantity):
            if not wanted.unit.variables and (verdict := judge(value, wanted)) and verdict.is_fault:
                return False
    return True


def _by_units(possible: list[Function], arguments: list[Argument]) -> Function | None:
    """The only signature, or one whose units fit if all that fit give the same result."""
    if len(possible) == 1:
        return possible[0]
    fitting = [s for s in possible if _fits_types(s, arguments) and _fits_units(s, arguments)]
    results = {signature.returns and signature.returns.value for signature in fitting}
    return fitting[0] if len(results) == 1 else None


def _first(declarations: list[Declaration | None]) -> Declaration | None:
    return next(filter(None, declarations), None)


def _shared(declarations: list[Declaration | None]) -> Declaration | None:
    return declarations[0] if len({d and d.value for d in declarations}) == 1 else None


def _joined(signatures: Sequence[Function], join: _Joiner) -> Function:
    """The first signature, with what `join` makes of the declarations of them all."""
    first, *others = signatures
    key = join, *others
    if others and key not in first.summaries:
        joined = first.summaries[key] = copy(first)
        first.module.keep_track(joined, first.scope)
        by_name = [{p.name: p.declaration for p in s.parameters} for s in signatures]
        parameters = [
            p._replace(declaration=join([declared.get(p.name) for declared in by_name]))
            for p in first.parameters
        ]
        returns = join([signature.returns for signature in signatures])
        vars(joined).pop("is_generic", None)
        vars(joined).update(parameters=parameters, returns=returns, variants=[], for_callers=joined)
    return first.summaries[key] if others else first


def _by_constants(
    fits: Mapping[Function, bool | None], arguments: list[Argument]
) -> list[Function]:
    """The signatures that a call's constants select.

    Signatures that list constants for different parameters do not compete. A function in which
    three strings each choose a unit would otherwise need one for every combination.
    """
    rivals: dict[frozenset[str], list[Function]] = {}
    for signature in fits:
        if choices_of(signature) and _fits_types(signature, arguments):
            rivals.setdefault(frozenset(choices_of(signature)), []).append(signature)
    selected = []
    settled: set[str] = set()
    for names, signatures in rivals.items():
        certain = [signature for signature in signatures if fits[signature]]
        # The first one wins, also where a flag is left out and several give it a default.
        alike = [s for s in certain if choices_of(s) == choices_of(certain[0])]
        if settled.isdisjoint(names) and (best := _by_units(alike, arguments)):
            selected.append(best)
        settled |= names
    return selected


def _states_units(signature: Function) -> bool:
    declarations = (signature.returns, *(p.declaration for p in signature.parameters))
    return any(d and not d.evidence and has_units(d.value) for d in declarations)


def _signature_for(overloads: list[Function], arguments: list[Argument]) -> Function | None:
    fits = {s: fit for s in overloads if (fit := _takes(s, arguments, overloads)) is not False}
    if selected := _by_constants(fits, arguments):
        return _joined(selected, _first)
    possible = list(fits)
    if all(fits.values()) or not overloads[0].is_stub:
        return _by_units(possible, arguments)
    # A stub may list only some of the strings. Unless it has a signature for all the others, or
    # lists both truth values, nothing is known to hold for an unknown one.
    listed = {c for s in possible for constants in choices_of(s).values() for c in constants}
    is_exhaustive = {True, False} <= listed or not all(map(choices_of, possible))
    return _joined(possible, _shared) if is_exhaustive else None


def overload_for(function: Function, arguments: list[Argument]) -> Function | None:
    """The one signature that a call can mean; else the implementation, if there is one."""
    overloads = list(function.overloads)
    if any(map(_states_units, overloads)) and not any(a.is_spread for a in arguments):
        if signature := _signature_for(overloads, arguments):
            return signature
    return None if "overload" in function.decorators else function


def variant_for(
    frame: Frame, function: Function, passed: Passed, is_complete: bool
) -> Function | None:
    """The function as its documentation reads for the flag of this call."""
    for variant in function.variants:
        ((name, constant),) = variant.chosen_flags
        argument = next((a for parameter, a in passed if parameter.name == name), None)
        if argument is not None:
            if argument.value == constant and is_constant(frame, argument):
                return variant
        elif is_complete:
            node = next(p.node for p in function.parameters if p.name == name)
            if node and node.default and function.scope.frame().evaluate(node.default) == constant:
                return variant
    return None
