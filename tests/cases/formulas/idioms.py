"""Correct formulas that look like faults, each beside the fault that it resembles."""

import cmath
import math
from typing import Annotated

import numpy as np

Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]
Pure = Annotated[float, "1"]
Hertz = Annotated[float, "Hz"]
Angular = Annotated[float, "rad/s"]
Radians = Annotated[float, "rad"]
Degrees = Annotated[float, "deg"]
Torque = Annotated[float, "N m"]
Joules = Annotated[float, "J"]
Watts = Annotated[float, "W"]
Volts = Annotated[float, "V"]
Ohms = Annotated[float, "ohm"]
Celsius = Annotated[float, "degC"]
Kelvin = Annotated[float, "K"]
Spread = Annotated[float, "delta_degC"]

ICE: Kelvin = 273.15
RPM_TO_RAD_S: Pure = 2 * math.pi / 60


def traction_work(torque: Torque, wheel: Metres, distance: Metres) -> Joules:
    force = torque / wheel
    return force * distance


def torque_from_drawbar(power: Watts, speed: Annotated[float, "m/s"], wheel: Metres) -> Torque:
    return power / speed * wheel


def tooth_passing(w: Angular, r: Metres, pitch: Metres) -> Hertz:
    return w * r / pitch


def tooth_passing_from_turns(n: Hertz, r: Metres, pitch: Metres) -> Hertz:
    return 2 * math.pi * r * n / pitch


def wheel_rate_from_belt(n: Hertz, pitch: Metres, r: Metres) -> Angular:
    return n * pitch / r


def copper_loss(s: Annotated[float, "VA"], u: Volts, r: Ohms) -> Watts:
    current = s / u
    return current**2 * r


def rating(p: Watts, u: Volts, supply: Volts) -> Annotated[float, "VA"]:
    return p / u * supply


def discrete_pole(w: Angular, clock: Hertz) -> Pure:
    dt = 1 / clock
    return math.exp(-w * dt) + math.exp(-w / clock) + w * dt


def per_sample(w: Angular, sample_rate: Hertz, x: Volts) -> Volts:
    return x + w / sample_rate * x


def sampled_time_axis(f: Hertz, clock: Hertz, samples: np.ndarray) -> None:
    t = np.arange(len(samples)) / clock
    np.sin(2 * np.pi * f * t)
    np.sin(f * t)  # expect: SIL201


def phase_step(f: Hertz, fs: Hertz) -> None:
    math.sin(2 * math.pi * f / fs)
    math.sin(f / fs)  # expect: SIL201


def noise_bandwidth(corner: Hertz) -> Hertz:
    return corner * math.pi / 2


def efficiency_is_no_witness(torque: Torque, n: Hertz) -> Watts:
    return 0.85 * torque * n  # expect: SIL201


def geometric_mean(a: Annotated[float, "1/s"], b: Annotated[float, "1/s"]) -> Hertz:
    return math.sqrt(a * b)


def seiche(g: Annotated[float, "m/s^2"], depth: Metres, length: Metres) -> Hertz:
    return math.sqrt(g * depth) / length


def impedance(r: Ohms, f: Hertz, ind: Annotated[float, "H"]) -> Annotated[complex, "ohm"]:
    return r + 2j * math.pi * f * ind


def impedance_without_two_pi(r: Ohms, f: Hertz, ind: Annotated[float, "H"]) -> complex:
    return r + 1j * f * ind  # expect: SIL201


def phase_of(z: Annotated[complex, "ohm"]) -> Degrees:
    return math.degrees(cmath.phase(z))


def declared_factor(n: Annotated[float, "rpm"]) -> Angular:
    return n * RPM_TO_RAD_S


def compass_sector(heading: Degrees) -> Pure:
    return round(heading / 22.5)


def wrapped(a: Radians, b: Degrees) -> tuple[Radians, Degrees]:
    return (a + math.pi) % math.tau - math.pi, (b + 180) % 360 - 180


def radians_wrapped_as_degrees(a: Radians) -> Radians:
    return a % 360  # expect: SIL102


def degrees_wrapped_as_radians(a: Degrees) -> Degrees:
    return a % (2 * math.pi)  # expect: SIL102


