"""Units through builtins, math and cmath."""

import cmath
import math
from typing import Annotated

Metres = Annotated[float, "m"]
Kilometres = Annotated[float, "km"]
Seconds = Annotated[float, "s"]
Speed = Annotated[float, "m/s"]
Area = Annotated[float, "m^2"]
Celsius = Annotated[float, "degC"]
Degrees = Annotated[float, "deg"]
Radians = Annotated[float, "rad"]
Hertz = Annotated[float, "Hz"]
Watts = Annotated[float, "W"]
Ratio = Annotated[float, "1"]


def rounded(x: Metres) -> Metres:
    return round(x, 2) + int(x) + float(x) + abs(x) + math.floor(x) + math.fabs(x) + x.real


def rounding_converts_nothing(x: Kilometres) -> Metres:
    return math.ceil(x)  # expect: SIL102


def parsed(text: str, t: Seconds) -> Metres:
    return min(float(text) * t, float("inf"), int("12") * t, math.inf)


def rounded_temperature(t: Celsius) -> Celsius:
    return round(float(t), 1)


def summed(xs: list[Metres], start: Celsius, steps: list[Annotated[float, "K"]]) -> Metres:
    _: Celsius = sum(steps, start)
    return sum(xs) + math.fsum(x for x in xs) + sum(xs, 0.0)


def sum_keeps_the_unit(xs: list[Metres]) -> Seconds:
    return sum(xs)  # expect: SIL101


def extremes(x: Metres, t: Seconds) -> None:
    max(x, 0)
    max(x, t)  # expect: SIL101


def first(xs: list[Metres]) -> Seconds:
    return next(iter(reversed(sorted(set(xs)))))  # expect: SIL101


def keys_are_no_values(heights: dict[Seconds, Metres]) -> Seconds:
    return list(heights)[0] + sorted(heights)[0] + max(heights)


def lists_of_arrays_concatenate(xs: Annotated[list[float], "m"], ts: Annotated[list[float], "s"]):
    return list(xs) + list(ts)


def roots(area: Area, x: Metres) -> Metres:
    return math.sqrt(area) + math.cbrt(area * x) + math.sqrt(2) * x + pow(area, 0.5)


def root_of_a_length(x: Metres) -> Metres:
    return math.sqrt(x)  # expect: SIL101


def distances(x: Metres, y: Metres, far: Kilometres) -> None:
    _: Metres = math.hypot(x, y) + math.dist((x, y), (0, 0))
    math.hypot(x, far)  # expect: SIL102


def friction(v: Speed, limit: Watts) -> Watts:
    return math.copysign(limit, v) + math.copysign(1, v) * limit


def close(x: Metres, t: Seconds, a: Celsius, b: Celsius, step: Annotated[float, "K"]) -> None:
    math.isclose(a, b, abs_tol=step)
    math.isclose(x, t)  # expect: SIL101


def bearing(x: Metres, y: Metres) -> Degrees:
    return math.degrees(math.atan2(y, x) + math.asin(y / x) + math.atan(1))


def bearing_left_in_radians(x: Metres, y: Metres) -> Degrees:
    return math.atan2(y, x)  # expect: SIL102


def arcsine_of_a_length(x: Metres) -> None:
    math.asin(x)  # expect: SIL101


def load_angle(active: Watts, reactive: Annotated[float, "var"]) -> Radians:
    return math.atan2(reactive, active) + cmath.phase(complex(active, reactive))


def active_part(apparent: Annotated[complex, "VA"]) -> Watts:
    return apparent.real


def diffusion(x: Metres, d: Annotated[float, "m^2/s"], t: Seconds) -> Ratio:
    math.tanh(x)  # expect: SIL101
    return math.erfc(x / (2 * math.sqrt(d * t)))


def wave(k: Annotated[float, "rad/m"], depth: Metres) -> Annotated[float, "rad/s"]:
    return math.sqrt(9.81 * k * math.tanh(k * depth))


def decay(t: Seconds, tau: Seconds) -> Ratio:
    math.exp(-t)  # expect: SIL101
    return math.exp(-t / tau) + math.log(t) - math.log(tau, 10)


def phasor(r: Metres, angle: Degrees) -> Metres:
    cmath.rect(r, angle)  # expect: SIL102
    size, _ = cmath.polar(cmath.rect(r, math.radians(angle)))
    return size


def impedance(
    r: Annotated[float, "ohm"], inductance: Annotated[float, "H"], f: Hertz
) -> Annotated[complex, "ohm"]:
    return complex(r, math.tau * f * inductance)


def resampling_ratio(old: Annotated[int, "Hz"], new: Annotated[int, "Hz"]) -> Ratio:
    return new // math.gcd(old, new)
