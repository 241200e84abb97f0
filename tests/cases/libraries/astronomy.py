from typing import Annotated
import astropy.units as u
import numpy as np
from astropy.coordinates import Angle, Longitude
def degrees(h: float) -> Annotated[float, "deg"]:
    return Longitude(h, unit=u.hour).to_value(u.deg)  # an Angle reads `hour` as hourangle
ra = Angle("6:00:00", unit=u.hour)
assert np.isclose(degrees(2), 30) and np.isclose(np.sin(ra), 1) and ra.to(u.deg) > Angle(1, u.deg)
@u.quantity_input(equivalencies=u.spectral())
def wavelength(w: u.Quantity[u.nm]):
    return w.to(u.nm, u.spectral())
assert wavelength(300 * u.THz) < 1 * u.um
from astropy.coordinates import EarthLocation
from astropy.time import Time, TimeDelta
Rad, S = Annotated[float, "rad"], Annotated[float, "s"]
def hours(h: Annotated[float, "h"], a: Rad, t: S):
    np.sin(Angle(h, "hour")) + np.sin(Angle(h * u.hour))
    Angle(a, u.hour)  # expect: SIL102
    Angle(t, u.hour)  # expect: SIL102
@u.quantity_input
def plain(w: u.Quantity[u.nm]) -> u.Quantity[u.nm]:
    return w
def without_equivalencies():
    plain(300 * u.THz)  # expect: SIL101
def times(t: S, days: Annotated[float, "d"], form: str):
    TimeDelta(t)  # expect: SIL102
    TimeDelta(days, format="sec")  # expect: SIL102
    Time(days, format="unix")  # expect: SIL102
    TimeDelta(days), TimeDelta(t * u.s), TimeDelta(t, format="sec"), TimeDelta(t, format=form)
    Time(t, format="gps"), Time(days, format="mjd")
def sites(a: Rad, d: Annotated[float, "deg"], h: Annotated[float, "km"]):
    EarthLocation.from_geodetic(a, 0)  # expect: SIL102
    EarthLocation(lon=d, lat=d, height=h)  # expect: SIL102
    EarthLocation.from_geodetic(a * u.rad, d, h * u.km), EarthLocation(h, h, h, unit="km")
