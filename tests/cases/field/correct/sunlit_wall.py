"""Explicit 1-D heat conduction through a concrete wall in the sun."""
from dataclasses import dataclass
from typing import Annotated

import numpy as np

TempField = Annotated[np.ndarray, "degC"]

SIGMA: Annotated[float, "W/(m^2*K^4)"] = 5.670e-8
H_OUT: Annotated[float, "W/(m^2*K)"] = 18.0
H_IN: Annotated[float, "W/(m^2*K)"] = 7.7


@dataclass
class Wall:
    thickness: Annotated[float, "mm"]
    conductivity: Annotated[float, "W/(m*K)"]
    density: Annotated[float, "kg/m^3"]
    heat_capacity: Annotated[float, "J/(kg*K)"]
    emissivity: float = 0.9
    absorptance: float = 0.6

    def diffusivity(self) -> Annotated[float, "m^2/s"]:
        return self.conductivity / (self.density * self.heat_capacity)


def outer_flux(
    wall: Wall,
    surface: Annotated[float, "degC"],
    air: Annotated[float, "degC"],
    sun: Annotated[float, "W/m^2"],
) -> Annotated[float, "W/m^2"]:
    surface_k = surface + 273.15
    air_k = air + 273.15
    longwave = wall.emissivity * SIGMA * (air_k**4 - surface_k**4)
    return wall.absorptance * sun + H_OUT * (air - surface) + longwave


def sunshine(elevation: Annotated[np.ndarray, "deg"]) -> Annotated[np.ndarray, "W/m^2"]:
    beam: Annotated[float, "W/m^2"] = 780.0
    out = np.zeros(len(elevation))
    for i, el in enumerate(elevation):
        if el > 0:
            out[i] = beam * np.cos(np.deg2rad(el))
    return out


def simulate(
    wall: Wall,
    air: TempField,
    sun: Annotated[np.ndarray, "W/m^2"],
    room: Annotated[float, "degC"],
    dt: Annotated[float, "s"],
    cells: int = 12,
) -> Annotated[np.ndarray, "W/m^2"]:
    dx = wall.thickness / 1000 / cells
    if wall.diffusivity() * dt / dx**2 > 0.4:
        raise ValueError("time step too long for this grid")
    storage = wall.density * wall.heat_capacity * dx
    temp = np.full(cells, room)
    flux = np.empty(cells + 1)
    inward = np.zeros(len(air))
    for n in range(len(air)):
        flux[0] = outer_flux(wall, temp[0], air[n], sun[n])
        flux[1:-1] = -wall.conductivity * (temp[1:] - temp[:-1]) / dx
        flux[-1] = H_IN * (temp[-1] - room)
        temp += dt * (flux[:-1] - flux[1:]) / storage
        inward[n] = flux[-1]
    return inward


def cumulative_gain(
    inward: Annotated[np.ndarray, "W/m^2"], area_m2: float, dt: Annotated[float, "s"]
) -> Annotated[np.ndarray, "kWh"]:
    history = []
    joules = 0.0
    for q in inward:
        joules += q * area_m2 * dt
        history.append(joules / 3.6e6)
    return np.array(history)


if __name__ == "__main__":
    step_s = 60.0
    phase = np.linspace(0.0, 2 * np.pi, 1440)
    outside = 24.0 - 7.0 * np.cos(phase)
    irradiance = sunshine(-55.0 * np.cos(phase))
    gains = simulate(Wall(240.0, 1.7, 2300.0, 880.0), outside, irradiance, 22.0, step_s)
    print(f"{cumulative_gain(gains, 14.0, step_s)[-1]:.2f} kWh per day")
