"""The manual's examples run with the real libraries, and get the findings that it names."""

import math
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from si_lint import check_source

DOCS = Path(__file__).parents[3] / "docs"
PAGE = (DOCS / "following.md").read_text("utf-8")
CODE = "\n".join(re.findall(r"^```python\n(.*?)^```", PAGE, re.M | re.S))
READINGS = pd.Series([2.0, 3.0], index=pd.to_datetime([0, 1], unit="h"))
# Each example that calls a library, with arguments and the faulty number that it then gives.
RUNS = {
    "speeds": ((np.array([0.0, 4.0]), 2.0), [0, 4]),
    "euler_step": ((0.0, 1.0, 0.1), [1, 1 - 9.81]),
    "peak_power": ((READINGS, READINGS), [9]),
    "total_rain": ((pd.DataFrame({"rain": [1.0, 2.0]}),), 3),
    "in_metres": ((1.0,), 1000),
    "angular": ((1.0,), 1),
    "angular_repaired": ((1.0,), math.tau),
}
HEAD = """
from dataclasses import dataclass, field
from typing import Annotated, Any
import astropy.units as u
import isqx
import numpy as np
import pandas as pd
import pint
from annotated_types import Gt, Unit
from isqx import usc
from pydantic import BaseModel, Field
ureg = pint.UnitRegistry()
"""


@pytest.fixture(scope="module")
def examples():
    names = {}
    exec(CODE, names)
    return names


def test_the_findings_are_those_of_the_comments(tmp_path):
    marks = (re.search(r"# (SIL\d+)", line) for line in CODE.split("\n"))
    expected = [(number, mark[1]) for number, mark in enumerate(marks, 1) if mark]
    assert len(expected) >= 10
    assert [(f.line, f.code) for f in check_source(CODE, tmp_path / "page.py")] == expected


@pytest.mark.parametrize("name", RUNS)
def test_an_example_runs(examples, name):
    arguments, result = RUNS[name]
    assert np.asarray(examples[name](*arguments)) == pytest.approx(result)


def test_the_solver_and_the_dates_run(examples):
    assert examples["climb"](5.0, 2.0, 10.81)[-1] == pytest.approx(7)
    assert examples["as_dates"](pd.Series([1_700_000_000]))[0].year == 1970


def declaring(form):
    """A module in which a form from the manual declares a value, which is returned as moles."""
    result = 'Annotated[float, "mol"]'
    if form.startswith("@"):
        return f"{form}\ndef g(a, b): return a / 1000\ndef f() -> {result}: return g(ureg.m, 0).m\n"
    if field := re.match(r"(\w+): float = (\w+)", form):
        head = "class C(BaseModel)" if field[2] == "Field" else "@dataclass\nclass C"
        return f"{head}:\n    {form}\ndef f(c: C) -> {result}: return c.{field[1]}\n"
    return f"def f(x: {form}) -> {result}: return x\n"


def library_forms():
    quoted = re.findall(r"`([^`\n]+)`", (DOCS / "annotating.md").read_text("utf-8"))
    is_whole = re.compile(
        r"Annotated\[.*\b(np|pd|u|ureg|isqx|Gt)\b|u\.Quantity\[|@ureg|\w+: float ="
    )
    return [form for form in quoted if is_whole.match(form)]


@pytest.mark.parametrize("form", library_forms())
def test_a_way_to_declare_a_unit_is_accepted_by_its_library(form, tmp_path):
    source = HEAD + declaring(form)
    exec(source, {"__name__": __name__})
    assert [finding.code for finding in check_source(source, tmp_path / "page.py")] == ["SIL101"]
