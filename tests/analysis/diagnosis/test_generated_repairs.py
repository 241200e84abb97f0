"""Make one slip in a generated formula, apply the fix, and compare the numbers."""

import random

import pytest

from si_lint import check_source
from si_lint.source.rewriting import apply_edits

# By the unit that a formula works in: other units, each with the code that converts it to that.
UNITS = {
    "m": ["mm / 1000", "km * 1e3", "ft * 0.3048", "cm * 0.01", "in * 25.4 / 1000", "dm / 10"],
    "s": ["ms / 1000", "min * 60", "h * 3600", "h * 60 * 60", "us / MILLION"],
    "W": ["kW * 1000", "mW * 1e-3", "MW * MILLION", "hp * 746"],
    "J": ["kJ * 1000", "Wh * 3600", "kWh * 1000 * 3600"],
    "kg": ["g / 1000", "t * 1000", "lb * 0.45359237", "lb / 2.204622622"],
    "m/s": ["km/h / 3.6", "mm/s / 1000", "km/h * 0.2777777778", "m/min / 60"],
    "N/m": ["N/mm * 1000"],
    "N": ["kN * 1000", "lbf * 4.448"],
    "N_m": ["kN_m * 1000", "N_cm / 100"],
    "m^2": ["cm^2 * 1e-4", "mm^2 / 1e6"],
    "1": ["% / 100", "ppm * 1e-6"],
    "rad": ["deg * (math.pi / 180)", "deg / 57.29577951"],
    "rad/s": ["Hz * (2 * math.pi)", "rpm * math.pi / 30", "rpm / 9.549296586", "Hz * math.tau"],
    "mm": ["m * 1000", "cm * 10", "in * 25.4"],
    "MPa": ["bar * 0.1", "kPa / 1000", "GPa * 1000", "psi / 145"],
    "kW": ["W / 1000", "hp * 0.746"],
    "h": ["min / 60", "s / 3600", "d * 24"],
    "kWh": ["Wh / 1000", "MJ / 3.6"],
    "ft": ["in / 12", "m * 3.280839895"],
    "lbf": ["kip * 1000", "ozf / 16"],
}
# A formula: its code, the unit of its result, and those of its inputs a, b and c.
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
    ("{a} * math.exp(-{b} / ({b} + {c}))", "kg", "kg s s"),
    ("{a} * math.log(1 + {b} / {c})", "m/s", "m/s kg kg"),
    ("{a} * math.sin({b})", "m", "m rad"),
    ("{a} * math.cos({b} * {c})", "m", "m rad/s s"),
    ("({a} // {b}) * {c}", "kg", "m m kg"),
    ("({a} + 2.5) * {b}", "m^2", "m m"),
    ("max({a}, 3) * {b}", "J", "W s"),
    ("0.85 * abs({a} - {b}) / {c}", "W", "J J s"),
    ("{a} % {b}", "s", "s s"),
    # Coefficients that look like conversions, and conversions that look like coefficients.
    ("0.1 * {a} * {b}", "J", "W s"),
    ("{a} * {b} ** 2 / 12", "J", "kg m/s"),
    ("24 * {a} * {b}", "m^2", "m m"),
    ("{a} * {b} * {c}", "N", "MPa mm mm"),
    ("{a} * {b}", "kWh", "kW h"),
    ("{a} * {b} * {c}", "kWh", "kW h 1"),
    ("{a} * {b} / {c}", "lbf", "lbf ft ft"),
    ("{a} * {b}", "N_m", "N m"),
    ("{a} * {b}", "W", "N_m rad/s"),
    # Roundings.
    ("round({a})", "m", "m"),
    ("int({a} / {b})", "m/s", "m s"),
    ("round({a}, 1) + {b}", "mm", "mm mm"),
    ("math.ceil({a} / {b}) * {c}", "kg", "s s kg"),
    ("round({a} / {b}, 2)", "1", "W W"),
    # Sums whose unit no declaration states, or none that could miss a 2π.
    ("{a} + {b}", None, "rad/s rad/s"),
    ("{a} + {b} - {c}", None, "rad/s rad/s rad/s"),
    ("max({a}, {b})", None, "m m"),
    ("abs({a} - {b}) ** 2 * {c}", "m/s^2", "rad/s rad/s m"),
    ("math.sin({a} * {c} + {b} * {c})", "1", "rad/s rad/s s"),
    ("{a} * {b} > {c}", None, "m/s s m"),
]
HEAD = "import math\nfrom typing import Annotated\nMILLION = 1e6\n"


