"""Break one conversion of a generated formula, apply the fix, and compare the numbers."""

import random
from collections import Counter

import pytest

from si_lint import check_source
from si_lint.source.rewriting import apply_edits

# By the SI's unit: other units, each with the operator and number that convert it to that.
UNITS = {
    "m": [("mm", "/", "1000"), ("km", "*", "1e3"), ("ft", "*", "0.3048"), ("cm", "*", "0.01")],
    "s": [("ms", "/", "1000"), ("min", "*", "60"), ("h", "*", "3600")],
    "W": [("kW", "*", "1000"), ("mW", "*", "1e-3"), ("MW", "*", "1e6")],
    "J": [("kJ", "*", "1000"), ("Wh", "*", "3600")],
    "kg": [("g", "/", "1000"), ("t", "*", "1000")],
    "m/s": [("km/h", "/", "3.6"), ("mm/s", "/", "1000")],
    "N/m": [("N/mm", "*", "1000")],
    "m^2": [("cm^2", "*", "1e-4"), ("mm^2", "/", "1e6")],
    "1": [("%", "/", "100"), ("ppm", "*", "1e-6")],
    "rad": [("deg", "*", "(math.pi / 180)")],
    "rad/s": [("Hz", "*", "(2 * math.pi)")],
}
# A formula in the SI's units: its code, its result, and its inputs a, b and c.
FORMULAS = [
    ("{a} * {b}", "J", "W s"),
    ("{a} / {b} + {c}", "m/s", "m s m/s"),
    ("{c} - {a} * {b}", "m", "m/s s m"),
    ("0.5 * {a} * {b} ** 2", "J", "kg m/s"),
    ("math.pi * {a} ** 2 / 4", "m^2", "m"),
    ("{a} * (1 - {b})", "W", "W 1"),
    ("{a} / (1 + {b} / {c})", "W", "W m m"),
    ("{a} * {b} + (1 - {a}) * {c}", "W", "1 W W"),
    ("{a} * min({b} / {c}, 1)", "kg", "kg s s"),
    ("max({a}, {b}) / {c}", "m/s", "m m s"),
    ("{a} * math.sqrt(1 + ({b} / {c}) ** 2)", "m", "m m/s m/s"),
    ("math.sqrt({a} / {b})", "rad/s", "N/m kg"),
    ("{a} * math.exp(-{b} / {c})", "kg", "kg s s"),
    ("{a} * math.log(1 + {b} / {c})", "m/s", "m/s kg kg"),
    ("{a} * math.sin({b})", "m", "m rad"),
    ("{a} * math.cos({b} * {c})", "m", "m rad/s s"),
    ("({a} // {b}) * {c}", "kg", "m m kg"),
    ("({a} + 2.5) * {b}", "m^2", "m m"),
    ("max({a}, 3) * {b}", "J", "W s"),
    ("0.85 * abs({a} - {b}) / {c}", "W", "J J s"),
    ("{a} % {b}", "s", "s s"),
]
OPPOSITE = {"*": "/", "/": "*"}
SLIPS = {
    "left out": lambda operator, number: "",
    "upside down": lambda operator, number: f" {OPPOSITE[operator]} {number}",
    "twice": lambda operator, number: f" {operator} {number}" * 2,
}


def generated(chance):
    """A correct function, and the same with one slip."""
    code, result, inputs = chance.choice(FORMULAS)
    names = dict(zip("abc", inputs.split(), strict=False)) | {"result": result}
    broken, slip = chance.choice(list(names)), chance.choice(list(SLIPS.values()))
    units, right, wrong = dict(names), dict.fromkeys(names, ""), dict.fromkeys(names, "")
    for name, unit in names.items():
        if name == broken or chance.random() < 0.4:
            units[name], operator, number = chance.choice(UNITS[unit])
            operator = OPPOSITE[operator] if name == "result" else operator
            right[name] = f" {operator} {number}"
            wrong[name] = slip(operator, number) if name == broken else right[name]
    assigned = [name for name in "abc" if name in names and chance.random() < 0.4]

    def text(conversions):
        typed = {name: f'Annotated[float, "{unit}"]' for name, unit in units.items()}
        parameters = ", ".join(f"{name}: {typed[name]}" for name in names if name != "result")
        terms = {name: f"({name}{tail})" if tail else name for name, tail in conversions.items()}
        lines = [f"si_{name} = {name}{conversions[name]}" for name in assigned]
        whole = code.format(**terms | {name: f"si_{name}" for name in assigned})
        lines.append(f"return ({whole}){conversions['result']}")
        head = "import math\nfrom typing import Annotated\n"
        return (
            f"{head}def f({parameters}) -> {typed['result']}:\n    " + "\n    ".join(lines) + "\n"
        )

    return text(right), text(wrong), len(names) - 1


def results(text, count):
    names, chance = {}, random.Random(0)
    exec(text, names)
    return [names["f"](*(10 ** chance.uniform(-2, 3) for _ in range(count))) for _ in range(12)]


def fixed(text, path):
    """The text once no fix is left, or None if a finding remains."""
    for _ in range(4):
        findings = check_source(text, path)
        if not findings:
            return text
        if findings[0].fix is None:
            return None
        text = apply_edits(text, findings[0].fix.edits)
    raise AssertionError(f"the fixes do not come to an end:\n{text}")


@pytest.mark.parametrize("seed", range(4))
def test_a_fix_gives_back_the_numbers_of_the_correct_formula(seed, tmp_path):
    chance, path, outcomes = random.Random(seed), tmp_path / "formula.py", Counter()
    for _ in range(40):
        right, wrong, count = generated(chance)
        if check_source(right, path) or not check_source(wrong, path):
            continue
        mended = fixed(wrong, path)
        outcomes["advised" if mended is None else "fixed"] += 1
        if mended is not None:
            expected = pytest.approx(results(right, count), rel=1e-4)
            assert results(mended, count) == expected, f"{wrong}\nbecame\n{mended}"
    assert outcomes["fixed"] > 3 * outcomes["advised"] and outcomes["fixed"] > 20
