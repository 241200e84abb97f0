"""Delivery planning for a district-heating substation.

The billing system hands us plain floats; Pint is used inside and plain
floats go back out.
"""
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Annotated

import pint

ureg = pint.UnitRegistry()
Q_ = ureg.Quantity

Celsius = Annotated[float, "degC"]
Kilowatts = Annotated[float, "kW"]

WATER_DENSITY = Q_(978.0, "kg/m**3")
WATER_CP = Q_(4.19, "kJ/(kg*K)")
PUMP_EFFICIENCY = 0.68


@dataclass(frozen=True)
class Reading:
    start: datetime
    end: datetime
    flow_m3h: float
    supply: Celsius
    ret: Celsius
    pressure_drop: Annotated[float, "bar"]

    @property
    def hours(self) -> Annotated[float, "h"]:
        return (self.end - self.start).total_seconds() / 3600


def heat_rate(reading: Reading) -> Kilowatts:
    flow = Q_(reading.flow_m3h, "m**3/hour")
    supply = Q_(reading.supply, ureg.degC).to("kelvin")
    back = Q_(reading.ret, ureg.degC).to("kelvin")
    heat = flow * WATER_DENSITY * WATER_CP * (supply - back)
    return heat.to("kW").magnitude


def pump_power(reading: Reading) -> Kilowatts:
    dp = reading.pressure_drop * ureg.bar
    hydraulic = dp * (reading.flow_m3h * ureg.meter**3 / ureg.hour)
    return hydraulic.m_as("kW") / PUMP_EFFICIENCY


def velocity(flow_m3h: float, bore: Annotated[float, "mm"]) -> Annotated[float, "m/s"]:
    area = 0.7854 * Q_(bore, "mm") ** 2
    return (Q_(flow_m3h, "m**3/h") / area).to("m/s").m


def front_arrival(
    sent: datetime, length: Annotated[float, "km"], speed: Annotated[float, "m/s"]
) -> datetime:
    """When a change of supply temperature reaches the customer."""
    transit = Q_(length, "km") / Q_(speed, "m/s")
    return sent + timedelta(minutes=transit.to("minute").magnitude)


def recharge_time(
    volume_l: float, cold: Celsius, hot: Celsius, power: Kilowatts
) -> timedelta:
    rise = Q_(hot - cold, "delta_degC")
    energy = volume_l * ureg.liter * WATER_DENSITY * WATER_CP * rise
    seconds = (energy / Q_(power, "kW")).to_base_units().magnitude
    return timedelta(seconds=seconds)


def delivered(readings: list[Reading]) -> Annotated[float, "MWh"]:
    total_kwh = 0.0
    for r in readings:
        total_kwh += heat_rate(r) * r.hours
    return total_kwh / 1000


def main() -> None:
    t0 = datetime(2024, 1, 15, 6)
    step = timedelta(minutes=30)
    readings = [
        Reading(t0 + i * step, t0 + (i + 1) * step, 18.0 + i, 82.0, 47.0, 1.4)
        for i in range(8)
    ]
    last = readings[-1]
    speed = velocity(last.flow_m3h, 80.0)
    print(f"heat {delivered(readings):.2f} MWh, pump {pump_power(last):.2f} kW")
    print("front arrives", front_arrival(last.end, 2.3, speed))
    print("tank ready in", recharge_time(2000.0, 10.0, 60.0, heat_rate(last)))


if __name__ == "__main__":
    main()
