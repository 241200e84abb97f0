"""The one error that reading a unit raises."""

from __future__ import annotations

from enum import Enum


class Cause(Enum):
    UNKNOWN = "a word is no unit"
    SYNTAX = "the words do not form a unit"
    AMBIGUOUS = "there are several readings"
    VAGUE = "a unit has no fixed size"
    LIMIT = "the string is past a limit"
    DEFINITION = "a project's own unit is wrongly defined"


class UnitError(ValueError):
    """A string that is not a unit.

    `position` is the index of the offending character. `suggestion` is the corrected string, and
    `readings` are the strings that an ambiguous one may mean.
    """

    def __init__(
        self,
        message: str,
        position: int = 0,
        suggestion: str | None = None,
        readings: tuple[str, ...] = (),
        cause: Cause = Cause.SYNTAX,
    ) -> None:
        super().__init__(message)
        self.message = message
        self.position = position
        self.suggestion = suggestion
        self.readings = readings
        self.cause = Cause.AMBIGUOUS if readings else cause

    @property
    def code(self) -> str:
        """The rule under which this error is reported."""
        return {Cause.AMBIGUOUS: "SIL402", Cause.LIMIT: "SIL902"}.get(self.cause, "SIL401")
