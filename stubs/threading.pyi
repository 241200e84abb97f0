"""Timers and timeouts."""

from _units import Seconds

class Thread:
    def join(self, timeout: Seconds = ...): ...

class Timer(Thread):
    def __init__(self, interval: Seconds, function, *args, **kwargs): ...

class Event:
    def wait(self, timeout: Seconds = ...): ...

class Lock:
    def acquire(self, blocking=..., timeout: Seconds = ...): ...

RLock = Lock

class Condition:
    def wait(self, timeout: Seconds = ...): ...
    def wait_for(self, predicate, timeout: Seconds = ...): ...

class Semaphore:
    def acquire(self, blocking=..., timeout: Seconds = ...): ...

BoundedSemaphore = Semaphore

class Barrier:
    def __init__(self, parties, action=..., timeout: Seconds = ...): ...
    def wait(self, timeout: Seconds = ...): ...
