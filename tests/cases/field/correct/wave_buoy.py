"""Signal chain of a wave buoy: analogue filter, digital filter and sea state."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

Frequency = Annotated[float, "Hz"]
AngularFrequency = Annotated[float, "rad/s"]
Time = Annotated[float, "s"]
Length = Annotated[float, "m"]
Speed = Annotated[float, "m/s"]
Wavenumber = Annotated[float, "rad/m"]
Resistance = Annotated[float, "ohm"]
Capacitance = Annotated[float, "F"]

G: Annotated[float, "m/s^2"] = 9.80665
TWO_PI = 2.0 * np.pi


@dataclass
class AntiAliasFilter:
    resistance: Resistance
    capacitance: Capacitance

    @classmethod
    def for_cutoff(cls, cutoff: Frequency, capacitance: Capacitance):
        return cls(1.0 / (TWO_PI * cutoff * capacitance), capacitance)

    @property
    def time_constant(self) -> Time:
        return self.resistance * self.capacitance

    def cutoff(self) -> Frequency:
        return 1.0 / (TWO_PI * self.time_constant)

    def gain(self, omega: AngularFrequency) -> float:
        return 1.0 / np.sqrt(1.0 + (omega * self.time_constant) ** 2)

    def delay(self, omega: AngularFrequency) -> Time:
        return np.arctan(omega * self.time_constant) / omega


class DriftFilter:
    """First-order high-pass by the bilinear transform."""

    def __init__(self, corner: Frequency, sample_rate: Frequency):
        if corner >= sample_rate / 2:
            raise ValueError("corner above the Nyquist frequency")
        self.dt = 1.0 / sample_rate
        self.omega_c: AngularFrequency = TWO_PI * corner
        self.warp = np.tan(self.omega_c * self.dt / 2)

    def settling_time(self) -> Time:
        return 4.6 / self.omega_c

    def apply(self, samples):
        out = np.zeros_like(samples)
        for n in range(1, len(samples)):
            step = samples[n] - samples[n - 1]
            out[n] = (step + (1 - self.warp) * out[n - 1]) / (1 + self.warp)
        return out


def wavenumber(omega: AngularFrequency, depth: Length) -> Wavenumber:
    """Solve the linear dispersion relation by damped iteration."""
    deep = omega**2 / G
    k = deep
    for _ in range(60):
        k = 0.5 * (k + deep / np.tanh(k * depth))
    return k


@dataclass
class Swell:
    height: Length
    period: Time
    phase: float = 0.0

    @property
    def frequency(self) -> Frequency:
        return 1.0 / self.period

    @property
    def omega(self) -> AngularFrequency:
        return TWO_PI / self.period

    def wavelength(self, depth: Length) -> Length:
        return TWO_PI / wavenumber(self.omega, depth)

    def celerity(self, depth: Length) -> Speed:
        return self.wavelength(depth) * self.frequency

    def peak_acceleration(self) -> Annotated[float, "m/s^2"]:
        return 0.5 * self.height * self.omega**2

    def encounter_frequency(self, tow_speed: Speed, depth: Length) -> Frequency:
        """As felt while the buoy is towed into the waves."""
        shifted = self.omega + wavenumber(self.omega, depth) * tow_speed
        return shifted / TWO_PI


def record(swells: list[Swell], duration: Time, sample_rate: Frequency):
    t = np.arange(int(duration * sample_rate)) / sample_rate
    heave = np.zeros_like(t)
    for swell in swells:
        heave += 0.5 * swell.height * np.cos(swell.omega * t + swell.phase)
    return heave


def peak_period(heave, sample_rate: Frequency) -> Time:
    bins = np.fft.rfftfreq(len(heave), 1.0 / sample_rate)
    power = np.abs(np.fft.rfft(heave)) ** 2
    return 1.0 / bins[1 + np.argmax(power[1:])]


if __name__ == "__main__":
    rate: Frequency = 4.0
    sea = [Swell(2.0, 10.0), Swell(0.6, 4.0, 1.0)]
    analogue = AntiAliasFilter.for_cutoff(rate / 4, 1e-6)
    drift = DriftFilter(0.02, rate)
    clean = drift.apply(record(sea, 1200.0, rate))
    print(f"R {analogue.resistance:.0f} ohm, cutoff {analogue.cutoff():.2f} Hz")
    print(f"settles in {drift.settling_time():.1f} s")
    print(f"Tp {peak_period(clean, rate):.2f} s, Hs {4 * clean.std():.2f} m")
    for wave in sea:
        print(f"L {wave.wavelength(30.0):.1f} m, c {wave.celerity(30.0):.2f} m/s")
        print(f"gain {analogue.gain(wave.omega):.4f}")
        print(f"towed {wave.encounter_frequency(2.0, 30.0):.4f} Hz")
