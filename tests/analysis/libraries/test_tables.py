"""What the analysis assumes of tables and durations holds for the installed libraries."""

import importlib
import inspect
from datetime import timedelta

import numpy as np
import pandas as pd
import polars as pl
import pytest
import xarray as xr

from si_lint import check_source
from si_lint.analysis.libraries import datetime, pandas, pandera, polars, xarray
from si_lint.analysis.libraries.pandas import frames
from si_lint.analysis.libraries.table import LIBRARIES

HEAD = """
from datetime import timedelta
from typing import Annotated
import numpy as np
import pandas as pd
import polars as pl
import xarray as xr
"""
TABLES = """
    keys = ["a", "a", "b", "b"]
    df = pd.DataFrame({"k": keys, "u": u, "t": t})
    pf = pl.DataFrame({"k": keys, "u": u, "t": t})
    ds = xr.Dataset({"u": ("t", u)}, coords={"t": t})
"""
# Each expression, with its powers of the voltage `u` and of the time `t`.
HOMOGENEOUS = [
    ("df.loc[df.u > 0, 'u']", 1, 0),
    ("df.iloc[:, 2]", 0, 1),
    ("df.iloc[1]['u']", 1, 0),
    ("df.at[1, 't']", 0, 1),
    ("df[['u', 't']].to_numpy()[:, 1]", 0, 1),
    ("df[['u']].max(axis=1)", 1, 0),
    ("df[['u', 't']].var()['u']", 2, 0),
    ("df[['u', 't']].pct_change().dropna()['u']", 0, 0),
    ("(df[['u', 't']] ** 2)['t']", 0, 2),
    ("df[['u', 't']].div(df['t'], axis=0)['u']", 1, -1),
    ("df.assign(a=lambda d: d.u / d.t, b=lambda d: d.a / d.t)['b']", 1, -2),
    ("df.assign(a=pd.col('u') * pd.col('t'))['a']", 1, 1),
    ("df.rename(columns={'u': 't', 't': 'u'})['u']", 0, 1),
    ("df.rename({'u': 't', 't': 'u'})['u']", 1, 0),
    ("df.set_axis(['a', 'b', 'c'], axis=1)['b']", 1, 0),
    ("df.drop(columns='k').iloc[:, 0]", 1, 0),
    ("df.set_index('t').index", 0, 1),
    ("df.merge(df, on='k')['t_y']", 0, 1),
    ("pd.merge(df, df[['k', 'u']], on='k', suffixes=('', '_r'))['u_r']", 1, 0),
    ("df.join(df[['t']], rsuffix='_r')['t_r']", 0, 1),
    ("pd.concat([df, df])['u']", 1, 0),
    ("pd.concat({'a': df.u, 'b': df.t}, axis=1)['b']", 0, 1),
    ("df.groupby('k').var()['u']", 2, 0),
    ("df.groupby('t').count().reset_index()['t']", 0, 1),
    ("df.groupby('t').count()['u']", 0, 0),
    ("df.groupby('k').u.transform('std')", 1, 0),
    ("df.groupby('k')['u'].agg(['var', 'max'])['var']", 2, 0),
    ("df.groupby('k')['u'].agg(n='count')['n']", 0, 0),
    ("df.groupby('k')['u'].first().reset_index(name='a')['a']", 1, 0),
    ("df.groupby('k').agg({'u': 'var', 't': 'sum'})['u']", 2, 0),
    ("df.groupby('k').agg(a=('t', lambda s: s.max() ** 2))['a']", 0, 2),
    ("df.groupby('k').agg(a=pd.NamedAgg('u', 'median'))['a']", 1, 0),
    ("df.groupby('k').apply(lambda g: (g.u * g.t).sum())", 1, 1),
    ("[g['t'].sum() for _, g in df.groupby('k')]", 0, 1),
    ("df[['u', 't']].rolling(2).std().dropna()['t']", 0, 1),
    ("df.apply(lambda row: row.u / row['t'], axis=1)", 1, -1),
    ("df.groupby('k')['u'].var().reset_index()['u']", 2, 0),
    ("df.groupby('k', as_index=False)['u'].var()['u']", 2, 0),
    ("df.pivot_table('u', index='k', aggfunc='var').max()", 2, 0),
    ("pd.concat([df['u'].cumsum(), df['u'].div(t).rename('a')], axis=1)['a']", 1, -1),
    ("df.replace(0, np.nan)['u'].apply(lambda v: v**2)", 2, 0),
    ("df.pipe(lambda d: d.u * d.u)", 2, 0),
    ("[row['u'] for _, row in df.iterrows()]", 1, 0),
    ("[row['t'] for row in df.to_dict('records')]", 0, 1),
    ("pd.DataFrame(np.column_stack([u, t]), columns=['a', 'b'])['b']", 0, 1),
    ("pd.DataFrame(list(zip(u, t)), columns=['a', 'b'])['b']", 0, 1),
    ("pd.Series(u, index=t).to_frame('a')['a']", 1, 0),
    ("pf.with_columns(pl.col('u') / pl.col('t'))['u']", 1, -1),
    ("pf.with_columns(u=pl.col('t'), t=pl.col('u'))['t']", 1, 0),
    ("pf.with_columns(2 * pl.col('u') ** 2)['u']", 1, 0),
    ("pf.lazy().select([pl.col('u').var().over('k').alias('a')]).collect()['a']", 2, 0),
    ("pf.select(pl.col('u').cast(pl.Float64).diff().fill_null(0).cum_sum()).to_series()", 1, 0),
    ("pf.select(pl.when(pl.col('u') > 0).then('t').otherwise(0))['t']", 0, 1),
    ("pf.select(pl.sum('t')).item()", 0, 1),
    ("pf.group_by('k').agg(pl.len(), a=pl.col('u').pow(2).mean().sqrt()).sort('k')['a']", 1, 0),
    ("pf.group_by('t').agg(pl.len()).sort('t')['t']", 0, 1),
    ("pf.join(pf, on='t').sort('t').get_column('u_right')", 1, 0),
    ("pf.rename({'u': 'a'})['a']", 1, 0),
    ("[t for _, _, t in pf.iter_rows()]", 0, 1),
    ("pl.Series('a', u).rolling_mean(1)", 1, 0),
    ("ds.u.differentiate('t')", 1, -1),
    ("ds['u'].isel(t=slice(0, 3)).integrate('t')", 1, 1),
    ("ds.var('t')['u']", 2, 0),
    ("ds.count()['u']", 0, 0),
    ("ds.assign(a=lambda d: d.u * d.t).rename(a='b').b", 1, 1),
    ("ds.rolling(t=1).var().coords['t']", 0, 1),
    ("ds.to_dataframe()['u']", 1, 0),
    ("xr.DataArray(u, dims='t', coords={'t': t}).t", 0, 1),
]


