"""Faults that show only where a unit is followed a long way."""

import functools
from dataclasses import asdict, dataclass, field
from typing import Annotated, NamedTuple

import astropy.units as u
import numpy as np
import pandas as pd
import pint
from astropy import constants as const
from scipy.integrate import solve_ivp

Q_ = pint.UnitRegistry().Quantity

Metres = Annotated[np.ndarray, "m"]
Speeds = Annotated[np.ndarray, "m/s"]
Length = Annotated[float, "m"]
Speed = Annotated[float, "m/s"]
Seconds = Annotated[float, "s"]
Mass = Annotated[float, "kg"]
G: Annotated[float, "m/s^2"] = 9.81


def joined_by_r(v: Speeds) -> Metres:
    return np.r_[0, v]  # expect: SIL101


def joined_by_c(x: Metres, v: Speeds) -> Metres:
    return np.c_[x, v][:, 1]  # expect: SIL101


def last_node_after_a_sweep(v: Speeds, n: int) -> Length:
    q = np.empty(n + 1)
    for i in range(n):
        q[i] = v[i]
    q[n] = v[0]
    return q[n]  # expect: SIL101


def interior_by_computed_bounds(v: Speeds, nx: int) -> Metres:
    a = np.zeros(nx)
    a[1:nx-1] = v[1:nx-1]
    return a[2:nx] - a[0:nx-2]  # expect: SIL101


def zero_put_in_front(v: Speeds) -> Metres:
    return np.insert(np.cumsum(v), 0, 0.0)  # expect: SIL101


def stencil_into_a_copy(x: Metres, dt: Seconds) -> Metres:
    new = x.copy()
    new[1:-1] = (x[2:] - x[:-2]) / dt  # expect: SIL101
    return new


def _fill(out, v):
    for i in range(len(v)):
        out[i] = v[i]


def filled_by_a_helper(v: Speeds) -> Metres:
    out = np.zeros(len(v))
    _fill(out, v)
    return out  # expect: SIL101


def steps_from_unlike_scales(t: Annotated[float, "h"], dt: Seconds):
    for i in range(int(t / dt)):  # expect: SIL102
        pass


def samples_from_an_inverted_rate(t: Seconds, fs: Annotated[float, "Hz"]):
    return np.zeros(int(t / fs))  # expect: SIL101


def sum_from_zero(v: Speeds) -> Length:
    return sum((x for x in v), 0.0)  # expect: SIL101


def two_stretches_of_a_solution(x: Length, v: Speed, end: Seconds) -> Length:
    sol = solve_ivp(lambda t, y: [y[1], -G], (0, end), [x, v])
    y1 = sol.y[:, -1]
    sol2 = solve_ivp(lambda t, y: [y[1], -G], (sol.t[-1], end), y1)
    return np.hstack([sol.y, sol2.y])[1].max()  # expect: SIL101


def state_split_in_two(r: Metres, v: Speeds, end: Seconds, mu: Annotated[float, "m^3/s^2"]):
    def f(t, y):
        p, s = np.split(y, 2)
        return np.concatenate([s, -mu * p / np.linalg.norm(p) ** 2])  # expect: SIL101
    return solve_ivp(f, (0, end), np.concatenate([r, v]))


def state_from_starred_parts(r: Metres, v: Speeds, end: Seconds, mu: Annotated[float, "m^3/s^2"]):
    def f(t, y):
        p, s = y[:3], y[3:]
        return [*s, *(-mu * p / np.linalg.norm(p) ** 2)]  # expect: SIL101
    return solve_ivp(f, (0, end), [*r, *v])


@dataclass
class Vec:
    x: float
    y: float
    def __add__(self, o): return Vec(self.x + o.x, self.y + o.y)


def sum_of_vectors(vs: list[Annotated[Vec, "m/s"]]) -> Annotated[Vec, "m"]:
    return sum(vs, Vec(0, 0))  # expect: SIL101


def distance(v: Speed, t: Seconds) -> Length: return v * t


def half_distance(v: Speed, t: Seconds) -> Length: return v * t / 2


