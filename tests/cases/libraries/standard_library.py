"""Units through the clocks, statistics and containers of the standard library."""

import asyncio
import bisect
import collections
import copy
import heapq
import itertools
import operator
import queue
import random
import statistics
import threading
import time
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Annotated

Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]
Millis = Annotated[float, "ms"]
Speed = Annotated[float, "m/s"]
Area = Annotated[float, "m^2"]
Celsius = Annotated[float, "degC"]
Spread = Annotated[float, "delta_degC"]
Hertz = Annotated[float, "Hz"]
Degrees = Annotated[float, "deg"]
Fix = collections.namedtuple("Fix", "x t")


def backoff(tries: int) -> None:
    for attempt in range(tries):
        time.sleep(attempt)
        time.sleep(2**attempt + random.random())
        time.sleep(random.uniform(0.5, 1.5))


def paced(rate: Hertz) -> None:
    time.sleep(1 / rate)
    time.sleep(rate)  # expect: SIL101


def clocks() -> Millis:
    time.monotonic() - time.monotonic_ns()  # expect: SIL102
    return int(time.time() * 1000)


def stamped(stamp: Millis) -> None:
    datetime.fromtimestamp(stamp / 1000)
    datetime.fromtimestamp(stamp)  # expect: SIL102
    time.gmtime(stamp)  # expect: SIL102


def durations(pause: Seconds, shifts: list[str]) -> None:
    timedelta(minutes=pause / 60, days=len(shifts))
    timedelta(pause)  # expect: SIL102
    for hour in range(24):
        timedelta(hours=hour)


def parts(delta: timedelta) -> Seconds:
    return delta.days * 86400 + delta.seconds + delta.microseconds / 1e6


def elapsed(start: datetime) -> Millis:
    return (datetime.now() - start).total_seconds()  # expect: SIL102


async def deadlines(job, limit: Millis) -> None:
    await asyncio.wait_for(job, limit / 1000)
    await asyncio.wait_for(job, timeout=None)
    await asyncio.wait_for(job, timeout=limit)  # expect: SIL102
    loop = asyncio.get_running_loop()
    loop.call_at(loop.time() + limit / 1000, print)
    loop.call_later(limit, print)  # expect: SIL102


def timeouts(done: threading.Event, jobs: queue.Queue, limit: Millis) -> None:
    done.wait(limit / 1000)
    done.wait(limit)  # expect: SIL102
    jobs.get(timeout=limit)  # expect: SIL102
    threading.Timer(limit, print)  # expect: SIL102
    threading.Thread(target=print).join(limit)  # expect: SIL102


class Poller(threading.Thread):
    def __init__(self, period: Millis) -> None:
        super().__init__(daemon=True)
        self.period = period


def summary(readings: Sequence[Celsius]) -> tuple[Celsius, Celsius, Spread]:
    return statistics.fmean(readings), statistics.quantiles(readings)[0], statistics.pstdev(readings)


def variance(xs: list[Metres]) -> Metres:
    _: Area = statistics.variance(xs)
    return statistics.pvariance(xs)  # expect: SIL101


def trend(ts: list[Seconds], xs: list[Metres]) -> Speed:
    slope, _ = statistics.linear_regression(xs, ts)
    return slope  # expect: SIL101


def noisy(t: Celsius, width: Spread, x: Metres, dt: Seconds) -> Celsius:
    _: Speed = random.gauss(0, x) / dt + random.uniform(-x, x) / dt
    random.gauss(x, dt)  # expect: SIL101
    return random.gauss(t, width)


def next_arrival(rate: Annotated[float, "1/min"]) -> Seconds:
    return random.expovariate(rate)  # expect: SIL102


def drawn(xs: list[Metres]) -> Seconds:
    return random.choice(random.sample(xs, 3))  # expect: SIL101


def steps(ts: list[Seconds]) -> list[Metres]:
    return [b - a for a, b in itertools.pairwise(ts)]  # expect: SIL101


def running(xs: list[Metres], ts: list[Seconds]) -> Metres:
    print(*itertools.chain(xs, ts))
    return max(itertools.accumulate(itertools.islice(xs, 3)))


def window(xs: list[Metres]) -> Seconds:
    return collections.deque(copy.deepcopy(xs), maxlen=3)[0]  # expect: SIL101


def lowest(xs: list[Metres]) -> Seconds:
    return heapq.nsmallest(2, xs)[0]  # expect: SIL101


def searched(ts: list[Seconds], t: Millis) -> None:
    bisect.bisect(ts, t / 1000)
    bisect.bisect(ts, t, key=lambda each: each * 1000)
    bisect.bisect(ts, t)  # expect: SIL102


def operators(x: Metres, t: Seconds) -> Speed:
    operator.add(x, t)  # expect: SIL101
    return operator.truediv(x, t)
