"""Correct code that looks like a fault: counts, conversions, and choices among functions."""

import functools
from dataclasses import asdict, dataclass
from typing import Annotated

import astropy.units as u
import numpy as np
import pandas as pd
import pint
from astropy import constants
from scipy.integrate import odeint, solve_ivp

ureg = pint.UnitRegistry()

Metres = Annotated[np.ndarray, "m"]
Speeds = Annotated[np.ndarray, "m/s"]
Kelvins = Annotated[np.ndarray, "K"]
Length = Annotated[float, "m"]
Speed = Annotated[float, "m/s"]
Seconds = Annotated[float, "s"]
Celsius = Annotated[float, "degC"]
G: Annotated[float, "m/s^2"] = 9.81


def one_step_each_second(x: Length, v: Speed):
    return [t * v for t in range(int(x / v))]


def counts_with_their_conversion(hours: Annotated[float, "h"], dt: Seconds, fs: Annotated[float, "kHz"]):
    return np.zeros(int(hours * 3600 / dt)), np.ones(round(dt * fs * 1000)), np.linspace(0, 1, int(1 / dt))


def counts_of_turns_and_shares(speed: Annotated[float, "rpm"], t: Annotated[float, "min"], share: Annotated[float, "%"], x: Metres):
    return range(int(speed * t)), np.zeros(int(len(x) * share / 100)), range(int(share))


def counts_of_thousandths(x: Annotated[float, "mm"], span: Length, a: Seconds, b: Seconds):
    return range(int(1000 * a / b)), range(int(x / 1000 / span) + 1), range(int(60 * a / b))


def wave_from_rest(shape: Metres, c: Speed, dx: Length, end: Seconds, n: int) -> Speeds:
    def rates(t, y):
        out = np.zeros_like(y)
        out[:n] = y[n:]
        out[n + 1 : -1] = c**2 * np.diff(y[:n], 2) / dx**2
        return out

    start = np.zeros(2 * n)
    for i in range(n):
        start[i] = shape[i]
    return solve_ivp(rates, (0, end), start).y[n:]


def wave_from_rest_by_a_slice(shape: Metres, c: Speed, dx: Length, end: Seconds, size) -> Speeds:
    half = size // 2
    start = np.zeros(size)
    start[:half] = shape
    return solve_ivp(lambda t, y: np.r_[y[half:], c**2 * np.gradient(np.gradient(y[:half], dx), dx)], (0, end), start).y[half:]


def wave_joined_to_zeros(shape: Metres, c: Speed, dx: Length, end: Seconds):
    def rates(t, y):
        x, v = np.split(y, 2)
        return np.concatenate([v, c**2 * np.gradient(np.gradient(x, dx), dx)])

    return solve_ivp(rates, (0, end), np.concatenate([shape, np.zeros_like(shape)]))


def wave_joined_to_a_product(shape: Metres, c: Speed, dx: Length, end: Seconds):
    def rates(t, y):
        x, v = np.split(y, 2)
        return np.concatenate([v, c**2 * np.gradient(np.gradient(x, dx), dx)])

    return solve_ivp(rates, (0, end), np.concatenate([shape, 0 * shape]))


def with_a_running_total(t0: Kelvins, tau: Seconds, q: Annotated[float, "W"], end: Seconds) -> Annotated[float, "J"]:
    start = np.append(t0, 0.0)
    return solve_ivp(lambda t, y: np.append(-y[:-1] / tau, q), (0, end), start).y[-1, -1]


def with_a_running_total_by_r(t0: Kelvins, tau: Seconds, q: Annotated[float, "W"], end: Seconds) -> Annotated[float, "J"]:
    return solve_ivp(lambda t, y: np.r_[-y[:-1] / tau, q], (0, end), np.r_[t0, 0.0]).y[-1, -1]


def with_a_running_total_joined(t0: Kelvins, tau: Seconds, q: Annotated[float, "W"], t) -> Annotated[float, "J"]:
    return odeint(lambda y, t: np.concatenate([-y[:-1] / tau, [q]]), np.concatenate([t0, [0]]), t)[-1, -1]


def state_by_r(x: Length, end: Seconds) -> Speeds:
    return solve_ivp(lambda t, y: np.r_[y[1], -G], (0, end), np.r_[x, 0]).y[1]


def polyline_closed(x: Metres, y: Metres) -> Metres:
    return np.c_[x, y, np.ones(len(x))][:, 1]


def unlike_lists_joined(x: Metres, v: Speeds, dt: Seconds) -> Length:
    row = [*x, *v]
    a, b, c, d = row
    row.append(dt)
    return a + d * dt


def by_an_equivalency(x: Annotated[float, "nm"]) -> Annotated[float, "eV"]:
    return (x * u.nm).to(u.eV, equivalencies=u.spectral()).value


def by_a_context(x: Annotated[float, "nm"]) -> Annotated[float, "THz"]:
    return (x * ureg.nm).to("THz", "sp").m


