"""`si-lint unit TEXT [TARGET]`."""

from __future__ import annotations

import argparse
import math
import sys
from typing import NamedTuple

from si_lint.cli import terminal
from si_lint.cli.status import Status
from si_lint.output.style import Style, width
from si_lint.project.engine import Engine
from si_lint.project.errors import UsageError
from si_lint.quantities.kinds import WAVEFORMS, clash, turns_between
from si_lint.rules.registry import RULES
from si_lint.units.algebra import LEVEL, Exponent, Unit
from si_lint.units.catalogue import Catalogue
from si_lint.units.errors import UnitError
from si_lint.units.parser import parse_unit
from si_lint.units.printer import describe_unit


class _Written(NamedTuple):
    text: str
    unit: Unit
    meaning: str


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", metavar="TEXT", help="a unit, such as km/h or 'W/(m^2 K)'")
    parser.add_argument("target", metavar="TARGET", nargs="?", help="the unit to convert to")


def run(arguments: argparse.Namespace) -> int:
    # The settings that a file in this directory would get, for the project's own units.
    catalogue = Engine().settings_for("pyproject.toml").catalogue
    try:
        source = _read(arguments.text, catalogue)
        target = None if arguments.target is None else _read(arguments.target, catalogue)
    except _Unreadable:
        return Status.USAGE
    if target is None:
        terminal.say(f"{source.text}: {source.meaning}")
        return Status.CLEAN
    if not _convertible(source.unit, target.unit):
        terminal.complain(
            "error",
            f"no factor converts {source.text} to {target.text}: the dimensions of "
            f"{source.meaning} and {target.meaning} differ{_conversion_hint(source, target)}",
        )
        return Status.FINDINGS
    _show_conversion(source, target)
    if code := _objecting_rule(source.unit, target.unit):
        terminal.complain(
            "warning",
            f"{source.text} and {target.text} measure different things, and this conversion "
            f"would be reported as {code} {RULES[code].name}; see `si-lint explain {code}`",
        )
    return Status.CLEAN


class _Unreadable(Exception):
    """The user has been told why."""


def _read(text: str, catalogue: Catalogue) -> _Written:
    try:
        unit = parse_unit(text, catalogue)
    except UnitError as error:
        style = Style.of(sys.stderr)
        unsaid = error.suggestion and f"`{error.suggestion}`" not in error.message
        hint = f"; did you mean `{error.suggestion}`?" if unsaid else ""
        terminal.complain("error", error.message + hint)
        indent = " " * width(style.literal(text[: error.position]))
        print(f"    {style.literal(text)}\n    {indent}^", file=sys.stderr)
        raise _Unreadable from error
    return _Written(text, unit, describe_unit(unit, catalogue))


def _convertible(source: Unit, target: Unit) -> bool:
    if source.reference and target.reference:  # dBm refers to a power, dBV to a voltage
        return _convertible(source.reference, target.reference)
    return source.dimension is target.dimension


def _conversion_hint(source: _Written, target: _Written) -> str:
    if source.unit.dimension[LEVEL] != target.unit.dimension[LEVEL]:
        return "; a level is `10 * log10(power / reference)`"
    return "; temperatures are `degC` and `degF`" if {source.text, target.text} & {"C", "F"} else ""


def _objecting_rule(source: Unit, target: Unit) -> str | None:
    """The rule that would report this conversion, if the units measure different things."""
    for one, other in ((source, target), (target, source)):
        if one.zero is not None and other.difference:
            return "SIL303" if one.dimension[LEVEL] else "SIL301"
    if source.mark and target.mark and source.mark != target.mark:
        return "SIL206" if source.mark in WAVEFORMS else "SIL304"
    return clash(source, target, traits=0, has_pi=False, has_number=False)


def _show_conversion(source: _Written, target: _Written) -> None:
    scale = source.unit.scale / target.unit.scale
    turns = turns_between(source.unit.tags / target.unit.tags)
    factor = scale * math.tau ** float(turns)
    offset = 0.0
    if not (source.unit.difference or target.unit.difference):
        offset = ((source.unit.zero or 0) - (target.unit.zero or 0)) / target.unit.scale
    if not 0 < factor < math.inf:
        raise UsageError(f"the factor from {source.text} to {target.text} does not fit in a float")
    name = f"({source.text})" if source.text[:1].isdigit() else source.text
    terminal.say(
        f"1 {name} = {_number(factor + offset)} {target.text}",
        f"factor: {_with_two_pi(scale, turns)}{_number(factor)}",
        f"offset: {_number(offset)}" + (", added after the factor" if offset else ""),
    )


def _with_two_pi(scale: float, turns: Exponent) -> str:
    """Spell out the 2π in a factor, as in `2π / 60 = `."""
    # Between turns and degrees the π cancels.
    if not turns or len(_number(scale * math.tau ** float(turns)).strip("0.")) < 8:
        return ""
    power = "" if abs(turns) == 1 else f"^({abs(turns)})" if turns % 1 else f"^{abs(turns)}"
    if turns < 0:
        return f"{_number(scale)} / (2π){power} = "
    two_pi = f"(2π){power}" if power else "2π"
    if _number(scale) == "1":
        return f"{two_pi} = "
    return f"{two_pi} * {_number(scale)} = " if scale > 1 else f"{two_pi} / {_number(1 / scale)} = "


def _number(value: float) -> str:
    """Enough digits for any use, and too few to show the rounding of floats."""
    return f"{value:.12g}"
