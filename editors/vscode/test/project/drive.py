from typing import Annotated

Torque = Annotated[float, "N m"]


def shaft_power(torque: Torque, omega: Annotated[float, "rad/s"]):
    power = torque * omega
    return max(power, 0.0)


def report(torque: Torque, speed: Annotated[float, "rpm"]):
    return shaft_power(torque, speed)
