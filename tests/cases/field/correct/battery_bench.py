"""Supervisor for a battery test bench: charge counting, derating and trips."""
from __future__ import annotations

import time
from collections.abc import Callable
from typing import Annotated, TypeAlias

Amps: TypeAlias = Annotated[float, "A"]
Volts: TypeAlias = Annotated[float, "V"]
DegC: TypeAlias = Annotated[float, "degC"]
Secs: TypeAlias = Annotated[float, "s"]

TRIP_TEMP: DegC = 55.0
MAX_HEATING: Annotated[float, "K/min"] = 2.0
POLL_MS = 250


class Counter:
    def __init__(self, capacity: Annotated[float, "mAh"]) -> None:
        self._capacity_ah = capacity / 1000
        self._charge = 0.0  # A*s
        self._energy = 0.0  # J

    def add(self, current: Amps, voltage: Volts, dt: Secs) -> None:
        self._charge += current * dt
        self._energy += current * voltage * dt

    @property
    def fraction(self) -> float:
        return self._charge / 3600 / self._capacity_ah

    @property
    def energy_wh(self) -> float:
        return self._energy / 3600


class ThermalGuard:
    def __init__(self, on_trip: Callable[[str], None]) -> None:
        self.on_trip = on_trip
        self.previous = None
        self.slope = 0.0
        self.tripped = False

    def observe(self, probe: Annotated[float, "K"], dt: Secs) -> None:
        cell = probe - 273.15
        if self.previous is not None:
            raw = (cell - self.previous) / dt
            self.slope += 0.1 * (raw - self.slope)
        self.previous = cell
        if cell > TRIP_TEMP or self.slope * 60 > MAX_HEATING:
            self.tripped = True
            self.on_trip(f"cell at {cell:.1f} degC")


class Charger:
    def __init__(self, limit: Amps, ceiling: Volts, resistance: Annotated[float, "mohm"]):
        self.limit = limit
        self.ceiling = ceiling
        self.resistance = resistance * 1e-3
        self.command = 0.0

    def next_current(self, voltage: Volts) -> Amps:
        headroom = self.ceiling - voltage
        wanted = self.command + 0.5 * headroom / self.resistance
        self.command = min(self.limit, max(0.0, wanted))
        return self.command


def run(
    read_mv: Callable[[], Annotated[float, "mV"]],
    read_probe: Callable[[], Annotated[float, "K"]],
    set_current: Callable[[Amps], None],
    timeout_min: float,
) -> Annotated[float, "Wh"]:
    counter = Counter(3200.0)
    charger = Charger(1.6, 4.2, 45.0)
    guard = ThermalGuard(on_trip=print)
    last = time.perf_counter()
    deadline = last + timeout_min * 60
    try:
        while last < deadline and counter.fraction < 1 and not guard.tripped:
            time.sleep(POLL_MS / 1000)
            now = time.perf_counter()
            elapsed, last = now - last, now
            volts = read_mv() / 1000
            counter.add(charger.command, volts, elapsed)
            guard.observe(read_probe(), elapsed)
            set_current(charger.next_current(volts))
    finally:
        set_current(0.0)
    return counter.energy_wh


if __name__ == "__main__":
    print(run(lambda: 3900.0, lambda: 298.0, print, 0.02))
