"""Libraries of science and engineering that fix the units of their calls."""
from typing import Annotated

import casadi as ca
import control
import CoolProp
import numpy as np
import sympy as sp
from control import matlab
from CoolProp.CoolProp import PhaseSI, PropsSI
from CoolProp.HumidAirProp import HAPropsSI
from geopy import Point, distance
from pyproj import Geod, Proj
from scipy import linalg
from shapely import affinity

Hertz, Angular = Annotated[float, "Hz"], Annotated[float, "rad/s"]
Degrees, Radians = Annotated[float, "deg"], Annotated[float, "rad"]
Kelvin, Celsius = Annotated[float, "K"], Annotated[float, "degC"]
Pascals, Bar = Annotated[float, "Pa"], Annotated[float, "bar"]
Metres, Kilometres = Annotated[float, "m"], Annotated[float, "km"]
Stiffness, Mass = Annotated[np.ndarray, "N/m"], Annotated[np.ndarray, "kg"]


def fluids(t: Kelvin, c: Celsius, p: Pascals, b: Bar, key: str):
    PropsSI("D", "T", c, "P", p, "Water")  # expect: SIL30
    PropsSI("D", "T", t, "P", b, "Water")  # expect: SIL102
    PropsSI("D", "T", p, "Q", 0, "Water")  # expect: SIL101
    PropsSI(key, "P", b, "Q", 0, "Water")  # expect: SIL102
    PropsSI("D", key, b, "T", c + 273.15, "Water")
    PropsSI("d(Hmass)/d(T)|P", "P", b * 1e5, "T|liquid", t, "Water")
    PhaseSI("P", b, "Q", 0, "Water")  # expect: SIL102
    density: Annotated[float, "kg/m^3"] = PropsSI("D", "P", p, "T", t, "Water")
    enthalpy: Annotated[float, "kJ/kg"] = PropsSI("H", "T", t, "P", p, "Water")  # expect: SIL102
    critical: Celsius = PropsSI("Tcrit", "Water")  # expect: SIL30
    anything: Bar = PropsSI(key, "T", t, "P", p, "Water")


def humid_air(t: Kelvin, p: Pascals, humidity: Annotated[float, "%"]) -> Kelvin:
    HAPropsSI("W", "T", t, "P", p, "R", humidity)  # expect: SIL102
    return HAPropsSI("D", "T", t, "P", p, "R", humidity / 100)


def state(t: Kelvin, p: Pascals, pair) -> Annotated[float, "kJ/kg"]:
    water = CoolProp.AbstractState("HEOS", "Water")
    water.update(CoolProp.PT_INPUTS, p, t)
    water.update(CoolProp.PT_INPUTS, t, 101325)  # expect: SIL101
    water.update(pair, t, p)
    water.update(CoolProp.TUmass_INPUTS, t, 1e5)
    return water.hmass()  # expect: SIL102


def loops(plant, f: Hertz, w: Angular, minutes: Annotated[float, "min"]):
    control.frequency_response(plant, f)  # expect: SIL201
    control.bode_plot(plant, f, Hz=True)  # expect: SIL201
    control.bode_plot(plant, [f, 10 * f], Hz=True)
    control.bode_plot(plant, 2 * np.pi * f, Hz=True)
    control.c2d(plant, minutes)
    gain, phase, omega = control.frequency_response(plant, w)
    unpacked: Degrees = phase  # expect: SIL102
    named: Degrees = control.frequency_response(plant, w).phase  # expect: SIL102
    second: Degrees = control.frequency_response([plant, plant, plant], w)[1][1] * 180 / np.pi
    crossover: Hertz = control.margin(plant)[3]  # expect: SIL201
    margin: Degrees = matlab.margin(plant)[1]
    width: Hertz = control.bandwidth(plant) / (2 * np.pi)


def modes(k: Stiffness, m: Mass, flag):
    slip: Hertz = np.sqrt(linalg.eigh(k, m)[0])  # expect: SIL201
    only: Hertz = np.sqrt(linalg.eigh(k, m, eigvals_only=True))  # expect: SIL201
    general: Angular = np.sqrt(linalg.eig(k, m)[0])
    alone: Stiffness = linalg.eigvalsh(k)
    product: Annotated[float, "N kg/m"] = linalg.eigvalsh(k, m, type=2)
    either: Mass = linalg.eigh(k, m, eigvals_only=flag)[1]
    values, left, right = linalg.eig(k, m, left=True)


def deflection(k: Stiffness, load: Annotated[np.ndarray, "kN"]) -> Metres:
    return linalg.solve(k, load)  # expect: SIL102


def symbols(a: Annotated[ca.MX, "deg"], b: Annotated[sp.Symbol, "deg"], x: Metres, y: Kilometres):
    ca.sin(a)  # expect: SIL102
    ca.sin(a * ca.pi / 180)
    ca.atan2(x, y)  # expect: SIL102
    sp.cos(b)  # expect: SIL102
    sp.cos(sp.rad(b)) + sp.cos(b * sp.pi / 180)
    side: Metres = sp.sqrt(x**2) + ca.sqrt(x * x)


def geodesics(lon: Degrees, lat: Degrees, turn: Radians, d: Kilometres, flag):
    earth = Geod(ellps="WGS84")
    earth.fwd(lon, lat, 0, d)  # expect: SIL102
    earth.fwd(lon, lat, turn, 1000 * d)  # expect: SIL102
    earth.fwd(0, 0, turn, 1000 * d, radians=True)
    earth.fwd(0, 0, turn, 1000 * d, radians=flag)
    earth.fwd(0, 0, turn, d, radians=flag)  # expect: SIL102
    far: Kilometres = earth.inv(lon, lat, 0, 0)[2]  # expect: SIL102
    sphere: Kilometres = Geod(a=6371, b=6371).inv(lon, lat, 0, 0)[2]


def projections(turn: Radians, x: Metres):
    utm = Proj(proj="utm", zone=32)
    utm(turn, 0)  # expect: SIL102
    utm(turn, 0, radians=True)
    lon: Radians = utm(x, x, inverse=True)[0]  # expect: SIL102


def distances(a, b, lat: Degrees, turn: Radians, x: Metres):
    slip: Metres = distance.distance(a, b).km  # expect: SIL102
    right: Metres = distance.great_circle((lat, lat), b).m
    own_radius: Annotated[float, "mi"] = distance.great_circle(a, b, radius=3959).km
    distance.geodesic((turn, 0), b)  # expect: SIL102
    distance.distance(x)  # expect: SIL102
    distance.distance(meters=x).destination(a, turn)  # expect: SIL102
    Point(lat, lat, x)  # expect: SIL102


def shapes(shape, angle: Degrees, turn: Radians):
    affinity.rotate(shape, angle)
    affinity.rotate(shape, turn)  # expect: SIL102
    affinity.rotate(shape, turn, use_radians=True)
    affinity.skew(shape, ys=angle, use_radians=True)  # expect: SIL102
