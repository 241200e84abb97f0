import cmath
import math
import statistics
from typing import Annotated

import numpy as np
import scipy.constants as sc
from scipy import constants

G0 = 9.80665
KELVIN = 273.15
MM_PER_M = 1000
SEC_PER_HOUR = 60 * 60
DEG = math.pi / 180
RPM = 2 * math.pi / 60
TAU = 2 * np.pi
INCH = 0.0254
MILE = 5280 * 0.3048
R_GAS = 8.314
K_B = 1.380649e-23
LIGHT = 299_792_458
MASS = 5
HALF_PI = math.pi / 2
SIGMA = 5.670374419e-8
MU0 = 4e-7 * math.pi


def case_317(a: Annotated[float, "mCi"]) -> Annotated[float, "MBq"]:
    return 37 * a


def case_318(a: Annotated[float, "Bq"], t: Annotated[float, "s"], th: Annotated[float, "s"]) -> Annotated[float, "Bq"]:
    return a * 0.5 ** (t / th)


def case_319(n: Annotated[float, "1"], th: Annotated[float, "s"]) -> Annotated[float, "Bq"]:
    return n * np.log(2) / th


def case_320(a: Annotated[float, "Bq"], t: Annotated[float, "s"]) -> Annotated[float, "1"]:
    return a * t


def case_321(a: Annotated[float, "Bq"], e: Annotated[float, "MeV"]) -> Annotated[float, "W"]:
    return a * e * 1.602e-13


def case_322(a: Annotated[float, "kBq"]) -> Annotated[float, "Hz"]:
    return 0.35 * a * 1000


def case_323(a: Annotated[float, "Bq"], k: Annotated[float, "Sv/Bq"]) -> Annotated[float, "mSv"]:
    return a * k * 1000


def case_324(a: Annotated[float, "MBq"], g: Annotated[float, "uSv m^2/(MBq h)"], r: Annotated[float, "m"]) -> Annotated[float, "uSv/h"]:
    return g * a / r**2


def case_325(d: Annotated[float, "mGy"], w: Annotated[float, "1"]) -> Annotated[float, "Sv"]:
    return d * w / 1000


def case_326(d: Annotated[float, "rem"]) -> Annotated[float, "mSv"]:
    return d * 10


def case_327(h: Annotated[float, "Sv"], w: Annotated[float, "1"]) -> Annotated[float, "Gy"]:
    return h / w


def case_328(d: Annotated[float, "Gy"], m: Annotated[float, "kg"]) -> Annotated[float, "J"]:
    return d * m


def case_329(d: Annotated[float, "Gy"], ab: Annotated[float, "Gy"], n: Annotated[float, "1"]) -> Annotated[float, "Gy"]:
    return n * d * (1 + d / ab)


def case_330(s: Annotated[float, "kVA"], pf: Annotated[float, "1"]) -> Annotated[float, "kW"]:
    return pf * s


def case_331(s: Annotated[float, "kVA"]) -> Annotated[float, "kW"]:
    return 0.8 * s


def case_332(s: Annotated[float, "kVA"], p: Annotated[float, "kW"]) -> Annotated[float, "kvar"]:
    return np.sqrt(s**2 - p**2)


def case_333(s: Annotated[float, "kVA"], p: Annotated[float, "kW"]) -> Annotated[float, "kvar"]:
    return (s * s - p * p) ** 0.5


def case_334(p: Annotated[float, "kW"], q: Annotated[float, "kvar"]) -> Annotated[float, "kVA"]:
    return np.sqrt(np.square(q) + np.square(p))


def case_335(p: Annotated[float, "kW"], q: Annotated[float, "kvar"]) -> Annotated[float, "kVA"]:
    return abs(complex(p, q))


def case_336(p: Annotated[float, "kW"], q: Annotated[float, "kvar"]) -> Annotated[float, "deg"]:
    return np.degrees(np.arctan2(q, p))


