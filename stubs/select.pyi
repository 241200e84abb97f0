"""Timeouts. `poll` counts in milliseconds, and the others in seconds."""

from _units import Milliseconds, Seconds

def select(rlist, wlist, xlist, timeout: Seconds = ..., /): ...

class poll:
    def poll(self, timeout: Milliseconds = ..., /): ...

class epoll:
    def poll(self, timeout: Seconds = ..., maxevents=...): ...
