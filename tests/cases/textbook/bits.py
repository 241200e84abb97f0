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


def case_92(n: Annotated[float, "B"]) -> Annotated[float, "bit"]:
    return n * 8


def case_93(n: Annotated[float, "bit"]) -> Annotated[float, "B"]:
    return (n + 7) // 8


def case_94(n: Annotated[float, "B"]) -> Annotated[float, "bit"]:
    return n << 3


def case_95(n: Annotated[float, "GiB"]) -> Annotated[float, "B"]:
    return n * 1024**3


def case_96(n: Annotated[float, "B"]) -> Annotated[float, "KiB"]:
    return n >> 10


def case_97(n: Annotated[float, "B"]) -> Annotated[float, "GiB"]:
    return n / (1 << 30)


def case_98(n: Annotated[float, "B"], t: Annotated[float, "ms"]) -> Annotated[float, "Mbit/s"]:
    return n * 8 / t / 1000


def case_99(x: Annotated[np.ndarray, "V"], r: Annotated[float, "bit/s"]) -> Annotated[float, "s"]:
    return len(x) / r


def case_100(x: Annotated[np.ndarray, "V"], r: Annotated[float, "B/s"]) -> Annotated[float, "s"]:
    return x.size / r


def case_101(x: Annotated[np.ndarray, "V"], fs: Annotated[float, "Hz"]) -> Annotated[float, "s"]:
    return x.shape[0] / fs


def case_102(fs: Annotated[float, "kHz"], d: Annotated[float, "bit"], ch: Annotated[float, "1"]) -> Annotated[float, "kbit/s"]:
    return fs * d * ch


def case_103(n: Annotated[float, "bit"], u: Annotated[float, "V"]) -> Annotated[float, "V"]:
    return u / 2**n


def case_104(n: Annotated[float, "1"]) -> Annotated[float, "s"]:
    return n * 20


def case_105(n: Annotated[float, "B"]) -> Annotated[float, "bit"]:
    return n / 8  # expect: SIL102


def case_106(n: Annotated[float, "bit"]) -> Annotated[float, "B"]:
    return n  # expect: SIL102


def case_107(n: Annotated[float, "GiB"]) -> Annotated[float, "GB"]:
    return n  # expect: SIL102


def case_108(n: Annotated[float, "kB"]) -> Annotated[float, "B"]:
    return n * 1024  # expect: SIL102


def case_109(n: Annotated[float, "KiB"]) -> Annotated[float, "B"]:
    return n * 1000  # expect: SIL102


def case_110(n: Annotated[float, "B"], t: Annotated[float, "s"]) -> Annotated[float, "Mbit/s"]:
    return n / t / 1e6  # expect: SIL102


def case_111(n: Annotated[float, "B"], t: Annotated[float, "s"]) -> Annotated[float, "kbit/s"]:
    return n * 8 / t  # expect: SIL102


def case_112(x: Annotated[np.ndarray, "V"], fs: Annotated[float, "Hz"]) -> Annotated[float, "s"]:
    return len(x) * fs  # expect: SIL101


def case_113(x: Annotated[np.ndarray, "V"], fs: Annotated[float, "kHz"]) -> Annotated[float, "s"]:
    return len(x) / fs  # expect: SIL102


def case_114(n: Annotated[float, "B"], r: Annotated[float, "bit/s"]) -> Annotated[float, "s"]:
    return r / n  # expect: SIL101
