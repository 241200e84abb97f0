"""Sizing of an electric winch: drum, gearbox, motor and brake."""

import math
from dataclasses import dataclass, field
from typing import Annotated

Torque = Annotated[float, "N m"]
Energy = Annotated[float, "J"]
Power = Annotated[float, "W"]
Force = Annotated[float, "N"]
Length = Annotated[float, "m"]
Mass = Annotated[float, "kg"]
Time = Annotated[float, "s"]
Angle = Annotated[float, "rad"]
ShaftSpeed = Annotated[float, "rad/s"]
LineSpeed = Annotated[float, "m/s"]
Inertia = Annotated[float, "kg m^2"]

G: Annotated[float, "m/s^2"] = 9.81


@dataclass
class Gearbox:
    rated_output: Torque
    stages: list = field(default_factory=list)  # (ratio, efficiency)

    @property
    def ratio(self) -> float:
        return math.prod(ratio for ratio, _ in self.stages)

    @property
    def efficiency(self) -> float:
        return math.prod(eta for _, eta in self.stages)

    def input_torque(self, output: Torque) -> Torque:
        return output / (self.ratio * self.efficiency)

    def heat(self, torque_in: Torque, turned: Angle) -> Energy:
        work_in = torque_in * turned
        return work_in * (1 - self.efficiency)


@dataclass
class Brake:
    torque: Torque
    heat_per_stop: Energy


@dataclass
class Lift:
    load: Mass
    height: Length
    speed: LineSpeed

    def weight(self) -> Force:
        return self.load * G

    def potential_energy(self) -> Energy:
        return self.weight() * self.height


@dataclass
class Winch:
    drum_radius: Length
    motor_inertia: Inertia
    gearbox: Gearbox
    brake: Brake

    def drum_torque(self, lift: Lift) -> Torque:
        return lift.weight() * self.drum_radius

    def motor_speed(self, lift: Lift) -> ShaftSpeed:
        return lift.speed / self.drum_radius * self.gearbox.ratio

    def motor_torque(self, lift: Lift) -> Torque:
        return self.gearbox.input_torque(self.drum_torque(lift))

    def motor_power(self, lift: Lift) -> Power:
        return self.motor_torque(lift) * self.motor_speed(lift)

    def total_inertia(self, lift: Lift) -> Inertia:
        arm = self.drum_radius / self.gearbox.ratio
        return self.motor_inertia + lift.load * arm**2

    def kinetic_energy(self, lift: Lift) -> Energy:
        return 0.5 * self.total_inertia(lift) * self.motor_speed(lift) ** 2

    def starting_torque(self, lift: Lift, ramp: Time) -> Torque:
        accelerating = self.total_inertia(lift) * self.motor_speed(lift) / ramp
        return self.motor_torque(lift) + accelerating

    def stopping_angle(self, lift: Lift) -> Angle:
        """Motor rotation in an emergency stop while lowering."""
        overhauling = self.drum_torque(lift) / self.gearbox.ratio
        return self.kinetic_energy(lift) / (self.brake.torque - overhauling)

    def brake_heat(self, lift: Lift) -> Energy:
        return self.brake.torque * self.stopping_angle(lift)

    def problems(self, lift: Lift, service_factor=1.25):
        found = []
        if service_factor * self.drum_torque(lift) > self.gearbox.rated_output:
            found.append("gearbox overloaded")
        if self.brake_heat(lift) > self.brake.heat_per_stop:
            found.append("brake overheats")
        return found


def shift_energy(winch: Winch, lifts: list[Lift]) -> Energy:
    total = 0.0
    for lift in lifts:
        turned = lift.height / winch.drum_radius * winch.gearbox.ratio
        total += lift.potential_energy()
        total += winch.gearbox.heat(winch.motor_torque(lift), turned)
    return total


if __name__ == "__main__":
    box = Gearbox(6000.0, [(4.5, 0.98), (4.0, 0.98), (3.5, 0.97)])
    hoist = Winch(0.2, 0.06, box, Brake(torque=130.0, heat_per_stop=9000.0))
    job = Lift(load=2000.0, height=18.0, speed=0.48)
    print(f"motor {hoist.motor_torque(job):.1f} N m, {hoist.motor_power(job):.0f} W")
    print(f"start {hoist.starting_torque(job, 1.5):.1f} N m")
    print(f"stop {hoist.stopping_angle(job):.1f} rad, {hoist.brake_heat(job):.0f} J")
    print(f"one lift {shift_energy(hoist, [job]):.0f} J")
    print(f"by power {hoist.motor_power(job) * job.height / job.speed:.0f} J")
    print(hoist.problems(job))
