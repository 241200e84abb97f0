"""Each style of docstring, with a use that fits it and one that does not."""

import math
import time
from dataclasses import dataclass

import numpy as np
import pandas as pd
from pydantic import BaseModel, Field

TO_DEGREES = 180 / math.pi


def bold_titles(tilt):
    """**Parameters:**

    tilt
        float or array, slope of the roof in degrees.
    """
    return math.sin(tilt)  # expect: SIL102


def doxygen(pause):
    """@param[in] pause how long to wait, in milliseconds"""
    time.sleep(pause)  # expect: SIL102


def untitled_table(pause, tilt):
    """Wait, then turn.

    pause -- time to wait [s]
    tilt -- slope [deg]
    """
    time.sleep(pause)
    return math.sin(tilt)  # expect: SIL102


def running_text(u, v, gap):
    """The speeds `u` and `v` are both in km/h, and gap (m) is the way to go."""
    time.sleep(gap / (u + v))  # expect: SIL102


def whole_kind(latitude, elevation):
    """All angles are in degrees."""
    return math.sin(elevation), math.cos(latitude)  # expect: SIL102


def result_has_the_name_of_a_parameter(angle):
    """Return the angle in degrees."""
    return math.degrees(math.atan(math.sin(angle)))


def opening_comment(z):  # z in km
    height_m = z  # expect: SIL102
    return height_m


def commented_parameter(
    pause,  # ms
    other,
):
    time.sleep(other)
    time.sleep(pause)  # expect: SIL102


def members_in_one_sentence(x, y):
    """:return: distance in meters and bearing in degrees"""
    return math.hypot(x, y), math.atan2(y, x)  # expect: SIL102


def unit_of_the_last_member_only(x_km, y_km):
    """:return: distance and bearing in degrees"""
    return math.hypot(x_km, y_km), math.degrees(math.atan2(y_km, x_km))


def members_share_a_unit(x_km, y_m):
    """
    Returns:
        (east, north) in metres
    """
    return x_km, y_m  # expect: SIL102


def members_in_another_order(way_m, time_s):
    """
    Returns
    -------
    way : float
        Way [m]
    span : float
        Time [s]
    """
    way, span = way_m, time_s
    return span, way


def documented_columns(x, y):
    """
    Returns
    -------
    DataFrame
        With these columns (all values in degrees):

        - azimuth : east of north
        - zenith : from above
    """
    return pd.DataFrame(
        {
            "azimuth": np.degrees(np.arctan2(x, y)),
            "zenith": np.arccos(y),  # expect: SIL102
        }
    )


def slow(value):
    """Convert a speed from knots to m/s."""
    return value  # expect: SIL102


def weight(mass):
    """Converts mass in kg to weight in N"""
    return mass * 9.81


def mixed_vector(state, pause_s):
    """:param state: position and velocity (m, m/s)"""
    return state[0] + state[3] * pause_s


def comments_on_conversions(pressure_kpa, share):
    tilt = math.radians(30)  # degrees
    line = pressure_kpa * 1000  # kPa
    flux = share * (pressure_kpa - share) * pressure_kpa * 10  # kPa to hPa
    low = pressure_kpa * 10  # convert to hPa
    high = pressure_kpa * 100  # convert to Pa  # expect: SIL102
    return math.sin(tilt), line, flux, low, high


def flag_for_both(lat, height, deg=True):
    """
    Parameters
    ----------
    lat : float
        geodetic latitude
    height : float
        altitude (meters)
    deg : bool
        degrees input/output (False: radians in/out)

    Returns
    -------
    float
        zenith angle
    """
    if deg:
        lat = math.radians(lat)
    zenith = math.acos(math.sin(lat))
    if deg:
        return zenith * TO_DEGREES
    return zenith


def flag_is_ignored(lat, deg=True):
    """
    :param lat: latitude
    :param deg: whether the input is in degrees
    """
    return math.sin(lat)  # expect: SIL102


def flag_for_the_result(phase, deg=False):
    """
    :param phase: phase angle [rad]
    :param deg: return degrees
    """
    half = math.asin(math.sin(phase) / 2)
    return math.degrees(half) if deg else half


def callers_of_flags(lat_rad, lat_deg, height_km):
    flag_for_both(lat_deg, 0)
    math.sin(flag_for_both(lat_rad, 0, deg=False))
    flag_for_both(lat_rad, 0)  # expect: SIL102
    flag_for_both(lat_deg, height_km)  # expect: SIL102


def flag_of_another_name(pause, coarse=False):
    """:param pause: time in milliseconds, or seconds if coarse is true"""
    if coarse:
        time.sleep(pause)
    else:
        time.sleep(pause)  # expect: SIL102


def string_chooses(speed, pause, units="SI"):
    """
    :param speed: in [m/s], or [ft/s] if `units` = 'IP'
    :param pause: time to wait [ms]
    """
    speed_mps = speed * 0.3048 if units.lower() == "ip" else speed
    time.sleep(pause)  # expect: SIL102
    return speed_mps


class Mast:
    def __init__(self, acceleration):
        #: Time between samples, in ms
        self.step = 20
        self.acc = acceleration  # m/s^2

    @property
    def tilt(self):
        """Get or set the tilt in degrees."""
        return math.degrees(self._tilt)

    @tilt.setter
    def tilt(self, value):
        self._lean = math.sin(value)  # expect: SIL102

    def wait(self):
        self.acc = self.acc / np.linalg.norm(self.acc)
        time.sleep(self.step)  # expect: SIL102


@dataclass
class Valve:
    stroke: float
    """Time to open, in minutes."""

    def wait(self):
        time.sleep(self.stroke)  # expect: SIL102


class Pump(BaseModel):
    rest: float = Field(description="Time at rest in hours")

    def wait(self):
        time.sleep(self.rest)  # expect: SIL102
