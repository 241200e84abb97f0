"""Clocks and sleeping."""

from typing import Annotated

from _units import Seconds

_Nanoseconds = Annotated[int, "ns"]

def sleep(secs: Seconds, /): ...
def time() -> Seconds: ...

monotonic = time
perf_counter = time
process_time = time
thread_time = time

def time_ns() -> _Nanoseconds: ...

monotonic_ns = time_ns
perf_counter_ns = time_ns
process_time_ns = time_ns
thread_time_ns = time_ns

def clock_gettime(clk_id, /) -> Seconds: ...
def clock_gettime_ns(clk_id, /) -> _Nanoseconds: ...
def clock_getres(clk_id, /) -> Seconds: ...
def mktime(time_tuple, /) -> Seconds: ...
def gmtime(secs: Seconds = ..., /): ...

localtime = gmtime
ctime = gmtime
