"""Timeouts of connections."""

from _units import Seconds

class POP3:
    def __init__(self, host, port=..., timeout: Seconds = ...): ...
