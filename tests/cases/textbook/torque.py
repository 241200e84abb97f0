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


def case_263(p: Annotated[float, "kW"], n: Annotated[float, "rpm"]) -> Annotated[float, "N m"]:
    return 9550 * p / n


def case_264(p: Annotated[float, "kW"], n: Annotated[float, "rpm"]) -> Annotated[float, "N m"]:
    return 30000 * p / (np.pi * n)


def case_265(p: Annotated[float, "hp"], n: Annotated[float, "rpm"]) -> Annotated[float, "lbf ft"]:
    return 5252 * p / n


def case_266(t: Annotated[float, "N m"], n: Annotated[float, "rpm"]) -> Annotated[float, "kW"]:
    return 2 * np.pi * n * t / 60000


def case_267(t: Annotated[float, "N m"], n: Annotated[float, "rpm"]) -> Annotated[float, "W"]:
    w = n * RPM
    return w * t


def case_268(t: Annotated[float, "kN m"], a: Annotated[float, "deg"]) -> Annotated[float, "kJ"]:
    return np.radians(a) * t


def case_269(t: Annotated[float, "N m"], n: Annotated[float, "rev"]) -> Annotated[float, "J"]:
    return TAU * n * t


def case_270(t: Annotated[float, "N mm"]) -> Annotated[float, "N m"]:
    return t / 1000


def case_271(t: Annotated[float, "lbf ft"]) -> Annotated[float, "N m"]:
    return t * 1.3558


def case_272(t: Annotated[float, "lbf ft"]) -> Annotated[float, "J"]:
    return t * 1.3558


def case_273(t: Annotated[float, "N m"], l: Annotated[float, "m"], g: Annotated[float, "Pa"], j: Annotated[float, "m^4"]) -> Annotated[float, "rad"]:
    return t * l / (g * j)


def case_274(t: Annotated[float, "N m"], d: Annotated[float, "m"]) -> Annotated[float, "Pa"]:
    return 16 * t / (np.pi * d**3)


def case_275(m: Annotated[float, "kN m"], w: Annotated[float, "cm^3"]) -> Annotated[float, "MPa"]:
    return m / w * 1000


def case_276(m: Annotated[float, "N m"], l: Annotated[float, "m"], e: Annotated[float, "Pa"], i: Annotated[float, "m^4"]) -> Annotated[float, "J"]:
    return m**2 * l / (2 * e * i)


def case_277(q: Annotated[float, "kN/m"], l: Annotated[float, "m"]) -> Annotated[float, "kN m"]:
    return q * l**2 / 8


def case_278(p: Annotated[float, "bar"], v: Annotated[float, "cm^3"]) -> Annotated[float, "N m"]:
    return p * v / (20 * np.pi)


def case_279(t: Annotated[float, "N m"], v: Annotated[float, "m^3"]) -> Annotated[float, "Pa"]:
    return 4 * np.pi * t / v


def case_280(f: Annotated[float, "N"], lead: Annotated[float, "m"], eta: Annotated[float, "1"]) -> Annotated[float, "N m"]:
    return f * lead / (2 * np.pi * eta)


def case_281(e: Annotated[float, "J"]) -> Annotated[float, "N m"]:
    return e / (4 * np.pi)


def case_282(n: Annotated[float, "1"], i: Annotated[float, "A"], a: Annotated[float, "m^2"], b: Annotated[float, "T"]) -> Annotated[float, "N m"]:
    return n * i * a * b


def case_283(p: Annotated[float, "1"], psi: Annotated[float, "Wb"], i: Annotated[float, "A"]) -> Annotated[float, "N m"]:
    return 1.5 * p * psi * i


def case_284(u: Annotated[float, "V"], i: Annotated[float, "A"], w: Annotated[float, "rad/s"]) -> Annotated[float, "N m"]:
    return u * i / w


def case_285(j: Annotated[float, "kg m^2"], w: Annotated[float, "rad/s"], t: Annotated[float, "s"]) -> Annotated[float, "N m"]:
    return j * w / t


def case_286(l: Annotated[float, "N m s"], w: Annotated[float, "rad/s"]) -> Annotated[float, "J"]:
    return 0.5 * l * w


def case_287(t: Annotated[np.ndarray, "N m"], a: Annotated[np.ndarray, "rad"]) -> Annotated[float, "J"]:
    return np.trapezoid(t, a)


def case_288(t: Annotated[np.ndarray, "N m"], w: Annotated[np.ndarray, "rad/s"], dt: Annotated[float, "s"]) -> Annotated[float, "J"]:
    return np.sum(t * w) * dt


