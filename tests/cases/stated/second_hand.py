"""Text about a whole array, or about a function, may not hold for the part or the use at hand."""

import dataclasses
import datetime
import math
import time

import numpy as np


def energy(state, mu_km3_s2):
    """:param state: position and velocity, in km"""
    position, velocity = state[:3], state[3:]
    return velocity**2 - mu_km3_s2 / position


def scale_of_a_part_still_holds(pauses_ms):
    time.sleep(pauses_ms[0])  # expect: SIL102


def from_steps(steps):
    """:return: distance in mm"""
    return lookup(steps)


def speed(raw):
    """:return: speed in mm/s"""
    return from_steps(raw)


def scale_of_a_result_still_holds(raw):
    height_m = from_steps(raw)  # expect: SIL102
    return height_m


def chosen_further_up(temperature_degf, metric):
    if not metric:
        return temperature_degf
    return degc_to_degf(temperature_degf)


def degc_to_degf(degc):
    return degc * 1.8 + 32


def all_positive(mass_kg, length_m):
    return min(mass_kg, length_m) > 0


def named_number(flow_m3h):
    dose = 25  # ppm
    stock = 50000
    injection_m3h = flow_m3h * dose / stock
    return injection_m3h


def spun_up(rotor_speed, commanded_rotor_speed, time_constant):
    acceleration = (commanded_rotor_speed - rotor_speed) / time_constant
    return acceleration


def in_wavelengths(radius, wavelength, time_s):
    speed_mps = radius * wavelength / time_s
    return speed_mps


def one_of_a_pair(lat1, lat2):
    return math.cos(math.radians(lat1)) * math.cos(lat2)  # expect: SIL102


def steps_in(window_days, step_s):
    return int(window_days / step_s)  # expect: SIL102


def tone(frequency_hz, t):
    return math.sin(frequency_hz * t)  # expect: SIL201


class Filter:
    def response(self, delay):
        return math.sin(2 * math.pi * self.frequency * delay)

    def phase(self, t):
        return math.cos(self.frequency * t)  # expect: SIL201


def by_strings(raw, convert):
    power_kW = convert(raw, "Btu/h", "W")  # expect: SIL102
    return power_kW


def converted_too_late(air, limit, convert_units_to):
    is_warm = air > convert_units_to(limit, "K")  # expect: SIL102
    return is_warm, convert_units_to(air, "K")


def documented_keys():
    """
    Returns:
        dict: The settings.
            - pause: time to wait [ms]
    """
    return lookup()


def reads_a_documented_key():
    time.sleep(documented_keys()["pause"])  # expect: SIL102


def spellings(supply, rest, limit_kV, air, air_K):
    """
    Args:
        supply: Line voltage (V, rms).
        rest: Time at rest in :math:`\\mu s`.
        air: Air temperature in deg. C.
    """
    time.sleep(rest)  # expect: SIL102
    print(supply > limit_kV)  # expect: SIL102
    air_temperature_K = air  # expect: SIL302
    molar_mass = 29 / 1000  # kg
    mass_grams = molar_mass  # expect: SIL102
    return air_temperature_K, mass_grams


def lookup(*_): ...


def a_conversion_comment_tells_no_dimension(row):
    pull = row[12]  # km/s**2
    pull_si = 1000 * pull  # converting from km to meters
    return pull_si


def a_scaled_duration_over_a_second(began, ended):
    span = datetime.timedelta(seconds=ended - began)
    elapsed_us = 1e6 * span / datetime.timedelta(seconds=1)
    elapsed_ms = span / datetime.timedelta(seconds=1)  # expect: SIL102
    return elapsed_us, elapsed_ms


def total_energy(momentum, rest_mass):
    """:param momentum: momentum [eV/c]
    :param rest_mass: mass [eV/c^2]
    """
    return math.sqrt(momentum**2 + rest_mass**2)


def soot(fuel_flow_kg_s):
    """:return: mass flow of soot, in g/s"""
    return fuel_flow_kg_s * 0.03


def to_radians(angle, use_degrees):
    return np.where(use_degrees, np.deg2rad(angle), angle)


def field_of_view(fovy=45, degrees=True):
    return fovy if degrees else math.degrees(fovy)


def guided(offset_arcsec, guide=10.0):
    return offset_arcsec + guide


def turned(angle, use_degrees: bool = False):
    """
    Args:
        angle: Angle of rotation.
        use_degrees: Handle input and output in degrees.

    Returns:
        Rotation matrix.
    """
    return lookup(np.where(use_degrees, np.deg2rad(angle), angle))


def tilted(position_m):
    tilted_m = turned(23.4, use_degrees=True) @ position_m
    return tilted_m


@dataclasses.dataclass
class Soil:
    """
    Attributes:
        friction_angle (float): In degrees (converted to radians).
    """

    friction_angle: float = 30.0

    def __post_init__(self):
        self.friction_angle = np.radians(self.friction_angle)


def wait_a_little_longer(poll_millis):
    time.sleep(1.2 * poll_millis)  # expect: SIL102
