"""The scatter of a Monte Carlo launch temperature is read through the converter for temperatures."""
import random
from dataclasses import dataclass
from typing import Annotated


def to_kelvin(shown: Annotated[float, "degC"]) -> Annotated[float, "K"]:
    return shown + 273.15


@dataclass
class Form:
    air: Annotated[float, "degC"]
    air_scatter: Annotated[float, "degC"]


def buggy_draw(form: Form) -> Annotated[float, "K"]:
    centre = to_kelvin(form.air)
    scatter = to_kelvin(form.air_scatter)  # bug, not visible to the checker
    return random.gauss(centre, scatter)


def fixed_draw(form: Form) -> Annotated[float, "K"]:
    centre = to_kelvin(form.air)
    scatter = form.air_scatter
    return random.gauss(centre, scatter)
