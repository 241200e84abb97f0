"""Loads on a moored buoy, from pluggable force models."""
from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Callable, Protocol

KNOT: Annotated[float, "m/s"] = 0.514444
SEA: Annotated[float, "kg/m^3"] = 1025.0
R_AIR: Annotated[float, "J/(kg*K)"] = 287.05


@dataclass(frozen=True)
class Vec:
    x: float
    y: float

    def __add__(self, other: Vec) -> Vec:
        return Vec(self.x + other.x, self.y + other.y)

    def __sub__(self, other: Vec) -> Vec:
        return Vec(self.x - other.x, self.y - other.y)

    def __mul__(self, k: float) -> Vec:
        return Vec(self.x * k, self.y * k)

    def __truediv__(self, k: float) -> Vec:
        return Vec(self.x / k, self.y / k)

    def __abs__(self) -> float:
        return math.hypot(self.x, self.y)


Position = Annotated[Vec, "m"]
Velocity = Annotated[Vec, "m/s"]
Force = Annotated[Vec, "N"]


class Load(Protocol):
    def __call__(self, pos: Position, vel: Velocity) -> Force: ...


def stream(speed: Annotated[float, "m/s"], towards: Annotated[float, "deg"]) -> Velocity:
    bearing = math.radians(towards)
    return Vec(math.sin(bearing), math.cos(bearing)) * speed


def air_density(pressure_hpa: float, temp: Annotated[float, "degC"]) -> Annotated[float, "kg/m^3"]:
    return pressure_hpa * 100 / (R_AIR * (temp + 273.15))


def drag(
    pos: Position, vel: Velocity, *, fluid: Velocity,
    density: Annotated[float, "kg/m^3"], area: Annotated[float, "m^2"],
) -> Force:
    relative = fluid - vel
    return relative * (0.5 * density * area * abs(relative))


@dataclass
class Mooring:
    anchor: Position
    slack: Annotated[float, "m"]
    stiffness: Annotated[float, "kN/m"]

    def __call__(self, pos: Position, vel: Velocity) -> Force:
        line = self.anchor - pos
        if abs(line) <= self.slack:
            return Vec(0.0, 0.0)
        tension = self.stiffness * 1e3 * (abs(line) - self.slack)
        return line / abs(line) * tension


@dataclass
class Buoy:
    mass: Annotated[float, "tonne"]
    pos: Position
    vel: Velocity

    def advance(self, loads: list[Load], dt: Annotated[float, "s"]) -> None:
        total = sum((load(self.pos, self.vel) for load in loads), Vec(0.0, 0.0))
        self.vel = self.vel + total / (self.mass * 1000) * dt
        self.pos = self.pos + self.vel * dt


def watch_circle(wind_knots: float, report: Callable[[str], None] = print) -> Annotated[float, "m"]:
    wind = stream(wind_knots * 1852 / 3600, 70.0)
    loads = [
        partial(drag, fluid=wind, density=air_density(1002.0, 9.0), area=3.5),
        partial(drag, fluid=stream(1.5 * KNOT, 110.0), density=SEA, area=2.0),
        Mooring(Vec(0.0, 0.0), 18.0, 0.9),
    ]
    buoy = Buoy(2.4, Vec(0.0, 0.0), Vec(0.0, 0.0))
    for _ in range(4000):
        buoy.advance(loads, 0.05)
    report(f"offset {abs(buoy.pos):.1f} m")
    return abs(buoy.pos)


if __name__ == "__main__":
    watch_circle(40.0)
