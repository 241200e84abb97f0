"""Dense, fully annotated modules, no two alike, made from the correct field cases."""

from __future__ import annotations

import random
import re
from pathlib import Path

from si_lint.quantities.factors import Role, factors_of

_CORRECT = Path(__file__).parents[1] / "tests" / "cases" / "field" / "correct"
_FIELDS = (
    "hvac_thermal meteorology photometry_optics robot_control rotating_machinery signal_processing"
)
ORIGINALS = [_CORRECT / f"{name}.py" for name in _FIELDS.split()]
_DEFINED = re.compile(r"^(?:def |class )(\w+)|^([A-Z_]+)\b", re.MULTILINE)
_DECIMAL = re.compile(r"(?<![\w.\"])\d+\.\d+(?![\w.\"])")
_UNIT = re.compile(r'(Annotated\[[\w.]+, ")([^"]*[*/][^"]*)(")')


def _varied(text: str, rng: random.Random, suffix: str) -> str:
    """Other names, coefficients and spellings of units, so that little can be remembered."""

    def coefficient(match: re.Match[str]) -> str:
        value = float(match[0])
        is_free = value > 1.1 and [f.role for f in factors_of(value)] == [Role.COEFFICIENT]
        keeps_meaning = is_free and not 272 < value < 274
        return f"{value * rng.uniform(1, 1.0004):.7g}" if keeps_meaning else match[0]

    def spelling(match: re.Match[str]) -> str:
        pad = " " * rng.randrange(4)
        unit = re.sub(r"[*/]", lambda sign: pad + sign[0] + " " * rng.randrange(4), match[2])
        return match[1] + unit + match[3]

    names = "|".join(function or constant for function, constant in _DEFINED.findall(text))
    text = re.sub(rf"(?<![.\w])({names})\b", rf"\1{suffix}", text)
    return _UNIT.sub(spelling, _DECIMAL.sub(coefficient, text))


def modules(lines: int) -> list[str]:
    rng = random.Random(0)
    originals = [path.read_text(encoding="utf-8") for path in ORIGINALS]
    texts: list[str] = []
    while lines > 0:
        texts.append(_varied(originals[len(texts) % len(originals)], rng, f"_{len(texts)}"))
        lines -= texts[-1].count("\n")
    return texts


def write_files(folder: Path, lines: int) -> Path:
    folder.mkdir(parents=True)
    for number, text in enumerate(modules(lines)):
        (folder / f"module_{number}.py").write_text(text, encoding="utf-8")
    return folder


def write_one_file(folder: Path, lines: int) -> Path:
    folder.mkdir(parents=True)
    (folder / "module.py").write_text(one_module(lines), encoding="utf-8")
    return folder


def one_module(lines: int) -> str:
    """The modules joined, with each import once."""
    text = "\n".join(modules(lines))
    imports = re.compile(r"^(?:import|from) .*\n", re.MULTILINE)
    return "".join(sorted(set(imports.findall(text)))) + imports.sub("", text)


def with_faulty_function(text: str, version: int) -> str:
    middle = text.index("\n\n\ndef ", len(text) // 2)
    head = 'def edited(x: Annotated[float, "m"]) -> Annotated[float, "s"]:'
    return f"{text[:middle]}\n\n\n{head}\n    return x ** {version % 20 + 1}{text[middle:]}"


def with_faulty_statement(text: str, version: int) -> str:
    """One more line in the method that is nearest to the middle."""
    middle = text.index("\n        return ", len(text) // 2)
    fault = f"gap_{version} = self.radius_mm + self.length_km"
    return f"{text[:middle]}\n        {fault}{text[middle:]}"


def class_of(methods: int) -> str:
    """Each method sets an attribute from the one before, and calls another."""
    head = "class Plant:\n    def __init__(self, length_m):\n        self.part_0 = length_m\n"
    return head + "".join(
        f"\n    def set_{n}(self, extra_mm):\n"
        f"        self.part_{n} = self.part_{n - 1} + self.part_0 + extra_mm / 1000\n"
        f"        return self.set_{n // 2 or 1}(extra_mm) + self.part_{n}\n"
        for n in range(1, methods)
    )


def table_of(columns: int) -> str:
    head = "import pandas as pd\ndef fill(length_m):\n    table = pd.DataFrame({'c0': length_m})\n"
    lines = (f"    table['c{n}'] = table['c{n - 1}'] + table['c0']\n" for n in range(1, columns))
    return head + "".join(lines)


def function_of(unknowns: int) -> str:
    head = "def solve(source, total_m, speed_mps):\n"
    return head + "".join(
        f"    x{n} = source.read()\n    if x{n}:\n        total_m = total_m + speed_mps * x{n}\n"
        for n in range(unknowns)
    )


def comment_of(units: int) -> str:
    return f"def f(source):\n    depth = source.read()  # {'(m) ' * units * 10}\n    return depth\n"


def backslashes_of(count: int) -> str:
    run = "\\" * count * 20
    return f'def f(depth):\n    r""":param depth: in m {run} x"""\n    return depth\n'
