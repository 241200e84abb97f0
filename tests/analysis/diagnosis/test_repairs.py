"""The words of a finding, and fixes that are run to see that they compute the right number."""

import math

import pytest

from si_lint import check_source
from si_lint.source.rewriting import apply_edits

HEAD = "from typing import Annotated\n"


def module(body, result, **units):
    parameters = ", ".join(f'{name}: Annotated[float, "{unit}"]' for name, unit in units.items())
    returns = f' -> Annotated[float, "{result}"]' if result else ""
    return f"{HEAD}def f({parameters}){returns}:\n    return {body}\n"


def only_finding(text, tmp_path):
    (finding,) = check_source(text, tmp_path / "module.py")
    return finding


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
        ("x - y", "K", {"x": "degC", "y": "degF"}, "x - ((y - 32) / 1.8)", 3 + 29 / 1.8),
        ("-x", "m", {"x": "cm"}, "(-x) / 100", -0.03),
        ("x * y / 3600", "kWh", {"x": "W", "y": "s"}, "x * y / 3600 / 1000", 9 / 3.6e6),
        ("0.5 * x * y**2", "J", {"x": "kg", "y": "km/h"}, "0.5 * x * y**2 / 12.96", 13.5 / 12.96),
        ("(x / y) ** 0.5", "Hz", {"x": "N/m", "y": "kg"}, None, 1 / math.tau),
        ("x / 0.3048", "m", {"x": "ft"}, "x * 0.3048", 3 * 0.3048),
        ("x * 0.3084", "m", {"x": "ft"}, "x * 0.3048", 3 * 0.3048),
        ("x * 1000", "s", {"x": "ms"}, "x / 1000", 0.003),
        ("x * 0.3048", "m", {"x": "m"}, "x", 3),
        ("int(x / 4)", "ms", {"x": "s"}, "int(x / 4 * 1000)", 750),
        ("x - 273.15", "K", {"x": "degC"}, "x + 273.15", 276.15),
        ("x + 273.15", "K", {"x": "K"}, "x", 3),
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
        ("0.3048 * x", "ft", {"x": "m"}),
        ("x / 86400", "m", {"x": "ft"}),
        ("x", "deg", {"x": "B"}),
        ("x * y + 0.5", "rad", {"x": "Hz", "y": "s"}),
        ("x * 12", "day", {"x": "year"}),
        ("22.5 * x", "in", {"x": "mi"}),
        ("x / 2 * 3.14159", "Hz", {"x": "rad/s"}),
        ("x", "J", {"x": "N m"}),
    ],
)
def test_a_wrong_conversion_is_explained_and_not_piled_upon(body, result, units, tmp_path):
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
    text = head + module("x", "rad/s", x="Hz")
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


@pytest.mark.parametrize(
    ("body", "result", "units", "words"),
    [
        ("x * y", "J", {"x": "kg", "y": "m/s^2"}, "is in N, but J is expected"),
        ("x", "метр", {"x": "км/ч"}, "is in км/ч, but метр is expected"),
        ("x**3", "m", {"x": "mm"}, "is in mm³"),
        ("x + y", "", {"x": "m", "y": "s"}, "`y` is in s, but it is added to m"),
        ("x", "J", {"x": "N m"}, "is a torque in N m, but an energy in J"),
        ("x", "degC", {"x": "C"}, "`C` is the coulomb"),
        ("x", "K", {"x": "F"}, "`F` is the farad"),
        ("x", "km", {"x": "nm"}, "`nmi`"),
        ("x / y", "psi", {"x": "lb", "y": "in^2"}, "`lbf`"),
        ("x", "g", {"x": "m/s^2"}, "`g0`"),
        ("x * 0.3084", "m", {"x": "ft"}, "0.3084 looks mistyped"),
        ("x + y", "degC", {"x": "degC", "y": "degC"}, "a sum or multiple of temperatures"),
    ],
)
def test_a_finding_says_what_is_wrong(body, result, units, words, tmp_path):
    finding = only_finding(module(body, result, **units), tmp_path)
    assert words in f"{finding.message} {finding.help}"


def test_a_fault_in_a_helper_points_at_the_call_and_at_the_inner_line(tmp_path):
    text = module("add(x, y)", "", x="m", y="s") + "def add(a, b):\n    return a + b\n"
    finding = only_finding(text, tmp_path)
    assert (finding.line, [related.span.line for related in finding.related]) == (3, [5])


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
        ("int", "KiB", "MiB", "round(x / 1024)"),
        ("int", "s", "ms", "x * 1000"),
        ("Decimal", "mm", "m", "x / 1000"),
        ("Decimal", "ft", "m", None),
    ],
)
def test_a_fix_keeps_the_type_of_number(base, found, wanted, code, tmp_path):
    text = module("x", wanted, x=found).replace("float", base)
    fix = only_finding(text, tmp_path).fix
    assert (fix and fix.edits[0].text) == code
