"""The unit that a name ends in, where it can mean nothing else."""

from __future__ import annotations

from si_lint.analysis.declarations import vocabulary
from si_lint.analysis.declarations.evidence import DOUBT, Evidence
from si_lint.analysis.declarations.spellings import as_annotated, spelled
from si_lint.units.algebra import TEMPERATURE
from si_lint.units.catalogue import Catalogue


def _table(rows: str) -> dict[str, str]:
    return dict(row.split("=") for row in rows.split())


_UNMISTAKABLE = _table(
    "ms=ms msec=ms millis=ms milliseconds=ms usec=us microseconds=us nanoseconds=ns secs=s"
    " seconds=s minutes=min hours=h hz=Hz khz=kHz mhz=MHz ghz=GHz rpm=rpm km=km cm=cm mm=mm"
    " meters=m metres=m feet=ft inches=in kg=kg kpa=kPa hpa=hPa mbar=mbar kw=kW kwh=kW*h watts=W"
    " volts=V amps=A ohm=ohm ohms=ohm joules=J mph=mph kph=km/h kmh=km/h mps=m/s mps2=m/s^2"
    " dbm=dBm radians=rad kelvin=K celsius=degC degc=degC deg_c=degC fahrenheit=degF degf=degF"
    " deg_f=degF m_per_s=m/s km_per_h=km/h rad_per_s=rad/s deg_per_s=deg/s kg_per_m3=kg/m^3"
    " kg_per_s=kg/s"
)
# These count only after a word that names the quantity: `height_m`, but not `x_m`.
_AFTER_QUANTITY = _table(
    "s=s sec=s us=us ns=ns days=d m=m nm=nm um=um ft=ft m2=m^2 m3=m^3 pa=Pa psi=psi bar=bar k=K"
    " c=degC f=degF deg=deg degrees=deg rad=rad db=dB knots=kn kts=kn m_s=m/s"
)
# With one of these the ending belongs to another value, to a flag, or to a compound unit.
_OTHER_SENSE = frozenset(
    "per to from in as is has use with by at of show inv inverse log log10 ln sq sqrt squared sin"
    " cos tan price cost rate flow factor scale ratio fmt format str text label name col column"
    " key index idx date yy yyyy dd hh func fn zero one degree arc".split()
)
_RATES = frozenset(("Hz", "kHz", "MHz", "GHz", "rpm"))


def unit_of_name(name: str, catalogue: Catalogue) -> Evidence | None:
    words = vocabulary.words_of(name) if "_" not in name else name.lower().strip("_").split("_")
    for length in (3, 2, 1):
        stem, ending = words[:-length], "_".join(words[-length:])
        written = _UNMISTAKABLE.get(ending) or _AFTER_QUANTITY.get(ending)
        if stem and written:
            return _judged(stem, ending, written, catalogue)
    return None


def _judged(stem: list[str], ending: str, written: str, catalogue: Catalogue) -> Evidence | None:
    unit = as_annotated(written, catalogue)
    others = _OTHER_SENSE.intersection(stem) - ({"rate"} if written in _RATES else set())
    if unit is None or others:
        return None
    last = stem[-1].rstrip("0123456789")
    is_named = vocabulary.fits(last, unit)
    if ending in _AFTER_QUANTITY:
        # `temp_f` may be a temporary file, `time_m` a model's, `alt_nm` in nautical miles.
        is_clear = ending != "nm" or last == "wavelength"
        if not is_named or not is_clear or (last == "temp" and ending == "f"):
            return None
    elif not is_named:
        # `wind_ms` and `v_ms` are speeds, `speed_km` is in km/h, `kg_km` is a compound.
        is_speed = ending == "ms" and bool({"wind", "gust", "ws", "wspd", "spd"} & set(stem))
        is_unit = last in _UNMISTAKABLE or last in _AFTER_QUANTITY
        is_other = is_named is False and not (written == "rpm" and last == "speed")
        if (
            is_speed
            or is_unit
            or is_other
            or (len("".join(stem)) < 3 and ending in ("ms", "mm", "cm"))
        ):
            return None
    if ending == "cm" and not is_named:  # centre of mass, colour map, context manager
        return None
    if unit.zero is not None and unit.dimension[TEMPERATURE]:
        if vocabulary.may_be_difference(" ".join(stem)):
            return DOUBT
    return Evidence(unit, written, f"name ending `{ending}`")


def names_a_conversion(name: str, catalogue: Catalogue) -> bool:
    """`FOOT = 0.3048  # m` and `KM_TO_M` are factors, which the checker knows by their value."""
    words = vocabulary.words_of(name)
    if {"to", "per", "in", "2"}.intersection(words[1:-1]):
        return True
    word = " ".join(words).removeprefix("one ")
    return len(word) > 1 and spelled(word, catalogue) is not None
