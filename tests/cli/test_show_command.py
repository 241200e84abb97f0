import json

import pytest
from command_runs import si_lint, write

PUMP = """\
from typing import Annotated

def power(flow: Annotated[float, "L/s"], head: Annotated[float, "kPa"], loss):
    hydraulic = flow * head
    return hydraulic / loss
"""
TRIP = """\
def speed(distance_km, time_h, gain: float):
    mean = (
        distance_km / time_h
    )
    return mean * gain
"""


@pytest.fixture
def project(tmp_path):
    write(tmp_path, {"pump.py": PUMP, "trip.py": TRIP, "broken.py": "def f(:\n"})
    return tmp_path


def test_each_assignment_and_result_has_its_unit_or_the_place_that_lost_it(project):
    done = si_lint(project, "show", "pump.py")
    assert done.returncode == 0
    assert done.stdout.splitlines()[3:] == [
        "4 |     hydraulic = flow * head  # hydraulic: W",
        "5 |     return hydraulic / loss  # return: ? "
        "(line 3: parameter `loss` of `power` has no unit)",
    ]


def test_a_line_shows_its_statement_and_what_that_reads(project):
    assert si_lint(project, "show", "trip.py:3:9", "--infer").stdout.splitlines() == [
        "2 |     mean = (  # mean: km/h",
        "3 |         distance_km / time_h",
        "4 |     )",
        "  = distance_km: km",
        "  = time_h: h",
    ]
    assert "mean: ? (line 1: parameter `distance_km`" in si_lint(project, "show", "trip.py").stdout


def test_a_number_without_a_stated_unit_is_a_loss(project):
    shown = si_lint(project, "show", "trip.py:5", "--infer").stdout
    assert "return: ? (line 1: parameter `gain` of `speed` has no unit)" in shown


def test_a_loss_in_another_file_is_named_with_it(project):
    write(project, {"use.py": "from trip import speed\nv = speed(1, 2, 3)\n"})
    assert "v: ? (trip.py:1: result of `speed`" in si_lint(project, "show", "use.py").stdout


def test_a_notebook_counts_lines_within_cells(project):
    sources = ["span_km = 2.5 * far()", "%time pass\nb = span_km * span_km"]
    cells = [{"cell_type": "code", "source": source} for source in sources]
    write(project, {"n.ipynb": json.dumps({"cells": cells})})
    lines = si_lint(project, "show", "n.ipynb", "--infer").stdout.splitlines()
    assert (lines[2], lines[4]) == ("cell 2", "2 | b = span_km * span_km  # b: km²")


def test_a_notebook_is_shown_as_written(project):
    sources = ["%matplotlib inline\n%time span_km = far()\n", "%%timeit\nb = span_km", "!ls"]
    cells = [{"cell_type": "code", "source": source} for source in sources]
    write(project, {"n.ipynb": json.dumps({"cells": cells})})
    assert si_lint(project, "show", "n.ipynb", "--infer").stdout.splitlines() == [
        "cell 1",
        "1 | %matplotlib inline",
        "2 | %time span_km = far()  # span_km: km",
        "cell 2",
        "1 | %%timeit",
        "2 | b = span_km  # b: km",
        "cell 3",
        "1 | !ls",
    ]


def test_control_characters_are_escaped(project):
    write(project, {"odd.py": "x = '\x1b[2J'\n"})
    assert "\x1b" not in si_lint(project, "show", "odd.py").stdout


@pytest.mark.parametrize(
    ("place", "status", "words"),
    [
        ("pump.py:9", 2, "no line 9"),
        ("pump.py:0", 2, "no line 0"),
        ("none.py:1", 2, "none.py"),
        (".", 2, "directory"),
        ("broken.py", 1, "syntax error"),
    ],
)
def test_what_cannot_be_shown_is_refused(project, place, status, words):
    done = si_lint(project, "show", place)
    assert (done.returncode, done.stdout) == (status, "") and words in done.stderr
