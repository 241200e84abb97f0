"""Units through numpy.linalg, fft, random and ma."""

from typing import Annotated

import numpy as np

Metres = Annotated[np.ndarray, "m"]
Seconds = Annotated[np.ndarray, "s"]
Speed = Annotated[np.ndarray, "m/s"]
Newtons = Annotated[np.ndarray, "N"]
Celsius = Annotated[np.ndarray, "degC"]
Spread = Annotated[np.ndarray, "delta_degC"]
Hertz = Annotated[np.ndarray, "Hz"]
Angular = Annotated[np.ndarray, "rad/s"]
Volts = Annotated[np.ndarray, "V"]
Stiffness = Annotated[np.ndarray, "N/m"]


def deflection(k: Stiffness, load: Newtons) -> Metres:
    fitted, *_ = np.linalg.lstsq(k, load)
    return np.linalg.solve(k, load) + np.linalg.inv(k) @ load + fitted


def solved_backwards(k: Stiffness, load: Newtons) -> Metres:
    return np.linalg.solve(load, k)  # expect: SIL101


def modes(k: Stiffness, mass: Annotated[np.ndarray, "kg"]) -> Angular:
    values, _ = np.linalg.eig(np.linalg.inv(mass) @ k)
    return np.sqrt(values)


def modes_called_hertz(k: Stiffness, mass: Annotated[np.ndarray, "kg"]) -> Hertz:
    return np.sqrt(np.linalg.eigvals(np.linalg.solve(mass, k)))  # expect: SIL201


def mixed_residual(x: Metres, v: Speed) -> None:
    np.linalg.norm([x, v])


def axis(n: int, rate: Hertz, dt: Seconds) -> Hertz:
    _: Angular = 2 * np.pi * np.fft.fftfreq(n, dt) + 2 * np.pi * np.fft.fftfreq(n, 1 / rate)
    return np.fft.fftshift(np.fft.fftfreq(n) * rate) + np.fft.fftfreq(n, 0.001)


def wavenumbers(n: int, dx: Metres) -> Annotated[np.ndarray, "rad/m"]:
    return np.fft.fftfreq(n, dx / (2 * np.pi)) + 2 * np.pi * np.fft.fftfreq(n, d=dx)


def rate_given_for_the_step(n: int, rate: Hertz) -> Hertz:
    return np.fft.rfftfreq(n, rate)  # expect: SIL101


def amplitude(t: Celsius) -> Spread:
    return 2 * np.abs(np.fft.rfft(t)) / len(t)


def there_and_back(t: Celsius) -> Celsius:
    return np.fft.irfft(np.fft.rfft(t))


def noise(x: Metres, sigma: Speed, dt: Seconds) -> Metres:
    rng = np.random.default_rng(1)
    rng.normal(x, sigma)  # expect: SIL101
    walk = rng.normal(0, sigma) * dt + rng.normal(scale=sigma) * dt
    return x + walk + np.random.randn(3) + rng.standard_normal(3)


def jitter(x: Metres, rng: np.random.Generator) -> Metres:
    return x + rng.uniform(size=3) + np.random.uniform(-1, 1) + rng.exponential()


def drawn(rng: np.random.Generator, longest: Seconds) -> Metres:
    return rng.uniform(0, longest, size=3)  # expect: SIL101


def masked(x: Metres, t: Seconds) -> Seconds:
    np.ma.masked_less(x, t)  # expect: SIL101
    return np.ma.masked_where(t > 0, x).mean()  # expect: SIL101
