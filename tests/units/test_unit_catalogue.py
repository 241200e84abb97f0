"""The rows of the catalogue, with Pint as the oracle for their sizes."""

import pint
import pytest

from si_lint.units import algebra
from si_lint.units.catalogue import default_catalogue
from si_lint.units.parser import parse_unit
from si_lint.units.syntax import read_formula

CATALOGUE = default_catalogue()
ROWS = [e for e in CATALOGUE.vocabulary.entries if e.standing not in ("ambiguous", "vague")]
PINT_DIMENSIONS = {
    "[length]": algebra.LENGTH,
    "[mass]": algebra.MASS,
    "[time]": algebra.TIME,
    "[current]": algebra.CURRENT,
    "[temperature]": algebra.TEMPERATURE,
    "[substance]": algebra.AMOUNT,
    "[luminosity]": algebra.LUMINOUS,
}
# Pint has Gaussian units, a turn of 2π, the survey acre, a barrel that is not oil's, and
# dimensions for what we only count.
OTHER_MEANINGS = {"gauss", "maxwell", "oersted", "gilbert", "revolution", "acre", "barrel"}
OTHER_MEANINGS |= {"pixel", "particle", "molecule"}
OTHER_NAMES = {
    "psi": "psi",
    "ksi": "ksi",
    "mph": "mph",
    "bbl": "oil_barrel",
    "gpm": "gallon/minute",
    "cfm": "foot**3/minute",
    "mmHg": "mmHg",
    "inHg": "inHg",
    "mmH2O": "mmH2O",
    "inH2O": "inH2O",
    "ft-lb": "foot_pound",
    "kcmil": "kilocmil",
    "л.с.": "metric_horsepower",
    "Δ°F": "delta_degF",
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def disagrees(ours, theirs):
    base = theirs.to_base_units()
    dimension = {PINT_DIMENSIONS[name]: power for name, power in base.dimensionality.items()}
    is_close = ours.scale == pytest.approx(base.magnitude, rel=2e-6, abs=0)
    return not is_close or dict(ours.dimension.items) != dimension


def test_sizes_agree_with_pint(registry):
    pairs = dict(OTHER_NAMES)
    for row in ROWS:
        unit = CATALOGUE.unit_of(row)
        is_logarithmic = unit.dimension[algebra.LEVEL] or unit.dimension[algebra.INTERVAL]
        if row.names and row.name not in OTHER_MEANINGS and not is_logarithmic and not unit.zero:
            name = row.name.replace(" ", "_")
            if name.isidentifier() and name in registry:
                pairs[row.name] = name
    assert len(pairs) > 130
    assert not [a for a, b in pairs.items() if disagrees(parse_unit(a), registry.Quantity(1, b))]


def test_prefixes_agree_with_pint(registry):
    assert len(CATALOGUE.vocabulary.prefixes) == 24 + 8
    for prefix in CATALOGUE.vocabulary.prefixes:
        name = prefix.names[0] + ("bit" if prefix.is_binary else "watt")
        assert not disagrees(parse_unit(name), registry.Quantity(1, name))


@pytest.mark.parametrize("symbol", ["degC", "degF", "degR"])
def test_zeros_agree_with_pint(registry, symbol):
    unit = parse_unit(symbol)
    kelvins = registry.Quantity(20, symbol).to("K").magnitude
    assert 20 * unit.scale + (unit.zero or 0) == pytest.approx(kelvins)


def test_no_row_hides_a_spelling_of_another():
    for row in ROWS:
        for spelling in row.symbols + row.informal + row.names:
            word, _ = read_formula(spelling, CATALOGUE.vocabulary).tokens
            assert word.term.entry is row, spelling


def test_the_readings_of_ambiguous_rows_are_different_units():
    for row in CATALOGUE.vocabulary.entries:
        if row.standing == "ambiguous":
            readings = row.definition.split(", ")
            assert len({parse_unit(reading) for reading in readings}) == len(readings) > 1


def test_every_completion_is_a_unit():
    offers = dict(CATALOGUE.with_units({"tick": "10 ms"}).completions())
    assert offers.pop("tick") == "10 ms"
    assert (offers["kW"], offers["Hz"]) == ("kilowatt", "hertz")
    for spelling in offers:
        parse_unit(spelling)
