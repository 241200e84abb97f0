"""A heat demand in kW is divided by the COP and taken for the electric energy of a market slot."""
from typing import Annotated


class Performance:
    def cop(self, source_C: Annotated[float, "degC"], sink_C: Annotated[float, "degC"]) -> float:
        lift = sink_C - source_C
        return 6.8 - 0.12 * lift + 0.0006 * lift**2


def buggy_slot_limit(model: Performance, source_C: Annotated[float, "degC"], sink_C: Annotated[float, "degC"],
                     heat_kW: Annotated[float, "kW"], slot_h: Annotated[float, "h"]) -> Annotated[float, "kWh"]:
    cop = model.cop(source_C, sink_C)
    if cop == 0:
        return 0
    limit_kWh = heat_kW / cop  # bug, not visible to the checker
    return limit_kWh


def fixed_slot_limit(model: Performance, source_C: Annotated[float, "degC"], sink_C: Annotated[float, "degC"],
                     heat_kW: Annotated[float, "kW"], slot_h: Annotated[float, "h"]) -> Annotated[float, "kWh"]:
    cop = model.cop(source_C, sink_C)
    if cop == 0:
        return 0
    limit_kWh = heat_kW * slot_h / cop
    return limit_kWh