def inverse(conversion):
    """` * 1000 / 60` for ` / 1000 * 60`. Operators in brackets stay."""
    head, bracket, tail = conversion.partition("(")
    return head.translate(str.maketrans("*/", "/*")) + bracket + tail


def typed(unit):
    return f'Annotated[float, "{unit.replace("_", " ")}"]'


def pick(chance, unit):
    """Another unit, and its conversion to this one."""
    other, _, conversion = chance.choice(UNITS[unit]).partition(" ")
    return other, f" {conversion}"


def formula_with_a_slip(chance):
    """A correct function, and the same with one conversion broken."""
    code, result, inputs = chance.choice(FORMULAS)
    names = dict(zip("abc", inputs.split(), strict=False)) | {"result": result}
    convertible = [name for name, unit in names.items() if unit in UNITS]
    broken = chance.choice(convertible)
    units, right = dict(names), dict.fromkeys(names, "")
    for name in convertible:
        if name == broken or chance.random() < 0.4:
            units[name], right[name] = pick(chance, names[name])
    wrong, conversion = dict(right), right[broken]
    slip = chance.choice(["left out", "left out", "upside down", "twice", "needless"])
    if slip == "needless":
        units[broken], right[broken] = names[broken], ""
    else:
        wrong[broken] = {"left out": "", "upside down": inverse(conversion)}.get(
            slip, conversion * 2
        )
    assigned = [name for name in "abc" if name in names and chance.random() < 0.4]
    logged = [name for name in assigned if chance.random() < 0.2]

    def text(conversions):
        parameters = ", ".join(f"{name}: {typed(units[name])}" for name in "abc" if name in names)
        terms = {name: f"({name}{tail})" if tail else name for name, tail in conversions.items()}
        lines = [f"own_{name} = {name}{conversions[name]}" for name in assigned]
        lines += (f"log(own_{name})" for name in logged)
        whole = code.format(**terms | {name: f"own_{name}" for name in assigned})
        lines.append(f"return ({whole}){inverse(conversions['result'])}")
        returns = f" -> {typed(units['result'])}" if result else ""
        return f"{HEAD}def f({parameters}){returns}:\n    " + "\n    ".join(lines) + "\n"

    return text(right), text(wrong)


def call_with_a_slip(chance):
    """A correct call, and the same with its arguments swapped or one of them not converted."""
    unit = chance.choice(list(UNITS))
    other, conversion = pick(chance, unit)
    fixed = chance.choice(["5", "0.25", "MILLION"])
    if chance.random() < 0.5:
        second, right, wrong = other, f"{fixed}, a", f"a, {fixed}"
    else:
        second, right, wrong = "A", f"a{conversion}, {fixed}", f"a, {fixed}"
    callee = (
        f"def g(first: {typed(unit)}, second: {typed(second)}):\n    log(first)\n    log(second)\n"
    )
    return tuple(f"{HEAD}{callee}def f(a: {typed(other)}):\n    g({a})\n" for a in (right, wrong))


def results(text):
    """What the function returns and logs, on the same made-up arguments each time."""
    numbers, chance = [], random.Random(0)
    names = {"log": numbers.append}
    exec(text, names)
    for _ in range(12):
        arguments = (10 ** chance.uniform(-1, 3) for _ in range(names["f"].__code__.co_argcount))
        numbers.append(float(names["f"](*arguments) or 0))
    return numbers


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


@pytest.mark.parametrize(
    ("generate", "seed", "count", "least_fixed"),
    [*((formula_with_a_slip, seed, 80, 25) for seed in range(4)), (call_with_a_slip, 0, 30, 8)],
)
def test_a_fix_gives_back_the_numbers_of_the_correct_code(
    generate, seed, count, least_fixed, tmp_path
):
    chance, path, fixes = random.Random(seed), tmp_path / "formula.py", 0
    for _ in range(count):
        right, wrong = generate(chance)
        if check_source(right, path) or not check_source(wrong, path):
            continue
        if mended := fixed(wrong, path):
            fixes += 1
            # 746 and 145 are rounded, and a fix writes the exact conversion.
            expected = pytest.approx(results(right), rel=2e-3)
            assert results(mended) == expected, f"{wrong}\nbecame\n{mended}"
    assert fixes >= least_fixed
