"""A validator or parser converts the input."""
from typing import Annotated
import pandas as pd
import pandera.pandas as pa
from pandera.typing import Series
from pydantic import BaseModel, BeforeValidator, field_validator
Mm = Annotated[float, "mm"]
def mm_to_m(x: Mm) -> Annotated[float, "m"]:
    return x / 1000
class Rod(BaseModel):
    length: Annotated[float, BeforeValidator(mm_to_m), "m"]
class Bar(BaseModel):
    length: Annotated[float, "m"]
    @field_validator("length", mode="before")
    @classmethod
    def from_mm(cls, v):
        return v / 1000
class Log(pa.DataFrameModel):
    depth: Series[float] = pa.Field(metadata={"unit": "m"})
    @pa.parser("depth")
    def from_mm(cls, s):
        return s / 1000
def rod(x: Mm):
    return Rod(length=x)
def bar(x: Mm):
    return Bar(length=x)
def log(x: Annotated[pd.Series, "mm"]):
    return Log.validate(pd.DataFrame({"depth": x}))


import attrs
from pandera.typing import DataFrame
from pydantic import AfterValidator, Field, model_validator

M, S = Annotated[float, "m"], Annotated[float, "s"]
FromMm = Annotated[float, BeforeValidator(mm_to_m), "m"]
def positive(v):
    assert v > 0
    return v
class Beam(BaseModel):
    span: FromMm | None
    width: Annotated[float, AfterValidator(lambda v: v / 1000), "m"]
    depth: Annotated[float, AfterValidator(positive), "m"]
    height: M
    @field_validator("height")
    @classmethod
    def is_positive(cls, v):
        if v < 0:
            raise ValueError(v)
        return v
class Legacy(Beam):
    @model_validator(mode="before")
    @classmethod
    def from_mm(cls, data):
        return {key: value / 1000 for key, value in data.items()}
def beams(x: Mm):
    Beam(span=x, width=x)
    Beam(depth=x)  # expect: SIL102
    Beam(height=x)  # expect: SIL102
    Legacy(depth=x, height=x)
def stored_in_metres(x: Mm) -> Mm:
    return Rod(length=x).length  # expect: SIL102
def parsed_to_metres(x: Annotated[pd.Series, "mm"]) -> Mm:
    return Log.validate(pd.DataFrame({"depth": x}))["depth"]  # expect: SIL102
@pa.check_types
def deepest(log: DataFrame[Log]):
    return log["depth"].max()
def schemas(x: Annotated[pd.Series, "mm"]):
    table, to_metres = pd.DataFrame({"a": x}), pa.Parser(lambda s: s / 1000)
    deepest(pd.DataFrame({"depth": x}))
    pa.DataFrameSchema({"a": pa.Column(metadata={"unit": "m"}, parsers=to_metres)}).validate(table)
    pa.DataFrameSchema({"a": pa.Column(metadata={"unit": "m"})}, parsers=to_metres).validate(table)
    pa.DataFrameSchema({"a": pa.Column(metadata={"unit": "m"})}).validate(table)  # expect: SIL102
@attrs.define
class Pin:
    length: M = attrs.field(converter=mm_to_m)
    width: M = attrs.field(alias="w")
class Pipe(BaseModel):
    length: M = Field(alias="L")
    bore: Annotated[float, Field(validation_alias="D"), "m"]
def other_keywords(pin: Pin, x: Mm):
    pin.length = x
    pin.width = x  # expect: SIL102
    Pin(x, w=x)  # expect: SIL102
    Pipe(L=x)  # expect: SIL102
    Pipe(D=x)  # expect: SIL102
    Pipe(L=x / 1000, D=x / 1000)
@attrs.define
class Leg:
    length: M
    time: S
@attrs.define
class Lap(Leg):
    length: M = 400.0
def a_redefined_field_goes_last(time: S, length: M):
    Lap(time, length)
    Lap(length)  # expect: SIL101
