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


def case_1(x: Annotated[float, "in"]) -> Annotated[float, "mm"]:
    return 25.4 * x


def case_2(x: Annotated[float, "mm"]) -> Annotated[float, "in"]:
    return x * 0.03937


def case_3(x: Annotated[float, "in"]) -> Annotated[float, "m"]:
    return INCH * x


def case_4(x: Annotated[float, "mi"]) -> Annotated[float, "m"]:
    return x * MILE


def case_5(x: Annotated[float, "mi"]) -> Annotated[float, "km"]:
    return x * sc.mile / sc.kilo


def case_6(v: Annotated[float, "mph"]) -> Annotated[float, "m/s"]:
    return v * constants.mph


def case_7(v: Annotated[float, "kn"]) -> Annotated[float, "km/h"]:
    return 1.852 * v


def case_8(v: Annotated[float, "ft/min"]) -> Annotated[float, "m/s"]:
    return v / 196.85


def case_9(p: Annotated[float, "psi"]) -> Annotated[float, "kPa"]:
    return p * 6.895


def case_10(p: Annotated[float, "bar"]) -> Annotated[float, "psi"]:
    return 14.5 * p


def case_11(p: Annotated[float, "mmHg"]) -> Annotated[float, "Pa"]:
    return p * 101325 / 760


def case_12(p: Annotated[float, "inHg"]) -> Annotated[float, "hPa"]:
    return p * 33.8639


def case_13(m: Annotated[float, "lb"]) -> Annotated[float, "kg"]:
    return m / 2.2


def case_14(e: Annotated[float, "kWh"]) -> Annotated[float, "MJ"]:
    return 3.6 * e


def case_15(e: Annotated[float, "Btu"]) -> Annotated[float, "kJ"]:
    return e * 1.055


def case_16(p: Annotated[float, "hp"]) -> Annotated[float, "kW"]:
    return p * 0.746


def case_17(q: Annotated[float, "L/min"]) -> Annotated[float, "m^3/s"]:
    return q / 1000 / 60


def case_18(q: Annotated[float, "m^3/h"], d: Annotated[float, "mm"]) -> Annotated[float, "m/s"]:
    a = np.pi * (d / 2000) ** 2
    return q / SEC_PER_HOUR / a


def case_19(d: Annotated[float, "mm"]) -> Annotated[float, "m^2"]:
    return np.pi * d**2 / 4e6


def case_20(d: Annotated[float, "cm"]) -> Annotated[float, "L"]:
    return math.pi * d**3 / 6000


def case_21(m: Annotated[float, "t"], v: Annotated[float, "km/h"]) -> Annotated[float, "kJ"]:
    return m * v**2 / 25.92


def case_22(v: Annotated[float, "km/h"], a: Annotated[float, "m/s^2"]) -> Annotated[float, "m"]:
    return v**2 / (2 * a * 3.6**2)


def case_23(c: Annotated[float, "mAh"], u: Annotated[float, "V"]) -> Annotated[float, "Wh"]:
    return c * u / 1000


def case_24(f: Annotated[float, "kN"], a: Annotated[float, "mm^2"]) -> Annotated[float, "MPa"]:
    return 1e3 * f / a


def case_25(w: Annotated[float, "kN/m"], l: Annotated[float, "m"], e: Annotated[float, "GPa"], i: Annotated[float, "cm^4"]) -> Annotated[float, "mm"]:
    return 5 * w * 1e3 * l**4 / (384 * e * 1e9 * i * 1e-8) * 1000


def case_26(w: Annotated[float, "N/m"], l: Annotated[float, "m"], e: Annotated[float, "Pa"], i: Annotated[float, "m^4"]) -> Annotated[float, "m"]:
    return 5 * w * l**4 / (384 * e * i)


def case_27(m: Annotated[float, "kg"], h: Annotated[float, "cm"]) -> Annotated[float, "kg/m^2"]:
    return m / (h / 100) ** 2


def case_28(m: Annotated[float, "lb"], h: Annotated[float, "in"]) -> Annotated[float, "kg/m^2"]:
    return 703 * m / h**2


def case_29(c: Annotated[float, "mg/dL"], mm: Annotated[float, "g/mol"]) -> Annotated[float, "mmol/L"]:
    return c * 10 / mm


def case_30(x: Annotated[float, "ppm"]) -> Annotated[float, "%"]:
    return x / 1e4


