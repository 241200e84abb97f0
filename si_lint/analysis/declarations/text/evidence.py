"""What one source, such as a docstring or a name, says of a value's unit."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple

import libcst as cst

from si_lint.units.algebra import ONE, Unit

Source = Literal["docstring", "comment", "name", "prose", "label", "output"]


class Reading(NamedTuple):
    unit: Unit
    written: str


PURE_READING = Reading(ONE, "1")
COUNT_READING = Reading(ONE, "count")


class Evidence(NamedTuple):
    """The text is right if any of the readings fits. With none it is a doubt."""

    readings: tuple[Reading, ...]
    # The words that state the unit, or the reason for a doubt.
    quote: str = ""
    source: Source = "docstring"
    node: cst.CSTNode | None = None
    # Within a docstring: the first and last line, counted from 0.
    lines: tuple[int, int] | None = None
    # Whether something independent bears the reading out, such as a word for its quantity.
    is_confirmed: bool = False
    # Whether it is too weak to stand against another text, or to be written as an annotation.
    is_guess: bool = False

    def as_prose(self) -> Evidence:
        """Running text may be about another value, and so may the words around the unit."""
        return self._replace(source="prose", is_confirmed=False)

    @property
    def sole(self) -> Reading | None:
        return self.readings[0] if len(self.readings) == 1 else None

    @property
    def written(self) -> str:
        return " or ".join(reading.written for reading in self.readings)


class Members(NamedTuple):
    """What is stated of each member of a tuple."""

    items: tuple[Evidence | None, ...]


def doubt(reason: str) -> Evidence:
    return Evidence((), reason)


NO_NUMBER = doubt("it is not documented as a number")


def same_unit(first: Unit, second: Unit) -> bool:
    """Equal but for rounding and for how a degree was spelled."""
    is_alike = first.dimension is second.dimension and first.tags is second.tags
    return is_alike and first.zero == second.zero and abs(first.scale / second.scale - 1) < 1e-9


def agreed(sources: Iterable[Evidence | None]) -> Evidence | None:
    """The first evidence, with the readings that all the rest allow. None if all are silent."""
    given = filter(None, sources)
    first = next(given, None)
    for other in given:
        assert first
        if not first.readings or not other.readings:
            return other if first.readings else first
        shared = [
            a for a in first.readings if any(same_unit(a.unit, b.unit) for b in other.readings)
        ]
        if not shared:
            reason = f"both `{first.quote}` and `{other.quote}` are stated"
            return first._replace(readings=(), quote=reason)
        is_confirmed = first.is_confirmed or other.is_confirmed or first.source != other.source
        first = first._replace(readings=tuple(shared), is_confirmed=is_confirmed)
    return first


def joined(written: Evidence | None, by_name: Evidence | None) -> Evidence | None:
    """What a description and a name say together. A guess yields, as does a pure number."""
    if (
        written
        and by_name
        and (by_name.is_guess or by_name.readings[:1] in ((PURE_READING,), (COUNT_READING,)))
    ):
        return written
    return agreed((written, by_name))
