"""Timeouts of connections."""

from _units import Seconds

class SMTP:
    def __init__(
        self, host=..., port=..., local_hostname=..., timeout: Seconds = ..., *args, **kwargs
    ): ...

# The position of `timeout` differs between releases of Python.
class SMTP_SSL(SMTP):
    def __init__(self, host=..., port=..., *args, timeout: Seconds = ..., **kwargs): ...
