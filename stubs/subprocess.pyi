"""Timeouts of child processes."""

from _units import Seconds

class Popen:
    def wait(self, timeout: Seconds = ...): ...
    def communicate(self, input=..., timeout: Seconds = ...): ...

def run(*popenargs, timeout: Seconds = ..., **kwargs): ...

call = run
check_call = run
check_output = run