def declination(day: Pure) -> Degrees:
    return 23.45 * math.sin(math.radians(360 * (284 + day) / 365))


def hour_angle(time: Annotated[float, "h"]) -> Pure:
    return math.cos(math.radians(15 * (time - 12)))


def declared_offset(t: Celsius) -> Kelvin:
    return t + ICE


def declared_offset_back(t: Kelvin) -> Celsius:
    return t - ICE


def from_a_literal_temperature(rise: Spread) -> Celsius:
    return 20 + rise


def calibrated(t: Celsius) -> Celsius:
    return 1.02 * t - 0.3


def by_the_crossing_point(t: Celsius) -> Annotated[float, "degF"]:
    return (t + 40) * 1.8 - 40


def q10(t: Celsius, reference: Celsius) -> Pure:
    return 2 ** ((t - reference) / 10)


def platinum(a: Annotated[float, "1/K"], b: Annotated[float, "1/K^2"], t: Celsius) -> Pure:
    return a * t + b * t**2 + 1


def trimmed_mean(ts: list[Celsius]) -> Celsius:
    return (sum(ts) - max(ts) - min(ts)) / (len(ts) - 2)


def mean_as_kelvin(ts: list[Celsius]) -> Kelvin:
    return sum(ts) / len(ts)  # expect: SIL302


def mean_in_kelvin(ts: list[Celsius]) -> Kelvin:
    return sum(ts) / len(ts) + 273.15


def other_stream(m: Pure, mixed: Celsius, first: Celsius) -> Celsius:
    return (mixed - m * first) / (1 - m)


def entropy_from_celsius(c: Annotated[float, "J/K"], a: Celsius, b: Celsius) -> Annotated[float, "J/K"]:
    return c * math.log(b / a)  # expect: SIL302


def antoine(t: Kelvin, p: Annotated[float, "mmHg"]) -> Pure:
    return p / math.exp(20.386 - 5132 / t)


def hazen_williams(q: Annotated[float, "m^3/s"], c: Pure, d: Metres, length: Metres) -> Metres:
    return length * (q / c) ** 1.852 / d**4.87


def stream_rate(rate: Hertz, channels: Pure) -> Annotated[float, "B/s"]:
    return rate * channels * 2


def shifted(size: Annotated[int, "B"]) -> Annotated[int, "MiB"]:
    return size >> 20


def shifted_too_little(size: Annotated[int, "B"]) -> Annotated[int, "MiB"]:
    return size >> 10  # expect: SIL102


def to_dbm(p: Watts) -> list[Annotated[float, "dBm"]]:
    return [10 * math.log10(p) + 30, 10 * math.log10(p * 1000), 10 * (math.log10(p) + 3)]


def dbw_as_dbm(p: Watts) -> Annotated[float, "dBm"]:
    return 10 * math.log10(p)  # expect: SIL303


def across_fifty_ohms(a: Annotated[float, "dBm"]) -> Annotated[float, "dBµV"]:
    return a + 107


def transposed_digits(h: Metres) -> Annotated[float, "ft"]:
    return h * 3.218  # expect: SIL102


def inverted_with_two_digits(m: Annotated[float, "lb"]) -> Annotated[float, "kg"]:
    return m * 2.2  # expect: SIL102


def starts_from_a_literal(p: Annotated[float, "kW"], drag: Annotated[float, "N"]) -> None:
    v = 1.0
    print(p * 1000 / v - drag)


def regression(w: Annotated[float, "kg"], h: Annotated[float, "cm"], age: Annotated[float, "yr"]):
    return 10 * w + 6.25 * h - 5 * age + 5


def refraction(elevation: Degrees) -> Pure:
    return math.tan(math.radians(elevation + 10.3 / (elevation + 5.11)))


def share_hides_no_dimension(c: Annotated[float, "mg/L"], f: Annotated[float, "%"]) -> Annotated[float, "g"]:
    return c / (f / 100)  # expect: SIL101


def phase_is_no_mere_number(f: Hertz, tau: Seconds) -> Seconds:
    return 2 * math.pi * f * tau  # expect: SIL101


