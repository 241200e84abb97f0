"""Hz handed over as rad/s: the power comes out 2π times too small."""

import math
from typing import Annotated

Torque = Annotated[float, "N·m"]
Watts = Annotated[float, "W"]


def shaft_power(torque: Torque, omega: Annotated[float, "rad/s"]) -> Watts:
    return torque * omega


def faulty(torque: Torque, speed: Annotated[float, "Hz"]) -> Watts:
    return shaft_power(torque, speed)


def repaired(torque: Torque, speed: Annotated[float, "Hz"]) -> Watts:
    return shaft_power(torque, 2 * math.pi * speed)
