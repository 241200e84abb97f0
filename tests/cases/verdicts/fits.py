"""Regressions and rules of thumb, whose literals carry units, and the faults that they keep."""

import math
from typing import Annotated

import numpy as np

Celsius = Annotated[float, "degC"]
Percent = Annotated[float, "%"]
Speed = Annotated[float, "m/s"]
Metres = Annotated[float, "m"]
Millimetres = Annotated[float, "mm"]


def regression_with_arctan(t: Celsius, rh: Percent) -> Celsius:
    return t * np.arctan(0.2113 * np.sqrt(rh + 5.271)) + np.arctan(t + rh) - np.arctan(rh - 2.417) - 3.1187


def reading_plus_polynomial(t: Celsius, wind: Speed) -> Celsius:
    square = t * t
    return t + 4.1873e-01 + -3.3172e-02 * t + 6.2219e-04 * square + -1.7361 * wind


def rise_above_the_ice_point_over_kelvin(t: Celsius) -> float:
    return math.exp(19.83 * t / (t + 273.15))


def weighted_mean_with_an_empirical_weight(air: Celsius, wall: Celsius, v: Speed) -> Celsius:
    return (air * math.sqrt(10 * v) + wall) / (1 + math.sqrt(10 * v))


def a_sine_in_a_regression(zenith: Annotated[float, "deg"], rh: Percent) -> float:
    return 0.2113 * math.cos(zenith) + 5.271 * rh - 2.417  # expect: SIL102


def scales_in_a_regression(depth: Metres, cover: Millimetres) -> float:
    return 0.2113 * (depth + cover) + 5.271 * depth**2 - 2.417  # expect: SIL102


def drag(v: Speed) -> float:
    return v


def an_argument_in_a_regression(depth: Metres) -> float:
    return 0.2113 * drag(depth) + 5.271 * depth - 2.417  # expect: SIL101


def a_table_is_no_regression(depth: Metres, v: Speed):
    return 0.2113, 5.271, 2.417, depth + v  # expect: SIL101


def pressure_drop_at_a_valve(v: Speed) -> Annotated[float, "mmHg"]:
    return 4 * v**2


def a_quarter_of_an_hour(power: Annotated[float, "kW"]) -> Annotated[float, "kWh"]:
    return power * 0.25


def walking_time(distance: Annotated[float, "km"]) -> Annotated[float, "h"]:
    return distance / 5


def density_forgotten(v: Speed) -> Annotated[float, "kPa"]:
    return 0.5 * v**2  # expect: SIL101


def width_forgotten(h: Millimetres) -> Annotated[float, "mm^4"]:
    return h**3 / 12  # expect: SIL101


def current_forgotten(u: Annotated[float, "V"]) -> Annotated[float, "W"]:
    return 3 * u  # expect: SIL101


def warm_wire(r: Annotated[float, "mohm"], t: Celsius) -> Annotated[float, "ohm"]:
    return r / 1000 * (1 + 0.00393 * (t - 20))


def warm_wire_unconverted(r: Annotated[float, "mohm"], t: Celsius) -> Annotated[float, "ohm"]:
    return r * (1 + 0.00393 * (t - 20))  # expect: SIL102


def a_line_that_starts_at_one(v: Speed) -> Metres:
    return 1 + 0.035 * v


def weir(h: Metres, g: Annotated[float, "m/s^2"]) -> Annotated[float, "m^3/s"]:
    return 8 / 15 * math.sqrt(2 * g) * h**1.5  # expect: SIL101


SETTLING = 15


def a_named_divisor_has_a_unit(x: Metres) -> Speed:
    return 2 / SETTLING * x


def a_named_thousand_may_be_a_count(step: Annotated[float, "ms"]) -> Annotated[float, "s"]:
    steps = 1000
    return steps * step / 1000


def a_tolerance_beside_a_conversion(error: Millimetres, span: Metres) -> bool:
    return error / 1000 < 1e-6 * span


def long_polynomial(t: Celsius, wind: Speed) -> Celsius:
    index = t + -2.2771e-02 * t + -2.2583 * wind + 8.8032e-02 * t * wind
    return index


def wind_chill_index(v: Speed):
    return 10.45 + 10 * v**0.5 - v


def fines(index: Annotated[float, "1"]) -> tuple[Percent, Percent]:
    return 2.8 * index**2.6, 80 * index - 137


def share_unconverted(share: Annotated[float, "1"]) -> Percent:
    return 0.85 * share  # expect: SIL102


def round_pressures(p: Annotated[float, "kPa"]):
    stress: Annotated[float, "atm"] = p / 100
    head: Annotated[float, "mH2O"] = p / 10
    return stress, head


def bar_is_no_atmosphere(p: Annotated[float, "bar"]) -> Annotated[float, "atm"]:
    return p  # expect: SIL102


def drift(t: Annotated[float, "s"], age: Annotated[float, "d"], phase: float):
    return t + 0.001657 * math.sin(phase + 6.2401) + 1.53e-9 * age


def mantissa_and_power(x: Millimetres) -> Metres:
    return 1.2 * 10**-6 * x / 1000


def net_radiation(t: Celsius) -> Annotated[float, "MJ/(m^2 d)"]:
    return 4.903 * 10**-9 * (t + 273.16) ** 4


def net_radiation_from_celsius(t: Celsius):
    return 4.903 * 10**-9 * t**4  # expect: SIL302