def source(code, unit):
    arrays = "u: Annotated[np.ndarray, 'V'], t: Annotated[np.ndarray, 's']"
    return f"{HEAD}def f({arrays}) -> Annotated[np.ndarray, '{unit}']:{TABLES}    return {code}\n"


def codes(text, tmp_path):
    return [finding.code for finding in check_source(text, tmp_path / "case.py")]


@pytest.mark.parametrize(("code", "volts", "seconds"), HOMOGENEOUS)
def test_a_result_scales_as_its_unit_says(code, volts, seconds, tmp_path):
    unit = " ".join(f"{u}^{n}" for u, n in (("V", volts), ("s", seconds)) if n) or "1"
    names = {}
    exec(source(code, unit), names)
    u, t = np.array([1.0, 4.0, 2.0, 7.0]), np.array([1.0, 2.0, 4.0, 5.0])
    plain, scaled = (np.asarray(names["f"](u * a, t * b), float) for a, b in ((1, 1), (2, 3)))
    assert scaled == pytest.approx(plain * 2.0**volts * 3.0**seconds)
    assert codes(source(code, unit), tmp_path) == []
    assert codes(source(code, "kg"), tmp_path) == ["SIL101"]


@pytest.mark.parametrize(
    ("code", "unit"),
    [
        ("span / timedelta(minutes=60)", "h"),
        ("span // timedelta(0, 1)", "s"),
        ("span / pd.Timedelta('1D')", "d"),
        ("span / pd.Timedelta(1, 'ms')", "ms"),
        ("span / np.timedelta64(1, 'm')", "min"),
        ("pd.Series([span]).dt.total_seconds().max()", "s"),
        ("pd.Series([span]).dt.days.max()", "d"),
        ("np.timedelta64(span).astype('timedelta64[ms]').astype(float)", "ms"),
        ("pl.Series([span]).dt.total_hours().max()", "h"),
        ("pl.DataFrame({'a': [span]}).select(pl.col('a').dt.total_minutes()).item()", "min"),
    ],
)
def test_the_unit_that_a_duration_gives(code, unit, tmp_path):
    def text(result):
        return f"{HEAD}def f(span) -> Annotated[float, '{result}']:\n    return {code}\n"

    names = {}
    exec(text(unit), names)
    scale = datetime.UNITS[unit].unit.scale
    assert names["f"](pd.Timedelta(days=2)) * scale == pytest.approx(2 * 86400)
    assert codes(text(unit), tmp_path) == []
    assert codes(text("week"), tmp_path) == ["SIL102"]


@pytest.mark.parametrize("code", sorted(datetime.CODES.keys() - {"weeks"}))
def test_codes_of_durations(code):
    seconds = pd.Timedelta(1000, code) / timedelta(seconds=1000)
    assert seconds == pytest.approx(datetime.UNITS[datetime.CODES[code]].unit.scale)


def missing(names, *owners):
    return [name for name in names if not any(hasattr(owner, name) for owner in owners)]


def test_names_exist():
    df = pd.DataFrame({"a": [1.0]}, index=pd.to_datetime([0]))
    pf, ds = pl.DataFrame({"a": [1]}), xr.Dataset({"a": ("t", [1])})
    for library, kind, module, tables, groups in [
        (pandas, frames.KIND, pd, [df], [df.groupby("a"), df.resample("D")]),
        (polars, polars.KIND, pl, [pf, pf.lazy()], [pf.group_by("a")]),
        (xarray, xarray.KIND, xr, [ds], [ds.rolling(t=1)]),
    ]:
        assert missing(library.MEMBERS, module) == []
        assert missing([*kind.methods, *kind.properties], *tables) == []
        assert missing(kind.group_methods, *groups) == []
    assert missing(polars.TOTALS, pl.col("a").dt) == []
    for module, members in pandera.MEMBERS.items():
        assert missing(members, importlib.import_module(module)) == []


def test_every_method_that_may_work_in_place_is_known():
    methods = inspect.getmembers(pd.DataFrame, inspect.isfunction)
    in_place = {
        n for n, m in methods if n[0] != "_" and "inplace" in inspect.signature(m).parameters
    }
    assert "rename" in in_place
    assert in_place <= frames.KIND.methods.keys()


def test_no_two_libraries_name_a_behaviour_alike():
    for table in ("guards", "behaviours", "on_result"):
        names = [name for library in LIBRARIES.values() for name in getattr(library, table)]
        assert sorted(names) == sorted(set(names))
