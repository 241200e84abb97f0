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


def case_179(n: Annotated[float, "rpm"]) -> Annotated[float, "rad/s"]:
    return RPM * n


def case_180(w: Annotated[float, "rad/s"]) -> Annotated[float, "rpm"]:
    return 9.549 * w


def case_181(w: Annotated[float, "rad/s"]) -> Annotated[float, "rpm"]:
    return 60 * w / TAU


def case_182(w: Annotated[float, "rad/s"]) -> Annotated[float, "Hz"]:
    return 0.159 * w


def case_183(w: Annotated[float, "rad/s"]) -> Annotated[float, "Hz"]:
    return 0.5 * w / np.pi


def case_184(w: Annotated[float, "rad/s"]) -> Annotated[float, "kHz"]:
    return w / 2 / sc.pi / 1e3


def case_185(n: Annotated[float, "rpm"]) -> Annotated[float, "deg/s"]:
    return 6 * n


def case_186(n: Annotated[float, "rpm"]) -> Annotated[float, "rad/s"]:
    return np.radians(n * 6)


def case_187(n: Annotated[float, "rpm"], d: Annotated[float, "mm"]) -> Annotated[float, "m/min"]:
    return np.pi * d * n / 1000


def case_188(n: Annotated[float, "rpm"], r: Annotated[float, "m"]) -> Annotated[float, "m/s"]:
    return 2 * np.pi * r * n / 60


def case_189(v: Annotated[float, "km/h"], d: Annotated[float, "m"]) -> Annotated[float, "rpm"]:
    return v / 3.6 / (np.pi * d) * 60


def case_190(n: Annotated[float, "rpm"], r: Annotated[float, "cm"]) -> Annotated[float, "1"]:
    return 1.118e-5 * r * n**2


def case_191(f: Annotated[float, "Hz"], m: Annotated[float, "kg"]) -> Annotated[float, "N/m"]:
    return 4 * np.pi**2 * f**2 * m


def case_192(f: Annotated[float, "MHz"], c: Annotated[float, "pF"]) -> Annotated[float, "uH"]:
    return 25330 / (f**2 * c)


def case_193(f: Annotated[float, "Hz"], c: Annotated[float, "F"]) -> Annotated[float, "H"]:
    return 1 / ((TAU * f) ** 2 * c)


def case_194(r: Annotated[float, "kΩ"], c: Annotated[float, "nF"]) -> Annotated[float, "kHz"]:
    return 1e3 / (2 * np.pi * r * c)


def case_195(r: Annotated[float, "ohm"], c: Annotated[float, "F"]) -> Annotated[float, "Hz"]:
    return 1.44 / (r * c)


def case_196(r: Annotated[float, "ohm"], l: Annotated[float, "H"], f: Annotated[float, "Hz"]) -> Annotated[float, "ohm"]:
    w = 2 * np.pi * f
    return np.abs(r + 1j * w * l)


def case_197(r: Annotated[float, "ohm"], l: Annotated[float, "H"], c: Annotated[float, "F"]) -> Annotated[float, "1"]:
    return np.sqrt(l / c) / r


def case_198(rho: Annotated[float, "ohm m"], f: Annotated[float, "Hz"], mu: Annotated[float, "H/m"]) -> Annotated[float, "m"]:
    return np.sqrt(rho / (np.pi * f * mu))


def case_199(f: Annotated[float, "Hz"], n: Annotated[float, "1"], phi: Annotated[float, "Wb"]) -> Annotated[float, "V"]:
    return 4.44 * f * n * phi


def case_200(c: Annotated[float, "F"], u: Annotated[float, "V"], f: Annotated[float, "Hz"]) -> Annotated[float, "W"]:
    return c * u**2 * f


def case_201(i: Annotated[float, "A"], f: Annotated[float, "Hz"], c: Annotated[float, "F"]) -> Annotated[float, "V"]:
    return i / (f * c)


def case_202(lam: Annotated[float, "nm"]) -> Annotated[float, "rad/m"]:
    return 2 * np.pi / (lam * 1e-9)


def case_203(w: Annotated[float, "rad/s"], k: Annotated[float, "rad/m"]) -> Annotated[float, "m/s"]:
    return w / k


def case_204(k: Annotated[float, "rad/m"], h: Annotated[float, "m"]) -> Annotated[float, "rad/s"]:
    return np.sqrt(sc.g * k * np.tanh(k * h))


def case_205(b: Annotated[float, "T"]) -> Annotated[float, "Hz"]:
    return sc.e * b / (2 * np.pi * sc.m_e)


def case_206(f: Annotated[float, "Hz"], t: Annotated[np.ndarray, "s"], p: Annotated[float, "deg"]) -> Annotated[np.ndarray, "1"]:
    return np.cos(t * f * TAU + p * DEG)


