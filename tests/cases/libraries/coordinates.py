from typing import Annotated
import numpy as np
import xarray as xr
def energy(p: Annotated[np.ndarray, "W"], t: Annotated[np.ndarray, "h"]) -> Annotated[xr.DataArray, "J"]:
    da = xr.DataArray(p, coords={"t": t}, dims="t")
    da.coords["t"] = da.coords["t"] * 3600
    return da.integrate("t")
W, H, J = Annotated[np.ndarray, "W"], Annotated[np.ndarray, "h"], Annotated[xr.DataArray, "J"]
def upside_down(p: W, t: H) -> J:
    da = xr.DataArray(p, coords={"t": t}, dims="t")
    da.coords["t"] = da.coords["t"] / 3600
    return da.integrate("t")  # expect: SIL102
def by_item(p: W, t: H) -> J:
    da = xr.DataArray(p, coords={"t": t}, dims="t")
    da["t"] = ("t", t * 3600)
    return da.integrate("t")
def updated(p: W, t: H) -> J:
    da = xr.DataArray(p, coords={"t": t}, dims="t")
    ds = xr.Dataset({"p": ("t", p)}, coords={"t": t})
    da.coords.update({"t": t * 3600})
    ds.coords.update({"t": t * 3600})
    return da.integrate("t") + ds.p.integrate("t")
