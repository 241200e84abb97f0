"""Text is looser than an annotation. Each habit stands beside the fault that is still reported."""

import math

import numpy as np


def feet_to_m(length_feet):
    return length_feet * 0.3048


def converter_on_a_speed(climb_fpm):
    gust_mps = feet_to_m(66)
    return gust_mps, feet_to_m(climb_fpm)


def converter_keeps_its_scale():
    height_km = feet_to_m(66)  # expect: SIL102
    return height_km


def rotated(position, angle):
    """
    :param position: position [m]
    :param angle: angle [rad]
    :return: position [m]
    """
    return position * np.cos(angle)


def rotated_force(force, angle):
    force_kN = rotated(force, angle)
    return force_kN


def polynomial(T, a, b, c):
    """
    :param T: temperature [K]
    :param a: constant term [-]
    :param b: linear term [-]
    :param c: quadratic term [-]
    """
    return a + T * (b + T * c)


def share(output, available):
    """
    :param output: power [kW]
    :param available: power [W]
    :return: share [-]
    """
    return output / available  # expect: SIL102


def wind_chill(speed_mps):
    return 10.45 + 10 * speed_mps**0.5 - speed_mps


def reduced_pressure(pressure_MPa):
    return math.exp(pressure_MPa / 1)


def count_of_hours(rows, step_hours):
    return min(len(rows), step_hours)


def digits_as_text(table):
    hours = table.hour.apply(lambda x: f"{x:02d}")
    minutes = table.minute.apply(str)
    return hours + minutes


def position_with_height(position_deg):
    lat, lon, height_m = position_deg
    return lat, lon, height_m


def subscript_for_muscle(energy_kJ):
    base_ms = energy_kJ
    return base_ms


def sentinel_passes_through(temp_C, missing=-9999):
    temp_K = temp_C + 273.15 if temp_C != missing else temp_C
    return temp_K


def mean_anomaly(days):
    return math.sin(357.529 + 0.98560028 * days)  # expect: SIL102


def mean_anomaly_in_radians(days):
    return math.sin(6.24006 + 0.0172 * days)


def words_before_an_ending(p_pc_psi, limit_min_psi, pressure_psi):
    return p_pc_psi < pressure_psi < limit_min_psi


class Survey:
    """
    Attributes:
        dip: Dip in degrees.
    """

    def __init__(self, dip):
        self.dip = dip
        self.dip = math.radians(self.dip)

    def drop(self):
        return math.sin(self.dip)


def empirical_line(resistance_MPa):
    friction_kPa = 110 + 4 * (resistance_MPa - 10)
    return friction_kPa


def length_over_its_scale(width_m, height_m):
    return np.exp(-width_m / 2), np.exp(-height_m)  # expect: SIL101


def symbol_before_a_rate(v_m_per_s, wind_mps):
    return v_m_per_s - wind_mps


def percent_by_proportion(part_percent, whole_percent):
    scaled_percent = part_percent * 4 / whole_percent
    return scaled_percent


def to_cartesian(points):
    """:param points: radius, azimuth and polar angle, in radians"""
    return points


def mixed_vector(radius_mm, azimuth_deg):
    return to_cartesian(np.array([radius_mm, np.radians(azimuth_deg), 0.0]))


def a_small_number_is_a_rate(distance_m, time_s, mass_kg):
    weight_newtons = 10 * mass_kg
    return distance_m + 5 * time_s, weight_newtons


def a_half_may_be_a_speed(distance_m, time_s):
    return distance_m + time_s / 2


def a_half_in_a_law(mass_kg, speed_mps):
    energy_joules = 0.5 * mass_kg * speed_mps  # expect: SIL101
    return energy_joules


def sway(elapsed_s, elapsed_ms):
    slow = math.sin(elapsed_s)
    return slow, math.sin(elapsed_ms)


def clock_face(time_hours, time_minutes, time_seconds):
    hand_deg = time_minutes * 6
    stamp = time_hours * 10000 + time_minutes * 100 + time_seconds
    duration_hours = time_minutes / 3600  # expect: SIL102
    return hand_deg, stamp, duration_hours, time_hours * 100 + time_minutes


class Header:
    def to_radians(self, deg):
        if deg:
            self.azimuth = math.radians(self.azimuth)


def propagation(loss, cutoff):
    """
    :param loss: attenuation in Np/m
    :param cutoff: wavenumber in 1/m
    """
    return cutoff + loss
