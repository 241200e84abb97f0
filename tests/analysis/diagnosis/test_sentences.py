"""Each kind of sentence that a reader could misunderstand, as it must be worded."""

import pytest
from diagnosed import module, only_finding

from si_lint import check_source


def said(finding):
    return " | ".join([finding.message, finding.help or "", *(r.message for r in finding.related)])


@pytest.mark.parametrize(
    ("body", "result", "units", "sentences"),
    [
        ("f / (2 * math.pi)", "Hz", {"f": "Hz"}, ["is divided by 2π where it should not be"]),
        ("2 * math.pi / period", "Hz", {"period": "s"}, ["is multiplied by 2π where it should"]),
        ("p / n", "N m", {"p": "W", "n": "Hz"}, ["J/turn"]),
        (
            "q / 86400",
            "ft^3/s",
            {"q": "bbl/day"},
            ["call for a factor of 1/15388.5", "give a factor of 1/86400"],
        ),
        ("a / 9702", "bbl/ft", {"a": "in^2"}, ["together, the conversions must divide by 808.5"]),
        ("x", "rad^2", {"x": "deg^2"}, ["multiply by (π/180)²: `x * (math.pi / 180) ** 2`"]),
        (
            "f * radius",
            "m/s",
            {"f": "Hz", "radius": "m"},
            ["2π: a radius goes with rad/s, not Hz | multiply by 2π"],
        ),
        ("m * radius * f**2", "N", {"m": "kg", "radius": "m", "f": "Hz"}, ["a factor of (2π)²"]),
        ("1 / period", "rad/s", {"period": "s"}, [": a period goes with Hz, not rad/s"]),
        (
            "c / wavelength",
            "rad/s",
            {"c": "m/s", "wavelength": "m"},
            [": a wavelength goes with Hz"],
        ),
        ("1 / tau", "Hz", {"tau": "s"}, ["divided by 2π: a time constant goes with rad/s"]),
        ("math.sqrt(k / m)", "Hz", {"k": "N/m", "m": "kg"}, ["must be divided by 2π: such a"]),
        ("x", "delta_degC", {"x": "degC"}, ["is a temperature, but a temperature difference is"]),
        ("x", "km/s", {"x": "km"}, ["it must be divided by a time;"]),
        ("x", "m/s^2", {"x": "m"}, ["it must be divided by a time squared;"]),
        ("x % 360", "", {"x": "rad"}, ["is wrapped as if it were in degrees"]),
        ("x % math.tau", "", {"x": "deg"}, ["is wrapped as if it were in radians"]),
        ("x", "cm", {"x": "in"}, ["is in inches, but cm"]),
        ("x", "1", {"x": "m"}, ["declared as a pure number here"]),
        (f"x + y * {' * '.join('y' * 20)}", "", {"x": "s", "y": "m"}, ["`y * y * y", " …` is in"]),
    ],
)
def test_a_finding_on_annotations(body, result, units, sentences, tmp_path):
    words = said(only_finding(module(body, result, **units), tmp_path))
    assert not [sentence for sentence in sentences if sentence not in words], words


@pytest.fixture
def inferred(tmp_path):
    (tmp_path / "pyproject.toml").write_text("[tool.si-lint]\ninfer = true\n")

    def check(parameters, *lines):
        body = "".join(f"    {line}\n" for line in lines)
        text = f"import math, time\ndef f({parameters}):\n{body}"
        (finding,) = check_source(text, tmp_path / "module.py")
        return finding

    return check


@pytest.mark.parametrize(
    ("parameters", "line", "sentence"),
    [
        ("f_hz", "omega = f_hz", "is a frequency in cycles, but an angular frequency is expected"),
        (
            "energy, torque",
            "return energy - torque",
            "a torque, but it is subtracted from an energy",
        ),
        ("rpm, radius", "speed = rpm / 60 * radius", ": a radius goes with radians, not cycles"),
        ("distance, speed", "duration = distance * speed", "has the dimension of m²/s, but a time"),
    ],
)
def test_a_quantity_word_claims_no_unit(inferred, parameters, line, sentence):
    finding = inferred(parameters, line)
    assert finding.basis == "word" and sentence in finding.message
    assert " is in " not in said(finding) and "viscosity" not in said(finding)
    assert not {"rad/s", "J", "N·m", "s", "m/s"} & set(finding.label.split())


@pytest.mark.parametrize(
    ("lines", "caution"),
    [
        (["span_km = width_m"], "check the names that give the units"),
        (["span = width_m  # [km]"], "check the comment and the name that give the units"),
        (["math.radians(a)", "math.sin(a)"], "check the use that gives the unit"),
        (
            ['""":param a: pause in ms"""', "time.sleep(a)"],
            "check the docstring that gives the unit",
        ),
    ],
)
def test_the_caution_names_the_kind_of_text(inferred, lines, caution):
    assert inferred("width_m, a", *lines).help.startswith(
        f"{caution}; if the units shown are right: "
    )


def test_only_the_reading_that_was_chosen_is_named(inferred):
    finding = inferred(
        "rated_voltage_kv, rated_mva", "z_ohm = rated_voltage_kv**2 / rated_mva / 1e3"
    )
    assert "named for MVA" in [place.message for place in finding.related]


def test_a_second_conversion_is_removed_and_not_undone(inferred):
    finding = inferred("a_deg", "b_deg = a_deg / math.pi * 180")
    assert "converted again" in finding.message and "right: remove" in finding.help


def test_an_assignment_without_a_unit_is_no_step(inferred):
    finding = inferred("make", "state = make()", "span_km = state.width_m + state.gap(1)")
    assert "`state`" not in said(finding)


def test_the_literals_of_a_matrix_are_shown_as_numbers(tmp_path):
    body = "m = np.array([[1, t], [0, 1]]); m[0, 1] * 2"
    text = module(body, "m", t="s").replace("import math", "import numpy as np")
    assert "`m` holds ((1, s), (0, 1)) from here" in said(only_finding(text, tmp_path))


def test_a_doubt_says_that_the_code_may_be_right(tmp_path):
    settings = '[tool.si-lint]\ninfer = true\nextend-select = ["SIL604"]\n'
    (tmp_path / "pyproject.toml").write_text(settings)
    finding = only_finding("def f(volume_m3):\n    area_m2 = volume_m3 / 3.0\n", tmp_path)
    assert "; this may be no mistake, since a bare number" in finding.message
    assert finding.help == "to settle it, annotate these values with their units"
