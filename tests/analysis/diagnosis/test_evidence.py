"""A finding that rests on what `--infer` has read shows it, and leaves the code alone."""

import pytest
from diagnosed import HEAD, marked

from si_lint import check_source

TILT = '''\
import math
def shade(tilt, length):
    """Shadow of a panel.

    Parameters
    ----------
    length : float
        Length in m.
    tilt : float
        Tilt in degrees.
    """
'''


@pytest.fixture
def check(tmp_path):
    (tmp_path / "pyproject.toml").write_text("[tool.si-lint]\ninfer = true\n")
    return lambda text: check_source(text, tmp_path / "module.py")


def evidence(text, finding):
    return {marked(text, place): place.message for place in finding.related}


def test_the_evidence_of_both_sides_is_shown_and_there_is_no_fix(check):
    text = "def f(distance_km):\n    height_m = distance_km\n"
    (finding,) = check(text)
    assert evidence(text, finding) == {"height_m": "named for m", "distance_km": "named for km"}
    assert "`distance_km * 1000`" in finding.help and "if the units shown are right" in finding.help
    assert (finding.fix, finding.alternative) == (None, None)


def test_one_wrong_docstring_gives_one_finding(check):
    text = TILT + "".join(f"    print(length * math.sin({n} * tilt))\n" for n in range(1, 12))
    (finding,) = check(text)
    documented, *echoes = finding.related
    assert "tilt" in marked(text, documented).lower() and "documented" in documented.message
    assert echoes[-1].message == "the same mistake shows here, and in 7 more places"


def test_different_faults_of_one_documented_value_stay_apart(check):
    assert len(check(TILT + "    print(math.sin(tilt))\n    print(length + tilt)\n")) == 2


def test_a_conversion_is_the_evidence_of_a_later_use(check):
    text = "from math import *\ndef f(lat):\n    a = cos(radians(lat))\n    return a * sin(lat)\n"
    (finding,) = check(text)
    assert evidence(text, finding) == {"radians(lat)": "converted from deg here"}


def test_a_second_conversion_is_not_cancelled_by_a_third(check):
    (finding,) = check("from math import *\ndef f(a_rad):\n    return radians(a_rad)\n")
    assert "is already in radians" in finding.message and "remove" in finding.help


@pytest.mark.parametrize(
    "body",
    [
        "span_km = x\n    return span_km",
        "return x + margin_km",
    ],
)
def test_text_that_has_no_part_in_the_fault_is_not_blamed(check, body):
    signature = 'def f(x: Annotated[float, "km"], efficiency, margin_km) -> Annotated[float, "m"]:'
    (finding,) = check(f"{HEAD}{signature}\n    {body}\n")
    assert finding.fix and "inferred" not in finding.help


def test_only_the_entry_that_is_read_is_shown(check):
    text = 'import time\nC = {"wait_ms": 5, "power_w": 3}\ndef f():\n    time.sleep(C["wait_ms"])\n'
    (finding,) = check(text)
    assert list(evidence(text, finding).values()) == ["named for ms"]


def test_the_evidence_is_that_of_the_flag_under_which_the_fault_occurs(check):
    text = """\
import math
def height(tilt, deg=True):
    '''
    Parameters
    ----------
    tilt : float
        Tilt, in degrees, or radians if `deg` is false.
    '''
    return math.sin(tilt)
"""
    (finding,) = check(text)
    assert list(evidence(text, finding).values()) == ["documented as deg here"]
