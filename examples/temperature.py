"""A temperature where a difference belongs: the water does not start at 0 °C."""

from typing import Annotated

Celsius = Annotated[float, "degC"]
Joules = Annotated[float, "J"]


def heat(capacity: Annotated[float, "J/K"], rise: Annotated[float, "delta_degC"]) -> Joules:
    return capacity * rise


def faulty(capacity: Annotated[float, "J/K"], cold: Celsius, hot: Celsius) -> Joules:
    return heat(capacity, hot)


def repaired(capacity: Annotated[float, "J/K"], cold: Celsius, hot: Celsius) -> Joules:
    return heat(capacity, hot - cold)
