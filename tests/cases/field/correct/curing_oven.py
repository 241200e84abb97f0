"""A powder-coat curing oven under an on/off thermostat."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

Celsius = Annotated[float, "degC"]
DeltaC = Annotated[float, "delta_degC"]
Kelvin = Annotated[float, "K"]
Watts = Annotated[float, "W"]
Joules = Annotated[float, "J"]
Seconds = Annotated[float, "s"]

SIGMA: Annotated[float, "W/(m^2 K^4)"] = 5.670374e-8
GAS_CONSTANT: Annotated[float, "J/(mol K)"] = 8.314


def to_kelvin(temperature: Celsius) -> Kelvin:
    return temperature + 273.15


@dataclass
class Thermostat:
    setpoint: Celsius
    deadband: DeltaC = 4.0
    probe_offset: DeltaC = 0.0
    trip_margin: DeltaC = 25.0
    heating: bool = False

    def trip_point(self) -> Celsius:
        return self.setpoint + self.trip_margin

    def update(self, reading: Celsius) -> bool:
        actual = reading - self.probe_offset
        if actual > self.trip_point():
            raise RuntimeError("over-temperature trip")
        error = self.setpoint - actual
        if abs(error) > self.deadband / 2:
            self.heating = error > 0
        return self.heating

    def calibrate(self, reading: Celsius, reference: Celsius) -> None:
        self.probe_offset = reading - reference


@dataclass
class Oven:
    heat_capacity: Annotated[float, "J/K"]
    wall_conductance: Annotated[float, "W/K"]
    slot_area: Annotated[float, "m^2"]
    heater: Watts
    room: Celsius = 20.0

    def wall_loss(self, inside: Celsius) -> Watts:
        return self.wall_conductance * (inside - self.room)

    def slot_loss(self, inside: Celsius) -> Watts:
        hot = to_kelvin(inside)
        cold = to_kelvin(self.room)
        return SIGMA * self.slot_area * (hot**4 - cold**4)

    def preheat_energy(self, target: Celsius) -> Joules:
        rise: DeltaC = target - self.room
        return self.heat_capacity * rise

    def cooled_to(self, start: Celsius, elapsed: Seconds) -> Celsius:
        """With the heater off and the slot shut."""
        tau = self.heat_capacity / self.wall_conductance
        return self.room + (start - self.room) * math.exp(-elapsed / tau)

    def run(self, control: Thermostat, duration: Seconds, dt: Seconds = 2.0):
        inside = self.room
        trace = []
        for _ in range(int(duration / dt)):
            supplied = self.heater if control.update(inside) else 0.0
            net = supplied - self.wall_loss(inside) - self.slot_loss(inside)
            inside += net * dt / self.heat_capacity
            trace.append(inside)
        return np.array(trace)


@dataclass
class Powder:
    rated_temperature: Celsius
    rated_time: Seconds
    activation: Annotated[float, "J/mol"] = 80e3

    def relative_rate(self, temperature: Celsius) -> float:
        gap = 1 / to_kelvin(self.rated_temperature) - 1 / to_kelvin(temperature)
        return math.exp(self.activation / GAS_CONSTANT * gap)

    def cure(self, trace, dt: Seconds) -> float:
        return sum(self.relative_rate(t) for t in trace) * dt / self.rated_time


def overshoot(trace: list[Celsius], control: Thermostat) -> DeltaC:
    return max(trace) - control.setpoint


def survey(probes: list[Celsius]) -> tuple[Celsius, DeltaC]:
    """Mean and spread of a uniformity survey."""
    return sum(probes) / len(probes), max(probes) - min(probes)


def spread_in_fahrenheit(spread: DeltaC) -> Annotated[float, "delta_degF"]:
    return spread * 9 / 5


if __name__ == "__main__":
    oven = Oven(90e3, 28.0, 0.12, 18e3)
    stat = Thermostat(setpoint=190.0)
    stat.calibrate(100.4, 100.0)
    log = oven.run(stat, 1800.0)
    mean, band = survey([188.5, 191.0, 192.5, 189.0])
    print(f"preheat {oven.preheat_energy(stat.setpoint) / 3.6e6:.2f} kWh")
    print(f"walls {oven.wall_loss(190.0):.0f} W, slot {oven.slot_loss(190.0):.0f} W")
    print(f"overshoot {overshoot(list(log), stat):.1f} K")
    print(f"cure {Powder(190.0, 600.0).cure(log, 2.0):.2f}")
    print(f"after an hour {oven.cooled_to(190.0, 3600.0):.1f} C")
    print(f"survey {mean:.1f} C, spread {spread_in_fahrenheit(band):.1f} F")
