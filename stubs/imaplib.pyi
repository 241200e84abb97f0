"""Timeouts of connections."""

from _units import Seconds

class IMAP4:
    def __init__(self, host=..., port=..., timeout: Seconds = ...): ...

# The position of `timeout` differs between releases of Python.
class IMAP4_SSL(IMAP4):
    def __init__(self, host=..., port=..., *args, timeout: Seconds = ..., **kwargs): ...
