"""What is read out of descriptions, comments and names, and what is left out."""

import random

import libcst as cst
import pytest

from si_lint import check_paths
from si_lint.analysis.declarations.text.endings import endings_for
from si_lint.analysis.declarations.text.names import Names
from si_lint.analysis.declarations.text.prose import Description
from si_lint.analysis.declarations.text.reader import Reader
from si_lint.units.catalogue import default_catalogue

DESCRIBED = {
    "Irradiance on the plane. [W/m^2]": "W/m^2",
    "Irradiance. [Wm⁻²]": "W m^-2",
    "Irradiance, :math:`x` times more [W/m²]": "W/m^2",
    "Wind speed (m/s) at the hub.": "m/s",
    "Solar zenith angle in degrees.": "deg",
    "Azimuth in decimal degrees east of north.": "deg",
    "Acceleration in meters per second squared": "m/s^2",
    "Heat capacity, in J/(kg K).": "J/(kg K)",
    "Flow rate. Units: kg/s": "kg/s",
    "Conductivity of the wall, [W/m/K]": "W/m/K",
    "Reynolds number, [-]": "1",
    "Albedo [unitless]": "1",
    "Loss factor. Dimensionless.": "1",
    "Number of cells in series.": "count",
    "Loss [%]": "%",
    "Series resistance (Rs) in [Ohm]": "ohm",
    "The same as the line size [m]": "m",
    "avg. air temperature in degrees C.": "degC",
    "Length of the pipe (0.5 inch or more), as in [1]_. [m]": "m",
    "Cell temperature [C]": "degC",
    "Air temperature in degrees Fahrenheit": "degF",
    "Temperature coefficient of the current [A/C]": "A/degC",
    "Temperature rise [K]": "K",
    "Stored charge [C]": "C",
    "Mass of the sample (g)": "g",
    "Давление [кПа]": "кПа",
}
UNCERTAIN = [
    "Height [m] or [ft]",
    "Height in meters or feet.",
    "Power [W] or [anything]",
    "Angle in radians, or degrees if asked.",
    "Angle [deg]; radians also work",
    "Power, typically in W.",
    "Power [W], or in the same unit as the rating.",
    "Fraction of the light that is lost [%]",
    "Air temperature in degrees.",
    "Temperature difference between cell and back [C]",
    "Offset of the thermostat [°C]",
    "The value [°C]",
    "The value [C]",
    "Density of the gas, [m]",
    "Irradiance [W/m⁻²]",
    "Depth in inches of snow melt",
    "Rain in tenths of mm",
    "Fit with ten degrees of freedom",
    "Number of hours in day",
    "Elements in A.",
    "Array of shape [N]",
    "The value of f(s) and x[m], see [A]_ and [1].",
    "Correction to use for an altitude in meters",
    "Mole count (N)",
    "Denominator (``a``) of the filter",
    "What to give: * 0 for the angle * 1 for the rate in rad/s",
    "Sampling period (Ts)",
    "Delay (d) of the line",
    "Ozone column [atm-cm]",
]


def written(evidence):
    return evidence.written if evidence and evidence.sole and not evidence.is_guess else None


def unit_of_name(name, catalogue):
    return Names(name, endings_for(catalogue, ())).unit(name)


@pytest.mark.parametrize(("text", "unit"), [*DESCRIBED.items(), *((t, None) for t in UNCERTAIN)])
def test_description(text, unit):
    assert written(Description("x", text, default_catalogue()).unit()) == unit


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("m/s^2", "m/s^2"),
        ("seconds", "s"),
        ("kg, with a full tank", "kg"),
        ("top speed, km/h", "km/h"),
        ("in meters", "m"),
        ("m/s - from the data sheet", "m/s"),
        ("1 hour", None),
        ("min", None),
        ("second", None),
        ("T", None),
        ("m to ft", None),
        ("m, or ft", None),
        ("see below", None),
        ("hour, min, sec", None),
    ],
)
def test_comment(text, unit):
    assert written(Description("x", text, default_catalogue()).unit(as_comment=True)) == unit


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("timeout_ms", "ms"),
        ("angle_deg", "deg"),
        ("freq_hz", "Hz"),
        ("SAMPLE_RATE_HZ", "Hz"),
        ("timeoutMs", "ms"),
        ("wind_speed_ms", "m/s"),
        ("height_m", "m"),
        ("wavelength_nm", "nm"),
        ("speed_m_per_s", "m/s"),
        ("air_temp_c", "degC"),
        ("shaft_speed_rpm", "rpm"),
    ],
)
def test_name_ending(name, unit):
    assert written(unit_of_name(name, default_catalogue())) == unit


@pytest.mark.parametrize(
    "name",
    "n_s x_m ms v_ms poly_deg solar_rad use_deg km_to_mm samples_per_ms price_kwh"
    " speed_km distance_nm user_db x_cm delta_temp_c zero_celsius sin_angle_deg".split(),
)
def test_name_that_may_mean_something_else(name):
    assert written(unit_of_name(name, default_catalogue())) is None


@pytest.mark.parametrize(
    ("name", "module", "unit"),
    [
        ("x_m", "", None),
        ("x_m", "height_m, width_m", "m"),
        ("x_m", "height_m, width_m, theta_m", None),
        ("lag_s", "", "s"),
        ("tilt2_deg", "", "deg"),
        ("beam_rad", "radians(x)", "rad"),
        ("beam_rad", "radians(x), solar_radiation", None),
        ("beam_rad", "radians(x)  # solar radiation", "rad"),
        ("hours", "", "h"),
        ("hours", "hours = 3600", None),
    ],
)
def test_the_module_has_a_say(name, module, unit):
    names = Names(f"{module}\nf({name})", endings_for(default_catalogue(), ()))
    assert written(names.unit(name)) == unit


def test_a_project_adds_and_mutes_endings(tmp_path):
    (tmp_path / "pyproject.toml").write_text(
        '[tool.si-lint]\ninfer = true\n[tool.si-lint.names]\njif = "cs"\nms = ""\n'
    )
    (tmp_path / "m.py").write_text(
        "import time\ndef f(nap_jif, nap_ms):\n    time.sleep(nap_jif)\n    time.sleep(nap_ms)\n"
    )
    assert [(found.line, found.code) for found in check_paths(tmp_path)] == [(3, "SIL102")]


def test_any_text_can_be_read():
    pieces = (
        "Args:|Returns|-----|:param x:|:return:|@param|x|x :|y,|(|)|[|]|in|m/s|deg|-|* |`|$|\\|{|0|"
        "or|if|deg is|both|tuple|°|^|/|.|,|:|\n|\n\n|\n    |number of|Convert|to|%|é"
    ).split("|")
    chance = random.Random(0)
    for _ in range(300):
        text = " ".join(chance.choices(pieces, k=chance.randrange(1, 25)))
        line = text.replace("\n", " ")
        source = (
            f'def f(x, y, deg=True):\n    r"""{text} """\n    z = x  # {line}\n    return z, y\n'
        )
        node = cst.parse_module(source).body[0]
        reader = Reader(source, default_catalogue(), endings_for(default_catalogue(), ()))
        signature = reader.signature(node, None)
        stated = [signature.parameter("x"), reader.commented(node.body.body[1]), reader.key(line)]
        assert all(item is None or item.readings or item.quote for item in stated)
        assert signature.result is None or len(signature.result.items) == 2
        assert (signature.choice(None) or ["deg"])[0] == "deg"
