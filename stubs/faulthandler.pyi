"""The watchdog's timeout."""

from _units import Seconds

def dump_traceback_later(timeout: Seconds, *args, **kwargs): ...
