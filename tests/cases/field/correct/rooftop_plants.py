"""Daily performance report for a portfolio of rooftop PV plants."""
from typing import Annotated

import numpy as np
import pandas as pd

STC_IRRADIANCE: Annotated[float, "W/m^2"] = 1000.0
STC_TEMP: Annotated[float, "degC"] = 25.0
TEMP_COEFF: Annotated[float, "1/K"] = -0.0037
HEATING: Annotated[float, "K*m^2/W"] = 0.031
SAMPLE_MIN = 15


def plants() -> pd.DataFrame:
    return pd.DataFrame(
        {
            "plant": ["depot", "school"],
            "area_m2": [620.0, 240.0],
            "efficiency": [0.205, 0.19],
            "tilt_deg": [12.0, 30.0],
        }
    )


def cell_temperature(
    air: Annotated[pd.Series, "degC"], irradiance: Annotated[pd.Series, "W/m^2"]
) -> Annotated[pd.Series, "degC"]:
    return air + HEATING * irradiance


def clean(raw: pd.DataFrame) -> pd.DataFrame:
    """The loggers are American: air temperature arrives in Fahrenheit."""
    df = raw.dropna(subset=["voltage_v", "current_a"]).copy()
    df["air_degc"] = (df["air_degf"] - 32) * 5 / 9
    df["power_kw"] = df["voltage_v"] * df["current_a"] / 1000
    df["energy_kwh"] = df["power_kw"] * (SAMPLE_MIN / 60)
    return df


def add_model(df: pd.DataFrame, sites: pd.DataFrame) -> pd.DataFrame:
    merged = df.merge(sites, on="plant", how="left")
    incidence = np.radians(merged["zenith_deg"] - merged["tilt_deg"])
    merged["poa_w_m2"] = merged["beam_w_m2"] * np.cos(incidence).clip(lower=0)
    cell = cell_temperature(merged["air_degc"], merged["poa_w_m2"])
    derate = 1 + TEMP_COEFF * (cell - STC_TEMP)
    return merged.assign(
        rated_kw=lambda d: d.area_m2 * d.efficiency * STC_IRRADIANCE / 1e3,
        model_kw=lambda d: d.rated_kw * derate * d.poa_w_m2 / STC_IRRADIANCE,
        shortfall_kw=lambda d: d.model_kw - d.power_kw,
    )


def daily(df: pd.DataFrame) -> pd.DataFrame:
    out = df.groupby(["plant", pd.Grouper(key="time", freq="D")]).agg(
        energy_kwh=("energy_kwh", "sum"),
        peak_kw=("power_kw", "max"),
        rated_kw=("rated_kw", "first"),
    )
    out["full_load_h"] = out["energy_kwh"] / out["rated_kw"]
    return out.reset_index()


def worst_ramp(df: pd.DataFrame) -> Annotated[float, "kW/min"]:
    total = df.groupby("time")["power_kw"].sum().rolling(2).mean()
    gap = total.index.to_series().diff().dt.total_seconds() / 60
    return (total.diff() / gap).abs().max()


def weekly_output(df: pd.DataFrame) -> Annotated[pd.Series, "MWh"]:
    return df.set_index("time")["energy_kwh"].resample("W").sum() / 1000


if __name__ == "__main__":
    stamps = pd.date_range("2024-06-01 09:00", periods=24, freq="15min")
    log = pd.DataFrame(
        {
            "time": stamps,
            "plant": "depot",
            "voltage_v": 720.0,
            "current_a": np.linspace(90, 140, 24),
            "air_degf": 77.0,
            "beam_w_m2": 860.0,
            "zenith_deg": np.linspace(50, 20, 24),
        }
    )
    table = add_model(clean(log), plants())
    print(daily(table), worst_ramp(table), weekly_output(table), sep="\n")
