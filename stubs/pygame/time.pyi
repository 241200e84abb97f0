"""Clocks, delays and timers."""

from _units import Hertz, Milliseconds

def get_ticks() -> Milliseconds: ...
def wait(milliseconds: Milliseconds, /) -> Milliseconds: ...

delay = wait

def set_timer(event, millis: Milliseconds, loops=...): ...

class Clock:
    def tick(self, framerate: Hertz = ..., /) -> Milliseconds: ...

    tick_busy_loop = tick

    def get_time(self) -> Milliseconds: ...

    get_rawtime = get_time

    def get_fps(self) -> Hertz: ...
