"""What a finding says."""

import json
import re
from pathlib import Path

import pytest
from diagnosed import module, only_finding

from si_lint import check_source

FIELD = Path(__file__).parents[2] / "cases" / "field"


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
        ("x * y", "kW", {"x": "N m", "y": "rpm"}, "is 9550 times too large for kW"),
        ("x * y / 60", "J", {"x": "W", "y": "min"}, "`/ 60` converts the wrong way"),
        ("math.sin(math.radians(math.radians(x)))", "", {"x": "deg"}, "is already in radians"),
        ("math.sin(x * y)", "", {"x": "Hz", "y": "s"}, "counts cycles"),
        ("x * (1 - y)", "W", {"x": "W", "y": "%"}, "`y` is in %, but `1 - y` needs a plain ratio"),
        ("x + y", "", {"x": "m", "y": "m/s"}, "multiplied by a time"),
        ("x * y", "W", {"x": "W/K", "y": "degC"}, "`y + 273.15`"),
        ("x * y", "W", {"x": "W/K", "y": "degF"}, "`(y + 459.67) / 1.8`"),
        ("x / y", "degC", {"x": "J", "y": "J/K"}, "if this is a rise, add the temperature"),
    ],
)
def test_a_finding_says_what_is_wrong(body, result, units, words, tmp_path):
    finding = only_finding(module(body, result, **units), tmp_path)
    assert words in f"{finding.message} {finding.help}"


@pytest.mark.parametrize("name", ["hvac_thermal", "rotating_machinery", "structural_steel"])
def test_no_message_names_a_unit_that_only_the_slip_has_made(name, tmp_path):
    text = (FIELD / "correct" / f"{name}.py").read_text(encoding="utf-8")
    faults = json.loads((FIELD / "faults" / f"{name}.json").read_text(encoding="utf-8"))
    broken = (text.replace(fault["old"], fault["new"]) for fault in faults)
    findings = [finding for code in broken for finding in check_source(code, tmp_path / "m.py")]
    odd = re.compile(r"is in [\d.]+ |, multiplied by|\b(Gm|pJ|mK)\b|·cycle|by a value in")
    assert findings and not [f.message for f in findings if odd.search(f"{f.message} {f.help}")]
