"""Units through NumPy's main namespace and the methods of an array."""

from typing import Annotated

import numpy as np
from numpy.typing import NDArray

Metres = Annotated[np.ndarray, "m"]
Kilometres = Annotated[np.ndarray, "km"]
Seconds = Annotated[np.ndarray, "s"]
Speed = Annotated[np.ndarray, "m/s"]
Area = Annotated[np.ndarray, "m^2"]
Celsius = Annotated[np.ndarray, "degC"]
Spread = Annotated[np.ndarray, "delta_degC"]
Degrees = Annotated[np.ndarray, "deg"]
Radians = Annotated[np.ndarray, "rad"]
Hertz = Annotated[np.ndarray, "Hz"]
Volts = Annotated[np.ndarray, "V"]
Ratio = Annotated[np.ndarray, "1"]


def typed(x: Annotated[NDArray[np.float64], "m"]) -> Seconds:
    return np.float64(x.max())  # expect: SIL101


def plain_array_is_unknown(x: np.ndarray, t: Seconds) -> Metres:
    return x.mean() * t + np.sum(x) * t


def arithmetic(x: Metres, t: Seconds) -> Speed:
    np.subtract(x, t)  # expect: SIL101
    np.greater(x, t)  # expect: SIL101
    np.fmin(x, t)  # expect: SIL101
    return np.divide(x, t, out=np.zeros_like(x), where=t > 0) + np.multiply(x, np.reciprocal(t))


def powers(x: Metres) -> Metres:
    return np.cbrt(np.power(x, 3)) + np.sign(x) * np.hypot(x, x) + np.mod(x, 10) * np.sqrt(2)


def angles(a: Degrees, x: Metres) -> Radians:
    np.tan(a)  # expect: SIL102
    _: Degrees = np.angle(x, deg=True) + np.unwrap(a, period=360)
    return np.arctan2(x, x) + np.angle(x) + np.radians(a)


def grids_of_literals(f: Hertz, v: Speed) -> Metres:
    t = np.linspace(0, 1, 100)
    np.sin(2 * np.pi * f * t)
    return v * t + v * np.arange(0, 2, 0.5) + v * np.arange(10)


def grid_with_a_step(v: Speed, dt: Seconds) -> Metres:
    return v * np.arange(0, 10, dt)


def sample_times(x: Volts, rate: Hertz) -> Seconds:
    return np.arange(len(x)) / rate


def grid_keeps_the_unit(end: Seconds) -> Metres:
    return np.linspace(0, end)  # expect: SIL101


def sweep(low: Celsius, high: Celsius, step: Spread) -> Celsius:
    return np.arange(low, high, step)


def flags_change_the_result(end: Seconds, x: Metres) -> Ratio:
    _, counts = np.unique(x, return_counts=True)
    _, weight = np.average(x, weights=counts, returned=True)
    return counts * weight


def buffers(x: Metres, t: Seconds) -> Metres:
    v = np.full_like(x, np.nan)
    v[1:] = np.diff(x) / np.diff(t)
    w = np.full(3, 0.0)
    w[:] = x / t
    return v * t + w * t


def unknown_stays_unknown(raw, t: Seconds) -> Metres:
    return np.clip(raw, 0, 1) * t + np.maximum(raw, 0) * t + np.where(t > 0, raw, 0) * t


def table_of_literals(t: Seconds) -> Metres:
    return np.interp(t, [0, 5, 10], [0, 2, 3]) * t


def selected(x: Metres, far: Kilometres) -> Metres:
    (index,) = np.where(x > 0)
    np.select([x > 0], [x], default=far)  # expect: SIL102
    x.clip(0, far)  # expect: SIL102
    return np.clip(x[index], None, far * 1000) + np.where(x > 0, x, np.nan)


def reshaped(x: Metres) -> Seconds:
    return np.flip(np.tile(np.atleast_1d(x), 2)).ravel().tolist()[0]  # expect: SIL101


def several_at_once(x: Metres, t: Seconds) -> Speed:
    a, b = np.atleast_1d(x, t)
    c, d = np.broadcast_arrays(x, t)
    e, f = np.meshgrid(x, t, indexing="ij")
    return a / b + c / d + e / f


def joined(x: Metres, far: Kilometres, t: Seconds) -> None:
    np.column_stack([x, far, t])
    np.append(x, t)
    np.concatenate([x, t])
    np.concatenate([x, far])  # expect: SIL102


def transition(state: np.ndarray, x: Metres, dt: Seconds) -> Metres:
    step = np.array([[1, dt], [0, 1]])
    return (step @ state)[0] + np.dot(step, x)[0]


def reductions(t: Celsius) -> tuple[Celsius, Celsius, Celsius, Spread]:
    return np.nanmean(t), np.percentile(t, 95), np.average(t, weights=t > 0), np.nanstd(t)


def moving_average(t: Celsius) -> Celsius:
    return np.convolve(t, np.ones(5) / 5, mode="same")


def covariance(x: Metres, t: Seconds) -> Area:
    _: Annotated[float, "m s"] = np.cov(x, t)[0, 1]
    return np.cov(x) * np.corrcoef(x, t)[0, 1]


def binned(x: Metres) -> Seconds:
    counts, edges = np.histogram(x, bins=10)
    return edges  # expect: SIL101


def windowed(x: Volts) -> Metres:
    return x * np.hanning(x.size)  # expect: SIL101


def literal_step(v: Speed) -> Metres:
    return np.trapezoid(v, dx=0.01) + np.trapezoid(v, dx=0.5)


def enthalpy(heat: Annotated[np.ndarray, "J/K"], t: Celsius) -> Annotated[float, "J"]:
    return np.trapezoid(heat, t)


def mean_over_time(reading: Celsius, t: Seconds) -> Celsius:
    return np.trapezoid(reading, t) / (t[-1] - t[0])


def written_in_place(x: Metres, t: Seconds) -> Annotated[np.ndarray, "m/s"]:
    np.divide(x, t, out=x)
    return x


def mask(x: Metres, t: Seconds) -> Seconds:
    return x.astype(bool) * t


def appended(x: Metres, feet: Annotated[np.ndarray, "ft"], t: Seconds) -> None:
    np.append(x, t)
    np.append(x, feet)  # expect: SIL102
