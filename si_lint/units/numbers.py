"""The conversion factors and physical constants of numbers.txt."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import NamedTuple

from si_lint.units.algebra import Unit
from si_lint.units.parser import parse_unit


class KnownNumber(NamedTuple):
    value: float
    kind: str
    units: str

    @property
    def readings(self) -> tuple[Unit, ...]:
        return tuple(parse_unit(text) for text in self.units.split("|"))


@cache
def known_numbers() -> tuple[KnownNumber, ...]:
    numbers: list[KnownNumber] = []
    for line in Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            head, _, units = line.partition("=")
            kind, *values = head.split()
            numbers += (KnownNumber(float(value), kind, units) for value in values)
    return tuple(numbers)
