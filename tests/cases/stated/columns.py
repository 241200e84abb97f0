"""A column that nothing else tells has the unit that its name states."""

import numpy as np
import pandas as pd
import polars as pl


def load(path) -> pd.DataFrame:
    table = pd.read_csv(path)
    table["power_kw"] = table["Power (W)"] / 1000
    table["step_h"] = table["time"].diff().dt.total_seconds() / 3600
    table["energy_kwh"] = table.power_kw * table.step_h
    return table


def summary(table: pd.DataFrame):
    sites = table.groupby("site").agg(
        n=("power_kw", "size"),
        mean_degc=("temp_degc", "mean"),
        noise=("temp_degc", "std"),
        total_kwh=("energy_kwh", "sum"),
    )
    sites["high_degc"] = sites.mean_degc + 2 * sites.noise
    return sites


def names_that_no_longer_tell(table: pd.DataFrame):
    np.exp(table.groupby("site").count()["power_kw"])
    np.exp(table.groupby("site").rank()["power_kw"])
    np.exp(table.pct_change()["power_kw"] + table.corr()["power_kw"])
    np.exp((table / table.max())["power_kw"] + table.isna().sum()["power_kw"])


def renamed_before_it_is_converted(table: pd.DataFrame):
    table["power_w"] = table["voltage_volts"] * table["current_amps"]
    table = table.rename(columns={"power_w": "power_kw"})
    table["power_kw"] = table["power_kw"] / 1000


def stores(table: pd.DataFrame):
    table.power_kw = table.power_w  # expect: SIL102
    table.loc[table.a > 0, "length_m"] = table["length_mm"]  # expect: SIL102


def keywords(table):
    table.assign(power_kw=table["power_w"])  # expect: SIL102
    table.assign(power_kw=lambda t: t["Power (W)"])  # expect: SIL102
    table.groupby("day").agg(peak_kw=("power_w", "max"))  # expect: SIL102


def across(table: pd.DataFrame):
    return table[["length_mm", "length_km"]].sum(axis=1)  # expect: SIL102


def in_polars(table: pl.DataFrame):
    table.with_columns(power_kw=pl.col("power_w") / 1000)
    table.with_columns(pl.col("power_w").abs().alias("power_kw"))  # expect: SIL102
