"""Timeouts of requests."""

from _units import Seconds

def urlopen(url, data=..., timeout: Seconds = ..., **kwargs): ...
