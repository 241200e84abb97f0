"""The timeout is in seconds, although SQLite's own `busy_timeout` is in milliseconds."""

from _units import Seconds

def connect(database, timeout: Seconds = ..., *args, **kwargs): ...
