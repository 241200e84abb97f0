"""Integrators written by hand, and the ways in which programs hand a function to a solver."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated, Callable

import numpy as np
from scipy import integrate, interpolate, optimize, stats

Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]
Speed = Annotated[float, "m/s"]
Gravity = Annotated[float, "m/s^2"]
Mass = Annotated[float, "kg"]
Stiffness = Annotated[float, "N/m"]
Celsius = Annotated[float, "degC"]
Times = Annotated[np.ndarray, "s"]
Heights = Annotated[np.ndarray, "m"]
Speeds = Annotated[np.ndarray, "m/s"]
Temperatures = Annotated[np.ndarray, "degC"]


def runge_kutta(f, t, y, dt):
    k1 = f(t, y)
    k2 = f(t + dt / 2, y + dt / 2 * k1)
    k3 = f(t + dt / 2, y + dt / 2 * k2)
    k4 = f(t + dt, y + dt * k3)
    return y + dt / 6 * (k1 + 2 * k2 + 2 * k3 + k4)


def swing(x: Metres, k: Stiffness, m: Mass, dt: Seconds, steps: int) -> tuple[Heights, Speeds]:
    def rates(t, y):
        return np.array([y[1], -k / m * y[0]])

    history = np.zeros((steps, 2))
    y = np.array([x, 0.0])
    for i in range(steps):
        y = runge_kutta(rates, i * dt, y, dt)
        history[i] = y
    return history[:, 0], history[:, 1]


def swing_without_its_mass(x: Metres, v: Speed, k: Stiffness, dt: Seconds):
    def rates(t, y):
        return np.array([y[1], -k * y[0]])

    return runge_kutta(rates, 0.0, np.array([x, v]), dt)  # expect: SIL101


def rows_from_rows(x: Metres, k: Stiffness, m: Mass, dt: Seconds, steps: int) -> Heights:
    y = np.zeros((steps, 2))
    y[0] = [x, 0.0]
    for i in range(steps - 1):
        y[i + 1] = y[i] + dt * np.array([y[i, 1], -k / m * y[i, 0]])
    return y[:, 1]  # expect: SIL101


def rows_in_a_list(x: Metres, v: Speed, g: Gravity, dt: Seconds) -> Heights:
    rows = [(0.0, x, v)]
    for n in range(100):
        x, v = x + v * dt, v - g * dt
        rows.append((n * dt, x, v))
    t, heights, speeds = np.array(rows).T
    return speeds  # expect: SIL101


def spring(t, y, k, m):
    x, v = y
    return [v, -k * x / m]


def by_args(x: Metres, k: Stiffness, m: Mass, end: Seconds) -> Heights:
    return integrate.solve_ivp(spring, (0, end), [x, 0.0], args=(k, m)).y[1]  # expect: SIL101


def args_swapped(x: Metres, v: Speed, k: Stiffness, m: Mass, end: Seconds):
    return integrate.solve_ivp(spring, (0, end), [x, v], args=(m, k))  # expect: SIL101


def by_partial(x: Metres, k: Stiffness, m: Mass, times: Times) -> Speeds:
    rates = partial(spring, k=k, m=m)
    return integrate.odeint(rates, [x, 0], times, tfirst=True)[:, 1]


def limits_are_mere_numbers(x: Metres, v: Speed, k: Stiffness, m: Mass) -> Annotated[float, "ms"]:
    return integrate.solve_ivp(spring, (0, 10), [x, v], args=(k, m)).t[-1]  # expect: SIL102


def written_for_one_call(t, y, k):
    return [y[1], -k * y[0]]  # expect: SIL101


def its_call(x: Metres, v: Speed, k: Stiffness, end: Seconds):
    return integrate.solve_ivp(written_for_one_call, (0, end), [x, v], args=(k,))


def from_rest(g: Gravity, end: Seconds) -> Annotated[float, "km"]:
    def rates(t, y):
        dy = np.zeros_like(y)
        dy[0] = y[1]
        dy[1] = g
        return dy

    solution = integrate.solve_ivp(rates, (0, end), np.zeros(2), dense_output=True)
    return solution.sol(end)[0]  # expect: SIL102


def fault_on_a_branch(h: Metres, v: Speed, g: Gravity, end: Seconds, floor: Annotated[float, "km"]):
    def rates(t, y):
        if t > end / 2:
            return [y[1], g * t]  # expect: SIL101
        return [y[1], -g]

    def landed(t, y):
        return y[0] - floor  # expect: SIL102

    return integrate.solve_ivp(rates, (0, end), [h, v], events=[landed])


def step_in_another_scale(h: Metres, v: Speed, end: Seconds, step: Annotated[float, "ms"]):
    return integrate.solve_ivp(lambda t, y: [v], (0, end), [h], max_step=step)  # expect: SIL102


def orbit(r: Heights, v: Speeds, mu: Annotated[float, "m^3/s^2"], end: Seconds) -> Heights:
    def rates(t, y):
        return np.concatenate([y[3:], -mu * y[:3] / np.linalg.norm(y[:3]) ** 3])

    def unnormalised(t, y):
        return np.concatenate([y[3:], -mu * y[:3] / np.linalg.norm(y[:3]) ** 2])  # expect: SIL101

    integrate.solve_ivp(unnormalised, (0, end), np.concatenate([r, v]))
    return integrate.solve_ivp(rates, (0, end), np.concatenate([r, v])).y[:3]


@dataclass
class Tank:
    ambient: Celsius
    constant: Annotated[float, "min"]

    def rates(self, t, y):
        return (self.ambient - y) / (self.constant * 60)

    def cooled(self, start: Celsius, times: Times) -> Temperatures:
        return integrate.solve_ivp(self.rates, (times[0], times[-1]), [start], t_eval=times).y[0]

    def in_kelvin(self, start: Celsius, end: Seconds) -> Annotated[np.ndarray, "K"]:
        return integrate.solve_ivp(self.rates, (0, end), [start]).y[0]  # expect: SIL302


def declared_rate(t: Annotated[float, "h"], level: Metres) -> Annotated[float, "m/h"]:
    return -level / (t + 1)


def declared_callback(level: Metres, end: Seconds):
    integrate.solve_ivp(declared_rate, (0, 24), [level])
    integrate.solve_ivp(declared_rate, (0, end / 3600), [level])
    return integrate.solve_ivp(declared_rate, (0, end), [level])  # expect: SIL102


def without_dimensions(x: Metres, scale: Metres, end: Seconds, period: Seconds):
    return integrate.solve_ivp(lambda t, y: [y[1], -y[0]], (0, end / period), [x / scale, 0])


def linear_model(x: Metres, v: Speed, a, b, u: Annotated[float, "N"], end: Seconds):
    return integrate.solve_ivp(lambda t, y: a @ y + b * u, (0, end), [x, v])


def heat(low: Celsius, high: Celsius, c: Annotated[float, "J/K"]) -> Annotated[float, "J"]:
    return integrate.quad(lambda t: c, low, high)[0]


def dew_point(air: Celsius, slope: Annotated[float, "Pa/K"], p: Annotated[float, "Pa"]) -> Celsius:
    return optimize.brentq(lambda t: slope * (air - t) - p, -40, air)


def balance(x: Metres, v: Speed, dt: Seconds) -> Metres:
    found = optimize.minimize(lambda p: (p[0] - p[1] * dt) ** 2, [x, v])
    optimize.fsolve(lambda p: [p[0] - p[1], p[1] - v], [x, v])  # expect: SIL101
    return found.x[0] + found.x[1]  # expect: SIL101


def decay(t, amplitude, tau, rest):
    return amplitude * np.exp(-t / tau) + rest


def time_constant(t: Annotated[np.ndarray, "ms"], readings: Temperatures) -> Seconds:
    best, _ = optimize.curve_fit(decay, t, readings, p0=[50, 100, 20])
    return best[1]  # expect: SIL102


def resting_value(t: Times, readings: Temperatures) -> Celsius:
    (amplitude, tau, rest), _ = optimize.curve_fit(decay, t, readings)
    return rest + amplitude * np.exp(-t[-1] / tau)


def tone(t: Times, x: Heights) -> Annotated[float, "Hz"]:
    return optimize.curve_fit(lambda t, a, f, p: a * np.sin(2 * np.pi * f * t + p), t, x)[0][1]


def width(x: Heights, v: Speeds) -> Metres:
    best, _ = optimize.curve_fit(lambda x, a, m, s: a * np.exp(-((x - m) ** 2) / (2 * s**2)), x, v)
    return best[1] + 2.355 * best[2]


def trend(t: Times, x: Heights) -> Speed:
    slope, intercept, r, p, error = stats.linregress(t, x)
    return slope + error + stats.linregress(t, x).intercept  # expect: SIL101


def slope_of_a_fit(t: Times, x: Heights, at: Seconds) -> Speed:
    return np.polyval(np.polyder(np.polyfit(t, x, 3)), at)


def splines(t: Times, v: Speeds, at: Seconds) -> Metres:
    curve = interpolate.make_interp_spline(t, v)
    travelled = curve.integrate(0, at) + curve.antiderivative()(at) + curve(at, nu=1) * at**2
    return travelled + interpolate.UnivariateSpline(t, v).derivative(2)(at) * at**2  # expect: SIL101


def travel(distance: Metres, speed: Speed) -> Seconds:
    return distance / speed


def schedule(duration: Callable[[Annotated[float, "km"]], Seconds]): ...


def bound_function_as_a_callback(speed: Speed):
    schedule(partial(travel, speed=speed))  # expect: SIL102


class Controller:
    def __init__(self, gain: Annotated[float, "W/(K s)"]):
        self.gain, self.total, self.estimate = gain, 0.0, 20.0

    def power(self, wanted: Celsius, measured: Celsius) -> Annotated[float, "W"]:
        self.total += wanted - measured
        return self.gain * self.total  # expect: SIL101

    def warmed(self, rise: Annotated[float, "delta_degC"]) -> Celsius:
        self.estimate += rise
        return self.estimate
