"""Flywheel of a punch press, and the bolts that hold it to its hub."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

NewtonMetres = Annotated[float, "N m"]
Joules = Annotated[float, "J"]
Newtons = Annotated[float, "N"]
Metres = Annotated[float, "m"]
Pascals = Annotated[float, "Pa"]
Radians = Annotated[float, "rad"]
RadPerSec = Annotated[float, "rad/s"]
Seconds = Annotated[float, "s"]
KgM2 = Annotated[float, "kg m^2"]

FULL_TURN: Radians = 2 * np.pi


@dataclass(frozen=True)
class Bolt:
    diameter: Metres
    pitch: Metres
    stress_area: Annotated[float, "m^2"]
    proof_stress: Pascals
    stiffness: Annotated[float, "N/m"]
    nut_factor: float = 0.2

    def preload(self) -> Newtons:
        return 0.75 * self.proof_stress * self.stress_area

    def tightening_torque(self) -> NewtonMetres:
        return self.nut_factor * self.preload() * self.diameter

    def stretch(self) -> Metres:
        return self.preload() / self.stiffness

    def strain_energy(self) -> Joules:
        return 0.5 * self.preload() * self.stretch()

    def turn_from_snug(self) -> Radians:
        return FULL_TURN * self.stretch() / self.pitch

    def wrench_work(self) -> Joules:
        """The torque rises linearly from snug to full preload."""
        return 0.5 * self.tightening_torque() * self.turn_from_snug()

    def friction_loss(self) -> Joules:
        return self.wrench_work() - self.strain_energy()


def slip_torque(bolt: Bolt, count: int, circle: Metres, friction=0.15) -> NewtonMetres:
    clamp = count * bolt.preload()
    return friction * clamp * circle / 2


def punching_energy(hole: Metres, sheet: Metres, shear: Pascals) -> Joules:
    peak_force = np.pi * hole * sheet * shear
    return 0.5 * peak_force * sheet


class Flywheel:
    def __init__(self, inertia: KgM2, speed: RadPerSec, drag: NewtonMetres):
        self.inertia = inertia
        self.speed = speed
        self.drag = drag

    def stored_energy(self) -> Joules:
        return 0.5 * self.inertia * self.speed**2

    def speed_after(self, drawn: Joules) -> RadPerSec:
        left = self.stored_energy() - drawn
        return np.sqrt(2 * left / self.inertia)

    def coast_time(self) -> Seconds:
        return self.inertia * self.speed / self.drag

    def drive_torque(self, per_stroke: Joules, turns: float) -> NewtonMetres:
        """Mean torque that restores one stroke's energy in so many turns."""
        cycle = turns * FULL_TURN
        return per_stroke / cycle + self.drag

    def swing(self, drive: NewtonMetres, loads: list[NewtonMetres], step: Radians) -> Joules:
        """Largest fluctuation of energy over a turning-moment diagram."""
        surplus: Joules = 0.0
        history = [surplus]
        for load in loads:
            surplus += (drive - self.drag - load) * step
            history.append(surplus)
        return max(history) - min(history)


def required_inertia(swing: Joules, speed: RadPerSec, fluctuation=0.1) -> KgM2:
    return swing / (fluctuation * speed**2)


def hub_is_safe(bolt: Bolt, count, circle: Metres, stroke: Joules, working: Radians):
    peak: NewtonMetres = 2 * stroke / working
    return slip_torque(bolt, count, circle) > 1.5 * peak


def main():
    m16 = Bolt(0.016, 0.002, 157e-6, 600e6, 5.0e8)
    wheel = Flywheel(inertia=38.0, speed=25.0, drag=6.0)
    stroke = punching_energy(0.03, 0.012, 360e6)
    drive = wheel.drive_torque(stroke, turns=6)
    step = FULL_TURN / 12
    loads = [stroke / (4 * step)] * 4 + [0.0] * 68
    swing = wheel.swing(drive, loads, step)
    print(f"tighten to {m16.tightening_torque():.0f} N m")
    print(f"wrench {m16.wrench_work():.1f} J, lost {m16.friction_loss():.1f} J")
    print(f"stroke {stroke:.0f} J, swing {swing:.0f} J, drive {drive:.1f} N m")
    print(f"slows to {wheel.speed_after(swing):.2f} rad/s")
    print(f"needs {required_inertia(swing, wheel.speed):.1f} kg m2")
    print(f"coasts {wheel.coast_time():.0f} s")
    print("hub safe:", hub_is_safe(m16, 6, 0.18, stroke, 4 * step))


if __name__ == "__main__":
    main()
