"""Night planner for a small robotic telescope."""
import datetime as dt
import math
from typing import Annotated, NamedTuple

import astropy.units as u
from astropy import constants as const

Deg = Annotated[float, "deg"]
Sec = Annotated[float, "s"]

SLEW_RATE: Annotated[float, "deg/s"] = 2.5
READOUT_MS = 850.0
SETTLE = dt.timedelta(seconds=4)


class Rig(NamedTuple):
    aperture: Annotated[float, "cm"]
    focal_length: Annotated[float, "mm"]
    pixel: Annotated[float, "um"]
    throughput: float


def plate_scale(rig: Rig) -> Annotated[float, "arcsec"]:
    """Sky angle covered by one pixel."""
    ratio = (rig.pixel * u.um) / (rig.focal_length * u.mm)
    return (ratio.decompose().value * u.rad).to_value(u.arcsec)


def altitude(lat: Deg, dec: Deg, hour_angle: Deg) -> Deg:
    phi = (lat * u.deg).to_value(u.rad)
    delta = math.radians(dec)
    h = u.Quantity(hour_angle, u.deg).to(u.rad).value
    s = math.sin(phi) * math.sin(delta) + math.cos(phi) * math.cos(delta) * math.cos(h)
    return math.degrees(math.asin(s))


def photon_rate(
    rig: Rig, flux: Annotated[float, "W/m^2"], wavelength_nm: float
) -> Annotated[float, "1/s"]:
    area = math.pi * (rig.aperture * u.cm / 2) ** 2
    photon = const.h * const.c / (wavelength_nm * u.nm)
    collected = flux * u.W / u.m**2 * area * rig.throughput
    return (collected / photon).to(1 / u.s).value


def exposure_for(snr: float, rate: Annotated[float, "1/s"]) -> Sec:
    return snr**2 / rate


def dark_current(sensor: Annotated[float, "degC"]) -> Annotated[float, "1/s"]:
    reference_rate: Annotated[float, "1/s"] = 0.4
    temp = (sensor * u.deg_C).to(u.K, equivalencies=u.temperature())
    gap = 0.63 * u.eV
    exponent = gap / const.k_B * (1 / (293.15 * u.K) - 1 / temp)
    return reference_rate * math.exp(exponent.decompose().value)


def light_time(distance_au: float) -> dt.timedelta:
    delay = (distance_au * u.au / const.c).to(u.s)
    return dt.timedelta(seconds=delay.value)


def block_end(start: dt.datetime, slew: Deg, exposure: Sec, frames: int) -> dt.datetime:
    moving = dt.timedelta(seconds=slew / SLEW_RATE)
    frame = dt.timedelta(seconds=exposure, milliseconds=READOUT_MS)
    return start + moving + SETTLE + frames * frame


def hour_angle_at(when: dt.datetime, transit: dt.datetime) -> Deg:
    elapsed = (when - transit) / dt.timedelta(hours=1)
    sidereal = 15.041 * u.deg / u.hour
    return (elapsed * u.hour * sidereal).to_value(u.deg)


if __name__ == "__main__":
    scope = Rig(35.0, 2560.0, 9.0, 0.45)
    dusk = dt.datetime(2024, 10, 3, 20, 10)
    meridian = dusk + dt.timedelta(hours=2)
    t_exp = exposure_for(100.0, photon_rate(scope, 3e-15, 550.0))
    done = block_end(dusk, 48.0, t_exp, 30)
    print("scale", plate_scale(scope), "dark", dark_current(-15.0) * t_exp)
    print("altitude at end", altitude(47.2, 22.0, hour_angle_at(done, meridian)))
    print("emitted at", done - light_time(1.8))
