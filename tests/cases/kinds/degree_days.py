"""Daily means add up to degree days once a base is taken off, be it a bare number."""

from typing import Annotated

import pandas as pd
from units import Celsius

Series = Annotated[pd.Series, "degC"]
DegreeDays = Annotated[float, "K day"]


def heating(t: Series) -> DegreeDays:
    return (18 - t.resample("D").mean()).clip(lower=0).sum()


def cooling(t: Series) -> DegreeDays:
    return (t.resample("D").mean() - 18).clip(lower=0).sum()


def without_a_base(t: Series) -> DegreeDays:
    return t.resample("D").mean().sum()  # expect: SIL101


def calibrated(reading: Celsius, correction: Celsius) -> Celsius:
    return reading + correction