def case_337(p: Annotated[float, "kW"], a: Annotated[float, "rad"], b: Annotated[float, "rad"]) -> Annotated[float, "kvar"]:
    return p * (np.tan(a) - np.tan(b))


def case_338(p: Annotated[float, "kW"], pf: Annotated[float, "1"]) -> Annotated[float, "kvar"]:
    return p * np.tan(np.arccos(pf))


def case_339(u: Annotated[float, "kV"], i: Annotated[float, "A"]) -> Annotated[float, "kVA"]:
    return np.sqrt(3) * u * i


def case_340(s: Annotated[float, "kVA"], u: Annotated[float, "kV"]) -> Annotated[float, "A"]:
    return s / (1.732 * u)


def case_341(q: Annotated[float, "var"], f: Annotated[float, "Hz"], u: Annotated[float, "V"]) -> Annotated[float, "F"]:
    return q / (2 * np.pi * f * u**2)


def case_342(u: Annotated[float, "kV"], s: Annotated[float, "MVA"]) -> Annotated[float, "ohm"]:
    return u**2 / s


def case_343(p: Annotated[float, "W"], q: Annotated[float, "var"], r: Annotated[float, "ohm"], u: Annotated[float, "V"]) -> Annotated[float, "W"]:
    return (p**2 + q**2) * r / u**2


def case_344(s: Annotated[float, "kVA"], pf: Annotated[float, "%"]) -> Annotated[float, "kW"]:
    return s * pf / 100


def case_345(f: Annotated[float, "lm"], a: Annotated[float, "m^2"]) -> Annotated[float, "lx"]:
    return f / a


def case_346(f: Annotated[float, "lm"], o: Annotated[float, "sr"]) -> Annotated[float, "cd"]:
    return f / o


def case_347(i: Annotated[float, "cd"], a: Annotated[float, "deg"]) -> Annotated[float, "lm"]:
    return 2 * np.pi * i * (1 - np.cos(np.radians(a / 2)))


def case_348(e: Annotated[float, "lx"], r: Annotated[float, "1"]) -> Annotated[float, "cd/m^2"]:
    return e * r / np.pi


def case_349(e: Annotated[float, "lx"], d: Annotated[float, "m"]) -> Annotated[float, "cd"]:
    return e * d**2


def case_350(p: Annotated[float, "W"], k: Annotated[float, "lm/W"]) -> Annotated[float, "lm"]:
    return p * k


def case_351(p: Annotated[float, "W"], v: Annotated[float, "1"]) -> Annotated[float, "lm"]:
    return 683 * v * p


def case_352(l: Annotated[float, "cd/m^2"], a: Annotated[float, "m^2"], o: Annotated[float, "sr"]) -> Annotated[float, "lm"]:
    return l * a * o


def case_353(a: Annotated[float, "kBq"]) -> Annotated[float, "kHz"]:
    return a  # expect: SIL203


def case_354(a: Annotated[float, "kBq"]) -> Annotated[float, "Hz"]:
    return a * 1000  # expect: SIL203


def case_355(a: Annotated[float, "Ci"]) -> Annotated[float, "Hz"]:
    return a * 3.7e10  # expect: SIL203


def case_356(f: Annotated[float, "Hz"]) -> Annotated[float, "Bq"]:
    return f  # expect: SIL203


def case_357(a: Annotated[float, "Bq"]) -> Annotated[float, "rad/s"]:
    return a  # expect: SIL203


def case_358(n: Annotated[float, "rpm"]) -> Annotated[float, "Bq"]:
    return n / 60  # expect: SIL203


def case_359(a: Annotated[float, "Bq"], f: Annotated[float, "Hz"]) -> bool:
    return a > f  # expect: SIL203


def case_360(a: Annotated[float, "mCi"]) -> Annotated[float, "MBq"]:
    return a / 37  # expect: SIL102


def case_361(a: Annotated[float, "Bq"], t: Annotated[float, "h"]) -> Annotated[float, "1"]:
    return a * t  # expect: SIL102


