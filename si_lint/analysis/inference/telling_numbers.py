"""The rows of telling_numbers.txt: conversions and literals that tell a unit."""

from __future__ import annotations

import os
from functools import cache

from si_lint.quantities.quantity import Quantity, declared
from si_lint.units.parser import parse_unit

# 57.3 for 180/π, and 3.281 for the foot, are within this share.
ROUNDING = 3e-3


@cache
def _rows(kind: str) -> list[list[str]]:
    path = os.path.join(os.path.dirname(__file__), "telling_numbers.txt")
    with open(path, encoding="utf-8") as lines:
        return [line.split()[1:] for line in lines if line.startswith(f"{kind} ")]


@cache
def unit(text: str) -> Quantity:
    return declared(parse_unit(text), text)


@cache
def pairs(kind: str) -> list[tuple[Quantity, Quantity]]:
    return [(unit(first), unit(second)) for first, second in _rows(kind)]


@cache
def units_of_literals() -> dict[str, str]:
    return {number: text for text, *numbers in _rows("is") for number in numbers}


def is_customary(factor: float, *, is_ratio: bool) -> bool:
    """Whether people commonly convert by this factor, in one direction or the other."""
    rows = _rows("customary") + ([] if is_ratio else _rows("customary-with-dimension"))
    size = max(factor, 1 / factor)
    return any(abs(size / float(number) - 1) < ROUNDING for row in rows for number in row)