def case_31(p: Annotated[float, "W"], eta: Annotated[float, "%"]) -> Annotated[float, "W"]:
    return p * (1 - eta / 100)


def case_32(t: Annotated[float, "d"]) -> Annotated[float, "s"]:
    return t * 24 * 60 * 60


def case_33(t: Annotated[float, "s"]) -> Annotated[float, "a"]:
    return t / (365 * 86400)


def case_34(t: Annotated[float, "s"]) -> Annotated[float, "min"]:
    return (t % 3600) // 60


def case_35(h: Annotated[float, "h"], m: Annotated[float, "min"], s: Annotated[float, "s"]) -> Annotated[float, "s"]:
    return h * 3600 + m * 60 + s


def case_36(d: Annotated[float, "deg"], m: Annotated[float, "arcmin"], s: Annotated[float, "arcsec"]) -> Annotated[float, "rad"]:
    return np.deg2rad(d + m / 60 + s / 3600)


def case_37(f: Annotated[float, "ft"], i: Annotated[float, "in"]) -> Annotated[float, "cm"]:
    return (f * 12 + i) * 2.54


def case_38(t: Annotated[float, "ns"]) -> Annotated[float, "ms"]:
    return t * 10**-6


def case_39(x: Annotated[float, "m"]) -> Annotated[float, "mm"]:
    return round(x * MM_PER_M, 1)


def case_40(r: Annotated[float, "mm/h"], a: Annotated[float, "ha"]) -> Annotated[float, "L/s"]:
    return r * a / 0.36


def case_41(d: Annotated[float, "km"], v: Annotated[float, "L"]) -> Annotated[float, "L/km"]:
    return v / d


def case_42(a: Annotated[float, "arcsec"]) -> Annotated[float, "rad"]:
    return a / 206265


def case_43(p: Annotated[float, "kPa"], rho: Annotated[float, "kg/m^3"]) -> Annotated[float, "m"]:
    return p * 1000 / (rho * G0)


def case_44(x: Annotated[float, "in"]) -> Annotated[float, "mm"]:
    return x / 25.4  # expect: SIL102


def case_45(x: Annotated[float, "in"]) -> Annotated[float, "mm"]:
    return x * 2.54  # expect: SIL102


def case_46(x: Annotated[float, "in"]) -> Annotated[float, "mm"]:
    return x * 24.5  # expect: SIL102


def case_47(x: Annotated[float, "m"]) -> Annotated[float, "m"]:
    return INCH * x  # expect: SIL102


def case_48(x: Annotated[float, "mi"]) -> Annotated[float, "km"]:
    return x * MILE  # expect: SIL102


def case_49(x: Annotated[float, "nmi"]) -> Annotated[float, "m"]:
    return x * 1825  # expect: SIL102


def case_50(x: Annotated[float, "m"]) -> Annotated[float, "m"]:
    return x * 1852  # expect: SIL102


def case_51(x: Annotated[float, "mi"]) -> Annotated[float, "km"]:
    return x * 1.852  # expect: SIL102


def case_52(x: Annotated[float, "nmi"]) -> Annotated[float, "km"]:
    return x * 1.609  # expect: SIL102


def case_53(v: Annotated[float, "mph"]) -> Annotated[float, "m/s"]:
    return v * sc.knot  # expect: SIL102


def case_54(v: Annotated[float, "m/s"]) -> Annotated[float, "mph"]:
    return v * sc.mph  # expect: SIL102


def case_55(p: Annotated[float, "psi"]) -> Annotated[float, "kPa"]:
    return p * 6895  # expect: SIL102


def case_56(p: Annotated[float, "bar"]) -> Annotated[float, "Pa"]:
    return p * 1e6  # expect: SIL102


def case_57(p: Annotated[float, "bar"]) -> Annotated[float, "Pa"]:
    return p * 101325  # expect: SIL102


def case_58(p: Annotated[float, "atm"]) -> Annotated[float, "bar"]:
    return p  # expect: SIL102


def case_59(m: Annotated[float, "lb"]) -> Annotated[float, "kg"]:
    return m * 2.2046  # expect: SIL102


def case_60(m: Annotated[float, "lb"]) -> Annotated[float, "kg"]:
    return m * 0.4563  # expect: SIL102


def case_61(e: Annotated[float, "kWh"]) -> Annotated[float, "MJ"]:
    return e / 3.6  # expect: SIL102


def case_62(e: Annotated[float, "kcal"]) -> Annotated[float, "J"]:
    return e * 4.184  # expect: SIL102


