"""Timeouts of queues."""

from _units import Seconds

class Queue:
    def get(self, block=..., timeout: Seconds = ...): ...
    def put(self, item, block=..., timeout: Seconds = ...): ...

LifoQueue = Queue
PriorityQueue = Queue
SimpleQueue = Queue
