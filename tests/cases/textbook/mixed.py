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


def case_566(d: Annotated[float, "Gy"], n: Annotated[float, "Gy"]) -> Annotated[float, "Sv"]:
    return 2 * d + 20 * n


def case_567(d: Annotated[float, "Gy"], n: Annotated[float, "Gy"], w: Annotated[float, "1"], v: Annotated[float, "1"]) -> Annotated[float, "Sv"]:
    return w * d + v * n


def case_568(d: Annotated[float, "Gy"]) -> Annotated[float, "Sv"]:
    w_r = 1.0
    return w_r * d


def case_569(d: Annotated[float, "Gy"], h: Annotated[float, "Sv"]) -> Annotated[float, "Sv"]:
    return h + 20 * d


def case_570(d: Annotated[float, "Gy"]) -> Annotated[float, "Sv"]:
    return d * 10


def case_571(p: Annotated[float, "W"], q: Annotated[float, "var"], r: Annotated[float, "ohm"], x: Annotated[float, "ohm"], u: Annotated[float, "V"]) -> Annotated[float, "V"]:
    return p * r / u + q * x / u


def case_572(p: Annotated[float, "W"], q: Annotated[float, "var"], a: Annotated[float, "rad"]) -> Annotated[float, "var"]:
    return q - p * np.tan(a)


def case_573(p: Annotated[float, "W"], q: Annotated[float, "var"], a: Annotated[float, "rad"]) -> Annotated[float, "W"]:
    return p * np.cos(a) + q * np.sin(a)


def case_574(s: Annotated[float, "VA"], p: Annotated[float, "W"], q: Annotated[float, "var"]) -> Annotated[float, "var"]:
    return np.sqrt(s**2 - p**2 - q**2)


def case_575(s: Annotated[float, "VA"], p: Annotated[float, "W"], q: Annotated[float, "var"]) -> bool:
    return p**2 + q**2 <= s**2


def case_576(p: Annotated[float, "W"], q: Annotated[float, "var"]) -> Annotated[float, "1"]:
    return p / np.hypot(p, q)


def case_577(p: Annotated[float, "W"], q: Annotated[float, "var"]) -> Annotated[float, "1"]:
    return 1 / np.sqrt(1 + (q / p) ** 2)


def case_578(p: Annotated[float, "W"], s: Annotated[float, "VA"]) -> Annotated[float, "var"]:
    return s * np.sqrt(1 - (p / s) ** 2)


def case_579(p: Annotated[float, "W"], s: Annotated[float, "VA"]) -> Annotated[float, "rad"]:
    return np.arccos(p / s)


def case_580(p: Annotated[float, "W"], q: Annotated[float, "var"]) -> Annotated[float, "VA"]:
    return np.linalg.norm([p, q])


def case_581(s: Annotated[float, "VA"]) -> Annotated[float, "W"]:
    return s.real


def case_582(s: Annotated[float, "VA"]) -> Annotated[float, "var"]:
    return np.imag(s)


def case_583(s: Annotated[float, "VA"], a: Annotated[float, "rad"]) -> Annotated[float, "W"]:
    return (s * np.exp(1j * a)).real


def case_584(q: Annotated[float, "var"], u: Annotated[float, "V"]) -> Annotated[float, "A"]:
    return q / u


def case_585(f: Annotated[float, "Hz"], c: Annotated[float, "F"], u: Annotated[float, "V"]) -> Annotated[float, "var"]:
    return TAU * f * c * u**2


def case_586(t: Annotated[float, "degC"], h: Annotated[float, "m"]) -> Annotated[float, "degC"]:
    return t - 0.0065 * h


