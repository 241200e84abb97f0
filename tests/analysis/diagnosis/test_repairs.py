"""Fixes, which are run to see that they compute the right number."""

import math

import pytest
from diagnosed import HEAD, module, only_finding

from si_lint import check_source
from si_lint.source.rewriting import apply_edits


@pytest.mark.parametrize(
    ("body", "result", "units", "code", "value"),
    [
        ("x", "m", {"x": "ft"}, "x * 0.3048", 3 * 0.3048),
        ("x", "ft", {"x": "m"}, "x / 0.3048", 3 / 0.3048),
        ("x", "s", {"x": "ms"}, "x / 1000", 0.003),
        ("x", "m/s", {"x": "km/h"}, "x / 3.6", 3 / 3.6),
        ("x", "rad/s", {"x": "Hz"}, "2 * math.pi * x", 3 * math.tau),
        ("x", "Hz", {"x": "rad/s"}, "x / (2 * math.pi)", 3 / math.tau),
        ("x", "rad/s", {"x": "rpm"}, "2 * math.pi * x / 60", math.pi / 10),
        ("x / 60", "rad/s", {"x": "rpm"}, "2 * math.pi * x / 60", math.pi / 10),
        ("x", "rad", {"x": "deg"}, "x * math.pi / 180", math.radians(3)),
        ("x", "deg", {"x": "rad"}, "x * 180 / math.pi", math.degrees(3)),
        ("x", "rev", {"x": "deg"}, "x / 360", 3 / 360),
        ("x", "K", {"x": "degC"}, "x + 273.15", 276.15),
        ("x", "degC", {"x": "K"}, "x - 273.15", -270.15),
        ("x", "degF", {"x": "degC"}, "x * 1.8 + 32", 37.4),
        ("x", "degC", {"x": "degF"}, "(x - 32) / 1.8", -29 / 1.8),
        ("x * 1.8", "degF", {"x": "degC"}, "x * 1.8 + 32", 37.4),
        ("x", "delta_degF", {"x": "delta_degC"}, "x * 1.8", 5.4),
        ("x", "dBW", {"x": "dBm"}, "x - 30", -27),
        ("x + y", "m", {"x": "km", "y": "km"}, "(x + y) * 1000", 6000),
        ("x - y", "m", {"x": "m", "y": "mm"}, "x - y / 1000", 2.997),
        ("x % y", "s", {"x": "s", "y": "ms"}, "x % (y / 1000)", 3 % 0.003),
        ("x - y", "K", {"x": "degC", "y": "degF"}, "x - (y - 32) / 1.8", 3 + 29 / 1.8),
        ("x / 10 - y * z", "dm", {"x": "dm", "y": "m/s", "z": "s"}, "(x / 10 - y * z) * 10", -87),
        ("-x", "m", {"x": "cm"}, "-x / 100", -0.03),
        ("x * y / 3600", "kWh", {"x": "W", "y": "s"}, "x * y / 3.6e6", 9 / 3.6e6),
        ("0.5 * x * y**2", "J", {"x": "kg", "y": "km/h"}, "0.5 * x * (y / 3.6)**2", 25 / 24),
        ("(x / y) ** 0.5", "Hz", {"x": "N/m", "y": "kg"}, None, 1 / math.tau),
        ("x / 0.3048", "m", {"x": "ft"}, "x * 0.3048", 3 * 0.3048),
        ("x * 0.3084", "m", {"x": "ft"}, "x * 0.3048", 3 * 0.3048),
        ("x * 1000", "s", {"x": "ms"}, "x / 1000", 0.003),
        ("x * 0.3048", "m", {"x": "m"}, "x", 3),
        ("int(x / 1000)", "ms", {"x": "s"}, "int(x * 1000)", 3000),
        ("x - 273.15", "K", {"x": "degC"}, "x + 273.15", 276.15),
        ("x + 273.15", "K", {"x": "K"}, "x", 3),
        ("0.3048 * x", "ft", {"x": "m"}, "x / 0.3048", 3 / 0.3048),
        ("x * (1 - y)", "W", {"x": "W", "y": "%"}, "x * (1 - y / 100)", 2.91),
        ("min(x / y, 1)", "1", {"x": "mm", "y": "m"}, "min(x / 1000 / y, 1)", 0.001),
        ("x // y", "1", {"x": "m", "y": "mm"}, "x * 1000 // y", 1000),
        ("(x / y) ** 0.5", "rad/s", {"x": "N/mm", "y": "kg"}, "(x * 1000 / y) ** 0.5", 1000**0.5),
        ("(x + 0.5) * y", "m^2", {"x": "m", "y": "mm"}, "(x + 0.5) * y / 1000", 0.0105),
        ("x * 1.8 + 32", "delta_degF", {"x": "delta_degC"}, "x * 1.8", 5.4),
        ("x * 5 / 9", "degC", {"x": "degF"}, "(x - 32) * 5 / 9", -29 / 1.8),
        ("x * 1.8 - 32", "degF", {"x": "degC"}, "x * 1.8 + 32", 37.4),
        ("x + 237.15", "K", {"x": "degC"}, "x + 273.15", 276.15),
        ("0.622 * x / y", "g/kg", {"x": "Pa", "y": "Pa"}, "0.622 * x / y * 1000", 622),
        ("x + y", "m", {"x": "mm", "y": "m"}, "x / 1000 + y", 3.003),
        ("x - y + z", "m", {"x": "mm", "y": "m", "z": "m"}, "x / 1000 - y + z", 0.003),
        ("max(x, y) + x", "m", {"x": "m", "y": "mm"}, "max(x, y / 1000) + x", 6),
        (
            "10 * math.log10(x / y)",
            "dB",
            {"x": "mW", "y": "W"},
            "10 * math.log10(x / 1000 / y)",
            -30,
        ),
        ("10 * math.log10(x)", "dBm", {"x": "W"}, "10 * math.log10(x * 1000)", 34.771213),
        ("x - y", "delta_degC", {"x": "K", "y": "degC"}, "x - (y + 273.15)", -273.15),
        ("x * 1e3 * (y * 1e-3)", "J", {"x": "kW", "y": "us"}, "x * 1e3 * (y * 1e-6)", 9e-3),
        ("x * y", "ohm", {"x": "Hz", "y": "H"}, "2 * math.pi * x * y", 9 * math.tau),
    ],
)
def test_a_fix_converts_exactly_and_leaves_clean_code(body, result, units, code, value, tmp_path):
    text = module(body, result, **units)
    fix = only_finding(text, tmp_path).fix
    fixed = apply_edits(text, fix.edits)
    assert not fix.safe
    assert check_source(fixed, tmp_path / "module.py") == []
    assert code is None or fixed.endswith(f"return {code}\n")
    names = {}
    exec(fixed, names)
    assert names["f"](*[3.0] * len(units)) == pytest.approx(value)


