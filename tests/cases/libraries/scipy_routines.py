"""Units through scipy.integrate, interpolate, signal and fft."""

from typing import Annotated

import numpy as np
from scipy import fft, integrate, interpolate, signal

Metres = Annotated[np.ndarray, "m"]
Seconds = Annotated[np.ndarray, "s"]
Millis = Annotated[np.ndarray, "ms"]
Speed = Annotated[np.ndarray, "m/s"]
Celsius = Annotated[np.ndarray, "degC"]
Spread = Annotated[np.ndarray, "delta_degC"]
Hertz = Annotated[np.ndarray, "Hz"]
Angular = Annotated[np.ndarray, "rad/s"]
Volts = Annotated[np.ndarray, "V"]
Degrees = Annotated[np.ndarray, "deg"]


def integrals(v: Speed, t: Seconds, dt: Seconds) -> Metres:
    return integrate.simpson(v, x=t) + integrate.romb(v, dt) + integrate.trapezoid(v) * dt


def integral_over_millis(v: Speed, t: Millis) -> Metres:
    return integrate.cumulative_trapezoid(v, t, initial=0)  # expect: SIL102


def limits(f, end: Seconds, t: Millis) -> None:
    integrate.quad(f, 0, end)
    integrate.solve_ivp(f, (0, end), [0], t_eval=t / 1000)
    integrate.solve_ivp(f, (0, end), [0], t_eval=t)  # expect: SIL102


def looked_up(t: Seconds, x: Metres, late: Millis) -> Seconds:
    position = interpolate.interp1d(t, x, fill_value="extrapolate")
    position(late)  # expect: SIL102
    return position(t)  # expect: SIL101


def instances_are_apart(t: Seconds, x: Metres, reading: Celsius) -> tuple[Seconds, Celsius]:
    arrival = interpolate.CubicSpline(x, t)
    profile = interpolate.PchipInterpolator(t, reading)
    return arrival(x), profile(t)


def derivatives(t: Seconds, x: Metres) -> Speed:
    cubic = interpolate.CubicSpline(t, x)
    spline = interpolate.make_interp_spline(t, x)
    return cubic(t, 1) + cubic.derivative()(t) + spline(t, nu=1) + spline(t, 1)


def spline_keeps_the_unit(t: Seconds, x: Metres) -> Speed:
    return interpolate.make_interp_spline(t, x)(t)  # expect: SIL101


def gridded(t: Seconds, x: Metres, v: Speed) -> Metres:
    return interpolate.RegularGridInterpolator((t, x), v)((t, x))  # expect: SIL101


def designs(low: Hertz, high: Hertz, rate: Hertz) -> None:
    signal.cheby1(4, 1, [low, high], "bandpass", fs=rate)
    signal.firwin(31, 2 * low / rate)
    signal.iirnotch(50, 30, rate)
    signal.buttord(2 * np.pi * low, 2 * np.pi * high, 3, 40, analog=True)
    signal.firwin(31, low)  # expect: SIL101


def filtered(x: Volts) -> Metres:
    return signal.decimate(signal.medfilt(x), 4)  # expect: SIL101


def filters_may_remove_the_mean(sos, t: Celsius) -> tuple[Celsius, Spread, Spread]:
    return signal.sosfiltfilt(sos, t), signal.sosfiltfilt(sos, t), signal.detrend(t)


def filters_may_change_the_unit(x: Metres, dt: Seconds) -> Speed:
    return signal.savgol_filter(x, 5, 2, deriv=1, delta=dt) + signal.lfilter([1, -1], [dt], x)


def density(x: Volts, rate: Hertz) -> tuple[Hertz, Annotated[np.ndarray, "V^2/Hz"]]:
    return signal.welch(x, rate, nperseg=256)


def density_at_a_literal_rate(x: Volts) -> tuple[Hertz, Annotated[np.ndarray, "V^2/Hz"]]:
    return signal.welch(x, 1000)


def spectrum(x: Volts, rate: Hertz) -> Annotated[np.ndarray, "V^2"]:
    return signal.periodogram(x, rate, scaling="spectrum")[1]


def frequencies_come_in_the_unit_of_the_rate(x: Volts, rate: Annotated[float, "kHz"]) -> Hertz:
    f, t, _ = signal.spectrogram(x, rate)
    return f  # expect: SIL102


def response(system, f: Hertz) -> Degrees:
    signal.bode(system, f)  # expect: SIL201
    _, _, phase = signal.bode(system, 2 * np.pi * f)
    return phase


def uneven(t: Seconds, x: Volts, f: Hertz) -> None:
    signal.lombscargle(t, x, 2 * np.pi * f)
    signal.lombscargle(t, x, f)  # expect: SIL201


def waveforms(t: Seconds, f: Hertz, w: Angular) -> None:
    signal.square(2 * np.pi * 5 * t)
    signal.sawtooth(f * t)  # expect: SIL201
    signal.chirp(t, f, t[-1], 2 * f)
    signal.chirp(np.linspace(0, 1), f, 1, 100)
    signal.chirp(t, w, t[-1], f)  # expect: SIL201


def axis(x: Volts, dt: Millis) -> Hertz:
    _: Volts = np.abs(fft.rfft(x)) / len(x)
    return fft.rfftfreq(len(x), dt)  # expect: SIL102
