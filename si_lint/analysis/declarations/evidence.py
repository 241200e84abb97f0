"""What one source, such as a docstring or a name, says of a value's unit."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from si_lint.units.algebra import Unit


class Evidence(NamedTuple):
    """Without a unit it is a doubt, which keeps the place from being annotated at all."""

    unit: Unit | None
    written: str = ""
    # The source in words, for the user.
    origin: str = ""


DOUBT = Evidence(None)


def same_unit(first: Unit, second: Unit) -> bool:
    """Equal but for rounding and for how a degree was spelled."""
    is_alike = first.dimension is second.dimension and first.tags is second.tags
    return is_alike and first.zero == second.zero and abs(first.scale / second.scale - 1) < 1e-9


def agreed(sources: Iterable[Evidence | None]) -> Evidence | None:
    """The first evidence, if all the rest agrees with it. None if every source is silent."""
    found = [evidence for evidence in sources if evidence is not None]
    if not found:
        return None
    first = found[0].unit
    if first is None or not all(other.unit and same_unit(first, other.unit) for other in found):
        return DOUBT
    return found[0]