def case_207(f: Annotated[float, "Hz"], t: Annotated[float, "s"]) -> Annotated[float, "deg"]:
    return 360 * f * t


def case_208(f: Annotated[float, "Hz"], k: Annotated[float, "Hz/s"], t: Annotated[float, "s"]) -> Annotated[float, "1"]:
    return np.sin(2 * np.pi * (f * t + 0.5 * k * t**2))


def case_209(f: Annotated[float, "Hz"], t: Annotated[float, "s"]) -> Annotated[float, "1"]:
    return np.sinc(f * t)


def case_210(f: Annotated[float, "Hz"], fs: Annotated[float, "Hz"]) -> Annotated[float, "1"]:
    return np.exp(-2 * np.pi * f / fs)


def case_211(z: Annotated[float, "1"], w: Annotated[float, "rad/s"], t: Annotated[float, "s"]) -> Annotated[float, "1"]:
    return np.exp(-z * w * t)


def case_212(w: Annotated[float, "rad/s"]) -> Annotated[float, "Hz"]:
    return w * 0.1591549


def case_213(a: Annotated[float, "deg/s^2"]) -> Annotated[float, "rad/s^2"]:
    return np.deg2rad(a)


def case_214(a: Annotated[float, "mrad"], d: Annotated[float, "km"]) -> Annotated[float, "m"]:
    return a * d


def case_215(a: Annotated[float, "deg"]) -> Annotated[float, "deg"]:
    return (a + 180) % 360 - 180


def case_216(a: Annotated[float, "rad"]) -> Annotated[float, "rad"]:
    return (a + np.pi) % (2 * np.pi) - np.pi


def case_217(l: Annotated[float, "m"], a: Annotated[float, "rad"]) -> Annotated[float, "rad"]:
    return np.sin(a) * 2


def case_218(lam: Annotated[float, "nm"], d: Annotated[float, "mm"]) -> Annotated[float, "arcsec"]:
    return 1.22 * lam * 1e-9 / (d * 1e-3) * 206265


def case_219(t: Annotated[float, "N"], mu: Annotated[float, "kg/m"], l: Annotated[float, "m"]) -> Annotated[float, "Hz"]:
    return np.sqrt(t / mu) / (2 * l)


def case_220(t: Annotated[float, "s"]) -> Annotated[float, "rad/s"]:
    return 1 / t


def case_221(l: Annotated[float, "m"]) -> Annotated[float, "s"]:
    return np.sqrt(l / sc.g)


def case_222(f: Annotated[float, "Hz"], r: Annotated[float, "m"]) -> Annotated[float, "m/s"]:
    return f * r


def case_223(n: Annotated[float, "rpm"]) -> Annotated[float, "rad/s"]:
    return n / RPM  # expect: SIL102


def case_224(n: Annotated[float, "rpm"]) -> Annotated[float, "rad/s"]:
    return TAU * n  # expect: SIL102


def case_225(w: Annotated[float, "rad/s"]) -> Annotated[float, "rpm"]:
    return w * 60  # expect: SIL201


def case_226(f: Annotated[float, "kHz"]) -> Annotated[float, "rad/s"]:
    return f * 1e3  # expect: SIL201


def case_227(w: Annotated[float, "krad/s"]) -> Annotated[float, "kHz"]:
    return w  # expect: SIL201


def case_228(w: Annotated[float, "rad/s"]) -> Annotated[float, "Hz"]:
    return TAU * w  # expect: SIL201


def case_229(w: Annotated[float, "rad/s"]) -> Annotated[float, "Hz"]:
    return w / 2 * np.pi  # expect: SIL201


def case_230(f: Annotated[float, "Hz"]) -> Annotated[float, "Hz"]:
    return f / (2 * sc.pi)  # expect: SIL201


def case_231(f: Annotated[float, "Hz"], w: Annotated[float, "rad/s"]) -> Annotated[float, "Hz"]:
    return np.minimum(f, w)  # expect: SIL201


def case_232(f: Annotated[float, "Hz"], w: Annotated[float, "rad/s"]) -> Annotated[float, "Hz^2"]:
    return f**2 - w**2  # expect: SIL201


def case_233(f: Annotated[float, "Hz"], c: Annotated[float, "F"]) -> Annotated[float, "ohm"]:
    return 1 / (c * f)  # expect: SIL201


def case_234(f: Annotated[float, "Hz"], c: Annotated[float, "F"]) -> Annotated[float, "S"]:
    return c * f  # expect: SIL201


def case_235(f: Annotated[float, "Hz"], c: Annotated[float, "F"]) -> Annotated[float, "H"]:
    return 1 / (f**2 * c)  # expect: SIL201