@pytest.mark.parametrize(
    ("body", "result", "units"),
    [
        ("x / 86400", "m", {"x": "ft"}),
        ("x", "deg", {"x": "B"}),
        ("x * y + 0.5", "rad", {"x": "Hz", "y": "s"}),
        ("x * 12", "day", {"x": "year"}),
        ("22.5 * x", "in", {"x": "mi"}),
        ("x / 2 * 3.14159", "Hz", {"x": "rad/s"}),
        ("x", "J", {"x": "N m"}),
        ("x * y", "m/s", {"x": "rpm", "y": "m"}),
        ("x + 273.15", "K", {"x": "degF"}),
        ("x /= 1000; x", "m", {"x": "km"}),
        ("x + 5", "mm", {"x": "m"}),
        ("max(x, 20) * y", "m^2", {"x": "mm", "y": "m"}),
        ("x + 5 < y", "", {"x": "mm", "y": "m"}),
        ("(1 - x) * (1 - y)", "1", {"x": "%", "y": "%"}),
        ("x / y", "degC", {"x": "J", "y": "J/K"}),
        ("max(x, 0)", "K", {"x": "degC"}),
        ("x / y", "rpm", {"x": "m/s", "y": "m"}),
        # A literal may be a conversion that is there already.
        ("x * 0.746 * y", "Wh", {"x": "hp", "y": "h"}),
        ("x / 12 * y", "J", {"x": "in", "y": "N"}),
        ("x * 10", "mm", {"x": "m"}),
        ("x * y * (z * 10)", "N", {"x": "psi", "y": "mm", "z": "cm"}),
        ("x / 2000", "cm", {"x": "mm"}),
        ("x * 746 + y", "W", {"x": "hp", "y": "hp"}),
        ("x + 60", "dBm", {"x": "dBW"}),
        # The conversion may belong before the rounding, or after it.
        ("round(x)", "m", {"x": "mm"}),
        ("int(x / 4)", "ms", {"x": "s"}),
        ("round(x / y)", "%", {"x": "m", "y": "m"}),
        ("round(x)", "degC", {"x": "degF"}),
        ("y > round(x)", "", {"x": "mm", "y": "m"}),
        # Either operand may be the one to convert.
        ("y + y + 2 * math.pi * x", "", {"x": "Hz", "y": "Hz"}),
        ("(y + 2 * math.pi * x) ** 2 * z", "m/s^2", {"x": "Hz", "y": "Hz", "z": "m"}),
        ("(x + y) / 10", "cm", {"x": "cm", "y": "mm"}),
        ("x + y", "", {"x": "m", "y": "mm"}),
        # The variable may be wrong for its other uses too.
        ("t = x; print(t); t", "K", {"x": "degC"}),
        ("d = y; print(d); x / d", "1", {"x": "ft", "y": "m"}),
        ("d = y; print(d); x * z > d", "", {"x": "m/s", "y": "km", "z": "s"}),
    ],
)
def test_where_the_repair_is_in_doubt_there_is_advice_and_no_fix(body, result, units, tmp_path):
    finding = only_finding(module(body, result, **units), tmp_path)
    assert finding.fix is None
    assert finding.help