def case_587(t: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return 1.02 * t - 0.3


def case_588(t: Annotated[float, "degC"], g: Annotated[float, "1"], o: Annotated[float, "delta_degC"]) -> Annotated[float, "degC"]:
    return g * t + o


def case_589(t: Annotated[float, "degC"], g: Annotated[float, "W/m^2"], n: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return t + (n - 20) / 800 * g


def case_590(t: Annotated[float, "degC"], rh: Annotated[float, "%"]) -> Annotated[float, "degC"]:
    g = np.log(rh / 100) + 17.62 * t / (243.12 + t)
    return 243.12 * g / (17.62 - g)


def case_591(t: Annotated[float, "degF"], w: Annotated[float, "degF"]) -> Annotated[float, "1"]:
    return 0.4 * (t + w) + 15


def case_592(t: Annotated[float, "degC"], e: Annotated[float, "hPa"]) -> Annotated[float, "degC"]:
    return t + 0.5555 * (e - 10)


def case_593(t: Annotated[float, "degC"]) -> Annotated[float, "J/kg"]:
    return 2.501e6 - 2361 * t


def case_594(t: Annotated[float, "degC"]) -> Annotated[float, "Pa s"]:
    return 2.414e-5 * 10 ** (247.8 / (t + 133.15))


def case_595(t: Annotated[float, "degC"]) -> Annotated[float, "1"]:
    return 2 ** ((t - 25) / 10)


def case_596(t: Annotated[float, "degC"]) -> Annotated[float, "K"]:
    return 273.16 + t


def case_597(t: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return round(t * 2) / 2


def case_598(t: Annotated[float, "degC"]) -> Annotated[float, "mK"]:
    return (t + 273.15) * 1000


def case_599(a: Annotated[float, "degC"], b: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return a / 2 + b / 2


def case_600(a: Annotated[float, "degC"], b: Annotated[float, "degC"], c: Annotated[float, "degC"]) -> Annotated[float, "K/s^2"]:
    return (a - 2 * b + c) / 0.01**2


def case_601(a: Annotated[float, "degC"], b: Annotated[float, "degC"], r: Annotated[float, "K/W"], s: Annotated[float, "K/W"]) -> Annotated[float, "degC"]:
    return (a / r + b / s) / (1 / r + 1 / s)


def case_602(m: Annotated[float, "kg"], c: Annotated[float, "J/(kg K)"], a: Annotated[float, "degC"], q: Annotated[float, "J"]) -> Annotated[float, "degC"]:
    return (m * c * a + q) / (m * c)


def case_603(a: Annotated[float, "degC"], b: Annotated[float, "degC"], fo: Annotated[float, "1"], c: Annotated[float, "degC"]) -> Annotated[float, "degC"]:
    return fo * (a + c) + (1 - 2 * fo) * b


def case_604(a: Annotated[float, "degC"], b: Annotated[float, "degC"], e: Annotated[float, "1"]) -> Annotated[float, "degC"]:
    return ((a + KELVIN) ** 4 * e + (b + KELVIN) ** 4 * (1 - e)) ** 0.25 - KELVIN


def case_605(q: Annotated[float, "ft^3/min"], a: Annotated[float, "degF"], b: Annotated[float, "degF"]) -> Annotated[float, "Btu/h"]:
    return 1.08 * q * (a - b)


def case_606(t: Annotated[float, "degC"], p: Annotated[float, "W"], g: Annotated[float, "%/degC"]) -> Annotated[float, "W"]:
    return p * (1 + g / 100 * (t - 25))


def case_607(u: Annotated[float, "V"]) -> Annotated[float, "degC"]:
    return u * 100


def case_608(u: Annotated[float, "V"]) -> Annotated[float, "degC"]:
    return (u - 0.5) * 100


def case_609(f: Annotated[float, "Hz"], l: Annotated[float, "H"]) -> Annotated[float, "ohm"]:
    return 6.2832 * f * l


def case_610(f: Annotated[float, "Hz"], l: Annotated[float, "H"], c: Annotated[float, "F"]) -> Annotated[float, "ohm"]:
    w = TAU * f
    return w * l - 1 / (w * c)


def case_611(f: Annotated[float, "Hz"], r: Annotated[float, "ohm"], c: Annotated[float, "F"]) -> Annotated[float, "1"]:
    return 1 / np.hypot(1, TAU * f * r * c)


def case_612(q: Annotated[float, "1"], f: Annotated[float, "Hz"]) -> Annotated[float, "s"]:
    return q / (np.pi * f)


def case_613(f: Annotated[float, "Hz"]) -> Annotated[float, "s"]:
    return 0.35 / f


def case_614(f: Annotated[float, "Hz"], z: Annotated[float, "1"]) -> Annotated[float, "1/s"]:
    return z * TAU * f


def case_615(f: Annotated[float, "Hz"], x: Annotated[float, "m"]) -> Annotated[float, "m/s^2"]:
    return (TAU * f) ** 2 * x


def case_616(f: Annotated[float, "Hz"], a: Annotated[float, "m/s^2"]) -> Annotated[float, "mm/s"]:
    return a / (TAU * f) * 1000


def case_617(u: Annotated[float, "V"], l: Annotated[float, "H"], i: Annotated[float, "A"]) -> Annotated[float, "Hz"]:
    return u / (l * i)


def case_618(r: Annotated[float, "ohm"], l: Annotated[float, "H"], f: Annotated[float, "Hz"]) -> Annotated[float, "1"]:
    return 2 * l * f / r


def case_619(e: Annotated[float, "Pa"], i: Annotated[float, "m^4"], mu: Annotated[float, "kg/m"], l: Annotated[float, "m"]) -> Annotated[float, "Hz"]:
    return np.pi / 2 * np.sqrt(e * i / (mu * l**4))


def case_620(c: Annotated[float, "m/s"], a: Annotated[float, "m"], b: Annotated[float, "m"]) -> Annotated[float, "Hz"]:
    return c / 2 * np.sqrt(1 / a**2 + 1 / b**2)


def case_621(c: Annotated[float, "m/s"], a: Annotated[float, "m"], b: Annotated[float, "m"]) -> Annotated[float, "Hz"]:
    return np.sqrt((c / (2 * a)) ** 2 + (c / (2 * b)) ** 2)


def case_622(a: Annotated[float, "Hz"], b: Annotated[float, "Hz"]) -> Annotated[float, "Hz"]:
    return np.sqrt(a * b)


def case_623(a: Annotated[float, "Hz/s"]) -> Annotated[float, "Hz"]:
    return np.sqrt(a)


def case_624(d: Annotated[float, "mm"]) -> Annotated[float, "Hz"]:
    return 15.76 / np.sqrt(d)


def case_625(n: Annotated[float, "rpm"], v: Annotated[float, "L"]) -> Annotated[float, "L/s"]:
    return v * n / 120


def case_626(n: Annotated[float, "rpm"], p: Annotated[float, "bar"], v: Annotated[float, "L"]) -> Annotated[float, "kW"]:
    return p * v * n / 1200


def case_627(n: Annotated[float, "rpm"], z: Annotated[float, "1"], fz: Annotated[float, "mm"]) -> Annotated[float, "mm/min"]:
    return n * z * fz


def case_628(n: Annotated[float, "rpm"], p: Annotated[float, "mm/rev"]) -> Annotated[float, "mm/s"]:
    return n * p / 60


def case_629(n: Annotated[float, "rpm"], f: Annotated[float, "Hz"], p: Annotated[float, "1"]) -> Annotated[float, "1"]:
    return 1 - n * p / (120 * f)


def case_630(f: Annotated[float, "Hz"], t: Annotated[float, "s"]) -> Annotated[float, "rad"]:
    return TAU * ((f * t) % 1)


def case_631(lon: Annotated[float, "deg"]) -> Annotated[float, "h"]:
    return lon / 15


def case_632(t: Annotated[float, "h"]) -> Annotated[float, "deg"]:
    return 15 * (t - 12)


def case_633(n: Annotated[float, "d"]) -> Annotated[float, "deg"]:
    return 23.45 * np.sin(np.radians(360 / 365 * (284 + n)))


def case_634(t: Annotated[float, "h"]) -> Annotated[float, "1"]:
    return np.sin(TAU * t / 24)


def case_635(lat: Annotated[float, "deg"], d: Annotated[float, "deg"]) -> Annotated[float, "km"]:
    return 111.32 * d * np.cos(np.radians(lat))


def case_636(d: Annotated[float, "deg"]) -> Annotated[float, "nmi"]:
    return d * 60


def case_637(a: Annotated[float, "deg"]) -> Annotated[float, "%"]:
    return 100 * np.tan(a * DEG)


def case_638(a: Annotated[float, "deg"], r: Annotated[float, "m"]) -> Annotated[float, "m^2"]:
    return a / 360 * np.pi * r**2


def case_639(a: Annotated[float, "rad"]) -> Annotated[float, "sr"]:
    return np.pi * a**2


def case_640(v: Annotated[float, "m/s"]) -> Annotated[float, "km/h"]:
    return v * 18 / 5


def case_641(v: Annotated[float, "mph"]) -> Annotated[float, "ft/s"]:
    return v * 22 / 15


def case_642(r: Annotated[float, "m"]) -> Annotated[float, "m^2"]:
    return 22 / 7 * r**2


def case_643(d: Annotated[float, "in"]) -> Annotated[float, "mm^2"]:
    return 0.7854 * (25.4 * d) ** 2


def case_644(d: Annotated[float, "mm"]) -> Annotated[float, "m^2"]:
    return 7.854e-7 * d**2


def case_645(d: Annotated[float, "mm"], l: Annotated[float, "m"]) -> Annotated[float, "kg"]:
    return d**2 * l / 162


def case_646(q: Annotated[float, "L/min"], p: Annotated[float, "bar"]) -> Annotated[float, "kW"]:
    return q * p / 600


def case_647(q: Annotated[float, "m^3/h"], h: Annotated[float, "m"]) -> Annotated[float, "kW"]:
    return q * h / 367


def case_648(x: Annotated[float, "m"]) -> Annotated[float, "m"]:
    return 0.3 * x


def case_649(x: Annotated[float, "kg"]) -> Annotated[float, "kg"]:
    return 2.2 * x


def case_650(x: Annotated[float, "s"]) -> Annotated[float, "s"]:
    return 1.6 * x


def case_651(x: Annotated[float, "W"]) -> Annotated[float, "W"]:
    return 0.75 * x


def case_652(x: Annotated[float, "m"]) -> Annotated[float, "m"]:
    return 0.305 * x


def case_653(p: Annotated[float, "W"]) -> Annotated[float, "W"]:
    return 0.01 * p


def case_654(v: Annotated[float, "m/s"]) -> Annotated[float, "m/s"]:
    return 100 * v


def case_655(h: Annotated[float, "mm"]) -> Annotated[float, "mm"]:
    return 2.5 * h


def case_656(m: Annotated[float, "kg"], v: Annotated[float, "m/s"]) -> Annotated[float, "J"]:
    return 0.981 * m * v**2


def case_657(x: Annotated[float, "m"], y: Annotated[float, "m"]) -> Annotated[float, "m"]:
    return x + 0.001 * y


def case_658(f: Annotated[float, "cd/m^2"]) -> Annotated[float, "lx"]:
    return np.pi * f


def case_659(a: Annotated[float, "dBm"], b: Annotated[float, "dBm"]) -> Annotated[float, "dBm"]:
    return 3 * a - 2 * b


def case_660(a: Annotated[float, "dBm"], b: Annotated[float, "dBm"]) -> Annotated[float, "dBm"]:
    return 2 * a - b


def case_661(p: Annotated[float, "dBm"], r: Annotated[float, "ohm"]) -> Annotated[float, "V"]:
    return np.sqrt(r * 10 ** (p / 10) / 1000)


def case_662(u: Annotated[float, "V"]) -> Annotated[float, "dBm"]:
    return 10 * np.log10(u**2 / 50 * 1000)


def case_663(p: Annotated[float, "dBm"]) -> Annotated[float, "dBuV"]:
    return p + 107


def case_664(u: Annotated[float, "V"]) -> Annotated[float, "dBV"]:
    return 20 * np.log10(u)


def case_665(a: Annotated[float, "dB"], b: Annotated[float, "dB"]) -> Annotated[float, "dB"]:
    return np.hypot(a, b)


def case_666(a: Annotated[float, "dB"], b: Annotated[float, "dB"]) -> Annotated[float, "1"]:
    return a / b


def case_667(g: Annotated[float, "dB"]) -> Annotated[float, "1"]:
    return np.exp(g / 8.686)


def case_668(g: Annotated[float, "dB"]) -> Annotated[float, "1"]:
    return np.exp(g * np.log(10) / 10)


def case_669(l: Annotated[float, "m"], g: Annotated[float, "m/s^2"]) -> Annotated[float, "Hz"]:
    return np.sqrt(g / l)  # expect: SIL201


def case_670(x: Annotated[float, "ft"]) -> Annotated[float, "m"]:
    y = x * 0.3048
    return y * 0.3048  # expect: SIL102


def case_671(a: Annotated[float, "deg"]) -> Annotated[float, "rad"]:
    y = a * math.pi / 180
    return y * math.pi / 180  # expect: SIL102


def case_672(i: Annotated[float, "A"], r: Annotated[float, "m"]) -> Annotated[float, "T"]:
    return 1.2566e-6 * i * r  # expect: SIL101


def case_673(i: Annotated[float, "A"], r: Annotated[float, "m"]) -> Annotated[float, "T"]:
    return sc.mu_0 * i * r  # expect: SIL101


def case_674(t: Annotated[float, "degC"]) -> Annotated[float, "V"]:
    return sc.k * t / sc.e  # expect: SIL302


def case_675(t: Annotated[float, "degC"]) -> Annotated[float, "eV"]:
    return sc.k * t / sc.e  # expect: SIL302


def case_676(t: Annotated[float, "degC"], q: Annotated[float, "C"]) -> Annotated[float, "V"]:
    return sc.k * t / q  # expect: SIL302


def case_677(t: Annotated[float, "degC"], u: Annotated[float, "V"]) -> Annotated[float, "1"]:
    return np.exp(sc.e * u / (sc.k * t))  # expect: SIL302


def case_678(t: Annotated[float, "degC"], k: Annotated[float, "J/K"], q: Annotated[float, "C"]) -> Annotated[float, "V"]:
    return k * t / q  # expect: SIL302


def case_679(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return (t + 459.67) * 5 / 9  # expect: SIL302


def case_680(t: Annotated[float, "K"]) -> Annotated[float, "degF"]:
    return (t - 273.15) * 1.8  # expect: SIL302


def case_681(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return (t + 32) * 5 / 9  # expect: SIL302


def case_682(t: Annotated[float, "degC"]) -> Annotated[float, "degF"]:
    return t * 1.8 + 23  # expect: SIL302


def case_683(t: Annotated[float, "degF"]) -> Annotated[float, "degC"]:
    return (t - 32)  # expect: SIL102


def case_684(p: Annotated[float, "W"], q: Annotated[float, "var"]) -> Annotated[float, "kvar"]:
    return np.hypot(p, q)  # expect: SIL102
