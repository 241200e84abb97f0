"""Paths that cannot be taken, values that have no unit, and changes made in place."""

import asyncio
import math
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Annotated, NoReturn

import numpy as np
from pydantic import BaseModel

Metres = Annotated[float, "m"]
Kilometres = Annotated[np.ndarray, "km"]
Seconds = Annotated[float, "s"]
Millis = Annotated[float, "ms"]
Speed = Annotated[float, "m/s"]
Degrees = Annotated[float, "deg"]


def fail() -> NoReturn:
    raise ValueError


def exits(t: Millis, mode: int) -> Seconds:
    if mode == 1:
        sys.exit(1)
    elif mode == 2:
        fail()
    elif mode == 3:
        assert False
    else:
        t = t / 1000
    return t


def chain_may_cover_everything(t: Millis, mode: str) -> Seconds:
    if mode == "once":
        t = t / 1000
    elif mode == "twice":
        t = t / 500
    return t


def blank_has_no_unit(t: Millis | None, ts: list[Millis]) -> list[Seconds]:
    if not ts:
        return ts
    if t == 0 or math.isnan(t):
        return [t]
    return [t if t is None else t / 1000]


def placeholder_is_kept(a: Millis, b: Millis, c: Millis) -> list[Seconds]:
    if c <= 0:
        return c
    if a > 0:
        a /= 1000
    if b:
        b /= 1000
    return [a, b]


def negative_still_has_its_unit(x: Metres, t: Seconds) -> Metres:
    if x < 0:
        print(x + t)  # expect: SIL101
    if x > 0:
        return x
    return x * t  # expect: SIL101


def zero_in_a_state_vector(x: Metres, a: Annotated[float, "m/s^2"], dt: Seconds) -> Speed:
    state = np.array([x, 0.0])
    state[1] += a * dt
    return state[1]


def converted_by_element(path: Kilometres) -> Annotated[np.ndarray, "m"]:
    copy = path.copy()
    for i in range(len(copy)):
        copy[i] *= 1000
    return copy


def converted_by_row(path: Kilometres) -> Annotated[np.ndarray, "m"]:
    for row in path:
        row *= 1000
    return path


def to_seconds(record):
    record["t"] = record["t"] / 1000


def converted_by_a_helper(t: Millis) -> Seconds:
    record = {"t": t}
    to_seconds(record)
    return record["t"]


def clamp(x, low, high):
    if x < low:
        return low
    if x > high:
        return high
    return x


def ratio(a, b, default=0.0):
    return a / b if b else default


def sine(angle, unit="rad"):
    if unit == "deg":
        return math.sin(math.radians(angle))
    return math.sin(angle)


def helpers(x: Metres, t: Seconds, a: Degrees, unit: str) -> Metres:
    clamp(x, -x, t)  # expect: SIL101
    sine(a, "deg")
    sine(a, unit)
    sine(a)  # expect: SIL102
    return ratio(x, t)  # expect: SIL101


class Timer:
    def __init__(self, in_millis: bool) -> None:
        self.in_millis = in_millis
        self.last = None

    def wait(self, pause: Millis) -> None:
        self.last = pause

    def again(self) -> None:
        time.sleep(self.last)  # expect: SIL102

    def shown(self, t: Seconds):
        return t * 1000 if self.in_millis else t


class Blocking(Timer):
    def wait(self, pause):
        time.sleep(pause)  # expect: SIL102


def chosen_by_the_object(timer: Timer, t: Seconds) -> Millis:
    return timer.shown(t)


class Settings(BaseModel):
    pause: Millis


@contextmanager
def stopwatch() -> Iterator[Millis]:
    yield 0.0


async def read() -> Millis:
    return 1.0


async def pauses(pause: Millis, either: Millis | timedelta, attempt: int, raw: dict) -> None:
    time.sleep(pause * 2**attempt)  # expect: SIL102
    time.sleep(either)  # expect: SIL102
    time.sleep(Settings.model_validate(raw).pause)  # expect: SIL102
    time.sleep(await asyncio.wait_for(read(), 1))  # expect: SIL102
    subprocess.run(["true"], timeout=pause)  # expect: SIL102
    with stopwatch() as elapsed:
        time.sleep(elapsed)  # expect: SIL102
