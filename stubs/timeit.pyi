"""Measured times."""

from _units import Seconds

def default_timer() -> Seconds: ...
