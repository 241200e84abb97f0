"""Values from the wrong zero in a law, ratios under logarithms, and marks through arithmetic."""

import math
from typing import Annotated

import numpy as np
from scipy import constants

Celsius = Annotated[float, "degC"]
Kelvin = Annotated[float, "K"]
Gauge = Annotated[float, "kPag"]
Absolute = Annotated[float, "kPaa"]
Volts = Annotated[float, "V"]
Watts = Annotated[float, "W"]
Gain = Annotated[float, "dB"]
Density = Annotated[float, "kg/m^3"]
Rms = Annotated[float, "Vrms"]
Peak = Annotated[float, "Vpk"]
R: Annotated[float, "J/(mol K)"] = 8.314


def arrhenius(t: Celsius, reaction) -> float:
    return math.exp(-reaction.energy / (R * t))  # expect: SIL302


def arrhenius_in_kelvins(t: Celsius, reaction) -> float:
    return math.exp(-reaction.energy / (R * (t + 273.15)))


def constant_comes_last(t: Celsius, emissivity):
    return t**4 * emissivity * 5.67e-8  # expect: SIL302


def bare_emissivity(t: Celsius, emissivity: float) -> Watts:
    return 5.67e-8 * emissivity * t**4  # expect: SIL302


def enthalpy_of_a_rise(hot: Celsius, cold: Celsius, moles):
    return 3.5 * R * moles * (hot - cold)


def heat_capacity_is_no_gas_constant(t: Celsius, c: Annotated[float, "J/(mol K)"], moles):
    return moles * c * t


def expanded(t: Celsius, volume):
    return volume * (1 + t / 273.15)


def expanded_from_celsius(t: Celsius, volume):
    return volume * t / 273.15  # expect: SIL302


def frost_degrees(t: Kelvin, ua: Annotated[float, "W/K"], base: Watts) -> Watts:
    return base + ua * (273.15 - t)


def converted_twice(table):
    return np.sin(np.radians(np.radians(table[0])))  # expect: SIL102


def degrees_in_a_sine(x: float):
    return math.sin(x * 180 / math.pi)  # expect: SIL102


def slope_per_radian(polar, alpha: Annotated[float, "rad"]) -> Annotated[float, "1"]:
    return polar.slope * 180 / math.pi * alpha


def arc(table, r: Annotated[float, "m"]) -> Annotated[float, "m"]:
    return np.radians(table[0]) * r


def wind_profile(z: Annotated[float, "m"], roughness: Annotated[float, "mm"]):
    converted = math.log(z / (roughness / 1000))
    return converted, math.log(z / roughness)  # expect: SIL102


def dryness_in_a_fit(rh: Annotated[float, "%"], b):
    return math.log(100 - rh), rh**b


def gain_beside_an_unknown(p: Watts, gain: Gain, loss):
    return p * loss * gain  # expect: SIL303


def spread_of_a_level(sigma: Gain):
    return math.log(2 * math.pi * sigma**2)


def voltage_gain(out: Volts, into: Volts) -> tuple[Gain, Gain]:
    return 20 * math.log10(out / into), 10 * math.log10((out / into) ** 2)


def voltage_gain_as_power(out: Volts, into: Volts) -> Gain:
    return 10 * math.log10(out / into)  # expect: SIL303


def power_gain_as_voltage(out: Watts, into: Watts) -> Gain:
    return 20 * math.log10(out / into)  # expect: SIL303


def gas(p: Gauge, t: Kelvin) -> Density:
    return p * 1000 / (287.05 * t)  # expect: SIL304


def gas_with_the_atmosphere(p: Gauge, t: Kelvin, site) -> tuple[Density, Density]:
    return (p * 1000 + 101325) / (287.05 * t), (p + site.ambient) * 1000 / (287.05 * t)


def liquid_column(p: Gauge, h: Annotated[float, "m"]) -> Density:
    return p * 1000 / (9.81 * h)


def share_of_the_span(p: Gauge, full: Gauge):
    return p / full, math.sqrt(p / full), (p / full) ** 2


def isothermal_work(low: Gauge, high: Gauge):
    return math.log(high / low)  # expect: SIL304


def compression(p: Gauge, ambient: Absolute):
    return (1 + p / ambient) ** 0.286


def ambient_from_two_sensors(p: Gauge, q: Absolute) -> Absolute:
    return q - p


def drop(upstream: Gauge, downstream: Absolute):
    return upstream - downstream  # expect: SIL304


def difference_has_no_mark(a: Gauge, b: Gauge, base: Absolute) -> Absolute:
    return base + (a - b)


def at_altitude(p: Gauge) -> Absolute:
    return p + 84.0


def vacuum(p: Gauge) -> Absolute:
    return 101.325 - p


def taken_off_twice(p: Gauge):
    return p - 101.3  # expect: SIL304


def peak_current_as_rms(u: Peak, r: Annotated[float, "ohm"]) -> Annotated[float, "Arms"]:
    return u / r  # expect: SIL206


def only_rescaled(u: Annotated[float, "mVpk"]) -> Rms:
    return u / 1000  # expect: SIL206


def crest(u: Rms, crest_factor: float, top: Peak, bottom: Peak):
    swing: Annotated[float, "Vpp"] = top - bottom
    peak: Peak = u * crest_factor
    return swing, peak


def sky(flux: Annotated[float, "W/m^2"]) -> Celsius:
    return (flux / 5.67e-8) ** 0.25 - 273.15


def sky_in_kelvins(flux: Annotated[float, "W/m^2"]) -> Celsius:
    return (flux / 5.67e-8) ** 0.25  # expect: SIL302


def gas_temperature(p: Absolute, rho: Density) -> Celsius:
    return p * 1000 / (287.05 * rho) - 273.15


def thermal_noise(t: Celsius, bandwidth):
    return constants.k * t * bandwidth  # expect: SIL302


def undeclared_result(t: Celsius):
    return 5.67e-8 * t**4  # expect: SIL302


def path_loss(d: Annotated[float, "km"], wavelength: Annotated[float, "m"]) -> Gain:
    return 20 * math.log10(4 * math.pi * d / wavelength) + 60


def path_loss_unconverted(d: Annotated[float, "km"], wavelength: Annotated[float, "m"]) -> Gain:
    return 20 * math.log10(4 * math.pi * d / wavelength)  # expect: SIL102


def compressed_scale(trace: Annotated[float, "ppm"]):
    return math.log(1 + trace)


def ambient_comes_first(p: Absolute, ambient: Annotated[float, "kPa"]) -> Gauge:
    return -ambient + p


def isothermal_work_from_ambient(p: Gauge, ambient: Absolute):
    return np.log1p(p / ambient), math.log1p(p / ambient)


def only_decades_are_corrected_afterwards(out: Annotated[float, "mW"], into: Watts):
    return math.log2(out / into)  # expect: SIL102