def case_289(m: Annotated[float, "kg"], l: Annotated[float, "m"], a: Annotated[float, "rad"]) -> Annotated[float, "N m"]:
    return m * sc.g * l * np.sin(a)


def case_290(r: Annotated[np.ndarray, "m"], f: Annotated[np.ndarray, "N"]) -> Annotated[np.ndarray, "N m"]:
    return np.cross(r, f)


def case_291(k: Annotated[float, "N/m"], x: Annotated[float, "m"]) -> Annotated[float, "J"]:
    return k * x**2 / 2


def case_292(kv: Annotated[float, "rpm/V"]) -> Annotated[float, "N m/A"]:
    return 60 / (2 * np.pi * kv)


def case_293(t: Annotated[float, "mN m"]) -> Annotated[float, "mJ"]:
    return t  # expect: SIL202


def case_294(t: Annotated[float, "N m"]) -> Annotated[float, "kJ"]:
    return t / 1000  # expect: SIL202


def case_295(t: Annotated[float, "N m"]) -> Annotated[float, "Wh"]:
    return t / 3600  # expect: SIL202


def case_296(e: Annotated[float, "kWh"]) -> Annotated[float, "kN m"]:
    return e * 3600  # expect: SIL202


def case_297(t: Annotated[float, "N m"], e: Annotated[float, "J"]) -> Annotated[float, "J"]:
    return np.maximum(e, t)  # expect: SIL202


def case_298(t: Annotated[float, "N m"], e: Annotated[float, "J"]) -> Annotated[float, "N m"]:
    return t - e  # expect: SIL202


def case_299(t: Annotated[float, "N m"], eta: Annotated[float, "1"]) -> Annotated[float, "J"]:
    out = eta * t
    return out  # expect: SIL202


def case_300(kt: Annotated[float, "N m/A"], i: Annotated[float, "A"]) -> Annotated[float, "J"]:
    return i * kt  # expect: SIL202


def case_301(p: Annotated[float, "kW"], t: Annotated[float, "s"]) -> Annotated[float, "kN m"]:
    return t * p  # expect: SIL202


def case_302(t: Annotated[float, "N m"], w: Annotated[float, "rad/s"], dt: Annotated[float, "s"]) -> Annotated[float, "N m"]:
    return t * w * dt  # expect: SIL202


def case_303(k: Annotated[float, "N m/rad"], a: Annotated[float, "rad"]) -> Annotated[float, "N m"]:
    return 0.5 * k * a**2  # expect: SIL202


def case_304(t: Annotated[np.ndarray, "N m"]) -> Annotated[float, "J"]:
    return np.mean(t)  # expect: SIL202


def case_305(p: Annotated[float, "W"], f: Annotated[float, "Hz"]) -> Annotated[float, "N m"]:
    return p / f  # expect: SIL20


def case_306(p: Annotated[float, "W"], n: Annotated[float, "rpm"]) -> Annotated[float, "N m"]:
    return p / (n / 60)  # expect: SIL20


def case_307(t: Annotated[float, "N m"], n: Annotated[float, "rpm"]) -> Annotated[float, "W"]:
    return t * n / 60  # expect: SIL201


def case_308(t: Annotated[float, "N m"], n: Annotated[float, "rev"]) -> Annotated[float, "J"]:
    return t * n  # expect: SIL20


def case_309(t: Annotated[float, "N m"], n: Annotated[float, "rpm"]) -> Annotated[float, "W"]:
    return t * n / 9549  # expect: SIL102


def case_310(t: Annotated[float, "N m"], n: Annotated[float, "rpm"]) -> Annotated[float, "kW"]:
    return t * n / 5252  # expect: SIL102


def case_311(p: Annotated[float, "kW"], w: Annotated[float, "rad/s"]) -> Annotated[float, "N m"]:
    return p / w  # expect: SIL102


def case_312(t: Annotated[float, "N m"], w: Annotated[float, "deg/s"]) -> Annotated[float, "W"]:
    return t * w  # expect: SIL102


def case_313(t: Annotated[float, "N m"], w: Annotated[float, "rad/s"]) -> Annotated[float, "W"]:
    return t / w  # expect: SIL101


def case_314(f: Annotated[float, "N"], r: Annotated[float, "mm"]) -> Annotated[float, "N m"]:
    return f * r  # expect: SIL102


def case_315(t: Annotated[float, "lbf in"]) -> Annotated[float, "lbf ft"]:
    return t * 12  # expect: SIL102


def case_316(k: Annotated[float, "N m/deg"], a: Annotated[float, "rad"]) -> Annotated[float, "N m"]:
    return k * a  # expect: SIL102
