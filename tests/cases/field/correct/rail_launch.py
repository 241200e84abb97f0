"""Flight of a sounding rocket: boost, coast and the choice of rail angle."""
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

G0: Annotated[float, "m/s^2"] = 9.80665
RHO0: Annotated[float, "kg/m^3"] = 1.225
SCALE_HEIGHT: Annotated[float, "km"] = 8.5
CURVE_T: Annotated[np.ndarray, "s"] = np.array([0.0, 0.1, 2.5, 3.4])
CURVE_F: Annotated[np.ndarray, "kN"] = np.array([1.2, 2.1, 1.8, 0.0])


@dataclass
class Rocket:
    wet_mass: Annotated[float, "kg"]
    diameter: Annotated[float, "mm"]
    isp: Annotated[float, "s"]
    cd: float = 0.5

    @property
    def area(self) -> Annotated[float, "m^2"]:
        return np.pi * (self.diameter / 2000) ** 2


def thrust(t: Annotated[float, "s"]) -> Annotated[float, "N"]:
    return 1000 * np.interp(t, CURVE_T, CURVE_F, right=0.0)


def density(height: Annotated[float, "m"]) -> Annotated[float, "kg/m^3"]:
    return RHO0 * np.exp(-height / (SCALE_HEIGHT * 1000))


def propellant(rocket: Rocket) -> Annotated[float, "kg"]:
    impulse, _ = quad(thrust, 0.0, CURVE_T[-1])
    return impulse / (rocket.isp * G0)


def rhs(t, state, rocket, pitch):
    x, z, vx, vz, m = state
    speed = np.hypot(vx, vz)
    push = thrust(t)
    k = 0.5 * density(z) * rocket.cd * rocket.area * speed
    ax = (push * np.cos(pitch) - k * vx) / m
    az = (push * np.sin(pitch) - k * vz) / m - G0
    return [vx, vz, ax, az, -push / (G0 * rocket.isp)]


def landed(t, state, rocket, pitch):
    return state[1]


landed.terminal = True
landed.direction = -1


def fly(rocket: Rocket, rail: Annotated[float, "deg"], pad_height: Annotated[float, "m"] = 2.0):
    start = [0.0, pad_height, 0.0, 0.0, rocket.wet_mass]
    return solve_ivp(
        rhs, (0.0, 300.0), start, args=(rocket, np.radians(rail)), events=landed, max_step=0.2
    )


def apogee(rocket: Rocket, rail: Annotated[float, "deg"]) -> Annotated[float, "ft"]:
    sol = fly(rocket, rail)
    return sol.y[1].max() / 0.3048


def downrange(rocket: Rocket, rail: Annotated[float, "deg"]) -> Annotated[float, "km"]:
    return fly(rocket, rail).y[0, -1] / 1000


def rail_for(rocket: Rocket, target_km: float) -> Annotated[float, "deg"]:
    return brentq(lambda a: downrange(rocket, a) - target_km, 60.0, 89.9)


if __name__ == "__main__":
    bird = Rocket(wet_mass=21.0, diameter=130.0, isp=205.0)
    angle = rail_for(bird, 1.0)
    print(f"rail {angle:.1f} deg, apogee {apogee(bird, angle):.0f} ft")
    print(f"propellant {propellant(bird):.2f} kg")
