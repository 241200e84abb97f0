"""From a unit to its simplest spelling."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from si_lint.units import algebra
from si_lint.units.algebra import ONE, USER_KIND, WORK, Exponent, Unit, Vector, axis
from si_lint.units.catalogue import Catalogue, default_catalogue
from si_lint.units.errors import UnitError
from si_lint.units.marks import ending_of
from si_lint.units.parser import parse_unit

_FORMS = os.path.join(os.path.dirname(__file__), "forms.txt")
_PREFIXES = {3: "k", 6: "M", 9: "G", 12: "T", -3: "m", -6: "μ", -9: "n", -12: "p", -15: "f"}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_TOLERANCE = 1e-6
_HERTZ = Unit(1.0, axis(algebra.TIME, -1), axis(algebra.CYCLE))

# In the order of printing. The name serves where a project has redefined the symbol.
_BASES = {
    algebra.MASS: ("kg", "kilogram"),
    algebra.LENGTH: ("m", "metre"),
    algebra.TIME: ("s", "second"),
    algebra.CURRENT: ("A", "ampere"),
    algebra.AMOUNT: ("mol", "mole"),
    algebra.TEMPERATURE: ("K", "kelvin"),
    algebra.LUMINOUS: ("cd", "candela"),
    algebra.LEVEL: ("dB", "decibel"),
    algebra.INTERVAL: ("oct", "octave"),
}
_TAG_SYMBOLS = {
    algebra.CYCLE: "cycle",
    algebra.RADIAN: "rad",
    algebra.STERADIAN: "sr",
    algebra.BIT: "bit",
}
_TAG_MEANINGS = {
    WORK: "work",
    algebra.DECAY: "decay",
    algebra.REACTIVE: "reactive power",
    algebra.APPARENT: "apparent power",
    algebra.ABSORBED: "absorbed dose",
    algebra.EQUIVALENT: "equivalent dose",
}
# Named units that may lead a compound.
_HEADS = ("N", "J", "W", "Pa", "V", "Ω", "C", "F", "H", "T", "Wb", "S", "N·m", "Hz")
_KIND_HEADS = ("Bq", "Gy", "Sv", "var", "VA", "lm")

_Powers = list[tuple[str, Exponent]]


class _Form(NamedTuple):
    text: str
    unit: Unit
    takes_prefix: bool


@lru_cache(maxsize=4096)
def format_unit(unit: Unit, catalogue: Catalogue | None = None) -> str:
    """The simplest spelling of `unit`. Within the limits, it parses back to that unit."""
    return _printer(catalogue or default_catalogue()).format(unit)


def describe_unit(unit: Unit, catalogue: Catalogue | None = None) -> str:
    """One line: the unit in base units, then its kind and its zero."""
    printer = _printer(catalogue or default_catalogue())
    notes = [_kind(unit), unit.mark]
    if unit.reference:
        notes.append(f"a level above {_with_number(printer.format(unit.reference))}")
    elif unit.zero is not None:
        notes.append(f"a temperature with its zero at {unit.zero:.9g} K")
    elif unit.difference:
        notes.append("a difference")
    tags = unit.tags.without(algebra.RADIAN) if _is_torque(unit) else unit.tags
    base = _spell(f"{unit.scale:.12g}", printer.base_powers(replace(unit, tags=tags)))
    remarks = "; ".join(filter(None, notes))
    return f"{base} ({remarks})" if remarks else base


def _is_torque(unit: Unit) -> bool:
    return unit.tags[WORK] == 1 and unit.tags[algebra.RADIAN] == -1


def _kind(unit: Unit) -> str:
    kinds = []
    for tag, power in unit.tags.items:
        meaning = (
            tag.removeprefix(USER_KIND) if tag.startswith(USER_KIND) else _TAG_MEANINGS.get(tag)
        )
        if tag == WORK and _is_torque(unit):
            meaning = "torque"
        if meaning:
            kinds.append(meaning if power > 0 else f"per {meaning}")
    return ", ".join(kinds)


def _with_number(text: str) -> str:
    return text if text[0].isdigit() else f"1 {text}"


@lru_cache(maxsize=16)
def _printer(catalogue: Catalogue) -> _Printer:
    return _Printer(catalogue)


class _Printer:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        own = self.read_forms(entry.symbols[0] for entry in catalogue.user_entries)
        self.forms: dict[Vector, list[_Form]] = {}
        for form in self.read_forms(_listed_forms()) + own:
            self.forms.setdefault(form.unit.dimension, []).append(form)
        kinds = [form for form in own if any(t.startswith(USER_KIND) for t in form.unit.tags)]
        self.heads = self.read_forms("+" + head for head in _HEADS + _KIND_HEADS) + kinds
        self.known_tags = {*_TAG_SYMBOLS, *_TAG_MEANINGS, *(t for f in kinds for t in f.unit.tags)}
        self.bases: dict[str, str] = {}
        for entry in catalogue.user_entries:
            if entry.traits.get("dimension") not in (None, *_BASES):
                self.bases.setdefault(entry.traits["dimension"], entry.symbols[0])
        for dimension, (symbol, name) in _BASES.items():
            unit = self.parse(symbol) or ONE
            is_intact = unit.dimension is axis(dimension) and unit.scale == 1 and not unit.tags
            self.bases[dimension] = symbol if is_intact and unit.zero is None else name

    def parse(self, text: str) -> Unit | None:
        with suppress(UnitError):
            return parse_unit(text, self.catalogue)
        return None

    def read_forms(self, texts: Iterable[str]) -> list[_Form]:
        return [
            _Form(text.lstrip("+"), unit, text.startswith("+"))
            for text in texts
            if (unit := self.parse(text.lstrip("+")))
        ]

    def format(self, unit: Unit) -> str:
        tags = Vector(item for item in unit.tags.items if item[0] in self.known_tags)
        unit = replace(unit, tags=tags)
        if not 0 < unit.scale < math.inf:
            return _spell(f"{unit.scale}", self.base_powers(unit))
        text = self.on_a_scale(unit) or self.listed(unit) or self.composed(unit)
        marked = text + ending_of(unit.mark)
        return marked if unit.mark and self.parse(marked) else text

    def on_a_scale(self, unit: Unit) -> str | None:
        """A temperature, a level or a difference of temperatures."""
        is_difference = unit.difference and unit.dimension is axis(algebra.TEMPERATURE)
        if unit.zero is None and not is_difference:
            return None
        forms = self.forms.get(unit.dimension, [])
        alike = [form for form in forms if _same_origin(form.unit, unit)]
        alike.sort(
            key=lambda f: (not _close(f.unit.scale, unit.scale), f.unit.tags is not unit.tags)
        )
        if alike:
            return _spell(_number(unit.scale / alike[0].unit.scale), [(alike[0].text, 1)])
        densities = [text for form in forms if (text := self.level_density(form, unit))]
        # dBμV/m equals dBV/Mm. The usual spelling is the one with the shorter divisor.
        density = min(densities, key=lambda text: len(text.partition("/")[2]), default=None)
        if unit.reference is None or (density and not re.search(r"/\(?\d", density)):
            return density
        spelled = f"dB (re {self.reference(unit.reference)})"
        return spelled if self.parse(spelled) else density

    def reference(self, unit: Unit) -> str:
        """With a prefix and a small whole number, as references are written: 20 μPa."""
        number = 10 ** (round(math.log10(unit.scale), 9) % 3)
        text = self.format(replace(unit, scale=unit.scale / number))
        return _with_number(self.format(unit)) if text[0].isdigit() else f"{_number(number)} {text}"

    def level_density(self, level: _Form, unit: Unit) -> str | None:
        if level.unit.reference is None or unit.reference is None:
            return None
        quotient = level.unit.reference / unit.reference
        divisor = self.format(quotient)
        if quotient.tags[WORK] or quotient.dimension[algebra.CURRENT]:
            return None  # never spell a pressure level as a power density
        text = (
            f"{level.text}/({divisor})" if set(divisor) & set("·/ ") else f"{level.text}/{divisor}"
        )
        back = self.parse(text)
        return text if back and _same_origin(back, unit) else None

    def listed(self, unit: Unit) -> str | None:
        forms = [form for form in self.forms.get(unit.dimension, []) if form.unit.zero is None]
        exact = [form for form in forms if form.unit.tags is unit.tags]
        # ½mv² carries no tag of work, yet everybody calls it joules.
        loose = [form for form in forms if form.unit.tags.without(WORK) is unit.tags.without(WORK)]
        for form in exact + loose:
            if form.text.startswith("Δ"):
                continue
            if _close(form.unit.scale, unit.scale):
                return form.text
            if text := self.prefixed(form.text, unit.scale / form.unit.scale, unit, form):
                return text
        for form in (exact + loose)[:1] + loose:
            if _close(form.unit.scale, 1) and not form.text.startswith("Δ"):
                return _scaled(unit.scale, form.text)
        return None

    def prefixed(self, text: str, ratio: float, unit: Unit, head: _Form) -> str | None:
        if not head.takes_prefix or not 0 < ratio < math.inf:
            return None
        text = _PREFIXES.get(round(math.log10(ratio)), "") + text
        back = self.parse(text)
        fits = back and back.dimension is unit.dimension and _close(back.scale, unit.scale)
        return text if fits else None

    def composed(self, unit: Unit) -> str:
        """The shortest product of base units and at most one named unit."""
        for _, head, powers in sorted(self.candidates(unit), key=lambda candidate: candidate[0]):
            if head is None:
                break
            ratio = unit.scale / head.unit.scale ** powers[0][1]
            text = _spell(_number(ratio), powers)
            back = self.parse(text)
            # A spelling may imply a tag of its own, as "N·m" does, or a degree, as "C/W" does.
            if not back or back.dimension is not unit.dimension:
                continue
            if back.tags.without(WORK) is unit.tags.without(WORK):
                leads = powers[0][1] == 1
                return (leads and self.prefixed(_spell("1", powers), ratio, unit, head)) or text
        return _spell(_number(unit.scale), self.base_powers(unit))

    def candidates(self, unit: Unit) -> Iterator[tuple[float, _Form | None, _Powers]]:
        yield self.cost(unit), None, []
        for head in self.heads:
            # Hz goes to whatever power takes up the cycles, as in V/Hz².
            cycles = unit.tags[algebra.CYCLE] if head.unit == _HERTZ else 0
            for power in dict.fromkeys((1, -1, cycles or 1)):
                rest = unit / head.unit**power
                powers = [(head.text, power), *self.base_powers(rest)]
                yield self.cost(rest) + (1.3 if power > 0 else 1.8), head, powers

    def cost(self, unit: Unit) -> float:
        """The length of a spelling, with a penalty for each tag that it would leave out."""
        unsaid = sum(0.4 if tag == WORK else 5 for tag in unit.tags if tag not in _TAG_SYMBOLS)
        sizes = (min(max(power, -power), 100) for _, power in self.base_powers(unit))
        return unsaid + sum(0.8 + 0.2 * float(size) for size in sizes)

    def base_powers(self, unit: Unit) -> _Powers:
        dimension = unit.dimension
        names = [name for name in dimension if name not in _BASES]
        powers = [(self.bases.get(name, name), dimension[name]) for name in (*names, *_BASES)]
        powers += [(symbol, unit.tags[tag]) for tag, symbol in _TAG_SYMBOLS.items()]
        return [(symbol, power) for symbol, power in powers if power]


def _listed_forms() -> list[str]:
    with open(_FORMS, encoding="utf-8") as lines:
        return [form for line in lines if not line.startswith("#") for form in line.split()]


def _close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_TOLERANCE)


def _same_origin(first: Unit, second: Unit) -> bool:
    if first.zero is None or second.zero is None:
        return first.zero is second.zero and first.difference == second.difference
    references = [unit.reference and unit.reference.dimension for unit in (first, second)]
    return abs(first.zero - second.zero) < 0.01 and references[0] is references[1]


def _number(scale: float) -> str:
    mantissa, _, exponent = f"{scale:.6g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def _scaled(scale: float, text: str) -> str:
    number = _number(scale)
    if text[0] == "1":
        return number + text[1:]
    return text if number == "1" else f"{number} {text}"


def _spell(number: str, powers: _Powers) -> str:
    above = "·".join(_power(symbol, power) for symbol, power in powers if power > 0)
    below = "·".join(_power(symbol, -power) for symbol, power in powers if power < 0)
    text = above if number == "1" and above else f"{number} {above}".rstrip()
    if not below:
        return text
    return f"{text}/({below})" if "·" in below else f"{text}/{below}"


def _power(symbol: str, power: Exponent) -> str:
    if power == 1:
        return symbol
    if power.denominator == 1:
        return symbol + str(power).translate(_RAISED)
    return f"{symbol}^({power})"
