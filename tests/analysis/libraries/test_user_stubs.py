"""A user's stub in which constants choose the units, and modules that share a library's name."""

import pytest

from si_lint import check_paths

STUB = """
from typing import Annotated, Literal, overload
from keys import Metric, Mode

Metres, Feet = Annotated[float, "m"], Annotated[float, "ft"]
Seconds = Annotated[float, "s"]

@overload
def read(unit: Metric | Literal["M"]) -> Metres: ...
@overload
def read(unit: Literal["ft"]) -> Feet: ...

alias = read

@overload
def move(unit: Literal["ft"], length: Feet, wait: Seconds = ...): ...
@overload
def move(unit: str, length: Metres, wait: Seconds = ...): ...
@overload
def convert(length: Metres, source: Literal["m"], target): ...
@overload
def convert(length: Feet, source: Literal["ft"], target): ...
@overload
def convert(length, source, target: Literal["m"]) -> Metres: ...
@overload
def convert(length, source, target: Literal["ft"]) -> Feet: ...
@overload
def probe(mode: Literal[Mode.DEPTH]) -> Metres: ...
@overload
def probe(mode: Literal[Mode.DELAY]) -> Seconds: ...

class Gauge:
    @overload
    def __init__(self, span: Metres, imperial: Literal[False] = ...): ...
    @overload
    def __init__(self, span: Feet, imperial: Literal[True] = ...): ...

Loop = Cycle
Cycle = Loop

@overload
def tangled(unit: Loop) -> Metres: ...
@overload
def tangled(unit: Loop, other) -> Feet: ...
"""
PROGRAM = """
from typing import Annotated
from rig import Gauge, Mode, alias, convert, move, probe, read, tangled

UNIT = "ft"

def helper(unit, length):
    return convert(length, "m", unit)

def main(m: Annotated[float, "m"], ft: Annotated[float, "ft"], text, options):
    {}
"""


def codes(folder, files, checked):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return [finding.code for finding in check_paths(folder / checked)]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ('m + read("metre") + read("M")', []),
        ('ft + read("metre")', ["SIL102"]),
        ('m + read(unit="ft")', ["SIL102"]),
        ("m + read(UNIT)", ["SIL102"]),
        ('m + alias("ft")', ["SIL102"]),
        # A string that is not listed, or not known, chooses nothing.
        ('m + read("yd"), ft + read("yd"), m + alias("yd")', []),
        ("m + read(text), ft + read(text), m + read(**options)", []),
        ('move("ft", m)', ["SIL102"]),
        ('move("ft", ft), move("other", m), move(text, m), move(text, ft)', []),
        ('move("other", ft)', ["SIL102"]),
        ("move(text, ft, m)", ["SIL101"]),
        ('move(UNIT, ft if UNIT == "ft" else m)', []),
        # Each string chooses for itself.
        ('m + convert(ft, "ft", "m")', []),
        ('convert(m, "ft", "m")', ["SIL102"]),
        ('convert(m, "ft", text)', ["SIL102"]),
        ('ft + convert(ft, text, "m")', ["SIL102"]),
        ('m + helper("ft", m)', ["SIL102"]),
        ("m + probe(Mode.DEPTH) + probe(Mode.OTHER) + probe(text) + probe(3)", []),
        ("m + probe(Mode.DELAY)", ["SIL101"]),
        ("Gauge(m), Gauge(ft, True), Gauge(ft, text)", []),
        ("Gauge(ft)", ["SIL102"]),
        ("Gauge(m, imperial=True)", ["SIL102"]),
        ("ft + tangled(text)", ["SIL102"]),
    ],
)
def test_constants_choose_units(tmp_path, line, expected):
    files = {
        "pyproject.toml": '[tool.si-lint]\nstub-paths = ["units"]\n',
        "units/keys.pyi": 'from typing import Literal\nMetric = Literal["m", "metre"]\n',
        "units/rig.pyi": STUB,
        "main.py": PROGRAM.format(line),
    }
    assert codes(tmp_path, files, "main.py") == expected


OWN = 'from typing import Annotated\ndef bandwidth(plant) -> Annotated[float, "m"]: ...\n'
USE = """
from typing import Annotated
from {} import bandwidth
rate: Annotated[float, "Hz"] = bandwidth(None)
"""


@pytest.mark.parametrize(
    ("own", "imported", "expected"),
    [
        ("control.py", "control", "SIL101"),
        ("src/control/__init__.py", "control", "SIL101"),
        ("tests/control/pid.py", "control.pid", "SIL101"),
        # These are the library's tests and examples.
        ("tests/control/__init__.py", "control", "SIL201"),
        ("control/example.py", "control", "SIL201"),
    ],
)
def test_a_bundled_stub_does_not_hide_the_projects_module(tmp_path, own, imported, expected):
    files = {"pyproject.toml": "", own: OWN, "tests/unit/use.py": USE.format(imported)}
    files.setdefault("tests/control/__init__.py", "")
    assert codes(tmp_path, files, "tests/unit/use.py") == [expected]


def test_a_star_import_takes_only_the_librarys_names_from_a_stub(tmp_path):
    files = {
        "volts.py": 'from typing import Annotated\nU = Annotated[float, "V"]\n',
        "main.py": "from volts import *\nfrom sympy import *\ndef f(u: U):\n    sin(u)\n",
    }
    assert codes(tmp_path, files, "main.py") == ["SIL101"]


@pytest.mark.parametrize(
    ("imports", "call"),
    [
        ("from wpimath.system import reach", "reach()"),
        ("import wpimath.system", "wpimath.system.reach()"),
        ("import wpimath", "wpimath.system.reach()"),
        ("from wpimath import geometry", "geometry.reach()"),
        ("from wpimath.geometry import *", "reach()"),
        ("from wpimath.geometry import Pose2d", "Pose2d().x"),
    ],
)
def test_an_installed_package_supplies_what_its_stub_lacks(tmp_path, imports, call):
    package = ".venv/lib/python3.11/site-packages/wpimath"
    reach = 'from typing import Annotated\ndef reach() -> Annotated[float, "m"]: ...\n'
    files = {
        "pyproject.toml": "",
        f"{package}/__init__.py": "",
        f"{package}/system.py": reach,
        f"{package}/geometry.py": reach + "class Pose2d: ...\n",
        # It declares no unit, so it is checked only because of what it imports.
        "main.py": f"import time\n{imports}\ntime.sleep({call})\n",
    }
    assert codes(tmp_path, files, "main.py") == ["SIL101"]
