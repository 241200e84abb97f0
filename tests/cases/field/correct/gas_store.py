"""Sizing a compressed-gas store with interchangeable equations of state."""
import functools
import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Annotated, Callable, Generic, TypeVar

Kelvin = Annotated[float, "K"]
Pascal = Annotated[float, "Pa"]
MolarVolume = Annotated[float, "m^3/mol"]
T = TypeVar("T")

R: Annotated[float, "J/(mol*K)"] = 8.314462


@dataclass(frozen=True)
class Span(Generic[T]):
    low: T
    high: T

    def map(self, f: Callable[[T], float]) -> "Span[float]":
        return Span(f(self.low), f(self.high))


@dataclass(frozen=True, order=True)
class Pressure:
    pascals: Pascal

    @classmethod
    def from_bar(cls, value: Annotated[float, "bar"]) -> "Pressure":
        return cls(value * 1e5)

    def __sub__(self, other: "Pressure") -> "Pressure":
        return Pressure(self.pascals - other.pascals)

    def __truediv__(self, other: "Pressure") -> float:
        return self.pascals / other.pascals

    @property
    def mpa(self) -> Annotated[float, "MPa"]:
        return self.pascals / 1e6


class Gas(ABC):
    molar_mass: Annotated[float, "g/mol"] = 2.016

    @abstractmethod
    def volume(self, p: Pascal, t: Kelvin) -> MolarVolume: ...

    def density(self, p: Pressure, t: Kelvin) -> Annotated[float, "kg/m^3"]:
        return self.molar_mass / 1000 / self.volume(p.pascals, t)


class Ideal(Gas):
    def volume(self, p, t):
        return R * t / p


class AbelNoble(Gas):
    def __init__(self, covolume: Annotated[float, "cm^3/mol"]):
        self.b = covolume * 1e-6

    def volume(self, p, t):
        return self.b + R * t / p


@dataclass
class Vessel:
    capacity: Annotated[float, "L"]
    bore: Annotated[float, "mm"]
    allowable: Annotated[float, "MPa"]

    def wall(self, inside: Pressure) -> Annotated[float, "mm"]:
        gauge = inside - Pressure.from_bar(1.013)
        return gauge.mpa * self.bore / (2 * self.allowable)


def inventory(gas: Gas, vessel: Vessel, p: Pressure, ambient: Annotated[float, "degC"]) -> Annotated[float, "kg"]:
    return gas.density(p, ambient + 273.15) * vessel.capacity * 1e-3


def compression_work(gas: Gas, mass_kg: float, stage: Span[Pressure], t: Kelvin) -> Annotated[float, "kWh"]:
    """Isothermal, ideal-gas lower bound."""
    moles = mass_kg * 1000 / gas.molar_mass
    return moles * R * t * math.log(stage.high / stage.low) / 3.6e6


if __name__ == "__main__":
    tank = Vessel(capacity=850.0, bore=560.0, allowable=420.0)
    window = Span(Pressure.from_bar(30.0), Pressure.from_bar(350.0))
    for model in (Ideal(), AbelNoble(15.5)):
        held = window.map(functools.partial(inventory, model, tank, ambient=15.0))
        usable_kg = held.high - held.low
        print(usable_kg, compression_work(model, usable_kg, window, 288.15), tank.wall(window.high))
