"""The conversion factors and physical constants of numbers.txt."""

from __future__ import annotations

import os
from functools import cache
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
    with open(os.path.join(os.path.dirname(__file__), "numbers.txt"), encoding="utf-8") as file:
        lines = file.read().splitlines()
    for line in lines:
        if line and not line.startswith("#"):
            head, _, units = line.partition("=")
            kind, *values = head.split()
            numbers += (KnownNumber(float(value), kind, units) for value in values)
    return tuple(numbers)
