"""Declarations that need no `Annotated`, or that stand in another module or library."""

import importlib
import math

import isqx
import pytest

from si_lint import check_paths, check_source
from si_lint.analysis.libraries.isqx import UNITS
from si_lint.units.algebra import LEVEL
from si_lint.units.parser import parse_unit

BASES = {
    "length": isqx.M,
    "mass": isqx.KG,
    "time": isqx.S,
    "current": isqx.A,
    "temperature": isqx.K,
    "amount": isqx.MOL,
    "luminous intensity": isqx.CD,
}


@pytest.mark.parametrize(
    "source",
    [
        "from dataclasses import field\n"
        "class A:\n"
        "    x: float = field(metadata={'unit': 'm'})\n"
        "    t: float = field(metadata={'unit': 's'})\n"
        "    def f(self): return self.x + self.t\n",
        "import pint\n"
        "ureg = pint.UnitRegistry()\n"
        "@ureg.wraps(None, ['m', 's'])\n"
        "def f(x, t): return x + t\n",
        "import astropy.units as u\ndef f(x: u.Quantity[u.m], t: u.Quantity[u.s]): return x + t\n",
    ],
)
def test_a_file_without_annotated_is_not_skipped(source):
    assert [finding.code for finding in check_source(source)] == ["SIL101"]


def test_metadata_is_found_by_its_name_in_another_module(tmp_path):
    (tmp_path / "marks.py").write_text("from annotated_types import Unit\nMM = Unit('mm')\n")
    (tmp_path / "user.py").write_text(
        "from typing import Annotated\n"
        "import marks\n"
        "from marks import MM as FINE\n"
        "def f(x: Annotated[float, marks.MM]) -> Annotated[float, 'm']: return x\n"
        "def g(x: Annotated[float, FINE]) -> Annotated[float, 'm']: return x\n"
    )
    found = check_paths([str(tmp_path)])
    assert [(finding.line, finding.code) for finding in found] == [(4, "SIL102"), (5, "SIL102")]


def in_base_units(real):
    """The scale and the exponents of a simplified isqx unit."""
    if isinstance(real, isqx.Scaled):
        scale, exponents = in_base_units(real.reference)
        return scale * float(real.factor), exponents
    if isinstance(real, isqx.Tagged):
        return in_base_units(real.reference)
    if isinstance(real, isqx.Exp):
        scale, exponents = in_base_units(real.base)
        return scale**real.exponent, {axis: n * real.exponent for axis, n in exponents.items()}
    if isinstance(real, isqx.Mul):
        scales, parts = zip(*map(in_base_units, real.terms), strict=True)
        return math.prod(scales), {axis: n for part in parts for axis, n in part.items()}
    return 1, {axis: 1 for axis, base in BASES.items() if real == base}


@pytest.mark.parametrize("module", UNITS)
def test_units_of_isqx_are_what_the_library_makes_them(module):
    wrong = []
    for name, written in UNITS[module].items():
        real, unit = getattr(importlib.import_module(module), name), parse_unit(written)
        if unit.zero is not None or unit.dimension[LEVEL]:
            continue
        scale, exponents = in_base_units(isqx.simplify(real))
        ours = unit.scale * math.tau if name == "REV" else unit.scale
        if exponents != dict(unit.dimension.items) or not math.isclose(scale, ours, rel_tol=1e-5):
            wrong.append(name)
    assert wrong == []
