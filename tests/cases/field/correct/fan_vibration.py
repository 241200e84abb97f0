"""Vibration of a belt-driven fan on spring isolators."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

Hertz = Annotated[float, "Hz"]
RadPerSec = Annotated[float, "rad/s"]
Rpm = Annotated[float, "rpm"]
Kilograms = Annotated[float, "kg"]
Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]
Newtons = Annotated[float, "N"]
Stiffness = Annotated[float, "N/m"]

GRAVITY: Annotated[float, "m/s^2"] = 9.81


def rpm_to_rad_s(speed: Rpm) -> RadPerSec:
    return speed * 2 * math.pi / 60


@dataclass
class Fan:
    speed: Rpm
    blades: int
    rotor_mass: Kilograms
    balance_grade: Annotated[float, "mm/s"] = 6.3

    @property
    def omega(self) -> RadPerSec:
        return rpm_to_rad_s(self.speed)

    @property
    def running_frequency(self) -> Hertz:
        return self.speed / 60

    def blade_pass_frequency(self) -> Hertz:
        return self.blades * self.running_frequency

    def eccentricity(self) -> Metres:
        """Permissible offset of the centre of mass, ISO 21940."""
        return self.balance_grade / 1000 / self.omega

    def unbalance_force(self) -> Newtons:
        return self.rotor_mass * self.eccentricity() * self.omega**2


@dataclass
class Mounting:
    mass: Kilograms
    stiffness: Stiffness
    damping_ratio: float = 0.05

    def natural_omega(self) -> RadPerSec:
        return math.sqrt(self.stiffness / self.mass)

    def natural_frequency(self) -> Hertz:
        return self.natural_omega() / (2 * math.pi)

    def static_deflection(self) -> Metres:
        return self.mass * GRAVITY / self.stiffness

    def damping(self) -> Annotated[float, "N s/m"]:
        return 2 * self.damping_ratio * self.mass * self.natural_omega()

    def transmissibility(self, forcing: Hertz) -> float:
        r = forcing / self.natural_frequency()
        loss = (2 * self.damping_ratio * r) ** 2
        return math.sqrt((1 + loss) / ((1 - r**2) ** 2 + loss))

    def amplitude(self, force: Newtons, omega: RadPerSec) -> Metres:
        elastic = self.stiffness - self.mass * omega**2
        return force / math.hypot(elastic, self.damping() * omega)


def select_springs(mass: Kilograms, forcing: Hertz, isolation=0.9) -> Stiffness:
    """Total spring rate that keeps the given share of the force off the floor."""
    ratio = math.sqrt(1 + 1 / (1 - isolation))
    target = forcing / ratio
    return mass * (2 * math.pi * target) ** 2


def velocity_rms(amplitude: Metres, frequency: Hertz) -> Annotated[float, "mm/s"]:
    peak = 2 * math.pi * frequency * amplitude
    return 1000 * peak / math.sqrt(2)


def speeds_to_skip(fan: Fan, modes: list[Hertz], margin=0.1):
    """Speed bands that the inverter should not dwell in."""
    bands = []
    for mode in modes:
        for order in (1, 2, fan.blades):
            critical: Rpm = 60 * mode / order
            if critical * (1 - margin) < fan.speed:
                bands.append((critical * (1 - margin), critical * (1 + margin)))
    return sorted(bands)


def ring_down(mount: Mounting, start: Metres, duration: Seconds, rate: Hertz):
    t = np.arange(0, duration, 1 / rate)
    decay = mount.damping_ratio * mount.natural_omega()
    damped = mount.natural_omega() * math.sqrt(1 - mount.damping_ratio**2)
    return start * np.exp(-decay * t) * np.cos(damped * t)


def dominant_frequency(samples, rate: Hertz) -> Hertz:
    spectrum = np.abs(np.fft.rfft(samples - np.mean(samples)))
    return int(np.argmax(spectrum)) * rate / len(samples)


def main():
    fan = Fan(speed=1480.0, blades=9, rotor_mass=42.0)
    springs = select_springs(310.0, fan.running_frequency)
    mount = Mounting(mass=310.0, stiffness=springs)
    motion = mount.amplitude(fan.unbalance_force(), fan.omega)
    bump = ring_down(mount, 0.002, 20.0, 512.0)
    print(f"blade pass {fan.blade_pass_frequency():.1f} Hz")
    print(f"unbalance {fan.unbalance_force():.1f} N")
    print(f"mount {mount.natural_frequency():.2f} Hz")
    print(f"bump test {dominant_frequency(bump, 512.0):.2f} Hz")
    print(f"sag {1000 * mount.static_deflection():.2f} mm")
    print(f"transmitted {mount.transmissibility(fan.running_frequency):.3f}")
    print(f"casing {velocity_rms(motion, fan.running_frequency):.3f} mm/s")
    for low, high in speeds_to_skip(fan, [mount.natural_frequency(), 41.0]):
        print(f"skip {low:.0f} to {high:.0f} rpm")


if __name__ == "__main__":
    main()
