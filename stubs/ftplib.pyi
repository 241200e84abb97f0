"""Timeouts of connections."""

from _units import Seconds

class FTP:
    def __init__(
        self, host=..., user=..., passwd=..., acct=..., timeout: Seconds = ..., *args, **kwargs
    ): ...
    def connect(self, host=..., port=..., timeout: Seconds = ..., source_address=...): ...
