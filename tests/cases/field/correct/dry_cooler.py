"""A rooftop dry cooler that rejects a chiller's heat, through a day's weather."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

Temperature = Annotated[float, "degC"]
TempDifference = Annotated[float, "delta_degC"]
Absolute = Annotated[float, "K"]
HeatFlow = Annotated[float, "W"]
Conductance = Annotated[float, "W/K"]
MassFlow = Annotated[float, "kg/s"]
Pressure = Annotated[float, "Pa"]
Height = Annotated[float, "m"]

ZERO_CELSIUS: Absolute = 273.15
LAPSE_RATE: Annotated[float, "K/m"] = 0.0065
R_AIR: Annotated[float, "J/(kg K)"] = 287.05
CP_AIR: Annotated[float, "J/(kg K)"] = 1006.0
CP_GLYCOL: Annotated[float, "J/(kg K)"] = 3700.0


@dataclass
class Forecast:
    low: Temperature
    high: Temperature
    station_height: Height
    pressure: Pressure = 98000.0

    def daily_range(self) -> TempDifference:
        return self.high - self.low

    def daily_mean(self) -> Temperature:
        return (self.high + self.low) / 2

    def at(self, hour, site_height: Height) -> Temperature:
        swing = 0.5 * self.daily_range() * np.cos(2 * np.pi * (hour - 15) / 24)
        colder = LAPSE_RATE * (site_height - self.station_height)
        return self.daily_mean() + swing - colder


def air_density(air: Temperature, pressure: Pressure) -> Annotated[float, "kg/m^3"]:
    return pressure / (R_AIR * (air + ZERO_CELSIUS))


def log_mean(hot_end: TempDifference, cold_end: TempDifference) -> TempDifference:
    if abs(hot_end - cold_end) < 1e-9:
        return hot_end
    return (hot_end - cold_end) / np.log(hot_end / cold_end)


@dataclass
class OperatingPoint:
    fluid_in: Temperature
    fluid_out: Temperature
    air_in: Temperature
    air_out: Temperature

    def approach(self) -> TempDifference:
        return self.fluid_out - self.air_in

    def lmtd(self) -> TempDifference:
        return log_mean(self.fluid_in - self.air_out, self.approach())


@dataclass
class DryCooler:
    ua: Conductance
    air_volume: Annotated[float, "m^3/s"]
    glycol_flow: MassFlow
    recirculation: TempDifference = 1.5

    def effectiveness(self, c_min: Conductance, c_max: Conductance):
        ratio = c_min / c_max
        decay = np.exp(-self.ua / c_min * (1 - ratio))
        return (1 - decay) / (1 - ratio * decay)

    def solve(self, duty: HeatFlow, ambient: Temperature, pressure: Pressure) -> OperatingPoint:
        air_in = ambient + self.recirculation
        c_air = air_density(air_in, pressure) * self.air_volume * CP_AIR
        c_fluid = self.glycol_flow * CP_GLYCOL
        c_min, c_max = min(c_air, c_fluid), max(c_air, c_fluid)
        inlet_gap = duty / (self.effectiveness(c_min, c_max) * c_min)
        fluid_in = air_in + inlet_gap
        fluid_out = fluid_in - duty / c_fluid
        return OperatingPoint(fluid_in, fluid_out, air_in, air_in + duty / c_air)

    def rejected(self, point: OperatingPoint) -> HeatFlow:
        return self.ua * point.lmtd()


def chiller_cop(evaporating: Temperature, condensing: Temperature, quality=0.5):
    lift = condensing - evaporating
    return quality * (evaporating + ZERO_CELSIUS) / lift


def hours_over_limit(points: list[OperatingPoint], limit: Temperature, margin: TempDifference):
    count = 0
    for point in points:
        if point.fluid_out > limit - margin:
            count += 1
    return count


def main():
    weather = Forecast(low=19.0, high=33.0, station_height=120.0)
    cooler = DryCooler(ua=24e3, air_volume=28.0, glycol_flow=11.0)
    pinch: TempDifference = 3.0
    day = [cooler.solve(220e3, weather.at(h, 320.0), weather.pressure) for h in range(24)]
    worst = max(day, key=lambda p: p.fluid_out)
    print(f"air {worst.air_in:.1f} to {worst.air_out:.1f} C")
    print(f"glycol {worst.fluid_in:.1f} to {worst.fluid_out:.1f} C")
    print(f"approach {worst.approach():.1f} K, duty {cooler.rejected(worst):.0f} W")
    print(f"COP {chiller_cop(4.0, worst.fluid_in + pinch):.2f}")
    print("hours over limit:", hours_over_limit(day, 42.0, 2.0))


if __name__ == "__main__":
    main()
