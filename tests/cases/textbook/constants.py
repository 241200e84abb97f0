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


def case_115(m: Annotated[float, "kg"], h: Annotated[float, "m"]) -> Annotated[float, "J"]:
    return h * sc.g * m


def case_116(m: Annotated[float, "t"]) -> Annotated[float, "kN"]:
    return G0 * m


def case_117(a: Annotated[float, "m/s^2"]) -> Annotated[float, "1"]:
    return a / 9.81


def case_118(m: Annotated[float, "kg"]) -> Annotated[float, "J"]:
    return m * LIGHT**2


def case_119(lam: Annotated[float, "nm"]) -> Annotated[float, "eV"]:
    return sc.h * sc.c / (lam * 1e-9) / sc.e


def case_120(lam: Annotated[float, "nm"]) -> Annotated[float, "eV"]:
    return 1239.84 / lam


def case_121(t: Annotated[float, "K"]) -> Annotated[float, "eV"]:
    return sc.k * t / sc.e


def case_122(t: Annotated[float, "K"]) -> Annotated[float, "mV"]:
    return 1e3 * K_B * t / 1.602e-19


def case_123(t: Annotated[float, "K"]) -> Annotated[float, "eV"]:
    return 8.617e-5 * t


def case_124(e: Annotated[float, "MeV"]) -> Annotated[float, "J"]:
    return e * 1e6 * sc.eV


def case_125(u: Annotated[float, "V"]) -> Annotated[float, "m/s"]:
    return np.sqrt(2 * sc.e * u / sc.m_e)


def case_126(q: Annotated[float, "C"], r: Annotated[float, "m"]) -> Annotated[float, "V/m"]:
    return q / (4 * np.pi * sc.epsilon_0 * r**2)


def case_127(i: Annotated[float, "A"], r: Annotated[float, "m"]) -> Annotated[float, "T"]:
    return MU0 * i / (2 * math.pi * r)


def case_128(m: Annotated[float, "kg"], r: Annotated[float, "km"]) -> Annotated[float, "km/s"]:
    return np.sqrt(sc.G * m / (r * 1000)) / 1000


def case_129(n: Annotated[float, "mol"], t: Annotated[float, "K"], v: Annotated[float, "L"]) -> Annotated[float, "kPa"]:
    return n * R_GAS * t / v


def case_130(n: Annotated[float, "mol"], t: Annotated[float, "K"], v: Annotated[float, "L"]) -> Annotated[float, "atm"]:
    return n * 0.08206 * t / v


def case_131(t: Annotated[float, "K"], m: Annotated[float, "g/mol"]) -> Annotated[float, "m/s"]:
    return np.sqrt(3 * sc.R * t / (m / 1000))


def case_132(ea: Annotated[float, "kJ/mol"], t: Annotated[float, "degC"]) -> Annotated[float, "1"]:
    return np.exp(-ea * 1000 / (R_GAS * (t + KELVIN)))


def case_133(m: Annotated[float, "g"], mm: Annotated[float, "g/mol"]) -> Annotated[float, "1"]:
    return m / mm * sc.N_A


def case_134(i: Annotated[float, "A"], t: Annotated[float, "s"]) -> Annotated[float, "mol"]:
    return i * t / 96485


def case_135(r: Annotated[float, "ohm"], t: Annotated[float, "K"], b: Annotated[float, "Hz"]) -> Annotated[float, "V"]:
    return np.sqrt(4 * sc.k * t * r * b)


def case_136(w: Annotated[float, "rad/s"]) -> Annotated[float, "eV"]:
    return sc.hbar * w / sc.e


def case_137(t: Annotated[float, "s"]) -> Annotated[float, "J"]:
    return sc.hbar / t


def case_138(f: Annotated[float, "GHz"]) -> Annotated[float, "cm"]:
    return 30 / f


def case_139(f: Annotated[float, "MHz"]) -> Annotated[float, "m"]:
    return 300 / f


def case_140(v: Annotated[float, "m/s"]) -> Annotated[float, "N"]:
    return 0.5 * MASS * v


def case_141(v: Annotated[float, "m/s"], a: Annotated[float, "m^2"]) -> Annotated[float, "N"]:
    return 0.5 * 1.225 * v**2 * a


def case_142(r: Annotated[float, "m"], s: Annotated[float, "1"]) -> Annotated[float, "m/s"]:
    return r ** (2 / 3) * s**0.5 / 0.013


def case_143(x: Annotated[float, "m"]) -> Annotated[float, "1"]:
    return np.cos(3 * x)


def case_144(t: Annotated[float, "s"]) -> Annotated[float, "1"]:
    return np.exp(-t / 2)


def case_145(t: Annotated[float, "ms"]) -> Annotated[float, "1"]:
    return np.sin(2 * np.pi * 50 * t / 1000)


def case_146(t: Annotated[float, "s"]) -> Annotated[float, "m"]:
    return 0.5 * 9.81 * t**2


def case_147(t: Annotated[float, "s"]) -> Annotated[float, "ft"]:
    return 0.5 * 32.174 * t**2


