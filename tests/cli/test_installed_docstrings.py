"""Under `--infer`, the docstrings and names of installed packages give units to their callers."""

import json

import pytest
from command_runs import si_lint, write

SITE = ".venv/lib/python3.12/site-packages"
AIR = '''\
raise SystemExit("this package must never be imported")

def pressure_at(altitude):
    """The standard atmosphere.

    Parameters
    ----------
    altitude : float
        Height above the sea [m].

    Returns
    -------
    float
        Pressure [Pa].
    """
    return 101325 - 12 * altitude

def wait(delay_s): ...

def output(rating, delay_s):
    """The power after a delay.

    Args:
        rating: The rated power [W].

    Returns:
        The power [W].
    """

def broken(length_m, length_ft):
    return length_m + length_ft

def undocumented(first, second):
    return first + second

class Station:
    def __init__(self, height_m):
        self.offset = height_m

    def climb(self, step_m): ...

    @classmethod
    def on_mast(cls, mast_m): ...
'''
PACKAGE = {
    "sky/__init__.py": "from sky import air\nfrom .air import *\nfrom clock import pause\n",
    "sky/air.py": AIR,
    "sky/air.pyi": "def pressure_at(altitude: float) -> float: ...\n",
    "sky/high/thin.py": "from ..air import wait as rest\nfrom sky.air import Station\n",
    "sky-1.0.dist-info/METADATA": "",
    "clock.py": "def pause(delay_s): ...\n",
}


def install(folder, files=PACKAGE, site=SITE):
    write(folder, {"pyproject.toml": ""} | {f"{site}/{name}": files[name] for name in files})


def findings(folder, *arguments, **variables):
    done = si_lint(folder, "--output-format", "json", *arguments, **variables)
    return [(f["path"], f["line"], f["code"]) for f in json.loads(done.stdout)]


def test_each_way_to_call_is_checked(tmp_path):
    lines = [
        "import sky, sky.high.thin, clock",
        "from sky.air import pressure_at as at",
        "def a(height_ft): at(height_ft)  # wrong",
        "def b(height_km): sky.air.pressure_at(altitude=height_km)  # wrong",
        "def c(height_mm): sky.pressure_at(height_mm)  # wrong",
        "def d(height_m): pressure_kpa = at(height_m)  # wrong",
        "def e(delay_ms): sky.high.thin.rest(delay_ms)  # wrong",
        "def f(delay_ms): clock.pause(delay_ms)  # wrong",
        "def g(delay_us): sky.pause(delay_us)  # wrong",
        "def h(height_ft): sky.high.thin.Station(height_ft)  # wrong",
        "def i(step_ft): sky.Station(0).climb(step_ft)  # wrong",
        "def j(mast_ft): sky.Station.on_mast(mast_ft)  # wrong",
        "def k(height_ft): pressure_pa = at(height_ft * 0.3048)",
        "def l(delay_s): sky.wait(delay_s), sky.missing(delay_s), sky.missing.more(delay_s)",
    ]
    install(tmp_path)
    write(tmp_path, {"a.py": "\n".join(lines)})
    wrong = [("a.py", n, "SIL102") for n, line in enumerate(lines, 1) if "# wrong" in line]
    assert findings(tmp_path, "--infer") == wrong
    assert findings(tmp_path, "--check-unannotated") == []


def test_no_body_is_run_or_reported(tmp_path):
    install(tmp_path)
    caller = (
        "import sky\n"
        "def f(a_m, b_ft):\n"
        "    sky.broken(a_m, b_ft), sky.undocumented(a_m, b_ft)\n"
        "    return sky.Station(a_m).offset + b_ft\n"
    )
    write(tmp_path, {"a.py": caller})
    assert findings(tmp_path, "--infer") == []
    assert "air.py" not in si_lint(tmp_path, "coverage", "--infer").stdout


def test_a_result_may_be_proportional_to_the_one_parameter_in_its_unit(tmp_path):
    install(tmp_path)
    caller = (
        "from sky import output\n"
        "def a(rating_kw): power_kw = output(rating_kw, 1)\n"
        "def b(rating_kw): power_watts = output(rating_kw, 1)\n"
        "def c(rating_kw, delay_ms): output(rating_kw, delay_ms)\n"
    )
    write(tmp_path, {"a.py": caller})
    assert findings(tmp_path, "--infer") == [("a.py", 3, "SIL102"), ("a.py", 4, "SIL102")]


CALLER = "import sky\ndef f(delay_ms): sky.wait(delay_ms)\n"
FOUND = [("a.py", 2, "SIL102")]


def test_the_active_environment_is_read(tmp_path):
    install(tmp_path, site="elsewhere/lib/python3.12/site-packages")
    write(tmp_path, {"a.py": CALLER})
    assert findings(tmp_path, "--infer", "a.py") == []
    assert findings(tmp_path, "--infer", "a.py", VIRTUAL_ENV=str(tmp_path / "elsewhere")) == FOUND


def test_results_are_cached_by_version(tmp_path):
    install(tmp_path)
    write(tmp_path, {"a.py": CALLER})
    assert findings(tmp_path, "--infer") == FOUND
    write(tmp_path / SITE, {"sky/air.py": AIR.replace("delay_s", "delay_ms")})
    assert findings(tmp_path, "--infer") == FOUND
    (tmp_path / SITE / "sky-1.0.dist-info").rename(tmp_path / SITE / "sky-2.0.dist-info")
    assert findings(tmp_path, "--infer") == []


@pytest.mark.parametrize(
    "files",
    [
        {
            "pyproject.toml": '[tool.si-lint]\nstub-paths = ["stubs"]\n',
            "stubs/sky.pyi": "from typing import Annotated\n"
            'def wait(delay: Annotated[float, "ms"]): ...\n',
        },
        {"sky.py": ""},
        {"a.py": "from .sky import wait\ndef f(delay_ms): wait(delay_ms)\n"},
        {f"{SITE}/sky/air.py": "def wait(delay_s:\n"},
        {
            f"{SITE}/sky/__init__.py": "from clock import wait",
            f"{SITE}/clock.py": "from sky import wait",
        },
    ],
    ids=["stub", "own-module", "relative-import", "syntax-error", "import-cycle"],
)
def test_where_installed_text_does_not_count(tmp_path, files):
    install(tmp_path)
    write(tmp_path, {"a.py": CALLER} | files)
    assert findings(tmp_path, "--infer", "a.py") == []


def test_large_general_libraries_are_left_to_their_stubs(tmp_path):
    install(tmp_path, {"scipy/__init__.py": "def wait(delay_s): ...\n"})
    write(tmp_path, {"a.py": CALLER.replace("sky", "scipy")})
    assert findings(tmp_path, "--infer") == []


def test_an_argument_without_a_stated_unit_is_still_judged_as_it_leaves(tmp_path):
    install(tmp_path)
    caller = (
        "import sky\nfrom typing import Annotated\n"
        'def f(a: Annotated[float, "degC"], b: Annotated[float, "degC"]):\n'
        "    sky.undocumented(a + b, 0)\n"
    )
    write(tmp_path, {"a.py": caller})
    assert findings(tmp_path, "--infer") == findings(tmp_path) == [("a.py", 4, "SIL301")]
