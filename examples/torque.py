"""A torque added to an energy: both are newtons times metres, but the angle is missing."""

from typing import Annotated

Joules = Annotated[float, "J"]
Torque = Annotated[float, "N·m"]


def faulty(stored: Joules, torque: Torque, turned: Annotated[float, "rad"]) -> Joules:
    return stored + torque


def repaired(stored: Joules, torque: Torque, turned: Annotated[float, "rad"]) -> Joules:
    return stored + torque * turned
