"""Every row of the tables of spellings, read as metadata."""

from pathlib import Path

import pytest

from si_lint.units.catalogue import default_catalogue
from si_lint.units.metadata import read_metadata
from si_lint.units.parser import parse_unit

ROWS = [
    tuple(line.split("\t"))
    for table in sorted(Path(__file__).parent.glob("*spellings.tsv"))
    for line in table.read_text(encoding="utf-8").split("\n")
    if line and not line.startswith("#")
]


@pytest.mark.parametrize(("text", "factor", "reference"), ROWS, ids=[row[0] for row in ROWS])
def test_spelling(text, factor, reference):
    found = read_metadata(text, default_catalogue())
    if factor == "silent":
        assert (found.unit, found.error) == (None, None)
    elif factor.startswith("SIL"):
        assert found.unit is None
        assert found.error.code == factor
    else:
        expected = parse_unit(reference)
        assert found.error is None
        assert found.unit.dimension is expected.dimension
        assert found.unit.zero == expected.zero
        assert found.unit.scale / expected.scale == pytest.approx(float(factor), rel=5e-6, abs=0)
