"""GOST 8.417 table 6, note 2: a level names its reference. Air and water differ by 26 dB."""
from typing import Annotated
def in_air(x: Annotated[float, "dB (re 1 μPa)"]) -> Annotated[float, "dB (re 20 μPa)"]:
    return x  # expect: SIL303
def both(a: Annotated[float, "dBSPL"], b: Annotated[float, "dBSPL"]) -> Annotated[float, "dBSPL"]:
    return a + b  # expect: SIL303
Spl, Db, Weighted = Annotated[float, "dBSPL"], Annotated[float, "dB"], Annotated[float, "dBA"]
def called_decibels(level: Spl, gain: Db, limit: Weighted):
    weighted: Weighted = level + gain
    margin: Db = limit - level
    again: Spl = limit - gain
    return level > limit
Hz = Annotated[float, "Hz"]
def normalised(cutoff: Hz, fs: Hz) -> Hz:
    return cutoff / (fs / 2)  # expect: SIL101
def luminous(p: Annotated[float, "W"], mw: Annotated[float, "mW"]):
    flux: Annotated[float, "lm"] = 683 * p
    flux = 683 * mw  # expect: SIL102
    flux = p / 683  # expect: SIL101
def caesium(periods: Annotated[float, "1"]):
    t: Annotated[float, "s"] = periods / 9_192_631_770
    t = periods * 9_192_631_770  # expect: SIL101