def case_63(p: Annotated[float, "hp"]) -> Annotated[float, "kW"]:
    return p / 0.7457  # expect: SIL102


def case_64(q: Annotated[float, "L/min"]) -> Annotated[float, "m^3/s"]:
    return q / 1000  # expect: SIL102


def case_65(q: Annotated[float, "L/min"]) -> Annotated[float, "m^3/s"]:
    return q / 60  # expect: SIL102


def case_66(q: Annotated[float, "L/min"]) -> Annotated[float, "m^3/s"]:
    return q / 1000 * 60  # expect: SIL102


def case_67(a: Annotated[float, "cm^2"]) -> Annotated[float, "m^2"]:
    return a / 100  # expect: SIL102


def case_68(a: Annotated[float, "ft^2"]) -> Annotated[float, "m^2"]:
    return a * 0.3048  # expect: SIL102


def case_69(v: Annotated[float, "cm^3"]) -> Annotated[float, "m^3"]:
    return v * 1e-3  # expect: SIL102


def case_70(c: Annotated[float, "mAh"], u: Annotated[float, "V"]) -> Annotated[float, "Wh"]:
    return u * c  # expect: SIL102


def case_71(f: Annotated[float, "kN"], a: Annotated[float, "mm^2"]) -> Annotated[float, "MPa"]:
    return f / a  # expect: SIL102


def case_72(m: Annotated[float, "kg"], h: Annotated[float, "cm"]) -> Annotated[float, "kg/m^2"]:
    return m / h**2  # expect: SIL102


def case_73(x: Annotated[float, "ppm"]) -> Annotated[float, "%"]:
    return x / 1e6  # expect: SIL102


def case_74(p: Annotated[float, "W"], eta: Annotated[float, "%"]) -> Annotated[float, "W"]:
    return p * (1 - eta)  # expect: SIL102


def case_75(t: Annotated[float, "d"]) -> Annotated[float, "s"]:
    return t * 3600  # expect: SIL102


def case_76(t: Annotated[float, "h"]) -> Annotated[float, "s"]:
    return t * 60  # expect: SIL102


def case_77(t: Annotated[float, "min"]) -> Annotated[float, "h"]:
    return t / 3600  # expect: SIL102


def case_78(t: Annotated[float, "min"]) -> Annotated[float, "h"]:
    return t / 100  # expect: SIL102


def case_79(h: Annotated[float, "h"], m: Annotated[float, "min"]) -> Annotated[float, "s"]:
    return h * 3600 + m  # expect: SIL102


def case_80(x: Annotated[float, "mm"]) -> Annotated[float, "m"]:
    return x * MM_PER_M  # expect: SIL102


def case_81(t: Annotated[float, "us"]) -> Annotated[float, "s"]:
    return t * sc.milli  # expect: SIL102


def case_82(a: Annotated[float, "km"], b: Annotated[float, "m"]) -> Annotated[float, "km"]:
    return np.maximum(a, b)  # expect: SIL102


def case_83(a: Annotated[np.ndarray, "km"], b: Annotated[np.ndarray, "m"]) -> Annotated[np.ndarray, "km"]:
    return np.where(a > 0, a, b)  # expect: SIL102


def case_84(a: Annotated[float, "km"], b: Annotated[float, "m"]) -> Annotated[float, "km"]:
    return np.hypot(a, b)  # expect: SIL102


def case_85(t: Annotated[float, "s"], p: Annotated[float, "ms"]) -> Annotated[float, "s"]:
    return t % p  # expect: SIL102


def case_86(t: Annotated[float, "s"], p: Annotated[float, "ms"]) -> bool:
    return t == p  # expect: SIL102


def case_87(t: Annotated[float, "ms"], tau: Annotated[float, "s"]) -> Annotated[float, "1"]:
    return np.exp(-t / tau)  # expect: SIL102


def case_88(r: Annotated[float, "kΩ"], c: Annotated[float, "uF"]) -> Annotated[float, "s"]:
    return r * c  # expect: SIL102


def case_89(p: Annotated[float, "kPa"], rho: Annotated[float, "kg/m^3"]) -> Annotated[float, "m"]:
    return p / (rho * G0)  # expect: SIL102


def case_90(x: Annotated[float, "m"]) -> Annotated[float, "km"]:
    return x * 1000  # expect: SIL102


def case_91(x: Annotated[float, "ft"]) -> Annotated[float, "ft"]:
    return x / 3.28084  # expect: SIL102
