"""Jacketed batch reactor: fit the kinetics, then check for a runaway."""
from typing import Annotated, NamedTuple

import numpy as np
from scipy.integrate import odeint
from scipy.interpolate import interp1d
from scipy.optimize import curve_fit

R_GAS: Annotated[float, "J/(mol*K)"] = 8.314
T_REF: Annotated[float, "K"] = 333.15
ZERO_C = 273.15


class Kinetics(NamedTuple):
    k_ref: Annotated[float, "1/s"]
    activation: Annotated[float, "kJ/mol"]


class Batch(NamedTuple):
    volume: Annotated[float, "L"]
    charge: Annotated[float, "mol/L"]
    heat_release: Annotated[float, "kJ/mol"]
    heat_capacity: Annotated[float, "J/K"]
    ua: Annotated[float, "W/K"]
    jacket: Annotated[float, "degC"]


def arrhenius(
    temp: Annotated[float, "K"], k_ref: Annotated[float, "1/s"], ea: Annotated[float, "kJ/mol"]
) -> Annotated[float, "1/s"]:
    return k_ref * np.exp(-ea * 1e3 / R_GAS * (1 / temp - 1 / T_REF))


def fit(temps: Annotated[np.ndarray, "degC"], half_lives: Annotated[np.ndarray, "min"]) -> Kinetics:
    rates = np.log(2) / (half_lives * 60)
    (k_ref, ea), _ = curve_fit(arrhenius, temps + ZERO_C, rates, p0=(3e-4, 60.0))
    return Kinetics(k_ref, ea)


def balances(y, t, batch: Batch, kin: Kinetics):
    conc, temp = y  # mol/L, K
    rate = arrhenius(temp, kin.k_ref, kin.activation) * conc
    released_w = rate * batch.volume * batch.heat_release * 1000
    removed_w = batch.ua * (temp - (batch.jacket + ZERO_C))
    return np.array([-rate, (released_w - removed_w) / batch.heat_capacity])


def rk4(f, y, t, h, *args):
    k1 = f(y, t, *args)
    k2 = f(y + h / 2 * k1, t + h / 2, *args)
    k3 = f(y + h / 2 * k2, t + h / 2, *args)
    k4 = f(y + h * k3, t + h, *args)
    return y + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)


def peak_temperature(batch: Batch, kin: Kinetics, hours: float) -> Annotated[float, "degC"]:
    step_s = 2.0
    y = np.array([batch.charge, batch.jacket + ZERO_C])
    hottest = y[1]
    for i in range(int(hours * 3600 / step_s)):
        y = rk4(balances, y, i * step_s, step_s, batch, kin)
        hottest = max(hottest, y[1])
    return hottest - ZERO_C


def time_to_convert(
    batch: Batch, kin: Kinetics, fraction: float, horizon: Annotated[float, "s"] = 14400.0
) -> Annotated[float, "min"]:
    times = np.linspace(0.0, horizon, 400)
    y0 = [batch.charge, ZERO_C + batch.jacket]
    path = odeint(balances, y0, times, args=(batch, kin))
    when = interp1d(1 - path[:, 0] / batch.charge, times)
    return float(when(fraction)) / 60


def adiabatic_rise(batch: Batch) -> Annotated[float, "K"]:
    total_kj = batch.charge * batch.volume * batch.heat_release
    return 1000 * total_kj / batch.heat_capacity


if __name__ == "__main__":
    kinetics = fit(np.array([40.0, 50.0, 60.0, 70.0]), np.array([160.0, 78.0, 39.0, 20.5]))
    run = Batch(500.0, 1.8, 62.0, 2.0e6, 2400.0, 58.0)
    print(f"peak {peak_temperature(run, kinetics, 3.0):.1f} degC")
    print(f"90 % after {time_to_convert(run, kinetics, 0.9):.0f} min")
    print(f"adiabatic rise {adiabatic_rise(run):.0f} K")
