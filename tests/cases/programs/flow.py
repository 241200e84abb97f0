"""Control flow, scopes and helpers that must not cause a false alarm."""

import math
from dataclasses import KW_ONLY, dataclass, field
from enum import Enum
from typing import Annotated, ClassVar, NamedTuple, TypedDict, overload

import attrs
import numpy as np

Metres = Annotated[float, "m"]
Feet = Annotated[float, "ft"]
Seconds = Annotated[float, "s"]
Speed = Annotated[float, "m/s"]
Degrees = Annotated[float, "deg"]
Hertz = Annotated[float, "Hz"]
Angular = Annotated[float, "rad/s"]

gain = 1.0
LIMIT: Metres = 5.0


def set_gain(value):
    global gain
    gain = value


def global_may_be_anything(h: Feet) -> Metres:
    return h * gain


def declared_global(t: Seconds) -> None:
    global LIMIT
    LIMIT = t  # expect: SIL101


def nonlocal_may_be_anything(x: Metres, t: Seconds) -> Speed:
    scale = 1

    def adjust():
        nonlocal scale
        scale = 1 / t

    adjust()
    return x * scale


def same_flag_twice(w: Angular, f: Hertz, edge: Angular, in_hertz: bool) -> bool:
    x = w / math.tau if in_hertz else w
    if not in_hertz:
        return x > edge
    return x > f


def same_flag_backwards(w: Angular, f: Hertz, in_hertz: bool) -> bool:
    x = w / math.tau if in_hertz else w
    if not in_hertz:
        return x > f  # expect: SIL201
    return False


def sine(angle, degrees=False):
    if degrees:
        return math.sin(math.radians(angle))
    return math.sin(angle)


def to_metres(value, unit):
    return value * {"ft": 0.3048, "m": 1.0}[unit]


def scaled(value, milli=False):
    return value * 1000 if milli else value


def flags_choose_the_path(a: Degrees, h: Feet, t: Seconds) -> tuple[Metres, Annotated[float, "ms"]]:
    sine(a, degrees=True)
    return to_metres(h, "ft"), scaled(t, milli=True)


def guarded_sum(a, b):
    if a is None:
        return 0
    return a + b


def guard_hides_nothing(x: Metres, t: Seconds) -> None:
    guarded_sum(x, t)  # expect: SIL101


def faulty_by_itself(x: Metres, t: Seconds, k):
    return (x + t) * k  # expect: SIL101


def reported_once(x: Metres, t: Seconds) -> None:
    faulty_by_itself(x, t, x)


def apply_twice(function, value):
    return function(function(value))


def higher_order(x: Metres) -> Metres:
    return apply_twice(lambda side: side * side, x)  # expect: SIL101


def loop_fault_is_not_widened_away(x: Metres, v: Speed, steps: int) -> None:
    for _ in range(steps):
        x = x + v  # expect: SIL101


def loop_variable_is_reused(xs: list[Metres], ts: list[Seconds]) -> Seconds:
    for value in xs:
        print(value)
    for value in ts:
        print(value)
    return value


def comprehension_keeps_to_itself(x: Metres, ts: list[Seconds]) -> Metres:
    print([x for x in ts])
    return x


def whole_numbers_may_be_times(v: Speed) -> list[Metres]:
    return [v * t for t in range(10)]


def collected(xs: list[Metres], t: Seconds) -> list[Metres]:
    speeds = []
    for x in xs:
        speeds.append(x / t)
    return speeds  # expect: SIL101


def slots(x: Metres, v: Speed) -> Metres:
    state = [0.0] * 2
    state[0] = x
    state[1] = v
    return state[0]


def state_vector(x: Metres, v: Speed, dt: Seconds) -> Metres:
    state = np.array([x, v])
    state = state + dt * np.array([v, 0.0])
    return state[0]


def converted_in_place(angles: Annotated[np.ndarray, "deg"]) -> np.ndarray:
    angles[:] = np.radians(angles)
    return np.sin(angles)


def labels(x: Metres, t: Seconds, template: str) -> str:
    return template % x + "%f" % t + str(x) + str(t)


def spread_arguments(pair: tuple[Metres, Seconds], rest: list[Seconds], t: Seconds) -> None:
    faulty_by_itself(*pair, 1)
    faulty_by_itself(*reversed(pair), 1)
    faulty_by_itself(*rest, t)
    faulty_by_itself(**{"x": t, "t": t, "k": 1})  # expect: SIL101


def finally_runs(x: Metres, t: Seconds) -> Metres:
    try:
        return x
    finally:
        print(x + t)  # expect: SIL101


@overload
def either(x: Metres) -> Metres: ...
@overload
def either(x: Seconds) -> Seconds: ...
def either(x):
    return x


def overloaded(t: Seconds) -> Seconds:
    return either(t)


class Scale(Enum):
    FOOT = 0.3048


class Sensor:
    FACTOR = 1.0
    FOOT = 0.3048

    def __init__(self, height: Feet, period: Seconds) -> None:
        self.height = height
        self.rate = 1 / period
        self.offset = 0.0
        self.history = []

    def factor(self):
        return 1.0

    def converted(self) -> tuple[Metres, Metres, Metres]:
        return self.height * self.FACTOR, self.height * self.factor(), self.height * self.FOOT

    def unconverted(self) -> Metres:
        return self.height  # expect: SIL102

    def period(self) -> Seconds:
        return self.rate  # expect: SIL101

    def move(self, height: Metres) -> None:
        self.height = height  # expect: SIL102

    @property
    def depth(self) -> Metres:
        return 0.0

    @depth.setter
    def depth(self, value: Metres) -> None:
        pass


def through_a_setter(sensor: Sensor, t: Seconds) -> None:
    sensor.depth = t  # expect: SIL101


@dataclass
class Track:
    count: ClassVar[Seconds] = 0.0
    area: Annotated[float, "m^2"] = field(init=False)
    length: Metres = 0.0
    factor: float = 2.0
    _: KW_ONLY
    duration: Seconds = 1.0

    def __add__(self, extra: Metres) -> "Track":
        return Track(self.length + extra)

    def weighted(self) -> Seconds:
        return self.length * self.factor


@attrs.define
class Heading:
    angle: Annotated[float, "rad"] = attrs.field(converter=math.radians)
    _reach: Metres = 1.0


class Fix(NamedTuple):
    x: Metres
    t: Seconds


class Row(TypedDict):
    x: Metres


def records(x: Metres, t: Seconds, a: Degrees, fix: Fix) -> Row:
    Track(x, t, duration=t)
    print(Track(x) + t)  # expect: SIL101
    Heading(a, x)
    Heading(a, reach=t)  # expect: SIL101
    match fix:
        case Fix(position, t=moment):
            print(position + moment)  # expect: SIL101
    return {"x": t}  # expect: SIL101