def case_148(m: Annotated[float, "kg"]) -> Annotated[float, "N"]:
    return m / G0  # expect: SIL101


def case_149(t: Annotated[float, "s"]) -> Annotated[float, "m"]:
    return 0.5 * 9.81 * t  # expect: SIL101


def case_150(t: Annotated[float, "s"]) -> Annotated[float, "ft"]:
    return 0.5 * 9.81 * t**2  # expect: SIL102


def case_151(l: Annotated[float, "m"]) -> Annotated[float, "s"]:
    return 2 * np.pi * np.sqrt(sc.g / l)  # expect: SIL101


def case_152(l: Annotated[float, "cm"]) -> Annotated[float, "s"]:
    return 2 * np.pi * np.sqrt(l / sc.g)  # expect: SIL102


def case_153(m: Annotated[float, "kg"]) -> Annotated[float, "J"]:
    return m * LIGHT  # expect: SIL101


def case_154(m: Annotated[float, "g"]) -> Annotated[float, "J"]:
    return m * sc.c**2  # expect: SIL102


def case_155(lam: Annotated[float, "nm"]) -> Annotated[float, "J"]:
    return sc.h * sc.c / lam  # expect: SIL102


def case_156(lam: Annotated[float, "m"]) -> Annotated[float, "eV"]:
    return sc.h * sc.c / lam  # expect: SIL102


def case_157(lam: Annotated[float, "m"]) -> Annotated[float, "J"]:
    return sc.h * lam / sc.c  # expect: SIL101


def case_158(t: Annotated[float, "K"]) -> Annotated[float, "eV"]:
    return K_B * t  # expect: SIL102


def case_159(e: Annotated[float, "eV"]) -> Annotated[float, "J"]:
    return e / sc.e  # expect: SIL102


def case_160(e: Annotated[float, "J"]) -> Annotated[float, "eV"]:
    return e * 1.602e-19  # expect: SIL102


def case_161(q: Annotated[float, "C"], r: Annotated[float, "m"]) -> Annotated[float, "V/m"]:
    return q / (4 * np.pi * sc.epsilon_0 * r)  # expect: SIL101


def case_162(m: Annotated[float, "kg"], r: Annotated[float, "km"]) -> Annotated[float, "m/s"]:
    return np.sqrt(sc.G * m / r)  # expect: SIL102


def case_163(m: Annotated[float, "kg"], r: Annotated[float, "m"]) -> Annotated[float, "m/s^2"]:
    return 6.674e-11 * m / r  # expect: SIL101


def case_164(n: Annotated[float, "mol"], t: Annotated[float, "K"], v: Annotated[float, "L"]) -> Annotated[float, "Pa"]:
    return n * sc.R * t / v  # expect: SIL102


def case_165(t: Annotated[float, "K"], m: Annotated[float, "g/mol"]) -> Annotated[float, "m/s"]:
    return np.sqrt(3 * sc.R * t / m)  # expect: SIL102


def case_166(ea: Annotated[float, "kJ/mol"], t: Annotated[float, "K"]) -> Annotated[float, "1"]:
    return np.exp(-ea / (R_GAS * t))  # expect: SIL102


def case_167(ea: Annotated[float, "J/mol"], t: Annotated[float, "K"]) -> Annotated[float, "1"]:
    return np.exp(-ea / (sc.k * t))  # expect: SIL101


def case_168(p: Annotated[float, "hPa"], t: Annotated[float, "K"]) -> Annotated[float, "kg/m^3"]:
    return p / (287.05 * t)  # expect: SIL102


def case_169(t: Annotated[float, "K"]) -> Annotated[float, "W/m^2"]:
    return SIGMA * t**3  # expect: SIL101


def case_170(t: Annotated[float, "K"]) -> Annotated[float, "W"]:
    return sc.sigma * t**4  # expect: SIL101


def case_171(b: Annotated[float, "m"], h: Annotated[float, "m"]) -> Annotated[float, "m^4"]:
    return b * h**2 / 12  # expect: SIL101


def case_172(r: Annotated[float, "m"]) -> Annotated[float, "m^3"]:
    return 4 / 3 * np.pi * r**2  # expect: SIL101


def case_173(t: Annotated[float, "m"], d: Annotated[float, "m"]) -> Annotated[float, "m^4"]:
    return math.pi * d**3 / 16  # expect: SIL101


def case_174(r: Annotated[float, "m"]) -> Annotated[float, "m^2"]:
    return HALF_PI * r  # expect: SIL101


def case_175(x: Annotated[float, "m"]) -> Annotated[float, "1"]:
    return np.cos(TAU * x)  # expect: SIL101


def case_176(x: Annotated[float, "mm"]) -> Annotated[float, "m^2"]:
    return x / 1000  # expect: SIL101


def case_177(x: Annotated[float, "ft"]) -> Annotated[float, "m/s"]:
    return x * 0.3048  # expect: SIL101


def case_178(v: Annotated[float, "m/s"], d: Annotated[float, "m"], mu: Annotated[float, "Pa s"]) -> Annotated[float, "1"]:
    return v * d / mu  # expect: SIL101
