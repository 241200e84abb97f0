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


def case_519(x: Annotated[float, "m"], k: float) -> Annotated[float, "m"]:
    return k + x


def case_520(x: Annotated[float, "m"], k: float) -> Annotated[float, "kg"]:
    return np.sqrt(k * x) / 3


def case_521(t: Annotated[float, "degC"], k: float) -> Annotated[float, "K"]:
    return t - k


def case_522(t: Annotated[float, "degC"], k: float) -> Annotated[float, "delta_degC"]:
    return k - t


def case_523(p: Annotated[float, "dBm"], k: float) -> Annotated[float, "dB"]:
    return p - k


def case_524(x: Annotated[float, "m"], k: float) -> Annotated[float, "ft"]:
    return k + x  # expect: SIL102


def case_525(x: Annotated[float, "m"], t: Annotated[float, "s"], k: float) -> float:
    return k + x + t  # expect: SIL101


def case_526(x: Annotated[float, "m"], t: Annotated[float, "s"]) -> Annotated[float, "kg"]:
    y = x + t  # expect: SIL101
    return y * 2


def case_527(x: Annotated[float, "m"], t: Annotated[float, "s"]) -> Annotated[float, "kg"]:
    y: Annotated[float, "m"] = t  # expect: SIL101
    return y
