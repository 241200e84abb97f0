"""Durations."""

from _units import Nanoseconds, Seconds

class Duration:
    def __init__(self, *, seconds: Seconds = ..., nanoseconds: Nanoseconds = ...): ...
    @property
    def nanoseconds(self) -> Nanoseconds: ...
