"""Units through a pandas Series and an xarray DataArray."""

from typing import Annotated

import pandas as pd
import xarray as xr

Metres = Annotated[pd.Series, "m"]
Seconds = Annotated[pd.Series, "s"]
Speed = Annotated[pd.Series, "m/s"]
Celsius = Annotated[pd.Series, "degC"]
Spread = Annotated[pd.Series, "delta_degC"]
Ratio = Annotated[pd.Series, "1"]
Field = Annotated[xr.DataArray, "m"]


def plain_series_is_unknown(x: pd.Series, field: xr.DataArray, t: Seconds) -> Metres:
    return x.median() * t + field.sel(level=2) * t


def built(x: Annotated[list[float], "m"]) -> Seconds:
    return pd.Series(x, name="x").ffill().sort_values().to_numpy()  # expect: SIL101


def record(x: Metres, t: Seconds) -> Speed:
    row = pd.Series({"x": x, "t": t})
    table = pd.concat([x, t], axis=1)
    return row["x"] / row["t"] + table["x"] / table["t"]


def daily(t: Celsius) -> tuple[Celsius, Celsius, Spread, Spread]:
    return t.resample("1D").max(), t.ewm(span=3).mean(), t.rolling(3).std(), t.diff()


def options_of_a_series(x: Metres) -> Metres:
    return x.clip(lower=0).mean(skipna=True) + x.std(ddof=0) + x.round(decimals=1).quantile(0.5)


def groups(x: Metres, start: Seconds) -> Seconds:
    for key, group in x.groupby(level=0):
        start = start + key
    return x.groupby(level=0).sum()  # expect: SIL101


def counted(x: Metres) -> Ratio:
    return x.rolling(3).count() / x.count() + x.pct_change() + x.corr(x)


def labels_are_unknown(x: Metres, names) -> Seconds:
    return x.idxmax() + x.index[0] + x.map(names) + x.reset_index()["t"]


def filled(x: Metres, t: Seconds) -> None:
    x.fillna(0).where(t > 0, x.shift())
    x.fillna(t)  # expect: SIL101
    x.between(0, t)  # expect: SIL101


def named_operators(x: Metres, t: Seconds) -> Speed:
    x.sub(t)  # expect: SIL101
    return x.abs().div(t, fill_value=0)


def selected(field: Field) -> Seconds:
    return field.sel(level=2).isel(x=0).coarsen(y=2).mean().values  # expect: SIL101


def coordinates_are_unknown(field: Field) -> Seconds:
    return field.time + field.coords["time"] + field["time"]


def calculus(field: Field, v: Speed) -> Speed:
    return field.differentiate("time") + field.copy(data=v) + xr.full_like(field, v)


def chosen(field: Field, t: Seconds) -> Metres:
    xr.where(field > 0, field, t)  # expect: SIL101
    return xr.DataArray(field, dims="x").where(t > 0, drop=True).mean(dim="x")
