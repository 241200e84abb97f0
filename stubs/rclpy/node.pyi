"""The timers of a node."""

from _units import Hertz, Seconds

class Node:
    def create_timer(self, timer_period_sec: Seconds, callback, *args, **kwargs): ...
    def create_rate(self, frequency: Hertz, clock=...): ...
