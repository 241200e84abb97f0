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


def case_388(t: Annotated[float, "degC"]) -> Annotated[float, "degF"]:
    return 32 + 1.8 * t


def case_389(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return 5 * (t - 32) / 9


def case_390(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return (t - 32) * 0.5556


def case_391(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return (t + 40) / 1.8 - 40


def case_392(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return t / 1.8 - 17.78


def case_393(t: Annotated[float, "degF"]) -> Annotated[float, "K"]:
    return (t - 32) * 5 / 9 + sc.zero_Celsius


def case_394(t: Annotated[float, "K"]) -> Annotated[float, "degF"]:
    return t * 1.8 - 459.67


def case_395(t: Annotated[float, "K"]) -> Annotated[float, "degF"]:
    c = t - KELVIN
    return c * 9 / 5 + 32


def case_396(t: Annotated[float, "degF"]) -> Annotated[float, "degR"]:
    return t + 460


def case_397(t: Annotated[float, "degR"]) -> Annotated[float, "K"]:
    return t / 1.8


def case_398(t: Annotated[float, "degR"]) -> Annotated[float, "degC"]:
    return (t - 491.67) * 5 / 9


def case_399(t: Annotated[float, "degC"]) -> Annotated[float, "degR"]:
    return (t + 273.15) * 1.8


def case_400(t: Annotated[float, "degC"]) -> Annotated[float, "K"]:
    return sc.convert_temperature(t, "Celsius", "Kelvin")


def case_401(a: Annotated[float, "degF"], b: Annotated[float, "degF"]) -> Annotated[float, "K"]:
    return (a - b) * sc.degree_Fahrenheit


def case_402(t: Annotated[float, "mK"]) -> Annotated[float, "degC"]:
    return t / 1000 - 273.15


def case_403(a: Annotated[float, "degF"], b: Annotated[float, "degF"], c: Annotated[float, "degF"]) -> Annotated[float, "degF"]:
    return (a + b + c) / 3


def case_404(a: Annotated[float, "degC"], b: Annotated[float, "degC"], c: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return (a + 2 * b + c) / 4


def case_405(a: Annotated[float, "degC"], b: Annotated[float, "degC"], c: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return 0.7 * a + 0.2 * b + 0.1 * c


def case_406(t: Annotated[np.ndarray, "degC"]) -> Annotated[float, "degC"]:
    return t.sum() / t.size


def case_407(t: Annotated[np.ndarray, "degC"]) -> Annotated[float, "delta_degC"]:
    return np.std(t)


def case_408(t: Annotated[np.ndarray, "degC"]) -> Annotated[float, "K"]:
    return np.ptp(t)


def case_409(t: Annotated[np.ndarray, "degC"], w: Annotated[np.ndarray, "kg"]) -> Annotated[float, "degC"]:
    return np.dot(w, t) / np.sum(w)


def case_410(t: Annotated[np.ndarray, "degC"], dt: Annotated[float, "s"]) -> Annotated[np.ndarray, "K/s"]:
    return np.diff(t) / dt


def case_411(t: Annotated[np.ndarray, "degC"]) -> Annotated[np.ndarray, "degC"]:
    return 0.5 * (t[1:] + t[:-1])


def case_412(a: Annotated[float, "degC"], b: Annotated[float, "degC"], t: Annotated[float, "s"], tau: Annotated[float, "s"]) -> Annotated[float, "degC"]:
    return a + (b - a) * np.exp(-t / tau)


def case_413(a: Annotated[float, "degC"], b: Annotated[float, "degC"], t: Annotated[float, "s"], tau: Annotated[float, "s"]) -> Annotated[float, "degC"]:
    k = np.exp(-t / tau)
    return b * k + a * (1 - k)


def case_414(a: Annotated[float, "degC"], b: Annotated[float, "degC"], n: int) -> Annotated[float, "degC"]:
    return (a * n + b) / (n + 1)


def case_415(a: Annotated[float, "degC"], b: Annotated[float, "degC"], c: Annotated[float, "degC"], d: Annotated[float, "degC"]) -> Annotated[float, "K"]:
    x = a - d
    y = b - c
    return (x - y) / np.log(x / y)


def case_416(t: Annotated[float, "degC"], p: Annotated[float, "W"], r: Annotated[float, "degC/W"]) -> Annotated[float, "degC"]:
    return p * r + t


def case_417(m: Annotated[float, "lb"], c: Annotated[float, "Btu/(lb degF)"], a: Annotated[float, "degF"], b: Annotated[float, "degF"]) -> Annotated[float, "Btu"]:
    return m * c * (a - b)


def case_418(l: Annotated[float, "m"], al: Annotated[float, "1/degC"], t: Annotated[float, "degC"]) -> Annotated[float, "m"]:
    return l * (1 + al * (t - 20))


def case_419(r: Annotated[float, "ohm"], a: Annotated[float, "1/degC"], b: Annotated[float, "1/degC^2"], t: Annotated[float, "degC"]) -> Annotated[float, "ohm"]:
    return r * (1 + a * t + b * t**2)


def case_420(t: Annotated[float, "degC"]) -> Annotated[float, "m/s"]:
    return 331.3 + 0.606 * t


def case_421(t: Annotated[float, "degC"]) -> Annotated[float, "m/s"]:
    return 331.3 * np.sqrt(1 + t / 273.15)


def case_422(t: Annotated[float, "degC"]) -> Annotated[float, "kPa"]:
    return 0.6108 * np.exp(17.27 * t / (237.3 + t))


def case_423(t: Annotated[float, "degC"]) -> Annotated[float, "mmHg"]:
    return 10 ** (8.07131 - 1730.63 / (233.426 + t))


def case_424(t: Annotated[float, "degF"], v: Annotated[float, "mph"]) -> Annotated[float, "degF"]:
    return 35.74 + 0.6215 * t - 35.75 * v**0.16 + 0.4275 * t * v**0.16


def case_425(t: Annotated[float, "degC"], rh: Annotated[float, "%"]) -> Annotated[float, "degC"]:
    return t - (100 - rh) / 5


def case_426(t: Annotated[float, "degC"], h: Annotated[float, "km"]) -> Annotated[float, "degC"]:
    return t - 6.5 * h


def case_427(t: Annotated[float, "degC"], x: Annotated[float, "1"]) -> Annotated[float, "kJ/kg"]:
    return 1.006 * t + x * (2501 + 1.86 * t)


def case_428(t: Annotated[float, "degF"], s: Annotated[float, "mV/degF"]) -> Annotated[float, "mV"]:
    return t * s


def case_429(t: Annotated[float, "degC"], b: Annotated[float, "K"], r: Annotated[float, "ohm"]) -> Annotated[float, "ohm"]:
    return r * np.exp(b * (1 / (t + 273.15) - 1 / 298.15))


def case_430(h: Annotated[float, "degC"], c: Annotated[float, "degC"]) -> Annotated[float, "1"]:
    return (h + KELVIN) / (h - c)


def case_431(t: Annotated[float, "degC"], pr: Annotated[float, "1"]) -> Annotated[float, "degC"]:
    return (t + 273.15) * pr**0.286 - 273.15


def case_432(t: Annotated[float, "degF"]) -> Annotated[float, "delta_degF"]:
    return max(65 - t, 0)


def case_433(t: Annotated[float, "degC"], a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "1"]:
    return (t - a) / (b - a)


def case_434(t: Annotated[float, "degC"], a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return np.clip(t, a, b)


def case_435(a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "K^2"]:
    return (a - b) ** 2


def case_436(t: Annotated[float, "degC"], dt: Annotated[float, "delta_degF"]) -> Annotated[float, "degC"]:
    return t + dt / 1.8


def case_437(t: Annotated[float, "degC"]) -> Annotated[float, "degF"]:
    return (t + 32) * 1.8  # expect: SIL302


def case_438(t: Annotated[float, "degC"]) -> Annotated[float, "degF"]:
    return t * 1.8 - 32  # expect: SIL302


def case_439(t: Annotated[float, "degC"]) -> Annotated[float, "degF"]:
    return t + 32  # expect: SIL102


def case_440(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return t * 5 / 9  # expect: SIL302


def case_441(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return t * 5 / 9 - 32  # expect: SIL302


def case_442(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return (t - 32) * 9 / 5  # expect: SIL102


def case_443(t: Annotated[float, "degF"]) -> Annotated[float, "K"]:
    return t + 273.15  # expect: SIL102


def case_444(t: Annotated[float, "degF"]) -> Annotated[float, "degR"]:
    return t  # expect: SIL302


def case_445(t: Annotated[float, "degF"]) -> Annotated[float, "degR"]:
    return t - 459.67  # expect: SIL302


def case_446(t: Annotated[float, "degF"]) -> Annotated[float, "degR"]:
    return t + 273.15  # expect: SIL302


def case_447(t: Annotated[float, "degR"]) -> Annotated[float, "K"]:
    return t * 1.8  # expect: SIL102


def case_448(t: Annotated[float, "degR"]) -> Annotated[float, "degF"]:
    return t + 459.67  # expect: SIL302


def case_449(t: Annotated[float, "degC"]) -> Annotated[float, "K"]:
    k = t + KELVIN
    return k + sc.zero_Celsius  # expect: SIL302


def case_450(t: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return t - 273.15  # expect: SIL302


def case_451(a: Annotated[float, "degF"], b: Annotated[float, "degF"]) -> Annotated[float, "degF"]:
    return a - b  # expect: SIL301


def case_452(a: Annotated[float, "degF"], b: Annotated[float, "degF"]) -> Annotated[float, "delta_degC"]:
    return a - b  # expect: SIL102


def case_453(a: Annotated[float, "degC"], b: Annotated[float, "degC"], c: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return (a + b + c) / 2  # expect: SIL3


def case_454(a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return a + b / 2  # expect: SIL3


def case_455(a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return 0.7 * a + 0.7 * b  # expect: SIL3


def case_456(a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return (a - b) / 2  # expect: SIL301


def case_457(t: Annotated[np.ndarray, "degC"]) -> Annotated[float, "degC"]:
    return np.std(t)  # expect: SIL301


def case_458(t: Annotated[np.ndarray, "degC"]) -> Annotated[np.ndarray, "degC"]:
    return np.diff(t)  # expect: SIL301


def case_459(t: Annotated[np.ndarray, "degF"]) -> Annotated[float, "delta_degF"]:
    return np.mean(t)  # expect: SIL301


def case_460(dt: Annotated[float, "delta_degC"]) -> Annotated[float, "K"]:
    return dt + sc.zero_Celsius  # expect: SIL301


def case_461(dt: Annotated[float, "delta_degF"]) -> Annotated[float, "delta_degC"]:
    return (dt - 32) / 1.8  # expect: SIL3


def case_462(a: Annotated[float, "degF"], b: Annotated[float, "degF"]) -> None:
    print(a + b)  # expect: SIL301


def case_463(t: Annotated[float, "degC"], dt: Annotated[float, "delta_degF"]) -> Annotated[float, "degC"]:
    return t + dt  # expect: SIL102


def case_464(p: Annotated[float, "W"], r: Annotated[float, "K/W"]) -> Annotated[float, "degC"]:
    return p * r  # expect: SIL3


def case_465(p: Annotated[float, "W"], r: Annotated[float, "degC/W"]) -> Annotated[float, "degC"]:
    return p * r  # expect: SIL3


def case_466(h: Annotated[float, "W/(m^2 degC)"], t: Annotated[float, "degC"]) -> Annotated[float, "W/m^2"]:
    return h * t  # expect: SIL302


def case_467(m: Annotated[float, "lb"], c: Annotated[float, "Btu/(lb degF)"], t: Annotated[float, "degF"]) -> Annotated[float, "Btu"]:
    return m * c * t  # expect: SIL302


def case_468(t: Annotated[float, "degC"]) -> Annotated[float, "J"]:
    return 1.5 * sc.k * t  # expect: SIL302


def case_469(t: Annotated[float, "degC"], p: Annotated[float, "Pa"]) -> Annotated[float, "kg/m^3"]:
    return p / (287.05 * t)  # expect: SIL302


def case_470(t: Annotated[float, "degC"]) -> Annotated[float, "m"]:
    return sc.Wien / t  # expect: SIL302


def case_471(t: Annotated[float, "degC"]) -> Annotated[float, "W/m^2"]:
    return SIGMA * np.power(t, 4)  # expect: SIL302


def case_472(p: Annotated[float, "Pa"], a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "Pa"]:
    return p * b / a  # expect: SIL302


def case_473(a: Annotated[float, "degF"], b: Annotated[float, "degF"]) -> Annotated[float, "1"]:
    return (a - b) / a  # expect: SIL302


def case_474(a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return np.sqrt(a * b)  # expect: SIL302


def case_475(q: Annotated[float, "J"], t: Annotated[float, "degC"]) -> Annotated[float, "J/K"]:
    return q / t  # expect: SIL302


def case_476(a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "1"]:
    return np.log(a / b)  # expect: SIL302


def case_477(a: Annotated[float, "degF"], b: Annotated[float, "degR"]) -> bool:
    return a < b  # expect: SIL302


def case_478(t: Annotated[float, "degC"], ea: Annotated[float, "J/mol"]) -> Annotated[float, "1"]:
    return np.exp(-ea / (R_GAS * (t - 273.15)))  # expect: SIL302
