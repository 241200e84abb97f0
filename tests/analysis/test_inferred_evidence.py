"""How `--infer` weighs its evidence: findings, doubts, and what it must never change."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from si_lint import check_paths, check_source

CASES = Path(__file__).parents[1] / "cases"
ANNOTATED = ["formulas", "libraries", "programs", "project", "textbook", "verdicts", "field"]
DOUBTFUL = "def ramp(speed_mps):\n    accel_mps2 = speed_mps / 0.5{}\n    return accel_mps2\n"


@pytest.fixture
def check(tmp_path):
    def run(text, settings=""):
        (tmp_path / "pyproject.toml").write_text(f"[tool.si-lint]\ninfer = true\n{settings}")
        return check_source(text, tmp_path / "module.py")

    return run


def places(findings):
    return {(Path(finding.path).name, finding.line, finding.code) for finding in findings}


@pytest.mark.parametrize("group", ANNOTATED)
def test_inference_keeps_every_finding_of_a_plain_run(group, tmp_path):
    folder = shutil.copytree(CASES / group, tmp_path / group)
    plain = places(check_paths(folder))
    assert plain
    assert plain - places(check_paths(folder, infer=True)) == set()


@pytest.mark.parametrize(
    "body",
    [
        "span_s = x\n    return span_s",
        "total = x + wait_ms\n    return total",
        "return half(x)",
    ],
)
def test_wrong_text_hides_no_finding_between_annotations(check, body):
    text = (
        "from typing import Annotated\n"
        'def half(y):\n    """:param y: width [m]\n    :return: width [m]"""\n    return y / 2\n'
        'def f(x: Annotated[float, "km"], wait_ms) -> Annotated[float, "kg"]:\n'
        f"    {body}\n"
    )
    last = [finding for finding in check(text) if finding.line == text.count("\n")]
    assert "SIL101" in [finding.code for finding in last]


@pytest.mark.parametrize(
    ("source", "basis"),
    [
        ('def f(x: Annotated[float, "ms"]):\n    time.sleep(x)', "annotation"),
        ('def f(x):\n    """:param x: pause [ms]"""\n    time.sleep(x)', "docstring"),
        ("def f(d):\n    x = d.read()  # ms\n    time.sleep(x)", "comment"),
        ("def f(pause_ms):\n    time.sleep(pause_ms)", "name"),
        ('def f(x):\n    """Wait. `x` is in milliseconds."""\n    time.sleep(x)', "prose"),
        ('def f(t):\n    time.sleep(t["Pause (ms)"])', "label"),
        ("def f(x):\n    return math.radians(x), math.sin(x)", "use"),
        (
            'def f(way_km, v):\n    """:param v: speed [m/s]"""\n    time.sleep(way_km / v)',
            "name",
        ),
    ],
)
def test_a_finding_tells_its_weakest_basis(check, source, basis):
    (finding,) = check(f"import math, time\nfrom typing import Annotated\n{source}\n")
    assert finding.basis == basis
    assert (finding.fix is None) == (basis != "annotation")


def test_a_doubt_is_shown_under_strict_alone_with_its_reason(check):
    assert check(DOUBTFUL.format("")) == []
    (doubt,) = check(DOUBTFUL.format(""), "strict = true")
    assert doubt.code == "SIL604" and "a bare number" in doubt.message


@pytest.mark.parametrize("rule", ["SIL101", "unit-dimension", "SIL604"])
def test_a_comment_for_the_mismatch_silences_its_doubt(check, rule):
    assert check(DOUBTFUL.format(f"  # si-lint: ignore[{rule}]"), "strict = true") == []


def test_an_unconfirmed_reading_that_clashes_in_dimension_is_not_even_a_doubt(check):
    assert check("def f(h_tr_ms, area_m2):\n    return h_tr_ms + area_m2\n", "strict = true") == []


@pytest.mark.parametrize(
    "noise",
    ["# Annotated, by Max, in degrees of radiation", "OTHER = 0.955", '"""The max, or 273."""'],
)
@pytest.mark.parametrize("name", ["trust/still_caught.py", "stated/habits.py", "stated/names.py"])
def test_unrelated_text_changes_no_verdict(check, name, noise):
    text = (CASES / name).read_text(encoding="utf-8")
    assert places(check(f"{text}\n{noise}\n")) == places(check(text)) != set()


def test_a_factor_that_text_calls_pure_is_not_fixed_around(check):
    text = (
        "from typing import Annotated\n"
        'def f(x: Annotated[float, "km"], n) -> Annotated[float, "m"]:\n'
        '    """:param n: a number [-]"""\n'
        "    return x * n\n"
    )
    (finding,) = check(text)
    assert finding.fix is None and "if the units shown are right" in finding.help


def test_a_long_way_is_shown_by_two_texts_and_three_steps(check):
    steps = "".join(f"    x{n + 1} = x{n}\n" for n in range(8))
    (finding,) = check(f"def f(way_km):\n    x0 = way_km\n{steps}    height_m = x8\n")
    texts = [place for place in finding.related if place.message.startswith("named")]
    assert len(texts) == 2 and len(finding.related) <= 5


def test_one_wrong_docstring_gives_one_finding_across_files(tmp_path):
    (tmp_path / "pyproject.toml").touch()
    (tmp_path / "motor.py").write_text('def turn(angle):\n    """:param angle: angle [rad]"""\n')
    for name in "abc":
        text = "from motor import turn\ndef f(heading_deg):\n    turn(heading_deg)\n"
        (tmp_path / f"{name}.py").write_text(text)
    command = [sys.executable, "-m", "si_lint", "--infer", "--output-format", "json", "."]
    for _ in ("cold", "cached"):
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        (finding,) = json.loads(done.stdout)
        assert finding["basis"] == "name" and re.match("3 places disagree", finding["help"])
        paths = [place["path"] for place in finding["related"]]
        assert paths[0] == "motor.py" and {"b.py", "c.py"} <= set(paths)


def test_a_key_for_a_pure_number_need_not_be_an_identifier(check):
    assert not check('def f(row, x):\n    row["epsilon [-]"] = x\n')
