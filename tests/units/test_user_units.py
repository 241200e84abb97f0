"""A project's own units, dimensions and kinds."""

import pytest

from si_lint.units.algebra import axis
from si_lint.units.catalogue import default_catalogue
from si_lint.units.errors import UnitError
from si_lint.units.metadata import read_metadata
from si_lint.units.parser import parse_unit
from si_lint.units.printer import format_unit

OWN = default_catalogue().with_units(
    {
        "cent": "0.01 EUR",
        "EUR": {"dimension": "currency"},
        "€": "EUR",
        "tick": "10 ms",
        "m_head": {"definition": "m", "kind": "head"},
        "kt": "knot",
        "fps": "1/s",
        "C": "degC",
        "count": {"kind": "adc"},
        "rad": {"definition": "rad", "kind": "electrical"},
    }
)


def test_dimensions_definitions_and_kinds():
    assert parse_unit("cent", OWN).dimension is parse_unit("€", OWN).dimension is axis("currency")
    assert parse_unit("ticks", OWN) == parse_unit("10 ms")
    assert parse_unit("kEUR", OWN).scale == 1000
    assert parse_unit("m_head", OWN).tags is axis("kind:head")


def test_a_redefined_symbol_leaves_other_units_alone():
    assert parse_unit("C", OWN) == parse_unit("degC")
    assert parse_unit("F", OWN) == parse_unit("F")
    assert parse_unit("rad", OWN).tags is axis("radian") * axis("kind:electrical")
    assert parse_unit("deg", OWN) == parse_unit("deg")
    assert format_unit(parse_unit("coulomb"), OWN) == "s·A"


@pytest.mark.parametrize("text", ["kt", "fps", "count", "EUR/(kW h)"])
def test_a_defined_symbol_is_neither_ambiguous_nor_passed_over(text):
    assert read_metadata(text, OWN).unit is not None
    assert read_metadata(text, default_catalogue()).unit is None


@pytest.mark.parametrize("text", ["EUR", "EUR/kg", "m_head", "m_head/s", "m"])
def test_own_units_print(text):
    assert format_unit(parse_unit(text, OWN), OWN) == text


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ({"x": "y", "y": "2 x"}, "x -> y -> x"),
        ({"x": "2 x"}, "x -> x"),
        ({"x": "KHz"}, "did you mean `kHz`"),
        ({"x": "J/kg K"}, "ambiguous"),
        ({"x": "'u"}, "unit variable"),
        ({"x": 3}, "give a unit string"),
        ({"x": {}}, "give a unit string"),
        ({"x": {"dimention": "a"}}, "unknown key `dimention`"),
        ({"x": {"kind": ""}}, "not empty"),
        ({"x": {"dimension": "a", "definition": "m"}}, "not both"),
        ({"x": "1e100 y", "y": "1e100 m"}, "scale"),
        ({"2x": "m"}, "starts with a letter"),
        ({"": "m"}, "starts with a letter"),
        ({f"x_{n}": f"x_{n + 1}" for n in range(2000)}, "deep"),
    ],
)
def test_a_wrong_definition_names_its_unit_and_cause(table, words):
    with pytest.raises(UnitError, match=r"^unit `") as caught:
        default_catalogue().with_units(table)
    assert words in caught.value.message


@pytest.mark.parametrize(
    ("plural", "singular"),
    [
        ("steps", "step"),
        ("steps/s", "step/s"),
        ("μsteps", "μstep"),
        ("ksteps", "1000 step"),
        ("micro_steps", "micro_step"),
    ],
)
def test_a_word_has_a_plural(plural, singular):
    catalogue = default_catalogue().with_units({"step": "1.8 deg", "micro_step": "1/16 step"})
    assert parse_unit(plural, catalogue) == parse_unit(singular, catalogue)
