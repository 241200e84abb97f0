"""Timeouts of processes, and of what they share."""

from _units import Seconds

class Process:
    def join(self, timeout: Seconds = ...): ...

class Event:
    def wait(self, timeout: Seconds = ...): ...

class Queue:
    def get(self, block=..., timeout: Seconds = ...): ...
    def put(self, obj, block=..., timeout: Seconds = ...): ...

JoinableQueue = Queue
