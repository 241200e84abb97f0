"""Catchment water balance from rain gauges and a weir, in polars."""
from datetime import datetime, timedelta
from typing import Annotated

import polars as pl

GRAVITY: Annotated[float, "m/s^2"] = 9.81
LATENT_HEAT: Annotated[float, "J/kg"] = 2.45e6
WATER_DENSITY: Annotated[float, "kg/m^3"] = 1000.0
FREEZING: Annotated[float, "degC"] = 0.0
STEP: Annotated[float, "s"] = 3600.0
DISCHARGE_COEFF = 0.58

BASINS = pl.DataFrame(
    {
        "basin": ["upper", "lower"],
        "area_km2": [3.2, 7.5],
        "notch_deg": [90.0, 120.0],
        "crest_m": [0.30, 0.45],
    }
)


def with_discharge(obs: pl.DataFrame) -> pl.DataFrame:
    """V-notch weir equation."""
    joined = obs.join(BASINS, on="basin")
    head = (pl.col("stage_cm") / 100 - pl.col("crest_m")).clip(lower_bound=0)
    spread = (pl.col("notch_deg").radians() / 2).tan()
    flow = 8 / 15 * DISCHARGE_COEFF * (2 * GRAVITY) ** 0.5 * spread * head**2.5
    return joined.with_columns(flow.alias("flow_m3s"))


def with_depths(df: pl.DataFrame) -> pl.DataFrame:
    volume = pl.col("flow_m3s") * STEP
    evaporated = 0.65 * pl.col("net_radiation_w_m2") * STEP / LATENT_HEAT
    return df.with_columns(
        runoff_mm=volume / (pl.col("area_km2") * 1e6) * 1000,
        evap_mm=evaporated / WATER_DENSITY * 1000,
        precip_mm=pl.col("gauge_inch") * 25.4,
        air_degc=pl.col("air_kelvin") - 273.15,
    ).with_columns(
        snow_mm=pl.when(pl.col("air_degc") < FREEZING).then(pl.col("precip_mm")).otherwise(0.0)
    )


def daily_balance(df: pl.DataFrame) -> pl.DataFrame:
    days = df.sort("time").group_by_dynamic("time", every="1d", group_by="basin").agg(
        pl.col("precip_mm").sum(),
        pl.col("runoff_mm").sum(),
        pl.col("evap_mm").sum(),
        (pl.col("flow_m3s").max() * 1000).alias("peak_lps"),
    )
    stored = pl.col("precip_mm") - pl.col("runoff_mm") - pl.col("evap_mm")
    return days.with_columns(stored.alias("stored_mm")).with_columns(
        wetness_mm=pl.col("stored_mm").rolling_mean(3).over("basin")
    )


def hydro_potential(df: pl.DataFrame, drop: Annotated[float, "m"]) -> Annotated[float, "kW"]:
    typical = df["flow_m3s"].median()
    return WATER_DENSITY * GRAVITY * typical * drop / 1000


def sample(hours: int) -> pl.DataFrame:
    start = datetime(2024, 4, 1)
    return pl.DataFrame(
        {
            "time": [start + timedelta(hours=i) for i in range(hours)],
            "basin": ["upper"] * hours,
            "stage_cm": [58.0 + i % 7 for i in range(hours)],
            "gauge_inch": [0.01] * hours,
            "air_kelvin": [281.0] * hours,
            "net_radiation_w_m2": [95.0] * hours,
        }
    )


if __name__ == "__main__":
    hourly = with_depths(with_discharge(sample(120)))
    print(daily_balance(hourly))
    print(f"{hydro_potential(hourly, 22.0):.1f} kW")
