"""Numbers that have a unit by the custom of a trade, and the faults beside them."""

import cmath
import math
from typing import Annotated

Kilograms = Annotated[float, "kg"]
Milligrams = Annotated[float, "mg"]
Days = Annotated[float, "d"]
Hours = Annotated[float, "h"]
Level = Annotated[float, "dBm"]
Wavenumber = Annotated[float, "rad/m"]


def doses(weight: Kilograms, dose: float):
    prescribed: Milligrams = weight * dose
    usual: Milligrams = 15 * weight
    divided: Annotated[float, "ug"] = weight * dose / 3
    unconverted: Milligrams = weight  # expect: SIL102
    in_grams: Milligrams = weight * dose * 1000  # expect: SIL102
    share: Annotated[float, "g"] = weight * dose  # expect: SIL102


def working_time(leave: Days, effort: Hours, sprint: Annotated[float, "week"]):
    paid: Hours = leave * 8
    planned: Days = effort / 8
    worked: Days = sprint * 5
    upside_down: Hours = leave / 8  # expect: SIL102
    doubled: Hours = leave * 2  # expect: SIL102
    by_the_clock: Hours = leave * 60  # expect: SIL102


def serial_line(size: Annotated[int, "B"], baud: Annotated[float, "bit/s"]):
    framed: Annotated[float, "s"] = size * 10 / baud
    twice: Annotated[float, "s"] = size * 2 / baud  # expect: SIL102


def transmitter(current: Annotated[float, "mA"], low: Annotated[float, "bar"], span: Annotated[float, "bar"]):
    reading = low + (current - 4) / 16 * span
    return reading, low + (current - 4) * span  # expect: SIL101


def a_slope_converts_nothing(depth: Annotated[float, "mm"]) -> Annotated[float, "m"]:
    return (depth - 40) / 3  # expect: SIL102


def signal_quality(rssi: Level):
    bars: Annotated[float, "%"] = 2 * (rssi + 100)
    level: Annotated[float, "%"] = rssi  # expect: SIL303


def range_from_loss(rssi: Level, at_one_metre: Level, n: float) -> Annotated[float, "m"]:
    return 10 ** ((at_one_metre - rssi) / (10 * n))


def propagation(alpha: Annotated[float, "Np/m"], beta: Wavenumber, z: Annotated[float, "m"]):
    return cmath.exp(-(alpha + 1j * beta) * z), math.sqrt(beta**2) + alpha, alpha**2 - beta**2


def propagation_unconverted(loss: Annotated[float, "dB/m"], far: Annotated[float, "Np/km"], beta: Wavenumber):
    first = loss + 1j * beta  # expect: SIL303
    return far + 1j * beta  # expect: SIL303


def activation(t: Annotated[float, "K"], energy: Annotated[float, "J/mol"]):
    fitted = 10 ** (-12.0 / t)
    return fitted, math.exp(-energy / t)  # expect: SIL101


def compounding(age: Days, rate: Annotated[float, "1"], weeks: Annotated[float, "week"]):
    months: Annotated[float, "month"] = weeks / 4.33
    left, grown = 0.95**age, (1 + rate) ** age
    return months, left, grown, 0.5**age  # expect: SIL101
