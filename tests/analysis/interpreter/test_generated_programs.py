"""Programs that are right by construction, with an oracle of their own: exponents and scales."""

import ast
import random
import re
from typing import NamedTuple

import pytest

from si_lint import check_source

SEEDS = range(40)
# Each base unit of a family, with its size.
FAMILIES = [{"m": 1, "km": 1e3, "mm": 1e-3}, {"s": 1, "ms": 1e-3}, {"kg": 1, "g": 1e-3}]
BASES = ("m", "s", "kg")


class Term(NamedTuple):
    code: str
    powers: tuple


def unit_of(powers):
    return " ".join(f"{base}^{power}" for base, power in zip(BASES, powers, strict=True))


def product(rng, first, second):
    sign = rng.choice((1, -1))
    powers = tuple(a + sign * b for a, b in zip(first.powers, second.powers, strict=True))
    return Term(f"({first.code} {'*' if sign > 0 else '/'} {second.code})", powers)


def same_unit(rng, term):
    forms = ["abs({0})", "-{0}", "({0} + {0})", "max({0}, 0)", "math.sqrt({0} ** 2)", "same({0})"]
    forms += ["({0} if flag else 2 * {0})", "[{0}, flag][0]", "math.hypot({0}, {0})"]
    return Term(rng.choice(forms).format(f"({term.code})"), term.powers)


def function(rng, name):
    """A function in which each parameter counts, its parameters' units, and its result's."""
    units, lines, result = [], [], None
    for n in range(rng.randint(1, 4)):
        family = rng.randrange(3)
        unit, size = rng.choice(list(FAMILIES[family].items()))
        units.append(unit)
        code = f"p{n}" if size == 1 else f"(p{n} * {size})"
        term = same_unit(rng, Term(code, tuple(int(axis == family) for axis in range(3))))
        lines.append(f"    v{n} = {term.code}")
        term = Term(f"v{n}", term.powers)
        result = term if result is None else same_unit(rng, product(rng, result, term))
    parameters = "".join(f'p{n}: Annotated[float, "{unit}"], ' for n, unit in enumerate(units))
    head = f'def {name}({parameters}flag) -> Annotated[float, "{unit_of(result.powers)}"]:'
    return "\n".join([head, *lines, f"    return {result.code}"]) + "\n"


def functions_for(seed):
    rng = random.Random(seed)
    return [function(rng, f"f{n}") for n in range(6)]


def program(functions):
    head = "import math\nfrom typing import Annotated\n"
    return head + "".join(functions) + "def same(x):\n    return x\n"


def with_one_wrong_result(seed):
    functions = functions_for(seed)
    wrong = seed % len(functions)
    functions[wrong] = functions[wrong].replace('"]:', ' A"]:')
    return functions, wrong


def summary(text, path):
    """The findings as the function that each is in, and its code."""
    tree = ast.parse(text)
    owner = {n: f.name for f in tree.body[2:] for n in range(f.lineno, f.end_lineno + 1)}
    return sorted((owner[finding.line], finding.code) for finding in check_source(text, path))


def has_a_dimension(function_text):
    return not function_text.count('"m^0 s^0 kg^0')


@pytest.mark.parametrize("seed", SEEDS)
def test_a_right_program_gets_no_finding(seed, tmp_path):
    assert check_source(program(functions_for(seed)), tmp_path / "a.py") == []


@pytest.mark.parametrize("seed", SEEDS)
def test_one_changed_unit_gets_one_finding(seed, tmp_path):
    functions, wrong = with_one_wrong_result(seed)
    # A pure number times a literal takes any unit, so such a result cannot be wrong.
    is_open = not has_a_dimension(functions[wrong])
    found = summary(program(functions), tmp_path / "a.py")
    assert found == [(f"f{wrong}", "SIL101")] or (is_open and not found)


@pytest.mark.parametrize("seed", SEEDS)
def test_names_layout_and_order_change_nothing(seed, tmp_path):
    functions, _ = with_one_wrong_result(seed)
    text, path = program(functions), tmp_path / "a.py"
    expected = summary(text, path)
    assert summary(re.sub(r"\b([pv])(\d)\b", r"\1_renamed_\2", text), path) == expected
    assert summary(ast.unparse(ast.parse(text)), path) == expected
    assert summary(program(functions[::-1]), path) == expected
