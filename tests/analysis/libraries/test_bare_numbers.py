"""The unit that the analysis assumes of a bare number is the one that the library takes it for."""

import pytest

from si_lint import check_source

HEAD = """
from typing import Annotated
import numpy as np
import pandas as pd
import polars as pl
from astropy.coordinates import Angle, EarthLocation
from astropy.time import TimeDelta
from scipy import ndimage, signal, stats
from scipy.spatial.transform import Rotation
turn = Rotation.from_euler("z", 90, degrees=True)
"""
# A number with its unit, another unit, and what holds only if the library reads it in the first.
TAKEN = [
    (1e9, "ns", "s", "pd.to_datetime(x).second == 1"),
    (1e9, "ns", "s", "pd.Timestamp(x).second == 1"),
    (1e9, "ns", "s", "pd.to_timedelta(x).total_seconds() == 1"),
    (1e9, "ns", "s", "pd.Timedelta(x).total_seconds() == 1"),
    (60, "s", "ms", "pl.from_epoch(pl.Series('t', [x]))[0].minute == 1"),
    (1, "d", "s", "TimeDelta(x).sec == 86400"),
    (6, "h", "min", "np.isclose(np.sin(Angle(x, 'hour')), 1)"),
    (45, "deg", "rad", "np.isclose(EarthLocation.from_geodetic(x, 0).lon.deg, 45)"),
    (45, "deg", "rad", "np.isclose(EarthLocation(lon=0, lat=x).lat.deg, 45)"),
    (90, "m", "km", "np.isclose(EarthLocation.from_geodetic(0, 0, x).height.to_value('m'), 90)"),
    (90, "deg", "rad", "ndimage.rotate(np.ones((2, 5)), x).shape == (5, 2)"),
    (7, "rad", "deg", "np.isclose(stats.circmean([x]), 7 - 2 * np.pi)"),
    (1.6, "rad", "deg", "turn.approx_equal(turn * turn, x) > turn.approx_equal(turn**3, x)"),
    (5, "rad/s", "Hz", "np.allclose(signal.lp2lp([1], [1, 1], x)[1], [1, 5])"),
    (5, "rad/s", "Hz", "np.allclose(signal.lp2hp_zpk([], [-1], 1, x)[1], [-5])"),
    (180, "deg", "rad", "np.isclose(signal.sweep_poly(0, [1], x), -1)"),
    (3, "1", "s", "len(signal.find_peaks([0, 2, 0, 1, 0, 2, 0], distance=x)[0]) == 2"),
    (8, "1", "s", "len(signal.welch(np.ones(64), 100, nperseg=x)[0]) == 5"),
]
# An expression, the number that it gives, its unit and another unit.
GIVEN = [
    ("signal.freqz([1], worN=2)[0][1]", 1.5708, "rad", "deg"),
    ("signal.sosfreqz([[1, 0, 0, 1, 0, 0]], 2)[0][1]", 1.5708, "rad", "deg"),
    ("signal.group_delay(([1], [1]), 2)[0][1]", 1.5708, "rad", "deg"),
    ("(turn * turn).magnitude()", 3.1416, "rad", "deg"),
    ("pd.Timestamp('1970-01-01 00:00:01').value", 1e9, "ns", "s"),
    ("pd.Timestamp('1970-01-01 00:01').timestamp()", 60, "s", "ns"),
    ("pd.Timedelta('2s').value", 2e9, "ns", "s"),
]


def run(source, *arguments):
    names = {}
    exec(source, names)
    return names["f"](*arguments)


@pytest.mark.parametrize(("number", "unit", "other", "code"), TAKEN)
@pytest.mark.filterwarnings("ignore:Numerical value without unit")
def test_a_number_that_goes_in(number, unit, other, code, tmp_path):
    def source(given):
        return f"{HEAD}def f(x: Annotated[float, '{given}']):\n    return {code}\n"

    assert run(source(unit), number)
    assert check_source(source(unit), tmp_path / "case.py") == []
    found = {finding.code for finding in check_source(source(other), tmp_path / "case.py")}
    assert found in ({"SIL101"}, {"SIL102"}, {"SIL201"})


@pytest.mark.parametrize(("code", "number", "unit", "other"), GIVEN)
def test_a_number_that_comes_out(code, number, unit, other, tmp_path):
    def source(result):
        return f"{HEAD}def f() -> Annotated[float, '{result}']:\n    return {code}\n"

    assert run(source(unit)) == pytest.approx(number, rel=1e-4)
    assert check_source(source(unit), tmp_path / "case.py") == []
    assert [f.code for f in check_source(source(other), tmp_path / "case.py")] == ["SIL102"]