def case_236(r: Annotated[float, "ohm"], l: Annotated[float, "H"]) -> Annotated[float, "Hz"]:
    return r / l  # expect: SIL201


def case_237(r: Annotated[float, "kΩ"], c: Annotated[float, "uF"]) -> Annotated[float, "kHz"]:
    tau = r * c
    return 1 / tau  # expect: SIL201


def case_238(r: Annotated[float, "ohm"], f: Annotated[float, "Hz"]) -> Annotated[float, "F"]:
    return 1 / (r * f)  # expect: SIL201


def case_239(r: Annotated[float, "ohm"], l: Annotated[float, "H"], f: Annotated[float, "Hz"]) -> Annotated[float, "ohm"]:
    return np.hypot(r, f * l)  # expect: SIL201


def case_240(r: Annotated[float, "ohm"], l: Annotated[float, "H"], f: Annotated[float, "Hz"]) -> Annotated[float, "ohm"]:
    return r + 1j * f * l  # expect: SIL201


def case_241(l: Annotated[float, "H"], c: Annotated[float, "F"]) -> Annotated[float, "Hz"]:
    return (l * c) ** -0.5  # expect: SIL201


def case_242(k: Annotated[float, "N m/rad"], j: Annotated[float, "kg m^2"]) -> Annotated[float, "Hz"]:
    return np.sqrt(k / j)  # expect: SIL201


def case_243(k: Annotated[float, "N/m"], m: Annotated[float, "kg"]) -> Annotated[float, "Hz"]:
    w = np.sqrt(k / m)
    return w  # expect: SIL201


def case_244(f: Annotated[float, "Hz"], t: Annotated[np.ndarray, "s"], p: Annotated[float, "rad"]) -> Annotated[np.ndarray, "1"]:
    return np.cos(f * t + p)  # expect: SIL201


def case_245(f: Annotated[float, "Hz"], t: Annotated[np.ndarray, "s"]) -> complex:
    return np.exp(-1j * t * f)  # expect: SIL201


def case_246(f: Annotated[float, "kHz"], t: Annotated[float, "s"]) -> Annotated[float, "1"]:
    return np.sin(TAU * f * t)  # expect: SIL102


def case_247(w: Annotated[float, "rad/s"], t: Annotated[float, "s"]) -> complex:
    return np.exp(2j * np.pi * w * t)  # expect: SIL201


def case_248(f: Annotated[float, "Hz"], t: Annotated[float, "s"]) -> Annotated[float, "rad"]:
    return f * t  # expect: SIL201


def case_249(n: Annotated[float, "rev"]) -> Annotated[float, "rad"]:
    return n  # expect: SIL201


def case_250(j: Annotated[float, "kg m^2"], n: Annotated[float, "rpm"]) -> Annotated[float, "J"]:
    return j * (n / 60) ** 2 / 2  # expect: SIL201


def case_251(f: Annotated[float, "Hz"]) -> Annotated[float, "J"]:
    return sc.hbar * f  # expect: SIL201


def case_252(w: Annotated[float, "rad/s"], t: Annotated[float, "s"], p: Annotated[float, "deg"]) -> Annotated[float, "1"]:
    return np.sin(w * t + p)  # expect: SIL102


def case_253(a: Annotated[float, "deg"]) -> Annotated[float, "1"]:
    return np.tan(a / 2)  # expect: SIL102


def case_254(a: Annotated[float, "deg"]) -> Annotated[float, "1"]:
    return np.cos(a / DEG)  # expect: SIL102


def case_255(a: Annotated[float, "deg"]) -> Annotated[float, "1"]:
    return np.cos(np.radians(a) * DEG)  # expect: SIL102


def case_256(a: Annotated[float, "deg"]) -> Annotated[float, "deg"]:
    return np.rad2deg(a)  # expect: SIL102


def case_257(a: Annotated[float, "deg"]) -> complex:
    return cmath.exp(1j * a)  # expect: SIL102


def case_258(a: Annotated[float, "mrad"]) -> Annotated[float, "1"]:
    return np.sin(a)  # expect: SIL102


def case_259(x: Annotated[float, "1"]) -> Annotated[float, "deg"]:
    return np.arcsin(x)  # expect: SIL102


def case_260(w: Annotated[float, "deg/s"], r: Annotated[float, "m"]) -> Annotated[float, "m/s"]:
    return r * w  # expect: SIL102


def case_261(a: Annotated[float, "rad"]) -> Annotated[float, "rad"]:
    return a * sc.degree  # expect: SIL102


def case_262(x: Annotated[float, "m"], y: Annotated[float, "m"]) -> Annotated[float, "1"]:
    return y ** x  # expect: SIL101
