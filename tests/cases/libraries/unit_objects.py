"""Units that are declared by a library's objects, by a field's options or by a decorator."""

import functools
from dataclasses import dataclass, field
from typing import Annotated, TypeVar

import astropy.units as u
import isqx
import numpy as np
import pint
from annotated_types import Gt, Unit
from isqx import aerospace, usc
from pydantic import BaseModel, Field

ureg = pint.UnitRegistry()
T = TypeVar("T")
Metres = Annotated[float, "m"]
Speed = Annotated[float, "m/s"]
Kilometres = Annotated[T, isqx.KILO * isqx.M]
KMH = u.km / u.h
IN_FEET = {"units": "ft"}


def objects(
    a: Annotated[float, Gt(0), KMH],
    b: Annotated[float, ureg("km/h")],
    c: "Annotated[float, ureg.km / ureg.hour]",
    d: Annotated[float, 1 / u.s],
    e: Annotated[float, (u.m**2) ** (1 / 2)],
    f: Annotated[float, u.no_such_unit * u.m],
    g: Annotated[float, 2 * u.km],
):
    v: Speed = a / 3.6
    v = a  # expect: SIL102
    v = b  # expect: SIL102
    v = c  # expect: SIL102
    v = d * e
    v = d  # expect: SIL101
    v = f
    v = g
    local: "Annotated[float, u.km / u.h]" = a


def of_isqx(
    a: Kilometres[float],
    b: Annotated[float, aerospace.GEOPOTENTIAL_ALTITUDE(usc.FT)],
    c: Annotated[float, isqx.M["depth"]],
    t: Annotated[float, isqx.CELSIUS],
    rise: Annotated[float, isqx.TEMPERATURE_DIFFERENCE(isqx.CELSIUS)],
):
    x: Metres = a * 1000
    x = a  # expect: SIL102
    x = b  # expect: SIL102
    x = c
    k: Annotated[float, "K"] = t  # expect: SIL302
    k = rise


def quantities(q: Annotated[u.Quantity, u.km], r: u.Quantity[u.km]):
    x: Metres = q.to_value(u.m)
    x = (q + r).to_value(u.km)  # expect: SIL102


class Gauge:
    pass


@dataclass
class Survey:
    depths: np.ndarray = field(default_factory=list, metadata=IN_FEET)
    span: float | None = field(default=None, metadata=dict(unit=u.km))
    declared: Metres = field(default=0.0, metadata={"unit": "ft"})
    day: float = field(default=0.0, metadata={"units": "days since 1970"})
    none: float = field(default=0.0, metadata={"units": "N/A"})
    label: str = field(default="", metadata={"unit": "ft"})
    gauge: Gauge = field(default=None, metadata={"unit": "ft"})


class Order(BaseModel):
    length: float = Field(1.0, unit="ft")
    options: dict = Field(default={"unit": "ft"})


def fields(survey: Survey, order: Order, x: Metres):
    Survey(depths=x)  # expect: SIL102
    Survey(span=x)  # expect: SIL102
    Survey(declared=x, day=x, none=x, gauge=x)
    Order(length=x)  # expect: SIL102
    Order(options={"depth": x})


@ureg.wraps(ureg.m / ureg.s, ("km", ureg.hour, None))
def speed(distance, time=1 * ureg.minute, label=""):
    return distance / time / 3.6


@ureg.wraps(("s", None), "mm", strict=False)
def delay(length):
    return length, 0  # expect: SIL101


@ureg.wraps("=A", ("=A", "=A"))
def generic(a, b):
    return a + b


def callers(t: Annotated[float, "s"]):
    v: Speed = speed(3 * ureg.m, 2 * ureg.s).magnitude
    v = speed(3 * ureg.m).to("km/h").magnitude  # expect: SIL102
    speed(t * ureg.s)  # expect: SIL101
    speed(1 * ureg.mile) + 3 * ureg.knot

    @functools.wraps(speed)
    def again(x):
        return x + t


Keyed = Annotated[float, Unit("m"), u.s]  # expect: SIL402
Scales = Annotated[float, "degC", "K"]  # expect: SIL402
Alike = Annotated[float, "km/h", KMH]
Symbol = Annotated[float, "V", "m^3"]
Time = Annotated[float, "t", "kg"]
Step = Annotated[float, "h", "ms"]
Least = Annotated[float, "mm", "min"]
Described = Annotated[float, "m", "shown to the user (ft)"]
