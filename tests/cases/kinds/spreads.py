"""A variable's name does not turn a temperature that is copied into it into a difference."""

import random

from units import Celsius, Kelvin


def to_kelvin(shown: Celsius) -> Kelvin:
    return shown + 273.15


def converted_width(mean: Kelvin, width: Celsius) -> Kelvin:
    spread = to_kelvin(width)
    return random.gauss(mean, spread)  # expect: SIL30


def share_of_the_mean(temperature: Kelvin) -> Kelvin:
    spread = 0.01 * temperature
    return random.gauss(temperature, spread)


def distance_from_a_limit(temperature: Kelvin) -> Kelvin:
    spread = temperature - 290
    return random.gauss(temperature, spread)
