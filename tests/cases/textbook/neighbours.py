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


def case_696(t: Annotated[float, "degC"]) -> Annotated[float, "J/mol"]:
    return 8.314 * t  # expect: SIL302


def case_697(t: Annotated[float, "degC"]) -> Annotated[float, "V"]:
    return sc.k * t / 1.602e-19  # expect: SIL302


def case_698(t: Annotated[float, "degC"], ea: Annotated[float, "J/mol"]) -> Annotated[float, "1"]:
    return np.exp(-ea / (8.314 * t))  # expect: SIL302


def case_699(t: Annotated[float, "K"]) -> Annotated[float, "V"]:
    return 8.617e-5 * t * t  # expect: SIL101


def case_700(t: Annotated[float, "K"]) -> Annotated[float, "J"]:
    return 8.617e-5 * t  # expect: SIL102


def case_701(i: Annotated[float, "A"], t: Annotated[float, "s"]) -> Annotated[float, "kg"]:
    return i * t / 96485  # expect: SIL101


def case_702(t: Annotated[float, "degF"]) -> Annotated[float, "K"]:
    c = (t - 32) * 5 / 9
    return c - 273.15  # expect: SIL302


def case_703(t: Annotated[float, "degC"]) -> Annotated[float, "K"]:
    return t + 273.15 + 273.15  # expect: SIL302


def case_704(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return (t - 32) * 1.8  # expect: SIL102


def case_705(t: Annotated[float, "degC"]) -> Annotated[float, "degF"]:
    return (t - 32) / 1.8  # expect: SIL102


def case_706(w: Annotated[float, "rad/s"], t: Annotated[float, "s"]) -> Annotated[float, "rad"]:
    return 2 * math.pi * w * t  # expect: SIL201


def case_707(f: Annotated[float, "Hz"]) -> Annotated[float, "rad/s"]:
    return 4 * math.pi**2 * f  # expect: SIL201
