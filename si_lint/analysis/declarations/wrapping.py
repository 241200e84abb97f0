"""The units that a decorator declares for a function."""

from __future__ import annotations

from typing import NamedTuple

from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import Entity, Value


class Signature(NamedTuple):
    # By position. An unknown one is left to the function's own annotations.
    parameters: tuple[Value, ...]
    result: Value


@immutable
class Wrapping(Entity):
    """A decorator that converts on the way in and out, so body and callers see unlike values."""

    inside: Signature
    outside: Signature