@pytest.mark.parametrize(
    ("head", "pi"),
    [
        ("import numpy as np\n", "np.pi"),
        ("from math import pi\n", "pi"),
        ('"""Text."""\nfrom __future__ import annotations\n', "math.pi"),
        ("math = None\n", "3.141592653589793"),
    ],
)
def test_pi_is_spelled_as_the_module_can_spell_it(head, pi, tmp_path):
    text = head + module("x", "rad/s", x="Hz").removeprefix("import math; ")
    fixed = apply_edits(text, only_finding(text, tmp_path).fix.edits)
    assert fixed.endswith(f"return 2 * {pi} * x\n")
    names = {}
    exec(fixed, names)
    assert names["f"](1) == math.tau
    assert names.get("__doc__") == ("Text." if "Text" in head else None)


def test_the_other_repair_changes_the_annotation(tmp_path):
    text = module("x / y", "m/s", x="km", y="h")
    fixed = apply_edits(text, only_finding(text, tmp_path).alternative.edits)
    assert fixed == module("x / y", "km/h", x="km", y="h")


def test_a_fix_goes_on_the_default_of_a_field(tmp_path):
    text = HEAD + (
        "from dataclasses import dataclass, field\n"
        'POLL: Annotated[float, "ms"] = 250\n'
        "@dataclass\n"
        "class Loop:\n"
        '    period: Annotated[float, "s"] = field(default=POLL, repr=False)\n'
    )
    fixed = apply_edits(text, only_finding(text, tmp_path).fix.edits)
    assert fixed == text.replace("default=POLL", "default=POLL / 1000")


@pytest.mark.parametrize("form", ['Annotated[float | None, "{}"]', 'Annotated[float, "{}"] | None'])
def test_what_may_be_none_is_not_multiplied(form, tmp_path):
    text = f"{HEAD}def f(t: {form.format('ms')}) -> {form.format('s')}:\n    return t\n"
    finding = only_finding(text, tmp_path)
    assert (finding.help, finding.fix) == ("divide by 1000", None)


@pytest.mark.parametrize(
    ("base", "found", "wanted", "code"),
    [
        ("int", "KiB", "MiB", None),
        ("int", "s", "ms", "x * 1000"),
        ("Decimal", "mm", "m", "x / 1000"),
        ("Decimal", "ft", "m", None),
    ],
)
def test_a_fix_keeps_the_type_of_number(base, found, wanted, code, tmp_path):
    text = module("x", wanted, x=found).replace("float", base)
    fix = only_finding(text, tmp_path).fix
    assert (fix and fix.edits[0].text) == code


@pytest.mark.parametrize(
    ("body", "result", "units", "mended"),
    [
        ("d = x; d * d", "m^2", {"x": "mm"}, "d = x / 1000; d * d"),
        ("a = x; math.sin(a) + math.cos(a)", "1", {"x": "deg"}, None),
        (
            "s = x; s * y + (1 - s) * y",
            "W",
            {"x": "%", "y": "W"},
            "s = x / 100; s * y + (1 - s) * y",
        ),
        ("n = round(x * y); n / y", "s", {"x": "ms", "y": "1/s"}, "n = round(x / 1000 * y); n / y"),
        (
            "a = math.radians(x); math.sin(math.radians(a))",
            "1",
            {"x": "deg"},
            "a = math.radians(x); math.sin(a)",
        ),
        ("math.sin(math.degrees(x))", "1", {"x": "deg"}, "math.sin(math.radians(x))"),
    ],
)
def test_a_fix_goes_where_the_mistake_is(body, result, units, mended, tmp_path):
    text = module(body, result, **units)
    fixed = apply_edits(text, only_finding(text, tmp_path).fix.edits)
    assert fixed == module(mended or body.replace("= x", "= x * math.pi / 180"), result, **units)


@pytest.mark.parametrize(
    ("arguments", "is_fixed"),
    [("x, 5", False), ("x, unknown", False), ("x, x", True), ("period, 5", True)],
)
def test_an_argument_that_may_be_swapped_with_a_literal_is_not_converted(
    arguments, is_fixed, tmp_path
):
    text = module(f"poll({arguments})", "", x="ms", period="ms") + (
        'def poll(period: Annotated[float, "s"], timeout: Annotated[float, "ms"]): ...\n'
    )
    finding = only_finding(text, tmp_path)
    assert (finding.fix is not None, "swapped" in finding.help) == (is_fixed, not is_fixed)


def test_a_variable_with_other_uses_gets_advice(tmp_path):
    finding = only_finding(module("d = x; print(d * 2); d * y", "m^2", x="mm", y="m"), tmp_path)
    assert finding.fix is None and "its other uses" in finding.help


def test_no_factor_is_put_around_a_helper_that_may_hide_a_sum(tmp_path):
    text = module("net(x, y)", "W", x="W", y="%") + "def net(p, loss):\n    return p * (1 - loss)\n"
    assert only_finding(text, tmp_path).fix is None
