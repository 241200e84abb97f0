"""Delays."""

from _units import Milliseconds

def napms(ms: Milliseconds, /): ...

delay_output = napms
