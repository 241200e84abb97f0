"""What a library takes a bare number for."""
from typing import Annotated
import numpy as np
import pandas as pd
import polars as pl
from astropy.coordinates import EarthLocation
from astropy.time import TimeDelta
from pydantic import BaseModel, Field
from scipy import ndimage, signal, stats
from scipy.spatial.transform import Rotation
Hz, S = Annotated[float, "Hz"], Annotated[float, "s"]
def response(b, a) -> Annotated[np.ndarray, "Hz"]:
    return signal.freqz(b, a)[0]  # expect: SIL
def peaks(x, gap: S):
    return signal.find_peaks(x, distance=gap)  # expect: SIL
def prototype(cutoff: Hz):
    return signal.lp2lp([1], [1, 1], wo=cutoff)  # expect: SIL
def turned(image, angle: Annotated[float, "rad"]):
    return ndimage.rotate(image, angle)  # expect: SIL
def between(a: Rotation, b: Rotation) -> Annotated[float, "deg"]:
    return (a * b.inv()).magnitude()  # expect: SIL
def stamps(t: Annotated[pd.Series, "s"]):
    return pd.to_datetime(t)  # expect: SIL
def epoch(t: pd.Timestamp) -> S:
    return t.value  # expect: SIL
def delta(t: S):
    return TimeDelta(t)  # expect: SIL
def site(lon: Annotated[float, "rad"]):
    return EarthLocation.from_geodetic(lon, 0)  # expect: SIL
class Rod(BaseModel):
    length: Annotated[float, "m"] = Field(alias="L")
def aliased(x: Annotated[float, "mm"]):
    return Rod(L=x)  # expect: SIL
def responses(b, a, sos, fs: Hz, dt: S):
    w, _ = signal.freqz(b, a)
    f: Hz = w * fs / (2 * np.pi)
    f = 0.5 * fs * w / np.pi
    f = (fs / 2) * (w / np.pi)
    f = w / (2 * np.pi * dt)
    f = signal.sosfreqz(sos, fs=fs)[0]
    f = signal.freqz(b, a, fs=48000)[0]
    share: Annotated[float, "1"] = w / np.pi
    omega: Annotated[float, "rad/s"] = w / dt
    omega = w * fs
    omega = signal.freqz(b, a, fs=2 * np.pi * fs)[0]
    omega = signal.group_delay((b, a), fs=fs)[0]  # expect: SIL201
def designs(f: Hz, fs: Hz):
    signal.lp2hp([1], [1, 1], 2 * np.pi * f), signal.lp2lp([1], [1, 1], np.tan(np.pi * f / fs))
    signal.lp2lp([1], [1, 1], 2 * fs * np.tan(np.pi * f / fs)), signal.kaiserord(60, f / (fs / 2))
    signal.lp2bp([1], [1, 1], 2 * np.pi * f, bw=f)  # expect: SIL201
    signal.kaiserord(60, f)  # expect: SIL101
def samples(x, gap: S, ms: Annotated[float, "ms"], days: Annotated[int, "d"], fs: Hz):
    signal.find_peaks(x, distance=int(gap * fs), width=fs // 2, wlen=gap * 250)
    signal.welch(x, fs, nperseg=4 * fs), signal.savgol_filter(x, days, 2)
    signal.welch(x, fs, nperseg=gap)  # expect: SIL101
    signal.find_peaks(x, distance=ms * fs)  # expect: SIL102
def angles(d: Annotated[np.ndarray, "deg"], image):
    ndimage.rotate(image, d), stats.circmean(d, high=360)
    stats.circmean(d)  # expect: SIL102
def times(t: S, ns: Annotated[int, "ns"], year: Annotated[int, "year"], unit: str):
    pd.to_datetime(t, unit="s"), pd.to_datetime(t, unit=unit), pd.to_datetime(year, format="%Y")
    pd.Timestamp(ns), pd.Timestamp(year, 1, 1), pd.Timedelta(t, "s"), pd.Timedelta(seconds=t)
    pd.Timestamp(t)  # expect: SIL102
    pd.to_timedelta(t)  # expect: SIL102
    pl.from_epoch(pl.Series([t])), pl.from_epoch(pl.Series([ns]), "ns")
    pl.from_epoch(pl.Series([ns]))  # expect: SIL102
def spans(start: pd.Timestamp, end: pd.Timestamp, step: pd.Timedelta):
    t: S = (end.value - start.value) / 1e9 + start.timestamp() + step.total_seconds()
    h: Annotated[float, "h"] = (end - start).total_seconds()  # expect: SIL102
    t = step / pd.Timedelta(1, "h")  # expect: SIL102
    t = step.value  # expect: SIL102