def case_362(h: Annotated[float, "mSv"]) -> Annotated[float, "mGy"]:
    return h  # expect: SIL204


def case_363(d: Annotated[float, "Gy"]) -> Annotated[float, "mSv"]:
    return 1000 * d  # expect: SIL204


def case_364(d: Annotated[float, "Gy"]) -> Annotated[float, "uSv"]:
    return d / sc.micro  # expect: SIL204


def case_365(d: Annotated[float, "Gy"]) -> Annotated[float, "rem"]:
    return d * 100  # expect: SIL204


def case_366(d: Annotated[float, "uGy/h"]) -> Annotated[float, "uSv/h"]:
    return d  # expect: SIL204


def case_367(d: Annotated[float, "mGy/h"], t: Annotated[float, "min"]) -> Annotated[float, "mSv"]:
    return d * t / 60  # expect: SIL204


def case_368(d: Annotated[float, "mGy"], lim: Annotated[float, "mSv"]) -> bool:
    return d <= lim  # expect: SIL204


def case_369(d: Annotated[np.ndarray, "Gy"]) -> Annotated[float, "Sv"]:
    return np.sum(d)  # expect: SIL204


def case_370(d: Annotated[float, "Gy"], h: Annotated[float, "Sv"], w: Annotated[float, "1"]) -> Annotated[float, "Sv"]:
    return max(d, h)  # expect: SIL204


def case_371(d: Annotated[float, "mGy"], w: Annotated[float, "1"]) -> Annotated[float, "Sv"]:
    return d * w  # expect: SIL102


def case_372(s: Annotated[float, "kVA"]) -> Annotated[float, "W"]:
    return s * 1000  # expect: SIL205


def case_373(q: Annotated[float, "Mvar"]) -> Annotated[float, "MW"]:
    return q  # expect: SIL205


def case_374(p: Annotated[float, "kW"]) -> Annotated[float, "kVA"]:
    return p  # expect: SIL205


def case_375(p: Annotated[float, "kW"], s: Annotated[float, "kVA"]) -> Annotated[float, "kvar"]:
    return s - p  # expect: SIL205


def case_376(p: Annotated[float, "kW"], s: Annotated[float, "kVA"]) -> bool:
    return p > s  # expect: SIL205


def case_377(q: Annotated[float, "kvar"], t: Annotated[float, "h"]) -> Annotated[float, "kWh"]:
    return q * t  # expect: SIL205


def case_378(p: Annotated[float, "kW"], q: Annotated[float, "var"]) -> Annotated[float, "kVA"]:
    return np.hypot(p, q)  # expect: SIL102


def case_379(s: Annotated[float, "kVA"], a: Annotated[float, "deg"]) -> Annotated[float, "kW"]:
    return s * np.cos(a)  # expect: SIL102


def case_380(p: Annotated[float, "W"], q: Annotated[float, "var"]) -> Annotated[float, "VA"]:
    return p**2 + q**2  # expect: SIL101


def case_381(f: Annotated[float, "lm"]) -> Annotated[float, "cd"]:
    return f  # expect: SIL206


def case_382(i: Annotated[float, "mcd"]) -> Annotated[float, "lm"]:
    return i / 1000  # expect: SIL206


def case_383(l: Annotated[float, "cd/m^2"]) -> Annotated[float, "lx"]:
    return l  # expect: SIL206


def case_384(i: Annotated[float, "cd"], f: Annotated[float, "lm"]) -> Annotated[float, "lm"]:
    return f + i  # expect: SIL206


def case_385(p: Annotated[float, "W"], k: Annotated[float, "lm/W"]) -> Annotated[float, "cd"]:
    return p * k  # expect: SIL206


def case_386(e: Annotated[float, "lx"], a: Annotated[float, "cm^2"]) -> Annotated[float, "lm"]:
    return e * a  # expect: SIL102


def case_387(i: Annotated[float, "cd"], d: Annotated[float, "m"]) -> Annotated[float, "lx"]:
    return i / d  # expect: SIL101