def angle_over_time(a: Annotated[float, "deg"], t: Seconds) -> Annotated[float, "rpm"]:
    return (a * ureg.deg / (t * ureg.s)).m_as("rpm")


def thermal_energy(t: Annotated[float, "K"]) -> Annotated[float, "eV"]:
    return (constants.k_B * t * u.K).to_value(u.eV)


def divided_by_a_quantity(m: Annotated[float, "kg"], side: Length) -> Annotated[float, "g/cm^3"]:
    return (m * u.kg / (side * u.m) ** 3).to_value(u.g / u.cm**3)


def unit_spelled_out(v: Annotated[float, "km/h"], a: Annotated[float, "m/s^2"]):
    first = v * u.km / u.h
    second = u.m * a / u.s**2
    return first, second, v * (u.km / u.h), a * u.m * u.s**-2


def sum_of_quantities(parts: list[Length]) -> Annotated[float, "mm"]:
    total = 0
    for part in parts:
        total = total + part * ureg.m
    return (total * 2).m_as("mm")


def buffer_of_quantities(x: Length, t: Seconds) -> Speed:
    out = np.zeros(3) * u.m
    out[0] = x * u.m
    return (out / (t * u.s)).to_value(u.m / u.s)[0]


def root_of_quantities(h: Length) -> Speed:
    return np.sqrt(2 * constants.g0 * (h * u.m)).to(u.m / u.s).value


def product_of_quantities(x: Metres) -> Annotated[float, "m^2"]:
    return np.trapezoid(x * u.m, x * u.m).to(u.m**2).value


def variance_of_quantities(x: Metres) -> Annotated[float, "m^2"]:
    return (x * u.m).var().to(u.m**2).value


def distance(v: Speed, t: Seconds) -> Length:
    return v * t


def duration(x: Length, v: Speed) -> Seconds:
    return x / v


def fall(t: Seconds, v: Speed) -> Length:
    return v * t - G * t**2 / 2


def unlike_functions(key: str, v: Speed, t: Seconds, x: Length) -> Seconds:
    laws = {"x": distance, "t": duration}
    chosen = distance if key == "a" else fall
    return laws[key](x, v) + chosen(t=t, v=v) / v


def bound_differently(v: Speed, t: Seconds) -> Length:
    laws = [functools.partial(distance, v), functools.partial(fall, v=v)]
    return max(law(t) for law in laws)


@dataclass
class Sample:
    x: Length


def record_converted(sample: Sample) -> Annotated[float, "mm"]:
    row = asdict(sample)
    row["x"] *= 1000
    return pd.DataFrame([row])["x"].max()


class Thermostat:
    def __init__(self):
        self.reading = 0.0
        self.peak = float("-inf")
        self.level = None

    def observe(self, t: Celsius, in_kelvins: bool) -> Annotated[float, "K"]:
        self.reading = t
        if in_kelvins:
            self.reading = t + 273.15
        self.peak = max(self.peak, t)
        return self.peak + 273.15

    def scaled(self, raw, x: Length, full: Annotated[float, "V"]) -> Length:
        self.level = raw
        share = self.level / full
        self.level = x
        return share * x


def rise_in_kelvins(hot: Celsius, cold: Celsius, ua: Annotated[float, "W/K"]) -> Annotated[float, "W"]:
    return ua * ((hot + 273.15) - (cold + 273.15))


def scalar_copied_and_converted(x: Length) -> tuple[Length, Annotated[float, "mm"]]:
    y = x
    y *= 1000
    return x, y


def _fill_by_mode(out, x, dt, mode):
    if mode == "speed":
        out[:] = np.gradient(x, dt)
    else:
        out[:] = x


def filled_by_mode(x: Metres, dt: Seconds, mode) -> Speeds:
    out = np.zeros(len(x))
    _fill_by_mode(out, x, dt, mode)
    return out


def _put(out, values):
    for i in range(len(values)):
        out[i] = values[i]


def filled_in_parts(x: Metres, v: Speeds, dt: Seconds) -> Metres:
    out = np.zeros(6)
    _put(out[:3], x)
    _put(out[3:], v)
    return out[:3] + out[3:] * dt


def filled_in_front(x: Metres, size: int, dt: Seconds) -> Metres:
    out = np.zeros((2, size))
    _put(out[0], x)
    out[1] += x / dt
    return out[0] + out[1] * dt


def frequencies_turned_in_place(f: Annotated[np.ndarray, "Hz"]) -> Annotated[np.ndarray, "rad/s"]:
    out = f.copy()
    for i in range(len(out)):
        out[i] = 2 * np.pi * out[i]
    return out


def tallied(x: Metres, dt: Seconds) -> tuple[Seconds, Annotated[float, "%"], Annotated[float, "Hz"]]:
    count = 0
    for _ in x:
        count += 1
    return count, 100 * count / len(x), count / dt
