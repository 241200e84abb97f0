"""Timeouts of connections."""

from _units import Seconds

class HTTPConnection:
    def __init__(self, host, port=..., timeout: Seconds = ..., *args, **kwargs): ...

# The position of `timeout` differs between releases of Python.
class HTTPSConnection(HTTPConnection):
    def __init__(self, host, port=..., *args, timeout: Seconds = ..., **kwargs): ...