def summed_display(u: Volts, p: Watts, a: Celsius, b: Celsius) -> Celsius:
    print(sum({"drop": u, "loss": p}.values()))  # expect: SIL101
    print(max([u, p]))  # expect: SIL101
    return sum([a, b]) / 2


def spreading(lw: Annotated[float, "dB"], alpha: Annotated[float, "dB/km"], r: Metres) -> float:
    return lw - 20 * math.log10(r) - 11 - alpha * r  # expect: SIL102


def three_phase(u: Volts, i: Annotated[float, "A"], pf: Pure) -> Joules:
    return 1.732 * u * i * pf  # expect: SIL101


def noise_floor(density: Annotated[float, "dBm/Hz"], band: Hertz) -> Annotated[float, "dBm"]:
    return density + 10 * math.log10(band)


def percentage_is_no_length(share: Annotated[float, "%"]) -> Metres:
    return share / 100  # expect: SIL101


LOOSELY_LABELLED_ICE: Celsius = 273.15


def loosely_labelled_offset(t: Celsius) -> Kelvin:
    return t + LOOSELY_LABELLED_ICE


def solar_angle(longitude: Degrees, equation_of_time: Annotated[float, "min"]) -> Degrees:
    print(longitude + equation_of_time / 2)  # expect: SIL101
    return longitude + equation_of_time / 4


def solar_time(longitude: Degrees) -> Annotated[float, "min"]:
    return 4 * longitude


Grays = Annotated[float, "Gy"]
Fahrenheit = Annotated[float, "degF"]


def weighted_doses(gamma: Grays, neutrons: Grays, w: Pure) -> list[Annotated[float, "Sv"]]:
    return [gamma + w * neutrons, 20 * neutrons + gamma, 1.0 * gamma]


def voltage_drop(p: Watts, q: Annotated[float, "var"], r: Ohms, x: Ohms, u: Volts) -> Volts:
    return (p * r + q * x) / u


def variance_by_moments(t: Celsius) -> Annotated[float, "K^2"]:
    return np.mean(t**2) - np.mean(t) ** 2


def sensor_line(u: Annotated[float, "mV"]) -> Celsius:
    return (u - 500) / 10


def range_from_level(near: Annotated[float, "dBm"], far: Annotated[float, "dBm"], n: Pure) -> Metres:
    return 10 ** ((near - far) / (10 * n))


def turned_twice(f: Hertz, t: Seconds) -> Angular:
    w = 2 * math.pi * f
    math.sin(2 * math.pi * w * t)  # expect: SIL201
    return 2 * math.pi * w  # expect: SIL201


def second_harmonic(f: Hertz) -> list[Angular]:
    return [2 * 2 * math.pi * f, 2 * math.pi * f * math.pi / 2]


def needless_turn(w: Angular, torque: Torque, ind: Annotated[float, "H"]) -> tuple[Watts, Ohms]:
    return (
        2 * math.pi * w * torque,  # expect: SIL201
        math.tau * w * ind,  # expect: SIL201
    )


def tiny_constant(t: Celsius) -> Joules:
    return 1.380649e-23 * t  # expect: SIL302


def slow_average(mean: Celsius, t: Celsius) -> Celsius:
    return 0.999 * mean + 0.001 * t


def factor_upside_down(t: Celsius) -> Fahrenheit:
    return t * 5 / 9 + 32  # expect: SIL102


def fahrenheit_as_kelvin(t: Celsius) -> Kelvin:
    return t * 1.8 + 32  # expect: SIL102


def stops_at_celsius(t: Fahrenheit) -> Kelvin:
    return (t - 32) / 1.8  # expect: SIL302


def starts_from_kelvin(t: Kelvin) -> Fahrenheit:
    return t * 1.8 + 32  # expect: SIL302


def mistyped_offset(t: Celsius) -> Kelvin:
    return t + 237.15  # expect: SIL302


def pendulum(length: Metres) -> Hertz:
    return math.sqrt(9.81 / length)  # expect: SIL201


def level_as_power(p: Annotated[float, "dBm"]) -> Annotated[float, "mW"]:
    return p  # expect: SIL303


def e_is_pure(r: Metres) -> Annotated[float, "m^2"]:
    return math.e * r  # expect: SIL101