def function_from_a_dict(k: str, v: Speed, t: Seconds) -> Mass:
    return {"a": distance, "b": half_distance}[k](v, t)  # expect: SIL101


def function_from_a_branch(v: Speed, t: Seconds, flag) -> Mass:
    f = distance if flag else half_distance
    return f(t, v)  # expect: SIL101


def one_of_several_partials(v: Speed, t: Seconds) -> Mass:
    fs = [functools.partial(distance, v), functools.partial(half_distance, v)]
    return max(f(t) for f in fs)  # expect: SIL101


class ChainOfAttributes:
    def __init__(self):
        self.a = 0.0
        self.v = 0.0
        self.x = 0.0
    def push(self, f: Annotated[float, "N"], m: Mass):
        self.a = f / m
    def step(self, dt: Seconds):
        self.v += self.a * dt
        self.x += self.v * dt
    def out(self) -> Speed:
        return self.x  # expect: SIL101


class FaultInItsOwnUpdate:
    def __init__(self, limit: Speed):
        self.limit = limit
        self.cmd = 0.0
    def step(self, x: Length, dt: Seconds) -> Speed:
        self.cmd = min(self.limit, self.cmd + x * dt)  # expect: SIL101
        return self.cmd


class State(NamedTuple):
    x: Length
    v: Speed


def table_of_named_tuples(ss: list[State]) -> Length:
    return pd.DataFrame([s._asdict() for s in ss])["v"].max()  # expect: SIL101


@dataclass
class Row:
    v: Speed


def table_of_dataclasses(ss: list[Row]) -> Length:
    return pd.DataFrame([asdict(s) for s in ss])["v"].max()  # expect: SIL101


def one_side_shifted(a: Annotated[float, "degC"], b: Annotated[float, "degC"], ua: Annotated[float, "W/K"], q: Annotated[float, "W"]):
    return q - ua * (a + 273.15 - b)  # expect: SIL302


def bore_not_squared(flow: float, bore: Annotated[float, "mm"]) -> Speed:
    return (Q_(flow, "m**3/h") / Q_(bore, "mm")).to("m/s").m  # expect: SIL101


def momentum_as_energy(w: float, eff: float):
    return (eff * const.h / (w * u.nm)).to(u.eV)  # expect: SIL101


def literal_carries_no_unit(x: Length):
    return (0.85 * Q_(x, "m")).m_as("s")  # expect: SIL101


def wrong_dimension_as_a_label(x: Annotated[float, "kg"]):
    return x * u.m  # expect: SIL101


def boundary_row_that_is_returned(x: Length, v: Speed, n: int) -> Metres:
    q = np.full(n, x)
    q[0] = v
    return q  # expect: SIL101


def stored_into_a_parameter(x: Metres, v: Speed):
    x[0] = v  # expect: SIL101


class SetOnOnePath:
    def __init__(self):
        self.peak = float("-inf")

    def observe(self, v: Speed, limit: Annotated[float, "km/h"], is_valid):
        if is_valid:
            self.peak = max(self.peak, v)
        return self.peak > limit  # expect: SIL102


def buffers_swapped(flow: Annotated[float, "m^3/s"], bore: Length, v: Speeds, n: int) -> Length:
    q = np.full(n + 1, flow)
    new = np.empty_like(q)
    for _ in range(100):
        for i in range(n):
            new[i] = np.pi * bore**2 / 4 * v[i]
        new[n] = flow
        q, new = new, q
    return q[n]  # expect: SIL101


def mean_by_a_tally(v: Speeds) -> Length:
    total, count = 0.0, 0
    for speed in v:
        total += speed
        count += 1
    return total / count  # expect: SIL101


@dataclass
class Log:
    speeds: list[float] = field(default_factory=list)
    total: float = 0.0
    count: int = 0
    ticks: int = 0

    def add(self, v: Speed):
        self.speeds.append(v)
        self.total += v
        self.count += 1
        self.ticks += 1

    def fastest(self) -> Length:
        return max(self.speeds)  # expect: SIL101

    def mean(self) -> Length:
        return self.total / self.count  # expect: SIL101

    def travelled(self, v: Speed) -> Length:
        return v * self.ticks
